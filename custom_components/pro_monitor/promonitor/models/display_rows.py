"""Shorthand and shared codes for the tables of the large displays."""

from collections.abc import Iterator

from ..codecs.sony8c import UNUSED
from ..wire.fields import Codes, Field, codes, switch
from ..wire.sony8c import Function, Register
from .table import Row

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
INPUTS = codes(
    hd15_rgb=0x08,
    hd15_yuv=0x09,
    option_rgb=0x0E,
    option_component=0x0F,
    dvi=0x20,
    video=0x30,
    s_video=0x31,
    hdmi=0x44,
    option_digital1=0x84,
    option_digital2=0x85,
)


def byte(category: int, function: int, listed: Codes | None = None, *, zero: int = 0) -> Function:
    """Describe a setting of one byte."""
    return Function(Register(category, function), Field(listed, zero=zero))


def report(category: int, function: int, listed: Codes | None = None) -> Function:
    """Describe a byte that can only be read."""
    return Function(Register(category, function), Field(listed), writable=False)


def action(category: int, function: int, data: bytes = EXECUTE) -> Function:
    """Describe a control that holds no value."""
    return Function(Register(category, function, data), readable=False)
