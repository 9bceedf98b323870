"""By default, an emulated monitor takes its time and acts by itself."""

import asyncio

import pytest

import promonitor
from promonitor_emulator import PanelLockedError
from tests.helpers import h, now, summed

V2 = "02 10 53 4F 4E 59 00 F1 00"
V2_OK = "02 10 53 4F 4E 59 01 F1 00"
CANCELLED = h(f"{V2_OK} 03 70 03 73")


def wrapped(packet):
    return h(V2) + bytes([len(summed(packet))]) + summed(packet)


async def dial(emulator, stack):
    reader, writer = await asyncio.open_connection(emulator.port.host, emulator.port.port)
    stack.callback(writer.close)

    async def say(data):
        writer.write(data)
        return await reader.read(99)

    return say


@pytest.mark.parametrize(("scale", "seconds"), [(1, 2.5), (0.1, 0.25), (0, 0)])
async def test_a_display_answers_when_the_work_is_done(emulate, stack, scale, seconds):
    say = await dial(await emulate("gxd_l52h1", "sdcp", time_scale=scale), stack)
    began = now()
    assert await say(wrapped("8C 00 01 02 44")) == h(f"{V2_OK} 03 70 00 70")
    assert now() - began == pytest.approx(seconds, abs=0.01)


async def test_a_second_controller_is_cancelled_at_once(emulate, stack):
    emulator = await emulate("gxd_l52h1", "sdcp")
    first, second = await dial(emulator, stack), await dial(emulator, stack)
    slow = asyncio.create_task(first(wrapped("8C 00 01 02 44")))
    await asyncio.sleep(1)
    assert await second(wrapped("83 00 00 FF FF")) == CANCELLED
    assert not slow.done()
    await slow


async def test_a_display_warms_up_and_cools_down(emulate, stack):
    emulator = await emulate("gxd_l52h1", "sdcp")
    emulator.port.idle_seconds = None
    say = await dial(emulator, stack)
    emulator.device.remote("power", False)
    with pytest.raises(TimeoutError):
        await asyncio.wait_for(say(wrapped("83 00 00 FF FF")), 26)
    emulator.device.remote("power", True)
    await asyncio.sleep(6)
    assert await say(wrapped("83 00 01 FF FF")) == CANCELLED
    await asyncio.sleep(1)
    assert await say(wrapped("83 00 01 FF FF")) == h(f"{V2_OK} 05 70 00 02 20 92")


async def test_the_remote_and_the_panel_are_locked_apart(emulate):
    display = (await emulate("gxd_l52h1")).device
    display.values["control_mode"] = "main"
    display.press("volume", 3)
    with pytest.raises(PanelLockedError):
        display.remote("volume", 4)


async def test_timers_go_by_the_clock(rig):
    emulator, monitor = await rig("gxd_l52h1")
    clock = {"clock_year": 2026, "clock_date": "12-31", "clock_weekday": "thursday"}
    timers = {"off_timer_every_day": "23:59", "on_timer_friday": "00:01"}
    await monitor.apply(timers | {f"{key}_enabled": True for key in timers})
    await monitor.apply(clock | {"clock_time": "23:58"})
    seen = []
    for _ in range(3):
        await asyncio.sleep(61)
        seen.append(emulator.device.values["power"])
    assert seen == [False, False, True]
    assert (emulator.device.values["clock_year"], emulator.device.values["clock_date"]) == (
        2027,
        "01-01",
    )


async def test_a_busy_panel_queues_a_few_commands_and_drops_the_rest(emulate, stack):
    emulator = await emulate("pvm_2551md", "sdcp")
    say = await dial(emulator, stack)
    texts = ["REMOTE ON", "APA ON", *(f"CONTRAST {n}" for n in range(1, 7))]
    began = now()
    for text in [*(f"STATset {each}" for each in texts), "STATget MODEL"]:
        assert now() - began < 0.1
        await say(h("03 0B 534F4E59 00 00 00 B000 00") + bytes([len(text)]) + text.encode())
    assert now() - began == pytest.approx(12, abs=0.1)
    assert emulator.device.values["contrast"] == 4


async def test_a_jvc_refuses_while_it_starts(rig):
    emulator, monitor = await rig("jvc_dt_v")
    await monitor.refresh()
    emulator.device.press("power", False)
    emulator.device.press("power", True)
    with pytest.raises(promonitor.RefusedError):
        await monitor.press("menu")
    await asyncio.sleep(6)
    await monitor.press("menu")
