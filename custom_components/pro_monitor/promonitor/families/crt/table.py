"""The Trinitron monitors: PVM-14L2MD and PVM-20L2MD.

No bit diagram of these survives, so all but the switch codes is inferred from the flat panels.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from ...link.ports import LineSettings
from ...model.features import Evidence, Group, Kind, Pace, Role, Selector, Tier
from ...model.fields import Field, codes, holed
from ...model.table import Model, Row, Table, Traits, row
from ...protocols.stx import rows as common
from ...protocols.stx.layout import Masked, Packed, Sense, StxWire, Switch

# Undefined bits are ignored, so a full mask means "all" wherever the real bits are.
ALL = b"\xff"
NOTHING = b"\x00"
USER_PRESET = b"\x01"
SIXTEEN_BITS = (0, 0xFFFF)


def _of_length(length: int, *, skip: int) -> Callable[[bytes], Sequence[bytes]]:
    def readings(data: bytes) -> Sequence[bytes]:
        return [data[skip:]] if len(data) == length else []

    return readings


def _status(data: bytes) -> Sequence[bytes]:
    """Return input configuration and offset, as far as the reply's mask says that it has them."""
    rest = data[1:]
    if len(rest) == 3:  # both, wherever their bits are
        return [rest]
    mask = data[0] & (common.HAS_INPUT | common.HAS_OFFSET) if data else 0
    if (mask, len(rest)) == (common.HAS_INPUT, 2):
        return [holed([rest, 1])]
    return [holed([2, rest])] if (mask, len(rest)) == (common.HAS_OFFSET, 1) else []


def _details(data: bytes) -> Sequence[bytes]:
    """Return the four bytes of 7D. Fewer can be placed only if the mask has no gaps."""
    rest = data[1:]
    if len(rest) == 4:
        return [rest]
    if not data or data[0] > 0x0F or data[0].bit_count() != len(rest):
        return []
    given = iter(rest)
    return [holed(bytes((next(given),)) if data[0] >> number & 1 else 1 for number in range(4))]


STATUS = Sense(0x60, ALL, _status)
WHITE_BALANCE = Sense(0x61, common.USER_WHITE_BALANCE, _of_length(13, skip=1))
PRESETS = Sense(0x62, USER_PRESET, _of_length(13, skip=1))
SUB_CONTROL = Sense(0x6B, b"", _of_length(4, skip=0))
DETAILS = Sense(0x6D, ALL, _details)
DISPLAY_BYTE, MENU_BYTE, RGB_BYTE, SWITCH_BYTE = range(4)
OFFSET_BYTE = 2

INPUTS = codes(line_a=0b000, line_b=0b001, rgb_component=0b010, option_1=0b011, option_2=0b101)
COLOR_TEMPERATURES = codes(**{"9300k": 0b00, "6500k": 0b11, "5600k": 0b01, "user": 0b10})
RGB_MODES = codes(rgb=0b01, component=0b10)

PRESET_BITS = common.LEVEL_BITS | {"volume": 0x80}
# 72 has contrast before aperture, unlike the mask.
PRESET_ORDER = ("chroma", "phase", "brightness", "contrast", "aperture", "volume")
SUB_CONTROL_SPANS = {  # in the order of 7B
    "brightness": (-50, 50),
    "chroma": (0, 100),
    "phase": (-50, 50),
    "contrast": (0, 100),
}
RGB_FIELDS = {
    # Without an option board, these two are zero.
    "option_rgb_mode": Field(RGB_MODES, high=7, low=6, absent=(0,)),
    "option_external_sync": Field(common.OFF_ON, high=5, low=4, absent=(0,)),
    "rgb_mode": Field(RGB_MODES, high=3, low=2),
    "external_sync": Field(common.OFF_ON, high=1, low=0),
}

INFERRED: Traits = {"evidence": Evidence.INFERRED}
# Held in RAM until saved, and discarded by a change of input.
VOLATILE: Traits = {**INFERRED, "groups": Group.PER_INPUT}
OF_THE_INPUT: Traits = {**VOLATILE, "place": (Selector("input"),)}


def _byte(command: int, field: Field, sense: Sense, byte: int) -> StxWire:
    return StxWire(Packed(command, slot=field), sense, replace(field, byte=byte))


def _configuration(mask: int, field: Field) -> StxWire:
    write = Packed(0x21, bytes((mask, 0, 0)), replace(field, byte=field.byte + 1))
    return StxWire(write, STATUS, field)


def _reset(white_balance: bytes, presets: bytes, sub_control: bytes) -> StxWire:
    return StxWire(Packed(0x4E, ALL + white_balance + presets + sub_control), slow=True)


def _rows() -> Iterator[Row[StxWire]]:
    yield row("remote_control", common.REMOTE, tier=Tier.EVERYDAY, role=Role.LIVE, pace=Pace.FAST, like=INFERRED)
    yield row(
        "input",
        _configuration(common.SETS_INPUT, Field(INPUTS, 0, 7, 5)),
        tier=Tier.EVERYDAY,
        pace=Pace.FAST,
        disturbs=Group.PER_INPUT,
        like=INFERRED,
    )
    yield row(
        "color_temperature",
        _configuration(common.SETS_WHITE_BALANCE, Field(COLOR_TEMPERATURES, 1, 1, 0)),
        tier=Tier.EVERYDAY,
        role=Role.CALIBRATION,
        like=OF_THE_INPUT,
    )

    # 7D reports these three, but only their order in its byte is known.
    yield row("tally", common.TALLY, tier=Tier.EVERYDAY, role=Role.LIVE)
    yield row("underscan", StxWire(Switch(0x33)), tier=Tier.EVERYDAY)
    yield row("overscan", StxWire(Switch(0x36)), tier=Tier.EVERYDAY)
    yield row("switch_condition", StxWire(None, DETAILS, Field(byte=SWITCH_BYTE)), like=INFERRED)
    yield row("degauss", StxWire(Packed(0x29, b"\x31")), tier=Tier.EVERYDAY)

    yield row(
        "component_level", _byte(0x28, Field(common.COMPONENT_LEVELS, high=5, low=4), STATUS, OFFSET_BYTE), tier=Tier.SETUP, like=VOLATILE
    )
    yield row("ntsc_setup", _byte(0x28, Field(common.NTSC_SETUPS, high=1), STATUS, OFFSET_BYTE), tier=Tier.SETUP, like=VOLATILE)
    yield row("language", _byte(0x2B, Field(common.LANGUAGES, high=6, low=4), DETAILS, DISPLAY_BYTE), like=VOLATILE)
    yield row("format_display", _byte(0x2B, Field(common.FORMAT_DISPLAYS, high=1), DETAILS, DISPLAY_BYTE), like=VOLATILE)
    yield row("auto_chroma", _byte(0x2C, Field(common.OFF_ON, high=1), DETAILS, MENU_BYTE), like=VOLATILE)
    yield row("auto_chroma_adjust", StxWire(Packed(0x2C, common.AUTO_ADJUST), adjusts=True), disturbs=Group.PRESETS, like=VOLATILE)
    for key, field in RGB_FIELDS.items():
        write = Packed(0x2F, slot=field, partners=tuple(RGB_FIELDS))
        yield row(key, StxWire(write, DETAILS, replace(field, byte=RGB_BYTE)), like=VOLATILE)

    for index, (key, bit) in enumerate(common.WHITE_BALANCE_BITS.items()):
        masked = Masked(0x40, bit, Field(high=15), common.USER_WHITE_BALANCE)
        yield row(
            key,
            StxWire(masked, WHITE_BALANCE, Field(byte=2 * index, high=15)),
            SIXTEEN_BITS,
            range_documented=False,
            role=Role.CALIBRATION,
            like=OF_THE_INPUT,
        )

    for index, key in enumerate(PRESET_ORDER):
        masked = Masked(0x41, PRESET_BITS[key], Field(high=15), USER_PRESET)
        yield row(
            key,
            StxWire(masked, PRESETS, Field(byte=2 * index, high=15)),
            SIXTEEN_BITS,
            range_documented=False,
            tier=Tier.EVERYDAY,
            role=Role.SETTING if key == "volume" else Role.CALIBRATION,
            groups=Group.PER_INPUT | Group.PRESETS,
            like=OF_THE_INPUT,
        )
    for key in PRESET_ORDER:  # the first byte of each pair is ignored
        masked = Masked(0x47, PRESET_BITS[key], Field(byte=1, signed=True))
        yield row(f"{key}_step", StxWire(masked), (-128, 127), kind=Kind.STEP, tier=Tier.INDIRECT, disturbs=Group.PRESETS, like=VOLATILE)

    for index, (key, span) in enumerate(SUB_CONTROL_SPANS.items()):
        masked = Masked(0x4C, common.LEVEL_BITS[key], Field(signed=True))
        yield row(
            f"sub_{key}",
            StxWire(masked, SUB_CONTROL, Field(byte=index, signed=True)),
            span,
            tier=Tier.SETUP,
            role=Role.CALIBRATION,
            like=OF_THE_INPUT,
        )

    yield row("unsaved_changes", StxWire(), kind=Kind.FLAG, tier=Tier.EVERYDAY, role=Role.LIVE)
    yield row("nv_ram_save", StxWire(Packed(0x45, ALL * 4), slow=True), tier=Tier.EVERYDAY, like=INFERRED)
    for key, wire in {
        "white_balance_reset": _reset(ALL, NOTHING, NOTHING),
        "preset_reset": _reset(NOTHING, ALL, NOTHING),
        "sub_control_reset": _reset(NOTHING, NOTHING, ALL),
        "factory_reset": _reset(ALL, ALL, ALL),
    }.items():
        yield row(key, wire, tier=Tier.GUARDED, disturbs=Group.PER_INPUT, like=INFERRED)


_TABLE = Table(_rows(), save="nv_ram_save")
MODELS = [
    Model(key=key, name=name, line=LineSettings(9600, even_parity=True), serial=_TABLE)
    for key, name in (("pvm_14l2md", "PVM-14L2MD"), ("pvm_20l2md", "PVM-20L2MD"))
]
