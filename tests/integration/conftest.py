import logging
import socket
import time
from datetime import datetime, timedelta
from functools import cache
from itertools import count

import atomicwrites
import pytest
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import entity, event
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.pro_monitor.actions import forms
from custom_components.pro_monitor.coordinator import polling
from custom_components.pro_monitor.promonitor.protocols.sdcp import sdap
from tests.helpers import free_port, now

from .common import DOMAIN, Rig, entry_data
from .house import WEDNESDAY, Hall

load_once = cache(forms.load_yaml_dict)


@pytest.fixture
def in_real_time():
    """A module replaces this to set up what has a thread of its own, before the clock races."""


@pytest.fixture(autouse=True)
async def home(
    hass, enable_custom_integrations, in_real_time, fast_clock, stack, tmp_path, monkeypatch, caplog
):
    """Give each test its own folder and SDAP port, and unload before the emulators stop."""
    hass.config.config_dir = str(tmp_path)
    monkeypatch.setattr(sdap, "PORT", free_port(socket.SOCK_DGRAM))
    # Otherwise a monitor's moment to poll would depend on the tests that ran before.
    monkeypatch.setattr(polling, "_MONITOR_COUNT", count())
    # These three would take a quarter of the time.
    monkeypatch.setattr(atomicwrites, "_proper_fsync", lambda _: None)
    monkeypatch.setattr(forms, "load_yaml_dict", load_once)
    for name in ("serialx.descriptor_transport", "homeassistant.helpers", "asyncio"):
        logging.getLogger(name).setLevel(logging.WARNING)
    assert await async_setup_component(hass, "homeassistant", {})
    yield
    for flow in hass.config_entries.flow.async_progress():
        hass.config_entries.flow.async_abort(flow["flow_id"])
    await hass.async_block_till_done()
    for entry in hass.config_entries.async_loaded_entries(DOMAIN):
        await hass.config_entries.async_unload(entry.entry_id)
    logged = " ".join(record.getMessage() for record in caplog.get_records("call"))
    for complaint in (
        "blocking call",
        "Unexpected error",
        "listener failed",
        "never retrieved",
        "Error adding entity",
    ):
        assert complaint not in logged


@pytest.fixture
def load(hass):
    """Set up an entry for an emulator that is running."""

    async def load(emulator, title="Monitor", options=None, enable=(), **data):
        entry = MockConfigEntry(
            domain=DOMAIN, title=title, data=entry_data(emulator) | data, options=options or {}
        )
        entry.add_to_hass(hass)
        for platform, key in enable:
            er.async_get(hass).async_get_or_create(
                platform, DOMAIN, f"{entry.entry_id}_{key}", config_entry=entry
            )
        assert await hass.config_entries.async_setup(entry.entry_id)
        await hass.async_block_till_done()
        return Rig(hass, entry, emulator)

    return load


@pytest.fixture
def add(emulate, load):
    """Start an emulator, and set up an entry for it."""

    async def add(model, transport="pty", quirks=None, **options):
        emulator = await emulate(model, transport)
        for query, quirk in (quirks or {}).items():
            emulator.misbehave(query, quirk)
        return await load(emulator, **options)

    return add


@pytest.fixture
def sdap_port():
    return sdap.PORT


@pytest.fixture
def set_clock(hass, monkeypatch):
    """Set the wall clock, which then runs with the test's own."""

    def set_clock(moment):
        start = moment.replace(tzinfo=dt_util.get_default_time_zone()).timestamp() - now()

        def timestamp():
            return start + hass.loop.time()

        def local(zone=None):
            return datetime.fromtimestamp(timestamp(), zone or dt_util.get_default_time_zone())

        monkeypatch.setattr(time, "time", timestamp)
        monkeypatch.setattr(entity, "timer", timestamp)
        monkeypatch.setattr(dt_util, "now", local)
        monkeypatch.setattr(dt_util, "utcnow", lambda: local(dt_util.UTC))
        monkeypatch.setattr(event, "time_tracker_utcnow", dt_util.utcnow)
        monkeypatch.setattr(event, "time_tracker_timestamp", timestamp)

    return set_clock


@pytest.fixture
def use(hass, stack):
    async def use(name, **inputs):
        blueprint = {"path": f"pro_monitor/{name}.yaml", "input": inputs}
        assert await async_setup_component(
            hass, "automation", {"automation": {"use_blueprint": blueprint}}
        )
        await hass.async_block_till_done()
        assert hass.states.get("automation.automation_0").state == "on"
        stack.push_async_callback(
            hass.services.async_call, "automation", "turn_off", {"entity_id": "all"}, blocking=True
        )

    return use


@pytest.fixture
async def hall(hass, add, set_clock, tmp_path, hass_storage):
    await hass.config.async_set_time_zone("Europe/London")
    set_clock(WEDNESDAY + timedelta(hours=7))
    assert await async_setup_component(hass, "persistent_notification", {})
    (tmp_path / ".storage").mkdir(exist_ok=True)
    ar.async_get(hass).async_create("Lobby")
    hall = Hall(hass, await add("gxd_l52h1", "sdcp", title="Display"), set_clock, hass_storage)
    hall.move_in(hall.rig)
    yield hall
    if hass.services.has_service("automation", "turn_off"):
        await hall.switch("turn_off")
    for entry in hass.config_entries.async_entries():
        await hass.config_entries.async_unload(entry.entry_id)
    if schedules := hass.data.get("entity_components", {}).get("schedule"):
        await schedules.async_remove_entity("schedule.hours")
