"""Toggles."""

from typing import Any

from homeassistant.components.switch import SwitchEntity
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .coordinator import MonitorConfigEntry
from .entity import FeatureEntity, add_feature_entities

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant, entry: MonitorConfigEntry, add: AddConfigEntryEntitiesCallback
) -> None:
    """Add the switches."""
    add_feature_entities(entry.runtime_data, Platform.SWITCH, add, MonitorSwitch)


class MonitorSwitch(FeatureEntity, SwitchEntity):
    """A toggle."""

    @property
    def is_on(self) -> bool | None:
        """Whether it is on."""
        return None if (value := self.reported) is None else bool(value)

    async def async_turn_on(self, **kwargs: Any) -> None:
        """Turn it on."""
        await self.async_set(True)

    async def async_turn_off(self, **kwargs: Any) -> None:
        """Turn it off."""
        await self.async_set(False)
