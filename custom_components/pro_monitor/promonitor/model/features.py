"""What a monitor can do, as data that says nothing of the wire."""

import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum, Flag, StrEnum, auto
from math import inf

Value = bool | int | float | str
POWER = "power"


class Kind(StrEnum):
    """The shape of a feature's value."""

    CHOICE = auto()
    LEVEL = auto()
    TOGGLE = auto()
    TEXT = auto()
    TIME = auto()  # "HH:MM"
    DATE = auto()  # "MM-DD"
    ADDRESS = auto()  # dotted IPv4
    RECORD = auto()  # a user memory's bytes, in hex
    BATCH = auto()  # several values that go in one command, joined by commas
    READING = auto()
    FLAG = auto()  # a reading that is true or false
    ACTION = auto()
    KEY = auto()  # a menu key
    STEP = auto()  # a signed change to a level
    COMMAND = auto()  # an action that takes a value


class Evidence(StrEnum):
    """Where a wire layout comes from."""

    DOCUMENTED = auto()
    SIBLING = auto()
    INFERRED = auto()
    OBSERVED = auto()  # in code or captures that ran against a real monitor
    SECOND_HAND = auto()


class Tier(StrEnum):
    """How prominent a feature should be."""

    EVERYDAY = auto()
    SETUP = auto()
    RARE = auto()
    INDIRECT = auto()  # reached through something else, as the clock's parts are
    GUARDED = auto()  # can wipe or cut off the monitor


class Role(StrEnum):
    """What a backup does with a feature."""

    SETTING = auto()
    CALIBRATION = auto()  # a setting that is also watched for drift
    LIVE = auto()  # true of the moment, like tally: never restored
    IDENTITY = auto()  # belongs to one unit, like its IP address: never restored


class Pace(Enum):
    """Seconds after which a poll reads a value again."""

    FAST = 0.0
    SLOW = 60.0
    SELDOM = 600.0
    ONCE = inf


class Group(Flag):
    """Sets of values that another feature can change as a side effect."""

    NONE = 0
    INPUT = auto()
    PER_INPUT = auto()
    PICTURE = auto()
    WHITE_BALANCE = auto()
    GEOMETRY = auto()
    SOUND = auto()
    VOLUME = auto()
    INPUT_SWITCHES = auto()
    MEMORIES = auto()
    LOADED_MEMORY = auto()
    PRESETS = auto()
    EVERYTHING = auto()
    WINDOWS = auto()
    SUB_PICTURE = auto()
    SHUTDOWN_LOG = auto()


@dataclass(frozen=True, slots=True, eq=False)
class Selector:
    """A setting, such as the input, whose options each have their own value of another feature."""

    key: str
    # The options that have such a value, if not all do.
    only: tuple[str, ...] = ()
    # Under the other options, commands reach the one of these that was selected last.
    lingers: bool = False
    # Options that share their value, each with the option that stands for them.
    alike: Mapping[Value, Value] = field(default_factory=dict)
    # Whether a value is still there when its option is selected again.
    kept: bool = True
    # A feature and a value of it, under which only the first option is in use.
    idle: tuple[str, Value] | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Feature:
    """One function of a monitor."""

    key: str
    kind: Kind
    options: tuple[str, ...] = ()
    # What the monitor may report, and cannot be set to.
    also_reads: tuple[str, ...] = ()
    minimum: int | None = None
    maximum: int | None = None
    step: int = 1
    # False where the limits are only those of the bytes that carry the value, or where a monitor
    # may have other options than these.
    range_documented: bool = True
    unit: str | None = None
    readable: bool = False
    writable: bool = True
    standby: bool = False
    evidence: Evidence = Evidence.DOCUMENTED
    tier: Tier = Tier.RARE
    role: Role = Role.SETTING
    pace: Pace = Pace.SLOW
    groups: Group = Group.NONE
    disturbs: Group = Group.NONE
    # What it has a value for each of, outermost first. With none, it belongs to the monitor.
    place: tuple[Selector, ...] = ()
    # A batch's values, in order.
    parts: tuple["Feature", ...] = ()
    since_firmware: str | None = None
    # Whether only the monitor can say that it has it, and with which range or options.
    optional: bool = False
    # Whether it is reached only with a pre-shared key, on the monitor's side channel.
    needs_key: bool = False
    # A flag whose true value is bad news.
    problem: bool = False
    # Whether it is set, rather than pressed.
    takes_value: bool = field(init=False)
    # Whether it holds a value, so that sending it twice does no harm.
    absolute: bool = field(init=False)

    def __post_init__(self) -> None:
        """Work out once what every command asks."""
        object.__setattr__(self, "takes_value", self.kind not in (Kind.ACTION, Kind.KEY))
        object.__setattr__(self, "absolute", self.kind not in _MOMENTARY)

    def allows(self, value: Value) -> bool:
        """Whether a value is within the documented range, if there is one."""
        if self.minimum is None or self.maximum is None or not self.range_documented:
            return True
        return isinstance(value, str) or self.minimum <= value <= self.maximum


_MOMENTARY = frozenset({Kind.ACTION, Kind.KEY, Kind.STEP, Kind.COMMAND})


def is_tally(key: str) -> bool:
    """Whether a feature is a tally lamp, which must follow a vision mixer at once."""
    return key.startswith("tally")


def source_of(features: Mapping[str, Feature]) -> Feature:
    """Return the feature that chooses what a monitor shows: its input, or its channel."""
    return features.get("input") or features["channel"]


def has_standby(features: Mapping[str, Feature]) -> bool:
    """Whether a monitor can be told to be on or off. A mere power key cannot do that."""
    return "power" in features and features["power"].absolute


def squash(name: str) -> str:
    """Reduce a name to what counts when people type it: lower-case letters, marks and digits."""
    text = unicodedata.normalize("NFKC", unicodedata.normalize("NFKC", name).casefold())
    return "".join(filter(_counts, text))


def _counts(character: str) -> bool:
    # A variation selector is a mark too, but changes only how a sign is drawn.
    return unicodedata.category(character)[0] in "LMN" and not "\ufe00" <= character <= "\ufe0f"
