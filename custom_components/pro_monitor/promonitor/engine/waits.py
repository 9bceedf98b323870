"""How long a family's monitors may take, as data."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from ..link import timing


@dataclass(frozen=True, slots=True, kw_only=True)
class Work:
    """The most seconds that one command may take."""

    # Until its reply.
    answer: float = timing.REPLY
    # After its reply, while the monitor goes on with it.
    busy: float = 0.0


@dataclass(frozen=True, slots=True, kw_only=True)
class Waits:
    """A family's waits, in seconds."""

    usual: Work = Work()
    commands: Mapping[str, Work] = field(default_factory=dict)
    # How long a command waits for a monitor that is starting, stopping or busy.
    patience: float = timing.ADJUSTMENT
    # After power-on and power-off: how long the monitor may be silent, or deny the change.
    starting: float = 0.0
    stopping: float = 0.0
    # Whether a query can tell that it has started. If not, it is given all of `starting`.
    tells_when_ready: bool = True
    # Whether it may answer nothing in standby.
    sleeps: bool = False
    # Whether it may close its port at any time in standby, however long it has answered.
    deep_standby: bool = False
    # Where a busy monitor holds its answers back: how long silence is taken for that.
    doubt: float = 0.0
    # The features that it takes even while it is busy.
    passing: frozenset[str] = frozenset()

    def of(self, key: str) -> Work:
        """Return what a feature's command may take."""
        return self.commands.get(key, self.usual)
