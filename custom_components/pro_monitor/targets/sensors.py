"""Finds the entities that triggers and conditions watch, whatever part of a monitor is named."""

from collections.abc import Callable, Iterable
from typing import Any

from homeassistant.components.binary_sensor import BinarySensorDeviceClass
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.automation import DomainSpec
from homeassistant.helpers.target import TargetSelection

from ..const import CHANNEL, INPUT
from ..coordinator.inputs import Inputs
from ..registry.entities import CONNECTED, DRIFT, MEDIA_PLAYER, PLAN_UNMET
from . import monitors

DOMAINS: dict[str, DomainSpec] = dict.fromkeys(
    (Platform.BINARY_SENSOR, Platform.SELECT), DomainSpec()
)

# Says whether an entity of ours shows one kind of thing.
Sign = Callable[[er.RegistryEntry], bool]


def _keyed(domain: Platform, *keys: str) -> Sign:
    return lambda entity: entity.domain == domain and entity.translation_key in keys


SIGNAL = _keyed(Platform.BINARY_SENSOR, "signal")
CONNECTION = _keyed(Platform.BINARY_SENSOR, CONNECTED)
CALIBRATION = _keyed(Platform.BINARY_SENSOR, DRIFT)
PLAN = _keyed(Platform.BINARY_SENSOR, PLAN_UNMET)
SOURCE = _keyed(Platform.SELECT, INPUT, CHANNEL)


def fault(entity: er.RegistryEntry) -> bool:
    """Whether an entity shows an alarm or a shutdown cause."""
    is_problem = entity.original_device_class == BinarySensorDeviceClass.PROBLEM
    return is_problem and not (CALIBRATION(entity) or PLAN(entity))


def temperature(entity: er.RegistryEntry) -> bool:
    """Whether an entity shows a temperature."""
    return entity.original_device_class == "temperature"


def watched(
    hass: HomeAssistant, target: dict[str, Any], reached: Iterable[str], sign: Sign
) -> set[str]:
    """Return the entities with a sign, of the monitors that a target has reached.

    A sensor that is named or labelled stands only for itself. One that has been moved to another
    area does not take its monitor along. A hidden one counts only if its monitor is named.
    """
    registry, selection = er.async_get(hass), TargetSelection(target)
    found: list[er.RegistryEntry] = []
    for entity in monitors.ours(hass, reached):
        is_named = entity.entity_id in selection.entity_ids
        is_meant = is_named or monitors.is_labelled(entity, selection)
        if is_meant and sign(entity):
            found.append(entity)
        elif (is_meant or entity.translation_key == MEDIA_PLAYER) and not entity.disabled:
            own = er.async_entries_for_config_entry(registry, str(entity.config_entry_id))
            found += [each for each in own if sign(each) and (is_named or not each.hidden)]
    kept = monitors.without_excluded(hass, target, {str(each.config_entry_id) for each in found})
    return monitors.not_excluded(
        hass, target, (each.entity_id for each in found if each.config_entry_id in kept)
    )


def player_of(hass: HomeAssistant, entity_id: str) -> str | None:
    """Return the media player of an entity's monitor."""
    entity = er.async_get(hass).async_get(entity_id)
    return monitors.player_of(hass, entity.config_entry_id) if entity else None


def is_input(hass: HomeAssistant, state: State, names: Iterable[str]) -> bool:
    """Whether an input's select shows one of these, by any name that it has or once had."""
    entity = er.async_get(hass).async_get(state.entity_id)
    entry = hass.config_entries.async_get_entry(str(entity and entity.config_entry_id))
    inputs: Inputs | None = getattr(getattr(entry, "runtime_data", None), "inputs", None)
    if inputs is None:  # the entry is not loaded
        return state.state in names
    return inputs.resolve(state.state) in map(inputs.resolve, names)
