"""The backup format, as plain data."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from ..errors import BackupError, MonitorError, suggestion
from ..features import Feature, Value, squash
from ..memories import RECORD_PREFIX, decode_record, edit_record
from ..models import Model, get_model
from ..values import parse_value, shown

FORMAT = "promonitor backup"
VERSION = 1

_CONNECTIONS = ("serial", "network")
_SECTIONS = ("settings", "assumed", "memories")
_FOR_PEOPLE = ("created", "serial_number", "note", "readings", "unread")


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

    @property
    def features(self) -> Mapping[str, Feature]:
        """The features that its values belong to."""
        network = self.model.network if self.connection == "network" else None
        return (network or self.model.serial).features

    def to_dict(self) -> dict[str, Any]:
        """Return it ready for JSON."""
        records = {k: str(v) for k, v in self.settings.items() if k.startswith(RECORD_PREFIX)}
        return {
            "format": FORMAT,
            "version": VERSION,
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
            return replace(
                blank,
                created=_text(top.get("created")),
                serial_number=_text(top.get("serial_number")),
                note=_text(top.get("note")),
                settings=_values(blank, top, "settings") | _records(blank, top.get("memories")),
                assumed=_values(blank, top, "assumed"),
                readings=readings if isinstance(readings, Mapping) else {},
                unread=tuple(map(str, unread)) if isinstance(unread, list) else (),
            )
        except MonitorError as err:
            raise BackupError(str(err)) from None


def _text(value: object) -> str | None:
    return None if value is None else str(value)


def _check_format(data: object) -> None:
    """Look at these two first, as a newer format may have names that we would stumble over."""
    head = {squash(str(k)): v for k, v in data.items()} if isinstance(data, Mapping) else {}
    if squash(str(head.get("format"))) != squash(FORMAT):
        raise BackupError(f'this is no backup: it lacks "format": "{FORMAT}"')
    version = str(head.get("version")).strip().removesuffix(".0")
    if version != str(VERSION):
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
    return {
        key: parse_value(replace(features[key], minimum=None), value)
        for key, value in _named(top.get(section, {}), keys, section).items()
    }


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
