"""Decides when a monitor that misses its polls is unavailable, and says why."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback

from ..promonitor import LinkError, MonitorError, WrongMonitorError
from ..registry import issues, swaps
from .absence import Absence

MISSES_BEFORE_UNAVAILABLE = 2


class Health:
    """Counts a monitor's misses, and keeps its repair issue and its absences."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry, absence: Absence) -> None:
        self._hass = hass
        self._entry = entry
        self._absence = absence
        self._issue = issues.MonitorIssue(hass, entry)
        self.misses = 0
        # Whether it has had its chance to answer for the first time.
        self.is_given_up = False
        entry.async_on_unload(self._issue.clear)

    @callback
    def answered(self) -> None:
        """Note that the monitor has answered."""
        self.misses = 0
        self._issue.clear()

    @callback
    def failed(self, err: MonitorError, has_answered: bool) -> bool:
        """Note a failure, and return whether it makes the monitor unavailable."""
        self.misses += 1
        is_miss = isinstance(err, LinkError) and not self._issue.report(err)
        if is_miss and has_answered and self.misses < MISSES_BEFORE_UNAVAILABLE:
            return False
        self._absence.lost()
        self.is_given_up |= self.misses >= MISSES_BEFORE_UNAVAILABLE
        if isinstance(err, WrongMonitorError):
            swaps.mend(self._hass, self._entry, err.serial_number)
        return True
