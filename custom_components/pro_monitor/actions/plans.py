"""The action that says how monitors should be."""

from datetime import datetime
from functools import cache
from typing import Any

import voluptuous as vol
from homeassistant.const import ATTR_ENTITY_ID, ENTITY_MATCH_ALL
from homeassistant.core import ServiceCall
from homeassistant.helpers import config_validation as cv
from homeassistant.util import dt as dt_util

from ..const import POWER
from ..errors import mistake
from ..plans.keeper import keepers
from ..plans.plan import Plan
from ..plans.schedules import Period, is_to_be_done
from ..promonitor import Tier
from ..promonitor.catalogue import every_feature
from ..registry import storage
from ..targets.monitors import entities_for
from ..targets.permissions import async_require_control, async_restricted_user, forbidden_entity
from .common import Action, targeted
from .settings import settings_fields, settings_of

SCHEDULE = "schedule"
# Where one period ends as another begins, the two may come in either order.
OFF_PAUSE = 2.0


@cache
def _is_guarded() -> dict[str, bool]:
    """Return every feature that a plan can hold, or could if it were not guarded."""
    held = [each for each in every_feature() if each.writable and each.absolute]
    guarded = {each.key for each in every_feature() if each.tier is Tier.GUARDED}
    return dict.fromkeys((each.key for each in held), False) | dict.fromkeys(guarded, True)


def _wanted(call: ServiceCall) -> dict[str, Any]:
    wanted = settings_of(call)
    for key in wanted:
        if key not in _is_guarded():
            raise mistake("not_for_a_plan", key=key)
        if _is_guarded()[key]:
            raise mistake("guarded", key=key)
    if POWER in wanted:
        try:
            wanted[POWER] = cv.boolean(wanted[POWER])
        except vol.Invalid:
            raise mistake("power_not_boolean") from None
    return wanted


async def _entry_ids(call: ServiceCall, keys: list[str]) -> list[str]:
    """Return the monitors in the target. One that is being set up just now gets its plan too."""
    hass = call.hass
    found = sorted({str(entity.config_entry_id) for entity in entities_for(hass, call.data)})
    if call.data.get(ATTR_ENTITY_ID) == ENTITY_MATCH_ALL:  # all that the user may control
        user = await async_restricted_user(hass, call.context)
        found = [each for each in found if not forbidden_entity(hass, user, each, keys)]
    for entry_id in found:
        await async_require_control(hass, call.context, entry_id, keys)
    if not found and SCHEDULE not in call.data:  # a schedule's room may be empty for now
        raise mistake("no_monitor")
    return found


async def ensure(call: ServiceCall) -> None:
    """Give monitors a plan, and wait for those that answer."""
    hass, wanted, store = call.hass, _wanted(call), call.hass.data[storage.KEY]
    period = Period(**call.data[SCHEDULE]) if SCHEDULE in call.data else None
    pause = OFF_PAUSE if period and wanted.get(POWER) is False else 0
    tries = []
    for entry_id in await _entry_ids(call, list(wanted)):
        keeper = keepers(hass).get(entry_id)
        absence = keeper.absence if keeper else None
        if period and not is_to_be_done(store, entry_id, period, wanted, absence):
            continue
        if keeper:
            tries.append(keeper.take(Plan.of(wanted), pause))
        else:
            store.note(entry_id, storage.PLAN, Plan.of(wanted).to_dict())
    for tried in filter(None, tries):
        await tried.wait()


def _moment(value: object) -> datetime | None:
    if value in (None, ""):
        return None
    if isinstance(value, int | float):
        return dt_util.utc_from_timestamp(value)
    return dt_util.as_utc(cv.datetime(value))


_PERIOD = {
    vol.Required("name"): cv.string,
    vol.Optional("since"): _moment,
    vol.Optional("until"): _moment,
}
ACTIONS = (
    Action(ensure, lambda: targeted({**settings_fields(), vol.Optional(SCHEDULE): _PERIOD})),
)
