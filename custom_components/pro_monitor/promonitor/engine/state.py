"""What is known of a monitor, and how it came to be known."""

import logging
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from enum import StrEnum, auto
from typing import Any

from ..errors import InvalidValueError
from ..model.features import Feature, Group, Kind, Value, is_tally
from ..model.places import Place, place_of
from ..model.values import parse_value

_LOGGER = logging.getLogger(__name__)

Listener = Callable[[set[str]], None]


class Provenance(StrEnum):
    """Where a value comes from."""

    READ = auto()
    ACCEPTED = auto()  # acknowledged by the monitor, and due to be read
    ASSUMED = auto()  # acknowledged by a monitor that cannot report it


class State(Mapping[str, Value]):
    """Values by feature key, for the place where the monitor is. An unknown value is absent."""

    def __init__(self, features: Mapping[str, Feature], clock: Callable[[], float]) -> None:
        self._features = features
        self._clock = clock
        self._values: dict[str, Value] = {}
        # The inherited way is slow, and every command and entity comes by here.
        self.get = self._values.get  # type: ignore[method-assign]
        self._accepted: set[str] = set()
        self._listeners: list[Listener] = []
        # The features that follow each selector.
        self._followers: dict[str, list[str]] = {}
        for key, feature in features.items():
            for selector in feature.place:
                self._followers.setdefault(selector.key, []).append(key)
        # Where each selector was last known to be, even if it cannot be read just now.
        self._at: dict[str, Value] = {}
        # What the changed values were before the present update.
        self._before: dict[str, Value | None] = {}
        # Assumed values of the places where the monitor is not.
        self.elsewhere: dict[tuple[str, Place], Value] = {}
        # When the monitor was last asked for each value. Absent means that it is due.
        self.asked_at: dict[str, float] = {}
        # Values that something may have changed, and that can be read again.
        self.rereading: set[str] = set()
        # Readable features whose query fails. What the monitor accepts for them is assumed.
        self.unreadable: set[str] = set()
        # Settings that we have changed, and that the monitor loses unless they are saved.
        self.unsaved: frozenset[str] = frozenset()
        # While the monitor only visits other places: the keys that have changed meanwhile.
        self._visited: set[str] | None = None
        self._hides_tally = True
        # Gets the key of a value that the monitor reports to be other than it was.
        self.on_other_value: Callable[[str], None] | None = None
        # Gets the keys of the values that have changed, before any listener and also in a visit.
        self.on_changed: Callable[[list[str]], None] | None = None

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
        if not self.is_readable(key):
            return Provenance.ASSUMED
        return Provenance.ACCEPTED if key in self._accepted else Provenance.READ

    def is_readable(self, key: str) -> bool:
        """Whether the table has a query for a feature, and the monitor answers that."""
        return self._features[key].readable and key not in self.unreadable

    @property
    def checked(self) -> Mapping[str, Value]:
        """The values, without those that are only assumed because their query fails."""
        if not self.unreadable:
            return self
        return {key: value for key, value in self._values.items() if key not in self.unreadable}

    def is_selector(self, key: str) -> bool:
        """Whether other features have a value for each option of this one."""
        return key in self._followers

    @property
    def in_standby(self) -> bool:
        """Whether a monitor that can report its power is off."""
        return self._values.get("power") is False and self._features["power"].readable

    @property
    def is_visiting(self) -> bool:
        """Whether the values are those of a place that a backup only visits."""
        return self._visited is not None

    def is_hidden(self, key: str) -> bool:
        """Whether listeners are not told of a value just now, because of a visit."""
        return self._visited is not None and (self._hides_tally or not is_tally(key))

    def begin_visit(self, *, hides_tally: bool = True) -> None:
        """Tell listeners nothing until the visit is over, as its values are not there to stay."""
        self._visited, self._hides_tally = self._visited or set(), hides_tally

    def end_visit(self) -> None:
        """Tell listeners of all that may have changed."""
        changed, self._visited = self._visited, None
        self._notify(changed or set())

    def subscribe(self, listener: Listener) -> Callable[[], None]:
        """Call back with the keys that changed. Returns a function that unsubscribes."""
        self._listeners.append(listener)
        return lambda: self._listeners.remove(listener)

    def assumed(self) -> dict[str, Value]:
        """Return the values that only we remember."""
        return {
            key: value for key, value in self._values.items() if not self._features[key].readable
        }

    def recall(self, remembered: Mapping[str, object]) -> None:
        """Take back what `assumed` returned before a restart. Nothing is sent."""
        for key, value in self._valid(remembered).items():
            if not self._features[key].readable:
                self._values.setdefault(key, value)
                if key in self._followers:
                    self._at.setdefault(key, value)

    def whereabouts(self) -> dict[str, Any]:
        """Return, ready for JSON, where the assumed values belong, and those of other places."""
        followed = {s.key for key in self.assumed() for s in self._features[key].place}
        at = {k: v for k, v in self._at.items() if k in followed and self._features[k].readable}
        places = [
            {"at": dict(place), "assumed": {key: value}}
            for (key, place), value in self.elsewhere.items()
        ]
        parts = (("at", at), ("places", places), ("unsaved", sorted(self.unsaved)))
        return {name: part for name, part in parts if part}

    def recall_whereabouts(self, remembered: Mapping[str, Any]) -> None:
        """Take back what `whereabouts` returned before a restart."""
        self._at = self._valid(remembered.get("at", {})) | self._at
        self.unsaved = frozenset(self._features.keys() & remembered.get("unsaved", ()))
        for entry in remembered.get("places", ()):
            for key, value in self._valid(entry["assumed"]).items():
                if place := place_of(key, self._features, self._valid(entry["at"])):
                    self.elsewhere[key, place] = value

    def report(self, values: Mapping[str, Value | None]) -> None:
        """Store what the monitor said. None is a value that it would not, or we could not, tell."""
        reread = self.rereading.intersection(values)
        if self.unreadable:
            values = self._without_assumed(values)
        if not reread and values.items() <= self._values.items():  # as in nearly every poll
            self._note_read(values)
            return
        for key, value in values.items():
            if value is not None and self._values.get(key, self._at.get(key, value)) != value:
                if self.on_other_value:
                    self.on_other_value(key)
                self._doubt_place(key)
                self._disturb(key, value)
        self._store(values)
        self._note_read(values)
        self._notify(reread)

    def accept(self, values: Mapping[str, Value]) -> None:
        """Store what the monitor acknowledged, and drop what that may have changed."""
        held = {}
        for key, value in values.items():
            feature = self._features[key]
            if self._values.get(key) != value or feature.kind is Kind.BATCH:
                self._disturb(key, value)
            if feature.absolute:
                held[key] = value
        self._store(held)
        self._accepted.update(held)
        self.recheck(held)
        if self.on_changed:  # what is sent again is its sender's, as it may have been in doubt
            self.on_changed([key for key in held if self._before.get(key) == held[key]])
        self._notify(set())

    def forget(self, groups: Group) -> None:
        """Drop values that may have changed, in every place."""
        self._wipe(self._members(groups))
        self._notify(set())

    def recheck(self, keys: Iterable[str]) -> None:
        """Have the next poll read these again."""
        for key in keys:
            self.asked_at.pop(key, None)

    def doubt(self, key: str) -> None:
        """Drop an assumed value that the monitor's behaviour speaks against."""
        self._store({key: None})
        self._notify(set())

    def touch(self, keys: Iterable[str]) -> None:
        """Tell listeners of values that are as they were, but known in another way."""
        self._notify(set(keys))

    def _without_assumed(self, values: Mapping[str, Value | None]) -> Mapping[str, Value | None]:
        """Let accepted values stand where their query fails."""
        kept = {key for key in self.unreadable & self._accepted if values.get(key, 0) is None}
        self.asked_at.update(dict.fromkeys(kept, self._clock()))
        self.rereading -= kept
        return {key: value for key, value in values.items() if key not in kept}

    def _valid(self, typed: Mapping[str, object]) -> dict[str, Value]:
        values = {}
        for key, value in typed.items():
            if (feature := self._features.get(key)) and feature.absolute:
                with suppress(InvalidValueError):
                    values[key] = parse_value(feature, value)
        return values

    def _note_read(self, keys: Iterable[str]) -> None:
        self._accepted.difference_update(keys)
        self.asked_at.update(dict.fromkeys(keys, self._clock()))

    def _doubt_place(self, key: str) -> None:
        """Have a value's selectors read again, as it may differ because one of them has moved."""
        for selector in self._features[key].place:
            if selector.key in self._values and self._features[selector.key].readable:
                self.rereading.add(selector.key)
                self.asked_at.pop(selector.key, None)

    def _disturb(self, key: str, value: Value) -> None:
        """Drop what a feature's new value may change. A move only hides the old place's values."""
        disturbs = self._features[key].disturbs
        if key not in self._followers:
            if disturbs is not Group.NONE:
                self._wipe(self._members(disturbs))
            return
        there = {**self._at, key: value}
        leaving = []
        for each in {*self._followers[key], *self._members(disturbs)}:
            feature, place = self._features[each], place_of(each, self._features, self._at)
            if feature.readable or not place:
                leaving.append(each)
            elif place != place_of(each, self._features, there):
                leaving.append(each)
                if each in self._values and all(selector.kept for selector in feature.place):
                    self.elsewhere[each, place] = self._values[each]
        self._drop(leaving)

    def _store(self, values: Mapping[str, Value | None]) -> None:
        was_in_standby = self.in_standby
        for key, value in values.items():
            self._put(key, value)
        if self.in_standby != was_in_standby:
            self._drop(key for key, feature in self._features.items() if not feature.standby)
        self.rereading.difference_update(values)
        for key, place in tuple(self.elsewhere):
            if place == place_of(key, self._features, self._values):
                value = self.elsewhere.pop((key, place))
                self._put(key, self._values.get(key, value))

    def _put(self, key: str, value: Value | None) -> None:
        self._before.setdefault(key, self._values.get(key))
        if value is None:
            self._values.pop(key, None)
            return
        self._values[key] = value
        if key in self._followers:
            self._at[key] = value

    def _members(self, groups: Group) -> list[str]:
        everything = Group.EVERYTHING in groups
        return [
            key
            for key, feature in (self._features.items() if groups else ())
            if feature.groups & groups or (everything and feature.writable and key != "power")
        ]

    def _wipe(self, keys: list[str]) -> None:
        self.elsewhere = {at: value for at, value in self.elsewhere.items() if at[0] not in keys}
        self._drop(keys)

    def _drop(self, keys: Iterable[str]) -> None:
        for key in keys:
            if self._features[key].readable:
                self.rereading.add(key)
                self.asked_at.pop(key, None)
            self._put(key, None)
            if self._at.pop(key, None) is not None:
                self._drop(self._followers[key])

    def _notify(self, changed: set[str]) -> None:
        before, self._before = self._before, {}
        if other := [key for key, old in before.items() if self._values.get(key) != old]:
            changed.update(other)
            if self.on_changed:
                self.on_changed(other)
        if self._visited is not None:
            self._visited |= (hidden := set(filter(self.is_hidden, changed)))
            changed = changed - hidden
        for listener in tuple(self._listeners) if changed else ():
            try:
                listener(changed)
            except Exception:  # a listener's bug must not fail a command that has succeeded
                _LOGGER.exception("A state listener failed")
