"""Order, cancelling and deadlines in a monitor's one queue."""

import asyncio

import pytest

from promonitor import BusyError, LinkError, MonitorError
from promonitor.backup import take_backup
from promonitor_emulator import Fault
from tests.helpers import every_line, in_standby, inputs, now, one_off, times_obeyed, until


def start(work):
    return asyncio.ensure_future(work)


@pytest.mark.parametrize("transport", ["pty", "sdcp"])
@pytest.mark.parametrize("command", [{"picture_reset": None}, {"input": "hdmi"}, {"contrast": 9}])
async def test_what_is_cancelled_during_a_warm_up_is_never_carried_out(rig, transport, command):
    emulator, monitor = await rig("gxd_l52h1", transport)
    in_standby(emulator.device)
    await monitor.set("power", True)
    ((key, value),) = command.items()
    waiting = start(monitor.set(key, value) if value else monitor.press(key))
    await asyncio.sleep(2)
    waiting.cancel()
    await asyncio.sleep(30)
    assert list(emulator.device.obeyed) == [("power", True)]


@pytest.mark.parametrize(
    ("model", "transport", "key"),
    [
        ("jvc_dt_v", "pty", "menu"),
        ("pvm_a170", "sdcp", "menu"),
        ("bvm_a", "sdcp", "degauss"),
    ],
)
async def test_so_it_is_where_nothing_tells_the_end_of_a_warm_up(rig, model, transport, key):
    emulator, monitor = await rig(model, transport)
    await monitor.set("power", False)
    await monitor.set("power", True)
    waiting = start(monitor.press(key))
    await asyncio.sleep(1)
    waiting.cancel()
    await asyncio.sleep(30)
    assert emulator.device.obeyed[-1] == ("power", True)


async def test_a_cancel_ends_an_apply_between_its_frames_and_the_state_is_right(rig):
    emulator, monitor = await rig("gxd_l52h1")
    applying = start(monitor.apply({"input": "hdmi", "contrast": 9}))
    await until(lambda: emulator.device.obeyed)
    applying.cancel()
    await asyncio.sleep(10)
    assert (list(emulator.device.obeyed), monitor.state["input"]) == ([("input", "hdmi")], "hdmi")


async def test_a_cancelled_slider_value_gives_way_to_the_one_before(rig):
    emulator, monitor = await rig("gxd_l52h1")
    in_standby(emulator.device)
    await monitor.set("power", True)
    first, last = start(monitor.set("contrast", 10)), start(monitor.set("contrast", 20))
    steps = [start(monitor.step("volume", 1)) for _ in range(3)]
    await asyncio.sleep(2)
    last.cancel()
    steps.pop().cancel()
    await asyncio.gather(first, *steps)
    assert list(emulator.device.obeyed)[1:] == [("contrast", 10), ("volume", 22)]


async def test_a_cancelled_reset_still_leaves_service_mode(rig):
    emulator, monitor = await rig("gxd_l52h1")
    reset = start(monitor.press("factory_reset"))
    await until(lambda: emulator.device.obeyed)
    reset.cancel()
    await asyncio.sleep(20)
    assert list(emulator.device.obeyed) == [("service_mode", True), ("service_mode", False)]


@every_line
async def test_the_deadline_counts_from_the_call(rig, model, transport):
    emulator, monitor = await rig(model, transport)
    await monitor.refresh([])
    key, patience = one_off(monitor)[0], monitor.machine.waits.patience
    emulator.cable.pulled = True
    began = now()
    calls = [start(monitor.press(key)) for _ in range(20)]
    results = await asyncio.gather(*calls, return_exceptions=True)
    assert all(isinstance(each, MonitorError) for each in results)
    assert now() - began < patience + 7  # the exchange that is out may end
    emulator.cable.pulled = False
    await asyncio.sleep(60)
    assert not times_obeyed(emulator.device, key)


async def test_a_closed_monitor_fails_what_is_out_what_waits_and_what_follows(rig):
    emulator, monitor = await rig("pvm_2551md", "sdcp")
    await monitor.set("tally", False)
    emulator.take_time(0.5)
    calls = [start(monitor.set("tally", True)), start(monitor.set("contrast", 1))]
    await asyncio.sleep(0.1)
    await monitor.close()
    calls += [monitor.set("contrast", 2), monitor.set("tally", False), take_backup(monitor)]
    async with asyncio.timeout(5):
        results = await asyncio.gather(*calls, return_exceptions=True)
    assert [type(each) for each in results] == [LinkError] * 5


@pytest.mark.parametrize("transport", ["sdcp", "pty"])
async def test_a_tally_takes_its_turn(rig, transport):
    emulator, monitor = await rig("pvm_2551md", transport)
    await monitor.set("tally", False)
    emulator.take_time(0.1)
    emulator.cable.faults.append(Fault(lose_request=True))
    emulator.device.obeyed.clear()
    await asyncio.gather(
        monitor.apply({"input": "dvi", "mono": True, "tally": False}), monitor.set("tally", True)
    )
    assert emulator.device.obeyed[-1] == ("tally", True)
    assert ("tally", False) in emulator.device.obeyed


@every_line
async def test_nothing_comes_between_the_commands_of_a_hold(rig, model, transport):
    emulator, monitor = await rig(model, transport)
    first, second, third = inputs(monitor)[:3]
    async with monitor.hold("a test"):
        other = start(monitor.set("input", third))
        await monitor.set("input", second)
        await asyncio.sleep(1)
        await monitor.set("input", first)
    await other
    assert [v for k, v in emulator.device.obeyed if k == "input"] == [second, first, third]


async def test_a_long_hold_refuses_others_with_its_purpose(rig):
    emulator, monitor = await rig("pvm_2551md", "sdcp")
    async with monitor.hold("a backup"):
        with pytest.raises(BusyError, match=r"take tally within 30 s, .* busy with a backup"):
            await start(monitor.set("tally", True))
    await asyncio.sleep(5)
    assert not emulator.device.obeyed


async def test_a_hold_that_is_cancelled_while_it_waits_blocks_nothing(rig):
    emulator, monitor = await rig("gxd_l52h1")
    slow, backup = start(monitor.set("input", "hdmi")), start(take_backup(monitor))
    await asyncio.sleep(1)
    backup.cancel()
    await asyncio.gather(slow, monitor.set("contrast", 9))
    assert emulator.device.values["contrast"] == 9


@pytest.mark.parametrize("transport", ["pty", "sdcp"])
async def test_a_tally_passes_no_command_that_waits(rig, transport):
    emulator, monitor = await rig("pvm_2551md", transport)
    await monitor.set("tally", False)
    emulator.device.obeyed.clear()
    asked = [("contrast", 1), ("brightness", 2), ("tally", True), ("chroma", 3), ("tally", False)]
    await asyncio.gather(*(monitor.set(*each) for each in asked))
    assert list(emulator.device.obeyed) == asked
