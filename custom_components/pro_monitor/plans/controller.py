"""Compares what is wanted of a monitor with what is, whenever either may have changed."""

import asyncio
from collections.abc import Collection, Coroutine, Mapping
from contextlib import suppress
from math import inf
from typing import Any

from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.start import async_at_started
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN, POWER
from ..coordinator import MonitorCoordinator
from ..coordinator.callers import act_for
from ..promonitor import (
    BusyError,
    LinkError,
    MonitorError,
    OverriddenError,
    Provenance,
    Reason,
    StandbyError,
    SupersededError,
    Value,
)
from ..registry import storage
from ..targets.permissions import levels_of
from .authors import Authors, display_name
from .changes import Changes
from .claims import Level, find, with_changes
from .claims import wanted as wanted_by
from .clock import SIGNAL_CLOCK
from .device import MonitorDevice
from .events import PlanEvents
from .ledger import Ledger, timestamp
from .status import Standing, fit, standing_of

TRIES = 3
RETRY_SECONDS = 20.0
# How long a monitor that should be on may be away before its plan counts as unmet.
AWAY_SECONDS = 120.0
# Where one period ends as another begins, the two may come in either order.
OFF_PAUSE = 2.0
REREAD_SECONDS = 2.0

_CONTROLLERS: HassKey[dict[str, "Controller"]] = HassKey(f"{DOMAIN}_plans")


def controllers(hass: HomeAssistant) -> dict[str, "Controller"]:
    """Return the controllers of the loaded monitors, by entry ID."""
    return hass.data.setdefault(_CONTROLLERS, {})


def ledger_of(hass: HomeAssistant, entry_id: str) -> Ledger:
    """Return a monitor's claims, whether or not it is loaded."""
    controller = controllers(hass).get(entry_id)
    return controller.ledger if controller else Ledger(hass, entry_id)


class Controller:
    """Every event leads to `_reconcile`, which does what is due. So a missed one costs nothing."""

    def __init__(self, coordinator: MonitorCoordinator) -> None:
        self.coordinator = coordinator
        self._monitor = monitor = coordinator.monitor
        self._entry = entry = coordinator.config_entry
        self._hass = hass = coordinator.hass
        self._now = hass.loop.time
        self.device = MonitorDevice(coordinator)
        self.ledger = Ledger(hass, entry.entry_id)
        self.ledger.on_change = self._reconcile
        self.standing = Standing()
        # Why the last try has left something owed, in the library's form.
        self.last_reasons: list[dict[str, Any]] = []
        self.listeners: set[CALLBACK_TYPE] = set()
        self._authors = Authors(hass, self.ledger, self._soon)
        self._changes = Changes(monitor)
        self._events = PlanEvents(coordinator, self.ledger.claims)
        self._fitted = fit(wanted_by((), 0), self.device)
        self._task: asyncio.Task[None] | None = None
        self._sending: set[str] = set()
        self._timer: asyncio.Handle | None = None
        # Whether the wanted values have been read since the monitor was last away.
        self._is_fresh = self._is_stopped = False
        self._retry_at, self._away_since = -inf, inf
        # When the last try succeeded, and its number. It fails after all if the monitor drops out.
        self._success = (-inf, 0)
        # Counts the changes of what is wanted, so that a command from before one overrules nothing.
        self._round = 0
        controllers(hass)[entry.entry_id] = self
        for stop in (
            self._unload,
            hass.bus.async_listen(EVENT_HOMEASSISTANT_STOP, self._stop),
            async_at_started(hass, self._soon),
            async_dispatcher_connect(hass, SIGNAL_CLOCK, self._soon),
            monitor.on_reachable(self._presence_changed),
            monitor.state.subscribe(self._values_changed),
        ):
            entry.async_on_unload(stop)
        self._reconcile()

    @property
    def is_overridden(self) -> bool:
        """Whether an override is in force."""
        source = None if self._fitted.wanted.is_paused else self._fitted.wanted.source
        return source is not None and source.level is Level.OVERRIDE

    async def async_tried(self) -> None:
        """Wait until what is owed has been tried once, unless the monitor is away."""
        while self._task and self._monitor.is_reachable:
            await asyncio.wait([self._task])

    @callback
    def _soon(self, *_: object) -> None:
        self._wake_at(-inf)

    def _wake_at(self, when: float) -> None:
        if self._timer:
            self._timer.cancel()
        is_wanted = when != inf and not self._is_stopped
        loop = self._hass.loop
        self._timer = loop.call_at(max(when, self._now()), self._reconcile) if is_wanted else None

    @callback
    def _values_changed(self, keys: set[str]) -> None:
        self._changes.heard(keys)
        if self.ledger.claims:
            self._soon()
        else:
            self._changes.take()

    @callback
    def _polled(self) -> None:
        """Notice a value that was only sent and has been read now, which is no change."""
        sent = map(self.device.key, self.standing.sent)
        if Provenance.READ in map(self._monitor.state.provenance, sent):
            self._soon()

    @callback
    def _presence_changed(self) -> None:
        now, (succeeded_at, tries) = self._now(), self._success
        if self._monitor.is_reachable:
            self._changes.back(now)
            self._retry_at = -inf
        else:
            self._changes.lost(now)
            self._is_fresh = False
            if now < succeeded_at + RETRY_SECONDS:
                self.ledger.progress.tries = tries
        self._soon()

    @callback
    def _commanded(self, keys: Collection[str], outcome: asyncio.Future[Any]) -> None:
        """Let another caller's command stand, if it succeeds."""
        began_in = self._round

        def ended(_: object) -> None:
            if began_in == self._round and not (outcome.cancelled() or outcome.exception()):
                self._changed_by_hand([key for each in keys for key in levels_of(each)])
                self._reconcile()

        if keys and asyncio.current_task() is not self._task:
            outcome.add_done_callback(ended)

    def _guard(self, keys: Collection[str], sets: Mapping[str, object]) -> None:
        """Refuse what would spoil an override."""
        fitted = self._fitted
        for key in (key for each in keys for key in levels_of(each)):
            if key in fitted.values and fitted.is_on(key, Level.OVERRIDE):
                claim, allowed = fitted.wanted.wishes[key].claim, fitted.values[key]
            elif key == POWER and asyncio.current_task() is not self._task and fitted.wanted.source:
                claim, allowed = fitted.wanted.source, True
            else:
                continue
            if sets.get(key) != allowed:
                raise OverriddenError(Reason("overridden", name=display_name(self._hass, claim)))

    @callback
    def _reconcile(self) -> None:
        if self._is_stopped:
            return
        review_at = self._authors.review()
        self._settle()
        self._events.claims_changed(self.ledger.claims)
        if self._monitor.is_reachable and not self._is_fresh and not self._readable:
            self._came_back()
        if self._is_fresh and not self._sending:
            self._compare()
        wake_at = min(review_at, self._mind_absence(), self._start_what_is_due())
        self._wake_at(
            min(wake_at, self._now() + (self._fitted.wanted.changes_at or inf) - timestamp())
        )
        self.ledger.save()
        self._show()

    def _settle(self, owes: bool = True) -> None:
        """Work out what is wanted now."""
        ledger, monitor = self.ledger, self._monitor
        wanted, new = ledger.settle(self.device, owes)
        if wanted != self._fitted.wanted:
            self._fitted = fit(wanted, self.device)
        fitted = self._fitted
        ledger.done((ledger.progress.owed | ledger.progress.failed.keys()) - fitted.values.keys())
        ledger.forget_before(k for k in new - fitted.values.keys() if fitted.is_on(k, Level.BEFORE))
        if owes and (new or wanted.is_paused or not self._sending <= fitted.values.keys()):
            self._round += 1
            self._retry_at, self._success = -inf, (-inf, 0)
            self._changes.doubted |= new
            if self._sending and self._task:
                self._task.cancel()
                self._task, self._sending = None, set()
        self._changes.doubted &= ledger.progress.owed
        monitor.on_command(self._commanded if wanted.wishes and not wanted.is_paused else None)
        monitor.guard_commands(self._guard if self.is_overridden else None)
        self.coordinator.also_poll(fitted.planned, closely=self.is_overridden)

    @property
    def _readable(self) -> list[str]:
        keys = (*self._fitted.planned, *self._fitted.values, *[POWER] * bool(self._fitted.planned))
        features, state = self._monitor.features, self._monitor.state
        return [key for key in dict.fromkeys(keys) if key in features and state.is_readable(key)]

    def _compare(self) -> None:
        """Take in what has changed at the monitor."""
        if (changed := self._changes.take()) and not self._fitted.wanted.is_paused:
            self._changed_by_hand(changed)
        fitted, state, failed = self._fitted, self._monitor.state, self.ledger.progress.failed
        read = {
            key: state[key] == fitted.values[key]
            for key in fitted.values.keys() & state.checked.keys()
            if state.is_readable(key)
        }
        self.ledger.done([key for key in failed if read.get(key)])
        overridden = (key for key in read if fitted.is_on(key, Level.OVERRIDE))
        self.ledger.owe(key for key in overridden if not read[key] and key not in failed)

    def _changed_by_hand(self, keys: list[str]) -> None:
        ledger, fitted, state = self.ledger, self._fitted, self._monitor.state
        overridden = {key for key in fitted.values if fitted.is_on(key, Level.OVERRIDE)}
        changes = {
            key: state.get(key)
            for key in keys
            if key in self._monitor.features and key not in overridden
        }
        if given_up := overridden & ledger.progress.failed.keys():  # it may work now
            ledger.owe(given_up)
            ledger.progress.tries = 0
        for key, value in changes.items():
            self._changes.expect(key, value)
        ledger.done(changes)
        ledger.forget_before(changes)
        ledger.claims = with_changes(ledger.claims, changes, timestamp(), self.device)
        self._settle(owes=False)

    def _came_back(self) -> None:
        """Have what an outage has changed corrected, as far as the claims ask for that."""
        self._is_fresh = True
        ledger, monitor, state = self.ledger, self._monitor, self._monitor.state
        if not self._changes.account_for_absence() or not self._fitted.values:
            return
        if person := find(ledger.claims, Level.PERSON):
            undone = {
                key: value
                for key, value in self._fitted.planned.items()
                if self._fitted.is_on(key, Level.PERSON) and state.get(key) == value
            }
            ledger.claims = with_changes(ledger.claims, undone, person.began, self.device)
            self._settle(owes=False)
        fitted, progress = self._fitted, ledger.progress
        kept = {
            key
            for key in fitted.values.keys() - progress.failed.keys()
            if fitted.wanted.wishes[key].claim.after_outage
            and (state.is_readable(key) or fitted.is_on(key, Level.OVERRIDE))
            and (monitor.usable(key) or fitted.power is not False)
        }
        if all(state.is_readable(key) and state.get(key) == fitted.values[key] for key in kept):
            progress.tries = progress.tries if progress.owed else 0
        elif progress.tries < TRIES:
            ledger.owe(kept)
        else:
            wrong = [key for key in kept if state.get(key) != fitted.values[key]]
            ledger.give_up(dict.fromkeys(wrong, Reason("knocked_out").to_dict()))

    def _mind_absence(self) -> float:
        """Look after a monitor that is needed and away. Returns when to look again."""
        monitor, fitted, progress = self._monitor, self._fitted, self.ledger.progress
        tells_power = POWER in monitor.features and monitor.state.is_readable(POWER)
        # One that cannot tell its power may just have been turned off at its panel.
        is_excused = monitor.may_be_asleep and not tells_power
        is_needed = fitted.power is not False if progress.owed else fitted.power and not is_excused
        if monitor.is_reachable or not is_needed or fitted.wanted.is_paused:
            progress.stays_away, self._away_since = False, inf
            return inf
        now, times = self._now(), [inf]
        self._away_since = min(self._away_since, now)
        progress.stays_away |= now >= self._away_since + AWAY_SECONDS
        times.append(self._away_since + AWAY_SECONDS)
        # A display that sleeps answers nothing but power-on, so that is how we ask for it.
        is_kept_on = fitted.power and fitted.wanted.wishes[POWER].claim.after_outage
        if is_kept_on and monitor.may_be_asleep and tells_power and POWER not in progress.failed:
            times.append(self._changes.is_outage_at)
            if now >= self._changes.is_outage_at:
                self.ledger.owe([POWER])
        return min(each for each in times if each > now)

    def _due(self) -> dict[str, Value]:
        """Return what is owed, with the wanted choices that it belongs to."""
        fitted, state = self._fitted, self._monitor.state
        keys = set(() if fitted.wanted.is_paused else self.ledger.progress.owed)
        if self._authors.doubt_a_schedule:
            keys = {key for key in keys if not fitted.is_on(key, Level.SCHEDULE)}
        keys |= {k for key in keys for k in self.device.selectors(key) if state.is_readable(k)}
        return {key: value for key, value in fitted.values.items() if key in keys}

    def _start_what_is_due(self) -> float:
        """Begin to read or to send. Returns when to look again."""
        monitor, due = self._monitor, self._due()
        must_read = monitor.is_reachable and not self._is_fresh
        if self._task or not (must_read or due):
            return inf
        if self._now() < self._retry_at:
            return self._retry_at
        if must_read:
            self._start(self._async_reread())
        elif monitor.is_reachable or (
            due.get(POWER) and monitor.failure and monitor.may_obey(POWER)
        ):
            self._sending = set(due)
            self._start(self._async_try())
        else:
            return inf
        return inf if self._task else -inf  # it may have ended at once

    def _start(self, work: Coroutine[Any, Any, None]) -> None:
        async def run() -> None:
            self._task = task = asyncio.current_task()
            try:
                await work
            finally:
                is_current = self._task is task
                if is_current:
                    self._task, self._sending = None, set()
            if is_current:
                self._reconcile()

        self._entry.async_create_background_task(self._hass, run(), "plan")

    async def _async_reread(self) -> None:
        monitor = self._monitor
        with suppress(MonitorError):
            await monitor.refresh(self._readable)
        if monitor.is_reachable and (monitor.is_asleep or not monitor.has_missed):
            self._came_back()
        else:
            self._retry_at = self._now() + REREAD_SECONDS

    async def _async_try(self) -> None:
        monitor, ledger = self._monitor, self.ledger
        if self._due().get(POWER) is False and self._fitted.is_on(POWER, Level.SCHEDULE):
            await asyncio.sleep(OFF_PAUSE)
        if not (values := self._due()):
            return
        owed = (self._fitted.wanted.wishes[key].claim for key in values)
        act_for(self._events.author(max(owed, key=lambda claim: claim.level)))
        overridden = [key for key in values if self._fitted.is_on(key, Level.OVERRIDE)]
        before = {key: self._changes.usual(key) for key in overridden}
        if was_there := bool(monitor.is_reachable):
            ledger.note_before(before)
        work = monitor.ensure(values, patient=False, urgent=bool(overridden))
        result = await self.coordinator.async_run(work)
        if is_there := was_there or bool(monitor.is_reachable):
            ledger.note_before(before)
        self._account_for(values, result.failed, is_there)

    def _account_for(
        self, values: Mapping[str, Value], failed: Mapping[str, MonitorError], counts: bool
    ) -> None:
        ledger, fitted, progress = self.ledger, self._fitted, self.ledger.progress
        reasons = {}
        for key in progress.owed & values.keys():
            err = failed.get(key)
            if err is None or (isinstance(err, StandbyError) and fitted.power is False):
                ledger.done([key])
                ledger.forget_before([key] * fitted.is_on(key, Level.BEFORE))
                self._changes.expect(key, None if err else values[key])
            elif not isinstance(err, SupersededError):
                reasons[key] = err.reason.to_dict()
                if not isinstance(err, LinkError | BusyError):
                    self._changes.expect(key, self._monitor.state.get(key))
        self.last_reasons = list(reasons.values())
        if not reasons:
            self._success, progress.tries = (self._now(), progress.tries + 1), 0
        elif counts:
            progress.tries += 1
            ledger.give_up(reasons if progress.tries >= TRIES else {})
        # One that has come back meanwhile is not kept waiting.
        is_waited_for = self._is_fresh or not self._monitor.is_reachable
        if is_waited_for and progress.owed & values.keys():
            self._retry_at = self._now() + RETRY_SECONDS

    def _show(self) -> None:
        is_fresh = self._is_fresh and bool(self._monitor.is_reachable)
        standing = standing_of(self._fitted, self.ledger.progress, self._monitor, is_fresh)
        note, entry_id = self._hass.data[storage.KEY].note, self._entry.entry_id
        note(entry_id, storage.PLANNED_OFF, standing.planned_off or None)
        note(entry_id, storage.MAINTENANCE, self._fitted.wanted.is_paused or None)
        self.standing = standing
        self.coordinator.on_polled = self._polled if standing.sent else None
        for listener in tuple(self.listeners):
            listener()

    @callback
    def _unload(self) -> None:
        del controllers(self._hass)[self._entry.entry_id]
        self._stop()

    @callback
    def _stop(self, _: object = None) -> None:
        self._is_stopped = True
        self._monitor.on_command(None)
        self._authors.watch(set())
        self._wake_at(inf)
        if self._task:
            self._task.cancel()
