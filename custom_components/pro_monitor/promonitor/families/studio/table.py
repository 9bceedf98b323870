"""The studio flat panels' words, which are known from a public control module and not from a manual."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from ...model.features import Evidence, Group, Pace, Role, Selector, Tier
from ...model.table import Model, Row, Table, Traits, row
from ...protocols.vmc.rows import KEYPAD, KEYS, key_rows
from ...protocols.words import Words, on_off, words


@dataclass(frozen=True, slots=True, eq=False)
class Query(Words):
    """A name that is asked for. No reply has been published, so its value is kept as text."""

    @property
    def readable(self) -> bool:
        """Whether the monitor reports it."""
        return True

    @property
    def writable(self) -> bool:
        """Whether it is a command."""
        return False


E, BX, PX, PA, LA = "E", "BX", "PX", "PA", "LA"
_ALL, _MASTERS, _PICTURE = (E, BX, PX, PA, LA), (E, BX, PX), (E, PA, LA)
# Word, the series that have it, and how prominent it is.
_SWITCHES = {
    "mono": ("MONOCHR", _ALL, Tier.EVERYDAY),
    "blue_only": ("BLUEONLY", _ALL, Tier.EVERYDAY),
    "marker": ("MARKER", _ALL, Tier.EVERYDAY),
    "native_scan": ("NATIVESCAN", _ALL, Tier.EVERYDAY),
    "time_code": ("TIMECODE", _ALL, Tier.EVERYDAY),
    "flicker_free": ("FLICKERFREE", (E, BX, PX, PA), Tier.SETUP),
    "manual_phase": ("MANPHASE", _MASTERS, Tier.RARE),
    "manual_chroma": ("MANCHR", _MASTERS, Tier.RARE),
    "manual_brightness": ("MANBRT", _MASTERS, Tier.RARE),
    "manual_contrast": ("MANCONT", _MASTERS, Tier.RARE),
    "red_cutoff": ("RCUTOFF", _MASTERS, Tier.RARE),
    "green_cutoff": ("GCUTOFF", _MASTERS, Tier.RARE),
    "blue_cutoff": ("BCUTOFF", _MASTERS, Tier.RARE),
    "aperture_correction": ("APERTURE", _MASTERS, Tier.SETUP),
    "character_mute": ("CHARMUTE", _MASTERS, Tier.SETUP),
    "aspect_marker": ("MARKERASPECT", _MASTERS, Tier.SETUP),
    "aspect_marker_line": ("MARKERASPLINE", _MASTERS, Tier.RARE),
    "blanking_half": ("MARKERBLKHALF", _MASTERS, Tier.RARE),
    "blanking_black": ("MARKERBLKBLACK", _MASTERS, Tier.RARE),
    "area_marker_1": ("MARKERAREA1", _MASTERS, Tier.RARE),
    "area_marker_2": ("MARKERAREA2", _MASTERS, Tier.RARE),
    "center_marker": ("MARKERCENTER", _MASTERS, Tier.SETUP),
    "interlace": ("PPINTLC", (E, BX), Tier.SETUP),
    "chroma_up": ("CHROMAUP", _PICTURE, Tier.SETUP),
    "audio_level_meter": ("ALM", _PICTURE, Tier.SETUP),
    "side_by_side": ("SIDEBYSIDE", _PICTURE, Tier.SETUP),
    "wipe": ("WIPE", _PICTURE, Tier.RARE),
    "blend": ("BLEND", _PICTURE, Tier.RARE),
    "flip_h": ("HFLIP", (PA, LA), Tier.SETUP),
    "h_delay": ("HDELAY", (E,), Tier.RARE),
    "v_delay": ("VDELAY", (E,), Tier.RARE),
    "butterfly": ("BUTTERFLY", (E,), Tier.RARE),
    "pixel_zoom": ("PIXELZOOM", (E,), Tier.RARE),
    "color_adjust": ("COLADJ", (E,), Tier.RARE),
    "status_display": ("STATUSDISP", (E,), Tier.RARE),
}
_FOUR_K = {"sdi_1_4k": "1", "sdi_1_2k": "2", "sdi_2_4k": "3", "sdi_2_2k": "4", "hdmi": "5"}
_HD = {"sdi_1": "1", "sdi_2": "2", "hdmi": "3", "composite": "4"}
# A BVM-E has no list of inputs. That its digits select channels is inferred.
_DIGITS: Mapping[str, Mapping[str, str]] = {E: {n: n for n in "123456789"}, BX: _FOUR_K, PX: _FOUR_K, PA: _HD, LA: _HD}

_HEARSAY: Traits = {"evidence": Evidence.SECOND_HAND}
_ASKED: Traits = {"evidence": Evidence.INFERRED, "standby": True}
_IDENTITY: Traits = {**_ASKED, "tier": Tier.INDIRECT, "role": Role.IDENTITY, "pace": Pace.ONCE}


def _rows(series: str) -> Iterator[Row[Words]]:
    yield row("power", on_off("STATset POWER {}"), tier=Tier.EVERYDAY, role=Role.LIVE, standby=True, like=_HEARSAY)
    source, evidence = ("channel", Evidence.INFERRED) if series == E else ("input", Evidence.SECOND_HAND)
    key = Words("INFObutton {}", dict(_DIGITS[series].items()), once=True)
    yield row(source, key, tier=Tier.EVERYDAY, groups=Group.INPUT, disturbs=Group.PER_INPUT, evidence=evidence)
    for name, (word, owners, tier) in _SWITCHES.items():
        if series in owners:
            yield row(name, on_off(f"STATset {word} {{}}"), tier=tier, like=_HEARSAY)
    # Nothing says whether each input keeps these.
    of_the_input: Traits = {**_HEARSAY, "tier": Tier.EVERYDAY, "groups": Group.PER_INPUT, "place": (Selector(source, kept=False),)}
    if series in _PICTURE:
        yield row("aspect", words("STATset ASPECT {}", **{"4_3": "4BY3", "16_9": "16BY9"}), like=of_the_input)
    if series == E:
        yield row("scan", words("STATset SCANMODE {}", under="UNDER", over="OVER", over_mat="OVERMAT"), like=of_the_input)
        yield row("show_address", Words("STATset SHOWADDR SINGLE"), like=_HEARSAY)
        yield row("show_group_address", Words("STATset SHOWADDR GROUP"), like=_HEARSAY)
    yield from key_rows(KEYS | KEYPAD, evidence=Evidence.SECOND_HAND)
    for name, word in {"model": "MODEL", "serial_number": "SERIAL", "firmware": "VERSION"}.items():
        yield row(name, Query(word), like=_IDENTITY)
    yield row("operating_hours", Query("OPTIME"), unit="h", pace=Pace.SELDOM, tier=Tier.EVERYDAY, like=_ASKED)
    yield row("panel_hours", Query("DEVTIME"), unit="h", pace=Pace.SELDOM, tier=Tier.SETUP, like=_ASKED)
    yield row("signal_format", Query("SIGFORMAT"), tier=Tier.EVERYDAY, groups=Group.PER_INPUT, like=_ASKED)


_TABLES = {series: Table(_rows(series)) for series in _ALL}
_SERIES = {"BVM-E171": E, "BVM-E251": E, "BVM-X300": BX, "PVM-X550": PX, "PVM-A170": PA, "PVM-A250": PA}
_SERIES |= dict.fromkeys(("LMD-A170", "LMD-A220", "LMD-A240"), LA)
MODELS = [Model(key=name.lower().replace("-", "_"), name=name, network=_TABLES[series], default_unit=1) for name, series in _SERIES.items()]
