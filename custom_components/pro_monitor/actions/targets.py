"""Finds the monitors that an action is aimed at."""

from collections.abc import Iterable

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.const import ATTR_ENTITY_ID, ENTITY_MATCH_ALL, Platform
from homeassistant.core import HomeAssistant, ServiceCall
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.target import TargetSelection, async_extract_referenced_entity_ids

from ..common.const import DOMAIN
from ..common.errors import mistake
from ..coordinator import MonitorCoordinator
from ..records.placement import MEDIA_PLAYER


def _player(hass: HomeAssistant, entry_id: str) -> str:
    unique_id = f"{entry_id}_{MEDIA_PLAYER}"
    return er.async_get(hass).async_get_entity_id(Platform.MEDIA_PLAYER, DOMAIN, unique_id) or ""


async def _forbidden(call: ServiceCall, entry_ids: Iterable[str]) -> set[str]:
    hass = call.hass
    user = await hass.auth.async_get_user(call.context.user_id) if call.context.user_id else None
    return {
        entry_id
        for entry_id in entry_ids
        if user and not user.permissions.check_entity(_player(hass, entry_id), POLICY_CONTROL)
    }


async def coordinators_of(call: ServiceCall, entry_ids: Iterable[str]) -> list[MonitorCoordinator]:
    """Return the monitors of these entries, if the caller may control them."""
    hass = call.hass
    entries = [entry for each in entry_ids if (entry := hass.config_entries.async_get_entry(each))]
    for entry_id in await _forbidden(call, [entry.entry_id for entry in entries]):
        player = _player(hass, entry_id)
        raise Unauthorized(context=call.context, entity_id=player, permission=POLICY_CONTROL)
    for entry in entries:
        if entry.state is not ConfigEntryState.LOADED:
            raise mistake("not_loaded", name=entry.title)
    if not entries:
        raise mistake("no_monitor")
    return [entry.runtime_data for entry in entries]


async def targets(call: ServiceCall) -> list[MonitorCoordinator]:
    """Return the monitors that a call names, and the enabled ones in its areas and labels."""
    hass = call.hass
    if call.data.get(ATTR_ENTITY_ID) == ENTITY_MATCH_ALL:
        loaded = {entry.entry_id for entry in hass.config_entries.async_loaded_entries(DOMAIN)}
        return await coordinators_of(call, sorted(loaded - await _forbidden(call, loaded)))
    selection = TargetSelection(call.data)
    selected = async_extract_referenced_entity_ids(hass, selection)
    entities, devices = er.async_get(hass), dr.async_get(hass)
    named = [
        entity.config_entry_id
        for entity_id in selected.referenced
        if (entity := entities.async_get(entity_id)) and entity.platform == DOMAIN
    ]
    found = set(filter(None, named))
    if selection.device_ids or selection.label_ids or selected.referenced_areas:
        for entry in hass.config_entries.async_entries(DOMAIN, include_ignore=False):
            for device in dr.async_entries_for_config_entry(devices, entry.entry_id):
                if device.id in selection.device_ids or _is_among(
                    hass, entry, device, selected.referenced_areas, selection.label_ids
                ):
                    found.add(entry.entry_id)
    return await coordinators_of(call, sorted(found))


def _is_among(
    hass: HomeAssistant,
    entry: ConfigEntry,
    device: dr.DeviceEntry,
    areas: set[str],
    labels: set[str],
) -> bool:
    """Whether a monitor's media player is in these areas, or the monitor has such a label."""
    if entry.state is not ConfigEntryState.LOADED or device.disabled:
        return False
    registry = er.async_get(hass)
    player = registry.async_get(_player(hass, entry.entry_id))
    if ((player and player.area_id) or device.area_id) in areas:
        return True
    own = er.async_entries_for_device(registry, device.id) if labels else []
    return not labels.isdisjoint(device.labels.union(*(entity.labels for entity in own)))


async def one_target(call: ServiceCall) -> MonitorCoordinator:
    """Return the one monitor that a call targets."""
    found = await targets(call)
    if len(found) > 1:
        raise mistake("one_monitor")
    return found[0]
