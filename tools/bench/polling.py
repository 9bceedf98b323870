"""What steady polling costs each line, and how soon it sees the front panel."""

import asyncio
from collections import Counter
from itertools import cycle, islice
from random import Random
from time import monotonic

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.event import async_track_state_change_event

from custom_components.pro_monitor.promonitor import Feature, Kind

from .farm import Farm, farming
from .home import add_monitors, entity_of, home_assistant
from .report import Report, run

LINES = (
    ("pvm_20l2md", "pty"),
    ("pvm_2551md", "pty"),
    ("pvm_2551md", "sdcp"),
    ("gxd_l52h1", "pty"),
    ("gxd_l52h1", "sdcp"),
    ("jvc_dt_v", "pty"),
    ("bvm_a", "sdcp"),
    ("bvm_control_unit", "pty"),
)
# Five times the other benchmarks', since here a slower monitor counts against us.
REPLY_SECONDS = 0.02
# Settings come due 60 s after set-up, so this is when polling has become steady.
SETTLE_SECONDS = 60
STEADY_SECONDS = 60
CHANGES = 40
CHANGED = ("input", "volume", "contrast", "brightness", "sharpness", "mono")


async def _line(hass: HomeAssistant, farm: Farm, report: Report, key: str, transport: str) -> None:
    address = await farm.start(key, transport, REPLY_SECONDS)
    (entry,) = await add_monitors(hass, [(key, address)])
    await asyncio.sleep(SETTLE_SECONDS)
    before = await farm.order("busy_seconds", address)
    await asyncio.sleep(STEADY_SECONDS)
    share = (await farm.order("busy_seconds", address) - before) / STEADY_SECONDS
    report.target(f"{key} on {transport}, line busy in %", 100 * share, 10)

    monitor = entry.runtime_data.monitor
    usable = [f for each in CHANGED if (f := monitor.features.get(each)) and f.readable]
    if not usable:
        return

    async def change(feature: Feature) -> float:
        present = await farm.order("value", address, feature.key)
        value: object
        if feature.kind is Kind.TOGGLE:
            platform, value, shown = "switch", not present, "off" if present else "on"
        elif feature.kind is Kind.LEVEL:
            platform, value = "number", 11 if present == 12 else 12
            shown = str(value)
        else:
            platform = "select"
            value = shown = feature.options[present == feature.options[0]]
        entity_id, seen = entity_of(hass, entry, platform, feature.key), asyncio.Event()

        @callback
        def changed(_: object) -> None:
            if hass.states.is_state(entity_id, shown):
                seen.set()

        stop = async_track_state_change_event(hass, entity_id, changed)
        began = monotonic()
        await farm.order("press", address, feature.key, value)
        await asyncio.wait_for(seen.wait(), 90)
        stop()
        return monotonic() - began

    random, first = Random(1), await change(usable[0])
    report.target(f"{key} on {transport}, wait for the first change at the panel in s", first, 5)
    waits = []
    for feature in islice(cycle(usable), CHANGES):
        await asyncio.sleep(random.choice((0, random.uniform(0, 2))))  # just after a poll, or not
        waits.append(await change(feature))
    report.target(f"{key} on {transport}, longest wait for those after it in s", max(waits), 1)
    await asyncio.sleep(SETTLE_SECONDS)
    polls = await _polls(farm, address)
    report.target(f"{key} on {transport}, polls in 4 s after a quiet minute", polls, 1)


async def _polls(farm: Farm, address: str) -> float:
    """Count the commonest request, which every poll has once."""
    await farm.arrivals(address)
    await asyncio.sleep(STEADY_SECONDS)
    requests = await farm.arrivals(address)
    ((commonest, _),) = Counter(each.data for each in requests).most_common(1)
    times = [each.at for each in requests if each.data == commonest]
    return round(4 * (len(times) - 1) / (times[-1] - times[0]), 2)


async def _measure(report: Report) -> None:
    async with farming() as farm, home_assistant() as hass:
        await asyncio.gather(*(_line(hass, farm, report, *line) for line in LINES))


run(_measure)
