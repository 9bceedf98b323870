"""Backing up, restoring and comparing one monitor, for the actions and for the admin page."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from ..coordinator import MonitorCoordinator
from ..errors import mistake, translating
from ..promonitor import backup as library
from ..promonitor.backup import Backup, Result
from ..promonitor.backup.compare import calibration_of
from ..registry import storage
from . import jobs
from .names import free_name


def stored(hass: HomeAssistant, name: str) -> dict[str, Any]:
    """Return a stored backup's data."""
    backups = hass.data[storage.KEY].backups
    if name not in backups:
        raise mistake("no_backup", name=name, names=", ".join(backups) or "none")
    return backups[name]


async def async_open(hass: HomeAssistant, name: str) -> Backup:
    """Return a stored backup."""
    with translating(name):
        return await hass.async_add_executor_job(Backup.from_stored, stored(hass, name))


async def async_take(coordinator: MonitorCoordinator, all_places: bool = False) -> Backup:
    """Read everything from a monitor."""
    work = partial(library.take_backup, coordinator.monitor, all_places=all_places)
    return await jobs.async_run(coordinator, "backup", all_places, work)


def keep(coordinator: MonitorCoordinator, name: str, data: Mapping[str, Any]) -> None:
    """Put a backup among the stored ones, as its monitor's latest. The caller saves them."""
    store = coordinator.hass.data[storage.KEY]
    store.backups[name] = dict(data)
    latest = {"name": name, "created": data["created"]}
    store.note(coordinator.config_entry.entry_id, storage.LAST_BACKUP, latest)


async def async_dry_run(
    coordinator: MonitorCoordinator, backup: Backup, all_places: bool
) -> list[Result]:
    """Return what a restore would change."""
    work = partial(library.dry_run, coordinator.monitor, backup, all_places=all_places)
    return await jobs.async_run(coordinator, "compare", all_places, work)


async def async_restore(
    coordinator: MonitorCoordinator, backup: Backup
) -> tuple[list[Result], list[str]]:
    """Restore a backup. Returns the report, and the name of what it has overwritten, if any."""
    store = coordinator.hass.data[storage.KEY]
    kept: list[str] = []
    whole: Backup | None = None

    async def keep_first(before: Backup) -> None:
        nonlocal whole
        if whole is None:
            stem = f"{coordinator.label} before restore {dt_util.now():%Y-%m-%d %H:%M:%S}"
            kept.append(free_name(stem, store.backups))
        whole = whole.including(before) if whole else before
        store.backups[kept[0]] = whole.to_dict()
        await store.async_save_backups()

    work = partial(library.restore, coordinator.monitor, backup, keep_first)
    return await jobs.async_run(coordinator, "restore", bool(backup.places), work), kept


async def async_compare(
    coordinator: MonitorCoordinator, backup: Backup, all_places: bool
) -> dict[str, Any]:
    """Return where a monitor differs from a backup, and what could not be compared."""
    monitor = coordinator.monitor
    work = partial(library.compare, monitor, backup, all_places=all_places)
    found = await jobs.async_run(coordinator, "compare", all_places, work)
    unseen = [] if all_places else library.out_of_view(backup, monitor)
    unseen = list(dict.fromkeys((*unseen, *library.not_checked(backup, monitor))))
    return {
        "equal": not found,
        **({"not_compared": unseen} if unseen else {}),
        "differences": {key: {"backup": old, "monitor": new} for key, old, new in found},
    }


def refer(coordinator: MonitorCoordinator, reference: Backup | None) -> None:
    """Set or drop the backup that a monitor is watched against. The caller saves and reloads."""
    references = coordinator.hass.data[storage.KEY].references
    entry_id = coordinator.config_entry.entry_id
    if reference is None:
        references.pop(entry_id, None)
    elif calibration_of(reference, coordinator.monitor):
        references[entry_id] = reference.to_dict()
    else:
        raise mistake("no_calibration", name=coordinator.label)
