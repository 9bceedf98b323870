"""Sony and JVC professional monitors."""

import asyncio

from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from homeassistant.core import Event, HassJob, HomeAssistant
from homeassistant.exceptions import ConfigEntryError
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.storage import Store
from homeassistant.helpers.typing import ConfigType
from homeassistant.util.hass_dict import HassKey

from . import actions, discovery, voice
from .backups import jobs, unfinished
from .bundled import blueprints, frontend
from .const import DOMAIN
from .coordinator import MonitorConfigEntry, MonitorCoordinator
from .errors import translated
from .fleet import adding, page
from .history import keeper, watching
from .internals import authors, scenes, switching
from .internals.optional import Convenience, optional, report_lost, require
from .plans import clock
from .plans.controller import Controller
from .promonitor import MonitorError, released, rfc2217_problem
from .registry import device, files, issues, shared, storage
from .registry.entities import platforms_for, remove_stale_entities
from .registry.entry import make_monitor

released.install_integration(__name__)

CONFIG_SCHEMA = cv.config_entry_only_config_schema(DOMAIN)
_ONE_AT_A_TIME: HassKey[asyncio.Lock] = HassKey(f"{DOMAIN}_set_up")


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    """Set up what all monitors share."""
    hass.data[_ONE_AT_A_TIME] = asyncio.Lock()
    await storage.async_load(hass)
    with optional(hass, Convenience.WRITES):
        require(Store, files.HOOK)
    unfinished.async_setup(hass)
    adding.async_setup(hass)
    clock.async_setup(hass)
    await keeper.async_setup(hass)
    actions.async_setup(hass)
    authors.async_setup(hass)
    scenes.async_setup(hass)
    switching.async_setup(hass)
    voice.async_setup(hass)
    blueprints.async_setup(hass)
    page.async_setup(hass)
    frontend.async_setup(hass)

    async def end_jobs() -> None:
        unfinished.keep_all(hass)
        await asyncio.gather(*(jobs.async_cancel(hass, each) for each in tuple(jobs.running(hass))))

    # This runs before anything is stopped, so a monitor can still be put back.
    hass.async_add_shutdown_job(HassJob(end_jobs))
    return True


async def async_setup_entry(hass: HomeAssistant, entry: MonitorConfigEntry) -> bool:
    """Set up a monitor, whether or not it answers.

    Home Assistant would retry a failed set-up too seldom for a monitor on a switched socket.
    """
    try:
        monitor = make_monitor(entry.data)
    except MonitorError as err:
        raise translated(err, entry.title, ConfigEntryError) from err

    async def close(_: Event) -> None:
        coordinator.absence.save()
        await coordinator.async_shutdown()
        await monitor.close()

    if problem := rfc2217_problem(monitor.address):
        report_lost(hass, Convenience.RFC2217, problem)
    entry.async_on_unload(monitor.close)
    entry.async_on_unload(hass.bus.async_listen(EVENT_HOMEASSISTANT_STOP, close))
    coordinator = entry.runtime_data = MonitorCoordinator(hass, entry, monitor)
    watching.watch(Controller(coordinator))
    # Making entities never waits. For a building's worth at once, that would stall the event loop
    # until the first monitors' connections had timed out.
    async with hass.data[_ONE_AT_A_TIME]:
        await asyncio.sleep(0)
        remove_stale_entities(hass, entry, monitor)
        await hass.config_entries.async_forward_entry_setups(entry, platforms_for(monitor))
    entry.async_on_unload(device.follow(hass, entry))
    if device.is_disabled(hass, entry):
        issues.withdraw_all(hass, entry)
        await coordinator.async_shutdown()
        await monitor.close()
        return True
    await discovery.get(hass).async_add(entry)
    await coordinator.async_start()
    return True


async def async_unload_entry(hass: HomeAssistant, entry: MonitorConfigEntry) -> bool:
    """Unload a monitor."""
    await jobs.async_cancel(hass, entry.entry_id)
    if entry.disabled_by:
        issues.withdraw_all(hass, entry)
    return await hass.config_entries.async_unload_platforms(
        entry, platforms_for(entry.runtime_data.monitor)
    )


async def async_remove_entry(hass: HomeAssistant, entry: MonitorConfigEntry) -> None:
    """Forget a monitor. Its named backups stay, for its replacement."""
    store = await storage.async_load(hass)
    issues.withdraw_all(hass, entry)
    unfinished.forget(hass, entry.entry_id)
    shared.inherit(store, entry)
    await (hass.data.get(keeper.KEY) or keeper.History(hass)).async_forget(entry.entry_id)
    await store.async_forget(entry.entry_id)
