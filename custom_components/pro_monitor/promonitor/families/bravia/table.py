"""What a BRAVIA can do on each connection. Sources disagree on "speaker off", which is left out."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import chain
from typing import Any

from ...link.ports import LineSettings
from ...model.features import Evidence, Group, Kind, Pace, Role, Selector, Tier, Value
from ...model.fields import Codes, Field, UnknownCodeError, codes, numbered, switch
from ...model.table import Model, Row, Table, Traits, row
from ...protocols.sony8c.layout import Function, Register
from . import rest
from .rest import Method, Setting
from .simple_ip import Word, number, text

STANDBY_ENABLE = "standby_enable"
MODEL_NAME, WAKE_ADDRESS = "model_name", "wake_address"
# The three pieces of the model's name, in order.
NAME_PIECES = tuple(Register(0, function, b"") for function in (0x6E, 0x6D, 0x6C))

_ON = switch(on=1, off=0)
_PERCENT = (0, 100)
# No source gives these ranges for sure. One set's brightness ended at 50.
_BYTE, _SIGNED_BYTE = (0, 255), (-255, 255)
_POWER: Traits = {"tier": Tier.EVERYDAY, "role": Role.LIVE, "pace": Pace.FAST, "standby": True}
_FAST: Traits = {"tier": Tier.EVERYDAY, "pace": Pace.FAST}
_PICTURE_MUTE: Traits = {"tier": Tier.SETUP, "role": Role.LIVE}
_IDENTITY: Traits = {"role": Role.IDENTITY, "pace": Pace.ONCE}
_KEY: Traits = {"kind": Kind.KEY, "tier": Tier.INDIRECT}
# Whether a set keeps these for each input is not known, so another input makes them unknown.
_OF_THE_INPUT: Traits = {"place": (Selector("input", kept=False),), "groups": Group.PER_INPUT}
_LEVEL: Traits = {**_OF_THE_INPUT, "groups": Group.PER_INPUT | Group.PICTURE, "range_documented": False}

# Each key's category and code on the serial line, and its number in Simple IP.
_KEYS = {
    "menu_up": (0x01, 0x74, 9),
    "menu_down": (0x01, 0x75, 10),
    "menu_left": (0x01, 0x34, 12),
    "menu_right": (0x01, 0x33, 11),
    "menu_enter": (0x01, 0x65, 13),
    "key_home": (0x01, 0x60, 6),
    "key_return": (0x97, 0x23, 8),
    "key_options": (0x97, 0x36, 7),
    "key_display": (0x01, 0x3A, 5),
    "key_input": (0x01, 0x25, 101),
    "key_volume_up": (0x01, 0x12, 30),
    "key_volume_down": (0x01, 0x13, 31),
    "key_mute": (0x01, 0x14, 32),
    **{f"keypad_{(index + 1) % 10}": (0x01, index, 18 + index) for index in range(10)},
}


@dataclass(frozen=True, slots=True)
class Signed:
    """A byte for the side, and one for how far."""

    # The side that stands for a value below zero.
    minus: int

    def put(self, data: bytearray, value: Value) -> None:
        """Write the value."""
        data[1:] = self.minus if int(value) < 0 else 1 - self.minus, abs(int(value))

    def get(self, data: bytes) -> Value:
        """Read the value."""
        if len(data) != 3 or data[1] > 1:
            raise UnknownCodeError("no side")
        return -data[2] if data[1] == self.minus else data[2]


def _byte(function: int, listed: Codes, readable: bool = False) -> Function:
    return Function(Register(0, function), Field(listed), readable=readable)


def _direct(function: int, listed: Codes | None = None, readable: bool = False) -> Function:
    """Describe a value behind 01, which says that it is no step and no toggle."""
    return Function(Register(0, function, b"\x01\x00", echoed=(0,)), Field(listed, byte=1), readable=readable)


def _signed(function: int, minus: int) -> Function:
    return Function(Register(0, function, b"\x01\x00\x00"), Signed(minus), readable=False)


def _several(name: str, kind: int, count: int) -> dict[str, tuple[int, int]]:
    return {f"{name}_{n}" if count > 1 else name: (kind, n) for n in range(1, count + 1)}


def _serial_rows() -> Iterator[Row[Function]]:
    inputs = (
        _several("hdmi", 4, 5) | _several("video", 2, 3) | _several("component", 3, 3) | _several("pc", 5, 1) | _several("shared", 7, 1)
    )
    source = Field({name: kind << 8 | n for name, (kind, n) in inputs.items()}, high=15)
    yield row("power", _byte(0x00, _ON, readable=True), like=_POWER)
    yield row(STANDBY_ENABLE, _byte(0x01, _ON), tier=Tier.SETUP)
    yield row("input", Function(Register(0, 0x02, bytes(2)), source), like=_FAST)
    yield row("volume", _direct(0x05, readable=True), _PERCENT, like=_FAST)
    yield row("mute", _direct(0x06, _ON, readable=True), like=_FAST, role=Role.LIVE)
    yield row("sleep_timer", _direct(0x0C), _BYTE, unit="min", role=Role.LIVE)
    yield row("picture_mute", _direct(0x0D, switch(on=0, off=1)), like=_PICTURE_MUTE)
    yield row("show_status", Function(Register(0, 0x0F), readable=False))
    # Sources disagree on the codes of the modes for games and graphics.
    modes = numbered("vivid", "standard", "cinema", "custom", "cinema_2", "sports")
    yield row("picture_mode", _direct(0x20, modes), like=_OF_THE_INPUT, tier=Tier.EVERYDAY, disturbs=Group.PICTURE)
    for key, function in {"contrast": 0x23, "brightness": 0x24, "chroma": 0x25, "sharpness": 0x28}.items():
        yield row(key, _direct(function), _BYTE, like=_LEVEL, tier=Tier.EVERYDAY)
    yield row("phase", _signed(0x26, minus=0), _SIGNED_BYTE, like=_LEVEL, tier=Tier.SETUP)  # red is below zero
    yield row("cinema_drive", _byte(0x2A, codes(off=0, auto=1)), like=_OF_THE_INPUT)
    yield row("sound_mode", _direct(0x30, codes(standard=1, cinema=4, sports=5, music=6, game=7)), tier=Tier.SETUP)
    wide = codes(wide_zoom=0, full=1, zoom=2, normal=3, pc_normal=5, pc_full_1=6, pc_full_2=7)
    yield row("aspect", _direct(0x44, wide), like=_OF_THE_INPUT, tier=Tier.SETUP)
    yield row("auto_wide", _direct(0x45, _ON), evidence=Evidence.INFERRED)
    yield row("aspect_for_4_3", _direct(0x46, codes(off=0, wide_zoom=3, normal=4)), evidence=Evidence.INFERRED)
    for key, function in {"shift_h": 0x41, "size_v": 0x42, "shift_v": 0x43}.items():
        yield row(key, _signed(function, minus=1), _SIGNED_BYTE, like=_OF_THE_INPUT, range_documented=False)
    for key, (category, code, _) in _KEYS.items():
        yield row(key, Function(Register(0, 0x67, bytes((category, code))), readable=False), like=_KEY, evidence=Evidence.OBSERVED)
    yield row("model_id", Function(Register(0, 0x6F), Field(), writable=False), like=_IDENTITY, evidence=Evidence.OBSERVED)
    yield row(MODEL_NAME, Function(NAME_PIECES[0], writable=False), like=_IDENTITY, evidence=Evidence.OBSERVED)


def _network_rows() -> Iterator[Row[Word]]:
    on: dict[Value, str] = {True: number(1), False: number(0)}
    inputs = _several("hdmi", 1, 5) | _several("video", 3, 3) | _several("component", 4, 3) | _several("mirroring", 5, 1)
    sources: dict[Value, str] = {name: f"{kind:08d}{n:08d}" for name, (kind, n) in inputs.items()}
    scenes: dict[Value, str] = {"auto": text("auto"), "auto_24p_sync": text("auto24pSync"), "general": text("general")}
    inferred = Evidence.INFERRED
    yield row("power", Word("POWR", on), like=_POWER)
    yield row("input", Word("INPT", sources, may_lack=True), like=_FAST, evidence=inferred, disturbs=Group.PER_INPUT)
    yield row("volume", Word("VOLU", may_lack=True), _PERCENT, like=_FAST, evidence=inferred)
    yield row("mute", Word("AMUT", on, may_lack=True), like=_FAST, role=Role.LIVE, evidence=inferred)
    yield row("picture_mute", Word("PMUT", on), like=_PICTURE_MUTE, evidence=inferred)
    yield row("scene_setting", Word("SCEN", scenes, may_lack=True), evidence=inferred)
    for key, (*_, code) in _KEYS.items():
        yield row(key, Word("IRCC", {True: number(code)}, readable=False), like=_KEY, evidence=inferred)
    mac = Word("MADR", pattern="[0-9a-f]{12}", asks=text("eth0"), writable=False)
    yield row("serial_number", mac, like=_IDENTITY, tier=Tier.INDIRECT, standby=True, evidence=inferred)


def _system(name: str, field: str, codes: dict[Value, object], version: str = "1.0") -> Setting:
    return Setting(Method("system", f"get{name}"), field, Method("system", f"set{name}", version), codes)


def _named(*names: str) -> dict[Value, object]:
    return {str(rest.option_of(name)): name for name in names}


def _rest_rows() -> Iterator[Row[Setting]]:
    keyed: Traits = {"needs_key": True, "evidence": Evidence.INFERRED}
    identity: Traits = {**_IDENTITY, "needs_key": True, "tier": Tier.INDIRECT, "standby": True}
    yield row(MODEL_NAME, Setting(rest.IDENTITY, "model"), like=identity)
    yield row("unit_serial_number", Setting(rest.IDENTITY, "serial"), like=identity)
    yield row("firmware", Setting(rest.IDENTITY, "fwVersion"), like=identity, evidence=Evidence.INFERRED)
    yield row(WAKE_ADDRESS, Setting(rest.FUNCTIONS, "value"), like=identity)
    signal = Setting(rest.INPUTS, "status", codes={True: "true", False: "false"})
    yield row("signal", signal, like={**keyed, **_FAST}, role=Role.LIVE, groups=Group.PER_INPUT)

    picture: Traits = {"needs_key": True, "optional": True, "range_documented": False, "tier": Tier.EVERYDAY}
    command, source = Method("video", "setPictureQualitySettings"), Selector("input")
    modes = _named("vivid", "standard", "cinema", "custom", "sports", "game", "graphics", "photo")
    yield row("picture_mode", Setting(rest.PICTURE, "pictureMode", command, modes), like=picture, place=(source,))
    for key, target in {"contrast": "contrast", "brightness": "brightness", "chroma": "color", "sharpness": "sharpness"}.items():
        place = (source, Selector("picture_mode"))
        yield row(key, Setting(rest.PICTURE, target, command), _BYTE, like=picture, place=place, role=Role.CALIBRATION)

    setup: Traits = {**keyed, "optional": True, "tier": Tier.SETUP}
    lights = _named("Off", "Dark", "SimpleResponse", "AutoBrightnessAdjust", "Demo")
    led = replace(_system("LEDIndicatorStatus", "mode", lights, "1.1"), also={"status": None})
    yield row("led_mode", led, like=setup, evidence=Evidence.DOCUMENTED)
    yield row("power_saving_mode", _system("PowerSavingMode", "mode", _named("off", "low", "high", "pictureOff")), like=setup)
    yield row("wake_on_lan", _system("WolMode", "enabled", {True: True, False: False}), like=setup)


SERIAL = Table(_serial_rows())
NETWORK: Table[Any] = Table(chain[Row[Any]](_network_rows(), _rest_rows()))
SIMPLE_IP: Table[Word] = Table(_network_rows())
MODEL = Model(
    key="bravia_pro",
    name="BRAVIA Professional",
    sold_as=r"(sony)?(bravia.*|fw\d{2,3}[a-z]{2}\d\w*)",
    line=LineSettings(9600),
    serial=SERIAL,
    network=NETWORK,
)
