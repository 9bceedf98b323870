"""Video walls."""

from .catalogue import every_feature
from .errors import InvalidValueError
from .features import Value
from .values import shown

LAYOUTS = next(feature.options for feature in every_feature() if feature.key == "wall_layout")


def wall_settings(layout: str, count: int) -> list[dict[str, Value]]:
    """Return each display's settings, in reading order. A layout is columns x rows, or `off`."""
    if layout not in LAYOUTS:
        raise InvalidValueError(f"{shown(layout)} is not one of {', '.join(LAYOUTS)}")
    if layout == "off":
        return [{"wall_layout": layout} for _ in range(count)]
    columns, rows = map(int, layout.split("x"))
    if count != columns * rows:
        raise InvalidValueError(f"a {layout} wall has {columns * rows} displays, not {count}")
    side = max(columns, rows)
    return [
        {"wall_layout": layout, f"wall_position_{side}x{side}": position}
        for position in range(1, count + 1)
    ]
