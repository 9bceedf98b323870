"""Runs one monitor's commands in order, merging the values of a slider."""

import asyncio
import sys
from collections import deque
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from typing import Any, TypeVar

from .errors import BusyError, LinkError

T = TypeVar("T")

MOST_QUEUED = 64
MOST_MERGED = 1024
# An eager task puts its first byte on the wire without waiting for the loop's next round.
_EAGER: dict[str, Any] = {"eager_start": True} if sys.version_info >= (3, 12) else {}


@dataclass(slots=True)
class _Job:
    work: Callable[[], Awaitable[Any]]
    slider: str | None
    callers: list[asyncio.Future[Any]]

    def finish(self, result: object, error: Exception | None) -> None:
        for caller in self.callers:
            if caller.done():
                continue
            if error:
                caller.set_exception(error)
            else:
                caller.set_result(result)


class CommandQueue:
    """A command that has begun runs to its end even if its caller is cancelled.

    Otherwise the monitor could obey a command that the state never hears of.
    """

    def __init__(self, ready_in: Callable[[], float]) -> None:
        self._ready_in = ready_in
        self._loop = asyncio.get_running_loop()
        self._jobs: deque[_Job] = deque()
        self._worker: asyncio.Task[None] | None = None
        self._working = False

    def run(self, work: Callable[[], Awaitable[T]], slider: str | None = None) -> Awaitable[T]:
        """Queue work. It replaces the last in the queue if that moves the same slider."""
        outcome: asyncio.Future[T] = self._loop.create_future()
        last = self._jobs[-1] if self._jobs else None
        if slider and last and last.slider == slider and len(last.callers) < MOST_MERGED:
            last.work = work
            last.callers.append(outcome)
        elif len(self._jobs) >= MOST_QUEUED:
            raise BusyError(f"{MOST_QUEUED} commands are already waiting for this monitor")
        else:
            self._jobs.append(_Job(work, slider, [outcome]))
        if not self._working:
            self._working = True
            self._worker = asyncio.Task(self._work(), loop=self._loop, **_EAGER)
        return outcome

    async def close(self) -> None:
        """Stop, and tell every caller that still waits."""
        while self._jobs:
            self._jobs.popleft().finish(None, LinkError("the monitor was closed"))
        if self._worker and self._worker.cancel():
            await asyncio.wait([self._worker])

    async def _work(self) -> None:
        try:
            while self._jobs:
                # A job stays in the queue, where it can be merged, until it can be sent.
                if (wait := self._ready_in()) > 0:
                    await asyncio.sleep(wait)
                    continue
                job = self._jobs.popleft()
                if all(map(asyncio.Future.done, job.callers)):
                    continue
                try:
                    job.finish(await job.work(), None)
                except asyncio.CancelledError:
                    job.finish(None, LinkError("the monitor was closed"))
                    raise
                except Exception as err:
                    job.finish(None, err)
        finally:
            self._working = False
