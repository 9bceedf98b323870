"""Finds the monitors that a target reaches. Home Assistant's own helpers resolve the target.

A monitor's media player stands for it. So a device, an area, a floor or a label reaches a monitor
just when it reaches the player, and excluding the player excludes the monitor. Any other entity
of the monitor reaches it too, if that entity itself is named or labelled.
"""

from collections.abc import Iterable, Mapping
from typing import Any

from homeassistant.const import ATTR_ENTITY_ID, ENTITY_MATCH_ALL, Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.target import TargetSelection, async_extract_referenced_entity_ids

from ..const import DOMAIN
from ..registry import storage
from ..registry.entities import MEDIA_PLAYER

Target = Mapping[str, Any]
EXCLUDE = "exclude"


def is_empty(target: Target) -> bool:
    """Whether a target names nothing at all."""
    return not TargetSelection(dict(target)).has_any_target


def player_of(hass: HomeAssistant, entry_id: str | None) -> str | None:
    """Return the entity ID of a monitor's media player."""
    unique_id = f"{entry_id}_{MEDIA_PLAYER}"
    return er.async_get(hass).async_get_entity_id(Platform.MEDIA_PLAYER, DOMAIN, unique_id)


def about(hass: HomeAssistant, player: str | None) -> dict[str, Any]:
    """Return what a trigger says of its monitor: its media player, and whether it should be off."""
    entity = er.async_get(hass).async_get(player or "")
    entry_id = str(entity and entity.config_entry_id)
    planned_off = hass.data[storage.KEY].noted(entry_id, storage.PLANNED_OFF)
    return {"monitor": player, "planned_off": bool(planned_off)}


def is_in_maintenance(hass: HomeAssistant, entry_id: str | None) -> bool:
    """Whether somebody is working on a monitor, so that it raises no alert."""
    return bool(hass.data[storage.KEY].noted(str(entry_id), storage.MAINTENANCE))


def ours(hass: HomeAssistant, entity_ids: Iterable[str]) -> list[er.RegistryEntry]:
    """Return those of some entities that belong to monitors."""
    found = map(er.async_get(hass).async_get, entity_ids)
    return [entity for entity in found if entity and entity.platform == DOMAIN]


def not_excluded(hass: HomeAssistant, target: Target, entity_ids: Iterable[str]) -> set[str]:
    """Return those of some entities that a target's exclusions leave in."""
    if not target.get(EXCLUDE):
        return set(entity_ids)
    selection = TargetSelection({ATTR_ENTITY_ID: list(entity_ids), EXCLUDE: target[EXCLUDE]})
    return async_extract_referenced_entity_ids(hass, selection, expand_group=False).referenced


def without_excluded(hass: HomeAssistant, target: Target, entry_ids: Iterable[str]) -> set[str]:
    """Return those of some monitors whose media players a target does not exclude."""
    players = {entry_id: player_of(hass, entry_id) for entry_id in entry_ids}
    kept = not_excluded(hass, target, filter(None, players.values()))
    return {entry_id for entry_id, player in players.items() if player is None or player in kept}


def is_labelled(entity: er.RegistryEntry, selection: TargetSelection) -> bool:
    """Whether an entity itself has one of a target's labels."""
    return not entity.labels.isdisjoint(selection.label_ids)


def entities_for(hass: HomeAssistant, target: Target) -> list[er.RegistryEntry]:
    """Return the entities through which an action's target reaches monitors."""
    if target.get(ATTR_ENTITY_ID) == ENTITY_MATCH_ALL:
        entries = hass.config_entries.async_loaded_entries(DOMAIN)
        found = ours(hass, filter(None, (player_of(hass, entry.entry_id) for entry in entries)))
    else:
        selection = TargetSelection(dict(target))
        selected = async_extract_referenced_entity_ids(hass, selection)
        found = ours(hass, selected.referenced) + [
            entity
            for entity in ours(hass, selected.indirectly_referenced)
            if entity.translation_key == MEDIA_PLAYER or is_labelled(entity, selection)
        ]
    kept = without_excluded(hass, target, {str(entity.config_entry_id) for entity in found})
    return [entity for entity in found if entity.config_entry_id in kept and not entity.disabled]


def other_players(hass: HomeAssistant, target: Target) -> list[str]:
    """Return the media players in a target that are not ours."""
    if target.get(ATTR_ENTITY_ID) == ENTITY_MATCH_ALL:
        return []
    selected = async_extract_referenced_entity_ids(hass, TargetSelection(dict(target)))
    reached = selected.referenced | selected.indirectly_referenced
    players = {each for each in reached if each.startswith(f"{Platform.MEDIA_PLAYER}.")}
    return sorted(players - {each.entity_id for each in ours(hass, players)})
