"""The memory that this process holds, on Linux."""

import os
from pathlib import Path


def resident_bytes() -> int:
    """Return the resident set's size."""
    return int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE")
