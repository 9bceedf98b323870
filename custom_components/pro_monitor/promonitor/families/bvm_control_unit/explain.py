"""Explains the control unit's messages."""

from ...protocols.explanation import Context, Explanation
from .codec import DATA, KEYS, KNOBS, LAMPS, REPORT, SIZE
from .table import LEVELS, MODELS, TABLE, Key

_BANKS = {KEYS: "keys", KNOBS: "knobs", LAMPS: "lamps", REPORT: "report the lamps", b"IMT": "unknown"}


def _meaning(bank: object, first: int, second: int) -> str:
    if bank == KNOBS:
        return f"{LEVELS[first]} {second - (second & 0x80) * 2:+d}" if first < len(LEVELS) else "nothing that we know"
    keys = {key: wire for key, wire in TABLE.wires.items() if isinstance(wire, Key) and wire.group == first and wire.mask & second}
    if bank == KEYS:
        return ", ".join(key for key, wire in keys.items() if not wire.values) or "nothing that we know"
    return "lit: " + (", ".join(key for key, wire in keys.items() if wire.readable and not wire.shifted) or "none")


def message(data: bytes, context: Context) -> Explanation | None:
    """Explain a bank, or data. Without a bank before it or the model, data is too short to tell from junk."""
    frame, bank = Explanation("Sony BKM-10R"), context.last_packet
    is_ours = context.model is not None and context.model.key == MODELS[0].key
    if data[:SIZE] in _BANKS:
        context.last_packet = frame.take(data, SIZE, f"bank: {_BANKS[data[:SIZE]]}")
    elif data[0] == DATA and len(data) >= SIZE and (is_ours or isinstance(bank, bytes)):
        frame.take(data, 1, "data")
        frame.take(data, 2, _meaning(bank, data[1], data[2]))
    return frame if frame.parts else None
