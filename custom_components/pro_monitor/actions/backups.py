"""Actions that back up, compare and restore."""

from functools import partial
from typing import Any

import voluptuous as vol
from homeassistant.const import ATTR_NAME
from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType
from homeassistant.util import dt as dt_util

from ..backups import jobs
from ..backups.page import LONGEST_NAME, free_name
from ..const import DOMAIN
from ..errors import mistake, translating
from ..promonitor import backup as library
from ..promonitor.backup import Backup, Outcome
from ..promonitor.backup.compare import calibration_of
from ..registry import storage
from .common import CONFIRMATION, Action, require_confirmation, targeted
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


def _stored(call: ServiceCall) -> dict[str, Any]:
    backups = call.hass.data[storage.KEY].backups
    if (name := call.data[ATTR_NAME]) not in backups:
        raise mistake("no_backup", name=name, names=", ".join(backups) or "none")
    return backups[name]


async def _given(call: ServiceCall) -> Backup:
    """Return the backup that a call names or holds."""
    if ATTR_NAME not in call.data and BACKUP not in call.data:
        raise mistake("which_backup")
    in_thread = call.hass.async_add_executor_job
    with translating(call.data.get(ATTR_NAME, "Backup")):
        if BACKUP in call.data:
            return await in_thread(library.from_data, call.data[BACKUP])
        return await in_thread(Backup.from_stored, _stored(call))


async def backup(call: ServiceCall) -> ServiceResponse:
    """Read everything from a monitor, to keep under a name or to return."""
    coordinator, store = await one_target(call), call.hass.data[storage.KEY]
    name = call.data.get(ATTR_NAME)
    if name is None and not call.return_response:
        raise mistake("backup_goes_nowhere")
    if name in store.backups and not call.data["overwrite"]:
        raise mistake("backup_exists", name=str(name))
    visits = call.data[ALL_PLACES]
    work = partial(library.take_backup, coordinator.monitor, all_places=visits)
    data = (await jobs.async_run(coordinator, "backup", visits, work)).to_dict()
    if name:
        store.backups[name] = data
        await store.async_save_backups()
    return data


async def restore(call: ServiceCall) -> ServiceResponse:
    """Write a backup to a monitor, after keeping what it overwrites."""
    if not call.data[DRY_RUN]:
        require_confirmation(call)
    elif not call.return_response:
        raise mistake("dry_run_goes_nowhere")
    coordinator, store = await one_target(call), call.hass.data[storage.KEY]
    kept: list[Any] = []
    whole: Backup | None = None

    async def keep(before: Backup) -> None:
        nonlocal whole
        if whole is None:
            stem = f"{coordinator.label} before restore {dt_util.now():%Y-%m-%d %H:%M:%S}"
            kept.append(free_name(stem, store.backups))
        whole = whole.including(before) if whole else before
        store.backups[kept[0]] = whole.to_dict()
        await store.async_save_backups()

    given, monitor = await _given(call), coordinator.monitor
    if call.data[DRY_RUN]:
        visits = call.data[ALL_PLACES]
        work = partial(library.dry_run, monitor, given, all_places=visits)
        results = await jobs.async_run(coordinator, "compare", visits, work)
    else:
        work = partial(library.restore, monitor, given, keep)
        results = await jobs.async_run(coordinator, "restore", bool(given.places), work)
    failed = [f"{each.key} ({each.reason})" for each in results if each.outcome is Outcome.FAILED]
    if failed and not call.return_response:  # nobody would see the report
        raise HomeAssistantError(
            translation_domain=DOMAIN,
            translation_key="restore_incomplete",
            translation_placeholders={"name": coordinator.label, "settings": "; ".join(failed)},
        )
    report = {
        r.key: {"outcome": r.outcome.value, "value": r.value, "reason": r.reason} for r in results
    }
    response: dict[str, Any] = {"complete": not failed, "kept": kept, "settings": report}
    return response


async def compare(call: ServiceCall) -> ServiceResponse:
    """Return where a monitor differs from a backup."""
    coordinator = await one_target(call)
    given, visits = await _given(call), call.data[ALL_PLACES]
    work = partial(library.compare, coordinator.monitor, given, all_places=visits)
    found = await jobs.async_run(coordinator, "compare", visits, work)
    unseen = [] if visits else library.out_of_view(given, coordinator.monitor)
    unseen = list(dict.fromkeys((*unseen, *library.not_checked(given, coordinator.monitor))))
    return {
        "equal": not found,
        **({"not_compared": [*unseen]} if unseen else {}),
        "differences": {key: {"backup": old, "monitor": new} for key, old, new in found},
    }


async def set_reference(call: ServiceCall) -> None:
    """Watch a monitor for drift from a backup, or without one, stop watching."""
    coordinator, store = await one_target(call), call.hass.data[storage.KEY]
    entry_id = coordinator.config_entry.entry_id
    if call.data.keys() & {ATTR_NAME, BACKUP}:
        reference = await _given(call)
        if not calibration_of(reference, coordinator.monitor):
            raise mistake("no_calibration", name=coordinator.label)
        store.references[entry_id] = reference.to_dict()
    else:
        store.references.pop(entry_id, None)
    await store.async_save_backups()
    await call.hass.config_entries.async_reload(entry_id)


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
    return _stored(call)


async def delete_backup(call: ServiceCall) -> None:
    """Delete a stored backup. A reference made from it stays."""
    _stored(call)
    store = call.hass.data[storage.KEY]
    del store.backups[call.data[ATTR_NAME]]
    await store.async_save_backups()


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
    Action(set_reference, lambda: targeted(SOURCE), admin=True),
    Action(cancel_backup, lambda: targeted({}), admin=True),
    Action(list_backups, lambda: vol.Schema({}), admin=True, response=SupportsResponse.ONLY),
    Action(get_backup, lambda: _NAMED, admin=True, response=SupportsResponse.ONLY),
    Action(delete_backup, lambda: _NAMED, admin=True),
)
