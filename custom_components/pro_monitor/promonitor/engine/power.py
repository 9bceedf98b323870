"""What a power state means where the monitor cannot report it, or sleeps in standby."""

from collections.abc import Awaitable, Callable, Mapping

from ..errors import CannotOpenError, LinkError, NoAnswerError
from ..model.features import POWER, Feature, Value, has_standby
from ..reasons import Reason
from .activity import OFF, Activity, Machine
from .state import State
from .turn import Turn, current_turn
from .waiting import Patience, in_standby

# Ours: how long a silent monitor gets to acknowledge power-on. It may just as well be dead, and
# must not hold up a room. One that is known to answer in standby gets less.
WAKE_SECONDS, DOUBTFUL_WAKE_SECONDS = 2.5, 1.5


class Power:
    """The one policy for all families, which give only their numbers.

    An assumed power state is the last one that the monitor accepted, until it shows otherwise.
    It never shortens a wait and never holds back a command, as anyone may have used the switch.
    """

    def __init__(
        self,
        features: Mapping[str, Feature],
        machine: Machine,
        state: State,
        ping: Callable[[bool], Awaitable[None]],
    ) -> None:
        self._machine = machine
        self._state = state
        self._ping = ping
        self._patience = Patience(machine)
        self._woken_in: Turn | None = None
        self.is_assumed = machine.assumes_power = (
            has_standby(features) and not features[POWER].readable
        )

    def recall(self) -> None:
        """Go on from a state that was remembered across a restart."""
        if self.is_assumed and self._state.get(POWER) is False:
            self._machine.recall_standby()

    def accept(self, values: Mapping[str, Value]) -> None:
        """Record accepted values. Every power-on is given its warm-up."""
        if self.is_assumed and POWER in values:
            self._machine.told_power(bool(values[POWER]))
        self._state.accept(values)

    def woke(self) -> None:
        """Take note of an answer from a monitor that was asleep: someone has turned it on."""
        if self.is_assumed:
            self.accept({POWER: True})

    def answered(self) -> None:
        """Take note of an answered query. If it answers in standby, its silence is an outage."""
        if self.is_assumed and self._state.get(POWER) is False:
            self._machine.heard_power(False)

    def is_on(self) -> None:
        """Take note that it has done what it does only when it is on and ready."""
        self._machine.heard_power(True)
        self._machine.ready()
        if self._state.get(POWER) is False:
            self._state.accept({POWER: True})

    async def before(self, key: str) -> None:
        """Wait until a monitor that cannot say when it has started has had the time to."""
        machine = self._machine
        if key == POWER:
            return
        if machine.is_assumed_off and machine.waits.sleeps:
            try:
                await self._ping(False)
            except NoAnswerError:
                if machine.activity in OFF:
                    raise in_standby(key) from None
                raise

        async def has_started() -> bool:
            return machine.activity is not Activity.STARTING

        await self._patience.until(Reason("purpose_take", key=key), has_started)

    async def switch_in_silence(
        self,
        on: bool,
        err: NoAnswerError | CannotOpenError,
        stranger: LinkError | None,
        wake: Callable[[float], Awaitable[bool]],
    ) -> bool:
        """Switch a monitor that has not answered. Returns False if it is worth another try.

        `wake` sends power-on unchecked, and returns whether that is acknowledged within some
        seconds. It is not used if a stranger last answered at the address.
        """
        machine = self._machine
        if not on and machine.activity in OFF:
            return True
        if on and isinstance(err, NoAnswerError) and not stranger:
            # The next try asks again, in case only the acknowledgement has been lost.
            turn = current_turn()
            if turn is not self._woken_in or machine.may_be_cooling:
                self._woken_in = turn
                if woke := await wake(WAKE_SECONDS if self.may_sleep else DOUBTFUL_WAKE_SECONDS):
                    machine.slept(woke=True)
                    machine.told_power(True)
                return woke
            machine.slept(woke=False)
        elif machine.is_coming:
            return False
        raise stranger or err

    @property
    def may_sleep(self) -> bool:
        """Whether it may answer nothing in standby, as far as is known."""
        return self._machine.may_sleep or self._state.get("standby_power") == "low"
