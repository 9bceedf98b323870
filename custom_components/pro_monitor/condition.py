"""Offers the conditions, unless the classes of Home Assistant that they build on have changed."""

from homeassistant.core import HomeAssistant
from homeassistant.helpers.condition import Condition

from .internals.optional import Convenience, report_lost

_failure: Exception | None = None
try:
    from .internals.conditions import CONDITIONS
except Exception as err:
    CONDITIONS, _failure = {}, err


async def async_get_conditions(hass: HomeAssistant) -> dict[str, type[Condition]]:
    """Return the conditions."""
    if _failure:
        report_lost(hass, Convenience.AUTOMATIONS, _failure)
    return CONDITIONS
