"""What a claim's values mean for one monitor."""

import re
from collections.abc import Iterable

from ..const import CHANNEL, INPUT
from ..coordinator import MonitorCoordinator
from ..promonitor import Kind, MonitorError, Value, selectors_of
from .claims import AnyDevice

PERCENT = re.compile(r"\s*(\d{1,3})(?:\.0*)?\s*%\s*")


class MonitorDevice(AnyDevice):
    """A monitor, with the names that its user has given its inputs and memories."""

    def __init__(self, coordinator: MonitorCoordinator) -> None:
        self._coordinator = coordinator
        self._features = coordinator.monitor.features

    def key(self, key: str) -> str:
        """Return the monitor's own name for a feature. A channel is an input too."""
        return self._coordinator.inputs.key if key in (INPUT, CHANNEL) else key

    def value(self, key: str, typed: object) -> Value | None:
        """Return a value for the monitor, or None if the monitor has no such feature.

        Raises MonitorError if it has the feature, and not that value.
        """
        feature = self._features.get(key)
        if typed is None or feature is None or not (feature.writable and feature.absolute):
            return None
        if feature.kind is Kind.LEVEL and (percent := PERCENT.fullmatch(str(typed))):
            if not (feature := self._coordinator.monitor.feature(key)).range_documented:
                return None
            low, high = feature.minimum or 0, feature.maximum or 0
            typed = round(low + int(percent[1]) * (high - low) / 100)
        return self._coordinator.monitor.check({key: self._coordinator.resolve(key, typed)})[key]

    def meaning(self, key: str, value: object) -> object:
        """Return a value for the monitor. One that does not fit stays as it is."""
        try:
            found = self.value(key, value)
        except MonitorError:
            return value
        return value if found is None else found

    def selectors(self, key: str) -> Iterable[str]:
        """Return the features, such as the input, to whose choice a value belongs."""
        return selectors_of([key], self._features) if key in self._features else ()
