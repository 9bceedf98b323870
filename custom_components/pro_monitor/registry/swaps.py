"""Mends two entries whose adapters, or addresses, have changed places."""

from collections.abc import AsyncIterator, Iterable
from contextlib import asynccontextmanager
from typing import Any

from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.const import CONF_DEVICE, CONF_HOST, CONF_PORT
from homeassistant.core import HomeAssistant, callback
from homeassistant.util.hass_dict import HassKey

from ..const import CONF_CONNECTION, CONF_SERIAL_NUMBER, DOMAIN, LOGGER
from .entry import is_advertiser

_MENDING: HassKey[bool] = HassKey(f"{DOMAIN}_mending")


def _place(entry: ConfigEntry) -> dict[str, Any]:
    return {
        key: entry.data[key] for key in (CONF_DEVICE, CONF_HOST, CONF_PORT) if key in entry.data
    }


def is_working(entry: ConfigEntry) -> bool:
    """Whether an entry's monitor answers."""
    return entry.state is ConfigEntryState.LOADED and bool(entry.runtime_data.reachable)


def sharing(hass: HomeAssistant, entry: ConfigEntry) -> list[ConfigEntry]:
    """Return an entry, and the rest of its chain."""
    entries = hass.config_entries.async_entries(DOMAIN, include_ignore=False)
    return [each for each in entries if _place(each) == _place(entry)]


@asynccontextmanager
async def paused(hass: HomeAssistant, entries: Iterable[ConfigEntry]) -> AsyncIterator[None]:
    """Have entries let go of their ports for a while."""
    loaded = [entry for entry in entries if entry.state is ConfigEntryState.LOADED]
    try:
        for entry in loaded:
            await hass.config_entries.async_unload(entry.entry_id)
        yield
    finally:
        for entry in loaded:
            if entry.state is ConfigEntryState.NOT_LOADED:
                await hass.config_entries.async_setup(entry.entry_id)


async def async_swap(hass: HomeAssistant, one: ConfigEntry, other: ConfigEntry) -> None:
    """Give each of two entries, with its chain, the other's place."""
    moves = [(each, _place(other)) for each in sharing(hass, one)]
    moves += [(each, _place(one)) for each in sharing(hass, other)]
    LOGGER.info("%s and %s have changed places", one.title, other.title)
    async with paused(hass, [entry for entry, _ in moves]):
        for entry, place in moves:
            hass.config_entries.async_update_entry(entry, data={**entry.data, **place})


@callback
def mend(hass: HomeAssistant, entry: ConfigEntry, found: str | None) -> None:
    """Swap with the entry whose monitor, by its serial number, has answered in this one's place."""
    if not found or hass.data.get(_MENDING) or is_advertiser(entry.data):
        return
    owners = [
        other
        for other in hass.config_entries.async_loaded_entries(DOMAIN)
        if other is not entry
        and other.data.get(CONF_SERIAL_NUMBER) == found
        and other.data[CONF_CONNECTION] == entry.data[CONF_CONNECTION]
    ]
    if len(owners) != 1 or is_working(owners[0]):
        return

    async def swap() -> None:
        try:
            await async_swap(hass, entry, owners[0])
        finally:
            hass.data[_MENDING] = False

    hass.data[_MENDING] = True
    hass.async_create_task(swap(), eager_start=False)
