"""Reads a table backwards: from an STX command's bytes to features and values."""

from collections.abc import Iterator, Mapping

from ...model.features import Value
from ...model.fields import Field, UnknownCodeError
from ...model.table import Table
from .layout import SWITCH_OFF, SWITCH_ON, Masked, Packed, StxWire, Switch

_INPUT_CONFIG, _SELECT_CONFIG = 0x21, 0x2F
# Commands whose first byte says which input or memory is meant.
_ADDRESSED = (0x22, 0x25, 0x26, 0x43)
_WRONG_LENGTH = "the wrong number of bytes"


def stx_command(table: Table[StxWire], command: int, data: bytes) -> dict[str, Value]:
    """Return what an STX command sets, or raise UnknownCodeError."""
    masked: dict[str, Masked] = {}
    packed: dict[str, Packed] = {}
    for key, wire in table.wires.items():
        write = wire.write
        if isinstance(write, Switch):
            if command in (SWITCH_ON, SWITCH_OFF) and data == bytes((write.code,)):
                return {key: command == SWITCH_ON}
        elif write is None or write.command != command:
            continue
        elif isinstance(write, Masked):
            masked[key] = write
        elif write.slot:
            packed[key] = write
        elif data == write.base:
            return {key: True}
    if command == _SELECT_CONFIG and len(data) == 2 and all(data):
        raise UnknownCodeError("sync and computer detect at once")
    return dict(_unmask(masked, data) if masked else _unpack(packed, data))


def _unmask(writes: Mapping[str, Masked], data: bytes) -> Iterator[tuple[str, Value]]:
    prefix = next(iter(writes.values())).prefix
    if len(data) <= len(prefix) or (prefix and not data[0] & prefix[0]):
        raise UnknownCodeError("no mask, or no user bit before it")
    mask, rest = data[len(prefix)], data[len(prefix) + 1 :]
    for key, write in sorted(writes.items(), key=lambda item: item[1].bit):
        if mask & write.bit:
            yield key, write.slot.get(rest)
            rest = rest[write.slot.byte + write.slot.size :]
    if rest:
        raise UnknownCodeError(_WRONG_LENGTH)


def _is_meant(write: Packed, data: bytes) -> bool:
    if write.command == _INPUT_CONFIG:
        return bool(data[0] & write.base[0])
    if write.command not in _ADDRESSED:
        return True
    slot = write.slot
    own_bits = slot.raw(data) << slot.low if isinstance(slot, Field) else 0
    return data[0] ^ own_bits == write.base[0]


def _unpack(writes: Mapping[str, Packed], data: bytes) -> Iterator[tuple[str, Value]]:
    # Two features can share bits, so a code is wrong only if neither of them lists it.
    listed: dict[tuple[int, int], bool] = {}
    for key, write in writes.items():
        slot = write.slot
        assert slot is not None
        if not data or (isinstance(slot, Field) and len(data) != len(write.base)):
            raise UnknownCodeError(_WRONG_LENGTH)
        if not _is_meant(write, data):
            continue
        if not isinstance(slot, Field):
            rebuilt = bytearray(write.base)
            slot.put(rebuilt, value := slot.get(data))
            if rebuilt != data:
                raise UnknownCodeError(_WRONG_LENGTH)
            yield key, value
        elif slot.codes is None or slot.raw(data) in slot.codes.values():
            listed[slot.byte, slot.low] = True
            yield key, slot.get(data)
        elif slot.raw(data):  # zero leaves it unchanged
            listed.setdefault((slot.byte, slot.low), False)
    if not all(listed.values()):
        raise UnknownCodeError("a code that is not listed")
