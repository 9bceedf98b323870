"""Polling that follows a person at the monitor, and the log of a power cut."""

import asyncio
import logging
import random

import pytest

from custom_components.pro_monitor.coordinator import polling as schedule
from custom_components.pro_monitor.promonitor.engine import due
from tests.helpers import until


async def requests_in(rig, seconds):
    rig.emulator.cable.log.clear()
    await asyncio.sleep(seconds)
    return len(rig.emulator.cable.log)


async def shown_after(rig, key, value):
    rig.device.press(key, value)
    shown = {True: "on", False: "off"}[value] if isinstance(value, bool) else str(value)
    for waited in range(4000):
        if rig.state(key) == shown:
            return waited * 0.02
        await asyncio.sleep(0.02)
    raise AssertionError(f"{key} never showed {shown}")


DISPLAY = {"volume": (11, 12), "contrast": (31, 32), "input": ("dvi", "video"), "backlight": (3, 4)}


@pytest.mark.parametrize(
    ("model", "transport", "changes"),
    [
        ("gxd_l52h1", "pty", DISPLAY),
        ("fwd_s42h1", "sdcp", DISPLAY),
        ("pvm_20l2md", "pty", {"input": ("line_b", "line_a"), "volume": (5, 6), "phase": (7, 8)}),
        ("lmd_2450md", "tcp", {"input": ("dvi", "rgb")}),
        ("bvm_a", "sdcp", {"mono": (True, False)}),
    ],
)
async def test_changes_after_the_first_show_within_a_second(add, model, transport, changes):
    rig = await add(model, transport)
    rig.emulator.take_time(0.02)
    await asyncio.sleep(65)
    at_rest = await requests_in(rig, 60)
    first, dice = next(iter(changes)), random.Random(1)
    assert await shown_after(rig, first, changes[first][0]) <= 4.3
    for turn in range(4):
        for key, values in changes.items():
            await asyncio.sleep(dice.choice((0, dice.uniform(0, 1), 40 * (turn == 3))))
            value = values[rig.device.values[key] == values[0]]
            assert await shown_after(rig, key, value) <= 1, key
    await asyncio.sleep(60)
    assert await requests_in(rig, 60) <= at_rest + 2
    assert not rig.device.obeyed
    assert not rig.emulator.cable.collisions


async def test_readings_clocks_and_our_own_commands_do_not_quicken(add):
    rig = await add("gxd_l52h1", "sdcp", enable=[("time", "clock_time")])
    for number in range(30):
        rig.device.change("temperature_1", 30 + number)
        rig.device.change("signal", bool(number % 2))
        await rig.do("volume", "set_value", value=number)
        await rig.do("input", "select_option", option=("dvi", "hdmi")[number % 2])
        await asyncio.sleep(4)
        assert not rig.entry.runtime_data.monitor.is_in_use
    bvm = await add("bvm_a", "sdcp")
    await bvm.do("mono", "turn_on")
    assert not bvm.entry.runtime_data.monitor.is_in_use


async def test_a_setting_that_never_rests_is_left_to_drift(add, monkeypatch):
    monkeypatch.setattr(due, "DRIFTS_AFTER", 30)
    rig = await add("gxd_l52h1", "sdcp")
    monitor = rig.entry.runtime_data.monitor
    for number in range(25):
        rig.device.change("volume", number)
        await asyncio.sleep(5)
    assert not monitor.is_in_use
    await shown_after(rig, "input", "hdmi")
    assert monitor.is_in_use


async def test_a_users_interval_holds_at_rest(add):
    rig = await add("lmd_2450md", "tcp", options={"poll_interval": 30})
    assert await shown_after(rig, "input", "dvi") <= 30.1
    assert await shown_after(rig, "input", "rgb") <= 1
    await asyncio.sleep(60)
    assert await requests_in(rig, 120) == 2 * 4


async def test_what_an_outage_changed_is_no_person(add):
    rig = await add("gxd_l52h1", "sdcp")
    rig.emulator.cable.pulled = True
    await rig.shows("volume", "unavailable", 20)
    rig.device.press("volume", 3)
    rig.emulator.cable.pulled = False
    await rig.shows("volume", "3", 10)
    assert not rig.entry.runtime_data.monitor.is_in_use


async def test_many_in_use_share_the_pace(add, monkeypatch):
    monkeypatch.setattr(schedule, "MOST_QUICK", 1)
    rigs = [await add("bvm_a", "sdcp") for _ in range(4)]
    for rig in rigs:
        await shown_after(rig, "mono", True)
    assert 8 <= await requests_in(rigs[0], 16) <= 14


async def test_a_power_cut_is_a_few_lines_in_the_log(add, caplog):
    rigs = [await add("pvm_2551md", "sdcp", title=f"Monitor {n}") for n in range(9)]
    caplog.clear()
    for pulled in (True, False):
        for rig in rigs:
            rig.emulator.cable.pulled = pulled
        await until(lambda p=pulled: all((r.state() == "unavailable") == p for r in rigs), 30)
        await asyncio.sleep(25)
    lines = [
        each.getMessage()
        for each in caplog.records
        if each.name.startswith("custom_components") and each.levelno >= logging.INFO
    ]
    assert len(lines) == 12
    assert lines[5].startswith("4 more monitors have become unavailable")
    assert lines[11] == "4 more monitors have recovered"
