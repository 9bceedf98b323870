"""The backup format, as plain data."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from ..catalogue import Model, get_model
from ..errors import BackupError, MonitorError, shown, suggestion
from ..model.features import Feature, Value, squash
from ..model.places import Place, describe, place_of
from ..model.values import parse_value
from ..operations.memories import RECORD_PREFIX, decode_record, edit_record
from ..reasons import Reason

FORMAT = "promonitor backup"
# A backup without places is written as version 1, which every release reads.
VERSION = 1
WITH_PLACES = 2

_CONNECTIONS = ("serial", "network")
_SECTIONS = ("settings", "assumed", "memories", "places")
_FOR_PEOPLE = ("created", "serial_number", "note", "readings", "unreached", "unread")


class Visit(NamedTuple):
    """What was known of a place that the monitor was not in."""

    at: Place
    settings: Mapping[str, Value]
    assumed: Mapping[str, Value]


@dataclass(frozen=True, slots=True, kw_only=True)
class Backup:
    """Everything that was known of a monitor."""

    model: Model
    connection: str
    created: str | None = None
    serial_number: str | None = None
    note: str | None = None
    # What the monitor reported, its user memories' records included.
    settings: Mapping[str, Value] = field(default_factory=dict)
    # What it cannot report, as last sent to it.
    assumed: Mapping[str, Value] = field(default_factory=dict)
    readings: Mapping[str, Any] = field(default_factory=dict)
    # Settings that it would not report.
    unread: tuple[str, ...] = ()
    # The values above are those of the place that their own input and modes name.
    places: tuple[Visit, ...] = ()
    # Places that could not be visited, each with the reason.
    unreached: Mapping[str, str] = field(default_factory=dict)
    # Settings that a later release has written, and that `from_stored` has left out.
    unknown: Mapping[str, Value] = field(default_factory=dict)

    @property
    def features(self) -> Mapping[str, Feature]:
        """The features that its values belong to."""
        features = self.model.tables[-1 if self.connection == "network" else 0].features
        retired = {key: feature for key, feature in self.model.retired.items() if feature.writable}
        return {**features, **retired} if retired else features

    def including(self, later: "Backup") -> "Backup":
        """Return it with the values that a later backup has for places that this one lacks."""
        features, here = self.features, {**self.assumed, **self.settings}
        held = {(key, place_of(key, features, here)) for key in here}
        held |= {
            (key, at) for at, settings, assumed in self.places for key in (*settings, *assumed)
        }
        visits = [
            Visit(at, {key: value}, {})
            for key, value in later.settings.items()
            if (at := place_of(key, features, later.settings)) and (key, at) not in held
        ]
        return replace(self, places=joined((*self.places, *visits)))

    def to_dict(self) -> dict[str, Any]:
        """Return it ready for JSON."""
        records = {k: str(v) for k, v in self.settings.items() if k.startswith(RECORD_PREFIX)}
        places = [
            {"at": dict(at), "settings": dict(settings), "assumed": dict(assumed)}
            for at, settings, assumed in self.places
        ]
        toured = {"places": places, "unreached": dict(self.unreached)}
        return {
            "format": FORMAT,
            "version": WITH_PLACES if places or self.unreached else VERSION,
            "model": self.model.key,
            "connection": self.connection,
            "created": self.created,
            "serial_number": self.serial_number,
            "note": self.note,
            "settings": {key: value for key, value in self.settings.items() if key not in records},
            "assumed": dict(self.assumed),
            "memories": {
                key.removeprefix(RECORD_PREFIX): {**decode_record(self.model, raw), "raw": raw}
                for key, raw in records.items()
            },
            **(toured if places or self.unreached else {}),
            "readings": dict(self.readings),
            "unread": list(self.unread),
        }

    @classmethod
    def from_dict(cls, data: object) -> "Backup":
        """Read a backup. Letter case does not count, and numbers may be in quotes."""
        _check_format(data)
        names = ("format", "version", "model", "connection", *_SECTIONS, *_FOR_PEOPLE)
        top = _named(data, names, "the backup")
        try:
            model = get_model(str(top.get("model")))
            connection = str(top.get("connection", "serial")).strip().lower()
            if connection not in _CONNECTIONS:
                raise BackupError(f"connection is {shown(connection)}, not serial or network")
            blank = cls(model=model, connection=connection)
            readings, unread = top.get("readings"), top.get("unread")
            unreached = top.get("unreached")
            backup = replace(
                blank,
                created=_text(top.get("created")),
                serial_number=_text(top.get("serial_number")),
                note=_text(top.get("note")),
                settings=_values(blank, top, "settings") | _records(blank, top.get("memories")),
                assumed=_values(blank, top, "assumed"),
                readings=readings if isinstance(readings, Mapping) else {},
                unread=tuple(map(str, unread)) if isinstance(unread, list) else (),
                unreached=unreached if isinstance(unreached, Mapping) else {},
            )
            return replace(backup, places=_places(backup, top.get("places")))
        except MonitorError as err:
            raise BackupError(err.reason) from None

    @classmethod
    def from_stored(cls, data: Mapping[str, Any]) -> "Backup":
        """Read a backup that some release has written, without what this one does not know."""
        head = {name: data.get(name) for name in ("format", "version", "model", "connection")}
        blank, unknown = cls.from_dict(head), dict[str, Value]()

        def known(section: str, values: Mapping[str, Any]) -> dict[str, Any]:
            kept = {}
            for key, value in values.items():
                try:
                    if section == "memories":
                        _records(blank, {key: value})
                    else:
                        _values(blank, {section: {key: value}}, section)
                    kept[key] = value
                except MonitorError:
                    unknown[key] = str(value)
            return kept

        def pruned(part: Mapping[str, Any]) -> dict[str, Any]:
            names = [name for name in ("at", "settings", "assumed", "memories") if name in part]
            return {name: known(name, part[name] or {}) for name in names}

        def is_known(place: Mapping[str, Any]) -> bool:
            try:
                _places(blank, [place])
            except MonitorError:
                return False
            return True

        places = list(filter(is_known, map(pruned, data.get("places") or ())))
        rest = {name: data[name] for name in _FOR_PEOPLE if name in data}
        backup = cls.from_dict(head | rest | pruned(data) | {"places": places})
        return replace(backup, unknown=unknown)


def _text(value: object) -> str | None:
    return None if value is None else str(value)


def _check_format(data: object) -> None:
    """Look at these two first, as a newer format may have names that we would stumble over."""
    head = {squash(str(k)): v for k, v in data.items()} if isinstance(data, Mapping) else {}
    if squash(str(head.get("format"))) != squash(FORMAT):
        raise BackupError(Reason("no_backup", format=FORMAT))
    version = str(head.get("version")).strip().removesuffix(".0")
    if version not in (str(VERSION), str(WITH_PLACES)):
        newer = version.isdecimal() and version.strip("0")
        why = "newer than this release reads; update it" if newer else "not a format version"
        raise BackupError(f"version {shown(head.get('version'))} is {why}")


def _named(data: object, names: Iterable[str], where: str) -> dict[str, Any]:
    """Return a mapping's items under their proper names."""
    if not isinstance(data, Mapping):
        raise BackupError(f"{where} must be names with values, not {shown(data)}")
    proper = {squash(name): name for name in names}
    items = {}
    for typed, value in data.items():
        if (name := proper.get(squash(str(typed)))) is None:
            hint = suggestion(str(typed), proper.values())
            raise BackupError(f"{shown(typed)} does not belong in {where}{hint}")
        if name in items:
            raise BackupError(f"{name} stands twice in {where}")
        items[name] = value
    return items


def _values(backup: Backup, top: Mapping[str, Any], section: str) -> dict[str, Value]:
    features = backup.features
    keys = [key for key, feature in features.items() if feature.writable and feature.absolute]
    # A monitor may report a value beyond the manual's range, so ranges wait until the restore.
    given = {} if top.get(section) is None else top[section]
    return {
        key: parse_value(_lenient(features[key]), value)
        for key, value in _named(given, keys, section).items()
    }


def _lenient(feature: Feature) -> Feature:
    return replace(feature, minimum=None, step=1, options=feature.options + feature.also_reads)


def _places(backup: Backup, listed: object) -> tuple[Visit, ...]:
    if not isinstance(listed, list | None):
        raise BackupError(f"places must be a list, not {shown(listed)}")
    features, here = backup.features, {**backup.assumed, **backup.settings}
    seen = {(key, place_of(key, features, here)) for key in here}
    visits = []
    for number, entry in enumerate(listed or (), 1):
        try:
            parts = _named(entry, ("at", "settings", "assumed"), "a place")
            at, settings, assumed = (
                _values(backup, parts, n) for n in ("at", "settings", "assumed")
            )
            place: Place = ()
            for key in (*settings, *assumed):
                place = place_of(key, features, at) or ()
                if not at or dict(place).keys() != at.keys():
                    raise BackupError(
                        f"{key} does not belong to {describe(tuple(at.items())) or 'it'}"
                    )
                if (key, place) in seen:
                    raise BackupError(f"{key} of {describe(place)} stands twice")
                seen.add((key, place))
                visits.append(
                    Visit(
                        place,
                        {key: settings[key]} if key in settings else {},
                        {key: assumed[key]} if key in assumed else {},
                    )
                )
        except MonitorError as err:
            raise BackupError(f"place {number}: {err}") from None
    return joined(visits)


def joined(visits: Iterable[Visit]) -> tuple[Visit, ...]:
    """Return one visit for each place."""
    whole: dict[Place, Visit] = {}
    for at, settings, assumed in visits:
        old = whole.get(at, Visit(at, {}, {}))
        whole[at] = Visit(at, {**old.settings, **settings}, {**old.assumed, **assumed})
    return tuple(whole.values())


def _records(backup: Backup, memories: object) -> dict[str, Value]:
    features = backup.features
    numbers = [key.removeprefix(RECORD_PREFIX) for key in features if key.startswith(RECORD_PREFIX)]
    records: dict[str, Value] = {}
    for number, memory in _named(memories or {}, numbers, "memories").items():
        fields = _named(memory, (*backup.model.record, "raw"), f"memory {number}")
        if "raw" not in fields:
            raise BackupError(f"memory {number} lacks its raw bytes")
        raw = str(parse_value(features[RECORD_PREFIX + number], fields.pop("raw")))
        try:
            records[RECORD_PREFIX + number] = edit_record(backup.model, raw, fields)
        except MonitorError as err:
            raise BackupError(f"memory {number}: {err}") from None
    return records
