"""Keeps every monitor's meter, hands whole hours to the recorder, and answers for a period."""

import asyncio
from collections.abc import Iterable, Sequence
from copy import copy
from datetime import timedelta
from itertools import pairwise
from types import ModuleType

from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.event import async_track_time_interval
from homeassistant.helpers.importlib import async_import_module
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN, LOGGER
from ..plans.ledger import timestamp
from ..registry import device, storage
from ..registry.files import File
from ..wording import Wording
from .meter import FIGURES, HOUR, Meter, Totals, between, differences, hour_of

KEY: HassKey["History"] = HassKey(f"{DOMAIN}_history")
# After a kill, what was running counts until the last of these.
TICK = timedelta(minutes=1)
# So many monitors are worked on before the event loop gets a turn.
BATCH = 25


async def _async_statistics(hass: HomeAssistant) -> ModuleType:
    """Import what needs the recorder, which is slow to import where Home Assistant has not."""
    return await async_import_module(hass, f"{__package__}.statistics")


class History:
    """Without a recorder it counts nothing."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._storage = hass.data[storage.KEY]
        self._alive = File(hass, "alive", lambda: {"at": timestamp()})
        self.meters: dict[str, Meter] = {}
        # The loop time of each meter's last mark.
        self._marked: dict[str, float] = {}
        self._hour = 0.0
        self._handing = asyncio.Lock()

    @property
    def is_kept(self) -> bool:
        """Whether there is a recorder."""
        return "recorder" in self._hass.config.components

    async def async_load(self) -> None:
        """Take the stored meters, and settle those that a kill has left running."""
        alive = (await self._alive.async_load()).get("at")
        last_alive = min(alive, timestamp()) if isinstance(alive, int | float) else 0
        for entry in self._hass.config_entries.async_entries(DOMAIN):
            if stored := self._storage.noted(entry.entry_id, storage.METER):
                self.meters[entry.entry_id] = Meter.of(stored, last_alive)
                self._save(entry.entry_id)
        if self.meters:  # before the next tick makes this run's time look like the last one's
            await self._storage.async_save_notes()

    def _save(self, entry_id: str) -> None:
        self._storage.note(entry_id, storage.METER, self.meters[entry_id].to_dict())

    def _advanced(self, meter: Meter, entry_id: str) -> Meter:
        now = self._hass.loop.time()
        meter.advance(timestamp(), now - self._marked.get(entry_id, now))
        return meter

    def _mark(self, entry_id: str) -> Meter:
        meter = self._advanced(self.meters.setdefault(entry_id, Meter(timestamp())), entry_id)
        self._marked[entry_id] = self._hass.loop.time()
        return meter

    @callback
    def count(self, entry_id: str, running: frozenset[str], begins_outage: bool = False) -> None:
        """Count these figures of a monitor from now on."""
        meter = self.meters.get(entry_id)
        if (
            running == (meter.running if meter else frozenset()) and not begins_outage
        ) or not self.is_kept:
            return
        meter = self._mark(entry_id)
        meter.running = running
        if begins_outage:
            meter.count_outage()
        self._save(entry_id)

    @callback
    def tick(self) -> None:
        """Note that Home Assistant is running, and hand an hour over once it has ended."""
        if not (self.meters and self.is_kept):
            return
        self._alive.save_soon(delay=0)
        if (hour := hour_of(timestamp())) != self._hour and not self._handing.locked():
            self._hour = hour
            self._hass.async_create_background_task(self._async_try(), f"{DOMAIN} history")

    async def _async_try(self) -> None:
        try:
            await self.async_hand_over()
        except HomeAssistantError as err:
            LOGGER.warning("%s. The hours are kept, and handed over with the next", err)

    async def async_hand_over(self) -> None:
        """Give the recorder the hours that have ended. Giving one twice does no harm."""
        hass = self._hass
        async with self._handing:
            until, statistics = hour_of(timestamp()), await _async_statistics(hass)
            due = {key: meter for key, meter in self.meters.items() if meter.handed_until < until}
            bases = await statistics.async_totals(
                hass, [(k, m.handed_until) for k, m in due.items()]
            )
            wording = Wording.of(hass)
            for number, ((entry_id, since), base) in enumerate(bases.items(), 1):
                entry = hass.config_entries.async_get_entry(entry_id)
                if entry and self._mark(entry_id).handed_until == since:
                    label = device.label(hass, entry)
                    names = {each: f"{label}: {wording.text(f'column_{each}')}" for each in FIGURES}
                    statistics.add(hass, entry_id, names, base, list(due[entry_id].hours(until)))
                if not number % BATCH:
                    await statistics.async_written(hass)
            await statistics.async_written(hass)
            for number, (entry_id, since) in enumerate(bases, 1):
                if entry_id in self.meters and due[entry_id].handed_until == since:
                    due[entry_id].handed_over(until)
                    self._save(entry_id)
                if not number % BATCH:
                    await asyncio.sleep(0)

    async def async_forget(self, entry_id: str) -> None:
        """Drop a monitor's history."""
        self.meters.pop(entry_id, None)
        if self.is_kept:
            (await _async_statistics(self._hass)).clear(self._hass, [entry_id])

    async def async_figures(
        self, entry_ids: Iterable[str], times: Sequence[float]
    ) -> dict[str, list[dict[str, float]]]:
        """Return each monitor's figures for the periods between some times."""
        hass, meters, points = self._hass, dict[str, Meter](), set[tuple[str, float]]()
        for number, entry_id in enumerate(entry_ids, 1):
            meter = copy(self.meters.get(entry_id) or Meter(timestamp()))
            meter.marks = list(meter.marks)
            meters[entry_id] = self._advanced(meter, entry_id)
            points.update((entry_id, hour) for time in times for hour in _hours_for(meter, time))
            if not number % BATCH:
                await asyncio.sleep(0)
        known = await (await _async_statistics(hass)).async_totals(hass, points)

        def totals(entry_id: str, meter: Meter, time: float) -> Totals:
            first, *others = (known[entry_id, hour] for hour in _hours_for(meter, time))
            if time < meter.marks[0].at:
                return between(first, others[0], time % HOUR / HOUR) if others else first
            parts = zip(
                first, meter.totals_at(time), meter.totals_at(meter.handed_until), strict=True
            )
            return tuple(base + now - then for base, now, then in parts)

        def work_out() -> dict[str, list[dict[str, float]]]:
            return {
                entry_id: [
                    differences(*pair)
                    for pair in pairwise(totals(entry_id, meter, time) for time in times)
                ]
                for entry_id, meter in meters.items()
            }

        return await hass.async_add_executor_job(work_out)


def _hours_for(meter: Meter, time: float) -> tuple[float, ...]:
    """Return the hours whose totals in the recorder are needed for those at a time."""
    if time >= meter.marks[0].at:
        return (meter.handed_until,)
    return (time,) if time == hour_of(time) else (hour_of(time), hour_of(time) + HOUR)


async def async_setup(hass: HomeAssistant) -> None:
    """Begin to keep history."""
    hass.data[KEY] = History(hass)
    await hass.data[KEY].async_load()

    @callback
    def tick(_: object) -> None:
        hass.data[KEY].tick()

    async_track_time_interval(hass, tick, TICK, cancel_on_shutdown=True)
