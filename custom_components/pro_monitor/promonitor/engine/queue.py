"""A monitor's one queue. Every write takes its turn here."""

import asyncio
import sys
from collections import deque
from collections.abc import (
    AsyncIterator,
    Awaitable,
    Callable,
    Collection,
    Coroutine,
    Hashable,
    Mapping,
)
from contextlib import asynccontextmanager, suppress
from dataclasses import dataclass
from functools import partial
from types import MappingProxyType
from typing import Any, TypeVar

from ..errors import BusyError, LinkError, MonitorError
from ..link import timing
from ..model.features import is_tally
from ..reasons import Reason
from .activity import AT_WORK, Activity, Machine
from .presence import Presence
from .reservation import Reservation
from .turn import RUNNING, Call, Turn, TurnOverError

T = TypeVar("T")
Guard = Callable[[Collection[str], Mapping[str, object]], None]
MOST_QUEUED = 64
MOST_MERGED = 1024
# An eager task puts its first byte on the wire before the call returns to the event loop.
_EAGER: dict[str, Any] = {"eager_start": True} if sys.version_info >= (3, 12) else {}
_CLOSED = Reason("closed")
_NOTHING: Mapping[str, object] = MappingProxyType({})


@dataclass(slots=True)
class _Hold:
    """A run of commands, in a queue of their own, that nothing but a tally comes between."""

    purpose: str
    queue: "CommandQueue"
    owners: set[object]
    lets_tally_pass: bool


class CommandQueue:
    """Runs commands in order, and merges the values of a slider.

    A command runs in the queue's task, so a cancel never cuts an exchange in two, and the state
    hears of whatever the monitor has obeyed. But it writes nothing more once its callers have
    gone, or its time is up.
    """

    def __init__(self, ready_in: Callable[[], float], machine: Machine, presence: Presence) -> None:
        self._ready_in = ready_in
        self._machine = machine
        self._presence = presence
        self._loop = asyncio.get_running_loop()
        self.now = self._loop.time
        self.patience: Callable[[], float] = lambda: machine.waits.patience
        self._turns: deque[Turn] = deque()
        self._worker: asyncio.Task[None] | None = None
        self._overtaker: asyncio.Task[None] | None = None
        self._working = self._closed = False
        # The features that may pass the running command just now.
        self._passing: Collection[str] = ()
        self._running: Turn | None = None
        self._hold: _Hold | None = None
        # Gets the features and the outcome of each command, as the command is queued.
        self.on_command: Callable[[Collection[str], asyncio.Future[Any]], None] | None = None
        # Gets the features of each command, and the values that it sets. It raises to refuse it.
        self.guard: Guard | None = None
        # Returns the queues of the monitors that its commands reach too, as a group's do.
        self.members: Callable[[], list[CommandQueue]] = list
        self._reserved: dict[Turn, list[Reservation]] = {}

    @property
    def is_working(self) -> bool:
        """Whether a command is under way."""
        return self._working

    @property
    def is_wanted(self) -> bool:
        """Whether any command is waiting, as it does behind a hold."""
        return bool(self._turns)

    @property
    def latest(self) -> Turn | None:
        """The turn that is under way, or else the last that was."""
        return self._hold.queue.latest if self._hold else self._running

    @property
    def waiting(self) -> list[Turn]:
        """The turns that are still wanted, in order."""
        return [turn for turn in self._turns if turn.is_wanted]

    def set_guard(self, guard: Guard | None) -> None:
        """Have a function judge each command, beginning with those that are waiting."""
        self.guard = guard
        for turn in tuple(self._turns):
            try:
                if guard:
                    guard(turn.keys, turn.sets)
            except MonitorError as err:
                self._turns.remove(turn)
                self._end(turn, None, err)

    def is_waiting(self, key: str) -> bool:
        """Whether a command for a feature is waiting."""
        return any(key in turn.keys for turn in self._turns)

    def run(
        self,
        work: Callable[..., Awaitable[T]],
        slider: Hashable = None,
        keys: Collection[str] = (),
        part: object = None,
        *,
        sets: Mapping[str, object] = _NOTHING,
        patient: bool = True,
        urgent: bool = False,
        is_reservation: bool = False,
    ) -> asyncio.Future[T]:
        """Queue work on some features, of which it `sets` some. Cancelling the result withdraws it.

        It joins the last in the queue if that has its slider. Of those, only the last work is
        done. It gets a list of their parts, if they have any. Urgent work goes first.
        """
        if self._closed:
            raise LinkError(_CLOSED)
        if self.guard:
            self.guard(keys, sets)
        if self._hold and asyncio.current_task() in self._hold.owners:
            return self._hold.queue.run(work, slider, keys, part, sets=sets, patient=patient)
        call = Call(self._loop.create_future(), work, part, self.now())
        turn = self._join(call, slider, keys, sets, [] if is_reservation else self.members())
        if urgent and turn not in self._reserved:  # a group keeps its order with its members
            self._turns.rotate()
        if self.on_command:
            self.on_command(keys, call.outcome)
        if not patient:
            self._limit_silence(call)
        if self._working:
            self._watch(turn, call)
            self._let_pass()
        else:
            self._start()
        return call.outcome

    @asynccontextmanager
    async def held(self, purpose: str, *, lets_tally_pass: bool = False) -> AsyncIterator[None]:
        """Take a turn that lasts for this task's run of commands. Others wait for its end."""
        if self._hold and asyncio.current_task() in self._hold.owners:
            yield
            return
        inner = CommandQueue(self._ready_in, self._machine, self._presence)
        hold = _Hold(purpose, inner, {asyncio.current_task()}, lets_tally_pass)

        async def keep(released: asyncio.Future[None]) -> None:
            self._hold = hold
            self._let_pass()
            try:
                await released
                if inner._worker:  # a command whose caller was cancelled may still be out
                    await asyncio.wait([inner._worker])
            finally:
                self._hold = None

        reservation = Reservation(self.run, keep)
        try:
            await reservation.wait()
            yield
        finally:
            hold.owners.clear()
            hold.lets_tally_pass = False
            reservation.release()

    def start_for_holder(self, work: Coroutine[Any, Any, T]) -> asyncio.Task[T]:
        """Start a task that shares the present task's hold, if it has one."""
        task = self._loop.create_task(work)
        if self._hold and asyncio.current_task() in self._hold.owners:
            self._hold.owners.add(task)
        return task

    @asynccontextmanager
    async def parked(self, passing: Collection[str] = ()) -> AsyncIterator[None]:
        """Let commands pass the one that waits: these, or else those that a busy monitor takes."""
        if asyncio.current_task() is self._overtaker:  # nothing passes one that is passing
            yield
            return
        self._passing = passing or self._machine.waits.passing
        self._let_pass()
        try:
            yield
        finally:
            self._passing = ()
            if self._overtaker and not self._overtaker.done():
                await asyncio.wait([self._overtaker])

    async def close(self) -> None:
        """Stop, tell every caller that still waits, and refuse those to come."""
        self._closed = True
        while self._turns:
            self._end(self._turns.popleft(), None, LinkError(_CLOSED))
        if self._hold:
            await self._hold.queue.close()
        if tasks := [task for task in (self._overtaker, self._worker) if task and task.cancel()]:
            await asyncio.wait(tasks)

    def _join(
        self,
        call: Call,
        slider: Hashable,
        keys: Collection[str],
        sets: Mapping[str, object],
        members: list["CommandQueue"],
    ) -> Turn:
        """Give a call its turn, and a group's call a place in the queue of each member too."""
        turns = self._turns
        if (
            slider
            and turns
            and turns[-1].slider == slider
            and len(turns[-1].calls) < MOST_MERGED
            and not any(
                member._has_more_than(self._reserved.get(turns[-1], [])) for member in members
            )
        ):
            turns[-1].calls.append(call)
            turns[-1].sets = sets
            return turns[-1]
        if len(turns) >= MOST_QUEUED:
            raise BusyError(Reason("queue_full", count=MOST_QUEUED))
        turn = Turn(self, [call], call.made_at, slider, keys, sets)
        try:
            for member in members:
                run = partial(member.run, keys=keys, sets=sets, is_reservation=True)
                self._reserved.setdefault(turn, []).append(Reservation(run, member._stand_by))
        except MonitorError:
            self._end(turn, None, None)
            raise
        turns.append(turn)
        return turn

    def _has_more_than(self, reservations: list[Reservation]) -> bool:
        """Whether something waits here that was asked after a group's command."""
        last = self._turns[-1].calls[0].outcome if self._turns else None
        return last is not None and not any(last is each.outcome for each in reservations)

    async def _stand_by(self, released: asyncio.Future[None]) -> None:
        async with self.parked():
            await released

    def _start(self) -> None:
        self._working = True
        self._worker = asyncio.Task(self._work(), loop=self._loop, **_EAGER)

    def _limit_silence(self, call: Call) -> None:
        def look() -> None:
            if not call.outcome.done() and (err := self._presence.give_up_if_silent(call.made_at)):
                call.outcome.set_exception(err)

        timer = self._loop.call_later(timing.SILENCE, look)
        call.outcome.add_done_callback(lambda _: timer.cancel())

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
            if turn in self._turns and not turn.is_wanted:
                self._turns.remove(turn)
                self._end(turn, None, None)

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
        task, began = asyncio.current_task(), self.now()
        RUNNING[task] = turn
        try:
            result = await self._do(turn)
        except asyncio.CancelledError:
            self._end(turn, None, LinkError(_CLOSED))
            raise
        except Exception as err:
            self._presence.command_ended(began, err, turn.keys)
            self._end(turn, None, err)
        else:
            self._presence.command_ended(began, None, turn.keys)
            self._end(turn, result, None)
        finally:
            del RUNNING[task]

    async def _do(self, turn: Turn) -> object:
        for reservation in self._reserved.get(turn, ()):
            with suppress(LinkError):  # a member that has been closed
                await reservation.wait(*(call.outcome for call in turn.calls))
        while calls := [call for call in turn.calls if not call.outcome.done()]:
            turn.calls, last = calls, calls[-1]
            turn.since = last.made_at
            try:
                if last.part is None:
                    return await last.work()
                return await last.work([call.part for call in calls])
            except TurnOverError:  # if only some callers have gone, it is made anew without them
                if turn.is_late or turn.has_written:
                    raise self._too_late(turn) from None
        return None

    def _end(self, turn: Turn, result: object, error: BaseException | None) -> None:
        for reservation in self._reserved.pop(turn, ()):
            # Nobody acknowledges a broadcast, and a member's own command could overtake it.
            reservation.release(
                after=timing.BROADCAST_GAP if turn.has_written and not self._closed else 0
            )
        turn.end(result, error)

    def _let_pass(self) -> None:
        while self._hold and self._hold.lets_tally_pass and (turn := self._next_to_pass(is_tally)):
            self._turns.remove(turn)
            turn.queue = inner = self._hold.queue
            inner._turns.append(turn)
            inner._reserved[turn] = self._reserved.pop(turn, [])
            if not inner._working:
                inner._start()
        if self._passing and self._turns and (not self._overtaker or self._overtaker.done()):
            self._overtaker = self._loop.create_task(self._overtake())

    def _next_to_pass(self, may_pass: Callable[[str], bool]) -> Turn | None:
        """Return the first turn that may pass. None passes one that may touch the same feature."""
        touched = set[str]()
        for turn in (*filter(None, [None if self._hold else self._running]), *self._turns):
            if not turn.keys:
                return None
            is_free = turn is not self._running and touched.isdisjoint(turn.keys)
            if is_free and all(map(may_pass, turn.keys)):
                return turn
            touched.update(turn.keys)
        return None

    async def _overtake(self) -> None:
        while turn := self._next_to_pass(self._passing.__contains__):
            self._turns.remove(turn)
            await self._carry_out(turn)
