"""What each family's driver must do, and the parts of it that all share."""

import logging
from abc import abstractmethod
from collections.abc import Callable, Collection, Hashable, Mapping, Sequence
from contextlib import nullcontext
from typing import Any, ClassVar, Generic, NamedTuple

from ..errors import InvalidValueError, LinkError, NoAnswerError, WrongMonitorError
from ..link.link import CutShortError, Link
from ..link.request import Dialect
from ..model.features import POWER, Feature, Value
from ..model.fields import AbsentError, Slot, UnknownCodeError
from ..model.table import Table, W
from ..model.values import parse_value
from ..reasons import Reason
from .activity import AT_WORK
from .exchanger import COMMAND_TRIES, POLL_TRIES, Exchanger, F, Target, TruncatedError
from .notices import Hearing, Notices
from .power import Power
from .side import SideChannel
from .state import State
from .turn import current_turn
from .waiting import Attempt, Patience
from .waits import Waits

__all__ = ["COMMAND_TRIES", "POLL_TRIES", "Driver", "RawExchange", "Target", "TruncatedError"]

_LOGGER = logging.getLogger(__name__)


class RawExchange(NamedTuple):
    """The two frames of a raw command."""

    sent: bytes
    reply: bytes


class Driver(Exchanger[F], Generic[F, W]):
    """A family's manners."""

    dialect: ClassVar[Dialect[Any]]
    waits: ClassVar[Waits] = Waits()
    # The feature that `ping` reads, if any.
    heartbeat: ClassVar[str | None] = None
    notices: ClassVar[Notices | None] = None

    def __init__(self, target: Target, link: Link[F], table: Table[W], state: State) -> None:
        super().__init__(target, link, state, self.waits)
        self._table = table
        self._features = table.features
        self._wires = table.wires
        self._patience = Patience(self.machine)
        self._power = Power(self._features, self.machine, state, self.ping)
        self.unknown: set[str] = set()
        # Whether it has each feature that not all units have, once it has been asked.
        self.has: dict[str, bool] = {}
        # Optional features, with the range or the options that the monitor has given.
        self.fitted: dict[str, Feature] = {}
        self.side: SideChannel | None = None
        # The MAC addresses that a magic packet would be sent for.
        self.wake_addresses: set[str] = set()
        # Gets the text of each command that other monitors may have heard, and whether it is raw.
        self.on_broadcast: Callable[[str, bool], None] | None = None
        self.reported_serial_number: str | None = None
        self.hearing: Hearing | None = None
        if self.notices:
            self.hearing = Hearing(
                self.notices, self._now, lambda: self._is_known, self._store_values
            )
            link.on_report = self.hearing.hear

    @property
    def is_collective(self) -> bool:
        """Whether its commands go to a group, or to a whole chain."""
        return False

    @property
    def only_sends(self) -> bool:
        """Whether nothing comes back on its line, so that nobody knows if a monitor is there."""
        return False

    @property
    def may_sleep(self) -> bool:
        """Whether its silence may be standby, from which power-on would wake it."""
        return self._power.may_sleep and not self._stranger

    @property
    def unsettled(self) -> Collection[str]:
        """The features that may change in a moment without a notice."""
        return ()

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
        if self.hearing:
            self.hearing.flush()

    def _keys_of(self, sense: Hashable) -> list[str]:
        return [k for k, f in self._features.items() if f.readable and self.sense_of(k) == sense]

    def _heard(self, reply: F | None) -> None:
        self._inspect(reply)
        if self.hearing:
            self.hearing.exchanged_at = self._now()
        if self.machine.is_asleep:
            self._power.woke()
        self.machine.heard()

    def _store_values(self, values: Mapping[str, Value | None]) -> None:
        """Store what the monitor says, but not a power that it is known to be leaving."""
        if not isinstance(on := values.get(POWER), bool) or self.machine.heard_power(on):
            self._state.report(values)

    def _lose(self, failure: LinkError) -> None:
        if not isinstance(failure, CutShortError):
            self.start_afresh()
        self._state.recheck(self._features)
        self._power.recall()
        self.machine.heard_nothing(port_is_open=isinstance(failure, NoAnswerError))

    async def _until_ready(self, key: str, also: Attempt | None = None) -> None:
        """Ping until the monitor is ready for a command, or the wait reaches its bound.

        `also` must succeed too, for a monitor whose answers cannot tell that it is ready.
        """

        async def is_ready() -> bool:
            await self.ping(urgent=True)
            return self.machine.activity not in AT_WORK and (also is None or await also())

        turn = current_turn()
        async with turn.queue.parked() if turn else nullcontext():
            await self._patience.until(Reason("purpose_take", key=key), is_ready)

    def _check_serial_number(self, reported: str | None) -> None:
        expected = self._target.serial_number
        if reported and expected and reported != expected:
            self._greeted_epoch = self.reported_serial_number = None
            self._stranger = WrongMonitorError(
                Reason("other_serial_number", address=self._target.address),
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
