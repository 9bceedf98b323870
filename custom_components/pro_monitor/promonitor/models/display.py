"""The large displays: the GXD-L52H1, and three that a revision of its manual adds."""

from dataclasses import replace
from itertools import chain

from ..features import Evidence
from ..link.ports import LineSettings
from ..wire.fields import Codes
from . import display_general as general
from . import display_picture as picture
from . import display_status as status
from .display_rows import INPUTS, Rows
from .table import Family, Model, Row, Span, Table

_NOT_IN_THE_REVISION = ("background", "timer_mode", "color_correct")
_WITHOUT_HDMI = {option: code for option, code in INPUTS.items() if option != "hdmi"}


def _rows(inputs: Codes, size_v: Span) -> Rows:
    return chain(
        general.everyday(inputs),
        general.modes(inputs),
        picture.picture(),
        general.backlight(),
        picture.sound(),
        picture.size(size_v),
        general.analog_signals(),
        general.clock_and_timers(),
        general.network(),
        status.status(),
        status.resets(),
    )


def _revised(inputs: Codes) -> Rows:
    for feature, wire in _rows(inputs, size_v=(0, 60)):
        if feature.key not in _NOT_IN_THE_REVISION:
            yield Row(replace(feature, evidence=Evidence.SIBLING), wire)


def _model(key: str, rows: Rows) -> Model:
    table = Table(rows)  # Ethernet carries the serial packets as they are
    return Model(key=key, name=key.upper().replace("_", "-"), family=Family.DISPLAY, line=LineSettings(9600), serial=table, network=table)


MODELS = [
    _model("gxd_l52h1", chain(_rows(INPUTS, size_v=(0, 10)), status.service())),
    _model("gxd_l65h1", _revised(INPUTS)),
    _model("fwd_s42h1", _revised(_WITHOUT_HDMI)),
    _model("fwd_s47h1", _revised(_WITHOUT_HDMI)),
]
