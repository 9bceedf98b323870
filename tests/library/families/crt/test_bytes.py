import pytest

from tests.helpers import Script, stx, stx_reply

from .. import listed, perform, rows, unlisted

# The emulator starts with RGB and internal sync on both connectors, which is 2F 55.
COMMANDS = [
    *listed("input", "21 80 {} 00", "line_b:20 line_a:00 rgb_component:40 option_1:60 option_2:A0"),
    *listed("color_temperature", "21 04 00 {}", "9300k:00 5600k:01 6500k:03 user:02"),
    *listed("component_level", "28 {}", "smpte:10 beta_0:20 beta_7_5:30"),
    *listed("ntsc_setup", "28 {}", "ntsc_0:01 ntsc_7_5:02"),
    *listed(
        "language",
        "2B {}",
        "english:10 german:20 french:30 italian:40 spanish:50 japanese:60 chinese:70",
    ),
    *listed("format_display", "2B {}", "auto:01 on:02 off:03"),
    *listed("auto_chroma", "2C {}", "off:01 on:02"),
    *listed("option_rgb_mode", "2F {}", "component:95 rgb:55"),
    *listed("option_external_sync", "2F {}", "on:65 off:55"),
    *listed("rgb_mode", "2F {}", "component:59 rgb:55"),
    *listed("external_sync", "2F {}", "on:56 off:55"),
    *listed("underscan", "{} 33", "on:29 off:2A"),
    *listed("tally", "{} 35", "on:29 off:2A"),
    *listed("overscan", "{} 36", "on:29 off:2A"),
    *listed("remote_control", "{} 30", "off:2A on:29"),
    *rows("""
        degauss             | 29 31
        auto_chroma_adjust  | 2C 03
        red_gain=258        | 40 04 01 01 02
        green_gain=258      | 40 04 02 01 02
        blue_gain=258       | 40 04 04 01 02
        red_bias=65535      | 40 04 10 FF FF
        green_bias=1        | 40 04 20 00 01
        blue_bias=0         | 40 04 40 00 00
        chroma=300          | 41 01 01 01 2C
        phase=1             | 41 01 02 00 01
        brightness=2        | 41 01 04 00 02
        aperture=3          | 41 01 08 00 03
        contrast=80         | 41 01 10 00 50
        volume=5            | 41 01 80 00 05
        chroma_step=1       | 47 01 00 01
        phase_step=-1       | 47 02 00 FF
        brightness_step=127 | 47 04 00 7F
        aperture_step=-128  | 47 08 00 80
        contrast_step=-2    | 47 10 00 FE
        volume_step=2       | 47 80 00 02
        sub_chroma=100      | 4C 01 64
        sub_phase=-50       | 4C 02 CE
        sub_brightness=50   | 4C 04 32
        sub_contrast=0      | 4C 10 00
        nv_ram_save         | 45 FF FF FF FF
        white_balance_reset | 4E FF FF 00 00
        preset_reset        | 4E FF 00 FF 00
        sub_control_reset   | 4E FF 00 00 FF
        factory_reset       | 4E FF FF FF FF
    """),
]
MODELS = ["pvm_14l2md", "pvm_20l2md"]


@pytest.mark.parametrize("model", MODELS)
async def test_every_command(rig, model):
    emulator, monitor = await rig(model)
    for command, block in COMMANDS:
        emulator.cable.log.clear()
        key = await perform(monitor, command)
        assert [each for each in emulator.cable.requests if each[4] < 0x60][-1] == stx(block), (
            command
        )
        assert key in dict(list(emulator.device.obeyed)[-4:])
    assert not emulator.device.violations
    assert not unlisted(model, False, COMMANDS)


async def test_every_sense(rig):
    emulator, monitor = await rig("pvm_20l2md")
    replies = {
        "6E": "7E 12",
        "60 FF": "70 41 A0 01 32",
        "61 04": "71 04 0101 0202 0303 0404 0505 FFFF",
        "62 01": "72 01 0001 0002 0003 0004 0005 0106",
        "6B": "7B CE 64 32 07",
        "6D FF": "7D 2B 23 02 96 05",
    }
    Script(emulator, {stx(ask): stx_reply(reply) for ask, reply in replies.items()})
    await monitor.refresh()
    assert sorted(emulator.cable.requests) == sorted(map(stx, replies))
    assert dict(monitor.state) == {
        "remote_control": True, "input": "option_2", "color_temperature": "5600k",
        "component_level": "beta_7_5", "ntsc_setup": "ntsc_7_5",
        "red_gain": 257, "green_gain": 514, "blue_gain": 771,
        "red_bias": 1028, "green_bias": 1285, "blue_bias": 65535,
        "chroma": 1, "phase": 2, "brightness": 3, "contrast": 4, "aperture": 5, "volume": 262,
        "sub_brightness": -50, "sub_chroma": 100, "sub_phase": 50, "sub_contrast": 7,
        "language": "german", "format_display": "off", "auto_chroma": True,
        "option_rgb_mode": "component", "option_external_sync": False,
        "rgb_mode": "rgb", "external_sync": True,
        "switch_condition": 5, "unsaved_changes": False,
    }  # fmt: skip


async def test_presets_share_a_frame_lowest_bit_first(rig):
    emulator, monitor = await rig("pvm_20l2md")
    await monitor.apply({"volume": 6, "contrast": 5, "phase": 2})
    assert stx("41 01 92 0002 0005 0006") in emulator.cable.requests
