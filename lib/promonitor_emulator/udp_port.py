"""A flat panel's broadcasts: advertisements out, and group commands in."""

import asyncio
import socket
import sys
import time
from struct import Struct
from typing import Any

from promonitor.link import timing
from promonitor.link.address import SDCP_PORT
from promonitor.protocols.sdcp import sdap

from .cable import Cable
from .clock import is_simulated
from .vmc import VmcResponder

LOOPBACK_BROADCAST = "127.255.255.255"
SIOCGSTAMP = 0x8906
_TIMEVAL = Struct("ll")


class UdpPort(asyncio.DatagramProtocol):
    """Stays on loopback unless it is given another broadcast address."""

    def __init__(
        self,
        cable: Cable,
        host: str,
        broadcast: str = LOOPBACK_BROADCAST,
        *,
        sdap_port: int = sdap.PORT,
        sdcp_port: int = SDCP_PORT,
    ) -> None:
        assert isinstance(cable.responder, VmcResponder)
        self._cable = cable
        self._responder = cable.responder
        self.host = host
        self._broadcast = broadcast
        self._sdap_port = sdap_port
        self._sdcp_port = sdcp_port
        self._transport: asyncio.DatagramTransport | None = None
        self._timer: asyncio.TimerHandle | None = None

    async def start(self) -> None:
        """Begin to listen and to advertise."""
        self._receiver = receiver = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
        self._age()  # the first call has the kernel begin to stamp datagrams
        receiver.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        receiver.bind((self._broadcast, self._sdcp_port))
        loop = asyncio.get_running_loop()
        self._transport, _ = await loop.create_datagram_endpoint(lambda: self, sock=receiver)
        self._keep_advertising()

    async def stop(self) -> None:
        """Fall silent."""
        if self._timer and self._transport:
            self._timer.cancel()
            self._transport.close()
            self._timer = self._transport = None

    def advertise(self) -> None:
        """Send one advertisement, from the monitor's own address."""
        if self._cable.pulled:
            return
        with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as sender:
            sender.setsockopt(socket.SOL_SOCKET, socket.SO_BROADCAST, 1)
            sender.bind((self.host, 0))
            sender.sendto(self._responder.advertisement(), (self._broadcast, self._sdap_port))

    def datagram_received(self, data: bytes, addr: tuple[str | Any, int]) -> None:
        """Pass a broadcast to the monitor."""
        if not self._cable.pulled:
            self._responder.overhear(data, self._age())

    def _age(self) -> float:
        """Return how long the last datagram waited, so that our own delays are not the sender's."""
        if sys.platform != "linux" or is_simulated():
            return 0.0
        import fcntl  # Windows has none

        try:
            stamp = fcntl.ioctl(self._receiver, SIOCGSTAMP, bytes(_TIMEVAL.size))
        except OSError:
            return 0.0
        seconds, microseconds = _TIMEVAL.unpack(stamp)
        return float(time.time() - seconds - microseconds / 1e6)

    def _keep_advertising(self) -> None:
        self.advertise()
        loop = asyncio.get_running_loop()
        self._timer = loop.call_later(timing.SDAP_INTERVAL, self._keep_advertising)
