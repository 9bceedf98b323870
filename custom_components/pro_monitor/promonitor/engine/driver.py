"""What all drivers share: knowing who is there, and trying again."""

import asyncio
import logging
from abc import ABC, abstractmethod
from collections.abc import Awaitable, Callable, Collection, Hashable, Mapping, Sequence
from contextlib import nullcontext
from dataclasses import dataclass
from typing import Any, ClassVar, Generic, NamedTuple, TypeVar

from ..errors import CannotOpenError, InvalidValueError, LinkError, NoAnswerError, WrongMonitorError
from ..link import timing
from ..link.address import Address
from ..link.link import CutShortError, Link
from ..link.request import Dialect, Request
from ..model.features import POWER, Value
from ..model.fields import AbsentError, Slot, UnknownCodeError
from ..model.table import Model, Table, W
from ..model.values import parse_value
from .activity import AT_WORK, Machine
from .power import Power
from .state import State
from .turn import current_turn
from .waiting import Patience
from .waits import Waits

_LOGGER = logging.getLogger(__name__)

F = TypeVar("F")

COMMAND_TRIES = 3
POLL_TRIES = 2


@dataclass(slots=True)
class Target:
    """The monitor that a driver is meant to reach."""

    address: Address
    model: Model
    monitor_id: int = 0
    # Once set, a monitor that reports another is refused.
    serial_number: str | None = None
    # Called before each request. It raises to keep the request from being sent.
    guard: Callable[[], None] | None = None


class TruncatedError(NoAnswerError):
    """Only the start of a request arrived. It is worth one more try, on a new connection."""


class RawExchange(NamedTuple):
    """The two frames of a raw command."""

    sent: bytes
    reply: bytes


def _gate(request: Request[Any]) -> Callable[[], None] | None:
    """Return what must agree before a request goes out: for a write, the command's turn."""
    return turn.before_write if request.writes and (turn := current_turn()) else None


class Driver(ABC, Generic[F, W]):
    """A family's manners."""

    dialect: ClassVar[Dialect[Any]]
    waits: ClassVar[Waits] = Waits()
    # The feature that `ping` reads, if any.
    heartbeat: ClassVar[str | None] = None

    def __init__(self, target: Target, link: Link[F], table: Table[W], state: State) -> None:
        self._target = target
        self._link = link
        self._table = table
        self._features = table.features
        self._wires = table.wires
        self._state = state
        self._now = asyncio.get_running_loop().time
        self.machine = Machine(self.waits, self._now)
        self._patience = Patience(self.machine)
        self._power = Power(self._features, self.machine, state, self.ping)
        # What was wrong with the last device that answered here.
        self._stranger: WrongMonitorError | None = None
        self._greeted_epoch: int | None = None
        self.unknown: set[str] = set()
        # Whether it has each feature that depends on the firmware, once it has been asked.
        self.has: dict[str, bool] = {}
        # Gets the text of each command that other monitors may have heard, and whether it is raw.
        self.on_broadcast: Callable[[str, bool], None] | None = None
        self._closed = False
        self.reported_serial_number: str | None = None

    @property
    def is_collective(self) -> bool:
        """Whether its commands go to a group, or to a whole chain."""
        return False

    @abstractmethod
    async def ping(self, urgent: bool) -> None:
        """Find out what the monitor is doing, and change nothing."""

    @abstractmethod
    async def write(self, values: Mapping[str, Value]) -> None:
        """Send valid values that share a frame, and record the result in the state."""

    @abstractmethod
    async def raw(self, command: str) -> RawExchange:
        """Frame a command, send it once, and return whatever comes back."""

    def sense_of(self, key: str) -> Hashable:
        """Return what readable features that come in one reply have in common."""
        return key

    async def read(self, key: str) -> None:
        """Read a feature, and the others in its reply. Raises BusyError if it is too soon."""
        await self.ping(urgent=False)

    async def read_for_command(self, keys: Sequence[str]) -> None:
        """Read what a command depends on, waiting for the monitor as the command would."""

    def is_hidden(self, key: str) -> bool:
        """Whether a feature can be read only by pressing a key, so only for a command."""
        return False

    def frame_of(self, key: str) -> Hashable:
        """Return what features that can be written in one frame have in common."""
        return key

    def partners(self, key: str, among: Collection[str]) -> list[str]:
        """Return those of some features that travel in this one's frame, whether named or not."""
        return []

    def hear(self, text: str, is_raw: bool) -> None:
        """Note a command that has reached the monitor through its group or chain."""

    def overhear(self, values: Mapping[str, object]) -> None:
        """Note values that have reached the monitor through its group or chain."""
        for key, value in values.items():
            feature = self._features.get(key)
            if feature is None or (self._state.get(POWER) is False and not feature.standby):
                continue
            try:
                self._power.accept(
                    {key: parse_value(feature, value) if feature.takes_value else True}
                )
            except InvalidValueError:  # what a sibling model calls a value may be no value here
                self._state.report({key: None})

    def ready_in(self) -> float:
        """Return the seconds until the next command may be sent."""
        return 0.0

    async def leave(self) -> None:
        """Take leave of the monitor. Nothing is sent afterwards."""
        self._closed = True

    async def _greet(self, urgent: bool) -> None:
        """Do what must come first on a new connection, or after a silence, with `_hail`."""

    def _inspect(self, reply: F | None) -> None:
        """Raise NoAnswerError for a reply which says that the request arrived damaged."""

    async def _hail(self, request: Request[F], urgent: bool) -> F | None:
        """Try a request once, whoever is there."""
        reply = await self._link.exchange(request, urgent, self._link.epoch, _gate(request))
        self._heard(reply)
        return reply

    async def _attempt(self, request: Request[F], urgent: bool) -> F | None:
        """Try a request once, on the connection where the monitor was last greeted."""
        if self._target.guard:
            self._target.guard()
        reply = await self._link.exchange(request, urgent, self._greeted_epoch or 0, _gate(request))
        self._heard(reply)
        return reply

    def _heard(self, reply: F | None) -> None:
        self._inspect(reply)
        if self.machine.is_asleep:
            self._power.woke()
        self.machine.heard()

    async def _exchange(
        self,
        request: Request[F],
        urgent: bool,
        *,
        once: bool = False,
        tries: int | None = None,
        introduce: Callable[[bool], Awaitable[None]] | None = None,
        before: Callable[[], Awaitable[None]] | None = None,
        after: Callable[[], None] | None = None,
    ) -> F | None:
        """Get a request's reply, trying again unless it may be sent only once.

        `introduce` replaces the greeting on a new connection. `before` runs ahead of each try, and
        `after` once a try may have reached the monitor.
        """
        failure: LinkError | None = None
        for attempt in range(tries or (COMMAND_TRIES if urgent else POLL_TRIES)):
            sent = False
            try:
                if not self._is_known:
                    await (introduce or self._be_known)(urgent)
                if before:
                    await before()
                sent = True
                return await self._attempt(request, urgent)
            except NoAnswerError as err:
                sent = sent and err.sent
                is_second = isinstance(failure, TruncatedError) and isinstance(err, TruncatedError)
                failure = err
                if (once and sent) or is_second or isinstance(err, CutShortError):
                    break
            except CannotOpenError as err:
                failure = err
                if not attempt:
                    break
                # We have just hung up, and a bridge may need a moment to notice.
                await asyncio.sleep(timing.QUIET)
            finally:
                if sent and after:
                    after()
        assert failure is not None
        self._lose(failure)
        raise failure

    def _lose(self, failure: LinkError) -> None:
        if not isinstance(failure, CutShortError):
            self._greeted_epoch = None
        self._state.recheck(self._features)
        self._power.recall()
        self.machine.heard_nothing(port_is_open=isinstance(failure, NoAnswerError))

    async def _until_ready(self, key: str) -> None:
        """Ping until the monitor is ready for a command, or the wait reaches its bound."""

        async def is_ready() -> bool:
            await self.ping(urgent=True)
            return self.machine.activity not in AT_WORK

        turn = current_turn()
        async with turn.queue.parked() if turn else nullcontext():
            await self._patience.until(f"take {key}", is_ready)

    async def _only_open(self, urgent: bool) -> None:
        """Stand in for a ping where nobody answers."""
        try:
            await self._be_known(urgent)
        except CannotOpenError as err:
            self._lose(err)
            raise
        self.machine.heard()

    @property
    def _is_known(self) -> bool:
        return self._greeted_epoch == self._link.epoch and self._link.is_open and not self._closed

    async def _be_known(self, urgent: bool) -> None:
        if self._closed:
            raise LinkError("the monitor was closed")
        if not self._is_known:
            await self._link.open(urgent)
            epoch = self._link.epoch
            try:
                await self._greet(urgent)
            except WrongMonitorError as err:
                self._stranger = err
                raise
            self._stranger = None
            self._greeted_epoch = epoch

    def _check_serial_number(self, reported: str | None) -> None:
        expected = self._target.serial_number
        if reported and expected and reported != expected:
            self._greeted_epoch = self.reported_serial_number = None
            self._stranger = WrongMonitorError(
                f"the monitor at {self._target.address} has another serial number",
                serial_number=reported,
            )
            raise self._stranger
        self.reported_serial_number = reported

    def _decode(self, key: str, slot: Slot, data: bytes) -> Value | None:
        try:
            value = slot.get(data)
        except AbsentError:
            return None
        except UnknownCodeError as err:
            self._log_once(key, f"{key} holds {err}, which we do not know")
            return None
        if not self._features[key].allows(value):
            self._log_once(key, f"{key} holds {value}, which is outside its documented range")
            return None
        return value

    def _log_once(self, topic: str, problem: str) -> None:
        if topic not in self.unknown:
            self.unknown.add(topic)
            _LOGGER.warning("%s at %s: %s", self._target.model.name, self._target.address, problem)
