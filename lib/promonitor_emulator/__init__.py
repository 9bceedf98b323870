"""Every supported monitor in software, on a pty, TCP or UDP."""

from .cable import Cable, Fault
from .device import Device, PanelLockedError
from .emulator import Emulator, Transport
from .quirks import Quirk

__all__ = ["Cable", "Device", "Emulator", "Fault", "PanelLockedError", "Quirk", "Transport"]
