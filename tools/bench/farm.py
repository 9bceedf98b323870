"""Emulators in another process, so that their work is not counted as ours.

Both processes read the same monotonic clock, so their times can be compared.
"""

import asyncio
import json
import sys
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from time import monotonic
from typing import Any, NamedTuple

REPLY_SECONDS = 0.004


class Arrival(NamedTuple):
    """A request, and when it reached its emulator."""

    at: float
    data: bytes


class Farm:
    """Gives orders to the farmhand."""

    def __init__(self, process: asyncio.subprocess.Process) -> None:
        assert process.stdin is not None
        assert process.stdout is not None
        self._orders, self._answers = process.stdin, process.stdout
        self._lock = asyncio.Lock()

    async def order(self, *words: object) -> Any:
        """Call one of the farmhand's methods."""
        async with self._lock:
            self._orders.write(json.dumps(words).encode() + b"\n")
            return json.loads(await self._answers.readline())

    async def start(
        self, model: str, transport: str, reply_time: float = REPLY_SECONDS, peer: str | None = None
    ) -> str:
        """Start an emulator, and return its address."""
        return str(await self.order("start", model, transport, reply_time, peer))

    async def arrivals(self, *addresses: str) -> list[Arrival]:
        """Return the requests that have come since the last call."""
        logs = await self.order("requests", addresses)
        return [Arrival(at, bytes.fromhex(data)) for log in logs for at, data in log]

    async def obeyed_at(self, addresses: list[str], values: dict[str, object]) -> float:
        """Wait until some displays have some values, and return when the last obeyed anything."""
        began = monotonic()
        while (last := await self.order("last_obeyed", addresses, values)) is None:
            assert monotonic() < began + 120
            await asyncio.sleep(0.2)
        return float(last)


@asynccontextmanager
async def farming() -> AsyncIterator[Farm]:
    """Run the emulators' process."""
    pipe = asyncio.subprocess.PIPE
    process = await asyncio.create_subprocess_exec(
        sys.executable, "-m", "tools.bench.farmhand", stdin=pipe, stdout=pipe, limit=2**24
    )
    try:
        yield Farm(process)
    finally:
        assert process.stdin is not None
        process.stdin.close()
        await process.wait()


def host_and_port(address: str) -> tuple[str, int]:
    """Split an emulator's TCP address."""
    host, _, port = address.partition("://")[2].partition(":")
    return host, int(port)
