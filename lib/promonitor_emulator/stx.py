"""The serial side of the CRTs and the flat panels."""

from promonitor import InvalidValueError
from promonitor.families.flat_panel.memory import NUMBER_BITS, SEND
from promonitor.model.fields import UnknownCodeError
from promonitor.model.values import parse_value
from promonitor.protocols.stx import codec as stx
from promonitor.protocols.stx.codec import ACK, NAK, Frame
from promonitor.protocols.stx.interpret import stx_command
from promonitor.protocols.stx.layout import StxWire
from promonitor.protocols.stx.rows import HAS_INPUT, HAS_OFFSET, REMOTE_SENSE

from .device import Device
from .quirks import Quirk, resized
from .responder import Responder, held, put

CRT_BYTE_GAP = 0.010
CRT_AFTER_NAK = 0.010
CONTROLLERS = range(0x41, 0x80)

STATUS, MEMORY, DETAILS = 0x60, 0x65, 0x6D
UNLISTED_REPLY = 0x7F
READY_FOR_REMOTE = 0x02
ALL_DETAILS = b"\x0f"


class _NakError(Exception):
    """The command is undefined, or cannot be done."""


class StxDevice(Device):
    """What the STX responder asks of a monitor."""

    byte_gap = Responder.byte_gap
    rest_after_nak = 0.0
    # Until when it hears nothing, and until when it refuses everything.
    deaf_until = adjusting_until = 0.0
    senses_need_remote = False


class StxResponder(Responder):
    """Answers STX frames, a command when it has been carried out."""

    def __init__(self, device: StxDevice) -> None:
        super().__init__()
        self._device = device
        self._table = device.model.tables[0]
        self._wires: dict[str, StxWire] = dict(self._table.wires)
        self._nak_at = -1.0
        self.byte_gap = device.byte_gap

    def take(self) -> bytes | None:
        """Cut the next frame off the buffer, whatever its checksum."""
        self.buffer = self.buffer[(self.buffer + b"\x02").index(stx.START) :]
        return self.cut(self.buffer[1] + 3) if len(self.buffer) > 1 else None

    def answer(self, request: bytes) -> list[bytes]:
        """Return the reply to one frame."""
        device = self._device
        if device.now() < max(device.deaf_until, self._nak_at + device.rest_after_nak):
            device.violations.append("a frame came during an NV RAM operation, or just after a NAK")
            return []
        source = stx.CONTROLLER
        if len(request) < 6 or sum(request[1:]) & 0xFF:
            command, data = NAK, bytes((stx.NAK_CHECKSUM,))
        elif request[2] != stx.MONITOR or (source := request[3]) not in CONTROLLERS:
            return []
        else:
            try:
                command, data = self._run(request[4], request[5:-1])
            except (_NakError, UnknownCodeError, InvalidValueError):
                command, data = NAK, bytes((stx.NAK_COMMAND,))
        if command == NAK:
            self._nak_at = device.now()
        return [held(stx.encode(Frame(command, data, source, stx.MONITOR)), device.working_until)]

    def misanswer(self, reply: bytes, quirk: Quirk) -> bytes:
        """Return a NAK, or the reply with another code or length."""
        frame = Frame(reply[4], reply[5:-1], reply[2], reply[3])
        if frame.command == NAK or quirk is Quirk.REFUSED:
            return stx.encode(frame._replace(command=NAK, data=bytes((stx.NAK_COMMAND,))))
        if quirk is Quirk.OTHER_CODE:
            return stx.encode(frame._replace(command=UNLISTED_REPLY))
        return stx.encode(frame._replace(data=resized(frame.data, quirk)))

    def _run(self, command: int, data: bytes) -> tuple[int, bytes]:
        device = self._device
        if device.now() < device.adjusting_until:
            raise _NakError
        if command >= stx.FIRST_SENSE:
            return command + stx.REPLY_OFFSET, self._sense(command, data)
        values = stx_command(self._table, command, data)
        allowed = device.values["remote_control"] or "remote_control" in values
        if not values or not allowed or values.keys() & device.refuses:
            raise _NakError
        for key, value in values.items():
            feature = device.features[key]
            if feature.takes_value and parse_value(feature, value) != value:
                raise _NakError
        for key, value in values.items():
            device.obey(key, value)
        return ACK, b""

    def _sense(self, command: int, data: bytes) -> bytes:
        device = self._device
        slots = {
            key: wire.sensed
            for key, wire in self._wires.items()
            if wire.sense
            and wire.sensed
            and wire.sense.command == command
            and len(data) == len(wire.sense.data)
            and (command != MEMORY or data == wire.sense.data)
            and (not data or data[0] & wire.sense.data[0])
        }
        local = device.senses_need_remote and not device.panel_locked
        if (
            not slots
            or slots.keys() & device.refuses
            or (local and command != REMOTE_SENSE.command)
        ):
            raise _NakError
        payload = bytearray()
        for key, slot in slots.items():
            put(device, key, slot, payload)
        if command == REMOTE_SENSE.command:
            return bytes((payload[0] | READY_FOR_REMOTE,))
        if command == STATUS:
            mask = data[0] & (HAS_INPUT | HAS_OFFSET)
            if not mask:
                raise _NakError
            configuration = payload[:-1] if mask & HAS_INPUT else b""
            return bytes((mask, *configuration, *(payload[-1:] if mask & HAS_OFFSET else b"")))
        if command == MEMORY:
            return bytes((SEND | data[0] & NUMBER_BITS, *payload))
        return (ALL_DETAILS if command == DETAILS else data) + payload
