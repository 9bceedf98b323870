"""Tells a person's change at a monitor from what an outage has left behind."""

from collections.abc import Iterable
from math import inf

from ..const import POWER
from ..promonitor import Monitor, NoAnswerError, Value


class Changes:
    """Keeps what each value was when it was last accounted for."""

    def __init__(self, monitor: Monitor) -> None:
        self._monitor = monitor
        self._state = monitor.state
        self._had: dict[str, Value] = dict(monitor.state)
        self._news: set[str] = set()
        # Features whose next reading may show a change from before the present plan.
        self.doubted: set[str] = set()
        # The loop times of the latest absence. Until the first answer, one is going on.
        self._lost_at, self._back_at = -inf, inf
        self._was_only_silent = False

    def heard(self, keys: Iterable[str]) -> None:
        """Note that the state has news of some features."""
        self._news.update(keys)

    def take(self) -> list[str]:
        """Return the settings that have changed since they were last accounted for."""
        state, features = self._state, self._monitor.features
        news, self._news = [key for key in self._news if key in state], set()
        changed = [key for key in news if self._had.get(key, state[key]) != state[key]]
        self._had |= {key: state[key] for key in news}
        return [key for key in changed if features[key].writable and key not in self.doubted]

    def expect(self, key: str, value: Value | None) -> None:
        """Account for a value. After None, the next reading is no change."""
        self.doubted.discard(key)
        if value is None:
            self._had.pop(key, None)
        else:
            self._had[key] = value

    def usual(self, key: str) -> Value | None:
        """Return a value as it is, or as it was before standby or a backup's visit hid it."""
        state = self._state
        is_hidden = state.is_hidden(key) or (state.in_standby and key not in state)
        return self._had.get(key) if is_hidden else state.get(key)

    def lost(self, now: float) -> None:
        """Note that the monitor does not answer, or fails in another way than before."""
        if self._back_at != inf:
            self._lost_at, self._back_at, self._was_only_silent = now, inf, True
        self._was_only_silent &= isinstance(self._monitor.failure, NoAnswerError)

    def back(self, now: float) -> None:
        """Note that it answers."""
        self._back_at = min(self._back_at, now)

    @property
    def is_outage_at(self) -> float:
        """The loop time from which its present silence is too long for shutting down."""
        return self._lost_at + self._monitor.switching_seconds(False)

    def account_for_absence(self) -> bool:
        """Return whether the absence was an outage, whose changes are then nobody's choice.

        A display is also silent for a while when somebody switches it with its remote.
        """
        power, had = self._state.get(POWER), self._had.get(POWER)
        is_switched = power is not None and had not in (None, power) and self._was_only_silent
        longest = self._monitor.switching_seconds(bool(power))
        if is_switched and self._back_at - self._lost_at <= longest:
            return False
        self._had, self._news = dict(self._state), set()
        return True
