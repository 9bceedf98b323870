"""The triggers that the blueprints are built on."""

import asyncio
from collections.abc import Hashable, Iterable
from datetime import datetime, time, timedelta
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
from homeassistant.util import dt as dt_util

from ..const import DOMAIN, INPUT
from ..targets.monitors import about
from .following import SETTLE_SECONDS, FollowingTrigger


class Joined(FollowingTrigger):
    """Fires when monitors have come into the target."""

    def monitors_changed(self, joined: list[str], is_first: bool) -> None:
        """Fire once for all that have come."""
        if joined and not is_first:
            self.fire({"monitors": [self.monitors[each] for each in joined]}, "monitors joined")


def _next_change(state: State) -> datetime | None:
    """Return when a schedule or a calendar expects to change. A sensor cannot tell."""
    name = "end_time" if state.state == STATE_ON else "start_time"
    moment = state.attributes.get("next_event") or state.attributes.get(name)
    moment = dt_util.parse_datetime(moment) if isinstance(moment, str) else moment
    if not isinstance(moment, datetime):
        return None
    local = dt_util.as_local(dt_util.as_utc(moment))
    # A schedule cuts a period in two at midnight, so that need not be an end.
    return None if state.domain == "schedule" and local.time() == time() else local


class ScheduleChanged(FollowingTrigger):
    """Says whether monitors should be on: at its start, at each change, and when monitors join."""

    options: ClassVar[VolDictType] = {
        vol.Required("on_while"): cv.entity_ids,
        vol.Optional("except_while", default=list): cv.entity_ids,
    }

    def __init__(self, hass: HomeAssistant, config: TriggerConfig) -> None:
        super().__init__(hass, config)
        # An entity that is unavailable counts as it last was.
        self._last: dict[str, State] = {}
        self._said: tuple[bool, datetime | None] | None = None
        self._has_seen_an_edge = False
        self._timer: asyncio.TimerHandle | None = None

    def watched(self) -> Iterable[str]:
        """Return the schedules and the holidays."""
        return [*self.settings["on_while"], *self.settings["except_while"]]

    def monitors_changed(self, joined: list[str], is_first: bool) -> None:
        """Say it again for those that have come."""
        if joined or is_first:
            self._said = None
            for entity_id in self.watched():
                self.state_changed(entity_id)

    def state_changed(self, entity_id: str) -> None:
        """Wait a moment, as one period may end just when another begins."""
        state, last = self.hass.states.get(entity_id), self._last.get(entity_id)
        if state and state.state in (STATE_ON, STATE_OFF):
            self._has_seen_an_edge |= last is not None and last.state != state.state
            self._last[entity_id] = state
        self._timer = self._timer or self.hass.loop.call_later(SETTLE_SECONDS, self._settled)

    def stop(self) -> None:
        """Cancel the wait."""
        if self._timer:
            self._timer.cancel()

    @callback
    def _settled(self) -> None:
        self._timer = None
        if (wanted := self._wanted()) and wanted != self._said:
            self._said = on, until = wanted
            self.fire({"on": on, "until": until and until.timestamp()}, "schedule changed")

    def _wanted(self) -> tuple[bool, datetime | None] | None:
        """Return whether to be on and until when, or None while that cannot be told."""
        opening = [self._last.get(each) for each in self.settings["on_while"]]
        closing = [self._last.get(each) for each in self.settings["except_while"]]
        if any(each and each.state == STATE_ON for each in closing):
            return False, None
        known = [each for each in opening if each]
        on = [each for each in known if each.state == STATE_ON]
        # One that has never had a state must not keep the others from working for good.
        if None in (closing if on else opening) and not self._has_seen_an_edge:
            return None
        changes = [_next_change(each) for each in on or known]
        moments = [each for each in changes if each]
        if on:
            return True, max(moments) if len(moments) == len(changes) else None
        return False, min(moments, default=None)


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

    def own(self, entry_id: str, platform: str, key: str) -> str | None:
        """Return the ID of one of a monitor's entities."""
        return er.async_get(self.hass).async_get_entity_id(platform, DOMAIN, f"{entry_id}_{key}")

    def watched(self) -> Iterable[str]:
        """Return the media players and their sensors."""
        self._watches = {}
        for entry_id, player in self.monitors.items():
            for sensor in filter(None, self.sensors_of(entry_id)):
                for entity_id in (player, sensor):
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
        if sensor and self.keeps_waiting(sensor):
            return
        phase = self.phase(player, sensor) if player and sensor else None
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

    takes_all = True
    options: ClassVar[VolDictType] = {
        vol.Required(CONF_ABOVE): vol.Coerce(float),
        vol.Optional(CONF_FOR, default=timedelta(seconds=30)): cv.positive_time_period,
    }

    def sensors_of(self, entry_id: str) -> Iterable[str | None]:
        """Return the monitor's temperature sensors."""
        return [
            each.entity_id
            for each in er.async_entries_for_config_entry(er.async_get(self.hass), entry_id)
            if each.original_device_class == "temperature" and not each.disabled
        ]

    def keeps_waiting(self, sensor: State) -> bool:
        """Tell of one spell of heat once, even if the monitor drops out during it."""
        return sensor.state in (STATE_UNKNOWN, STATE_UNAVAILABLE)

    def phase(self, player: State, sensor: State) -> Hashable:
        """Return whether it is too hot."""
        return float(sensor.state) > self.settings[CONF_ABOVE] or None


TRIGGERS: dict[str, type[Trigger]] = {
    "joined": Joined,
    "schedule_changed": ScheduleChanged,
    "idle": Idle,
    "overheated": Overheated,
}
