"""One action that lights 200 tally lamps, against a release."""

import asyncio
from pathlib import Path

from .farm import farming
from .home import home_assistant
from .race import Times, race
from .release import guard
from .report import Report, run

MONITORS, ROUNDS = 200, 3


async def _tally(root: Path) -> Times:
    async with farming() as farm, home_assistant(root) as hass:
        return (await race(hass, farm, MONITORS, rounds=30, floors=()))[0]


def tally(root: Path) -> Times:
    """Measure the integration of one checkout."""
    return asyncio.run(_tally(root))


async def _measure(report: Report) -> None:
    names = [f"Tally written to the last of {MONITORS} monitors", "The action's return"]
    guard(report, tally, names, ROUNDS)


if __name__ == "__main__":
    run(_measure)
