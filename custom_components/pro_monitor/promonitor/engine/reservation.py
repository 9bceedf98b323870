"""A turn that sends nothing itself, and keeps a queue for somebody else."""

import asyncio
from collections.abc import Awaitable, Callable
from typing import Any

# Gets what to wait for, and returns once the queue may go on.
Keep = Callable[[asyncio.Future[None]], Awaitable[None]]


class Reservation:
    """A place in a queue, for a long job or for a command to the monitor's group."""

    def __init__(
        self, run: Callable[[Callable[[], Awaitable[None]]], asyncio.Future[None]], keep: Keep
    ) -> None:
        loop = asyncio.get_running_loop()
        self._granted: asyncio.Future[None] = loop.create_future()
        self._released: asyncio.Future[None] = loop.create_future()
        self._keep = keep
        self.outcome = run(self._work)

    async def _work(self) -> None:
        self._granted.set_result(None)
        await self._keep(self._released)

    async def wait(self, *callers: asyncio.Future[Any]) -> None:
        """Wait for its turn, or until some callers have gone. Raises if the turn never comes."""
        while not (self._granted.done() or self.outcome.done()):
            waiting = [each for each in callers if not each.done()]
            if callers and not waiting:
                return
            futures = [self._granted, self.outcome, *waiting]
            await asyncio.wait(futures, return_when=asyncio.FIRST_COMPLETED)
        if self.outcome.done():
            self.outcome.result()

    def release(self, after: float = 0) -> None:
        """Let the queue go on, now or after some seconds."""
        if after:
            timer = asyncio.get_running_loop().call_later(after, self.release)
            # Its queue may be closed meanwhile.
            self.outcome.add_done_callback(lambda _: timer.cancel())
            self.outcome.add_done_callback(lambda _: self.release())
            return
        if not self._released.done():
            self._released.set_result(None)
        if not self.outcome.cancel() and not self.outcome.cancelled():
            self.outcome.exception()
