"""An override for 200 displays, and a display's return from an outage."""

import asyncio
import gc
from itertools import cycle, islice
from statistics import median
from time import monotonic

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant

from tools.home_assistant import DOMAIN, eventually

from .farm import Farm, farming
from .home import add_monitors, entity_of, home_assistant, timed
from .report import Report, ms, run

MONITORS, ROUNDS = 200, 7
MIX = (("gxd_l52h1", "sdcp"), ("fwd_s42h1", "tcp"))


async def building_of(hass: HomeAssistant, farm: Farm, count: int) -> dict[str, ConfigEntry]:
    """Set up displays, and return them by their addresses."""
    lines = [(model, await farm.start(model, way)) for model, way in islice(cycle(MIX), count)]
    return dict(zip((each for _, each in lines), await add_monitors(hass, lines), strict=True))


async def call(hass: HomeAssistant, action: str, **data: object) -> None:
    """Run one of our actions on all monitors."""
    await hass.services.async_call(DOMAIN, action, {"entity_id": "all", **data}, blocking=True)


async def _reach(hass: HomeAssistant, farm: Farm, action: str, judged: list[str]) -> float:
    """Return the seconds until the last of some displays has taken an input and a volume."""
    values: dict[str, object] = {"input": "video", "volume": 40}
    gc.collect()
    began = monotonic()
    calling = asyncio.create_task(call(hass, action, **values))
    seconds = await farm.obeyed_at(judged, values) - began
    await calling
    return seconds


async def _measure(report: Report) -> None:
    async with farming() as farm, home_assistant() as hass:
        building = await building_of(hass, farm, MONITORS)
        everyone, tenth = list(building), MONITORS // 10
        silent, busy, others = everyone[:tenth], everyone[tenth : 2 * tenth], everyone[2 * tenth :]
        players = [entity_of(hass, building[each], "media_player", "media_player") for each in busy]
        times: dict[str, list[float]] = {"apply": [], "override": [], "troubled": []}
        for kind in [*times] * ROUNDS:
            await eventually(
                "all", lambda: all(e.runtime_data.reachable for e in building.values()), 60
            )
            await call(hass, "apply", input="dvi", volume=10)
            if kind == "troubled":
                await farm.order("pull", silent, True)
                tour = {"entity_id": players, "name": f"{monotonic()}", "all_places": True}
                hass.async_create_task(timed(hass, "backup", **tour))
            await asyncio.sleep(3)
            action = "apply" if kind == "apply" else "override"
            times[kind].append(
                await _reach(hass, farm, action, others if kind == "troubled" else everyone)
            )
            await farm.order("pull", silent, False)
            await call(hass, "release")
        plain, sound, troubled = map(median, times.values())
        what = f"An override reaches {MONITORS} displays, times apply"
        report.target(what, sound / plain, 1.5, f"{ms(sound)} against {ms(plain)}")
        what = "With a tenth silent and a tenth backing up, times that"
        report.target(what, troubled / sound, 1.2, f"{ms(troubled)} against {ms(sound)}")

        await call(hass, "ensure", power=True, input="dvi", after_outage=True)
        await asyncio.sleep(25)
        await farm.order("pull", silent, True)
        await asyncio.sleep(45)
        for address in silent:
            await farm.order("press", address, "input", "video")
        await farm.arrivals(*silent)
        await farm.order("pull", silent, False)
        await farm.obeyed_at(silent, {"input": "dvi"})
        waits = [
            await farm.obeyed_at([each], {}) - (await farm.arrivals(each))[0].at for each in silent
        ]
        report.target(
            f"From the first answer until it is set, slowest of {tenth}, in s", max(waits), 5
        )


if __name__ == "__main__":
    run(_measure)
