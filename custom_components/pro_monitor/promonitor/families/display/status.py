"""The large displays' status, resets and service mode: categories 30 to F0."""

from dataclasses import dataclass, replace

from ...model.features import Group, Pace, Role, Tier, Value
from ...model.fields import Field, Parts, Slot, Version, bit, codes, numbered
from ...model.table import Traits, row
from ...protocols.sony8c.layout import Function, Register
from .rows import EXECUTE, FACTORY, ONE_IS_ON, RESET, SERVICE, STATUS, Rows, action, report
from .variants import Screen

MODEL_CODES = codes(gxd_l52h1=0x26, gxd_l65h1=0x27, fwd_s42h1=0x28, fwd_s47h1=0x29)
MODEL = Register(STATUS, 0x00)
SERIAL_NUMBER = Register(STATUS, 0x01, bytes(4))
INPUT_DETECT = Register(STATUS, 0x30, bytes(11))
PLUG_DETECT = Register(STATUS, 0x32, bytes(32))

TEMPERATURES = {"1": 0x0A, "2": 0x0B, "3": 0x0C, "power_supply": 0x0D}
VOLTAGES = {
    "voltage_digital_3v3": 0x07,
    "voltage_analog_24v": 0x08,
    "voltage_digital_5v": 0x09,
    "voltage_analog_12v": 0x16,
    "failure_digital_3v3": 0x12,
    "failure_digital_5v": 0x13,
    "failure_analog_12v": 0x14,
}
SHUTDOWN_BITS = {"fan": 1, "panel": 2, "temperature": 3, "digital_power": 5, "analog_power": 6}
INPUT_TYPES = codes(none=0x00, rgb_yuv=0x06, dvi=0x07, video=0x01, s_video=0x02)
# The manual does not say whether the fault codes 01, 10 and 11 are hex or binary.
FAULT = Field(ONE_IS_ON, otherwise=True)
OPTION_TYPES = codes(analog_only=0x00, analog_and_com=0x01, com_only=0x03, digital_only=0x04)
OPTION_INPUT_TYPES = codes(none=0x00, video=0x03, rgb=0x04, rgb_yuv=0x06, video_and_rgb_yuv=0x07, digital=0x0D, dual_digital=0x0E)

FIXED: Traits = {"standby": True, "pace": Pace.ONCE}
IDENTITY: Traits = {**FIXED, "tier": Tier.INDIRECT, "role": Role.IDENTITY}
HEALTH: Traits = {"standby": True, "tier": Tier.EVERYDAY}


@dataclass(frozen=True, slots=True, eq=False)
class _FifthInput(Field):
    """Zero is HDMI on a GXD that lists S-Video first, and no input on one that does not."""

    def get(self, data: bytes) -> Value:
        return "hdmi" if (data[0], self.raw(data)) == (INPUT_TYPES["s_video"], 0) else Field.get(self, data)


def _reading(register: Register, slot: Slot) -> Function:
    return Function(register, slot, writable=False)


def status(screen: Screen) -> Rows:
    """Category 30."""
    yield row("model", _reading(MODEL, Field(MODEL_CODES)), like=IDENTITY)
    yield row("serial_number", _reading(SERIAL_NUMBER, Parts(" ", (range(1 << 32),), part_size=4)), like=IDENTITY)
    yield row("firmware", _reading(Register(STATUS, 0x03, bytes(2)), Version()), like=IDENTITY)
    if not screen.is_first:
        yield row("lan_firmware", _reading(Register(STATUS, 0x0F, bytes(2)), Version()), like=FIXED)
    yield row(
        "operating_hours",
        _reading(Register(STATUS, 0x02, bytes(4)), Field(high=31, per_unit=3600)),
        unit="h",
        pace=Pace.SELDOM,
        like=HEALTH,
    )
    for name, function in TEMPERATURES.items():
        # One table makes 30/0D a flag, so its 00 and 01 are no certain temperatures.
        degrees = Field(signed=True, absent=(0, 1) if name == "power_supply" else ())
        if name != "3" or screen.is_gxd:
            yield row(f"temperature_{name}", _reading(Register(STATUS, function), degrees), unit="°C", like=HEALTH)
    for key, function in VOLTAGES.items():
        yield row(key, _reading(Register(STATUS, function), Field(per_unit=10)), unit="V", standby=True)
    yield row("inverter_alarm", _reading(Register(STATUS, 0x0E), FAULT), problem=True, like=HEALTH)
    if screen.is_largest:
        yield row("light_level", _reading(Register(STATUS, 0x17, bytes(4)), Field(high=31)), unit="lx", like=HEALTH)
        yield row("light_sensor_fault", _reading(Register(STATUS, 0x18), FAULT), problem=True, like=HEALTH)
    for cause, number in SHUTDOWN_BITS.items():
        yield row(f"shutdown_{cause}", _reading(Register(STATUS, 0x11), bit(number)), problem=True, groups=Group.SHUTDOWN_LOG, like=HEALTH)
    yield row("shutdown_log_reset", action(STATUS, 0x11, b"\x00"), tier=Tier.GUARDED, disturbs=Group.SHUTDOWN_LOG)

    for index in range(5):
        field = _FifthInput({**INPUT_TYPES, "hdmi": 0x00}, index) if index == 4 and screen.is_gxd else Field(INPUT_TYPES, index)
        yield row(f"input_{index + 1}_type", _reading(INPUT_DETECT, field), like=FIXED)
    for index in range(3):
        yield row(f"option_{index + 1}_type", _reading(INPUT_DETECT, Field(OPTION_TYPES, 5 + 2 * index)), like=FIXED)
        yield row(f"option_{index + 1}_input_type", _reading(INPUT_DETECT, Field(OPTION_INPUT_TYPES, 6 + 2 * index)), like=FIXED)
    yield row("panel_type", report(STATUS, 0x31, numbered("lcd")), like=FIXED)
    yield row("resolution", _reading(PLUG_DETECT, Parts("x", (range(1 << 16),) * 2, byte=1, part_size=2)), like=FIXED)
    yield row("input_count", _reading(PLUG_DETECT, Field(byte=5)), like=FIXED)
    yield row("option_slot_count", _reading(PLUG_DETECT, Field(byte=11)), like=FIXED)


def resets() -> Rows:
    """Category 50. All but the audio reset reach values that calibration may have set."""
    yield row("picture_reset", action(RESET, 0x00), tier=Tier.GUARDED, disturbs=Group.PICTURE)
    yield row("audio_reset", action(RESET, 0x01), disturbs=Group.SOUND)
    yield row("geometry_reset", action(RESET, 0x02), disturbs=Group.GEOMETRY)
    yield row("picture_reset_fw50", action(RESET, 0x03), tier=Tier.GUARDED, disturbs=Group.PICTURE)
    yield row("all_reset", action(RESET, 0x04), tier=Tier.GUARDED, disturbs=Group.EVERYTHING)


def service() -> Rows:
    """Only the GXD-L52H1's own manual has these."""
    mode = Function(Register(SERVICE, 0x00, EXECUTE), Field(ONE_IS_ON), off_function=0x01)
    yield row("service_mode", mode, tier=Tier.GUARDED, role=Role.LIVE, standby=True)
    yield row("factory_reset", replace(action(FACTORY, 0x88), needs_service_mode=True), tier=Tier.GUARDED, disturbs=Group.EVERYTHING)
