"""JVC's DT-V series. It publishes no query, so every value is assumed."""

from ...features import Group, Kind, Role, Selector, Tier
from ...link.ports import LineSettings
from ...table import Model, Table, row
from ...wire.words import Words, on_off, words

_INPUTS = words("IN{}", sdi_1="A", sdi_2="B", dvi="C", compo_rgb="D", video_1="E", video_2="F")
_KEYS = {"menu": "MENU", "menu_up": "UP", "menu_down": "DOWN", "menu_right": "ADJR", "menu_left": "ADJL", "menu_setup": "SETUP"}
# The manual does not say whether each input keeps its aspect.
_OF_THE_INPUT = (Selector("input", kept=False),)

# The two remaining commands, CN1 and CN0, are the driver's session.
_TABLE = Table(
    [
        row("power", on_off("PW{}", "1", "0"), tier=Tier.EVERYDAY, role=Role.LIVE, standby=True),
        row("input", _INPUTS, tier=Tier.EVERYDAY, disturbs=Group.PER_INPUT),
        row("mute", on_off("AMUTE{}", "01", "00"), tier=Tier.EVERYDAY, role=Role.LIVE),
        row("aspect", words("ASP{}", **{"4_3": "00", "16_9": "01"}), tier=Tier.EVERYDAY, groups=Group.PER_INPUT, place=_OF_THE_INPUT),
        row("show_status", Words("DISP"), tier=Tier.SETUP),
        row("id_display", on_off("IDDSP{}", "01", "00"), tier=Tier.SETUP),
        row("id_flash", on_off("IDCHK{}", "01", "00"), tier=Tier.SETUP, role=Role.LIVE),
        row("id_assign", Words("IDSET{:02d}"), (1, 99), kind=Kind.COMMAND, tier=Tier.GUARDED),
        row("id_reset", Words("IDRET"), tier=Tier.GUARDED),
        *(row(key, Words(text), kind=Kind.KEY) for key, text in _KEYS.items()),
    ]
)

MODELS = [Model(key="jvc_dt_v", name="DT-V series", manufacturer="JVC", line=LineSettings(4800), serial=_TABLE)]
