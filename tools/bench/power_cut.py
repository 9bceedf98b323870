"""All monitors vanish together, and return together."""

import asyncio
import gc
import logging
from logging.handlers import BufferingHandler
from time import monotonic
from typing import NamedTuple

from homeassistant.config_entries import ConfigEntry

from tools.home_assistant import DOMAIN, eventually

from .farm import Farm

BEAT = 0.01
DARK_SECONDS = 10
# Long enough for the log's summary, and for the settings to have been read again.
AFTER_SECONDS = 25


class PowerCut(NamedTuple):
    """How Home Assistant took it."""

    back_seconds: float
    # Of the event loop, less what Python's garbage collector took.
    longest_stall: float
    longest_collection: float
    lines: int


async def _feel_pulse(stalls: list[float], collections: list[float]) -> None:
    def note(phase: str, _: object) -> None:
        collections.append(monotonic() if phase == "start" else monotonic() - collections.pop())

    gc.callbacks.append(note)
    while True:
        began, seen = monotonic(), len(collections)
        await asyncio.sleep(BEAT)
        stalls.append(monotonic() - began - BEAT - sum(collections[seen:]))


async def power_cut(farm: Farm, entries: list[ConfigEntry]) -> PowerCut:
    """Cut the power until all are unavailable, and for a while more."""
    log, stalls, collections = BufferingHandler(10**6), list[float](), [0.0]
    logging.disable(logging.DEBUG)
    logging.getLogger(f"custom_components.{DOMAIN}").setLevel(logging.INFO)
    logging.getLogger().handlers = [log]
    pulse = asyncio.create_task(_feel_pulse(stalls, collections))
    await farm.order("mains", False)
    await eventually(
        "all to be gone", lambda: not any(e.runtime_data.reachable for e in entries), 120
    )
    await asyncio.sleep(DARK_SECONDS)
    began = monotonic()
    await farm.order("mains", True)
    await eventually("all to be back", lambda: all(e.runtime_data.reachable for e in entries), 120)
    back = monotonic() - began
    await asyncio.sleep(AFTER_SECONDS)
    pulse.cancel()
    logging.disable(logging.WARNING)
    return PowerCut(back, max(stalls), max(collections), len(log.buffer))
