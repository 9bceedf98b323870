"""Runs every family over every transport with faults, and reports what went wrong."""

import argparse
import asyncio
import gc
import os
import sys
from collections import Counter
from contextlib import AsyncExitStack
from typing import NamedTuple

import promonitor
from promonitor_emulator import Emulator
from promonitor_emulator.clock import skip_idle_time
from tools.memory import resident_bytes

from .line import FAILURES, Line
from .lines import LINES


class Memory(NamedTuple):
    """Python's allocations, and the resident set."""

    blocks: int
    megabytes: float


STAGES = 5
REPLY_SECONDS = 0.02
MOST_RECOVERY_SECONDS = 15
# Keeping one object for every hundredth operation of a default run would exceed the first.
# Each line has logs of a fixed length, which are still filling after the first fifth.
MOST_GROWTH = Memory(blocks=100 * len(LINES), megabytes=1.0)
COLUMNS = ("operations", "exchanges", "faults", "outages", "surprises", "errors", *FAILURES)


async def _soak(operations: int, seed: int) -> tuple[list[Line], list[Memory]]:
    lines, held = [], []
    async with AsyncExitStack() as stack:
        stack.enter_context(skip_idle_time())
        for model, transport, query, quirk in LINES:
            emulator = await stack.enter_async_context(Emulator(model, transport))
            if quirk:
                emulator.misbehave(query, quirk)
            emulator.take_time(REPLY_SECONDS)
            monitor = await stack.enter_async_context(promonitor.connect(emulator.address, model))
            lines.append(Line(emulator, monitor, f"{seed} {model} {transport} {quirk}"))
        for stage in range(1, STAGES + 1):
            each = -(-operations * stage // (STAGES * len(lines)))
            await asyncio.gather(*(line.run(each) for line in lines))
            gc.collect()
            held.append(Memory(sys.getallocatedblocks(), resident_bytes() / 1e6))
            print(
                f"{sum(line.counts['operations'] for line in lines):>9} operations:"
                f" {held[-1].blocks} memory blocks, {held[-1].megabytes:.1f} MB resident,"
                f" {len(os.listdir('/dev/fd'))} open files",
                flush=True,
            )
    return lines, held


def _row(name: str, counts: Counter[str], recovery: float) -> str:
    cells = [name, *(str(counts[column]) for column in COLUMNS), f"{recovery:.1f} s"]
    return f"| {' | '.join(cells)} |"


def main() -> int:
    """Return 0 if every promise held."""
    parser = argparse.ArgumentParser(prog="script/soak lines", description=__doc__)
    parser.add_argument("--operations", type=int, default=200_000)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    lines, held = asyncio.run(_soak(options.operations, options.seed))

    total = sum((line.counts for line in lines), Counter[str]())
    recovery = max(line.longest_recovery for line in lines)
    # The first stage fills the bounded logs and caches, if it has 15,000 operations or more.
    growth = Memory(held[-1].blocks - held[0].blocks, held[-1].megabytes - held[0].megabytes)
    print(f"\n| line | {' | '.join(COLUMNS)} | longest recovery |")
    for line in lines:
        print(_row(line.name, line.counts, line.longest_recovery))
    print(_row("all", total, recovery))
    print(f"\nGrowth after the first fifth: {growth.blocks} blocks, {growth.megabytes:.1f} MB")

    problems = [finding for line in lines for finding in line.findings]
    if recovery > MOST_RECOVERY_SECONDS:
        problems.append(f"a recovery took more than {MOST_RECOVERY_SECONDS} s")
    if growth.blocks > MOST_GROWTH.blocks or growth.megabytes > MOST_GROWTH.megabytes:
        problems.append("memory is not flat")
    print(*problems[:40], "FAILED" if problems else "PASSED", sep="\n")
    return bool(problems)


sys.exit(main())
