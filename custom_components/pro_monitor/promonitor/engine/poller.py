"""Reads a monitor. It sends only queries, so it needs no turn in the queue."""

import asyncio
from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from ..errors import BusyError, CannotOpenError, LinkError, MonitorError, NoAnswerError
from ..link import timing
from ..link.turns import Turns
from ..model.features import POWER, Feature, Pace
from ..reasons import Reason
from . import due
from .abilities import Abilities
from .activity import AT_WORK, OFF, Activity
from .driver import Driver
from .presence import Presence
from .queue import CommandQueue
from .state import State
from .waiting import Patience

# A new input can bring a new picture mode, and that new levels.
MOST_POLL_ROUNDS = 3
UNSETTLED_SECONDS = 1.0


class Poller:
    """Reads what is asked for, or what is due, and notices when somebody is at the monitor."""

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
        self._machine = driver.machine
        self._queries = driver.queries
        self._state = state
        self._queue = queue
        self._presence = presence
        self._now = asyncio.get_running_loop().time
        self.use = due.Use(self._now)
        self._is_back = False
        self._readers = Turns()
        # What comes with the answer to a ping.
        beat, sense_of = driver.heartbeat, driver.sense_of
        self._pinged = {k for k in self._features if beat and sense_of(k) == sense_of(beat)}
        state.on_other_value = self._changed_unasked
        self._machine.subscribe(self._activity_changed)

    @property
    def poll_within(self) -> float | None:
        """Seconds after which to poll: a busy monitor may be ready, or a connection idle."""
        machine, hearing = self._machine, self._driver.hearing
        if machine.activity in AT_WORK and not machine.overdue:
            return timing.BUSY_RETRY
        if self._driver.unsettled:
            return UNSETTLED_SECONDS
        return max(hearing.idle_in, timing.QUIET) if hearing and hearing.is_live else None

    @property
    def _is_told(self) -> bool:
        """Whether the monitor would tell of a change by itself just now."""
        hearing = self._driver.hearing
        return bool(hearing and hearing.is_live and self._machine.activity not in AT_WORK)

    async def refresh(self, keys: Iterable[str] | None) -> None:
        """Read these features, or all. With nothing to read, check that the monitor answers."""
        began = self._now()
        try:
            await self._refresh(keys)
        except MonitorError as err:
            self._presence.command_ended(began, err, ())
            raise
        self._presence.command_ended(began, None, ())

    async def _refresh(self, keys: Iterable[str] | None) -> None:
        features = map(self._abilities.feature, self._features if keys is None else keys)
        unread = [feature for feature in features if feature.readable]
        for feature in unread if self._state.unreadable else ():
            self._queries.release(self._driver.sense_of(feature.key))
        if self._state.in_standby:
            unread.insert(0, self._features[POWER])
        if not unread:
            with suppress(BusyError):
                await self._ask()
            return

        async def read_the_rest() -> bool:
            if self._machine.activity in AT_WORK:
                await self._ask()
            unread[:] = await self._read(unread)
            return not unread

        await Patience(self._machine).until(
            Reason("purpose_report", key=unread[0].key), read_the_rest
        )

    async def poll(self, keys: Iterable[str]) -> None:
        """Check that the monitor answers, and read those of these features that are due."""
        try:
            await self._poll(keys)
        except MonitorError as err:
            self._presence.missed(err, is_final=not isinstance(err, LinkError))
            raise
        self._presence.answered()

    async def _poll(self, keys: Iterable[str]) -> None:
        machine = self._machine
        wanted = [
            f for key in keys if (f := self._features[key]).readable and key not in self._pinged
        ]
        if side := self._driver.side:
            aside = [feature.key for feature in wanted if feature.needs_key]
            wanted = [feature for feature in wanted if not feature.needs_key]
        self._state.recheck(self._driver.unsettled)
        self._is_back = machine.activity is Activity.SILENT
        try:
            if self._is_told:
                await self._keep_alive(wanted)
            else:
                await self._ask()
                self._presence.answered()  # the rest can take a minute if many queries fail
                if wanted:
                    await self._read_due(wanted)
            if side:
                side.poll(aside)
            if self._queries.failing:
                await self._try_a_failing_query()
        except BusyError as err:
            if machine.overdue:
                raise BusyError(f"for more than {machine.waits.patience:g} s, {err}") from None
        except (NoAnswerError, CannotOpenError):
            if machine.activity is Activity.SILENT:
                raise
        finally:
            self._is_back = False

    async def _keep_alive(self, wanted: list[Feature]) -> None:
        """Read what is not known. An idle connection gets one query, for the oldest value."""
        state, hearing = self._state, self._driver.hearing
        assert hearing is not None
        asked = [self._features[key] for key in self._pinged] + wanted
        usable = [f for f in asked if self._abilities.is_worth_asking(f.key)]
        await self._read([f for f in usable if f.key not in state.asked_at])
        if hearing.idle_in > 0:
            return
        changing = [f for f in usable if f.pace is not Pace.ONCE and state.is_readable(f.key)]
        if changing:
            await self._read([min(changing, key=lambda f: state.asked_at.get(f.key, 0))])
        else:
            await self._ask()

    async def _read_due(self, wanted: list[Feature]) -> None:
        state, is_worth_asking = self._state, self._abilities.is_worth_asking
        if state.unreadable:  # those have a pace of their own
            wanted = [f for f in wanted if state.is_readable(f.key) or f.key not in state.asked_at]
        features = due.due(wanted, state, self._now(), is_worth_asking)
        if self.use:
            features = due.due_in_use(wanted, state, is_worth_asking) + features
        await self._read(features)
        # What has just been read, such as a new input, may have made more due.
        for _ in range(MOST_POLL_ROUNDS):
            more = due.newly_due(wanted, self._features, state, is_worth_asking)
            if not more or await self._read(more):
                break

    async def _try_a_failing_query(self) -> None:
        """Ask one that is due, after all else, so that it holds up no other value."""
        if self._queue.is_working or self._machine.activity in AT_WORK:
            return
        for sense, query in tuple(self._queries.failing.items()):
            keys = list(filter(self._abilities.is_worth_asking, query.keys))
            if (keys or not query.keys) and self._queries.release(sense):
                await self._ask(keys[0] if keys else None)
                return

    async def _read(self, features: Iterable[Feature]) -> list[Feature]:
        """Run each sense once, and return the features that the monitor was too busy for."""
        done = set()
        postponed = []
        for feature in features:
            sense = self._driver.sense_of(feature.key)
            if sense not in done and self._abilities.is_worth_asking(feature.key):
                done.add(sense)
                try:
                    await self._ask(feature.key)
                except BusyError:
                    postponed.append(feature)
        return postponed

    async def _ask(self, key: str | None = None) -> None:
        """Read a feature, or else ping. Two readers at once would use up each other's tries."""
        if key and self._driver.side and self._features[key].needs_key:
            await self._driver.side.read(key)
            return
        if not self._readers.take(urgent=False):
            await self._readers.wait(urgent=False)
        try:
            await (self._driver.read(key) if key else self._driver.ping(urgent=False))
        finally:
            self._readers.release()

    def _changed_unasked(self, key: str) -> None:
        # A command's own result, or what an outage has changed, is no sign of a person.
        is_explained = self._queue.is_working or self._is_back
        if not (is_explained or self._is_told) and due.is_by_hand(self._features[key]):
            self.use.note(key)

    def _activity_changed(self, old: Activity, new: Activity) -> None:
        if old in OFF and new not in OFF:
            self._queries.make_due()
        if old in AT_WORK and new is Activity.READY:  # its work may have changed anything
            self._state.recheck(k for k, f in self._features.items() if f.pace is not Pace.ONCE)
