"""Chooses what a poll reads, at rest and while somebody is at the monitor."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from math import inf

from ..model.features import Feature, Kind, Pace, Role, Tier
from .state import State

# Settings that come due together are spread over several polls.
MOST_OVERDUE_PER_POLL = 3
# How long after a change somebody may still be at the monitor.
IN_USE_SECONDS = 55.0
# A setting that has kept changing for this long does so by itself, until it has had a rest.
DRIFTS_AFTER = 900.0
REST = 150.0


def is_by_hand(feature: Feature) -> bool:
    """Whether it is something that people change at a monitor, unlike a reading or its clock."""
    return (
        feature.writable
        and feature.kind in (Kind.CHOICE, Kind.LEVEL, Kind.TOGGLE)
        and feature.tier in (Tier.EVERYDAY, Tier.SETUP)
        and feature.role is not Role.IDENTITY
    )


class Use:
    """Tells from the changes that we did not make whether somebody is at the monitor."""

    def __init__(self, clock: Callable[[], float]) -> None:
        self._clock = clock
        self._until = -inf
        # When each setting began to change, and when it last did.
        self._spells: dict[str, tuple[float, float]] = {}

    def __bool__(self) -> bool:
        """Whether somebody is."""
        return self._clock() < self._until

    def note(self, key: str) -> None:
        """Note a change."""
        now = self._clock()
        began, last = self._spells.get(key, (now, now))
        began = now if now - last > REST else began
        self._spells[key] = began, now
        if now - began < DRIFTS_AFTER:
            self._until = now + IN_USE_SECONDS


def due_in_use(
    features: Sequence[Feature], state: State, usable: Callable[[str], bool]
) -> list[Feature]:
    """Return what changes fast, the everyday levels, and in turn one other setting."""
    always, others = [], []
    for feature in features:
        if feature.pace is Pace.FAST or (
            feature.kind is Kind.LEVEL and feature.tier is Tier.EVERYDAY
        ):
            always.append(feature)
        elif is_by_hand(feature) and usable(feature.key):
            others.append(feature)
    return always + sorted(others, key=lambda feature: state.asked_at.get(feature.key, -inf))[:1]


def due(
    features: Iterable[Feature], state: State, now: float, usable: Callable[[str], bool]
) -> list[Feature]:
    """Return what changes fast, what has not been asked for yet, and the oldest of the rest."""
    fast, unasked, overdue = [], [], []
    asked, lately = state.asked_at, now - Pace.SLOW.value
    for feature in features:
        asked_at = asked.get(feature.key)
        if feature.pace is Pace.FAST:
            fast.append(feature)
        elif asked_at is None:
            unasked.append(feature)
        # What was refused is asked for again, even if it never changes.
        elif asked_at <= lately and (
            feature.key not in state or now - asked_at >= feature.pace.value
        ):
            overdue.append(feature)
    oldest = sorted((f for f in overdue if usable(f.key)), key=lambda feature: asked[feature.key])
    return fast + unasked + oldest[:MOST_OVERDUE_PER_POLL]


def newly_due(
    wanted: Iterable[Feature],
    features: Mapping[str, Feature],
    state: State,
    usable: Callable[[str], bool],
) -> list[Feature]:
    """Return what a poll's own findings have made due. A selector in doubt comes first."""
    doubted = (
        [
            key
            for key, f in features.items()
            if key in state.rereading and key in state and not f.needs_key
        ]
        if state.rereading
        else []
    )
    keys = dict.fromkeys((*doubted, *(feature.key for feature in wanted)))
    return [features[key] for key in keys if key not in state.asked_at and usable(key)]
