"""A detection that runs beside its flow, and says what it is trying."""

import asyncio
from collections.abc import Mapping, Sequence
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_MODEL
from homeassistant.core import HomeAssistant

from ..const import CONF_MONITOR_ID
from ..promonitor import (
    MODELS,
    AccessError,
    Detection,
    Model,
    MonitorError,
    NoAnswerError,
    WrongMonitorError,
    detect,
)
from ..registry import swaps
from ..registry.entry import address_of

MOST_NAMED = 4


class Probe:
    """Entries that hold the port are unloaded meanwhile.

    If the data does not fit, it is tried with the values in `afresh`, which are then `corrections`.
    """

    def __init__(
        self,
        hass: HomeAssistant,
        data: Mapping[str, Any],
        holders: list[ConfigEntry],
        afresh: Mapping[str, Any],
    ) -> None:
        self._hass = hass
        self._news = asyncio.Event()
        self._waiter: asyncio.Task[Any] | None = None
        # The models that it is asking for just now.
        self.trying = "\N{HORIZONTAL ELLIPSIS}"
        self.corrections: Mapping[str, Any] = {}
        self.task = hass.async_create_task(self._async_detect(data, holders, afresh), "detection")
        self.task.add_done_callback(lambda _: self._news.set())

    async def _async_detect(
        self, data: Mapping[str, Any], holders: list[ConfigEntry], afresh: Mapping[str, Any]
    ) -> Detection:
        async with swaps.paused(self._hass, holders):
            try:
                return await self._async_ask(data)
            except (WrongMonitorError, AccessError, NoAnswerError) as err:
                # A spare may be of any model, and have any unit ID.
                if not afresh or (anew := {**data, **afresh}) == data:
                    raise
                try:
                    found = await self._async_ask(anew)
                except MonitorError:
                    raise err from None
                self.corrections = afresh
                return found

    async def _async_ask(self, data: Mapping[str, Any]) -> Detection:
        return await detect(
            address_of(data),
            MODELS.get(data[CONF_MODEL]),
            monitor_id=data.get(CONF_MONITOR_ID, 0),
            on_try=self._tries,
        )

    def _tries(self, models: Sequence[Model]) -> None:
        names = [each.name for each in models[:MOST_NAMED]]
        self.trying = ", ".join(names + ["\N{HORIZONTAL ELLIPSIS}"] * (len(models) > MOST_NAMED))
        self._news.set()

    def news(self) -> asyncio.Task[Any]:
        """Return a task that ends when it tries something else, or has ended."""
        if self._waiter is None or self._waiter.done():
            self._news.clear()
            self._waiter = self._hass.async_create_task(self._news.wait(), eager_start=False)
        return self._waiter
