"""Carries out one monitor's plan: now, or when the monitor is back, and only once."""

import asyncio
from collections.abc import Collection
from contextlib import suppress
from copy import deepcopy
from typing import Any

from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN, POWER
from ..coordinator import MonitorCoordinator
from ..promonitor import MonitorError, Value
from ..promonitor.engine.waiting import in_standby
from ..promonitor.reasons import Reason
from ..registry import storage
from .plan import Plan, Status, key_on, value_on

TRIES = 3
RETRY_SECONDS = 20.0
# How long a monitor that should be on may be away before its plan counts as unmet.
AWAY_SECONDS = 120.0

_KEEPERS: HassKey[dict[str, "Keeper"]] = HassKey(f"{DOMAIN}_plans")


def keepers(hass: HomeAssistant) -> dict[str, "Keeper"]:
    """Return the keepers of the loaded monitors, by entry ID."""
    return hass.data.setdefault(_KEEPERS, {})


class Keeper:
    """Its commands take their turn in the queue like anyone's, so what is asked later wins."""

    def __init__(self, coordinator: MonitorCoordinator) -> None:
        self._coordinator = coordinator
        self._monitor = coordinator.monitor
        self.absence = coordinator.absence
        self._entry = entry = coordinator.config_entry
        self._hass = coordinator.hass
        self._storage = self._hass.data[storage.KEY]
        noted = self._storage.noted(entry.entry_id, storage.PLAN)
        self.plan = Plan(**deepcopy(noted)) if noted else Plan.of({})
        self.listeners: set[CALLBACK_TYPE] = set()
        self._task: asyncio.Task[None] | None = None
        self._tried = asyncio.Event()
        # Other callers' commands for the plan's features, which have not ended yet.
        self._others: set[asyncio.Future[Any]] = set()
        self._is_sending = self._was_reachable = self._stays_away = False
        self._away_timer: asyncio.TimerHandle | None = None
        # What the features had when the monitor last said, to tell a change from a mere reading.
        self._had: dict[str, Value] = {}
        keepers(self._hass)[entry.entry_id] = self
        entry.async_on_unload(self._stop)
        entry.async_on_unload(self._hass.bus.async_listen(EVENT_HOMEASSISTANT_STOP, self._halt))
        entry.async_on_unload(coordinator.async_add_listener(self._polled))
        entry.async_on_unload(self._monitor.state.subscribe(self._values_changed))
        self._follow()

    @property
    def status(self) -> Status:
        """How the plan stands."""
        return Status.UNMET if self._stays_away else self.plan.status

    @property
    def causes(self) -> list[dict[str, Any]]:
        """Why the plan is unmet."""
        away = self._coordinator.failure if self._stays_away else None
        return [*([away.to_dict()] if away else []), *self.plan.failed.values()]

    @callback
    def take(self, plan: Plan, pause: float = 0) -> asyncio.Event | None:
        """Replace the plan. Unless the monitor is away, returns what the first try will set."""
        if self._task:
            self._task.cancel()
        self._tried.set()
        self._others.clear()
        self.plan, self._task = plan, None
        self._stays_away = self._is_sending = False
        self._note_values()
        self._tried = asyncio.Event()
        self._stop_away_timer()
        self._changed()  # a plan that is unmet like the last is news all the same
        self._values()
        self._changed()
        self._start(pause)
        return self._tried if self._coordinator.reachable and self._task else None

    def _values(self) -> dict[str, Value]:
        """Return the due values for this monitor, and sort out those that it cannot take."""
        plan, values = self.plan, {}
        for key in tuple(plan.due):
            try:
                value = value_on(self._coordinator, key, plan.wanted[key])
            except MonitorError as err:
                value, plan.failed[key] = None, err.reason.to_dict()
            if value is None:
                plan.due.remove(key)
            else:
                values[key] = value
        return values

    @callback
    def _start(self, pause: float = 0) -> None:
        if self.plan.due and (self._task is None or self._task.done()):
            self._task = self._entry.async_create_background_task(
                self._hass, self._async_keep(self._tried, pause), "plan", eager_start=False
            )

    async def _async_keep(self, tried: asyncio.Event, pause: float) -> None:
        plan, coordinator, tries = self.plan, self._coordinator, 0
        try:
            await asyncio.sleep(pause)
            while plan.due:
                wakes = POWER in plan.due and plan.power and coordinator.is_a_try(POWER)
                if not (coordinator.reachable or wakes):
                    return
                reasons = await self._async_try(self._values())
                tries += 1
                if tries >= TRIES and coordinator.reachable:
                    plan.failed |= {key: reasons[key].to_dict() for key in plan.due}
                    plan.due.clear()
                self._changed()
                tried.set()
                if tries >= TRIES:
                    return
                await asyncio.sleep(RETRY_SECONDS if plan.due else 0)
        finally:
            tried.set()

    async def _async_try(self, values: dict[str, Value]) -> dict[str, Reason]:
        """Send the values, and read them back. Returns the reason for each that is still due."""
        coordinator, plan, state = self._coordinator, self.plan, self._monitor.state
        keys = {key: key_on(coordinator, key) for key in values}
        sent = {keys[key]: value for key, value in values.items()}
        reasons: dict[str, Reason] = {}
        self._is_sending = True
        try:
            for frame in self._monitor.frames(sent):
                reasons |= await self._async_send(frame)
                if not coordinator.reachable or POWER in reasons:
                    first = next(
                        iter(reasons.values()), Reason("no_answer", address=self._monitor.address)
                    )
                    return dict.fromkeys(values, first)
                for key in (key for key in tuple(plan.due) if keys[key] in frame.keys() - reasons):
                    plan.due.remove(key)
                    (plan.confirmed if state.is_readable(keys[key]) else plan.sent).append(key)
        finally:
            if plan is self.plan:
                self._is_sending = False
                self._note_values()
        return {key: reasons[keys[key]] for key in plan.due}

    async def _async_send(self, frame: dict[str, Value]) -> dict[str, Reason]:
        coordinator, monitor, state = self._coordinator, self._monitor, self._monitor.state
        while self._others:
            await asyncio.wait(self._others)
        # Somebody may have changed it while an earlier frame was being sent.
        if not any(key_on(coordinator, key) in frame for key in self.plan.due):
            return {}
        try:
            if frame.get(POWER) and coordinator.is_a_try(POWER):
                await coordinator.async_try(monitor.set(POWER, True))
            else:  # what the monitor reports to be so already is not sent again
                work = monitor.reproduce(frame, shown=frame)
                await coordinator.async_run(coordinator.unless_dead(work), frame)
        except HomeAssistantError as err:
            return dict.fromkeys(frame, Reason.of(err.__cause__ or err))
        if readable := [key for key in frame if state.is_readable(key) and coordinator.reachable]:
            try:
                await monitor.refresh(readable)
            except MonitorError as err:
                if frame.get(POWER) is not False:  # a display may say nothing in standby
                    return dict.fromkeys(frame, err.reason)
        return {
            key: in_standby(key).reason
            if not monitor.usable(key) and state.in_standby
            else Reason("mismatch", key=key, value=value, found=state.get(key, Reason("unknown")))
            for key, value in frame.items()
            if state.get(key) != value and not (self.plan.power is False and key != POWER)
        }

    @callback
    def _commanded(self, keys: Collection[str], outcome: asyncio.Future[Any]) -> None:
        """Let another caller's command stand, if it succeeds."""
        plan = self.plan
        theirs = [key for key in plan.wanted if key_on(self._coordinator, key) in keys]
        if asyncio.current_task() is self._task or not (theirs or POWER in keys):
            return

        def ended(_: object) -> None:
            self._others.discard(outcome)
            if plan is self.plan and not outcome.cancelled() and not outcome.exception():
                self._give_way(theirs)

        self._others.add(outcome)
        outcome.add_done_callback(ended)

    @callback
    def _values_changed(self, keys: set[str]) -> None:
        """Let a change at the monitor stand."""
        plan, state = self.plan, self._monitor.state
        if not plan.wanted or self._is_sending:
            return
        changed = [
            key
            for key in {*plan.wanted, POWER}
            if (own := key_on(self._coordinator, key)) in keys and own in state
            if self._had.get(own, state[own]) != state[own]
        ]
        self._note_values()
        if changed and self._was_reachable:
            self._give_way(changed)

    def _note_values(self) -> None:
        state = self._monitor.state
        keys = (key_on(self._coordinator, key) for key in (*self.plan.wanted, POWER))
        self._had |= {key: state[key] for key in keys if key in state}

    def _give_way(self, keys: list[str]) -> None:
        plan, power = self.plan, self._monitor.state.get(POWER)
        if POWER in keys and power is not plan.power:
            plan.power = None
        if power is False and (POWER in keys or POWER not in plan.due):
            keys = list(plan.wanted)  # nothing else can be set in standby
        for key in keys:
            with suppress(ValueError):
                plan.due.remove(key)
                plan.is_overruled = True
            plan.is_overruled |= plan.failed.pop(key, None) is not None
        self._changed()

    @callback
    def _polled(self) -> None:
        if (is_reachable := self._coordinator.reachable) == self._was_reachable:
            return
        self._was_reachable = is_reachable
        self._had.clear()  # what an outage has changed is nobody's choice
        if is_reachable:
            self._stays_away = False
            self._note_values()
            if self._task and not self._is_sending:
                self._task.cancel()
                self._task = None
            self._start()
        self._changed()

    @callback
    def _follow(self) -> None:
        """Watch for what could end the plan, or leave it unmet."""
        plan = self.plan
        self._monitor.queue.on_command = self._commanded if plan.due or plan.failed else None
        # A monitor that sleeps in standby may just have been turned off at its panel.
        machine = self._monitor.machine
        may_sleep = machine.assumes_power and machine.waits.sleeps
        is_needed = plan.power is not False if plan.due else plan.power and not may_sleep
        if not is_needed or self._coordinator.reachable:
            self._stays_away = False
            self._stop_away_timer()
        elif not (self._away_timer or self._stays_away):
            self._away_timer = self._hass.loop.call_later(AWAY_SECONDS, self._stayed_away)

    @callback
    def _stayed_away(self) -> None:
        self._away_timer, self._stays_away = None, True
        self._changed()

    def _stop_away_timer(self) -> None:
        if self._away_timer:
            self._away_timer.cancel()
            self._away_timer = None

    @callback
    def _changed(self) -> None:
        if self.plan.wanted:
            self._storage.note(self._entry.entry_id, storage.PLAN, self.plan.to_dict())
        self._follow()
        for listener in self.listeners:
            listener()

    @callback
    def _stop(self) -> None:
        del keepers(self._hass)[self._entry.entry_id]
        self._halt()

    @callback
    def _halt(self, _: object = None) -> None:
        self._monitor.queue.on_command = None
        self._tried.set()
        self._stop_away_timer()
