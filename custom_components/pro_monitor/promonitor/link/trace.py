"""Counters and recent traffic, for diagnostics."""

from collections import Counter, deque
from time import time
from typing import NamedTuple

MOST_ENTRIES = 40
MOST_BYTES = 600


class Traffic(NamedTuple):
    """Bytes that went one way without a turn."""

    at: float
    sent: bool
    data: bytes


class Trace:
    """What a link has done."""

    __slots__ = ("counters", "traffic")

    def __init__(self) -> None:
        self.counters: Counter[str] = Counter()
        self.traffic: deque[Traffic] = deque(maxlen=MOST_ENTRIES)

    def sent(self, data: bytes) -> None:
        """Record a request."""
        self.counters["requests"] += 1
        self.traffic.append(Traffic(time(), True, data))

    def received(self, data: bytes) -> None:
        """Record bytes, joining the pieces of one reply."""
        if self.traffic and not self.traffic[-1].sent:
            data = self.traffic.pop().data + data
        # A copy: what asyncio reads is cut from a large block, and keeping it splits the heap.
        self.traffic.append(Traffic(time(), False, memoryview(data)[:MOST_BYTES].tobytes()))
