"""Runs one monitor's commands in order, merging the values of a slider."""

import asyncio
import sys
from collections import deque
from collections.abc import AsyncIterator, Awaitable, Callable, Collection, Hashable
from contextlib import asynccontextmanager
from dataclasses import dataclass
from typing import Any, TypeVar

from .errors import BusyError, LinkError

T = TypeVar("T")

# How a command that was sent past the queue has ended: well, with an error, or with work left.
Ending = Exception | Callable[[], Awaitable[None]] | None

MOST_QUEUED = 64
MOST_MERGED = 1024
# An eager task puts its first byte on the wire without waiting for the loop's next round.
_EAGER: dict[str, Any] = {"eager_start": True} if sys.version_info >= (3, 12) else {}


@dataclass(slots=True, eq=False)
class _Job:
    work: Callable[[], Awaitable[Any]]
    slider: Hashable
    keys: Collection[str]
    callers: list[asyncio.Future[Any]]

    async def run(self) -> None:
        if all(map(asyncio.Future.done, self.callers)):
            return
        try:
            self.finish(await self.work(), None)
        except asyncio.CancelledError:
            self.finish(None, LinkError("the monitor was closed"))
            raise
        except Exception as err:
            self.finish(None, err)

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

    def __init__(
        self,
        ready_in: Callable[[], float],
        passing: frozenset[str] = frozenset(),
        on_idle: Callable[[], None] = lambda: None,
    ) -> None:
        self._on_idle = on_idle
        self._ready_in = ready_in
        self._passing = passing
        self._loop = asyncio.get_running_loop()
        self._jobs: deque[_Job] = deque()
        self._worker: asyncio.Task[None] | None = None
        self._overtaker: asyncio.Task[None] | None = None
        self._working = self._parked = False
        self._running: Collection[str] = ()
        self._held: asyncio.Future[None] | None = None

    def run(
        self, work: Callable[[], Awaitable[T]], slider: Hashable = None, keys: Collection[str] = ()
    ) -> Awaitable[T]:
        """Queue work on some features. It replaces the last in the queue if that has its slider."""
        outcome: asyncio.Future[T] = self._loop.create_future()
        if last := self._mergeable(slider):
            last.work = work
            last.callers.append(outcome)
        elif len(self._jobs) >= MOST_QUEUED:
            raise BusyError(f"{MOST_QUEUED} commands are already waiting for this monitor")
        else:
            self._jobs.append(_Job(work, slider, keys, [outcome]))
        if not self._working:
            self._working = True
            self._worker = asyncio.Task(self._work(), loop=self._loop, **_EAGER)
        elif self._parked:
            self._let_pass()
        return outcome

    def hold(self) -> Awaitable[None]:
        """Keep the queue for a command that has been sent past it, until `release`."""
        self._working = True
        self._held = outcome = self._loop.create_future()
        return outcome

    def release(self, end: Ending) -> None:
        """End that command, or put what is left of it first in the queue."""
        if (outcome := self._held) is None:
            return
        self._held = None
        if callable(end):
            self._jobs.appendleft(_Job(end, None, (), [outcome]))
        elif not outcome.done():
            outcome.set_exception(end) if end else outcome.set_result(None)
        if self._jobs:
            self._worker = self._loop.create_task(self._work())
        else:
            self._working = False
            self._on_idle()

    @property
    def is_working(self) -> bool:
        """Whether a command is under way."""
        return self._working

    def waiting(self, slider: Hashable) -> Callable[[], Awaitable[Any]] | None:
        """Return the work that `run` would replace."""
        return last.work if (last := self._mergeable(slider)) else None

    @asynccontextmanager
    async def parked(self) -> AsyncIterator[None]:
        """Let the commands that a busy monitor takes pass the one that is waiting for it."""
        self._parked = True
        self._let_pass()
        try:
            yield
        finally:
            self._parked = False
            if self._overtaker and not self._overtaker.done():
                await asyncio.wait([self._overtaker])

    async def close(self) -> None:
        """Stop, and tell every caller that still waits."""
        while self._jobs:
            self._jobs.popleft().finish(None, LinkError("the monitor was closed"))
        self.release(LinkError("the monitor was closed"))
        if tasks := [task for task in (self._overtaker, self._worker) if task and task.cancel()]:
            await asyncio.wait(tasks)

    def _mergeable(self, slider: Hashable) -> _Job | None:
        last = self._jobs[-1] if slider and self._jobs else None
        return last if last and last.slider == slider and len(last.callers) < MOST_MERGED else None

    async def _work(self) -> None:
        try:
            while self._jobs:
                # A job stays in the queue, where it can be merged, until it can be sent.
                if (wait := self._ready_in()) > 0:
                    await asyncio.sleep(wait)
                    continue
                job = self._jobs.popleft()
                self._running = job.keys
                await job.run()
        finally:
            self._working = False
            self._on_idle()

    def _let_pass(self) -> None:
        if self._next_to_pass() and (not self._overtaker or self._overtaker.done()):
            self._overtaker = self._loop.create_task(self._overtake())

    def _next_to_pass(self) -> _Job | None:
        """Return the first job that may pass, which none may that would undo a later one."""
        held = set(self._running)
        for job in self._jobs:
            if job.keys and self._passing.issuperset(job.keys) and held.isdisjoint(job.keys):
                return job
            held.update(job.keys)
        return None

    async def _overtake(self) -> None:
        while self._parked and (job := self._next_to_pass()):
            self._jobs.remove(job)
            await job.run()
