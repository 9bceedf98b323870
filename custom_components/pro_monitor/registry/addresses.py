"""Finds the entries that are at an address, however either is spelt."""

import asyncio
import os
import socket
from collections.abc import Hashable, Iterable, Mapping
from contextlib import suppress
from ipaddress import ip_address
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_MODEL
from homeassistant.core import HomeAssistant

from ..const import CONF_CONNECTION, CONF_MONITOR_ID, Connection
from ..promonitor import MODELS, Address, AddressError, SerialAddress, check_sharing, endpoint_of
from .entry import address_of

LOOKUP_SECONDS = 2.0


async def async_spellings(hass: HomeAssistant, address: Address) -> list[Hashable]:
    """Return what an address stands for. Two that have any of it in common lead to one port."""
    if (endpoint := endpoint_of(address)) is None:
        return [os.path.realpath(str(address))]  # noqa: ASYNC240
    with suppress(ValueError):
        ip_address(endpoint.host)
        return [endpoint]
    found = []
    if endpoint.port:
        with suppress(OSError, UnicodeError):
            async with asyncio.timeout(LOOKUP_SECONDS):
                found = await hass.loop.getaddrinfo(endpoint.host, None, type=socket.SOCK_STREAM)
    return [endpoint, *(endpoint._replace(host=str(each[4][0])) for each in found)]


def is_same_monitor(entry: ConfigEntry, address: Address, data: Mapping[str, Any]) -> bool:
    """Whether the entry that has an address is the monitor of some new data for that address.

    If not, the two are on one chain. Raises PortInUseError if they cannot be.
    """
    if not isinstance(address, SerialAddress) or entry.data[CONF_CONNECTION] != Connection.SERIAL:
        return True
    theirs = MODELS[entry.data[CONF_MODEL]]
    ours = MODELS.get(data[CONF_MODEL], theirs)
    same_id = data.get(CONF_MONITOR_ID, 0) == entry.data.get(CONF_MONITOR_ID, 0)
    if same_id and (ours is theirs or (ours.chains and ours.line == theirs.line)):
        return True
    check_sharing(address, theirs.line, ours.line, ours.chains and theirs.chains)
    return False


class Occupants:
    """The entries by address, disabled ones included. Groups occupy none."""

    def __init__(self) -> None:
        self._entries: dict[Hashable, list[ConfigEntry]] = {}

    @classmethod
    async def async_of(cls, hass: HomeAssistant, entries: Iterable[ConfigEntry]) -> "Occupants":
        """Look the entries' hosts up, side by side."""
        occupants = cls()

        async def add(entry: ConfigEntry) -> None:
            with suppress(AddressError):
                occupants.add(entry, await async_spellings(hass, address_of(entry.data)))

        singles = (entry for entry in entries if entry.data[CONF_CONNECTION] != Connection.GROUP)
        await asyncio.gather(*map(add, singles))
        return occupants

    def add(self, entry: ConfigEntry, spellings: Iterable[Hashable]) -> None:
        """Note an entry's address."""
        for spelling in spellings:
            self._entries.setdefault(spelling, []).append(entry)

    def at(self, spellings: Iterable[Hashable]) -> list[ConfigEntry]:
        """Return the entries that have any of an address's spellings."""
        found = (entry for each in spellings for entry in self._entries.get(each, ()))
        return list({entry.entry_id: entry for entry in found}.values())
