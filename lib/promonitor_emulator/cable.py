"""What lies between a port and a monitor: time on the wire, and faults."""

import asyncio
from bisect import insort
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass
from operator import itemgetter
from typing import Protocol

from .device import MOST_REMEMBERED
from .quirks import Quirk
from .responder import Held, Responder


@dataclass(frozen=True, slots=True, kw_only=True)
class Fault:
    """What goes wrong with one exchange."""

    # Waits for a request that holds these bytes.
    on: bytes = b""
    lose_request: bool = False
    # Flips the lowest bit of the request's, or the reply's, byte at this index.
    damage_request: int | None = None
    damage_reply: int | None = None
    lose_reply: bool = False
    late: float = 0.0
    junk_before: bytes = b""
    # Sends only this many bytes of the reply.
    truncate: int | None = None
    # Pauses before each of these offsets of the reply.
    cuts: tuple[int, ...] = ()
    pause: float = 0.005
    # Resets the connection in place of a reply.
    reset: bool = False


NO_FAULT = Fault()


class Plug(Protocol):
    """A port's side of one connection."""

    def send(self, data: bytes) -> None:
        """Send bytes to the controller."""

    def reset(self) -> None:
        """Break the connection, if there is such a thing."""


def _flipped(data: bytes, index: int | None) -> bytes:
    if index is None:
        return data
    damaged = bytearray(data)
    damaged[index % len(data)] ^= 0x01
    return bytes(damaged)


class Cable:
    """Carries requests to a responder, and its replies back, in order for each connection."""

    def __init__(self, responder: Responder) -> None:
        self.responder = responder
        self.pulled = False
        self.reply_time = 0.0
        self.byte_time = 0.0
        # Faults to use up in order, and a source of more.
        self.faults: deque[Fault] = deque()
        self.fault_source: Callable[[], Fault | None] | None = None
        # What the monitor does, every time, with the requests that hold some bytes.
        self.quirks: dict[bytes, Quirk] = {}
        # Each request, with the loop time at which it came.
        self.log: deque[tuple[float, bytes]] = deque(maxlen=MOST_REMEMBERED)
        # How often a request came while a reply was due.
        self.collisions = 0
        self.busy_seconds = 0.0
        self._loop = asyncio.get_running_loop()
        self._outgoing: deque[tuple[float, Plug, bytes]] = deque()
        self._timer: asyncio.TimerHandle | None = None
        self._last_plug: Plug | None = None
        # A monitor that greets its connections tells them all of its changes.
        self._listeners: list[Plug] = []
        responder.tell = self._tell

    @property
    def requests(self) -> list[bytes]:
        """The requests that have come."""
        return [request for _, request in self.log]

    def receive(self, data: bytes, plug: Plug) -> None:
        """Take bytes from a controller."""
        if self.pulled:
            return
        self._last_plug = plug
        self.collisions += any(waiting is plug for _, waiting, _ in self._outgoing)
        for request in self.responder.feed(data):
            # A copy, since keeping what asyncio has read splits the heap.
            self.log.append((self._loop.time(), memoryview(request).tobytes()))
            fault = self._next_fault(request)
            damaged = _flipped(request, fault.damage_request)
            replies = [] if fault.lose_request else self.responder.answer(damaged)
            quirk = next((each for on, each in self.quirks.items() if on in request), None)
            if quirk:
                is_answered = quirk not in (Quirk.SILENT, Quirk.HANGS_UP)
                replies = [self.responder.misanswer(each, quirk) for each in replies if is_answered]
            if fault.reset or quirk is Quirk.HANGS_UP:
                plug.reset()
            elif replies and not fault.lose_reply:
                self._reply(request, replies, fault, plug)

    def plug_in(self, plug: Plug) -> None:
        """Take a new connection."""
        if greeting := self.responder.greeting():
            self._listeners.append(plug)
            self._reply(b"", [greeting], NO_FAULT, plug)

    def unplug(self, plug: Plug) -> None:
        """Drop the replies that were on their way to a connection that has ended."""
        self._listeners = [each for each in self._listeners if each is not plug]
        self._outgoing = deque(each for each in self._outgoing if each[1] is not plug)
        self._pump()

    def _tell(self, data: bytes) -> None:
        for plug in self._listeners or filter(None, [self._last_plug]):
            self._reply(b"", [data], NO_FAULT, plug)

    def _next_fault(self, request: bytes) -> Fault:
        if self.faults and self.faults[0].on in request:
            return self.faults.popleft()
        return (self.fault_source() if self.fault_source else None) or NO_FAULT

    def _reply(self, request: bytes, replies: list[bytes], fault: Fault, plug: Plug) -> None:
        done = [reply.until for reply in replies if isinstance(reply, Held)]
        ahead = [due for due, waiting, _ in self._outgoing if waiting is plug]
        start = max([self._loop.time(), *done, *ahead])
        at = start + len(request) * self.byte_time + fault.late
        for reply in replies:
            data = fault.junk_before + _flipped(reply, fault.damage_reply)[: fault.truncate]
            at += self.reply_time + len(data) * self.byte_time
            for begin, end in zip((0, *fault.cuts), (*fault.cuts, None), strict=True):
                if piece := data[begin:end]:
                    at += fault.pause if begin else 0
                    insort(self._outgoing, (at, plug, piece), key=itemgetter(0))
        self.busy_seconds += at - start
        self._pump()

    def _pump(self) -> None:
        if self._timer:
            self._timer.cancel()
            self._timer = None
        while self._outgoing and self._outgoing[0][0] <= self._loop.time():
            _, plug, data = self._outgoing.popleft()
            if not self.pulled:
                plug.send(data)
        if self._outgoing:
            self._timer = self._loop.call_at(self._outgoing[0][0], self._pump)
