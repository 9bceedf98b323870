"""Actions on the whole fleet: adding many monitors, and listing them."""

from typing import Any

import voluptuous as vol
from homeassistant.auth.permissions.const import POLICY_READ
from homeassistant.config_entries import ConfigEntry
from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType

from ..const import DOMAIN, LOGGER
from ..errors import mistake
from ..fleet import adding, history, lists
from ..fleet.report import COLUMNS, PRIVATE, as_csv, async_table
from ..fleet.rows import Mode
from ..history.meter import FIGURES
from ..history.periods import END, START, period_of
from ..targets.monitors import entities_for, is_empty
from ..targets.permissions import async_restricted_user, forbidden_entity
from ..wording import Wording
from .common import Action, targeted

MOST_REASONS = 10
PERIOD: VolDictType = {vol.Optional(START): object, vol.Optional(END): object}


async def add_monitors(call: ServiceCall) -> ServiceResponse:
    """Add the monitors of a list, and say what became of each row."""
    if call.data["dry_run"] and not call.return_response:
        raise mistake("dry_run_goes_nowhere")
    sheet = await call.hass.async_add_executor_job(lists.read, call.data["list"])
    mode = Mode.DRY_RUN if call.data["dry_run"] else Mode.REAL
    results = await adding.async_add_all(
        call.hass, sheet.rows, mode, overwrite=call.data["overwrite"]
    )
    reasons = [each.reason for each in results if each.reason]
    if reasons and not call.return_response:  # nobody would see the answer
        raise mistake(
            "several_failed", count=str(len(reasons)), reasons="; ".join(reasons[:MOST_REASONS])
        )
    if sheet.unused and not call.return_response:
        LOGGER.warning("These columns of the list are not used: %r", sheet.unused)
    lines = [r._asdict() | {"changes": list(r.changes), "kept": list(r.kept)} for r in results]
    columns = {column: sheet.headings[index] for column, index in sheet.columns.items()}
    response: dict[str, Any] = {
        "monitors": lines,
        "columns": columns,
        "unused_columns": sheet.unused,
    }
    return response


async def _readable(call: ServiceCall) -> tuple[list[ConfigEntry], bool]:
    """Return the target's monitors that the caller may read, and whether that is an admin."""
    hass, user = call.hass, await async_restricted_user(call.hass, call.context)
    entries = hass.config_entries.async_entries(DOMAIN, include_ignore=False)
    if not is_empty(call.data):
        reached = {entity.config_entry_id for entity in entities_for(hass, call.data)}
        entries = [entry for entry in entries if entry.entry_id in reached]
    return [
        e for e in entries if not forbidden_entity(hass, user, e.entry_id, policy=POLICY_READ)
    ], user is None


async def report(call: ServiceCall) -> ServiceResponse:
    """Return the table of the target's monitors, or of all, perhaps with a period's figures."""
    hass, period, form = call.hass, period_of(call.data), call.data["format"]
    if form == "summary" and not period:
        raise mistake("period_needs_start")
    entries, is_admin = await _readable(call)
    table = await async_table(hass, entries, is_admin)
    lines: list[Any] = (
        await history.async_with_figures(hass, table, period) if period else [*table.values()]
    )
    if form == "csv":
        columns = [
            *(each for each in COLUMNS if is_admin or each not in PRIVATE),
            *(FIGURES if period else ()),
        ]
        return {"csv": await hass.async_add_executor_job(as_csv, lines, columns)}
    if period and form == "summary":
        return history.summary(lines, period, Wording.of(hass))
    return {
        "monitors": lines,
        **({START: period.start.isoformat(), END: period.end.isoformat()} if period else {}),
    }


async def outages(call: ServiceCall) -> ServiceResponse:
    """Return the outages of the monitors in the target, or of all."""
    period, (entries, _) = period_of(call.data), await _readable(call)
    found: list[Any] = await history.async_outages(
        call.hass, entries, period, Wording.of(call.hass)
    )
    return {"outages": found}


ACTIONS = (
    Action(
        add_monitors,
        lambda: vol.Schema(
            {
                vol.Required("list"): cv.string,
                vol.Optional("dry_run", default=False): cv.boolean,
                vol.Optional("overwrite", default=False): cv.boolean,
            }
        ),
        admin=True,
        response=SupportsResponse.OPTIONAL,
    ),
    Action(
        report,
        lambda: targeted(
            {vol.Optional("format", default="data"): vol.In(("data", "csv", "summary")), **PERIOD}
        ),
        response=SupportsResponse.ONLY,
    ),
    Action(outages, lambda: targeted(PERIOD), response=SupportsResponse.ONLY),
)
