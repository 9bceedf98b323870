"""The pure functions: what claims want, a schedule's period, and the stored form."""

import json
from dataclasses import replace
from datetime import datetime, time
from math import inf
from zoneinfo import ZoneInfo

import pytest
from hypothesis import given
from hypothesis import strategies as st

from custom_components.pro_monitor.plans import stored
from custom_components.pro_monitor.plans.claims import (
    AnyDevice,
    Claim,
    Level,
    released,
    wanted,
    with_changes,
    with_claim,
    without,
)
from custom_components.pro_monitor.plans.periods import joined, period_at, weekly


@pytest.fixture(autouse=True)
def home():
    """These need no Home Assistant."""


TIMES = st.integers(1, 100).map(float)
SHOWN = {"input": st.sampled_from(["hdmi", "dvi"]), "volume": st.integers(0, 2)}
VALUES = st.fixed_dictionaries({"power": st.booleans()}, optional=SHOWN)


def claims_of(level, names):
    return st.builds(
        Claim,
        st.just(level),
        st.sampled_from(names),
        VALUES,
        TIMES,
        until=st.none() | TIMES,
        put_back_after=st.none() | TIMES,
    )


SCHEDULE = claims_of(Level.SCHEDULE, "abc")
CLAIM = SCHEDULE | claims_of(Level.PLAN, ["plan"]) | claims_of(Level.OVERRIDE, "xy")


@st.composite
def histories(draw):
    claims = ()
    for step in draw(st.lists(CLAIM | VALUES, max_size=8)):
        is_claim = isinstance(step, Claim)
        claims = with_claim(claims, step) if is_claim else with_changes(claims, step, draw(TIMES))
    return claims


def values(claims, now=0.0, device=AnyDevice()):  # noqa: B008
    return {key: wish.value for key, wish in wanted(claims, now, device).wishes.items()}


@given(histories(), VALUES, TIMES)
def test_the_latest_override_wins_and_leaves_no_trace(claims, asked, now):
    more = with_claim(claims, Claim(Level.OVERRIDE, "new", asked, now, until=now + 5))
    assert asked.items() <= values(more, now).items()
    assert values(released(more, "new", Level), now) == values(claims, now)
    assert values(more, now + 5) == values(claims, now + 5)


@given(st.lists(SCHEDULE, min_size=1, unique_by=lambda each: each.name), st.randoms())
def test_it_is_on_while_any_schedule_is_whatever_their_order(schedules, dice):
    on = [each for each in schedules if each.values["power"]]
    last = max(on or schedules, key=lambda each: (each.began, each.name))
    dice.shuffle(schedules)
    assert values(tuple(schedules)) == last.values


@given(histories(), SCHEDULE, VALUES)
def test_a_change_stands_until_the_next_period_and_no_sooner(claims, schedule, change):
    schedule = replace(schedule, name="new", since=schedule.began, put_back_after=None)
    claims = with_claim(without(claims, Level.OVERRIDE), schedule)
    changed = with_changes(claims, change, 101)
    assert values(changed)["power"] is change["power"]
    for again in (changed, released(changed, "new", Level)):
        assert values(with_claim(again, replace(schedule, began=102))) == values(changed)
    following = replace(schedule, began=103, since=103)
    assert values(with_claim(changed, following)) == values(with_claim(claims, following))


@given(histories(), TIMES)
def test_nothing_changes_before_the_time_that_it_names(claims, now):
    found = wanted(claims, now)
    assert wanted(found.claims, now) == found
    assert values(claims, (found.changes_at or 10**6) - 0.5) == values(claims, now)
    assert found.changes_at is None or wanted(claims, found.changes_at).claims != found.claims


@given(histories())
def test_claims_are_stored_whole(claims):
    assert stored.read_claims(json.loads(json.dumps(stored.write_claims(claims)))) == claims


JUNK = st.recursive(
    st.none() | st.booleans() | st.integers() | st.sampled_from(["plan", "x"]),
    lambda inner: (
        st.lists(inner)
        | st.dictionaries(
            st.sampled_from("claims level values goal owed failed wanted due".split()), inner
        )
    ),
)


@given(JUNK, JUNK)
def test_damage_raises_nothing(one, other):
    assert stored.write_claims(stored.read_claims(one)) is None or one
    stored.write_progress(stored.read_progress(one))
    stored.migrate(one, other)


def test_a_level_is_not_wanted_on_an_input_that_it_was_not_meant_for():
    class Display(AnyDevice):
        def selectors(self, key):
            return ["input"] * (key == "contrast")

    plan = Claim(Level.PLAN, "plan", {"input": "hdmi", "contrast": 70, "volume": 5}, 1)
    claims = (plan, Claim(Level.OVERRIDE, "x", {"input": "dvi"}, 2))
    assert values(claims, 3, Display()) == {"power": True, "input": "dvi", "volume": 5}


SPANS = st.lists(st.tuples(TIMES, TIMES).map(sorted).map(tuple), max_size=5)


@given(TIMES, SPANS, SPANS)
def test_a_period_is_the_same_until_its_end_and_then_the_other(now, opening, closing):
    on, _, until = period_at(now, opening, closing)
    later = range(int(now), int(until or 102))
    assert all(period_at(each, opening, closing)[::2] == (on, until) for each in later)
    assert until is None or period_at(until, opening, closing).on is not on


def test_hours_go_by_the_wall_clock_when_summer_time_begins():
    now = datetime(2027, 3, 27, 23, tzinfo=ZoneInfo("Europe/London"))
    _, since, until = period_at(now.timestamp(), [*weekly(now, {5: [(time(22), time(6))]})])
    assert until - since == 7 * 3600
    assert joined(weekly(now, dict.fromkeys(range(7), ((time(), time()),)))) == [(-inf, inf)]
