"""The medical flat panels: PVM-2551MD, LMD-2450MD, LMD-3250MD and LMD-1951MD.

Each entry gives a feature's serial command and its VMC string. The serial bit positions are
those of the LMD-1951MD, whose manual alone has the diagrams.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain
from typing import Any, Unpack

from ...link.ports import LineSettings
from ...model.features import Evidence, Group, Pace, Role, Selector, Tier
from ...model.fields import Codes, Field, switch
from ...model.table import Later, Model, Row, Span, Table, Traits, row
from ...protocols.stx import rows as common
from ...protocols.stx.layout import Masked, Packed, Sense, StxWire, Switch
from ...protocols.vmc.rows import KEYS, key_rows
from ...protocols.words import Words, on_off, words
from . import memory
from .portable import PVM_740
from .variants import INFERRED_SWITCHES, INPUTS, PANELS, SWITCHES, VIDEO_INPUTS, Choices, Panel, codes_of

Rows = Iterator[Row[StxWire] | Row[Words]]

GEOMETRY = {  # mask bit and VMC word
    "shift_v": (0x01, "SHIFTV"),
    "shift_h": (0x02, "SHIFTH"),
    "size_v": (0x04, "SIZEV"),
    "size_h": (0x08, "SIZEH"),
    "dot_phase": (0x10, "DOTPHASE"),
    "pitch": (0x20, "PITCH"),
}
GEOMETRY_RESET = b"\x80"
ALL_INPUTS_ON = b"\x03"
EDID_UPDATE = b"\x80"
APA = b"\x31"
PIXEL_MAPS = {"712x483_702x576": (0b01, "712702"), "720x487_720x576": (0b10, "720720")}

# Part of a user memory: loading one replaces it, and changing it departs from the one loaded.
STORED: Traits = {"groups": Group.PICTURE, "disturbs": Group.LOADED_MEMORY}
STORED_PER_INPUT: Traits = {**STORED, "groups": Group.PICTURE | Group.PER_INPUT}

# A memory's record shows what is kept: an aspect for each input, and a colour temperature each for
# video, DVI and HD15. Other values follow the signal, which may be another on the way back.
EACH_INPUT = (Selector("input"),)
EACH_CLASS = (Selector("input", alike=dict.fromkeys(VIDEO_INPUTS, "composite")),)
EACH_SIGNAL = (Selector("input", kept=False),)
GEOMETRIC: Traits = {"groups": Group.GEOMETRY, "place": EACH_SIGNAL}


def _status(data: bytes) -> Sequence[bytes]:
    """Return input configuration and offset. The manuals disagree on the former's length."""
    if not data or not data[0] & common.HAS_INPUT:
        return []
    configuration, offset = (data[1:-1], data[-1:]) if data[0] & common.HAS_OFFSET else (data[1:], b"")
    return [bytes((byte,)) + offset for byte in configuration] if len(configuration) <= 2 else []


STATUS = Sense(0x60, bytes((common.HAS_INPUT | common.HAS_OFFSET,)), _status)


def _both(
    key: str, serial: StxWire | Packed, vmc: Words | None, span: Span | None = None, like: Traits | None = None, **traits: Unpack[Traits]
) -> Rows:
    """Give a feature's two rows. The evidence is that of the serial layout."""
    traits = {"evidence": Evidence.SIBLING, **(like or {}), **traits}
    yield row(key, StxWire(serial) if isinstance(serial, Packed) else serial, span, like=traits)
    if vmc:
        traits["evidence"] = Evidence.DOCUMENTED
        yield row(key, replace(vmc, template=f"STATset {vmc.template}"), span, like=traits)


def _say(template: str, choices: Choices) -> Words:
    return words(template, **{option: word for option, (_, word) in choices.items() if word})


def _bits(command: int, listed: Codes, high: int, low: int, frame: str | None = "") -> Packed:
    return Packed(command, slot=Field(listed, 0, high, low), frame=frame)


def _configuration(mask: int, field: Field) -> StxWire:
    return StxWire(Packed(0x21, bytes((mask, 0)), replace(field, byte=1)), STATUS, field)


def _offset(field: Field) -> StxWire:
    return StxWire(Packed(0x28, slot=field), STATUS, replace(field, byte=1))


def _switch(key: str, code: int, word: str, **traits: Unpack[Traits]) -> Rows:
    return _both(key, StxWire(Switch(code)), on_off(f"{word} {{}}"), like=traits)


def _inputs(panel: Panel) -> Rows:
    """Commands 22, 25 and 21. An input must be enabled before it can be selected."""
    yield from _both("remote_control", common.REMOTE, on_off("REMOTE {}"), tier=Tier.EVERYDAY, role=Role.LIVE, pace=Pace.FAST)
    for option, (code, _) in INPUTS.items():
        write = Packed(0x22, bytes((code << 4,)), Field(common.OFF_ON, high=1), frame=None)
        yield from _both(f"input_enabled_{option}", StxWire(write, disables=option), None, groups=Group.INPUT_SWITCHES)
    yield from _both("input_enabled_reset", Packed(0x22, ALL_INPUTS_ON), None, disturbs=Group.INPUT_SWITCHES)
    yield memory.load_row()
    yield from _both(
        "input",
        _configuration(common.SETS_INPUT, Field(codes_of(INPUTS), high=7, low=4)),
        _say("INPUTSEL {}", INPUTS),
        tier=Tier.EVERYDAY,
        pace=Pace.FAST,
        disturbs=Group.PER_INPUT | Group.GEOMETRY,
    )
    yield from _both(
        "color_temperature",
        _configuration(common.SETS_WHITE_BALANCE, Field(codes_of(panel.color_temperatures), high=2)),
        _say("WBSEL {}", panel.color_temperatures),
        tier=Tier.EVERYDAY,
        role=Role.CALIBRATION,
        groups=Group.PICTURE | Group.PER_INPUT,
        disturbs=Group.WHITE_BALANCE | Group.LOADED_MEMORY,
        place=EACH_CLASS,
    )


def _levels(panel: Panel) -> Rows:
    """Commands 23 and 24."""
    for key, bit in common.LEVEL_BITS.items():
        is_aperture = key == "aperture"  # kept apart for 15 kHz signals, so it follows the input
        traits: Traits = {**(STORED_PER_INPUT if is_aperture else STORED), "tier": Tier.EVERYDAY}
        traits["place"] = EACH_SIGNAL if is_aperture else ()
        field = Field(signed=True, zero=panel.phase_zero if key == "phase" else 0)
        yield from _both(key, StxWire(Masked(0x23, bit, field)), None, panel.aperture if is_aperture else (0, 100), like=traits)
        yield row(key, Words(f"STATset {key.upper()} {{}}"), (0, 6 if is_aperture else 100), like=traits)
    for key, (bit, word) in GEOMETRY.items():
        yield from _both(key, StxWire(Masked(0x24, bit, Field(signed=True))), None, panel.serial_geometry[key], like=GEOMETRIC)
        yield row(key, Words(f"STATset {word} {{}}"), panel.vmc_geometry[key], like=GEOMETRIC)
    yield from _both("geometry_reset", Packed(0x24, GEOMETRY_RESET), Words("RESET"), disturbs=Group.GEOMETRY)


def _switches(panel: Panel) -> Rows:
    """Commands 29 and 2A."""
    yield from _both("tally", common.TALLY, on_off("TALLYGREEN {}"), tier=Tier.EVERYDAY, role=Role.LIVE)
    yield from _switch("blue_only", 0xB3, "BLUEONLY", tier=Tier.EVERYDAY)
    yield from _switch("mono", 0xB4, "MONOCHR", tier=Tier.EVERYDAY)
    yield from _switch("key_inhibit", 0x34, "KEYINHIBIT", tier=Tier.SETUP)
    for key in panel.switches:
        yield from _switch(key, *SWITCHES[key], evidence=Evidence.INFERRED if key in INFERRED_SWITCHES else Evidence.SIBLING)
    yield from _both("ethernet", StxWire(Switch(0x33)), None, tier=Tier.GUARDED, role=Role.IDENTITY)
    yield from _both("apa", StxWire(Packed(0x29, APA), adjusts=True), Words("APA ON"), tier=Tier.SETUP, disturbs=Group.GEOMETRY)
    yield from _both("apa_off", Packed(0x2A, APA), Words("APA OFF"))


def _menus(panel: Panel) -> Rows:
    """Commands 27, 28, 2B, 2C and 2D."""
    key, modes = panel.processing
    processing = {mode: (memory.FIRST_PROCESSING_CODE + n, f"MODE{n}") for n, mode in enumerate(modes)}
    yield from _both(key, _bits(0x27, codes_of(processing), 7, 0), _say("{}", processing), like=STORED)
    yield from _both(
        "component_level",
        _offset(Field(common.COMPONENT_LEVELS, high=5, low=4)),
        words("{}", smpte="SMPTE", beta_0="BETA0", beta_7_5="BETA75"),
        tier=Tier.SETUP,
    )
    yield from _both(
        "ntsc_setup", _offset(Field(common.NTSC_SETUPS, high=1)), words("{}", ntsc_0="NTSC0", ntsc_7_5="NTSC75"), tier=Tier.SETUP
    )
    language = _bits(0x2B, panel.languages, 3 + max(panel.languages.values()).bit_length(), 4)
    yield from _both("language", language, Words("{}", {each: str(each).upper() for each in panel.languages}))
    displays = {each: (common.FORMAT_DISPLAYS[each], each.upper()) for each in panel.format_displays}
    yield from _both("format_display", _bits(0x2B, codes_of(displays), 1, 0), _say("FMTDISP{}", displays))
    yield from _both("gamma", _bits(0x2C, codes_of(panel.gammas), 7, 5), _say("{}", panel.gammas), tier=Tier.EVERYDAY, like=STORED)
    yield from _both("color_space", _bits(0x2C, codes_of(panel.color_spaces), 4, 2), _say("{}", panel.color_spaces), tier=Tier.SETUP)
    yield from _both("auto_chroma", _bits(0x2C, common.OFF_ON, 1, 0), on_off("AUTOCH{}"), groups=Group.PICTURE)
    yield from _both(
        "auto_chroma_adjust", StxWire(Packed(0x2C, common.AUTO_ADJUST), adjusts=True), Words("AUTOADJ"), disturbs=Group.PICTURE
    )
    yield from _both(
        "scan",
        replace(_bits(0x2D, codes_of(panel.scans), 6, 4), partners=("aspect",)),
        _say("SCANMODE {}", panel.scans),
        tier=Tier.EVERYDAY,
        like=STORED,
    )
    yield from _both(
        "aspect",
        replace(_bits(0x2D, memory.ASPECTS, 1, 0), partners=("scan",)),
        words("ASPECT {}", **{"4_3": "4BY3", "16_9": "16BY9"}),
        tier=Tier.EVERYDAY,
        place=EACH_INPUT,
        like=STORED_PER_INPUT,
    )


def _signals(panel: Panel) -> Rows:
    """Commands 2F, 30 and 3D. The two bytes of 2F cannot be set together."""

    def config(frame: str, field: Field) -> Packed:
        return Packed(0x2F, bytes(2), field, frame)

    yield from _both(
        "external_sync", config("sync", Field(common.OFF_ON, 0, 1, 0)), on_off("EXTSYNC {}"), groups=Group.PER_INPUT, place=EACH_SIGNAL
    )
    if "auto_sync_detect" in panel.extras:
        yield from _both("auto_sync_detect", config("sync", Field(common.OFF_ON, 0, 3, 2)), on_off("AUTOSYNCDET {}"))
    yield from _both("computer_detect_dvi", config("detect", Field(memory.dvi_presets(panel), 1, 7, 4)), None, groups=Group.PICTURE)
    yield from _both("computer_detect_hd15", config("detect", Field(memory.HD15_PRESETS, 1, 3, 0)), None, groups=Group.PICTURE)
    if "pixel_mapping" in panel.extras:
        yield from _both("pixel_mapping_composite", _bits(0x30, codes_of(PIXEL_MAPS), 1, 0), _say("SDPIXEL CVBSYC{}", PIXEL_MAPS))
        yield from _both("pixel_mapping_component", _bits(0x30, codes_of(PIXEL_MAPS), 3, 2), _say("SDPIXEL RGBCOMP{}", PIXEL_MAPS))
    if "bkm_256dd" in panel.extras:
        supply = switch(on=0b01, off=0b10)
        yield from _both("dvi_in_5v", _bits(0x3D, supply, 1, 0, frame=None), on_off("EXT5VIN{}"))
        yield from _both("dvi_out_5v", _bits(0x3D, supply, 3, 2, frame=None), on_off("EXT5VOUT{}"))
        yield from _both("edid_update", Packed(0x3D, EDID_UPDATE), Words("EDIDUPDATESTART"))


def _multi_display(panel: Panel) -> Rows:
    """Command 31. Its first byte has no code for "unchanged", so sub input and mode always go along."""

    def entry(key: str, choices: Choices, byte: int, high: int, low: int, **traits: Unpack[Traits]) -> Rows:
        field = Field(codes_of(choices), byte, high, low)
        mode = "multi_display_mode" if panel.multi_modes else "multi_display"
        write = Packed(0x31, bytes(3), field, "", ("sub_input", mode), {mode: "multi_display"})
        return _both(key, write, _say("MULTIDISP {}", choices), like=traits)

    yield from entry("sub_input", panel.sub_inputs, 0, 7, 4)
    if panel.multi_modes:
        yield from entry("multi_display_mode", panel.multi_modes, 0, 3, 0, disturbs=Group.SUB_PICTURE)
    yield from entry("sub_size", {str(n): (n, f"SIZE{n}") for n in panel.sub_sizes}, 1, 7, 6)
    if panel.multi_modes:
        yield from entry("sub_frame", {"right": (0b01, "RIGHT"), "left": (0b10, "LEFT")}, 1, 5, 4, evidence=Evidence.INFERRED)
    if "sub_position" in panel.extras:
        yield from entry("sub_position", {str(n): (n, f"POSITION{n}") for n in range(1, 5)}, 1, 2, 0)
    if "wave_form" in panel.extras:
        periods = {"h_period": (0b01, "HPERIOD"), "v_period": (0b10, "VPERIOD")}
        levels = {"y": (1, "YLEVEL"), "r": (2, "RLEVEL"), "g": (3, "GLEVEL"), "b": (4, "BLEVEL")}
        yield from entry("wave_form_period", periods, 2, 5, 4, evidence=Evidence.INFERRED)
        yield from entry("wave_form_level", levels, 2, 2, 0, evidence=Evidence.INFERRED)
    # It shares the mode's bits, and so needs a frame of its own.
    enable = Field(switch(off=0b0111, on=0b1111), 0, 3, 0)
    yield from _both(
        "multi_display",
        Packed(0x31, bytes(3), enable, None, ("sub_input",)),
        on_off("MULTIDISP {}", "ENABLE", "DISABLE"),
        groups=Group.SUB_PICTURE,
    )


def _rows(panel: Panel) -> Iterator[Row[Any]]:
    for part in (_inputs, _levels, _switches, _menus, _signals, _multi_display):
        yield from part(panel)


def _serial(panel: Panel) -> Iterator[Row[StxWire]]:
    shared = (Row(feature, wire) for feature, wire in _rows(panel) if isinstance(wire, StxWire))
    for feature, wire in chain(shared, memory.white_balance_rows(panel), memory.memory_rows()):
        is_drawn = panel.has_diagrams and feature.evidence is Evidence.SIBLING
        yield Row(replace(feature, evidence=Evidence.DOCUMENTED) if is_drawn else feature, wire)


def _network(panel: Panel) -> Iterator[Row[Words]]:
    for feature, wire in _rows(panel):
        if not isinstance(wire, StxWire):
            is_borrowed = feature.key in panel.borrowed_words
            yield Row(replace(feature, evidence=Evidence.SIBLING) if is_borrowed else feature, wire)
    yield from key_rows(KEYS)


def _model(panel: Panel) -> Model:
    return Model(
        key=panel.key,
        name=panel.name,
        line=LineSettings(38400, even_parity=True),
        serial=Table(_serial(panel)),
        network=Table(_network(panel)),
        record=Later(lambda: memory.record_fields(panel)),
    )


MODELS = [_model(panel) for panel in PANELS] + [PVM_740]
