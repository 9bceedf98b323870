"""A period's figures and outages, with Home Assistant's real recorder."""

import asyncio
import csv
import io
import logging
import random
from collections import Counter
from datetime import datetime, timedelta
from itertools import pairwise
from unittest.mock import Mock

import pytest
from homeassistant.components import recorder
from homeassistant.components.recorder.statistics import statistics_during_period
from homeassistant.core import Context
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
from homeassistant.util import dt as dt_util
from sqlalchemy.exc import SQLAlchemyError

from custom_components.pro_monitor.history import keeper, outages, statistics
from tests.helpers import until

from .common import DOMAIN, reconfigure, submit
from .house import WEDNESDAY

FIVE = ("hours_on", "hours_unreachable", "outages", "hours_planned", "hours_as_planned")


@pytest.fixture
def mock_recorder_before_hass(async_test_recorder):
    """Home Assistant's plugin wants this before `hass`."""


@pytest.fixture
def in_real_time(request):
    if "past" in request.fixturenames:
        request.getfixturevalue("recorder_mock")
        for name in ("sqlalchemy.engine", "homeassistant.components.recorder"):
            logging.getLogger(name).setLevel(logging.WARNING)


@pytest.fixture
async def past(hall, fast_clock, monkeypatch):
    async def written(hass):  # the test's clock does not wait for the recorder's own thread
        await hass.async_add_executor_job(recorder.get_instance(hass).block_till_done)

    async def hours(count):
        """Let hours pass at once, and then the recorder have them."""
        await asyncio.sleep(0.2)
        fast_clock(count * 3600)
        await asyncio.sleep(1)
        await hall.hass.data[keeper.KEY].async_hand_over()

    monkeypatch.setattr(statistics, "async_written", written)
    hall.hours = hours
    await hall.rig.shows("connected", "on")
    return hall


async def figures(hall, start=WEDNESDAY, end=None, **more):
    period = {"start": start} | ({"end": end} if end else {})
    (line,) = (await hall.act("report", True, **period, **more))["monitors"]
    return line


def about(*numbers, minutes=2):
    return pytest.approx(dict(zip(FIVE, numbers, strict=True)), abs=minutes / 60)


def five(line):
    return {name: line[name] for name in FIVE}


async def away(hall, is_away):
    hall.rig.emulator.cable.pulled = is_away
    await hall.rig.shows("connected", "off" if is_away else "on", 60)


async def test_a_day_with_an_outage_and_a_visitor(past):
    await past.hours(1)
    await past.act("ensure", power=True, input="dvi")
    await past.hours(2)
    await away(past, True)
    await past.hours(1.5)
    assert (await past.act("outages", True))["outages"][0]["ended"] is None
    await away(past, False)
    past.rig.device.remote("input", "video")
    await asyncio.sleep(10)
    await past.hours(0.75)
    assert five(await figures(past)) == about(3.75, 1.5, 1, 4.25, 2)
    assert five(await figures(past, "2026-12-23 09:30", "2026-12-23T10:30Z")) == about(
        0.5, 0.5, 1, 1, 0.5
    )
    (outage,) = (await past.act("outages", True, start="2026-12-23", end="2026-12-24"))["outages"]
    assert (outage["name"], outage["entity_id"]) == ("Display", past.rig.id())
    assert (outage["began"][:15], outage["ended"][:15]) == ("2026-12-23T10:0", "2026-12-23T11:3")
    assert outage["cause"] == "It did not answer"
    assert (await past.act("outages", True, start="2026-12-23 11:40"))["outages"] == []
    (row,) = csv.DictReader(
        io.StringIO((await past.act("report", True, start="2026-12-23", format="csv"))["csv"])
    )
    assert {name: float(row[name]) for name in FIVE} == about(3.75, 1.5, 1, 4.25, 2)

    name = statistics.statistic_id(past.rig.entry.entry_id, "hours_unreachable")
    drawn = await recorder.get_instance(past.hass).async_add_executor_job(
        statistics_during_period,
        past.hass,
        dt_util.as_utc(WEDNESDAY),
        None,
        {name},
        "hour",
        None,
        {"change"},
    )
    assert [row["change"] for row in drawn[name]] == pytest.approx([1, 0.5], abs=0.02)


async def test_assumed_hours_are_marked_and_a_set_clock_adds_none(past, add):
    jvc = await add("jvc_dt_v", title="JVC")
    await jvc.do("media_player", "turn_on")
    await past.hours(2)
    past.jump(WEDNESDAY + timedelta(days=3), 12)
    await past.hours(1)
    line = await figures(past, entity_id=jvc.id())
    assert (round(line["hours_on"], 1), round(line["hours_on_assumed"], 1)) == (3, 3)
    assert ("hours_on" in line["assumed"], "hours_on" in (await figures(past))["assumed"]) == (
        True,
        False,
    )


async def test_a_replacement_goes_on_and_a_deleted_monitor_leaves_nothing(past, emulate):
    hass, entry = past.hass, past.rig.entry
    hass.config_entries.async_update_entry(
        entry, data={**entry.data, "serial_number": past.rig.registered.serial_number}
    )
    await past.hours(1)
    await away(past, True)
    await past.hours(1.5)
    spare = await emulate("gxd_l52h1", "sdcp")
    form = await submit(hass, await reconfigure(hass, entry, "sdcp"), host=spare.address)
    await submit(hass, form, replace=True, restore=False)
    await past.hours(1)
    assert five(await figures(past)) == about(2, 1.5, 1, 0, 0)
    assert (await past.act("outages", True))["outages"][0]["ended"]
    await hass.config_entries.async_remove(entry.entry_id)
    await statistics.async_written(hass)
    assert not any((await statistics.async_totals(hass, [(entry.entry_id, 2e9)])).popitem()[1])


class Model:
    """What should be counted, as a list of spans."""

    def __init__(self):
        self.planned, self.is_on, self.is_away, self.is_paused = None, True, False, False
        self.is_in_outage, self.spans, self.events = False, [], []

    def passes(self, start, end):
        is_down = self.is_away and self.planned is not False and not self.is_paused
        counted = {
            "hours_on": self.is_on and not self.is_away,
            "hours_unreachable": is_down,
            "hours_planned": self.planned,
            "hours_as_planned": self.planned and self.is_on and not self.is_away,
        }
        names = [name for name, counts in counted.items() if counts and not self.is_paused]
        self.spans.append((start, end, names, is_down and not self.is_in_outage))
        self.is_in_outage = self.is_away and (self.is_in_outage or is_down)

    def figures(self, start, end):
        found = Counter(dict.fromkeys(FIVE, 0))
        for began, ended, names, is_new in self.spans:
            found["outages"] += is_new and start <= began < end
            for name in names:
                found[name] += max(min(ended, end) - max(began, start), 0) / 3600
        return dict(found)


@pytest.mark.parametrize("seed", [1])
async def test_months_agree_with_a_simple_model(past, fast_clock, seed):
    """From March to November, so through both changes of summer time."""
    dice, model, rig = random.Random(seed), Model(), past.rig
    past.jump(datetime(2027, 3, 20), 7)
    await past.hours(0)

    async def downtime():
        await past.hours(dice.uniform(0.1, 30))

    while dt_util.now().month < 11:
        event = dice.choice(("away", "plan", "plan", "maintenance", "restart", "kill", "nothing"))
        if event == "away":
            model.is_away = rig.emulator.cable.pulled = not model.is_away
        elif event == "plan":
            model.planned = not model.planned
            await past.act("ensure", power=model.planned, after_outage=True)
        elif event == "maintenance":
            model.is_paused = not model.is_paused
            await rig.do("maintenance", "toggle")
        elif event != "nothing":
            await past.restart(downtime, killed=event == "kill")
        model.events.append(began := dt_util.utcnow().timestamp())
        await asyncio.sleep(60)
        model.is_on = rig.device.values["power"]
        await past.hours(dice.choice((0.3, 5, 40, 300)) * dice.uniform(0.5, 1.5))
        model.passes(began, dt_util.utcnow().timestamp())

    days = [
        datetime(2027, *each)
        for each in ((3, 21), (3, 28), (3, 29), (6, 1), (10, 31), (11, 1), (12, 1))
    ]
    parts = [five(await figures(past, *period)) for period in pairwise(days)]
    for part, period in zip(parts, pairwise(days), strict=True):
        start, end = (dt_util.as_utc(each).timestamp() for each in period)
        events = sum(start <= each < end for each in model.events)
        wanted = model.figures(start, end)
        assert (part, part["outages"]) == (
            pytest.approx(wanted, abs=(events + 0.1) / 60),
            wanted["outages"],
        )
    whole = five(await figures(past, days[0], days[-1]))
    assert whole == pytest.approx({name: sum(part[name] for part in parts) for name in FIVE})
    odd = days[3] + timedelta(minutes=dice.randrange(1, 60))
    halves = [five(await figures(past, *period)) for period in ((days[0], odd), (odd, days[-1]))]
    assert whole == pytest.approx({name: halves[0][name] + halves[1][name] for name in FIVE})
    assert (
        len((await past.act("outages", True))["outages"])
        == sum(span[3] for span in model.spans)
        > 0
    )


async def test_a_database_that_fails_for_a_while_loses_no_hour(past, fast_clock, monkeypatch):
    with monkeypatch.context() as broken:
        broken.setattr(statistics, "_totals", Mock(side_effect=SQLAlchemyError("locked")))
        fast_clock(7200)
        await asyncio.sleep(5)
        with pytest.raises(HomeAssistantError, match="locked"):
            await figures(past)
    await past.hours(1)
    await past.restart()
    assert five(await figures(past)) == about(3, 0, 0, 0, 0)


def test_a_flapping_monitor_keeps_a_bounded_log_of_13_months():
    logged, day = [], 86400
    for began in (0, 5 * day, *range(397 * day, 397 * day + 100_000, 100)):
        logged = outages.with_new(logged, began, "no_answer")
        logged[-1] = logged[-1]._replace(ended=began + 20)
    assert (len(logged), sum(each.joined for each in logged)) == (400, 1002)
    assert logged[:2] == [(0, 20, "no_answer", 1), (5 * day, 5 * day + 20, "no_answer", 1)]
    assert outages.with_new(logged, 402 * day, "no_answer")[0].began == 5 * day


@pytest.mark.parametrize("action", ["report", "outages"])
@pytest.mark.parametrize(
    ("period", "words"),
    [
        ({"start": "2026-12-02", "end": "2026-12-01"}, "not after its start"),
        ({"start": "2027-01-01"}, "not after its start"),
        ({"end": "2026-12-01"}, "start of the period"),
        ({"start": "last Tuesday"}, "no date or time"),
        ({"start": "2026-13-45"}, "no date or time"),
        ({"start": "0001-01-01"}, "no date or time"),
    ],
)
async def test_a_bad_period_says_why(hall, action, period, words):
    with pytest.raises(ServiceValidationError, match=words):
        await hall.act(action, True, **period)


async def test_without_the_recorder_the_figures_say_so_and_outages_are_still_kept(hall):
    await away(hall, True)
    line = await figures(hall)
    assert (line["hours_on"], "hours_on" in line["needs_recorder"]) == (None, True)
    for form in ("csv", "summary"):
        assert (
            "recorder"
            in (await hall.act("report", True, start=WEDNESDAY.date(), format=form))[form]
        )
    assert len((await hall.act("outages", True))["outages"]) == 1
    await asyncio.sleep(120)
    assert f"{DOMAIN}.alive" not in hall.disk


async def test_a_user_reads_only_what_they_may_and_nothing_private(past, add, hass_read_only_user):
    hass, hidden = past.hass, await add("gxd_l52h1", "sdcp", title="Hidden")
    hass_read_only_user.mock_policy({"entities": {"entity_ids": {past.rig.id(): {"read": True}}}})
    await past.act("backup", name="Good")
    hidden.emulator.cable.pulled = True
    await away(past, True)
    await past.hours(1)
    context, period = Context(hass_read_only_user.id), {"start": "2026-12-22", "end": "2026-12-24"}
    for action, more in (("report", {}), ("report", {"format": "csv"}), ("outages", {})):
        answer = str(
            await hass.services.async_call(
                DOMAIN, action, period | more, True, context, return_response=True
            )
        )
        assert "Display" in answer
        assert not [each for each in ("Hidden", "127.0.0.1", "backup") if each in answer]


async def test_the_page_gets_days_and_outages(hass_ws_client, past):
    await away(past, True)
    await past.hours(20)
    client = await hass_ws_client(past.hass)
    asked = {"entity_ids": [past.rig.id()], "start": "2026-12-22", "end": "2026-12-25"}
    await client.send_json_auto_id({"type": f"{DOMAIN}/history/days", **asked})
    days = (await client.receive_json())["result"]["monitors"][past.rig.id()]
    assert [round(each["hours_unreachable"]) for each in days] == [0, 17, 3]
    await client.send_json_auto_id({"type": f"{DOMAIN}/history/outages", "language": "de", **asked})
    assert (await client.receive_json())["result"][0]["cause"].startswith("Keine Antwort")
    await client.close()


async def test_the_blueprint_sends_last_months_summary_on_the_first(past):
    await past.automations(("monthly_summary", {}))
    await past.act("ensure", power=True)
    await away(past, True)
    await past.hours(2)
    await away(past, False)
    await past.at(datetime(2026, 12, 31), 8)
    assert not past.notes
    await past.at(datetime(2027, 1, 1), 8)
    await until(lambda: past.notes)
    assert "Display: unreachable for 2.0 h, not as planned for 2.0 h. Outages: 1." in past.notes[0]


async def test_a_users_card_is_told_no_address(hass_ws_client, hass_read_only_access_token, hall):
    await away(hall, True)
    told = []
    for token in ((), (hass_read_only_access_token,)):
        client = await hass_ws_client(hall.hass, *token)
        await client.send_json_auto_id(
            {"type": f"{DOMAIN}/troubles", "device_id": hall.rig.registered.id}
        )
        told.append("127.0.0.1" in (await client.receive_json())["result"]["failure"])
        await client.close()
    assert told == [True, False]
