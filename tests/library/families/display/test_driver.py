import asyncio
from datetime import datetime

import pytest

import promonitor
from promonitor import RefusedError, StandbyError, UnsupportedError, WrongMonitorError
from tests.helpers import Script, h, in_standby, now, summed

every_transport = pytest.mark.parametrize("transport", ["pty", "tcp", "sdcp"])


@every_transport
async def test_only_controls_and_their_own_enquiry_wait(rig, transport):
    emulator, monitor = await rig("gxd_l52h1", transport)
    await monitor.set("contrast", 1)
    began = now()
    await monitor.refresh(["brightness", "phase"])
    assert now() - began < 0.4
    await monitor.refresh(["contrast"])
    await monitor.set("phase", 1)
    await monitor.set("chroma", 1)
    assert now() - began >= 0.99
    assert not emulator.device.violations


@every_transport
async def test_standby_is_asked_only_what_it_answers(rig, transport):
    emulator, monitor = await rig("gxd_l52h1", transport)
    await monitor.refresh(["power", "contrast"])
    in_standby(emulator.device)
    emulator.cable.log.clear()
    await monitor.poll(["input", "contrast", "volume"])
    assert len(emulator.cable.requests) == 2
    assert "contrast" not in monitor.state
    with pytest.raises(StandbyError):
        await monitor.set("contrast", 1)
    await monitor.set("volume", 1)
    assert list(emulator.device.obeyed) == [("volume", 1)]
    emulator.device.press("power", True)
    await asyncio.sleep(3)
    await monitor.set("contrast", 1)


async def test_a_standby_that_was_not_known_is_named(rig):
    emulator, monitor = await rig("gxd_l52h1")
    in_standby(emulator.device)
    with pytest.raises(StandbyError):
        await monitor.set("contrast", 1)
    emulator.device.press("power", True)
    await asyncio.sleep(3)
    await monitor.refresh(["contrast"])
    assert monitor.state["contrast"] == 50


@every_transport
async def test_a_slow_power_on_is_one_change_and_commands_wait_for_it(rig, transport):
    emulator, monitor = await rig("gxd_l52h1", transport)
    in_standby(emulator.device)
    emulator.device.warm_up = 3
    emulator.take_time(0.05)
    await monitor.refresh(["power"])
    seen = []
    monitor.state.subscribe(
        lambda keys: "power" in keys and seen.append(monitor.state.get("power"))
    )

    async def keep_polling():
        for _ in range(12):
            await monitor.poll(["input"])
            await asyncio.sleep(0.3)

    await asyncio.gather(keep_polling(), monitor.set("power", True), monitor.set("input", "hdmi"))
    assert seen == [True]
    assert monitor.state["input"] == "hdmi"
    in_standby(emulator.device)
    await monitor.poll([])
    assert seen == [True, False]
    await asyncio.gather(monitor.set("power", True), monitor.press("apa"))
    assert emulator.device.obeyed[-1] == ("apa", True)


@every_transport
async def test_silence_after_power_off_is_expected(rig, transport):
    emulator, monitor = await rig("gxd_l52h1", transport)
    emulator.device.cool_down = 25
    await monitor.set("power", False)
    for _ in range(3):
        await monitor.poll(["volume"])
        await asyncio.sleep(4)
        assert monitor.state["power"] is False
    await monitor.set("power", True)
    assert emulator.device.values["power"] is True


async def test_refusals_say_why(rig):
    emulator, monitor = await rig("gxd_l52h1")
    await monitor.apply({"max_volume": 50, "sound_mode": "standard"})
    with pytest.raises(RefusedError, match="over its limit"):
        await monitor.set("volume", 51)
    with pytest.raises(RefusedError, match="present input, signal or mode"):
        await monitor.set("treble", 1)
    emulator.device.refuses.add("input_skip_dvi")
    with pytest.raises(RefusedError):
        await monitor.set("input_skip_dvi", True)


async def test_a_flag_keeps_its_neighbours(rig):
    emulator, monitor = await rig("gxd_l52h1")
    await monitor.refresh(["on_timer_monday_enabled"])
    emulator.device.press("on_timer_friday_enabled", True)
    await monitor.apply({"on_timer_monday_enabled": True, "on_timer_sunday_enabled": True})
    assert [each for each in emulator.cable.requests if each[0] == 0x8C] == [
        summed("8C 00 47 02 23")
    ]


async def test_the_clock(rig):
    emulator, monitor = await rig("gxd_l52h1")
    await monitor.set_clock(datetime(2026, 12, 20, 7, 5))
    assert dict(emulator.device.obeyed) == {
        "clock_year": 2026,
        "clock_date": "12-20",
        "clock_weekday": "sunday",
        "clock_time": "07:05",
    }


async def test_a_factory_reset_enters_and_leaves_service_mode(rig):
    emulator, monitor = await rig("gxd_l52h1")
    await monitor.set("contrast", 1)
    await monitor.press("factory_reset")
    assert list(emulator.device.obeyed)[1:] == [
        ("service_mode", True),
        ("factory_reset", True),
        ("service_mode", False),
    ]
    assert "contrast" not in monitor.state


async def test_picture_mute_needs_its_firmware(rig):
    emulator, monitor = await rig("gxd_l52h1")
    emulator.device.values["firmware"] = "1.150"
    with pytest.raises(UnsupportedError, match=r"firmware 1\.16"):
        await monitor.set("picture_mute", True)
    await monitor.refresh()
    assert [each for each in emulator.cable.requests if each[1:3] == h("00 8D")] == [
        summed("83 00 8D FF FF")
    ]


@pytest.mark.parametrize("answer", ["70 00 02 11", "70 03", "E0 00"])
async def test_a_television_gets_no_control(rig, answer):
    emulator, monitor = await rig("gxd_l52h1")
    Script(emulator, {h("83 30 00 FF FF B1"): summed(answer)})
    with pytest.raises(WrongMonitorError, match="no GXD-L52H1"):
        await monitor.set("input", "hdmi")
    assert not emulator.device.obeyed


@pytest.mark.parametrize("flag", ["00", "01"])
async def test_over_ethernet_the_payload_decides(rig, flag):
    emulator, monitor = await rig("gxd_l52h1", "sdcp")
    request = h("02 10 534F4E59 00 F100 06 83 10 00 FF FF 91")
    script = Script(emulator, {request: h(f"02 10 534F4E59 {flag} F100 05 70 00 02 07 79")})
    await monitor.refresh(["contrast"])
    assert monitor.state["contrast"] == 7
    script.replies[request] = h(f"02 10 534F4E59 {flag} F100 02 02 01")
    with pytest.raises(promonitor.AccessError, match="wrong community"):
        await monitor.refresh(["contrast"])


@pytest.mark.parametrize(
    ("key", "enquiry", "answer"),
    [("clock_date", "00 7C", "03 0D 01"), ("firmware", "30 03", "03 1A 00")],
)
async def test_impossible_numbers_are_unknown(rig, key, enquiry, answer):
    emulator, monitor = await rig("gxd_l52h1")
    Script(emulator, {summed(f"83 {enquiry} FF FF"): summed(f"70 00 {answer}")})
    await monitor.refresh([key])
    assert monitor.unknown_codes == {key}
    assert key not in monitor.state
