"""Warns the monitors of a scene that it is coming."""

from collections.abc import Mapping
from typing import Any

from homeassistant.components.homeassistant.scene import entities_in_scene
from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import (
    ATTR_DOMAIN,
    ATTR_SERVICE,
    ATTR_SERVICE_DATA,
    CONF_ENTITIES,
    EVENT_CALL_SERVICE,
    Platform,
)
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.target import TargetSelection, async_extract_referenced_entity_ids

from .const import DOMAIN


@callback
def async_setup(hass: HomeAssistant) -> None:
    """Listen for scenes. The event comes just before the scene's own actions."""

    @callback
    def is_scene(data: Mapping[str, Any]) -> bool:
        return data[ATTR_DOMAIN] == Platform.SCENE and data[ATTR_SERVICE] in ("turn_on", "apply")

    @callback
    def scene_begins(event: Event[Any]) -> None:
        registry = er.async_get(hass)
        for entity_id in _entities(hass, event.data[ATTR_SERVICE_DATA]):
            entity = registry.async_get(entity_id)
            if entity and entity.platform == DOMAIN:
                entry = hass.config_entries.async_get_entry(entity.config_entry_id or "")
                if entry and entry.state is ConfigEntryState.LOADED:
                    entry.runtime_data.scene_gate.put_up()

    hass.bus.async_listen(EVENT_CALL_SERVICE, scene_begins, event_filter=is_scene)


def _entities(hass: HomeAssistant, data: dict[str, Any]) -> list[str]:
    if CONF_ENTITIES in data:
        return list(data[CONF_ENTITIES])
    scenes = async_extract_referenced_entity_ids(hass, TargetSelection(data))
    return [
        entity_id
        for scene in scenes.referenced | scenes.indirectly_referenced
        for entity_id in entities_in_scene(hass, scene)
    ]
