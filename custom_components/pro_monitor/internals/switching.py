"""Notes that an "on" or an "off" is under way, for three things that no public API tells.

- `homeassistant.turn_on` names each media player of a room, and then fails for all of them if one
  has no standby.
- A display that may only be cooling down is waited for, but must not hold up a room.
- A flat panel that is adjusting looks dead for some seconds, and still takes its tally.

This rests on an order that is not promised: an action looks at its entities, and calls a single
one, before the event loop goes on. If that changes, each question here is answered with no.
"""

import asyncio
from collections.abc import Mapping
from typing import Any, NamedTuple

from homeassistant.const import ATTR_DOMAIN, ATTR_SERVICE, ATTR_SERVICE_DATA, EVENT_CALL_SERVICE
from homeassistant.core import Context, Event, HomeAssistant, callback
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN

_DOMAINS = ("media_player", "remote", "switch")
_ACTIONS = ("turn_on", "turn_off", "toggle")
_PLACES = ("device_id", "area_id", "floor_id", "label_id")


class _Switching(NamedTuple):
    task: object
    context: Context
    names_a_place: bool


_KEY: HassKey[_Switching] = HassKey(f"{DOMAIN}_switching")


@callback
def async_setup(hass: HomeAssistant) -> None:
    """Listen for those actions. Their targets are never resolved, so nothing can fail."""

    @callback
    def switches(data: Mapping[str, Any]) -> bool:
        return data[ATTR_SERVICE] in _ACTIONS and data[ATTR_DOMAIN] in _DOMAINS

    @callback
    def note(event: Event[Any]) -> None:
        names_a_place = any(each in event.data[ATTR_SERVICE_DATA] for each in _PLACES)
        hass.data[_KEY] = _Switching(asyncio.current_task(), event.context, names_a_place)
        hass.loop.call_soon(hass.data.pop, _KEY, None)

    hass.bus.async_listen(EVENT_CALL_SERVICE, note, event_filter=switches)


def is_switching(hass: HomeAssistant, *, a_place: bool = False) -> bool:
    """Whether the caller is such an action, perhaps one for a device, area, floor or label."""
    if (noted := hass.data.get(_KEY)) is None or noted.task is not asyncio.current_task():
        return False
    return noted.names_a_place or not a_place


def is_alone(hass: HomeAssistant, context: Context | None) -> bool:
    """Whether an entity that has just been switched is the only one that its action calls."""
    noted = hass.data.get(_KEY)
    return noted is not None and noted.context is context
