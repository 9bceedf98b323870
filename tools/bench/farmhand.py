"""The process that runs the emulators. It takes one JSON order a line, and answers each."""

import asyncio
import json
import sys
from contextlib import AsyncExitStack
from time import monotonic
from typing import Any

from promonitor_emulator import Emulator
from promonitor_emulator.tcp_port import TcpPort

from . import peers


class Farmhand:
    """Each public method is an order. An emulator is named by its address."""

    def __init__(self, stack: AsyncExitStack) -> None:
        self._stack = stack
        self._emulators: dict[str, Emulator] = {}
        self._obeyed_at: dict[str, float] = {}

    async def start(self, model: str, transport: str, reply_time: float, peer: str | None) -> str:
        """Start an emulator that takes time, perhaps with a stand-in behind its cable."""
        emulator = await self._stack.enter_async_context(Emulator(model, transport, time_scale=0))
        emulator.device.on_obey = lambda *_: self._obeyed_at.update({emulator.address: monotonic()})
        emulator.take_time(reply_time)
        if peer:
            emulator.cable.responder = getattr(peers, peer)()
        self._emulators[emulator.address] = emulator
        return emulator.address

    async def start_hanging(self, key: str, reply_time: float) -> str:
        """Start a BRAVIA whose REST takes every call, and answers none."""
        emulator = Emulator("bravia_pro", "ssip", time_scale=0, psk=key)
        self._emulators[(await self._stack.enter_async_context(emulator)).address] = emulator
        assert emulator.web is not None
        emulator.take_time(reply_time)
        emulator.web.reply_time = 3600
        return emulator.address

    async def calls(self, address: str) -> int:
        """Count the calls that a BRAVIA's REST has got."""
        web = self._emulators[address].web
        return len(web.calls) if web else 0

    async def requests(self, addresses: list[str]) -> list[list[tuple[float, str]]]:
        """Return, and forget, the requests that have come, with their times."""
        logs = [self._emulators[address].cable.log for address in addresses]
        taken = [[(at, data.hex()) for at, data in log] for log in logs]
        for log in logs:
            log.clear()
        return taken

    async def busy_seconds(self, address: str) -> float:
        """Return how long requests and replies have held a line."""
        return self._emulators[address].cable.busy_seconds

    async def value(self, address: str, key: str) -> object:
        """Return one of a monitor's values."""
        return self._emulators[address].device.values[key]

    async def mains(self, on: bool) -> None:
        """Cut the power of every monitor and bridge, or give it back.

        A dead host sends nothing. One that is back knows none of its old connections.
        """
        for emulator in self._emulators.values():
            emulator.cable.pulled = not on
            if on:
                assert isinstance(emulator.port, TcpPort)
                emulator.port.forget()
                if "remote_control" in emulator.device.values:
                    emulator.device.values["remote_control"] = False

    async def misbehave(self, address: str, query: str, quirk: str) -> None:
        """Have a monitor misanswer the query that holds some bytes, given in hex."""
        self._emulators[address].misbehave(bytes.fromhex(query), quirk)

    async def press(self, address: str, key: str, value: object) -> float:
        """Use a front panel, and return when."""
        began = monotonic()
        self._emulators[address].device.press(key, value)
        return began

    async def pull(self, addresses: list[str], pulled: bool) -> None:
        """Pull some cables, or put them back."""
        for address in addresses:
            self._emulators[address].cable.pulled = pulled

    async def last_obeyed(self, addresses: list[str], values: dict[str, object]) -> float | None:
        """Return when the last of some monitors obeyed, once they all have some values."""
        devices = (self._emulators[address].device for address in addresses)
        if all(values.items() <= each.values.items() for each in devices):
            return max(self._obeyed_at.get(address, 0) for address in addresses)
        return None


async def _serve() -> None:
    orders = asyncio.StreamReader()
    await asyncio.get_running_loop().connect_read_pipe(
        lambda: asyncio.StreamReaderProtocol(orders), sys.stdin
    )
    async with AsyncExitStack() as stack:
        farmhand = Farmhand(stack)
        async for line in orders:
            order: list[Any] = json.loads(line)
            print(json.dumps(await getattr(farmhand, order[0])(*order[1:])), flush=True)


asyncio.run(_serve())
