"""The part of an emulated monitor that turns one connection's bytes into replies."""

import asyncio
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

from promonitor import Model
from promonitor.model.fields import Field, Slot

from .device import Device
from .quirks import Quirk


class Held(bytes):
    """A reply that leaves only once the monitor has done its work."""

    until: float


def held(reply: bytes, until: float) -> bytes:
    """Hold a reply back until a loop time."""
    waiting = Held(reply)
    waiting.until = until
    return waiting


class Responder(ABC):
    """Frames requests by their lengths, so that it can answer a damaged one as a monitor would."""

    # An unfinished request is dropped after this long. Only the CRTs' manual gives a figure.
    byte_gap = 0.2

    def __init__(self) -> None:
        self.buffer = b""
        # Sends bytes that nobody asked for. The cable sets it.
        self.tell: Callable[[bytes], None] = lambda _: None
        self._now = asyncio.get_running_loop().time
        self._fed_at = 0.0

    def feed(self, data: bytes) -> list[bytes]:
        """Return the whole requests that these bytes complete."""
        if self._now() - self._fed_at > self.byte_gap:
            self.buffer = b""
        self._fed_at = self._now()
        self.buffer += data
        return list(iter(self.take, None))

    def cut(self, length: int) -> bytes | None:
        """Cut bytes off the buffer, if it holds that many."""
        if len(self.buffer) < length:
            return None
        request, self.buffer = self.buffer[:length], self.buffer[length:]
        return request

    def greeting(self) -> bytes:
        """Return what a new connection is sent unasked."""
        return b""

    def stop(self) -> None:  # noqa: B027
        """Stop what runs by itself."""

    def misanswer(self, reply: bytes, quirk: Quirk) -> bytes:
        """Return a well-formed reply that differs from the right one in this way."""
        return reply + b"\x01" if quirk is Quirk.LONGER else reply[:-1]

    @abstractmethod
    def take(self) -> bytes | None:
        """Cut the next request off the buffer."""

    @abstractmethod
    def answer(self, request: bytes) -> list[bytes]:
        """Act on a request, and return the replies."""


class BuildOptions(NamedTuple):
    """What a family's `build` is to make."""

    model: Model
    on_network: bool
    serial_number: int
    monitor_ids: Sequence[int]


Built = tuple[Sequence[Device], Responder]


def put(device: Device, key: str, slot: Slot, data: bytearray) -> None:
    """Write a device's value into a reply."""
    value = device.values[key]
    if isinstance(slot, Field):
        data.extend(bytes(max(0, slot.byte + slot.size - len(data))))
        if key in device.odd_codes:
            slot, value = replace(slot, codes=None, zero=0, step=1), device.odd_codes[key]
        elif slot.per_unit != 1:
            value = round(float(value) * slot.per_unit)
    slot.put(data, value)
