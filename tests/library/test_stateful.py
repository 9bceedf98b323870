"""A driver against a faulty emulator: what `state` reports as read, the monitor really had."""

import asyncio
from collections import defaultdict
from contextlib import AsyncExitStack, suppress

import pytest
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, invariant, rule, run_state_machine_as_test

import promonitor
from promonitor_emulator import Emulator, Fault
from promonitor_emulator.clock import skip_idle_time

# Each level has values of its own, so one that lands on another feature shows.
LEVELS = {"contrast": range(1, 10), "brightness": range(11, 20), "phase": range(21, 30)}
LEVELS |= {"red_gain": range(301, 310), "blue_gain": range(401, 410)}
faults = st.one_of(
    st.builds(Fault, late=st.sampled_from([0.4, 1.01, 1.9, 2.05, 3.2])),
    st.builds(Fault, lose_request=st.booleans(), lose_reply=st.booleans(), reset=st.booleans()),
    st.builds(Fault, damage_reply=st.integers(0, 20)),
    st.builds(Fault, damage_request=st.just(-1)),
    st.builds(Fault, junk_before=st.binary(max_size=4)),
    st.builds(Fault, truncate=st.integers(0, 6)),
)


class Machine(RuleBasedStateMachine):
    def __init__(self, model, transport):
        super().__init__()
        self.loop = asyncio.new_event_loop()
        self.stack = AsyncExitStack()
        self.had = defaultdict(set)
        self.loop.run_until_complete(self._start(model, transport))

    async def _start(self, model, transport):
        self.stack.enter_context(skip_idle_time())
        self.emulator = await self.stack.enter_async_context(Emulator(model, transport))
        self.emulator.take_time(0.02)
        self.monitor = await self.stack.enter_async_context(
            promonitor.connect(self.emulator.address, model)
        )
        self.levels = [
            key
            for key in LEVELS
            if key in self.monitor.features and self.monitor.features[key].readable
        ]
        self.emulator.device.values |= {key: LEVELS[key][0] for key in self.levels}
        self.emulator.device.on_obey = self._note
        self._note()

    def _note(self, *_):
        for key, value in self.emulator.device.values.items():
            self.had[key].add(value)

    def _run(self, *works):
        async def run():
            for outcome in await asyncio.gather(*works, return_exceptions=True):
                assert outcome is None or isinstance(outcome, promonitor.MonitorError), outcome

        self.loop.run_until_complete(run())

    def _pick(self, index):
        key = [*self.levels, "input"][index % (len(self.levels) + 1)]
        values = LEVELS.get(key) or self.monitor.features[key].options
        return key, values[index % len(values)]

    @rule(upcoming=st.lists(faults | st.just(Fault()), max_size=4))
    def break_the_cable(self, upcoming):
        self.emulator.cable.faults.extend(upcoming)

    @rule(index=st.integers(0, 99))
    def use_the_front_panel(self, index):
        with suppress(promonitor.MonitorError):
            self.emulator.device.press(*self._pick(index))
        self._note()

    @rule(index=st.integers(0, 99))
    def set_during_a_read(self, index):
        self._run(
            self.monitor.refresh([*self.levels, "input"]), self.monitor.set(*self._pick(index))
        )

    @rule(index=st.integers(0, 99))
    def read(self, index):
        self._run(self.monitor.refresh([self._pick(index)[0]]))

    @rule(seconds=st.sampled_from([0.1, 1, 40]))
    def wait(self, seconds):
        self._run(asyncio.sleep(seconds))

    @invariant()
    def what_is_read_was_true(self):
        for key, value in self.monitor.state.items():
            if self.monitor.features[key].readable:
                assert value in self.had[key], key

    def teardown(self):
        self.loop.run_until_complete(self.stack.aclose())
        self.loop.run_until_complete(self.loop.shutdown_default_executor())
        self.loop.close()


@pytest.mark.parametrize(
    ("model", "transport"),
    [("gxd_l52h1", "tcp"), ("gxd_l52h1", "sdcp"), ("pvm_20l2md", "tcp"), ("pvm_2551md", "pty")],
)
def test_what_is_read_was_true(model, transport):
    run_state_machine_as_test(
        lambda: Machine(model, transport),
        settings=settings(max_examples=20, stateful_step_count=25),
    )
