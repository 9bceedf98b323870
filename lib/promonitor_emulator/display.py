"""The large displays: a device, a clock, and a responder for each connection."""

from .display_device import COOL_DOWN_SECONDS, STANDBY_LAG_SECONDS, WARM_UP_SECONDS, Display
from .responder import BuildOptions, Built
from .sony8c import DisplayResponder, NetworkDisplayResponder

__all__ = ["COOL_DOWN_SECONDS", "STANDBY_LAG_SECONDS", "WARM_UP_SECONDS", "Display", "build"]


def build(order: BuildOptions) -> Built:
    """Return the monitor, and its side of the line."""
    display = Display(order.model, order.serial_number)
    return [display], (NetworkDisplayResponder if order.on_network else DisplayResponder)(display)
