"""Schedules hold through outages, edits and clock jumps, and say how a monitor really is."""

import asyncio
import json
from pathlib import Path

import pytest
from homeassistant.components.local_calendar.calendar import LocalCalendarEntity
from homeassistant.exceptions import ServiceValidationError

from custom_components.pro_monitor.fleet.replacing import async_reconfigure
from custom_components.pro_monitor.plans.controller import TRIES
from tests.helpers import now, until

from .common import entry_data
from .house import LOBBY, WEDNESDAY, cut_mains, picture, plan


def hours(opens=8, closes=18, **more):
    times = {"opens": f"{opens:02}:00:00", "closes": f"{closes:02}:00:00"}
    return "opening_hours", {"places": LOBBY, "source": "HDMI", **times, **more}


def following(*on_while, **more):
    return "follow_schedule", {"monitors": LOBBY, "on_while": list(on_while), **more}


@pytest.fixture
async def open_hall(hall):
    hall.jump(WEDNESDAY, 9)
    await hall.automations(hours=hours())
    await asyncio.sleep(60)
    return hall


@pytest.mark.parametrize(
    ("model", "transport", "source", "other"),
    [
        ("gxd_l52h1", "pty", "hdmi", "video"),
        ("fwd_s42h1", "sdcp", "dvi", "hd15_rgb"),
        ("bravia_pro", "ssip", "hdmi_2", "hdmi_1"),
        ("bravia_pro", "tcp", "hdmi_2", "hdmi_1"),
    ],
)
async def test_a_sign_is_set_again_after_a_power_cut(hall, add, model, transport, source, other):
    rig = await add(model, transport)
    if "standby_enable" in rig.entities:
        await rig.act("apply", settings={"standby_enable": True})
    hall.jump(WEDNESDAY, 9)
    await hall.automations(hours=hours(places={}, monitors=[rig.id()], source=source))
    for _ in range(TRIES + 1):
        await asyncio.sleep(90)
        assert (picture(rig), plan(rig)["status"]) == (source, "confirmed")
        await cut_mains(rig, power=False, input=other)
        while picture(rig) != source:
            assert plan(rig)["status"] == "waiting"
            await asyncio.sleep(0.2)


async def test_a_power_cut_that_takes_home_assistant_along(open_hall):
    rig = open_hall.rig
    rig.device.press("volume", 7)
    await open_hall.restart(lambda: cut_mains(rig, power=False, input="video"), killed=True)
    await until(lambda: picture(rig) == "hdmi", 30)
    assert rig.device.values["volume"] == 7


async def test_without_after_outage_it_differs_and_needs_attention(hall):
    rig = hall.rig
    await hall.act("ensure", power=True, input="HDMI")
    await asyncio.sleep(30)
    await cut_mains(rig, input="video")
    await asyncio.sleep(30)
    assert (plan(rig)["status"], plan(rig)["differs"]) == ("differs", {"input": "video"})
    assert (await hall.act("report", True))["monitors"][0]["attention"] == ["plan_differs"]
    await hall.act("resume")
    assert (picture(rig), plan(rig)["status"], plan(rig)["source"]) == ("hdmi", "confirmed", "plan")


async def test_an_outage_corrects_neither_a_persons_change_nor_what_cannot_be_read(hall, add):
    rig, blind = hall.rig, await add("jvc_dt_v")
    hall.move_in(blind)
    await hall.act("ensure", power=True, input="DVI", volume=9, after_outage=True)
    await rig.do("media_player", "select_source", source="Video")
    await asyncio.sleep(30)
    for each in (rig, blind):
        each.device.obeyed.clear()
    await asyncio.gather(cut_mains(rig, volume=1, input="hdmi"), cut_mains(blind))
    await asyncio.sleep(40)
    assert (list(rig.device.obeyed), plan(rig)["status"]) == ([("volume", 9)], "overruled")
    assert (list(blind.device.obeyed), plan(blind)["status"]) == ([], "sent")


async def test_a_sleeping_sign_is_asked_with_power_on(open_hall):
    rig = open_hall.rig
    await cut_mains(rig, 200, power=False, standby_power="low")
    await until(lambda: picture(rig) == "hdmi", 60)


async def test_a_change_is_put_back_once_nobody_changes_anything(hall):
    rig = hall.rig
    await hall.automations(hours(put_back_after={"minutes": 5}))
    await hall.at(WEDNESDAY, 9)
    rig.device.remote("input", "video")
    await asyncio.sleep(200)
    assert (plan(rig)["status"], plan(rig)["differs"]) == ("overruled", {"input": "video"})
    rig.device.remote("volume", 3)
    assert await until(lambda: picture(rig) == "hdmi", 320) > 299
    assert not await hall.at(WEDNESDAY, 19)
    await rig.do("media_player", "turn_on")
    assert await until(lambda: not picture(rig), 330) > 280


async def test_a_booking_ends_and_the_workday_goes_on(hall):
    days = {"name": "Workday", "country": "GB", "workdays": ["wed"], "excludes": ["holiday"]}
    extra = {"days_offset": 0, "add_holidays": [], "remove_holidays": [], "language": "en_GB"}
    await hall.entry("workday", options=days | extra, title="Workday")
    await hall.calendar("room", ("23 10:00", "23 11:00"))
    (workday,) = (e for e in hall.hass.states.async_entity_ids("binary_sensor") if "workday" in e)
    await hall.automations(
        day=following(workday, source="HDMI"), room=following("calendar.room", source="DVI")
    )
    seen = []
    for hour in (9, 10, 11):
        await hall.at(WEDNESDAY, hour)
        seen.append((picture(hall.rig), plan(hall.rig)["source"]))
    assert seen == [
        ("hdmi", "automation.day"),
        ("dvi", "automation.room"),
        ("hdmi", "automation.day"),
    ]
    hall.rig.device.remote("input", "video")
    await hall.restart()
    assert (await hall.at(WEDNESDAY, 12), picture(hall.rig)) == (True, "video")
    assert ("power", False) not in hall.rig.device.obeyed


@pytest.mark.parametrize("how", ["deleted", "deleted while stopped", "off", "aimed elsewhere"])
async def test_long_hours_end_with_their_automation(hall, how):
    await hall.schedule(("08:00:00", "22:00:00"))
    await hall.automations(long=following("schedule.hours"))
    await hall.at(WEDNESDAY, 9)
    await hall.automations(long=following("schedule.hours"), short=hours(closes=16))
    if how == "off":
        await hall.hass.services.async_call(
            "automation", "turn_off", {"entity_id": "automation.long"}
        )
    elif how == "aimed elsewhere":
        elsewhere = following("schedule.hours", monitors={"area_id": "attic"})
        await hall.automations(long=elsewhere, short=hours(closes=16))
    elif how == "deleted":
        await hall.automations(short=hours(closes=16))
    else:
        del hall.made["long"]
        await hall.restart()
    assert [await hall.at(WEDNESDAY, hour) for hour in (15, 16)] == [True, False]


async def test_a_withdrawn_schedule_with_nothing_under_it_sends_nothing(open_hall):
    open_hall.rig.device.obeyed.clear()
    await open_hall.automations()
    assert await open_hall.at(WEDNESDAY, 19)
    assert (list(open_hall.rig.device.obeyed), plan(open_hall.rig)["status"]) == ([], "none")


@pytest.mark.parametrize("stops_at", [23, 25])
async def test_a_holiday_calendar_that_stays_unavailable_after_a_restart(hall, stops_at):
    await hall.schedule(("08:00:00", "18:00:00"))
    holidays = await hall.calendar("holidays", ("24 00:00", "25 00:00"))
    await hall.follow("schedule.hours", except_while=["calendar.holidays"])
    await hall.at(WEDNESDAY, stops_at)

    async def meanwhile():
        await hall.hass.config_entries.async_unload(holidays.entry_id)
        hall.jump(WEDNESDAY, 31)

    await hall.restart(meanwhile)
    assert [await hall.at(WEDNESDAY, hour) for hour in (31.5, 32, 40, 56)] == [
        False,
        False,
        False,
        True,
    ]


@pytest.mark.parametrize("blueprint", [hours(), following("schedule.hours")], ids=lambda b: b[0])
async def test_a_clock_that_learns_the_time_late(hall, blueprint):
    hall.jump(WEDNESDAY, 3)
    await hall.schedule(("08:00:00", "18:00:00"))
    await hall.automations(blueprint)
    await asyncio.sleep(60)
    for hour, is_on in ((9.5, True), (3, False)):
        assert hall.rig.device.values["power"] is not is_on
        hall.jump(WEDNESDAY, hour, wakes_timers=False)
        await asyncio.sleep(60)
        assert hall.rig.device.values["power"] is is_on


async def test_hours_that_are_saved_during_the_day_open_at_once(hall):
    await hall.rig.do("media_player", "turn_off")
    await hall.at(WEDNESDAY, 9.5)
    await hall.automations(hours())
    await until(lambda: picture(hall.rig) == "hdmi", 20)
    assert plan(hall.rig)["until"] == "2026-12-23T18:00:00+00:00"


@pytest.mark.parametrize("seconds", [1, 15, 40])
async def test_off_at_the_panel_just_before_the_next_booking(hall, seconds):
    await hall.calendar("room", ("23 10:00", "23 11:00"), ("23 11:00", "23 12:00"))
    await hall.follow("calendar.room")
    assert await hall.at(WEDNESDAY, 10)
    await hall.at(WEDNESDAY, 11 - (50 + seconds) / 3600)
    hall.rig.device.press("power", False)
    await asyncio.sleep(120)
    assert (hall.rig.device.values["power"], plan(hall.rig)["status"]) == (True, "confirmed")


async def test_a_calendar_that_shows_off_between_two_bookings(hall, monkeypatch):
    await hall.calendar("room", ("23 10:00", "23 11:00"), ("23 11:00", "23 12:00"))
    await hall.follow("calendar.room")
    assert await hall.at(WEDNESDAY, 10)
    hall.rig.device.obeyed.clear()
    monkeypatch.setattr(LocalCalendarEntity, "event", None)
    assert await hall.at(WEDNESDAY, 11)
    assert (hall.hass.states.get("calendar.room").state, list(hall.rig.device.obeyed)) == (
        "off",
        [],
    )
    assert not await hall.at(WEDNESDAY, 12)


@pytest.mark.parametrize("after", [0, 5])
async def test_a_plan_that_knocks_the_display_out_is_tried_three_times(hall, after):
    rig = hall.rig

    async def trip():
        await asyncio.sleep(after)
        await cut_mains(rig, 15, input="dvi")

    rig.device.on_obey = lambda *_: hall.hass.async_create_background_task(trip(), "trip")
    await hall.act("ensure", input="HDMI", after_outage=True)
    await asyncio.sleep(600)
    assert (len(rig.device.obeyed), plan(rig)["status"]) == (TRIES, "unmet")
    rig.device.on_obey = None
    await hall.act("resume")
    assert (picture(rig), plan(rig)["status"]) == ("hdmi", "confirmed")


@pytest.mark.parametrize("action", ["ensure", "override"])
@pytest.mark.parametrize(
    "data",
    [
        {"volume": 10**20},
        {"volume": 101},
        {"volume": float("nan")},
        {"settings": {"volume": "150%"}},
        {"settings": {"tally": 10**20}},
        {"input": "SDI 1"},
        {"input": "x" * 1000},
        {"power": True, "wait": 0},
        {"power": True, "wait": {"minutes": -1}},
        {"power": True, "wait": 1e300},
    ],
    ids=lambda data: str(data)[:30],
)
async def test_bad_input_is_refused_before_anything_is_stored(hall, action, data):
    wait = "duration" if action == "override" else "put_back_after"
    with pytest.raises(ServiceValidationError):
        await hall.act(action, **{wait if key == "wait" else key: v for key, v in data.items()})
    await asyncio.sleep(30)
    assert (plan(hall.rig)["status"], list(hall.rig.device.obeyed)) == ("none", [])
    assert "claims" not in json.dumps(hall.disk.get("pro_monitor.notes"))


async def test_other_makers_players_are_named_as_skipped(hall, caplog):
    both = [hall.rig.id(), "media_player.tv"]
    for action in ("ensure", "override"):
        assert (await hall.act(action, True, entity_id=both, volume=5))["skipped"] == both[1:]
    await hall.act("ensure", entity_id=both, volume=5)
    assert "not set: media_player.tv" in caplog.text


async def test_a_replacement_inherits_the_claims_and_no_result(open_hall, emulate):
    rig, spare = open_hall.rig, await emulate("gxd_l52h1", "sdcp", serial_number=77)
    await rig.do("media_player", "select_source", source="Video")
    spare.cable.pulled = True
    await async_reconfigure(open_hall.hass, rig.entry, entry_data(spare), True)
    assert (plan(rig)["status"], plan(rig)["confirmed"]) == ("waiting", [])
    spare.cable.pulled = False
    began = now()
    await until(lambda: spare.device.values["input"] == "hdmi", 30)
    assert now() - began < 15


async def test_a_copy_of_the_last_releases_blueprint_goes_on_working(hall):
    fixtures = Path(__file__).parents[1] / "fixtures" / "released_58f1a4a"
    folder = Path(hall.hass.config.path("blueprints", "automation", "pro_monitor"))
    for name in ("follow_schedule", "opening_hours"):
        text = await hall.hass.async_add_executor_job((fixtures / f"{name}.yaml").read_text)
        await hall.hass.async_add_executor_job((folder / f"my_{name}.yaml").write_text, text)
    await hall.schedule(("20:00:00", "22:00:00"))
    await hall.automations(
        ("my_opening_hours", hours()[1]), ("my_follow_schedule", following("schedule.hours")[1])
    )
    assert [await hall.at(WEDNESDAY, hour) for hour in (8, 18, 20, 22)] == [True, False] * 2
