"""The names of user memories."""

from homeassistant.components.text import TextEntity
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .coordinator import MonitorConfigEntry
from .entity import FeatureEntity, add_feature_entities
from .promonitor import NAME_LENGTH

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant, entry: MonitorConfigEntry, add: AddConfigEntryEntitiesCallback
) -> None:
    """Add the texts."""
    add_feature_entities(entry.runtime_data, Platform.TEXT, add, MonitorText)


class MonitorText(FeatureEntity, TextEntity):
    """A name. It has no pattern, so that the library can say which character is not allowed."""

    _attr_native_max = NAME_LENGTH

    @property
    def native_value(self) -> str | None:
        """The name."""
        return None if (value := self.reported) is None else str(value)[:NAME_LENGTH]

    async def async_set_value(self, value: str) -> None:
        """Change the name."""
        await self.async_set(value)
