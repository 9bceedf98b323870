"""Going to the next or the previous option, for the selects and voice."""

from collections.abc import Sequence

from ..promonitor import Change, Value


def moving(offered: Sequence[str], by: int, *, cycle: bool) -> Change:
    """Return the change that moves a choice. From an unknown option it goes to an end."""

    def moved(present: Value | None) -> str:
        if present not in offered:
            return offered[0 if by > 0 else -1]
        index = offered.index(str(present)) + by
        return offered[index % len(offered) if cycle else max(0, min(index, len(offered) - 1))]

    return moved
