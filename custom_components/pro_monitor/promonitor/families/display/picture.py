"""The large displays' picture, sound and size: categories 10 and 20."""

from ...model.features import Evidence, Group, Pace, Role, Selector, Tier
from ...model.fields import Codes, Field, codes, numbered
from ...model.table import Span, Traits, row
from ...protocols.sony8c.codec import UNUSED
from ...protocols.sony8c.layout import Function, Register
from .rows import EACH_INPUT, EACH_MODE, ONE_IS_ON, PERCENT, PICTURE, SIZE, ZERO_IS_ON, Rows, action, batch, byte
from .variants import Screen

COLOR_TEMPERATURES = numbered("cool", "neutral", "warm", "custom")
# Columns by rows.
WALL_LAYOUTS = numbered("off", "2x2", "3x3", "4x4", "1x2", "1x3", "1x4", "2x1", "3x1", "4x1")

OF_THE_MODE: Traits = {"groups": Group.PER_INPUT | Group.PICTURE, "place": EACH_MODE}
CALIBRATION: Traits = {**OF_THE_MODE, "role": Role.CALIBRATION}
GEOMETRY: Traits = {"groups": Group.PER_INPUT | Group.GEOMETRY, "place": EACH_INPUT}
SOUND: Traits = {"groups": Group.SOUND}
CUSTOM_SOUND: Traits = {**SOUND, "place": (Selector("sound_mode", only=("custom",)),)}
SIZE_STEPS = (0, 60)
WALL_FORMATS = numbered("tiles", "window")


def picture(screen: Screen) -> Rows:
    """Table 2-a's picture functions, and table 2-b."""
    modes = codes(standard=0, vivid=1, custom=2, tc_control=5, conference=6)
    yield row(
        "picture_mode",
        byte(PICTURE, 0x10, modes),
        tier=Tier.EVERYDAY,
        role=Role.CALIBRATION,
        groups=Group.PER_INPUT,
        disturbs=Group.PICTURE,
        place=EACH_INPUT,
    )
    yield row("contrast", byte(PICTURE, 0x00), PERCENT, tier=Tier.EVERYDAY, like=CALIBRATION)
    yield row("brightness", byte(PICTURE, 0x01), PERCENT, tier=Tier.EVERYDAY, like=CALIBRATION)
    yield row("chroma", byte(PICTURE, 0x02), (0, 50), tier=Tier.EVERYDAY, like=CALIBRATION)
    yield row("phase", byte(PICTURE, 0x03), PERCENT, tier=Tier.EVERYDAY, like=CALIBRATION)
    yield row("color_temperature", byte(PICTURE, 0x04, COLOR_TEMPERATURES), tier=Tier.EVERYDAY, like=CALIBRATION)
    yield row("sharpness", byte(PICTURE, 0x09), (0, 20), tier=Tier.EVERYDAY, like=CALIBRATION)
    yield row("noise_reduction", byte(PICTURE, 0x0A, numbered("off", "low", "mid", "high")), like=OF_THE_MODE)
    yield row("cinema_drive", byte(PICTURE, 0x0B, numbered("auto", "off")), like=OF_THE_MODE)
    yield row("dynamic_picture", byte(PICTURE, 0x0C, ONE_IS_ON), like=OF_THE_MODE)
    gammas = numbered("high", "mid", "low", *["dicom"] * (not screen.is_first))
    yield row("gamma", byte(PICTURE, 0x0E, gammas), tier=Tier.SETUP, like=CALIBRATION)
    # The manual leaves the flags of 10/11 and 10/12 blank, so they are taken from gamma.
    if screen.is_first:
        yield row("color_correct", byte(PICTURE, 0x0D, ZERO_IS_ON), like=CALIBRATION)
        yield row("option_gamma", byte(PICTURE, 0x12, ONE_IS_ON), since_firmware="1.5", evidence=Evidence.INFERRED, like=CALIBRATION)
    else:
        vivid = (*EACH_INPUT, Selector("picture_mode", only=("vivid",)))
        yield row("brightness_boost", byte(PICTURE, 0x11, ZERO_IS_ON), evidence=Evidence.INFERRED, like=OF_THE_MODE, place=vivid)
    for temperature, code in COLOR_TEMPERATURES.items():
        for color, function in {"red": 0x05, "green": 0x06, "blue": 0x07}.items():
            register = Register(PICTURE, function, bytes((code, 0)), bytes((code, UNUSED)), echoed=(0,))
            yield row(f"{color}_gain_{temperature}", Function(register, Field(byte=1)), (0, 30), like=CALIBRATION)


def sound() -> Rows:
    """Table 2-a's sound functions. Treble and bass work only in the custom sound mode."""
    limits = codes(**{"50": 0x32, "70": 0x46, "100": 0x64})
    yield row("max_volume", byte(PICTURE, 0x38, limits), standby=True, disturbs=Group.VOLUME)
    yield row("volume", byte(PICTURE, 0x30), PERCENT, tier=Tier.EVERYDAY, standby=True, pace=Pace.FAST, groups=Group.VOLUME)
    yield row("sound_mode", byte(PICTURE, 0x35, codes(dynamic=0, standard=1, custom=3)), tier=Tier.SETUP, disturbs=Group.SOUND)
    yield row("treble", byte(PICTURE, 0x31), PERCENT, like=CUSTOM_SOUND)
    yield row("bass", byte(PICTURE, 0x32), PERCENT, like=CUSTOM_SOUND)
    yield row("balance", byte(PICTURE, 0x33), PERCENT, like=SOUND)
    yield row("surround", byte(PICTURE, 0x34, numbered("off", "hall", "simulate")), like=SOUND)
    yield row("default_volume", byte(PICTURE, 0x36), PERCENT, standby=True)
    yield row("volume_select", byte(PICTURE, 0x37, numbered("last_memory", "default")), standby=True)


def size(screen: Screen) -> Rows:
    """Table 3-b."""
    aspects = codes(wide_zoom=0, zoom=1, full=2, normal=4, full_1=5, full_2=6)
    yield row("wall_layout", byte(SIZE, 0x05, WALL_LAYOUTS), disturbs=Group.GEOMETRY)
    for side, function in {2: 0x0B, 3: 0x0C, 4: 0x0D}.items():
        yield row(f"wall_position_{side}x{side}", byte(SIZE, function, zero=1), (1, side * side))
    yield row("wall_format", byte(SIZE, 0x0F, WALL_FORMATS))
    if not screen.is_first:
        parts: dict[str, Codes | Span] = {"wall_layout": WALL_LAYOUTS, "wall_position": (1, 16), "wall_format": WALL_FORMATS}
        parts |= dict.fromkeys(("size_h", "shift_h", "size_v", "shift_v"), SIZE_STEPS)
        yield batch("wall_batch", SIZE, 0x11, parts, {"disturbs": Group.EVERYTHING})
    yield row("aspect", byte(SIZE, 0x04, aspects), tier=Tier.EVERYDAY, like=GEOMETRY)
    yield row("overscan", byte(SIZE, 0x0E, numbered("off", "on", "auto")), like=GEOMETRY)
    yield row("size_h", byte(SIZE, 0x00), SIZE_STEPS, like=GEOMETRY)
    yield row("shift_h", byte(SIZE, 0x01), SIZE_STEPS, like=GEOMETRY)
    yield row("size_v", byte(SIZE, 0x02), SIZE_STEPS, like=GEOMETRY)
    yield row("shift_v", byte(SIZE, 0x03), SIZE_STEPS, like=GEOMETRY)
    yield row("dot_phase", byte(SIZE, 0x07), (0, 31), like=GEOMETRY)
    yield row("apa", action(SIZE, 0x06), disturbs=Group.GEOMETRY)
