"""Lets on, off and toggle work where Home Assistant would skip or refuse an entity.

It skips an unavailable one. But a display that sleeps in standby looks just like a dead one, and
must still be told to wake. And it refuses a whole room's "on" for one monitor that has no standby.
So while such an action picks its entities, they count as available and able. No state changes.
"""

from collections.abc import Mapping
from typing import Any

from homeassistant.const import (
    ATTR_DOMAIN,
    ATTR_ENTITY_ID,
    ATTR_SERVICE,
    ATTR_SERVICE_DATA,
    EVENT_CALL_SERVICE,
    SERVICE_TOGGLE,
    SERVICE_TURN_OFF,
    SERVICE_TURN_ON,
    Platform,
)
from homeassistant.core import DOMAIN as HOMEASSISTANT_DOMAIN
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.util.hass_dict import HassKey

from ..common.const import DOMAIN

PICKING_SECONDS = 0.1
_CALLED_AT: HassKey[float] = HassKey(f"{DOMAIN}_switched_at")
_ROOM_CALLED_AT: HassKey[float] = HassKey(f"{DOMAIN}_room_switched_at")
_DOMAINS = (Platform.MEDIA_PLAYER, Platform.SWITCH, HOMEASSISTANT_DOMAIN)
_SERVICES = (SERVICE_TURN_ON, SERVICE_TURN_OFF, SERVICE_TOGGLE)


@callback
def async_setup(hass: HomeAssistant) -> None:
    """Listen for actions. The event comes just before the action picks its entities."""

    @callback
    def switches(data: Mapping[str, Any]) -> bool:
        return data[ATTR_SERVICE] in _SERVICES and data[ATTR_DOMAIN] in _DOMAINS

    @callback
    def note(event: Event[Any]) -> None:
        hass.data[_CALLED_AT] = hass.loop.time()
        is_general = event.data[ATTR_DOMAIN] == HOMEASSISTANT_DOMAIN
        if is_general and event.data[ATTR_SERVICE_DATA].keys() - {ATTR_ENTITY_ID}:
            hass.data[_ROOM_CALLED_AT] = hass.loop.time()

    hass.bus.async_listen(EVENT_CALL_SERVICE, note, event_filter=switches)


def is_picking(hass: HomeAssistant, *, in_a_room: bool = False) -> bool:
    """Whether an action that switches has just been called, or one for a device, room or label."""
    called_at = hass.data.get(_ROOM_CALLED_AT if in_a_room else _CALLED_AT)
    return called_at is not None and hass.loop.time() < called_at + PICKING_SECONDS
