"""The shared listener."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from datetime import datetime, timedelta

from homeassistant.config_entries import SOURCE_INTEGRATION_DISCOVERY, ConfigEntry
from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from homeassistant.core import CALLBACK_TYPE, Event, HomeAssistant, callback
from homeassistant.helpers import discovery_flow
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.event import async_track_time_interval
from homeassistant.helpers.singleton import singleton

from .. import promonitor
from ..const import CONF_DISCOVERY, DOMAIN, LOGGER
from ..coordinator import MonitorConfigEntry
from ..registry import shared
from ..registry.entry import is_advertiser, unique_id_of
from ..registry.issues import raise_issue
from ..wording import in_own_language
from .follower import Follower
from .heard import GONE_AFTER, Sighting

# Bounds against a flood of forged advertisements. Configured monitors need no place in either.
MOST_SIGHTINGS = 512
MOST_CARDS = 32
UPKEEP_INTERVAL = timedelta(seconds=15)
ISSUE_ID = "cannot_listen"


def is_wanted(hass: HomeAssistant) -> bool:
    """Whether listening is on."""
    return shared.is_on(hass, CONF_DISCOVERY)


class Discovery:
    """Listens while an entry is loaded, or while a flow is looking for monitors."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._lock = asyncio.Lock()
        self._transport: asyncio.DatagramTransport | None = None
        self._stop_upkeep: CALLBACK_TYPE | None = None
        self._entries: set[str] = set()
        self._followers: dict[str, Follower] = {}
        self._searches = 0
        self._sightings: dict[str, Sighting] = {}
        self._cards: set[str] = set()
        self._news = asyncio.Event()
        hass.bus.async_listen_once(EVENT_HOMEASSISTANT_STOP, self._on_stop)

    async def async_add(self, entry: MonitorConfigEntry) -> None:
        """Listen on behalf of an entry, until it is unloaded."""
        is_first = not self._entries
        self._entries.add(entry.entry_id)
        if is_advertiser(entry.data):
            follower = self._followers[entry.entry_id] = Follower(self._hass, entry)
            # What it has just said must not be lost to a reload, or to a flow that has heard it.
            heard = self._sightings.get(unique_id_of(entry.data) or "")
            if heard and heard.at > self._hass.loop.time() - GONE_AFTER:
                follower.hear(heard)

        @callback
        def remove() -> None:
            self._entries.discard(entry.entry_id)
            self._followers.pop(entry.entry_id, None)
            self._stop_if_idle()

        entry.async_on_unload(remove)
        if is_first:
            self._stop_upkeep = async_track_time_interval(
                self._hass, self.async_upkeep, UPKEEP_INTERVAL, cancel_on_shutdown=True
            )
        if is_first or (self._transport is None) == entry.options.get(CONF_DISCOVERY, True):
            await self.async_upkeep()

    @asynccontextmanager
    async def searching(self) -> AsyncIterator[None]:
        """Listen for a while, even if listening is off. Raises if the port is taken."""
        self._searches += 1
        try:
            await self._listen()
            yield
        finally:
            self._searches -= 1
            self._stop_if_idle()

    async def async_wait_for_new(self) -> None:
        """Return once a monitor that has no entry has been heard."""
        while not self.new_monitors():
            self._news.clear()
            await self._news.wait()

    def new_monitors(self) -> dict[str, Sighting]:
        """Return the monitors heard lately that have no entry, by unique ID."""
        entries = self._hass.config_entries.async_entries(DOMAIN, include_ignore=False)
        taken = {entry.unique_id for entry in entries}
        oldest = self._hass.loop.time() - GONE_AFTER
        return {key: s for key, s in self._sightings.items() if key not in taken and s.at > oldest}

    def sighting_at(self, host: str) -> Sighting | None:
        """Return what was heard last from an address, if that was lately."""
        oldest = self._hass.loop.time() - GONE_AFTER
        return next(
            (s for s in reversed(self._sightings.values()) if s.host == host and s.at > oldest),
            None,
        )

    def error_of(self, entry: ConfigEntry) -> bool | None:
        """Return a monitor's advertised error flag."""
        follower = self._followers.get(entry.entry_id)
        return follower.error if follower else None

    async def async_upkeep(self, _: datetime | None = None) -> None:
        """Follow the option, try a port that was taken again, and drop what is no longer heard."""
        problem = None
        if self._entries and is_wanted(self._hass):
            try:
                await self._listen()
            except promonitor.CannotOpenError as err:
                problem = in_own_language(self._hass, err.reason)
        self._stop_if_idle()
        # Those who have no flat panel on the network lose nothing.
        if problem and self._followers:
            raise_issue(self._hass, ISSUE_ID, ISSUE_ID, reason=problem)
        else:
            ir.async_delete_issue(self._hass, DOMAIN, ISSUE_ID)
        for follower in self._followers.values():
            follower.expire()
        self._withdraw_cards()

    async def _listen(self) -> None:
        async with self._lock:
            if self._transport is None:
                self._transport = await promonitor.listen(self._heard)
                for follower in self._followers.values():
                    follower.restart()

    @callback
    def _stop_if_idle(self) -> None:
        if not self._entries and self._stop_upkeep:
            self._stop_upkeep()
            self._stop_upkeep = None
            ir.async_delete_issue(self._hass, DOMAIN, ISSUE_ID)
        if self._transport and not self._searches and not (self._entries and is_wanted(self._hass)):
            self._transport.close()
            self._transport = None

    @callback
    def _on_stop(self, _: Event) -> None:
        self._entries.clear()
        self._stop_if_idle()

    @callback
    def _heard(self, advert: promonitor.Advertisement, host: str) -> None:
        if (model := promonitor.advertised_model(advert)) is None:
            return
        sighting = Sighting(advert, model, host, self._hass.loop.time())
        key = sighting.unique_id
        if self._sightings.pop(key, None) is None:
            self._news.set()
        self._sightings[key] = sighting
        if len(self._sightings) > MOST_SIGHTINGS:
            del self._sightings[next(iter(self._sightings))]
        # Every follower must hear it, also after one has claimed it.
        claims = [f.hear(sighting) for f in tuple(self._followers.values()) if f.concerns(sighting)]
        if not any(claims) and self._entries and (not self._searches or is_wanted(self._hass)):
            self._announce(sighting)

    def _announce(self, sighting: Sighting) -> None:
        key = sighting.unique_id
        if key in self._cards or len(self._cards) >= MOST_CARDS:
            return
        if self._hass.config_entries.async_entry_for_domain_unique_id(DOMAIN, key) is None:
            LOGGER.debug("Heard a new %s", sighting.model.name)
            self._cards.add(key)
            discovery_flow.async_create_flow(
                self._hass, DOMAIN, {"source": SOURCE_INTEGRATION_DISCOVERY}, sighting
            )

    def _withdraw_cards(self) -> None:
        """Drop the cards of monitors that are gone, and forget those that were closed."""
        if not self._cards or not self._hass.is_running:  # until then, flows wait in a queue
            return
        flows, heard = self._hass.config_entries.flow, self.new_monitors()
        self._cards.clear()
        for flow in flows.async_progress_by_handler(
            DOMAIN, match_context={"source": SOURCE_INTEGRATION_DISCOVERY}
        ):
            if (key := flow["context"].get("unique_id")) in heard:
                self._cards.add(str(key))
            else:
                flows.async_abort(flow["flow_id"])


@singleton(f"{DOMAIN}_discovery")
def get(hass: HomeAssistant) -> Discovery:
    """Return the listener."""
    return Discovery(hass)
