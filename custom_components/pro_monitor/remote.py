"""Menu keys."""

import asyncio
import re
from collections.abc import Iterable
from typing import Any

from homeassistant.components.remote import (
    ATTR_DELAY_SECS,
    ATTR_NUM_REPEATS,
    DEFAULT_DELAY_SECS,
    RemoteEntity,
)
from homeassistant.const import EntityCategory
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import POWER
from .coordinator import MonitorConfigEntry, MonitorCoordinator
from .entity import MonitorEntity
from .errors import mistake
from .promonitor import Kind, squash
from .registry.entities import REMOTE

# Two sequences of keys must not interleave.
PARALLEL_UPDATES = 1


async def async_setup_entry(
    hass: HomeAssistant, entry: MonitorConfigEntry, add: AddConfigEntryEntitiesCallback
) -> None:
    """Add the remote."""
    add([MonitorRemote(entry.runtime_data)])


class MonitorRemote(MonitorEntity, RemoteEntity):
    """Presses menu keys. Its switch is the monitor's power, or else its remote mode."""

    _attr_assumed_state = True
    _attr_entity_category = EntityCategory.CONFIG
    _is_in_use = True

    def __init__(self, coordinator: MonitorCoordinator) -> None:
        features = coordinator.monitor.features
        self._switch = POWER if coordinator.monitor.has_standby else "remote_control"
        self._switches_power = self._switch == POWER
        super().__init__(coordinator, REMOTE, [self._switch])
        self._keys = {
            re.sub(r"^(menu_|key_|keypad_(?=[0-9]))", "", key): key
            for key, feature in features.items()
            if feature.kind is Kind.KEY
        }
        self._attr_extra_state_attributes = {"commands": list(self._keys)}

    @property
    def is_on(self) -> bool | None:
        """Whether the keys work. Where nothing switches them, it is just what was last asked."""
        if not self._shows:
            return self._is_in_use
        if self._seems_off:
            return False
        return None if (value := self.monitor.state.get(self._switch)) is None else bool(value)

    def values_for(self, state: State) -> dict[str, object]:
        """Return what its switch stands for."""
        return dict.fromkeys(self._shows, state.state)

    async def async_turn_on(self, **kwargs: Any) -> None:
        """Make the keys work."""
        await self._async_switch(True)

    async def async_turn_off(self, **kwargs: Any) -> None:
        """Undo that."""
        await self._async_switch(False)

    async def async_toggle(self, **kwargs: Any) -> None:
        """Do the one or the other."""
        if self._shows:
            await self.coordinator.async_toggle(self._switch, self.entity_id, self._context)
        else:
            await self._async_switch(not self._is_in_use)

    async def _async_switch(self, on: bool) -> None:
        if self._shows:
            await self.async_set_feature(self._switch, on)
        else:
            self._is_in_use = on
            self.async_write_ha_state()

    async def async_send_command(self, command: Iterable[str], **kwargs: Any) -> None:
        """Press keys in order, once all are known to exist."""
        keys = [self._key(name) for name in command] * kwargs.get(ATTR_NUM_REPEATS, 1)
        if self.is_skipped():
            return
        if not (self._shows or self._is_in_use):
            await self._async_switch(True)
        for index, key in enumerate(keys):
            if index:
                await asyncio.sleep(kwargs.get(ATTR_DELAY_SECS, DEFAULT_DELAY_SECS))
            await self.coordinator.async_press(key)

    def _key(self, typed: str) -> str:
        for name, key in self._keys.items():
            if squash(typed) in (squash(name), squash(key)):
                return key
        raise mistake("unknown_key", key=typed, keys=", ".join(self._keys))
