"""Counters and recent traffic, for diagnostics."""

from collections import Counter, deque
from collections.abc import Callable
from time import time

MOST_ENTRIES = 40
MOST_BYTES = 600


# Bytes that went one way without a turn: when, whether we sent them, and the bytes.
Traffic = tuple[float, bool, bytes]


class Trace:
    """What a link has done."""

    __slots__ = ("counters", "tap", "traffic")

    def __init__(self) -> None:
        self.counters: Counter[str] = Counter()
        self.traffic: deque[Traffic] = deque(maxlen=MOST_ENTRIES)
        # Gets all the bytes, each time with whether we sent them.
        self.tap: Callable[[bool, bytes], None] | None = None

    @property
    def last_reply(self) -> bytes:
        """What has come in since the last request."""
        return self.traffic[-1][2] if self.traffic and not self.traffic[-1][1] else b""

    def sent(self, data: bytes) -> None:
        """Record a request."""
        self.counters["requests"] += 1
        self.traffic.append((time(), True, data))
        if self.tap:
            self.tap(True, data)

    def received(self, data: bytes) -> None:
        """Record bytes, joining the pieces of one reply."""
        if self.tap:
            self.tap(False, data)
        if self.traffic and not self.traffic[-1][1]:
            data = self.traffic.pop()[2] + data
        # A copy: what asyncio reads is cut from a large block, and keeping it splits the heap.
        self.traffic.append((time(), False, memoryview(data)[:MOST_BYTES].tobytes()))
