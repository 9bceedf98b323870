"""The Monitor: one monitor, or one group, by feature key."""

import asyncio
from collections.abc import (
    AsyncIterator,
    Awaitable,
    Callable,
    Collection,
    Iterable,
    Mapping,
    MutableSet,
)
from contextlib import AbstractAsyncContextManager, asynccontextmanager
from datetime import datetime
from typing import Any

from . import released
from .catalogue import address_for, get_model, select
from .engine.abilities import Abilities
from .engine.activity import Activity
from .engine.authors import Attribution
from .engine.driver import RawExchange, Target
from .engine.ensure import EnsureResult
from .engine.groups import Membership
from .engine.poller import MOST_POLL_ROUNDS, Poller
from .engine.presence import Presence
from .engine.queries import FailingQuery
from .engine.queue import CommandQueue, Guard
from .engine.state import State
from .engine.writer import Change, Writer
from .errors import CannotOpenError, MonitorError, NoAnswerError, RefusedError, StandbyError
from .link import pool
from .link.address import Address, parse_address
from .link.link import Link
from .model.features import Feature, Value, has_standby, source_of
from .model.places import Place
from .model.table import Model, Wire

__all__ = ["MOST_POLL_ROUNDS", "Change", "Monitor", "connect"]


class Monitor:
    """A monitor at an address. Making one sends nothing; `close` it when done.

    It is the front door to the engine's queue, writer, poller and state.
    """

    def __init__(
        self,
        address: str | Address,
        model: str | Model,
        *,
        monitor_id: int = 0,
        serial_number: str | None = None,
        answers_queries: bool | None = None,
        group_id: int | None = None,
    ) -> None:
        self.model = get_model(model)
        given = parse_address(address) if isinstance(address, str) else address
        self.address = address_for(self.model, given)
        driver, self._table = select(self.model, self.address, monitor_id)
        self.features = self._table.features
        # The feature that chooses what it shows: its input, or its channel.
        self.source = source_of(self.features)
        self.has_standby = has_standby(self.features)
        self.save_action = self._table.save
        self.state = State(self.features, asyncio.get_running_loop().time)
        self.target = Target(
            self.address, self.model, monitor_id, serial_number, None, answers_queries, group_id
        )
        self.link: Link[Any] = pool.acquire(self.address, self.model.line, driver.dialect)
        self._driver = driver(self.target, self.link, self._table, self.state)
        self.machine = self._driver.machine
        self._presence = presence = Presence(self.machine, self.address)
        self.queue = CommandQueue(self._driver.ready_in, self.machine, presence)
        found_out = self._driver.has, self._driver.fitted, self._driver.side
        self._abilities = Abilities(self.model, self._table, self.state, *found_out)
        self._writer = Writer(self._abilities, self._driver, self.state, self.queue, presence)
        self._poller = Poller(self._abilities, self._driver, self.state, self.queue, presence)
        self._membership = Membership(self.target, self.link, self._driver, self.queue, presence)
        self._authors = Attribution(self.features, self.state, self.queue, presence)
        self._closed = False

    @property
    def serial_number(self) -> str | None:
        """The serial number that the monitor itself has reported."""
        return self._driver.reported_serial_number

    @property
    def monitor_id(self) -> int:
        """Its ID on a chain."""
        return self.target.monitor_id

    @property
    def answers_queries(self) -> bool | None:
        """Whether it answers any query, where that is known."""
        return self.target.answers_queries

    def set_group_id(self, group_id: int | None) -> None:
        """Say which SDCP group it is in, so that it follows that group's commands."""
        self.target.group_id = group_id

    def guard_requests(self, guard: Callable[[], None] | None) -> None:
        """Have a function called before each request. It raises to hold the request back."""
        self.target.guard = guard

    def guard_commands(self, guard: Guard | None) -> None:
        """Have a function judge the features and the values of each command, also a group's.

        It raises OverriddenError to refuse one. The commands that are waiting are judged too.
        """
        self.queue.set_guard(guard)

    def switching_seconds(self, on: bool) -> float:
        """Return how long it may be silent after somebody has turned it on, or off."""
        return self.machine.waits.starting if on else self.machine.waits.stopping

    @property
    def activity(self) -> Activity:
        """What the monitor is doing. It is `silent` until it has answered."""
        return self.machine.activity

    @property
    def is_reachable(self) -> bool | None:
        """Whether it is there. None until it has answered, or has missed twice."""
        return self._presence.is_reachable

    @property
    def failure(self) -> MonitorError | None:
        """Why it is not reachable, while it is not."""
        return self._presence.failure

    @property
    def has_missed(self) -> bool:
        """Whether its last poll or command went unanswered, so that it is worth polling soon."""
        return self._presence.misses > 0

    @property
    def is_asleep(self) -> bool:
        """Whether it has been turned off and is silent, which is no outage."""
        return self.machine.is_asleep

    @property
    def may_be_asleep(self) -> bool:
        """Whether it is not reachable, and may only be in standby."""
        is_closed = type(self.failure) is CannotOpenError and self.machine.waits.deep_standby
        return (is_closed or isinstance(self.failure, NoAnswerError)) and self._driver.may_sleep

    @property
    def wake_addresses(self) -> MutableSet[str]:
        """The MAC addresses that wake it. A program may add those that it has kept."""
        return self._driver.wake_addresses

    @property
    def key_failure(self) -> RefusedError | None:
        """Why the features that need the pre-shared key do not work, while they do not."""
        return self._driver.side.failure if self._driver.side else None

    def on_key_failure(self, listener: Callable[[], None] | None) -> None:
        """Call back when the kind of `key_failure` changes."""
        if self._driver.side:
            self._driver.side.on_change = listener

    async def check_key(self) -> None:
        """Raise unless the monitor takes the pre-shared key in its address, if that has one."""
        if self._driver.side:
            await self._driver.side.check()

    def author_of(self, key: str) -> object:
        """Return what `AUTHOR` was for the command that gave a value, or None if no command did."""
        return self._authors.by_key.get(key)

    def reaches(self, other: "Monitor") -> bool:
        """Whether it is a group, or a whole chain, whose commands another monitor hears too."""
        return self._membership.reaches(other._membership)

    def may_obey(self, key: str) -> bool:
        """Whether a command is worth sending: it is reachable, or may take this one in silence."""
        return bool(self.is_reachable) or self.machine.may_obey(key)

    def on_activity(self, listener: Callable[[Activity, Activity], None]) -> Callable[[], None]:
        """Call back with the old and the new activity. Returns a function that stops that."""
        return self.machine.subscribe(listener)

    def on_command(
        self, listener: Callable[[Collection[str], asyncio.Future[Any]], None] | None
    ) -> None:
        """Call back with the features and the outcome of each command, as it is queued."""
        self.queue.on_command = listener

    def on_reachable(self, listener: Callable[[], None]) -> Callable[[], None]:
        """Call back when `is_reachable`, or the kind of `failure`, changes. Returns the same."""
        return self._presence.subscribe(listener)

    @property
    def is_in_use(self) -> bool:
        """Whether somebody has lately changed something at the monitor, so that polls read more."""
        return bool(self._poller.use)

    @property
    def is_unsettled(self) -> bool:
        """Whether a start or a key may be changing values, so that it is worth polling soon."""
        return bool(self._driver.unsettled)

    @property
    def is_collective(self) -> bool:
        """Whether it stands for a group, or for a whole chain."""
        return self._driver.is_collective

    @property
    def only_sends(self) -> bool:
        """Whether nothing comes back on its line, so that nobody knows if a monitor is there."""
        return self._driver.only_sends

    @property
    def poll_within(self) -> float | None:
        """Seconds after which to poll: a busy monitor may be ready, or a connection idle."""
        return self._poller.poll_within

    @property
    def unknown_codes(self) -> frozenset[str]:
        """The features and replies in which the monitor has sent what we do not know."""
        return frozenset(self._driver.unknown)

    @property
    def failing_queries(self) -> list[FailingQuery]:
        """The queries that the monitor does not answer as expected, although it is there."""
        return list(self._driver.queries.failing.values())

    @property
    def only_connects(self) -> bool:
        """Whether it has answered no query, so that we know only that it takes connections."""
        return self._driver.only_connects

    def on_failing_queries(self, listener: Callable[[], None] | None) -> None:
        """Call back when a query begins to fail, fails again, or works again."""
        self._driver.queries.on_change = listener

    def start_afresh(self) -> None:
        """Have the next call check who is there and what it has, and ask failing queries again."""
        self._driver.has.clear()
        self._driver.start_afresh()

    def wire(self, key: str) -> Wire:
        """Return how a feature travels."""
        wire: Wire = self._table.wires[key]
        return wire

    async def close(self) -> None:
        """Fail the commands that still wait, and release the port."""
        if self._closed:
            return
        self._closed = True
        self._membership.end()
        try:
            await self.queue.close()
            await self._driver.leave()
        finally:
            await pool.release(self.link)

    def feature(self, key: str) -> Feature:
        """Return a feature, with the monitor's own range or options where it has given them."""
        return self._abilities.feature(key)

    def supports(self, key: str) -> bool:
        """Whether the monitor has a feature, by its answer or else by its firmware version."""
        return self._abilities.supports(key)

    def lacks(self, key: str) -> bool:
        """Whether it is known not to have a feature."""
        return self._abilities.lacks(key)

    def usable(self, key: str) -> bool:
        """Whether a feature works now, which few do in standby."""
        return self._abilities.usable(key)

    def check(self, values: Mapping[str, object]) -> dict[str, Value]:
        """Return the values in their proper form, or raise. Nothing is sent."""
        return self._abilities.check(values)

    async def refresh(self, keys: Iterable[str] | None = None) -> None:
        """Read these features, or all. With nothing to read, check that the monitor answers."""
        await self._poller.refresh(keys)

    async def poll(self, keys: Iterable[str]) -> None:
        """Check that the monitor answers, and read those of these features that are due."""
        await self._poller.poll(keys)

    async def look(self, keys: Iterable[str]) -> None:
        """Read those of these features that only a key press brings into view."""
        if hidden := [key for key in keys if self._driver.is_hidden(key)]:
            await self.queue.run(lambda: self._driver.read_for_command(hidden), keys=hidden)

    def hold(
        self, purpose: str, *, lets_tally_pass: bool = False
    ) -> AbstractAsyncContextManager[None]:
        """Keep the queue for this task. The purpose, such as "a backup", is for errors."""
        return self.queue.held(purpose, lets_tally_pass=lets_tally_pass)

    async def ensure(
        self,
        values: Mapping[str, object],
        *,
        at: Place = (),
        resend: Collection[str] = (),
        patient: bool = True,
        urgent: bool = False,
    ) -> EnsureResult:
        """Make the monitor so, in one turn: power, the input, its values, and the read-back.

        Only values that do not fit raise. Every other failure is in the result.

        With `at`, a value is written only while the monitor is in that place. The features in
        `resend` are sent even if they are so. Unless it is `patient`, it gives up on a monitor that
        says nothing for some seconds, although that one may only be cooling down. If it is
        `urgent`, it goes before the commands that are waiting.
        """
        return await self._writer.ensure(values, at, resend, patient, urgent)

    async def set(self, key: str, value: object, *, patient: bool = True) -> None:
        """Set a feature. Of several waiting values for one level, only the last is sent."""
        await self._writer.set(key, value, patient)

    async def change(self, key: str, change: Change, *, patient: bool = True) -> None:
        """Set a feature to a function of the value that it has when its turn comes.

        What can be read is read first. Changes that wait together are sent as one, and a change
        that leaves a value as it was read is not sent.
        """
        await self._writer.change(key, change, patient)

    async def step(self, key: str, amount: int) -> None:
        """Change a level by an amount, as far as its range allows."""
        await self.change(key, self.stepping(key, amount))

    def stepping(self, key: str, amount: int, presses: int | None = None) -> Change:
        """Return the change that `step` makes.

        While the level is unknown, the remote's key for it is pressed, if there is one: once for
        each unit of the amount, or `presses` times.
        """
        return self._writer.stepping(key, amount, presses)

    async def apply(self, values: Mapping[str, object]) -> None:
        """Check all the values, then set them in a safe order and in as few frames as possible."""
        await self.apply_if(values, (), lambda: True)

    async def reproduce(self, values: Mapping[str, object], shown: Collection[str] = ()) -> None:
        """Ensure a scene's values, and raise a failure. What standby hides is left out.

        The features in `shown` seem to have their values already, and are sent only if they differ.
        """
        result = await self.ensure(values, resend=values.keys() - shown)
        await result.raise_failure(StandbyError)

    async def press(self, key: str) -> None:
        """Run an action, or press a menu key. It is sent at most once."""
        await self._writer.press(key)

    async def send_raw(self, command: str) -> RawExchange:
        """Frame any command and send it once. Unless it only asks, known values are dropped."""
        return await self.queue.run(lambda: self._driver.raw(command))

    async def set_clock(self, now: datetime) -> None:
        """Set the monitor's clock."""
        values = {
            "clock_year": now.year,
            "clock_date": f"{now:%m-%d}",
            "clock_weekday": self.feature("clock_weekday").options[now.isoweekday() % 7],
            "clock_time": f"{now:%H:%M}",
        }
        await self.apply({k: v for k, v in values.items() if self.feature(k).writable})

    async def apply_if(
        self, values: Mapping[str, object], first: Iterable[str], holds: Callable[[], bool]
    ) -> bool:
        """Read some features, and apply values if a condition then holds. Nothing comes between."""
        return await self._writer.apply_if(values, first, holds)

    def partners(self, key: str, among: Collection[str]) -> list[str]:
        """Return those of some features that travel in this one's frame, whether named or not."""
        return self._writer.partners(key, among)

    def rank(self, key: str, value: object) -> tuple[bool, int]:
        """Return a sort key that puts settings in their safe order."""
        return self._writer.rank(key, value)

    def frames(self, values: Mapping[str, Value]) -> list[dict[str, Value]]:
        """Sort checked values into the frames that `apply` would send."""
        return self._writer.frames(values)

    def on_broadcast(self, listener: Callable[[str, bool], None] | None) -> None:
        """Pass a group's or a chain's commands to a listener, in place of its open members.

        The listener gets each command's text, and whether it is raw.
        """
        self._driver.on_broadcast = listener or self._membership.tell_members

    def hear(self, text: str, is_raw: bool = False) -> None:
        """Note what this model makes of a command that `on_broadcast` has passed on."""
        self._driver.hear(text, is_raw)

    def set_at_once(self, key: str, value: object) -> Awaitable[None] | None:
        """Queue a value now, and return its outcome. Deprecated, as `set` is as quick."""
        released.warn("Monitor.set_at_once", "Monitor.set")
        return self._writer.set(key, value)

    def overhear(self, values: Mapping[str, object]) -> None:
        """Note values that reached this monitor through its group. Deprecated: use `hear`."""
        released.warn("Monitor.overhear", "Monitor.hear")
        self._driver.overhear(values)


@asynccontextmanager
async def connect(
    address: str | Address,
    model: str | Model,
    *,
    monitor_id: int = 0,
    serial_number: str | None = None,
) -> AsyncIterator[Monitor]:
    """Open a monitor's port, and close it afterwards."""
    monitor = Monitor(address, model, monitor_id=monitor_id, serial_number=serial_number)
    try:
        await monitor.link.open()
        yield monitor
    finally:
        await monitor.close()
