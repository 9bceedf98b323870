"""Actions that take no value and wipe nothing."""

from homeassistant.components.button import ButtonDeviceClass, ButtonEntity
from homeassistant.const import EntityCategory, Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .backups import jobs
from .const import CONF_CONNECTION, Connection
from .coordinator import MonitorConfigEntry
from .coordinator.clock import CLOCK
from .entity import FeatureEntity, MonitorEntity, add_feature_entities
from .promonitor import can_identify, identify
from .registry.entities import IDENTIFY, SET_CLOCK

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant, entry: MonitorConfigEntry, add: AddConfigEntryEntitiesCallback
) -> None:
    """Add the buttons."""
    coordinator = entry.runtime_data
    add_feature_entities(coordinator, Platform.BUTTON, add, MonitorButton)
    if CLOCK in coordinator.monitor.features:
        add([ClockButton(coordinator, SET_CLOCK)])
    # The members of a group may each have another tally, so a group could not be put back.
    if entry.data[CONF_CONNECTION] != Connection.GROUP and can_identify(coordinator.monitor):
        add([IdentifyButton(coordinator, IDENTIFY)])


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


class IdentifyButton(MonitorEntity, ButtonEntity):
    """Makes the monitor show which one it is."""

    _attr_device_class = ButtonDeviceClass.IDENTIFY
    _attr_entity_category = EntityCategory.DIAGNOSTIC

    @property
    def available(self) -> bool:
        """Whether the monitor can show anything."""
        return super().available and not self.monitor.state.in_standby

    async def async_press(self) -> None:
        """Run it as a job, which an unload or a shutdown ends with the monitor put back."""
        await jobs.async_run(self.coordinator, IDENTIFY, False, lambda _: identify(self.monitor))
