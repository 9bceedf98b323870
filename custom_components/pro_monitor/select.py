"""Inputs, user memories and other choices."""

from collections.abc import Iterable

from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import MEMORY
from .coordinator import MonitorConfigEntry, MonitorCoordinator
from .coordinator.choices import moving
from .entity import FeatureEntity, add_feature_entities
from .internals.select import MovingSelect, Options
from .promonitor import NAME_PREFIX, Feature, memory_names

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant, entry: MonitorConfigEntry, add: AddConfigEntryEntitiesCallback
) -> None:
    """Add the selects."""

    def make(coordinator: MonitorCoordinator, feature: Feature) -> MonitorSelect:
        if feature.key == MEMORY:
            names = [f"{NAME_PREFIX}{option}" for option in feature.options]
            return MemorySelect(coordinator, feature, names)
        return (InputSelect if feature is coordinator.inputs.feature else MonitorSelect)(
            coordinator, feature
        )

    add_feature_entities(entry.runtime_data, Platform.SELECT, add, make)


class MonitorSelect(FeatureEntity, MovingSelect):
    """A choice."""

    @property
    def _names(self) -> dict[str, str]:
        """Each option, with what the select calls it."""
        return {option: option for option in self.feature.options + self.feature.also_reads}

    @property
    def _offered(self) -> Iterable[str]:
        return self.feature.options

    def _resolve(self, name: object) -> object:
        return next((key for key, each in self._names.items() if each == name), name)

    @property
    def options(self) -> list[str]:
        """The options."""
        names = self._names
        return Options(
            (names[option] for option in self._offered),
            lambda name: self._resolve(name) in self.feature.options + self.feature.also_reads,
        )

    @property
    def current_option(self) -> str | None:
        """The selected option."""
        return self._names.get(str(self.reported))

    async def async_select_option(self, option: str) -> None:
        """Select an option."""
        await self.async_set(self._resolve(option))

    def values_for(self, state: State) -> dict[str, object]:
        """Return the option that has this name."""
        return {self.feature.key: self._resolve(state.state)}

    async def _async_move(self, by: int, cycle: bool) -> None:
        moved = moving(list(self._offered), by, cycle=cycle)
        await self.coordinator.async_change(self.feature.key, moved)


class InputSelect(MonitorSelect):
    """The input, under the user's names."""

    @property
    def _names(self) -> dict[str, str]:
        return super()._names | self.coordinator.inputs.renamed

    @property
    def _offered(self) -> Iterable[str]:
        return self.coordinator.inputs.offered

    def _resolve(self, name: object) -> object:
        return self.coordinator.inputs.resolve(name)


class MemorySelect(MonitorSelect):
    """Loads a user memory, by its stored name or its number."""

    @property
    def _names(self) -> dict[str, str]:
        return memory_names(self.monitor)

    def _snapshot(self) -> object:
        # Names that are being read again would show as numbers meanwhile.
        if self.available and not self.monitor.state.rereading.isdisjoint(self._shows):
            return self._written
        return super()._snapshot()
