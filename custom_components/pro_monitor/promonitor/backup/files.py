"""Backups as files. These functions block."""

import json
import os
from pathlib import Path
from tempfile import NamedTemporaryFile

from ..errors import BackupError
from .document import Backup
from .parsing import MOST_BYTES, loads

__all__ = ["MOST_BYTES", "load", "loads", "save", "write_json"]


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
