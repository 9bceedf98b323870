"""The CRTs' driver, which also keeps track of what has not been saved."""

from collections.abc import Mapping
from dataclasses import replace

from ...engine.waits import Work
from ...link import timing
from ...model.features import Group, Value
from ...protocols.stx.driver import STORING, WAITS, StxDriver
from ...protocols.stx.line import REMOTE_KEY, RESTING, Sensed
from .table import SUB_CONTROL

UNSAVED = "unsaved_changes"
SAVE = "nv_ram_save"
INPUT = "input"
NV_RAM_SECONDS = 10.0  # "about", says the manual
_NV_RAM = Work(answer=NV_RAM_SECONDS + timing.REPLY, busy=NV_RAM_SECONDS)
_ON_NV_RAM = (SAVE, "white_balance_reset", "preset_reset", "sub_control_reset", "factory_reset")


class CrtDriver(StxDriver):
    """Settings stay in RAM until they are saved.

    An input change discards all of them, and is itself unsaved. Going back to local mode discards
    the presets. Only changes made through this driver are known.
    """

    dialect = RESTING
    waits = replace(WAITS, commands={**WAITS.commands, "degauss": STORING, **dict.fromkeys(_ON_NV_RAM, _NV_RAM)})
    own_sense = SUB_CONTROL

    # While an input that we have selected is unsaved: the one before it, or "" if that is unknown.
    _saved_input: Value | None = None

    def _report(self, sensed: Sensed) -> None:
        unsaved = self._after_discarding(sensed)
        if self._is_new_input(sensed):  # at the front panel, which saves it
            self._saved_input = None
        super()._report(sensed)
        self._note_unsaved({}, unsaved)

    def _accept(self, values: Mapping[str, Value]) -> None:
        unsaved = set() if SAVE in values else self._after_discarding(values)
        if SAVE in values or (INPUT in values and values[INPUT] == self._saved_input):
            self._saved_input = None
        elif INPUT in values and values[INPUT] != self._state.get(INPUT):
            self._saved_input = self._saved_input or self._state.get(INPUT, "")
            unsaved.add(INPUT)
        unsaved.update(key for key in values if Group.PER_INPUT in self._features[key].groups)
        self._note_unsaved(values, unsaved)

    def _note_unsaved(self, accepted: Mapping[str, Value], unsaved: set[str]) -> None:
        state = self._state
        is_news, state.unsaved = unsaved != state.unsaved, frozenset(unsaved)
        if accepted or state.get(UNSAVED) is not bool(unsaved):
            state.accept({**accepted, UNSAVED: bool(unsaved)})
        if is_news:
            state.touch([UNSAVED])

    def _is_new_input(self, values: Mapping[str, Value | None]) -> bool:
        selected = values.get(INPUT)
        return selected is not None and selected != self._state.get(INPUT, selected)

    def _after_discarding(self, values: Mapping[str, Value | None]) -> set[str]:
        """Return what is still unsaved, given these new values."""
        state, features = self._state, self._features
        # An earlier release remembered only that something was.
        unsaved = set(state.unsaved or [UNSAVED] * (state.get(UNSAVED) is True))
        if values.get(REMOTE_KEY) is False:
            if state.get(REMOTE_KEY) is True:
                state.forget(Group.PRESETS)
            unsaved -= {k for k in unsaved if Group.PRESETS in features[k].groups | features[k].disturbs}
        return set() if self._is_new_input(values) else unsaved
