"""Counts for how much of the last 30 days a monitor has answered, without the recorder."""

from collections.abc import Callable

from homeassistant.core import callback
from homeassistant.util import dt as dt_util

from ..registry.storage import Storage

NOTE = "availability"
DAYS = 30
DAY, HOUR = 86400, 3600


class Availability:
    """Keeps two numbers for each day: the seconds that it answered, and those that we watched."""

    def __init__(self, storage: Storage, entry_id: str, clock: Callable[[], float]) -> None:
        self._storage = storage
        self._entry_id = entry_id
        # Lengths come from a clock that cannot be set, so setting the date adds no time.
        self._clock = clock
        noted = storage.noted(entry_id, NOTE) or {}
        self._days: dict[int, list[float]] = {int(day): [*pair] for day, pair in noted.items()}
        self._answers: bool | None = None
        self._since = clock()
        self._hour = dt_util.utcnow().timestamp() // HOUR

    @property
    def percent(self) -> float | None:
        """The share, or None if the monitor has never been watched."""
        self._count()
        answered, watched = (sum(each[i] for each in self._days.values()) for i in (0, 1))
        return round(100 * answered / watched, 1) if watched else None

    @callback
    def note(self, answers: bool | None) -> None:
        """Note whether the monitor answers now. None is for not knowing."""
        # All monitors save on the hour, so that one write serves them all.
        hour = dt_util.utcnow().timestamp() // HOUR
        if answers is not self._answers or hour != self._hour:
            self._count()
            self._answers = answers
        if hour != self._hour:
            self._hour = hour
            self.save()

    @callback
    def stop(self) -> None:
        """Stop watching, and keep the numbers."""
        self.note(None)
        self.save()

    @callback
    def save(self) -> None:
        """Keep the numbers."""
        days = {str(day): [round(each, 1) for each in pair] for day, pair in self._days.items()}
        self._storage.note(self._entry_id, NOTE, days or None)

    def _count(self) -> None:
        now, end = self._clock(), dt_util.utcnow().timestamp()
        start, self._since = end - (now - self._since), now
        today = int(end // DAY)
        for day in range(int(start // DAY), today + 1) if self._answers is not None else ():
            seconds = min(end, (day + 1) * DAY) - max(start, day * DAY)
            pair = self._days.setdefault(day, [0, 0])
            pair[0] += seconds * bool(self._answers)
            pair[1] += seconds
        self._days = {day: pair for day, pair in self._days.items() if day > today - DAYS}
