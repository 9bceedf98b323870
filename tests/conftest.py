"""Every test talks through real ptys and sockets, with the real timeouts, on a clock that skips
idle time."""

import asyncio
import importlib.util
import traceback
from contextlib import AsyncExitStack

import pytest
from hypothesis import settings

import promonitor
from promonitor_emulator import Emulator
from promonitor_emulator.clock import skip_idle_time
from tests.helpers import free_port

if importlib.util.find_spec("homeassistant"):
    import custom_components  # noqa: F401  (before Home Assistant's test plugin shadows it)

settings.register_profile("seeded", derandomize=True, database=None, deadline=None, max_examples=60)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def loopback_only():
    """Home Assistant's plugin forbids sockets; allow them, on loopback."""
    if importlib.util.find_spec("pytest_socket"):
        import pytest_socket

        pytest_socket.enable_socket()
        pytest_socket.socket_allow_hosts(
            [*(f"127.0.0.{n}" for n in range(1, 10)), "::1"], allow_unix_socket=True
        )


@pytest.fixture(autouse=True)
def short_stacks(monkeypatch):
    """Home Assistant's plugin has asyncio note the stack of every future, which is slow.

    The tracebacks of exceptions stay whole.
    """
    monkeypatch.setattr(asyncio.format_helpers, "extract_stack", lambda *_, **__: [])
    monkeypatch.setattr(traceback, "walk_stack", lambda _: iter(()))


@pytest.fixture
async def fast_clock():
    with skip_idle_time() as leap:
        yield leap


@pytest.fixture
async def stack():
    async with AsyncExitStack() as stack:
        yield stack


@pytest.fixture
def emulate(fast_clock, stack):
    async def emulate(model, transport="pty", **options):
        options.setdefault("port", free_port())
        return await stack.enter_async_context(Emulator(model, transport, **options))

    return emulate


@pytest.fixture
def rig(emulate, stack):
    """Start an emulator, and connect to it."""

    async def rig(model, transport="pty", **options):
        emulator = await emulate(model, transport, **options)
        return emulator, await stack.enter_async_context(
            promonitor.connect(emulator.address, model)
        )

    return rig
