"""Polls one monitor, and holds the parts that look after it."""

import asyncio
import logging
from collections.abc import Awaitable, Collection, Iterable
from contextlib import suppress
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
    Reason,
    SerialAddress,
    WrongMonitorError,
    memory_names,
    squash,
)
from ..registry import device, issues, storage, swaps
from . import key as pre_shared_key
from . import outages
from .absence import Absence
from .availability import Availability
from .clock import CLOCK, ClockKeeper
from .commands import Commands
from .failing_queries import FailingQueriesIssue
from .inputs import Inputs
from .polling import Schedule, async_take_turn
from .scenes import Scenes
from .watchers import Watchers

FIRST_POLL_PATIENCE = 1.0
VALUES_PATIENCE = 5.0
PROXY_PATIENCE = 120.0
# A schedule must not undo a change of these, even if Home Assistant stops without warning.
_SCHEDULED = (POWER, INPUT, CHANNEL, "volume")


class MonitorCoordinator(DataUpdateCoordinator[bool], Commands):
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
        Commands.__init__(self, hass, monitor)
        self.inputs = Inputs(monitor, entry.options)
        self.scenes = Scenes(hass, entry, self)
        self.device_info = device.describe(hass, entry, monitor)
        self._interval: int = entry.options.get(CONF_POLL_INTERVAL, POLL_INTERVAL)
        self._schedule = Schedule(hass, entry, self.async_refresh)
        self._wanted: list[str] | None = None
        # Features that a plan needs read, and whether at every poll.
        self._planned: tuple[set[str], bool] = (set(), False)
        # Called after each poll that was answered.
        self.on_polled: CALLBACK_TYPE | None = None
        self._readable = {key for key, feature in monitor.features.items() if feature.readable}
        self.watchers = Watchers(monitor, self._schedule.soon)
        self._storage = hass.data[storage.KEY]
        self._storage.recall(entry.entry_id, monitor)
        self.absence = Absence(self._storage, entry.entry_id)
        self.availability = Availability(self._storage, entry.entry_id, hass.loop.time)
        self._issue = issues.MonitorIssue(hass, entry)
        self._polling: asyncio.Task[object] | None = None
        self._showing: asyncio.TimerHandle | None = None
        self._failing_queries = FailingQueriesIssue(hass, entry, monitor)
        pre_shared_key.follow(hass, entry, monitor)
        # ESPHome's own integration serves such a port, and may be set up later than we are.
        is_proxied = str(monitor.address).startswith("esphome-hass://")
        self._quiet_until = hass.loop.time() + PROXY_PATIENCE * is_proxied
        self.clock = ClockKeeper(self._storage, entry.entry_id, monitor)
        entry.async_on_unload(self._issue.clear)
        entry.async_on_unload(monitor.on_reachable(self._reachable_changed))
        entry.async_on_unload(self.watchers.release)
        entry.async_on_unload(self.absence.save)
        entry.async_on_unload(monitor.state.subscribe(self._changed))
        entry.async_on_unload(monitor.on_activity(self._activity_changed))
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
        """Whether the monitor is shown as answering."""
        return self.last_update_success and bool(self.data)

    @property
    def connected(self) -> bool | None:
        """The same, but None while one that has not answered yet still has its chance."""
        is_gone = self.monitor.is_reachable is False and not self.last_update_success
        return self.reachable if self.data or is_gone else None

    @property
    def may_be_asleep(self) -> bool:
        """Whether it is shown as not answering, and may just be in standby."""
        return not self.last_update_success and self.monitor.may_be_asleep

    @property
    def failure(self) -> Reason | None:
        """Why the monitor does not answer, while it does not."""
        failure = self.monitor.failure
        return failure.reason if failure and self.connected is False else None

    @property
    def _waits_for_proxy(self) -> bool:
        is_early = not self.data and self.hass.loop.time() < self._quiet_until
        return is_early and isinstance(self.monitor.failure, CannotOpenError)

    def resolve(self, key: str, typed: object) -> object:
        """Return the input or the memory that the user calls so. Other values stay as they are.

        Raises InvalidValueError for an input that the monitor lacks.
        """
        if key == self.inputs.key:
            return self.inputs.choose(typed)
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
            is_paused = self._storage.noted(self.config_entry.entry_id, storage.MAINTENANCE)
            self.availability.note(None if is_paused or self.monitor.only_sends else self.connected)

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
    def also_poll(self, keys: Iterable[str], closely: bool) -> None:
        """Poll these features even if no entity shows them, and with `closely` at every poll."""
        if (planned := (self._readable.intersection(keys), closely)) != self._planned:
            self._planned, self._wanted = planned, None
            if closely and self._interval > POLL_INTERVAL:
                self._schedule.soon()

    def _command_ended(self, sent: Collection[str]) -> Awaitable[None] | None:
        if (self.monitor.state.rereading and self.watchers.awaited()) or self.monitor.is_unsettled:
            self._schedule.soon()
        if CLOCK in sent:
            self.clock.time_was_set()
        return self.watchers.settled() if self.watchers.is_holding else None

    @callback
    def _reachable_changed(self) -> None:
        """Show what the library has found. A command's finding is shown at once, for a script."""
        failure = self.monitor.failure
        if failure is None:
            self._issue.clear()
            self.absence.seen()
        elif not self._waits_for_proxy:
            self._issue.report(failure)
            self.absence.lost()
        if self._polling and asyncio.current_task() is self._polling:
            if failure and not self.last_update_success:  # nobody is told of a second failure
                self.async_update_listeners()
            elif failure is None:  # its values are worth a short wait, but no long one
                self._showing = self.hass.loop.call_later(VALUES_PATIENCE, self._reachable_changed)
        elif failure is None:
            self.async_set_updated_data(True)
        elif self.last_update_success:
            self.async_set_update_error(translated(failure, self.label, UpdateFailed))
        else:
            self.async_update_listeners()

    async def _async_update_data(self) -> bool:
        monitor = self.monitor
        self._note_availability()
        self._schedule.begin()
        self._polling = asyncio.current_task()
        planned, closely = self._planned
        monitor.state.recheck(planned if closely else ())
        try:
            with suppress(MonitorError):  # the library judges what a failed poll means
                await monitor.poll(self._find_wanted() if self._wanted is None else self._wanted)
            if self._waits_for_proxy:
                return False
            if self.last_update_success is (monitor.failure is not None):
                await async_take_turn(self.hass)
        finally:
            self._polling = None
            if self._showing:
                self._showing.cancel()
            is_urgent = monitor.has_missed or self._planned[1]
            interval = min(self._interval, POLL_INTERVAL) if is_urgent else self._interval
            is_in_use = monitor.is_in_use and not monitor.has_missed
            self._schedule.end(interval, monitor.poll_within, is_in_use)
        if failure := monitor.failure:
            if isinstance(failure, WrongMonitorError):
                swaps.mend(self.hass, self.config_entry, failure.serial_number)
            raise translated(failure, self.label, UpdateFailed) from failure
        if not monitor.has_missed:
            if monitor.activity is not Activity.BUSY:
                self.absence.seen()
            self._keep_clock()
            self._failing_queries.polled()
            if self.on_polled:
                self.on_polled()
        return True

    @callback
    def _keep_clock(self, *_: object) -> None:
        if self.clock.is_due:
            self.config_entry.async_create_background_task(
                self.hass, self.clock.async_correct(), f"{self.name} clock"
            )

    def _find_wanted(self) -> list[str]:
        """Return what enabled entities and the device page need, in the table's order."""
        # Only its answer tells whether it has these.
        needed = {k for k, f in self.monitor.features.items() if f.since_firmware or f.optional}
        needed = (
            needed.union(device.IDENTITY, self._planned[0], *self.async_contexts()) & self._readable
        )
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
            # An entity that is added later describes the device again.
            self.device_info = device.describe(self.hass, self.config_entry, self.monitor)

    @callback
    def _activity_changed(self, old: Activity, new: Activity) -> None:
        """Look after a monitor that a command has found at work, ready again, or silent."""
        if not self._schedule.is_polling and (
            old.is_at_work or new.is_at_work or new is Activity.SILENT
        ):
            self._schedule.soon()

    @callback
    def _ports_changed(self, added: set[usb.USBDevice], removed: set[usb.USBDevice]) -> None:
        if added and (not self.reachable or not self.monitor.link.is_open):
            self._schedule.soon()


MonitorConfigEntry = ConfigEntry[MonitorCoordinator]
