"""Works out a schedule's present period from the clock. These are pure functions."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import datetime, time, timedelta
from math import inf
from typing import NamedTuple

# From when until when something is on, as POSIX timestamps. An end that is not known is infinite.
Span = tuple[float, float]
DAYS_AHEAD = 8


class Period(NamedTuple):
    """A time in which a schedule wants one thing."""

    on: bool
    # When the latest opening or booking that is going on has begun.
    since: float | None
    # When it will be off, or on, again.
    until: float | None


def period_at(now: float, opening: Sequence[Span], closing: Sequence[Span] = ()) -> Period:
    """Return the period at a time. It is on within any opening span, but within no closing one."""

    def is_on(moment: float) -> bool:
        return _covers(opening, moment) and not _covers(closing, moment)

    on = is_on(now)
    since = max((start for start, end in opening if on and start <= now < end), default=-inf)
    until = next(
        (each for each in edges_after(now, [*opening, *closing]) if is_on(each) != on), None
    )
    return Period(on, None if since == -inf else since, until)


def _covers(spans: Iterable[Span], moment: float) -> bool:
    return any(start <= moment < end for start, end in spans)


def edges_after(now: float, spans: Iterable[Span]) -> list[float]:
    """Return the times at which a span will begin or end, in order."""
    return sorted({edge for span in spans for edge in span if now < edge < inf})


def weekly(now: datetime, hours: Mapping[int, Iterable[tuple[time, time]]]) -> Iterator[Span]:
    """Yield the spans of a week each way, by the hours of each weekday.

    An end that is not after its start is on the next day.
    """
    for offset in range(-DAYS_AHEAD, DAYS_AHEAD + 1):
        day = now.date() + timedelta(offset)
        for opens, closes in hours.get(day.weekday(), ()):
            start = datetime.combine(day, opens, now.tzinfo)
            end = datetime.combine(day + timedelta(closes <= opens), closes, now.tzinfo)
            yield start.timestamp(), end.timestamp()


def joined(spans: Iterable[Span]) -> list[Span]:
    """Return a week's spans with those that touch made one. If all do, it is always on."""
    whole: list[Span] = []
    for start, end in sorted(spans):
        if whole and start <= whole[-1][1]:
            whole[-1] = whole[-1][0], max(end, whole[-1][1])
        else:
            whole.append((start, end))
    return [(-inf, inf)] if len(whole) == 1 else whole
