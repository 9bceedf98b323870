"""Importing the integration and setting up one monitor, against the first release."""

import asyncio
import gc
import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter

from tools.home_assistant import DOMAIN, ROOT

from .farm import farming
from .home import add_monitors, home_assistant
from .report import Report, ms, run

FIRST_RELEASE = "76b3c37"
MODEL, ROUNDS = "pvm_2551md", 9


async def _start(root: Path) -> float:
    async with farming() as farm, home_assistant(root) as hass:
        address = await farm.start(MODEL, "sdcp")
        gc.collect()  # or a full collection would fall into one release's time by chance
        began = perf_counter()
        await add_monitors(hass, [(MODEL, address)])
        await hass.async_block_till_done()
        return perf_counter() - began


def start(root: Path) -> float:
    """Measure the integration of one checkout."""
    sys.path.remove(str(ROOT))  # or its own integration would be found
    seconds = asyncio.run(_start(root))
    has_families = f"custom_components.{DOMAIN}.promonitor.families" in sys.modules
    assert has_families == (root == ROOT), "the wrong checkout was measured"
    return seconds


def _unpack(folder: Path) -> None:
    archive = subprocess.check_output(["git", "archive", FIRST_RELEASE], cwd=ROOT)
    subprocess.run(["tar", "x", "-C", folder], input=archive, check=True)


async def _measure(report: Report) -> None:
    with (
        TemporaryDirectory() as folder,
        ProcessPoolExecutor(1, get_context("spawn"), max_tasks_per_child=1) as fresh,
    ):
        _unpack(Path(folder))
        # The first round only writes the bytecode.
        times = list(fresh.map(start, [Path(folder), ROOT] * (ROUNDS + 1)))[2:]
    then, now = median(times[::2]), median(times[1::2])
    what = f"Import and set-up of one monitor, times {FIRST_RELEASE}"
    report.target(what, now / then, 1.2, f"{ms(now)} against {ms(then)}")


if __name__ == "__main__":
    run(_measure)
