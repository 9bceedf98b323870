"""For monitors that tell of their changes. Polls then only keep the connection alive."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from math import inf
from typing import Any

from ..model.features import Value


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
        if self._is_known() and (values := self._notices.read(frame)):
            self._counts.update(values.keys())
            self._store(values)

    def count(self, keys: Iterable[str]) -> int:
        """Count the notices of some features. A reply is stale if this has grown meanwhile."""
        return sum(self._counts[key] for key in keys)
