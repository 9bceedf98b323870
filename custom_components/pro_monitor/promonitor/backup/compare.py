"""Compares a monitor with a backup, each value in its own place."""

from collections.abc import Mapping
from typing import NamedTuple

from ..errors import UnsupportedError
from ..model.features import Role, Value
from ..model.places import Place, place_of, selectors_of
from ..monitor import Monitor
from ..operations.memories import RECORD_PREFIX, decode_record
from ..reasons import Reason
from .capture import Progress, read_afresh, share, take_backup, with_places
from .document import Backup
from .plan import Item, Plan, name_at, why_not
from .tour import is_at

__all__ = [
    "Difference",
    "Progress",
    "calibration_of",
    "comparable",
    "compare",
    "differences",
    "drift",
    "not_checked",
    "out_of_view",
    "read_afresh",
    "survey",
    "take_backup",
    "why_not",
]


class Difference(NamedTuple):
    """A setting that is not as in the backup. None is a value that is not known."""

    key: str
    backup: Value | None
    monitor: Value | None


def comparable(backup: Backup, monitor: Monitor) -> dict[str, Value]:
    """Return the backup's values that this monitor can report, and that mean the same on it.

    Of a value that it has for several places, this is the one of its own place, or else the first.
    """
    items = [item for items in Plan(backup, monitor).places.values() for item in items]
    items.sort(key=lambda item: item.name != item.key)
    return {i.key: i.value for i in reversed(items) if monitor.features[i.key].readable}


def _differences(monitor: Monitor, item: Item, present: Value | None) -> list[Difference]:
    if present == item.value:
        return []
    fields = []
    if item.key.startswith(RECORD_PREFIX) and present:
        old, new = (decode_record(monitor.model, str(each)) for each in (item.value, present))
        fields = [
            Difference(f"{item.key}.{name}", old.get(name), new.get(name))
            for name in monitor.model.record
            if old.get(name) != new.get(name)
        ]
    return fields or [Difference(item.name, item.value, present)]


def differences(monitor: Monitor, wanted: Mapping[str, Value]) -> list[Difference]:
    """Compare values with the monitor's state, and memories field by field. Nothing is sent."""
    return [
        found
        for key, value in wanted.items()
        for found in _differences(monitor, Item(key, value, key), monitor.state.get(key))
    ]


def between(one: Backup, other: Backup) -> list[Difference]:
    """Return where two backups differ, of the settings that both hold for the same place."""
    first, second = _by_place(one), _by_place(other)
    return [
        Difference(name_at(key, place) if place else key, value, second[key, place])
        for (key, place), value in first.items()
        if second.get((key, place), value) != value
    ]


def in_common(one: Backup, other: Backup) -> int:
    """Count the settings that `between` can compare."""
    return len(_by_place(one).keys() & _by_place(other).keys())


def _by_place(backup: Backup) -> dict[tuple[str, Place | None], Value]:
    features, own = backup.features, {**backup.assumed, **backup.settings}
    values = {(key, place_of(key, features, own)): value for key, value in own.items()}
    for at, settings, assumed in backup.places:
        values |= {(key, at): value for key, value in {**assumed, **settings}.items()}
    kept = (Role.SETTING, Role.CALIBRATION)
    return {at: value for at, value in values.items() if features[at[0]].role in kept}


def calibration_of(backup: Backup, monitor: Monitor) -> dict[str, Value]:
    """Return the part of `comparable` that calibration sets."""
    wanted = comparable(backup, monitor).items()
    return {key: value for key, value in wanted if monitor.features[key].role is Role.CALIBRATION}


def drift(reference: Backup | Plan, monitor: Monitor) -> list[Difference] | None:
    """Return the known calibration values that differ, or None if none can be compared now.

    Only the values of the place where the monitor is are compared. Nothing is sent.
    """
    plan = reference if isinstance(reference, Plan) else Plan(reference, monitor)
    features, state, checked = monitor.features, monitor.state, monitor.state.checked
    known = {
        key: value
        for place, items in plan.places.items()
        for key, value, _ in items
        if features[key].role is Role.CALIBRATION and features[key].readable and key in checked
        if is_at(monitor, place, key)
        and state.rereading.isdisjoint(s.key for s in features[key].place)
    }
    return differences(monitor, known) if known else None


def not_checked(reference: Backup | Plan, monitor: Monitor) -> list[str]:
    """Name the values that cannot be compared, as their query or that of their place fails."""
    plan = reference if isinstance(reference, Plan) else Plan(reference, monitor)
    failing, features = monitor.state.unreadable, monitor.features
    return [
        item.name
        for items in (plan.places.values() if failing else ())
        for item in items
        if not failing.isdisjoint((item.key, *(s.key for s in features[item.key].place)))
    ]


def out_of_view(backup: Backup, monitor: Monitor) -> list[str]:
    """Name the values that could be compared only in another place than the present one."""
    return [
        item.name
        for place, items in Plan(backup, monitor).places.items()
        for item in items
        if monitor.features[item.key].readable and not is_at(monitor, place, item.key)
    ]


async def survey(
    monitor: Monitor, plan: Plan, here: Backup, all_places: bool, progress: Progress | None
) -> tuple[Backup, dict[str, Value | None]]:
    """Return what the monitor has for a plan's values, by their names, and as a backup.

    `here` is a backup just taken. Without `all_places`, only the values in view are returned.
    """
    features = monitor.features
    found: dict[str, Value | None] = {}
    away = {}
    for place, items in plan.places.items():
        for item in (each for each in items if features[each.key].readable):
            if is_at(monitor, place, item.key):
                found[item.name] = monitor.state.checked.get(item.key)
            elif all_places:
                away[item] = place
    if not away:
        return here, found
    route = {place: [i.key for i in away if away[i] == place] for place in set(away.values())}
    whole = await with_places(monitor, here, route, progress)
    visited = {visit.at: visit.settings for visit in whole.places}
    for item, place in away.items():
        there = visited.get(place_of(item.key, features, dict(place)) or (), {})
        if item.key in there:
            found[item.name] = there[item.key]
    return whole, found


async def compare(
    monitor: Monitor, backup: Backup, progress: Progress | None = None, *, all_places: bool = False
) -> list[Difference]:
    """Read the monitor, and return where it differs from a backup.

    With `all_places`, the backup's other inputs and modes are selected in turn, and put back.
    """
    wanted = comparable(backup, monitor)
    if not wanted:
        raise UnsupportedError(Reason("nothing_to_compare"))
    keys = [*selectors_of(wanted, monitor.features), *wanted]
    blank = Backup(model=monitor.model, connection=backup.connection)
    async with monitor.hold(Reason("with_comparison"), lets_tally_pass=True):
        await read_afresh(monitor, keys, share(progress, 0, 0.1) if all_places else progress)
        plan = Plan(backup, monitor)
        _, found = await survey(monitor, plan, blank, all_places, share(progress, 0.1, 1))
    unchecked = set(not_checked(plan, monitor))
    return [
        difference
        for items in plan.places.values()
        for item in items
        if item.name not in unchecked
        if item.name in found or (all_places and monitor.features[item.key].readable)
        for difference in _differences(monitor, item, found.get(item.name))
    ]
