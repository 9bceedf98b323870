"""20 monitors against 1,000, each number in a fresh Home Assistant, and then a power cut."""

import asyncio
import gc
from concurrent.futures import ProcessPoolExecutor
from itertools import cycle, islice
from multiprocessing import get_context
from time import monotonic, process_time
from typing import NamedTuple

from tools.memory import resident_bytes

from .farm import farming
from .home import add_monitors, home_assistant
from .power_cut import PowerCut, power_cut
from .report import Report, ms, run

MIX = (
    ("pvm_2551md", "sdcp"),
    ("gxd_l52h1", "sdcp"),
    ("lmd_2450md", "tcp"),
    ("pvm_20l2md", "tcp"),
    ("jvc_dt_v", "tcp"),
)
FEW, MANY = 20, 1000
# Settings come due 60 s after set-up, so this is when polling has become steady.
SETTLE_SECONDS = 60
IDLE_SECONDS = 60


class Cost(NamedTuple):
    """What one monitor costs."""

    set_up_seconds: float
    core_share: float
    megabytes: float
    cut: PowerCut


async def _cost(count: int) -> Cost:
    async with farming() as farm, home_assistant() as hass:
        lines = islice(cycle(MIX), len(MIX) + count)
        monitors = [(model, await farm.start(model, transport)) for model, transport in lines]
        # What is paid only once would flatter the larger number.
        entries = await add_monitors(hass, monitors[: len(MIX)])
        await hass.async_block_till_done()
        gc.collect()
        resident, began = resident_bytes(), monotonic()
        entries += await add_monitors(hass, monitors[len(MIX) :])
        set_up = monotonic() - began
        await asyncio.sleep(SETTLE_SECONDS)
        used = process_time()
        await asyncio.sleep(IDLE_SECONDS)
        share = (process_time() - used) / IDLE_SECONDS
        gc.collect()
        grown = (resident_bytes() - resident) / 1e6
        cut = await power_cut(farm, entries)
    return Cost(set_up / count, share / len(monitors), grown / count, cut)


def cost(count: int) -> Cost:
    """Measure one number of monitors."""
    return asyncio.run(_cost(count))


async def _measure(report: Report) -> None:
    with ProcessPoolExecutor(1, get_context("spawn"), max_tasks_per_child=1) as fresh:
        few, many = fresh.map(cost, (FEW, MANY))
    details = (
        f"{ms(few.set_up_seconds)} and {ms(many.set_up_seconds)}",
        f"{few.core_share:.4%} and {many.core_share:.4%} of a core",
        f"{few.megabytes:.2f} MB and {many.megabytes:.2f} MB",
    )
    for name, small, large, detail in zip(
        ("Set-up time", "CPU", "Memory"), few[:3], many[:3], details, strict=True
    ):
        report.target(f"{name} for each, {MANY} against {FEW}", large / small, 1.2, detail)
    report.target("Each 200 idle monitors, % of a core", 100 * 200 * many.core_share, 5)
    report.target("Memory for each, in MB", many.megabytes, 1)
    cut = many.cut
    report.target(f"After a power cut, all {MANY} answer again, in s", cut.back_seconds, 15)
    detail = f"Besides, Python's longest garbage collection took {ms(cut.longest_collection)}"
    # A query is given as long.
    report.target("The event loop's longest stall during it, in s", cut.longest_stall, 1, detail)
    report.target("Lines in the log for it", cut.lines, 20)


if __name__ == "__main__":
    run(_measure)
