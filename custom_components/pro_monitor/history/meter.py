"""One monitor's running totals, for as long as the recorder has not got them. Times are POSIX."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from typing import Any, NamedTuple

HOUR = 3600
OUTAGES = "outages"
ON, ON_ASSUMED, OFF, UNREACHABLE = "hours_on", "hours_on_assumed", "hours_off", "hours_unreachable"
PLANNED, AS_PLANNED = "hours_planned", "hours_as_planned"
FIGURES = (ON, ON_ASSUMED, OFF, UNREACHABLE, OUTAGES, PLANNED, AS_PLANNED)
# Marks that the recorder has got are kept up to this many, so that a recent period is exact.
KEPT_MARKS = 64
MOST_MARKS = 1000
# The two clocks may differ by this much without one of them having been set.
SLACK = 2.0

Totals = tuple[float, ...]
NOTHING: Totals = (0.0,) * len(FIGURES)


class Mark(NamedTuple):
    """The totals at a time. Between two marks they grow evenly."""

    at: float
    totals: Totals


def hour_of(time: float) -> float:
    """Return when a time's hour of the statistics begins."""
    return time // HOUR * HOUR


def between(earlier: Totals, later: Totals, share: float) -> Totals:
    """Return the totals part of the way from some to others."""
    return tuple(a + (b - a) * share for a, b in zip(earlier, later, strict=True))


class Meter:
    """Counts the figures that are running. Its totals matter only by their differences."""

    def __init__(self, now: float) -> None:
        # The recorder has everything before this hour. The first mark is on an hour too.
        self.handed_until = hour_of(now)
        self.marks = [Mark(self.handed_until, NOTHING), Mark(now, NOTHING)]
        self.running: frozenset[str] = frozenset()

    def advance(self, now: float, seconds: float) -> None:
        """Count the last seconds until now. Those come from a clock that cannot be set."""
        marks, (last_at, totals) = self.marks, self.marks[-1]
        if now < last_at - 24 * HOUR:  # the date was wrong
            self.handed_until = hour_of(now)
            self.marks = [Mark(self.handed_until, NOTHING), Mark(now, NOTHING)]
        if now <= last_at:  # a time that comes twice counts once
            return
        if now - seconds > last_at + SLACK:
            marks.append(Mark(last_at := now - seconds, totals))
        hours = (now - last_at) / HOUR
        grown = (
            total + hours * (name in self.running)
            for name, total in zip(FIGURES, totals, strict=True)
        )
        marks.append(Mark(now, tuple(grown)))
        if len(marks) > MOST_MARKS:
            del marks[2:-1:2]

    def count_outage(self) -> None:
        """Count an outage that begins at the last mark."""
        at, totals = self.marks[-1]
        more = (total + (name == OUTAGES) for name, total in zip(FIGURES, totals, strict=True))
        self.marks.append(Mark(at, tuple(more)))

    def totals_at(self, time: float) -> Totals:
        """Return the totals just before a time. After the last mark they stand still."""
        marks = self.marks
        index = bisect_left(marks, time, key=lambda mark: mark.at)
        if index in (0, len(marks)):
            return marks[min(index, len(marks) - 1)].totals
        earlier, later = marks[index - 1], marks[index]
        return between(earlier.totals, later.totals, (time - earlier.at) / (later.at - earlier.at))

    def hours(self, until: float) -> Iterator[tuple[float, Totals]]:
        """Yield the hours to hand over in which something was counted, with the totals since."""
        base = before = self.totals_at(self.handed_until)
        hour = self.handed_until
        while hour < until:
            if (totals := self.totals_at(hour + HOUR)) != before:
                yield hour, tuple(total - start for total, start in zip(totals, base, strict=True))
                before, hour = totals, hour + HOUR
                continue
            index = bisect_right(self.marks, hour + HOUR, key=lambda mark: mark.at)
            is_still = index == len(self.marks) or self.marks[index].totals == totals
            next_at = self.marks[index].at if index < len(self.marks) else until
            hour = max(hour + HOUR, hour_of(next_at) if is_still else 0)

    def handed_over(self, until: float) -> None:
        """Take note that the recorder has everything before an hour."""
        self.handed_until = until
        if len(self.marks) > KEPT_MARKS:
            self.marks = self._since(min(until, hour_of(self.marks[-KEPT_MARKS // 2].at)))

    def _since(self, hour: float) -> list[Mark]:
        return [Mark(hour, self.totals_at(hour)), *(each for each in self.marks if each.at >= hour)]

    def to_dict(self) -> dict[str, Any]:
        """Return what the recorder has not got, ready for JSON."""
        marks = self._since(self.handed_until)
        listed = [[round(at, 2), *(round(each, 6) for each in totals)] for at, totals in marks]
        return {"marks": listed, "running": sorted(self.running)}

    @classmethod
    def of(cls, stored: dict[str, Any], last_alive: float) -> "Meter":
        """Return a stored meter. One that was running has run until Home Assistant was killed."""
        meter = cls(stored["marks"][0][0])
        meter.marks = [Mark(at, tuple(totals)) for at, *totals in stored["marks"]]
        meter.running = frozenset(stored["running"])
        if meter.running and last_alive > meter.marks[-1].at:
            meter.advance(last_alive, last_alive - meter.marks[-1].at)
        meter.running = frozenset()
        return meter


def differences(start: Totals, end: Totals) -> dict[str, float]:
    """Return the figures of a period. Totals are rounded first, so that periods add up."""
    pairs = zip(FIGURES, start, end, strict=True)
    return {
        name: max(round(b) - round(a), 0)
        if name == OUTAGES
        else max(round(round(b, 3) - round(a, 3), 3), 0.0)
        for name, a, b in pairs
    }
