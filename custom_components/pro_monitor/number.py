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
        self._attr_native_step = feature.step
        self._attr_native_unit_of_measurement = feature.unit
        self._attr_native_min_value = feature.minimum or 0
        self._attr_native_max_value = feature.maximum or 0
        if not feature.range_documented:  # a slider would pass its ends off as the monitor's
            self._attr_mode = NumberMode.BOX
            self._attr_extra_state_attributes = {"range_documented": False}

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
