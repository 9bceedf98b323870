"""Remembers what each schedule last asked of a monitor, so that it may ask as often as it likes."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from homeassistant.util import dt as dt_util

from ..const import POWER
from ..coordinator.absence import Absence
from ..registry.storage import SCHEDULES, Storage

# A schedule that is running asks within this long of an edge.
PUNCTUAL = timedelta(seconds=60)
# Automations come and go, so only the latest few are remembered.
MOST_REMEMBERED = 16


@dataclass(frozen=True)
class Period:
    """The time for which a schedule wants something."""

    # It tells one schedule from another.
    name: str
    since: datetime | None = None
    # When the schedule expects to want something else.
    until: datetime | None = None


def _is_new(
    last: Mapping[str, Any] | None, period: Period, wanted: Mapping[str, Any], away: Absence | None
) -> bool:
    now = dt_util.utcnow()
    if last is None:
        # An edge that the monitor was there for is none of this schedule's business any more.
        is_past = period.since is not None and period.since < now - PUNCTUAL
        return not (is_past and away and period.since and not away.missed(period.since))
    has_begun_anew = period.since is not None and period.since.timestamp() > last["at"]
    was_missed = last["until"] is not None and last["until"] < (now - PUNCTUAL).timestamp()
    return bool(has_begun_anew or was_missed or last["wanted"] != wanted)


def is_to_be_done(
    store: Storage, entry_id: str, period: Period, wanted: Mapping[str, Any], away: Absence | None
) -> bool:
    """Note what a schedule wants of a monitor, and return whether that makes a new plan.

    It does not if the schedule has asked the same for this period already. Nor does one schedule
    turn off a monitor that another still wants on.
    """
    now = dt_util.utcnow().timestamp()
    others = dict(store.noted(entry_id, SCHEDULES) or {})
    last = others.pop(period.name, None)
    is_new = _is_new(last, period, wanted, away)
    asked = {
        "wanted": dict(wanted),
        "at": last["at"] if last and not is_new else now,
        "until": period.until.timestamp() if period.until else None,
    }
    kept = dict([*others.items(), (period.name, asked)][-MOST_REMEMBERED:])
    store.note(entry_id, SCHEDULES, kept)
    is_wanted_on = any(
        each["wanted"].get(POWER) and (each["until"] or 0) > now for each in others.values()
    )
    return is_new and not (wanted.get(POWER) is False and is_wanted_on)
