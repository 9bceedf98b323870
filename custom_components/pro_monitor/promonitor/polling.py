"""Chooses what a poll reads."""

from collections.abc import Callable, Iterable, Mapping

from .features import Feature, Pace
from .state import State

# Settings that come due together are spread over several polls.
MOST_OVERDUE_PER_POLL = 3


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
        [key for key in features if key in state.rereading and key in state]
        if state.rereading
        else []
    )
    keys = dict.fromkeys((*doubted, *(feature.key for feature in wanted)))
    return [features[key] for key in keys if key not in state.asked_at and usable(key)]
