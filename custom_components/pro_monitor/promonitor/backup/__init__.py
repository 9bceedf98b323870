"""Backing a monitor up, comparing it with a backup, and restoring it."""

from .capture import take_backup
from .compare import Difference, compare, differences, not_checked, out_of_view
from .document import Backup
from .files import load, save
from .parsing import from_data, loads
from .restore import Outcome, Result, dry_run, restore

__all__ = [
    "Backup",
    "Difference",
    "Outcome",
    "Result",
    "compare",
    "differences",
    "dry_run",
    "from_data",
    "load",
    "loads",
    "not_checked",
    "out_of_view",
    "restore",
    "save",
    "take_backup",
]
