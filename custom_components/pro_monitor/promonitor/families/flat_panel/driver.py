"""The flat panels' serial driver."""

from dataclasses import replace

from ...protocols.stx.driver import STORING, WAITS, StxDriver
from .memory import MEMORY_SENSES, NUMBERS

_STORES = (
    *("memory", "memory_save", "white_balance_copy", "edid_update"),
    *(f"memory_{part}_{number}" for part in ("name", "record") for number in NUMBERS),
)


class PanelDriver(StxDriver):
    """Gives the commands that store something their time."""

    waits = replace(WAITS, commands={**WAITS.commands, **dict.fromkeys(_STORES, STORING)})
    own_sense = MEMORY_SENSES[1]
