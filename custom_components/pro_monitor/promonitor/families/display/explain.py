"""Explains the large displays' packets, bare and inside SDCP version 2."""

from collections.abc import Iterable
from contextlib import suppress

from ...link.framing import Decoder
from ...model.features import Kind
from ...model.fields import UnknownCodeError
from ...model.table import Model
from ...protocols.explanation import Context, Explanation, assignments, readings, values_in
from ...protocols.sdcp import codec as sdcp
from ...protocols.sdcp.messages import explain_head, explain_payload
from ...protocols.sony8c import codec as sony8c
from ...protocols.sony8c.codec import CONTROL, ENQUIRY, Packet, Status
from .interpret import display_control, display_functions

DISPLAY = "Sony 8C"
# For a recording: an address that is kept for examples, which is a valid serial number too.
_ANONYMOUS = bytes((192, 0, 2, 1))


def _last(context: Context) -> Packet | None:
    return context.last_packet if isinstance(context.last_packet, Packet) else None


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
    slots = [(key, wire.slot) for key, wire in asked.items() if wire.slot and wire.register.fits(answer)]
    return assignments(model, values_in(slots, answer))


def _asks_for_something_private(packet: Packet | None, models: Iterable[Model]) -> bool:
    return packet is not None and any(
        key == "serial_number" or model.features[key].kind is Kind.ADDRESS
        for model in models
        for key in display_functions(model.serial).get((packet.category, packet.function), {})
    )


def display_packet(data: bytes, context: Context) -> Explanation | None:
    """Explain a control, an enquiry or an answer."""
    if not data or data[0] not in (CONTROL, ENQUIRY, 0x70, 0xE0):
        return None
    frame = Explanation(DISPLAY)
    models = context.models("display")
    if data[0] in (CONTROL, ENQUIRY):
        is_control = data[0] == CONTROL
        frame.take(data, 1, "control" if is_control else "enquiry")
        category = int.from_bytes(frame.take(data, 1, "category"))
        function = int.from_bytes(frame.take(data, 1, "function"))
        size = max(int.from_bytes(frame.take(data, 1, "length")) - 1, 0) if is_control else 2
        packet = Packet(data[0], category, function, data[len(frame.data) :][:size])
        asked, context.last_packet = _last(context), packet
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
        if (asked := _last(context)) and size:
            meaning = readings({m: _display_meaning(m, asked, data[3:][:size]) for m in models})
    # Four bytes are an address or a serial number, unless they are known to be the hours.
    private = size == 4 and not meaning.startswith(("operating", "light_level", "pap_batch"))
    # So is an answer of any other length to the enquiry for one.
    private |= data[0] not in (CONTROL, ENQUIRY) and bool(size) and _asks_for_something_private(_last(context), models)
    frame.take(data, size, meaning, private, _ANONYMOUS.ljust(size, b"\0")[:size] if private else None)
    frame.take_checksum(data, sum(frame.data) & 0xFF)
    return frame


def version_2(data: bytes, context: Context) -> Explanation | None:
    """Explain a large display's message."""
    if not data.startswith(sdcp.V2_START) or not data[2:6].isalnum():
        return None
    frame = explain_head("SDCP version 2", data)
    payload = explain_payload(frame, data, 1)
    if inner := display_packet(payload, context):
        frame.parts += inner.parts
        frame.sound &= inner.sound
        payload = payload[len(inner.data) :]
    frame.take(data, len(payload), "bytes that are no packet", private=True)
    return frame
