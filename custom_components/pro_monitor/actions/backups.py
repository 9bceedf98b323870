"""Actions that back up, compare and restore."""

import json
from itertools import count
from typing import Any

import voluptuous as vol
from homeassistant.const import ATTR_NAME
from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType
from homeassistant.util import dt as dt_util

from .. import storage
from ..const import DOMAIN
from ..errors import mistake, translating
from ..promonitor import backup as library
from ..promonitor.backup import Backup, Outcome
from ..promonitor.backup.compare import calibration_of
from .common import CONFIRMATION, Action, require_confirmation, targeted
from .targets import one_target

BACKUP = "backup"
NAME = vol.All(cv.string, str.strip, vol.Length(1, 200))
SOURCE: VolDictType = {
    vol.Exclusive(ATTR_NAME, "source"): NAME,
    vol.Exclusive(BACKUP, "source"): vol.Any(dict, str),
}


def _stored(call: ServiceCall) -> dict[str, Any]:
    backups = call.hass.data[storage.KEY].backups
    if (name := call.data[ATTR_NAME]) not in backups:
        raise mistake("no_backup", name=name, names=", ".join(backups) or "none")
    return backups[name]


def _given(call: ServiceCall) -> Backup:
    """Return the backup that a call names or holds."""
    if ATTR_NAME not in call.data and BACKUP not in call.data:
        raise mistake("which_backup")
    data = call.data[BACKUP] if BACKUP in call.data else _stored(call)
    with translating(call.data.get(ATTR_NAME, "Backup")):
        return library.loads(data if isinstance(data, str) else json.dumps(data, default=str))


async def backup(call: ServiceCall) -> ServiceResponse:
    """Read everything from a monitor, to keep under a name or to return."""
    coordinator, store = await one_target(call), call.hass.data[storage.KEY]
    name = call.data.get(ATTR_NAME)
    if name is None and not call.return_response:
        raise mistake("backup_goes_nowhere")
    if name in store.backups and not call.data["overwrite"]:
        raise mistake("backup_exists", name=str(name))
    data = (await coordinator.async_run(library.take_backup(coordinator.monitor))).to_dict()
    if name:
        store.backups[name] = data
        await store.async_save_backups()
    return data


async def restore(call: ServiceCall) -> ServiceResponse:
    """Write a backup to a monitor, after keeping what it overwrites."""
    require_confirmation(call)
    coordinator, store = await one_target(call), call.hass.data[storage.KEY]
    kept: list[Any] = []

    async def keep(before: Backup) -> None:
        stem = f"{coordinator.label} before restore {dt_util.now():%Y-%m-%d %H:%M:%S}"
        names = (f"{stem} ({number})" if number > 1 else stem for number in count(1))
        kept.append(next(name for name in names if name not in store.backups))
        store.backups[kept[-1]] = before.to_dict()
        await store.async_save_backups()

    results = await coordinator.async_run(library.restore(coordinator.monitor, _given(call), keep))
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
    found = await coordinator.async_run(library.compare(coordinator.monitor, _given(call)))
    return {
        "equal": not found,
        "differences": {key: {"backup": old, "monitor": new} for key, old, new in found},
    }


async def set_reference(call: ServiceCall) -> None:
    """Watch a monitor for drift from a backup, or without one, stop watching."""
    coordinator, store = await one_target(call), call.hass.data[storage.KEY]
    entry_id = coordinator.config_entry.entry_id
    if call.data.keys() & {ATTR_NAME, BACKUP}:
        reference = _given(call)
        if not calibration_of(reference, coordinator.monitor):
            raise mistake("no_calibration", name=coordinator.label)
        store.references[entry_id] = reference.to_dict()
    else:
        store.references.pop(entry_id, None)
    await store.async_save_backups()
    await call.hass.config_entries.async_reload(entry_id)


async def list_backups(call: ServiceCall) -> ServiceResponse:
    """Return the names of the stored backups."""
    backups = call.hass.data[storage.KEY].backups
    shown = ("model", "created", "serial_number")
    return {"backups": {name: {key: data[key] for key in shown} for name, data in backups.items()}}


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
        targeted(
            {vol.Optional(ATTR_NAME): NAME, vol.Optional("overwrite", default=False): cv.boolean}
        ),
        admin=True,
        response=SupportsResponse.OPTIONAL,
    ),
    Action(
        restore,
        targeted({**SOURCE, **CONFIRMATION}),
        admin=True,
        response=SupportsResponse.OPTIONAL,
    ),
    Action(compare, targeted(SOURCE), admin=True, response=SupportsResponse.ONLY),
    Action(set_reference, targeted(SOURCE), admin=True),
    Action(list_backups, vol.Schema({}), admin=True, response=SupportsResponse.ONLY),
    Action(get_backup, _NAMED, admin=True, response=SupportsResponse.ONLY),
    Action(delete_backup, _NAMED, admin=True),
)
