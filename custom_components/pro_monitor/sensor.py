"""Readings."""

from homeassistant.components.sensor import SensorDeviceClass, SensorEntity, SensorStateClass
from homeassistant.const import (
    LIGHT_LUX,
    EntityCategory,
    Platform,
    UnitOfElectricPotential,
    UnitOfTemperature,
    UnitOfTime,
)
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .coordinator import MonitorConfigEntry, MonitorCoordinator
from .entity import FeatureEntity, add_feature_entities
from .promonitor import Feature, Value

PARALLEL_UPDATES = 0

# Device class, state class and decimals, by unit.
_MEASURES: dict[str | None, tuple[SensorDeviceClass, SensorStateClass, int]] = {
    UnitOfTemperature.CELSIUS: (SensorDeviceClass.TEMPERATURE, SensorStateClass.MEASUREMENT, 0),
    UnitOfElectricPotential.VOLT: (SensorDeviceClass.VOLTAGE, SensorStateClass.MEASUREMENT, 1),
    LIGHT_LUX: (SensorDeviceClass.ILLUMINANCE, SensorStateClass.MEASUREMENT, 0),
    UnitOfTime.HOURS: (SensorDeviceClass.DURATION, SensorStateClass.TOTAL_INCREASING, 0),
}


async def async_setup_entry(
    hass: HomeAssistant, entry: MonitorConfigEntry, add: AddConfigEntryEntitiesCallback
) -> None:
    """Add the sensors."""
    add_feature_entities(entry.runtime_data, Platform.SENSOR, add, MonitorSensor)


class MonitorSensor(FeatureEntity, SensorEntity):
    """A reading."""

    def __init__(self, coordinator: MonitorCoordinator, feature: Feature) -> None:
        super().__init__(coordinator, feature)
        self._attr_entity_category = EntityCategory.DIAGNOSTIC
        if feature.options:
            self._attr_device_class = SensorDeviceClass.ENUM
            self._attr_options = list(feature.options)
        elif measure := _MEASURES.get(feature.unit):
            self._attr_native_unit_of_measurement = feature.unit
            (
                self._attr_device_class,
                self._attr_state_class,
                self._attr_suggested_display_precision,
            ) = measure

    @property
    def native_value(self) -> Value | None:
        """The reading."""
        return self.reported
