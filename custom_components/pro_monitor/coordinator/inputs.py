"""A monitor's inputs, under the names that its user has given them."""

from collections.abc import Mapping, Sequence
from typing import Any

from homeassistant.const import STATE_UNAVAILABLE, STATE_UNKNOWN

from ..const import CONF_FORMER_NAMES, CONF_HIDDEN_INPUTS, CONF_INPUT_NAMES
from ..promonitor import InvalidValueError, Monitor, Reason, source_label, squash

# Some monitors have 99 channels.
MOST_LISTED = 20
LONGEST_NAME = 64


def naming_problem(
    inputs: Sequence[str], names: Mapping[str, str], hidden: Sequence[str]
) -> str | None:
    """Return the key of what is wrong with some names for inputs, if anything is."""
    if set(hidden) >= set(inputs):
        return "all_hidden"
    for name in names.values():
        if (
            not squash(name)
            or len(name) > LONGEST_NAME
            or name in (STATE_UNKNOWN, STATE_UNAVAILABLE)
        ):
            return "bad_name"
    # An input that keeps its own name answers to its key and to its label.
    spellings = [
        spelling
        for option in inputs
        for spelling in (
            {squash(names[option])}
            if option in names
            else {squash(option), squash(source_label(option))}
        )
    ]
    return "duplicate_name" if len(set(spellings)) < len(spellings) else None


def former_names(old: Mapping[str, Any], names: Mapping[str, str]) -> dict[str, Any]:
    """Return the option that keeps the names which are going out of use, if there are any."""
    had = {name: option for option, name in old.get(CONF_INPUT_NAMES, {}).items()}
    former = old.get(CONF_FORMER_NAMES, {}) | had
    kept = {name: option for name, option in former.items() if name not in names.values()}
    return {CONF_FORMER_NAMES: kept} if kept else {}


class Inputs:
    """Names and hides inputs, for the select, the media player and voice."""

    def __init__(self, monitor: Monitor, options: Mapping[str, Any]) -> None:
        self._monitor = monitor
        self.feature = monitor.source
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

    def choose(self, typed: object) -> object:
        """Return the input that is called this, or raise an error that offers those in use."""
        try:
            return self._monitor.check({self.key: self.resolve(typed)})[self.key]
        except InvalidValueError:
            names = [*map(self.name, self.offered)]
            allowed = ", ".join(names if len(names) <= MOST_LISTED else [names[0], "…", names[-1]])
            why = Reason("not_an_option", typed=repr(str(typed)[:40]), allowed=allowed, hint="")
            raise InvalidValueError(Reason("of_feature", key=self.key, why=why)) from None
