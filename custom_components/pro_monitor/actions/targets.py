"""Finds the monitors that an action is aimed at."""

from collections.abc import Iterable

from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import ATTR_ENTITY_ID, ENTITY_MATCH_ALL
from homeassistant.core import ServiceCall

from ..coordinator import MonitorCoordinator
from ..errors import mistake
from ..targets.monitors import entities_for, ours
from ..targets.permissions import async_require_control, async_restricted_user, forbidden_entity


async def coordinators_of(call: ServiceCall, entry_ids: Iterable[str]) -> list[MonitorCoordinator]:
    """Return the monitors of these entries, if all are loaded and the caller may control them."""
    hass = call.hass
    entries = [entry for each in entry_ids if (entry := hass.config_entries.async_get_entry(each))]
    for entry in entries:
        await async_require_control(hass, call.context, entry.entry_id)
        if entry.state is not ConfigEntryState.LOADED:
            raise mistake("not_loaded", name=entry.title)
    if not entries:
        raise mistake("no_monitor")
    return [entry.runtime_data for entry in entries]


def _is_loaded(call: ServiceCall, entry_id: str | None) -> bool:
    entry = call.hass.config_entries.async_get_entry(entry_id or "")
    return entry is not None and entry.state is ConfigEntryState.LOADED


async def targets(call: ServiceCall, keys: Iterable[str] = ()) -> list[MonitorCoordinator]:
    """Return the monitors that a call reaches. `keys` are the features that it will change."""
    hass, named = call.hass, call.data.get(ATTR_ENTITY_ID)
    reached = {str(entity.config_entry_id) for entity in entities_for(hass, call.data)}
    found = {entry_id for entry_id in reached if _is_loaded(call, entry_id)}
    if named == ENTITY_MATCH_ALL:  # which means all that the user may control
        user, changed = await async_restricted_user(hass, call.context), tuple(keys)
        found = {each for each in found if not forbidden_entity(hass, user, each, changed)}
    elif not found and isinstance(named, list):  # so that the error says why
        entry_ids = {str(entity.config_entry_id) for entity in ours(hass, named)}
        found = {entry_id for entry_id in entry_ids if not _is_loaded(call, entry_id)}
    return await coordinators_of(call, sorted(found))


async def one_target(call: ServiceCall) -> MonitorCoordinator:
    """Return the one monitor that a call targets."""
    found = await targets(call)
    if len(found) > 1:
        raise mistake("one_monitor")
    return found[0]
