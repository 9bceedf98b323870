"""The BKM-10R's messages: three bytes that pick a bank, or carry data for it."""

import re

from ...link.framing import Format, Miss

DATA = 0x44
KEYS, KNOBS, LAMPS, REPORT = b"ISW", b"IEN", b"ILE", b"ICC"
# What control units send when they start. Its last three bytes may mean more than a query.
START_UP = REPORT + b"IMT" + bytes((DATA, 0x33, 0x31))
SIZE = 3

_START = re.compile(b"[DI]")


def _parse(data: bytes, at: int) -> tuple[bytes, int] | Miss:
    # From a monitor, the two first bytes occur nowhere else.
    if _START.search(data, at + 1, at + SIZE):
        return Miss.INVALID
    return (data[at : at + SIZE], at + SIZE) if len(data) >= at + SIZE else Miss.UNFINISHED


MESSAGES = Format(_START, _parse)
