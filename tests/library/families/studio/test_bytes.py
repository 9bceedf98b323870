import pytest

import promonitor
from promonitor import MODELS, NoAnswerError, UnsupportedError, WrongMonitorError
from promonitor_emulator import Fault
from tests.helpers import Script, h

from .. import listed, perform, rows, unlisted

H1 = "03 0B 53 4F 4E 59 00 01 00 B0 00"
SERIES = {"bvm_e171": "E", "bvm_e251": "E", "bvm_x300": "BX", "pvm_x550": "PX"}
SERIES |= {"pvm_a170": "PA", "pvm_a250": "PA", "lmd_a170": "LA", "lmd_a220": "LA", "lmd_a240": "LA"}
SWITCHES = """
    E BX PX PA LA | power:POWER mono:MONOCHR blue_only:BLUEONLY marker:MARKER
    E BX PX PA LA | native_scan:NATIVESCAN time_code:TIMECODE
    E BX PX PA    | flicker_free:FLICKERFREE
    E BX PX       | manual_phase:MANPHASE manual_chroma:MANCHR manual_brightness:MANBRT
    E BX PX       | manual_contrast:MANCONT red_cutoff:RCUTOFF green_cutoff:GCUTOFF
    E BX PX       | blue_cutoff:BCUTOFF aperture_correction:APERTURE character_mute:CHARMUTE
    E BX PX       | aspect_marker:MARKERASPECT aspect_marker_line:MARKERASPLINE
    E BX PX       | blanking_half:MARKERBLKHALF blanking_black:MARKERBLKBLACK
    E BX PX       | area_marker_1:MARKERAREA1 area_marker_2:MARKERAREA2 center_marker:MARKERCENTER
    E BX          | interlace:PPINTLC
    E PA LA       | chroma_up:CHROMAUP audio_level_meter:ALM side_by_side:SIDEBYSIDE
    E PA LA       | wipe:WIPE blend:BLEND
    PA LA         | flip_h:HFLIP
    E             | h_delay:HDELAY v_delay:VDELAY butterfly:BUTTERFLY pixel_zoom:PIXELZOOM
    E             | color_adjust:COLADJ status_display:STATUSDISP
"""
CHOICES = """
    E PA LA | aspect  | STATset ASPECT   | 4_3:4BY3 16_9:16BY9
    E       | scan    | STATset SCANMODE | under:UNDER over:OVER over_mat:OVERMAT
    E       | channel | INFObutton       | 1:1 2:2 3:3 4:4 5:5 6:6 7:7 8:8 9:9
    BX PX   | input   | INFObutton       | sdi_1_4k:1 sdi_1_2k:2 sdi_2_4k:3 sdi_2_2k:4 hdmi:5
    PA LA   | input   | INFObutton       | sdi_1:1 sdi_2:2 hdmi:3 composite:4
"""
KEYS = {"menu": "MENU", "menu_up": "MENUUP", "menu_down": "MENUDOWN", "menu_enter": "MENUENT"}
KEYS |= {f"keypad_{key.lower()}": key for key in (*"0123456789", "ENTER", "DELETE")}


def message(text):
    return h(H1) + len(text).to_bytes(2) + text.encode()


def answer(text, flag="01"):
    return h(f"03 0B 53 4F 4E 59 00 00 {flag} B0 00") + len(text).to_bytes(2) + text


@pytest.mark.parametrize("model", SERIES)
async def test_every_command(rig, model):
    emulator, monitor = await rig(model, "sdcp")
    commands = [(key, f"INFObutton {word}") for key, word in KEYS.items()]
    for owners, pairs in rows(SWITCHES):
        for key, word in (
            pair.split(":") for pair in pairs.split() if SERIES[model] in owners.split()
        ):
            commands += listed(key, f"STATset {word} {{}}", "off:OFF on:ON")
    for owners, key, start, options in rows(CHOICES):
        commands += listed(key, f"{start} {{}}", options) if SERIES[model] in owners.split() else []
    if SERIES[model] == "E":
        commands += [
            ("show_address", "STATset SHOWADDR SINGLE"),
            ("show_group_address", "STATset SHOWADDR GROUP"),
        ]
    for command, text in commands:
        key = await perform(monitor, command)
        assert emulator.cable.requests[-1] == message(text), command
        assert emulator.device.obeyed[-1][0] == key or key.startswith("keypad")
    assert not unlisted(model, True, commands)
    assert (
        h(f"{H1} 00 10 53 54 41 54 73 65 74 20 50 4F 57 45 52 20 4F 4E") in emulator.cable.requests
    )
    assert not any(f.readable for f in monitor.features.values() if f.writable)
    assert not emulator.device.violations


async def test_answers_are_text_and_hours_are_plain_digits(rig):
    emulator, monitor = await rig("pvm_a250", "sdcp")
    replies = {
        "VERSION": answer(b"STATret VERSION V2.0 beta\0"),
        "OPTIME": answer(b"STATret OPTIME 0420"),
        "DEVTIME": answer(b"STATret DEVTIME 12h"),
        "SIGFORMAT": answer(b"\x01\x01", flag="00"),
    }
    Script(emulator, {message(f"STATget {name}"): reply for name, reply in replies.items()})
    await monitor.refresh()
    assert h(f"{H1} 00 0D 53 54 41 54 67 65 74 20 4D 4F 44 45 4C") in emulator.cable.requests
    found = [
        monitor.state.get(k)
        for k in ("firmware", "operating_hours", "panel_hours", "signal_format")
    ]
    assert found == ["V2.0 beta", 420, None, None]


async def test_an_inputs_key_is_pressed_once(rig):
    emulator, monitor = await rig("lmd_a220", "sdcp")
    emulator.cable.faults.append(Fault(on=b"INFObutton", lose_reply=True))
    with pytest.raises(NoAnswerError):
        await monitor.set("input", "hdmi")
    assert emulator.cable.requests.count(message("INFObutton 3")) == 1


async def test_one_that_is_silent_in_standby_is_woken_and_waited_for(rig):
    emulator, monitor = await rig("bvm_x300", "sdcp")
    for _ in range(2):
        await monitor.set("power", False)
        await monitor.poll([])
    await monitor.apply({"power": True, "input": "hdmi", "mono": True})
    assert [emulator.device.values[key] for key in ("power", "input", "mono")] == [
        True,
        "hdmi",
        True,
    ]


async def test_unit_12_is_the_byte_0c(emulate):
    emulator = await emulate("pvm_a170", "sdcp")
    emulator.device.unit = 12
    async with promonitor.connect(f"{emulator.address}?unit=12", "pvm_a170") as monitor:
        await monitor.set("mono", True)
    assert emulator.cable.requests[-1][6:8] == h("00 0C")


async def test_the_name_that_it_gives_decides_and_else_the_user(emulate):
    emulator = await emulate("pvm_a170", "sdcp")
    with pytest.raises(WrongMonitorError, match="PVM-A170"):
        await promonitor.detect(emulator.address, "lmd_a240")
    emulator.device.answers_queries = False
    assert (await promonitor.detect(emulator.address, "lmd_a240")).models == (MODELS["lmd_a240"],)
    with pytest.raises(UnsupportedError, match="no serial control"):
        promonitor.Monitor("socket://127.0.0.1:9", "lmd_a240")
