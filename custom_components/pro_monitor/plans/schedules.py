"""The trigger that says whether monitors should be on. It goes by the clock as it is now."""

import asyncio
from collections.abc import Iterable
from datetime import datetime
from typing import ClassVar

import voluptuous as vol
from homeassistant.const import WEEKDAYS
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.event import async_track_point_in_utc_time
from homeassistant.helpers.trigger import TriggerConfig
from homeassistant.helpers.typing import VolDictType
from homeassistant.util import dt as dt_util

from ..const import DOMAIN
from .clock import SIGNAL_CLOCK
from .following import MONITORS, SETTLE_SECONDS, FollowingTrigger
from .ledger import timestamp
from .periods import Period, Span, edges_after, period_at, weekly
from .sources import async_spans

# A calendar does not tell of a new event, unless that is its next.
ASK_EVERY_SECONDS = 900.0
# A calendar of holidays that has never had a state must not keep the monitors off for good.
UNKNOWN_SECONDS = 86400.0


class ScheduleChanged(FollowingTrigger):
    """Fires at its start, with each new period, and when monitors join or leave."""

    options: ClassVar[VolDictType] = {
        vol.Optional("on_while", default=list): cv.entity_ids,
        vol.Optional("except_while", default=list): cv.entity_ids,
        vol.Inclusive("opens", "hours"): cv.time,
        vol.Inclusive("closes", "hours"): cv.time,
        vol.Optional("days", default=WEEKDAYS): cv.weekdays,
        vol.Optional(MONITORS): cv.entity_ids,
    }

    def __init__(self, hass: HomeAssistant, config: TriggerConfig) -> None:
        super().__init__(hass, config)
        self._said: tuple[Period, set[str]] | None = None
        self._began = hass.loop.time()
        self._task: asyncio.Task[None] | None = None
        self._stop_timer: CALLBACK_TYPE | None = None
        self._stop_clock: CALLBACK_TYPE | None = None

    def watched(self) -> Iterable[str]:
        """Return the schedules and the holidays."""
        return [*self.settings["on_while"], *self.settings["except_while"]]

    def monitors_changed(self, joined: list[str], is_first: bool) -> None:
        """Say it again if the monitors are others."""
        if is_first:
            self._stop_clock = async_dispatcher_connect(self.hass, SIGNAL_CLOCK, self._look_again)
        if not self._task or (self._said and self._said[1] != self.monitors.keys()):
            self._look_again()

    def state_changed(self, entity_id: str) -> None:
        """Work the period out anew."""
        self._look_again()

    def stop(self) -> None:
        """Cancel what is pending."""
        self._cancel()
        if self._stop_clock:
            self._stop_clock()

    def _cancel(self) -> None:
        if self._task:
            self._task.cancel()
        if self._stop_timer:
            self._stop_timer()
            self._stop_timer = None

    @callback
    def _look_again(self, _: datetime | None = None) -> None:
        self._cancel()
        self._task = self.hass.async_create_background_task(
            self._async_look(), f"{DOMAIN} schedule", eager_start=False
        )

    async def _async_look(self) -> None:
        hass, settings = self.hass, self.settings
        opening, closing = [
            await asyncio.gather(*(async_spans(hass, each) for each in settings[name]))
            for name in ("on_while", "except_while")
        ]
        if "opens" in settings and settings["days"]:
            hours = [(settings["opens"], settings["closes"])]
            days = dict.fromkeys(map(WEEKDAYS.index, settings["days"]), hours)
            opening.append(list(weekly(dt_util.now(), days)))
        now, on_spans, off_spans = timestamp(), _all(opening), _all(closing)
        period = period_at(now, on_spans, off_spans)
        again = min([now + ASK_EVERY_SECONDS, *edges_after(now, on_spans + off_spans)])
        self._stop_timer = async_track_point_in_utc_time(
            hass, self._look_again, dt_util.utc_from_timestamp(again)
        )
        may_be_closed = None in closing and hass.loop.time() < self._began + UNKNOWN_SECONDS
        if all(each is None for each in opening) or (period.on and may_be_closed):
            return
        if not period.on:
            await asyncio.sleep(SETTLE_SECONDS)  # one sensor may go off just before another goes on
        if (period, set(self.monitors)) != self._said:
            self._said = period, set(self.monitors)
            self.fire(period._asdict(), "schedule changed")


def _all(found: Iterable[list[Span] | None]) -> list[Span]:
    return [span for spans in found for span in spans or ()]
