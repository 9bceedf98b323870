"""Simple IP's messages. Each has 24 bytes: *S, a type, four letters, 16 characters and a line feed."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from ...link.framing import Format, Miss
from ...model.features import Value
from ...model.fields import AbsentError, UnknownCodeError

CONTROL, ENQUIRY, ANSWER, NOTICE = "CEAN"
SIZE, WIDTH = 24, 16
BLANK, DONE, ERROR, NOT_FOUND = (each * WIDTH for each in "#0FN")
_MESSAGE = re.compile(rb"\*S([CEAN])([A-Z0-9]{4})([ -~]{16})\n")


class SimpleIpMessage(NamedTuple):
    """One message, in either direction."""

    type: str
    word: str
    parameter: str = BLANK


def encode(message: SimpleIpMessage) -> bytes:
    """Return a message's bytes."""
    return f"*S{''.join(message)}\n".encode("ascii")


def _parse(data: bytes, at: int) -> tuple[SimpleIpMessage, int] | Miss:
    if found := _MESSAGE.match(data, at):
        return SimpleIpMessage(*(each.decode() for each in found.groups())), found.end()
    may_grow = len(data) < at + SIZE and b"\n" not in data[at:]
    return Miss.UNFINISHED if may_grow else Miss.INVALID


MESSAGES = Format(re.compile(rb"\*"), _parse)


def number(value: int) -> str:
    """Return a number as a parameter."""
    return f"{value:0{WIDTH}d}"


def text(value: str) -> str:
    """Return text as a parameter."""
    return value.ljust(WIDTH, "#")


@dataclass(frozen=True, slots=True, eq=False)
class Word:
    """One feature's word, and the parameters that stand for its values."""

    word: str
    # Without these, its value is a number, or else matches `pattern`.
    codes: Mapping[Value, str] | None = None
    pattern: str | None = None
    # What an enquiry carries.
    asks: str = BLANK
    readable: bool = True
    writable: bool = True
    # Whether a sound display may have no value for it: on its home screen, or on some models.
    may_lack: bool = False

    @property
    def values(self) -> tuple[Value, ...]:
        """The values that have codes. A key has one code, and no value."""
        return tuple(self.codes or ()) if self.readable else ()

    def control(self, value: Value) -> SimpleIpMessage:
        """Return the message that sets a value, or presses a key."""
        return SimpleIpMessage(CONTROL, self.word, self.codes[value] if self.codes else number(int(value)))

    def put(self, data: bytearray, value: Value) -> None:
        """Write a value as a parameter."""
        data[:] = (text(str(value)) if self.pattern else self.control(value).parameter).encode()

    def get(self, data: bytes) -> Value:
        """Read a parameter."""
        parameter = data.decode()
        if parameter in (ERROR, NOT_FOUND):
            raise AbsentError("no value")
        if self.codes:
            found = [value for value, code in self.codes.items() if code == parameter]
        elif self.pattern:
            found = re.findall(f"^({self.pattern})#*$", parameter.lower())
        else:
            found = [int(parameter)] if parameter.isdigit() else []
        if not found:
            raise UnknownCodeError(f"parameter {parameter}")
        return found[0]
