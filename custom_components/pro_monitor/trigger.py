"""Offers the triggers. Some build on classes of Home Assistant that may have changed."""

from homeassistant.core import HomeAssistant
from homeassistant.helpers.trigger import Trigger

from .internals.optional import Convenience, report_lost
from .plans import triggers as plans

_failure: Exception | None = None
try:
    from .internals.triggers import TRIGGERS
except Exception as err:
    TRIGGERS, _failure = {}, err


async def async_get_triggers(hass: HomeAssistant) -> dict[str, type[Trigger]]:
    """Return the triggers."""
    if _failure:
        report_lost(hass, Convenience.AUTOMATIONS, _failure)
    return TRIGGERS | plans.TRIGGERS
