"""Polls one monitor, and carries its commands."""

import asyncio
import logging
import operator
from collections.abc import Awaitable, Collection, Coroutine, Iterable
from functools import partial
from typing import Any, TypeVar, cast

from homeassistant.components import usb
from homeassistant.config_entries import ConfigEntry
from homeassistant.const import EVENT_CORE_CONFIG_UPDATE
from homeassistant.core import CALLBACK_TYPE, Context, HomeAssistant, callback
from homeassistant.helpers.update_coordinator import DataUpdateCoordinator, UpdateFailed

from .common.const import CHANNEL, CONF_POLL_INTERVAL, INPUT, LOGGER, POLL_INTERVAL, POWER
from .common.errors import translated
from .control.groups import members_of
from .control.inputs import Inputs
from .control.scene_gate import SceneGate
from .promonitor import (
    Activity,
    LinkError,
    Monitor,
    MonitorError,
    NoAnswerError,
    SerialAddress,
    WrongMonitorError,
)
from .promonitor.activity import AT_WORK
from .promonitor.monitor import Change
from .records import device, issues, storage
from .upkeep import outages, swaps
from .upkeep.absence import Absence
from .upkeep.clock import CLOCK, ClockKeeper
from .upkeep.schedule import Schedule, async_take_turn
from .upkeep.watchers import Watchers

T = TypeVar("T")

MISSES_BEFORE_UNAVAILABLE = 2
FIRST_POLL_PATIENCE = 1.0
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
        self.scene_gate = SceneGate(hass, monitor)
        self.device_info = device.describe(entry, monitor)
        self._interval: int = entry.options.get(CONF_POLL_INTERVAL, POLL_INTERVAL)
        self._schedule = Schedule(hass, entry, self.async_refresh)
        self._wanted: list[str] | None = None
        self._misses = 0
        self._is_given_up = False
        self._readable = {key for key, feature in monitor.features.items() if feature.readable}
        self.watchers = Watchers(monitor, self._schedule.soon)
        self._issue = issues.MonitorIssue(hass, entry)
        self._storage = hass.data[storage.KEY]
        self._storage.recall(entry.entry_id, monitor)
        self._toggling: dict[tuple[str, str], str] = {}
        self.absence = Absence(self._storage, entry.entry_id)
        self.clock = ClockKeeper(self._storage, entry.entry_id, monitor)
        monitor.on_broadcast(self._tell_members)
        entry.async_on_unload(self.watchers.release)
        entry.async_on_unload(self.absence.save)
        entry.async_on_unload(monitor.state.subscribe(self._changed))
        entry.async_on_unload(monitor.machine.subscribe(self._activity_changed))
        if CLOCK in monitor.features:
            entry.async_on_unload(hass.bus.async_listen(EVENT_CORE_CONFIG_UPDATE, self._keep_clock))
        entry.async_on_unload(self.scene_gate.release)
        entry.async_on_unload(self._issue.clear)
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
        return self.reachable if self.data or self._is_given_up else None

    async def async_shutdown(self) -> None:
        """Stop polling."""
        self._schedule.stop()
        await super().async_shutdown()

    async def async_start(self) -> None:
        """Begin to poll. A healthy monitor's values are waited for, and a silent one's are not."""
        first = self.config_entry.async_create_background_task(
            self.hass, self.async_refresh(), f"{self.name} first poll"
        )
        await asyncio.wait([first], timeout=FIRST_POLL_PATIENCE)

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

    def async_set(self, key: str, value: object) -> Coroutine[Any, Any, None]:
        """Set a feature."""
        monitor = self.monitor
        if not self.reachable and monitor.machine.may_obey(key):
            return self._async_try_unseen(key, value)
        if self.scene_gate.is_up:
            work = partial(self._async_set_for_scene, key, value)
            return self.scene_gate.in_turn(key, value, work)
        return self.async_run(monitor.set_at_once(key, value) or monitor.set(key, value), (key,))

    async def async_change(self, key: str, change: Change) -> None:
        """Set a feature to a function of the value that it has when its turn comes."""
        await self.async_run(self.monitor.change(key, change))

    async def async_toggle(self, key: str, entity_id: str, context: Context | None) -> None:
        """Toggle a feature once, even if one action has reached two entities for it."""
        if not self.reachable:
            await self.async_set(key, key == POWER or not self.monitor.state.get(key))
            return
        action = (key, context.id if context else entity_id)
        if self._toggling.setdefault(action, entity_id) != entity_id:
            return
        try:
            await self.async_change(key, operator.not_)
        finally:
            self._toggling.pop(action, None)

    async def async_press(self, key: str) -> None:
        """Run an action, or press a menu key."""
        await self.async_run(self.monitor.press(key), (key,))

    async def async_run(self, work: Awaitable[T], sent: Collection[str] | None = None) -> T:
        """Await work on the monitor. It ends once a new input is shown with its own values."""
        try:
            result = await work
        except MonitorError as err:
            self._misses += (
                isinstance(err, NoAnswerError) and self.monitor.activity is Activity.SILENT
            )
            raise translated(err, self.label) from err
        finally:
            self.scene_gate.command_ended()
            if self.monitor.state.rereading and self.watchers.awaited():
                self._schedule.soon()
        await self.watchers.settled()
        if sent:
            if self.reachable:
                self.absence.seen()
            if CLOCK in sent:
                self.clock.time_was_set()
        return result

    @callback
    def _tell_members(self, text: str, is_raw: bool) -> None:
        for member in members_of(self.hass, self.monitor):
            member.hear(text, is_raw)

    async def _async_set_for_scene(self, key: str, value: object, if_different: bool) -> None:
        wanted = self.scene_gate.wanted
        if along := {each: wanted[each] for each in self.monitor.partners(key, wanted)}:
            await self.async_run(self.monitor.apply({**along, key: value}), (key,))
        elif if_different:
            await self.async_change(key, lambda _: value)
        else:
            await self.async_run(self.monitor.set(key, value), (key,))

    async def _async_try_unseen(self, key: str, value: object) -> None:
        """Command a silent monitor. As with any unavailable entity, failing is no error."""
        if key == POWER and not value:
            return
        try:
            await self.monitor.set(key, value)
        except MonitorError as err:
            LOGGER.debug("%s did not take %s: %s", self.name, key, err)
        else:
            self._misses = 0
            self.absence.seen()
            self.async_set_updated_data(True)
        finally:
            self.scene_gate.command_ended()

    async def _async_update_data(self) -> bool:
        self._schedule.begin()
        try:
            await self.monitor.poll(self._find_wanted() if self._wanted is None else self._wanted)
        except MonitorError as err:
            self._misses += 1
            is_miss = isinstance(err, LinkError) and not self._issue.report(err)
            if is_miss and self.data and self._misses < MISSES_BEFORE_UNAVAILABLE:
                return True
            self.absence.lost()
            if self.connected is None and self._misses >= MISSES_BEFORE_UNAVAILABLE:
                self._is_given_up = True
                self.async_update_listeners()  # they are not told of a second failure
            if isinstance(err, WrongMonitorError):
                swaps.mend(self.hass, self.config_entry, err.serial_number)
            if self.last_update_success:
                await async_take_turn(self.hass)
            raise translated(err, self.label, UpdateFailed) from err
        else:
            self._misses = 0
            self._issue.clear()
            if not self.last_update_success:
                await async_take_turn(self.hass)
        finally:
            interval = min(self._interval, POLL_INTERVAL) if self._misses else self._interval
            is_in_use = self.monitor.is_in_use and not self._misses
            self._schedule.end(interval, self.monitor.poll_within, is_in_use)
        if self.monitor.activity is not Activity.BUSY or not self.reachable:
            self.absence.seen()
        self._keep_clock()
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
        self._misses += old is Activity.BUSY and new is Activity.SILENT  # it has had its grace
        if not self._schedule.is_polling and (
            old in AT_WORK or new in AT_WORK or new is Activity.SILENT
        ):
            self._schedule.soon()

    @callback
    def _ports_changed(self, added: set[usb.USBDevice], removed: set[usb.USBDevice]) -> None:
        if added and (not self.reachable or not self.monitor.link.is_open):
            self._schedule.soon()


MonitorConfigEntry = ConfigEntry[MonitorCoordinator]
