"""Works out which of a backup's values are for a monitor, and in which of its places."""

from collections.abc import Mapping
from typing import NamedTuple

from ..model.features import Feature, Kind, Role, Selector, Value
from ..model.places import Place, selected
from ..monitor import Monitor
from ..reasons import Reason
from .capture import in_order
from .document import Backup


class Item(NamedTuple):
    """One value of a backup."""

    key: str
    value: Value
    # Its key, with the place if that is not the backup's own.
    name: str


class _LeftError(Exception):
    """A value is not for this monitor."""


def name_at(key: str, place: Place) -> str:
    """Return what reports call a feature's value in a place that is not the backup's own."""
    return f"{key} ({', '.join(str(each) for _, each in place)})"


def why_not(backup: Backup, monitor: Monitor, key: str, value: Value) -> str | None:
    """Say why a backup's value is not for this monitor, or return None if it is."""
    return _why_not(backup, backup.features[key], monitor, value)


def _why_not(backup: Backup, source: Feature, monitor: Monitor, value: Value) -> str | None:
    target = monitor.features.get(source.key)
    if source.role is Role.IDENTITY:
        return Reason("identity")
    if source.role is Role.LIVE:
        return Reason("momentary")
    if target is None or monitor.lacks(source.key):
        return Reason("no_such_setting")
    if not target.writable or value in target.also_reads:
        return Reason("only_reported")
    if source.kind is Kind.RECORD:
        same = _layout(backup.model.record) == _layout(monitor.model.record)
    elif target.optional:  # the monitor will judge the value
        same = source.kind is target.kind and source.range_documented is target.range_documented
    elif source.options:
        same = value in target.options
    else:
        same = _scale(source) == _scale(target)
    return None if same else Reason("other_meaning")


def _scale(feature: Feature) -> tuple[object, ...]:
    return feature.kind, feature.minimum, feature.maximum


def _layout(record: Mapping[str, tuple[Feature, object]]) -> list[Feature]:
    return [feature for feature, _ in record.values()]


class Plan:
    """A backup's values by place, in the order to visit them, and those that are left out."""

    def __init__(self, backup: Backup, monitor: Monitor) -> None:
        self._backup = backup
        self._sources = backup.features
        self._monitor = monitor
        self._own = {**backup.assumed, **backup.settings}
        self.left = [
            (Item(key, value, key), Reason("later_release"))
            for key, value in backup.unknown.items()
        ]
        places: dict[Place, list[Item]] = {}
        items = [(Item(key, value, key), None) for key, value in self._own.items()]
        others = [
            (Item(key, value, name_at(key, at)), at)
            for at, settings, assumed in backup.places
            for key, value in {**assumed, **settings}.items()
        ]
        for item, at in (*items, *others):
            try:
                places.setdefault(self._locate(item, at), []).append(item)
            except _LeftError as err:
                self.left.append((item, Reason.of(err)))
        self._join_partners(places)
        self.places = {place: places[place] for place in in_order(monitor, places) if places[place]}

    def _locate(self, item: Item, at: Place | None) -> Place:
        source = self._sources[item.key]
        if reason := _why_not(self._backup, source, self._monitor, item.value):
            raise _LeftError(reason)
        target = self._monitor.features[item.key]
        known = self._own if at is None else dict(at)
        if at is not None and [each.key for each in target.place] != list(known):
            raise _LeftError(Reason("kept_otherwise"))
        place = []
        for selector in (*source.place, *target.place):
            name = selector.key
            if name not in self._sources or (option := self._option(selector, known)) is None:
                continue
            if selector.only and option not in selector.only:
                raise _LeftError(
                    Reason("other_owner", options=selector.only, key=name, value=option)
                )
            if selector in target.place and (name, option) not in place:
                chosen = self._monitor.features[name]
                if option not in chosen.options and not chosen.optional:
                    raise _LeftError(Reason("no_such_place", key=name, value=option))
                place.append((name, option))
        return tuple(place)

    def _option(self, selector: Selector, known: Mapping[str, Value]) -> Value | None:
        """Return where a selector was. None is anywhere, for a backup that was written by hand."""
        name, backup = selector.key, self._backup
        if selector.idle and (option := selected(selector, self._sources, known)) is not None:
            return option
        if name in known:
            return known[name]
        if name not in backup.unread and not backup.created:
            return None
        if name not in backup.unread and selector.idle:
            return self._sources[name].options[0]
        raise _LeftError(Reason("place_not_said", key=name))

    def _join_partners(self, places: dict[Place, list[Item]]) -> None:
        """Move a value of the whole monitor to the place of a partner that it cannot go without."""
        own = {i.key: place for place, items in places.items() for i in items if i.name == i.key}
        for item in tuple(places.get((), ())):
            if there := next(
                filter(None, (own[p] for p in self._monitor.partners(item.key, own))), None
            ):
                places[()].remove(item)
                places[there].append(item)
