"""Decides when a monitor is polled."""

import asyncio
from collections.abc import Callable, Coroutine
from itertools import count
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN

SOON = 0.1
# From the start of one poll to the next, while somebody is at the monitor, and the least rest.
QUICK_INTERVAL, QUICK_REST = 0.4, 0.05
# More than this many share the pace, as a timer may switch a whole building at once.
MOST_QUICK = 16
_ONE_AT_A_TIME: HassKey[asyncio.Lock] = HassKey(f"{DOMAIN}_turns")
_QUICK: HassKey[set["Schedule"]] = HassKey(f"{DOMAIN}_polled_quickly")
# Multiples of this fill an interval evenly, however many monitors there are.
_GOLDEN_RATIO = 0.618034
_MONITOR_COUNT = count()
# Monitors that share one of these moments share the processor's wake-up, which costs more than a
# poll does.
MOMENTS_PER_INTERVAL = 8


async def async_take_turn(hass: HomeAssistant) -> None:
    """Let one monitor go on in each round of the event loop.

    Work on all its entities never waits. For a building's worth at once, that would stall the loop.
    """
    if (lock := hass.data.get(_ONE_AT_A_TIME)) is None:
        lock = hass.data[_ONE_AT_A_TIME] = asyncio.Lock()
    async with lock:
        await asyncio.sleep(0)


class Schedule:
    """Keeps each monitor to its own moment of the interval, so that polls do not bunch.

    The coordinator's own timer counts in whole seconds, and adds a delay that cannot be chosen.
    """

    def __init__(
        self, hass: HomeAssistant, entry: ConfigEntry, poll: Callable[[], Coroutine[Any, Any, None]]
    ) -> None:
        self._hass = hass
        self._entry = entry
        self._poll = poll
        moment = int(next(_MONITOR_COUNT) * _GOLDEN_RATIO % 1 * MOMENTS_PER_INTERVAL)
        self._phase = moment / MOMENTS_PER_INTERVAL
        self._timer: asyncio.TimerHandle | None = None
        self._is_stopped = self._is_wanted_again = False
        self._began = 0.0
        self._quick = hass.data.setdefault(_QUICK, set())
        self.is_polling = False

    @callback
    def begin(self) -> None:
        """Note that a poll has begun."""
        self._cancel()
        self.is_polling, self._is_wanted_again = True, False
        self._began = self._hass.loop.time()

    @callback
    def end(self, interval: float, within: float | None, is_in_use: bool = False) -> None:
        """Note that it has ended, and aim the next: at its moment, or within some seconds."""
        self.is_polling = False
        (self._quick.add if is_in_use and not self._is_stopped else self._quick.discard)(self)
        if not self._entry.pref_disable_polling:
            now = self._hass.loop.time()
            wait = (self._phase * interval - now) % interval
            if is_in_use:
                pace = QUICK_INTERVAL * max(1, len(self._quick) / MOST_QUICK)
                wait = min(wait, max(self._began + pace - now, QUICK_REST))
            self._aim(min(wait, within or wait))
        if self._is_wanted_again:
            self.soon()

    @callback
    def soon(self) -> None:
        """Poll in a moment, which leaves a script time for its next command."""
        if self.is_polling:
            self._is_wanted_again = True
        else:
            self._aim(SOON)

    @callback
    def stop(self) -> None:
        """Poll no more."""
        self._is_stopped = True
        self._quick.discard(self)
        self._cancel()

    def _aim(self, wait: float) -> None:
        at = self._hass.loop.time() + wait
        if not self._is_stopped and (self._timer is None or at < self._timer.when()):
            self._cancel()
            self._timer = self._hass.loop.call_at(at, self._fire)

    def _cancel(self) -> None:
        if self._timer:
            self._timer.cancel()
            self._timer = None

    def _fire(self) -> None:
        self._timer = None
        if not self._hass.is_stopping:
            self._entry.async_create_background_task(self._hass, self._poll(), "poll")
