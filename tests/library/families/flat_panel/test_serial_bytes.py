import pytest

import promonitor
from tests.helpers import Script, h, stx, stx_reply

from .. import listed, perform, rows, unlisted

INPUTS = {
    "y_c": "2", "composite": "0", "rgb": "4", "component": "5", "dvi": "8", "hd15": "9",
    "option_a_1": "6", "option_a_2": "7", "option_b_1": "A", "option_b_2": "B",
}  # fmt: skip
RECORD = "50 02 03 32 31 33 81 0001 8001 0002 0004 FF07 0000 32 03 51 41 03 03 41 42 43"


def switch(key, code):
    return listed(key, "{} " + code, "on:29 off:2A")


COMMON = [
    *[(f"input={name}", f"21 80 {code}0") for name, code in INPUTS.items()],
    *[
        row
        for name, code in INPUTS.items()
        for row in listed(f"input_enabled_{name}", f"22 {code}{{}}", "off:1 on:2")
    ],
    *[(f"memory={n}", f"25 {0x40 + n:02X}") for n in range(1, 21)],
    *[(f"memory_name_{n}=a-1", f"26 {n:02X} 03 41 2D 31") for n in range(1, 21)],
    *[(f"memory_record_{n}={RECORD}", f"43 {0x80 + n:02X} {RECORD}") for n in range(1, 21)],
    *listed("component_level", "28 {}", "smpte:10 beta_0:20 beta_7_5:30"),
    *listed("ntsc_setup", "28 {}", "ntsc_0:01 ntsc_7_5:02"),
    *switch("remote_control", "30"),
    *switch("ethernet", "33"),
    *switch("key_inhibit", "34"),
    *switch("tally", "35"),
    *switch("blue_only", "B3"),
    *switch("mono", "B4"),
    *listed(
        "language",
        "2B {}",
        "english:10 german:20 french:30 italian:40 spanish:50 japanese:60 chinese:70",
    ),
    *listed("format_display", "2B {}", "auto:01 off:03"),
    *listed("gamma", "2C {}", "2_2:60 dicom:A0"),
    *listed("color_space", "2C {}", "off:04 itu_709:1C"),
    *listed("auto_chroma", "2C {}", "off:01 on:02"),
    *listed("scan", "2D {}1", "over:1 full:3 native:5 normal:0"),
    *listed("aspect", "2D 0{}", "4_3:0 16_9:1"),
    *listed("external_sync", "2F {} 00", "off:01 on:02"),
    *listed(
        "computer_detect_hd15",
        "2F 00 0{}",
        "preset1:1 preset2:2 preset3:3 preset4:4 preset5:5 preset6:6",
    ),
    *listed(
        "computer_detect_dvi", "2F 00 {}0", "preset1:1 preset2:2 preset3:3 preset4:4 preset5:5"
    ),
    *[
        (f"sub_input={name}", f"31 {code}2 00 00")
        for name, code in INPUTS.items()
        if name not in ("dvi", "hd15")
    ],
    *listed("sub_input", "31 {}2 00 00", "wave_form:C off:E"),
    *listed("multi_display", "31 E{} 00 00", "off:7 on:F"),
    *listed("sub_frame", "31 E2 {} 00", "right:10 left:20"),
    *rows("""
        sub_size=1          | 31 E2 40 00
        input_enabled_reset | 22 03
        chroma=1            | 23 01 01
        brightness=100      | 23 04 64
        aperture=6          | 23 08 06
        contrast=80         | 23 10 50
        shift_v=-2          | 24 01 FE
        shift_h=24          | 24 02 18
        size_v=-100         | 24 04 9C
        size_h=100          | 24 08 64
        dot_phase=31        | 24 10 1F
        pitch=32            | 24 20 20
        geometry_reset      | 24 80
        memory=default      | 25 40
        memory_save=20      | 25 94
        apa                 | 29 31
        apa_off             | 2A 31
        auto_chroma_adjust  | 2C 03
        red_gain=256        | 40 01 00 01
        green_gain=511      | 40 02 FF 01
        blue_gain=512       | 40 04 00 02
        red_bias=-1024      | 40 10 00 04
        green_bias=-1       | 40 20 FF 07
        blue_bias=0         | 40 40 00 00
    """),
]
POSITIONS = listed("sub_position", "31 E2 0{} 00", "1:1 2:2 3:3 4:4")
PVM = [
    *listed("color_temperature", "21 04 0{}", "d56:1 d65:3 d93:0 user1:2 user2:4 user3:6"),
    *listed("ip_mode", "27 {}", "inter_field:40 field_merge:41 line_doubler:42"),
    *switch("mirror_image", "B5"),
    *switch("splash_logo", "C0"),
    *switch("screen_saver", "BC"),
    *switch("flicker_free", "38"),
    *listed("gamma", "2C {}", "2_6:20 2_4:40 2_0:80 1_8:C0"),
    *listed("color_space", "2C {}", "ebu:0C smpte_c:14"),
    *listed("auto_sync_detect", "2F {} 00", "off:04 on:08"),
    *listed("computer_detect_dvi", "2F 00 {}0", "preset6:6 preset7:7 preset8:8"),
    *listed("pixel_mapping_composite", "30 {}", "712x483_702x576:01 720x487_720x576:02"),
    *listed("pixel_mapping_component", "30 {}", "712x483_702x576:04 720x487_720x576:08"),
    *listed("multi_display_mode", "31 E{} 00 00", "pip:2 pop:3 side_by_side:4"),
    *POSITIONS,
    ("sub_size=2", "31 E2 80 00"),
    *listed("sub_input", "31 {}2 00 00", "dvi:8 hd15:9"),
    *listed("dvi_in_5v", "3D {}", "on:01 off:02"),
    *listed("dvi_out_5v", "3D {}", "on:04 off:08"),
    *listed(
        "white_balance_copy",
        "42 {}",
        "d56_to_user1:01 d65_to_user1:03 d93_to_user1:00 d56_to_user2:09 d65_to_user2:0B",
    ),
    *listed(
        "white_balance_copy",
        "42 {}",
        "d93_to_user2:08 d56_to_user3:11 d65_to_user3:13 d93_to_user3:10",
    ),
    *rows("""
        scan=zoom    | 2D 41
        edid_update  | 3D 80
        phase=100    | 23 02 64
        dot_phase=63 | 24 10 3F
        shift_h=-93  | 24 02 A3
    """),
]
LMD = [
    *listed("color_temperature", "21 04 0{}", "low2:1 low:3 high:0 user:2"),
    *listed("picture_delay", "27 {}", "mode_0:40 mode_1:41 mode_2:42"),
    *switch("power_saving", "32"),
    *listed("computer_detect_dvi", "2F 00 {}0", "preset6:7 preset7:8 preset8:9"),
    *listed("multi_display_mode", "31 E{} 00 00", "off:1 side_by_side:3"),
    *listed("white_balance_copy", "42 {}", "low2_to_user:01 low_to_user:03 high_to_user:00"),
    *rows("""
        format_display=on | 2B 02
        sub_size=3        | 31 E2 C0 00
        phase=0           | 23 02 CE
        phase=100         | 23 02 32
        pitch=-100        | 24 20 9C
        red_gain=4095     | 40 01 FF 0F
        blue_bias=1023    | 40 40 FF 03
    """),
]
COMMANDS = {
    "pvm_2551md": COMMON + PVM,
    "lmd_2450md": [
        *COMMON,
        *LMD,
        *POSITIONS,
        *switch("hv_delay", "B2"),
        ("multi_display_mode=pip_pop", "31 E2 00 00"),
        ("sub_size=2", "31 E2 80 00"),
        *listed("wave_form_period", "31 E2 00 {}", "h_period:10 v_period:20"),
        *listed("wave_form_level", "31 E2 00 0{}", "y:1 r:2 g:3 b:4"),
    ],
    "lmd_3250md": [
        *COMMON,
        *LMD,
        *switch("mirror_image", "B5"),
        ("multi_display_mode=pop", "31 E2 00 00"),
    ],
}


@pytest.mark.parametrize("model", COMMANDS)
async def test_every_command(rig, model):
    emulator, monitor = await rig(model)
    modes = monitor.features["multi_display_mode"].options
    for command, block in COMMANDS[model]:
        if block.startswith(("2D", "31")):
            mode = next(each for each in ("pip", "pip_pop", "pop") if each in modes)
            partners = {
                "scan": "normal",
                "aspect": "16_9",
                "sub_input": "off",
                "multi_display_mode": mode,
            }
            await monitor.apply(partners | {"multi_display": True})
        emulator.cable.log.clear()
        emulator.device.obeyed.clear()
        key = await perform(monitor, command)
        assert [each for each in emulator.cable.requests if each[4] < 0x60][-1] == stx(block), (
            command
        )
        assert key in dict(emulator.device.obeyed)
    assert not unlisted(model, False, COMMANDS[model])


async def test_whole_frames(rig):
    emulator, monitor = await rig("pvm_2551md")
    await monitor.set("input", "dvi")
    await monitor.set("contrast", 80)
    await monitor.refresh(["memory_name_1", "remote_control"])
    assert emulator.cable.requests == [
        h("02 04 01 41 29 30 61"),
        h("02 05 01 41 21 80 80 98"),
        h("02 04 01 41 60 41 19"),
        h("02 05 01 41 23 10 50 36"),
        h("02 04 01 41 65 C1 94"),
        h("02 03 01 41 6E 4D"),
    ]


@pytest.mark.parametrize(
    ("values", "block"),
    [
        (
            {"contrast": 5, "aperture": 4, "brightness": 3, "phase": 2, "chroma": 1},
            "23 1F 01 02 03 04 05",
        ),
        ({"input": "dvi", "color_temperature": "d65"}, "21 84 83"),
        ({"size_h": 2, "shift_h": -1}, "24 0A FF 02"),
        ({"blue_bias": -1, "red_gain": 300}, "40 41 2C 01 FF 07"),
        ({"gamma": "dicom", "color_space": "ebu", "auto_chroma": True}, "2C AE"),
        ({"scan": "zoom", "aspect": "4_3"}, "2D 40"),
        (
            {"sub_input": "dvi", "multi_display_mode": "pip", "sub_size": 2, "sub_position": 4},
            "31 82 84 00",
        ),
    ],
)
async def test_several_values_share_a_frame(rig, values, block):
    emulator, monitor = await rig("pvm_2551md")
    await monitor.apply(values)
    assert [each for each in emulator.cable.requests if each[4] < 0x60] == [
        stx("29 30"),
        stx(block),
    ]


async def test_sync_and_computer_detect_never_share_a_frame(rig):
    emulator, monitor = await rig("pvm_2551md")
    await monitor.apply({"external_sync": True, "computer_detect_dvi": "preset2"})
    assert emulator.cable.requests[1:] == [stx("2F 02 00"), stx("2F 00 20")]


@pytest.mark.parametrize("reply", ["70 41 93 21", "70 41 93 93 21", "70 41 FF 93 21"])
async def test_status_reply_in_each_length(rig, reply):
    emulator, monitor = await rig("pvm_2551md")
    Script(emulator, {stx("60 41"): stx_reply(reply)})
    await monitor.refresh(["input"])
    assert dict(monitor.state) == {
        "input": "hd15", "color_temperature": "d65",
        "component_level": "beta_0", "ntsc_setup": "ntsc_0"
    }  # fmt: skip


async def test_white_balance_reply(rig):
    emulator, monitor = await rig("lmd_2450md")
    script = Script(emulator, {stx("61 04"): stx_reply("71 04 0001 FF0F 0000 0004 FF07 FF03")})
    await monitor.refresh(["red_gain"])
    assert dict(monitor.state) == {
        "red_gain": 256, "green_gain": 4095, "blue_gain": 0,
        "red_bias": -1024, "green_bias": -1, "blue_bias": 1023
    }  # fmt: skip
    script.replies[stx("61 04")] = stx_reply("71 04 01 02 03 04 05 06")
    await monitor.refresh(["red_gain"])
    assert not monitor.state
    assert monitor.unknown_codes == {"71"}


@pytest.mark.parametrize("number", ["87", "C7"])
async def test_memory_reply(rig, number):
    emulator, monitor = await rig("pvm_2551md")
    Script(emulator, {stx("65 C7"): stx_reply(f"75 {number} {RECORD}")})
    memory = await promonitor.read_memory(monitor, 7)
    assert memory == {
        "name": "ABC", "contrast": 80, "aperture": 2, "aperture_15k": 3,
        "brightness": 50, "phase": 49, "chroma": 51,
        "red_gain": 256, "green_gain": 384, "blue_gain": 512,
        "red_bias": -1024, "green_bias": -1, "blue_bias": 0,
        "aspect_composite": "16_9", "aspect_y_c": "4_3",
        "aspect_rgb": "4_3", "aspect_component": "4_3",
        "aspect_option_a_1": "4_3", "aspect_option_a_2": "4_3",
        "aspect_option_b_1": "4_3", "aspect_option_b_2": "16_9",
        "color_temperature_video": "d65", "color_temperature_dvi": "user1",
        "color_temperature_hd15": "d93",
        "computer_detect": "hd15", "computer_detect_preset": "preset3",
        "gamma": "dicom", "scan": "over",
        "ip_mode": "field_merge", "white_balance_source": "d65_to_user1", "raw": h(RECORD).hex(" "),
    }  # fmt: skip
