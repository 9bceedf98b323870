"""Runs a monitor's long work where it can be watched and cancelled."""

import asyncio
from collections.abc import Callable, Coroutine
from dataclasses import dataclass
from typing import Any, TypeVar

from homeassistant.components import persistent_notification
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.helpers.translation import async_get_translations
from homeassistant.util.hass_dict import HassKey

from ..const import BACKUPS_PAGE, DOMAIN
from ..coordinator import MonitorCoordinator
from ..errors import mistake
from ..promonitor import Monitor, Tier, Value, selectors_of, sign_of
from ..promonitor import backup as library
from ..registry.entities import IDENTIFY
from ..registry.storage import SIGNAL_BACKUPS
from . import unfinished

T = TypeVar("T")

# Work that is over sooner than this, and visits nothing, gets no notification.
QUIET_SECONDS = 3.0
NOTIFY_EVERY_PERCENT = 10


@dataclass(slots=True)
class Job:
    """A backup, comparison or restore that is running."""

    kind: str
    visits: bool
    task: asyncio.Task[Any] | None = None
    percent: int = 0
    is_cancelled: bool = False


_JOBS: HassKey[dict[str, Job]] = HassKey(f"{DOMAIN}_jobs")


def running(hass: HomeAssistant) -> dict[str, Job]:
    """Return the jobs by entry ID."""
    return hass.data.setdefault(_JOBS, {})


def _way_back(monitor: Monitor, kind: str, visits: bool) -> dict[str, Value]:
    """Return what a job changes only for a while, as it is now."""
    state = monitor.state
    if kind == IDENTIFY and (sign := sign_of(monitor.features)):
        return {sign: bool(state.get(sign))}
    selectors = selectors_of(monitor.features, monitor.features) if visits else ()
    return {
        key: state[key]
        for key in selectors
        if key in state and monitor.features[key].tier is Tier.EVERYDAY
    }


async def async_run(
    coordinator: MonitorCoordinator,
    kind: str,
    visits: bool,
    work: Callable[[library.Progress], Coroutine[Any, Any, T]],
) -> T:
    """Run work that reports its progress. `visits` says that it changes the picture meanwhile."""
    hass, entry_id = coordinator.hass, coordinator.config_entry.entry_id
    texts = await async_get_translations(hass, hass.config.language, "common", [DOMAIN])
    jobs, notification = running(hass), f"{DOMAIN}_job_{entry_id}"
    if entry_id in jobs:
        raise mistake("job_running", name=coordinator.label)
    job = jobs[entry_id] = Job(kind, visits)
    began, notified = hass.loop.time(), -NOTIFY_EVERY_PERCENT

    def text(key: str) -> str:
        return texts.get(f"component.{DOMAIN}.common.{key}", "")

    @callback
    def show() -> None:
        nonlocal notified
        async_dispatcher_send(hass, SIGNAL_BACKUPS)
        is_long = visits or hass.loop.time() > began + QUIET_SECONDS
        if is_long and job.percent >= notified + NOTIFY_EVERY_PERCENT:
            notified = job.percent
            # The monitor's name is in the title, which is not read as Markdown.
            lines = [
                f"{text(f'job_{kind}')}: {job.percent}%",
                *[text("visiting")] * visits,
                f"[{text('watch_or_cancel')}](/{BACKUPS_PAGE})",
            ]
            persistent_notification.async_create(
                hass, "\n\n".join(lines), coordinator.label, notification
            )

    @callback
    def progress(done: int, total: int) -> None:
        if (percent := 100 * done // total) > job.percent:
            job.percent = percent
            show()

    async def run() -> T:
        if not (home := _way_back(coordinator.monitor, kind, visits)):
            return await work(progress)
        async with unfinished.noted("visit", [coordinator], {"settings": home}):
            return await work(progress)

    show()
    task = hass.async_create_background_task(run(), f"{DOMAIN} {kind}", eager_start=False)
    job.task = task
    try:
        return await coordinator.async_run(task)
    except asyncio.CancelledError:
        if not job.is_cancelled:
            raise
        raise mistake("job_cancelled", name=coordinator.label) from None
    finally:
        del jobs[entry_id]
        persistent_notification.async_dismiss(hass, notification)
        async_dispatcher_send(hass, SIGNAL_BACKUPS)


@callback
def cancel(hass: HomeAssistant, entry_id: str) -> asyncio.Task[Any] | None:
    """Cancel a monitor's job, and return its task, if it has one."""
    if not ((job := running(hass).get(entry_id)) and job.task):
        return None
    job.is_cancelled = True
    job.task.cancel()
    async_dispatcher_send(hass, SIGNAL_BACKUPS)
    return job.task


async def async_cancel(hass: HomeAssistant, entry_id: str) -> None:
    """Cancel a monitor's job, if it has one, and wait until the monitor is back where it began."""
    if task := cancel(hass, entry_id):
        await asyncio.wait([task])
