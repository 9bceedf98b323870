"""The flat panels' white balance and user memories, which only the serial line reaches."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...model.features import Evidence, Feature, Group, Kind, Pace, Role, Selector, Tier
from ...model.fields import Codes, Field, Name, Rest, Slot, codes, numbered
from ...model.table import Row, Span, Traits, row
from ...model.values import RECORD_FIXED_BYTES
from ...protocols.stx import rows as common
from ...protocols.stx.layout import Masked, Packed, Sense, StxWire
from .variants import VIDEO_INPUTS, Panel, codes_of

NUMBERS = range(1, 21)
NUMBER_BITS = 0x1F
LOAD, SAVE, SEND = 0x40, 0x80, 0xC0
FIRST_PROCESSING_CODE = 0x40
ASPECTS = codes(**{"4_3": 0, "16_9": 1})
HD15_PRESETS = numbered(*(f"preset{number}" for number in range(1, 7)), start=1)

_GAIN = Field(high=11, order="little")
_BIAS = Field(high=10, signed=True, order="little")
_SIBLING: Traits = {"evidence": Evidence.SIBLING}


def _six_values(data: bytes) -> Sequence[bytes]:
    # One manual gives the reply 7 bytes. They cannot hold six values, so they are left unread.
    return [data[1:]] if len(data) >= 13 else []


def _record(data: bytes) -> Sequence[bytes]:
    """Return a record whose name is whole. Only blanks may follow the name."""
    name = data[1 + RECORD_FIXED_BYTES :]
    is_whole = name and len(name) > name[0] and not name[1 + name[0] :].strip(b"\0 \xff")
    return [data[1:]] if is_whole else []


_WHITE_BALANCE = Sense(0x61, common.USER_WHITE_BALANCE, _six_values)
MEMORY_SENSES = {number: Sense(0x65, bytes((SEND + number,)), _record, echoes=NUMBER_BITS) for number in NUMBERS}


def _white_balance_fields(panel: Panel) -> Iterator[tuple[str, Field, Span]]:
    for index, key in enumerate(common.WHITE_BALANCE_BITS):
        field, span = (_GAIN, panel.gain) if key.endswith("gain") else (_BIAS, panel.bias)
        yield key, replace(field, byte=2 * index), span


def _copies(panel: Panel) -> Codes:
    """Return the codes of 42: the preset in bits 2-0, and the user setting in bits 4-3."""
    temperatures = codes_of(panel.color_temperatures)
    users = [option for option in panel.color_temperatures if option.startswith("user")]
    return {
        f"{preset}_to_{user}": index << 3 | code
        for preset, code in temperatures.items()
        if preset not in users
        for index, user in enumerate(users)
    }


def dvi_presets(panel: Panel) -> Codes:
    """Return the codes of computer detect on DVI."""
    return {f"preset{number}": code for number, code in enumerate(panel.dvi_presets, 1)}


def white_balance_rows(panel: Panel) -> Iterator[Row[StxWire]]:
    """Commands 40, 42 and 61. Of several user white balances, 40 and 61 reach the one selected last."""
    users = tuple(option for option in panel.color_temperatures if option.startswith("user"))
    place = (Selector("color_temperature", only=users, lingers=True),) if len(users) > 1 else ()
    for key, field, span in _white_balance_fields(panel):
        write = Masked(0x40, common.WHITE_BALANCE_BITS[key], replace(field, byte=0))
        yield row(
            key,
            StxWire(write, _WHITE_BALANCE, field),
            span,
            role=Role.CALIBRATION,
            groups=Group.WHITE_BALANCE,
            disturbs=Group.LOADED_MEMORY,
            place=place,
            like=_SIBLING,
        )
    copy = Packed(0x42, slot=Field(_copies(panel), high=4), frame=None)
    yield row(
        "white_balance_copy",
        StxWire(copy),
        kind=Kind.COMMAND,
        tier=Tier.GUARDED,
        disturbs=Group.WHITE_BALANCE | Group.LOADED_MEMORY,
        like=_SIBLING,
    )


def load_row() -> Row[StxWire]:
    """Command 25, to load. The value is the memory last loaded, until the picture is changed."""
    slot = Field(numbered("default", *map(str, NUMBERS)), high=5)
    return row(
        "memory",
        StxWire(Packed(0x25, bytes((LOAD,)), slot, frame=None)),
        tier=Tier.EVERYDAY,
        role=Role.LIVE,
        groups=Group.LOADED_MEMORY,
        disturbs=Group.PICTURE | Group.WHITE_BALANCE,
        like=_SIBLING,
    )


def memory_rows() -> Iterator[Row[StxWire]]:
    """Commands 25 (to save), 26, 43 and 65."""
    save = Packed(0x25, bytes((SAVE,)), Field(high=5), frame=None)
    yield row(
        "memory_save",
        StxWire(save),
        (NUMBERS[0], NUMBERS[-1]),
        kind=Kind.COMMAND,
        tier=Tier.GUARDED,
        disturbs=Group.MEMORIES,
        like=_SIBLING,
    )
    stored: Traits = {**_SIBLING, "pace": Pace.SELDOM, "groups": Group.MEMORIES}
    for number, sense in MEMORY_SENSES.items():
        name = Packed(0x26, bytes((number,)), Name(1), frame=None)
        yield row(f"memory_name_{number}", StxWire(name, sense, Name(RECORD_FIXED_BYTES)), kind=Kind.TEXT, like=stored)
        record = Packed(0x43, bytes((SAVE + number,)), Rest(1), frame=None)
        yield row(
            f"memory_record_{number}",
            StxWire(record, sense, Rest(0)),
            kind=Kind.RECORD,
            tier=Tier.GUARDED,
            role=Role.CALIBRATION,
            like=stored,
        )


def record_fields(panel: Panel) -> dict[str, tuple[Feature, Slot]]:
    """Return the fields of 43 and 75, counting bytes from the one after the memory's number."""
    temperatures = codes_of(panel.color_temperatures)
    processing, modes = panel.processing
    percent = (0, 100)
    numbers: dict[str, tuple[Field, Span]] = {
        "contrast": (Field(byte=0, signed=True), percent),
        "aperture": (Field(byte=1, signed=True), panel.aperture),
        "aperture_15k": (Field(byte=2, signed=True), panel.aperture),
        "brightness": (Field(byte=3, signed=True), percent),
        "phase": (Field(byte=4, signed=True, zero=panel.phase_zero), percent),
        "chroma": (Field(byte=5, signed=True), percent),
    }
    for key, field, span in _white_balance_fields(panel):
        numbers[key] = (replace(field, byte=7 + field.byte), span)
    choices = {f"aspect_{key}": Field(ASPECTS, 6, bit, bit) for bit, key in enumerate(VIDEO_INPUTS)}
    choices |= {
        "color_temperature_video": Field(temperatures, 19, 6, 4),
        "color_temperature_dvi": Field(temperatures, 19, 2, 0),
        "color_temperature_hd15": Field(temperatures, 20, 6, 4),
        "gamma": Field(codes_of(panel.gammas), 21, 6, 4),
        "scan": Field(codes_of(panel.scans), 21, 2, 0),
        processing: Field(numbered(*modes, start=FIRST_PROCESSING_CODE), 22),
        "white_balance_source": Field(_copies(panel), 23, 4, 0),
    }
    if "stored_detect" in panel.extras:  # these two positions are inferred
        choices["computer_detect"] = Field(numbered("hd15", "dvi"), 20, 7, 7)
        choices["computer_detect_preset"] = Field(dvi_presets(panel), 20, 3, 0)

    fields: dict[str, tuple[Feature, Slot]] = {"name": (Feature(key="name", kind=Kind.TEXT), Name(RECORD_FIXED_BYTES))}
    for key, (field, (low, high)) in numbers.items():
        fields[key] = (Feature(key=key, kind=Kind.LEVEL, minimum=low, maximum=high), field)
    for key, field in choices.items():
        options = tuple(map(str, field.codes or ()))
        fields[key] = (Feature(key=key, kind=Kind.CHOICE, options=options), field)
    return fields
