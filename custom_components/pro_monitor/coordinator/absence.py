"""Remembers when a monitor was away, so that a schedule can tell what it missed."""

from datetime import datetime

from homeassistant.core import callback
from homeassistant.util import dt as dt_util

from ..registry.storage import Storage

SEEN = "seen"


class Absence:
    """The latest time during which the monitor, or Home Assistant itself, was away."""

    def __init__(self, storage: Storage, entry_id: str) -> None:
        self._storage = storage
        self._entry_id = entry_id
        self._seen = dt_util.parse_datetime(storage.noted(entry_id, SEEN) or "")
        self._is_away = True
        # None for a monitor that had never been seen before.
        self.away_since: datetime | None = None
        self.back_at: datetime | None = None

    def missed(self, moment: datetime) -> bool:
        """Whether its latest absence, which may not be over, includes a moment."""
        began = self._seen if self._is_away else self.away_since
        is_over = not self._is_away and self.back_at is not None and self.back_at < moment
        return (began is None or began < moment) and not is_over

    @callback
    def seen(self) -> None:
        """Note that the monitor is there."""
        now = dt_util.utcnow()
        if self._is_away:
            self._is_away, self.away_since, self.back_at = False, self._seen, now
        self._seen = now

    @callback
    def lost(self) -> None:
        """Note that it is not."""
        self._is_away = True
        self.save()

    @callback
    def save(self) -> None:
        """Keep when it was last seen."""
        if self._seen:
            self._storage.note(self._entry_id, SEEN, self._seen.isoformat())
