"""The large displays: GXD-L52H1, GXD-L65H1, FWD-S42H1 and FWD-S47H1."""

from functools import partial
from itertools import chain

from ...link.ports import LineSettings
from ...model.features import Feature
from ...model.table import Later, Model, Table
from ...protocols.sony8c.layout import Function
from . import general, picture, status
from .variants import GXD_L52H1, SCREENS, Screen

# Backups and entities of the other three may have these as the GXD-L52H1 has them.
_RETIRED = ("color_matrix_", "clock_weekday", "control_mode", "priority_signal_")


def _table(screen: Screen) -> Table[Function]:
    return Table(
        chain(
            general.everyday(screen),
            general.modes(screen),
            general.start_and_standby(screen),
            picture.picture(screen),
            general.backlight(screen),
            picture.sound(),
            picture.size(screen),
            general.analog_signals(screen),
            general.clock_and_timers(screen),
            general.network(screen),
            status.status(screen),
            status.resets(),
            status.service() if screen.is_first else (),
        )
    )


def _retired(table: Table[Function]) -> dict[str, Feature]:
    first = _TABLES[GXD_L52H1.key].features
    return {key: each for key, each in first.items() if key.startswith(_RETIRED) and each != table.features.get(key)}


_TABLES = {screen.key: _table(screen) for screen in SCREENS}
MODELS = [
    Model(
        key=key,
        name=key.upper().replace("_", "-"),
        line=LineSettings(9600),
        serial=table,
        network=table,  # Ethernet carries the serial packets as they are
        retired=Later(partial(_retired, table)),
    )
    for key, table in _TABLES.items()
]
