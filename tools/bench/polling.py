"""What steady polling costs each line, and how soon it sees the front panel."""

import asyncio
from random import Random
from time import monotonic

from homeassistant.core import HomeAssistant

from promonitor import MODELS
from tools.home_assistant import eventually

from .farm import Farm, farming
from .home import add_monitors, entity_of, home_assistant
from .report import Report, run

LINES = (
    ("pvm_20l2md", "pty"),
    ("pvm_2551md", "pty"),
    ("pvm_2551md", "sdcp"),
    ("gxd_l52h1", "pty"),
    ("gxd_l52h1", "sdcp"),
    ("jvc_dt_v", "pty"),
)
# Five times the other benchmarks', since here a slower monitor counts against us.
REPLY_SECONDS = 0.02
# Settings come due 60 s after set-up, so this is when polling has become steady.
SETTLE_SECONDS = 60
STEADY_SECONDS = 120
CHANGES = 12


async def _line(hass: HomeAssistant, farm: Farm, report: Report, key: str, transport: str) -> None:
    address = await farm.start(key, transport, REPLY_SECONDS)
    (entry,) = await add_monitors(hass, [(key, address)])
    await asyncio.sleep(SETTLE_SECONDS)
    before = await farm.order("busy_seconds", address)
    await asyncio.sleep(STEADY_SECONDS)
    share = (await farm.order("busy_seconds", address) - before) / STEADY_SECONDS
    report.target(f"{key} on {transport}, line busy in %", 100 * share, 10)

    if not entry.runtime_data.monitor.features["input"].readable:
        return
    select, options = (
        entity_of(hass, entry, "select", "input"),
        MODELS[key].tables[0].features["input"].options,
    )

    async def change(option: str) -> float:
        began = monotonic()
        await farm.order("press", address, "input", option)
        await eventually(option, lambda: hass.states.is_state(select, option))
        return monotonic() - began

    random, waits = Random(1), []
    for number in range(CHANGES):
        # Just after a poll, which is the worst moment, and then at any.
        await asyncio.sleep(random.uniform(0, 4) if number % 2 == 0 else 0)
        waits.append(await change(options[1 + number % 2]))
    report.target(f"{key} on {transport}, longest wait for a front-panel input in s", max(waits), 5)


async def _measure(report: Report) -> None:
    async with farming() as farm, home_assistant() as hass:
        await asyncio.gather(*(_line(hass, farm, report, *line) for line in LINES))


run(_measure)
