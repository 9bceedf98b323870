"""What standing plans cost 1,000 idle displays."""

import asyncio
import gc
from time import process_time

from .farm import farming
from .home import home_assistant
from .overrides import building_of, call
from .report import Report, run

IDLE_MONITORS, IDLE_SECONDS = 1000, 60


async def _measure(report: Report) -> None:
    async with farming() as farm, home_assistant() as hass:
        everyone = list(await building_of(hass, farm, IDLE_MONITORS))
        shares: dict[bool, list[float]] = {False: [], True: []}
        writes = 0
        await asyncio.sleep(IDLE_SECONDS)
        for has_plans in (False, True, True, False):
            if has_plans:
                await call(hass, "ensure", power=True, input="dvi", volume=9, after_outage=True)
            else:
                await call(hass, "release", name="plan")
            await asyncio.sleep(15)
            gc.collect()
            obeyed, used = await farm.obeyed_at(everyone, {}), process_time()
            await asyncio.sleep(IDLE_SECONDS)
            shares[has_plans].append((process_time() - used) / IDLE_SECONDS)
            writes += await farm.obeyed_at(everyone, {}) != obeyed
    bare, planned = (sum(each) / len(each) for each in shares.values())
    what = f"CPU of {IDLE_MONITORS} idle displays with plans, times that with none"
    report.target(what, planned / bare, 1.1, f"{planned:.1%} against {bare:.1%} of a core")
    report.target("Idle minutes in which any of them was sent a write", writes, 0)


run(_measure)
