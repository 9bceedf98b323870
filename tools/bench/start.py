"""Importing the integration and setting up one monitor, against a release."""

import asyncio
import gc
from pathlib import Path
from time import perf_counter

from .farm import farming
from .home import add_monitors, home_assistant
from .release import guard
from .report import Report, run

MODEL, ROUNDS = "pvm_2551md", 9


async def _start(root: Path) -> float:
    async with farming() as farm, home_assistant(root) as hass:
        address = await farm.start(MODEL, "sdcp")
        gc.collect()  # or a full collection would fall into one release's time by chance
        began = perf_counter()
        await add_monitors(hass, [(MODEL, address)])
        await hass.async_block_till_done()
        return perf_counter() - began


def start(root: Path) -> list[float]:
    """Measure the integration of one checkout."""
    return [asyncio.run(_start(root))]


async def _measure(report: Report) -> None:
    guard(report, start, ["Import and set-up of one monitor"], ROUNDS)


if __name__ == "__main__":
    run(_measure)
