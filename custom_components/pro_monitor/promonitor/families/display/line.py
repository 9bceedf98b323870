"""Asking a large display: its packets, its gaps, who it is and what it is doing."""

import asyncio
from collections.abc import Awaitable, Callable, Hashable
from functools import cache
from math import inf

from ...engine.activity import AT_WORK, OFF, Activity
from ...engine.driver import Driver, Target, TruncatedError
from ...engine.state import State
from ...errors import BusyError, NoAnswerError, RefusedError, WrongMonitorError
from ...link.address import SdcpAddress
from ...link.link import Link
from ...link.request import Dialect, Request
from ...model.fields import Slot
from ...model.table import Table
from ...protocols.sdcp import codec as sdcp
from ...protocols.sdcp.messages import refuse_sdcp
from ...protocols.sony8c import codec as sony8c
from ...protocols.sony8c.codec import CONTROL, Answer, Packet, Status
from ...protocols.sony8c.layout import Function, Register
from .frames import DAMAGED, MARKER, Reply, accepting, answer_in, is_sdcp_error
from .status import MODEL, MODEL_CODES, SERIAL_NUMBER

POWER = "power"
# The manual's: between controls, and from a control to an enquiry of the same function.
GAP = 0.5
# A display that is ready answers these with any input and signal. Two, in case one stays refused.
_SIGNS_OF_READINESS = ("input", "mute")
# Ours: on Ethernet, how long another controller gets to finish before a request is repeated.
OTHER_CONTROLLER = 0.2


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
        if self.machine.activity in AT_WORK:
            await self._ask_if_ready(urgent)

    async def read(self, key: str) -> None:
        """Enquire after the feature's register."""
        if key == POWER:
            await self._ask_power(urgent=False)
            return
        register, machine = self._wires[key].register, self.machine
        if machine.activity in AT_WORK and not self._features[key].standby:
            raise BusyError(f"the display is {machine.doing}")
        try:
            answer = await self._ask(register, urgent=False)
        except BusyError:
            raise
        except RefusedError as err:  # an SDCP error that no second try would mend
            self._log_once(key, f"{key} cannot be read: {err}")
            answer = Answer(Status.LENGTH_ERROR)
        if answer.status is Status.CANCELED:
            was_ready = machine.activity is Activity.READY
            await self._look(urgent=False)
            if machine.activity in AT_WORK:
                raise BusyError(f"the display is {machine.doing}")
            if machine.activity is Activity.READY and (self._on_ethernet or not was_ready):
                answer = await self._ask(register, urgent=False)
        self._note_presence(key, answer)
        self._store(register, answer.data)

    def _note_presence(self, key: str, answer: Answer) -> None:
        """Go by the answer, as it is not certain how the manual's firmware versions are coded."""
        if self._features[key].since_firmware and answer.status is not Status.CANCELED:
            self.has[key] = answer.status is not Status.NO_FUNCTION

    async def _look(self, urgent: bool) -> None:
        """Find out afresh what the display is doing."""
        await self._ask_power(urgent)
        if self.machine.activity not in OFF:
            await self._ask_if_ready(urgent)

    async def _ask_power(self, urgent: bool, tries: int | None = None) -> None:
        register = self._wires[POWER].register
        answer = await self._ask(register, urgent, tries)
        if answer.status is Status.CANCELED:
            raise self._occupied()
        self._store(register, answer.data)

    async def _ask_if_ready(self, urgent: bool) -> None:
        for key in _SIGNS_OF_READINESS:
            register = self._wires[key].register
            if (answer := await self._ask(register, urgent)).status is not Status.CANCELED:
                self.machine.ready()
                self._store(register, answer.data)
                return
        self.machine.refusing()

    def _occupied(self) -> BusyError:
        if self.machine.activity is not Activity.STOPPING:
            self.machine.busy("with another controller" if self._on_ethernet else "")
        return BusyError("the display has cancelled every request")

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

    async def _ask(self, register: Register, urgent: bool, tries: int | None = None) -> Answer:
        request = self._enquiry(register)
        return await self._insist(lambda: self._exchange(request, urgent, tries=tries))

    async def _insist(self, send: Callable[[], Awaitable[Reply | None]]) -> Answer:
        """Get an answer. On Ethernet "cancelled" may mean another controller, so try again."""
        answer = answer_in(await send())
        if answer and answer.status is Status.CANCELED and self._on_ethernet:
            await asyncio.sleep(OTHER_CONTROLLER)
            answer = answer_in(await send())
        assert answer is not None
        return answer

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
            request = self._enquiry(register)
            return await self._insist(lambda: self._hail(request, urgent))

        code = await ask(MODEL)
        if code.status is Status.CANCELED:
            # What answers for its power, and still not for its model, is not merely busy.
            if self._on_ethernet or self.machine.is_switching:
                raise self._occupied()
            if (await ask(self._wires[POWER].register)).status is Status.CANCELED:
                raise self._occupied()
            code = await ask(MODEL)
        number = await ask(SERIAL_NUMBER) if code.data else code
        is_needed = self._on_ethernet or self._target.serial_number
        if code.data and number.status is Status.CANCELED and is_needed:
            raise self._occupied()
        self._identify(code.data, number.data)

    def _identify(self, code: bytes, number: bytes) -> None:
        model = self._target.model
        serial_number = str(int.from_bytes(number)) if any(number) else None
        if code != bytes((MODEL_CODES[model.key],)):
            found = f"model code {code.hex().upper()}" if code else "no model code"
            raise WrongMonitorError(
                f"the device at {self._target.address} gives {found}, and is no {model.name}",
                serial_number=serial_number,
            )
        self._check_serial_number(serial_number)
        self._store(MODEL, code)
        self._store(SERIAL_NUMBER, number)

    def _store(self, register: Register, data: bytes) -> None:
        values = {key: self._decode(key, slot, data) if data else None for key, slot in self._slots[register]}
        if isinstance(on := values.get(POWER), bool) and not self.machine.heard_power(on):
            return  # it has acknowledged the change, and is getting there
        self._state.report(values)


@cache
def _slots_by_register(table: Table[Function]) -> dict[Register, list[tuple[str, Slot]]]:
    slots: dict[Register, list[tuple[str, Slot]]] = {}
    for key, wire in table.wires.items():
        if wire.readable and wire.slot:
            slots.setdefault(wire.register, []).append((key, wire.slot))
    return slots
