"""Hands Home Assistant's commands to a monitor, and translates what comes of them."""

import operator
from abc import ABC, abstractmethod
from collections.abc import Awaitable, Collection, Mapping
from typing import TypeVar

from homeassistant.core import Context, HomeAssistant
from homeassistant.exceptions import HomeAssistantError

from ..const import LOGGER, POWER
from ..errors import translated
from ..promonitor import Change, LinkError, Monitor, MonitorError, NotWokenError, StandbyError
from .partners import Partners

T = TypeVar("T")


class Commands(ABC):
    """The coordinator's commands. What is sent, and when, is for the library to decide.

    A command is `patient` if no other monitor's caller is waiting for it.
    """

    def __init__(self, hass: HomeAssistant, monitor: Monitor) -> None:
        self.monitor = monitor
        self._partners = Partners(hass, monitor)
        self._toggling: dict[tuple[str, str], str] = {}

    @property
    @abstractmethod
    def label(self) -> str:
        """What the user calls the monitor."""

    @abstractmethod
    def _command_ended(self, sent: Collection[str]) -> Awaitable[None] | None:
        """Take note of what a command has sent, and return what its caller must wait for."""

    async def async_apply(self, values: Mapping[str, object], patient: bool = True) -> None:
        """Send values, whether or not they are so, and raise the first failure."""
        await self.async_run(self._ensure(values, values, patient), values)

    async def async_try(
        self, values: Mapping[str, object], patient: bool
    ) -> list[HomeAssistantError]:
        """Do the same, and return an error for each value that has failed."""
        work = self.monitor.ensure(values, resend=values, patient=patient)
        result = await self.async_run(work, values)
        return [translated(err, self.label) for err in await result.failures()]

    async def async_reproduce(self, values: Mapping[str, object], shown: Collection[str]) -> None:
        """Set a scene, without what has no meaning in standby. What is `shown` may be so."""
        work = self._ensure(values, values.keys() - shown, False, StandbyError)
        await self._async_unless_silent(work, values)

    async def _ensure(
        self,
        values: Mapping[str, object],
        resend: Collection[str],
        patient: bool,
        *ignored: type[MonitorError],
    ) -> None:
        result = await self.monitor.ensure(values, resend=resend, patient=patient)
        await result.raise_failure(*ignored)

    async def async_apply_one(self, key: str, value: object) -> None:
        """Apply one value, whose partners may have been chosen before."""
        if self._partners.exist_for(key):
            await self.async_set(key, value)
        else:
            await self.async_apply({key: value}, patient=bool(self.monitor.is_reachable))

    async def async_set(self, key: str, value: object, patient: bool = True) -> None:
        """Set a feature with one command."""
        if key == POWER or not self.monitor.is_reachable:
            await self._async_unless_silent(
                self.monitor.set(key, value, patient=patient), (), patient
            )
        elif self._partners.exist_for(key):
            await self.async_run(self._partners.async_set(key, value, self.label), (key,))
        else:
            await self.async_run(self.monitor.set(key, value), (key,))

    async def async_change(self, key: str, change: Change) -> None:
        """Set a feature to a function of the value that it has when its turn comes."""
        await self.async_run(self.monitor.change(key, change))

    async def async_toggle(self, key: str, entity_id: str, context: Context | None) -> None:
        """Toggle a feature once, even if one action has reached two entities for it."""
        action, monitor = (key, context.id if context else entity_id), self.monitor
        if self._toggling.setdefault(action, entity_id) != entity_id:
            return
        try:
            if not monitor.is_reachable:
                await self.async_set(key, key == POWER or not monitor.state.get(key), False)
            elif key == POWER and monitor.is_asleep:
                await self._async_unless_silent(monitor.change(key, operator.not_, patient=False))
            else:
                await self.async_change(key, operator.not_)
        finally:
            self._toggling.pop(action, None)

    async def async_press(self, key: str) -> None:
        """Run an action, or press a menu key."""
        await self.async_run(self.monitor.press(key), (key,))

    async def async_run(self, work: Awaitable[T], sent: Collection[str] = ()) -> T:
        """Await work on the monitor. It ends once a new input is shown with its own values."""
        try:
            result = await work
        except MonitorError as err:
            self._command_ended(())
            raise translated(err, self.label) from err
        if settling := self._command_ended(sent):
            await settling
        return result

    async def _async_unless_silent(
        self, work: Awaitable[None], sent: Collection[str] = (), is_alone: bool = False
    ) -> None:
        """Run work that may wake a monitor. If it stays silent, that must not end a script.

        Only a caller who has waited for just this one to take a magic packet is told what to check.
        """
        was_silent = self.monitor.is_asleep or not self.monitor.is_reachable

        async def run() -> None:
            try:
                await work
            except MonitorError as err:
                if is_alone and isinstance(err, NotWokenError):
                    raise
                if not was_silent or (self.monitor.is_reachable and not isinstance(err, LinkError)):
                    raise
                LOGGER.debug("%s did not take a command: %s", self.label, err)

        await self.async_run(run(), sent)
