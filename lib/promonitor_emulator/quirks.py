"""Ways in which a real monitor may differ from our tables, on one query."""

from enum import StrEnum, auto


class Quirk(StrEnum):
    """What a monitor does with a query each time, in place of the answer that we expect."""

    SILENT = auto()
    LONGER = auto()
    SHORTER = auto()
    REFUSED = auto()
    OTHER_CODE = auto()  # a reply that bears the code or the name of something else
    HANGS_UP = auto()


def resized(data: bytes, quirk: Quirk) -> bytes:
    """Return a reply's data with a byte more, or with one less."""
    return data + b"\x01" if quirk is Quirk.LONGER else data[:-1]
