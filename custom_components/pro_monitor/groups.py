"""Finds the monitors that a group's command, or one to JVC's ID 00, also reaches."""

from ipaddress import IPv4Address, ip_address
from typing import TYPE_CHECKING

from .const import CONF_GROUP_ID, DOMAIN
from .entry import is_advertiser
from .promonitor import SdcpAddress
from .promonitor.address import ALL_GROUPS

if TYPE_CHECKING:
    from .coordinator import MonitorCoordinator

_FEWEST_HOST_BITS = 8


def members_of(group: "MonitorCoordinator") -> list["MonitorCoordinator"]:
    """Return the members that are also set up singly."""
    monitor, address = group.monitor, group.monitor.address
    is_chain = monitor.link.users > 1 and monitor.model.chains and not monitor.target.monitor_id
    if not is_chain and not (isinstance(address, SdcpAddress) and address.group):
        return []
    others: list[MonitorCoordinator] = [
        entry.runtime_data
        for entry in group.hass.config_entries.async_loaded_entries(DOMAIN)
        if entry is not group.config_entry and entry.runtime_data.reachable
    ]
    if isinstance(address, SdcpAddress):
        return [other for other in others if _hears(other, address)]
    return [other for other in others if other.monitor.link is monitor.link]


def _hears(member: "MonitorCoordinator", group: SdcpAddress) -> bool:
    data, address = member.config_entry.data, member.monitor.address
    if isinstance(address, SdcpAddress) and address.group:  # a group within this one
        is_same_network = (address.host, address.port) == (group.host, group.port)
        return (
            is_same_network and address.community == group.community and group.group == ALL_GROUPS
        )
    return (
        is_advertiser(data)
        and isinstance(address, SdcpAddress)
        and address.community == group.community
        and group.group in (ALL_GROUPS, data.get(CONF_GROUP_ID))
        and _within(member.monitor.link.peer, group.host)
    )


def _within(peer: str | None, broadcast: str) -> bool:
    """Whether a host is in the largest subnet that has this broadcast address."""
    if peer is None or not isinstance(host := ip_address(peer), IPv4Address):
        return False
    ones = int(IPv4Address(broadcast))
    host_bits = max((ones ^ (ones + 1)).bit_length() - 1, _FEWEST_HOST_BITS)
    return int(host) >> host_bits == ones >> host_bits
