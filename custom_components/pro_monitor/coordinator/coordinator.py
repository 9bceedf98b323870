"""Polls one monitor, and holds the parts that look after it."""

import asyncio
import logging
from collections.abc import Awaitable, Collection, Iterable
from typing import cast

from homeassistant.components import usb
from homeassistant.config_entries import ConfigEntry
from homeassistant.const import EVENT_CORE_CONFIG_UPDATE
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers.update_coordinator import DataUpdateCoordinator, UpdateFailed

from ..const import CHANNEL, CONF_POLL_INTERVAL, INPUT, MEMORY, POLL_INTERVAL, POWER
from ..errors import translated
from ..promonitor import (
    Activity,
    CannotOpenError,
    Monitor,
    MonitorError,
    NoAnswerError,
    SerialAddress,
)
from ..promonitor.engine.activity import AT_WORK
from ..promonitor.model.features import squash
from ..promonitor.operations.memories import memory_names
from ..promonitor.reasons import Reason
from ..registry import device, storage
from . import outages
from .absence import Absence
from .availability import Availability
from .clock import CLOCK, ClockKeeper
from .commands import Commands
from .groups import members_of
from .health import Health
from .inputs import Inputs
from .polling import Schedule, async_take_turn
from .scenes import Scenes
from .surprises import Surprises
from .watchers import Watchers

FIRST_POLL_PATIENCE = 1.0
PROXY_PATIENCE = 120.0
# A schedule must not undo a change of these, even if Home Assistant stops without warning.
_SCHEDULED = (POWER, INPUT, CHANNEL, "volume")


class MonitorCoordinator(DataUpdateCoordinator[bool]):
    """Its data says only that the monitor has answered. The values are in `monitor.state`."""

    config_entry: "MonitorConfigEntry"

    def __init__(self, hass: HomeAssistant, entry: "MonitorConfigEntry", monitor: Monitor) -> None:
        super().__init__(
            hass,
            cast("logging.Logger", outages.get(hass)),
            config_entry=entry,
            name=entry.title,
            always_update=False,
        )
        self.monitor = monitor
        self.inputs = Inputs(monitor, entry.options)
        commands = Commands(self)
        self.async_set, self.async_change = commands.async_set, commands.async_change
        self.async_toggle, self.async_press = commands.async_toggle, commands.async_press
        self.async_run, self.async_try = commands.async_run, commands.async_try
        self.is_a_try, self.unless_dead = commands.is_a_try, commands.unless_dead
        self.scenes = Scenes(hass, entry, self, commands)
        self.device_info = device.describe(hass, entry, monitor)
        self._interval: int = entry.options.get(CONF_POLL_INTERVAL, POLL_INTERVAL)
        self._schedule = Schedule(hass, entry, self.async_refresh)
        self._wanted: list[str] | None = None
        self._readable = {key for key, feature in monitor.features.items() if feature.readable}
        self.watchers = Watchers(monitor, self._schedule.soon)
        self._storage = hass.data[storage.KEY]
        self._storage.recall(entry.entry_id, monitor)
        self.absence = Absence(self._storage, entry.entry_id)
        self.availability = Availability(self._storage, entry.entry_id, hass.loop.time)
        self._health = Health(hass, entry, self.absence)
        self._surprises = Surprises(hass, entry, monitor)
        # ESPHome's own integration serves such a port, and may be set up later than we are.
        is_proxied = str(monitor.address).startswith("esphome-hass://")
        self._quiet_until = hass.loop.time() + PROXY_PATIENCE * is_proxied
        self.clock = ClockKeeper(self._storage, entry.entry_id, monitor)
        monitor.on_broadcast(self._tell_members)
        entry.async_on_unload(self.watchers.release)
        entry.async_on_unload(self.absence.save)
        entry.async_on_unload(monitor.state.subscribe(self._changed))
        entry.async_on_unload(monitor.machine.subscribe(self._activity_changed))
        if CLOCK in monitor.features:
            entry.async_on_unload(hass.bus.async_listen(EVENT_CORE_CONFIG_UPDATE, self._keep_clock))
        entry.async_on_unload(self.scenes.stop)
        if isinstance(monitor.address, SerialAddress) and monitor.address.is_local:
            entry.async_on_unload(usb.async_register_port_event_callback(hass, self._ports_changed))

    @property
    def label(self) -> str:
        """What the user calls the monitor now."""
        return device.label(self.hass, self.config_entry)

    @property
    def reachable(self) -> bool:
        """Whether the monitor answers."""
        return self.last_update_success and bool(self.data)

    @property
    def connected(self) -> bool | None:
        """The same, but None while one that has not answered yet still has its chance."""
        return self.reachable if self.data or self._health.is_given_up else None

    @property
    def failure(self) -> Reason | None:
        """Why the monitor does not answer, while it does not."""
        cause = self.last_exception and (self.last_exception.__cause__ or self.last_exception)
        if self.connected is not False:
            return None
        if isinstance(cause, MonitorError):
            return cause.reason
        return Reason("no_answer", address=self.monitor.address)

    def resolve(self, key: str, typed: object) -> object:
        """Return the input or the memory that the user calls so. Other values stay as they are."""
        if key == self.inputs.key:
            return self.inputs.resolve(typed)
        if key == MEMORY and MEMORY in self.monitor.features:
            numbers = {squash(name): number for number, name in memory_names(self.monitor).items()}
            return numbers.get(squash(str(typed)), typed)
        return typed

    async def async_shutdown(self) -> None:
        """Stop polling."""
        self._schedule.stop()
        self.availability.stop()
        await super().async_shutdown()

    @callback
    def async_update_listeners(self) -> None:
        """Tell the entities, and note whether the monitor answers."""
        self._note_availability()
        super().async_update_listeners()

    def _note_availability(self) -> None:
        if not self._shutdown_requested:
            self.availability.note(None if self.monitor.only_sends else self.connected)

    async def async_start(self) -> None:
        """Begin to poll. A healthy monitor's values are waited for, and a silent one's are not."""
        first = self.config_entry.async_create_background_task(
            self.hass, self.async_refresh(), f"{self.name} first poll"
        )
        await asyncio.wait([first], timeout=FIRST_POLL_PATIENCE)

    async def async_read(self, keys: Iterable[str]) -> None:
        """Poll now, and read these values whether or not they are due."""
        self.monitor.state.recheck(keys)
        await self.async_refresh()

    @callback
    def watch(self, keys: Iterable[str], watcher: CALLBACK_TYPE) -> CALLBACK_TYPE:
        """Call back when one of these values changes. Returns a function that stops it."""
        remove = self.watchers.add(keys, watcher)
        self._wanted = None

        @callback
        def stop() -> None:
            self._wanted = None
            remove()

        return stop

    @callback
    def command_ended(
        self, err: MonitorError | None, sent: Collection[str]
    ) -> Awaitable[None] | None:
        """Take note of how a command has ended, and return what its caller must wait for."""
        if self.monitor.state.rereading and self.watchers.awaited():
            self._schedule.soon()
        if err:
            if isinstance(err, NoAnswerError) and self.monitor.activity is Activity.SILENT:
                self._health.misses += 1
                if POWER in sent:  # it has not even been woken
                    self.woke(err)
            return None
        if sent and self.reachable:
            self.absence.seen()
        elif sent and self.monitor.activity is not Activity.SILENT:
            self.woke(None)
        if CLOCK in sent:
            self.clock.time_was_set()
        return self.watchers.settled() if self.watchers.is_holding else None

    @callback
    def woke(self, err: MonitorError | None) -> None:
        """Show at once whether a silent monitor has answered, for a script's next step."""
        if err is None:
            self._health.answered()
            self.absence.seen()
            if not self.reachable:
                self.async_set_updated_data(True)
        elif self.reachable and self.monitor.activity is Activity.SILENT:
            self._health.failed(err, has_answered=False)
            self.async_set_update_error(translated(err, self.label, UpdateFailed))

    @callback
    def _tell_members(self, text: str, is_raw: bool) -> None:
        for member in members_of(self.hass, self.monitor):
            member.hear(text, is_raw)

    async def _async_update_data(self) -> bool:
        health = self._health
        self._note_availability()
        self._schedule.begin()
        try:
            await self.monitor.poll(self._find_wanted() if self._wanted is None else self._wanted)
        except MonitorError as err:
            is_early = self.hass.loop.time() < self._quiet_until and not self.data
            if is_early and isinstance(err, CannotOpenError):
                return False
            was_undecided = self.connected is None
            if not health.failed(err, has_answered=self.reachable):
                return True
            if was_undecided and health.is_given_up:
                self.async_update_listeners()  # they are not told of a second failure
            if self.last_update_success:
                await async_take_turn(self.hass)
            raise translated(err, self.label, UpdateFailed) from err
        else:
            health.answered()
            if not self.last_update_success:
                await async_take_turn(self.hass)
        finally:
            interval = min(self._interval, POLL_INTERVAL) if health.misses else self._interval
            is_in_use = self.monitor.is_in_use and not health.misses
            self._schedule.end(interval, self.monitor.poll_within, is_in_use)
        if self.monitor.activity is not Activity.BUSY or not self.reachable:
            self.absence.seen()
        self._keep_clock()
        self._surprises.polled()
        return True

    @callback
    def _keep_clock(self, *_: object) -> None:
        if self.clock.is_due:
            self.config_entry.async_create_background_task(
                self.hass, self.clock.async_correct(), f"{self.name} clock"
            )

    def _find_wanted(self) -> list[str]:
        """Return what enabled entities and the device page need, in the table's order."""
        # Only its answer tells whether it has a feature that depends on the firmware.
        needed = {key for key, feature in self.monitor.features.items() if feature.since_firmware}
        needed = needed.union(device.IDENTITY, *self.async_contexts()) & self._readable
        self._wanted = [key for key in self.monitor.features if key in needed]
        return self._wanted

    @callback
    def _changed(self, keys: set[str]) -> None:
        if not keys.isdisjoint(_SCHEDULED) and self.reachable:
            self.absence.seen()
            self.absence.save()
        self.watchers.changed(keys)
        if POWER in keys:  # it decides what is available
            self.watchers.release()
            self.async_update_listeners()
        if not keys <= self._readable or INPUT in keys:
            self._storage.remember(self.config_entry.entry_id, self.monitor)
        if not keys.isdisjoint(device.IDENTITY):
            device.update(self.hass, self.config_entry, self.monitor)

    @callback
    def _activity_changed(self, old: Activity, new: Activity) -> None:
        """Look after a monitor that a command has found at work, ready again, or silent."""
        if old is Activity.BUSY and new is Activity.SILENT:  # it has had its grace
            self._health.misses += 1
        if not self._schedule.is_polling and (
            old in AT_WORK or new in AT_WORK or new is Activity.SILENT
        ):
            self._schedule.soon()

    @callback
    def _ports_changed(self, added: set[usb.USBDevice], removed: set[usb.USBDevice]) -> None:
        if added and (not self.reachable or not self.monitor.link.is_open):
            self._schedule.soon()


MonitorConfigEntry = ConfigEntry[MonitorCoordinator]
