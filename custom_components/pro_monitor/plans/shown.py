"""What entities, cards and the table are told of a monitor's plan."""

from typing import Any

from homeassistant.util import dt as dt_util

from ..errors import because, mistake, translated
from ..outcomes import JobOutcome, MonitorResult, judged, result_of
from ..promonitor import OverriddenError, Reason
from .authors import display_name
from .claims import INPUT, Claim, Level
from .controller import Controller
from .status import PlanStatus


def in_force(controller: Controller) -> dict[str, Any]:
    """Return which claim is in force, what it wants and until when, ready for JSON."""
    standing, inputs = controller.standing, controller.coordinator.inputs
    hass, source = controller.coordinator.hass, standing.source
    typed = next(
        (v for k, v in standing.wanted.items() if controller.device.key(k) == inputs.key), None
    )
    option = typed is not None and controller.device.meaning(controller.device.key(INPUT), typed)
    until = source and source.until and dt_util.utc_from_timestamp(source.until).isoformat()
    return {
        "status": standing.status.value,
        "source": source and source.name,
        "source_name": source and display_name(hass, source),
        # Each override's name, with what a user calls it. The last is on top.
        "overrides": {
            each.name: display_name(hass, each)
            for each in controller.ledger.claims
            if each.level is Level.OVERRIDE
        },
        "until": until,
        "wanted": standing.wanted,
        "input_name": inputs.name(str(option)) if option in inputs.feature.options else typed,
    }


def plan_result(controller: Controller, claim: Claim | None = None) -> MonitorResult:
    """Return how far a monitor is as is wanted, or as one claim wants it."""
    coordinator, standing = controller.coordinator, controller.standing
    name, failure = coordinator.label, coordinator.monitor.failure
    if standing.status is PlanStatus.PAUSED:
        return result_of(coordinator, JobOutcome.SKIPPED, [mistake("in_maintenance", name=name)])
    source = standing.source
    if claim and source and source.level is Level.OVERRIDE and source.name != claim.name:
        covered = OverriddenError(Reason("overridden", name=display_name(coordinator.hass, source)))
        if not source.values.keys().isdisjoint(claim.values):
            return result_of(coordinator, JobOutcome.FAILED, [translated(covered, name)])
    if standing.status not in (PlanStatus.WAITING, PlanStatus.UNMET, PlanStatus.DIFFERS):
        return result_of(coordinator)
    reasons = (*standing.refusals, *controller.last_reasons)
    errors = (
        [translated(failure, name)] if failure else [because("refused", name, r) for r in reasons]
    )
    did_some = not failure and bool(standing.confirmed or standing.sent)
    return judged(coordinator, errors or [mistake("not_yet", name=name)], did_some)
