"""Video walls."""

from functools import cache

from ..catalogue import every_feature
from ..errors import InvalidValueError, shown
from ..model.features import Value
from ..reasons import Reason


@cache
def layouts() -> tuple[str, ...]:
    """Return the layouts that a wall can have."""
    return next(feature.options for feature in every_feature() if feature.key == "wall_layout")


def __getattr__(name: str) -> tuple[str, ...]:
    """Offer them as LAYOUTS too, without making every table at import."""
    if name != "LAYOUTS":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return layouts()


def wall_settings(layout: str, count: int) -> list[dict[str, Value]]:
    """Return each display's settings, in reading order. A layout is columns x rows, or `off`."""
    if layout not in layouts():
        raise InvalidValueError(f"{shown(layout)} is not one of {', '.join(layouts())}")
    if layout == "off":
        return [{"wall_layout": layout} for _ in range(count)]
    columns, rows = map(int, layout.split("x"))
    if count != columns * rows:
        raise InvalidValueError(
            Reason("wall_size", layout=layout, needed=columns * rows, count=count)
        )
    side = max(columns, rows)
    return [
        {"wall_layout": layout, f"wall_position_{side}x{side}": position}
        for position in range(1, count + 1)
    ]
