"""An event loop clock that skips idle time, for tests with real sockets and real timeouts."""

import asyncio
import select
import selectors
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

# What a turn of the loop costs, so that timers also fire in a loop that is never idle.
TURN = 0.00005
# The clock starts on a multiple of this, so that polls fall at the same moments in every run.
PERIOD = 900
# The real time that a thread gets, before the clock goes on without it.
THREAD_PATIENCE = 30
# The real time that the loop's selector gets to hear of bytes that poll has seen already.
WAKE_PATIENCE = 1

_loops: set[asyncio.AbstractEventLoop] = set()


def is_simulated() -> bool:
    """Whether the running loop is on this clock."""
    return asyncio.get_running_loop() in _loops


@contextmanager
def skip_idle_time(grace: float = 0) -> Iterator[Callable[[float], None]]:
    """Jump to the running loop's next timer whenever nothing else is happening.

    Real time does not move this clock, so a slow or busy machine sees the same order of events.
    Both ends of every connection must run in this loop. `grace` is the real time that the kernel
    gets to deliver bytes before the line counts as idle. Linux needs none on loopback and ptys.
    The clock waits for a thread that works for the loop. Afterwards, real time goes on from where
    it stopped. The function that this yields moves the clock on by some seconds at once.
    """
    loop: Any = asyncio.get_running_loop()
    selector = loop._selector
    real_time, real_select, real_executor = loop.time, selector.select, loop.run_in_executor
    now = (real_time() // PERIOD + 1) * PERIOD
    jobs: set[asyncio.Future[Any]] = set()

    def run_in_executor(*args: Any) -> asyncio.Future[Any]:
        job: asyncio.Future[Any] = real_executor(*args)
        jobs.add(job)
        job.add_done_callback(jobs.discard)
        return job

    def wait(timeout: float | None) -> Any:
        nonlocal now
        now += TURN
        if not timeout:
            return real_select(timeout)
        if jobs and (ready := real_select(THREAD_PATIENCE)):
            return ready
        # Unlike epoll, poll makes a pty hand over the bytes that are still inside the kernel.
        poller = select.poll()
        for key in selector.get_map().values():
            if key.events & selectors.EVENT_READ:
                poller.register(key.fd, select.POLLIN)
        has_bytes = poller.poll(grace * 1000)
        if not (ready := real_select(WAKE_PATIENCE if has_bytes else 0)):
            now += timeout
        return ready

    def leap(seconds: float) -> None:
        nonlocal now
        now += seconds

    loop.time = lambda: now
    loop.run_in_executor, selector.select = run_in_executor, wait
    _loops.add(loop)
    try:
        yield leap
    finally:
        _loops.discard(loop)
        ahead = loop.time() - real_time()
        loop.time = lambda: real_time() + ahead
        loop.run_in_executor, selector.select = real_executor, real_select
