"""Blueprints catch up on what they missed, and never undo what a person did."""

import asyncio
from datetime import timedelta

import pytest
from homeassistant.core import CoreState
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import async_mock_service

from custom_components.pro_monitor.registry import storage
from tests.helpers import in_standby, until

from .test_schedules import MONDAY, picture


async def interrupt(hass, rig, how, seconds=30):
    """Be away for a while, and come back."""
    if how == "outage":
        rig.emulator.cable.pulled = True
        await asyncio.sleep(seconds)
        rig.emulator.cable.pulled = False
    else:
        if how == "restart":
            await hass.services.async_call(
                "automation", "turn_off", {"entity_id": "all"}, blocking=True
            )
        await hass.config_entries.async_unload(rig.entry.entry_id)
        await asyncio.sleep(seconds)
        if how == "restart":  # nothing is known but what is in the files
            await hass.data[storage.KEY].async_load()
            hass.set_state(CoreState.starting)
        await hass.config_entries.async_setup(rig.entry.entry_id)
        if how == "restart":
            await hass.services.async_call(
                "automation", "turn_on", {"entity_id": "all"}, blocking=True
            )
            await hass.async_start()
    await asyncio.sleep(30)


every_interruption = pytest.mark.parametrize("how", ["outage", "reload", "restart"])


async def test_a_display_that_the_remote_turned_off_stays_off(add, use, set_clock):
    set_clock(MONDAY + timedelta(hours=12))
    rig = await add("gxd_l52h1")
    await use("opening_hours", monitors=[rig.id()], source="HDMI")
    await asyncio.sleep(10)
    rig.device.obeyed.clear()
    rig.device.remote("power", False)
    await rig.shows("connected", "off", 15)
    await asyncio.sleep(60)
    assert (rig.state(), list(rig.device.obeyed)) == ("off", [])


@every_interruption
@pytest.mark.parametrize(
    ("hour", "key", "value"), [(8, "power", False), (8, "input", "video"), (18, "power", True)]
)
async def test_opening_hours_leave_what_a_person_did(
    hass, add, use, set_clock, how, hour, key, value
):
    set_clock(MONDAY + timedelta(hours=hour, seconds=-10))
    rig = await add("gxd_l52h1")
    await use("opening_hours", monitors=[rig.id()], source="HDMI")
    await asyncio.sleep(50)
    assert rig.device.obeyed
    rig.device.obeyed.clear()
    rig.device.remote(key, value)
    await asyncio.sleep(35)
    await interrupt(hass, rig, how)
    assert (rig.device.values[key], list(rig.device.obeyed)) == (value, [])


@every_interruption
@pytest.mark.parametrize(("hour", "wanted"), [(8, (True, "hdmi", 30)), (18, (False, "hdmi", 30))])
async def test_opening_hours_catch_up_on_what_was_missed(
    hass, add, use, set_clock, how, hour, wanted
):
    set_clock(MONDAY + timedelta(hours=hour, seconds=-40))
    rig = await add("gxd_l52h1")
    if hour == 8:
        in_standby(rig.device)
    await use("opening_hours", monitors=[rig.id()], source="HDMI", volume=30)
    await asyncio.sleep(10)
    await interrupt(hass, rig, how, 120)
    assert picture(rig) == wanted


async def test_opening_hours_wake_a_display_that_sleeps(add, use, set_clock):
    set_clock(MONDAY + timedelta(hours=8, seconds=-60))
    rig = await add("gxd_l52h1")
    rig.device.values["standby_power"] = "low"
    rig.device.remote("power", False)
    await use("opening_hours", monitors=[rig.id()], source="HDMI", volume=30)
    await until(lambda: picture(rig) == (True, "hdmi", 30), 90)


async def test_opening_hours_stay_closed_on_a_day_that_is_closed(add, use, set_clock):
    set_clock(MONDAY + timedelta(days=5, hours=8, seconds=-10))
    rig = await add("gxd_l52h1")
    await use("opening_hours", monitors=[rig.id()])
    await asyncio.sleep(60)
    assert list(rig.device.obeyed) == [("power", False)]


@every_interruption
@pytest.mark.parametrize("by_hand", [False, True])
async def test_a_lamp_catches_up_unless_it_was_set_by_hand(hass, add, use, set_clock, how, by_hand):
    set_clock(MONDAY)
    rig = await add("pvm_2551md", "sdcp")
    hass.states.async_set("sensor.programme", "off")
    await use("tally", source="sensor.programme", lamps=[rig.id("tally")])
    hass.states.async_set("sensor.programme", "on")
    await asyncio.sleep(1)
    if by_hand:
        await rig.do("tally", "turn_off")
    else:
        hass.loop.call_later(20, hass.states.async_set, "sensor.programme", "off")
    await interrupt(hass, rig, how)
    assert rig.device.values["tally"] is False
    for cut in ("off", "on"):
        hass.states.async_set("sensor.programme", cut)
    await until(lambda: rig.device.values["tally"], 1)


async def test_idle_standby_gives_someone_who_turns_it_on_the_whole_wait(hass, add, use, set_clock):
    set_clock(MONDAY)
    rig = await add("gxd_l52h1")
    in_standby(rig.device)
    hass.states.async_set("binary_sensor.presence", "on")
    await use(
        "idle_standby", monitor=rig.id(), sensors=["binary_sensor.presence"], wait={"minutes": 2}
    )
    hass.states.async_set("binary_sensor.presence", "off")
    await asyncio.sleep(100)
    rig.device.remote("power", True)
    assert await until(lambda: not rig.device.values["power"], 140) > 115


async def test_idle_standby_counts_from_a_restart(hass, add, use, set_clock):
    set_clock(MONDAY)
    rig = await add("gxd_l52h1")
    hass.states.async_set("binary_sensor.presence", "off")
    hass.set_state(CoreState.starting)
    await use(
        "idle_standby", monitor=rig.id(), sensors=["binary_sensor.presence"], wait={"minutes": 2}
    )
    await hass.async_start()
    await until(lambda: not rig.device.values["power"], 140)


@pytest.mark.parametrize("how", ["outage", "reload"])
async def test_an_alert_comes_for_what_began_in_an_absence_and_only_once(
    hass, add, use, set_clock, how
):
    set_clock(MONDAY)
    rig = await add("gxd_l52h1")
    assert await async_setup_component(hass, "persistent_notification", {})
    phone = async_mock_service(hass, "test", "phone")
    sensors = {"temperatures": [rig.id("temperature_1")], "problems": [rig.id("shutdown_fan")]}
    await use("health_alert", **sensors, also=[{"action": "test.phone"}])
    hass.loop.call_later(20, rig.device.values.update, {"temperature_1": 65, "shutdown_fan": True})
    for _ in range(2):
        await interrupt(hass, rig, how)
        await asyncio.sleep(30)
        assert len(phone) == 2
