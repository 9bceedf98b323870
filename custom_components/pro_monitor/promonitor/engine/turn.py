"""A command's turn in the queue: who waits for it, and whether it may still send."""

import asyncio
from collections.abc import Awaitable, Callable, Collection, Hashable, Iterator
from contextlib import AbstractAsyncContextManager, contextmanager
from dataclasses import dataclass
from typing import Any, Protocol


class TurnOverError(Exception):
    """A command may send no more. It is no MonitorError, so that no driver tries again."""


class Line(Protocol):
    """What a turn knows of its queue."""

    now: Callable[[], float]
    patience: Callable[[], float]

    def parked(self) -> AbstractAsyncContextManager[None]:
        """Let the commands that a busy monitor takes pass the one that is waiting for it."""

    def is_waiting(self, key: str) -> bool:
        """Whether a command for a feature is waiting."""


@dataclass(slots=True, eq=False)
class Call:
    """One caller's request."""

    outcome: asyncio.Future[Any]
    work: Callable[..., Awaitable[Any]]
    # What it adds to the work, where the calls that are merged all count.
    part: object
    made_at: float


class Turn:
    """One command, with the calls that have been merged into it."""

    __slots__ = ("calls", "has_written", "is_finishing", "keys", "queue", "since", "slider")

    def __init__(self, queue: Line, call: Call, slider: Hashable, keys: Collection[str]) -> None:
        self.queue = queue
        self.calls = [call]
        self.slider = slider
        self.keys = keys
        # What the deadline counts from: the call, or else the last frame that was carried out.
        self.since = call.made_at
        self.has_written = self.is_finishing = False

    @property
    def is_late(self) -> bool:
        """Whether its time is up."""
        return self.queue.now() >= self.since + self.queue.patience()

    def check_callers(self) -> None:
        """Raise if it is no longer wanted, or wanted by fewer callers and can be made anew."""
        gone = 0
        for call in self.calls:
            gone += call.outcome.done()
        if gone and not self.is_finishing and (gone == len(self.calls) or not self.has_written):
            raise TurnOverError

    def before_write(self) -> None:
        """Raise unless a write may go out now. The link calls this just before the first byte."""
        self.check_callers()
        if self.is_late:
            raise TurnOverError
        self.has_written = True

    def renew(self) -> None:
        """Give the next frame of a command a deadline of its own."""
        self.since = self.queue.now()

    def end(self, result: object, error: BaseException | None) -> None:
        """Tell the callers that still wait."""
        for call in self.calls:
            if call.outcome.done():
                continue
            if error:
                call.outcome.set_exception(error)
            else:
                call.outcome.set_result(result)


# By task, and not in a context variable, which the tasks that a listener starts would inherit.
RUNNING: dict[object, Turn] = {}


def current_turn() -> Turn | None:
    """Return the turn that the running task is carrying out. A poll has none."""
    return RUNNING.get(asyncio.current_task())


@contextmanager
def finishing() -> Iterator[None]:
    """Let a command clear up what it has begun, even after a cancel, with a deadline of its own."""
    if (turn := current_turn()) is None:
        yield
        return
    before, turn.is_finishing = turn.is_finishing, True
    turn.renew()
    try:
        yield
    finally:
        turn.is_finishing = before
