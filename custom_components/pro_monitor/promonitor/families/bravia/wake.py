"""Wake-on-LAN."""

import logging
import socket
from collections.abc import Iterable

from ...link.address import parse_host
from .address import SsipAddress

_LOGGER = logging.getLogger(__name__)
PORT = 9


def magic_packet(mac: str) -> bytes:
    """Return the packet for a MAC address of twelve hex digits."""
    return b"\xff" * 6 + bytes.fromhex(mac) * 16


def send(address: SsipAddress, macs: Iterable[str]) -> None:
    """Broadcast the packets. Those for an emulator on this machine stay on it."""
    is_local = address.host.startswith("127.") or address.host in ("localhost", "::1")
    host, port = parse_host(address.broadcast_address or ("127.255.255.255" if is_local else "255.255.255.255"))
    try:
        with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as sender:
            sender.setblocking(False)
            sender.setsockopt(socket.SOL_SOCKET, socket.SO_BROADCAST, 1)
            for mac in macs:
                sender.sendto(magic_packet(mac), (host, port or PORT))
    except OSError as err:
        _LOGGER.warning("The magic packet for %s cannot be sent to %s: %s", address, host, err)
