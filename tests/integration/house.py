"""A house with automations that can be edited, a clock that can jump, and restarts."""

import asyncio
import copy
from datetime import datetime, timedelta
from unittest.mock import patch

from homeassistant.components import persistent_notification
from homeassistant.core import CoreState
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
from homeassistant.util.async_ import get_scheduled_timer_handles
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.pro_monitor.backups import unfinished
from custom_components.pro_monitor.fleet import adding
from custom_components.pro_monitor.history import keeper
from custom_components.pro_monitor.registry import storage

from .common import DOMAIN

DAYS = "monday tuesday wednesday thursday friday saturday sunday".split()
WEDNESDAY = datetime(2026, 12, 23)
LOBBY = {"area_id": "lobby"}


def plan(rig):
    return rig.attributes("plan_unmet")


def picture(rig):
    return rig.device.values["power"] and rig.device.values["input"]


async def cut_mains(rig, seconds=90, **comes_back_with):
    rig.emulator.cable.pulled = True
    await asyncio.sleep(seconds)
    rig.device.values |= comes_back_with
    rig.emulator.cable.pulled = False


class Hall:
    """A display in a lobby."""

    def __init__(self, hass, rig, set_clock, disk):
        self.hass, self.rig, self.set_clock, self.disk = hass, rig, set_clock, disk
        self.made = {}

    def jump(self, day, hour, wakes_timers=True):
        self.set_clock(day + timedelta(hours=hour))
        for timer in list(get_scheduled_timer_handles(self.hass.loop)) * wakes_timers:
            # One that waits for a time of day looks at the clock, and waits again if it is early.
            if not timer.cancelled() and hasattr(timer._callback, "expected_fire_timestamp"):
                timer._run()
                timer.cancel()

    async def at(self, day, hour):
        """Jump to a time, let all that is due happen, and return whether the display is on."""
        self.jump(day, hour)
        await asyncio.sleep(50)
        return self.rig.device.values["power"]

    async def schedule(self, *periods):
        week = {day: [{"from": start, "to": end} for start, end in periods] for day in DAYS}
        config = {"schedule": {"hours": {"name": "Hours", **week}}}
        assert await async_setup_component(self.hass, "schedule", config)

    async def entry(self, domain, **parts):
        entry = MockConfigEntry(domain=domain, **parts)
        entry.add_to_hass(self.hass)
        assert await self.hass.config_entries.async_setup(entry.entry_id)
        await self.hass.async_block_till_done()
        return entry

    async def calendar(self, name, *events):
        data = {"calendar_name": name, "storage_key": name}
        entry = await self.entry("local_calendar", data=data, title=name)
        for start, end in events:
            times = {"start_date_time": f"2026-12-{start}", "end_date_time": f"2026-12-{end}"}
            event = {"entity_id": f"calendar.{name}", "summary": "Talk", **times}
            await self.hass.services.async_call("calendar", "create_event", event, True)
        return entry

    async def automations(self, *made, **named):
        """Have just these automations. Each is a blueprint's name with its inputs."""
        before, self.made = self.made, {f"a{n}": each for n, each in enumerate(made)} | named
        await self._load(self.made)
        registry = er.async_get(self.hass)
        for name in before.keys() - self.made.keys():  # as the editor deletes one
            registry.async_remove(f"automation.{name}")
        states = [self.hass.states.get(f"automation.{name}").state for name in self.made]
        assert states == ["on"] * len(self.made)

    async def _load(self, made):
        config = [
            {"id": name, "alias": name.title()}
            | {"use_blueprint": {"path": f"pro_monitor/{blueprint}.yaml", "input": inputs}}
            for name, (blueprint, inputs) in made.items()
        ]
        assert await async_setup_component(self.hass, "automation", {})
        loaded = {"automation": copy.deepcopy(config)}
        with patch("homeassistant.config.load_yaml_config_file", return_value=loaded):
            await self.hass.services.async_call("automation", "reload", {}, True)
        await self.hass.async_block_till_done()

    async def follow(self, *on_while, **more):
        await self.automations(
            ("follow_schedule", {"monitors": LOBBY, "on_while": list(on_while), **more})
        )

    async def switch(self, service):
        await self.hass.services.async_call("automation", service, {"entity_id": "all"}, True)

    async def act(self, action, respond=False, **data):
        data = data if "entity_id" in data else LOBBY | data
        return await self.hass.services.async_call(
            DOMAIN, action, data, True, return_response=respond
        )

    async def restart(self, meanwhile=None, killed=False, files=None):
        """Stop and start, with nothing kept but the files. A kill loses what was not written."""
        hass = self.hass
        if not killed:
            await self._last_write()
        written = copy.deepcopy({k: v for k, v in self.disk.items() if k.startswith(DOMAIN)})
        entries = hass.config_entries.async_loaded_entries(DOMAIN)
        for entry in entries:
            await hass.config_entries.async_unload(entry.entry_id)
        await self._load({})
        persistent_notification.async_dismiss_all(hass)
        if meanwhile:
            await meanwhile()
        await self._last_write()
        for key in [key for key in self.disk if key.startswith(DOMAIN)]:
            del self.disk[key]
        self.disk.update(files or written)
        hass.data[storage.KEY] = storage.Storage(hass)
        await hass.data[storage.KEY].async_load()
        hass.data[keeper.KEY] = keeper.History(hass)
        await hass.data[keeper.KEY].async_load()
        hass.set_state(CoreState.starting)
        unfinished.async_setup(hass)
        adding.async_setup(hass)
        for entry in entries:
            await hass.config_entries.async_setup(entry.entry_id)
        await self._load(self.made)
        await hass.async_start()

    async def _last_write(self):
        await asyncio.sleep(2 * storage.SAVE_DELAY)
        # Home Assistant's own event for this would stop its recorder too.
        store, history = self.hass.data[storage.KEY], self.hass.data[keeper.KEY]
        files = (store._remembered.file, store._notes.file, store._backups_file, store.jobs_file)
        for file in (*files, history._alive):
            await file._store._async_handle_write_data()

    def move_in(self, rig, area_id="lobby"):
        dr.async_get(self.hass).async_update_device(rig.registered.id, area_id=area_id)

    @property
    def notes(self):
        notes = persistent_notification._async_get_or_create_notifications(self.hass)
        return [
            each["title" if each["message"][0] == "[" else "message"] for each in notes.values()
        ]
