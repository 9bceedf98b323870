"""A large display's clock, and the on and off timers that go by it."""

import asyncio
from contextlib import suppress
from datetime import datetime, timedelta

from promonitor.families.display.general import WEEKDAYS

from .device import Device

MINUTE = 60


class DisplayClock:
    """Stands still until it is set."""

    def __init__(self, display: Device) -> None:
        self._display = display
        self._timer: asyncio.TimerHandle | None = None

    def start(self) -> None:
        """Begin a minute. Most displays work the weekday out themselves."""
        self.stop()
        values = self._display.values
        if not self._display.features["clock_weekday"].writable:
            with suppress(ValueError):
                today = datetime.fromisoformat(f"{values['clock_year']}-{values['clock_date']}")
                values["clock_weekday"] = WEEKDAYS[today.isoweekday() % 7]
        self._timer = asyncio.get_running_loop().call_later(MINUTE, self._tick)

    def stop(self) -> None:
        """Stand still."""
        if self._timer:
            self._timer.cancel()

    def _tick(self) -> None:
        values = self._display.values
        self.start()
        shown = datetime.strptime(str(values["clock_time"]), "%H:%M") + timedelta(seconds=MINUTE)
        values["clock_time"] = f"{shown:%H:%M}"
        if values["clock_time"] == "00:00":
            self._next_day()
        for timer, power in (("on_timer", True), ("off_timer", False)):
            for day in (values["clock_weekday"], "every_day"):
                is_due = values[f"{timer}_{day}"] == values["clock_time"]
                if is_due and values[f"{timer}_{day}_enabled"]:
                    self._display.change("power", power)

    def _next_day(self) -> None:
        values = self._display.values
        values["clock_weekday"] = WEEKDAYS[(WEEKDAYS.index(str(values["clock_weekday"])) + 1) % 7]
        with suppress(ValueError):  # 29 February, in a year that has none
            today = datetime.fromisoformat(f"{values['clock_year']}-{values['clock_date']}")
            tomorrow = today + timedelta(days=1)
            values["clock_year"], values["clock_date"] = tomorrow.year, f"{tomorrow:%m-%d}"
