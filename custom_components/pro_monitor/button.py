"""Actions that take no value and wipe nothing."""

from homeassistant.components.button import ButtonEntity
from homeassistant.const import EntityCategory, Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .coordinator import MonitorConfigEntry
from .coordinator.clock import CLOCK
from .entity import FeatureEntity, MonitorEntity, add_feature_entities
from .registry.entities import SET_CLOCK

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant, entry: MonitorConfigEntry, add: AddConfigEntryEntitiesCallback
) -> None:
    """Add the buttons."""
    coordinator = entry.runtime_data
    add_feature_entities(coordinator, Platform.BUTTON, add, MonitorButton)
    if CLOCK in coordinator.monitor.features:
        add([ClockButton(coordinator, SET_CLOCK)])


class MonitorButton(FeatureEntity, ButtonEntity):
    """An action."""

    async def async_press(self) -> None:
        """Run it."""
        await self.coordinator.async_press(self.feature.key)


class ClockButton(MonitorEntity, ButtonEntity):
    """Sets the display's clock, which its timers go by, to Home Assistant's local time."""

    _attr_entity_category = EntityCategory.CONFIG

    @property
    def available(self) -> bool:
        """Whether the clock can be set."""
        return super().available and self.monitor.usable(CLOCK)

    async def async_press(self) -> None:
        """Set the clock."""
        await self.coordinator.async_run(self.coordinator.clock.async_set())
