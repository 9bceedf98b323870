"""Offers the triggers, unless the classes of Home Assistant that they build on have changed."""

from homeassistant.core import HomeAssistant
from homeassistant.helpers.trigger import Trigger

from .internals.optional import Convenience, report_lost

_failure: Exception | None = None
try:
    from .internals.triggers import TRIGGERS
except Exception as err:
    TRIGGERS, _failure = {}, err


async def async_get_triggers(hass: HomeAssistant) -> dict[str, type[Trigger]]:
    """Return the triggers."""
    if _failure:
        report_lost(hass, Convenience.AUTOMATIONS, _failure)
    return TRIGGERS
