"""What a monitor is doing: the one state machine, which drivers feed and commands wait on."""

from collections.abc import Callable
from enum import StrEnum, auto
from math import inf

from ..errors import BusyError
from ..reasons import Reason
from .waits import Waits

# A monitor that still answers this long after power-off does not sleep in standby.
AWAKE_IN_STANDBY = 3.0
# Refusals that begin this soon after it was ready are no warm-up: it has not been off.
STAYED_ON = 6.0


class Activity(StrEnum):
    """What a monitor is doing."""

    STANDBY = auto()
    STARTING = auto()
    READY = auto()
    BUSY = auto()
    STOPPING = auto()
    SILENT = auto()

    @property
    def is_at_work(self) -> bool:
        """Whether it will be ready by itself."""
        return self in AT_WORK

    @property
    def is_off(self) -> bool:
        """Whether it is in standby, or on its way there."""
        return self in OFF


AT_WORK = frozenset({Activity.STARTING, Activity.BUSY})
OFF = frozenset({Activity.STANDBY, Activity.STOPPING})


Listener = Callable[[Activity, Activity], None]


class Machine:
    """Turns what a driver has told and heard into an activity. It holds every deadline."""

    def __init__(self, waits: Waits, clock: Callable[[], float]) -> None:
        self.waits = waits
        self._now = clock
        self._listeners: list[Listener] = []
        self._activity = Activity.SILENT
        self._since = clock()
        self._cause = ""
        # When an activity that no query can end is over.
        self._lapses_at = inf
        # Until when silence is no outage, for a monitor that is busy.
        self._excused_until = -inf
        self._ready_at = -inf
        # The power that it has or is heading for, since when, and whether it has yet to say so.
        self._power: bool | None = None
        self._switched_at = -inf
        self._unconfirmed = False
        # Whether silence in standby is to be expected, and whether it is silent so now.
        self.may_sleep = waits.sleeps or waits.deep_standby
        self.is_asleep = False
        self.assumes_power = False
        # Whether it has ever failed to wake, after which a remembered standby explains nothing.
        self._has_not_woken = False
        self.heard_at = -inf
        # Nothing may be sent before this.
        self.deaf_until = 0.0
        # Until when a monitor that has been sent a magic packet is waited for.
        self.waking_until = -inf

    @property
    def activity(self) -> Activity:
        """What the monitor is doing now."""
        if self._lapses_at != inf and self._now() >= self._lapses_at:
            self._enter(Activity.READY)
        return self._activity

    @property
    def doing(self) -> str:
        """The activity, in words for an error."""
        activity = self.activity
        return Reason("busy_with", what=self._cause) if self._cause else Reason(f"doing_{activity}")

    @property
    def overdue(self) -> bool:
        """Whether it has been starting or busy for longer than anyone waits."""
        return self.activity in AT_WORK and self._now() - self._since > self.waits.patience

    @property
    def is_switching(self) -> bool:
        """Whether the power has changed so lately that anything is to be expected."""
        longest = self.waits.starting if self._power else self.waits.stopping
        return self._now() < self._switched_at + longest

    @property
    def is_assumed_off(self) -> bool:
        """Whether it was last told to turn off, and cannot say how it is."""
        return self.assumes_power and self._power is False

    @property
    def is_cooling(self) -> bool:
        """Whether it was turned off so lately that it may hear nothing at all."""
        return self._power is False and self.is_switching

    @property
    def may_be_cooling(self) -> bool:
        """Whether it is, or has fallen silent so lately that its remote may have turned it off."""
        return self.is_cooling or self._now() < self.heard_at + self.waits.stopping

    @property
    def is_being_woken(self) -> bool:
        """Whether it has been sent a magic packet so lately that its silence says nothing."""
        return self._now() < self.waking_until

    @property
    def is_coming(self) -> bool:
        """Whether a command has reason to wait for a monitor that is silent."""
        if self.activity in (Activity.BUSY, Activity.STOPPING):
            return True
        return self._is_waking or (self.waits.doubt > 0 and self.was_heard_lately)

    @property
    def was_heard_lately(self) -> bool:
        """Whether its silence is still shorter than a command would wait."""
        return self._now() < self.heard_at + self.waits.patience

    def may_obey(self, key: str) -> bool:
        """Whether a command may work although the monitor is silent."""
        if key == "power":
            return self.waits.sleeps or self.waits.deep_standby
        return key in self.waits.passing and self.was_heard_lately

    def subscribe(self, listener: Listener) -> Callable[[], None]:
        """Call back with the old and the new activity. Returns a function that stops that."""
        self._listeners.append(listener)
        return lambda: self._listeners.remove(listener)

    def heard(self) -> None:
        """Take note of any reply."""
        now, self.is_asleep = self._now(), False
        if self._activity is Activity.READY:
            self._ready_at = now
        elif self._activity is Activity.SILENT:
            awake = Activity.STARTING if self._is_waking else Activity.READY
            self._enter(Activity.STANDBY if self._power is False else awake)
        elif now - self.heard_at > self.waits.patience:  # nobody watched, so it may be new work
            self._since = now
        self.heard_at = now

    def heard_nothing(self, port_is_open: bool) -> None:
        """Take note of a request that got no reply, however often it was tried."""
        now, activity = self._now(), self.activity
        if self.is_cooling and self.waits.sleeps:
            self._unconfirmed = False
            self._enter(Activity.STOPPING)
        elif activity is Activity.STARTING and self.is_switching:
            return
        elif not (port_is_open or self.waits.deep_standby):
            self._enter(Activity.SILENT)
        elif self._power is False and self.may_sleep:
            self.is_asleep = True
            self._enter(Activity.STANDBY)
        elif activity is Activity.READY and self.waits.doubt:
            self.busy(seconds=self.waits.doubt)
        elif activity is not Activity.BUSY or now >= self._excused_until:
            self._enter(Activity.SILENT)

    def told_power(self, on: bool) -> None:
        """Take note that it has accepted a change of power, whatever its power was."""
        if self.activity is Activity.SILENT or self._power is False:
            self._ready_at = -inf
        self._power, self._switched_at, self._unconfirmed = on, self._now(), True
        self.is_asleep = False
        if not on:  # what it does in standby is learnt anew, as that is a setting
            self.may_sleep = self.waits.sleeps or self.waits.deep_standby
        self._enter(Activity.STARTING if on else Activity.STOPPING)
        self._since = self._switched_at
        if not self.waits.tells_when_ready:
            self._unconfirmed = False
            if on:
                self._lapses_at = self._switched_at + self.waits.starting
            else:
                self._enter(Activity.STANDBY)

    def recall_standby(self) -> None:
        """Take note that it was off when it was last known of, unless there is newer news."""
        if self._power is None and not self._has_not_woken:
            self._power = False

    def heard_power(self, on: bool) -> bool:
        """Take note of the power that it reports. Returns False if that is not to be believed."""
        now = self._now()
        if on is not self._power:
            if self._unconfirmed and now < self._switched_at + self._denial:
                return False
            was_known = self._power is not None and not self._unconfirmed
            self._power, self._switched_at = on, now if was_known else -inf
        self._unconfirmed = False
        if not on:
            if now - self._switched_at >= AWAKE_IN_STANDBY:
                self.may_sleep, self._switched_at = self.waits.deep_standby, -inf
            self._enter(Activity.STANDBY)
        elif self._activity in OFF:
            self._enter(Activity.STARTING)
        return True

    def slept(self, woke: bool) -> None:
        """Take note of how it went when a silent monitor was told to wake."""
        self.may_sleep, self.is_asleep = woke or self.may_sleep, False
        if not woke:  # its silence is no longer explained
            self._power = None if self._power is False else self._power
            self._has_not_woken = True
            self._enter(Activity.SILENT)

    def ready(self) -> None:
        """Take note of a reply that a monitor gives only when it is ready."""
        if self._activity is not Activity.READY:
            self._enter(Activity.READY)

    def no_longer_busy(self) -> None:
        """Take note of a reply that ends being busy, and says nothing of the power."""
        if self.activity is Activity.BUSY:
            self._enter(Activity.READY)

    def refusing(self) -> None:
        """Take note that it is on, and refuses what it takes when it is ready."""
        if self.activity not in AT_WORK:
            stayed_on = self._now() - self._ready_at < STAYED_ON and not self.is_switching
            self._enter(Activity.BUSY if stayed_on else Activity.STARTING)

    def busy(self, cause: str = "", seconds: float = 0.0, *, lapses: bool = False) -> None:
        """Take note that it is busy, and may be silent for some seconds.

        With `lapses`, nothing can tell when it has done, so it is given all of them.
        """
        if self.activity is not Activity.STARTING:
            self._enter(Activity.BUSY)
            self._cause = self._cause or cause
        self._excused_until = max(self._excused_until, self._now() + seconds)
        if lapses:
            self._since, self._lapses_at = self._now(), self._excused_until

    def deaf(self, cause: str, seconds: float) -> None:
        """Take note that it must be sent nothing for some seconds."""
        self.busy(cause, seconds, lapses=True)
        self.deaf_until = self._lapses_at

    def give_up(self, purpose: str, doing: str = "") -> BusyError:
        """Return the error that ends a wait, for a purpose such as "take input"."""
        seconds, doing = f"{self.waits.patience:g}", doing or self.doing
        return BusyError(Reason("gave_up", purpose=purpose, seconds=seconds, doing=doing))

    @property
    def _is_waking(self) -> bool:
        is_recent = self._now() < self._switched_at + self.waits.patience
        return bool(self._power) and is_recent and self._ready_at < self._switched_at

    @property
    def _denial(self) -> float:
        return self.waits.patience if self._power else self.waits.stopping

    def _enter(self, activity: Activity) -> None:
        old = self._activity
        if activity is old:
            return
        self._activity, self._since, self._cause = activity, self._now(), ""
        self._lapses_at, self._excused_until = inf, -inf
        if activity is Activity.STARTING and not self.waits.tells_when_ready:
            self._lapses_at = self._since + self.waits.starting
        if activity is Activity.READY and old is not Activity.SILENT:
            self._ready_at = self._since
        for listener in tuple(self._listeners):
            listener(old, activity)
