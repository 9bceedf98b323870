"""Opens a serial port, a TCP connection or a broadcast socket, and closes it for certain."""

import asyncio
import errno
import os
import socket
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from importlib import import_module
from typing import Any

import serialx

from ..errors import CannotOpenError, OutOfFilesError, PortInUseError
from ..reasons import Reason
from . import advice, timing
from .address import Address, SerialAddress, without_secrets

# It uses private parts of serialx. If those have changed, serialx's own client does without it.
_rfc2217_client: Any = None
rfc2217_failure: Exception | None = None
try:
    _rfc2217_client = import_module(".rfc2217", __package__).Rfc2217Transport
except Exception as err:
    rfc2217_failure = err

READ_BYTES = 1024


@dataclass(frozen=True, slots=True)
class LineSettings:
    """Every monitor uses eight data bits, one stop bit and no flow control."""

    baud_rate: int
    even_parity: bool = False
    odd_parity: bool = False

    @property
    def parity(self) -> serialx.Parity:
        """The parity, as serialx names it."""
        if self.even_parity:
            return serialx.Parity.EVEN
        return serialx.Parity.ODD if self.odd_parity else serialx.Parity.NONE

    def __str__(self) -> str:
        """Return the usual short form, such as 9600 8E1."""
        return f"{self.baud_rate} 8{self.parity.name[0]}1"


class Port(asyncio.Protocol, asyncio.DatagramProtocol):
    """One opening of an address. Once dropped, it calls nobody back."""

    def __init__(self, on_data: Callable[[bytes], None], on_lost: Callable[[], None]) -> None:
        self._on_data = on_data
        self._on_lost = on_lost
        self._transport: Any = None
        self._broadcast_to: tuple[str, int] | None = None
        self._send_error: Exception | None = None
        self._gone = asyncio.Event()
        self.is_open = False
        self.peer: str | None = None

    async def open(self, address: Address, line: LineSettings | None) -> None:
        """Open the address, or say why not."""
        try:
            async with asyncio.timeout(timing.CONNECT):
                await self._open(address, line)
        # serialx's back ends raise their own libraries' errors, and termios.error.
        except Exception as err:
            self.drop()
            raise _open_error(address, err) from None
        self.is_open = not self._gone.is_set()

    async def _open(self, address: Address, line: LineSettings | None) -> None:
        loop = asyncio.get_running_loop()
        if isinstance(address, SerialAddress):
            assert line is not None
            self._transport, _ = await serialx.create_serial_connection(
                loop,
                lambda: self,
                address.url,
                baudrate=line.baud_rate,
                parity=line.parity,
                transport_cls=_rfc2217_client if address.url.startswith(advice.RFC_2217) else None,
            )
        elif address.group is None:
            await loop.create_connection(lambda: _IntoBuffer(self), address.host, address.port)
            self.peer = (self._transport.get_extra_info("peername") or [None])[0]
        else:
            self._broadcast_to = (address.host, address.port)
            await loop.create_datagram_endpoint(
                lambda: self, family=socket.AF_INET, allow_broadcast=True
            )

    def write(self, data: bytes) -> None:
        """Send bytes in one piece, as the CRTs allow only 10 ms between them."""
        if self._broadcast_to is None:
            self._transport.write(data)
            return
        self._send_error = None
        self._transport.sendto(data, self._broadcast_to)
        if self._send_error is not None:
            raise self._send_error

    def drop(self) -> None:
        """Begin to close."""
        self.is_open = False
        if self._transport is None:
            self._gone.set()
        elif not self._gone.is_set():
            self._transport.abort()

    async def wait_closed(self) -> None:
        """Wait until the port is free for the next opener."""
        with suppress(TimeoutError):
            async with asyncio.timeout(timing.CLOSE):
                await self._gone.wait()

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        """Keep the transport."""
        self._transport = transport

    def data_received(self, data: bytes) -> None:
        """Pass bytes on."""
        if self.is_open:
            self._on_data(data)

    def error_received(self, exc: Exception) -> None:
        """Note that a datagram could not be sent."""
        self._send_error = exc

    def connection_lost(self, exc: Exception | None) -> None:
        """Report a loss that we did not cause."""
        self._gone.set()
        if self.is_open:
            self.is_open = False
            self._on_lost()


class _IntoBuffer(asyncio.BufferedProtocol):
    """Reads a socket for a port. Otherwise asyncio allocates 256 kB for each reply."""

    def __init__(self, port: Port) -> None:
        self._port = port
        self._buffer = memoryview(bytearray(READ_BYTES))

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self._port.connection_made(transport)

    def get_buffer(self, sizehint: int) -> memoryview:
        return self._buffer

    def buffer_updated(self, nbytes: int) -> None:
        self._port.data_received(self._buffer[:nbytes].tobytes())

    def connection_lost(self, exc: Exception | None) -> None:
        self._port.connection_lost(exc)


def _open_error(address: Address, err: Exception) -> CannotOpenError:
    code = getattr(err, "errno", None)
    if code in (errno.EMFILE, errno.ENFILE):
        return OutOfFilesError(f"cannot open {address}: {advice.on_too_many_files(code)}")
    if code == errno.EBUSY:
        return PortInUseError(Reason("port_in_use", address=address))
    if isinstance(err, TimeoutError):
        reason: str = Reason("no_response", seconds=f"{timing.CONNECT:g}")
    elif isinstance(err, OSError) and code and code != errno.EIO:
        reason = os.strerror(code) if code > 0 else str(err.strerror)
    else:
        reason = without_secrets(str(getattr(err, "strerror", None) or err), address)
        reason = reason or type(err).__name__
    hint = advice.on_failed_open(address, err)
    return CannotOpenError(Reason("cannot_open", address=address, why=reason).with_hint(hint))


def rfc2217_problem(address: Address) -> Exception | None:
    """Return why an RFC 2217 address must do without our changes to serialx's client, if so."""
    return rfc2217_failure if str(address).startswith(advice.RFC_2217) else None
