"""Explains bytes field by field, damaged ones too."""

from collections.abc import Iterator
from typing import Any

from ..address import SdcpAddress
from ..codecs import sdcp
from ..codecs.sony8c import CONTROL, ENQUIRY
from ..models import Family, Model
from ..monitor import Monitor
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


def redacted_traffic(monitor: Monitor) -> list[dict[str, Any]]:
    """Explain a monitor's recent traffic, without communities, addresses and serial numbers."""
    context = Context(monitor.model)
    on_network = isinstance(monitor.address, SdcpAddress)
    own = "SDCP" if on_network else serial.DISPLAY

    def may_hide_secrets(frame: Explanation) -> bool:
        """Tell the remains of a damaged frame, on a link whose frames can hold any of those."""
        is_whole = frame.sound and frame.protocol.startswith(own)
        return (on_network or monitor.model.family is Family.DISPLAY) and not is_whole

    return [
        {"time": round(at, 3), "direction": "sent" if sent else "received"}
        | each.redacted(hide_all=may_hide_secrets(each))
        for at, sent, data in monitor.link.trace.traffic
        for each in _explain(data, context)
    ]
