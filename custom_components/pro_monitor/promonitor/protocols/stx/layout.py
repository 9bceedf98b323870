"""How features are written to, and sensed from, a monitor with the STX frame."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field

from ...model.features import Value
from ...model.fields import Field, Slot, values_of
from .codec import Frame

SWITCH_ON = 0x29
SWITCH_OFF = 0x2A


@dataclass(frozen=True, slots=True, eq=False)
class Packed:
    """A command of fixed shape, with the value in a slot. An action has no slot."""

    command: int
    base: bytes = b"\x00"
    slot: Slot | None = None
    # Writes with the same command and label can share a frame. None never shares.
    frame: str | None = ""
    # Features whose slots have no "unchanged" code, and so go along.
    partners: tuple[str, ...] = ()
    # A toggle that shares a partner's bits. It goes in the partner's stead while it is off.
    stand_ins: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True, slots=True, eq=False)
class Masked:
    """A command with a mask, followed by one value for each bit set, lowest bit first."""

    command: int
    bit: int
    slot: Field
    prefix: bytes = b""


@dataclass(frozen=True, slots=True)
class Switch:
    """A function code, sent with 29 for on and 2A for off."""

    code: int


Write = Packed | Masked | Switch


def _whole(data: bytes) -> Sequence[bytes]:
    return [data] if data else []


@dataclass(frozen=True, slots=True, eq=False)
class Sense:
    """A query."""

    command: int
    data: bytes = b""
    # The ways to understand a reply's data, likeliest first, each in the layout the slots expect.
    readings: Callable[[bytes], Sequence[bytes]] = _whole
    # The bits of its first byte that the reply repeats.
    echoes: int = 0

    def is_echoed(self, data: bytes) -> bool:
        """Whether a reply's data is for this sense, rather than another of its command."""
        return not self.echoes or (bool(data) and not (data[0] ^ self.data[0]) & self.echoes)


@dataclass(frozen=True, slots=True, eq=False)
class StxWire:
    """One feature's write and sense."""

    write: Write | None = None
    sense: Sense | None = None
    sensed: Slot | None = None
    # Starts an automatic adjustment, during which the monitor refuses everything.
    adjusts: bool = False
    # Works on the NV RAM, which takes ten seconds.
    slow: bool = False
    # For an input's switch: the input that cannot remain selected once it is off.
    disables: str | None = None

    @property
    def readable(self) -> bool:
        """Whether a sense reports it."""
        return self.sense is not None

    @property
    def writable(self) -> bool:
        """Whether a command sets it."""
        return self.write is not None

    @property
    def values(self) -> tuple[Value, ...]:
        """The values that have codes."""
        if isinstance(self.write, Switch):
            return (True, False)
        return values_of(self.write.slot if self.write else self.sensed)


def frame_label(write: Write) -> Hashable | None:
    """Return what writes that can share a frame have in common."""
    if isinstance(write, Masked):
        return write.command
    if isinstance(write, Packed) and write.slot and write.frame is not None:
        return (write.command, write.frame)
    return None


def build(writes: Sequence[tuple[Write, Value]]) -> Frame:
    """Return the one frame that carries these writes."""
    first, value = writes[0]
    if isinstance(first, Switch):
        return Frame(SWITCH_ON if value else SWITCH_OFF, bytes((first.code,)))
    if isinstance(first, Masked):
        masked = {write.bit: (write, value) for write, value in writes if isinstance(write, Masked)}
        data = bytearray((*first.prefix, sum(masked)))
        for _, (each, value) in sorted(masked.items()):
            piece = bytearray(each.slot.byte + each.slot.size)
            each.slot.put(piece, value)
            data += piece
        return Frame(first.command, bytes(data))
    data = bytearray(len(first.base))
    for write, value in writes:
        assert isinstance(write, Packed)
        data = bytearray(have | flags for have, flags in zip(data, write.base, strict=True))
        if write.slot:
            write.slot.put(data, value)
    return Frame(first.command, bytes(data))
