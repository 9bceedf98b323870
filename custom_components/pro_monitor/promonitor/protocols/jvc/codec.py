"""JVC's ASCII lines: a header, a two-digit ID, B, the command, and a carriage return."""

import re
from typing import NamedTuple

from ...errors import InvalidValueError, shown
from ...link.framing import Format, Miss

OPERATION = "!"
STATUS = "@"
ALL_MONITORS = 0
OK = "OK"
CONNECT = "CN1"
DISCONNECT = "CN0"

# Printable ASCII but for the three headers, so that a line cut short cannot swallow the next.
_TEXT = rb"[\x20\x22-\x3e\x41-\x7e]{0,32}"
_WHOLE = re.compile(rb"([!?@])([0-9]{2})B(" + _TEXT + rb")\r")
_BEGUN = re.compile(rb"[!?@](?:[0-9]{0,2}|[0-9]{2}B" + _TEXT + rb")")


class Line(NamedTuple):
    """A command or a status."""

    header: str
    monitor_id: int
    text: str


def encode(line: Line) -> bytes:
    """Return a line's bytes. No text can end the line or begin another."""
    if not re.fullmatch(r"[A-Z0-9]{1,32}", line.text):
        raise InvalidValueError(f"{shown(line.text)} is not 1 to 32 capital letters and digits")
    return f"{line.header}{line.monitor_id:02d}B{line.text}\r".encode()


def _parse(data: bytes, at: int) -> tuple[Line, int] | Miss:
    if match := _WHOLE.match(data, at):
        return Line(match[1].decode(), int(match[2]), match[3].decode()), match.end()
    return Miss.UNFINISHED if _BEGUN.fullmatch(data, at) else Miss.INVALID


LINES = Format(re.compile(b"[!?@]"), _parse)
