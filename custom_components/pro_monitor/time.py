"""A display's clock and timers."""

from datetime import time

from homeassistant.components.time import TimeEntity
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .coordinator import MonitorConfigEntry
from .entity import FeatureEntity, add_feature_entities

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant, entry: MonitorConfigEntry, add: AddConfigEntryEntitiesCallback
) -> None:
    """Add the times."""
    add_feature_entities(entry.runtime_data, Platform.TIME, add, MonitorTime)


class MonitorTime(FeatureEntity, TimeEntity):
    """A time of day, in whole minutes."""

    @property
    def native_value(self) -> time | None:
        """The time."""
        return None if (value := self.reported) is None else time.fromisoformat(str(value))

    async def async_set_value(self, value: time) -> None:
        """Set the time."""
        await self.async_set(f"{value:%H:%M}")

    def values_for(self, state: State) -> dict[str, object]:
        """Return the time, without its seconds."""
        return {self.feature.key: f"{time.fromisoformat(state.state):%H:%M}"}
