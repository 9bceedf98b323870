"""The base of the STX drivers: sending commands, and reading them back."""

import asyncio
from collections.abc import Collection, Hashable, Mapping, Sequence
from contextlib import suppress

from ...engine.activity import Activity
from ...engine.driver import RawExchange
from ...engine.waits import Waits, Work
from ...errors import IncompleteError, MismatchError, RefusedError
from ...link import timing
from ...model.features import Group, Value
from ...model.places import place_of, selectors_of
from ...model.values import parse_hex
from ...reasons import Reason
from . import codec as stx
from .codec import NAK, Frame
from .layout import Packed, Sense, Write, build, frame_label
from .line import ADJUSTING, REMOTE_KEY, Sensed, StxLine, acknowledges, is_reply
from .rows import REMOTE_SWITCH

_REMOTE_ON = build([(REMOTE_SWITCH, True)])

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


class StxDriver(StxLine):
    """Takes remote mode for a command, waits out adjustments, and reads back what it can."""

    waits = WAITS

    def frame_of(self, key: str) -> Hashable:
        """Return the command, where it takes several values."""
        return frame_label(self._write_of(key)) or key

    def partners(self, key: str, among: Collection[str]) -> list[str]:
        """Return the partners, or their stand-ins, that are among these features."""
        if not isinstance(write := self._wires[key].write, Packed):
            return []
        chosen = (p if p in among else write.stand_ins.get(p, p) for p in write.partners)
        return [partner for partner in chosen if partner in among]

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

    def _accept(self, values: Mapping[str, Value]) -> None:
        self._state.accept(values)

    def _write_of(self, key: str) -> Write:
        write = self._wires[key].write
        assert write is not None
        return write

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
        reply = await self._attempt(self._request(stx.encode(_REMOTE_ON), acknowledges), True)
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
        await self._until_ready(key, also=self._is_done_adjusting)
        return await self._send_command(key, frame, once)

    async def _is_done_adjusting(self) -> bool:
        """Where no sense can tell, try the one command that local mode takes too."""
        try:
            if self._may_be_adjusting:
                await self._send_command(REMOTE_KEY, _REMOTE_ON, once=False)
        except RefusedError:
            return False
        return True

    async def _send_command(self, key: str, frame: Frame, once: bool) -> None:
        wire = self._wires[key]
        request = self._request(stx.encode(frame), acknowledges)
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
