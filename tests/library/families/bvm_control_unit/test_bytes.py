import asyncio

import pytest

import promonitor
from promonitor import BusyError, MismatchError, RefusedError
from promonitor.explain import explain
from tests.helpers import h, until

from .. import perform, rows

MODEL, ICC, ISW = "bvm_control_unit", "49 43 43", "49 53 57"
SHIFT = "03 01"
# The group and mask of each key that a command presses.
KEYS = f"""
    menu                   | 02 10
    menu_enter             | 02 20
    menu_up                | 02 40
    menu_down              | 02 80
    keypad_delete          | 01 04
    keypad_enter           | 01 08
    degauss                | 01 20
    channel=7              | 00 80
    channel=98             | 00 01, 01 02, 01 01
    manual_contrast=on     | 02 01
    manual_brightness=on   | 02 02
    manual_chroma=on       | 02 04
    manual_phase=on        | 02 08
    underscan=on           | 03 02
    h_delay=on             | 03 04
    v_delay=on             | 03 08
    mono=on                | 03 10
    aperture_correction=on | 04 01
    comb_filter=on         | 04 02
    f1=on                  | 04 04
    f2=on                  | 04 08
    address_menu=on        | 04 10
    aspect=16_9            | {SHIFT}, 03 02, {SHIFT}
    external_sync=on       | {SHIFT}, 03 04, {SHIFT}
    blue_only=on           | {SHIFT}, 03 08, {SHIFT}
    red_cutoff=on          | {SHIFT}, 03 10, {SHIFT}
    green_cutoff=on        | {SHIFT}, 04 01, {SHIFT}
    blue_cutoff=on         | {SHIFT}, 04 02, {SHIFT}
    f3=on                  | {SHIFT}, 04 04, {SHIFT}
    f4=on                  | {SHIFT}, 04 08, {SHIFT}
    safe_area=on           | {SHIFT}, 04 10, {SHIFT}
    blue_only=on           | {SHIFT}, {SHIFT}
    key_shift              | {SHIFT}
    mono=off               | {SHIFT}, 03 10, {SHIFT}
    power                  | 01 10
"""


async def sent(emulator):
    await asyncio.sleep(0.01)
    data = b"".join(each for each in emulator.cable.requests if each != h(ICC))
    emulator.cable.log.clear()
    return data


@pytest.mark.parametrize("transport", ["pty", "tcp"])
async def test_every_key_has_its_bank_before_it(rig, transport):
    emulator, monitor = await rig(MODEL, transport)
    for command, keys in rows(KEYS):
        await perform(monitor, command)
        assert await sent(emulator) == b"".join(h(f"{ISW} 44 {key}") for key in keys.split(",")), (
            command
        )
    assert (emulator.device.values["channel"], emulator.device.is_on) == ("98", False)
    assert str(monitor.link.line) == "38400 8N1"


async def test_a_knob_needs_its_lamp(rig):
    emulator, monitor = await rig(MODEL)
    await monitor.apply({"manual_brightness": True})
    await sent(emulator)
    await monitor.set("brightness_step", -100)
    assert await sent(emulator) == h("49 45 4E 44 01 9C")
    with pytest.raises(RefusedError, match="manual_contrast"):
        await monitor.set("contrast_step", 1)


async def test_lamps_arrive_by_themselves_and_show_one_layer(rig, caplog):
    emulator, monitor = await rig(MODEL, "tcp")
    await monitor.poll(monitor.features)
    assert (monitor.state["mono"], monitor.state.get("blue_only")) == (False, None)
    emulator.port.send(h("03 49 4C 45 44 02 03 44 03 11 44 07 01"))
    await until(lambda: monitor.state.get("red_cutoff"))
    lit = {key for key, value in monitor.state.items() if value is True}
    assert lit == {"manual_contrast", "manual_brightness", "shift", "red_cutoff"}
    assert "lamp group 07" in caplog.text
    assert emulator.cable.requests == [h(ICC)]


async def test_the_monitors_own_icc_is_answered_once(rig):
    emulator, monitor = await rig(MODEL, "tcp")
    await monitor.poll([])
    await asyncio.sleep(3)
    emulator.port.send(h(ICC))
    await asyncio.sleep(10)
    assert emulator.cable.requests == [h(ICC)] * 2


async def test_on_a_cable_that_only_sends_silence_is_no_fault(emulate):
    emulator = await emulate(MODEL, "tcp")
    emulator.device.sends_lamps = False
    assert (await promonitor.detect(emulator.address, MODEL)).models
    async with promonitor.connect(emulator.address, MODEL) as monitor:
        for _ in range(5):
            await monitor.poll(monitor.features)
        with pytest.raises(RefusedError, match="press key_shift and key_v_delay"):
            await monitor.set("blue_only", True)
        await monitor.set("contrast_step", 1)
        await monitor.press("key_mono")
        emulator.port.send(h(f"{ISW} 44 03 10"))  # a two-wire adapter's echo
        await asyncio.sleep(1)
        assert (dict(monitor.state), monitor.activity) == ({}, "ready")
    assert await sent(emulator) == h(f"49 4D 54 44 33 31 49 45 4E 44 00 01 {ISW} 44 03 10")


async def test_lamps_that_stop_are_unknown_and_not_off(rig):
    emulator, monitor = await rig(MODEL)
    await monitor.set("mono", True)
    await monitor.poll(["mono"])
    emulator.cable.pulled = True
    for _ in range(2):
        await monitor.poll(["mono"])
    assert not monitor.state


async def test_an_ignored_key_is_pressed_once_and_shift_is_put_back(rig):
    emulator, monitor = await rig(MODEL)
    emulator.device.refuses.add("blue_only")
    with pytest.raises(MismatchError, match="ignored blue_only"):
        await monitor.set("blue_only", True)
    assert await sent(emulator) == h(f"{ISW} 44 03 01 {ISW} 44 03 08 {ISW} 44 03 01")


async def test_degausses_are_five_minutes_apart(rig):
    _, monitor = await rig(MODEL)
    await monitor.press("degauss")
    await asyncio.sleep(200)
    with pytest.raises(BusyError, match="100 s"):
        await monitor.press("degauss")
    await asyncio.sleep(101)
    await monitor.press("degauss")


def test_the_same_data_means_something_else_in_each_bank():
    frames = explain(h(f"{ISW} 44 01 10 49 45 4E 44 01 10 49 4C 45 44 03 11"))
    assert [each.parts[-1].meaning for each in frames[1::2]] == [
        "power",
        "brightness +16",
        "lit: shift, mono",
    ]


START_UP = h("49 43 43 49 4D 54 44 33 31")


@pytest.mark.parametrize(
    ("needs_start_up", "reports_once"), [(True, False), (False, True), (True, True)]
)
async def test_switches_work_however_the_lamps_come(rig, needs_start_up, reports_once):
    emulator, monitor = await rig(MODEL)
    device = emulator.device
    device.needs_start_up, device.reports_once = needs_start_up, reports_once
    for value in (True, False, True):
        emulator.cable.log.clear()
        for _ in range(4):
            await monitor.poll(monitor.features)
            await asyncio.sleep(4)
        assert set(emulator.cable.requests) <= {h("49 43 43")}
        await monitor.apply({"mono": value, "blue_only": value})
        assert device.values["mono"] is device.values["blue_only"] is value
        assert device.values["shift"] is False
    device.press("mono", False)
    await asyncio.sleep(1)
    assert monitor.state["mono"] is False


async def test_the_nine_bytes_go_out_only_when_a_command_needs_the_lamps(rig):
    emulator, monitor = await rig(MODEL)
    emulator.device.needs_start_up = True
    await monitor.refresh()
    await monitor.press("degauss")
    await asyncio.sleep(1)
    assert START_UP not in b"".join(emulator.cable.requests)
    await monitor.set("mono", True)
    assert START_UP in b"".join(emulator.cable.requests)
