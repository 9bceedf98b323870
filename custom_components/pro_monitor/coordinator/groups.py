"""Finds the monitors that a command to a group, or to a whole chain, also reaches."""

from ipaddress import IPv4Address, ip_address

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant

from ..const import CONF_GROUP_ID, DOMAIN
from ..promonitor import Monitor, SdcpAddress
from ..promonitor.link.address import ALL_GROUPS
from ..registry.entry import is_advertiser

_FEWEST_HOST_BITS = 8


def members_of(hass: HomeAssistant, group: Monitor) -> list[Monitor]:
    """Return the members that are also set up singly, and answer."""
    address = group.address
    return [
        monitor
        for entry in hass.config_entries.async_loaded_entries(DOMAIN)
        if (monitor := entry.runtime_data.monitor) is not group and entry.runtime_data.reachable
        if (
            _hears(entry, monitor, address)
            if isinstance(address, SdcpAddress)
            else monitor.link is group.link
        )
    ]


def _hears(entry: ConfigEntry, member: Monitor, group: SdcpAddress) -> bool:
    address = member.address
    if not isinstance(address, SdcpAddress) or address.community != group.community:
        return False
    if address.group:  # a group within this one
        return (address.host, address.port, ALL_GROUPS) == (group.host, group.port, group.group)
    return (
        is_advertiser(entry.data)
        and group.group in (ALL_GROUPS, entry.data.get(CONF_GROUP_ID))
        and _within(member.link.peer, group.host)
    )


def _within(peer: str | None, broadcast: str) -> bool:
    """Whether a host is in the largest subnet that has this broadcast address."""
    if peer is None or not isinstance(host := ip_address(peer), IPv4Address):
        return False
    ones = int(IPv4Address(broadcast))
    host_bits = max((ones ^ (ones + 1)).bit_length() - 1, _FEWEST_HOST_BITS)
    return int(host) >> host_bits == ones >> host_bits
