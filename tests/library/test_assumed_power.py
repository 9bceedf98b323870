"""Power that is only assumed, and lamps and status words that come oddly."""

import asyncio

import pytest

from promonitor import Activity, StandbyError
from promonitor.backup import Outcome, restore, take_backup
from promonitor.families.bvm_control_unit.codec import DATA, LAMPS
from tests.helpers import in_standby, now


async def keep(_):
    pass


@pytest.mark.parametrize(
    ("model", "transport", "source"),
    [
        ("pvm_a170", "sdcp", {"input": "hdmi"}),
        ("jvc_dt_v", "pty", {"input": "dvi"}),
        ("bvm_remote_1", "pty", {"channel": "3"}),
    ],
)
@pytest.mark.parametrize("answers_in_standby", [False, True])
async def test_assumed_power_never_skips_a_warm_up(
    rig, model, transport, source, answers_in_standby
):
    emulator, monitor = await rig(model, transport)
    device = emulator.device
    device.answers_in_standby, device.warm_up = answers_in_standby, 3
    await monitor.set("power", True)
    await asyncio.sleep(60)
    in_standby(device)
    await monitor.apply({"power": True, **source})
    await asyncio.sleep(1)
    assert source.items() <= device.values.items()


@pytest.mark.parametrize(("model", "transport"), [("pvm_a170", "sdcp"), ("jvc_dt_v", "pty")])
@pytest.mark.parametrize("after", [1, 60])
async def test_power_on_does_not_wait_behind_a_mistake(rig, model, transport, after):
    emulator, monitor = await rig(model, transport)
    await monitor.set("power", False)
    await asyncio.sleep(after)
    began = now()
    mistake, on = monitor.set("input", "sdi_2"), monitor.set("power", True)
    results = await asyncio.gather(mistake, on, return_exceptions=True)
    assert (type(results[0]), results[1]) == (StandbyError, None)
    assert now() - began < 6
    assert emulator.device.obeyed[-1] == ("power", True)


async def test_a_sleeper_that_answers_again_has_been_turned_on(rig):
    emulator, monitor = await rig("pvm_a170", "sdcp")
    for _ in range(2):
        await monitor.set("power", False)
        for _ in range(20):
            await monitor.poll([])
            await asyncio.sleep(4)
        assert monitor.activity is Activity.STANDBY
        emulator.device.press("power", True)
        await monitor.poll([])
        assert monitor.state["power"] is True
        await asyncio.sleep(60)


async def test_a_standby_is_remembered_across_a_restart(rig):
    emulator, monitor = await rig("pvm_a170", "sdcp")
    in_standby(emulator.device)
    monitor.state.recall({"power": False})
    await monitor.poll([])
    assert monitor.activity is Activity.STANDBY


def send_lamps_apart(emulator, shift_first):
    """Have the lamps that SHIFT changes come in two groups, 0.15 s apart."""
    responder, loop = emulator.cable.responder, asyncio.get_running_loop()
    tell = responder.tell

    def apart(data):
        messages = [data[at : at + 3] for at in range(3, len(data), 3)]
        assert all(each[0] == DATA for each in messages)
        for index, message in enumerate(messages if shift_first else messages[::-1]):
            loop.call_later(0.15 * min(index, 1), tell, LAMPS + message)

    responder.tell = apart


@pytest.mark.parametrize("shift_first", [True, False])
async def test_lamps_that_come_apart_do_not_toggle_the_wrong_way(rig, shift_first):
    emulator, monitor = await rig("bvm_control_unit")
    shifted = monitor.wire("green_cutoff")
    for key in monitor.features:
        wire = monitor.wire(key)
        if getattr(wire, "shifted", None) is False and wire.mask == shifted.mask:
            emulator.device.press(key, wire.values[1])
    before = dict(emulator.device.values)
    send_lamps_apart(emulator, shift_first)
    await monitor.set("green_cutoff", False)
    assert emulator.device.values == before
    assert all(before[key] == value for key, value in monitor.state.items())


async def test_a_restore_and_a_toggle_look_at_a_shifted_lamp(rig):
    emulator, monitor = await rig("bvm_control_unit")
    await monitor.set("green_cutoff", False)
    backup = await take_backup(monitor)
    emulator.device.values["green_cutoff"] = True
    results = {each.key: each.outcome for each in await restore(monitor, backup, keep)}
    assert results["green_cutoff"] is Outcome.RESTORED
    emulator.device.values["green_cutoff"] = True
    await monitor.change("green_cutoff", lambda on: not on)
    assert (emulator.device.values["green_cutoff"], emulator.device.values["shift"]) == (False,) * 2


async def test_a_backup_works_after_a_raw_command(rig):
    _, monitor = await rig("bvm_control_unit")
    await monitor.refresh()
    await monitor.send_raw("49 53 57 44 02 10")
    assert "mono" in (await take_backup(monitor)).settings


def change_status(device, change):
    query = device.query
    device.query = lambda text: change(query(text))


@pytest.mark.parametrize("nth", range(1, 30, 4))
async def test_a_bvm_a_becomes_ready_after_one_unreadable_status(rig, nth):
    emulator, monitor = await rig("bvm_a", "sdcp")
    in_standby(emulator.device)
    replies = iter(range(10_000))
    change_status(emulator.device, lambda text: "STATret" if next(replies) == nth else text)
    await monitor.apply({"power": True, "mono": True})
    assert (emulator.device.values["mono"], monitor.activity) == (True, Activity.READY)


async def test_status_words_that_we_do_not_use_may_hold_anything(rig):
    emulator, monitor = await rig("bvm_a", "sdcp")
    emulator.device.press("blue_only", True)
    change_status(emulator.device, lambda text: f"{text[:21]}-xy-{text[25:36]}zzzz")
    await monitor.refresh()
    assert (monitor.state["power"], monitor.state["blue_only"]) == (True, True)
