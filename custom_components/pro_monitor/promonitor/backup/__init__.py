"""Backing a monitor up, comparing it with a backup, and restoring it."""

from .compare import Difference, compare, differences, take_backup
from .document import Backup
from .files import load, loads, save
from .restore import Outcome, Result, restore

__all__ = [
    "Backup",
    "Difference",
    "Outcome",
    "Result",
    "compare",
    "differences",
    "load",
    "loads",
    "restore",
    "save",
    "take_backup",
]
