"""Puts a scene's commands to one monitor in order."""

import asyncio
from collections.abc import Awaitable, Callable, Coroutine
from typing import Any

from homeassistant.core import HomeAssistant, callback

from ..common.const import POWER
from ..promonitor import Monitor

# How long a scene's commands may take to arrive, and the pause that means that all have.
SCENE_SECONDS = 2.0
QUIET_SECONDS = 0.1


class SceneGate:
    """Holds commands back until the power is on, and then lets them go in the safe order.

    A scene sets all its entities at once, and skips the unavailable ones. Without this, it would
    set nothing but the power of a display in standby, and a level before the input it belongs to.
    """

    def __init__(self, hass: HomeAssistant, monitor: Monitor) -> None:
        self._hass = hass
        self._loop = hass.loop
        # What the scene holds and Home Assistant skips, because the entity shows it already.
        self._skipped: dict[str, asyncio.Task[Any]] = {}
        self._monitor = monitor
        self._timer: asyncio.TimerHandle | None = None
        self._waiting: list[tuple[tuple[bool, int], asyncio.Future[None]]] = []
        self._powering_on = False
        self.is_up = False
        # The present scene's values, of which some can only be sent together.
        self.wanted: dict[str, object] = {}

    @callback
    def put_up(self) -> None:
        """Expect a scene."""
        if not self.is_up:
            self.wanted = {}
        self.is_up = True
        self._release_in(SCENE_SECONDS)

    @callback
    def add_skipped(self, key: str, action: Coroutine[Any, Any, Any]) -> None:
        """Run an action that Home Assistant leaves out, as what is shown may not be so by then."""

        def forget(task: asyncio.Task[Any]) -> None:
            if self._skipped.get(key) is task:
                del self._skipped[key]

        self._skipped[key] = task = self._hass.async_create_task(action, eager_start=False)
        task.add_done_callback(forget)

    async def in_turn(
        self, key: str, value: object, send: Callable[[bool], Awaitable[None]]
    ) -> None:
        """Send a command in its turn. `send` is told whether it is needed only if it differs."""
        was_skipped = key in self._skipped
        self.wanted[key] = value
        await self._wait(key, value)
        await send(was_skipped)
        # The scene is over only when the skipped ones are, and they wait for the power.
        if not was_skipped and key != POWER and self._skipped:
            await asyncio.wait(self._skipped.values())

    async def _wait(self, key: str, value: object) -> None:
        if key == POWER and value is True:
            self._powering_on = True
            self._stop_timer()
            return
        turn = self._loop.create_future()
        self._waiting.append((self._monitor.rank(key, value), turn))
        if not self._powering_on and not self._monitor.state.in_standby:
            self._release_in(QUIET_SECONDS)
        await turn

    @callback
    def command_ended(self) -> None:
        """Give the media player a moment to ask for its input, once the power is on."""
        if self._powering_on:
            self._powering_on = False
            self._release_in(QUIET_SECONDS)

    @callback
    def release(self) -> None:
        """Let the commands go."""
        self._stop_timer()
        self.is_up = self._powering_on = False
        waiting, self._waiting = self._waiting, []
        for _, turn in sorted(waiting, key=lambda each: each[0]):
            if not turn.done():
                turn.set_result(None)

    def _release_in(self, seconds: float) -> None:
        self._stop_timer()
        self._timer = self._loop.call_later(seconds, self.release)

    def _stop_timer(self) -> None:
        if self._timer:
            self._timer.cancel()
            self._timer = None
