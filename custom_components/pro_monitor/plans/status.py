"""How a monitor's plan stands, worked out from what the monitor is like now."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum, auto
from typing import Any

from ..const import POWER
from ..promonitor import Monitor, MonitorError, Provenance, Value
from .claims import Claim, Level, Wanted, WantedValue
from .device import MonitorDevice
from .stored import Progress


class PlanStatus(StrEnum):
    """How a plan stands."""

    NONE = auto()
    WAITING = auto()  # something is still to be sent, or the monitor is away
    CONFIRMED = auto()  # the monitor reports all of it
    SENT = auto()  # the monitor took it, and cannot report all of it
    OVERRULED = auto()  # a person's change stands
    DIFFERS = auto()  # it came back otherwise from an outage, and nothing will correct that
    PAUSED = auto()
    UNMET = auto()


@dataclass(frozen=True, slots=True)
class Standing:
    """All that is shown of a plan. Features are named as the claims name them."""

    status: PlanStatus = PlanStatus.NONE
    source: Claim | None = None
    wanted: dict[str, Any] = field(default_factory=dict)
    # What the monitor has, where that is not what is wanted.
    differs: dict[str, Value] = field(default_factory=dict)
    confirmed: list[str] = field(default_factory=list)
    sent: list[str] = field(default_factory=list)
    # Why values were given up, in the library's form.
    refusals: list[dict[str, Any]] = field(default_factory=list)
    # Why the monitor is away, once that leaves the plan unmet.
    outage: dict[str, Any] | None = None
    planned_off: bool = False

    @property
    def causes(self) -> list[dict[str, Any]]:
        """Why the plan is unmet."""
        return [*filter(None, [self.outage]), *self.refusals]


@dataclass(frozen=True, slots=True)
class Fitted:
    """What is wanted, as far as one monitor has the features."""

    wanted: Wanted
    # The values to send, and those that the plan alone would have.
    values: dict[str, Value]
    planned: dict[str, Value]
    # Why the monitor cannot take a value of a feature that it has.
    unfit: dict[str, dict[str, Any]]

    def is_on(self, key: str, level: Level) -> bool:
        """Whether a claim of this level decides a feature."""
        return key in self.wanted.wishes and self.wanted.wishes[key].claim.level is level

    @property
    def power(self) -> bool | None:
        """The power that is planned, unless a person has switched it."""
        wish = self.wanted.wishes.get(POWER)
        return wish.value if wish and wish.claim.level is not Level.PERSON else None


def fit(wanted: Wanted, device: MonitorDevice) -> Fitted:
    """Return what is wanted of one monitor. No value is meant for an input that it lacks."""

    def sort(
        wishes: Mapping[str, WantedValue],
    ) -> tuple[dict[str, Value], dict[str, dict[str, Any]]]:
        values, unfit = {}, {}
        for key, wish in wishes.items():
            try:
                if (value := device.value(key, wish.value)) is not None:
                    values[key] = value
            except MonitorError as err:
                unfit[key] = err.reason.to_dict()
        placed = {k: v for k, v in values.items() if unfit.keys().isdisjoint(device.selectors(k))}
        return placed, unfit

    values, unfit = sort(wanted.wishes)
    return Fitted(wanted, values, sort(wanted.planned)[0], unfit)


def standing_of(fitted: Fitted, progress: Progress, monitor: Monitor, is_fresh: bool) -> Standing:
    """Return how a plan stands. Unless the monitor's values are fresh, they prove nothing."""
    wanted, state = fitted.wanted, monitor.state
    known: Mapping[str, Value] = state if is_fresh else {}
    values = {key: v for key, v in fitted.planned.items() if fitted.values.get(key) == v}
    if values.get(POWER) is False and known.get(POWER) is False:
        values = {POWER: False}  # standby hides the rest
    differs = {
        key: known[key]
        for key in (*fitted.planned, *fitted.unfit)
        if key in known and known[key] != fitted.planned.get(key)
    }
    if (
        is_fresh
        and state.in_standby
        and not all(map(monitor.usable, values))
        and POWER not in values
    ):
        differs[POWER] = False
    settled = [key for key in values if key not in (*differs, *progress.owed, *progress.failed)]
    confirmed = [k for k in settled if k in known and state.provenance(k) is Provenance.READ]
    sent = [key for key in settled if is_fresh and key not in confirmed]
    refusals = [*progress.failed.values(), *fitted.unfit.values()]
    is_overruled = any(each.claim.level is Level.PERSON for each in wanted.wishes.values())
    conditions = (
        (PlanStatus.PAUSED, wanted.is_paused),
        (PlanStatus.UNMET, refusals or progress.stays_away),
        (PlanStatus.NONE, not (wanted.planned and (fitted.planned or is_overruled))),
        (PlanStatus.WAITING, progress.owed or not is_fresh),
        (PlanStatus.OVERRULED, is_overruled),
        (PlanStatus.DIFFERS, differs),
        (PlanStatus.SENT, sent),
        (PlanStatus.CONFIRMED, True),
    )
    status = next(status for status, holds in conditions if holds)
    is_unmet, failure = status is PlanStatus.UNMET, monitor.failure
    given = {key: wish.key for key, wish in wanted.planned.items()}
    return Standing(
        status,
        wanted.source,
        {w.key: w.value for w in wanted.planned.values() if w.claim.values.get(w.key) is not None},
        {given.get(key, key): value for key, value in differs.items()},
        [given[key] for key in confirmed],
        [given[key] for key in sent],
        refusals if is_unmet else [],
        failure.reason.to_dict() if is_unmet and progress.stays_away and failure else None,
        fitted.power is False,
    )
