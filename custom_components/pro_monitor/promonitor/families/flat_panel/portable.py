"""The PVM-740, whose manual covers Ethernet alone."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Unpack

from ...model.features import Group, Role, Selector, Tier
from ...model.table import Model, Row, Span, Table, Traits, row
from ...protocols.stx.rows import LANGUAGES
from ...protocols.vmc.rows import KEYS, key_rows
from ...protocols.words import Words, on_off, words

# The manual does not say what each input keeps.
_PER_INPUT: Traits = {"groups": Group.PER_INPUT, "place": (Selector("input", kept=False),)}
_GEOMETRIC: Traits = {**_PER_INPUT, "groups": Group.PER_INPUT | Group.GEOMETRY}
_SWITCHES = {
    "tally": ("TALLYGREEN", Tier.EVERYDAY),
    "tally_red": ("TALLYRED", Tier.EVERYDAY),
    "blue_only": ("BLUEONLY", Tier.EVERYDAY),
    "mono": ("MONOCHR", Tier.EVERYDAY),
    "marker": ("MARKER", Tier.EVERYDAY),
    "center_marker": ("CENTMARKER", Tier.SETUP),
    "camera_focus": ("CAMERA FOCUS", Tier.SETUP),
    "key_inhibit": ("KEYINHIBIT", Tier.SETUP),
    "power_saving": ("POWERSAVING", Tier.SETUP),
    "hv_delay": ("HVDELAY", Tier.RARE),
    "led": ("LED", Tier.RARE),
    "screen_saver": ("SCREENSAVER", Tier.RARE),
    "silent_mode": ("SILENTMODE", Tier.RARE),
}
_FLIPS = {"flip_h": "FLIPH", "flip_v": "FLIPV", "flip_hv": "FLIPHV"}
_MARKERS = {"4_3": "4B3", "16_9": "16B9", "15_9": "15B9", "14_9": "14B9", "13_9": "13B9"}
_FILM_MARKERS = {"1_85_1": "185B1", "2_35_1": "235B1", "1_85_1_and_4_3": "185A4B3"}
_AUDIO = {f"ch{n}": f"CH{n}" for n in range(1, 17)} | {f"ch{n}_ch{n + 1}": f"CH{n}CH{n + 1}" for n in range(1, 17, 2)}


def _set(key: str, wire: Words, span: Span | None = None, like: Traits | None = None, **traits: Unpack[Traits]) -> Row[Words]:
    return row(key, replace(wire, template=f"STATset {wire.template}"), span, like=like, **traits)


def _rows() -> Iterator[Row[Words]]:
    yield _set("remote_control", on_off("REMOTE {}"), tier=Tier.EVERYDAY, role=Role.LIVE)
    yield _set("input", words("INPUTSEL {}", composite="CVBS", sdi="SDI", hdmi="HDMI"), tier=Tier.EVERYDAY, disturbs=Group.PER_INPUT)
    yield _set("color_temperature", words("WBSEL {}", d65="LOW", d93="HIGH", user="USER"), like=_PER_INPUT, tier=Tier.EVERYDAY)
    for key in ("contrast", "brightness", "phase", "chroma"):
        yield _set(key, Words(f"{key.upper()} {{}}"), (0, 100), tier=Tier.EVERYDAY, groups=Group.PICTURE)
    yield _set("volume", Words("VOLUME {}"), (0, 100), tier=Tier.EVERYDAY)
    yield _set("aperture", Words("APERTURE {}"), (0, 6), _PER_INPUT, tier=Tier.EVERYDAY)
    yield _set("shift_h", Words("SHIFTH {}"), (-30, 30), _GEOMETRIC)
    yield _set("shift_v", Words("SHIFTV {}"), (-30, 30), _GEOMETRIC)
    yield _set("geometry_reset", Words("RESET"), disturbs=Group.GEOMETRY)
    yield _set("ip_mode", words("MODE{}", inter_field="0", field_merge="1", line_doubler="2"))
    yield _set("ntsc_setup", words("{}", ntsc_0="NTSC0", ntsc_7_5="NTSC75"), tier=Tier.SETUP)
    yield _set("rgb_range", words("RGB RANGE {}", full="FULL", limited="LIMITED"), tier=Tier.SETUP)
    for key, (word, tier) in _SWITCHES.items():
        yield _set(key, on_off(f"{word} {{}}"), tier=tier, role=Role.LIVE if key.startswith("tally") else Role.SETTING)
    for key, word in _FLIPS.items():
        yield _set(key, on_off(f"{word} {{}}"))
    yield _set("language", Words("{}", {each: str(each).upper() for each in LANGUAGES}))
    yield _set("format_display", words("FMTDISP{}", auto="AUTO", off="OFF"))
    yield _set("color_space", words("CSC{}", off="OFF", ebu="EBU", smpte_c="SMPTE", itu_709="ITU"), tier=Tier.SETUP)
    yield _set("auto_chroma", on_off("AUTOCH{}"), groups=Group.PICTURE)
    yield _set("auto_chroma_adjust", Words("AUTOADJ"), disturbs=Group.PICTURE)
    yield _set("scan", words("SCANMODE {}", normal="NORMAL", over="OVER", native="NATIVE"), tier=Tier.EVERYDAY)
    yield _set("aspect", words("ASPECT {}", **{"4_3": "4BY3", "16_9": "16BY9"}), like=_PER_INPUT, tier=Tier.EVERYDAY)
    yield _set("meter", on_off("MULTIDISP {}", "ENABLE", "DISABLE"), tier=Tier.SETUP)
    yield _set("meter_kind", words("MULTIDISP {}", waveform="VIDEO_WAVE", audio_level="AUDIO_WAVE"))
    yield _set("meter_position", words("MULTIDISP POSITION{}", **{n: n for n in "1234"}))
    yield _set("marker_ratio", words("MARKERSEL {}", off="OFF", **_MARKERS, **_FILM_MARKERS), tier=Tier.SETUP)
    yield _set("marker_mat", words("MARKERMAT {}", off="OFF", half="HALF"))
    yield _set("marker_level", words("MARKERLEVEL {}", **{n: n for n in "12"}))
    yield _set("sdi_audio", words("BKMAUDIOSEL {}", off="OFF", **_AUDIO))
    yield from key_rows(KEYS)


# One has been seen to stall when it was addressed as unit 0.
PVM_740 = Model(key="pvm_740", name="PVM-740", network=Table(_rows()), default_unit=1)
