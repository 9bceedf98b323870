"""The driver for a BRAVIA's RS-232 port."""

import asyncio
from collections.abc import AsyncIterator, Hashable, Mapping, Sequence
from contextlib import asynccontextmanager, suppress
from functools import partial
from math import inf

from ...engine.activity import AT_WORK, OFF, Activity
from ...engine.driver import POLL_TRIES, Driver, RawExchange, Target
from ...engine.queries import Trouble
from ...engine.state import State
from ...engine.waiting import in_standby
from ...engine.waits import Waits, Work
from ...errors import BusyError, CannotOpenError, InvalidValueError, MismatchError, NoAnswerError, RefusedError, WrongMonitorError
from ...link.link import CutShortError, Link
from ...link.request import Dialect, Request
from ...model.features import POWER, Group, Value
from ...model.table import Table
from ...model.values import parse_hex
from ...protocols.sony8c import codec as sony8c
from ...protocols.sony8c.codec import CONTROL, ENQUIRY, Answer, Packet, Status
from ...protocols.sony8c.layout import Function, Register
from ...reasons import Reason
from .table import MODEL_NAME, NAME_PIECES, STANDBY_ENABLE

# Sony's: between two requests, and after power-on.
GAP, START_SECONDS = 0.5, 20.0
# After some 10 s of quiet a set may lose a frame. A second that follows within 400 ms works.
DOZES_AFTER, NUDGE_SECONDS = 8.0, 0.3
# A lost frame may be answered with "not parsed" after 550 ms.
SHORT_WAIT = 0.7
# What only the GXD and FWD displays answer: their model code, and their inputs. On those, the
# function that is standby enable here selects the input.
OTHER_DISPLAYS = (Register(0x30, 0x00), Register(0x30, 0x30))
POWER_STATE, INPUT_STATE = Register(0, 0x00), Register(0, 0x02, bytes(2))
_REASONS = {
    Status.LIMIT_OVER: Reason("over_limit"),
    Status.LIMIT_UNDER: Reason("under_limit"),
    Status.CANCELED: Reason("not_in_this_mode"),
}


def enquiry(register: Register) -> Request[Answer]:
    """Return a request that takes whatever is answered."""
    return Request(sony8c.encode(register.enquiry), lambda _: True, SHORT_WAIT)


def _fits(register: Register, data: bytes) -> bool:
    """Whether data can be a register's."""
    if register in NAME_PIECES:
        return all(not each or 32 <= each < 127 for each in data)
    if register == POWER_STATE:
        return data in (b"\x00", b"\x01")
    return register.fits(data)


def _marker(register: Register, spare: Request[Answer] | None = None) -> Request[Answer]:
    def accepts(answer: Answer) -> bool:  # the tuner, input type 01, looks like the volume's answer
        return _fits(register, answer.data) and (register != INPUT_STATE or answer.data[0] != 1)

    return Request(sony8c.encode(register.enquiry), accepts, marker=spare)


_MARKER = _marker(POWER_STATE, spare=_marker(INPUT_STATE))


class SerialDriver(Driver[Answer, Function]):
    """Reads power, input, volume and mute. Everything else is assumed."""

    dialect = Dialect(sony8c.ANSWERS, rest=lambda _: GAP)
    heartbeat = POWER
    waits = Waits(usual=Work(answer=3.0), patience=START_SECONDS + 15, starting=START_SECONDS, stopping=5.0, sleeps=True)

    def __init__(self, target: Target, link: Link[Answer], table: Table[Function], state: State) -> None:
        super().__init__(target, link, table, state)
        # The first request gets no nudge, as nobody knows yet which enquiries are answered.
        self._ended_at, self._failed_at = self._now(), -inf
        self._nudges = [POWER_STATE, INPUT_STATE]
        self._nudged_at = -inf

    def sense_of(self, key: str) -> Hashable:
        """Return the feature's register."""
        return self._wires[key].register

    def ready_in(self) -> float:
        """Return what is left of the gap."""
        return self.machine.heard_at + GAP - self._now()

    async def leave(self) -> None:
        """Let the gap pass, for whoever opens the port next."""
        await super().leave()
        await asyncio.sleep(self.ready_in())

    @property
    def _is_starting(self) -> bool:
        return self.machine.activity is Activity.STARTING and self.machine.is_switching

    async def ping(self, urgent: bool) -> None:
        """Ask for the power. A display that is starting is sent nothing."""
        if not self._is_starting:
            await self._ask_power(urgent)
        if self.machine.activity in AT_WORK and not self._is_starting:
            self.machine.ready()

    async def read(self, key: str) -> None:
        """Enquire after a feature."""
        if key == POWER:
            await self.ping(urgent=False)
        elif self._is_starting:
            raise BusyError(Reason("display_is", doing=self.machine.doing))
        else:
            await self._read(key, urgent=False)

    async def read_for_command(self, keys: Sequence[str]) -> None:
        """Enquire once the display is ready. One that is silent keeps its last known power."""
        for key in keys:
            if key == POWER:
                with suppress(NoAnswerError, CannotOpenError):
                    await self.ping(urgent=True)
            else:
                await self._when_on(key)
                await self._read(key, urgent=True)

    async def write(self, values: Mapping[str, Value]) -> None:
        """Send one control."""
        ((key, value),) = values.items()
        if key == POWER:
            await self._switch(bool(value))
            return
        await self._when_on(key)
        await self._insist(key, value)
        self._state.accept(values)
        if key in ("input", "key_home"):  # some sets accept an input that they lack
            await self._read("input", urgent=True)
        if key == "input" and (found := self._state.get(key, value)) != value:
            raise MismatchError(Reason("mismatch", key=key, value=value, found=found))

    async def raw(self, command: str) -> RawExchange:
        """Send `8C 00 function data...` or `83 00 function`, in hex."""
        block = parse_hex(command)
        is_control = block[0] == CONTROL and len(block) > 3
        if not is_control and (block[0] != ENQUIRY or len(block) != 3):
            raise InvalidValueError("give 8C, 00, function and data, or 83, 00 and function; length and checksum are added for you")
        data = sony8c.encode(Packet(block[0], block[1], block[2], block[3:] or sony8c.NO_SELECTOR))
        await self._until_ready("the command")
        answer = await self._exchange(Request(data, lambda _: True, self.waits.usual.answer, marker=_MARKER), True, once=True)
        assert answer is not None
        if is_control:
            self._state.forget(Group.EVERYTHING)
        return RawExchange(data, sony8c.encode_answer(answer))

    async def _when_on(self, key: str) -> None:
        if self.machine.activity is not Activity.READY:
            try:
                await self._until_ready(key)
            except NoAnswerError:
                if self.machine.activity not in OFF:
                    raise
        if self.machine.activity in OFF:
            raise in_standby(key)

    async def _insist(self, key: str, value: Value) -> None:
        """Send a control. If it is refused, the display may have been switched since we asked."""
        if (status := await self._control(key, value)) is Status.CANCELED:
            await self._ask_power(urgent=True)
            if self.machine.activity is not Activity.READY:
                await self._when_on(key)
                status = await self._control(key, value)
        if status is not Status.COMPLETED:
            raise RefusedError(Reason("display_refused", key=key, why=_REASONS.get(status, Reason("not_parsed"))))

    def _request(self, key: str, value: Value) -> Request[Answer]:
        data = sony8c.encode(self._wires[key].control(value))
        return Request(data, lambda answer: not answer.data, self.waits.usual.answer, marker=_MARKER)

    async def _control(self, key: str, value: Value) -> Status:
        send = partial(self._exchange, self._request(key, value), True, once=not self._features[key].absolute)
        if (answer := await send()) and answer.status is Status.PARSE_ERROR:  # so it has done nothing
            answer = await send()
        assert answer is not None
        return answer.status

    async def _switch(self, on: bool) -> None:
        await self._patience.until(Reason("purpose_turn_on" if on else "purpose_turn_off"), partial(self._try_to_switch, on))
        if on:  # so that it can be woken after its remote has turned it off
            await self._until_ready(POWER)
            with suppress(NoAnswerError):
                await self._enable_standby()

    async def _try_to_switch(self, on: bool) -> bool:
        machine, began = self.machine, self._now()
        if self._is_starting:
            return on
        try:
            await self._ask_power(True, tries=1 if machine.activity in (*OFF, Activity.SILENT) else POLL_TRIES)
        except (NoAnswerError, CannotOpenError) as err:
            if machine.heard_at >= began and not self._greeting_failure:  # perhaps only this enquiry fails
                return False
            if is_done := await self._power.switch_in_silence(on, err, self._stranger, self._wake):
                self._state.accept({POWER: on})
            return is_done
        is_known = self._state.is_readable(POWER)
        if self._is_starting or (is_known and on is (machine.activity not in OFF)):
            return on is (machine.activity not in OFF)
        if not on:
            await self._enable_standby()
        if (status := await self._control(POWER, on)) is Status.COMPLETED:
            machine.told_power(on)
            self._state.accept({POWER: on})
        elif status is not Status.CANCELED:
            raise RefusedError(Reason("display_refused", key=POWER, why=_REASONS.get(status, Reason("not_parsed"))))
        return status is Status.COMPLETED

    async def _enable_standby(self) -> None:
        """Have the port listen in standby, unless the user has said no. Not every model can."""
        if self._state.get(STANDBY_ENABLE) is not False and await self._control(STANDBY_ENABLE, True) is Status.COMPLETED:
            self._state.accept({STANDBY_ENABLE: True})

    async def _wake(self, seconds: float) -> bool:
        request = self._request(POWER, True)
        request.timeout, request.blind = seconds, True
        with suppress(NoAnswerError, CannotOpenError):
            await self._link.open()
            answer = await self._send_unchecked(request, urgent=True)
            return answer is not None and answer.status is Status.COMPLETED
        return False

    def _enquiry(self, register: Register) -> Request[Answer]:
        def accepts(answer: Answer) -> bool:
            return answer.status is not Status.COMPLETED or _fits(register, answer.data)

        return Request(sony8c.encode(register.enquiry), accepts, marker=_MARKER, writes=False)

    def _other_queries(self) -> Mapping[Hashable, Request[Answer]]:
        return {each: self._enquiry(each) for each in (POWER_STATE, INPUT_STATE)}

    async def _ask(self, sense: Hashable, register: Register, urgent: bool, tries: int | None = None) -> Answer | None:
        """Return an enquiry's answer, or None if it fails although the display is there."""
        request = self._enquiry(register)
        answer = await self._query(sense, request, urgent, tries)
        if answer and answer.status is Status.PARSE_ERROR:
            answer = await self._query(sense, request, urgent, tries)
        if answer and answer.status not in (Status.COMPLETED, Status.CANCELED):
            self.queries.failed(sense, Trouble.REFUSED, request.data, self._link.trace.last_reply, is_costly=False)
            return None
        return answer

    async def _ask_power(self, urgent: bool, tries: int | None = None) -> None:
        answer = await self._ask(POWER_STATE, POWER_STATE, urgent, tries)
        if answer is None:
            await self._ping_another_way(POWER_STATE, urgent, tries)
            self._state.report({POWER: None})
            if self.machine.activity is Activity.STOPPING:
                self.machine.heard_power(False)
        elif answer.data:
            self.queries.answered(POWER_STATE)
            self._store_values({POWER: bool(answer.data[0])})

    async def _read(self, key: str, urgent: bool) -> None:
        wire, data = self._wires[key], b""
        for register in NAME_PIECES if key == MODEL_NAME else (wire.register,):
            answer = await self._ask(wire.register, register, urgent)
            if answer is None or answer.status is not Status.COMPLETED:
                self._state.report({key: None})
                return
            data += answer.data
        self.queries.answered(wire.register)
        value = self._decode(key, wire.slot, data) if wire.slot else data.replace(b"\0", b"").decode().strip()
        self._state.report({key: None if value == "" else value})

    @asynccontextmanager
    async def _paced(self, urgent: bool) -> AsyncIterator[None]:
        """Keep the gap after a request that ended early. The link keeps it after an answer."""
        is_dozing = self._now() > self._ended_at + DOZES_AFTER
        if (wait := self._failed_at + GAP - self._now()) > 0:
            await asyncio.sleep(wait)
        try:
            if is_dozing:
                await self._nudge(urgent)
            yield
        except NoAnswerError as err:
            if not self._link.is_open or isinstance(err, CutShortError):
                self._failed_at = self._now()
            raise
        finally:
            self._ended_at = self._now()

    async def _nudge(self, urgent: bool) -> None:
        """Send a frame that may be lost. If it is, the link's marker follows at once."""
        if self._nudges[0] in self.queries.failing or self.machine.heard_at < self._nudged_at:
            self._nudges.reverse()
        harmless = _marker(self._nudges[0], _MARKER)
        harmless.timeout, harmless.blind = NUDGE_SECONDS, True
        self._ended_at = self._nudged_at = self._now()
        with suppress(NoAnswerError):
            await self._link.exchange(harmless, urgent, self._link.epoch)

    async def _send_unchecked(self, request: Request[Answer], urgent: bool) -> Answer | None:
        async with self._paced(urgent):
            return await super()._send_unchecked(request, urgent)

    async def _attempt(self, request: Request[Answer], urgent: bool) -> Answer | None:
        async with self._paced(urgent):
            return await super()._attempt(request, urgent)

    async def _greet(self, urgent: bool) -> None:
        """Make sure that something answers, and that it is no GXD or FWD display."""
        await self._greet_with(POWER_STATE, self._enquiry(POWER_STATE), urgent)
        await self._link.open(urgent)
        # A BRAVIA may well say nothing to this, so no answer is waited for. One is only listened for.
        answers: list[Answer] = []
        self._link.on_report = answers.append
        try:
            async with self._paced(urgent):
                request: Request[Answer] = Request(sony8c.encode(OTHER_DISPLAYS[0].enquiry), None, linger=SHORT_WAIT)
                await self._link.exchange(request, urgent, self._link.epoch)
            await asyncio.sleep(SHORT_WAIT)
        finally:
            self._link.on_report = None
        # A model code is neither of the two bytes that a late answer about the power could be.
        if any(len(each.data) == 1 and each.data[0] > 1 for each in answers):
            raise WrongMonitorError(Reason("answers_like_another", address=self._target.address, model=self._target.model.name))
