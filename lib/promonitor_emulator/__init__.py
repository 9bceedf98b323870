"""Every supported monitor in software, on a pty, TCP or UDP."""

from .cable import Cable, Fault
from .device import Device, PanelLockedError
from .emulator import Emulator, Transport

__all__ = ["Cable", "Device", "Emulator", "Fault", "PanelLockedError", "Transport"]
