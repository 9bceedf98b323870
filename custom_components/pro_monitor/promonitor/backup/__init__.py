"""Backing a monitor up, comparing it with a backup, and restoring it."""

from .capture import Progress, take_backup
from .compare import (
    Difference,
    between,
    calibration_of,
    compare,
    differences,
    drift,
    in_common,
    not_checked,
    out_of_view,
)
from .document import Backup
from .files import load, save
from .parsing import from_data, loads
from .plan import Plan
from .restore import Outcome, Result, dry_run, restore

__all__ = [
    "Backup",
    "Difference",
    "Outcome",
    "Plan",
    "Progress",
    "Result",
    "between",
    "calibration_of",
    "compare",
    "differences",
    "drift",
    "dry_run",
    "from_data",
    "in_common",
    "load",
    "loads",
    "not_checked",
    "out_of_view",
    "restore",
    "save",
    "take_backup",
]
