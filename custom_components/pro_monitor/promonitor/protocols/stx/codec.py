"""Sony's STX frame: 02, count, destination, source, command, data, checksum."""

import re
from typing import NamedTuple

from ...errors import InvalidValueError
from ...link.framing import Format, Miss

START = 0x02
MONITOR = 0x01
CONTROLLER = 0x41
ACK = 0x04
NAK = 0x05
NAK_COMMAND = 0x01
NAK_CHECKSUM = 0x04
# Commands from here up only ask, and their replies are numbered this much higher.
FIRST_SENSE = 0x60
REPLY_OFFSET = 0x10

_HEADER = 3  # what the count covers before the data
_MOST_DATA = 0xFF - _HEADER


class Frame(NamedTuple):
    """A request or a reply."""

    command: int
    data: bytes = b""
    destination: int = MONITOR
    source: int = CONTROLLER


def encode(frame: Frame) -> bytes:
    """Return a frame's bytes."""
    if len(frame.data) > _MOST_DATA:
        raise InvalidValueError(f"a frame holds at most {_MOST_DATA} data bytes")
    count = _HEADER + len(frame.data)
    body = bytes((count, frame.destination, frame.source, frame.command)) + frame.data
    return bytes((START, *body, -sum(body) & 0xFF))


def _parse(data: bytes, at: int) -> tuple[Frame, int] | Miss:
    if len(data) < at + 2:
        return Miss.UNFINISHED
    count = data[at + 1]
    if count < _HEADER:
        return Miss.INVALID
    end = at + count + 3
    if len(data) < end:
        return Miss.UNFINISHED
    if sum(data[at + 1 : end]) & 0xFF:
        return Miss.INVALID
    return Frame(data[at + 4], data[at + 5 : end - 1], data[at + 2], data[at + 3]), end


FRAMES = Format(re.compile(b"\x02"), _parse)
