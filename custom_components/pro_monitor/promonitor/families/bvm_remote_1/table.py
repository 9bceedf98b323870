"""The three commands that have been seen on a BVM-D24E1WU's remote output. The medical monitors' codes mean other things."""

from ...link.ports import LineSettings
from ...model.features import Evidence, Role, Tier
from ...model.fields import Field, numbered
from ...model.table import Model, Table, row
from ...protocols.keypad import CHANNELS
from ...protocols.stx.layout import Packed, StxWire, Switch

# What 00 01 means is unknown, and nothing shows that a channel above 9 was tried.
_CHANNEL = Packed(0x21, bytes((0x00, 0x01, 0x00)), Field(numbered(*CHANNELS, start=1), byte=2))

TABLE = Table(
    [
        row("power", StxWire(Switch(0x3E)), tier=Tier.EVERYDAY, role=Role.LIVE, standby=True, evidence=Evidence.OBSERVED),
        row("channel", StxWire(_CHANNEL), tier=Tier.EVERYDAY, evidence=Evidence.OBSERVED),
    ]
)
MODELS = [Model(key="bvm_remote_1", name="BVM CRT (REMOTE 1 socket)", line=LineSettings(38400, odd_parity=True), serial=TABLE)]
