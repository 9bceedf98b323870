"""What a model table is made of."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from threading import RLock
from types import MappingProxyType
from typing import Any, Generic, NamedTuple, Protocol, TypedDict, TypeVar, Unpack

from ..link.address import NetworkAddress, SdcpAddress
from ..link.ports import LineSettings
from .features import Evidence, Feature, Group, Kind, Pace, Role, Selector, Tier, Value


class Slot(Protocol):
    """A place for one value."""

    def put(self, data: bytearray, value: Value) -> None:
        """Write a value that is known to be valid."""

    def get(self, data: bytes) -> Value:
        """Read the value, or raise UnknownCodeError."""


class Wire(Protocol):
    """What every protocol's description of a feature tells."""

    @property
    def readable(self) -> bool:
        """Whether the monitor can report it."""

    @property
    def writable(self) -> bool:
        """Whether it can be set or pressed."""

    @property
    def values(self) -> tuple[Value, ...]:
        """The values that have codes."""


W = TypeVar("W", bound=Wire)
T = TypeVar("T")
Span = tuple[int, int]
_BUILDING = RLock()


class Traits(TypedDict, total=False):
    """The parts of a feature that its wire does not imply."""

    kind: Kind
    range_documented: bool
    unit: str
    standby: bool
    evidence: Evidence
    tier: Tier
    role: Role
    pace: Pace
    groups: Group
    disturbs: Group
    place: tuple[Selector, ...]
    parts: tuple[Feature, ...]
    also_reads: tuple[str, ...]
    step: int
    since_firmware: str
    optional: bool
    needs_key: bool
    problem: bool


class Row(NamedTuple, Generic[W]):
    """A feature bound to its wire."""

    feature: Feature
    wire: W


def row(
    key: str,
    wire: W,
    span: Span | None = None,
    *,
    like: Traits | None = None,
    **traits: Unpack[Traits],
) -> Row[W]:
    """Bind a key to a wire, which gives kind, options and direction. `like` is shared traits."""
    is_switch = True in wire.values
    options = () if is_switch else tuple(str(value) for value in wire.values)
    if not wire.writable:
        kind = Kind.FLAG if is_switch else Kind.READING
    elif wire.values:
        kind = Kind.TOGGLE if is_switch else Kind.CHOICE
    else:
        kind = Kind.LEVEL if span else Kind.ACTION
    traits = {"kind": kind, **(like or {}), **traits}
    low, high = span or (None, None)
    feature = Feature(
        key=key,
        options=options,
        minimum=low,
        maximum=high,
        readable=wire.readable,
        writable=wire.writable,
        **traits,
    )
    return Row(feature, wire)


class Table(Generic[W]):
    """A model's features over one transport, in an order that is safe to write them in.

    Its rows are not taken until it is first used, as a home has few of the models.
    """

    def __init__(self, rows: Iterable[Row[W]], save: str | None = None) -> None:
        # The action without which a change of input discards what has been set.
        self.save = save
        self._source = rows

    @cached_property
    def _rows(self) -> list[Row[W]]:
        with _BUILDING:
            rows = self._source = list(self._source)
        return rows

    @cached_property
    def features(self) -> Mapping[str, Feature]:
        """The features by key."""
        return MappingProxyType({each.feature.key: each.feature for each in self._rows})

    @cached_property
    def wires(self) -> Mapping[str, W]:
        """How each travels."""
        return {each.feature.key: each.wire for each in self._rows}

    @cached_property
    def without_key(self) -> "Table[W]":
        """The part that needs no pre-shared key."""
        rows = [each for each in self._rows if not each.feature.needs_key]
        return Table(rows, self.save) if len(rows) < len(self._rows) else self

    @cached_property
    def position(self) -> dict[str, int]:
        """Each one's place in the order."""
        return {key: index for index, key in enumerate(self.features)}


class Later(Mapping[str, T]):
    """A mapping that is made when it is first used."""

    def __init__(self, make: Callable[[], Mapping[str, T]]) -> None:
        self._made = cache(make)

    def __getitem__(self, key: str) -> T:
        """Return a value."""
        return self._made()[key]

    def __iter__(self) -> Iterator[str]:
        """Iterate over the keys."""
        return iter(self._made())

    def __len__(self) -> int:
        """Count them."""
        return len(self._made())


@dataclass(frozen=True, slots=True, kw_only=True, eq=False)
class Model:
    """A monitor as its maker sells it."""

    key: str
    name: str
    manufacturer: str = "Sony"
    line: LineSettings | None = None
    serial: Table[Any] | None = field(default=None, repr=False)
    network: Table[Any] | None = field(default=None, repr=False)
    # The fields of a user memory's record.
    record: Mapping[str, tuple[Feature, Slot]] = field(default_factory=dict, repr=False)
    # Features in a form that it has not got, which users' backups and entities may still have.
    retired: Mapping[str, Feature] = field(default_factory=dict, repr=False)
    # The unit ID that stands in for 0, where the monitor does not answer to that.
    default_unit: int = 0
    # Where it stands for many products: a pattern for their names, as `squash` leaves them.
    sold_as: str = ""
    # The catalogue fills these in from the family's declaration.
    family: str = ""
    advertises: bool = False
    # False where nothing ever comes back on its line.
    answers: bool = True
    network_address: type[NetworkAddress] = SdcpAddress
    monitor_ids: Sequence[int] = (0,)

    @property
    def chains(self) -> bool:
        """Whether several can share a port."""
        return len(self.monitor_ids) > 1

    @property
    def tables(self) -> list[Table[Any]]:
        """Its serial table, its network table, or both."""
        return [table for table in (self.serial, self.network) if table]

    @property
    def features(self) -> dict[str, Feature]:
        """Its features over any connection."""
        return {key: f for table in reversed(self.tables) for key, f in table.features.items()}
