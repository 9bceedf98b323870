import pytest

from tests.helpers import Script, h, summed

from .. import listed, perform, rows, unlisted

DAYS = ["sunday", "monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "every_day"]
INPUTS = (
    "hd15_rgb:08 hd15_yuv:09 option_rgb:0E option_component:0F dvi:20 video:30 s_video:31 hdmi:44"
)
INPUTS += " option_digital1:84 option_digital2:85"
ON_1, ON_0 = "on:01 off:00", "on:00 off:01"

# Key, category and function, and the codes of the one data byte.
ONE_BYTE = f"""
    power                | 00 00 | off:00 on:01
    input                | 00 01 | {INPUTS}
    force_status_display | 00 02 | {ON_0}
    mute                 | 00 03 | {ON_1}
    auto_status_display  | 00 04 | {ON_0}
    color_system         | 00 06 | auto:00 ntsc:01 ntsc4_43:02 pal:03 pal_m:05 pal_n:06 pal60:07
    language             | 00 0F | japanese:00 english:01 german:02 french:03 spanish:04 italian:05
    index_number         | 00 10 | 1:01 255:FF
    standby_power        | 00 12 | standard:00 low:01
    eco_mode             | 00 13 | off:00 eco_high:01 eco_low:02
    speaker_out          | 00 14 | {ON_0}
    sync_mode            | 00 18 | h_comp:00 video:01
    clock_display        | 00 1B | {ON_1}
    clock_weekday        | 00 23 | sunday:00 monday:01 tuesday:02 wednesday:03 thursday:04
    clock_weekday        | 00 23 | friday:05 saturday:06
    auto_shut_off        | 00 26 | {ON_1}
    auto_screen_adjust   | 00 27 | {ON_1}
    pap                  | 00 30 | off:00 p_and_p:01 pinp:02
    active_picture       | 00 31 | left_main:00 right_sub:01
    picture_size         | 00 32 | 0:00 14:0E
    sub_size             | 00 33 | large:00 small:01
    sub_position         | 00 34 | 1:00 2:01 3:02 4:03
    screen_saver         | 00 40 | off:00 all_white:01 sweep:02
    background           | 00 41 | gray:00 dark_gray:01 black:02
    backlight            | 00 43 | 0:00 100:64
    logo_illumination    | 00 44 | off:00 low:01 high:02
    control_mode         | 00 45 | main_and_remote:00 main:01 remote:02 all_off:03 limited:04
    timer_mode           | 00 46 | every_day:00 day_of_week:01
    ip_setting_mode      | 00 65 | dhcp:00 manual:01 speed:02
    ethernet_speed       | 00 68 | 100_full_duplex:00 100_half_duplex:01 10_full_duplex:02
    ethernet_speed       | 00 68 | 10_half_duplex:03 auto:04
    default_input        | 00 71 | last_memory:00 option:01
    logo_position        | 00 7A | auto:00 landscape:01 portrait:02
    clock_year           | 00 7B | 2000:00 2099:63
    power_management     | 00 7D | {ON_1}
    on_screen_logo       | 00 7E | {ON_1}
    led                  | 00 7F | {ON_1}
    picture_mute         | 00 8D | {ON_1}
    contrast             | 10 00 | 0:00 100:64
    brightness           | 10 01 | 100:64
    chroma               | 10 02 | 50:32
    phase                | 10 03 | 100:64
    color_temperature    | 10 04 | cool:00 neutral:01 warm:02 custom:03
    sharpness            | 10 09 | 20:14
    noise_reduction      | 10 0A | off:00 low:01 mid:02 high:03
    cinema_drive         | 10 0B | auto:00 off:01
    dynamic_picture      | 10 0C | {ON_1}
    color_correct        | 10 0D | {ON_0}
    gamma                | 10 0E | high:00 mid:01 low:02
    picture_mode         | 10 10 | standard:00 vivid:01 custom:02 tc_control:05 conference:06
    volume               | 10 30 | 100:64
    treble               | 10 31 | 100:64
    bass                 | 10 32 | 100:64
    balance              | 10 33 | 100:64
    surround             | 10 34 | off:00 hall:01 simulate:02
    sound_mode           | 10 35 | dynamic:00 standard:01 custom:03
    default_volume       | 10 36 | 100:64
    volume_select        | 10 37 | last_memory:00 default:01
    max_volume           | 10 38 | 50:32 70:46 100:64
    size_h               | 20 00 | 60:3C
    shift_h              | 20 01 | 60:3C
    size_v               | 20 02 | 60:3C
    shift_v              | 20 03 | 60:3C
    aspect               | 20 04 | wide_zoom:00 zoom:01 full:02 normal:04 full_1:05 full_2:06
    wall_layout          | 20 05 | off:00 2x2:01 3x3:02 4x4:03 1x2:04 1x3:05 1x4:06
    wall_layout          | 20 05 | 2x1:07 3x1:08 4x1:09
    dot_phase            | 20 07 | 31:1F
    wall_position_2x2    | 20 0B | 1:00 4:03
    wall_position_3x3    | 20 0C | 9:08
    wall_position_4x4    | 20 0D | 16:0F
    overscan             | 20 0E | off:00 on:01 auto:02
    wall_format          | 20 0F | tiles:00 window:01
"""


def flags(function, keys):
    return [
        row
        for bit, key in enumerate(keys)
        for row in listed(key, f"00 {function} 02 {{}}", f"on:{1 << bit:02X} off:00")
    ]


COMMANDS = [
    *[
        row
        for key, function, codes in rows(ONE_BYTE)
        for row in listed(key, f"{function} 02 {{}}", codes)
    ],
    *flags("47", [f"on_timer_{day}_enabled" for day in DAYS]),
    *flags("48", [f"off_timer_{day}_enabled" for day in DAYS]),
    *flags("70", [f"input_skip_{name}" for name in ("hd15", "dvi", "hdmi", "video", "s_video")]),
    *[(f"on_timer_{day}=08:30", f"00 {0x50 + n:02X} 03 08 1E") for n, day in enumerate(DAYS)],
    *[(f"off_timer_{day}=23:59", f"00 {0x58 + n:02X} 03 17 3B") for n, day in enumerate(DAYS)],
    *[
        row
        for source, s in (("hd15", "00"), ("option", "01"))
        for picture, p in (("480p", "00"), ("1080i", "01"), ("720p", "02"), ("480i", "03"))
        for row in listed(
            f"color_matrix_{source}_{picture}", f"00 1D 04 {p} {{}} {s}", "ycbcr:00 ypbpr:01"
        )
    ],
    *[
        (f"{color}_gain_{temperature}=30", f"10 {function} 03 {t} 1E")
        for color, function in (("red", "05"), ("green", "06"), ("blue", "07"))
        for temperature, t in (("cool", "00"), ("neutral", "01"), ("warm", "02"), ("custom", "03"))
    ],
    *rows("""
        swap_pictures             | 00 31 02 02
        clock_date=12-31          | 00 7C 03 0C 1F
        clock_time=07:05          | 00 22 03 07 05
        ip_address=192.128.14.1   | 00 42 05 C0 80 0E 01
        subnet_mask=255.255.0.0   | 00 61 05 FF FF 00 00
        gateway=192.0.2.1         | 00 62 05 C0 00 02 01
        dns_primary=192.0.2.2     | 00 63 05 C0 00 02 02
        dns_secondary=192.0.2.3   | 00 64 05 C0 00 02 03
        apa                       | 20 06 02 FF
        picture_reset             | 50 00 02 FF
        audio_reset               | 50 01 02 FF
        geometry_reset            | 50 02 02 FF
        picture_reset_fw50        | 50 03 02 FF
        all_reset                 | 50 04 02 FF
        shutdown_log_reset        | 30 11 02 00
        option_gamma=on           | 10 12 02 01
        option_gamma=off          | 10 12 02 00
        pap_batch=off,dvi,video,left_main | 00 84 05 00 20 30 00
        service_mode=on           | F0 00 02 FF
        service_mode=off          | F0 01 02 FF
        factory_reset             | 40 88 02 FF
    """),
]

# An enquiry, its answer's size and data, and what that means.
READINGS = [
    ("00 24 FF FF", "02 09", {"option_board": "fw16"}),
    ("00 35 FF FF", "02 44", {"main_picture_input": "hdmi"}),
    ("00 36 FF FF", "02 31", {"sub_picture_input": "s_video"}),
    ("00 74 FF FF", "02 01", {"digital_signal": "pc"}),
    ("00 75 FF FF", "02 00", {"signal": True}),
    ("00 76 FF FF", "02 01", {"video_signal": "pal"}),
    ("00 78 FF FF", "02 01 FF", {"analog_signal": "pc"}),
    ("00 78 00 FF", "02 01", {"analog_signal_main": "pc"}),
    ("00 78 01 FF", "03 00 FF", {"analog_signal_sub": "video"}),
    ("00 77 00 FF", "02 02 FF", {"priority_signal_hd15": "ypbpr"}),
    ("00 77 01 FF", "02 01 FF", {"priority_signal_option": "rgb"}),
    ("00 1D 02 01", "04 02 01 01", {"color_matrix_option_720p": "ypbpr"}),
    ("10 06 02 FF", "03 02 0F", {"green_gain_warm": 15}),
    ("00 47 FF FF", "02 82", {"on_timer_monday_enabled": True, "on_timer_every_day_enabled": True}),
    ("00 42 FF FF", "05 C0 80 0E 01", {"ip_address": "192.128.14.1"}),
    ("00 7C FF FF", "03 0C 15", {"clock_date": "12-21"}),
    ("00 22 FF FF", "03 07 05", {"clock_time": "07:05"}),
    ("30 00 FF FF", "02 26", {"model": "gxd_l52h1"}),
    ("30 01 FF FF", "05 00 98 96 7F", {"serial_number": "9999999"}),
    ("30 02 FF FF", "05 00 36 EE 80", {"operating_hours": 1000}),
    ("30 03 FF FF", "03 01 00", {"firmware": "0.100"}),
    ("30 07 FF FF", "02 21", {"voltage_digital_3v3": 3.3}),
    ("30 08 FF FF", "02 F0", {"voltage_analog_24v": 24}),
    ("30 09 FF FF", "02 32", {"voltage_digital_5v": 5}),
    ("30 16 FF FF", "02 78", {"voltage_analog_12v": 12}),
    ("30 12 FF FF", "02 1E", {"failure_digital_3v3": 3}),
    ("30 13 FF FF", "02 2D", {"failure_digital_5v": 4.5}),
    ("30 14 FF FF", "02 6E", {"failure_analog_12v": 11}),
    ("30 0A FF FF", "02 32", {"temperature_1": 50}),
    ("30 0B FF FF", "02 EC", {"temperature_2": -20}),
    ("30 0C FF FF", "02 00", {"temperature_3": 0}),
    ("30 0D FF FF", "02 7F", {"temperature_power_supply": 127}),
    ("30 0E FF FF", "02 01", {"inverter_alarm": True}),
    (
        "30 11 FF FF",
        "02 4A",
        {"shutdown_fan": True, "shutdown_panel": False, "shutdown_temperature": True},
    ),
    (
        "30 11 FF FF",
        "02 24",
        {"shutdown_panel": True, "shutdown_digital_power": True, "shutdown_analog_power": False},
    ),
    ("30 31 FF FF", "02 00", {"panel_type": "lcd"}),
    (
        "30 30 FF FF",
        "0C 06 07 00 00 00 04 0E 00 00 01 04",
        {
            "input_1_type": "rgb_yuv",
            "input_2_type": "dvi",
            "input_3_type": "none",
            "input_4_type": "none",
        }
        | {
            "input_5_type": "none",
            "option_1_type": "digital_only",
            "option_1_input_type": "dual_digital",
        }
        | {"option_2_type": "analog_only", "option_2_input_type": "none"}
        | {"option_3_type": "analog_and_com", "option_3_input_type": "rgb"},
    ),
    (
        "30 32 FF FF",
        "21 00 0780 0438 05 06 07 00 00 00 01 000000000000" + "FF" * 14,
        {"resolution": "1920x1080", "input_count": 5, "option_slot_count": 1},
    ),
    ("F0 00 FF FF", "02 01", {"service_mode": True}),
]


async def test_every_control(rig):
    emulator, monitor = await rig("gxd_l52h1")
    for command, packet in COMMANDS:
        emulator.device.values["firmware"] = "1.500"
        emulator.cable.log.clear()
        emulator.device.obeyed.clear()
        key = await perform(monitor, command)
        assert summed(f"8C {packet}") in emulator.cable.requests, command
        assert key in dict(emulator.device.obeyed)
    assert not emulator.device.violations
    assert not unlisted("gxd_l52h1", False, COMMANDS)


async def test_every_setting_is_enquired_after_by_its_function(rig):
    emulator, monitor = await rig("gxd_l52h1", "tcp")
    await monitor.refresh(["firmware"])
    script = Script(emulator, {})
    for key, function, codes in rows(ONE_BYTE):
        value, code = codes.split()[-1].split(":")
        script.replies = {summed(f"83 {function} FF FF"): summed(f"70 00 02 {code}")}
        await monitor.refresh([key])
        assert emulator.cable.requests[-1] in script.replies, key
        assert monitor.state[key] == monitor.check({key: value})[key]


async def test_every_reading(rig):
    emulator, monitor = await rig("gxd_l52h1")
    script = Script(emulator, {})
    for enquiry, answer, values in READINGS:
        script.replies = {summed(f"83 {enquiry}"): summed(f"70 00 {answer}")}
        await monitor.refresh(values)
        assert {key: monitor.state.get(key) for key in values} == values
    covered = {key for _, _, values in READINGS for key in values}
    assert {key for key, feature in monitor.features.items() if not feature.writable} <= covered


async def test_packets_that_the_manual_prints_whole(rig):
    emulator, monitor = await rig("gxd_l52h1")
    await monitor.refresh()
    printed = (
        "83007CFFFFFD 83007BFFFFFC 830022FFFFA3 830023FFFFA4 833000FFFFB1 833001FFFFB2 833002FFFFB3"
    )
    printed += " 833003FFFFB4 833011FFFFC2 833030FFFFE1 833032FFFFE3 833031FFFFE2 83F000FFFF71"
    assert set(map(h, printed.split())) <= set(emulator.cable.requests)


async def test_power_on_over_ethernet(rig):
    emulator, monitor = await rig("gxd_l52h1", "sdcp")
    await monitor.set("power", True)
    assert emulator.cable.requests[-1] == h("02 10 53 4F 4E 59 00 F1 00 06 8C 00 00 02 01 8F")


@pytest.mark.parametrize(
    ("model", "code"), [("gxd_l65h1", "27"), ("fwd_s42h1", "28"), ("fwd_s47h1", "29")]
)
async def test_siblings(rig, model, code):
    emulator, monitor = await rig(model)
    Script(emulator, {h("83 30 00 FF FF B1"): summed(f"70 00 02 {code}")})
    await monitor.set("size_v", 60)
    assert emulator.cable.requests[-1] == summed("8C 20 02 02 3C")
    assert ("hdmi" in monitor.features["input"].options) == (model == "gxd_l65h1")
