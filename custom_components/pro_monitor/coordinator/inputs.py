"""A monitor's inputs, under the names that its user has given them."""

from collections.abc import Mapping
from typing import Any

from ..const import CONF_FORMER_NAMES, CONF_HIDDEN_INPUTS, CONF_INPUT_NAMES
from ..promonitor import Monitor
from ..promonitor.model.features import source_of, squash
from ..promonitor.model.labels import source_label


class Inputs:
    """Names and hides inputs, for the select, the media player and voice."""

    def __init__(self, monitor: Monitor, options: Mapping[str, Any]) -> None:
        self._monitor = monitor
        self.feature = source_of(monitor.features)
        self.key = self.feature.key
        self._all = self.feature.options
        hidden = options.get(CONF_HIDDEN_INPUTS, ())
        # The inputs to choose from. Other programs are told of each change, so it is constant.
        self.offered = [option for option in self._all if option not in hidden]
        # Names that scenes and automations may still use.
        self._former: Mapping[str, str] = options.get(CONF_FORMER_NAMES, {})
        names: Mapping[str, str] = options.get(CONF_INPUT_NAMES, {})
        self.renamed = {option: name for option, name in names.items() if option in self._all}

    @property
    def current(self) -> str | None:
        """The selected input, if it is known."""
        value = self._monitor.state.get(self.key)
        return None if value is None else str(value)

    def name(self, option: str) -> str:
        """Return what an input is called."""
        return self.renamed.get(option) or source_label(option)

    def resolve(self, typed: object) -> object:
        """Return the input that is, or once was, called this. Anything else comes back as it is."""
        named = {name: option for option, name in self.renamed.items()}
        if isinstance(typed, str) and (typed in named or typed in self._all):
            return named.get(typed, typed)
        own = {spelling: each for each in self._all for spelling in (each, source_label(each))}
        for names in (named, own, self._former):
            for name, option in names.items():
                if squash(name) == squash(str(typed)) and option in self._all:
                    return option
        return typed
