"""What runs one monitor inside Home Assistant: its polls, its health and its commands."""

from .coordinator import MonitorConfigEntry, MonitorCoordinator

__all__ = ["MonitorConfigEntry", "MonitorCoordinator"]
