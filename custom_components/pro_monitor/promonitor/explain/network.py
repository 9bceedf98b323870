"""Explains SDCP and SDAP."""

from ..codecs import sdap, sdcp
from ..codecs.sony8c import CONTROL, ENQUIRY
from ..interpret import text_command
from ..models import Family, Model
from . import serial
from .parts import Context, Explanation, Part, readings


def _head(protocol: str, data: bytes) -> Explanation:
    frame = Explanation(protocol)
    frame.take(data, 2, "version and category")
    frame.take(data, 4, f"community {data[2:6].decode('latin-1')!r}", private=True)
    return frame


def _command(frame: Explanation, data: bytes, length_size: int) -> bytes:
    """Explain the command field, and return the payload."""
    is_ok = data[len(frame.data) :].startswith(bytes((sdcp.OK,)))
    frame.take(data, 1, "response: OK" if is_ok else "request, or response: NG")
    frame.take(data, 2, "item")
    length = int.from_bytes(frame.take(data, length_size, "length"))
    payload = data[len(frame.data) :][:length]
    if len(payload) < length or (length == 2 and not payload.isalpha()):
        frame.take(data, length, f"error: {sdcp.describe_error(payload)}")
        return b""
    return payload


def version_3(data: bytes, context: Context) -> Explanation:
    """Explain a flat panel's message."""
    frame = _head("SDCP version 3", data)
    frame.take(data, 1, "group ID")
    frame.take(data, 1, "unit ID")
    text = _command(frame, data, 2).decode("latin-1")

    def meaning(model: Model) -> str:
        command = text_command(model.network, text) if model.network else None
        return serial.assignments(model, dict([command])) if command else ""

    if text.startswith(("STATset", "INFO")):
        found = readings({model: meaning(model) for model in context.models(Family.FLAT_PANEL)})
        frame.take(data, len(text), f"{text!r}: {found}")
    else:  # an answer may hold the serial number
        frame.take(data, len(text), repr(text), private=not text.startswith("STATget"))
    return frame


def version_2(data: bytes, context: Context) -> Explanation:
    """Explain a large display's message."""
    frame = _head("SDCP version 2", data)
    payload = _command(frame, data, 1)
    is_packet = payload[:1] and payload[0] in (CONTROL, ENQUIRY, 0x70, 0xE0)
    if inner := serial.display_packet(payload, context) if is_packet else None:
        frame.parts += inner.parts
        frame.sound &= inner.sound
        payload = payload[len(inner.data) :]
    frame.take(data, len(payload), "bytes that are no packet", private=True)
    return frame


def advertisement(data: bytes) -> Explanation:
    """Explain an advertisement."""
    frame = Explanation("SDAP")
    if (advert := sdap.decode(data)) is None:
        frame.parts.append(Part(data, "not a whole version 4 advertisement of a monitor", True))
        frame.sound = False
        return frame
    for size, meaning in (
        (4, "header"),
        (4, f"community {advert.community!r}"),
        (12, f"product {advert.product!r}"),
        (4, f"serial number {advert.serial_number}"),
        (2, f"power status {advert.power}"),
        (24, f"location {advert.location!r}"),
        (4, "address of the connected controller"),
        (16, "addresses of the allowed controllers"),
        (2, "an error has occurred" if advert.error else "no error"),
        (24, f"region {advert.region!r}"),
        (24, f"name {advert.name!r}"),
        (1, f"group ID {advert.group}"),
        (1, f"unit ID {advert.unit}"),
    ):
        frame.take(data, size, meaning, private=True)
    return frame
