"""Tells on whose behalf each value got to be as it is."""

from collections.abc import Iterable, Mapping

from ..model.features import Feature, Value
from .presence import Presence
from .queue import CommandQueue
from .state import Provenance, State
from .turn import Turn, current_turn

# How long after a command its effects may take to be read.
EFFECT_SECONDS = 5.0


class Attribution:
    """A change is a command's if that has set it, or has just caused what nobody can foresee."""

    def __init__(
        self, features: Mapping[str, Feature], state: State, queue: CommandQueue, presence: Presence
    ) -> None:
        self._features = features
        self._state = state
        self._queue = queue
        self.by_key: dict[str, object] = {}
        # Until when a value that a command has made unknown is still that command's.
        self._dropped: dict[str, float] = {}
        state.on_changed = self._changed
        # Nobody knows who has done what while a monitor was away.
        presence.subscribe(lambda: None if presence.is_reachable else self.by_key.clear())

    def _changed(self, keys: Iterable[str]) -> None:
        own, now = current_turn(), self._queue.now()
        turn = own or self._queue.latest
        for key in keys:
            value, is_awaited = self._state.get(key), self._dropped.pop(key, 0) > now
            if turn and turn.has_written and self._is_its(turn, key, value, own is not None):
                self.by_key[key] = turn.calls[-1].author
                if value is None:
                    self._dropped[key] = now + EFFECT_SECONDS
            elif not is_awaited:
                self.by_key.pop(key, None)

    def _is_its(self, turn: Turn, key: str, value: Value | None, is_own: bool) -> bool:
        if (is_own or self._queue.is_working) and value is not None and key in turn.keys:
            return turn.sets.get(key, value) == value
        if is_own and self._state.provenance(key) is not Provenance.READ:
            return True
        is_press = not turn.keys or any(
            each in self._features and not self._features[each].absolute for each in turn.keys
        )
        return is_press and self._queue.now() < turn.since + EFFECT_SECONDS
