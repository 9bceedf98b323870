"""Which features a monitor has, which of them work now, and which values they take."""

from collections.abc import Mapping
from typing import Any

from ..errors import InvalidValueError, UnsupportedError, shown, suggestion
from ..model.features import Feature, Value
from ..model.table import Model, Table
from ..model.values import parse_value
from ..reasons import Reason
from .side import SideChannel
from .state import State


class Abilities:
    """Answers from the table and from what is known. It sends nothing."""

    def __init__(
        self,
        model: Model,
        table: Table[Any],
        state: State,
        has: Mapping[str, bool],
        fitted: Mapping[str, Feature],
        side: SideChannel | None,
    ) -> None:
        self._model = model
        self.table = table
        self.features = table.features
        self._state = state
        # What the driver has found out of the features that not all units have.
        self._has, self._fitted, self._side = has, fitted, side

    def feature(self, key: str) -> Feature:
        """Return a feature as far as the monitor has described it, or say that it has none such."""
        if (feature := self.features.get(key)) is None:
            names = {"model": self._model.name, "typed": shown(key), "key": str(key)}
            if (
                (network := self._model.network)
                and self.table is network.without_key
                and key in network.features
            ):
                raise UnsupportedError(Reason("needs_key", key=key))
            if key in self._model.features:
                raise UnsupportedError(Reason("not_on_this_connection", **names))
            hint = suggestion(str(key), self.features)
            raise UnsupportedError(Reason("no_feature", hint=hint, **names))
        return self._fitted.get(key, feature)

    def supports(self, key: str) -> bool:
        """Whether the monitor has a feature, by its answer or else by its firmware version."""
        if (feature := self.features.get(key)) is None:
            return False
        if (needed := feature.since_firmware) is None:
            return self._has.get(key, not feature.optional)
        return self._has.get(key, float(self._state.get("firmware", 0)) >= float(needed))

    def lacks(self, key: str) -> bool:
        """Whether it is known not to have a feature."""
        feature = self.features.get(key)
        is_judged = not feature or (feature.since_firmware and "firmware" in self._state)
        return not self.supports(key) and bool(is_judged or key in self._has)

    def usable(self, key: str) -> bool:
        """Whether a feature works now, which few do in standby."""
        feature = self.features.get(key)
        if feature is None or (
            (feature.since_firmware or feature.optional) and not self.supports(key)
        ):
            return False
        if feature.needs_key and self._side and self._side.failure:
            return False
        return feature.standby or not self._state.in_standby

    def is_worth_asking(self, key: str) -> bool:
        """Whether a feature works now, or only asking can tell whether the monitor has it."""
        feature = self.features[key]
        if feature.needs_key or (feature.since_firmware and key not in self._has):
            return feature.standby or not self._state.in_standby
        return self.usable(key)

    def check(self, values: Mapping[str, object]) -> dict[str, Value]:
        """Return the values in their proper form, or raise."""
        checked = {}
        for key, value in values.items():
            feature = self.feature(key)
            if not feature.writable:
                raise UnsupportedError(Reason("read_only", key=key))
            if not feature.takes_value:
                raise InvalidValueError(Reason("takes_no_value", key=key))
            # The options on offer may change with the input, so those are judged when it is sent.
            checked[key] = parse_value(self.features[key] if feature.options else feature, value)
        return checked
