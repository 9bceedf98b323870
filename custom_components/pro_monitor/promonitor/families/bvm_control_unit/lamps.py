"""Follows the lamps that a monitor reports, where the cable brings them."""

import asyncio
from collections.abc import Callable
from contextlib import suppress
from math import inf

from ...model.features import Value
from .codec import DATA, KEYS, KNOBS
from .table import LAMP_MASKS, SHIFT, TABLE, Key

# Ours: a report is over when nothing has come for this long. SHIFT changes what the rest of it means,
# so the second is for a report that lacks some groups, which may yet follow.
QUIET_SECONDS, PARTIAL_QUIET_SECONDS = 0.05, 0.3
ECHO_SECONDS = 0.5
LAMPS = {key: wire for key, wire in TABLE.wires.items() if isinstance(wire, Key) and wire.readable}


class Lamps:
    """Gathers a report's messages, and then hands on the values of the layer that they show."""

    def __init__(self, report: Callable[[dict[str, Value | None]], None], puzzled: Callable[[str, str], None]) -> None:
        self._report = report
        self._puzzled = puzzled
        self._loop = asyncio.get_running_loop()
        self._masks: dict[int, int] = {}
        self._gathered: set[int] = set()
        self._timer: asyncio.TimerHandle | None = None
        self._reported = asyncio.Event()
        self._sent_at = -inf
        self._is_echo = False

    def expect_echo(self) -> None:
        """Note that we send, as a two-wire adapter may hand it back, and a key reads like a lamp."""
        self._sent_at = self._loop.time()

    def hear(self, message: bytes) -> None:
        """Take a message in. Data that follows the echo of our own bank is ours too."""
        is_echo = self._is_echo and message[0] == DATA and self._loop.time() < self._sent_at + ECHO_SECONDS
        self._is_echo = message in (KEYS, KNOBS)
        if is_echo:
            return
        kind, group, mask = message
        if kind == DATA and mask & ~LAMP_MASKS.get(group, 0):
            self._puzzled(f"lamps {group:02X}", f"lamp group {group:02X} holds {mask:02X}, which we do not know")
        if kind == DATA and group in LAMP_MASKS:
            self._masks[group] = mask
            self.stop()
            self._gathered.add(group)
            quiet = QUIET_SECONDS if self._gathered == LAMP_MASKS.keys() else PARTIAL_QUIET_SECONDS
            self._timer = self._loop.call_later(quiet, self._publish)

    async def wait(self, seconds: float) -> bool:
        """Return whether a report ends within some seconds."""
        self._reported.clear()
        with suppress(TimeoutError):
            async with asyncio.timeout(seconds):
                await self._reported.wait()
        return self._reported.is_set()

    def forget(self) -> None:
        """Drop the lamps, as none arrive any more."""
        self._masks.clear()
        self._report(dict.fromkeys(LAMPS))

    def stop(self) -> None:
        """Hand nothing more on."""
        if self._timer:
            self._timer.cancel()

    def _publish(self) -> None:
        self._gathered.clear()
        shifted = bool(self._masks[SHIFT.group] & SHIFT.mask) if SHIFT.group in self._masks else None
        self._report(
            {
                key: wire.values[bool(self._masks[wire.group] & wire.mask)]
                for key, wire in LAMPS.items()
                if wire.group in self._masks and wire.shifted in (None, shifted)
            }
        )
        self._reported.set()
