"""A request of several values, as one turn of the queue."""

import asyncio

import pytest

import promonitor
from promonitor import (
    InvalidValueError,
    MismatchError,
    NoAnswerError,
    StandbyError,
    SupersededError,
    UnreachedError,
)
from promonitor.backup import take_backup
from promonitor_emulator import Quirk
from tests.helpers import h, in_standby, inputs, now, until

# The lines that can read an input and a contrast that belongs to it.
PLACED = [("gxd_l52h1", "pty"), ("fwd_s42h1", "sdcp"), ("pvm_20l2md", "tcp")]
start = asyncio.ensure_future


def written(emulator):
    return [each for each in emulator.device.obeyed if each[0] != "remote_control"]


@pytest.mark.parametrize("transport", ["pty", "sdcp"])
async def test_power_then_the_input_then_its_values(rig, transport):
    emulator, monitor = await rig("gxd_l52h1", transport)
    in_standby(emulator.device)
    wanted = {"contrast": 10, "input": "video", "power": True}
    result = await monitor.ensure(wanted)
    assert (result.confirmed, result.sent, result.failed) == (wanted, {}, {})
    assert written(emulator) == [("power", True), ("input", "video"), ("contrast", 10)]


@pytest.mark.parametrize(
    ("model", "transport"), [*PLACED, ("bravia_pro", "ssip"), ("bravia_pro", "tcp")]
)
async def test_what_is_so_is_not_sent_and_what_only_seems_so_is(rig, model, transport):
    emulator, monitor = await rig(model, transport)
    wanted = {"input": inputs(monitor)[1], "volume": 7}
    wanted |= dict.fromkeys(monitor.features.keys() & {"power"}, True)
    await monitor.ensure(wanted)
    emulator.device.obeyed.clear()
    assert (await monitor.ensure(wanted)).confirmed == wanted
    assert written(emulator) == []
    emulator.device.values["volume"] = 8
    assert (await monitor.ensure(wanted)).confirmed == wanted
    assert written(emulator) == [("volume", 7)]


@pytest.mark.parametrize(("model", "transport"), [("pvm_2551md", "sdcp"), ("jvc_dt_v", "pty")])
async def test_what_cannot_be_read_is_always_sent_and_never_confirmed(rig, model, transport):
    emulator, monitor = await rig(model, transport)
    for _ in range(2):
        result = await monitor.ensure({"input": "dvi"})
    assert (result.confirmed, result.sent) == ({}, {"input": "dvi"})
    assert written(emulator) == [("input", "dvi")] * 2


@pytest.mark.parametrize(
    ("model", "transport", "level", "free"),
    [
        *((*line, "contrast", "mute") for line in PLACED[:2]),
        ("pvm_20l2md", "tcp", "contrast", "tally"),
        ("bravia_pro", "tcp", "contrast", "mute"),
    ],
)
async def test_a_refused_input_keeps_its_values_off_the_input_in_use(
    rig, model, transport, level, free
):
    emulator, monitor = await rig(model, transport)
    emulator.device.refuses.add("input")
    result = await monitor.ensure({"input": inputs(monitor)[3], level: 10, free: True})
    assert (list(result.failed), written(emulator)) == (["input", level], [(free, True)])
    assert isinstance(result.failed[level], UnreachedError)
    assert f"input {inputs(monitor)[3]} was not reached: " in str(result.failed[level])


@pytest.mark.parametrize("after", ["input", "contrast"])
async def test_so_it_is_when_the_display_leaves_the_input_again(rig, after):
    emulator, monitor = await rig("gxd_l52h1")
    device = emulator.device
    device.on_obey = lambda key, _: key == after and device.change("input", "dvi")
    result = await monitor.ensure({"input": "video", "contrast": 10, "brightness": 10})
    assert isinstance(result.failed["input"], MismatchError)
    assert (device.values["contrast"], device.values["brightness"]) == (50, 50)
    assert not result.confirmed


async def test_a_picture_mode_is_a_place_too(rig):
    emulator, monitor = await rig("gxd_l52h1")
    emulator.device.refuses.add("picture_mode")
    result = await monitor.ensure({"input": "hdmi", "picture_mode": "vivid", "contrast": 10})
    assert (list(result.confirmed), list(result.failed)) == (
        ["input"],
        ["picture_mode", "contrast"],
    )


async def test_a_value_that_does_not_fit_raises_before_a_byte_is_sent(rig):
    emulator, monitor = await rig("gxd_l52h1")
    with pytest.raises(InvalidValueError):
        await monitor.ensure({"input": "hdmi", "volume": 10**20})
    assert not emulator.cable.requests


async def test_standby_and_silence_fail_each_value_at_the_cost_of_one(rig):
    emulator, monitor = await rig("gxd_l52h1")
    wanted = {"input": "hdmi", "contrast": 1, "volume": 1}
    in_standby(emulator.device)
    assert set(map(type, (await monitor.ensure(wanted)).failed.values())) == {StandbyError}
    emulator.cable.pulled, began = True, now()
    result = await monitor.ensure({"power": True, **wanted}, patient=False)
    assert list(map(type, result.failed.values())) == [NoAnswerError] * 4
    assert (now() - began < 4.6, monitor.is_reachable) == (True, False)


async def test_values_are_read_back_before_power_off_hides_them(rig):
    emulator, monitor = await rig("gxd_l52h1")
    result = await monitor.ensure({"power": False, "contrast": 9})
    assert (result.confirmed, result.sent) == ({"contrast": 9}, {"power": False})
    assert written(emulator) == [("contrast", 9), ("power", False)]


@pytest.mark.parametrize(
    ("later", "lost", "ends"),
    [
        ({"input": "hdmi"}, ["input", "contrast"], [("volume", 9), ("input", "hdmi")]),
        ({"contrast": 20}, ["contrast"], [("input", "video"), ("volume", 9), ("contrast", 20)]),
        ({"power": False}, ["input", "contrast"], [("volume", 9), ("power", False)]),
        ({"power": True}, [], [("input", "video"), ("volume", 9), ("contrast", 10)]),
    ],
)
@pytest.mark.parametrize("is_known", [False, True])
async def test_a_later_command_wins_and_takes_what_depends_on_it(rig, later, lost, ends, is_known):
    emulator, monitor = await rig("gxd_l52h1")
    in_standby(emulator.device)
    if is_known:
        await monitor.refresh([])
    first = start(monitor.ensure({"power": True, "input": "video", "contrast": 10, "volume": 9}))
    await asyncio.sleep(3)
    await monitor.ensure(later)
    assert sorted((await first).failed) == sorted(lost)
    assert all(isinstance(err, SupersededError) for err in (await first).failed.values())
    assert sorted(written(emulator)[1:]) == sorted(ends)
    await (await first).raise_failure()


async def test_a_command_in_between_still_finds_the_input_that_it_counts_on(rig):
    emulator, monitor = await rig("gxd_l52h1")
    in_standby(emulator.device)
    await asyncio.gather(
        monitor.ensure({"power": True, "input": "video", "volume": 9}),
        monitor.set("contrast", 20),
        monitor.step("volume", 1),
        monitor.set("input", "hdmi"),
    )
    assert written(emulator)[1:] == [
        ("input", "video"),
        ("volume", 9),
        ("contrast", 20),
        ("volume", 10),
        ("input", "hdmi"),
    ]


async def test_giving_way_to_a_command_that_is_then_withdrawn_is_a_failure(rig):
    _, monitor = await rig("gxd_l52h1")
    first = start(monitor.ensure({"input": "video", "volume": 9}))
    later = start(monitor.set("volume", 1))
    result = await first
    later.cancel()
    with pytest.raises(SupersededError, match="later command for volume"):
        await result.raise_failure()


@pytest.mark.parametrize(
    ("model", "transport"),
    [
        ("gxd_l52h1", "pty"),
        ("pvm_20l2md", "pty"),
        ("pvm_2551md", "sdcp"),
        ("jvc_dt_v", "pty"),
        ("bravia_pro", "ssip"),
        ("bravia_pro", "tcp"),
        ("pvm_a170", "sdcp"),
        ("bvm_a", "sdcp"),
        ("bvm_control_unit", "tcp"),
        ("bvm_remote_1", "tcp"),
    ],
)
async def test_a_write_without_a_turn_is_an_error(rig, model, transport):
    emulator, monitor = await rig(model, transport)
    with pytest.raises(RuntimeError, match="outside the monitor's queue"):
        await monitor._driver.write({monitor.source.key: monitor.source.options[1]})
    await asyncio.sleep(1)
    assert not emulator.device.obeyed


@pytest.mark.parametrize("model", ["pvm_2551md", "pvm_20l2md"])
async def test_a_tally_passes_between_the_steps_of_a_backup(rig, model):
    emulator, monitor = await rig(model)
    emulator.take_time(0.01)
    emulator.device.work["input"] = 0.5
    calm = await take_backup(monitor, all_places=True)
    home, told = emulator.device.values["input"], []
    backup = start(take_backup(monitor, all_places=True))
    await until(lambda: emulator.device.values["input"] != home)
    monitor.state.subscribe(told.extend)
    began = now()
    await monitor.set("tally", True)
    assert (now() - began < 1, backup.done(), told) == (True, False, ["tally"])
    assert (await backup).places == calm.places
    assert (emulator.device.values["tally"], emulator.device.values["input"]) == (True, home)


async def test_a_query_that_is_answered_with_another_code_costs_only_its_values(rig):
    emulator, monitor = await rig("pvm_2551md")
    emulator.misbehave(h("41 65"), Quirk.OTHER_CODE)
    polling = start(monitor.poll(monitor.features))
    await until(lambda: monitor.is_reachable, 5)
    await polling
    lost = {key for key, f in monitor.features.items() if f.readable and key not in monitor.state}
    assert lost
    assert all(key.startswith("memory_") for key in lost)


@pytest.mark.parametrize("delay", [0, 0.1, 0.5, 0.99, 1, 1.01, 1.5, 2, 2.1])
async def test_a_refresh_beside_a_poll_on_a_monitor_that_ignores_queries(emulate, stack, delay):
    emulator = await emulate("pvm_2551md", "sdcp")
    emulator.misbehave("STATget", Quirk.SILENT)
    monitor = await stack.enter_async_context(promonitor.connect(emulator.address, "pvm_2551md"))

    async def refresh():
        await asyncio.sleep(delay)
        await monitor.refresh()

    for _ in range(12):
        await asyncio.gather(monitor.poll(monitor.features), refresh(), monitor.refresh())
        await asyncio.sleep(7)
    assert monitor.is_reachable
