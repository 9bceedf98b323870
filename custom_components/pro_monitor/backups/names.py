"""The names of stored backups."""

from collections.abc import Container
from itertools import count

LONGEST_NAME = 200


def free_name(stem: str, taken: Container[str]) -> str:
    """Return a name for a backup that replaces none."""
    stem = stem[: LONGEST_NAME - 10].strip()
    names = (f"{stem} ({number})" if number > 1 else stem for number in count(1))
    return next(name for name in names if name not in taken)
