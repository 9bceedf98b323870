"""For monitors that tell of their changes. Polls then only keep the connection alive."""

import asyncio
from collections import Counter, deque
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from math import inf
from typing import Any

from ..model.features import Value

# So many notices within so many seconds are more than a hand on a remote can cause.
FLOODS = ((8, 0.125), (60, 2.0))
# In a flood, only the latest values are stored, this far apart.
FLOOD_GAP = 0.3


@dataclass(frozen=True, slots=True, kw_only=True)
class Notices:
    """What a driver declares if its monitors send notices."""

    # Returns the values in a frame that nobody asked for. None is a value that we cannot read.
    read: Callable[[Any], Mapping[str, Value | None]]
    # How long the connection may be idle before something is asked.
    keep_alive: float


class Hearing:
    """One monitor's notices."""

    def __init__(
        self,
        notices: Notices,
        now: Callable[[], float],
        is_known: Callable[[], bool],
        store: Callable[[Mapping[str, Value | None]], None],
    ) -> None:
        self._notices = notices
        self._now = now
        self._is_known = is_known
        self._store = store
        self._counts: Counter[str] = Counter()
        self._times = deque([-inf] * FLOODS[-1][0], FLOODS[-1][0])
        self._held: dict[str, Value | None] = {}
        self._timer: asyncio.TimerHandle | None = None
        self.exchanged_at = -inf

    @property
    def is_live(self) -> bool:
        """Whether notices would reach us now."""
        return self._is_known()

    @property
    def idle_in(self) -> float:
        """The seconds until the connection needs an exchange."""
        return self.exchanged_at + self._notices.keep_alive - self._now()

    def hear(self, frame: object) -> None:
        """Store a notice, unless it comes before we know whose it is."""
        if not (self._is_known() and (values := self._notices.read(frame))):
            return
        for key, value in values.items():
            self._counts[key] += 1
            self._held.pop(key, None)
            self._held[key] = value
        self._times.append(now := self._now())
        if not any(now - self._times[-count] < seconds for count, seconds in FLOODS):
            self.flush()
        elif self._timer is None:
            self._timer = asyncio.get_running_loop().call_later(FLOOD_GAP, self.flush)

    def flush(self) -> None:
        """Store what a flood has held back."""
        if self._timer:
            self._timer.cancel()
        held, self._held, self._timer = self._held, {}, None
        for key, value in held.items():
            self._store({key: value})

    def count(self, keys: Iterable[str]) -> int:
        """Count the notices of some features. A reply is stale if this has grown meanwhile."""
        self.flush()
        return sum(self._counts[key] for key in keys)
