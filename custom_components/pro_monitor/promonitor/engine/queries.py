"""Remembers the queries that fail while the monitor lives, and when to ask them again."""

from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass
from enum import StrEnum, auto

from .state import State

# Ours: a failing query is asked again after this long, and then after twice as long each time.
FIRST_REST, LONGEST_REST = 15.0, 3600.0


class Trouble(StrEnum):
    """How a query fails."""

    SILENT = auto()
    UNEXPECTED = auto()  # the reply has another shape than our table's
    REFUSED = auto()
    HANGS_UP = auto()


@dataclass(slots=True)
class FailingQuery:
    """A query that a monitor does not answer as our table says."""

    keys: tuple[str, ...]
    trouble: Trouble
    request: bytes
    reply: bytes
    # Whether asking costs a timeout or a connection. If not, only polls leave it out.
    is_costly: bool
    # Whether it was answered as expected before, so that the cable may be to blame.
    has_worked: bool = False
    failures: int = 0
    due_at: float = 0.0
    is_released: bool = False


class Queries:
    """The failing queries of one monitor, each under its driver's name for it."""

    def __init__(
        self, state: State, now: Callable[[], float], keys_of: Callable[[Hashable], Iterable[str]]
    ) -> None:
        self._state = state
        self._now = now
        self._keys_of = keys_of
        self.failing: dict[Hashable, FailingQuery] = {}
        # Those that have been answered as expected at least once.
        self.proven: set[Hashable] = set()
        self.on_change: Callable[[], None] | None = None

    def may_ask(self, sense: Hashable) -> bool:
        """Whether a query is to be sent, as opposed to being taken as failed."""
        query = self.failing.get(sense)
        return query is None or query.is_released or not query.is_costly

    def answered(self, sense: Hashable) -> None:
        """Note an answer that is as expected."""
        self.proven.add(sense)
        if self.failing and (query := self.failing.pop(sense, None)):
            # Listeners hear of it with the value that follows, not with the assumed one.
            self._state.unreadable.difference_update(query.keys)
            self._state.rereading.update(query.keys)
            self._state.recheck(query.keys)
            self._changed()

    def failed(
        self, sense: Hashable, trouble: Trouble, request: bytes, reply: bytes, *, is_costly: bool
    ) -> None:
        """Note a failure, and put the next try off."""
        old = self.failing.get(sense)
        query = FailingQuery(tuple(self._keys_of(sense)), trouble, request, reply, is_costly)
        query.has_worked = sense in self.proven
        if old and not old.is_released and self._now() < old.due_at:
            query.failures, query.due_at = old.failures, old.due_at
        else:
            query.failures = old.failures + 1 if old else 1
            rest = FIRST_REST * 2 ** min(query.failures - 1, 10)
            query.due_at = self._now() + min(rest, LONGEST_REST)
        self.failing[sense] = query
        self._state.unreadable.update(query.keys)
        if old is None or old.failures != query.failures:
            self._state.touch(query.keys)
            self._changed()

    def put_off(self, sense: Hashable) -> None:
        """Note that a new try has given way to a command."""
        query = self.failing[sense]
        query.is_released, query.due_at = False, self._now() + FIRST_REST

    def make_due(self) -> None:
        """Have all asked again, as the monitor may have restarted, or be another."""
        for query in self.failing.values():
            query.due_at = 0.0

    def release(self, sense: Hashable, *, anyway: bool = False) -> bool:
        """Let a failing query be asked once more if that is due, and return whether it is."""
        if (query := self.failing.get(sense)) is None or (
            self._now() < query.due_at and not anyway
        ):
            return False
        query.is_released = True
        return True

    def _changed(self) -> None:
        if self.on_change:
            self.on_change()
