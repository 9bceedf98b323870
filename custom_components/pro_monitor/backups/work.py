"""Backing up, restoring and comparing one monitor, for the actions and for the admin page."""

import re
from contextlib import AbstractAsyncContextManager
from functools import partial
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from ..coordinator import MonitorCoordinator
from ..errors import because, mistake, translating
from ..outcomes import JobOutcome, MonitorResult, judged, result_of
from ..promonitor import Backup, Reason
from ..promonitor import backup as library
from ..registry import storage
from ..wording import Wording
from . import jobs, unfinished
from .index import count_settings
from .names import free_name

# Why a restore leaves a setting out that the monitor should have had.
_LACKING = ("no_such_setting", "no_such_place", "other_meaning", "later_release", "place_not_said")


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


def backup_result(coordinator: MonitorCoordinator, backup: Backup, /, **more: Any) -> MonitorResult:
    """Return whether a backup holds all that it should."""
    name, wording = coordinator.label, Wording.of(coordinator.hass)
    if not count_settings(backup.to_dict()):
        return result_of(coordinator, JobOutcome.SKIPPED, [mistake("backup_is_empty", name=name)])
    if backup.unread:  # an input whose slot is empty is no fault
        missed = ", ".join(wording.setting(each)[0] for each in backup.unread)
        return judged(
            coordinator, [mistake("backup_incomplete", name=name, settings=missed)], True, **more
        )
    return result_of(coordinator, **more)


def restore_result(coordinator: MonitorCoordinator, report: list[library.Result]) -> MonitorResult:
    """Return whether a restore has carried all settings over."""
    errors = [
        because(
            "not_restored",
            coordinator.label,
            Reason("of_feature", key=re.split(r"\W", key)[0], why=why).to_dict(),
        )
        for key, outcome, _, reason in report
        if (why := Reason.of(reason or "")).code in _LACKING or outcome is library.Outcome.FAILED
    ]
    written = (library.Outcome.RESTORED, library.Outcome.SENT, library.Outcome.UNCHANGED)
    return judged(coordinator, errors, any(each.outcome in written for each in report))


async def async_dry_run(
    coordinator: MonitorCoordinator, backup: Backup, all_places: bool
) -> list[library.Result]:
    """Return what a restore would change."""
    work = partial(library.dry_run, coordinator.monitor, backup, all_places=all_places)
    return await jobs.async_run(coordinator, "compare", all_places, work)


async def async_restore(
    coordinator: MonitorCoordinator, backup: Backup
) -> tuple[list[library.Result], list[str]]:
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
        await store.async_store(
            {kept[0]: whole.to_dict()}, {kept[0]: coordinator.config_entry.entry_id}
        )

    work = partial(library.restore, coordinator.monitor, backup, keep_first)
    if coordinator.config_entry.entry_id in jobs.running(coordinator.hass):
        raise mistake("job_running", name=coordinator.label)
    async with restoring(coordinator, backup):
        return await jobs.async_run(coordinator, "restore", bool(backup.places), work), kept


def restoring(coordinator: MonitorCoordinator, backup: Backup) -> AbstractAsyncContextManager[None]:
    """Note a restore, so that it can be finished after a restart."""
    return unfinished.noted("restore", [coordinator], {"backup": backup.to_dict(), "confirm": True})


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
