"""Gets replies from one monitor: greeting it, trying again, and telling who has failed."""

import asyncio
from abc import ABC, abstractmethod
from collections.abc import Awaitable, Callable, Hashable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Generic, TypeVar

from ..errors import CannotOpenError, LinkError, NoAnswerError, WrongMonitorError
from ..link import timing
from ..link.address import Address
from ..link.link import CutShortError, Link
from ..link.request import Request
from ..model.table import Model
from ..reasons import Reason
from .activity import Machine
from .queries import Queries, Trouble
from .state import State
from .turn import write_gate
from .waits import Waits

F = TypeVar("F")
Send = Callable[[Request[F]], Awaitable[F | None]]

COMMAND_TRIES = 3
POLL_TRIES = 2
# A query fails once it has missed this often in a row, each time between answers to another.
# One that has worked before gets a try more, as a bad cable is then the likelier cause.
MISSES_TO_FAIL = 2
# How long a query that has missed may keep a command waiting.
DOUBTED_YIELDS_AFTER = 0.05


@dataclass(slots=True)
class Target:
    """The monitor that a driver is meant to reach."""

    address: Address
    model: Model
    monitor_id: int = 0
    # Once set, a monitor that reports another is refused.
    serial_number: str | None = None
    # Called before each request. It raises to keep the request from being sent.
    guard: Callable[[], None] | None = None
    # Whether it answers any query, where that is known. One that does not counts as there for as
    # long as it takes connections.
    answers_queries: bool | None = None
    # The SDCP group that it is known to be in.
    group_id: int | None = None


class TruncatedError(NoAnswerError):
    """Only the start of a request arrived. It is worth one more try, on a new connection."""


def _trouble(miss: NoAnswerError) -> Trouble:
    if miss.hung_up:
        return Trouble.HANGS_UP
    return Trouble.UNEXPECTED if miss.received else Trouble.SILENT


def _gate(request: Request[Any]) -> Callable[[], None] | None:
    return write_gate() if request.writes else None


class Exchanger(ABC, Generic[F]):
    """The base of every driver, which sends its requests."""

    def __init__(self, target: Target, link: Link[F], state: State, waits: Waits) -> None:
        self._target = target
        self._link = link
        self._state = state
        self._now = asyncio.get_running_loop().time
        self.machine = Machine(waits, self._now)
        self._closed = False
        # What was wrong with the last device that answered here.
        self._stranger: WrongMonitorError | None = None
        self._greeted_epoch: int | None = None
        self._greeting_failure: NoAnswerError | None = None
        self.queries = Queries(state, self._now, self._keys_of)
        # Queries that have just missed, and how.
        self._suspects: dict[Hashable, NoAnswerError] = {}
        self._other_query_turn = 0
        # The last connection that was ended by us or by a failing query, and not by the monitor.
        self._given_up_epoch = 0

    @property
    def only_connects(self) -> bool:
        """Whether it has answered no query, so that we know only that it takes connections."""
        return self._may_ignore_queries and bool(self.queries.failing)

    def start_afresh(self) -> None:
        """Have the next request greet the monitor again, and every failing query asked again."""
        self._greeted_epoch = None
        self.queries.make_due()

    @abstractmethod
    def _keys_of(self, sense: Hashable) -> list[str]:
        """Return the features that a query reads."""

    @abstractmethod
    def _heard(self, reply: F | None) -> None:
        """Note that the monitor has answered."""

    @abstractmethod
    def _lose(self, failure: LinkError) -> None:
        """Note that it has not."""

    async def _greet(self, urgent: bool) -> None:
        """Do what must come first on a new connection, or after a silence."""

    def _inspect(self, reply: F | None) -> None:
        """Raise NoAnswerError for a reply which says that the request arrived damaged."""

    def _other_queries(self) -> Mapping[Hashable, Request[F]]:
        """Return queries whose answer shows that the monitor is there, the surest first."""
        return {}

    @property
    def _may_ignore_queries(self) -> bool:
        """Whether a connection that is taken is sign enough, as no query has ever been answered."""
        return False

    async def _query(
        self, sense: Hashable, request: Request[F], urgent: bool, tries: int | None = None
    ) -> F | None:
        """Get a query's reply, or None if this query fails although the monitor is there."""
        if not self.queries.may_ask(sense):
            return None

        async def send(each: Request[F]) -> F | None:
            if not self._is_known:
                await self._greet_if_new(urgent)
            return await self._attempt(each, urgent)

        ask = partial(self._ask_once, sense, request, send)
        return await self._exchange(request, urgent, tries=tries, attempt=ask)

    async def _greet_with(self, sense: Hashable, request: Request[F], urgent: bool) -> F | None:
        """Do the same for a query of the greeting."""

        async def send(each: Request[F]) -> F | None:
            await self._link.open(urgent)
            return await self._send_unchecked(each, urgent)

        self.queries.release(sense)
        return await self._ask_once(sense, request, send)

    async def _ask_once(self, sense: Hashable, request: Request[F], send: Send[F]) -> F | None:
        """Make one try. After a miss, the next asks something else to tell who has failed."""
        queries, misses = self.queries, 0
        needed = 1 if sense in queries.failing else MISSES_TO_FAIL + (sense in queries.proven)
        while queries.may_ask(sense):
            miss = self._suspects.pop(sense, None)
            misses += bool(miss and await self._check_alive(sense, send))
            if miss and misses >= needed:
                queries.failed(sense, _trouble(miss), request.data, miss.received, is_costly=True)
                break
            is_doubted = bool(misses) or sense in queries.failing
            try:
                return await send(
                    replace(request, yields_after=DOUBTED_YIELDS_AFTER) if is_doubted else request
                )
            except CutShortError:
                self._given_up_epoch = self._link.epoch
                if not is_doubted:
                    raise
                if sense in queries.failing:
                    queries.put_off(sense)
                    break
                # A command has come between, and may have changed what the monitor is doing.
                misses, self._suspects[sense] = misses - 1, miss or NoAnswerError("")
            except NoAnswerError as err:
                if err.sent and err is not self._greeting_failure:
                    self._suspects[sense], self._given_up_epoch = err, self._link.epoch
                if not misses or sense not in self._suspects:
                    raise
        return None

    async def _check_alive(self, sense: Hashable, send: Send[F]) -> bool:
        """Ask something other than a query, and raise if the monitor is gone. False is no way."""
        if self._may_ignore_queries:
            await self._link.open(urgent=False)
            self.machine.heard()
            return True
        others = [
            request
            for other, request in self._other_queries().items()
            if other != sense and other not in self.queries.failing
        ]
        if not others:
            return False
        try:
            await send(others[self._other_query_turn % len(others)])
        except NoAnswerError:
            self._other_query_turn += 1
            raise
        return True

    async def _ping_another_way(
        self, sense: Hashable, urgent: bool, tries: int | None = None
    ) -> None:
        """Stand in for a heartbeat that fails."""
        if self._may_ignore_queries:
            try:
                await self._link.reopen(urgent)
            except CannotOpenError as err:
                self._lose(err)
                raise
            # Only now is it known which one we ended, as another caller may have reopened first.
            self._given_up_epoch = self._link.epoch - 1
            await self._only_open(urgent)
            return
        for other, request in self._other_queries().items():
            if other != sense and await self._query(other, request, urgent, tries) is not None:
                return
        self.start_afresh()
        self._lose(failure := NoAnswerError(Reason("no_answer", address=self._target.address)))
        raise failure

    async def _send_unchecked(self, request: Request[F], urgent: bool) -> F | None:
        """Try a request once, whoever is there."""
        reply = await self._link.exchange(request, urgent, self._link.epoch, _gate(request))
        self._heard(reply)
        return reply

    async def _attempt(self, request: Request[F], urgent: bool) -> F | None:
        """Try a request once, on the connection where the monitor was last greeted."""
        if self._target.guard:
            self._target.guard()
        reply = await self._link.exchange(request, urgent, self._greeted_epoch or 0, _gate(request))
        self._heard(reply)
        return reply

    async def _exchange(
        self,
        request: Request[F],
        urgent: bool,
        *,
        once: bool = False,
        tries: int | None = None,
        introduce: Callable[[bool], Awaitable[None]] | None = None,
        before: Callable[[], Awaitable[None]] | None = None,
        after: Callable[[], None] | None = None,
        attempt: Callable[[], Awaitable[F | None]] | None = None,
    ) -> F | None:
        """Get a request's reply, trying again unless it may be sent only once.

        `introduce` replaces the greeting on a new connection. `before` runs ahead of each try, and
        `after` once a try may have reached the monitor. `attempt` replaces the try itself.
        """
        failure: LinkError | None = None
        for number in range(tries or (COMMAND_TRIES if urgent else POLL_TRIES)):
            sent = False
            try:
                if not self._is_known:
                    await (introduce or self._greet_if_new)(urgent)
                if before:
                    await before()
                sent = True
                return await (attempt() if attempt else self._attempt(request, urgent))
            except NoAnswerError as err:
                sent = sent and err.sent
                is_second = isinstance(failure, TruncatedError) and isinstance(err, TruncatedError)
                failure = err
                if (once and sent) or is_second or isinstance(err, CutShortError):
                    break
            except CannotOpenError as err:
                failure = err
                if not number:
                    break
                # We have just hung up, and a bridge may need a moment to notice.
                await asyncio.sleep(timing.QUIET)
            finally:
                if sent and after:
                    after()
        assert failure is not None
        self._lose(failure)
        raise failure

    async def _only_open(self, urgent: bool) -> None:
        """Stand in for a ping where nobody answers."""
        try:
            # The greeting may ask a failing query again, which takes a second try to give up.
            with suppress(NoAnswerError):
                await self._greet_if_new(urgent)
            await self._greet_if_new(urgent)
        except CannotOpenError as err:
            self._lose(err)
            raise
        self.machine.heard()

    @property
    def _is_known(self) -> bool:
        return self._greeted_epoch == self._link.epoch and self._link.is_open and not self._closed

    async def _greet_if_new(self, urgent: bool) -> None:
        if self._closed:
            raise LinkError(Reason("closed"))
        # A query of the greeting that fails may cost the connection, and is left out the next time.
        for _ in range(POLL_TRIES):
            if self._is_known:
                return
            await self._link.open(urgent)
            epoch = self._link.epoch
            if self._given_up_epoch < (self._greeted_epoch or 0) < epoch:
                self.queries.make_due()
            try:
                await self._greet(urgent)
            except NoAnswerError as err:
                self._greeting_failure = err
                raise
            except WrongMonitorError as err:
                self._stranger = err
                raise
            self._stranger = self._greeting_failure = None
            self._greeted_epoch = epoch
