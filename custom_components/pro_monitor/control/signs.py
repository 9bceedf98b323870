"""Finds the entities that triggers and conditions watch, whatever part of a monitor is named."""

from collections.abc import Callable, Iterable
from typing import Any

from homeassistant.components.binary_sensor import BinarySensorDeviceClass
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.automation import DomainSpec
from homeassistant.helpers.target import TargetSelection

from ..common.const import CHANNEL, DOMAIN, INPUT
from ..records.placement import CONNECTED, DRIFT, MEDIA_PLAYER
from .inputs import Inputs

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
SOURCE = _keyed(Platform.SELECT, INPUT, CHANNEL)


def fault(entity: er.RegistryEntry) -> bool:
    """Whether an entity shows an alarm or a shutdown cause."""
    is_problem = entity.original_device_class == BinarySensorDeviceClass.PROBLEM
    return is_problem and not CALIBRATION(entity)


def watched(
    hass: HomeAssistant, target: dict[str, Any], reached: Iterable[str], sign: Sign
) -> set[str]:
    """Return the entities with a sign, of the monitors that a target has reached.

    A sensor that is named stands only for itself. One that has been moved to another area does
    not take its monitor along.
    """
    registry, selection = er.async_get(hass), TargetSelection(target)
    found, monitors = set(), set()
    for entity in filter(None, map(registry.async_get, reached)):
        if entity.platform != DOMAIN:
            continue
        is_named = entity.entity_id in selection.entity_ids or entity.labels & selection.label_ids
        if is_named and sign(entity):
            found.add(entity.entity_id)
        elif (
            is_named
            or entity.translation_key == MEDIA_PLAYER
            or entity.device_id in selection.device_ids
        ):
            monitors.add(str(entity.config_entry_id))
    return found.union(
        entity.entity_id
        for entry_id in monitors
        for entity in er.async_entries_for_config_entry(registry, entry_id)
        if sign(entity)
    )


def player_of(hass: HomeAssistant, entity_id: str) -> str | None:
    """Return the media player of an entity's monitor."""
    registry = er.async_get(hass)
    entity = registry.async_get(entity_id)
    unique_id = f"{entity.config_entry_id if entity else ''}_{MEDIA_PLAYER}"
    return registry.async_get_entity_id(Platform.MEDIA_PLAYER, DOMAIN, unique_id)


def is_input(hass: HomeAssistant, state: State, names: Iterable[str]) -> bool:
    """Whether an input's select shows one of these, by any name that it has or once had."""
    entity = er.async_get(hass).async_get(state.entity_id)
    entry = hass.config_entries.async_get_entry(str(entity and entity.config_entry_id))
    inputs: Inputs | None = getattr(getattr(entry, "runtime_data", None), "inputs", None)
    if inputs is None:  # the entry is not loaded
        return state.state in names
    return inputs.resolve(state.state) in map(inputs.resolve, names)
