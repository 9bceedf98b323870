"""Commands and polls on a monitor with a query that is known to be dead, beside a sound one."""

import asyncio
from statistics import median
from time import monotonic

import promonitor

from .farm import Farm, farming
from .report import Report, ms, run

# The model, its transport, the query that it ignores, and a level to set.
CASES = (
    ("gxd_l52h1", "pty", "83 30 0A", "volume"),
    ("gxd_l52h1", "sdcp", "83 00 03", "volume"),
    ("pvm_20l2md", "pty", "01 41 6B", "contrast"),
)
# Long enough for two new tries of the dead query.
ROUNDS, ROUND_SECONDS = 80, 0.7


async def _times(farm: Farm, case: tuple[str, ...], is_dead: bool) -> list[list[float]]:
    model, transport, query, level = case
    address = await farm.start(model, transport)
    if is_dead:
        await farm.order("misbehave", address, query, "silent")
    commands, polls = [], []
    async with promonitor.connect(address, model) as monitor:

        async def poll() -> None:
            began = monotonic()
            await monitor.poll(monitor.features)
            polls.append(monotonic() - began)

        await monitor.refresh()
        assert bool(monitor.failing_queries) is is_dead
        polling = asyncio.create_task(poll())
        for number in range(ROUNDS):
            await asyncio.sleep(ROUND_SECONDS)
            began = monotonic()
            await monitor.set(level, number % 2)
            commands.append(monotonic() - began)
            await polling
            await asyncio.sleep(ROUND_SECONDS / 2)
            polling = asyncio.create_task(poll())
        await polling
    return [commands, polls]


async def _compare(farm: Farm, case: tuple[str, ...], report: Report) -> None:
    sound, dead = await asyncio.gather(_times(farm, case, False), _times(farm, case, True))
    for name, without, with_it in zip(("Commands", "Polls"), sound, dead, strict=True):
        detail = f"{ms(median(with_it))} against {ms(median(without))}; at most {ms(max(with_it))}"
        what = f"{name} with a dead query, {case[0]} on {case[1]}"
        report.target(what, median(with_it) / median(without), 1.2, detail)


async def _measure(report: Report) -> None:
    async with farming() as farm:
        await asyncio.gather(*(_compare(farm, case, report) for case in CASES))


run(_measure)
