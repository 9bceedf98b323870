"""One request in flight, with timeouts, resynchronisation and reconnection."""

import asyncio
from collections.abc import Callable
from dataclasses import dataclass
from math import inf
from typing import Generic, TypeVar

import serialx

from ..errors import LinkError, NoAnswerError
from ..reasons import Reason
from . import advice, timing
from .address import Address, SerialAddress
from .framing import Decoder
from .ports import LineSettings, Port
from .request import Dialect, Request
from .trace import Trace
from .turns import Turns

F = TypeVar("F")


# More than this between two requests is a flood, and the port is closed until the next one.
MOST_UNASKED_BYTES = 4096
# A bridge that lost power leaves a connection that looks open.
SILENCES_BEFORE_RECONNECT = 3


class ReconnectedError(NoAnswerError):
    """The connection is a new one, so the request was held back until the peer is known."""


class CutShortError(NoAnswerError):
    """A query's answer was not waited for, because a command needed the line."""


@dataclass(slots=True)
class _Flight(Generic[F]):
    request: Request[F]
    reply: asyncio.Future[F | None]
    timer: asyncio.TimerHandle
    is_marker: bool
    heard: bool = False
    # Whether a whole frame has come that is not its reply.
    is_misanswered: bool = False
    is_hurried: bool = False
    # Made only when somebody other than its caller has to wait for it.
    landed: asyncio.Event | None = None


class Link(Generic[F]):
    """A line to one monitor, or to a chain. It opens itself when it is needed.

    It runs no task of its own. An exchange whose caller is cancelled stays in flight until its
    reply or its timeout, and the next one waits for that.
    """

    def __init__(self, address: Address, line: LineSettings | None, dialect: Dialect[F]) -> None:
        self.address = address
        self.line = line
        self.dialect = dialect
        self.trace = Trace()
        self.users = 0
        # Gets the frames that answer no request, from a monitor that reports by itself.
        self.on_report: Callable[[F], None] | None = None
        # Counts openings, so that a driver can tell when to check who is there.
        self.epoch = 0
        self.opened_at = 0.0
        self._loop = asyncio.get_running_loop()
        self._turns = Turns()
        self._decoder = Decoder(dialect.replies)
        self._port: Port | None = None
        self._closed = False
        self._flight: _Flight[F] | None = None
        self._quiet_timer: asyncio.TimerHandle | None = None
        self._rest_until = 0.0
        self._linger = 0.0
        self._unasked = 0
        self._silences = 0
        # Whether the peer opened with telnet's negotiation; None until it has sent something.
        self._is_telnet: bool | None = None
        # Replies that may still come, by station.
        self._owed: dict[int, int] = {}
        # When each marker last went unanswered.
        self._marker_failed_at: dict[bytes, float] = {}

    @property
    def is_open(self) -> bool:
        """Whether the port is open now."""
        return self._port is not None and self._port.is_open

    @property
    def peer(self) -> str | None:
        """The IP address that an SDCP host last resolved to."""
        return self._port.peer if self._port else None

    @property
    def is_telnet(self) -> bool:
        """Whether the peer has opened with telnet's negotiation."""
        return bool(self._is_telnet)

    async def open(self, urgent: bool = True) -> None:
        """Open the port, unless it is open."""
        if self.is_open:
            return
        if not self._turns.take(urgent):
            await self._turns.wait(urgent)
        try:
            await self._open()
        finally:
            self._turns.release()

    async def reopen(self, urgent: bool) -> None:
        """Start a new connection once the line is free, to see whether the peer takes one."""
        if not self._turns.take(urgent):
            await self._turns.wait(urgent)
        try:
            await self._settle()
            self.hang_up()
            await self._open()
        finally:
            self._turns.release()

    async def close(self) -> None:
        """Close the port for good."""
        self._closed = True
        self._drop("the link was closed")
        if self._port:
            await self._port.wait_closed()

    def hang_up(self) -> None:
        """Close the port until the next request."""
        self._drop("the connection was started afresh")

    def distrust(self, station: int = 0) -> None:
        """Expect a stray reply, as after a request that the monitor received in pieces."""
        self._owed[station] = 1

    async def exchange(
        self, request: Request[F], urgent: bool, epoch: int, gate: Callable[[], None] | None = None
    ) -> F | None:
        """Send a request once, on the connection numbered `epoch`, and return its reply.

        `gate` is called when the line is ready for the first byte, and raises to send nothing.
        """
        while True:
            if self._flight and urgent and request.yields_after is None:
                self._hurry(self._flight)
            if not self._turns.take(urgent):
                await self._turns.wait(urgent)
            try:
                if self._flight or self._rest_until:
                    await self._settle()
                early = request.not_before() - self._loop.time() if request.not_before else 0
                if early <= 0:
                    if request.marker and self._owed.get(request.station) and not request.blind:
                        await self._send(self._best(request.marker), epoch, is_marker=True)
                        await self._settle()
                    if gate:
                        gate()
                    return await self._send(request, epoch)
            finally:
                self._turns.release()
            await asyncio.sleep(early)

    def _best(self, marker: Request[F]) -> Request[F]:
        """Return a marker or its spare, whichever has not gone unanswered lately."""
        choices = filter(None, (marker, marker.marker))
        return min(choices, key=lambda each: self._marker_failed_at.get(each.data, -inf))

    def _hurry(self, flight: _Flight[F]) -> None:
        request = flight.request
        if request.yields_after is not None and not flight.is_hurried:
            flight.is_hurried = True
            flight.timer.cancel()
            sent_at = flight.timer.when() - request.timeout
            flight.timer = self._loop.call_at(sent_at + request.yields_after, self._timed_out)

    async def _open(self) -> None:
        if self.is_open:
            return
        if self._port:
            await self._port.wait_closed()
        if not self._closed:
            self._port = port = Port(self._received, self._lost)
            await port.open(self.address, self.line)
        if self._closed:
            await self.close()
            raise LinkError(f"the link to {self.address} was closed")
        self.epoch += 1
        self.opened_at = self._loop.time()
        self.trace.counters["connections"] += 1
        self._silences = self._unasked = 0
        self._is_telnet, self._decoder.buffer = None, b""
        if isinstance(self.address, SerialAddress):
            self._rest_until = self._loop.time() + timing.OPEN_SETTLE

    async def _settle(self) -> None:
        """Wait for an abandoned exchange to end, and for the line to have rested."""
        if flight := self._flight:
            flight.landed = flight.landed or asyncio.Event()
            await flight.landed.wait()
        # Endless noise would prolong the rest for ever.
        latest = self._loop.time() + timing.REPLY
        while True:
            if (wait := min(self._rest_until, latest) - self._loop.time()) <= 0:
                break
            await asyncio.sleep(wait)
        self._rest_until = self._linger = 0.0

    def _write(self, request: Request[F], epoch: int) -> None:
        port = self._port
        if port is None or not port.is_open or epoch != self.epoch:
            raise ReconnectedError(Reason("connection_lost", address=self.address))
        try:
            port.write(request.data)
        except (OSError, serialx.SerialException) as err:
            self._drop("")
            raise NoAnswerError(f"cannot write to {self.address}: {err}") from None
        self.trace.sent(request.data)
        if not self.on_report:  # else it may be the first half of a notice
            self._decoder.buffer = b""
        self._unasked = 0

    def _send(
        self, request: Request[F], epoch: int, is_marker: bool = False
    ) -> asyncio.Future[F | None]:
        self._write(request, epoch)
        reply: asyncio.Future[F | None] = self._loop.create_future()
        if request.accepts is None:
            self._rest_until = self._loop.time() + request.linger
            reply.set_result(None)
            return reply
        if request.marker or is_marker:
            # Beyond the request that failed and one marker, more markers change nothing.
            self._owed[request.station] = min(self._owed.get(request.station, 0) + 1, 2)
        timer = self._loop.call_later(request.timeout, self._timed_out)
        self._flight = _Flight(request, reply, timer, is_marker)
        return reply

    def _received(self, data: bytes) -> None:
        self._unasked += len(data)
        if not self.on_report and self._is_flooded():
            return
        self.trace.received(data)
        if self._is_telnet is None:
            self._is_telnet = advice.is_telnet(data)
        self._silences = 0
        if self._linger:
            self._rest_until = self._loop.time() + self._linger
        if self._flight and self._flight.request.noise_answers:
            self._land(None)
        for frame in self._decoder.feed(data):
            self._heard(frame)
        self._stop_quiet_timer()
        if not self._is_flooded() and self._decoder.buffer:
            self._quiet_timer = self._loop.call_later(timing.QUIET, self._salvage)

    def _is_flooded(self) -> bool:
        if is_flooded := self._unasked > MOST_UNASKED_BYTES:
            self.trace.counters["floods"] += 1
            self._drop(f"{self.address} sends endless junk")
        return is_flooded

    def _salvage(self) -> None:
        for frame in self._decoder.salvage():
            self._heard(frame)

    def _heard(self, frame: F) -> None:
        if (station := self.dialect.station(frame)) is None:
            return
        if rest := self.dialect.rest(frame):
            self._rest_until = self._loop.time() + rest
        flight = self._flight
        if flight and flight.request.accepts and flight.request.accepts(frame):
            self._land(frame)
            return
        if self.on_report:
            self._unasked = 0
            self.on_report(frame)
            return
        self.trace.counters["stray_frames"] += 1
        if flight:
            flight.is_misanswered = True
        if not flight or not flight.is_marker:
            # A monitor answers in order, so with no request out, this is the late reply.
            if not flight and self._owed.get(station):
                self._owed[station] -= 1
        elif flight.request.station in (0, station):
            flight.heard = True
            self._owed[flight.request.station] -= 1
            if not self._owed[flight.request.station]:
                self._land(frame)

    def _timed_out(self) -> None:
        self._salvage()
        if (flight := self._flight) is None:
            return
        if flight.heard:
            # One of two replies came. Either way, the request that failed is behind us.
            self._land(None)
            return
        self.trace.counters["timeouts"] += 1
        self._silences += 1
        reason = Reason("no_answer_in", address=self.address, seconds=f"{flight.request.timeout:g}")
        telnet, noise = bool(self._is_telnet), self._unasked > 0
        if flight.is_misanswered and not telnet:
            reason = Reason("odd_answer", address=self.address)
        elif hint := advice.on_silence(self.address, self.line, telnet=telnet, noise=noise):
            reason = reason.with_hint(hint)
        is_bridge = isinstance(self.address, SerialAddress) and not self.address.is_local
        if not (flight.request.marker or flight.is_marker) or (
            is_bridge and self._silences >= SILENCES_BEFORE_RECONNECT
        ):
            self._drop(reason)
        else:
            self._fail(reason)

    def _take_flight(self) -> _Flight[F] | None:
        flight, self._flight = self._flight, None
        if flight:
            flight.timer.cancel()
            if flight.landed:
                flight.landed.set()
        return flight

    def _land(self, frame: F | None) -> None:
        flight = self._take_flight()
        assert flight is not None
        self._owed.pop(flight.request.station, None)
        if flight.request.linger:
            self._linger = flight.request.linger
            self._rest_until = self._loop.time() + self._linger
        if not flight.reply.done():
            flight.reply.set_result(frame)

    def _fail(self, reason: str, hung_up: bool = False) -> None:
        if (flight := self._take_flight()) is None:
            return
        request, marker = flight.request, flight.request.marker
        if flight.is_marker or (marker and marker.data == request.data):
            self._marker_failed_at[request.data] = self._loop.time()
        kind = CutShortError if flight.is_hurried else NoAnswerError
        err = kind(reason, sent=not flight.is_marker)
        err.received, err.hung_up = self.trace.last_reply, hung_up
        if not flight.reply.done():
            flight.reply.set_exception(err)

    def _lost(self) -> None:
        self.trace.counters["disconnections"] += 1
        self._drop(Reason("connection_lost", address=self.address), hung_up=True)

    def _drop(self, reason: str, hung_up: bool = False) -> None:
        self._stop_quiet_timer()
        self._fail(reason, hung_up)
        if self._port:
            self._port.drop()

    def _stop_quiet_timer(self) -> None:
        if self._quiet_timer:
            self._quiet_timer.cancel()
            self._quiet_timer = None
