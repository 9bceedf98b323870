"""20 monitors against 200, each number in a fresh Home Assistant."""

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
from .report import Report, ms, run

MIX = (
    ("pvm_2551md", "sdcp"),
    ("gxd_l52h1", "sdcp"),
    ("lmd_2450md", "tcp"),
    ("pvm_20l2md", "tcp"),
    ("jvc_dt_v", "tcp"),
)
FEW, MANY = 20, 200
# Settings come due 60 s after set-up, so this is when polling has become steady.
SETTLE_SECONDS = 60
IDLE_SECONDS = 60


class Cost(NamedTuple):
    """What one monitor costs."""

    set_up_seconds: float
    core_share: float
    megabytes: float


async def _cost(count: int) -> Cost:
    async with farming() as farm, home_assistant() as hass:
        lines = islice(cycle(MIX), len(MIX) + count)
        monitors = [(model, await farm.start(model, transport)) for model, transport in lines]
        # What is paid only once would flatter the larger number.
        await add_monitors(hass, monitors[: len(MIX)])
        await hass.async_block_till_done()
        gc.collect()
        resident, began = resident_bytes(), monotonic()
        await add_monitors(hass, monitors[len(MIX) :])
        set_up = monotonic() - began
        await asyncio.sleep(SETTLE_SECONDS)
        used = process_time()
        await asyncio.sleep(IDLE_SECONDS)
        share = (process_time() - used) / IDLE_SECONDS
        gc.collect()
        grown = (resident_bytes() - resident) / 1e6
    return Cost(set_up / count, share / len(monitors), grown / count)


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
        ("Set-up time", "CPU", "Memory"), few, many, details, strict=True
    ):
        report.target(f"{name} for each, {MANY} against {FEW}", large / small, 1.2, detail)
    report.target(f"{MANY} idle monitors, % of a core", 100 * MANY * many.core_share, 5)
    report.target("Memory for each, in MB", many.megabytes, 1)


if __name__ == "__main__":
    run(_measure)
