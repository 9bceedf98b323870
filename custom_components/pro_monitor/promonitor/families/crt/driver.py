"""The CRTs' driver, which also keeps track of what has not been saved."""

from collections.abc import Mapping
from dataclasses import replace

from ...engine.waits import Work
from ...link import timing
from ...model.features import Group, Value
from ...protocols.stx.driver import REMOTE_KEY, RESTING, STORING, WAITS, Sensed, StxDriver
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

    # Whether presets are all that is unsaved. After a restart, that is not known.
    _only_presets = False
    # While an input that we have selected is unsaved: the one before it, or "" if that is unknown.
    _saved_input: Value | None = None

    def _report(self, sensed: Sensed) -> None:
        unsaved = self._after_discarding(sensed)
        if self._is_new_input(sensed):  # at the front panel, which saves it
            self._saved_input = None
        super()._report(sensed)
        if self._state.get(UNSAVED) is not unsaved:
            self._state.accept({UNSAVED: unsaved})

    def _accept(self, values: Mapping[str, Value]) -> None:
        unsaved = self._after_discarding(values) and SAVE not in values
        if SAVE in values or (INPUT in values and values[INPUT] == self._saved_input):
            self._saved_input = None
        elif INPUT in values and values[INPUT] != self._state.get(INPUT):
            self._saved_input = self._saved_input or self._state.get(INPUT, "")
            unsaved, self._only_presets = True, False
        for key in values:
            feature = self._features[key]
            if Group.PER_INPUT in feature.groups:
                is_preset = Group.PRESETS in feature.groups | feature.disturbs
                self._only_presets = is_preset and (self._only_presets or not unsaved)
                unsaved = True
        self._state.accept({**values, UNSAVED: unsaved})

    def _is_new_input(self, values: Mapping[str, Value | None]) -> bool:
        selected = values.get(INPUT)
        return selected is not None and selected != self._state.get(INPUT, selected)

    def _after_discarding(self, values: Mapping[str, Value | None]) -> bool:
        """Return whether anything is still unsaved, given these new values."""
        unsaved = self._state.get(UNSAVED) is True
        if values.get(REMOTE_KEY) is False and self._state.get(REMOTE_KEY) is True:
            self._state.forget(Group.PRESETS)
            unsaved = unsaved and not self._only_presets
        return unsaved and not self._is_new_input(values)
