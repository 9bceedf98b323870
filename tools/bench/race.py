"""Times one action on our tally switches, and the same action on the floors."""

import asyncio
from collections.abc import Callable, Sequence
from functools import partial
from random import Random
from statistics import median
from time import time
from typing import NamedTuple

from homeassistant.components import switch
from homeassistant.core import HomeAssistant

from .farm import Farm, host_and_port
from .floors import Confirming, SocketOnly
from .home import add_monitors, entity_of, turn

MODEL = "pvm_2551md"
Frames = dict[bool, bytes]


class Times(NamedTuple):
    """Medians, in seconds from the call."""

    # Until the last command has been written to its socket.
    written: float
    returned: float


class _Team(NamedTuple):
    addresses: list[str]
    entity_ids: list[str]
    last_written: Callable[[Frames], float]


async def _ours(hass: HomeAssistant, addresses: list[str]) -> _Team:
    entries = await add_monitors(hass, [(MODEL, address) for address in addresses])
    traces = [entry.runtime_data.monitor.link.trace.traffic for entry in entries]

    def last_written(frames: Frames) -> float:
        return float(max(at for each in traces for at, _, data in each if data in frames.values()))

    return _Team(addresses, [entity_of(hass, e, "switch", "tally") for e in entries], last_written)


async def _floor(
    hass: HomeAssistant, addresses: list[str], make: Callable[[], SocketOnly]
) -> _Team:
    switches = []
    for address in addresses:
        transport, entity = await hass.loop.create_connection(make, *host_and_port(address))
        entity.transport = transport
        switches.append(entity)
    await hass.data[switch.DATA_COMPONENT].async_add_entities(switches)
    entity_ids = [each.entity_id for each in switches]
    return _Team(addresses, entity_ids, lambda _: max(each.written_at for each in switches))


async def race(
    hass: HomeAssistant,
    farm: Farm,
    count: int,
    rounds: int,
    floors: Sequence[type[SocketOnly]] = (SocketOnly, Confirming),
) -> list[Times]:
    """Return the times of our switches, and then those of each kind of floor."""
    ports = [
        [await farm.start(MODEL, "sdcp") for _ in range(count)] for _ in range(1 + len(floors))
    ]
    teams = [await _ours(hass, ports[0])]
    frames = {}
    for on in (True, False):  # this also takes remote mode
        await turn(hass, teams[0].entity_ids, on)
        frames[on] = next(e.data for e in await farm.arrivals(*ports[0]) if b"TALLY" in e.data)
    for addresses, kind in zip(ports[1:], floors, strict=True):
        teams.append(await _floor(hass, addresses, partial(kind, frames)))

    times: list[list[Times]] = [[] for _ in teams]
    random = Random(1)
    for number in range(rounds):
        on = number % 2 == 0
        # Who went before decides what is left in the processor's caches.
        for team, taken in random.sample(list(zip(teams, times, strict=True)), len(teams)):
            began = time()
            await turn(hass, team.entity_ids, on)
            returned = time() - began
            taken.append(Times(team.last_written(frames) - began, returned))
            await asyncio.sleep(0.01 + count / 1000)
            came = [each.data for each in await farm.arrivals(*team.addresses)]
            assert came.count(frames[on]) == count
            await asyncio.sleep(0.01)
    return [Times(*map(median, zip(*taken, strict=True))) for taken in times]
