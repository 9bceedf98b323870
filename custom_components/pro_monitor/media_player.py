"""The monitor as a whole: its sources, and whatever power and volume it has."""

from typing import Any

from homeassistant.components.media_player import (
    ATTR_INPUT_SOURCE,
    ATTR_MEDIA_VOLUME_LEVEL,
    ATTR_MEDIA_VOLUME_MUTED,
    MediaPlayerDeviceClass,
    MediaPlayerEntity,
    MediaPlayerEntityFeature,
    MediaPlayerState,
)
from homeassistant.const import STATE_UNAVAILABLE, STATE_UNKNOWN
from homeassistant.core import HomeAssistant, State, callback
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import CONF_CONNECTION, POWER, Connection
from .coordinator import MonitorConfigEntry, MonitorCoordinator
from .entity import MonitorEntity
from .errors import translating
from .internals import switching
from .promonitor import Activity, Kind
from .registry.entities import MEDIA_PLAYER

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
        self._has_standby = self._switches_power = coordinator.monitor.has_standby
        shows = [POWER, coordinator.inputs.key, MUTE, *([VOLUME] if self._full_volume else [])]
        super().__init__(coordinator, MEDIA_PLAYER, shows)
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
        if not self._has_standby and switching.is_switching(self.coordinator.hass, a_place=True):
            return self._attr_supported_features | SWITCHING
        return self._attr_supported_features

    @property
    def assumed_state(self) -> bool:
        """Whether the monitor cannot report how it is, or is silent and taken to be off."""
        state = self.monitor.state
        is_read = state.is_readable(self.coordinator.inputs.key) and POWER not in state.unreadable
        return not is_read or self.monitor.is_asleep or self._seems_off

    async def async_added_to_hass(self) -> None:
        """Follow what the monitor is doing, which says whether its power is assumed."""
        await super().async_added_to_hass()
        if self._has_standby:
            self.async_on_remove(self.monitor.on_activity(self._activity_changed))

    @callback
    def _activity_changed(self, old: Activity, new: Activity) -> None:
        if new is Activity.STANDBY and self.monitor.is_asleep:
            self._handle_coordinator_update()

    def values_for(self, state: State) -> dict[str, object]:
        """Return the power and, unless that is off, the input and the sound."""
        is_known = self._has_standby and state.state not in (STATE_UNKNOWN, STATE_UNAVAILABLE)
        values: dict[str, object] = {POWER: state.state != MediaPlayerState.OFF} if is_known else {}
        if state.state == MediaPlayerState.OFF:
            return values
        inputs, given = self.coordinator.inputs, state.attributes
        if ATTR_INPUT_SOURCE in given:
            values[inputs.key] = inputs.resolve(given[ATTR_INPUT_SOURCE])
        if self._full_volume and ATTR_MEDIA_VOLUME_LEVEL in given:
            values[VOLUME] = round(float(given[ATTR_MEDIA_VOLUME_LEVEL]) * self._full_volume)
        if ATTR_MEDIA_VOLUME_MUTED in given:
            values[MUTE] = given[ATTR_MEDIA_VOLUME_MUTED]
        return values

    @property
    def state(self) -> MediaPlayerState | None:
        """On or off. A monitor without a standby is on if it answers, which a group never does."""
        if not self._has_standby:
            is_group = self.coordinator.config_entry.data[CONF_CONNECTION] == Connection.GROUP
            # Of one with a mere power key, nobody knows.
            return None if is_group or POWER in self.monitor.features else MediaPlayerState.ON
        if self._seems_off:
            return MediaPlayerState.OFF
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
            await self.async_set_feature(POWER, True)

    async def async_turn_off(self) -> None:
        """Go to standby."""
        if self._has_standby:
            await self.async_set_feature(POWER, False)

    async def async_toggle(self) -> None:
        """Change the power. One whose power is not known is turned on."""
        if self._has_standby:
            await self.coordinator.async_toggle(POWER, self.entity_id, self._context)

    async def async_select_source(self, source: str) -> None:
        """Select an input, by the user's name for it or by its own."""
        inputs = self.coordinator.inputs
        with translating(self.coordinator.label):
            option = inputs.choose(source)
        await self.async_set_feature(inputs.key, option)

    async def async_mute_volume(self, mute: bool) -> None:
        """Mute or unmute."""
        await self.async_set_feature(MUTE, mute)

    async def async_set_volume_level(self, volume: float) -> None:
        """Set the volume."""
        await self.async_set_feature(VOLUME, round(volume * (self._full_volume or 0)))

    async def async_volume_up(self) -> None:
        """Turn the volume up."""
        await self._async_step(1)

    async def async_volume_down(self) -> None:
        """Turn the volume down."""
        await self._async_step(-1)

    async def _async_step(self, direction: int) -> None:
        if self.is_skipped():
            return
        if VOLUME_KEYS[direction] in self.monitor.features:
            await self.coordinator.async_press(VOLUME_KEYS[direction])
            return
        if not self._full_volume:
            await self.async_set_feature(VOLUME_STEP, direction)
            return
        amount = direction * max(1, self._full_volume // VOLUME_STEPS)
        await self.coordinator.async_change(
            VOLUME, self.monitor.stepping(VOLUME, amount, presses=1)
        )
