"""A year's report for 1,000 displays, what keeping history costs, and how the database grows."""

import asyncio
import gc
import sqlite3
from collections.abc import Awaitable, Iterator
from contextlib import closing
from datetime import timedelta
from itertools import batched
from statistics import median
from time import monotonic, process_time
from typing import TypeVar

from homeassistant.components.recorder.statistics import statistics_during_period
from homeassistant.core import HomeAssistant
from homeassistant.helpers.recorder import get_instance
from homeassistant.util import dt as dt_util

from custom_components.pro_monitor.history import keeper, meter, statistics
from custom_components.pro_monitor.registry import storage
from tools.home_assistant import DOMAIN

from .farm import farming
from .home import home_assistant, timed
from .overrides import building_of, call
from .report import Report, run

T = TypeVar("T")
MONITORS, DAYS, OPEN_HOURS, IDLE_SECONDS = 1000, 365, range(8, 18), 60
# A whole year of rows for all would not fit into memory in the recorder's own query.
WHOLE_YEARS = 50
WHILE_OPEN = (meter.ON, meter.PLANNED, meter.AS_PLANNED)


def _rows(metadata_ids: dict[str, int], first: float, days: range) -> Iterator[tuple[float, ...]]:
    sums = dict.fromkeys(metadata_ids, 0.0)
    for hour in (24 * day + each for day in days for each in range(24)):
        for figure in WHILE_OPEN if hour % 24 in OPEN_HOURS else (meter.OFF,):
            sums[figure] += 1
            yield metadata_ids[figure], first + hour * meter.HOUR, first, sums[figure]


def _fill(path: str, entry_ids: list[str], first: float) -> float:
    """Write the past straight into the database. Returns the bytes of one display's whole year."""
    with closing(sqlite3.connect(path, timeout=60)) as database:

        def size() -> int:
            return int(
                database.execute(
                    "SELECT page_count * page_size FROM pragma_page_count, pragma_page_size"
                ).fetchone()[0]
            )

        def add(some: list[str], days: range) -> None:
            owners = []
            for entry_id in some:
                named = {
                    each: statistics.statistic_id(entry_id, each)
                    for each in (*WHILE_OPEN, meter.OFF)
                }
                sql = (
                    "INSERT OR IGNORE INTO statistics_meta (statistic_id, source, has_sum,"
                    " unit_of_measurement, unit_class, mean_type) VALUES (?,?,1,'h','duration',0)"
                )
                database.executemany(sql, [(name, DOMAIN) for name in named.values()])
                sql = "SELECT id FROM statistics_meta WHERE statistic_id = ?"
                owners.append(
                    {k: database.execute(sql, (v,)).fetchone()[0] for k, v in named.items()}
                )
            database.commit()
            # Hour by hour, as they would have come.
            rows = sorted(
                (row for each in owners for row in _rows(each, first, days)), key=lambda row: row[1]
            )
            sql = "INSERT INTO statistics (metadata_id, start_ts, created_ts, sum) VALUES (?,?,?,?)"
            for part in batched(rows, 5000, strict=False):  # the recorder writes too
                database.executemany(sql, part)
                database.commit()

        before = size()
        add(entry_ids[:WHOLE_YEARS], range(DAYS))
        grown = size() - before
        add(entry_ids[WHOLE_YEARS:], range(0, DAYS, 14))
        return grown / WHOLE_YEARS


async def _stalled(work: Awaitable[T]) -> tuple[float, T]:
    """Return the event loop's longest stall during some work, without garbage collection."""
    stalls = [0.0]

    async def watch() -> None:
        while True:
            began = monotonic()
            await asyncio.sleep(0.005)
            stalls.append(monotonic() - began - 0.005)

    gc.collect()
    gc.disable()
    watching = asyncio.create_task(watch())
    await asyncio.sleep(0)
    result = await work
    await asyncio.sleep(0.01)
    watching.cancel()
    gc.enable()
    return max(stalls), result


async def _year(hass: HomeAssistant, report: Report) -> None:
    entries = hass.config_entries.async_entries(DOMAIN)
    entry_ids = [each.entry_id for each in entries]
    end = dt_util.start_of_local_day() - timedelta(1)
    start, path = end - timedelta(DAYS), hass.config.path("home-assistant_v2.db")
    ids = [statistics.statistic_id(each, figure) for each in entry_ids for figure in meter.FIGURES]

    def poll(is_wanted: bool) -> None:
        for entry in entries:
            hass.config_entries.async_update_entry(entry, pref_disable_polling=not is_wanted)

    def query() -> float:
        began = monotonic()
        parts = batched(ids, statistics.MOST_AT_ONCE, strict=False)
        asked = (
            statistics_during_period(hass, start, end, set(some), "month", None, {"change"})
            for some in parts
        )
        assert sum(map(len, asked)) == 4 * MONITORS
        return monotonic() - began

    async def in_the_recorder() -> float:
        return await get_instance(hass).async_add_executor_job(query)

    poll(False)
    grown = await hass.async_add_executor_job(_fill, path, entry_ids, start.timestamp())
    stalls, ours, theirs = [], [], []
    for _ in range(3):
        stall, (seconds, answer) = await _stalled(timed(hass, "report", start=start, end=end))
        assert max(line["hours_on"] for line in answer["monitors"]) == DAYS * len(OPEN_HOURS)
        theirs.append((await _stalled(in_the_recorder()))[1])
        stalls.append(stall)
        ours.append(seconds)
    detail = f"{median(ours):.2f} against {median(theirs):.2f} s"
    report.target(
        "A year's report, times the recorder's own query",
        median(ours) / median(theirs),
        1.5,
        detail,
    )
    report.target("The event loop's longest stall meanwhile, in seconds", max(stalls), 0.1)
    report.note(f"The database grows by {grown / 1e6:.1f} MB for each display and year")
    poll(True)
    await asyncio.gather(*(entry.runtime_data.async_refresh() for entry in entries))
    await asyncio.sleep(20)
    alone, _ = await _stalled(asyncio.sleep(10))
    both, _ = await _stalled(timed(hass, "report", start=start, end=end))
    report.note(f"Polling alone stalls it for {alone:.2f} s, and beside a report for {both:.2f} s")


async def _idle(hass: HomeAssistant, report: Report) -> None:
    """Time an hour's work of the history, and set it against an hour of being idle."""
    history = hass.data[keeper.KEY]
    gc.collect()
    used = process_time()
    await asyncio.sleep(IDLE_SECONDS)
    idle = (process_time() - used) / IDLE_SECONDS
    for each in history.meters.values():
        assert each.running == set(WHILE_OPEN)
        each.handed_until -= meter.HOUR
        each.marks = [
            meter.Mark(each.handed_until, meter.NOTHING),
            meter.Mark(each.marks[-1].at, (1.0, 0, 0, 0, 0, 1.0, 1.0)),
        ]
    began, used = monotonic(), process_time()
    await history.async_hand_over()
    for _ in range(60):
        history.tick()
        await asyncio.sleep(0.05)
    await hass.data[storage.KEY].async_save_notes()
    hourly = process_time() - used - idle * (monotonic() - began)
    detail = f"{hourly:.1f} s an hour, beside {idle:.1%} of a core"
    report.target("What history adds to the idle CPU", hourly / meter.HOUR / idle, 0.1, detail)


async def _measure(report: Report) -> None:
    async with farming() as farm, home_assistant(more="recorder:\n") as hass:
        await building_of(hass, farm, MONITORS)
        await call(hass, "ensure", power=True, input="dvi")
        await asyncio.sleep(IDLE_SECONDS)
        await statistics.async_written(hass)
        await _idle(hass, report)
        await _year(hass, report)


run(_measure)
