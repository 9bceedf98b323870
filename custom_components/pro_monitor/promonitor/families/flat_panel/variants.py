"""Where the flat panels with a serial line differ. Each choice lists its serial code and its VMC word."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from ...model.fields import Codes
from ...model.table import Span
from ...protocols.stx.rows import LANGUAGES

# A word of None means that VMC cannot select the option.
Choices = Mapping[str, tuple[int, str | None]]

INPUTS: Choices = {
    "composite": (0b0000, "CVBS"),
    "y_c": (0b0010, "YC"),
    "rgb": (0b0100, "RGB"),
    "component": (0b0101, "COMP"),
    "dvi": (0b1000, "DVI"),
    "hd15": (0b1001, "HD15"),
    "option_a_1": (0b0110, "OPA1"),
    "option_a_2": (0b0111, "OPA2"),
    "option_b_1": (0b1010, "OPB1"),
    "option_b_2": (0b1011, "OPB2"),
}
VIDEO_INPUTS: Choices = {key: each for key, each in INPUTS.items() if key not in ("dvi", "hd15")}
_WAVE_FORM: Choices = {"wave_form": (0b1100, "VIDEO_WAVE"), "off": (0b1110, None)}
_SCANS: Choices = {"normal": (0b000, "NORMAL"), "over": (0b001, "OVER"), "full": (0b011, "FULL"), "native": (0b101, "NATIVE")}
# Function code and VMC word.
SWITCHES = {
    "power_saving": (0x32, "POWERSAVING"),
    "hv_delay": (0xB2, "HVDELAY"),
    "mirror_image": (0xB5, "PICMIRROR"),
    "splash_logo": (0xC0, "SPLASHLOGO"),
    "screen_saver": (0xBC, "SCREENSAVER"),
    "flicker_free": (0x38, "FLICKERFREE"),
}
INFERRED_SWITCHES = ("splash_logo", "screen_saver", "flicker_free")


@dataclass(frozen=True, slots=True, kw_only=True)
class Panel:
    """One flat panel's codes and ranges."""

    key: str
    name: str
    color_temperatures: Choices
    gammas: Choices
    color_spaces: Choices
    scans: Choices
    format_displays: tuple[str, ...]
    # The key and options of command 27.
    processing: tuple[str, tuple[str, ...]]
    switches: tuple[str, ...]
    dvi_presets: tuple[int, ...]
    sub_inputs: Choices
    multi_modes: Choices
    sub_sizes: tuple[int, ...]
    # The serial range of the aperture. Over VMC it is 0 to 6 on all.
    aperture: Span
    # Phase is 0 to 100 for the user, as in VMC. This is the value that is zero on the serial line.
    phase_zero: int
    serial_geometry: Mapping[str, Span]
    vmc_geometry: Mapping[str, Span]
    gain: Span
    bias: Span
    # The features that only some panels have, or whose VMC word is from the other manual.
    extras: tuple[str, ...] = ()
    borrowed_words: tuple[str, ...] = ()
    languages: Codes = field(default_factory=lambda: LANGUAGES)
    # Whether its own manual has the bit diagrams.
    has_diagrams: bool = False


# The limits of the shifts depend on the signal. These are the widest.
_PVM_GEOMETRY = {
    "shift_v": (-9, 9),
    "shift_h": (-93, 93),
    "size_v": (-100, 100),
    "size_h": (-100, 100),
    "dot_phase": (0, 63),
    "pitch": (0, 32),
}

PVM_2551MD = Panel(
    key="pvm_2551md",
    name="PVM-2551MD",
    color_temperatures={
        "d56": (0b001, "LOW2"),
        "d65": (0b011, "LOW"),
        "d93": (0b000, "HIGH"),
        "user1": (0b010, "USER"),
        "user2": (0b100, "USER2"),
        "user3": (0b110, "USER3"),
    },
    gammas={
        "2_6": (0b001, "GAMMA1"),
        "2_4": (0b010, "GAMMA2"),
        "2_2": (0b011, "GAMMA3"),
        "2_0": (0b100, "GAMMA4"),
        "dicom": (0b101, "GAMMA5"),
        "1_8": (0b110, "GAMMA6"),
    },
    color_spaces={"off": (0b001, "CSCOFF"), "itu_709": (0b111, "CSCITU"), "ebu": (0b011, "CSCEBU"), "smpte_c": (0b101, "CSCSMPTE")},
    scans={**_SCANS, "zoom": (0b100, "ZOOM")},
    format_displays=("auto", "off"),
    processing=("ip_mode", ("inter_field", "field_merge", "line_doubler")),
    switches=("mirror_image", *INFERRED_SWITCHES),
    dvi_presets=(1, 2, 3, 4, 5, 6, 7, 8),
    sub_inputs={**INPUTS, **_WAVE_FORM},
    multi_modes={"pip": (0b0010, "PIP"), "pop": (0b0011, "POP"), "side_by_side": (0b0100, "SBS")},
    sub_sizes=(1, 2),
    aperture=(0, 6),
    phase_zero=0,
    serial_geometry=_PVM_GEOMETRY,
    vmc_geometry=_PVM_GEOMETRY,
    gain=(256, 512),
    bias=(-1024, 0),
    extras=("auto_sync_detect", "pixel_mapping", "bkm_256dd", "sub_position", "stored_detect"),
    borrowed_words=("aspect", "language"),
)

LMD_2450MD = Panel(
    key="lmd_2450md",
    name="LMD-2450MD",
    color_temperatures={"low2": (0b001, "LOW2"), "low": (0b011, "LOW"), "high": (0b000, "HIGH"), "user": (0b010, "USER")},
    gammas={"2_2": (0b011, "GAMMA3"), "dicom": (0b101, "GAMMA5")},
    # This manual does give CSCSMPTE for ITU-709.
    color_spaces={"off": (0b001, "CSCOFF"), "itu_709": (0b111, "CSCSMPTE")},
    scans=_SCANS,
    format_displays=("auto", "on", "off"),
    processing=("picture_delay", ("mode_0", "mode_1", "mode_2")),
    switches=("power_saving", "hv_delay"),
    dvi_presets=(1, 2, 3, 4, 5, 7, 8, 9),
    sub_inputs={**VIDEO_INPUTS, **_WAVE_FORM},
    multi_modes={"off": (0b0001, None), "pip_pop": (0b0010, "PIP"), "side_by_side": (0b0011, "SBS")},
    sub_sizes=(1, 2, 3),
    aperture=(0, 100),
    phase_zero=50,
    serial_geometry={
        "shift_v": (-30, 30),
        "shift_h": (-30, 30),
        "size_v": (-100, 100),
        "size_h": (-100, 100),
        "dot_phase": (0, 31),
        "pitch": (-100, 100),
    },
    vmc_geometry=dict.fromkeys(_PVM_GEOMETRY, (-30, 30)),
    gain=(0, 4095),
    bias=(-1024, 1023),
    extras=("sub_position", "wave_form"),
)

LMD_3250MD = replace(
    LMD_2450MD,
    key="lmd_3250md",
    name="LMD-3250MD",
    switches=("power_saving", "mirror_image"),
    sub_inputs={**VIDEO_INPUTS, **_WAVE_FORM, "wave_form": (0b1100, None)},
    multi_modes={"off": (0b0001, None), "pop": (0b0010, "PIP"), "side_by_side": (0b0011, "SBS")},
    sub_sizes=(1, 3),
    extras=(),
    borrowed_words=("mirror_image",),
)

LMD_1951MD = replace(
    PVM_2551MD,
    key="lmd_1951md",
    name="LMD-1951MD",
    color_temperatures={**LMD_2450MD.color_temperatures, "user2": (0b100, "USER2")},
    gammas={option: each for option, each in PVM_2551MD.gammas.items() if option != "1_8"},
    color_spaces={option: PVM_2551MD.color_spaces[option] for option in ("off", "itu_709")},
    scans={**PVM_2551MD.scans, "under": (0b010, "UNDER")},
    format_displays=("auto", "on", "off"),
    switches=("power_saving", "mirror_image", "splash_logo"),
    dvi_presets=(1, 2, 3, 4, 5, 6, 7, 8, 9),
    multi_modes={},
    aperture=(0, 100),
    phase_zero=50,
    gain=(0, 4095),
    bias=(-1024, 1023),
    extras=("auto_sync_detect", "pixel_mapping", "bkm_256dd", "sub_position"),
    borrowed_words=(),
    languages={**LANGUAGES, "russian": 0b1000},
    has_diagrams=True,
)

PANELS = (PVM_2551MD, LMD_2450MD, LMD_3250MD, LMD_1951MD)


def codes_of(choices: Choices) -> Codes:
    """Return a choice's serial codes."""
    return {option: code for option, (code, _) in choices.items()}
