"""Explains bytes field by field, damaged ones too."""

from collections.abc import Iterable, Iterator
from typing import Any

from ..codecs import sdcp
from ..codecs.sony8c import CONTROL, ENQUIRY
from ..link.trace import Traffic
from ..models import Family, Model
from . import network, serial
from .parts import Context, Explanation, Part

__all__ = ["Explanation", "Part", "explain", "explain_exchange", "redacted_traffic"]


def _next(data: bytes, context: Context) -> Explanation | None:
    if data.startswith(b"DA") and data[2:3] < b" ":
        return network.advertisement(data)
    if data.startswith(sdcp.V3_START):
        return network.version_3(data, context)
    if data.startswith(sdcp.V2_START) and data[2:6].isalnum():
        return network.version_2(data, context)
    if data[0] == 0x02:
        return serial.stx_frame(data, context)
    if data[0] in (CONTROL, ENQUIRY, 0x70, 0xE0):
        return serial.display_packet(data, context)
    return serial.jvc_line(data)


def _explain(data: bytes, context: Context) -> Iterator[Explanation]:
    junk = b""
    while data or junk:
        found = _next(data, context) if data else None
        if data and not found:
            junk, data = junk + data[:1], data[1:]
            continue
        if junk:
            yield Explanation("junk", [Part(junk, "no frame starts here")], sound=False)
            junk = b""
        if found:
            yield found
            data = data[len(found.data) :]


def explain(data: bytes, model: Model | None = None) -> list[Explanation]:
    """Explain each frame. Without a model, every family that has the format is tried."""
    return list(_explain(data, Context(model)))


def explain_exchange(request: bytes, reply: bytes, model: Model) -> list[str]:
    """Return the meaning of each field of a reply."""
    context = Context(model)
    list(_explain(request, context))
    return [part.meaning for frame in _explain(reply, context) for part in frame.parts]


def redacted_traffic(traffic: Iterable[Traffic], model: Model) -> list[dict[str, Any]]:
    """Explain a link's traffic, without communities, addresses and serial numbers."""
    context = Context(model)
    # The remains of a damaged frame could be any of those.
    has_secrets = model.family in (Family.DISPLAY, Family.FLAT_PANEL)
    return [
        {
            "time": round(at, 3),
            "direction": "sent" if sent else "received",
            **each.redacted(
                hide_all=has_secrets and not each.sound and each.protocol != serial.STX
            ),
        }
        for at, sent, data in traffic
        for each in _explain(data, context)
    ]
