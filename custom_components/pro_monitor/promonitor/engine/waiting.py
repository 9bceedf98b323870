"""Waiting for a monitor, and trying again. Every wait of the library is this one loop."""

import asyncio
from collections.abc import Awaitable, Callable

from ..errors import BusyError, CannotOpenError, NoAnswerError, StandbyError
from ..link import timing
from ..model.features import POWER
from ..reasons import Reason
from .activity import Machine
from .turn import TurnOverError, current_turn

# Returns whether the waiting is over.
Attempt = Callable[[], Awaitable[bool]]


async def repeat(
    attempt: Attempt, seconds: float | Callable[[], bool], pause: float = timing.BUSY_RETRY
) -> bool:
    """Repeat an attempt until it succeeds, for some seconds or while a function says to go on."""
    now = asyncio.get_running_loop().time
    began = now()
    while not await attempt():
        if not (seconds() if callable(seconds) else now() < began + seconds):
            return False
        await asyncio.sleep(pause)
    return True


async def wait_out(task: asyncio.Task[None]) -> asyncio.CancelledError | None:
    """Wait for a task that clears up, whatever happens. Returns a cancel that came meanwhile."""
    cancel = None
    while not task.done():
        try:
            await asyncio.wait([task])
        except asyncio.CancelledError as err:
            cancel = err
    return cancel


class Patience:
    """Waits for a monitor. A command waits until its deadline, and anything else as long."""

    def __init__(self, machine: Machine) -> None:
        self._machine = machine
        self._now = asyncio.get_running_loop().time

    async def tries(self, attempt: Attempt) -> bool:
        """Repeat an attempt, and return whether it has succeeded in time.

        A busy monitor is tried again, and so is a silent one that has a reason to be silent.
        """
        machine, turn, began = self._machine, current_turn(), self._now()

        async def patiently() -> bool:
            if turn:
                turn.check_callers()
            try:
                return await attempt()
            except BusyError:
                return False
            except TurnOverError:
                if turn and turn.is_late:
                    return False
                raise
            except (NoAnswerError, CannotOpenError):
                if not machine.is_coming:
                    raise
                return False

        def goes_on() -> bool:
            if turn is None:
                return self._now() < began + machine.waits.patience
            # Only the power-on behind it could end this wait.
            if machine.is_assumed_off and POWER not in turn.keys and turn.queue.is_waiting(POWER):
                raise in_standby(tuple(turn.keys) or Reason("the_command"))
            return not turn.is_late

        return await repeat(patiently, goes_on)

    async def until(self, purpose: str, attempt: Attempt) -> None:
        """Do the same for a purpose such as "take input", and raise BusyError if time runs out."""
        if not await self.tries(attempt):
            raise self._machine.give_up(purpose)


def in_standby(key: str | tuple[str, ...]) -> StandbyError:
    """Return the error for a feature that a monitor in standby does not take."""
    return StandbyError(Reason("in_standby", key=key))
