"""All monitors vanish together, and return together."""

import asyncio
import logging
from logging.handlers import BufferingHandler
from statistics import quantiles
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
    usual_stall: float
    rare_stall: float
    longest_stall: float
    lines: int


async def _feel_pulse(stalls: list[float]) -> None:
    while True:
        began = monotonic()
        await asyncio.sleep(BEAT)
        stalls.append(monotonic() - began - BEAT)


async def power_cut(farm: Farm, entries: list[ConfigEntry]) -> PowerCut:
    """Cut the power until all are unavailable, and for a while more."""
    log, stalls = BufferingHandler(10**6), list[float]()
    logging.disable(logging.DEBUG)
    logging.getLogger(f"custom_components.{DOMAIN}").setLevel(logging.INFO)
    logging.getLogger().addHandler(log)
    pulse = asyncio.create_task(_feel_pulse(stalls))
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
    percentiles = quantiles(stalls, n=100)
    return PowerCut(back, percentiles[49], percentiles[98], max(stalls), len(log.buffer))
