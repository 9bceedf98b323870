"""Runs an action for a card or the admin page, and words what came of it for a person."""

from collections.abc import Mapping
from typing import Any

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.const import ATTR_ENTITY_ID, STATE_UNAVAILABLE
from homeassistant.core import Context, HomeAssistant, SupportsResponse
from homeassistant.exceptions import HomeAssistantError, Unauthorized

from ..const import DOMAIN
from ..coordinator import MonitorCoordinator
from ..errors import DETAIL, describe, mistake, translated
from ..outcomes import JobOutcome, MonitorResult, listening, on_each, result_of
from ..plans.controller import controllers
from ..promonitor import Reason, StandbyError
from ..targets.monitors import entities_for
from ..targets.permissions import async_restricted_user
from ..wording import Wording

# An error's key, and what must become of the monitor for that error to be over.
_ENDS_WITH = {
    **dict.fromkeys(
        ("no_answer", "not_woken", "cannot_open", "in_use", "wrong_monitor"), "reachable"
    ),
    "standby": "on",
    "overridden": "released",
}


def for_screens(result: MonitorResult, wording: Wording) -> dict[str, Any]:
    """Return a result with what to do about it. Its `reason` is then the technical cause."""
    line = result.line(wording)
    if not result.errors:
        return line
    first = result.errors[0]
    key = first.translation_key if first.translation_domain == DOMAIN else None
    if key and DETAIL not in (first.translation_placeholders or {}):  # it is advice already
        return line | {"advice": describe(wording, first), "reason": None}
    advice = wording.text(f"advice_{key}" if wording.has_text(f"advice_{key}") else "advice_other")
    return line | {"advice": advice, "ends_with": _ENDS_WITH.get(key or "")}


async def async_run(
    hass: HomeAssistant, action: str, data: Mapping[str, Any], context: Context
) -> list[MonitorResult]:
    """Run an action as its user. Unlike Home Assistant, pass over no monitor without a word."""
    domain, service = action.split(".")
    user, loaded = await async_restricted_user(hass, context), controllers(hass)
    entities = entities_for(hass, data)
    for entity in entities:
        if user and not user.permissions.check_entity(entity.entity_id, POLICY_CONTROL):
            raise Unauthorized(context=context, entity_id=entity.entity_id)
    monitors = {
        loaded[each.config_entry_id].coordinator: each.entity_id
        for each in entities
        if each.config_entry_id in loaded
    }
    missing = [
        MonitorResult(
            entry.title,
            each.entity_id,
            JobOutcome.FAILED,
            (mistake("not_loaded", name=entry.title),),
        )
        for each in entities
        if each.config_entry_id not in loaded
        and (entry := hass.config_entries.async_get_entry(str(each.config_entry_id)))
    ]
    if (
        domain == DOMAIN
        and hass.services.supports_response(domain, service) is not SupportsResponse.NONE
    ):
        try:
            with listening(hass, context) as results:
                await hass.services.async_call(
                    domain, service, dict(data), True, context, return_response=True
                )
        except HomeAssistantError as err:
            if len(monitors) != 1 or isinstance(err, Unauthorized):
                raise
            return [result_of(each, JobOutcome.FAILED, [err]) for each in monitors]
        return results + missing

    async def call(coordinator: MonitorCoordinator) -> None:
        entity_id = monitors[coordinator]
        if domain != DOMAIN:
            _require_at_hand(coordinator, entity_id)
        await hass.services.async_call(
            domain, service, {**data, ATTR_ENTITY_ID: entity_id}, True, context
        )

    if not (monitors or missing):
        raise mistake("no_monitor")
    return await on_each(monitors, call) + missing


def _require_at_hand(coordinator: MonitorCoordinator, entity_id: str) -> None:
    state, name = coordinator.hass.states.get(entity_id), coordinator.label
    if not coordinator.reachable:
        failure = coordinator.monitor.failure
        raise translated(failure, name) if failure else mistake("not_yet", name=name)
    if coordinator.monitor.is_asleep or state is None or state.state == STATE_UNAVAILABLE:
        raise translated(StandbyError(Reason("monitor_is", doing=Reason("doing_standby"))), name)
