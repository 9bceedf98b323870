"""Weeks of schedules, overrides, people, power cuts, jumps and kills, against a simple model."""

import asyncio
import random

import pytest
from homeassistant.const import WEEKDAYS
from homeassistant.core import callback

from .house import WEDNESDAY, cut_mains, picture, plan
from .test_holding import hours

INPUTS = ("dvi", "hdmi", "video")
HOURS = {"day": (8, 18, "hdmi"), "lunch": (12, 14, "dvi"), "evening": (17, 22, "video")}


def shown(values):
    return values["power"] and values["input"]


class Model:
    """What the display should be, worked out the plain way."""

    def __init__(self, device):
        self.hour, self.periods, self.plan, self.person, self.overrides = 7.5, {}, {}, {}, {}
        self.actual = {key: device.values[key] for key in ("power", "input")}
        self.before = None

    def tick(self, names):
        """Each schedule has whether it is on, and until when."""
        midnight, hour = divmod(self.hour, 24)
        for name in self.periods.keys() - names:
            del self.periods[name]
        for name in names:
            opens, closes, _ = HOURS[name]
            is_on = opens <= hour < closes
            until = 24 * midnight + (closes if is_on else opens + 24 * (hour >= closes))
            was_on, ended = self.periods.get(name, (None, 0))
            if is_on != was_on or ended <= self.hour:
                self.plan, self.person = {}, {}
            self.periods[name] = is_on, until

    @property
    def planned(self):
        on = sorted(HOURS[name] for name, (is_on, _) in self.periods.items() if is_on)
        schedule = {"power": True, "input": on[-1][2]} if on else {"power": False}
        return self.plan or (schedule if self.periods else {})

    def change(self, values):
        for key, value in values.items():
            self.person.pop(key, None)
            if self.planned.get(key, value) != value:
                self.person[key] = value
        self.actual |= values

    def settle(self):
        if self.overrides:
            self.before = self.before or dict(self.actual)
            self.actual |= {"power": True, "input": [*self.overrides.values()][-1]}
        else:
            self.actual |= (self.before or {}) | self.planned | self.person
            self.before = None


@pytest.mark.parametrize("seed", range(3))
async def test_weeks(hall, seed):  # noqa: C901
    rig, dice, names = hall.rig, random.Random(seed), set()
    device, model, untrue = rig.device, Model(rig.device), []

    @callback
    def judge(event):
        told = event.data["new_state"] and event.data["new_state"].attributes
        is_confirmed = told and told.get("status") == "confirmed"
        if is_confirmed and not told["wanted"].items() <= device.values.items():
            untrue.append(dict(told))

    async def jump():
        midnight = model.hour // 24 * 24
        model.hour = dice.choice(
            [midnight + 0.5 + dice.randrange(24), model.hour + dice.randrange(1, 40)]
        )
        hall.jump(WEDNESDAY, model.hour, wakes_timers=dice.random() < 0.5)

    async def edit():
        names.symmetric_difference_update([dice.choice(sorted(HOURS))])
        await hall.automations(
            **{n: hours(*HOURS[n][:2], source=HOURS[n][2], days=WEEKDAYS) for n in sorted(names)}
        )

    async def ensure():
        model.plan = dice.choice([{"power": False}, {"power": True, "input": dice.choice(INPUTS)}])
        model.person = {}
        await hall.act("ensure", **model.plan, after_outage=True)

    async def override():
        name = dice.choice(["Fire", "Town hall"])
        if model.overrides.pop(name, None):
            return await hall.act("release", name=name)
        model.overrides[name] = dice.choice(INPUTS)
        await hall.act("override", name=name, input=model.overrides[name])
        return await hall.restart(killed=True) if dice.random() < 0.3 else None

    async def person():
        values = dice.choice([{"power": False}, {"power": True, "input": dice.choice(INPUTS)}])
        if model.overrides or dice.random() < 0.5:
            for key, value in values.items():
                if device.values[key] != value:
                    device.remote(key, value)
                    await asyncio.sleep(50)
        else:
            await rig.act("apply", **values)
            untrue.clear()  # the display has a value a moment before it acknowledges that
        if not model.overrides:
            model.change(values)

    async def cut():
        is_kept = model.overrides or (model.planned and not model.person)
        lost = {"power": dice.random() < 0.5} if is_kept else {}
        lost |= {"input": dice.choice(INPUTS)} if is_kept and shown(model.actual) else {}
        await cut_mains(rig, 60, **lost)
        assert plan(rig)["status"] != "confirmed"

    async def resume():
        model.person = {}
        await hall.act("resume")

    async def kill():
        await hall.restart(killed=True)

    hall.hass.bus.async_listen("state_changed", judge)
    events = [jump, jump, jump, edit, ensure, override, override, person, person, cut, resume, kill]
    log = []
    for _ in range(60):
        hall.jump(WEDNESDAY, model.hour)
        await (event := dice.choice(events))()
        await asyncio.sleep(70)
        model.tick(names)
        model.settle()
        log.append((event.__name__, model.hour, shown(model.actual)))
        assert (picture(rig), untrue) == (shown(model.actual), []), log[-6:]
        assert plan(rig)["status"] in ("confirmed", "overruled", "none"), log[-6:]
        model.actual["input"] = device.values["input"]
