"""Monitors that take time and act by themselves, on every family and transport."""

import asyncio
import socket
import sys

import pytest

import promonitor
from promonitor import Activity, BusyError, NoAnswerError, RefusedError, StandbyError
from promonitor_emulator import Fault
from tests.helpers import (
    Script,
    every_line,
    free_port,
    h,
    in_standby,
    now,
    one_off,
    summed,
    times_obeyed,
    until,
)

every_transport = pytest.mark.parametrize("transport", ["pty", "tcp", "sdcp"])
POWER_ON = h("8C 00 00 02 01 8F")


def sent(emulator, part):
    return sum(part in request for request in emulator.cable.requests)


def follow(monitor):
    seen = []
    monitor.machine.subscribe(lambda _, new: seen.append(new))
    return seen


@pytest.mark.parametrize(
    ("model", "transport", "key", "value", "seconds", "part"),
    [
        *(
            ("gxd_l52h1", transport, *case)
            for transport in ("pty", "tcp", "sdcp")
            for case in (
                ("input", "hdmi", 2.5, "8C 00 01 02 44"),
                ("power", False, 4, "8C 00 00 02 00"),
                ("apa", None, 5, "8C 20 06"),
                ("contrast", 7, 3, "8C 10 00 02 07"),
                ("all_reset", None, 20, "8C 50 04"),
            )
        ),
        ("pvm_2551md", "pty", "auto_chroma_adjust", None, 5, "41 2C 03"),
        ("lmd_2450md", "tcp", "memory", "3", 2, "41 25 43"),
        ("lmd_2450md", "pty", "memory_save", 3, 5, "41 25 83"),
        ("pvm_2551md", "pty", "input", "dvi", 2.5, "41 21 80 80"),
        ("pvm_20l2md", "pty", "degauss", None, 5, "41 29 31"),
        ("pvm_20l2md", "tcp", "auto_chroma_adjust", None, 12, "41 2C 03"),
        ("jvc_dt_v", "pty", "aspect", "4_3", 2, "41 53 50"),
    ],
)
async def test_slow_work_succeeds_and_is_sent_once(
    rig, model, transport, key, value, seconds, part
):
    emulator, monitor = await rig(model, transport)
    emulator.device.work[key] = seconds
    command = monitor.press(key) if value is None else monitor.set(key, value)
    await asyncio.gather(command, monitor.poll(["input"]))
    assert (sent(emulator, h(part)), times_obeyed(emulator.device, key)) == (1, 1)
    assert emulator.cable.collisions == 0


@every_transport
async def test_the_activities_of_a_day(rig, transport):
    emulator, monitor = await rig("gxd_l52h1", transport)
    seen = follow(monitor)

    async def poll_for(seconds):
        for _ in range(seconds):
            await monitor.poll(["input"])
            await asyncio.sleep(1)

    await poll_for(1)
    emulator.device.remote("apa", True)
    await poll_for(7)
    await monitor.set("power", False)
    await poll_for(15)
    await monitor.set("power", True)
    await poll_for(9)
    emulator.cable.pulled = True
    with pytest.raises(NoAnswerError):
        await poll_for(20)
    assert seen == ["ready", "busy", "ready", "stopping", "standby", "starting", "ready", "silent"]


@pytest.mark.parametrize(
    ("model", "transport"), [("gxd_l52h1", "pty"), ("gxd_l52h1", "sdcp"), ("jvc_dt_v", "tcp")]
)
@pytest.mark.parametrize("polled", [False, True])
async def test_a_command_waits_for_a_start_that_the_remote_caused(rig, model, transport, polled):
    emulator, monitor = await rig(model, transport)
    await monitor.refresh(["power"])
    in_standby(emulator.device)
    if polled:
        await monitor.poll([])
    emulator.device.warm_up = 9
    emulator.device.remote("power", True)
    await asyncio.sleep(3)
    await monitor.set("input", "dvi")
    assert list(emulator.device.obeyed) == [("input", "dvi")]


@pytest.mark.parametrize(
    ("model", "transport"), [("gxd_l52h1", "tcp"), ("gxd_l52h1", "sdcp"), ("jvc_dt_v", "pty")]
)
async def test_a_one_off_after_power_on_waits_and_is_sent_once(rig, model, transport):
    emulator, monitor = await rig(model, transport)
    await monitor.set("power", True)
    in_standby(emulator.device)  # which the library does not learn
    key, part = one_off(monitor)
    await asyncio.gather(monitor.set("power", True), monitor.press(key))
    assert (sent(emulator, part), times_obeyed(emulator.device, key)) == (1, 1)


@pytest.mark.parametrize("transport", ["pty", "sdcp"])
async def test_a_panel_adjusting_by_its_own_key_is_waited_for(rig, transport):
    emulator, monitor = await rig("pvm_2551md", transport)
    await monitor.set("tally", True)
    emulator.device.press("apa", True)
    key, part = one_off(monitor)
    await asyncio.gather(
        monitor.press(key),
        *(monitor.set("gamma", each) for each in ("2_0", "2_4", "2_6", "1_8", "dicom")),
    )
    assert sent(emulator, part) == 1
    await until(lambda: emulator.device.values["gamma"] == "dicom")
    assert not emulator.device.violations


@every_transport
async def test_the_wait_has_a_bound_and_says_what_the_monitor_was_doing(rig, transport):
    emulator, monitor = await rig("gxd_l52h1", transport)
    in_standby(emulator.device)
    emulator.device.warm_up = 1000
    await monitor.set("power", True)
    began = now()
    outcomes = await asyncio.gather(
        monitor.set("input", "hdmi"), monitor.press("apa"), return_exceptions=True
    )
    assert [str(each) for each in outcomes] == [
        f"it did not take {key} within 40 s, as it was still starting up"
        for key in ("input", "apa")
    ]
    assert 40 <= now() - began < 45
    await monitor.poll(["input"])
    await monitor.set("power", False)


@every_transport
@pytest.mark.parametrize("turned_off_by", ["us", "remote", "nobody that we saw"])
@pytest.mark.parametrize("acknowledges", [True, False])
async def test_a_display_that_sleeps_is_woken(rig, transport, turned_off_by, acknowledges):
    emulator, monitor = await rig("gxd_l52h1", transport)
    emulator.device.values["standby_power"] = "low"
    if turned_off_by == "us":
        await monitor.set("power", False)
    else:
        if turned_off_by == "remote":
            await monitor.poll([])
        emulator.device.remote("power", False)
    await asyncio.sleep(45)
    if turned_off_by == "us":
        await monitor.poll(["input"])
        await monitor.set("power", False)
        with pytest.raises(StandbyError):
            await monitor.set("input", "hdmi")
    emulator.cable.faults.append(Fault(on=POWER_ON, lose_reply=not acknowledges))
    await monitor.apply({"power": True, "input": "hdmi"})
    assert (emulator.device.values["power"], emulator.device.values["input"]) == (True, "hdmi")


@every_transport
async def test_power_on_waits_out_a_cooling_down_that_the_remote_caused(rig, transport):
    emulator, monitor = await rig("gxd_l52h1", transport)
    await monitor.poll([])
    emulator.device.remote("power", False)
    await asyncio.sleep(2)
    await monitor.set("power", True)
    assert emulator.device.values["power"] is True


async def test_a_dead_display_is_not_taken_for_woken(rig):
    emulator, monitor = await rig("gxd_l52h1")
    await monitor.set("power", False)
    emulator.cable.pulled = True
    await asyncio.sleep(60)
    with pytest.raises(NoAnswerError):
        await monitor.set("power", True)
    assert (monitor.state["power"], monitor.activity) == (False, Activity.SILENT)


async def test_a_stranger_that_has_fallen_asleep_is_not_woken(emulate):
    emulator = await emulate("gxd_l52h1", "tcp", serial_number=2)
    async with promonitor.connect(emulator.address, "gxd_l52h1", serial_number="1") as monitor:
        with pytest.raises(promonitor.WrongMonitorError):
            await monitor.poll([])
        emulator.device.remote("power", False)
        with pytest.raises(promonitor.WrongMonitorError):
            await monitor.set("power", True)
    assert not sent(emulator, POWER_ON)


@pytest.mark.parametrize(
    ("model", "refusal"), [("jvc_dt_v", "NG"), ("jvc_dt_v", None), ("gxd_l52h1", None)]
)
async def test_turning_off_what_is_off_is_no_error(rig, model, refusal):
    emulator, monitor = await rig(model)
    in_standby(emulator.device)
    emulator.device.refusal = refusal
    if model == "gxd_l52h1":
        Script(emulator, {h("8C 00 00 02 00 8E"): h("70 03 73")})
    await monitor.set("power", False)
    assert monitor.state["power"] is False


async def test_a_jvc_that_is_starting_is_still_turned_off(rig):
    emulator, monitor = await rig("jvc_dt_v")
    in_standby(emulator.device)
    await monitor.set("power", True)
    await monitor.set("power", False)
    assert emulator.device.values["power"] is False


@pytest.mark.parametrize("started_by", ["us", "panel"])
@pytest.mark.parametrize("answers_queries", [False, True])
async def test_tally_does_not_wait_for_a_query_that_is_held_back(rig, started_by, answers_queries):
    emulator, monitor = await rig("pvm_2551md", "sdcp")
    emulator.device.answers_queries = answers_queries
    await monitor.set("tally", False)
    await monitor.press("apa") if started_by == "us" else emulator.device.press("apa", True)
    others = [asyncio.create_task(monitor.poll([])), asyncio.create_task(monitor.press("menu"))]
    await asyncio.sleep(0.05)
    for text, value in ((b"TALLYGREEN ON", True), (b"TALLYGREEN OFF", False)):
        emulator.cable.log.clear()
        began = now()
        await monitor.set("tally", value)
        assert now() - began < 0.5
        assert (sent(emulator, text), monitor.activity) == (1, Activity.BUSY)
        await asyncio.sleep(4)
    await asyncio.gather(*others)
    obeyed = [each for each in emulator.device.obeyed if each[0] != "remote_control"]
    assert obeyed[-3:] == [("tally", True), ("tally", False), ("menu", True)]
    assert (emulator.cable.collisions, list(emulator.device.violations)) == (0, [])


async def test_a_tally_does_not_pass_an_earlier_one(rig):
    emulator, monitor = await rig("pvm_2551md", "sdcp")
    await monitor.press("apa")
    await asyncio.gather(
        monitor.press("menu"),
        monitor.apply({"mono": True, "tally": True}),
        monitor.set("tally", False),
    )
    assert emulator.device.values["tally"] is False


async def test_a_group_waits_for_an_adjustment(emulate, stack):
    ports = {"sdcp_port": free_port(socket.SOCK_DGRAM), "sdap_port": free_port(socket.SOCK_DGRAM)}
    member = await emulate("pvm_2551md", "sdcp")
    await member.join_network(**ports)
    address = f"sdcp://127.255.255.255:{ports['sdcp_port']}?group=1"
    group = await stack.enter_async_context(promonitor.connect(address, "pvm_2551md"))
    await group.press("auto_chroma_adjust")
    await group.apply({"contrast": 1, "chroma": 2, "phase": 3, "brightness": 4, "mono": True})
    await asyncio.sleep(0.1)
    (adjusted_at, word), (next_at, _) = list(member.cable.responder.broadcasts)[1:3]
    assert (word, next_at - adjusted_at >= 12) == ("STATset AUTOADJ", True)
    assert len(member.device.obeyed) == 7


class CancelsOnce(Script):
    """Another controller gets in just before each of our requests."""

    def answer(self, request):
        self.replies[request] = not self.replies.get(request)
        if self.replies[request]:
            return [h("02 10 53 4F 4E 59 00 F1 00 03 70 03 73")]
        return self._inner.answer(request)


async def test_a_display_that_cancels_each_request_once(emulate):
    emulator = await emulate("gxd_l52h1", "sdcp", serial_number=5)
    CancelsOnce(emulator, {})
    assert (await promonitor.detect(emulator.address)).serial_number == "5"
    async with promonitor.connect(emulator.address, "gxd_l52h1", serial_number="6") as monitor:
        with pytest.raises(promonitor.WrongMonitorError, match="serial number"):
            await monitor.set("input", "hdmi")
    async with promonitor.connect(emulator.address, "gxd_l52h1", serial_number="5") as monitor:
        await monitor.set("input", "hdmi")
        await monitor.press("apa")
        await monitor.refresh(["contrast"])
        assert monitor.state["contrast"] == 50
    assert list(emulator.device.obeyed) == [("input", "hdmi"), ("apa", True)]


@every_transport
async def test_a_display_that_is_busy_for_long_is_no_stranger(emulate, transport):
    emulator = await emulate("gxd_l52h1", transport, serial_number=5)
    emulator.device.occupy(10)
    async with promonitor.connect(emulator.address, "gxd_l52h1", serial_number="5") as monitor:
        await monitor.poll(["input"])
        assert monitor.activity is Activity.BUSY
        await asyncio.gather(monitor.set("power", True), monitor.set("contrast", 3))
    order = [
        request
        for request in emulator.cable.requests
        if h("83 30 01") in request or h("8C") in request[:11:10]
    ]
    assert h("83 30 01") in order[0]
    assert emulator.device.values["contrast"] == 3


async def test_detection_waits_for_another_controller_but_not_for_ever(emulate):
    emulator = await emulate("gxd_l52h1", "sdcp")
    emulator.device.occupy(5)
    assert await promonitor.detect(emulator.address, "gxd_l52h1")
    emulator.device.occupy(500)
    with pytest.raises(BusyError, match="another controller"):
        await promonitor.detect(emulator.address, "gxd_l52h1")


@pytest.mark.parametrize(
    ("model", "transport", "key", "code"),
    [
        ("gxd_l52h1", "pty", "volume", 0xFF),
        ("gxd_l52h1", "sdcp", "chroma", 51),
        ("gxd_l52h1", "tcp", "index_number", 0),
        ("pvm_20l2md", "pty", "sub_contrast", 101),
        ("pvm_2551md", "pty", "red_gain", 255),
    ],
)
async def test_a_value_outside_its_documented_range_is_unknown(rig, model, transport, key, code):
    emulator, monitor = await rig(model, transport)
    await monitor.refresh([key])
    emulator.device.odd_codes[key] = code
    await monitor.refresh([key])
    assert (key in monitor.state, monitor.unknown_codes) == (False, {key})


@every_transport
async def test_steps_add_up_from_what_the_monitor_has_and_stop_at_its_limit(rig, transport):
    emulator, monitor = await rig("gxd_l52h1", transport)
    await monitor.refresh(["volume"])
    emulator.device.remote("max_volume", "50")
    emulator.device.remote("volume", 41)
    await asyncio.gather(*(monitor.step("volume", amount) for amount in [2] * 10 + [-3]))
    assert emulator.device.values["volume"] == 47
    # From Python 3.12 the first step sets out before the others have come.
    assert times_obeyed(emulator.device, "volume") == (2 if sys.version_info >= (3, 12) else 1)


@every_line
async def test_changes_start_from_the_commands_before_them(rig, model, transport):
    emulator, monitor = await rig(model, transport)
    options = monitor.features["input"].options
    await asyncio.gather(
        monitor.set("input", options[0]),
        *(monitor.change("input", lambda now: options[options.index(now) + 1]) for _ in range(3)),
    )
    assert emulator.device.values["input"] == options[3]


async def test_what_is_not_known_or_no_level_is_not_stepped(rig):
    emulator, monitor = await rig("pvm_2551md", "sdcp")
    with pytest.raises(RefusedError, match="contrast is not known"):
        await monitor.step("contrast", 1)
    for call in (monitor.step("tally", 1), monitor.change("menu", bool)):
        with pytest.raises(promonitor.UnsupportedError):
            await call
    assert not emulator.device.obeyed


async def test_a_display_that_answers_but_cancels_controls_as_it_starts(rig):
    emulator, monitor = await rig("gxd_l52h1", time_scale=0)
    await monitor.set("power", True)
    script = Script(emulator, {summed("8C 00 01 02 44"): h("70 03 73")})
    asyncio.get_running_loop().call_later(9, script.replies.clear)
    await monitor.set("input", "hdmi")
    assert emulator.device.values["input"] == "hdmi"
