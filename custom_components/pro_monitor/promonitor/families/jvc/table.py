"""JVC's DT-V series and its relatives. JVC publishes no query, so every value is assumed."""

from ...link.ports import LineSettings
from ...model.features import Evidence, Group, Kind, Role, Selector, Tier
from ...model.table import Model, Table, row
from ...protocols.words import Words, on_off, words

_KEYS = {"menu": "MENU", "menu_up": "UP", "menu_down": "DOWN", "menu_right": "ADJR", "menu_left": "ADJL", "menu_setup": "SETUP"}
# The manual does not say whether each input keeps its aspect.
_OF_THE_INPUT = (Selector("input", kept=False),)
_VOLUME = ("volume_up", "volume_down")


def _model(key: str, name: str, inputs: dict[str, str], lacks: tuple[str, ...], evidence: Evidence = Evidence.DOCUMENTED) -> Model:
    """The two remaining commands, CN1 and CN0, are the driver's session. The evidence is that of the inputs."""
    rows = [
        row("power", on_off("PW{}", "1", "0"), tier=Tier.EVERYDAY, role=Role.LIVE, standby=True),
        row("input", words("IN{}", **inputs), tier=Tier.EVERYDAY, disturbs=Group.PER_INPUT, evidence=evidence),
        row("mute", on_off("AMUTE{}", "01", "00"), tier=Tier.EVERYDAY, role=Role.LIVE),
        row("volume_up", Words("VPLS"), tier=Tier.INDIRECT),
        row("volume_down", Words("VMNS"), tier=Tier.INDIRECT),
        row("aspect", words("ASP{}", **{"4_3": "00", "16_9": "01"}), tier=Tier.EVERYDAY, groups=Group.PER_INPUT, place=_OF_THE_INPUT),
        row("show_status", Words("DISP"), tier=Tier.SETUP),
        row("id_display", on_off("IDDSP{}", "01", "00"), tier=Tier.SETUP),
        row("id_flash", on_off("IDCHK{}", "01", "00"), tier=Tier.SETUP, role=Role.LIVE),
        row("id_assign", Words("IDSET{:02d}"), (1, 99), kind=Kind.COMMAND, tier=Tier.GUARDED),
        row("id_reset", Words("IDRET"), tier=Tier.GUARDED),
        *(row(key, Words(text), kind=Kind.KEY) for key, text in _KEYS.items()),
    ]
    table = Table(each for each in rows if each.feature.key not in lacks)
    return Model(key=key, name=name, manufacturer="JVC", line=LineSettings(4800), serial=table)


_SDI = {"sdi_1": "A", "sdi_2": "B"}
# What comes after the readable part of a model's list is left out.
MODELS = [
    _model("jvc_dt_v", "DT-V series", {**_SDI, "dvi": "C", "compo_rgb": "D", "video_1": "E", "video_2": "F"}, _VOLUME),
    _model("jvc_dt_e21l4", "DT-E21L4", {**_SDI, "hdmi": "C", "compo_rgb": "D", "video": "E"}, ("id_flash",)),
    _model("jvc_dt_r24l41d", "DT-R24L41D", {**_SDI, "dvi": "C", "video_1": "E", "video_2": "F"}, ("aspect", *_VOLUME), Evidence.INFERRED),
    _model("jvc_dt_v21g11", "DT-V21G11", {**_SDI, "dvi": "C"}, ("mute", "aspect", *_VOLUME)),
]
