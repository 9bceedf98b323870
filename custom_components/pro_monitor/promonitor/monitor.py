"""The Monitor: one monitor, or one group, by feature key."""

import asyncio
from collections.abc import (
    AsyncIterator,
    Awaitable,
    Callable,
    Collection,
    Hashable,
    Iterable,
    Mapping,
)
from contextlib import asynccontextmanager, suppress
from dataclasses import dataclass
from datetime import datetime
from functools import partial
from typing import Any

from . import polling, timing
from .activity import AT_WORK, Activity
from .address import Address, parse_address
from .catalogue import get_model, select
from .commands import CommandQueue
from .driver import RawExchange, Target
from .errors import (
    BusyError,
    CannotOpenError,
    InvalidValueError,
    NoAnswerError,
    RefusedError,
    UnsupportedError,
    suggestion,
)
from .features import Feature, Kind, Pace, Value
from .link import pool
from .link.link import Link
from .state import State
from .table import Model, Wire
from .values import parse_value, shown

# A new input can bring a new picture mode, and that new levels.
MOST_POLL_ROUNDS = 3
# Turning these off ends what the other settings need, so it comes last.
_OFF_LAST = ("power", "remote_control")


# Makes a feature's new value of its present one, which may be unknown. None leaves it alone.
Change = Callable[[Value | None], object]


@dataclass(frozen=True, slots=True)
class _Changes:
    """Changes of one feature that wait together, and are sent as their sum."""

    carry_out: Callable[[tuple[Change, ...]], Any]
    changes: tuple[Change, ...]

    def __call__(self) -> Any:
        return self.carry_out(self.changes)


class Monitor:
    """A monitor at an address. Making one sends nothing; `close` it when done."""

    def __init__(
        self,
        address: str | Address,
        model: str | Model,
        *,
        monitor_id: int = 0,
        serial_number: str | None = None,
    ) -> None:
        self.model = get_model(model)
        self.address = parse_address(address) if isinstance(address, str) else address
        driver, self._table = select(self.model, self.address, monitor_id)
        self._now = asyncio.get_running_loop().time
        self.features = self._table.features
        self.save_action = self._table.save
        self.state = State(self.features, self._now)
        self.target = Target(self.address, self.model, monitor_id, serial_number)
        self.link: Link[Any] = pool.acquire(self.address, self.model.line, driver.dialect)
        self._driver = driver(self.target, self.link, self._table, self.state)
        self.machine = self._driver.machine
        self.machine.subscribe(self._activity_changed)
        self._commands = CommandQueue(
            self._driver.ready_in, driver.waits.passing, self.machine.renew_patience
        )
        self._driver.parked, self._driver.ended = self._commands.parked, self._commands.release
        self._closed = False
        self._use = polling.Use(self._now)
        self._is_back = False
        self.state.on_surprise = self._surprised
        # What comes with the answer to a ping.
        beat, sense_of = driver.heartbeat, self._driver.sense_of
        self._pinged = {k for k in self.features if beat and sense_of(k) == sense_of(beat)}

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
        return bool(self._use)

    @property
    def is_collective(self) -> bool:
        """Whether it stands for a group, or for a whole chain."""
        return self._driver.is_collective

    @property
    def poll_within(self) -> float | None:
        """Seconds after which to poll, while a monitor that is starting or busy may be ready."""
        return timing.BUSY_RETRY if self.activity in AT_WORK and not self.machine.overdue else None

    @property
    def unknown_codes(self) -> frozenset[str]:
        """The features and replies in which the monitor has sent what we do not know."""
        return frozenset(self._driver.unknown)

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
            await self._commands.close()
            await self._driver.leave()
        finally:
            await pool.release(self.link)

    def feature(self, key: str) -> Feature:
        """Return a feature, or say that this model has none such."""
        if (feature := self.features.get(key)) is None:
            elsewhere = key in self.model.features
            why = " over this connection" if elsewhere else suggestion(str(key), self.features)
            raise UnsupportedError(f"the {self.model.name} has no {shown(key)}{why}")
        return feature

    def supports(self, key: str) -> bool:
        """Whether the monitor has a feature, by its answer or else by its firmware version."""
        if (feature := self.features.get(key)) is None:
            return False
        if (needed := feature.since_firmware) is None:
            return True
        return self._driver.has.get(key, float(self.state.get("firmware", 0)) >= float(needed))

    def usable(self, key: str) -> bool:
        """Whether a feature works now, which few do in standby."""
        feature = self.features.get(key)
        if feature is None or (feature.since_firmware and not self.supports(key)):
            return False
        return feature.standby or not self.state.in_standby

    def check(self, values: Mapping[str, object]) -> dict[str, Value]:
        """Return the values in their proper form, or raise. Nothing is sent."""
        checked = {}
        for key, value in values.items():
            feature = self.feature(key)
            if not feature.writable:
                raise UnsupportedError(f"{key} can only be read")
            if not feature.takes_value:
                raise InvalidValueError(f"{key} is pressed, and takes no value")
            checked[key] = parse_value(feature, value)
        return checked

    async def refresh(self, keys: Iterable[str] | None = None) -> None:
        """Read these features, or all. With nothing to read, check that the monitor answers."""
        features = [self.feature(key) for key in (self.features if keys is None else keys)]
        readable = [feature for feature in features if feature.readable]
        if self.state.in_standby:
            readable.insert(0, self.features["power"])
        if not readable:
            with suppress(BusyError):
                await self._driver.ping(urgent=False)
            return
        patience = self.machine.patience(f"report {readable[0].key}")
        while True:
            try:
                if self.activity in AT_WORK:
                    await self._driver.ping(urgent=False)
                if not (readable := await self._read(readable)):
                    return
            except BusyError:
                pass
            except (NoAnswerError, CannotOpenError):
                if not self.machine.is_coming:
                    raise
            await patience.pause()

    async def poll(self, keys: Iterable[str]) -> None:
        """Check that the monitor answers, and read those of these features that are due."""
        wanted = [
            f for key in keys if (f := self.features[key]).readable and key not in self._pinged
        ]
        self._is_back = self.activity is Activity.SILENT
        try:
            await self._driver.ping(urgent=False)
            if not wanted:
                return
            due = polling.due(wanted, self.state, self._now(), self._is_worth_asking)
            if self._use:
                due = polling.due_in_use(wanted, self.state, self._is_worth_asking) + due
            await self._read(due)
            # What has just been read, such as a new input, may have made more due.
            for _ in range(MOST_POLL_ROUNDS):
                if not (
                    more := polling.newly_due(
                        wanted, self.features, self.state, self._is_worth_asking
                    )
                ) or await self._read(more):
                    break
        except BusyError as err:
            if self.machine.overdue:
                patience = self.machine.waits.patience
                raise BusyError(f"for more than {patience:g} s, {err}") from None
        except (NoAnswerError, CannotOpenError):
            if self.activity is Activity.SILENT:
                raise
        finally:
            self._is_back = False

    async def set(self, key: str, value: object) -> None:
        """Set a feature. Of several waiting values for one level, only the last is sent."""
        if sent := self.set_at_once(key, value):
            await sent
            return
        values = self.check({key: value})
        feature = self.features[key]
        write = self._write if feature.since_firmware else self._driver.write
        await self._commands.run(
            partial(write, values), key if feature.kind is Kind.LEVEL else None, values
        )

    def set_at_once(self, key: str, value: object) -> Awaitable[None] | None:
        """Send a lamp's command now, and return its outcome. With None, use `set`."""
        if (
            isinstance(value, bool)
            and not self._commands.is_working
            and self._driver.write_at_once(key, value)
        ):
            return self._commands.hold()
        return None

    async def change(self, key: str, change: Change) -> None:
        """Set a feature to a function of the value that it has when its turn comes.

        What can be read is read first. Changes that wait together are sent as one, and a change
        that leaves a value as it was read is not sent.
        """
        feature = self.feature(key)
        if not feature.writable or not feature.absolute:
            raise UnsupportedError(f"{key} holds no value that can be changed")
        slider = (key, _Changes)
        waiting = self._commands.waiting(slider)
        earlier = waiting.changes if isinstance(waiting, _Changes) else ()
        work = _Changes(partial(self._change, feature), (*earlier, change))
        await self._commands.run(work, slider, (key,))

    async def step(self, key: str, amount: int) -> None:
        """Change a level by an amount, as far as its range allows."""
        await self.change(key, self.stepping(key, amount))

    def stepping(self, key: str, amount: int) -> Change:
        """Return the change that `step` makes."""
        feature = self.feature(key)
        if feature.kind is not Kind.LEVEL:
            raise UnsupportedError(f"{key} is no level")

        def stepped(present: Value | None) -> int:
            if present is None:
                raise RefusedError(f"{key} is not known, so it cannot be stepped; set it first")
            top = int(self.state.get(f"max_{key}", feature.maximum or 0))
            return max(min(int(present) + amount, top), feature.minimum or 0)

        return stepped

    async def apply(self, values: Mapping[str, object]) -> None:
        """Check all the values, then set them in a safe order and in as few frames as possible."""
        await self.apply_if(values, (), lambda: True)

    async def press(self, key: str) -> None:
        """Run an action, or press a menu key. It is sent at most once."""
        if self.feature(key).takes_value:
            raise InvalidValueError(f"{key} is no action or menu key")
        await self._commands.run(lambda: self._write({key: True}))

    async def send_raw(self, command: str) -> RawExchange:
        """Frame any command and send it once. Unless it only asks, known values are dropped."""
        return await self._commands.run(lambda: self._driver.raw(command))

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
        frames = self.frames(self.check(values))

        async def write_all() -> bool:
            await self._driver.read_for_command([k for k in first if self.features[k].readable])
            if is_met := holds():
                for frame in frames:
                    await self._write(frame)
            return is_met

        return await self._commands.run(write_all, keys=values)

    def partners(self, key: str, among: Collection[str]) -> list[str]:
        """Return those of some features that travel in this one's frame, whether named or not."""
        return [each for each in self._driver.partners(key, among) if each != key]

    def rank(self, key: str, value: object) -> tuple[bool, int]:
        """Return a sort key that puts settings in their safe order."""
        return key in _OFF_LAST and not value, self._table.position[key]

    def frames(self, values: Mapping[str, Value]) -> list[dict[str, Value]]:
        """Sort checked values into the frames that `apply` would send."""
        frames: dict[Hashable, dict[str, Value]] = {}
        for key in sorted(values, key=lambda key: self.rank(key, values[key])):
            frames.setdefault(self._driver.frame_of(key), {})[key] = values[key]
        whole: list[dict[str, Value]] = []
        for frame in frames.values():
            frame |= {each: values[each] for key in frame for each in self.partners(key, values)}
            if not any(frame.keys() <= earlier.keys() for earlier in whole):
                whole.append(frame)
        return whole

    def on_broadcast(self, listener: Callable[[str, bool], None] | None) -> None:
        """Have a group, or a chain's ID 00, pass on each command's text and whether it is raw."""
        self._driver.on_broadcast = listener

    def hear(self, text: str, is_raw: bool = False) -> None:
        """Note what this model makes of a command that `on_broadcast` has passed on."""
        self._driver.hear(text, is_raw)

    def overhear(self, values: Mapping[str, object]) -> None:
        """Note values that reached this monitor through its group or through ID 00."""
        for key, value in values.items():
            feature = self.features.get(key)
            if feature is None or (self.state.get("power") is False and not feature.standby):
                continue
            # What a sibling model calls a value may be no value here.
            try:
                self.state.accept(
                    {key: parse_value(feature, value) if feature.takes_value else True}
                )
            except InvalidValueError:
                self.state.report({key: None})

    def _surprised(self, key: str) -> None:
        # A command's own result, or what an outage has changed, is no sign of a person.
        is_explained = self._commands.is_working or self._is_back
        if not is_explained and polling.is_by_hand(self.features[key]):
            self._use.note(key)

    def _activity_changed(self, old: Activity, new: Activity) -> None:
        if old in AT_WORK and new is Activity.READY:  # its work may have changed anything
            self.state.recheck(key for key, f in self.features.items() if f.pace is not Pace.ONCE)

    async def _change(self, feature: Feature, changes: tuple[Change, ...]) -> None:
        key = feature.key
        if feature.readable:
            limit = self.features.keys() & {f"max_{key}"}
            await self._driver.read_for_command([*limit, key])
        value = present = self.state.get(key)
        for change in changes:
            if (changed := change(value)) is not None:
                value = parse_value(feature, changed)
        if value is not None and (value != present or not feature.readable):
            await self._write({key: value})

    def _is_worth_asking(self, key: str) -> bool:
        feature = self.features[key]
        if feature.since_firmware and key not in self._driver.has:
            return feature.standby or not self.state.in_standby
        return self.usable(key)

    async def _read(self, features: Iterable[Feature]) -> list[Feature]:
        """Run each sense once, and return the features that the monitor was too busy for."""
        done = set()
        postponed = []
        for feature in features:
            sense = self._driver.sense_of(feature.key)
            if sense not in done and self._is_worth_asking(feature.key):
                done.add(sense)
                try:
                    await self._driver.read(feature.key)
                except BusyError:
                    postponed.append(feature)
        return postponed

    async def _write(self, values: Mapping[str, Value]) -> None:
        for key in values:
            if needed := self.features[key].since_firmware:
                if key not in self._driver.has:
                    await self._driver.read_for_command([key])
                if not self.supports(key):
                    raise UnsupportedError(f"{key} needs firmware {needed} or later")
        await self._driver.write(values)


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
