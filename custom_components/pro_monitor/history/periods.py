"""The period that a report is for."""

from collections.abc import Mapping
from datetime import date, datetime, timedelta
from math import ceil
from typing import Any, NamedTuple

from homeassistant.util import dt as dt_util

from ..errors import mistake

START, END = "start", "end"
YEARS = range(1971, 2200)
MOST_PARTS = 31


class ReportPeriod(NamedTuple):
    """It includes its start, and not its end. Both are in the house's time zone."""

    start: datetime
    end: datetime

    @property
    def times(self) -> tuple[float, float]:
        """The two as POSIX times."""
        return self.start.timestamp(), self.end.timestamp()

    def cuts(self) -> list[datetime]:
        """Return its ends, and between them the midnights that cut it into a few equal parts."""
        days = (self.end.date() - self.start.date()).days
        step = max(ceil(days / MOST_PARTS), 1)
        midnights = (
            dt_util.start_of_local_day(self.start.date() + timedelta(day))
            for day in range(step, days + 1, step)
        )
        return [self.start, *(each for each in midnights if each < self.end), self.end]


def _moment(typed: object) -> datetime:
    try:
        moment = typed if isinstance(typed, date) else dt_util.parse_datetime(str(typed).strip())
    except ValueError:
        moment = None
    if moment is None or moment.year not in YEARS:
        raise mistake("bad_moment", typed=str(typed)[:40])
    return (
        dt_util.as_local(moment)
        if isinstance(moment, datetime)
        else dt_util.start_of_local_day(moment)
    )


def period_of(fields: Mapping[str, Any]) -> ReportPeriod | None:
    """Return the period of an action's fields, if they have one. Without an end, it ends now."""
    if fields.get(START) in (None, ""):
        if fields.get(END) not in (None, ""):
            raise mistake("period_needs_start")
        return None
    period = ReportPeriod(
        _moment(fields[START]),
        dt_util.now() if fields.get(END) in (None, "") else _moment(fields[END]),
    )
    if period.times[1] <= period.times[0]:
        raise mistake(
            "bad_period", start=f"{period.start:%Y-%m-%d %H:%M}", end=f"{period.end:%Y-%m-%d %H:%M}"
        )
    return period
