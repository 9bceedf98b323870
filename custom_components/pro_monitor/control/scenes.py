"""Warns the monitors of a scene that it is coming, and makes up for what it skips."""

from collections.abc import Mapping
from typing import Any

from homeassistant.components.homeassistant.scene import DATA_PLATFORM, STATES_SCHEMA
from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import (
    ATTR_DOMAIN,
    ATTR_ENTITY_ID,
    ATTR_SERVICE,
    ATTR_SERVICE_DATA,
    CONF_ENTITIES,
    EVENT_CALL_SERVICE,
    STATE_UNAVAILABLE,
    STATE_UNKNOWN,
    Platform,
)
from homeassistant.core import Context, Event, HomeAssistant, State, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.target import TargetSelection, async_extract_referenced_entity_ids

from ..common.const import DOMAIN, LOGGER

# The action, and its field, that gives an entity a state. A media player is never skipped.
_ACTIONS: dict[str, tuple[str, str | None]] = {
    Platform.NUMBER: ("set_value", "value"),
    Platform.SELECT: ("select_option", "option"),
    Platform.SWITCH: ("turn_{}", None),
    Platform.TEXT: ("set_value", "value"),
    Platform.TIME: ("set_value", "time"),
}


@callback
def async_setup(hass: HomeAssistant) -> None:
    """Listen for scenes. The event comes just before the scene's own actions."""

    @callback
    def is_scene(data: Mapping[str, Any]) -> bool:
        return data[ATTR_DOMAIN] == Platform.SCENE and data[ATTR_SERVICE] in ("turn_on", "apply")

    @callback
    def scene_begins(event: Event[Any]) -> None:
        registry = er.async_get(hass)
        for wanted in _states(hass, event.data[ATTR_SERVICE_DATA]):
            entity = registry.async_get(wanted.entity_id)
            if entity is None or entity.platform != DOMAIN:
                continue
            entry = hass.config_entries.async_get_entry(entity.config_entry_id or "")
            if entry and entry.state is ConfigEntryState.LOADED:
                gate = entry.runtime_data.scene_gate
                gate.put_up()
                if _is_skipped(hass, wanted):
                    gate.add_skipped(
                        entity.translation_key, _reproduce(hass, wanted, event.context)
                    )

    hass.bus.async_listen(EVENT_CALL_SERVICE, scene_begins, event_filter=is_scene)


def _states(hass: HomeAssistant, data: dict[str, Any]) -> list[State]:
    if CONF_ENTITIES in data:
        # The schema takes its argument apart.
        given = {k: dict(v) if isinstance(v, dict) else v for k, v in data[CONF_ENTITIES].items()}
        return list(STATES_SCHEMA(given).values())
    chosen = async_extract_referenced_entity_ids(hass, TargetSelection(data))
    scenes = hass.data[DATA_PLATFORM].entities if DATA_PLATFORM in hass.data else {}
    return [
        state
        for scene in (chosen.referenced | chosen.indirectly_referenced) & scenes.keys()
        for state in scenes[scene].scene_config.states.values()
    ]


def _is_skipped(hass: HomeAssistant, wanted: State) -> bool:
    return (
        wanted.domain in _ACTIONS
        and wanted.state not in (STATE_UNKNOWN, STATE_UNAVAILABLE)
        and hass.states.is_state(wanted.entity_id, wanted.state)
    )


async def _reproduce(hass: HomeAssistant, wanted: State, context: Context) -> None:
    service, field = _ACTIONS[wanted.domain]
    data = {ATTR_ENTITY_ID: wanted.entity_id, **({field: wanted.state} if field else {})}
    try:
        await hass.services.async_call(
            wanted.domain, service.format(wanted.state), data, blocking=True, context=context
        )
    except HomeAssistantError as err:
        LOGGER.warning("A scene could not set %s: %s", wanted.entity_id, err)
