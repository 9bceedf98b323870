"""Actions that back up, compare and restore."""

import asyncio
from contextlib import nullcontext
from functools import partial
from typing import Any

import voluptuous as vol
from homeassistant.const import ATTR_NAME
from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType
from homeassistant.util import dt as dt_util

from ..backups import jobs, unfinished, work
from ..backups.names import LONGEST_NAME, free_name
from ..const import DOMAIN
from ..coordinator import MonitorCoordinator
from ..errors import mistake, translating
from ..outcomes import JobOutcome, MonitorResult, on_each, raise_failures, result_of, tell
from ..promonitor import Backup
from ..promonitor import backup as library
from ..registry import storage
from .common import CONFIRMATION, Action, require_confirmation, respond, targeted
from .targets import one_target, targets

BACKUP = "backup"
ALL_PLACES = "all_places"
DRY_RUN = "dry_run"
VISITING: VolDictType = {vol.Optional(ALL_PLACES, default=False): cv.boolean}
NAME = vol.All(cv.string, str.strip, vol.Length(1, LONGEST_NAME))
SOURCE: VolDictType = {
    vol.Exclusive(ATTR_NAME, "source"): NAME,
    vol.Exclusive(BACKUP, "source"): vol.Any(dict, list, str),
}


async def _given(call: ServiceCall) -> Backup:
    """Return the backup that a call names or holds."""
    if ATTR_NAME in call.data:
        return await work.async_open(call.hass, call.data[ATTR_NAME])
    if BACKUP not in call.data:
        raise mistake("which_backup")
    with translating("Backup"):
        return await call.hass.async_add_executor_job(library.from_data, call.data[BACKUP])


async def backup(call: ServiceCall) -> ServiceResponse:
    """Read everything from a monitor, to keep under a name or to return."""
    monitors, store = await targets(call), call.hass.data[storage.KEY]
    name = call.data.get(ATTR_NAME)

    taken: dict[MonitorCoordinator, Backup] = {}
    is_single = len(monitors) == 1
    if is_single and name is None and not call.return_response:
        raise mistake("backup_goes_nowhere")
    names: dict[MonitorCoordinator, str] = dict.fromkeys(monitors, name or "")
    used = set() if name else set(store.backups)
    for each in () if is_single else monitors:
        names[each] = free_name(
            f"{each.label} {name or f'{dt_util.now():%Y-%m-%d %H:%M:%S}'}", used
        )
        used.add(names[each])

    async def take(coordinator: MonitorCoordinator) -> MonitorResult:
        if names[coordinator] in store.backups and not call.data["overwrite"]:
            raise mistake("backup_exists", name=names[coordinator])
        found = await work.async_take(coordinator, call.data[ALL_PLACES])
        result = work.backup_result(coordinator, found, backup=names[coordinator])
        if is_single or result.outcome is not JobOutcome.SKIPPED:
            taken[coordinator] = found
        return result

    again = {key: call.data[key] for key in (ATTR_NAME, ALL_PLACES) if key in call.data} | {
        "overwrite": True
    }
    async with unfinished.noted(BACKUP, monitors, again) if any(names.values()) else nullcontext():
        try:
            results = await on_each(monitors, take)
        finally:  # a cancel loses none that has been taken
            if kept := {names[each]: each for each in taken if names[each]}:
                backups = {name: taken[each].to_dict() for name, each in kept.items()}
                owners = {name: each.config_entry.entry_id for name, each in kept.items()}
                await store.async_store(backups, owners)
    if is_single or not call.return_response:
        raise_failures(each for each in results if each.outcome is JobOutcome.FAILED)
    if is_single:
        tell(call, results)
        return taken[monitors[0]].to_dict()
    return respond(call, results) if call.return_response else None


async def restore(call: ServiceCall) -> ServiceResponse:
    """Write a backup to a monitor, after keeping what it overwrites."""
    if not call.data[DRY_RUN]:
        require_confirmation(call)
    elif not call.return_response:
        raise mistake("dry_run_goes_nowhere")
    coordinator, given = await one_target(call), await _given(call)
    kept: list[str] = []
    if call.data[DRY_RUN]:
        results = await work.async_dry_run(coordinator, given, call.data[ALL_PLACES])
    else:
        results, kept = await work.async_restore(coordinator, given)
    failed = [
        f"{each.key} ({each.reason})" for each in results if each.outcome is library.Outcome.FAILED
    ]
    if failed and not call.return_response:  # nobody would see the report
        raise HomeAssistantError(
            translation_domain=DOMAIN,
            translation_key="restore_incomplete",
            translation_placeholders={"name": coordinator.label, "settings": "; ".join(failed)},
        )
    report = {
        key: {"outcome": outcome.value, "value": value, "reason": reason and str(reason)}
        for key, outcome, value, reason in results
    }
    result = work.restore_result(coordinator, results)
    response: dict[str, Any] = {"complete": not failed, "kept": kept, "settings": report}
    return response | {"outcome": result.outcome.value}


async def compare(call: ServiceCall) -> ServiceResponse:
    """Return where monitors differ from a backup."""
    monitors, given = await targets(call), await _given(call)
    one = partial(work.async_compare, backup=given, all_places=call.data[ALL_PLACES])
    if len(monitors) == 1:
        return await one(monitors[0])

    async def compared(coordinator: MonitorCoordinator) -> MonitorResult:
        return result_of(coordinator, **await one(coordinator))

    return respond(call, await on_each(monitors, compared))


async def set_reference(call: ServiceCall) -> ServiceResponse:
    """Watch monitors for drift from a backup, or without one, stop watching."""
    hass, monitors = call.hass, await targets(call)
    reference = await _given(call) if call.data.keys() & {ATTR_NAME, BACKUP} else None
    changed: list[str] = []

    async def check(coordinator: MonitorCoordinator) -> None:
        if reference and not library.calibration_of(reference, coordinator.monitor):
            raise mistake("no_calibration", name=coordinator.label)
        changed.append(coordinator.config_entry.entry_id)

    results = await on_each(monitors, check)
    if len(monitors) == 1:  # its own error says more than a report would
        raise_failures(results)
    data = reference.to_dict() if reference else None
    await hass.data[storage.KEY].async_store(references=dict.fromkeys(changed, data))
    await asyncio.gather(*map(hass.config_entries.async_reload, changed))
    return respond(call, results)


async def cancel_backup(call: ServiceCall) -> None:
    """Cancel a backup, comparison or restore, and wait until the monitor is back where it began."""
    for each in await targets(call):
        await jobs.async_cancel(call.hass, each.config_entry.entry_id)


async def list_backups(call: ServiceCall) -> ServiceResponse:
    """Return the names of the stored backups."""
    backups = call.hass.data[storage.KEY].backups
    shown = ("model", "created", "serial_number")
    return {"backups": {name: {k: data.get(k) for k in shown} for name, data in backups.items()}}


async def get_backup(call: ServiceCall) -> ServiceResponse:
    """Return a stored backup."""
    return work.stored(call.hass, call.data[ATTR_NAME])


async def delete_backup(call: ServiceCall) -> None:
    """Delete a stored backup. A reference made from it stays."""
    work.stored(call.hass, call.data[ATTR_NAME])
    await call.hass.data[storage.KEY].async_store({call.data[ATTR_NAME]: None})


_NAMED = vol.Schema({vol.Required(ATTR_NAME): NAME})
ACTIONS = (
    Action(
        backup,
        lambda: targeted(
            {
                vol.Optional(ATTR_NAME): NAME,
                vol.Optional("overwrite", default=False): cv.boolean,
                **VISITING,
            }
        ),
        admin=True,
        response=SupportsResponse.OPTIONAL,
    ),
    Action(
        restore,
        lambda: targeted(
            {**SOURCE, **CONFIRMATION, vol.Optional(DRY_RUN, default=False): cv.boolean, **VISITING}
        ),
        admin=True,
        response=SupportsResponse.OPTIONAL,
    ),
    Action(
        compare,
        lambda: targeted({**SOURCE, **VISITING}),
        admin=True,
        response=SupportsResponse.ONLY,
    ),
    Action(set_reference, lambda: targeted(SOURCE), admin=True, response=SupportsResponse.OPTIONAL),
    Action(cancel_backup, lambda: targeted({}), admin=True),
    Action(list_backups, lambda: vol.Schema({}), admin=True, response=SupportsResponse.ONLY),
    Action(get_backup, lambda: _NAMED, admin=True, response=SupportsResponse.ONLY),
    Action(delete_backup, lambda: _NAMED, admin=True),
)
