"""A BRAVIA's commands, its notices, and what it costs while idle."""

import asyncio
from statistics import median
from time import monotonic

from homeassistant.components import switch
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.event import async_track_state_change_event

from custom_components.pro_monitor import promonitor
from custom_components.pro_monitor.promonitor.families.bravia.serial import GAP

from .farm import REPLY_SECONDS, Farm, farming, host_and_port
from .floors import Listening
from .home import add_monitors, entity_of, home_assistant
from .report import Report, ms, run

MODEL = "bravia_pro"
NOTICES, IDLE_SECONDS = 400, 120


async def _command(farm: Farm, report: Report, transport: str, rounds: int, pause: float) -> None:
    """Set the volume to what it is, so that no notice follows either side's answer."""
    address, plain = [await farm.start(MODEL, transport) for _ in range(2)]
    reader, writer = await asyncio.open_connection(*host_and_port(plain))
    times: list[tuple[float, float]] = []
    async with promonitor.connect(address, MODEL) as monitor:
        await monitor.set("volume", 20)
        request = (await farm.arrivals(address))[-1].data
        if transport == "ssip":
            await reader.read(1024)  # its greeting
        for _ in range(rounds):
            await asyncio.sleep(pause)
            began = monotonic()
            await monitor.set("volume", 20)
            between = monotonic()
            writer.write(request)
            await reader.read(1024)
            times.append((between - began, monotonic() - between))
    writer.close()
    assert len(await farm.arrivals(address)) == rounds
    ours, bare = map(median, zip(*times, strict=True))
    what = f"One command on {transport}, times a bare exchange"
    report.target(what, ours / bare, 1.1, f"{ms(ours)} against {ms(bare)}")


async def _hanging_rest(farm: Farm, report: Report) -> None:
    """Keep a poll and a write of REST under way on the display with a key."""
    address = await farm.order("start_hanging", "key", REPLY_SECONDS)
    times: list[list[float]] = [[], []]
    async with (
        promonitor.connect(f"{address}&psk=key", MODEL) as keyed,
        promonitor.connect(await farm.start(MODEL, "ssip"), MODEL) as plain,
    ):
        await keyed.poll(keyed.features)
        writing = asyncio.create_task(keyed.set("contrast", 1))
        for _ in range(400):
            for monitor, taken in zip((keyed, plain), times, strict=True):
                began = monotonic()
                await monitor.set("volume", 20)
                taken.append(monotonic() - began)
        assert await farm.order("calls", address)
        assert not writing.done(), "the rounds have outlasted REST's timeout"
        writing.cancel()
    ours, bare = map(median, times)
    what = "One command while REST hangs, times one with no key"
    report.target(what, ours / bare, 1.1, f"{ms(ours)} against {ms(bare)}")


async def _notices(hass: HomeAssistant, farm: Farm, report: Report) -> None:
    address, plain = [await farm.start(MODEL, "ssip", reply_time=0) for _ in range(2)]
    (entry,) = await add_monitors(hass, [(MODEL, address)])
    _, floor = await hass.loop.create_connection(Listening, *host_and_port(plain))
    await hass.data[switch.DATA_COMPONENT].async_add_entities([floor])
    await asyncio.sleep(5)
    changes = asyncio.Queue[float]()
    watched = [entity_of(hass, entry, "switch", "mute"), floor.entity_id]
    async_track_state_change_event(
        hass, watched, callback(lambda _: changes.put_nowait(monotonic()))
    )

    async def delay(at: str, on: bool) -> float:
        await asyncio.sleep(0.02)
        pressed = await farm.order("press", at, "mute", on)
        return float(await changes.get() - pressed)

    times = [[await delay(at, n % 2 == 0) for at in (address, plain)] for n in range(NOTICES)]
    ours, bare = map(median, zip(*times, strict=True))
    what = "From the remote to the entity's state, times a bare listener"
    report.target(what, ours / bare, 2, f"{ms(ours)} against {ms(bare)}")

    await farm.arrivals(address)
    await asyncio.sleep(IDLE_SECONDS)
    exchanges = len(await farm.arrivals(address))
    report.target("Exchanges in 10 s while idle", 10 * exchanges / IDLE_SECONDS, 1)


async def _measure(report: Report) -> None:
    async with farming() as farm, home_assistant() as hass:
        await _command(farm, report, "ssip", 1000, 0)
        await _command(farm, report, "tcp", 60, GAP + 0.05)
        await _hanging_rest(farm, report)
        await _notices(hass, farm, report)


run(_measure)
