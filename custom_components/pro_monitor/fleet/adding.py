"""Adds the monitors of a list, side by side. One row's failure stops no other."""

import asyncio
from collections.abc import Awaitable, Callable, Sequence

from homeassistant.components import persistent_notification
from homeassistant.core import HassJob, HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.start import async_at_started
from homeassistant.util import dt as dt_util

from ..const import DOMAIN
from ..errors import as_text
from ..registry import storage
from ..registry.addresses import Occupants
from ..wording import Wording
from . import placing
from .lists import ListRow
from .rows import Mode, RowAdder, RowResult

LIST_JOB = "list"
# Home Assistant writes its registries 10 s after their last change.
REGISTRIES_SECONDS = 30
_ONE_LIST = f"{DOMAIN}_adding"


async def async_add_all(
    hass: HomeAssistant,
    rows: Sequence[ListRow],
    mode: Mode = Mode.REAL,
    progress: Callable[[float], None] | None = None,
    overwrite: bool = False,
    began: float | None = None,
) -> list[RowResult]:
    """Probe each row with queries only, and add its monitor, or bring its entry up to date.

    `began` is for a job that a restart has cut off.
    """
    wording, store, done = await Wording.async_of(hass), await storage.async_load(hass), 0
    rows = await hass.async_add_executor_job(placing.spelled_alike, rows)

    async def add(row: ListRow, clashes: list[int]) -> RowResult:
        nonlocal done
        async with one_by_one:  # a thousand rows that never wait would hold the event loop
            await asyncio.sleep(0)
        result = await adding.async_add(row, clashes, wording)
        done += 1
        if progress:
            progress(done / len(rows))
        return result

    # Two lists at once would each miss what the other is adding.
    async with hass.data.setdefault(_ONE_LIST, asyncio.Lock()):
        began = began or dt_util.utcnow().timestamp()
        entries = hass.config_entries.async_entries(DOMAIN, include_ignore=False)
        adding = RowAdder(hass, await Occupants.async_of(hass, entries), mode, overwrite, began)
        one_by_one, conflicts = asyncio.Lock(), await adding.async_conflicts(rows)
        if mode is not Mode.REAL:
            return await asyncio.gather(*map(add, rows, conflicts))
        key = f"{LIST_JOB}_{began}"
        listed = [[each.number, each.cells, each.problem] for each in rows]
        data = {"rows": listed, "overwrite": overwrite, "began": began}
        # An earlier list would undo this one, if it were finished after a restart.
        store.jobs = {k: job for k, job in store.jobs.items() if not job.get("is_done")}
        store.jobs[key] = {"kind": LIST_JOB, "data": data}
        try:
            await store.jobs_file.async_save()  # Home Assistant could not store the entries either
        except HomeAssistantError:
            del store.jobs[key]
            raise
        results = await _async_ending(hass, key, asyncio.gather(*map(add, rows, conflicts)))
        await store.async_save_notes()
        return results


async def _async_ending(
    hass: HomeAssistant, key: str, work: Awaitable[list[RowResult]]
) -> list[RowResult]:
    """Keep a job noted until Home Assistant has had time to write its own files."""
    store = hass.data[storage.KEY]

    @callback
    def end() -> None:
        if store.jobs.pop(key, None):
            store.jobs_file.save_soon(delay=0)

    try:
        results = await work
    except asyncio.CancelledError:
        if not hass.is_stopping:  # the user has closed the dialog
            end()
        raise
    store.jobs[key] = store.jobs[key] | {"is_done": True}
    # A timer made by async_call_later is not cancelled at shutdown, whatever its job says.
    job = HassJob(end, cancel_on_shutdown=True)
    hass.loop.call_later(REGISTRIES_SECONDS, hass.async_run_hass_job, job)
    return results


@callback
def async_setup(hass: HomeAssistant) -> None:
    """Finish the lists that a restart has cut off, once the monitors are set up."""
    jobs = [job["data"] for job in hass.data[storage.KEY].jobs.values() if job["kind"] == LIST_JOB]

    async def finish(hass: HomeAssistant) -> None:
        for job in jobs:
            rows = [ListRow(*each) for each in job["rows"]]
            try:
                results = await async_add_all(
                    hass, rows, overwrite=job["overwrite"], began=job["began"]
                )
                reasons = [each.reason for each in results if each.reason]
            except HomeAssistantError as err:
                reasons = [str(err)]
            if reasons:
                title = Wording.of(hass).text("list_finished")
                persistent_notification.async_create(
                    hass, "\n".join(f"- {as_text(r)}" for r in reasons), title
                )

    if jobs:
        async_at_started(hass, finish)
