"""Explains a BRAVIA's serial frames and its Simple IP messages."""

from ...link.framing import Decoder
from ...model.features import Value
from ...protocols.explanation import Context, Explanation, assignments, values_in
from ...protocols.sony8c import codec as sony8c
from ...protocols.sony8c.codec import CONTROL, ENQUIRY, Packet
from . import network, simple_ip
from .table import MODEL, SERIAL, SIMPLE_IP

BRAVIA = "BRAVIA"
_TYPES = {"C": "control", "E": "enquiry", "A": "answer", "N": "notice"}
# For a recording: an address that is kept for examples.
_ANONYMOUS = simple_ip.text("00005e005301").encode()


def control_values(packet: Packet) -> dict[str, Value]:
    """Return what a control sets, if it is one that we know."""
    for key, wire in SERIAL.wires.items():
        register = wire.register
        if wire.writable and register.function == packet.function and register.fits(packet.data):
            if wire.slot:
                return values_in([(key, wire.slot)], packet.data)
            if packet.data == register.blank:
                return {key: True}
    return {}


def _asked(packet: object) -> list[str]:
    function = packet.function if isinstance(packet, Packet) and packet[:2] == (ENQUIRY, 0) else None
    return [key for key, wire in SERIAL.wires.items() if wire.readable and wire.register.function == function]


def serial_frame(data: bytes, context: Context) -> Explanation | None:
    """Explain a whole frame, if it is known to be a BRAVIA's. Other displays have the same form."""
    if context.model is None or context.model.key != MODEL.key:
        return None
    frame, head = Explanation(f"{BRAVIA} serial"), data[: sony8c.MOST_DATA + 5]
    if data[0] in (CONTROL, ENQUIRY) and isinstance(found := sony8c.PACKETS.parse(head, 0), tuple):
        context.last_packet = packet = found[0]
        frame.take(data, 1, "control" if packet.header == CONTROL else "enquiry")
        frame.take(data, 1, "category")
        frame.take(data, 1, "function")
        frame.take(data, packet.header == CONTROL, "length")
        meaning = (
            assignments(MODEL, control_values(packet)) if packet.header == CONTROL else "".join(f"asks for {key}" for key in _asked(packet))
        )
        frame.take(data, len(packet.data), meaning or "nothing that we know")
    elif data[0] == 0x70 and isinstance(parsed := sony8c.ANSWERS.parse(head, 0), tuple):
        answer, end = parsed
        frame.take(data, 2, f"answer: {answer.status.name.lower().replace('_', ' ')}")
        frame.take(data, end > 3, "length")
        slots = [(key, slot) for key in _asked(context.last_packet) if (slot := SERIAL.wires[key].slot)]
        frame.take(data, len(answer.data), assignments(MODEL, values_in(slots, answer.data)) or "data")
    else:
        return None
    frame.take_checksum(data, sum(frame.data) & 0xFF)
    return frame


def _meaning(message: simple_ip.SimpleIpMessage, asked: object) -> str:
    keys = [key for key, wire in SIMPLE_IP.wires.items() if wire.word == message.word]
    if message.type == simple_ip.ENQUIRY:
        return f"asks for {keys[0]}" if keys else ""
    if message.parameter in (simple_ip.ERROR, simple_ip.NOT_FOUND):
        return "error" if message.parameter == simple_ip.ERROR else "not found"
    if message.type == simple_ip.ANSWER and asked == (simple_ip.CONTROL, message.word):
        return "done" if message.parameter == simple_ip.DONE else ""
    pressed = {key: True for key in keys if SIMPLE_IP.wires[key].codes == {True: message.parameter}}
    return assignments(MODEL, pressed or {k: v for k, v in network.values_in(message).items() if v is not None})


def simple_ip_message(data: bytes, context: Context) -> Explanation | None:
    """Explain a whole message."""
    if not data.startswith(b"*S") or not (found := Decoder(simple_ip.MESSAGES).feed(data[: simple_ip.SIZE])):
        return None
    message, frame = found[0], Explanation(f"{BRAVIA} Simple IP")
    frame.take(data, 2, "start")
    frame.take(data, 1, _TYPES[message.type])
    frame.take(data, 4, message.word)
    is_private = message[:2] == (simple_ip.ANSWER, "MADR") and message.parameter not in (simple_ip.ERROR, simple_ip.NOT_FOUND)
    meaning = _meaning(message, context.last_packet) or "nothing that we know"
    frame.take(data, simple_ip.WIDTH, meaning, is_private, _ANONYMOUS if is_private else None)
    frame.take(data, 1, "end of line")
    if message.type in (simple_ip.CONTROL, simple_ip.ENQUIRY):
        context.last_packet = message[:2]
    return frame
