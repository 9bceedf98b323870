import asyncio
import time

import pytest

from promonitor_emulator.clock import PERIOD, is_simulated, skip_idle_time
from tests.helpers import now


async def test_a_slow_machine_does_not_move_the_clock(fast_clock):
    def stall():
        time.sleep(0.1)

    hour = asyncio.create_task(asyncio.sleep(3600))
    began = now()
    stall()
    await asyncio.to_thread(stall)
    assert now() - began < 0.01
    await hour
    assert now() - began == pytest.approx(3600, abs=0.01)


async def test_timers_fire_in_a_loop_that_is_never_idle(fast_clock):
    timer = asyncio.create_task(asyncio.sleep(0.01))
    for _ in range(1000):
        await asyncio.sleep(0)
    assert timer.done()


async def test_the_clock_starts_alike_and_never_goes_back():
    before = now()
    with skip_idle_time():
        assert (now() > before, now() % PERIOD, is_simulated()) == (True, 0, True)
        await asyncio.sleep(3600)
        last = now()
    await asyncio.sleep(0.01)
    assert (now() > last, is_simulated()) == (True, False)
