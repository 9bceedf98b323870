"""Actions on the whole fleet: adding many monitors, and listing them."""

from typing import Any

import voluptuous as vol
from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.helpers import config_validation as cv

from ..const import DOMAIN
from ..errors import mistake
from ..fleet import adding, lists
from ..fleet.report import as_csv, table
from ..targets.monitors import entities_for, is_empty
from .common import Action, targeted

MOST_REASONS = 10


async def add_monitors(call: ServiceCall) -> ServiceResponse:
    """Add the monitors of a list, and say what became of each row."""
    if call.data["dry_run"] and not call.return_response:
        raise mistake("dry_run_goes_nowhere")
    rows = await call.hass.async_add_executor_job(lists.parse, call.data["list"])
    results = await adding.async_add_all(call.hass, rows, call.data["dry_run"])
    reasons = [each.reason for each in results if each.reason]
    if reasons and not call.return_response:  # nobody would see the answer
        raise mistake(
            "several_failed", count=str(len(reasons)), reasons="; ".join(reasons[:MOST_REASONS])
        )
    return {"monitors": [each._asdict() for each in results]}


async def report(call: ServiceCall) -> ServiceResponse:
    """Return the table of the monitors in the target, or of all."""
    hass = call.hass
    entries = hass.config_entries.async_entries(DOMAIN, include_ignore=False)
    if not is_empty(call.data):
        reached = {entity.config_entry_id for entity in entities_for(hass, call.data)}
        entries = [entry for entry in entries if entry.entry_id in reached]
    lines: list[Any] = table(hass, entries)
    return {"csv": as_csv(lines)} if call.data["format"] == "csv" else {"monitors": lines}


ACTIONS = (
    Action(
        add_monitors,
        lambda: vol.Schema(
            {vol.Required("list"): cv.string, vol.Optional("dry_run", default=False): cv.boolean}
        ),
        admin=True,
        response=SupportsResponse.OPTIONAL,
    ),
    Action(
        report,
        lambda: targeted({vol.Optional("format", default="data"): vol.In(("data", "csv"))}),
        admin=True,
        response=SupportsResponse.ONLY,
    ),
)
