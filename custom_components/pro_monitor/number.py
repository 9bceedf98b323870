"""Levels."""

from homeassistant.components.number import NumberEntity, NumberMode
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .coordinator import MonitorConfigEntry, MonitorCoordinator
from .entity import FeatureEntity, add_feature_entities
from .promonitor import Feature

# The library merges a slider's values, which needs them to arrive together.
PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant, entry: MonitorConfigEntry, add: AddConfigEntryEntitiesCallback
) -> None:
    """Add the numbers."""
    add_feature_entities(entry.runtime_data, Platform.NUMBER, add, MonitorNumber)


class MonitorNumber(FeatureEntity, NumberEntity):
    """A level."""

    def __init__(self, coordinator: MonitorCoordinator, feature: Feature) -> None:
        super().__init__(coordinator, feature)
        self._attr_native_unit_of_measurement = feature.unit

    @property
    def native_min_value(self) -> float:
        """The lowest level."""
        return self.feature.minimum or 0

    @property
    def native_max_value(self) -> float:
        """The highest level."""
        return self.feature.maximum or 0

    @property
    def native_step(self) -> float:
        """The step between two levels."""
        return self.feature.step

    @property
    def extra_state_attributes(self) -> dict[str, bool] | None:
        """Whether the range is only that of the bytes."""
        return None if self.feature.range_documented else {"range_documented": False}

    @property
    def mode(self) -> NumberMode:
        """A slider would pass its ends off as the monitor's, and fails while a level is unknown."""
        is_plain = self.feature.range_documented and not self.assumed_state
        return NumberMode.AUTO if is_plain else NumberMode.BOX

    @property
    def native_value(self) -> int | None:
        """The level."""
        return None if (value := self.reported) is None else int(value)

    async def async_set_native_value(self, value: float) -> None:
        """Set the level."""
        await self.async_set(round(value))

    def values_for(self, state: State) -> dict[str, object]:
        """Return the level."""
        return {self.feature.key: round(float(state.state))}
