"""Hears the advertisements of monitors."""

import asyncio
import socket
from collections.abc import Callable
from typing import Any

from ..catalogue import Model, find_model
from ..errors import CannotOpenError
from ..protocols.sdcp import sdap
from ..protocols.sdcp.sdap import Advertisement
from ..reasons import Reason

OnAdvertisement = Callable[[Advertisement, str], None]


def advertised_model(advert: Advertisement) -> Model | None:
    """Return the model that an advertisement names, if it is exactly one that we know."""
    model = find_model(advert.product)
    return model if model and model.advertises else None


class _Listener(asyncio.DatagramProtocol):
    def __init__(self, callback: OnAdvertisement) -> None:
        self._callback = callback

    def datagram_received(self, data: bytes, addr: tuple[str | Any, int]) -> None:
        if advert := sdap.decode(data):
            self._callback(advert, addr[0])


async def listen(callback: OnAdvertisement, port: int | None = None) -> asyncio.DatagramTransport:
    """Call back with each advertisement and its sender, until the result is closed."""
    port = sdap.PORT if port is None else port
    receiver = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
    try:
        # Other programs want this port too.
        receiver.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        if hasattr(socket, "SO_REUSEPORT"):
            receiver.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEPORT, 1)
        receiver.bind(("", port))
    except OSError as err:
        receiver.close()
        raise CannotOpenError(Reason("cannot_listen", port=port, problem=err.strerror)) from None
    transport, _ = await asyncio.get_running_loop().create_datagram_endpoint(
        lambda: _Listener(callback), sock=receiver
    )
    return transport
