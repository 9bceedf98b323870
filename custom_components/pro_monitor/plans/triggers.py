"""The triggers that the blueprints are built on."""

import asyncio
from collections.abc import Hashable, Iterable
from datetime import timedelta
from typing import Any, ClassVar

import voluptuous as vol
from homeassistant.const import (
    CONF_ABOVE,
    CONF_FOR,
    STATE_OFF,
    STATE_ON,
    STATE_UNAVAILABLE,
    STATE_UNKNOWN,
    Platform,
)
from homeassistant.core import HomeAssistant, State, callback
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.trigger import Trigger, TriggerConfig
from homeassistant.helpers.typing import VolDictType

from ..const import INPUT
from ..registry.entities import MAINTENANCE
from ..targets import sensors
from ..targets.monitors import about, is_in_maintenance
from .alerts import Alert
from .following import FollowingTrigger
from .schedules import ScheduleChanged


class Joined(FollowingTrigger):
    """Fires when monitors have come into the target."""

    def monitors_changed(self, joined: list[str], is_first: bool) -> None:
        """Fire once for all that have come."""
        if joined and not is_first:
            self.fire({"monitors": [self.monitors[each] for each in joined]}, "monitors joined")


# What is waited for: a monitor's entry ID, and the entity whose state must last.
_Watch = tuple[str, str]


class _Lasting(FollowingTrigger):
    """Fires for each monitor on which something has lasted, even if it was so from the start."""

    def __init__(self, hass: HomeAssistant, config: TriggerConfig) -> None:
        super().__init__(hass, config)
        self._watches: dict[str, list[_Watch]] = {}
        self._waits: dict[_Watch, tuple[Hashable, asyncio.TimerHandle]] = {}

    def sensors_of(self, entry_id: str) -> Iterable[str | None]:
        """Return the entities to watch for a monitor."""
        raise NotImplementedError

    def phase(self, player: State, sensor: State) -> Hashable:
        """Return None if nothing is the matter. Else the wait begins anew when this changes."""
        raise NotImplementedError

    def keeps_waiting(self, sensor: State) -> bool:
        """Whether a state changes nothing."""
        return False

    def more(self, entry_id: str) -> dict[str, Any]:
        """Return more for the trigger's data."""
        return {}

    def watched(self) -> Iterable[str]:
        """Return the media players, their sensors and their maintenance switches."""
        self._watches = {}
        for entry_id, player in self.monitors.items():
            switch = self.own(entry_id, Platform.SWITCH, MAINTENANCE)
            for sensor in filter(None, self.sensors_of(entry_id)):
                for entity_id in filter(None, (player, sensor, switch)):
                    self._watches.setdefault(entity_id, []).append((entry_id, sensor))
        return self._watches

    def monitors_changed(self, joined: list[str], is_first: bool) -> None:
        """Look at all, as a sensor may have come or gone too."""
        watches = {watch for each in self._watches.values() for watch in each}
        for watch in self._waits.keys() - watches:
            self._waits.pop(watch)[1].cancel()
        for watch in watches:
            self._check(watch)

    def state_changed(self, entity_id: str) -> None:
        """Look at the monitors that an entity belongs to."""
        for watch in self._watches.get(entity_id, ()):
            self._check(watch)

    def stop(self) -> None:
        """Cancel the waits."""
        for _, timer in self._waits.values():
            timer.cancel()

    def _check(self, watch: _Watch) -> None:
        states = self.hass.states
        player, sensor = states.get(self.monitors[watch[0]]), states.get(watch[1])
        is_paused = is_in_maintenance(self.hass, watch[0])
        if sensor and self.keeps_waiting(sensor) and not is_paused:
            return
        phase = self.phase(player, sensor) if player and sensor and not is_paused else None
        if (wait := self._waits.get(watch)) and wait[0] != phase:
            self._waits.pop(watch)[1].cancel()
        if phase is not None and watch not in self._waits:
            seconds = self.settings[CONF_FOR].total_seconds()
            self._waits[watch] = phase, self.hass.loop.call_later(seconds, self._lasted, *watch)

    @callback
    def _lasted(self, entry_id: str, sensor: str) -> None:
        data = {"entity_id": sensor, **about(self.hass, self.monitors[entry_id])}
        self.fire(data | self.more(entry_id), f"state of {sensor}")


class Idle(_Lasting):
    """A monitor is on, and one of some sensors is off, or it has no signal."""

    options: ClassVar[VolDictType] = {
        vol.Required(CONF_FOR): cv.positive_time_period,
        vol.Optional("sensors", default=list): cv.entity_ids,
        vol.Optional("without_signal", default=False): cv.boolean,
        vol.Optional(INPUT): cv.string,
    }

    def sensors_of(self, entry_id: str) -> Iterable[str | None]:
        """Return the chosen sensors, and perhaps the monitor's own."""
        signal = self.own(entry_id, Platform.BINARY_SENSOR, "signal")
        return {*self.settings["sensors"], signal if self.settings["without_signal"] else None}

    def unwatched(self) -> tuple[str, Iterable[str]]:
        """Return the monitors that cannot report a signal."""
        if not self.settings["without_signal"]:
            return super().unwatched()
        return "no_signal_sensor", self.without(lambda each: each.translation_key == "signal")

    def phase(self, player: State, sensor: State) -> Hashable:
        """Give an input that somebody selects the whole wait for its signal."""
        if player.state not in (STATE_ON, STATE_UNKNOWN) or sensor.state != STATE_OFF:
            return None
        return sensor.entity_id in self.settings["sensors"] or str(player.attributes.get("source"))

    def more(self, entry_id: str) -> dict[str, Any]:
        """Say whether the monitor is on the input in the options, by any of that input's names."""
        entry = self.hass.config_entries.async_get_entry(entry_id)
        inputs = getattr(getattr(entry, "runtime_data", None), "inputs", None)
        named = self.settings.get(INPUT)
        return {"on_input": bool(inputs and named and inputs.resolve(named) == inputs.current)}


class Overheated(_Lasting):
    """A monitor's temperature is above a limit."""

    options: ClassVar[VolDictType] = {
        vol.Required(CONF_ABOVE): vol.Coerce(float),
        vol.Optional(CONF_FOR, default=timedelta(seconds=30)): cv.positive_time_period,
    }

    @property
    def takes_all(self) -> bool:
        """It does."""
        return True

    def sensors_of(self, entry_id: str) -> Iterable[str | None]:
        """Return the monitor's temperature sensors."""
        own = er.async_entries_for_config_entry(er.async_get(self.hass), entry_id)
        return [each.entity_id for each in own if sensors.temperature(each) and not each.disabled]

    def unwatched(self) -> tuple[str, Iterable[str]]:
        """Return the monitors that report no temperature."""
        return "no_temperature_sensor", self.without(sensors.temperature)

    def keeps_waiting(self, sensor: State) -> bool:
        """Tell of one spell of heat once, even if the monitor drops out during it."""
        return sensor.state in (STATE_UNKNOWN, STATE_UNAVAILABLE)

    def phase(self, player: State, sensor: State) -> Hashable:
        """Return whether it is too hot."""
        return float(sensor.state) > self.settings[CONF_ABOVE] or None


TRIGGERS: dict[str, type[Trigger]] = {
    "alert": Alert,
    "joined": Joined,
    "schedule_changed": ScheduleChanged,
    "idle": Idle,
    "overheated": Overheated,
}
