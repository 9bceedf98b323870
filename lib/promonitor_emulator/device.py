"""An emulated monitor's values, and its front panel."""

import asyncio
from collections import deque
from collections.abc import Callable, Mapping
from typing import ClassVar

from promonitor import Feature, Kind, Model, MonitorError, Value
from promonitor.model.features import Group
from promonitor.model.places import Place, place_of, places_of
from promonitor.model.values import parse_value

MOST_REMEMBERED = 1000

_BLANKS: dict[Kind, Value] = {
    Kind.TOGGLE: False,
    Kind.FLAG: False,
    Kind.TIME: "00:00",
    Kind.DATE: "01-01",
    Kind.ADDRESS: "0.0.0.0",
}


class PanelLockedError(MonitorError):
    """The front panel does not react."""


def blank_value(feature: Feature) -> Value:
    """Return a plausible factory value. The manuals give none."""
    if feature.options:
        return feature.options[0]
    if feature.parts:
        return ",".join(str(blank_value(part)) for part in feature.parts)
    if feature.minimum is not None and feature.maximum is not None:
        return (feature.minimum + feature.maximum) // 2 if feature.range_documented else 50
    return _BLANKS.get(feature.kind, 0)


class Device:
    """What a monitor is, apart from how it is spoken to."""

    # Seconds that commands take. No manual gives them, so they are ours, and on the slow side.
    work_seconds: ClassVar[Mapping[str, float]] = {}

    def __init__(
        self,
        model: Model,
        serial_number: int,
        features: Mapping[str, Feature] | None = None,
        /,
        **factory: Value,
    ) -> None:
        self.model = model
        self.serial_number = serial_number
        self.features = {**model.features, **(features or {})}
        self.now = asyncio.get_running_loop().time
        self.values: dict[str, Value] = {
            key: factory.get(key, blank_value(feature))
            for key, feature in self.features.items()
            if feature.absolute
        }
        self.factory = dict(self.values)
        # `values` has those of the present place. These are the ones that it has left.
        self._elsewhere: dict[tuple[str, Place], Value] = {}
        placed = sorted((k for k in self.values if self.features[k].place), key=self._depth)
        self._at = {key: next(places_of(key, self.features)) for key in placed}
        # What a controller has made it do, and where a controller broke a manual's rule.
        self.obeyed: deque[tuple[str, Value]] = deque(maxlen=MOST_REMEMBERED)
        self.violations: deque[str] = deque(maxlen=MOST_REMEMBERED)
        # Features that it refuses, and codes that it reports in place of a feature's own.
        self.refuses: set[str] = set()
        # Whether a large display cancels every control, and still answers enquiries.
        self.refuses_controls = False
        self.odd_codes: dict[str, int] = {}
        self.on_obey: Callable[[str, Value], None] | None = None
        self.work = dict(self.work_seconds)
        # Multiplies every time that the monitor takes. At 0 it does everything at once.
        self.time_scale = 1.0
        self.working_until = 0.0
        self.awake_at = 0.0

    @property
    def is_working(self) -> bool:
        """Whether it is still carrying something out."""
        return self.now() < self.working_until

    def after(self, seconds: float) -> float:
        """Return the loop time at which something that takes this long will be done."""
        return self.now() + seconds * self.time_scale

    def stop(self) -> None:
        """Stop what runs by itself."""

    @property
    def panel_locked(self) -> bool:
        """Whether the front panel is ignored."""
        return False

    def press(self, key: str, value: object) -> None:
        """Change a value, or start an action, at the front panel."""
        if self.panel_locked:
            raise PanelLockedError("the front panel is locked")
        self._by_hand(key, value)

    def remote(self, key: str, value: object) -> None:
        """Change a value with the remote control, which is locked as the panel is."""
        self.press(key, value)

    def _by_hand(self, key: str, value: object) -> None:
        if (feature := self.features.get(key)) is None:
            raise PanelLockedError(f"the front panel has no {key!r}")
        self.change(key, parse_value(feature, value) if feature.takes_value else True)

    def obey(self, key: str, value: Value) -> None:
        """Carry out a controller's command."""
        self.obeyed.append((key, value))
        if seconds := self.work.get(key):
            self.working_until = self.after(seconds)
        self.change(key, value)
        if self.on_obey:
            self.on_obey(key, value)

    def everything(self) -> dict[tuple[str, Place], Value]:
        """Return its whole memory: each value, in each place that has one."""
        self._locate()
        memory = {
            (key, place): self._elsewhere.get((key, place), self.factory[key])
            for key in self._at
            for place in places_of(key, self.features)
        }
        return memory | {(key, self._at.get(key, ())): value for key, value in self.values.items()}

    def store(self, key: str, place: Place, value: Value) -> None:
        """Give a feature a value in a place, without going there."""
        self._locate()
        if self._at.get(key, ()) == place:
            self.values[key] = value
            self._move()
        else:
            self._elsewhere[key, place] = value

    def change(self, key: str, value: Value) -> None:
        """Change a value, with its side effects, and bring up the values of a new place."""
        self._locate()
        self._change(key, value)
        self._move()

    def _depth(self, key: str) -> int:
        return max((self._depth(each.key) + 1 for each in self.features[key].place), default=0)

    def _locate(self) -> None:
        """Take the values as they are for the present place's, as `values` can be set directly."""
        for key, old in self._at.items():
            self._at[key] = place_of(key, self.features, self.values) or old

    def _move(self) -> None:
        for key, old in self._at.items():
            if (new := place_of(key, self.features, self.values) or old) != old:
                self._elsewhere[key, old], self._at[key] = self.values[key], new
                self.values[key] = self._elsewhere.pop((key, new), self.factory[key])

    def _change(self, key: str, value: Value) -> None:
        feature = self.features[key]
        if feature.absolute:
            self.values[key] = value
        elif "reset" in key:
            self.reset(feature.disturbs)

    def reset(self, groups: Group) -> None:
        """Put the factory values of some groups back."""
        for key, value in self.factory.items():
            feature = self.features[key]
            everything = Group.EVERYTHING in groups and feature.writable and key != "power"
            if everything or feature.groups & groups:
                self.values[key] = value
        if Group.EVERYTHING in groups:
            self._elsewhere.clear()
            self._locate()
