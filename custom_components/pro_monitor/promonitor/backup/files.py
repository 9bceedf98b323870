"""Backups as text and as files. The file functions block."""

import json
import os
from pathlib import Path
from tempfile import NamedTemporaryFile
from typing import Any

from ..errors import BackupError
from ..values import shown
from .document import Backup

MOST_BYTES = 1_000_000


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    items: dict[str, Any] = {}
    for key, value in pairs:
        if key in items:
            raise BackupError(f"{shown(key)} stands twice")
        items[key] = value
    return items


def loads(content: bytes | str) -> Backup:
    """Read a backup's JSON, in any encoding that an editor may have saved it in."""
    if len(content) > MOST_BYTES:
        raise BackupError("it is over 1 MB, which no backup is")
    if isinstance(content, bytes):
        # Every setting is ASCII, so a Windows code page can spoil only a note.
        content = content.decode(json.detect_encoding(content), errors="replace")
    # Old editors end a file with Ctrl-Z.
    text = content.lstrip("\ufeff").rstrip("\x1a\0 \t\r\n")
    try:
        data = json.loads(text, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as err:
        if not text or text.count("{") > text.count("}"):
            raise BackupError("it is cut short" if text else "it is empty") from None
        raise BackupError(f"it is not JSON: {err.msg} at line {err.lineno}") from None
    except BackupError:
        raise
    except (RecursionError, ValueError):
        raise BackupError("it is nested too deeply, or holds an endless number") from None
    return Backup.from_dict(data)


def load(path: str | Path) -> Backup:
    """Read a backup file."""
    try:
        with open(path, "rb") as file:
            return loads(file.read(MOST_BYTES + 1))
    except OSError as err:
        raise BackupError(f"cannot read {path}: {err.strerror}") from None
    except BackupError as err:
        raise BackupError(f"cannot use {path}: {err}") from None


def write_json(data: object, path: str | Path) -> None:
    """Write a file so that it is either whole or as it was."""
    target = Path(path).resolve()
    draft: Path | None = None
    try:
        with NamedTemporaryFile(dir=target.parent, prefix=f".{target.name}.", delete=False) as file:
            draft = Path(file.name)
            file.write(json.dumps(data, indent=2).encode() + b"\n")
            file.flush()
            os.fsync(file.fileno())
        draft.replace(target)
    except OSError as err:
        raise BackupError(f"cannot write {path}: {err.strerror}") from None
    finally:
        if draft:
            draft.unlink(missing_ok=True)


def save(backup: Backup, path: str | Path) -> None:
    """Write a backup file atomically."""
    write_json(backup.to_dict(), path)
