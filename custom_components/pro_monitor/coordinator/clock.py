"""Keeps a display's clock on local time, if it was set from here."""

from datetime import timedelta

from homeassistant.core import callback
from homeassistant.util import dt as dt_util

from ..const import LOGGER
from ..promonitor import Activity, Monitor, MonitorError
from ..registry.storage import Storage
from .callers import act_for

CLOCK = "clock_time"
OFFSET = "clock_utc_offset"
RETRY_AFTER = timedelta(minutes=5)
# A time that is this many minutes from ours is meant to be another.
_NEAR = range(-2, 3)


def _utc_offset() -> float:
    return (dt_util.now().utcoffset() or timedelta()).total_seconds()


class ClockKeeper:
    """Sets the clock again when summer time or the time zone changes."""

    def __init__(self, storage: Storage, entry_id: str, monitor: Monitor) -> None:
        self._storage = storage
        self._entry_id = entry_id
        self._monitor = monitor
        self._next_try = dt_util.utc_from_timestamp(0)

    @property
    def is_due(self) -> bool:
        """Whether the clock is on another offset than ours, and can be set now."""
        offset = self._storage.noted(self._entry_id, OFFSET)
        return (
            offset is not None
            and offset != _utc_offset()
            and self._monitor.activity is Activity.READY
            and self._monitor.usable(CLOCK)
            and dt_util.utcnow() >= self._next_try
        )

    async def async_set(self) -> None:
        """Set the clock, and keep it from now on."""
        offset = _utc_offset()
        await self._monitor.set_clock(dt_util.now())
        self._storage.note(self._entry_id, OFFSET, offset, seldom=False)

    async def async_correct(self) -> None:
        """Set the clock if it is due. A failure is tried again later."""
        if not self.is_due:
            return
        self._next_try = dt_util.utcnow() + RETRY_AFTER
        act_for(None)
        try:
            await self.async_set()
        except MonitorError as err:
            LOGGER.debug("The clock could not be corrected: %s", err)
        else:
            self._next_try = dt_util.utcnow()

    @callback
    def time_was_set(self) -> None:
        """Keep a clock that someone has given our time, and leave alone one given another."""
        now = dt_util.now()
        near = {f"{now + timedelta(minutes=minutes):%H:%M}" for minutes in _NEAR}
        is_ours = self._monitor.state.get(CLOCK) in near
        self._storage.note(self._entry_id, OFFSET, _utc_offset() if is_ours else None)
