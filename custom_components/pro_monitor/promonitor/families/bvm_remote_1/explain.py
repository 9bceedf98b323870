"""Explains REMOTE 1's frames, which are STX frames from source C0."""

from ...protocols.explanation import Context, Explanation, assignments
from ...protocols.stx.explain import framing
from .driver import ALL, meaning
from .table import MODELS


def frame(data: bytes, context: Context) -> Explanation | None:
    """Explain a frame."""
    if data[3:4] != bytes((ALL,)):
        return None
    return framing(data, lambda command, body: assignments(MODELS[0], meaning(command, body)) or "nothing that we know")
