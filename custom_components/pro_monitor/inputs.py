"""A monitor's inputs, under the names that its user has given them."""

from collections.abc import Mapping
from typing import Any

from .const import CONF_HIDDEN_INPUTS, CONF_INPUT_NAMES, INPUT
from .promonitor import Monitor
from .promonitor.features import squash
from .promonitor.labels import option_label


class Inputs:
    """Names and hides inputs, for the select, the media player and voice."""

    def __init__(self, monitor: Monitor, options: Mapping[str, Any]) -> None:
        self._monitor = monitor
        self._all = monitor.features[INPUT].options
        self._hidden = frozenset(options.get(CONF_HIDDEN_INPUTS, ()))
        names: Mapping[str, str] = options.get(CONF_INPUT_NAMES, {})
        self.renamed = {option: name for option, name in names.items() if option in self._all}

    @property
    def current(self) -> str | None:
        """The selected input, if it is known."""
        value = self._monitor.state.get(INPUT)
        return None if value is None else str(value)

    @property
    def offered(self) -> list[str]:
        """The inputs to choose from. A hidden one appears while it is selected."""
        current = self.current
        return [option for option in self._all if option not in self._hidden or option == current]

    def name(self, option: str) -> str:
        """Return what an input is called."""
        return self.renamed.get(option) or option_label(option)

    def resolve(self, typed: object) -> object:
        """Return the input with this name of the user's. Anything else is left to the library."""
        for option, name in self.renamed.items():
            if squash(name) == squash(str(typed)):
                return option
        return typed
