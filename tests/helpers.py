import asyncio
import os
import socket
from contextlib import suppress
from itertools import cycle, islice

import pytest

from promonitor_emulator.responder import Responder

# Every protocol, on everything that carries it.
LINES = [
    ("pvm_20l2md", "pty"),
    ("pvm_20l2md", "tcp"),
    ("pvm_2551md", "pty"),
    ("pvm_2551md", "tcp"),
    ("pvm_2551md", "sdcp"),
    ("gxd_l52h1", "pty"),
    ("gxd_l52h1", "tcp"),
    ("gxd_l52h1", "sdcp"),
    ("jvc_dt_v", "pty"),
    ("jvc_dt_v", "tcp"),
]
every_line = pytest.mark.parametrize(("model", "transport"), LINES)
every_socket = pytest.mark.parametrize(
    ("model", "transport"), [line for line in LINES if line[1] != "pty"]
)
every_pty = pytest.mark.parametrize(
    "model", [model for model, transport in LINES if transport == "pty"]
)


def h(text):
    return bytes.fromhex(text)


def stx(block, addresses="01 41"):
    """Frame a command block by the manuals' rule, without the codec."""
    body = h(addresses) + h(block)
    body = bytes([len(body)]) + body
    return b"\x02" + body + bytes([(256 - sum(body) % 256) % 256])


def stx_reply(block):
    return stx(block, "41 01")


def summed(text):
    """Append the 8C protocol's checksum, without the codec."""
    return h(text) + bytes([sum(h(text)) % 256])


def now():
    return asyncio.get_running_loop().time()


async def until(condition, seconds=15):
    """Wait for something, on the test's clock, and return how long it took."""
    began = now()
    while now() - began <= seconds:
        if condition():
            return now() - began
        await asyncio.sleep(0.05 if now() - began < 1 else 0.25)
    raise AssertionError(f"not within {seconds} s")


# Each worker has ports of its own, below those that the kernel hands out, so that no other test
# takes one while its emulator or bridge is stopped.
_WORKER = int(os.environ.get("PYTEST_XDIST_WORKER", "gw0").removeprefix("gw"))
_PORTS_EACH = 1000
_PORTS = cycle(range(20_000 + _WORKER * _PORTS_EACH, 20_000 + (_WORKER + 1) * _PORTS_EACH))


def free_port(kind=socket.SOCK_STREAM):
    for port in islice(_PORTS, _PORTS_EACH):
        with socket.socket(type=kind) as probe, suppress(OSError):
            probe.bind(("127.0.0.1", port))
            return port
    raise AssertionError("every port of this worker is taken")


def inputs(monitor):
    return monitor.features["input"].options


def one_off(monitor):
    """Return a command that must be sent at most once, and a part of its frame."""
    if "menu_up" in monitor.features:
        return "menu_up", b"UP"
    if "degauss" in monitor.features:
        return "degauss", h("29 31")
    return ("apa", h("29 31")) if "tally" in monitor.features else ("apa", h("8C 20 06"))


def times_obeyed(device, key):
    return [each for each, _ in device.obeyed].count(key)


class Script(Responder):
    """Gives literal replies to some requests, and leaves the rest to the emulator."""

    def __init__(self, emulator, replies):
        self._inner = emulator.cable.responder
        self.replies = replies
        emulator.cable.responder = self

    def feed(self, data):
        return self._inner.feed(data)

    def take(self):
        raise NotImplementedError

    def answer(self, request):
        if request in self.replies:
            return [reply] if (reply := self.replies[request]) else []
        return self._inner.answer(request)


def in_standby(device):
    """Have a monitor in standby, with its cooling down behind it."""
    device.press("power", False)
    device.silent_until = 0
