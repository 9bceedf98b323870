"""Opens a building of 1,000 displays, with none dead and with a tenth dead."""

import asyncio
import gc
from itertools import cycle, islice
from statistics import median
from time import monotonic

from homeassistant.core import HomeAssistant

from tools.home_assistant import DOMAIN, eventually

from .farm import Farm, farming
from .home import add_monitors, home_assistant
from .report import Report, ms, run

MONITORS, ROUNDS = 1000, 5
MIX = (("gxd_l52h1", "sdcp"), ("fwd_s42h1", "tcp"), ("bravia_pro", "ssip"))
# For displays to shut down, and for dead ones to be noticed or to be heard again.
REST_SECONDS = 25


async def _ensure(hass: HomeAssistant, farm: Farm, live: list[str], **values: object) -> float:
    """Return the seconds until the last live display has obeyed."""
    began = monotonic()
    await hass.services.async_call(DOMAIN, "ensure", {"entity_id": "all", **values})
    while (last := await farm.order("last_obeyed", live, values)) is None:
        assert monotonic() < began + 120
        await asyncio.sleep(0.5)
    return float(last - began)


async def _measure(report: Report) -> None:
    async with farming() as farm, home_assistant() as hass:
        lines = [
            (model, await farm.start(model, way)) for model, way in islice(cycle(MIX), MONITORS)
        ]
        entries = await add_monitors(hass, lines)
        everyone = [address for _, address in lines]
        times: dict[int, list[float]] = {0: [], MONITORS // 10: []}
        for number, dead in enumerate([*times] * ROUNDS):
            await eventually("all", lambda: all(e.runtime_data.reachable for e in entries), 60)
            await _ensure(hass, farm, everyone, power=False)
            await farm.order("pull", everyone[:dead], True)
            await asyncio.sleep(REST_SECONDS)
            # A full collection takes half as long as a round, and would fall in some by chance.
            gc.collect()
            await asyncio.sleep(5)
            times[dead].append(
                await _ensure(hass, farm, everyone[dead:], power=True, volume=number)
            )
            await farm.order("pull", everyone[:dead], False)
    sound, damaged = map(median, times.values())
    what = f"Opening {MONITORS} displays with a tenth dead, times none dead"
    report.target(what, damaged / sound, 1.2, f"{ms(damaged)} against {ms(sound)}")


run(_measure)
