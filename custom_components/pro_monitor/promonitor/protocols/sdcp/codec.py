"""SDCP: version 3 carries VMC text to the flat panels, version 2 carries 8C packets."""

import re
from struct import Struct
from typing import NamedTuple

from ...errors import InvalidValueError
from ...link.framing import Format, Miss

SET = 0x00
NG = 0x00
OK = 0x01

V3_START = b"\x03\x0b"
V3_ITEM = 0xB000
V3_ITEMS = (V3_ITEM, 0xB001)  # the second is for monitors with a built-in controller
V3_HEADER = Struct(">2s4sBBBHH")
V3_MOST_DATA = 499

V2_START = b"\x02\x10"
V2_ITEM = 0xF100
V2_HEADER = Struct(">2s4sBHB")
V2_MOST_DATA = 0xFF

# From the large displays' manual, but for 1020 and 1021, which are known from other Sony devices.
ERRORS = {
    0x0101: "invalid item",
    0x0102: "invalid request",
    0x0103: "invalid length",
    0x0104: "invalid data",
    0x0111: "short data",
    0x0180: "not applicable now",
    0x0201: "wrong community",
    0x1001: "wrong version",
    0x1002: "wrong category",
    0x1003: "wrong request",
    0x1011: "only one byte of the request arrived",
    0x1012: "only 2 to 5 bytes of the request arrived",
    0x1013: "only 6 to 9 bytes of the request arrived",
    0x1020: "access denied",
    0x1021: "wrong unit ID",
    0x2001: "timeout",
    0xF001: "no answer inside the monitor",
    0xF010: "checksum error inside the monitor",
    0xF020: "framing error inside the monitor",
    0xF030: "parity error inside the monitor",
    0xF040: "overrun inside the monitor",
    0xF050: "communication error inside the monitor",
    0xF0F0: "unusable answer inside the monitor",
    0xF110: "NVRAM read error",
    0xF120: "NVRAM write error",
}
ACCESS_ERRORS = frozenset({0x0201, 0x1020, 0x1021})
# The request may have been carried out all the same.
PASSING_ERRORS = frozenset({0x2001, 0xF001, 0xF010, 0xF020, 0xF030, 0xF040, 0xF050, 0xF0F0})
TRUNCATED = frozenset({0x1011, 0x1012, 0x1013})
NOT_NOW = 0x0180


class Message(NamedTuple):
    """A request or a response. Version 2 has no group and unit."""

    community: bytes
    flag: int
    item: int
    data: bytes
    group: int = 0
    unit: int = 0


def describe_error(data: bytes) -> str:
    """Name the error code of a negative response."""
    return f"{ERRORS.get(int.from_bytes(data), 'an unlisted error')} ({data.hex().upper()})"


def _check_length(data: bytes, most: int) -> int:
    if len(data) > most:
        raise InvalidValueError(f"a message holds at most {most} bytes")
    return len(data)


def encode_v3(message: Message) -> bytes:
    """Return a version 3 message's bytes."""
    community, flag, item, data, group, unit = message
    length = _check_length(data, V3_MOST_DATA)
    return V3_HEADER.pack(V3_START, community, group, unit, flag, item, length) + data


def encode_v2(message: Message) -> bytes:
    """Return a version 2 message's bytes."""
    community, flag, item, data, _, _ = message
    return V2_HEADER.pack(V2_START, community, flag, item, _check_length(data, V2_MOST_DATA)) + data


def _parse_v3(data: bytes, at: int) -> tuple[Message, int] | Miss:
    if not V3_START.startswith(data[at : at + 2]):
        return Miss.INVALID
    first = at + V3_HEADER.size
    if len(data) < first:
        return Miss.UNFINISHED
    _, community, group, unit, flag, item, length = V3_HEADER.unpack_from(data, at)
    if flag > OK or item not in V3_ITEMS or length > V3_MOST_DATA:
        return Miss.INVALID
    if len(data) < (end := first + length):
        return Miss.UNFINISHED
    return Message(community, flag, item, data[first:end], group, unit), end


def _parse_v2(data: bytes, at: int) -> tuple[Message, int] | Miss:
    if not V2_START.startswith(data[at : at + 2]):
        return Miss.INVALID
    first = at + V2_HEADER.size
    if len(data) < first:
        return Miss.UNFINISHED
    _, community, flag, item, length = V2_HEADER.unpack_from(data, at)
    if flag > OK or item != V2_ITEM:
        return Miss.INVALID
    if len(data) < (end := first + length):
        return Miss.UNFINISHED
    return Message(community, flag, item, data[first:end]), end


def _short_reply(data: bytes) -> Message | None:
    """Take less than a header for a receipt, as an LMD-2451MD has been seen to send that."""
    if not data.startswith(V3_START) or len(data) >= V3_HEADER.size:
        return None
    flag_at = 8
    refused = data[flag_at : flag_at + 1] == bytes((NG,))
    return Message(data[2:6], NG if refused else OK, V3_ITEM, b"")


V3_MESSAGES = Format(re.compile(b"\x03"), _parse_v3, _short_reply)
V2_MESSAGES = Format(re.compile(b"\x02"), _parse_v2)
