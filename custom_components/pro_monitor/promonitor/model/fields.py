"""Puts values into a frame's data, and gets them out."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Literal

from .features import Value
from .table import Slot as Slot

Codes = Mapping[Value, int]


class UnknownCodeError(LookupError):
    """The bytes hold something that the table does not list."""


class AbsentError(UnknownCodeError):
    """The monitor says, in a way that is expected, that it has no such value."""


class Holed(bytes):
    """A reply's data in its full layout, of which the reply left some bytes out."""

    missing: frozenset[int] = frozenset()


def holed(pieces: Iterable[bytes | int]) -> bytes:
    """Join the pieces of a layout. A number stands for that many bytes that were left out."""
    data, missing = b"", set[int]()
    for piece in pieces:
        if isinstance(piece, int):
            missing.update(range(len(data), len(data) + piece))
        data += bytes(piece)
    joined = Holed(data)
    joined.missing = frozenset(missing)
    return joined


def codes(**named: int) -> Codes:
    """Name a choice's codes."""
    return dict(named.items())


def numbered(*options: str, start: int = 0) -> Codes:
    """Name a choice's codes where they count up by one."""
    return {option: code for code, option in enumerate(options, start)}


def switch(*, on: int, off: int) -> Codes:
    """Name a toggle's codes."""
    return {True: on, False: off}


def _cut(data: bytes, start: int, size: int) -> bytes:
    if isinstance(data, Holed) and start in data.missing:
        raise AbsentError("no such field")
    if len(data) < start + size:
        raise UnknownCodeError("too few bytes")
    return data[start : start + size]


@dataclass(frozen=True, slots=True, eq=False)
class Field:
    """A code or a number in bits `high` to `low`, from `byte` on. Bit 7 is a byte's highest."""

    codes: Codes | None = None
    byte: int = 0
    high: int = 7
    low: int = 0
    signed: bool = False
    order: Literal["big", "little"] = "big"
    # The user's value for zero on the wire.
    zero: int = 0
    # Readings only: how many wire units make one of the user's.
    per_unit: int = 1
    # How many of the user's units make one on the wire.
    step: int = 1
    # Codes that are read and never written, and the value of all that are not listed.
    also: Codes | None = None
    otherwise: Value | None = None
    # Codes that stand for no value.
    absent: tuple[int, ...] = ()

    @property
    def size(self) -> int:
        """How many bytes it spans."""
        return self.high // 8 + 1

    @property
    def _ones(self) -> int:
        return (1 << (self.high - self.low + 1)) - 1

    def raw(self, data: bytes) -> int:
        """Return the bits as they are."""
        word = int.from_bytes(_cut(data, self.byte, self.size), self.order)
        return (word >> self.low) & self._ones

    def put(self, data: bytearray, value: Value) -> None:
        """Write the value, and leave the other bits alone."""
        listed = {**self.codes, **self.also} if self.codes and self.also else self.codes
        code = listed[value] if listed else (int(value) - self.zero) // self.step
        place = slice(self.byte, self.byte + self.size)
        word = int.from_bytes(data[place], self.order) & ~(self._ones << self.low)
        data[place] = (word | (code & self._ones) << self.low).to_bytes(self.size, self.order)

    def get(self, data: bytes) -> Value:
        """Read the value."""
        code = self.raw(data)
        if code in self.absent:
            raise AbsentError(f"code {code:02X}")
        if self.codes:
            for value, listed in (*self.codes.items(), *(self.also or {}).items()):
                if listed == code:
                    return value
            if self.otherwise is None:
                raise UnknownCodeError(f"code {code:02X}")
            return self.otherwise
        if self.signed and code > self._ones >> 1:
            code -= self._ones + 1
        if self.per_unit != 1:
            return round(code / self.per_unit, 1)
        return code * self.step + self.zero


def bit(number: int, byte: int = 0) -> Field:
    """Describe a flag of one bit."""
    return Field(switch(on=1, off=0), byte, number, number)


@dataclass(frozen=True, slots=True)
class Parts:
    """Numbers that are written with a separator, as in 08:30 or 192.0.2.1."""

    separator: str
    ranges: tuple[range, ...]
    digits: int = 1
    byte: int = 0
    part_size: int = 1
    # Whether a first part of zero means that it has never been set.
    may_be_unset: bool = False

    def put(self, data: bytearray, value: Value) -> None:
        """Write the parts."""
        parts = str(value).split(self.separator)
        data[self.byte :] = b"".join(int(part).to_bytes(self.part_size) for part in parts)

    def get(self, data: bytes) -> Value:
        """Read the parts."""
        parts = []
        for index, allowed in enumerate(self.ranges):
            part = int.from_bytes(_cut(data, self.byte + index * self.part_size, self.part_size))
            if self.may_be_unset and not index and not part:
                raise AbsentError("zero")
            if part not in allowed:
                raise UnknownCodeError(f"number {part}")
            parts.append(f"{part:0{self.digits}d}")
        return self.separator.join(parts)


@dataclass(frozen=True, slots=True)
class Several:
    """A batch: a byte for each of its values."""

    fields: tuple[Field, ...]

    def put(self, data: bytearray, value: Value) -> None:
        """Write the values."""
        for field, part in zip(self.fields, str(value).split(","), strict=True):
            field.put(data, part)

    def get(self, data: bytes) -> Value:
        """Read the values."""
        return ",".join(str(field.get(data)) for field in self.fields)


@dataclass(frozen=True, slots=True)
class Version:
    """Four BCD digits, where 01 00 is version 0.100."""

    def put(self, data: bytearray, value: Value) -> None:
        """Write the digits."""
        data[:] = bytes.fromhex(str(value).replace(".", "").ljust(4, "0"))

    def get(self, data: bytes) -> Value:
        """Read the digits."""
        digits = _cut(data, 0, 2).hex()
        if not digits.isdigit():
            raise UnknownCodeError(f"version {digits}")
        return f"{digits[0]}.{digits[1:]}"


@dataclass(frozen=True, slots=True)
class Name:
    """A length byte and ASCII text, at the end of the data."""

    byte: int

    def put(self, data: bytearray, value: Value) -> None:
        """Write the name."""
        text = str(value).encode("ascii")
        data[self.byte :] = bytes((len(text),)) + text

    def get(self, data: bytes) -> Value:
        """Read the name."""
        text = _cut(data, self.byte + 1, _cut(data, self.byte, 1)[0]).decode("latin-1")
        if not (text.isascii() and text.isprintable()):
            raise UnknownCodeError("a name that is not ASCII")
        return text


@dataclass(frozen=True, slots=True)
class Rest:
    """All the remaining bytes, in hex."""

    byte: int

    def put(self, data: bytearray, value: Value) -> None:
        """Write the bytes."""
        data[self.byte :] = bytes.fromhex(str(value))

    def get(self, data: bytes) -> Value:
        """Read the bytes."""
        return data[self.byte :].hex(" ")


def values_of(slot: Slot | None) -> tuple[Value, ...]:
    """Return the values that a slot has codes for."""
    return tuple(slot.codes or ()) if isinstance(slot, Field) else ()
