"""Speaks as a BKM-10R. Nothing is acknowledged, and on some cables nothing ever comes back."""

import asyncio
from collections.abc import AsyncIterator, Hashable, Mapping, Sequence
from contextlib import asynccontextmanager, suppress
from math import inf

from ...engine.driver import Driver, RawExchange, Target
from ...engine.queries import Trouble
from ...engine.state import State
from ...engine.turn import finishing
from ...engine.waiting import repeat
from ...errors import BusyError, InvalidValueError, LinkError, MismatchError, RefusedError
from ...link.link import Link
from ...link.request import Dialect, Request
from ...model.features import Group, Value
from ...model.table import Table
from ...model.values import parse_hex
from ...protocols.declaration import Detection, Search
from ...protocols.keypad import digits_of
from ...reasons import Reason
from .codec import DATA, MESSAGES, REPORT, SIZE, START_UP
from .lamps import LAMPS, Lamps
from .table import DIGITS, SHIFT, Key, Knob

# The pauses of a clone: after a key, after MENU or POWER, and after a knob.
AFTER_KEY, AFTER_SLOW_KEY, AFTER_KNOB = 0.025, 0.5, 0.1
# The monitor's manual asks for this.
BETWEEN_DEGAUSSES = 300.0
# Ours: how long a report, and a lamp after its key, may take.
REPORT_SECONDS, LAMP_SECONDS = 0.8, 2.0
MISSED_REPORTS = 2
# Names the request for the lamps, where it fails and the lamps come in another way.
REPORT_AGAIN = "report again"


class ControlUnitDriver(Driver[bytes, Key | Knob]):
    """A key with a lamp toggles, so it is pressed only when the lamp is known to differ."""

    dialect = Dialect(MESSAGES)
    heartbeat = "shift"

    _needs_start_up = False

    def __init__(self, target: Target, link: Link[bytes], table: Table[Key | Knob], state: State) -> None:
        super().__init__(target, link, table, state)
        self._lamps = Lamps(self._report, self._log_once)
        self._asked_at = self._degaussed_at = -inf
        self._missed = 0
        # How many requests for the lamps it has answered, and the connection that brought lamps.
        self._answered = self._heard_on = 0
        self._answering: asyncio.Task[None] | None = None
        link.on_report = self._hear

    def sense_of(self, key: str) -> Hashable:
        """Return the one report, for what has a lamp."""
        return REPORT if key in LAMPS else key

    async def leave(self) -> None:
        """Stop listening."""
        await super().leave()
        self._link.on_report = None
        self._lamps.stop()
        if self._answering and self._answering.cancel():
            await asyncio.wait([self._answering])

    @property
    def only_sends(self) -> bool:
        """Whether no lamp has ever been reported."""
        return not self._heard_on

    async def ping(self, urgent: bool) -> None:
        """Ask for the lamps. Silence is no fault: the cable may only send, or the monitor be off."""
        await self._ask(urgent)

    def is_hidden(self, key: str) -> bool:
        """Whether its lamp shows only once SHIFT has been pressed."""
        wanted = LAMPS[key].shifted if key in LAMPS else None
        return wanted is not None and self._state.get("shift", wanted) != wanted

    async def read_for_command(self, keys: Sequence[str]) -> None:
        """Ask for the lamps, and press SHIFT for those of the other layer."""
        if keys and await self._lamps_for_command() and (hidden := next(filter(self.is_hidden, keys), None)):
            async with self._layer(LAMPS[hidden].shifted):
                pass

    async def write(self, values: Mapping[str, Value]) -> None:
        """Press keys, or turn a knob. Nothing is ever sent twice."""
        ((key, value),) = values.items()
        wire = self._wires[key]
        if key in LAMPS:
            await self._set_lamp(key, LAMPS[key], value)
            return
        if key == "channel":
            self._state.forget(Group.INPUT)  # some of its digits may be all that arrives
            first, *others = (DIGITS[digit].message() for digit in digits_of(value))
            await self._send(first, AFTER_KEY)
            with finishing():  # half a number would spoil the next
                for message in others:
                    await self._send(message, AFTER_KEY)
        elif isinstance(wire, Knob):
            await self._turn(key.removesuffix("_step"), wire, value)
        else:
            if key == "degauss" and (left := self._degaussed_at + BETWEEN_DEGAUSSES - self._now()) > 0:
                raise BusyError(Reason("degauss_too_soon", seconds=f"{left:.0f}"))
            await self._send(wire.message(), AFTER_SLOW_KEY if key in ("power", "menu") else AFTER_KEY)
            if key == "power" and not self._answers_again:  # nothing else would tell that they are stale
                self._lamps.forget()
            self._degaussed_at = self._now() if key == "degauss" else self._degaussed_at
        self._state.accept(values)

    async def raw(self, command: str) -> RawExchange:
        """Send whole messages, given in hex."""
        data = parse_hex(command)
        if len(data) % SIZE or data[0] == DATA:
            raise InvalidValueError("give messages of three bytes, with a bank first, as in 49 53 57 44 02 10")
        await self._send(data, AFTER_SLOW_KEY)
        if data != REPORT:
            self._state.forget(Group.EVERYTHING)
        return RawExchange(data, b"")

    def _report(self, lamps: dict[str, Value | None]) -> None:
        """Store lamps. Those of the other layer that are not known have been asked for in vain."""
        self._state.report({key: None for key in LAMPS if key not in self._state} | lamps)

    def _hear(self, message: bytes) -> None:
        self._lamps.hear(message)
        self._heard_on = self._link.epoch
        # Answering one that follows our own would start a loop.
        if message == REPORT and self._now() > self._asked_at + LAMP_SECONDS:
            self._asked_at = self._now()
            self._answering = asyncio.create_task(self._answer())

    async def _answer(self) -> None:
        with suppress(LinkError, BusyError):
            await self._send(REPORT, 0)

    async def _send(self, data: bytes, pause: float, urgent: bool = True) -> None:
        await self._exchange(Request(data, None, linger=pause, writes=data != REPORT), urgent, once=True, after=self._lamps.expect_echo)

    async def _request_lamps(self, request: bytes, urgent: bool) -> bool:
        self._asked_at = inf
        try:
            await self._send(request, 0, urgent)
        finally:
            self._asked_at = self._now()
        return await self._lamps.wait(REPORT_SECONDS)

    async def _ask(self, urgent: bool) -> bool:
        """Ask for the lamps, and return whether they have come."""
        if not self.queries.may_ask(REPORT_AGAIN):
            await self._only_open(urgent)
            is_answered = False
        elif is_answered := await self._request_lamps(REPORT, urgent):
            self._answered += 1
            self.queries.answered(REPORT_AGAIN)
        self._missed = 0 if is_answered else self._missed + 1
        is_stale = self._heard_on != self._link.epoch
        if self._missed >= MISSED_REPORTS and (self._answers_again or is_stale):
            self._lamps.forget()
        elif self._missed >= MISSED_REPORTS and "shift" in self._state and self.queries.may_ask(REPORT_AGAIN):
            self.queries.failed(REPORT_AGAIN, Trouble.SILENT, REPORT, b"", is_costly=True)
        return is_answered

    @property
    def _answers_again(self) -> bool:
        """Whether silence means anything. Some monitors report once, and then only changes."""
        return self._answered > 1

    async def _lamps_for_command(self) -> bool:
        """Get the lamps in whatever way the monitor gives them, and return whether they are known."""
        if await self._ask(True):
            return True
        if self._answers_again:
            return await self._ask(True)
        if self._needs_start_up or "shift" not in self._state:
            self._needs_start_up = await self._request_lamps(START_UP, True)
        return "shift" in self._state

    async def _turn(self, level: str, knob: Knob, ticks: Value) -> None:
        if self._state.get(f"manual_{level}") is False:
            raise RefusedError(Reason("knob_is_off", level=level))
        if ticks:
            await self._send(knob.message(ticks), AFTER_KNOB)

    async def _set_lamp(self, key: str, wire: Key, value: Value) -> None:
        if not await self._lamps_for_command() or "shift" not in self._state:
            plain = next(name for name, each in LAMPS.items() if (each.group, each.mask) == (wire.group, wire.mask))
            keys = f"key_shift and key_{plain}" if wire.shifted else f"key_{plain}"
            raise RefusedError(Reason("no_lamp", key=key, keys=keys))
        async with self._layer(wire.shifted):
            await self._bring(key, wire, value)

    @asynccontextmanager
    async def _layer(self, shifted: bool | None) -> AsyncIterator[None]:
        """Show a layer of the lamps for a while. With None, either will do."""
        before = self._state["shift"]
        try:
            if shifted not in (None, before):
                await self._bring("shift", SHIFT, bool(shifted))
                await self._lamps_for_command()  # a lamp that has not followed yet is the other layer's
            yield
        finally:
            if shifted is not None and not self._closed and self._state.get("shift", before) != before:
                with finishing():
                    await self._bring("shift", SHIFT, before)

    async def _bring(self, key: str, wire: Key, value: Value) -> None:
        """Press a key once if its lamp differs, and wait for the lamp."""
        if self._state.get(key) == value:
            return
        if key not in self._state:
            raise RefusedError(Reason("lamp_not_reported", key=key))
        await self._send(wire.message(), AFTER_KEY)

        async def has_followed() -> bool:
            if self._state.get(key) != value and not await self._lamps.wait(REPORT_SECONDS):
                await self._lamps_for_command()
            return self._state.get(key) == value

        if not await repeat(has_followed, LAMP_SECONDS, pause=0):
            raise MismatchError(Reason("ignored", key=key))


async def probe(search: Search) -> Detection | None:
    """Ask for the lamps. One that the user has named is taken on trust, as its cable may only send."""
    if search.wanted:
        return await search.greet(search.models())
    async with search.asking() as ask:
        await ask(Request(REPORT, lambda message: message[0] == DATA))
    return Detection(search.models())
