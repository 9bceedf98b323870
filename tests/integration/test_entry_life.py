"""Disabling, ignoring, reconfiguring and deleting, and the many spellings of one address."""

import asyncio
import logging

import pytest
from homeassistant.helpers import device_registry as dr
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.pro_monitor.registry import shared, storage
from promonitor_emulator import Fault
from tests.helpers import free_port, until
from tests.integration.common import DOMAIN, Rig, begin, submit
from tests.integration.esphome import KEY, Proxy

from .common import reconfigure


async def by_flow(hass, emulator, **fields):
    form = await begin(hass, "serial")
    done = await submit(hass, form, device=emulator.address, model=emulator.model.key, **fields)
    return Rig(hass, done["result"], emulator)


def errors(caplog):
    return [each.getMessage() for each in caplog.records if each.levelno >= logging.ERROR]


async def test_a_disabled_device_is_left_alone(hass, add, caplog):
    rig = await add("pvm_20l2md", "tcp")
    devices = dr.async_get(hass)
    devices.async_update_device(rig.registered.id, disabled_by=dr.DeviceEntryDisabler.USER)
    await until(lambda: not rig.emulator.port.connections)
    for _ in range(2):
        rig.emulator.cable.log.clear()
        await asyncio.sleep(60)
        assert not rig.emulator.cable.log
        assert not rig.emulator.port.connections
        await hass.config_entries.async_reload(rig.entry.entry_id)
    devices.async_update_device(rig.registered.id, disabled_by=None)
    await asyncio.sleep(40)
    assert rig.state() == "on"
    assert not errors(caplog)


async def test_another_model_keeps_nothing_of_the_old_one(hass, emulate):
    display, jvc = await emulate("gxd_l52h1"), await emulate("jvc_dt_v")
    rig = await by_flow(hass, display)
    await until(lambda: rig.registered.sw_version)
    form = await reconfigure(hass, rig.entry, "serial")
    done = await submit(hass, form, device=jvc.address, model="jvc_dt_v")
    assert done["reason"] == "reconfigure_successful"
    device = rig.registered
    assert (rig.entry.title, device.name) == ("JVC DT-V series",) * 2
    assert (device.serial_number, device.sw_version, rig.entry.unique_id) == (None,) * 3
    assert "serial_number" not in rig.entry.data
    await (await by_flow(hass, display)).shows("media_player", "on")


async def test_a_monitor_moves_from_serial_to_ethernet_and_back(hass, add, emulate):
    rig, network = await add("pvm_2551md"), await emulate("pvm_2551md", "sdcp")
    before = {key: rig.id(key) for key in ("media_player", "input", "tally")}
    await submit(
        hass,
        await reconfigure(hass, rig.entry, "sdcp"),
        host=network.address[7:],
        model="pvm_2551md",
    )
    await rig.do("tally", "turn_on")
    assert network.device.values["tally"]
    assert "device" not in rig.entry.data
    form = await reconfigure(hass, rig.entry, "serial")
    await submit(hass, form, device=rig.emulator.address, model="pvm_2551md")
    assert "host" not in rig.entry.data
    assert {key: rig.id(key) for key in before} == before
    assert rig.entry.title == "Monitor"


async def test_reconfiguring_takes_over_from_an_ignored_card_and_not_from_an_entry(
    hass, add, emulate
):
    rig, display = await add("pvm_20l2md"), await emulate("gxd_l52h1", serial_number=7)
    ignored = MockConfigEntry(domain=DOMAIN, source="ignore", unique_id="gxd_l52h1-7")
    ignored.add_to_hass(hass)
    await submit(hass, await reconfigure(hass, rig.entry), device=display.address, model="auto")
    assert [each.unique_id for each in hass.config_entries.async_entries(DOMAIN)] == ["gxd_l52h1-7"]
    other, twin = await add("jvc_dt_v"), await emulate("gxd_l52h1", "tcp", serial_number=7)
    done = await submit(
        hass, await reconfigure(hass, other.entry), device=twin.address, model="auto"
    )
    assert done["reason"] == "already_configured"


async def test_an_entry_that_is_deleted_while_it_is_being_reconfigured(hass, add):
    rig = await add("pvm_20l2md")
    form = await reconfigure(hass, rig.entry)
    await hass.config_entries.async_remove(rig.entry.entry_id)
    done = await submit(hass, form, device=rig.emulator.address, model="pvm_20l2md")
    assert done["reason"] == "entry_deleted"


@pytest.mark.parametrize(
    ("way", "spelling"),
    [
        ("serial", "localhost:{}"),
        ("serial", "TCP://LocalHost:{}/"),
        ("serial", "rfc2217://127.0.0.1:{}"),
        ("serial", "socket://[::ffff:127.0.0.1]:{}"),
        ("sdcp", "http://localhost:{}"),
    ],
)
@pytest.mark.parametrize("transport", ["tcp", "sdcp"])
async def test_one_address_is_one_entry(hass, add, transport, way, spelling):
    rig = await add("pvm_2551md", transport)
    field = {"device" if way == "serial" else "host": spelling.format(rig.emulator.port.port)}
    assert (await submit(hass, await begin(hass, way), **field))["reason"] == "already_configured"


@pytest.mark.parametrize("option", shared.OPTIONS)
async def test_a_setting_for_all_survives_adding_and_deleting(hass, add, option):
    rig = await add("jvc_dt_v")
    form = await hass.config_entries.options.async_init(rig.entry.entry_id)
    await hass.config_entries.options.async_configure(form["flow_id"], {option: False})
    await hass.async_block_till_done()
    for _ in range(2):
        await hass.config_entries.async_remove(rig.entry.entry_id)
        rig = await add("jvc_dt_v")
        assert not shared.is_on(hass, option)
    form = await hass.config_entries.options.async_init(rig.entry.entry_id)
    await hass.config_entries.options.async_configure(form["flow_id"], {option: True})
    await hass.async_block_till_done()
    assert shared.is_on(hass, option)


async def test_update_entity_reads_with_polling_off(hass, add):
    rig = await add("gxd_l52h1")
    hass.config_entries.async_update_entry(rig.entry, pref_disable_polling=True)
    await hass.config_entries.async_reload(rig.entry.entry_id)
    await rig.shows("contrast", "50")
    for value in (11, 12):
        rig.device.press("contrast", value)
        data = {"entity_id": rig.id("contrast")}
        await hass.services.async_call("homeassistant", "update_entity", data, blocking=True)
        assert rig.state("contrast") == str(value)


async def test_a_reference_from_a_later_release(hass, add):
    rig = await add("pvm_20l2md")
    reference = await rig.act("backup", respond=True)
    reference["settings"]["sparkle"] = 3
    references = hass.data[storage.KEY].references
    references[rig.entry.entry_id] = reference
    await hass.config_entries.async_reload(rig.entry.entry_id)
    await rig.shows("calibration_drift", "off")
    reference["version"] = 99
    await hass.config_entries.async_reload(rig.entry.entry_id)
    await rig.shows("connected", "on")


@pytest.mark.parametrize("model", ["auto", "gxd_l52h1"])
async def test_a_bridge_in_telnet_mode_is_named_as_that(hass, emulate, model):
    emulator = await emulate("gxd_l52h1", "tcp")
    # Telnet takes the enquiry's two FF for one, so the display finds fault with it.
    emulator.cable.fault_source = lambda: Fault(damage_request=-1, junk_before=b"\xff\xfb\x01")
    form = await submit(hass, await begin(hass, "serial"), device=emulator.address, model=model)
    assert form["step_id"] == "troubleshoot_serial"
    assert "telnet" in form["description_placeholders"]["reason"]


@pytest.fixture
async def proxy(emulate, stack):
    proxy = Proxy((emulator := await emulate("pvm_20l2md")).cable)
    await proxy.start(port := free_port())
    stack.push_async_callback(proxy.stop)
    proxy.emulator, proxy.url = emulator, f"esphome://127.0.0.1:{port}/?port_name=Monitor&key={KEY}"
    return proxy


async def test_an_esphome_proxy_with_a_plus_in_its_key(hass, proxy):
    done = await submit(hass, await begin(hass, "serial"), device=proxy.url, model="pvm_20l2md")
    rig = Rig(hass, done["result"], proxy.emulator)
    await rig.shows("media_player", "on")
    await rig.do("contrast", "set_value", value=12)
    assert (rig.device.values["contrast"], set(proxy.baud_rates)) == (12, {9600})
    again = proxy.url.replace("127.0.0.1", "localhost").replace("+", "%2B")
    form = await begin(hass, "serial")
    assert (await submit(hass, form, device=again))["reason"] == "already_configured"


@pytest.mark.parametrize(
    ("right", "wrong", "cause"),
    [("px7t", "AAAA", "encryption key"), ("Ec=", "", "PSK"), ("=Monitor", "=Lobby", "Lobby")],
)
async def test_an_esphome_error_names_its_cause_and_no_key(hass, proxy, right, wrong, cause):
    url = proxy.url.replace(right, wrong)
    form = await submit(hass, await begin(hass, "serial"), device=url, model="pvm_20l2md")
    reason = form["description_placeholders"]["reason"]
    assert form["errors"] == {"base": "cannot_open"}
    assert cause in reason
    assert "K9Zq0b1" not in reason


async def test_no_error_is_logged_while_esphome_is_not_ready(hass, emulate, load, caplog):
    assert await async_setup_component(hass, "usb", {})
    url = "esphome-hass://esphome/01ABC?port_name=Monitor"
    rig = await load(await emulate("pvm_20l2md"), device=url)
    await asyncio.sleep(60)
    assert (rig.state(), errors(caplog)) == ("unavailable", [])
    await asyncio.sleep(80)
    assert len(errors(caplog)) == 1
