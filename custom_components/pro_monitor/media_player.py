"""The monitor as a whole: its sources, and whatever power and volume it has."""

from typing import Any

from homeassistant.components.media_player import (
    MediaPlayerDeviceClass,
    MediaPlayerEntity,
    MediaPlayerEntityFeature,
    MediaPlayerState,
)
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .common.const import CONF_CONNECTION, POWER, Connection
from .control import waking
from .coordinator import MonitorConfigEntry, MonitorCoordinator
from .entity import MonitorEntity
from .promonitor import Kind
from .promonitor.features import has_standby
from .records.placement import MEDIA_PLAYER

PARALLEL_UPDATES = 0

VOLUME = "volume"
VOLUME_STEP = "volume_step"
VOLUME_KEYS = {1: "volume_up", -1: "volume_down"}
MUTE = "mute"
VOLUME_STEPS = 50
SWITCHING = MediaPlayerEntityFeature.TURN_ON | MediaPlayerEntityFeature.TURN_OFF


async def async_setup_entry(
    hass: HomeAssistant, entry: MonitorConfigEntry, add: AddConfigEntryEntitiesCallback
) -> None:
    """Add the media player."""
    add([MonitorPlayer(entry.runtime_data)])


class MonitorPlayer(MonitorEntity, MediaPlayerEntity):
    """A volume whose range no manual gives can be stepped, but has no percentage."""

    _attr_name = None
    _attr_device_class = MediaPlayerDeviceClass.TV
    _attr_volume_step = 1 / VOLUME_STEPS
    _unrecorded_attributes = frozenset({"away_since", "back_at", "stepped_levels"})

    def __init__(self, coordinator: MonitorCoordinator) -> None:
        features = coordinator.monitor.features
        volume = features.get(VOLUME)
        self._full_volume = volume.maximum if volume and volume.range_documented else None
        self._has_standby = has_standby(features)
        self._switches = POWER if self._has_standby else None
        shows = [POWER, coordinator.inputs.key, MUTE, *([VOLUME] if self._full_volume else [])]
        super().__init__(coordinator, MEDIA_PLAYER, shows)
        self._attr_assumed_state = not coordinator.inputs.feature.readable
        supported = MediaPlayerEntityFeature.SELECT_SOURCE
        if self._has_standby:
            supported |= SWITCHING
        if MUTE in features:
            supported |= MediaPlayerEntityFeature.VOLUME_MUTE
        if volume or VOLUME_KEYS[1] in features:
            supported |= MediaPlayerEntityFeature.VOLUME_STEP
        if self._full_volume:
            supported |= MediaPlayerEntityFeature.VOLUME_SET
        self._attr_supported_features = supported
        stepped = [key.removesuffix("_step") for key, f in features.items() if f.kind is Kind.STEP]
        self._stepped = {"stepped_levels": stepped} if stepped else {}

    @property
    def supported_features(self) -> MediaPlayerEntityFeature:
        """What it can do. Without a standby, it lets a room's on and off pass."""
        if not self._is_writing and waking.is_picking(self.coordinator.hass, in_a_room=True):
            return self._attr_supported_features | SWITCHING
        return self._attr_supported_features

    @property
    def state(self) -> MediaPlayerState | None:
        """On or off. A monitor without a standby is on if it answers, which a group never does."""
        if not self._has_standby:
            is_group = self.coordinator.config_entry.data[CONF_CONNECTION] == Connection.GROUP
            # Of one with a mere power key, nobody knows.
            return None if is_group or POWER in self.monitor.features else MediaPlayerState.ON
        if (power := self.monitor.state.get(POWER)) is None:
            return None
        return MediaPlayerState.ON if power else MediaPlayerState.OFF

    @property
    def extra_state_attributes(self) -> dict[str, Any]:
        """Its latest absence, for a schedule to catch up, and what the step action can change."""
        absence = self.coordinator.absence
        return {"away_since": absence.away_since, "back_at": absence.back_at, **self._stepped}

    @property
    def source_list(self) -> list[str]:
        """The inputs."""
        inputs = self.coordinator.inputs
        return [inputs.name(option) for option in inputs.offered]

    @property
    def source(self) -> str | None:
        """The selected input."""
        inputs = self.coordinator.inputs
        return inputs.name(inputs.current) if inputs.current else None

    @property
    def volume_level(self) -> float | None:
        """The volume, from 0 to 1."""
        volume = self.monitor.state.get(VOLUME)
        return int(volume) / self._full_volume if self._full_volume and volume is not None else None

    @property
    def is_volume_muted(self) -> bool | None:
        """Whether the sound is muted."""
        return None if (muted := self.monitor.state.get(MUTE)) is None else bool(muted)

    async def async_turn_on(self) -> None:
        """Turn on."""
        if self._has_standby:
            await self.coordinator.async_set(POWER, True)

    async def async_turn_off(self) -> None:
        """Go to standby."""
        if self._has_standby:
            await self.coordinator.async_set(POWER, False)

    async def async_toggle(self) -> None:
        """Change the power. One whose power is not known is turned on."""
        if self._has_standby:
            await self.coordinator.async_toggle(POWER, self.entity_id, self._context)

    async def async_select_source(self, source: str) -> None:
        """Select an input, by the user's name for it or by its own."""
        inputs = self.coordinator.inputs
        await self.coordinator.async_set(inputs.key, inputs.resolve(source))

    async def async_mute_volume(self, mute: bool) -> None:
        """Mute or unmute."""
        await self.coordinator.async_set(MUTE, mute)

    async def async_set_volume_level(self, volume: float) -> None:
        """Set the volume."""
        await self.coordinator.async_set(VOLUME, round(volume * (self._full_volume or 0)))

    async def async_volume_up(self) -> None:
        """Turn the volume up."""
        await self._async_step(1)

    async def async_volume_down(self) -> None:
        """Turn the volume down."""
        await self._async_step(-1)

    async def _async_step(self, direction: int) -> None:
        if VOLUME_KEYS[direction] in self.monitor.features:
            await self.coordinator.async_press(VOLUME_KEYS[direction])
            return
        if not self._full_volume:
            await self.coordinator.async_set(VOLUME_STEP, direction)
            return
        amount = direction * max(1, self._full_volume // VOLUME_STEPS)
        await self.coordinator.async_change(VOLUME, self.monitor.stepping(VOLUME, amount))
