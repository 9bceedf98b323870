"""The least that a switch can do, to measure ours against."""

import asyncio
from time import time
from typing import Any

from homeassistant.components.switch import SwitchEntity


class SocketOnly(SwitchEntity, asyncio.Protocol):
    """Writes ready-made bytes. It waits for no reply, and does not even write its state."""

    _attr_should_poll = False
    transport: asyncio.Transport
    written_at = 0.0

    def __init__(self, frames: dict[bool, bytes]) -> None:
        self._frames = frames

    async def async_turn_on(self, **kwargs: Any) -> None:
        """Send one frame."""
        await self._send(True)

    async def async_turn_off(self, **kwargs: Any) -> None:
        """Send the other."""
        await self._send(False)

    async def _send(self, on: bool) -> None:
        self.transport.write(self._frames[on])
        self.written_at = time()


class Confirming(SocketOnly):
    """Also waits for any reply, without a timeout, and then writes its state."""

    _reply: asyncio.Future[None]

    def data_received(self, data: bytes) -> None:
        """Take anything for a yes."""
        self._reply.set_result(None)

    async def _send(self, on: bool) -> None:
        self._reply = self.hass.loop.create_future()
        await super()._send(on)
        await self._reply
        self._attr_is_on = on
        self.async_write_ha_state()


class Listening(SwitchEntity, asyncio.Protocol):
    """Shows a BRAVIA's mute from its notices, and checks nothing."""

    _attr_should_poll = False

    def data_received(self, data: bytes) -> None:
        """Take the last digit for the state."""
        self._attr_is_on = data.endswith(b"1\n")
        if self.hass:
            self.async_write_ha_state()
