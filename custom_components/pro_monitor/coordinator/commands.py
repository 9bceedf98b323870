"""Hands Home Assistant's commands to a monitor's queue, and translates what comes of them."""

import asyncio
import operator
from collections.abc import Awaitable, Collection, Coroutine
from typing import Any, Protocol, TypeVar

from homeassistant.core import Context, HomeAssistant

from ..const import LOGGER, POWER
from ..errors import translated
from ..promonitor import Activity, LinkError, Monitor, MonitorError, NoAnswerError
from ..promonitor.monitor import Change
from ..promonitor.reasons import Reason
from .partners import Partners

T = TypeVar("T")
# How long a monitor that says nothing at all may hold up the others of a room.
SILENCE_SECONDS = 4.5


class Keeper(Protocol):
    """What commands need of the coordinator."""

    hass: HomeAssistant
    monitor: Monitor

    @property
    def label(self) -> str:
        """What the user calls the monitor."""

    @property
    def reachable(self) -> bool:
        """Whether the monitor answers."""

    def command_ended(
        self, err: MonitorError | None, sent: Collection[str]
    ) -> Awaitable[None] | None:
        """Take note of how a command has ended, and return what its caller must wait for."""

    def woke(self, err: MonitorError | None) -> None:
        """Take note of how a command to a silent monitor has ended."""


class Commands:
    """It decides nothing about what is sent or when. That is the queue's job."""

    def __init__(self, keeper: Keeper) -> None:
        self._keeper = keeper
        self._monitor = keeper.monitor
        self._partners = Partners(keeper.hass, keeper.monitor)
        self._toggling: dict[tuple[str, str], str] = {}

    def is_a_try(self, key: str) -> bool:
        """Whether the monitor is silent, and may obey this all the same."""
        machine = self._monitor.machine
        is_silent = not self._keeper.reachable or (key == POWER and machine.is_asleep)
        return is_silent and machine.may_obey(key)

    def async_set(self, key: str, value: object, alone: bool = True) -> Coroutine[Any, Any, None]:
        """Set a feature. Unless the call is for this monitor `alone`, others are waiting too."""
        if (key == POWER or not self._keeper.reachable) and self.is_a_try(key):
            return self._async_try_to_set(key, value)
        if key == POWER and not alone:
            return self.async_run(self.unless_dead(self._monitor.set(key, value)), (key,))
        if self._partners.exist_for(key):
            return self.async_run(self._partners.async_set(key, value, self._keeper.label), (key,))
        return self.async_run(self._monitor.set(key, value), (key,))

    async def async_change(self, key: str, change: Change) -> None:
        """Set a feature to a function of the value that it has when its turn comes."""
        await self.async_run(self._monitor.change(key, change))

    async def async_toggle(self, key: str, entity_id: str, context: Context | None) -> None:
        """Toggle a feature once, even if one action has reached two entities for it."""
        action = (key, context.id if context else entity_id)
        if self._toggling.setdefault(action, entity_id) != entity_id:
            return
        try:
            if not self._keeper.reachable:
                await self.async_set(key, key == POWER or not self._monitor.state.get(key))
            elif self.is_a_try(key):
                await self.async_try(self._monitor.change(key, operator.not_))
            else:
                await self.async_change(key, operator.not_)
        finally:
            self._toggling.pop(action, None)

    async def async_press(self, key: str) -> None:
        """Run an action, or press a menu key."""
        await self.async_run(self._monitor.press(key), (key,))

    async def async_run(self, work: Awaitable[T], sent: Collection[str] = ()) -> T:
        """Await work on the monitor. It ends once a new input is shown with its own values."""
        try:
            result = await work
        except MonitorError as err:
            self._keeper.command_ended(err, sent or ())
            raise translated(err, self._keeper.label) from err
        if settling := self._keeper.command_ended(None, sent or ()):
            await settling
        return result

    async def async_try(self, work: Awaitable[None]) -> None:
        """Command a silent monitor. If it stays silent it is unavailable, which is no error."""
        try:
            await self.unless_dead(work)
        except MonitorError as err:
            if isinstance(err, LinkError) or self._monitor.activity is Activity.SILENT:
                LOGGER.debug("%s did not take a command: %s", self._keeper.label, err)
                self._keeper.woke(err)
                return
            self._keeper.woke(None)
            raise translated(err, self._keeper.label) from err
        self._keeper.woke(None)
        if settling := self._keeper.command_ended(None, ()):
            await settling

    async def unless_dead(self, work: Awaitable[None]) -> None:
        """Cancel work on a monitor that has said nothing for some seconds, with no known reason.

        The library would wait on, as a display is deaf for a while after its remote's power-off.
        """
        machine, loop = self._monitor.machine, asyncio.get_running_loop()
        began = loop.time()

        def look() -> None:
            if machine.heard_at < began and (
                machine.is_asleep or machine.activity is Activity.SILENT
            ):
                limit.reschedule(loop.time())

        timer = loop.call_later(SILENCE_SECONDS, look)
        try:
            async with asyncio.timeout(None) as limit:
                await work
        except TimeoutError:
            machine.slept(woke=False)
            raise NoAnswerError(Reason("no_answer", address=self._monitor.address)) from None
        finally:
            timer.cancel()

    async def _async_try_to_set(self, key: str, value: object) -> None:
        if key != POWER or value or self._keeper.reachable:
            await self.async_try(self._monitor.set(key, value))
