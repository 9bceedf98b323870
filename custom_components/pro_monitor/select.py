"""Inputs, user memories and other choices."""

from homeassistant.components.select import SelectEntity
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import INPUT, MEMORY
from .coordinator import MonitorConfigEntry, MonitorCoordinator
from .entity import FeatureEntity, add_feature_entities
from .promonitor import Feature
from .promonitor.memories import NAME_PREFIX, memory_names

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant, entry: MonitorConfigEntry, add: AddConfigEntryEntitiesCallback
) -> None:
    """Add the selects."""

    def make(coordinator: MonitorCoordinator, feature: Feature) -> MonitorSelect:
        if feature.key == MEMORY:
            names = [f"{NAME_PREFIX}{option}" for option in feature.options]
            return MemorySelect(coordinator, feature, names)
        return (InputSelect if feature.key == INPUT else MonitorSelect)(coordinator, feature)

    add_feature_entities(entry.runtime_data, Platform.SELECT, add, make)


class MonitorSelect(FeatureEntity, SelectEntity):
    """A choice."""

    @property
    def _names(self) -> dict[str, str]:
        """The options on offer, each with what the select calls it."""
        return {option: option for option in self.feature.options}

    @property
    def options(self) -> list[str]:
        """The options."""
        return list(self._names.values())

    @property
    def current_option(self) -> str | None:
        """The selected option."""
        return self._names.get(str(self.reported))

    async def async_select_option(self, option: str) -> None:
        """Select an option."""
        await self.async_set(
            next((key for key, name in self._names.items() if name == option), option)
        )


class InputSelect(MonitorSelect):
    """The input, under the user's names."""

    @property
    def _names(self) -> dict[str, str]:
        inputs = self.coordinator.inputs
        return {option: inputs.renamed.get(option, option) for option in inputs.offered}


class MemorySelect(MonitorSelect):
    """Loads a user memory, by its stored name."""

    @property
    def _names(self) -> dict[str, str]:
        return memory_names(self.monitor)

    def _snapshot(self) -> object:
        # Names that are being read again would show as numbers meanwhile.
        if self.available and not self.monitor.state.rereading.isdisjoint(self._shows):
            return self._written
        return super()._snapshot()
