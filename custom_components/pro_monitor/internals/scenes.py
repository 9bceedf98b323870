"""Reads what a scene holds as it begins, and hands each monitor its part.

Home Assistant sets a scene's entities all at once and in no order, and has no public way to
learn what a scene holds. Without this module, it is left to do so.
"""

from collections.abc import Mapping
from importlib import import_module
from typing import Any

from homeassistant.auth.models import User
from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import (
    ATTR_DOMAIN,
    ATTR_SERVICE,
    ATTR_SERVICE_DATA,
    ATTR_STATE,
    CONF_ENTITIES,
    EVENT_CALL_SERVICE,
    STATE_OFF,
    STATE_ON,
    Platform,
)
from homeassistant.core import Event, HomeAssistant, State, callback
from homeassistant.exceptions import UnknownUser
from homeassistant.helpers.target import TargetSelection, async_extract_referenced_entity_ids

from ..targets.monitors import ours
from ..targets.permissions import async_restricted_user
from .optional import Convenience, optional


def _platform_key() -> Any:
    # Home Assistant has imported this already.
    return import_module("homeassistant.components.homeassistant.scene").DATA_PLATFORM


def _may_control(user: User | None, entity_id: str) -> bool:
    return user is None or user.permissions.check_entity(entity_id, POLICY_CONTROL)


def _given(entity_id: str, typed: object) -> State:
    """Read an entity of `scene.apply`, where YAML may have made a bool of "on"."""
    attributes = dict(typed) if isinstance(typed, Mapping) else {ATTR_STATE: typed}
    state = attributes.pop(ATTR_STATE, None)
    text = (STATE_ON if state else STATE_OFF) if isinstance(state, bool) else str(state)
    return State(entity_id.lower(), text, attributes)


def _states(hass: HomeAssistant, data: dict[str, Any], user: User | None) -> list[State]:
    if CONF_ENTITIES in data:
        return [_given(*each) for each in data[CONF_ENTITIES].items()]
    chosen = async_extract_referenced_entity_ids(hass, TargetSelection(data))
    named = chosen.referenced | chosen.indirectly_referenced
    platform = hass.data.get(_platform_key())
    if platform is None or not all(_may_control(user, each) for each in named):
        return []
    scenes = (platform.entities[each] for each in named if each in platform.entities)
    return [state for scene in scenes for state in scene.scene_config.states.values()]


async def _begin(hass: HomeAssistant, event: Event[Any]) -> None:
    """Queue each monitor's part. Nothing here waits, so that is done before the scene goes on."""
    try:
        user = await async_restricted_user(hass, event.context)
    except UnknownUser:
        return
    states: dict[str, State] = {}
    with optional(hass, Convenience.SCENES):
        states = {s.entity_id: s for s in _states(hass, event.data[ATTR_SERVICE_DATA], user)}
    parts: dict[str | None, list[State]] = {}
    for entity in ours(hass, states):
        if _may_control(user, entity.entity_id):
            parts.setdefault(entity.config_entry_id, []).append(states[entity.entity_id])
    for entry_id, part in parts.items():
        entry = hass.config_entries.async_get_entry(entry_id or "")
        if entry and entry.state is ConfigEntryState.LOADED:
            entry.runtime_data.scenes.begin(event.context, part)


@callback
def async_setup(hass: HomeAssistant) -> None:
    """Listen for scenes. The event comes just before the scene's own actions."""

    @callback
    def is_scene(data: Mapping[str, Any]) -> bool:
        return data[ATTR_DOMAIN] == Platform.SCENE and data[ATTR_SERVICE] in ("turn_on", "apply")

    async def begin(event: Event[Any]) -> None:
        await _begin(hass, event)

    hass.bus.async_listen(EVENT_CALL_SERVICE, begin, event_filter=is_scene)
