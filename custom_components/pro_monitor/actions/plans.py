"""The actions that make and withdraw claims on monitors."""

import asyncio
from collections.abc import Iterable, Mapping
from datetime import timedelta
from functools import cache
from typing import Any

import voluptuous as vol
from homeassistant.const import ATTR_ENTITY_ID, ATTR_NAME, ENTITY_MATCH_ALL
from homeassistant.core import HomeAssistant, ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType
from homeassistant.util import dt as dt_util

from ..backups import jobs
from ..const import DOMAIN, LOGGER, POWER
from ..errors import mistake, translated
from ..outcomes import JobOutcome, MonitorResult
from ..plans.claims import Claim, Level, released, without
from ..plans.controller import controllers, ledger_of
from ..plans.ledger import timestamp
from ..plans.shown import plan_result
from ..plans.stored import PLAN_NAME
from ..promonitor import MonitorError, Tier, every_feature
from ..registry import storage
from ..targets.monitors import entities_for, is_in_maintenance, other_players, without_excluded
from ..targets.permissions import async_require_control, async_restricted_user, forbidden_entity
from .common import Action, respond, targeted
from .settings import settings_fields, settings_of

SCHEDULE, OVERRIDE = "schedule", "override"
MOST_NAMED = 16
LONGEST_TEXT = 255
HIGHEST_NUMBER = 65535
LONGEST = timedelta(days=366)


@cache
def _is_guarded() -> dict[str, bool]:
    """Return every feature that a plan can hold, or could if it were not guarded."""
    held = [each for each in every_feature() if each.writable and each.absolute]
    guarded = {each.key for each in every_feature() if each.tier is Tier.GUARDED}
    return dict.fromkeys((each.key for each in held), False) | dict.fromkeys(guarded, True)


def _values(call: ServiceCall) -> dict[str, Any]:
    values = settings_of(call)
    for key, value in values.items():
        if key not in _is_guarded():
            raise mistake("not_for_a_plan", key=key)
        if _is_guarded()[key]:
            raise mistake("guarded", key=key)
        if not (
            len(value) <= LONGEST_TEXT if isinstance(value, str) else abs(value) <= HIGHEST_NUMBER
        ):
            raise mistake("fits_no_monitor", key=key)
    if POWER in values:
        try:
            values[POWER] = cv.boolean(values[POWER])
        except vol.Invalid:
            raise mistake("power_not_boolean") from None
    return values


def _require_a_taker(call: ServiceCall, entry_ids: list[str], values: Mapping[str, Any]) -> None:
    """Refuse a value that every monitor with that feature would."""
    found = [controllers(call.hass).get(each) for each in entry_ids]
    for key, typed in values.items() if all(found) else ():
        refusals = []
        for each in filter(None, found):
            try:
                if each.device.value(each.device.key(key), typed) is not None:
                    break
            except MonitorError as err:
                # A schedule still has to turn on a monitor that lacks its input.
                is_choice = each.coordinator.monitor.features[each.device.key(key)].options
                refusals += [] if is_choice and SCHEDULE in call.data else [(err, each)]
        else:
            if refusals:
                raise translated(refusals[0][0], refusals[0][1].coordinator.label)


async def _entry_ids(call: ServiceCall, keys: Iterable[str] = ()) -> list[str]:
    """Return the monitors in the target. One that is being set up just now counts too."""
    hass, keys = call.hass, tuple(keys)
    found = sorted({str(entity.config_entry_id) for entity in entities_for(hass, call.data)})
    if call.data.get(ATTR_ENTITY_ID) == ENTITY_MATCH_ALL:  # all that the user may control
        user = await async_restricted_user(hass, call.context)
        found = [each for each in found if not forbidden_entity(hass, user, each, keys)]
    for entry_id in found:
        await async_require_control(hass, call.context, entry_id, keys)
    return found


def _everyone(hass: HomeAssistant) -> list[str]:
    return [each.entry_id for each in hass.config_entries.async_entries(DOMAIN)]


async def _async_finish(
    call: ServiceCall,
    entry_ids: Iterable[str],
    claim: Claim | None = None,
    skipped: Iterable[str] = (),
) -> ServiceResponse:
    """Wait for the monitors that answer, and have the claims on disk.

    A monitor that is not there yet is no error, as it will still be set.
    """
    hass = call.hass
    found = list(filter(None, map(controllers(hass).get, entry_ids)))
    # A schedule says the same again after a restart.
    saving = [] if SCHEDULE in call.data else [hass.data[storage.KEY].async_save_notes()]
    ended = await asyncio.gather(*saving, *(each.async_tried() for each in found))
    if not call.return_response:
        return None
    results = [plan_result(each, claim) for each in found]
    if ended and (unsaved := ended[0]):  # it holds only until Home Assistant stops
        results = [each.falling_short(unsaved) for each in results]
    for entity_id in skipped:
        name = state.name if (state := hass.states.get(entity_id)) else entity_id
        results.append(
            MonitorResult(name, entity_id, JobOutcome.SKIPPED, (mistake("not_ours", name=name),))
        )
    return respond(call, results, **({"skipped": list(skipped)} if claim else {}))


async def _async_claim(call: ServiceCall, claim: Claim) -> ServiceResponse:
    hass, skipped = call.hass, other_players(call.hass, call.data)
    entry_ids = await _entry_ids(call, claim.values)
    # A schedule's room may be empty for now.
    if not entry_ids and SCHEDULE not in call.data and not (skipped and call.return_response):
        raise mistake("no_monitor")
    _require_a_taker(call, entry_ids, claim.values)
    ledgers = [ledger_of(hass, each) for each in entry_ids]
    for ledger in ledgers:
        rivals = without(ledger.claims, claim.level, claim.name)
        if sum(c.level is claim.level and not c.is_withdrawn for c in rivals) >= MOST_NAMED:
            raise mistake("too_many_claims", most=str(MOST_NAMED))
    if call.data.get(SCHEDULE, {}).get("replace"):
        user = await async_restricted_user(hass, call.context)
        others = set(_everyone(hass)).difference(entry_ids)
        _withdraw(
            hass,
            (e for e in others if not forbidden_entity(hass, user, e)),
            claim.name,
            [claim.level],
        )
        ledgers = [ledger_of(hass, each) for each in entry_ids]
    for entry_id, ledger in zip(entry_ids, ledgers, strict=True):
        ledger.add(claim)
        if claim.level is Level.OVERRIDE and not is_in_maintenance(hass, entry_id):
            jobs.cancel(hass, entry_id)
    if skipped and not call.return_response:
        LOGGER.warning("These are no monitors of ours, so they are not set: %s", ", ".join(skipped))
    return await _async_finish(call, entry_ids, claim, skipped)


def _withdraw(
    hass: HomeAssistant, entry_ids: Iterable[str], name: str, levels: list[Level]
) -> list[str]:
    """Withdraw claims by their name, and return the monitors that had any."""
    had = []
    for entry_id in entry_ids:
        ledger = ledger_of(hass, entry_id)
        if (claims := released(ledger.claims, name, levels)) != ledger.claims:
            ledger.update(claims)
            had.append(entry_id)
    return had


async def ensure(call: ServiceCall) -> ServiceResponse:
    """Give monitors a plan, or a schedule's period."""
    period, wait = call.data.get(SCHEDULE, {}), call.data.get("put_back_after")
    claim = Claim(
        Level.SCHEDULE if period else Level.PLAN,
        period.get(ATTR_NAME, PLAN_NAME),
        _values(call),
        timestamp(),
        period.get("since"),
        period.get("until"),
        call.data["after_outage"],
        wait and wait.total_seconds(),
    )
    return await _async_claim(call, claim)


async def override(call: ServiceCall) -> ServiceResponse:
    """Put values above every plan, and above what people do."""
    now, duration, name = timestamp(), call.data.get("duration"), call.data[ATTR_NAME]
    if name == PLAN_NAME:
        raise mistake("name_of_the_plan", name=name)
    until = now + duration.total_seconds() if duration else None
    claim = Claim(Level.OVERRIDE, name, _values(call), now, until=until, after_outage=True)
    return await _async_claim(call, claim)


async def release(call: ServiceCall) -> ServiceResponse:
    """Withdraw an override, the plan or a schedule. Only the plan is not for admins alone."""
    hass, name = call.hass, call.data[ATTR_NAME]
    user = await async_restricted_user(hass, call.context)
    if user and name != PLAN_NAME:
        raise Unauthorized(context=call.context)
    is_for_all = call.data.get(ATTR_ENTITY_ID) == ENTITY_MATCH_ALL and not user
    entry_ids = await _entry_ids(call)
    if is_for_all:  # also those that are not loaded, or they would have it when they are
        entry_ids += without_excluded(hass, call.data, set(_everyone(hass)) - set(entry_ids))
    levels = [Level.PLAN] if user else [Level.OVERRIDE, Level.PLAN, Level.SCHEDULE]
    had = _withdraw(hass, entry_ids, name, levels)
    return await _async_finish(call, had) if had else respond(call, [])


async def resume(call: ServiceCall) -> ServiceResponse:
    """End what people have changed, and try afresh what is wanted."""
    if not (entry_ids := await _entry_ids(call)):
        raise mistake("no_monitor")
    for ledger in (ledger_of(call.hass, each) for each in entry_ids):
        ledger.update(without(ledger.claims, Level.PERSON), afresh=True)
    return await _async_finish(call, entry_ids)


def _moment(value: Any) -> float | None:
    if value in (None, ""):
        return None
    if not isinstance(value, int | float):
        return dt_util.as_utc(cv.datetime(value)).timestamp()
    if not 0 < value < 2**35:
        raise vol.Invalid("expected a time")
    return float(value)


def _duration(value: object) -> timedelta:
    try:
        duration: timedelta = cv.time_period(value)
    except (OverflowError, ValueError):
        duration = timedelta()
    if not timedelta() < duration <= LONGEST:
        raise mistake("bad_duration")
    return duration


_NAME = vol.All(cv.string, str.strip, vol.Length(min=1, max=LONGEST_TEXT))
_NAMED: VolDictType = {vol.Optional(ATTR_NAME, default=OVERRIDE): _NAME}
_ENSURE: VolDictType = {
    vol.Optional("after_outage", default=False): cv.boolean,
    vol.Optional("put_back_after"): _duration,
    vol.Optional(SCHEDULE): {
        vol.Required(ATTR_NAME): _NAME,
        vol.Optional("since"): _moment,
        vol.Optional("until"): _moment,
        vol.Optional("replace"): cv.boolean,
    },
}
ACTIONS = (
    Action(
        ensure,
        lambda: targeted({**settings_fields(), **_ENSURE}),
        response=SupportsResponse.OPTIONAL,
    ),
    Action(
        override,
        lambda: targeted({**settings_fields(), **_NAMED, vol.Optional("duration"): _duration}),
        admin=True,
        response=SupportsResponse.OPTIONAL,
    ),
    Action(release, lambda: targeted(_NAMED), response=SupportsResponse.OPTIONAL),
    Action(resume, lambda: targeted({}), response=SupportsResponse.OPTIONAL),
)
