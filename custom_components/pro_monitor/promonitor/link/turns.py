"""A lock that serves commands before polls."""

import asyncio
from collections import deque

from ..errors import BusyError

MOST_WAITING = 256


class Turns:
    """Hands the line to one task at a time."""

    __slots__ = ("_commands", "_held", "_polls")

    def __init__(self) -> None:
        self._held = False
        self._commands: deque[asyncio.Future[None]] = deque()
        self._polls: deque[asyncio.Future[None]] = deque()

    @property
    def is_free(self) -> bool:
        """Whether a command could take the line now."""
        return not (self._held or self._commands)

    def take(self, urgent: bool) -> bool:
        """Take the line if nobody has a better claim."""
        if self._held or self._commands or (self._polls and not urgent):
            return False
        self._held = True
        return True

    async def wait(self, urgent: bool) -> None:
        """Queue for the line, after `take` has failed."""
        queue = self._commands if urgent else self._polls
        if len(queue) >= MOST_WAITING:
            raise BusyError(f"{MOST_WAITING} requests are already waiting for the line")
        turn = asyncio.get_running_loop().create_future()
        queue.append(turn)
        try:
            await turn
        except asyncio.CancelledError:
            if not turn.cancelled():
                self.release()
            elif turn in queue:
                queue.remove(turn)
            raise

    def release(self) -> None:
        """Give the line up.

        The next in line is chosen a moment later, so that a command made of several exchanges
        keeps the line against polls.
        """
        self._held = False
        if self._commands or self._polls:
            asyncio.get_running_loop().call_soon(self._hand_over)

    def _hand_over(self) -> None:
        while not self._held and (queue := self._commands or self._polls):
            turn = queue.popleft()
            if not turn.cancelled():
                self._held = True
                turn.set_result(None)
