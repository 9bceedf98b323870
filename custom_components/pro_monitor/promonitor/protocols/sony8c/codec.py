"""Sony's display packets: 8C controls, 83 enquiries, and 70 or E0 answers."""

import re
from enum import Enum
from typing import NamedTuple

from ...errors import InvalidValueError
from ...link.framing import Format, Miss

CONTROL = 0x8C
ENQUIRY = 0x83
UNUSED = 0xFF
NO_SELECTOR = bytes((UNUSED, UNUSED))
# The manual draws the answers for these IP addresses like controls.
_ADDRESS_ANSWERS = tuple(bytes((CONTROL, 0, each, 5)) for each in (0x42, *range(0x61, 0x65), 0x83))
MOST_DATA = 0x20  # the answer to "auto plug detect"


class Status(Enum):
    """An answer's first two bytes."""

    COMPLETED = b"\x70\x00"
    LIMIT_OVER = b"\x70\x01"
    LIMIT_UNDER = b"\x70\x02"
    CANCELED = b"\x70\x03"
    PARSE_ERROR = b"\x70\x04"  # only a BRAVIA's manual has it
    NO_FUNCTION = b"\xe0\x00"
    CHECKSUM_ERROR = b"\xe0\x01"
    LENGTH_ERROR = b"\xe0\x02"


_STATUSES = {status.value: status for status in Status}


class Packet(NamedTuple):
    """A control with its data, or an enquiry with its two selector bytes."""

    header: int
    category: int
    function: int
    data: bytes = NO_SELECTOR


class Answer(NamedTuple):
    """A display's answer. It does not say what it answers."""

    status: Status
    data: bytes = b""


def _sealed(body: bytes) -> bytes:
    return body + bytes((sum(body) & 0xFF,))


def _sized(data: bytes) -> bytes:
    if len(data) > MOST_DATA:
        raise InvalidValueError(f"a packet holds at most {MOST_DATA} data bytes")
    return bytes((len(data) + 1,)) + data


def encode(packet: Packet) -> bytes:
    """Return a control's or an enquiry's bytes."""
    tail = _sized(packet.data) if packet.header == CONTROL else packet.data
    return _sealed(bytes(packet[:3]) + tail)


def encode_answer(answer: Answer) -> bytes:
    """Return an answer's bytes."""
    return _sealed(answer.status.value + (_sized(answer.data) if answer.data else b""))


def _adds_up(data: bytes, at: int, end: int) -> bool:
    return sum(data[at : end - 1]) & 0xFF == data[end - 1]


def _parse_answer(data: bytes, at: int) -> tuple[Answer, int] | Miss:
    if data[at] == CONTROL:
        return _parse_address_answer(data, at)
    if len(data) < at + 3:
        return Miss.UNFINISHED
    if (status := _STATUSES.get(data[at : at + 2])) is None:
        return Miss.INVALID
    if _adds_up(data, at, at + 3):
        return Answer(status), at + 3
    size = data[at + 2]
    if size == 1:  # a length that counts only the checksum, as in a BRAVIA's 70 04 01 75
        if len(data) < at + 4:
            return Miss.UNFINISHED
        return (Answer(status), at + 4) if _adds_up(data, at, at + 4) else Miss.INVALID
    if status is not Status.COMPLETED or not 2 <= size <= MOST_DATA + 1:
        return Miss.INVALID
    end = at + 3 + size
    if len(data) < end:
        return Miss.UNFINISHED
    # The manual's answers to 00/77 and 00/78 declare one data byte and list a second, FF.
    if size == 2 and data[end - 1] == UNUSED and not _adds_up(data, at, end):
        end += 1
        if len(data) < end:
            return Miss.UNFINISHED
    if not _adds_up(data, at, end):
        return Miss.INVALID
    return Answer(status, data[at + 3 : end - 1]), end


def _parse_address_answer(data: bytes, at: int) -> tuple[Answer, int] | Miss:
    if not any(head.startswith(data[at : at + 4]) for head in _ADDRESS_ANSWERS):
        return Miss.INVALID
    if isinstance(parsed := _parse_packet(data, at), Miss):
        return parsed
    return Answer(Status.COMPLETED, parsed[0].data), parsed[1]


def _parse_packet(data: bytes, at: int) -> tuple[Packet, int] | Miss:
    if len(data) < at + 4:
        return Miss.UNFINISHED
    header, category, function, size = data[at : at + 4]
    if header == CONTROL and not 1 <= size <= MOST_DATA + 1:
        return Miss.INVALID
    first, end = (at + 4, at + 4 + size) if header == CONTROL else (at + 3, at + 6)
    if len(data) < end:
        return Miss.UNFINISHED
    if not _adds_up(data, at, end):
        return Miss.INVALID
    return Packet(header, category, function, data[first : end - 1]), end


ANSWERS = Format(re.compile(b"[\x70\x8c\xe0]"), _parse_answer)
PACKETS = Format(re.compile(b"[\x8c\x83]"), _parse_packet)
