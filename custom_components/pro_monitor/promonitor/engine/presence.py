"""Whether a monitor is there: the one judgement, which polls and commands feed."""

from collections.abc import Callable, Collection

from ..errors import (
    AccessError,
    BusyError,
    LinkError,
    MonitorError,
    NoAnswerError,
    PortInUseError,
    WrongMonitorError,
)
from ..link.address import Address
from ..model.features import POWER
from ..reasons import Reason
from .activity import Activity, Machine

MISSES_BEFORE_GONE = 2
# Waiting does not help against these, so one is enough.
_LASTING = (WrongMonitorError, AccessError, PortInUseError)


class Presence:
    """One miss is no outage, as any cable loses a frame now and then."""

    def __init__(self, machine: Machine, address: Address) -> None:
        self._machine = machine
        self._address = address
        self._listeners: list[Callable[[], None]] = []
        # None until it has answered, or has had its chance to.
        self.is_reachable: bool | None = None
        # Why it is not reachable, while it is not.
        self.failure: MonitorError | None = None
        self.misses = 0
        machine.subscribe(self._activity_changed)

    def subscribe(self, listener: Callable[[], None]) -> Callable[[], None]:
        """Call back when the judgement, or the kind of failure, changes."""
        self._listeners.append(listener)
        return lambda: self._listeners.remove(listener)

    def answered(self) -> None:
        """Note that the monitor has answered."""
        self.misses = 0
        if not self.is_reachable:
            self._judge(True, None)

    def missed(self, err: MonitorError, *, is_final: bool = False) -> None:
        """Note that it has not."""
        self.misses += 1
        has_had_its_chance = self.misses >= MISSES_BEFORE_GONE
        if not self.is_reachable:
            self._judge(False if has_had_its_chance else self.is_reachable, err)
        elif has_had_its_chance or is_final or isinstance(err, _LASTING):
            self._judge(False, err)

    def command_ended(self, began: float, err: BaseException | None, keys: Collection[str]) -> None:
        """Go by how a command, or a refresh, has ended."""
        machine = self._machine
        if machine.activity is Activity.SILENT:
            if isinstance(err, NoAnswerError):
                self.missed(err, is_final=POWER in keys)  # it has not even been woken
        elif machine.heard_at >= began and not isinstance(err, LinkError | BusyError):
            self.answered()

    def give_up_if_silent(self, since: float) -> NoAnswerError | None:
        """Count it as gone if it has said nothing since then, and has no known reason for that."""
        machine = self._machine
        is_silent = machine.is_asleep or machine.activity is Activity.SILENT
        if machine.heard_at >= since or machine.is_being_woken or not is_silent:
            return None
        machine.slept(woke=False)
        self.missed(err := NoAnswerError(Reason("no_answer", address=self._address)), is_final=True)
        return err

    def _activity_changed(self, old: Activity, new: Activity) -> None:
        if old is Activity.BUSY and new is Activity.SILENT:  # it has had its grace
            self.misses += 1

    def _judge(self, is_reachable: bool | None, failure: MonitorError | None) -> None:
        is_news = (is_reachable, type(failure)) != (self.is_reachable, type(self.failure))
        self.is_reachable, self.failure = is_reachable, failure
        for listener in tuple(self._listeners) if is_news else ():
            listener()
