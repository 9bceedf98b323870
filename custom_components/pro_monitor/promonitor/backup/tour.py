"""Takes a monitor to other places, and back to where it began."""

import logging
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from itertools import product
from typing import Self

from ..engine.waiting import repeat, wait_out
from ..errors import BusyError, LinkError, MonitorError, OverriddenError, RefusedError, StandbyError
from ..errors import UnreachedError as UnreachedError
from ..model import places
from ..model.features import Group, Pace, Selector, Value, is_tally
from ..model.places import Place, describe, selectors_of
from ..monitor import Monitor
from ..reasons import Reason

_LOGGER = logging.getLogger(__name__)

REMOTE = "remote_control"


@dataclass(slots=True)
class _Step:
    """A selector on the way to a place."""

    key: str
    option: Value
    # What to select on the way back. None while it has not been moved.
    home: Value | None = None


class Tour:
    """Use it with `async with`. It goes back even after a failure or a cancel.

    Its caller must hold the monitor's queue, so that nobody's command lands in a visited place.
    """

    def __init__(self, monitor: Monitor, *, saves: bool = False) -> None:
        self._monitor = monitor
        self._features = monitor.features
        self._selectors = {s.key: s for f in self._features.values() for s in f.place if not s.only}
        self._lingering = {s.key: s for f in self._features.values() for s in f.place if s.lingers}
        self._steps: list[_Step] = []
        self._refusals: dict[Place, str] = {}
        # A tour that saves keeps what has been written. Any other writes back what a move discards.
        self._saves = saves
        self._unsaved: dict[str, Value] = {}
        # For a selector whose last option stays in reach under the others: which that was.
        self._lingered: dict[str, Value] = {}
        self._has_moved = self._was_local = False
        self._lamps: dict[str, Value] = {}
        self.needs_saving = False

    async def __aenter__(self) -> Self:
        """Note what a move would lose."""
        state = self._monitor.state
        self._was_local = state.get(REMOTE) is False and self._features[REMOTE].readable
        self._lamps = self._lamps_now()
        if self._monitor.save_action and not self._saves:
            volatile = [k for k, f in self._features.items() if Group.PER_INPUT in f.groups]
            await self._monitor.refresh(volatile)
            self._unsaved = {key: state[key] for key in volatile if key in state.checked}
        return self

    async def __aexit__(self, _: object, error: BaseException | None, __: object) -> None:
        """Go back, and let no cancel cut that short."""
        going_back = self._monitor.queue.start_for_holder(self._go_back())
        cancel = await wait_out(going_back)
        if (failure := going_back.exception()) and (
            cancel or not isinstance(error, MonitorError | None)
        ):
            _LOGGER.warning(
                "%s at %s: %s", self._monitor.model.name, self._monitor.address, failure
            )
        elif failure:
            raise failure
        if cancel:
            raise cancel

    async def go(self, place: Place) -> None:
        """Select a place, or raise UnreachedError."""
        for length in range(1, len(place) + 1):
            if reason := self._refusals.get(place[:length]):
                raise UnreachedError(reason)
        shared = 0
        for step, (key, option) in zip(self._steps, place, strict=False):
            if step.key != key:
                break
            shared += 1
            if step.option != option:
                break
        await self._unwind(shared)
        for index, (key, option) in enumerate(place):
            if index == len(self._steps):
                self._steps.append(_Step(key, option))
            try:
                await self._select(self._steps[index], option)
            except (BusyError, StandbyError):
                raise
            except RefusedError as err:
                reason = Reason(
                    "not_reached_because", place=place[index : index + 1], why=err.reason
                )
                self._refusals[place[: index + 1]] = reason
                raise UnreachedError(reason) from None

    async def go_for(self, place: Place, keys: Iterable[str]) -> Place:
        """Go where some features have this place's values, and return where that is."""
        listed = list(keys)
        options = [_sharing(self._monitor, key, option, listed) for key, option in place]
        *others, last = (tuple(zip(dict(place), each, strict=True)) for each in product(*options))
        for each in others:
            with suppress(UnreachedError):
                await self.go(each)
                return each
        await self.go(last)
        return last

    async def read(self, place: Place, keys: Iterable[str]) -> dict[str, Value]:
        """Read features where the monitor is, and make sure that this is still the place."""
        monitor, listed = self._monitor, list(keys)
        await monitor.refresh(listed)
        known = monitor.state.checked
        values = {key: known[key] for key in listed if key in known}
        if place:
            await monitor.refresh(selectors_of(listed, self._features))
        if not all(is_at(monitor, place, key) for key in listed):
            raise UnreachedError(Reason("did_not_stay", place=place))
        return values

    async def save(self) -> None:
        """Make what has been written last, on a monitor that needs telling."""
        if self._saves and self.needs_saving and (action := self._monitor.save_action):
            await self._monitor.press(action)
        self.needs_saving = False

    async def _select(self, step: _Step, option: Value) -> None:
        monitor, key = self._monitor, step.key
        selector = self._selectors.get(key) or Selector(key)
        step.option = option
        await monitor.refresh([*(selector.idle or ())[:1], key])
        known = monitor.state.checked
        idle = selector.idle and known.get(selector.idle[0]) == selector.idle[1]
        present = self._features[key].options[0] if idle else known.get(key)
        if present == option:
            return
        if idle and selector.idle:
            raise RefusedError(Reason("has_value", key=selector.idle[0], value=selector.idle[1]))
        if present is None:
            raise RefusedError(Reason("no_way_back", key=key))
        if step.home is None:
            step.home = present
        if not self._has_moved:
            for lingering in self._lingering.values():
                await self._find_last(lingering)
        await self._move(key, option)

    async def _find_last(self, selector: Selector) -> None:
        """Find, by its values, the option that commands reach under one that has none."""
        keys = [key for key, feature in self._features.items() if selector in feature.place]
        await self._monitor.refresh([selector.key])
        home = self._monitor.state.checked.get(selector.key)
        if home is None or home in selector.only or not (reached := await self.read((), keys)):
            return
        depth = len(self._steps)
        self._steps.append(_Step(selector.key, home, home))
        for option in selector.only:
            await self._move(selector.key, option)
            if await self.read((), keys) == reached:
                self._lingered[selector.key] = option
                break
        await self._move(selector.key, home)
        del self._steps[depth:]

    async def _move(self, key: str, option: Value) -> None:
        await self.save()
        self._has_moved = True
        self._monitor.state.begin_visit(hides_tally=False)
        await self._monitor.change(key, lambda _: option)

    async def _unwind(self, length: int) -> None:
        while len(self._steps) > length:
            step = self._steps[-1]
            if step.home is not None:
                # An inner selector is put back only in the place where it was moved.
                for outer in self._steps[:-1] if step.key not in self._lingering else ():
                    await self._select(outer, outer.option)
                try:
                    await self._move(step.key, step.home)
                except OverriddenError:  # it is wanted elsewhere, where these do not belong
                    self._unsaved = {}
            self._steps.pop()

    async def _go_back(self) -> None:
        failure: MonitorError | None = None

        def owed() -> Place:
            return tuple((s.key, s.home) for s in self._steps if s.home is not None)

        async def is_over() -> bool:
            nonlocal failure
            failure = None
            try:
                await self._tidy()
            except MonitorError as err:
                failure = err
            return not (owed() and isinstance(failure, LinkError | BusyError))

        try:
            await repeat(is_over, self._monitor.machine.waits.patience)
        finally:
            self._monitor.state.end_visit()
        if failure:
            if owed():
                failure.args = (f"{failure}; it could not be put back to {describe(owed())}",)
            raise failure

    async def _tidy(self) -> None:
        monitor = self._monitor
        await self._unwind(0)
        for key, last in self._lingered.items():
            if (home := monitor.state.get(key)) and home not in self._lingering[key].only:
                self._steps.append(_Step(key, home, home))
                await self._move(key, last)
                await self._unwind(0)
        await self.save()
        if self._has_moved and self._unsaved:
            await monitor.refresh(self._unsaved)
            if lost := {k: v for k, v in self._unsaved.items() if monitor.state.get(k) != v}:
                await monitor.apply(lost)
        if self._has_moved:  # such as the signal, which was the visited input's
            await monitor.refresh(k for k, f in self._features.items() if f.pace is Pace.FAST)
        # A tally that has come between needs remote mode for itself.
        if self._was_local and monitor.state.get(REMOTE) and self._lamps_now() == self._lamps:
            with suppress(RefusedError):
                await monitor.set(REMOTE, False)

    def _lamps_now(self) -> dict[str, Value]:
        return {key: value for key, value in self._monitor.state.items() if is_tally(key) and value}


def _sharing(monitor: Monitor, name: str, option: Value, keys: list[str]) -> list[Value]:
    """Return the options under which all these features have one's values, the present first."""
    selectors = {s for key in keys for s in monitor.features[key].place if s.key == name}
    same = [
        each
        for each in dict.fromkeys((*monitor.features[name].options, option))
        if each == option
        or (
            selectors
            and all(s.alike.get(each, each) == s.alike.get(option, option) for s in selectors)
        )
    ]
    return sorted(same, key=lambda each: (each != monitor.state.get(name), each != option))


def is_at(monitor: Monitor, place: Place, key: str) -> bool:
    """Whether a monitor's state has a feature's value for this place, as far as that is named."""
    return places.is_at(place, key, monitor.features, monitor.state.checked)
