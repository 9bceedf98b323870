"""Claims on a device, and what they want of it. These are pure functions, for any device."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from enum import IntEnum, auto
from typing import Any, NamedTuple

POWER, INPUT = "power", "input"


class Level(IntEnum):
    """Who has made a claim. A higher level wins."""

    BEFORE = auto()  # what a device was like before an override
    SCHEDULE = auto()
    PLAN = auto()
    PERSON = auto()
    OVERRIDE = auto()
    MAINTENANCE = auto()


@dataclass(frozen=True, slots=True)
class Claim:
    """Some values that somebody wants. Times are POSIX timestamps."""

    level: Level
    name: str
    values: Mapping[str, Any]
    # When it was made. For a person's changes, when the latest was.
    began: float
    # When a schedule's period has begun, if that is known.
    since: float | None = None
    # When an override ends, or when a schedule expects to want something else.
    until: float | None = None
    after_outage: bool = False
    put_back_after: float | None = None
    # A schedule that is withdrawn is kept, so that its return within one period ends nothing.
    is_withdrawn: bool = False


# In the order in which they were made.
Claims = tuple[Claim, ...]


class AnyDevice:
    """What the functions need to know of a device. This one takes every value as it is given."""

    def key(self, key: str) -> str:
        """Return the device's own name for a feature."""
        return key

    def meaning(self, key: str, value: object) -> object:
        """Return one form for all spellings of a value."""
        return value

    def selectors(self, key: str) -> Iterable[str]:
        """Return the features, such as the input, to whose choice a value belongs."""
        return ()


ANY_DEVICE = AnyDevice()


class WantedValue(NamedTuple):
    """A value that is wanted, with its feature as the claim names it."""

    key: str
    value: Any
    claim: Claim


@dataclass(frozen=True, slots=True)
class Wanted:
    """What a device should be, by its own names for the features."""

    wishes: dict[str, WantedValue]
    # The same as if no person had changed anything.
    planned: dict[str, WantedValue]
    # The top claim that has a name.
    source: Claim | None
    is_paused: bool
    # The claims that have not ended, and when the next of them will.
    claims: Claims
    changes_at: float | None


def find(claims: Claims, level: Level, name: str = "") -> Claim | None:
    """Return the claim with a level and a name."""
    return next((each for each in claims if (each.level, each.name) == (level, name)), None)


def without(claims: Claims, level: Level, name: str | None = None) -> Claims:
    """Return the claims but for those of a level, or for one of them."""
    return tuple(c for c in claims if c.level is not level or name not in (None, c.name))


def with_claim(claims: Claims, claim: Claim) -> Claims:
    """Return the claims once another has been made. It ends those that last only until then."""
    if claim.level is Level.SCHEDULE:
        last = find(claims, Level.SCHEDULE, claim.name)
        if last and _is_same_period(last, claim):
            again = replace(claim, began=min(last.began, claim.began))
            return tuple(again if each is last else each for each in claims)
        claims = tuple(each for each in without(claims, Level.PLAN) if not each.is_withdrawn)
    if claim.level in (Level.SCHEDULE, Level.PLAN, Level.MAINTENANCE):
        claims = without(claims, Level.PERSON)
    return (*without(claims, claim.level, claim.name), claim)


def _is_same_period(last: Claim, new: Claim) -> bool:
    if new.values != last.values:
        return False
    if new.since is not None:
        return new.since <= max(last.began, last.since or last.began)
    return last.until is None or new.began < last.until


def released(claims: Claims, name: str, levels: Iterable[Level]) -> Claims:
    """Return the claims once those with a name have been withdrawn."""
    ending = [each for each in claims if each.name == name and each.level in levels]
    return tuple(
        replace(each, is_withdrawn=True) if each in ending else each
        for each in claims
        if each not in ending or each.level is Level.SCHEDULE
    )


def _layers(claims: Claims) -> list[Claim]:
    """Return the claims that count, from the top. Of the schedules that say on or off, one does."""
    live = [each for each in claims if not each.is_withdrawn]
    switching = [each for each in live if each.level is Level.SCHEDULE and POWER in each.values]
    best = max(switching, key=lambda each: (each.values[POWER], _start(each)), default=None)
    counting = [each for each in live if each is best or each not in switching]
    return sorted(counting, key=lambda c: (c.level, c.level is Level.SCHEDULE and _start(c)))[::-1]


def _start(claim: Claim) -> tuple[float, str]:
    return claim.began if claim.since is None else claim.since, claim.name


def _merged(layers: Iterable[Claim], device: AnyDevice) -> dict[str, WantedValue]:
    wishes: dict[str, WantedValue] = {}
    for claim in layers:
        own = {
            device.key(key): WantedValue(key, value, claim) for key, value in claim.values.items()
        }
        if claim.level is Level.OVERRIDE and device.key(INPUT) in own:
            own.setdefault(POWER, WantedValue(POWER, True, claim))  # or nobody would see that input
        # What an override has changed is put back even on the way to standby.
        if POWER in wishes and wishes[POWER].value is False and claim.level is not Level.BEFORE:
            continue
        moved = {
            key
            for key in own.keys() & wishes.keys()
            if device.meaning(key, own[key].value) != device.meaning(key, wishes[key].value)
        }
        wishes = {k: w for k, w in own.items() if moved.isdisjoint(device.selectors(k))} | wishes
    return wishes


def _end_of(claim: Claim, claims: Claims, device: AnyDevice) -> float | None:
    if claim.level is not Level.PERSON:
        return claim.until if claim.level is Level.OVERRIDE else None
    under = overruled(claims, device)
    waits = (under[key].claim.put_back_after for key in claim.values if key in under)
    return min((claim.began + wait for wait in waits if wait), default=None)


def overruled(claims: Claims, device: AnyDevice) -> dict[str, WantedValue]:
    """Return what the plan and the schedules want, which is what a person can overrule."""
    return _merged((c for c in _layers(claims) if Level.BEFORE < c.level < Level.PERSON), device)


def wanted(claims: Claims, now: float, device: AnyDevice = ANY_DEVICE) -> Wanted:
    """Return what a device should be at a time."""
    ends = [_end_of(each, claims, device) for each in claims]
    lasting = tuple(c for c, end in zip(claims, ends, strict=True) if end is None or end > now)
    layers = _layers(lasting)
    return Wanted(
        wishes=_merged(layers, device),
        planned=_merged((each for each in layers if each.level is not Level.PERSON), device),
        source=next((each for each in layers if each.name), None),
        is_paused=any(each.level is Level.MAINTENANCE for each in layers),
        claims=lasting,
        changes_at=min((end for end in ends if end is not None and end > now), default=None),
    )


def with_changes(
    claims: Claims, changes: Mapping[str, object], now: float, device: AnyDevice = ANY_DEVICE
) -> Claims:
    """Return the claims once a person has changed some values.

    Only a change against what is wanted is kept. Any other just shows that somebody is there.
    """
    under, person = overruled(claims, device), find(claims, Level.PERSON)

    def is_against(key: str, value: object) -> bool:
        if key not in under:
            return bool(under) and key == POWER and value is False
        return value != device.meaning(key, under[key].value)

    values = {**(person.values if person else {}), **changes}
    against = {k: v for k, v in values.items() if k not in changes or is_against(k, v)}
    others = without(claims, Level.PERSON)
    return (*others, Claim(Level.PERSON, "", against, now)) if against else others
