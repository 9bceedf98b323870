"""The blueprints that follow Home Assistant's own schedules and calendars, and places."""

import asyncio
import json
from datetime import datetime, timedelta
from pathlib import Path

import pytest
from pytest_homeassistant_custom_component.common import async_mock_service

from tests.helpers import in_standby, until

from .house import LOBBY, WEDNESDAY


async def test_two_periods_a_day_and_a_holiday(hall):
    await hall.schedule(("08:00:00", "12:00:00"), ("17:00:00", "22:00:00"))
    holidays = {"name": "Holiday", "country": "GB", "workdays": ["holiday"], "excludes": []}
    extra = {"days_offset": 0, "add_holidays": [], "remove_holidays": [], "language": "en_GB"}
    await hall.entry("workday", options=holidays | extra, title="Holiday")
    (holiday,) = (
        each for each in hall.hass.states.async_entity_ids("binary_sensor") if "holiday" in each
    )
    await hall.follow("schedule.hours", except_while=[holiday], source="HDMI", volume=30)
    assert [await hall.at(WEDNESDAY, hour) for hour in (7, 8, 12, 17, 22)] == [
        False,
        True,
        False,
        True,
        False,
    ]
    assert (hall.rig.device.values["input"], hall.rig.device.values["volume"]) == ("hdmi", 30)
    christmas = WEDNESDAY + timedelta(days=2)
    assert [await hall.at(christmas, hour) for hour in (0.1, 8, 17)] == [False] * 3


async def test_a_booking_that_follows_the_hours_does_not_blink(hall):
    await hall.schedule(("08:00:00", "12:00:00"))
    await hall.calendar("room", ("23 12:00", "23 14:00"))
    await hall.follow("schedule.hours", "calendar.room", source="HDMI")
    assert await hall.at(WEDNESDAY, 8)
    hall.rig.device.press("input", "dvi")
    hall.rig.device.obeyed.clear()
    assert await hall.at(WEDNESDAY, 12)
    assert list(hall.rig.device.obeyed) == [("input", "hdmi")]
    assert not await hall.at(WEDNESDAY, 14)


async def test_a_period_past_midnight_is_one_period(hall):
    await hall.schedule(("00:00:00", "02:00:00"), ("22:00:00", "24:00:00"))
    await hall.follow("schedule.hours", source="HDMI")
    assert await hall.at(WEDNESDAY, 22)
    hall.rig.device.press("input", "dvi")
    assert await hall.at(WEDNESDAY, 24.1)
    assert hall.rig.device.values["input"] == "dvi"
    assert not await hall.at(WEDNESDAY, 26)


@pytest.mark.parametrize("sunday", [datetime(2027, 3, 28), datetime(2027, 10, 31)])
@pytest.mark.parametrize("blueprint", ["follow_schedule", "opening_hours"])
async def test_summer_time(hall, sunday, blueprint):
    hall.set_clock(sunday - timedelta(hours=7))
    if blueprint == "follow_schedule":
        await hall.schedule(("08:00:00", "18:00:00"))
        await hall.follow("schedule.hours")
    else:
        await hall.automations((blueprint, {"places": LOBBY, "days": ["sat", "sun"]}))
    assert [await hall.at(sunday, hour) for hour in (-6, 7.5, 8, 17.5, 18)] == [
        False,
        False,
        True,
        True,
        False,
    ]


async def test_a_missed_edge_is_made_up_once_and_a_restart_undoes_nothing(hall):
    await hall.schedule(("08:00:00", "18:00:00"))
    await hall.follow("schedule.hours")
    assert await hall.at(WEDNESDAY, 8)
    await hall.rig.do("media_player", "turn_off")

    async def down(until_hour):
        await hall.switch("turn_off")
        for hour in (18, until_hour) if until_hour > 18 else (until_hour,):
            await hall.at(WEDNESDAY, hour)
        await hall.hass.config_entries.async_reload(hall.rig.entry.entry_id)
        await hall.switch("turn_on")
        return await hall.at(WEDNESDAY, until_hour + 0.1)

    assert not await down(10)
    assert await down(33)  # it has missed a closing and an opening


async def test_an_unavailable_calendar_counts_as_it_last_was(hall):
    async def given(**states):
        for name, state in states.items():
            hall.hass.states.async_set(f"calendar.{name}", state)
        await asyncio.sleep(50)
        return hall.rig.device.values["power"]

    await given(room="unavailable", holidays="off")
    await hall.follow("calendar.room", except_while=["calendar.holidays"])
    assert await given()
    assert not await given(room="off")
    assert not await given(holidays="on")
    assert not await given(holidays="unavailable", room="on")
    assert await given(holidays="off")
    assert await given(room="unavailable")


@pytest.mark.parametrize("blueprint", ["follow_schedule", "opening_hours"])
async def test_a_monitor_that_joins_gets_the_plan_and_the_others_do_not(hall, add, blueprint):
    await hall.schedule(("08:00:00", "18:00:00"))
    inputs = (
        {"places": LOBBY}
        if blueprint == "opening_hours"
        else {"monitors": LOBBY, "on_while": ["schedule.hours"]}
    )
    await hall.automations((blueprint, inputs | {"source": "HDMI"}))
    assert await hall.at(WEDNESDAY, 8)
    hall.rig.device.press("input", "dvi")
    await hall.at(WEDNESDAY, 10)
    new = await add("gxd_l52h1", "sdcp")
    hall.move_in(new)
    await until(lambda: new.device.values["input"] == "hdmi", 10)
    assert hall.rig.device.values["input"] == "dvi"


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize("closes", [12, 17, 18])
async def test_two_opening_hours_never_turn_it_off_while_one_is_open(hall, order, closes):
    hours = [("08:00:00", f"{closes}:00:00"), ("17:00:00", "22:00:00")][::order]
    await hall.automations(
        *(
            ("opening_hours", {"monitors": [hall.rig.id()], "opens": a, "closes": b})
            for a, b in hours
        )
    )
    assert not await hall.at(WEDNESDAY, 7.2)
    hall.rig.device.obeyed.clear()
    hall.rig.emulator.cable.pulled = closes == 12
    for hour in sorted({7.5, 8, closes, 17, 19}):
        await hall.at(WEDNESDAY, hour)
    hall.rig.emulator.cable.pulled = False
    assert await hall.at(WEDNESDAY, 19.1)
    assert ("power", False) not in hall.rig.device.obeyed
    assert not await hall.at(WEDNESDAY, 22)


async def test_an_unmet_plan_is_told_by_name_room_and_cause(hall):
    sent = async_mock_service(hall.hass, "notify", "send_message")
    await hall.schedule(("08:00:00", "18:00:00"))
    await hall.follow("schedule.hours", source="SDI 1", volume=9, phones=["notify.phone"])
    assert await hall.at(WEDNESDAY, 8)
    assert hall.rig.device.values["volume"] == 9
    assert sent[0].data["message"].startswith("Display (Lobby) is not as planned: Input: 'SDI 1'")
    assert len(hall.notes) == 1


async def test_no_alert_for_a_socket_that_is_off_after_closing_time(hall):
    await hall.automations(
        ("opening_hours", {"places": LOBBY}), ("outage_alert", {"monitors": LOBBY})
    )
    for hour, count in ((18, 0), (32, 1)):
        hall.rig.emulator.cable.pulled = False
        await asyncio.sleep(20)
        await hall.at(WEDNESDAY, hour)
        hall.rig.emulator.cable.pulled = True
        await asyncio.sleep(300)
        assert len(hall.notes) == count
    assert any("Display (Lobby) is unreachable: no answer" in each for each in hall.notes)


@pytest.mark.parametrize("inputs", [{}, {"monitors": LOBBY}])
async def test_overheating_needs_no_list_of_sensors(hall, inputs):
    await hall.automations(("health_alert", inputs))
    hall.rig.device.values["temperature_1"] = 70
    await until(lambda: hall.notes, 200)
    assert "(Lobby) is at 70" in hall.notes[0]


async def test_idle_and_fallback_follow_a_place(hall, add):
    other = await add("gxd_l52h1", "sdcp")
    inputs = {"places": LOBBY, "fallback": "HDMI", "turn_off": False}
    idle = {"places": LOBBY, "without_signal": True}
    await hall.automations(("signal_fallback", inputs), ("idle_standby", idle))
    hall.move_in(other)
    other.device.values["signal"] = False
    await until(lambda: other.device.values["input"] == "hdmi", 60)
    await until(lambda: not other.device.values["power"], 700)
    assert not hall.rig.device.obeyed


async def test_tally_takes_a_state_as_it_is_shown_and_follows_a_place(hall, add):
    crt, panel = await add("pvm_20l2md"), await add("pvm_2551md")
    hall.move_in(panel)
    await hall.automations(
        ("tally", {"source": crt.id("input"), "live_state": "Line B", "places": LOBBY})
    )
    for option, is_lit in (("line_b", True), ("line_a", False), ("line_b", True)):
        await crt.do("input", "select_option", option=option)
        await until(lambda is_lit=is_lit: panel.device.values["tally"] is is_lit)
    hall.move_in(crt)
    await until(lambda: crt.device.values["tally"])
    states = hall.hass.states.async_all("switch")
    offered = {each.entity_id for each in states if each.attributes.get("device_class") == "switch"}
    assert offered == {crt.id("tally"), panel.id("tally")}


async def test_automations_that_643cd2a_saved_go_on_working(hall):
    path = Path(__file__).parents[1] / "fixtures" / "released_643cd2a" / "automations.json"
    saved = json.loads(await hall.hass.async_add_executor_job(path.read_text))
    in_standby(hall.rig.device)
    await hall.automations(*saved.items())
    assert await hall.at(WEDNESDAY, 8)
    assert (hall.rig.device.values["input"], hall.rig.device.values["volume"]) == ("hdmi", 20)
    assert not await hall.at(WEDNESDAY, 18)
