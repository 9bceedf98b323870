"""Puts a device, a cable and a port together."""

from collections.abc import Sequence
from enum import StrEnum, auto
from importlib import import_module
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Self

from promonitor import Model, UnsupportedError, get_model
from promonitor.link.address import SDCP_PORT
from promonitor.protocols.sdcp import sdap

from .cable import Cable
from .quirks import Quirk
from .responder import BuildOptions, Built
from .tcp_port import TcpPort
from .udp_port import LOOPBACK_BROADCAST, UdpPort

if TYPE_CHECKING:
    from .bravia_web import BraviaWeb
    from .pty_port import PtyPort

_SERIAL_NUMBERS = count(2_000_001)


class Transport(StrEnum):
    """How an emulator is reached."""

    PTY = auto()
    TCP = auto()  # as through a raw serial bridge
    SDCP = auto()
    SSIP = auto()

    @property
    def is_network(self) -> bool:
        """Whether it is a monitor's own Ethernet port."""
        return self not in (Transport.PTY, Transport.TCP)


class Emulator:
    """A monitor, or a chain of them, on a port. Use it with `async with`.

    It is as slow as its manual allows. `time_scale` multiplies its times; 0 does away with them.
    With a `psk`, a BRAVIA on the network also speaks REST, and goes into deep standby.
    """

    def __init__(
        self,
        model: str | Model,
        transport: Transport | str = Transport.PTY,
        *,
        host: str = "127.0.0.1",
        port: int = 0,
        path: Path | None = None,
        serial_number: int | None = None,
        monitor_ids: Sequence[int] = (0,),
        time_scale: float = 1.0,
        psk: str | None = None,
    ) -> None:
        self.model = get_model(model)
        self.transport = Transport(transport)
        if network := self.transport.is_network:  # a model has just one such protocol
            self.transport = Transport(self.model.network_address.scheme)
        if (self.model.network if network else self.model.serial) is None:
            kind = "Ethernet" if network else "serial"
            raise UnsupportedError(f"the {self.model.name} has no {kind} control")
        # Each family has a file of its name, with a `build`.
        family = import_module(f".{self.model.family}", __package__)
        built: Built = family.build(
            BuildOptions(self.model, network, serial_number or next(_SERIAL_NUMBERS), monitor_ids)
        )
        self.devices, responder = built
        for device in self.devices:
            device.time_scale = time_scale
        self.device = self.devices[0]
        self._responder = responder
        self.cable = Cable(responder)
        self.udp: UdpPort | None = None
        self._host = host
        self._folder: TemporaryDirectory[str] | None = None
        self.port: PtyPort | TcpPort
        if self.transport is Transport.PTY:
            from . import pty_port  # Windows has no ptys

            if path is None:
                self._folder = TemporaryDirectory(prefix="promonitor-")
                path = Path(self._folder.name, self.model.key)
            assert self.model.line is not None
            self.port = pty_port.PtyPort(self.cable, path, self.model.line.baud_rate)
        else:
            self.port = TcpPort(
                self.cable, host, port, is_bridge=not network, scheme=self.transport
            )
        self.web: BraviaWeb | None = None
        if psk is not None:
            from . import bravia, bravia_web  # aiohttp is slow to import

            if not (
                network
                and isinstance(self.device, bravia.Bravia)
                and isinstance(self.port, TcpPort)
            ):
                raise UnsupportedError("only a BRAVIA on the network takes a pre-shared key")
            self.web = bravia_web.BraviaWeb(self.device, self.port, psk)

    @property
    def address(self) -> str:
        """What a controller opens. It holds no key."""
        return f"{self.port.address}?{self.web.query}" if self.web else self.port.address

    def take_time(self, reply_time: float) -> None:
        """Reply after this long, and move serial bytes at the model's baud rate."""
        self.cable.reply_time = reply_time
        if not self.transport.is_network and (line := self.model.line):
            self.cable.byte_time = (10 + (line.even_parity or line.odd_parity)) / line.baud_rate

    def misbehave(self, query: bytes | str, quirk: Quirk | str) -> None:
        """From now on, misanswer the query that holds these bytes or this text."""
        self.cable.quirks[query.encode() if isinstance(query, str) else query] = Quirk(quirk)

    async def join_network(
        self,
        broadcast: str = LOOPBACK_BROADCAST,
        *,
        sdap_port: int = sdap.PORT,
        sdcp_port: int = SDCP_PORT,
    ) -> None:
        """Advertise, and obey group broadcasts."""
        if not self.model.advertises or self.transport is not Transport.SDCP:
            raise UnsupportedError("only a flat panel on SDCP advertises")
        self.udp = UdpPort(
            self.cable, self._host, broadcast, sdap_port=sdap_port, sdcp_port=sdcp_port
        )
        await self.udp.start()

    async def __aenter__(self) -> Self:
        """Start."""
        await self.port.start()
        if self.web:
            await self.web.start()
        return self

    async def __aexit__(self, *_: object) -> None:
        """Stop."""
        self._responder.stop()
        for device in self.devices:
            device.stop()
        if self.udp:
            await self.udp.stop()
        if self.web:
            await self.web.stop()
        await self.port.stop()
        if self._folder:
            self._folder.cleanup()
