"""Requests, commands, groups, identify, refusals and cancels, mixed at random."""

import asyncio
import random
from contextlib import suppress
from itertools import count

import pytest

import promonitor
from promonitor import MonitorError

from .test_groups import studio  # noqa: F401


class Mix:
    """Each level is asked for once, so that it names the input that it was meant for."""

    def __init__(self, device, monitor, seed, group=None):
        self.device, self.monitor, self.group = device, monitor, group
        self.dice = random.Random(seed)
        self.levels = count(1)
        self.meant_for, self.wrong, self.confirmed = {}, [], 0
        self.inputs = monitor.source.options[:3]
        placed = [key for key, feature in monitor.features.items() if feature.place]
        self.keys = [
            key for key in ("contrast", "brightness", "shift_h", "shift_v") if key in placed
        ][:2]
        assert self.keys
        device.on_obey = self.obeyed

    def obeyed(self, key, value):
        here = self.device.values["input"]
        if key in self.keys and self.meant_for.get(value, here) != here:
            self.wrong.append(f"{key} {value} landed on {here}")

    async def ensure(self):
        level, features = next(self.levels), self.monitor.features
        values = {"input": self.dice.choice(self.inputs), **dict.fromkeys(self.keys, level)}
        self.meant_for[level] = values["input"]
        if "power" in features and self.dice.random() < 0.7:
            values["power"] = True
        result = await self.monitor.ensure(values)
        assert sorted([*result.confirmed, *result.sent, *result.failed]) == sorted(values)
        for key, value in result.confirmed.items():
            self.confirmed += 1
            if self.device.values[key] != value:
                self.wrong.append(f"{key} {value} was confirmed")

    def step(self):
        dice, monitor = self.dice, self.monitor
        sender = self.group if self.group and dice.random() < 0.5 else monitor
        switch = "power" if monitor.has_standby else "tally"
        ways = [
            self.ensure,
            self.ensure,
            self.ensure,
            lambda: sender.set("input", dice.choice(self.inputs)),
            lambda: sender.set(self.keys[0], next(self.levels)),
            lambda: sender.set(switch, dice.random() < 0.8),
            lambda: promonitor.identify(monitor),
            lambda: monitor.poll(["input", "contrast"]),
        ]
        if self.group is None:  # nobody can know what a flat panel on Ethernet has ignored
            self.device.refuses = {dice.choice(["input", "contrast", "", "", ""])}
        return dice.choice(ways)()

    async def play(self):
        tasks = []
        for _ in range(40):
            tasks.append(task := asyncio.ensure_future(self.step()))
            if self.dice.random() < 0.2:
                asyncio.get_running_loop().call_later(self.dice.random() * 3, task.cancel)
            await asyncio.sleep(self.dice.choice([0, 0.01, 0.3, 2, 8, 20]))
        for task in tasks:
            with suppress(MonitorError, asyncio.CancelledError):
                await task
        await asyncio.sleep(5)
        assert self.wrong == []
        assert not self.monitor.queue.is_working


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.parametrize(
    ("model", "transport"),
    [("gxd_l52h1", "pty"), ("fwd_s42h1", "sdcp"), ("pvm_20l2md", "tcp"), ("bravia_pro", "tcp")],
)
async def test_no_value_lands_in_another_place_and_confirmed_is_true(rig, model, transport, seed):
    emulator, monitor = await rig(model, transport)
    emulator.take_time(0.01)
    mix = Mix(emulator.device, monitor, seed)
    await mix.play()
    assert mix.confirmed


@pytest.mark.parametrize("seed", range(12))
async def test_nor_does_a_groups_command_come_between(studio, seed):  # noqa: F811
    ((emulator, panel), _), group = studio
    emulator.take_time(0.05)
    mix = Mix(emulator.device, panel, seed, group)
    await mix.play()
    assert mix.confirmed == 0
    assert panel.state["input"] == emulator.device.values["input"]
