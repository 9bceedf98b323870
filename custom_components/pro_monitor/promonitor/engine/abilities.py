"""Which features a monitor has, which of them work now, and which values they take."""

from collections.abc import Mapping
from typing import Any

from ..errors import InvalidValueError, UnsupportedError, shown, suggestion
from ..model.features import Feature, Value
from ..model.table import Model, Table
from ..model.values import parse_value
from ..reasons import Reason
from .state import State


class Abilities:
    """Answers from the table and from what is known. It sends nothing."""

    def __init__(
        self, model: Model, table: Table[Any], state: State, has: Mapping[str, bool]
    ) -> None:
        self._model = model
        self.table = table
        self.features = table.features
        self._state = state
        # Whether it has each feature that depends on the firmware, once it has been asked.
        self._has = has

    def feature(self, key: str) -> Feature:
        """Return a feature, or say that this model has none such."""
        if (feature := self.features.get(key)) is None:
            names = {"model": self._model.name, "typed": shown(key), "key": str(key)}
            if key in self._model.features:
                raise UnsupportedError(Reason("not_on_this_connection", **names))
            hint = suggestion(str(key), self.features)
            raise UnsupportedError(Reason("no_feature", hint=hint, **names))
        return feature

    def supports(self, key: str) -> bool:
        """Whether the monitor has a feature, by its answer or else by its firmware version."""
        if (feature := self.features.get(key)) is None:
            return False
        if (needed := feature.since_firmware) is None:
            return True
        return self._has.get(key, float(self._state.get("firmware", 0)) >= float(needed))

    def usable(self, key: str) -> bool:
        """Whether a feature works now, which few do in standby."""
        feature = self.features.get(key)
        if feature is None or (feature.since_firmware and not self.supports(key)):
            return False
        return feature.standby or not self._state.in_standby

    def is_worth_asking(self, key: str) -> bool:
        """Whether a feature works now, or only asking can tell whether the monitor has it."""
        feature = self.features[key]
        if feature.since_firmware and key not in self._has:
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
            checked[key] = parse_value(feature, value)
        return checked
