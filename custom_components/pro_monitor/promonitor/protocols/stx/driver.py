"""The base of the STX drivers."""

import asyncio
from collections.abc import Callable, Collection, Hashable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache, cached_property, partial
from typing import ClassVar

from ...engine.activity import Activity
from ...engine.driver import Driver, RawExchange
from ...engine.queries import Trouble
from ...engine.waits import Waits, Work
from ...errors import BusyError, IncompleteError, MismatchError, NoAnswerError, RefusedError
from ...link import timing
from ...link.request import Dialect, Request
from ...model.features import Group, Value
from ...model.fields import Slot
from ...model.places import place_of, selectors_of
from ...model.table import Table
from ...model.values import parse_hex
from ...reasons import Reason
from . import codec as stx
from .codec import ACK, NAK, Frame
from .layout import Packed, Sense, StxWire, Write, build, frame_label
from .readings import Readings
from .rows import HAS_INPUT, REMOTE_SENSE, REMOTE_SWITCH

REMOTE_KEY = "remote_control"
Sensed = dict[str, Value | None]

_REMOTE_ON = build([(REMOTE_SWITCH, True)])
ADJUSTING = Reason("with_adjustment")

# The manuals do not say whether the ACK comes before or after the work, nor how long that takes.
ADJUSTMENT = Work(answer=timing.ADJUSTMENT, busy=timing.ADJUSTMENT)
STORING = Work(answer=8.0)
WAITS = Waits(
    usual=Work(answer=3.0),
    commands={
        **dict.fromkeys((REMOTE_KEY, "tally"), Work()),
        **dict.fromkeys(("apa", "auto_chroma_adjust"), ADJUSTMENT),
        "input": Work(answer=6.0),
    },
)
# Ours, after one manual's "more than ten milliseconds".
AFTER_NAK = 0.015


def is_reply(frame: Frame) -> bool:
    """Tell a reply from the echo of a request. No manual gives a reply's addresses."""
    return frame.command in (ACK, NAK) or frame.command >= stx.FIRST_SENSE + stx.REPLY_OFFSET


def _acknowledges(frame: Frame) -> bool:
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


class StxDriver(Driver[Frame, StxWire]):
    """Takes remote mode for a command, waits out adjustments, and reads back what it can."""

    dialect = DIALECT
    waits = WAITS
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

    def frame_of(self, key: str) -> Hashable:
        """Return the command, where it takes several values."""
        return frame_label(self._write_of(key)) or key

    def partners(self, key: str, among: Collection[str]) -> list[str]:
        """Return the partners, or their stand-ins, that are among these features."""
        if not isinstance(write := self._wires[key].write, Packed):
            return []
        chosen = (p if p in among else write.stand_ins.get(p, p) for p in write.partners)
        return [partner for partner in chosen if partner in among]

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
            await self._show_life(REMOTE_SENSE, urgent)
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

    async def read_for_command(self, keys: Sequence[str]) -> None:
        """Run the features' senses, in remote mode if they need it."""
        for key in keys:
            sense = self._sense_of(key)
            sensed = await self._sense_for_command(key, sense)
            self._report(sensed or dict.fromkeys(self._slots(sense)))

    async def write(self, values: Mapping[str, Value]) -> None:
        """Send one frame."""
        key = next(iter(values))
        wire = self._wires[key]
        values = await self._with_partners(values)
        frame = build([(self._write_of(each), value) for each, value in values.items()])
        await self._command(key, frame, once=not self._features[key].absolute)
        if wire.slow:
            await asyncio.sleep(self.machine.deaf_until - self._now())
        elif self.waits.of(key).busy:
            self.machine.busy(ADJUSTING)
        if wire.disables and not values[key]:
            await self._confirm_disabled(key, wire.disables)
        if wire.sense:
            await self._read_back(wire.sense, values)
        else:
            self._accept(values)

    async def raw(self, command: str) -> RawExchange:
        """Send a command block, given in hex."""
        block = parse_hex(command)
        frame = Frame(block[0], block[1:])
        is_query = frame.command >= stx.FIRST_SENSE
        request = self._request(stx.encode(frame), is_reply)
        request.timeout = timing.REPLY if is_query else ADJUSTMENT.answer
        request.writes = True
        await self._until_ready("the command")
        before = None if is_query else self._take_remote
        reply = await self._exchange(request, True, once=True, before=before)
        assert reply is not None
        if not is_query and reply.command != NAK:
            self._in_remote = False
            self._state.forget(Group.EVERYTHING)
        return RawExchange(request.data, stx.encode(reply))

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

    def _accept(self, values: Mapping[str, Value]) -> None:
        self._state.accept(values)

    def _write_of(self, key: str) -> Write:
        write = self._wires[key].write
        assert write is not None
        return write

    def _sense_of(self, key: str) -> Sense:
        sense = self._wires[key].sense
        assert sense is not None
        return sense

    def _slots(self, sense: Sense) -> dict[str, Slot]:
        return _slots_of(self._table, sense)

    def _request(self, data: bytes, accepts: Callable[[Frame], bool]) -> Request[Frame]:
        request = Request(data, accepts, not_before=lambda: self.machine.deaf_until)
        request.marker = marker(self._sense_of("input"))
        request.writes = accepts is _acknowledges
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

    def _witnesses(self) -> Mapping[Hashable, Request[Frame]]:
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

    async def _with_partners(self, values: Mapping[str, Value]) -> dict[str, Value]:
        """Add what must travel in the same frame, as it is now."""
        key, full = next(iter(values)), dict(values)
        writes = [write for write in map(self._write_of, values) if isinstance(write, Packed)]
        stand_ins = {p: w.stand_ins.get(p, p) for w in writes for p in w.partners}
        needed = [p for p, other in stand_ins.items() if p not in values and other not in values]
        # What is remembered for an input holds only if the monitor is still on it.
        sources = (
            *needed,
            *selectors_of([*stand_ins, *values] if stand_ins else [], self._features),
        )
        fresh: Sensed = {}
        for sense in dict.fromkeys(filter(None, (self._wires[each].sense for each in sources))):
            sensed = await self._sense_for_command(key, sense)
            self._report(sensed or dict.fromkeys(self._slots(sense)))
            fresh |= sensed or {}
        unknown = []
        for partner in needed:
            stand_in = self._state.get(stand_ins[partner])
            is_replaced = stand_in is False or partner not in self._state
            sent = stand_ins[partner] if is_replaced else partner
            if sent in self._state and place_of(sent, self._features, self._state) is not None:
                full[sent] = self._state[sent]
            elif partner not in fresh or partner in self.unknown:  # else the monitor has none
                unknown.append(partner)
        if unknown:
            raise IncompleteError.of(key, unknown)
        return full

    async def _sense_for_command(self, key: str, sense: Sense) -> Sensed | None:
        if (sensed := await self._sense(sense, urgent=True)) is not None:
            return sensed
        await self._until_ready(key)
        if not self._in_remote:  # some monitors refuse senses in local mode
            await self._command(REMOTE_KEY, _REMOTE_ON, once=False)
        if (sensed := await self._sense(sense, urgent=True)) is None:
            self._refused(sense)
        return sensed

    async def _take_remote(self) -> None:
        if self._in_remote:
            return
        reply = await self._attempt(self._request(stx.encode(_REMOTE_ON), _acknowledges), True)
        if reply is None or reply.command == NAK:
            raise RefusedError(Reason("remote_refused"))
        self._in_remote = True
        if self._state.get(REMOTE_KEY) is not True:
            self._state.recheck(self._features)
        self._state.accept({REMOTE_KEY: True})

    async def _command(self, key: str, frame: Frame, once: bool) -> None:
        if not once and self.machine.activity is not Activity.BUSY:
            with suppress(RefusedError):
                return await self._send_command(key, frame, once)
        # The monitor may be adjusting, or may have gone back to local mode.
        await self._until_ready(key)
        if self._may_be_adjusting:
            await self._switch_remote_patiently(frame if key == REMOTE_KEY else _REMOTE_ON)
            if key == REMOTE_KEY:
                return None
        return await self._send_command(key, frame, once)

    async def _switch_remote_patiently(self, frame: Frame) -> None:
        """Repeat the one command that local mode takes, until no adjustment is in its way."""

        async def is_taken() -> bool:
            with suppress(RefusedError):
                await self._send_command(REMOTE_KEY, frame, once=False)
                return True
            return False

        if not await self._patience.tries(is_taken):
            raise RefusedError(Reason("remote_refused"))

    async def _send_command(self, key: str, frame: Frame, once: bool) -> None:
        wire = self._wires[key]
        request = self._request(stx.encode(frame), _acknowledges)
        work = self.waits.of(key)
        request.timeout = work.answer
        before = None if key == REMOTE_KEY else self._take_remote
        began = self._now()
        reply = await self._exchange(request, True, once=once, before=before)
        if reply is None or reply.command == NAK:
            code = reply.data.hex().upper() if reply else ""
            if wire.adjusts:
                raise RefusedError(Reason("needs_signal", key=key, nak=code))
            raise RefusedError(Reason("not_now", key=key, nak=code))
        if wire.slow and self._now() < began + work.busy:
            self.machine.deaf(Reason("with_nv_ram"), work.busy)

    async def _read_back(self, sense: Sense, values: Mapping[str, Value]) -> None:
        self._state.recheck(values)
        sensed = await self._sense(sense, urgent=True, written=values) or {}
        # A reply that leaves a value open neither confirms nor contradicts it.
        sensed = {
            k: v for k, v in sensed.items() if v is not None or k in self.unknown or k not in values
        }
        wrong = {key: sensed[key] for key in values if sensed.get(key, values[key]) != values[key]}
        self._accept({key: value for key, value in values.items() if key not in wrong})
        self._report(sensed)
        for key, found in wrong.items():
            has = Reason("unknown_code") if found is None else found
            reason = Reason("mismatch", key=key, value=values[key], found=has)
            raise MismatchError(reason.with_hint(Reason("input_enabled") if key == "input" else ""))

    async def _confirm_disabled(self, key: str, option: str) -> None:
        """Disabling the input on screen selects the next. With none left, it is ignored."""
        self._report(sensed := await self._sense(self._sense_of("input"), urgent=True) or {})
        if sensed.get("input") == option:
            raise MismatchError(Reason("last_input", key=key))
