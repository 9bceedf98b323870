"""A monitor's one queue. Every write takes its turn here."""

import asyncio
import sys
from collections import deque
from collections.abc import AsyncIterator, Awaitable, Callable, Collection, Coroutine, Hashable
from contextlib import asynccontextmanager
from dataclasses import dataclass
from typing import Any, TypeVar

from ..errors import BusyError, LinkError
from ..reasons import Reason
from .activity import AT_WORK, Activity, Machine
from .turn import RUNNING, Call, Turn, TurnOverError

T = TypeVar("T")
MOST_QUEUED = 64
MOST_MERGED = 1024
# An eager task puts its first byte on the wire before the call returns to the event loop.
_EAGER: dict[str, Any] = {"eager_start": True} if sys.version_info >= (3, 12) else {}
_CLOSED = Reason("closed")


@dataclass(slots=True)
class _Hold:
    """A run of commands, in a queue of their own, that nothing comes between."""

    purpose: str
    queue: "CommandQueue"
    owners: set[object]


class CommandQueue:
    """Runs commands in order, and merges the values of a slider.

    A command runs in the queue's task, so a cancel never cuts an exchange in two, and the state
    hears of whatever the monitor has obeyed. But it writes nothing more once its callers have
    gone, or its time is up.
    """

    def __init__(self, ready_in: Callable[[], float], machine: Machine) -> None:
        self._ready_in = ready_in
        self._machine = machine
        self._loop = asyncio.get_running_loop()
        self.now = self._loop.time
        self.patience: Callable[[], float] = lambda: machine.waits.patience
        self._turns: deque[Turn] = deque()
        self._worker: asyncio.Task[None] | None = None
        self._overtaker: asyncio.Task[None] | None = None
        self._working = self._parked = self._closed = False
        self._running: Turn | None = None
        self._hold: _Hold | None = None
        # Gets the features and the outcome of each command, as the command is queued.
        self.on_command: Callable[[Collection[str], asyncio.Future[Any]], None] | None = None

    @property
    def is_working(self) -> bool:
        """Whether a command is under way."""
        return self._working

    def run(
        self,
        work: Callable[..., Awaitable[T]],
        slider: Hashable = None,
        keys: Collection[str] = (),
        part: object = None,
    ) -> asyncio.Future[T]:
        """Queue work on some features. Cancelling the result withdraws it.

        It joins the last in the queue if that has its slider. Of those, only the last work is
        done. It gets a list of their parts, if they have any.
        """
        if self._closed:
            raise LinkError(_CLOSED)
        if self._hold and asyncio.current_task() in self._hold.owners:
            return self._hold.queue.run(work, slider, keys, part)
        call = Call(self._loop.create_future(), work, part, self.now())
        turns = self._turns
        if slider and turns and turns[-1].slider == slider and len(turns[-1].calls) < MOST_MERGED:
            turns[-1].calls.append(call)
        elif len(turns) >= MOST_QUEUED:
            raise BusyError(Reason("queue_full", count=MOST_QUEUED))
        else:
            turns.append(Turn(self, call, slider, keys))
        if self.on_command:
            self.on_command(keys, call.outcome)
        if not self._working:
            self._working = True
            self._worker = asyncio.Task(self._work(), loop=self._loop, **_EAGER)
        else:
            self._watch(turns[-1], call)
            if self._parked:
                self._let_pass()
        return call.outcome

    @asynccontextmanager
    async def held(self, purpose: str) -> AsyncIterator[None]:
        """Take a turn that lasts for this task's run of commands. Others wait for its end."""
        if self._hold and asyncio.current_task() in self._hold.owners:
            yield
            return
        inner = CommandQueue(self._ready_in, self._machine)
        hold = _Hold(purpose, inner, {asyncio.current_task()})
        granted, released = self._loop.create_future(), asyncio.Event()

        async def keep() -> None:
            self._hold = hold
            granted.set_result(None)
            try:
                await released.wait()
                if inner._worker:  # a command whose caller was cancelled may still be out
                    await asyncio.wait([inner._worker])
            finally:
                self._hold = None

        turn = self.run(keep)
        try:
            if not granted.done():
                await asyncio.wait([granted, turn], return_when=asyncio.FIRST_COMPLETED)
            if turn.done():
                turn.result()
            yield
        finally:
            hold.owners.clear()
            released.set()
            if not turn.cancel():
                turn.exception()

    def start_for_holder(self, work: Coroutine[Any, Any, T]) -> asyncio.Task[T]:
        """Start a task that shares the present task's hold, if it has one."""
        task = self._loop.create_task(work)
        if self._hold and asyncio.current_task() in self._hold.owners:
            self._hold.owners.add(task)
        return task

    @property
    def is_wanted(self) -> bool:
        """Whether any command is waiting, as it does behind a hold."""
        return bool(self._turns)

    def is_waiting(self, key: str) -> bool:
        """Whether a command for a feature is waiting."""
        return any(key in turn.keys for turn in self._turns)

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
        """Stop, tell every caller that still waits, and refuse those to come."""
        self._closed = True
        while self._turns:
            self._turns.popleft().end(None, LinkError(_CLOSED))
        if self._hold:
            await self._hold.queue.close()
        if tasks := [task for task in (self._overtaker, self._worker) if task and task.cancel()]:
            await asyncio.wait(tasks)

    def _watch(self, turn: Turn, call: Call) -> None:
        """Take a call that has to wait out of the queue, at its deadline or at a cancel."""
        timer: asyncio.TimerHandle

        def expire() -> None:
            nonlocal timer
            if (deadline := call.made_at + self.patience()) > timer.when():  # it has been extended
                timer = self._loop.call_at(deadline, expire)
            elif turn in self._turns and not call.outcome.done():
                call.outcome.set_exception(self._too_late(turn))

        def ended(_: object) -> None:
            timer.cancel()
            if turn in self._turns and all(each.outcome.done() for each in turn.calls):
                self._turns.remove(turn)

        timer = self._loop.call_at(call.made_at + self.patience(), expire)
        call.outcome.add_done_callback(ended)

    def _too_late(self, turn: Turn) -> BusyError:
        purpose = Reason("purpose_take", key=tuple(turn.keys) or Reason("the_command"))
        if self._hold:
            return self._machine.give_up(purpose, Reason("busy_with", what=self._hold.purpose))
        if self._machine.activity in (*AT_WORK, Activity.STOPPING, Activity.SILENT):
            return self._machine.give_up(purpose)
        return self._machine.give_up(purpose, Reason("busy_with", what=Reason("with_commands")))

    async def _work(self) -> None:
        try:
            while self._turns:
                # A turn stays in the queue, where it can be merged, until it can be sent.
                if (wait := self._ready_in()) > 0:
                    await asyncio.sleep(wait)
                    continue
                self._running = turn = self._turns.popleft()
                await self._carry_out(turn)
        finally:
            self._working = False

    async def _carry_out(self, turn: Turn) -> None:
        task = asyncio.current_task()
        RUNNING[task] = turn
        try:
            while calls := [call for call in turn.calls if not call.outcome.done()]:
                turn.calls, last = calls, calls[-1]
                turn.since = last.made_at
                try:
                    if last.part is None:
                        turn.end(await last.work(), None)
                    else:
                        turn.end(await last.work([call.part for call in calls]), None)
                    return
                except (
                    TurnOverError
                ):  # if only some callers have gone, it is made anew without them
                    if turn.is_late or turn.has_written:
                        turn.end(None, self._too_late(turn))
        except asyncio.CancelledError:
            turn.end(None, LinkError(_CLOSED))
            raise
        except Exception as err:
            turn.end(None, err)
        finally:
            del RUNNING[task]

    def _let_pass(self) -> None:
        if self._next_to_pass() and (not self._overtaker or self._overtaker.done()):
            self._overtaker = self._loop.create_task(self._overtake())

    def _next_to_pass(self) -> Turn | None:
        """Return the first turn that may pass. None passes one that may touch the same feature."""
        passing, touched = self._machine.waits.passing, set[str]()
        for turn in (*filter(None, [self._running]), *self._turns):
            if not turn.keys:
                return None
            is_free = turn is not self._running and touched.isdisjoint(turn.keys)
            if is_free and passing.issuperset(turn.keys):
                return turn
            touched.update(turn.keys)
        return None

    async def _overtake(self) -> None:
        while self._parked and (turn := self._next_to_pass()):
            self._turns.remove(turn)
            await self._carry_out(turn)
