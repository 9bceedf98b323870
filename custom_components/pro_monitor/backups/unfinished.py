"""Keeps on disk what would finish a job, so that a kill or a restart leaves none without a word."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from typing import Any

from homeassistant.const import ATTR_DEVICE_ID
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..coordinator import MonitorCoordinator
from ..registry import device, storage

# The kinds of job, each with the action that finishes it.
ACTIONS = {"restore": "restore", "backup": "backup", "visit": "apply"}
_IS_STOPPING: HassKey[bool] = HassKey(f"{DOMAIN}_keeps_jobs")


def _issue_id(key: str) -> str:
    return f"unfinished_{key}"


@callback
def async_setup(hass: HomeAssistant) -> None:
    """Raise an issue for each job that was cut off. Only a person may have it finished."""
    hass.data[_IS_STOPPING] = False
    for key, job in hass.data[storage.KEY].jobs.items():
        if job["kind"] in ACTIONS:
            ir.async_create_issue(
                hass,
                DOMAIN,
                _issue_id(key),
                data={"key": key},
                is_fixable=True,
                severity=ir.IssueSeverity.WARNING,
                translation_key=f"unfinished_{job['kind']}",
                translation_placeholders={"name": str(job.get("name"))},
            )


@callback
def keep_all(hass: HomeAssistant) -> None:
    """Note that the jobs that are cancelled from now on are cut off by a restart."""
    hass.data[_IS_STOPPING] = True


@callback
def forget(hass: HomeAssistant, ending: str) -> None:
    """Drop the jobs whose keys end so, such as those of one entry."""
    store = hass.data[storage.KEY]
    for key in [each for each in store.jobs if each.endswith(ending)]:
        del store.jobs[key]
        store.jobs_file.save_soon(delay=0)
        ir.async_delete_issue(hass, DOMAIN, _issue_id(key))


@asynccontextmanager
async def noted(
    kind: str, monitors: list[MonitorCoordinator], data: dict[str, Any]
) -> AsyncIterator[None]:
    """Note a job for as long as it runs. `data` is for the action that would finish it.

    A job that fails has a caller who is told. One that cannot be noted still runs.
    """
    hass, entry_ids = monitors[0].hass, [each.config_entry.entry_id for each in monitors]
    store, key = hass.data[storage.KEY], f"{kind}_{entry_ids[0]}"
    found = (device.of_entry(hass, each) for each in entry_ids)
    before = store.jobs.get(key)
    store.jobs[key] = {
        "kind": kind,
        "name": ", ".join(each.label for each in monitors[:5])
        + ", \N{HORIZONTAL ELLIPSIS}" * (len(monitors) > 5),
        "data": {ATTR_DEVICE_ID: [each.id for each in found if each], **data},
    }
    is_finished = False
    try:
        await store.jobs_file.async_try_to_save()
        yield
        is_finished = True
    finally:
        # A visit puts the monitor back even then.
        is_cut_off = hass.data[_IS_STOPPING] and kind != "visit"
        if before and not is_finished:
            store.jobs[key] = before
            store.jobs_file.save_soon(delay=0)
        elif is_finished or not is_cut_off:
            forget(hass, key)


async def async_finish(hass: HomeAssistant, key: str) -> None:
    """Run the action that finishes a job. It raises if it falls short."""
    if job := hass.data[storage.KEY].jobs.get(key):
        await hass.services.async_call(DOMAIN, ACTIONS[job["kind"]], job["data"], blocking=True)
        forget(hass, key)
