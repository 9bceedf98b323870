import asyncio

import pytest

from promonitor.link.turns import Turns


async def queued(turns, urgent):
    task = asyncio.create_task(turns.wait(urgent))
    await asyncio.sleep(0)
    return task


async def test_a_command_goes_before_a_poll_that_has_waited_longer():
    turns = Turns()
    assert turns.take(urgent=False)
    poll, command = await queued(turns, False), await queued(turns, True)
    turns.release()
    await command
    assert not poll.done()
    turns.release()
    await poll


@pytest.mark.parametrize("rounds", [0, 1], ids=["before the hand-over", "after it"])
async def test_a_cancelled_waiter_passes_its_turn_on(rounds):
    turns = Turns()
    assert turns.take(urgent=True)
    first, second = await queued(turns, True), await queued(turns, True)
    turns.release()
    for _ in range(rounds):
        await asyncio.sleep(0)
    first.cancel()
    await asyncio.wait_for(second, 5)
    assert first.cancelled()
    assert not turns.take(urgent=True)
