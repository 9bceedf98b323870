"""The Monitor: one monitor, or one group, by feature key."""

import asyncio
from collections.abc import AsyncIterator, Awaitable, Callable, Collection, Iterable, Mapping
from contextlib import AbstractAsyncContextManager, asynccontextmanager
from datetime import datetime
from typing import Any

from . import released
from .catalogue import address_for, get_model, select
from .engine.abilities import Abilities
from .engine.activity import Activity
from .engine.driver import RawExchange, Target
from .engine.poller import MOST_POLL_ROUNDS, Poller
from .engine.queries import FailingQuery
from .engine.queue import CommandQueue
from .engine.state import State
from .engine.writer import Change, Writer
from .link import pool
from .link.address import Address, parse_address
from .link.link import Link
from .model.features import Feature, Value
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
    ) -> None:
        self.model = get_model(model)
        given = parse_address(address) if isinstance(address, str) else address
        self.address = address_for(self.model, given)
        driver, self._table = select(self.model, self.address, monitor_id)
        self.features = self._table.features
        self.save_action = self._table.save
        self.state = State(self.features, asyncio.get_running_loop().time)
        self.target = Target(self.address, self.model, monitor_id, serial_number)
        self.link: Link[Any] = pool.acquire(self.address, self.model.line, driver.dialect)
        self._driver = driver(self.target, self.link, self._table, self.state)
        self.machine = self._driver.machine
        self.queue = CommandQueue(self._driver.ready_in, self.machine)
        self._abilities = Abilities(self.model, self._table, self.state, self._driver.has)
        self._writer = Writer(self._abilities, self._driver, self.state, self.queue)
        self._poller = Poller(self._abilities, self._driver, self.state, self.queue)
        self._closed = False

    @property
    def serial_number(self) -> str | None:
        """The serial number that the monitor itself has reported."""
        return self._driver.reported_serial_number

    @property
    def activity(self) -> Activity:
        """What the monitor is doing. It is `silent` until it has answered."""
        return self.machine.activity

    @property
    def is_in_use(self) -> bool:
        """Whether somebody has lately changed something at the monitor, so that polls read more."""
        return bool(self._poller.use)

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
        try:
            await self.queue.close()
            await self._driver.leave()
        finally:
            await pool.release(self.link)

    def feature(self, key: str) -> Feature:
        """Return a feature, or say that this model has none such."""
        return self._abilities.feature(key)

    def supports(self, key: str) -> bool:
        """Whether the monitor has a feature, by its answer or else by its firmware version."""
        return self._abilities.supports(key)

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

    def hold(self, purpose: str) -> AbstractAsyncContextManager[None]:
        """Keep the queue for this task. The purpose, such as "a backup", is for errors."""
        return self.queue.held(purpose)

    async def set(self, key: str, value: object) -> None:
        """Set a feature. Of several waiting values for one level, only the last is sent."""
        await self._writer.set(key, value)

    async def change(self, key: str, change: Change) -> None:
        """Set a feature to a function of the value that it has when its turn comes.

        What can be read is read first. Changes that wait together are sent as one, and a change
        that leaves a value as it was read is not sent.
        """
        await self._writer.change(key, change)

    async def step(self, key: str, amount: int) -> None:
        """Change a level by an amount, as far as its range allows."""
        await self.change(key, self.stepping(key, amount))

    def stepping(self, key: str, amount: int) -> Change:
        """Return the change that `step` makes."""
        return self._writer.stepping(key, amount)

    async def apply(self, values: Mapping[str, object]) -> None:
        """Check all the values, then set them in a safe order and in as few frames as possible."""
        await self.apply_if(values, (), lambda: True)

    async def reproduce(self, values: Mapping[str, object], shown: Collection[str] = ()) -> None:
        """Apply a scene. A refusal is raised at the end, and what standby hides is left out.

        The features in `shown` seem to have their values already. Those that can be read are read
        in their turn, and sent only if they differ.
        """
        await self._writer.reproduce(values, shown)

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
        """Have a group, or a chain's ID 00, pass on each command's text and whether it is raw."""
        self._driver.on_broadcast = listener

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
