"""Explains the three serial formats."""

import re
from collections.abc import Iterable, Mapping
from contextlib import suppress

from ..codecs import jvc, sony8c, stx
from ..codecs.sony8c import CONTROL, ENQUIRY, Packet, Status
from ..codecs.stream import Decoder
from ..features import Value
from ..interpret import display_control, display_functions, stx_command, text_command
from ..models import MODELS, Family, Model
from ..wire.fields import Slot, UnknownCodeError
from .parts import Context, Explanation, Part, readings

DISPLAY = "Sony 8C"
_NAKS = {stx.NAK_COMMAND: "undefined, or not possible now", stx.NAK_CHECKSUM: "checksum error"}
_SESSION = {jvc.CONNECT: "start a session", jvc.DISCONNECT: "end the session", jvc.OK: "accepted"}
_HEADERS = {"!": "operation", "?": "reference", "@": "status"}


def assignments(model: Model, values: Mapping[str, Value]) -> str:
    """Spell out features and their values."""
    features = {**(model.network or model.serial).features, **model.serial.features}

    def spell(key: str, value: Value) -> str:
        if not features[key].takes_value:
            return key
        return f"{key} = {('on' if value else 'off') if isinstance(value, bool) else value}"

    return ", ".join(spell(key, value) for key, value in values.items())


def _values(slots: Iterable[tuple[str, Slot]], data: bytes) -> dict[str, Value]:
    values: dict[str, Value] = {}
    for key, slot in slots:
        try:
            values[key] = slot.get(data)
        except UnknownCodeError as err:
            values[key] = f"unknown ({err})"
    return values


def _stx_meaning(model: Model, command: int, data: bytes) -> str:
    if command < stx.FIRST_SENSE:
        with suppress(UnknownCodeError):
            return assignments(model, stx_command(model.serial, command, data))
        return ""
    asks = command < stx.FIRST_SENSE + stx.REPLY_OFFSET
    wires = {
        key: wire
        for key, wire in model.serial.wires.items()
        if wire.sense
        and wire.sense.command == (command if asks else command - stx.REPLY_OFFSET)
        and wire.sense.is_echoed(data)
    }
    if asks or not wires:
        return f"asks for {', '.join(wires)}" if wires else ""
    for layout in next(iter(wires.values())).sense.readings(data):
        return assignments(model, _values(((k, w.sensed) for k, w in wires.items()), layout))
    return ""


def stx_frame(data: bytes, context: Context) -> Explanation | None:
    """Explain an STX frame."""
    if len(data) < 2 or (count := data[1]) < 3:
        return None
    frame = Explanation("Sony STX")
    frame.take(data, 1, "start")
    frame.take(data, 1, f"count: {count} bytes before the checksum")
    frame.take(data, 1, "destination")
    frame.take(data, 1, "source")
    command, body = int.from_bytes(data[4:5]), data[5 : count + 2]
    if command == stx.ACK:
        meaning = "ACK: accepted"
    elif command == stx.NAK:
        meaning = f"NAK: {_NAKS.get(int.from_bytes(body), 'an error on the line')}"
    else:
        models = context.models(Family.CRT, Family.FLAT_PANEL)
        meaning = readings({model: _stx_meaning(model, command, body) for model in models})
    frame.take(data, 1, f"command {command:02X}" if body else meaning)
    frame.take(data, count - 3, meaning)
    frame.take_checksum(data, -sum(data[1 : count + 2]) & 0xFF)
    return frame


def _display_meaning(model: Model, packet: Packet, answer: bytes | None) -> str:
    wires = display_functions(model.serial).get((packet.category, packet.function), {})
    if packet.header == CONTROL:
        with suppress(UnknownCodeError):
            values = display_control(wires, packet.function, packet.data)
            return "" if answer else assignments(model, values)
        return ""
    asked = {k: w for k, w in wires.items() if w.readable and w.register.selector == packet.data}
    if answer is None:
        return f"asks for {', '.join(asked)}" if asked else ""
    slots = [
        (key, wire.slot) for key, wire in asked.items() if wire.slot and wire.register.fits(answer)
    ]
    return assignments(model, _values(slots, answer))


def display_packet(data: bytes, context: Context) -> Explanation | None:
    """Explain a control, an enquiry or an answer."""
    frame = Explanation(DISPLAY)
    models = context.models(Family.DISPLAY)
    if data[0] in (CONTROL, ENQUIRY):
        is_control = data[0] == CONTROL
        frame.take(data, 1, "control" if is_control else "enquiry")
        category = int.from_bytes(frame.take(data, 1, "category"))
        function = int.from_bytes(frame.take(data, 1, "function"))
        size = max(int.from_bytes(frame.take(data, 1, "length")) - 1, 0) if is_control else 2
        packet = Packet(data[0], category, function, data[len(frame.data) :][:size])
        asked, context.last_packet = context.last_packet, packet
        if size == 4 and asked and asked[:3] == (ENQUIRY, category, function):
            frame.parts[0] = frame.parts[0]._replace(meaning="answer, in the form of a control")
            meaning = readings({m: _display_meaning(m, asked, packet.data) for m in models})
        else:
            meaning = readings({m: _display_meaning(m, packet, None) for m in models})
    else:
        if (status := next((s for s in Status if data.startswith(s.value)), None)) is None:
            return None
        frame.take(data, 2, f"answer: {status.name.lower().replace('_', ' ')}")
        size, meaning = 0, "data; its meaning depends on the request"
        if status is Status.COMPLETED and data[2:3] != b"\x70":
            size = max(int.from_bytes(frame.take(data, 1, "length")) - 1, 0)
            whole = Decoder(sony8c.ANSWERS).feed(data[: size + 5])
            size = max(size, len(whole[0].data)) if whole else size
        if (asked := context.last_packet) and size:
            meaning = readings({m: _display_meaning(m, asked, data[3:][:size]) for m in models})
    # Four bytes are an address or a serial number, unless they are known to be the hours.
    frame.take(data, size, meaning, private=size == 4 and not meaning.startswith("operating"))
    frame.take_checksum(data, sum(frame.data) & 0xFF)
    return frame


def jvc_line(data: bytes) -> Explanation | None:
    """Explain a JVC line."""
    if not (match := re.match(rb"([!?@])([0-9]{2})B([ -~]*)", data)):
        return None
    model, text = MODELS["jvc_dt_v"], match[3].decode()
    command = text_command(model.serial, text)
    meaning = assignments(model, dict([command])) if command else _SESSION.get(text, "not listed")
    frame = Explanation("JVC", [Part(match[1], _HEADERS[match[1].decode()])])
    frame.take(data, 2, f"monitor ID {match[2].decode()}")
    frame.take(data, 1, "basic command")
    frame.take(data, len(text), f"{text}: {meaning}")
    if frame.take(data, 1, "end of line") != b"\r":
        frame.parts[-1] = frame.parts[-1]._replace(meaning="a carriage return belongs here")
        frame.sound = False
    return frame
