"""Writes a backup to a monitor, each value in its own place."""

from collections.abc import Awaitable, Callable, Mapping
from enum import StrEnum, auto
from typing import NamedTuple

from ..engine.ensure import EnsureResult
from ..errors import BackupError, IncompleteError, InvalidValueError, LinkError
from ..model.features import Value
from ..model.places import Place, place_of
from ..monitor import Monitor
from ..reasons import Reason
from .capture import Progress, share, take_backup
from .compare import survey
from .document import Backup
from .plan import Item, Plan
from .tour import Tour, UnreachedError, is_at

Keep = Callable[[Backup], Awaitable[None]]


class Outcome(StrEnum):
    """What became of a setting."""

    UNCHANGED = auto()
    RESTORED = auto()  # written and read back
    SENT = auto()  # written to a monitor that cannot report it
    SKIPPED = auto()
    FAILED = auto()
    # In a dry run.
    WOULD_CHANGE = auto()
    UNCHECKED = auto()  # it would be written if it differs, which cannot be seen from here


class Result(NamedTuple):
    """One line of a restore's report. The key has the place too, unless it is the backup's own."""

    key: str
    outcome: Outcome
    value: Value
    reason: str | None = None


async def _prepare(
    monitor: Monitor, backup: Backup, all_places: bool, progress: Progress | None
) -> tuple[Plan, Backup, dict[str, Value | None]]:
    """Check the whole backup, and find out what the monitor has."""
    here = await take_backup(monitor, share(progress, 0, 0.2 if all_places else 1))
    plan = Plan(backup, monitor)
    try:
        for items in plan.places.values():
            monitor.check({k: v for k, v, _ in items if here.settings.get(k) != v})
    except InvalidValueError as err:
        raise BackupError(Reason("nothing_written", why=err.reason)) from None
    return plan, *await survey(monitor, plan, here, all_places, share(progress, 0.2, 1))


def _left(plan: Plan) -> list[Result]:
    return [Result(item.name, Outcome.SKIPPED, item.value, why) for item, why in plan.left]


async def dry_run(
    monitor: Monitor, backup: Backup, progress: Progress | None = None, *, all_places: bool = False
) -> list[Result]:
    """Return what a restore would change. It only asks, unless `all_places` has it look around."""
    async with monitor.hold(Reason("with_comparison"), lets_tally_pass=True):
        plan, _, found = await _prepare(monitor, backup, all_places, progress)
    results, failing = _left(plan), monitor.state.unreadable
    for place, items in plan.places.items():
        for key, value, name in items:
            if not monitor.features[key].readable or (name in found and key in failing):
                outcome, why = Outcome.WOULD_CHANGE, Reason("always_sent")
            elif name not in found and all_places:
                outcome, why = Outcome.SKIPPED, Reason("not_reached", place=place)
            elif name not in found:
                outcome, why = Outcome.UNCHECKED, Reason("not_there", place=place)
            elif found[name] == value:
                outcome, why = Outcome.UNCHANGED, None
            else:
                now = Reason("unknown") if found[name] is None else found[name]
                outcome, why = Outcome.WOULD_CHANGE, Reason("value_now", value=now)
            results.append(Result(name, outcome, value, why))
    return results


async def restore(
    monitor: Monitor, backup: Backup, keep: Keep, progress: Progress | None = None
) -> list[Result]:
    """Write what differs, and read it back. An interrupted restore can be run again.

    Before the first change, `keep` gets a backup of what is about to be overwritten, and must
    store it or raise. It gets another if a change of input or mode brings values into view
    that the first does not hold, and `Backup.including` makes one of them.
    """
    async with monitor.hold(Reason("with_restore"), lets_tally_pass=True):
        return await _restore(monitor, backup, keep, progress)


async def _restore(
    monitor: Monitor, backup: Backup, keep: Keep, progress: Progress | None
) -> list[Result]:
    looked = 0.5 if backup.places else 0.2
    await monitor.refresh([])
    await monitor.look(backup.settings)
    plan, before, found = await _prepare(
        monitor, backup, bool(backup.places), share(progress, 0, looked)
    )
    progress = share(progress, looked, 1)
    async with Tour(monitor, saves=True) as tour:
        writer = _Writer(monitor, tour, plan, keep, before)
        for done, (place, items) in enumerate(plan.places.items(), 1):
            # What the survey found right needs no second visit, unless a write has disturbed it.
            if (
                writer.has_disturbed
                or not place
                or any(found.get(i.name) != i.value for i in items)
            ):
                await writer.restore(place, items)
            if progress:
                progress(done, len(plan.places))
        await writer.restore((), plan.places.get((), []))
        # Saved even if nothing differed: an interrupted run may have left everything in RAM.
        tour.needs_saving = True
    listed = [item for items in plan.places.values() for item in items]
    unchanged = {item.name: Result(item.name, Outcome.UNCHANGED, item.value) for item in listed}
    return [*_left(plan), *(unchanged | writer.results).values()]


class _Writer:
    def __init__(
        self, monitor: Monitor, tour: Tour, plan: Plan, keep: Keep, before: Backup
    ) -> None:
        self._monitor = monitor
        self._tour = tour
        self._keep = keep
        self._kept: dict[tuple[str, Place | None], Value] = {}
        # The values of the whole monitor, some of which must go along with those of a place.
        self._shared = {
            key: value
            for items in plan.places.values()
            for key, value, _ in items
            if not monitor.features[key].place
        }
        self._written: set[str] = set()
        self.results: dict[str, Result] = {}
        self.has_disturbed = False
        # What the monitor had at first, until that has been handed over.
        self._unkept: Backup | None = before
        self._note_kept(before)

    def _note_kept(self, backup: Backup) -> None:
        features, own = self._monitor.features, backup.settings
        self._kept |= {(key, place_of(key, features, own)): value for key, value in own.items()}
        self._kept |= {(k, at): v for at, settings, _ in backup.places for k, v in settings.items()}

    async def restore(self, place: Place, items: list[Item]) -> None:
        """Write a place's values, and then again what a later one may have disturbed."""
        readable = [item.key for item in items if self._monitor.state.is_readable(item.key)]
        if not all(is_at(self._monitor, place, item.key) for item in items):
            await self._keep_first()
        try:
            place = await self._tour.go_for(place, [item.key for item in items])
            present = await self._read(place, readable)
            for _ in range(2):
                if not (due := {i.key: i for i in items if self._is_due(i, present)}):
                    break
                for frame in self._monitor.frames({key: i.value for key, i in due.items()}):
                    await self._write(place, [due[key] for key in frame])
                present = await self._read(place, readable)
        except UnreachedError as err:
            for item in items:
                self._end(item, Outcome.SKIPPED, err.reason, unless_ended=True)
            return
        for item in (each for each in items if each.key in readable):
            if (now := present.get(item.key)) == item.value:
                self._end(
                    item, Outcome.RESTORED if item.name in self._written else Outcome.UNCHANGED
                )
            else:
                reason = Reason("not_read_back") if now is None else Reason("reads_back", value=now)
                self._end(item, Outcome.FAILED, reason, unless_ended=True)

    async def _read(self, place: Place, keys: list[str]) -> dict[str, Value]:
        return await self._tour.read(place, keys) if keys else {}

    def _is_due(self, item: Item, present: Mapping[str, Value]) -> bool:
        ended = self.results.get(item.name)
        if ended and ended.outcome not in (Outcome.RESTORED, Outcome.UNCHANGED):
            return False
        # What cannot be read is always sent: our memory of it may be of another monitor.
        return not self._monitor.features[item.key].readable or present.get(item.key) != item.value

    def _end(
        self, item: Item, outcome: Outcome, reason: str | None = None, unless_ended: bool = False
    ) -> None:
        ended = self.results.get(item.name)
        if not (
            unless_ended and ended and ended.outcome not in (Outcome.RESTORED, Outcome.UNCHANGED)
        ):
            self.results[item.name] = Result(item.name, outcome, item.value, reason)

    async def _write(self, place: Place, items: list[Item]) -> None:
        monitor, features = self._monitor, self._monitor.features
        values = {item.key: item.value for item in items}
        if not values.items() <= monitor.state.items():
            await self._keep_first()
        await self._keep_what_is_new([i.key for i in items if i.name not in self._written])
        along = {p: self._shared[p] for key in values for p in monitor.partners(key, self._shared)}
        self._written.update(item.name for item in items)
        self._tour.needs_saving = True
        self.has_disturbed |= any(
            features[k].disturbs and not features[k].place and not monitor.state.is_selector(k)
            for k in values
        )
        try:
            result = await monitor.ensure(along | values, at=place, resend=values)
        except InvalidValueError as invalid:
            result = EnsureResult(failed=dict.fromkeys(values, invalid))
        for item in items:
            if (err := result.failed.get(item.key)) is None:
                if not monitor.state.is_readable(item.key):
                    is_failing = features[item.key].readable
                    self._end(item, Outcome.SENT, Reason("not_read_back") if is_failing else None)
            elif isinstance(err, LinkError | UnreachedError):
                raise err
            else:
                is_left = isinstance(err, IncompleteError)
                self._end(item, Outcome.SKIPPED if is_left else Outcome.FAILED, err.reason)

    async def _keep_first(self) -> None:
        if before := self._unkept:
            self._unkept = None
            await self._keep(before)

    async def _keep_what_is_new(self, keys: list[str]) -> None:
        monitor, state = self._monitor, self._monitor.state
        readable = [key for key in keys if state.is_readable(key)]
        if stale := [key for key in readable if key not in state]:
            await monitor.refresh(stale)
        if any(
            state.get(k) != self._kept.get((k, place_of(k, monitor.features, state.checked)))
            for k in readable
        ):
            await self._keep_first()
            backup = await take_backup(monitor)
            await self._keep(backup)
            self._note_kept(backup)
