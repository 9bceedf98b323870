"""The serial and network sides of the large displays."""

from math import inf

from promonitor import Kind
from promonitor.families.display.interpret import display_control, display_functions
from promonitor.families.display.status import PLUG_DETECT
from promonitor.link.framing import Decoder
from promonitor.model.fields import UnknownCodeError
from promonitor.protocols.sdcp import codec as sdcp
from promonitor.protocols.sony8c import codec as sony8c
from promonitor.protocols.sony8c.codec import CONTROL, ENQUIRY, UNUSED, Answer, Packet, Status
from promonitor.protocols.sony8c.layout import Function

from .display_device import Display
from .quirks import Quirk, resized
from .responder import Responder, held, put
from .vmc import WRONG_COMMUNITY

GAP = 0.5
POWER_ON = bytes.fromhex("8C 00 00 02 01 8F")
RESERVED_FROM = 18  # in the answer to "auto plug detect"


class DisplayResponder(Responder):
    """Answers when the work is done, and cancels what comes meanwhile or within 500 ms."""

    def __init__(self, device: Display) -> None:
        super().__init__()
        self._device = device
        self._functions = display_functions(device.model.serial)
        self._control_at = -inf
        self._controlled = b""

    def take(self) -> bytes | None:
        """Cut the next packet off the buffer. What has no header counts as one packet."""
        if self.buffer and self.buffer[0] not in (CONTROL, ENQUIRY):
            return self.cut(len(self.buffer))
        if len(self.buffer) < 4:
            return None
        return self.cut(6 if self.buffer[0] == ENQUIRY else 4 + self.buffer[3])

    def answer(self, request: bytes) -> list[bytes]:
        """Return the answer to one packet."""
        device = self._device
        if device.now() < device.silent_until or (device.sleeps and request != POWER_ON):
            return []
        if device.is_working:
            return [self._wrapped(sony8c.encode_answer(Answer(Status.CANCELED)))]
        result = self._run(request)
        answer = sony8c.encode_answer(Answer(result)) if isinstance(result, Status) else result
        return [held(self._wrapped(answer), device.working_until)]

    def misanswer(self, reply: bytes, quirk: Quirk) -> bytes:
        """Return a refusal, or the answer with another length and a right checksum."""
        (answer,) = Decoder(sony8c.ANSWERS).feed(self._unwrapped(reply))
        if quirk in (Quirk.REFUSED, Quirk.OTHER_CODE):
            status = Status.NO_FUNCTION if quirk is Quirk.REFUSED else Status.LIMIT_OVER
            return self._wrapped(sony8c.encode_answer(Answer(status)))
        if not answer.data:
            return reply
        data = resized(answer.data, quirk)
        body = Status.COMPLETED.value + (bytes((len(data) + 1,)) + data if data else b"")
        return self._wrapped(body + bytes((sum(body) & 0xFF,)))

    def _wrapped(self, answer: bytes) -> bytes:
        return answer

    def _unwrapped(self, reply: bytes) -> bytes:
        return reply

    def _run(self, packet: bytes) -> Status | bytes:
        device = self._device
        if len(packet) < 4 or packet[0] not in (CONTROL, ENQUIRY):
            return Status.NO_FUNCTION
        if sum(packet[:-1]) & 0xFF != packet[-1]:
            return Status.CHECKSUM_ERROR
        listed = self._functions.get((packet[1], packet[2]), {})
        wires = {key: wire for key, wire in listed.items() if device.has(key)}
        if not wires:
            return Status.NO_FUNCTION
        paced = packet[0] == CONTROL or packet[1:3] == self._controlled
        if paced and device.now() - self._control_at < GAP:
            device.violations.append("a command came less than 500 ms after a control")
            return Status.CANCELED
        if packet[0] == ENQUIRY:
            return self._enquire(wires, packet[3:5])
        self._control_at, self._controlled = device.now(), packet[1:3]
        return self._control(wires, packet[2], packet[4:-1])

    def _enquire(self, wires: dict[str, Function], selector: bytes) -> Status | bytes:
        device = self._device
        asked = {k: w for k, w in wires.items() if w.readable and w.register.selector == selector}
        if not asked or not all(map(device.permits, asked)):
            return Status.CANCELED
        register = next(iter(asked.values())).register
        data = bytearray(register.blank)
        for key, wire in asked.items():
            assert wire.slot is not None
            put(device, key, wire.slot, data)
        if "power" in asked and not device.reports_on:
            data[0] = 0
        if register == PLUG_DETECT:
            data = (
                data[:RESERVED_FROM].ljust(RESERVED_FROM, b"\0").ljust(len(register.blank), b"\xff")
            )
        if device.features[next(iter(asked))].kind is Kind.ADDRESS:  # as the manual draws it
            return sony8c.encode(Packet(CONTROL, register.category, register.function, bytes(data)))
        reply = sony8c.encode_answer(Answer(Status.COMPLETED, bytes(data)))
        if register.padded:  # as printed: a filler byte that the size does not count
            return reply[:-1] + bytes((UNUSED, (reply[-1] + UNUSED) & 0xFF))
        return reply

    def _control(self, wires: dict[str, Function], function: int, data: bytes) -> Status:
        device = self._device
        first = next(iter(wires.values()))
        if len(data) != len(first.prefix + first.register.blank):
            return Status.LENGTH_ERROR
        try:
            values = display_control(wires, function, data)
        except UnknownCodeError:
            return Status.CANCELED
        if not values or not all(device.takes(key, value) for key, value in values.items()):
            return Status.CANCELED
        for key, value in values.items():
            low, high = device.features[key].minimum, device.features[key].maximum
            high = int(device.values["max_volume"]) if key == "volume" else high
            if low is not None and high is not None and not low <= int(value) <= high:
                return Status.LIMIT_OVER if int(value) > high else Status.LIMIT_UNDER
        for key, value in values.items():
            device.obey(key, value)
        return Status.COMPLETED


class NetworkDisplayResponder(DisplayResponder):
    """The same, inside SDCP version 2."""

    def take(self) -> bytes | None:
        """Cut the next message off the buffer."""
        size = sdcp.V2_HEADER.size
        if len(self.buffer) < size or not self.buffer.startswith(sdcp.V2_START):
            self.buffer = self.buffer if sdcp.V2_START.startswith(self.buffer[:2]) else b""
            return None
        return self.cut(size + self.buffer[size - 1])

    def answer(self, request: bytes) -> list[bytes]:
        """Return the wrapped answer. Its response byte is 01, and 00 for an SDCP error."""
        for message in Decoder(sdcp.V2_MESSAGES).feed(request):
            if message.community == self._device.community.encode():
                return super().answer(message.data)
            return [sdcp.encode_v2(message._replace(data=WRONG_COMMUNITY))]
        return []

    def _wrapped(self, answer: bytes) -> bytes:
        community = self._device.community.encode()
        return sdcp.encode_v2(sdcp.Message(community, sdcp.OK, sdcp.V2_ITEM, answer))

    def _unwrapped(self, reply: bytes) -> bytes:
        return reply[sdcp.V2_HEADER.size :]
