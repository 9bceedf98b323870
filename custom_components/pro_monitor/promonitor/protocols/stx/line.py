"""Asking a monitor in STX: its senses, and what it is doing."""

from collections.abc import Callable, Hashable, Mapping
from dataclasses import replace
from functools import cache, cached_property, partial
from typing import ClassVar

from ...engine.activity import Activity
from ...engine.driver import Driver
from ...engine.queries import Trouble
from ...errors import BusyError, NoAnswerError
from ...link.request import Dialect, Request
from ...model.features import Value
from ...model.fields import Slot
from ...model.table import Table
from ...reasons import Reason
from . import codec as stx
from .codec import ACK, NAK, Frame
from .layout import Sense, StxWire
from .readings import Readings
from .rows import HAS_INPUT, REMOTE_SENSE

REMOTE_KEY = "remote_control"
Sensed = dict[str, Value | None]

ADJUSTING = Reason("with_adjustment")

# Ours, after one manual's "more than ten milliseconds".
AFTER_NAK = 0.015


def is_reply(frame: Frame) -> bool:
    """Tell a reply from the echo of a request. No manual gives a reply's addresses."""
    return frame.command in (ACK, NAK) or frame.command >= stx.FIRST_SENSE + stx.REPLY_OFFSET


def acknowledges(frame: Frame) -> bool:
    """Whether a frame is the reply to a command."""
    return frame.command in (ACK, NAK)


def _answers(sense: Sense, frame: Frame) -> bool:
    return frame.command == sense.command + stx.REPLY_OFFSET and sense.is_echoed(frame.data)


@cache
def sense_bytes(sense: Sense) -> bytes:
    """Return a sense's frame."""
    return stx.encode(Frame(sense.command, sense.data))


@cache
def marker(status: Sense) -> Request[Frame]:
    """Return the marker, with a family's status sense as its spare."""
    spare = Request(sense_bytes(status), partial(_answers, status))
    return Request(sense_bytes(REMOTE_SENSE), partial(_answers, REMOTE_SENSE), marker=spare)


# Both families have this form of the status sense.
INPUT_SENSE = Sense(0x60, bytes((HAS_INPUT,)))
MARKER = marker(INPUT_SENSE)


@cache
def _slots_of(table: Table[StxWire], sense: Sense) -> dict[str, Slot]:
    wires = table.wires.items()
    return {key: wire.sensed for key, wire in wires if wire.sense is sense and wire.sensed}


DIALECT = Dialect(stx.FRAMES, station=lambda frame: 0 if is_reply(frame) else None)
RESTING = replace(DIALECT, rest=lambda frame: AFTER_NAK if frame.command == NAK else 0)


class StxLine(Driver[Frame, StxWire]):
    """The half of the STX drivers that only asks."""

    dialect = DIALECT
    heartbeat = REMOTE_KEY
    # A sense that only this family has. The families reuse each other's codes.
    own_sense: ClassVar[Sense]

    _in_remote = _senses_in_local = False
    # Without the remote sense, a refused status may mean local mode or an adjustment.
    _may_be_adjusting = False
    _last_refusal = b""

    def sense_of(self, key: str) -> Hashable:
        """Return the feature's sense."""
        return self._wires[key].sense

    async def ping(self, urgent: bool) -> None:
        """Ask whether remote mode is on, which a monitor answers unless it is adjusting."""
        machine = self.machine
        sensed = await self._sense(REMOTE_SENSE, urgent)
        self._may_be_adjusting = False
        if not sensed or not self._state.is_readable(REMOTE_KEY):
            await self._ping_by_status(is_refused=sensed is None, urgent=urgent)
            return
        self._report(sensed)
        if machine.activity is not Activity.BUSY:
            return
        # It may answer that much while it adjusts. In local mode, some answer nothing else.
        if self._in_remote and not machine.overdue:
            if (status := await self._sense(self._sense_of("input"), urgent)) is None:
                raise BusyError(Reason("monitor_is", doing=machine.doing))
            self._report(status)
        machine.ready()

    async def _ping_by_status(self, is_refused: bool, urgent: bool) -> None:
        """Do without the remote sense. Remote mode is then taken anew for each command."""
        machine = self.machine
        if (status := await self._sense(self._sense_of("input"), urgent)) is None:
            is_busy = is_refused or (machine.activity is Activity.BUSY and not machine.overdue)
        else:
            is_busy = is_refused and not status and REMOTE_SENSE in self.queries.proven
        if is_busy:
            machine.busy(ADJUSTING)
            raise BusyError(Reason("refuses_all"))
        self._may_be_adjusting = status is None
        if status == {}:
            await self._ping_another_way(REMOTE_SENSE, urgent)
        sensed = await self._sense(REMOTE_SENSE, urgent) if is_refused else {}
        if sensed is None:  # so it was not an adjustment that ended in between
            self._refused(REMOTE_SENSE)
        self._report((sensed or {REMOTE_KEY: None}) | (status or {}))
        machine.ready()

    async def read(self, key: str) -> None:
        """Run the feature's sense."""
        sense = self._sense_of(key)
        if sense is REMOTE_SENSE:
            await self.ping(urgent=False)
            return
        if (sensed := await self._sense(sense, urgent=False)) is None:
            await self.ping(urgent=False)
            # An adjustment may have ended in between.
            sensed = await self._sense(sense, urgent=False)
            if sensed is None and (self._in_remote or self._senses_in_local):
                self._refused(sense)
        self._report(sensed or dict.fromkeys(self._slots(sense)))

    async def _greet(self, urgent: bool) -> None:
        self._in_remote = False

    def _inspect(self, reply: Frame | None) -> None:
        # Every bit but the one for a command error reports trouble on the line.
        if reply and reply.command == NAK and int.from_bytes(reply.data) & ~stx.NAK_COMMAND:
            self._link.distrust()
            raise NoAnswerError(
                f"the monitor received a damaged frame (NAK {reply.data.hex().upper()})", sent=True
            )

    def _report(self, sensed: Sensed) -> None:
        if REMOTE_KEY in sensed:
            self._in_remote = sensed[REMOTE_KEY] is True
            if self._in_remote and self._state.get(REMOTE_KEY) is not True:
                self._state.recheck(self._features)
        self._state.report(sensed)

    def _sense_of(self, key: str) -> Sense:
        sense = self._wires[key].sense
        assert sense is not None
        return sense

    def _slots(self, sense: Sense) -> dict[str, Slot]:
        return _slots_of(self._table, sense)

    def _request(self, data: bytes, accepts: Callable[[Frame], bool]) -> Request[Frame]:
        request = Request(data, accepts, not_before=lambda: self.machine.deaf_until)
        request.marker = marker(self._sense_of("input"))
        request.writes = accepts is acknowledges
        return request

    async def _sense(
        self, sense: Sense, urgent: bool, written: Mapping[str, Value] | None = None
    ) -> Sensed | None:
        """Return a sense's values without storing them: None if refused, and none if it fails."""
        request = self._sense_request(sense)
        if (reply := await self._query(sense, request, urgent)) is None:
            return {}
        if reply.command == NAK:
            self._last_refusal = self._link.trace.last_reply
            return None
        last = self._last_sensed.get(sense)
        if last is None or last[0] != reply.data or written:
            sensed = self._decode_reply(sense, reply, written or {})
            last = self._last_sensed[sense] = reply.data, sensed
        if last[1]:
            self.queries.answered(sense)
            is_local = self._state.get(REMOTE_KEY) is False and not self._in_remote
            self._senses_in_local |= is_local and sense is not REMOTE_SENSE
        else:
            self.queries.failed(
                sense, Trouble.UNEXPECTED, request.data, stx.encode(reply), is_costly=False
            )
        return dict(last[1])

    def _sense_request(self, sense: Sense) -> Request[Frame]:
        return self._request(
            sense_bytes(sense), lambda frame: frame.command == NAK or _answers(sense, frame)
        )

    def _other_queries(self) -> Mapping[Hashable, Request[Frame]]:
        senses = (REMOTE_SENSE, self._sense_of("input"), self.own_sense)
        return {sense: self._sense_request(sense) for sense in senses}

    def _refused(self, sense: Sense) -> None:
        """Note a refusal that nothing explains. Some senses have times when they are refused."""
        if sense is REMOTE_SENSE or sense not in self.queries.proven:
            request, reply = sense_bytes(sense), self._last_refusal
            self.queries.failed(sense, Trouble.REFUSED, request, reply, is_costly=False)

    @cached_property
    def _last_sensed(self) -> dict[Sense, tuple[bytes, Sensed]]:
        """Each sense's last reply with its values, since most polls bring the same bytes."""
        return {}

    @cached_property
    def _readings(self) -> dict[Sense, Readings]:
        return {}

    def _decode_reply(self, sense: Sense, reply: Frame, written: Mapping[str, Value]) -> Sensed:
        slots = self._slots(sense)
        if not (readings := sense.readings(reply.data)):
            name = f"{reply.command:02X}"
            self._log_once(name, f"reply {name} has an unexpected form: {reply.data.hex(' ')}")
            return {}
        possible = self._readings.setdefault(sense, Readings(slots)).possible(readings, written)
        sensed: Sensed = {}
        for key, slot in slots.items():
            values = {self._decode(key, slot, data) for data in possible}
            sensed[key] = values.pop() if len(values) == 1 else None
        return sensed
