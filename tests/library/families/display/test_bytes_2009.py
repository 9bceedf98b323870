"""What Sony's manual of 2009 changes and adds."""

from datetime import datetime

import pytest

from promonitor import (
    MODELS,
    InvalidValueError,
    MismatchError,
    NoAnswerError,
    RefusedError,
    UnsupportedError,
)
from promonitor.backup import Backup, restore
from promonitor.explain import explain_exchange
from tests.helpers import Script, h, in_standby, summed

from .. import perform, rows

L52, L65, FWD = "gxd_l52h1", "gxd_l65h1", "fwd_s42h1"
HEAD = "02 10 53 4F 4E 59 00 F1 00"

# What a model has of each: RW, R, W or nothing, on the L52, the L65 and both FWD.
ACCESS = """
    color_matrix_hd15_480p | RW | -  | -
    clock_weekday          | RW | R  | R
    option_board           | R  | -  | -
    priority_signal_hd15   | R  | RW | R
    temperature_3          | R  | R  | -
    background             | RW | -  | -
    screen_saver_time      | -  | RW | RW
    power_on_delay         | -  | RW | RW
    audio_delay            | -  | RW | RW
    player_ip_address      | -  | R  | R
    pap_batch              | RW | RW | RW
    power_on_batch         | -  | RW | RW
    hd15_out               | -  | RW | RW
    light_sensor           | -  | RW | -
    rgb_signal_dvi         | -  | RW | -
    warm_up_mode           | -  | RW | -
    warm_up_time           | -  | RW | -
    brightness_boost       | -  | RW | RW
    option_gamma           | RW | -  | -
    wall_batch             | -  | RW | RW
    lan_firmware           | -  | R  | R
    shutdown_log_reset     | W  | W  | W
    light_level            | -  | R  | -
    light_sensor_fault     | -  | R  | -
"""
CONTROLS = """
    screen_saver=standby                   | 00 40 02 03
    gamma=dicom                            | 10 0E 02 03
    priority_signal_option=ypbpr           | 00 77 03 01 02
    screen_saver_time=30_minutes           | 00 80 02 00
    screen_saver_time=23_hours             | 00 80 02 17
    power_on_delay=120                     | 00 81 02 78
    audio_delay=120                        | 00 82 02 18
    hd15_out=mute                          | 00 86 02 02
    light_sensor=on                        | 00 89 02 01
    rgb_signal_hdmi=pc                     | 00 8A 03 02 01
    warm_up_mode=on_all                    | 00 8B 02 02
    warm_up_time=12                        | 00 8C 02 0C
    picture_mode=vivid                     | 10 10 02 01
    brightness_boost=on                    | 10 11 02 00
    wall_batch=2x2,4,tiles,30,30,30,30     | 20 11 08 01 03 00 1E 1E 1E 1E
    pap_batch=p_and_p,dvi,video,left_main  | 00 84 05 01 20 30 00
"""
READINGS = [
    ("83 00 83 FF FF 04", "70 00 05 C0 A8 00 0A E7", "player_ip_address", "192.168.0.10"),
    ("83 00 83 FF FF 04", "8C 00 83 05 C0 A8 00 0A 86", "player_ip_address", "192.168.0.10"),
    ("83 00 62 FF FF E3", "8C 00 62 05 C0 A8 00 01 5C", "gateway", "192.168.0.1"),
    ("83 30 0F FF FF C0", "70 00 03 10 00 83", "lan_firmware", "1.000"),
    ("83 30 17 FF FF C8", "70 00 05 00 00 01 F4 6A", "light_level", 500),
    ("83 30 18 FF FF C9", "70 00 02 02 74", "light_sensor_fault", True),
    ("83 00 8A 02 FF 0E", "70 00 02 01 FF 72", "rgb_signal_hdmi", "pc"),
    ("83 00 8A 02 FF 0E", "70 00 02 00 72", "rgb_signal_hdmi", "video"),
    ("83 00 82 FF FF 03", "70 00 02 03 75", "audio_delay", 15),
    ("83 30 0E FF FF BF", "70 00 02 10 82", "inverter_alarm", True),
    ("83 30 0E FF FF BF", "70 00 02 00 72", "inverter_alarm", False),
    ("83 30 0E FF FF BF", "70 00 02 03 75", "inverter_alarm", True),
    ("83 00 30 FF FF B1", "70 00 02 03 75", "pap", "special_pinp"),
    ("83 00 7C FF FF FD", "70 00 03 00 01 74", "clock_date", None),
    ("83 30 0D FF FF BE", "70 00 02 01 73", "temperature_power_supply", None),
    ("83 30 30 FF FF E1", "70 00 0C 02 01 06 07 00 000000000000 8C", "input_5_type", "hdmi"),
    ("83 30 30 FF FF E1", "70 00 0C 06 07 00 00 00 000000000000 89", "input_5_type", "none"),
]


def wrapped(text):
    return h(HEAD) + bytes([len(h(text))]) + h(text)


def test_what_each_model_has():
    for key, *wanted in rows(ACCESS):
        for model, access in zip((L52, L65, FWD, "fwd_s47h1"), (*wanted, wanted[-1]), strict=True):
            feature = MODELS[model].serial.features.get(key)
            found = "R" * feature.readable + "W" * feature.writable if feature else "-"
            assert found == access, (model, key)
    for model in (L52, L65, FWD):
        features = MODELS[model].serial.features
        assert ("dicom" in features["gamma"].options) == (model != L52)
        assert ("limited" in features["control_mode"].options) == (model == L52)
        weak = {key for key, feature in features.items() if feature.evidence != "documented"}
        assert weak == {"option_gamma" if model == L52 else "brightness_boost"}


async def test_every_added_control(rig):
    emulator, monitor = await rig(L65)
    for command, packet in rows(CONTROLS):
        emulator.cable.log.clear()
        await perform(monitor, command)
        assert summed(f"8C {packet}") in emulator.cable.requests, command
    values = emulator.device.values
    assert (values["pap"], values["wall_position_2x2"]) == ("p_and_p", 4)
    assert not emulator.device.violations
    for key, value in (
        ("audio_delay", 7),
        ("pap_batch", "pinp,hdmi,dvi,left_main"),
        ("pap_batch", "pinp"),
    ):
        with pytest.raises(InvalidValueError):
            await monitor.set(key, value)


@pytest.mark.parametrize("transport", ["pty", "sdcp"])
async def test_every_added_reading(rig, caplog, transport):
    emulator, monitor = await rig(L65, transport)
    script, frame = Script(emulator, {}), wrapped if transport == "sdcp" else h
    for enquiry, answer, key, value in READINGS:
        script.replies = {frame(enquiry): frame(answer)}
        await monitor.refresh([key])
        assert monitor.state.get(key) == value, answer
    assert "WARNING" not in caplog.text
    meanings = explain_exchange(h(READINGS[1][0]), h(READINGS[1][1]), monitor.model)
    assert "player_ip_address = 192.168.0.10" in meanings


async def test_the_power_on_batch_works_only_in_standby(rig):
    emulator, monitor = await rig(FWD)
    with pytest.raises(RefusedError, match="only in standby"):
        await monitor.set("power_on_batch", "dvi,30")
    in_standby(emulator.device)
    await monitor.set("power_on_batch", "dvi,30")
    await monitor.set("contrast", 9)
    assert emulator.cable.requests.count(h("8C 00 85 03 20 1E 52")) == 1
    assert [emulator.device.values[key] for key in ("power", "volume", "contrast")] == [True, 30, 9]


async def test_a_known_power_on_delay_is_waited_out(rig):
    emulator, monitor = await rig(FWD)
    await monitor.set("power_on_delay", 90)
    in_standby(emulator.device)
    await monitor.apply({"power": True, "input": "video"})
    assert emulator.device.values["input"] == "video"


async def test_an_inferred_write_is_read_back(rig):
    emulator, monitor = await rig(L65)
    await monitor.set("picture_mode", "vivid")
    Script(emulator, {summed("83 10 11 FF FF"): summed("70 00 02 01")})
    with pytest.raises(MismatchError):
        await monitor.set("brightness_boost", True)


async def test_the_answer_and_not_the_version_says_what_the_firmware_has(rig):
    emulator, monitor = await rig(FWD)
    Script(emulator, {summed("83 30 03 FF FF"): summed("70 00 03 10 16")})
    await monitor.refresh(["firmware"])
    await monitor.set("picture_mute", True)
    emulator, monitor = await rig(FWD)
    Script(emulator, {summed("83 00 8D FF FF"): h("E0 00 E0")})
    with pytest.raises(UnsupportedError, match="firmware"):
        await monitor.set("picture_mute", True)
    assert not emulator.device.obeyed


async def test_what_is_read_only_is_never_written(rig):
    emulator, monitor = await rig(FWD)
    await monitor.set_clock(datetime(2026, 12, 23, 8, 0))
    assert emulator.device.values["clock_weekday"] == "wednesday"
    with pytest.raises(UnsupportedError, match="only be read"):
        await monitor.apply({"priority_signal_hd15": "rgb"})

    async def keep(_):
        pass

    settings = {"priority_signal_hd15": "rgb"}
    (result,) = await restore(
        monitor, Backup(model=MODELS[L65], connection="serial", settings=settings), keep
    )
    assert (result.outcome, result.reason) == ("skipped", "this monitor can only report it")
    assert not [each for each in emulator.cable.requests if each[:3] in (h("8C0023"), h("8C0077"))]


@pytest.mark.parametrize(
    ("code", "settings", "actions", "error"),
    [
        *[(code, 1, 1, RefusedError) for code in "0101 0104 0111 1001 1003 F110 F120".split()],
        *[(code, 2, 2, NoAnswerError) for code in "1011 1012 1013".split()],
        *[(code, 3, 1, NoAnswerError) for code in "2001 F001 F020 F030 F040 F0F0".split()],
    ],
)
async def test_which_sdcp_errors_are_tried_again(rig, code, settings, actions, error):
    emulator, monitor = await rig(L52, "sdcp")
    contrast, apa = wrapped("8C 10 00 02 09 A7"), wrapped("8C 20 06 02 FF B3")
    Script(emulator, dict.fromkeys((contrast, apa), wrapped(code)))
    for call in (monitor.set("contrast", 9), monitor.press("apa")):
        with pytest.raises(error, match=code):
            await call
    assert [emulator.cable.requests.count(each) for each in (contrast, apa)] == [settings, actions]
    assert (monitor.link.epoch > 3) == code.startswith("101")


@pytest.mark.parametrize("code", ["0101", "0180", "F110"])
async def test_an_sdcp_error_to_an_enquiry_leaves_one_value_unknown(rig, code):
    emulator, monitor = await rig(L52, "sdcp")
    Script(emulator, {wrapped("83 10 00 FF FF 91"): wrapped(code)})
    await monitor.poll(["contrast", "brightness"])
    assert (monitor.state.get("contrast"), monitor.state["brightness"]) == (None, 50)
