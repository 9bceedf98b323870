"""Finds a backup in whatever a person has kept: JSON or YAML, bare or inside a response."""

import json
import re
from collections.abc import Iterator, Mapping
from typing import Any

from ..errors import BackupError, shown
from ..model.features import squash
from ..reasons import Reason
from .document import FORMAT, Backup

MOST_BYTES = 1_000_000
MOST_DEPTH = 20
# Counted with every YAML alias written out. The largest backup has about 3,000.
MOST_VALUES = 50_000

_TOO_DEEP = f"it is nested too deeply: more than {MOST_DEPTH} levels"
_TOO_MANY = f"it holds more than {MOST_VALUES:,} values, counting those behind aliases"
_FENCED = re.compile(r"\A\s*```\w*[ \t]*\n(.*)```\Z", re.DOTALL)
_PACKED = (b"PK\x03\x04", b"\x1f\x8b", b"BZh", b"\xfd7zXZ", b"\x28\xb5\x2f\xfd")
_PLAIN: dict[str, Any] = {"true": True, "false": False, **dict.fromkeys(("null", "None", "~", ""))}


def loads(content: bytes | str) -> Backup:
    """Read a backup's JSON or YAML, in any encoding that an editor may have saved it in."""
    text = _text(content)
    if text.lstrip().startswith(("{", "[", '"')):
        return from_data(_json(text))
    found = _find(_yaml(text))
    names = {squash(str(name)) for name in found} if isinstance(found, Mapping) else set()
    # Unlike JSON, YAML still makes sense when it is cut off, even in the middle of a number.
    if "format" in names and not names & {"readings", "unread"} and "created" in names:
        raise BackupError(Reason("lacks_its_end"))
    return Backup.from_dict(found)


def from_data(data: object) -> Backup:
    """Read a backup that has been parsed already, such as an action's response."""
    return loads(data) if isinstance(data, str) else Backup.from_dict(_find(data))


def _text(content: bytes | str) -> str:
    if len(content) > MOST_BYTES:
        raise BackupError(Reason("too_large"))
    if isinstance(content, bytes):
        if content.startswith(_PACKED):
            raise BackupError(Reason("compressed"))
        # Every setting is ASCII, so a Windows code page can spoil only a note.
        content = content.decode(json.detect_encoding(content), errors="replace")
    # Old editors end a file with Ctrl-Z, and a web page's spaces may be of the unbreakable kind.
    text = content.lstrip("\ufeff").rstrip("\x1a\0 \t\r\n").replace("\xa0", " ")
    text = _FENCED.sub(r"\1", re.sub(r"\r+\n|\r", "\n", text))
    text = re.sub(r"(?m)^\t+", lambda tabs: "  " * len(tabs[0]), text)  # YAML forbids them
    text = re.sub(r"\A(?:(?:#|//).*\n)+", "", text)  # JSON forbids comments
    if not text.strip():
        raise BackupError(Reason("empty"))
    if re.search(r"[\x00-\x08\x0e-\x1f]", text):
        raise BackupError(Reason("no_text"))
    return text


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    items: dict[str, Any] = {}
    for key, value in pairs:
        if key in items:
            raise BackupError(f"{shown(key)} stands twice")
        items[key] = value
    return items


def _json(text: str) -> object:
    try:
        return json.loads(text, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as err:
        if text.count("{") > text.count("}"):
            raise BackupError(Reason("cut_short")) from None
        try:  # a trailing comma, or the single quotes that a template writes
            return _yaml(text)
        except BackupError:
            raise BackupError(Reason("no_json", problem=err.msg, line=err.lineno)) from None
    except BackupError:
        raise
    except RecursionError:
        raise BackupError(_TOO_DEEP) from None
    except ValueError:
        raise BackupError("it holds an endless number") from None


def _yaml(text: str) -> object:
    import yaml  # slow to import, and seldom needed

    try:
        events = yaml.parse(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
        documents = [each for each in _Composer(events).items(0) if each is not None]
    except yaml.YAMLError as err:
        mark = getattr(err, "problem_mark", None)
        where = f" at line {mark.line + 1}" if mark else ""
        problem = getattr(err, "problem", None) or getattr(err, "reason", "")
        raise BackupError(Reason("no_json_or_yaml", problem=problem, where=where)) from None
    return documents[0] if len(documents) == 1 else documents


class _Composer:
    """Builds data from YAML's events. YAML's own types would make 22 of gamma `2_2`."""

    def __init__(self, events: Iterator[Any]) -> None:
        self._events = events
        self._anchors: dict[str, tuple[object, int]] = {}
        self._count = 0

    def items(self, depth: int) -> Iterator[Any]:
        """Yield values until the end of the list, mapping or stream that has been begun."""
        if depth > MOST_DEPTH:
            raise BackupError(_TOO_DEEP)
        for event in self._events:
            kind = type(event).__name__.removesuffix("Event")
            if kind in ("SequenceEnd", "MappingEnd"):
                return
            if not kind.startswith(("Stream", "Document")):
                yield self._value(kind, event, depth)

    def _value(self, kind: str, event: Any, depth: int) -> object:
        before = self._count
        if kind == "Alias" and event.anchor not in self._anchors:
            raise BackupError(f"the alias {shown(event.anchor)} stands for nothing")
        value, size = self._anchors[event.anchor] if kind == "Alias" else (None, 1)
        self._count += size
        if self._count > MOST_VALUES:
            raise BackupError(_TOO_MANY)
        if kind == "Scalar":
            value = event.value if event.style else _plain(event.value)
        elif kind == "SequenceStart":
            value = list(self.items(depth + 1))
        elif kind == "MappingStart":
            value = _mapping(list(self.items(depth + 1)))
        if kind != "Alias" and event.anchor:
            self._anchors[event.anchor] = value, self._count - before
        return value


def _plain(text: str) -> object:
    if re.fullmatch(r"-?(0|[1-9][0-9]{0,11})", text):
        return int(text)
    return _PLAIN.get(text, text)


def _mapping(items: list[Any]) -> dict[str, Any]:
    mapping = _without_repeats(list(zip(map(str, items[::2]), items[1::2], strict=True)))
    merged = mapping.pop("<<", [])
    for part in merged if isinstance(merged, list) else [merged]:
        mapping = {**part, **mapping} if isinstance(part, dict) else mapping
    return mapping


def _find(data: object) -> object:
    """Return the one backup among nested values, or else all of them. Nothing endless passes."""
    found, count = [], 0
    waiting = [(data, 0)]
    while waiting:
        value, depth = waiting.pop()
        if not isinstance(value, Mapping | list | tuple):
            continue
        inner = list(value.values() if isinstance(value, Mapping) else value)
        count += len(inner)
        if depth > MOST_DEPTH or count > MOST_VALUES:
            raise BackupError(_TOO_DEEP if depth > MOST_DEPTH else _TOO_MANY)
        if isinstance(value, Mapping) and any(map(_is_format, inner)):
            found.append(value)
        waiting += [(each, depth + 1) for each in inner]
    if len(found) > 1:
        raise BackupError(f"it holds {len(found)} backups; give one")
    return found[0] if found else data


def _is_format(value: object) -> bool:
    return isinstance(value, str) and value.strip().lower() == FORMAT
