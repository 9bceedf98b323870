"""A pseudo-terminal behind a link of fixed name, like a USB adapter's by-id path."""

import asyncio
import fcntl
import os
import struct
import sys
import termios
import tty
from contextlib import suppress
from pathlib import Path

from .cable import Cable

_CFLAG, _LFLAG, _SPEED = 2, 3, 5
# With this flag and packet mode, Linux tells the master when the slave's settings change.
_EXTPROC = 0o200000 if sys.platform == "linux" else 0
# The opener's C library reads its settings back at once, and must find them as it left them.
_AFTER_SETTINGS = 0.005


class PtyPort:
    """Understands only what is sent at the monitor's baud rate. A pty has no parity."""

    def __init__(self, cable: Cable, path: Path, baud_rate: int) -> None:
        self.path = path
        self._cable = cable
        self._speed = getattr(termios, f"B{baud_rate}")
        self._loop = asyncio.get_running_loop()
        self._ends: tuple[int, int] | None = None
        self._timer: asyncio.TimerHandle | None = None

    @property
    def address(self) -> str:
        """What a controller opens."""
        return str(self.path)

    async def start(self) -> None:
        """Plug the adapter in."""
        # Holding the slave open keeps the master readable between controllers.
        master, slave = self._ends = os.openpty()
        tty.setraw(slave)
        os.set_blocking(master, False)
        self._allow_reopening()
        fcntl.ioctl(master, termios.TIOCPKT, struct.pack("i", 1))
        if self.path.is_symlink():
            self.path.unlink()
        self.path.symlink_to(os.ttyname(slave))
        self._loop.add_reader(master, self._read, master)

    async def stop(self) -> None:
        """Pull the adapter out."""
        if self._ends is None:
            return
        ends, self._ends = self._ends, None
        if self._timer:
            self._timer.cancel()
        self._cable.unplug(self)
        self._loop.remove_reader(ends[0])
        self.path.unlink(missing_ok=True)
        for end in ends:
            os.close(end)

    def send(self, data: bytes) -> None:
        """Send bytes to the controller. What nobody reads is lost, as on a real line."""
        if self._ends:
            with suppress(BlockingIOError):
                os.write(self._ends[0], data)

    def reset(self) -> None:
        """Do nothing, as a serial line has no connection."""

    def _read(self, master: int) -> None:
        with suppress(BlockingIOError):
            status, *data = os.read(master, 4096)
            if status:
                if self._timer:
                    self._timer.cancel()
                self._timer = self._loop.call_later(_AFTER_SETTINGS, self._allow_reopening)
            elif termios.tcgetattr(master)[_SPEED] == self._speed:
                self._cable.receive(bytes(data), self)

    def _allow_reopening(self) -> None:
        """Clear CLOCAL, so that the next opener changes something.

        A pty drops the parity flag, and setting only that again fails with EINVAL.
        """
        assert self._ends is not None
        settings = termios.tcgetattr(self._ends[0])
        if settings[_CFLAG] & termios.CLOCAL or ~settings[_LFLAG] & _EXTPROC:
            settings[_CFLAG] &= ~termios.CLOCAL
            settings[_LFLAG] |= _EXTPROC
            termios.tcsetattr(self._ends[0], termios.TCSANOW, settings)
