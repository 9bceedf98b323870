"""An event loop clock that skips idle time, for tests with real sockets and real timeouts."""

import asyncio
import select
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any


@contextmanager
def skip_idle_time(grace: float = 0.002) -> Iterator[None]:
    """Jump to the running loop's next timer whenever nothing else is happening.

    Both ends of every connection must run in this loop. `grace` is the real time that the kernel
    gets to deliver bytes before the line counts as idle. Time is not skipped while a thread works
    for the loop. The loop's clock stays ahead afterwards.
    """
    loop: Any = asyncio.get_running_loop()
    selector = loop._selector
    real_time, real_select, real_executor = loop.time, selector.select, loop.run_in_executor
    skipped = 0.0
    jobs: set[asyncio.Future[Any]] = set()

    def run_in_executor(*args: Any) -> asyncio.Future[Any]:
        job: asyncio.Future[Any] = real_executor(*args)
        jobs.add(job)
        job.add_done_callback(jobs.discard)
        return job

    def wait(timeout: float | None) -> Any:
        nonlocal skipped
        if not timeout or jobs:
            return real_select(timeout)
        # Unlike epoll, poll makes a pty hand over the bytes that are still inside the kernel.
        poller = select.poll()
        for descriptor in selector.get_map():
            poller.register(descriptor, select.POLLIN)
        began = real_time()
        poller.poll(min(grace, timeout) * 1000)
        if not (ready := real_select(0)):
            skipped += max(0.0, timeout - (real_time() - began))
        return ready

    loop.time = lambda: real_time() + skipped
    loop.run_in_executor, selector.select = run_in_executor, wait
    try:
        yield
    finally:
        loop.run_in_executor, selector.select = real_executor, real_select
