"""From an action in Home Assistant to the wire, on an idle link and during a full poll."""

import asyncio
from random import Random
from time import monotonic

from homeassistant.core import HomeAssistant

from .farm import Farm, farming
from .home import add_monitors, entity_of, home_assistant, turn
from .race import race
from .report import Report, ms, run

# A model, a switch, and how the switch's frames start.
BUSY_LINES = (("gxd_l52h1", "mute", "8c0003"), ("pvm_2551md", "tally", "020401412"))
TRIALS = 25


async def _during_a_poll(hass: HomeAssistant, farm: Farm, report: Report) -> None:
    random = Random(1)
    for model, key, start in BUSY_LINES:
        address = await farm.start(model, "pty")
        (entry,) = await add_monitors(hass, [(model, address)])
        switch = entity_of(hass, entry, "switch", key)
        await turn(hass, [switch], False)
        traffic = entry.runtime_data.monitor.link.trace.traffic
        overtaken, waits = [], []
        for number in range(TRIALS):
            await asyncio.sleep(0.6)  # the GXD's gap between controls
            await farm.arrivals(address)
            poll = asyncio.create_task(entry.runtime_data.monitor.refresh())
            await asyncio.sleep(random.uniform(0.02, 0.2))
            assert not poll.done()
            traffic.clear()
            began = monotonic()
            await turn(hass, [switch], number % 2 == 0)
            sent = [data.hex().startswith(start) for _, is_ours, data in traffic if is_ours]
            overtaken.append(sent.index(True))
            await poll
            arrivals = await farm.arrivals(address)
            command = next(each for each in arrivals if each.data.hex().startswith(start))
            waits.append(command.at - began)
        detail = f"Of {TRIALS} actions, the slowest reached the wire in {ms(max(waits))}"
        what = f"During a full poll of the {model}, exchanges begun ahead of the action"
        report.target(what, max(overtaken), 0, detail)


async def _measure(report: Report) -> None:
    async with farming() as farm, home_assistant() as hass:
        ours, bare, _ = await race(hass, farm, count=1, rounds=400)
        report.target(
            "Action to first byte, times a socket-only entity",
            ours.written / bare.written,
            1.5,
            f"{ms(ours.written)} against {ms(bare.written)}",
        )
        await _during_a_poll(hass, farm, report)


run(_measure)
