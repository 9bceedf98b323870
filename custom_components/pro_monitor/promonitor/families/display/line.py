"""Asking a large display: its packets, its gaps, who it is and what it is doing."""

import asyncio
from collections.abc import Awaitable, Callable, Hashable, Mapping
from functools import cache
from math import inf

from ...engine.activity import AT_WORK, OFF, Activity
from ...engine.driver import Driver, Target, TruncatedError
from ...engine.queries import Trouble
from ...engine.state import State
from ...errors import BusyError, LinkError, NoAnswerError, WrongMonitorError
from ...link import advice
from ...link.address import SdcpAddress, SerialAddress
from ...link.link import Link
from ...link.request import Dialect, Request
from ...model.fields import Slot
from ...model.table import Table
from ...protocols.sdcp import codec as sdcp
from ...protocols.sdcp.messages import SdcpRefusalError, refuse_sdcp
from ...protocols.sony8c import codec as sony8c
from ...protocols.sony8c.codec import CONTROL, Answer, Packet, Status
from ...protocols.sony8c.layout import Function, Register
from ...reasons import Reason
from .frames import DAMAGED, MARKER, Reply, accepting, answer_in, is_sdcp_error
from .status import INPUT_DETECT, MODEL, MODEL_CODES, PLUG_DETECT, SERIAL_NUMBER

POWER = "power"
# The manual's: between controls, and from a control to an enquiry of the same function.
GAP = 0.5
# A display that is ready answers these with any input and signal. Two, in case one stays refused.
_SIGNS_OF_READINESS = ("input", "mute")
_KNOWN_CODES = {bytes((code,)) for code in MODEL_CODES.values()}
# Ours: on Ethernet, how long another controller gets to finish before a request is repeated.
OTHER_CONTROLLER = 0.2
# Stands for the answer to an enquiry that fails. No display says this of an enquiry.
UNANSWERED = Answer(Status.PARSE_ERROR)


class DisplayLine(Driver[Reply, Function]):
    """The half of the driver that only asks."""

    dialect = Dialect(sony8c.ANSWERS)
    heartbeat = POWER

    def __init__(self, target: Target, link: Link[Reply], table: Table[Function], state: State) -> None:
        super().__init__(target, link, table, state)
        self._slots = _slots_by_register(table)
        self._on_ethernet = isinstance(target.address, SdcpAddress)
        self._control_at = -inf
        self._controlled: tuple[int, int] | None = None
        self._enquiries: dict[Register, Request[Reply]] = {}

    def sense_of(self, key: str) -> Hashable:
        """Return the feature's register."""
        return self._wires[key].register

    def ready_in(self) -> float:
        """Return what is left of the gap."""
        return self._control_at + GAP - self._now()

    async def leave(self) -> None:
        """Let the gap pass, for whoever opens the port next."""
        await super().leave()
        await asyncio.sleep(self.ready_in())

    async def ping(self, urgent: bool) -> None:
        """Ask for the power, and whether a display that was at work has done."""
        await self._ask_power(urgent)
        if self.machine.activity in AT_WORK and self._state.is_readable(POWER):
            await self._ask_if_ready(urgent)

    async def read(self, key: str) -> None:
        """Enquire after the feature's register."""
        if key == POWER:
            await self._ask_power(urgent=False)
            return
        register, machine = self._wires[key].register, self.machine
        if machine.activity in AT_WORK and not self._features[key].standby:
            raise BusyError(Reason("display_is", doing=machine.doing))
        answer = await self._ask(register, urgent=False)
        if answer.status is Status.CANCELED:
            was_ready = machine.activity is Activity.READY
            await self._look(urgent=False)
            if machine.activity in AT_WORK:
                raise BusyError(Reason("display_is", doing=machine.doing))
            if machine.activity is Activity.READY and (self._on_ethernet or not was_ready):
                answer = await self._ask(register, urgent=False)
        self._note_presence(key, answer)
        self._store(register, answer.data)

    def _note_presence(self, key: str, answer: Answer) -> None:
        """Go by the answer, as it is not certain how the manual's firmware versions are coded."""
        if self._features[key].since_firmware and answer.status is not Status.CANCELED and answer is not UNANSWERED:
            self.has[key] = answer.status is not Status.NO_FUNCTION

    async def _look(self, urgent: bool) -> None:
        """Find out afresh what the display is doing."""
        await self._ask_power(urgent)
        if self.machine.activity not in OFF and self._state.is_readable(POWER):
            await self._ask_if_ready(urgent)

    async def _ask_power(self, urgent: bool, tries: int | None = None) -> None:
        register = self._wires[POWER].register
        answer = await self._ask(register, urgent, tries)
        if answer.status is Status.CANCELED:
            raise self._occupied()
        self._store(register, answer.data)
        if not answer.data:
            await self._do_without_power(urgent, tries)

    async def _do_without_power(self, urgent: bool, tries: int | None) -> None:
        """Go by the other enquiries: standby answers some, and only a display that is on the rest."""
        machine, state = self.machine, self._state
        alive = await self._ask(INPUT_DETECT, urgent, tries)
        if alive.status is Status.CANCELED:
            raise self._occupied()
        if alive is UNANSWERED:
            await self._ping_another_way(self._wires[POWER].register, urgent, tries)
        if (is_ready := await self._shows_readiness(urgent)) or not (machine.activity is Activity.STARTING and machine.is_switching):
            if machine.heard_power(is_ready) and state.get(POWER) is (not is_ready):
                state.doubt(POWER)
            if is_ready and machine.activity not in OFF:
                machine.ready()

    async def _shows_readiness(self, urgent: bool) -> bool:
        statuses = []
        for key in _SIGNS_OF_READINESS:
            register = self._wires[key].register
            if (answer := await self._ask(register, urgent)).data:
                self._store(register, answer.data)
                return True
            statuses.append(answer.status)
        return Status.CANCELED not in statuses

    async def _ask_if_ready(self, urgent: bool) -> None:
        if await self._shows_readiness(urgent):
            self.machine.ready()
        else:
            self.machine.refusing()

    def _occupied(self) -> BusyError:
        if self.machine.activity is not Activity.STOPPING:
            self.machine.busy(Reason("with_controller") if self._on_ethernet else "")
        return BusyError(Reason("cancels_all"))

    def _request(self, packet: Packet, accepts: Callable[[Reply], bool]) -> Request[Reply]:
        def not_before() -> float:
            paced = packet.header == CONTROL or self._controlled == packet[1:3]
            return self._control_at + GAP if paced else 0.0

        data, address, writes = sony8c.encode(packet), self._target.address, packet.header == CONTROL
        if not isinstance(address, SdcpAddress):
            return Request(data, accepts, not_before=not_before, marker=MARKER, writes=writes)
        message = sdcp.Message(address.community.encode(), sdcp.SET, sdcp.V2_ITEM, data)
        return Request(sdcp.encode_v2(message), accepts, not_before=not_before, writes=writes)

    def _enquiry(self, register: Register) -> Request[Reply]:
        if (request := self._enquiries.get(register)) is None:
            request = self._request(register.enquiry, accepting(register.fits))
            self._enquiries[register] = request
        return request

    def _other_queries(self) -> Mapping[Hashable, Request[Reply]]:
        return {each: self._enquiry(each) for each in (self._wires[POWER].register, INPUT_DETECT, PLUG_DETECT)}

    async def _ask(self, register: Register, urgent: bool, tries: int | None = None) -> Answer:
        return await self._ask_by(register, lambda request: self._query(register, request, urgent, tries))

    async def _ask_by(self, register: Register, send: Callable[[Request[Reply]], Awaitable[Reply | None]]) -> Answer:
        """Enquire, and note whether the answer is as the table has it."""
        request = self._enquiry(register)
        try:
            answer = await self._insist(lambda: send(request))
        except SdcpRefusalError:
            answer = Answer(Status.LENGTH_ERROR)
        if answer.data:
            self.queries.answered(register)
        elif answer is not UNANSWERED and answer.status is not Status.CANCELED and not self._may_lack(register, answer):
            self.queries.failed(register, Trouble.REFUSED, request.data, self._link.trace.last_reply, is_costly=False)
        return answer

    def _may_lack(self, register: Register, answer: Answer) -> bool:
        """Whether the answer only says that the firmware is too old for the function."""
        return answer.status is Status.NO_FUNCTION and any(self._features[key].since_firmware for key, _ in self._slots[register])

    async def _insist(self, send: Callable[[], Awaitable[Reply | None]]) -> Answer:
        """Get an answer. On Ethernet "cancelled" may mean another controller, so try again."""
        answer = answer_in(await send())
        if answer and answer.status is Status.CANCELED and self._on_ethernet:
            await asyncio.sleep(OTHER_CONTROLLER)
            answer = answer_in(await send())
        return answer or UNANSWERED

    def _inspect(self, reply: Reply | None) -> None:
        if isinstance(reply, sdcp.Message) and is_sdcp_error(reply):
            if int.from_bytes(reply.data) in sdcp.TRUNCATED:
                self._link.hang_up()
                raise TruncatedError(sdcp.describe_error(reply.data))
            refuse_sdcp(reply.data)
        if (answer := answer_in(reply)) and answer.status in DAMAGED:
            self._link.distrust()
            raise NoAnswerError("the display received a damaged packet", sent=True)

    async def _greet(self, urgent: bool) -> None:
        """Check model and serial number: televisions use this frame with other meanings."""

        async def ask(register: Register) -> Answer:
            return await self._ask_by(register, lambda request: self._greet_with(register, request, urgent))

        code = await ask(MODEL)
        if code.status is Status.CANCELED:
            # What answers for its power, and still not for its model, is not merely busy.
            if self._on_ethernet or self.machine.is_switching:
                raise self._occupied()
            if (await ask(self._wires[POWER].register)).status is Status.CANCELED:
                raise self._occupied()
            code = await ask(MODEL)
        expected = self._target.serial_number
        if expected:  # this one is never done without
            self.queries.release(SERIAL_NUMBER, anyway=True)
        number = await ask(SERIAL_NUMBER) if code.data or code is UNANSWERED or expected else code
        if code.data and number.status is Status.CANCELED and (self._on_ethernet or expected):
            raise self._occupied()
        serial_number = str(int.from_bytes(number.data)) if any(number.data) else None
        is_ours = code.data == bytes((MODEL_CODES[self._target.model.key],))
        if not is_ours and code.data not in _KNOWN_CODES:
            # A television gives no answer of this length. What denies the model must prove who it is.
            is_proven = bool(expected) and serial_number == expected
            is_ours = is_proven or (code is UNANSWERED and bool((await ask(INPUT_DETECT)).data))
        if not is_ours:
            raise self._no_such_display(code.data, serial_number)
        self._check_serial_number(serial_number)
        if expected and not serial_number:
            problem = f"the display at {self._target.address} gave a serial number before, and now gives none"
            raise NoAnswerError(problem) if number is UNANSWERED else WrongMonitorError(problem)
        self._store(MODEL, code.data)
        self._store(SERIAL_NUMBER, number.data)

    def _no_such_display(self, code: bytes, serial_number: str | None) -> LinkError:
        address = self._target.address
        if self._link.is_telnet and isinstance(address, SerialAddress) and not address.sets_line:
            return NoAnswerError(Reason("no_usable_answer", address=address, hint=advice.TELNET))
        found = f"model code {code.hex().upper()}" if code else "no model code"
        return WrongMonitorError(
            Reason("other_device", address=address, found_code=found, model=self._target.model.name), serial_number=serial_number
        )

    def _store(self, register: Register, data: bytes) -> None:
        values = {key: self._decode(key, slot, data) if data else None for key, slot in self._slots[register]}
        self._store_values(values)


@cache
def _slots_by_register(table: Table[Function]) -> dict[Register, list[tuple[str, Slot]]]:
    slots: dict[Register, list[tuple[str, Slot]]] = {}
    for key, wire in table.wires.items():
        if wire.readable and wire.slot:
            slots.setdefault(wire.register, []).append((key, wire.slot))
    return slots
