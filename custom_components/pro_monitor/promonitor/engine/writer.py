"""Turns what callers ask for into frames, each in its turn of the queue."""

import asyncio
from collections.abc import Callable, Collection, Hashable, Iterable, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

from ..errors import InvalidValueError, MonitorError, RefusedError, UnsupportedError
from ..model.features import Feature, Kind, Value
from ..model.places import Place
from ..model.values import parse_value
from ..reasons import Reason
from .abilities import Abilities
from .driver import Driver
from .ensure import OFF_LAST, EnsureJob, EnsureResult
from .presence import Presence
from .queue import CommandQueue
from .state import State
from .turn import current_turn

# Makes a feature's new value of its present one, which may be unknown. None leaves it alone.
Change = Callable[[Value | None], object]
MOST_PRESSES = 10


@dataclass(frozen=True, slots=True)
class _StepOrKey:
    """A change to a level, which the remote's keys can also make."""

    change: Change
    key: str
    presses: int

    def __call__(self, present: Value | None) -> object:
        return self.change(present)


class Writer:
    """Checks at once, and returns the outcome of a command that has been queued."""

    def __init__(
        self,
        abilities: Abilities,
        driver: Driver[Any, Any],
        state: State,
        queue: CommandQueue,
        presence: Presence,
    ) -> None:
        self._abilities = abilities
        self._features = abilities.features
        self._driver = driver
        self._state = state
        self._queue = queue
        self._presence = presence

    def set(self, key: str, value: object, patient: bool = True) -> asyncio.Future[None]:
        """Set a feature. Of several waiting values for one level, only the last is sent."""
        values = self._abilities.check({key: value})
        feature = self._features[key]
        write = self._write if feature.since_firmware else self._driver.write
        slider = key if feature.kind is Kind.LEVEL else None
        sets = values if feature.absolute else {}
        return self._queue.run(partial(write, values), slider, values, sets=sets, patient=patient)

    def change(self, key: str, change: Change, patient: bool = True) -> asyncio.Future[None]:
        """Set a feature to a function of the value that it has when its turn comes."""
        feature = self._abilities.feature(key)
        if not feature.writable or not feature.absolute:
            raise UnsupportedError(f"{key} holds no value that can be changed")
        work = partial(self._change, feature)
        return self._queue.run(work, (key, "change"), (key,), change, patient=patient)

    def stepping(self, key: str, amount: int, presses: int | None = None) -> Change:
        """Return the change that moves a level by an amount, as far as its range allows."""
        feature = self._abilities.feature(key)
        if feature.kind is not Kind.LEVEL:
            raise UnsupportedError(f"{key} is no level")

        def stepped(present: Value | None) -> int:
            if present is None:
                raise RefusedError(Reason("cannot_step", key=key))
            own = self._abilities.feature(key)
            top = int(self._state.get(f"max_{key}", own.maximum or 0))
            return max(min(int(present) + amount, top), own.minimum or 0)

        if (remote := f"key_{key}_{'up' if amount > 0 else 'down'}") not in self._features:
            return stepped
        return _StepOrKey(stepped, remote, min(presses or abs(amount), MOST_PRESSES))

    def press(self, key: str) -> asyncio.Future[None]:
        """Run an action, or press a menu key."""
        if self._abilities.feature(key).takes_value:
            raise InvalidValueError(f"{key} is no action or menu key")
        return self._queue.run(lambda: self._write({key: True}), keys=(key,))

    def apply_if(
        self, values: Mapping[str, object], first: Iterable[str], holds: Callable[[], bool]
    ) -> asyncio.Future[bool]:
        """Read some features, and set values if a condition then holds. Nothing comes between."""
        frames = self.frames(self._abilities.check(values))

        async def write_all() -> bool:
            await self._driver.read_for_command([k for k in first if self._features[k].readable])
            if is_met := holds():
                for frame in frames:
                    await self._write(frame)
            return is_met

        return self._queue.run(write_all, keys=values)

    async def ensure(
        self,
        values: Mapping[str, object],
        at: Place,
        resend: Collection[str],
        patient: bool,
        urgent: bool,
    ) -> EnsureResult:
        """Make the monitor so, and say what became of each value."""
        checked = self._abilities.check(values)
        job = EnsureJob(
            checked, at, resend, self._features, self._state, self._driver, self._presence
        )
        work = partial(job.run, self.frames(checked), self._write)
        sets = {key: value for key, value in checked.items() if self._features[key].absolute}
        try:
            await self._queue.run(work, keys=checked, sets=sets, patient=patient, urgent=urgent)
        except MonitorError as err:
            return job.result(err)
        return job.result(None)

    def partners(self, key: str, among: Collection[str]) -> list[str]:
        """Return those of some features that travel in this one's frame, whether named or not."""
        return [each for each in self._driver.partners(key, among) if each != key]

    def rank(self, key: str, value: object) -> tuple[bool, int]:
        """Return a sort key that puts settings in their safe order."""
        return key in OFF_LAST and not value, self._abilities.table.position[key]

    def frames(self, values: Mapping[str, Value]) -> list[dict[str, Value]]:
        """Sort checked values into frames, in their safe order."""
        frames: dict[Hashable, dict[str, Value]] = {}
        for key in sorted(values, key=lambda key: self.rank(key, values[key])):
            frames.setdefault(self._driver.frame_of(key), {})[key] = values[key]
        whole: list[dict[str, Value]] = []
        for frame in frames.values():
            frame |= {each: values[each] for key in frame for each in self.partners(key, values)}
            if not any(frame.keys() <= earlier.keys() for earlier in whole):
                whole.append(frame)
        return whole

    async def _change(self, feature: Feature, changes: list[Change]) -> None:
        key = feature.key
        if feature.readable:
            limit = self._features.keys() & {f"max_{key}"}
            await self._driver.read_for_command([*limit, key])
        value = present = self._state.get(key)
        for change in changes:
            if value is None and isinstance(
                change, _StepOrKey
            ):  # as while a soundbar plays the sound
                for _ in range(change.presses):
                    await self._write({change.key: True})
            elif (changed := change(value)) is not None:
                value = parse_value(feature, changed)
        if value is not None and (value != present or not self._state.is_readable(key)):
            await self._write({key: value})

    async def _write(self, values: Mapping[str, Value]) -> None:
        for key in values:
            if needed := self._features[key].since_firmware:
                if key not in self._driver.has:
                    await self._driver.read_for_command([key])
                if not self._abilities.supports(key) and self._state.is_readable(key):
                    raise UnsupportedError(Reason("needs_firmware", key=key, version=needed))
        await self._driver.write(values)
        if turn := current_turn():
            turn.renew()
