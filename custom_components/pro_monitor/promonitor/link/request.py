"""What a driver tells the link about a protocol and about one exchange."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Generic, TypeVar

from . import timing
from .framing import Format

F = TypeVar("F")


def _nothing(_: object) -> int:
    return 0


@dataclass(frozen=True, slots=True)
class Dialect(Generic[F]):
    """How a protocol's replies behave."""

    replies: Format[F]
    # Which monitor of a chain sent a frame; None if it is no reply, such as our own echo.
    station: Callable[[F], int | None] = _nothing
    # How long the line must rest after a frame.
    rest: Callable[[F], float] = _nothing
    # Whether several monitors may use one link.
    shared: bool = False


@dataclass(slots=True)
class Request(Generic[F]):
    """Bytes to send, and how to know their reply."""

    data: bytes
    # None for a broadcast, which has no reply.
    accepts: Callable[[F], bool] | None
    timeout: float = timing.REPLY
    station: int = 0
    # How long the line must be silent afterwards.
    linger: float = 0.0
    # Any bytes at all count as the reply, since replies that collide are garbage.
    noise_answers: bool = False
    # The loop time before which it must not be sent. Others use the line meanwhile.
    not_before: Callable[[], float] | None = None
    # A harmless query that brings the link back in step. It accepts only a reply that no other
    # request can have. Without one, the link starts a new connection instead. The marker's own
    # marker is a spare, for a monitor that ignores the first.
    marker: "Request[F] | None" = None
    # Sent even while the link is out of step, as a sleeping monitor answers no marker.
    blind: bool = False
    # For a query whose answer may be held back: how long it may keep a command waiting.
    yields_after: float | None = None
    # Whether it can change the monitor, and so needs a turn in the queue. A query must say no.
    writes: bool = True
