"""Tells entities which values have changed, and shows a new place only with its own values."""

import asyncio
from collections.abc import Callable, Iterable

from homeassistant.core import CALLBACK_TYPE, callback

from ..promonitor import Monitor

# After this long, a new input is shown with its levels unknown.
HOLD_SECONDS = 2.0


class Watchers:
    """While a new input's levels are being read, the input and the levels keep their old states."""

    def __init__(self, monitor: Monitor, reread: Callable[[], None]) -> None:
        self._monitor = monitor
        self._reread = reread
        self._loop = asyncio.get_running_loop()
        self._by_key: dict[str, list[CALLBACK_TYPE]] = {}
        # Nothing waits for what needs the pre-shared key.
        placed = [k for k, f in monitor.features.items() if f.place and not f.needs_key]
        self._placed = {*placed, *(s.key for k in placed for s in monitor.features[k].place)}
        self._held: set[str] = set()
        self._timer: asyncio.TimerHandle | None = None
        self._released = asyncio.Event()

    @callback
    def add(self, keys: Iterable[str], watcher: CALLBACK_TYPE) -> CALLBACK_TYPE:
        """Call back when one of these values changes. Returns a function that stops it."""
        lists = [self._by_key.setdefault(key, []) for key in keys]
        for watchers in lists:
            watchers.append(watcher)

        @callback
        def stop() -> None:
            for watchers in lists:
                watchers.remove(watcher)

        return stop

    def awaited(self) -> list[str]:
        """Return the values that are shown, and are waiting to be read again."""
        monitor = self._monitor
        return [k for k in monitor.state.rereading if self._by_key.get(k) and monitor.usable(k)]

    def holds(self, keys: Iterable[str]) -> bool:
        """Whether one of these values is being held back."""
        return not self._held.isdisjoint(keys)

    @property
    def is_holding(self) -> bool:
        """Whether any value is being held back."""
        return bool(self._held)

    async def settled(self) -> None:
        """Wait until nothing is held back."""
        if self._held:
            await self._released.wait()

    @callback
    def changed(self, keys: set[str]) -> None:
        """Pass changes on, or hold those back that have to do with a place that is not read yet."""
        if keys.isdisjoint(self._placed):
            self._tell(keys)
            return
        placed = keys & self._placed
        self._tell(keys - placed)
        self._held |= placed
        state = self._monitor.state
        is_unsettled = not self._placed.isdisjoint(self.awaited()) or any(
            key in state and state.is_selector(key) for key in state.rereading
        )
        if not is_unsettled:
            self.release()
        elif self._timer is None:
            self._released.clear()
            self._timer = self._loop.call_later(HOLD_SECONDS, self.release)
            self._reread()

    @callback
    def release(self) -> None:
        """Pass on what is held, the place last, so that whoever sees it change finds its values."""
        if self._timer:
            self._timer.cancel()
        held, self._held, self._timer = self._held, set(), None
        features, state = self._monitor.features, self._monitor.state
        self._tell(sorted(held, key=lambda k: (state.is_selector(k), -len(features[k].place))))
        self._released.set()

    def _tell(self, keys: Iterable[str]) -> None:
        for key in keys:
            for watcher in tuple(self._by_key.get(key, ())):
                watcher()
