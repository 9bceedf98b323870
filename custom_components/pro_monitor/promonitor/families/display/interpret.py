"""Reads a display's table backwards: from a packet to features and values."""

from collections.abc import Mapping
from functools import cache

from ...model.features import Value
from ...model.table import Table
from ...protocols.sony8c.layout import Function


@cache
def display_functions(table: Table[Function]) -> dict[tuple[int, int], dict[str, Function]]:
    """Return a display's features by category and function."""
    functions: dict[tuple[int, int], dict[str, Function]] = {}
    for key, wire in table.wires.items():
        for function in (wire.register.function, wire.off_function):
            if function is not None:
                functions.setdefault((wire.register.category, function), {})[key] = wire
    return functions


def display_control(wires: Mapping[str, Function], function: int, data: bytes) -> dict[str, Value]:
    """Return what a control sets, given its function's features, or raise UnknownCodeError."""
    for key, wire in wires.items():
        if data == wire.register.blank and (wire.slot is None or wire.off_function is not None):
            return {key: function != wire.off_function}
    return {
        key: wire.slot.get(data.removeprefix(wire.prefix))
        for key, wire in wires.items()
        if wire.writable and wire.slot and wire.off_function is None
        if data.startswith(wire.prefix) and wire.register.fits(data.removeprefix(wire.prefix))
    }
