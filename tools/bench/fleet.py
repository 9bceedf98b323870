"""Adding many monitors, listing them, and backing up many at once."""

import asyncio
from collections.abc import Iterable
from concurrent.futures import ProcessPoolExecutor
from itertools import cycle, islice
from multiprocessing import get_context
from statistics import median
from typing import NamedTuple

from homeassistant.core import HomeAssistant
from homeassistant.setup import async_setup_component

from tools.home_assistant import DOMAIN

from .farm import Farm, farming
from .home import add_monitors, entity_of, home_assistant, timed
from .report import Report, ms, run
from .scale import MANY, MIX

SILENT, BACKED_UP = 30, 50
FEW, LIST_ROUNDS = 100, 3


class Cost(NamedTuple):
    """What a list costs, and for the long one a report too."""

    row_seconds: float
    report_seconds: float = 0
    report_requests: int = 0


async def list_of(farm: Farm, lines: Iterable[tuple[str, str]]) -> str:
    """Start emulators, and return a list of them."""
    rows = []
    for number, (model, transport) in enumerate(lines):
        address = await farm.start(model, transport)
        rows.append(f"{address},{model},Screen {address.rpartition(':')[2]},Room {number // 5}")
    return "\n".join(("address,model,name,area", *rows))


async def _add(hass: HomeAssistant, text: str, outcome: str) -> float:
    seconds, answer = await timed(hass, "add_monitors", list=text)
    assert {each["outcome"] for each in answer["monitors"]} == {outcome}, answer
    return seconds


async def _cost(count: int) -> Cost:
    async with farming() as farm, home_assistant() as hass:
        await async_setup_component(hass, DOMAIN, {})
        # What is paid only once would flatter the larger number.
        await _add(hass, await list_of(farm, MIX), "added")
        text = await list_of(farm, islice(cycle(MIX), count))
        adding = await _add(hass, text, "added")
        if count < MANY:
            return Cost(adding / count)
        for entry in hass.config_entries.async_entries(DOMAIN):
            hass.config_entries.async_update_entry(entry, pref_disable_polling=True)
        await asyncio.sleep(30)
        addresses = [row.partition(",")[0] for row in text.splitlines()[1:]]
        await farm.arrivals(*addresses)
        reporting = median([(await timed(hass, "report"))[0] for _ in range(5)])
        await asyncio.sleep(2)
        return Cost(adding / count, reporting, len(await farm.arrivals(*addresses)))


def cost(count: int) -> Cost:
    """Measure one number of rows."""
    return asyncio.run(_cost(count))


async def _silent_rows(hass: HomeAssistant, farm: Farm, report: Report) -> None:
    addresses = [await farm.start("gxd_l52h1", "sdcp") for _ in range(1 + SILENT)]
    await farm.order("pull", addresses, True)
    one = await _add(hass, addresses[0], "failed")
    many = await _add(hass, "\n".join(addresses[1:]), "failed")
    report.target(f"{SILENT} silent rows, times one", many / one, 1.5, f"{ms(many)}, {ms(one)}")


async def _backups(hass: HomeAssistant, farm: Farm, report: Report, transport: str) -> None:
    lines = [("gxd_l52h1", await farm.start("gxd_l52h1", transport)) for _ in range(BACKED_UP)]
    entries = await add_monitors(hass, lines)
    players = [entity_of(hass, each, "media_player", "media_player") for each in entries]
    await asyncio.sleep(10)
    rounds = [
        [(await timed(hass, "backup", entity_id=each))[0] for each in (players[0], players)]
        for _ in range(5)
    ]
    one, many = map(median, zip(*rounds, strict=True))
    what = f"Backing up {BACKED_UP} displays on {transport}, times one"
    report.target(what, many / one, 1.5, f"{ms(many)} against {ms(one)}")
    await asyncio.gather(*(hass.config_entries.async_remove(each.entry_id) for each in entries))


async def _measure(report: Report) -> None:
    async with farming() as farm, home_assistant() as hass:
        for transport in ("tcp", "sdcp"):
            await _backups(hass, farm, report, transport)
        await _silent_rows(hass, farm, report)
    with ProcessPoolExecutor(1, get_context("spawn"), max_tasks_per_child=1) as fresh:
        costs = list(fresh.map(cost, (FEW, MANY) * LIST_ROUNDS))
    short, long = costs[::2], costs[1::2]
    few, many = (median(each.row_seconds for each in side) for side in (short, long))
    detail = f"{ms(many)} against {ms(few)}"
    report.target(f"Time for each row, {MANY} against {FEW}", many / few, 1.3, detail)
    report.note(f"In turn, a row took {', '.join(ms(each.row_seconds) for each in costs)}")
    detail = f"It takes {ms(median(each.report_seconds for each in long))}"
    requests = sum(each.report_requests for each in long)
    report.target(f"Requests that a report on {MANY} sends", requests, 0, detail)


if __name__ == "__main__":
    run(_measure)
