"""Shorthand and shared codes for the tables of the large displays."""

from collections.abc import Iterator, Mapping

from ...model.features import Feature, Kind, Role, Selector, Tier
from ...model.fields import Codes, Field, Several, switch
from ...model.table import Row, Span, Traits, row
from ...protocols.sony8c.codec import UNUSED
from ...protocols.sony8c.layout import Function, Register

Rows = Iterator[Row[Function]]

GENERAL = 0x00
PICTURE = 0x10
SIZE = 0x20
STATUS = 0x30
FACTORY = 0x40
RESET = 0x50
SERVICE = 0xF0

EXECUTE = bytes((UNUSED,))
ONE_IS_ON = switch(on=1, off=0)
ZERO_IS_ON = switch(on=0, off=1)
PERCENT = (0, 100)

# The input is that of the active picture, and each input has its picture mode.
EACH_PICTURE = (Selector("active_picture", idle=("pap", "off")),)
EACH_INPUT = (*EACH_PICTURE, Selector("input"))
EACH_MODE = (*EACH_INPUT, Selector("picture_mode"))


def byte(category: int, function: int, listed: Codes | None = None, *, zero: int = 0) -> Function:
    """Describe a setting of one byte."""
    return Function(Register(category, function), Field(listed, zero=zero))


def report(category: int, function: int, listed: Codes | None = None) -> Function:
    """Describe a byte that can only be read."""
    return Function(Register(category, function), Field(listed), writable=False)


def action(category: int, function: int, data: bytes = EXECUTE) -> Function:
    """Describe a control that holds no value."""
    return Function(Register(category, function, data), readable=False)


def batch(key: str, category: int, function: int, parts: Mapping[str, Codes | Span], like: Traits, wakes: bool = False) -> Row[Function]:
    """Describe a function that sets several others at once. A span's lowest value is zero on the wire."""
    fields, features = [], []
    for index, (name, part) in enumerate(parts.items()):
        if isinstance(part, tuple):
            fields.append(Field(byte=index, zero=part[0]))
            features.append(Feature(key=name, kind=Kind.LEVEL, minimum=part[0], maximum=part[1]))
        else:
            fields.append(Field(part, index))
            features.append(Feature(key=name, kind=Kind.CHOICE, options=tuple(map(str, part))))
    wire = Function(Register(category, function, bytes(len(parts))), Several(tuple(fields)), wakes=wakes)
    return row(key, wire, kind=Kind.BATCH, parts=tuple(features), tier=Tier.INDIRECT, role=Role.LIVE, like=like)
