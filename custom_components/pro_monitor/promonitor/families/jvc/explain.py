"""Explains JVC's lines."""

import re

from ...model.table import Model
from ...protocols.explanation import Context, Explanation, Part, assignments, readings
from ...protocols.jvc import codec as jvc
from ...protocols.words import text_command
from .table import MODELS

_SESSION = {jvc.CONNECT: "start a session", jvc.DISCONNECT: "end the session", jvc.OK: "accepted"}
_HEADERS = {"!": "operation", "?": "reference", "@": "status"}


def _meaning(model: Model, text: str) -> str:
    command = text_command(model.tables[0], text)
    return assignments(model, dict([command])) if command else ""


def jvc_line(data: bytes, context: Context | None = None) -> Explanation | None:
    """Explain a JVC line."""
    if not (match := re.match(rb"([!?@])([0-9]{2})B([ -~]*)", data)):
        return None
    text, models = match[3].decode(), context.models("jvc") if context else MODELS
    meaning = _SESSION.get(text) or readings({model: _meaning(model, text) for model in models})
    frame = Explanation("JVC", [Part(match[1], _HEADERS[match[1].decode()])])
    frame.take(data, 2, f"monitor ID {match[2].decode()}")
    frame.take(data, 1, "basic command")
    frame.take(data, len(text), f"{text}: {meaning}")
    if frame.take(data, 1, "end of line") != b"\r":
        frame.parts[-1] = frame.parts[-1]._replace(meaning="a carriage return belongs here")
        frame.sound = False
    return frame
