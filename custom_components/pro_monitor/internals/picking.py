"""Tells an entity that an action is deciding whether to call it.

Home Assistant skips an entity that is unavailable. But a display that sleeps in standby looks just
like a dead one, and must still be told to wake. It also refuses a whole room's "on" for one monitor
that has no standby. So an entity answers otherwise to the one action that is aimed at it, and no
state shows that.

This rests on an order that is not promised: an action picks its entities right after its event,
before the event loop goes on. If that changes, such entities are skipped as any others are.
"""

from functools import cached_property
from typing import Any

from homeassistant.const import (
    ATTR_DOMAIN,
    ATTR_ENTITY_ID,
    ATTR_SERVICE,
    ATTR_SERVICE_DATA,
    ENTITY_MATCH_ALL,
    EVENT_CALL_SERVICE,
    SERVICE_TOGGLE,
    SERVICE_TURN_OFF,
    SERVICE_TURN_ON,
)
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.helpers.target import TargetSelection, async_extract_referenced_entity_ids
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN

_CALL: HassKey["Call"] = HassKey(f"{DOMAIN}_call")


class Call:
    """An action that is picking its entities."""

    def __init__(self, hass: HomeAssistant, event: Event[Any]) -> None:
        self._hass = hass
        self._data = event.data[ATTR_SERVICE_DATA]
        self.context = event.context
        self.domain: str = event.data[ATTR_DOMAIN]
        self.switches = event.data[ATTR_SERVICE] in (
            SERVICE_TURN_ON,
            SERVICE_TURN_OFF,
            SERVICE_TOGGLE,
        )

    @property
    def is_for_a_place(self) -> bool:
        """Whether it has a device, an area, a floor or a label in its target."""
        return TargetSelection({**self._data, ATTR_ENTITY_ID: None}).has_any_target

    @property
    def is_for_one(self) -> bool:
        """Whether it is aimed at no other entity of its domain."""
        reached = [each for each in self._reached if each.startswith(f"{self.domain}.")]
        return len(reached) == 1

    def reaches(self, entity_id: str) -> bool:
        """Whether it is aimed at an entity."""
        return entity_id.startswith(f"{self.domain}.") and (
            self._data.get(ATTR_ENTITY_ID) == ENTITY_MATCH_ALL or entity_id in self._reached
        )

    @cached_property
    def _reached(self) -> set[str]:
        data = dict(self._data)
        if isinstance(named := data.get(ATTR_ENTITY_ID), str):  # the event has it as it was typed
            data[ATTR_ENTITY_ID] = [each.strip().lower() for each in named.split(",")]
        selected = async_extract_referenced_entity_ids(self._hass, TargetSelection(data))
        return selected.referenced | selected.indirectly_referenced


@callback
def async_setup(hass: HomeAssistant) -> None:
    """Listen for actions."""

    @callback
    def note(event: Event[Any]) -> None:
        hass.data[_CALL] = Call(hass, event)
        hass.loop.call_soon(hass.data.pop, _CALL, None)

    hass.bus.async_listen(EVENT_CALL_SERVICE, note)


def call_for(hass: HomeAssistant, entity_id: str | None) -> Call | None:
    """Return the action that is picking its entities now, if it is aimed at this one."""
    call = hass.data.get(_CALL)
    return call if call and entity_id and call.reaches(entity_id) else None
