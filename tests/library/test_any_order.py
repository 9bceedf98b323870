"""Commands, remote presses and faults in any order: nothing is lost, doubled or out of turn."""

import asyncio
from contextlib import AsyncExitStack, suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import promonitor
from promonitor_emulator import Emulator, Fault
from promonitor_emulator.clock import skip_idle_time
from tests.helpers import one_off, times_obeyed

# A reply that is later than its timeout is no longer due, so those are in test_stateful.
FAULTS = [
    Fault(lose_request=True),
    Fault(lose_reply=True),
    Fault(late=0.15),
    Fault(reset=True),
    Fault(junk_before=b"\x00\xff\x93"),
]
EVENTS = ["on", "off", "input", "switch", "one-off", "poll", "fault"]
EVENTS += ["remote power", "remote adjust", "other controller"]
stories = st.lists(
    st.tuples(st.sampled_from(EVENTS), st.integers(0, 9), st.sampled_from([0, 0, 0.3, 2, 9, 35])),
    min_size=4,
    max_size=12,
)


class Story:
    def __init__(self, emulator, monitor):
        self.emulator, self.device, self.monitor = emulator, emulator.device, monitor
        self.one_off, _ = one_off(monitor)
        self.pressed = self.presses_confirmed = 0
        self.confirmed = []

    async def set(self, key, value):
        before = list(self.device.obeyed).count((key, value))
        await self.monitor.set(key, value)
        # Nothing needs to be sent for a power that the monitor has already.
        if key != "power":
            self.confirmed.append((key, value, before))

    async def press(self):
        self.pressed += 1
        await self.monitor.press(self.one_off)
        self.presses_confirmed += 1

    async def play(self, event, number):
        features = self.monitor.features
        if event in ("on", "off") and "power" in features:
            await self.set("power", event == "on")
        elif event == "input":
            await self.set("input", features["input"].options[number % 4])
        elif event == "switch":
            await self.set("mute" if "mute" in features else "tally", bool(number % 2))
        elif event == "one-off":
            await self.press()
        elif event == "poll":
            await self.monitor.poll(["input"])
        else:
            self.happen(event, number)

    def happen(self, event, number):
        device = self.device
        if event == "fault":
            self.emulator.cable.faults.append(FAULTS[number % len(FAULTS)])
        elif event == "remote power" and "power" in device.values:
            device.remote("power", not device.values["power"])
        elif event == "remote adjust" and "apa" in device.features:
            device.remote("apa", True)
        elif event == "other controller" and hasattr(device, "occupy") and not device.is_working:
            device.occupy(number)


async def tell(model, transport, events):
    async with AsyncExitStack() as stack:
        stack.enter_context(skip_idle_time())
        emulator = await stack.enter_async_context(Emulator(model, transport))
        emulator.take_time(0.01)
        monitor = await stack.enter_async_context(promonitor.connect(emulator.address, model))
        story, tasks = Story(emulator, monitor), []
        for event, number, pause in events:
            tasks.append(asyncio.create_task(story.play(event, number)))
            await asyncio.sleep(pause)
        async with asyncio.timeout(60 * len(events)):
            for task in tasks:
                with suppress(promonitor.MonitorError):
                    await task
        await asyncio.sleep(60)

        obeyed = list(emulator.device.obeyed)
        for key, value, before in story.confirmed:
            assert obeyed.count((key, value)) > before, f"{key} = {value} was lost"
        assert (
            story.presses_confirmed <= times_obeyed(emulator.device, story.one_off) <= story.pressed
        )
        assert emulator.cable.collisions == 0
        emulator.cable.faults.clear()
        last = monitor.features["input"].options[-1]
        await monitor.apply(
            {"input": last, **dict.fromkeys(monitor.features.keys() & {"power"}, True)}
        )
        assert emulator.device.values["input"] == last


@pytest.mark.parametrize(
    ("model", "transport"),
    [
        ("gxd_l52h1", "tcp"),
        ("gxd_l52h1", "sdcp"),
        ("pvm_2551md", "pty"),
        ("pvm_2551md", "sdcp"),
        ("pvm_20l2md", "tcp"),
        ("jvc_dt_v", "pty"),
    ],
)
@settings(max_examples=40)
@given(events=stories)
def test_any_order(model, transport, events):
    loop = asyncio.new_event_loop()
    try:
        loop.run_until_complete(tell(model, transport, events))
        loop.run_until_complete(loop.shutdown_default_executor())
    finally:
        loop.close()
