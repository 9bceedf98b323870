"""A command's turn in the queue: who waits for it, and whether it may still send."""

import asyncio
from collections.abc import Awaitable, Callable, Collection, Hashable, Iterator, Mapping
from contextlib import AbstractAsyncContextManager, contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import Any, Protocol

# On whose behalf the running task gives its commands. It is whatever the program makes it.
AUTHOR: ContextVar[object] = ContextVar("author", default=None)


class TurnOverError(Exception):
    """A command may send no more. It is no MonitorError, so that no driver tries again."""


class Queue(Protocol):
    """What a turn knows of its queue."""

    now: Callable[[], float]
    patience: Callable[[], float]

    def parked(self, passing: Collection[str] = ()) -> AbstractAsyncContextManager[None]:
        """Let commands pass the one that waits."""

    def is_waiting(self, key: str) -> bool:
        """Whether a command for a feature is waiting."""

    @property
    def waiting(self) -> "list[Turn]":
        """The turns that are still wanted, in order."""


@dataclass(slots=True, eq=False)
class Call:
    """One caller's request."""

    outcome: asyncio.Future[Any]
    work: Callable[..., Awaitable[Any]]
    # What it adds to the work, where the calls that are merged all count.
    part: object
    made_at: float
    author: object = field(default_factory=AUTHOR.get)


@dataclass(slots=True, eq=False)
class Turn:
    """One command, with the calls that have been merged into it."""

    queue: Queue
    calls: list[Call]
    # What the deadline counts from: the call, or else the last frame that was carried out.
    since: float
    slider: Hashable
    # The features that it may change. With none, it may change anything.
    keys: Collection[str]
    # Those of them that it gives a value, whatever they had.
    sets: Mapping[str, object]
    # Called before each write and each new try. It raises if they are no longer wanted.
    guard: Callable[[], None] | None = None
    has_written: bool = False
    is_finishing: bool = False

    @property
    def is_wanted(self) -> bool:
        """Whether any caller still waits for it."""
        return not all(call.outcome.done() for call in self.calls)

    @property
    def is_late(self) -> bool:
        """Whether its time is up."""
        return self.queue.now() >= self.since + self.queue.patience()

    def check_callers(self) -> None:
        """Raise if it is no longer wanted, or wanted by fewer callers and can be made anew."""
        if self.is_finishing:
            return
        gone = 0
        for call in self.calls:
            gone += call.outcome.done()
        if gone and (gone == len(self.calls) or not self.has_written):
            raise TurnOverError
        if self.guard:
            self.guard()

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


def write_gate() -> Callable[[], None]:
    """Return what must agree before a write goes out. Only a command in its turn has that."""
    if (turn := current_turn()) is None:
        raise RuntimeError("a write was tried outside the monitor's queue")
    return turn.before_write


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
