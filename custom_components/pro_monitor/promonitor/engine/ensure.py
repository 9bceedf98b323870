"""Makes a monitor so: a request of several values, carried out in one turn of the queue."""

import asyncio
from collections.abc import Awaitable, Callable, Collection, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from math import inf
from typing import Any

from ..errors import (
    BusyError,
    InvalidValueError,
    MismatchError,
    MonitorError,
    RefusedError,
    StandbyError,
    SupersededError,
    UnreachedError,
    UnsupportedError,
)
from ..model.features import POWER, Feature, Value
from ..model.places import Place, is_at, selectors_of
from ..reasons import Reason
from .activity import Activity
from .driver import Driver
from .presence import Presence
from .state import Provenance, State
from .turn import Turn, current_turn
from .waiting import Patience, in_standby

# Turning these off ends what the other settings need, so it comes last.
OFF_LAST = (POWER, "remote_control")


@dataclass(frozen=True, slots=True)
class EnsureResult:
    """What became of a request. Each of its values is in just one of the three."""

    # The monitor reports these.
    confirmed: dict[str, Value] = field(default_factory=dict)
    # It took these, and has not reported them.
    sent: dict[str, Value] = field(default_factory=dict)
    failed: dict[str, MonitorError] = field(default_factory=dict)

    async def failures(self) -> list[MonitorError]:
        """Return the errors. Giving way to a later command is one only if that fails."""
        later = {e.later for e in self.failed.values() if isinstance(e, SupersededError)}
        if later:
            await asyncio.wait(later)
        return [
            err
            for err in self.failed.values()
            if not isinstance(err, SupersededError)
            or err.later.cancelled()
            or err.later.exception()
        ]

    async def raise_failure(self, *ignored: type[MonitorError]) -> None:
        """Raise the first of those."""
        for err in await self.failures():
            if not isinstance(err, ignored):
                raise err


class EnsureJob:
    """One request. An error that would meet every value, such as silence, ends `run`."""

    def __init__(
        self,
        values: Mapping[str, Value],
        at: Place,
        resend: Collection[str],
        features: Mapping[str, Feature],
        state: State,
        driver: Driver[Any, Any],
        presence: Presence,
    ) -> None:
        self._values = values
        self._at = at
        self._resend = resend
        self._features = features
        self._state = state
        self._driver = driver
        self._presence = presence
        self._now = asyncio.get_running_loop().time
        self._began = self._written_at = inf
        # The values that the monitor has taken or had already, and those that have failed.
        self._taken: dict[str, Value] = {}
        self._failed: dict[str, MonitorError] = {}
        self._written: set[str] = set()
        # What was confirmed before power-off hid it.
        self._hidden: set[str] = set()
        self._is_in_standby = False

    async def run(
        self,
        frames: Iterable[Mapping[str, Value]],
        write: Callable[[Mapping[str, Value]], Awaitable[None]],
    ) -> None:
        """Set the frames in order, and read them back."""
        turn = current_turn()
        assert turn is not None
        self._began = self._written_at = self._now()
        is_read_back = False
        for frame in frames:
            if not is_read_back and any(frame.get(key) is False for key in OFF_LAST):
                is_read_back = True
                await self._read_back(self._taken)
                self._hidden = set(filter(self._is_so, self._taken) if POWER in frame else ())
            await self._set(frame, turn, write)
        await self._read_back(self._taken.keys() & OFF_LAST if is_read_back else self._taken)

    def result(self, err: MonitorError | None) -> EnsureResult:
        """Sort the values by what is known now. `err` is what has ended the run early."""
        result = EnsureResult(failed=dict(self._failed))
        for key, value in self._values.items():
            if key in result.failed:
                continue
            if key in self._hidden or (key in self._taken and self._is_so(key)):
                result.confirmed[key] = value
            elif err and key not in self._written:
                result.failed[key] = err
            else:
                result.sent[key] = value
        return result

    async def _set(
        self,
        frame: Mapping[str, Value],
        turn: Turn,
        write: Callable[[Mapping[str, Value]], Awaitable[None]],
    ) -> None:
        def guard() -> None:
            for key in frame:
                if err := self._superseded(key, turn):
                    self._failed[key] = err
                    raise err

        while frame := {key: value for key, value in frame.items() if key not in self._failed}:
            turn.guard = guard
            try:
                guard()
                if await self._is_in_place(frame):
                    if not await self._has_already(frame):
                        await write(frame)
                        self._written.update(frame)
                        self._written_at, self._is_in_standby = self._now(), False
                    self._taken |= frame
                    return
            except SupersededError:  # the rest of the frame is still wanted
                continue
            except BusyError:
                raise
            except (RefusedError, UnsupportedError, InvalidValueError) as err:
                self._is_in_standby |= isinstance(err, StandbyError)
                self._failed |= dict.fromkeys(frame, err)
            finally:
                turn.guard = None

    def _needs(self, key: str) -> list[str]:
        """Return the features that must be as they were meant for this one to be set."""
        needs_power = key != POWER and not self._features[key].standby
        return [POWER] * needs_power + selectors_of([key], self._features)

    def _superseded(self, key: str, turn: Turn) -> SupersededError | None:
        """Return an error if a later command replaces a value, or one that it depends on."""
        needs = (k for k in self._needs(key) if self._values.get(k, False) is not False)
        for each in (*needs, key):
            if isinstance(err := self._failed.get(each), SupersededError):
                return err
            if later := self._replacing(each, turn.queue.waiting):
                err = SupersededError(Reason("superseded", key=each))
                err.later = later.calls[-1].outcome
                return err
        return None

    def _replacing(self, key: str, waiting: list[Turn]) -> Turn | None:
        """Return the turn that gives a feature another value, if none before counts on ours."""
        selectors = set(selectors_of([key], self._features)) if waiting else set()
        for later in waiting:
            if not later.keys or not selectors.isdisjoint(later.keys):
                break
            if key in later.keys:
                is_other = later.sets.get(key, self._values[key]) != self._values[key]
                return later if is_other else None
            if any(each not in self._features or key in self._needs(each) for each in later.keys):
                break
        return None

    async def _is_in_place(self, frame: Mapping[str, Value]) -> bool:
        """Make sure of where the monitor is, and fail the values that belong elsewhere."""
        features, state = self._features, self._state
        selectors = selectors_of(frame, features)
        named = [key for key in selectors if key in self._values and key not in frame]
        if self._is_in_standby and not all(features[key].standby for key in frame):
            raise in_standby(tuple(frame))
        await self._read_back([key for key in named if key in self._taken], self._written_at)
        if self._at:
            await self._read(selectors, inf)
        for key in frame:
            for each in (k for k in selectors_of([key], features) if k in named):
                place = ((each, self._values[each]),)
                if why := self._failed.get(each):
                    reason = Reason("not_reached_because", place=place, why=why.reason)
                    self._failed.setdefault(key, UnreachedError(reason))
                elif state.get(each) != self._values[each]:
                    self._failed.setdefault(key, UnreachedError(Reason("not_reached", place=place)))
            if not is_at(self._at, key, features, state.checked):
                self._failed[key] = UnreachedError(Reason("did_not_stay", place=self._at))
        return self._failed.keys().isdisjoint(frame)

    async def _has_already(self, frame: Mapping[str, Value]) -> bool:
        """Ask about a frame that seems needless. What is known to differ is simply sent."""
        state = self._state
        if not all(
            key not in self._resend
            and self._features[key].absolute
            and state.is_readable(key)
            and state.get(key, value) == value
            for key, value in frame.items()
        ):
            return False
        # Asking a sleeper would use up the time that it gets to wake.
        if POWER in frame and (self._presence.failure or self._driver.machine.is_asleep):
            return False
        await self._read(frame, self._began)
        return all(map(self._is_so, frame))

    async def _read_back(self, keys: Iterable[str], since: float | None = None) -> None:
        """Read values that have been taken, and fail those that the monitor denies."""
        state, machine = self._state, self._driver.machine
        for key in [each for each in keys if self._features[each].absolute]:
            value = self._values[key]
            if key == POWER and not value and machine.waits.sleeps:
                continue  # it may well be silent now
            with suppress(StandbyError):
                await self._read([key], self._began if since is None else since)
            if key == POWER and value and machine.activity is Activity.STARTING:
                await Patience(machine).tries(self._admits_power)
            if self._was_read(key, self._began) and state[key] != value:
                del self._taken[key]
                reason = Reason("mismatch", key=key, value=value, found=state[key])
                self._failed[key] = MismatchError(reason)

    async def _admits_power(self) -> bool:
        """Ask again, as a display may go on reporting standby for a moment."""
        await self._read([POWER], self._began)
        return self._state.provenance(POWER) is not Provenance.ACCEPTED

    async def _read(self, keys: Iterable[str], since: float) -> None:
        """Read the features that have not been read since then, each reply once."""
        now = self._now()
        for key in keys:
            if self._state.is_readable(key) and not self._was_read(key, min(since, now)):
                try:
                    await self._driver.read_for_command([key])
                except (BusyError, StandbyError):
                    raise
                except RefusedError:  # the value stays unknown
                    continue

    def _was_read(self, key: str, since: float) -> bool:
        state = self._state
        return state.asked_at.get(key, -inf) >= since and state.provenance(key) is Provenance.READ

    def _is_so(self, key: str) -> bool:
        return self._was_read(key, self._began) and self._state[key] == self._values[key]
