"""Finds the monitors that a command to a group, or to a whole chain, also reaches."""

import asyncio
from functools import lru_cache
from ipaddress import IPv4Address
from typing import Any
from weakref import WeakKeyDictionary

from ..link.address import ALL_GROUPS, SdcpAddress
from ..link.link import Link
from .driver import Driver
from .exchanger import Target
from .presence import Presence
from .queue import CommandQueue

_FEWEST_HOST_BITS = 8
_OPEN: "WeakKeyDictionary[asyncio.AbstractEventLoop, dict[Membership, None]]" = WeakKeyDictionary()


class Membership:
    """Ties a monitor to the others that are open in its event loop. Either may be the group."""

    def __init__(
        self,
        target: Target,
        link: Link[Any],
        driver: Driver[Any, Any],
        queue: CommandQueue,
        presence: Presence,
    ) -> None:
        self._target = target
        self._link = link
        self._driver = driver
        self._queue = queue
        self._presence = presence
        self._open = _OPEN.setdefault(asyncio.get_running_loop(), {})
        self._open[self] = None
        queue.members = lambda: [member._queue for member in self._members()]
        driver.on_broadcast = self.tell_members

    def end(self) -> None:
        """Leave the others."""
        del self._open[self]

    def tell_members(self, text: str, is_raw: bool) -> None:
        """Have each member note what it makes of a command."""
        for member in self._members():
            member._driver.hear(text, is_raw)

    def reaches(self, other: "Membership") -> bool:
        """Whether its commands go to another monitor too, which is not known to be away."""
        if other is self or other._presence.failure or not self._driver.is_collective:
            return False
        if isinstance(address := self._target.address, SdcpAddress):
            return other._hears(address)
        return other._link is self._link

    def _members(self) -> list["Membership"]:
        return list(filter(self.reaches, self._open)) if self._driver.is_collective else []

    def _hears(self, group: SdcpAddress) -> bool:
        target, address = self._target, self._target.address
        if not isinstance(address, SdcpAddress) or address.community != group.community:
            return False
        if address.group:  # a group within this one
            return (address.host, address.port, ALL_GROUPS) == (group.host, group.port, group.group)
        return (
            target.model.advertises
            and group.group in (ALL_GROUPS, target.group_id)
            and is_within(self._link.peer, group.host)
        )


@lru_cache(maxsize=4096)
def is_within(peer: str | None, broadcast: str) -> bool:
    """Whether a host is in the largest subnet that has this broadcast address."""
    if peer is None or ":" in peer:
        return False
    ones = int(IPv4Address(broadcast))
    host_bits = max((ones ^ (ones + 1)).bit_length() - 1, _FEWEST_HOST_BITS)
    return int(IPv4Address(peer)) >> host_bits == ones >> host_bits
