"""The large displays' driver, on the serial line and inside SDCP version 2."""

import asyncio
from collections.abc import Callable, Hashable, Mapping
from contextlib import suppress
from functools import cache, lru_cache
from math import inf

from .. import timing
from ..address import SdcpAddress
from ..codecs import sdcp, sony8c
from ..codecs.sony8c import CONTROL, ENQUIRY, Answer, Packet, Status
from ..codecs.stream import Decoder
from ..errors import (
    BusyError,
    InvalidValueError,
    LinkError,
    NoAnswerError,
    RefusedError,
    StandbyError,
    WrongMonitorError,
)
from ..features import Group, Value
from ..link.link import Link
from ..link.request import Dialect, Request
from ..models.display_status import INPUT_DETECT, MODEL, MODEL_CODES, SERIAL_NUMBER
from ..models.table import Table
from ..state import State
from ..values import parse_hex
from ..wire.fields import Slot
from ..wire.sony8c import Function, Register
from .base import Driver, RawExchange, Target
from .vmc import refuse_sdcp

Reply = Answer | sdcp.Message

POWER = "power"
SERVICE_MODE = "service_mode"
_DAMAGED = (Status.CHECKSUM_ERROR, Status.PARSE_ERROR)
_REASONS = {
    Status.LIMIT_OVER: "the value is over its limit",
    Status.LIMIT_UNDER: "the value is under its limit",
    Status.CANCELED: "it is not possible with the present input, signal or mode",
    Status.NO_FUNCTION: "it has no such function",
    Status.LENGTH_ERROR: "the data has the wrong length",
}


def answer_in(reply: Reply | None) -> Answer | None:
    """Return the serial answer, unwrapped if it came by Ethernet."""
    return _unwrap(reply.data) if isinstance(reply, sdcp.Message) else reply


@lru_cache(maxsize=256)
def _unwrap(data: bytes) -> Answer | None:
    return next(iter(Decoder(sony8c.ANSWERS).feed(data)), None)


def _is_sdcp_error(reply: Reply | None) -> bool:
    # The manual's text and examples disagree on the response byte, so the payload decides.
    return isinstance(reply, sdcp.Message) and len(reply.data) == 2


def _accepting(fits: Callable[[bytes], bool]) -> Callable[[Reply], bool]:
    def accepts(reply: Reply) -> bool:
        if (answer := answer_in(reply)) is None:
            return _is_sdcp_error(reply)
        return answer.status is not Status.COMPLETED or fits(answer.data)

    return accepts


_CONTROL_ANSWER = _accepting(lambda data: not data)
# No other answer has eleven bytes, and standby gives it too.
_MARKER: Request[Reply] = Request(
    sony8c.encode(INPUT_DETECT.enquiry),
    lambda reply: isinstance(reply, Answer) and INPUT_DETECT.fits(reply.data),
)


class DisplayDriver(Driver[Reply, Function]):
    """Keeps the 500 ms gaps, and bears with a display that is changing its power."""

    dialect = Dialect(sony8c.ANSWERS)
    heartbeat = POWER

    def __init__(
        self, target: Target, link: Link[Reply], table: Table[Function], state: State
    ) -> None:
        super().__init__(target, link, table, state)
        self._control_at = -inf
        self._controlled: tuple[int, int] | None = None
        self._power_wanted: bool | None = None
        self._changing_until = 0.0
        self._warming_until = 0.0
        self._enquiries: dict[Register, Request[Reply]] = {}

    def sense_of(self, key: str) -> Hashable:
        """Return the feature's register."""
        return self._wires[key].register

    def frame_of(self, key: str) -> Hashable:
        """Return the register, where it holds several flags."""
        wire = self._wires[key]
        return wire.register if wire.shares else key

    def ready_in(self) -> float:
        """Return what is left of the gap."""
        return self._control_at + timing.GXD_GAP - self._now()

    @property
    def may_be_silent(self) -> bool:
        """Whether the power has just been changed."""
        return self._now() < self._changing_until

    async def leave(self) -> None:
        """Let the gap pass, for whoever opens the port next."""
        await super().leave()
        await asyncio.sleep(self.ready_in())

    async def ping(self, urgent: bool) -> None:
        """Ask for the power."""
        await self._read(self._wires[POWER].register, urgent)

    async def read(self, key: str) -> None:
        """Enquire after the feature's register."""
        data = await self._read(self._wires[key].register, urgent=False)
        if data is not None and not self._features[key].standby:
            self._warming_until = 0.0

    async def write(self, values: Mapping[str, Value]) -> None:
        """Send one control."""
        key = next(iter(values))
        feature, wire = self._features[key], self._wires[key]
        if not feature.absolute or (self._state.in_standby and not feature.standby):
            await self._until_awake(key)
        if wire.needs_service_mode:
            await self.write({SERVICE_MODE: True})
        try:
            await self._patiently(values)
        finally:
            if wire.needs_service_mode and not self._closed:
                await self._leave_service_mode()
        if key == POWER and self._state.get(POWER) != values[key]:
            self._expect_power(bool(values[key]))
        self._state.accept(values)

    async def raw(self, command: str) -> RawExchange:
        """Send `8C category function data...` or `83 category function [two bytes]`, in hex."""
        block = parse_hex(command)
        is_control = block[0] == CONTROL and len(block) > 3
        if not is_control and (block[0] != ENQUIRY or len(block) not in (3, 5)):
            raise InvalidValueError(
                "give 8C, category, function and data, or 83, category and function; "
                "length and checksum are added for you"
            )
        packet = Packet(block[0], block[1], block[2], block[3:] or sony8c.NO_SELECTOR)
        request = self._request(packet, _accepting(lambda _: True))
        await self.ping(urgent=True)
        reply = await self._send(packet, request, once=True)
        answer = answer_in(reply)
        assert answer is not None
        if is_control:
            self._state.forget(Group.EVERYTHING)
        return RawExchange(request.data, self._bytes_of(reply, answer))

    def _frame(self, packet: Packet) -> tuple[bytes, Request[Reply] | None]:
        """Return a packet's bytes on this transport, and the transport's marker."""
        return sony8c.encode(packet), _MARKER

    def _bytes_of(self, reply: Reply | None, answer: Answer) -> bytes:
        if isinstance(reply, sdcp.Message):
            return sdcp.encode_v2(reply)
        return sony8c.encode_answer(answer)

    def _request(self, packet: Packet, accepts: Callable[[Reply], bool]) -> Request[Reply]:
        def not_before() -> float:
            paced = packet.header == CONTROL or self._controlled == packet[1:3]
            return self._control_at + timing.GXD_GAP if paced else 0.0

        data, marker = self._frame(packet)
        return Request(data, accepts, not_before=not_before, marker=marker)

    async def _send(self, packet: Packet, request: Request[Reply], *, once: bool) -> Reply | None:
        def start_gap() -> None:
            # Counted from the answer, so that no delay on the way can shorten it.
            self._control_at, self._controlled = self._now(), packet[1:3]

        after = start_gap if packet.header == CONTROL else None
        return await self._exchange(request, True, once=once, after=after)

    def _inspect(self, reply: Reply | None) -> None:
        if isinstance(reply, sdcp.Message) and _is_sdcp_error(reply):
            refuse_sdcp(reply.data)
        if (answer := answer_in(reply)) and answer.status in _DAMAGED:
            self._link.distrust()
            raise NoAnswerError("the display received a damaged packet", sent=True)

    async def _greet(self, urgent: bool) -> None:
        """Check model and serial number: televisions use this frame with other meanings."""

        async def ask(register: Register) -> bytes:
            request = self._request(register.enquiry, _accepting(register.fits))
            answer = answer_in(await self._hail(request, urgent))
            return answer.data if answer else b""

        model = self._target.model
        code = await ask(MODEL)
        if code != bytes((MODEL_CODES[model.key],)):
            found = f"model code {code.hex().upper()}" if code else "no model code"
            raise WrongMonitorError(
                f"the device at {self._target.address} gives {found}, and is no {model.name}"
            )
        number = await ask(SERIAL_NUMBER)
        self._check_serial_number(str(int.from_bytes(number)) if any(number) else None)
        self._store(MODEL, code)
        self._store(SERIAL_NUMBER, number or None)

    async def _enquire(self, register: Register, urgent: bool) -> bytes | None:
        if (request := self._enquiries.get(register)) is None:
            request = self._request(register.enquiry, _accepting(register.fits))
            self._enquiries[register] = request
        answer = answer_in(await self._exchange(request, urgent))
        return answer.data if answer and answer.data else None

    async def _read(self, register: Register, urgent: bool) -> bytes | None:
        data = await self._enquire(register, urgent)
        if data is None and self._now() < self._warming_until:
            raise BusyError("the display is starting up")
        self._store(register, data)
        return data

    def _store(self, register: Register, data: bytes | None) -> None:
        values = {
            key: None if data is None else self._decode(key, slot, data)
            for key, slot in _slots_by_register(self._target.model.serial)[register]
        }
        if POWER in values and self._power_wanted is not None:
            if values[POWER] != self._power_wanted and self.may_be_silent:
                return  # it has acknowledged the change, and is getting there
            self._power_wanted = None
        self._state.report(values)

    def _expect_power(self, on: bool) -> None:
        self._power_wanted = on
        self._changing_until = self._now() + (timing.GXD_POWER_ON if on else timing.GXD_POWER_OFF)
        self._warming_until = self._changing_until if on else 0.0

    async def _until_awake(self, key: str) -> None:
        """Check the power afresh. A command that is sent only once also waits for start-up."""
        while self._now() < self._warming_until:
            with suppress(BusyError, LinkError):
                await self.read("input")
                continue
            await asyncio.sleep(timing.BUSY_RETRY)
        await self.ping(urgent=True)
        if self._state.in_standby and not self._features[key].standby:
            raise StandbyError(f"{key} does not work in standby; turn the display on first")

    async def _patiently(self, values: Mapping[str, Value]) -> None:
        """Send a control, and repeat an absolute one while the power is changing."""
        key = next(iter(values))
        feature = self._features[key]
        while True:
            try:
                status = await self._control(values)
            except LinkError as err:
                if isinstance(err, WrongMonitorError) or not (
                    feature.absolute and self.may_be_silent
                ):
                    raise
            else:
                if status is Status.COMPLETED:
                    return
                changing = self.may_be_silent if key == POWER else self._now() < self._warming_until
                if status is not Status.CANCELED or not (feature.absolute and changing):
                    break
            await asyncio.sleep(timing.BUSY_RETRY)
        if status is Status.CANCELED:
            await self._until_awake(key)
        raise RefusedError(f"the display refused {key}: {_REASONS[status]}")

    async def _control(self, values: Mapping[str, Value]) -> Status:
        key = next(iter(values))
        wire = self._wires[key]
        data = await self._enquire(wire.register, urgent=True) if wire.shares else None
        if wire.shares and data is None:
            return Status.CANCELED
        for each, value in values.items():
            packet = self._wires[each].control(value, data)
            data = packet.data
        request = self._request(packet, _CONTROL_ANSWER)
        once = not self._features[key].absolute
        answer = answer_in(await self._send(packet, request, once=once))
        assert answer is not None
        return answer.status

    async def _leave_service_mode(self) -> None:
        with suppress(RefusedError):  # the reset may have ended it already
            await self.write({SERVICE_MODE: False})


class NetworkDisplayDriver(DisplayDriver):
    """The same packets, wrapped. A new connection replaces the marker."""

    dialect = Dialect(sdcp.V2_MESSAGES)

    def _frame(self, packet: Packet) -> tuple[bytes, Request[Reply] | None]:
        address = self._target.address
        assert isinstance(address, SdcpAddress)
        data = sony8c.encode(packet)
        message = sdcp.Message(address.community.encode(), sdcp.SET, sdcp.V2_ITEM, data)
        return sdcp.encode_v2(message), None


@cache
def _slots_by_register(table: Table[Function]) -> dict[Register, list[tuple[str, Slot]]]:
    slots: dict[Register, list[tuple[str, Slot]]] = {}
    for key, wire in table.wires.items():
        if wire.readable and wire.slot:
            slots.setdefault(wire.register, []).append((key, wire.slot))
    return slots
