"""One monitor's outages, as they are stored. These are pure functions, and times are POSIX."""

from collections.abc import Iterable
from typing import NamedTuple

KEPT_SECONDS = 400 * 86400
MOST = 400


class Outage(NamedTuple):
    """It lasts until the monitor answers again."""

    began: float
    ended: float | None
    # The key of the error, which unlike its text holds no address.
    cause: str
    # More than one, where several have been joined to keep the list short.
    joined: int = 1


def read(stored: Iterable[Iterable[object]] | None) -> list[Outage]:
    """Return stored outages, the oldest first."""
    return [Outage._make(each) for each in stored or ()]


def with_new(outages: list[Outage], began: float, cause: str) -> list[Outage]:
    """Return the outages with one more. Beyond the most, the two that are nearest become one."""
    kept = [each for each in outages if (each.ended or began) > began - KEPT_SECONDS]
    if len(kept) >= MOST:
        at = min(range(len(kept) - 1), key=lambda n: (kept[n + 1].ended or began) - kept[n].began)
        one, other = kept[at : at + 2]
        kept[at : at + 2] = [one._replace(ended=other.ended, joined=one.joined + other.joined)]
    return [*kept, Outage(began, None, cause)]


def within(outages: list[Outage], start: float, end: float) -> list[Outage]:
    """Return those that overlap a period."""
    return [
        each for each in outages if each.began < end and (each.ended is None or each.ended > start)
    ]
