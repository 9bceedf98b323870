"""Chooses what a poll reads."""

from collections.abc import Iterable

from .features import Feature, Pace
from .state import State

# Settings that come due together are spread over several polls.
MOST_OVERDUE_PER_POLL = 3


def due(features: Iterable[Feature], state: State, now: float) -> list[Feature]:
    """Return what changes fast, what has not been asked for yet, and the oldest of the rest."""
    fast, unasked, overdue = [], [], []
    for feature in features:
        asked_at = state.asked_at.get(feature.key)
        if feature.pace is Pace.FAST:
            fast.append(feature)
        elif asked_at is None:
            unasked.append(feature)
        # What was refused is asked for again, even if it never changes.
        elif now - asked_at >= (feature.pace if feature.key in state else Pace.SLOW).value:
            overdue.append(feature)
    overdue.sort(key=lambda feature: state.asked_at[feature.key])
    return fast + unasked + overdue[:MOST_OVERDUE_PER_POLL]
