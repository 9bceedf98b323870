"""Video walls."""

from .errors import InvalidValueError
from .features import Value
from .models.display_picture import WALL_LAYOUTS
from .values import shown

LAYOUTS = tuple(map(str, WALL_LAYOUTS))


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
