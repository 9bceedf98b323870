"""A TCP port: a monitor's own service, or a raw serial bridge in front of one."""

import asyncio
import socket
import struct
from typing import cast

from .cable import Cable

SDCP_IDLE_SECONDS = 30.0


class _Connection(asyncio.Protocol):
    def __init__(self, port: "TcpPort") -> None:
        self._port = port
        self._timer: asyncio.TimerHandle | None = None
        self._forgotten = False

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self.transport = cast(asyncio.Transport, transport)
        port = self._port
        if port.is_bridge and port.connections:
            port.turned_away += 1
            self.transport.close()
            return
        port.connections.append(self)
        port.cable.plug_in(self)
        self._watch_idleness()

    def data_received(self, data: bytes) -> None:
        if self._forgotten:
            self.reset()
            return
        self._watch_idleness()
        self._port.cable.receive(data, self)

    def connection_lost(self, exc: Exception | None) -> None:
        if self._timer:
            self._timer.cancel()
        self._port.cable.unplug(self)
        if self in self._port.connections:
            self._port.connections.remove(self)

    def send(self, data: bytes) -> None:
        if not self.transport.is_closing():
            self.transport.write(data)

    def reset(self) -> None:
        if not self.transport.is_closing():
            no_linger = struct.pack("ii", 1, 0)
            sock = self.transport.get_extra_info("socket")
            sock.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, no_linger)
            self.transport.abort()

    def forget(self) -> None:
        self._forgotten = True

    def _watch_idleness(self) -> None:
        if self._timer:
            self._timer.cancel()
        if self._port.idle_seconds:
            loop = asyncio.get_running_loop()
            self._timer = loop.call_later(self._port.idle_seconds, self._idled)

    def _idled(self) -> None:
        if self._port.forgets_silently:
            self.forget()
        else:
            self.transport.close()


class TcpPort:
    """A bridge takes one client at a time. A monitor drops a client that stays idle."""

    def __init__(
        self, cable: Cable, host: str, port: int, *, is_bridge: bool, scheme: str = "sdcp"
    ) -> None:
        self._scheme = "socket" if is_bridge else scheme
        self.cable = cable
        self.host = host
        self.port = port
        self.is_bridge = is_bridge
        self.idle_seconds = None if is_bridge else SDCP_IDLE_SECONDS
        # End an idle connection with a reset at its next write, rather than with a FIN.
        self.forgets_silently = False
        self.connections: list[_Connection] = []
        self.turned_away = 0
        self._server: asyncio.Server | None = None

    @property
    def address(self) -> str:
        """What a controller opens."""
        host = f"[{self.host}]" if ":" in self.host else self.host
        return f"{self._scheme}://{host}:{self.port}"

    async def start(self) -> None:
        """Listen, on the same port as before."""
        loop = asyncio.get_running_loop()
        self._server = await loop.create_server(lambda: _Connection(self), self.host, self.port)
        self.port = self._server.sockets[0].getsockname()[1]

    async def stop(self) -> None:
        """Stop listening, and reset the connections."""
        if self._server:
            self._server.close()
            self._server = None
        self.reset()
        await asyncio.sleep(0)

    def send(self, data: bytes) -> None:
        """Send bytes that nobody asked for."""
        for connection in self.connections:
            connection.send(data)

    def reset(self) -> None:
        """Reset the connections."""
        for connection in self.connections:
            connection.reset()

    def forget(self) -> None:
        """Know no connection any more, as after a restart. Each is reset at its next write."""
        for connection in self.connections:
            connection.forget()
        self.connections = []
