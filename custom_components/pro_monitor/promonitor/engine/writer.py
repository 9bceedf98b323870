"""Turns what callers ask for into frames, each in its turn of the queue."""

import asyncio
from collections.abc import Callable, Collection, Hashable, Iterable, Mapping
from functools import partial
from typing import Any

from ..errors import InvalidValueError, MonitorError, RefusedError, StandbyError, UnsupportedError
from ..model.features import POWER, Feature, Kind, Value
from ..model.values import parse_value
from ..reasons import Reason
from .abilities import Abilities
from .driver import Driver
from .queue import CommandQueue
from .state import State
from .turn import current_turn

# Turning these off ends what the other settings need, so it comes last.
_OFF_LAST = (POWER, "remote_control")
# Makes a feature's new value of its present one, which may be unknown. None leaves it alone.
Change = Callable[[Value | None], object]


class Writer:
    """Checks at once, and returns the outcome of a command that has been queued."""

    def __init__(
        self, abilities: Abilities, driver: Driver[Any, Any], state: State, queue: CommandQueue
    ) -> None:
        self._abilities = abilities
        self._features = abilities.features
        self._driver = driver
        self._state = state
        self._queue = queue

    def set(self, key: str, value: object) -> asyncio.Future[None]:
        """Set a feature. Of several waiting values for one level, only the last is sent."""
        values = self._abilities.check({key: value})
        feature = self._features[key]
        write = self._write if feature.since_firmware else self._driver.write
        slider = key if feature.kind is Kind.LEVEL else None
        return self._queue.run(partial(write, values), slider, values)

    def change(self, key: str, change: Change) -> asyncio.Future[None]:
        """Set a feature to a function of the value that it has when its turn comes."""
        feature = self._abilities.feature(key)
        if not feature.writable or not feature.absolute:
            raise UnsupportedError(f"{key} holds no value that can be changed")
        return self._queue.run(partial(self._change, feature), (key, "change"), (key,), change)

    def stepping(self, key: str, amount: int) -> Change:
        """Return the change that moves a level by an amount, as far as its range allows."""
        feature = self._abilities.feature(key)
        if feature.kind is not Kind.LEVEL:
            raise UnsupportedError(f"{key} is no level")

        def stepped(present: Value | None) -> int:
            if present is None:
                raise RefusedError(Reason("cannot_step", key=key))
            top = int(self._state.get(f"max_{key}", feature.maximum or 0))
            return max(min(int(present) + amount, top), feature.minimum or 0)

        return stepped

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

    def reproduce(
        self, values: Mapping[str, object], shown: Collection[str]
    ) -> asyncio.Future[None]:
        """Set as many values as the monitor takes, and then raise the first refusal."""
        frames = self.frames(self._abilities.check(values))

        async def write_all() -> None:
            refusals: list[MonitorError] = []
            for frame in frames:
                try:
                    await self._write_unless_so(frame, shown)
                except StandbyError:  # what has no meaning in standby is left out
                    pass
                except (RefusedError, UnsupportedError) as err:
                    refusals.append(err)
            if refusals:
                raise refusals[0]

        return self._queue.run(write_all, keys=values)

    def partners(self, key: str, among: Collection[str]) -> list[str]:
        """Return those of some features that travel in this one's frame, whether named or not."""
        return [each for each in self._driver.partners(key, among) if each != key]

    def rank(self, key: str, value: object) -> tuple[bool, int]:
        """Return a sort key that puts settings in their safe order."""
        return key in _OFF_LAST and not value, self._abilities.table.position[key]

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

    async def _write_unless_so(self, frame: Mapping[str, Value], shown: Collection[str]) -> None:
        if not all(self._abilities.usable(key) for key in frame) and self._state.in_standby:
            return
        if all(key in shown and self._features[key].readable for key in frame):
            await self._driver.read_for_command(list(frame))
            if frame.items() <= self._state.checked.items():
                return
        await self._write(frame)

    async def _change(self, feature: Feature, changes: list[Change]) -> None:
        key = feature.key
        if feature.readable:
            limit = self._features.keys() & {f"max_{key}"}
            await self._driver.read_for_command([*limit, key])
        value = present = self._state.get(key)
        for change in changes:
            if (changed := change(value)) is not None:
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
