"""What is known of a monitor, and how it came to be known."""

import logging
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from enum import StrEnum, auto

from .errors import InvalidValueError
from .features import Feature, Group, Value
from .values import parse_value

_LOGGER = logging.getLogger(__name__)

Listener = Callable[[set[str]], None]


class Provenance(StrEnum):
    """Where a value comes from."""

    READ = auto()
    ACCEPTED = auto()  # acknowledged by the monitor, and due to be read
    ASSUMED = auto()  # acknowledged by a monitor that cannot report it


class State(Mapping[str, Value]):
    """Values by feature key. A value that is not known is absent."""

    def __init__(self, features: Mapping[str, Feature], clock: Callable[[], float]) -> None:
        self._features = features
        self._clock = clock
        self._values: dict[str, Value] = {}
        self._accepted: set[str] = set()
        self._listeners: list[Listener] = []
        # When the monitor was last asked for each value. Absent means that it is due.
        self.asked_at: dict[str, float] = {}
        # Values that were dropped because something may have changed them, and can be read again.
        self.rereading: set[str] = set()

    def __getitem__(self, key: str) -> Value:
        """Return a known value."""
        return self._values[key]

    def __contains__(self, key: object) -> bool:
        """Whether a value is known."""
        return key in self._values

    def __iter__(self) -> Iterator[str]:
        """Iterate over the keys whose values are known."""
        return iter(self._values)

    def __len__(self) -> int:
        """Count the known values."""
        return len(self._values)

    def __repr__(self) -> str:
        """Show the values."""
        return repr(self._values)

    def provenance(self, key: str) -> Provenance | None:
        """Say where a value comes from, or None if it is unknown."""
        if key not in self._values:
            return None
        if not self._features[key].readable:
            return Provenance.ASSUMED
        return Provenance.ACCEPTED if key in self._accepted else Provenance.READ

    @property
    def in_standby(self) -> bool:
        """Whether a monitor that can report its power is off."""
        return self._values.get("power") is False and self._features["power"].readable

    def subscribe(self, listener: Listener) -> Callable[[], None]:
        """Call back with the keys that changed. Returns a function that unsubscribes."""
        self._listeners.append(listener)
        return lambda: self._listeners.remove(listener)

    def assumed(self) -> dict[str, Value]:
        """Return the values that only we remember."""
        return {key: value for key, value in self.items() if not self._features[key].readable}

    def recall(self, remembered: Mapping[str, object]) -> None:
        """Take back what `assumed` returned before a restart. Nothing is sent."""
        for key, value in remembered.items():
            feature = self._features.get(key)
            if feature and feature.absolute and not feature.readable:
                with suppress(InvalidValueError):
                    self._values.setdefault(key, parse_value(feature, value))

    def report(self, values: Mapping[str, Value | None]) -> None:
        """Store what the monitor said. None is a value that it would not, or we could not, tell."""
        changed = self.rereading.intersection(values)
        if not changed and values.items() <= self._values.items():  # as in nearly every poll
            self._note_read(values)
            return
        for key, value in values.items():
            if value is not None and self._values.get(key, value) != value:
                changed |= self._drop(self._features[key].disturbs)
        changed |= self._store(values)
        self._note_read(values)
        self._notify(changed)

    def accept(self, values: Mapping[str, Value]) -> None:
        """Store what the monitor acknowledged, and drop what that may have changed."""
        changed: set[str] = set()
        held = {}
        for key, value in values.items():
            feature = self._features[key]
            if feature.disturbs is not Group.NONE and self._values.get(key) != value:
                changed |= self._drop(feature.disturbs)
            if feature.absolute:
                held[key] = value
        changed |= self._store(held)
        self._accepted.update(held)
        self.recheck(held)
        self._notify(changed)

    def forget(self, groups: Group) -> None:
        """Drop values that may have changed."""
        self._notify(self._drop(groups))

    def recheck(self, keys: Iterable[str]) -> None:
        """Have the next poll read these again."""
        for key in keys:
            self.asked_at.pop(key, None)

    def _note_read(self, keys: Iterable[str]) -> None:
        self._accepted.difference_update(keys)
        self.asked_at.update(dict.fromkeys(keys, self._clock()))

    def _store(self, values: Mapping[str, Value | None]) -> set[str]:
        changed = set()
        was_in_standby = self.in_standby
        for key, value in values.items():
            if self._values.get(key) != value:
                changed.add(key)
            if value is None:
                self._values.pop(key, None)
            else:
                self._values[key] = value
        if self.in_standby != was_in_standby:
            changed |= self._drop_keys(
                key for key, feature in self._features.items() if not feature.standby
            )
        self.rereading.difference_update(values)
        return changed

    def _drop(self, groups: Group) -> set[str]:
        if not groups:
            return set()
        everything = Group.EVERYTHING in groups
        return self._drop_keys(
            key
            for key, feature in self._features.items()
            if feature.groups & groups or (everything and feature.writable and key != "power")
        )

    def _drop_keys(self, keys: Iterable[str]) -> set[str]:
        dropped = set()
        for key in keys:
            if self._features[key].readable:
                self.rereading.add(key)
                self.asked_at.pop(key, None)
            if self._values.pop(key, None) is not None:
                dropped.add(key)
        return dropped

    def _notify(self, changed: set[str]) -> None:
        for listener in tuple(self._listeners) if changed else ():
            try:
                listener(changed)
            except Exception:  # a listener's bug must not fail a command that has succeeded
                _LOGGER.exception("A state listener failed")
