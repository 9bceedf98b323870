"""Literal bytes for each function of a BRAVIA, worked out from Sony's tables."""

import pytest

from promonitor import MODELS
from promonitor.explain import explain
from promonitor.link.framing import Decoder
from promonitor.protocols.sony8c.codec import ANSWERS, Answer, Status
from tests.helpers import h

SERIAL = [
    ("standby_enable", True, "8C 00 01 02 01 90"),
    ("standby_enable", False, "8C 00 01 02 00 8F"),
    ("input", "hdmi_5", "8C 00 02 03 04 05 9A"),
    ("input", "video_2", "8C 00 02 03 02 02 95"),
    ("input", "component_1", "8C 00 02 03 03 01 95"),
    ("input", "pc", "8C 00 02 03 05 01 97"),
    ("input", "shared", "8C 00 02 03 07 01 99"),
    ("volume", 30, "8C 00 05 03 01 1E B3"),
    ("mute", True, "8C 00 06 03 01 01 97"),
    ("sleep_timer", 60, "8C 00 0C 03 01 3C D8"),
    ("picture_mute", True, "8C 00 0D 03 01 00 9D"),
    ("show_status", None, "8C 00 0F 02 00 9D"),
    ("picture_mode", "sports", "8C 00 20 03 01 05 B5"),
    ("contrast", 40, "8C 00 23 03 01 28 DB"),
    ("brightness", 40, "8C 00 24 03 01 28 DC"),
    ("chroma", 40, "8C 00 25 03 01 28 DD"),
    ("sharpness", 40, "8C 00 28 03 01 28 E0"),
    ("phase", -5, "8C 00 26 04 01 00 05 BC"),
    ("phase", 5, "8C 00 26 04 01 01 05 BD"),
    ("cinema_drive", "auto", "8C 00 2A 02 01 B9"),
    ("sound_mode", "game", "8C 00 30 03 01 07 C7"),
    ("shift_h", 3, "8C 00 41 04 01 00 03 D5"),
    ("size_v", -3, "8C 00 42 04 01 01 03 D7"),
    ("shift_v", -1, "8C 00 43 04 01 01 01 D6"),
    ("aspect", "pc_normal", "8C 00 44 03 01 05 D9"),
    ("auto_wide", True, "8C 00 45 03 01 01 D6"),
    ("aspect_for_4_3", "normal", "8C 00 46 03 01 04 DA"),
    ("menu_up", None, "8C 00 67 03 01 74 6B"),
    ("key_return", None, "8C 00 67 03 97 23 B0"),
    ("keypad_1", None, "8C 00 67 03 01 00 F7"),
    ("keypad_0", None, "8C 00 67 03 01 09 00"),
]
SIMPLE_IP = [
    ("power", False, "*SCPOWR0000000000000000"),
    ("input", "hdmi_2", "*SCINPT0000000100000002"),
    ("input", "video_1", "*SCINPT0000000300000001"),
    ("input", "component_1", "*SCINPT0000000400000001"),
    ("input", "mirroring", "*SCINPT0000000500000001"),
    ("volume", 29, "*SCVOLU0000000000000029"),
    ("mute", True, "*SCAMUT0000000000000001"),
    ("picture_mute", True, "*SCPMUT0000000000000001"),
    ("scene_setting", "auto_24p_sync", "*SCSCENauto24pSync#####"),
    ("menu_enter", None, "*SCIRCC0000000000000013"),
    ("keypad_0", None, "*SCIRCC0000000000000027"),
    ("key_input", None, "*SCIRCC0000000000000101"),
]


@pytest.mark.parametrize(
    ("transport", "key", "value", "sent"),
    [("pty", k, v, h(sent)) for k, v, sent in SERIAL]
    + [("ssip", k, v, f"{sent}\n".encode()) for k, v, sent in SIMPLE_IP],
)
async def test_a_control(rig, transport, key, value, sent):
    emulator, monitor = await rig("bravia_pro", transport)
    await (monitor.press(key) if value is None else monitor.set(key, value))
    assert emulator.cable.requests.count(sent) == 1
    assert list(emulator.device.obeyed) == [(key, True if value is None else value)]
    assert not emulator.device.violations
    assert any(key in part.meaning for part in explain(sent, MODELS["bravia_pro"])[0].parts)


async def test_the_three_real_exchanges(rig):
    _, monitor = await rig("bravia_pro", "pty")
    await monitor.refresh(["power", "input"])
    await monitor.set("input", "hdmi_1")
    traffic = b"".join(data for _, _, data in monitor.link.trace.traffic)
    assert h("83 00 00 FF FF 81  70 00 02 01 73") in traffic
    assert h("83 00 02 FF FF 83  70 00 03 04 01 78") in traffic
    assert h("8C 00 02 03 04 01 96  70 00 70") in traffic
    assert (monitor.state["power"], monitor.state["input"]) == (True, "hdmi_1")


async def test_the_enquiries(rig):
    emulator, monitor = await rig("bravia_pro", "pty")
    await monitor.refresh()
    for sent in (
        "05 FF FF 86",
        "06 FF FF 87",
        "6F FF FF F0",
        "6E FF FF EF",
        "6D FF FF EE",
        "6C FF FF ED",
    ):
        assert h(f"83 00 {sent}") in emulator.cable.requests
    assert (monitor.state["model_id"], monitor.state["model_name"]) == (0xBA, "KJ-43X8300D")
    emulator, monitor = await rig("bravia_pro", "ssip")
    await monitor.refresh()
    assert emulator.cable.requests[:2] == [
        b"*SEMADReth0############\n",
        b"*SEPOWR################\n",
    ]


async def test_power_comes_with_standby_enable(rig):
    emulator, monitor = await rig("bravia_pro", "pty")
    await monitor.set("power", False)
    await monitor.set("power", True)
    enable, off, on = h("8C 00 01 02 01 90"), h("8C 00 00 02 00 8E"), h("8C 00 00 02 01 8F")
    assert [each for each in emulator.cable.requests if each[0] == 0x8C] == [
        enable,
        off,
        on,
        enable,
    ]


def test_the_error_of_four_bytes_is_one_frame():
    frames = Decoder(ANSWERS).feed(h("70 04 01 75 70 00 70"))
    assert frames == [Answer(Status.PARSE_ERROR), Answer(Status.COMPLETED)]
