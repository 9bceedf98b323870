"""The stored form of a monitor's claims and progress. It is read field by field."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ..const import POWER
from .claims import Claim, Claims, Level

VERSION = 1
PLAN_NAME = "plan"
Json = dict[str, Any]


@dataclass(slots=True)
class Progress:
    """How far a monitor has been brought to what is wanted. It belongs to the unit."""

    # Each wanted value, with the time of its claim, as it was when it last became owed.
    goal: dict[str, list[Any]] = field(default_factory=dict)
    # The features that are still to be sent.
    owed: set[str] = field(default_factory=set)
    # Those that were given up, each with its reason in the library's form.
    failed: dict[str, Json] = field(default_factory=dict)
    tries: int = 0
    # Whether the monitor is needed, and has been away for too long.
    stays_away: bool = False
    # Whether an earlier release has carried out all that is wanted, but for what is owed.
    is_inherited: bool = False


def _typed(data: object, name: str, kind: Any, default: Any = None) -> Any:
    value = data.get(name) if isinstance(data, Mapping) else None
    return value if isinstance(value, kind) else default


def write_claims(claims: Claims) -> Json | None:
    """Return claims, ready for JSON."""
    listed = [
        {
            "level": each.level.name.lower(),
            "name": each.name,
            "values": dict(each.values),
            "began": each.began,
            "since": each.since,
            "until": each.until,
            "after_outage": each.after_outage,
            "put_back_after": each.put_back_after,
            "withdrawn": each.is_withdrawn,
        }
        for each in claims
    ]
    return {"version": VERSION, "claims": listed} if listed else None


def read_claims(data: object) -> Claims:
    """Return the claims that can be read. A field that is unknown or damaged costs only itself."""
    return tuple(
        Claim(
            level,
            _typed(each, "name", str, ""),
            _typed(each, "values", dict, {}),
            _typed(each, "began", int | float, 0.0),
            _typed(each, "since", int | float),
            _typed(each, "until", int | float),
            _typed(each, "after_outage", bool, False),
            _typed(each, "put_back_after", int | float),
            _typed(each, "withdrawn", bool, False),
        )
        for each in _typed(data, "claims", list, [])
        if (level := Level.__members__.get(_typed(each, "level", str, "").upper()))
    )


def write_progress(progress: Progress) -> Json | None:
    """Return progress, ready for JSON."""
    data = {
        "version": VERSION,
        "goal": dict(progress.goal),
        "owed": sorted(progress.owed),
        "failed": dict(progress.failed),
        "tries": progress.tries,
        "stays_away": progress.stays_away,
        "inherited": progress.is_inherited,
    }
    return data if progress.goal or progress.is_inherited else None


def _failures(data: object) -> dict[str, Json]:
    failed = _typed(data, "failed", dict, {}).items()
    return {k: why for k, why in failed if _typed(why, "code", str) and "params" in why}


def read_progress(data: object) -> Progress:
    """Return as much of the progress as can be read."""
    goal = _typed(data, "goal", dict, {})
    return Progress(
        {key: each for key, each in goal.items() if isinstance(each, list)},
        {each for each in _typed(data, "owed", list, []) if isinstance(each, str)},
        _failures(data),
        _typed(data, "tries", int, 0),
        _typed(data, "stays_away", bool, False),
        _typed(data, "inherited", bool, False),
    )


def migrate(plan: object, schedules: object) -> tuple[Claims, Progress]:
    """Return the meaning of the notes `plan` and `schedules`, which commit 58f1a4a stored.

    That release kept one plan, whether `ensure` or a schedule had made it. It did not note which
    values a person had changed, but only whether the power was one of them.
    """
    claims = [
        Claim(
            Level.SCHEDULE,
            name,
            _typed(each, "wanted", dict, {}),
            _typed(each, "at", int | float, 0.0),
            until=_typed(each, "until", int | float),
        )
        for name, each in (schedules.items() if isinstance(schedules, dict) else ())
    ]
    values = _typed(plan, "wanted", dict, {})
    if values and not any(each.values == values for each in claims):
        claims.append(Claim(Level.PLAN, PLAN_NAME, values, 0.0))
    if POWER in values and _typed(plan, "power", bool) is None:
        claims.append(Claim(Level.PERSON, "", {POWER: not values[POWER]}, 0.0))
    owed = {each for each in _typed(plan, "due", list, []) if isinstance(each, str)}
    return tuple(claims), Progress({}, owed, _failures(plan), is_inherited=True)
