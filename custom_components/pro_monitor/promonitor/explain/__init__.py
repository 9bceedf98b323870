"""Explains bytes field by field, damaged ones too."""

from collections.abc import Iterable, Iterator
from typing import Any

from ..catalogue import MODELS, family_of
from ..families import FAMILIES
from ..link.address import SdcpAddress
from ..model.table import Model
from ..monitor import Monitor
from ..protocols.explanation import Context, Explanation, Part
from ..protocols.sdcp.messages import advertisement

__all__ = ["Explanation", "Part", "disguised", "explain", "explain_exchange", "redacted_traffic"]


def _context(model: Model | None) -> Context:
    return Context(model, tuple(MODELS.values()))


def _next(data: bytes, context: Context) -> Explanation | None:
    # A later family may narrow the format of an earlier one, so it is asked first.
    families = (*([family_of(context.model)] if context.model else ()), *reversed(FAMILIES))
    found = (each(data, context) for family in families for each in family.explainers)
    return advertisement(data) or next(filter(None, found), None)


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
    return list(_explain(data, _context(model)))


def explain_exchange(request: bytes, reply: bytes, model: Model) -> list[str]:
    """Return the meaning of each field of a reply."""
    context = _context(model)
    list(_explain(request, context))
    return [part.meaning for frame in _explain(reply, context) for part in frame.parts]


def _may_hide_secrets(frame: Explanation, monitor: Monitor) -> bool:
    """Tell the remains of a damaged frame, on a link whose frames can hold private fields."""
    on_network = isinstance(monitor.address, SdcpAddress)
    own = "SDCP" if on_network else family_of(monitor.model).private_frames
    return own is not None and not (frame.sound and frame.protocol.startswith(own))


def redacted_traffic(monitor: Monitor) -> list[dict[str, Any]]:
    """Explain a monitor's recent traffic, without communities, addresses and serial numbers."""
    context = _context(monitor.model)
    return [
        {"time": round(at, 3), "direction": "sent" if sent else "received"}
        | each.redacted(hide_all=_may_hide_secrets(each, monitor))
        for at, sent, data in monitor.link.trace.traffic
        for each in _explain(data, context)
    ]


def disguised(monitor: Monitor, traffic: Iterable[bytes]) -> list[bytes]:
    """Return traffic with valid stand-ins for names, communities, addresses and serial numbers.

    The remains of a damaged frame can hold any of those, and become zeros.
    """
    context = _context(monitor.model)
    return [
        b"".join(
            part.disguised
            if frame.sound and not _may_hide_secrets(frame, monitor)
            else bytes(len(part.data))
            for frame in _explain(data, context)
            for part in frame.parts
        )
        for data in traffic
    ]
