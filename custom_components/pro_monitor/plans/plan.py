"""One plan, as it is stored, and what it means for one model."""

import re
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from enum import StrEnum, auto
from typing import Any, Self

from ..const import CHANNEL, INPUT, POWER
from ..coordinator import MonitorCoordinator
from ..promonitor import Kind, Value

_PERCENT = re.compile(r"\s*(\d{1,3})(?:\.0*)?\s*%\s*")


class Status(StrEnum):
    """How a plan stands."""

    NONE = auto()
    WAITING = auto()
    CONFIRMED = auto()  # all of it was read back
    SENT = auto()  # the monitor took it, and cannot report all of it
    OVERRULED = auto()  # a later change has taken its place
    UNMET = auto()


@dataclass
class Plan:
    """Each wanted value is in just one of `due`, `confirmed`, `sent` and `failed`, or in none."""

    # The values as they were given.
    wanted: dict[str, Any]
    due: list[str]
    confirmed: list[str] = field(default_factory=list)
    sent: list[str] = field(default_factory=list)
    # The values that were given up, each with its reason in the library's form.
    failed: dict[str, dict[str, Any]] = field(default_factory=dict)
    # Whether the monitor should be on. None once somebody has switched it, or if it was not said.
    power: bool | None = None
    is_overruled: bool = False

    @classmethod
    def of(cls, wanted: Mapping[str, Any]) -> Self:
        """Return a new plan. Its power must be true or false, if it has any."""
        return cls(dict(wanted), list(wanted), power=wanted.get(POWER))

    def to_dict(self) -> dict[str, Any]:
        """Return it ready for JSON."""
        return asdict(self)

    @property
    def status(self) -> Status:
        """How it stands, whether or not the monitor is there."""
        if self.failed:
            return Status.UNMET
        if self.due:
            return Status.WAITING
        if self.is_overruled:
            return Status.OVERRULED
        return Status.SENT if self.sent else Status.CONFIRMED if self.confirmed else Status.NONE


def key_on(coordinator: MonitorCoordinator, key: str) -> str:
    """Return the feature that a plan's key means. A channel is a monitor's input too."""
    return coordinator.inputs.key if key in (INPUT, CHANNEL) else key


def value_on(coordinator: MonitorCoordinator, key: str, typed: object) -> Value | None:
    """Return a plan's value for a monitor, or None if the monitor has no such feature.

    Raises MonitorError if it has the feature, and not that value.
    """
    monitor, key = coordinator.monitor, key_on(coordinator, key)
    feature = monitor.features.get(key)
    if feature is None or not (feature.writable and feature.absolute):
        return None
    if feature.kind is Kind.LEVEL and (percent := _PERCENT.fullmatch(str(typed))):
        if not feature.range_documented:
            return None
        low, high = feature.minimum or 0, feature.maximum or 0
        typed = round(low + int(percent[1]) * (high - low) / 100)
    return monitor.check({key: coordinator.resolve(key, typed)})[key]
