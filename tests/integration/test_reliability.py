import asyncio
import fcntl
import json
import logging
import os
import socket

import pytest
from homeassistant.components import usb
from homeassistant.config_entries import ConfigEntryState
from homeassistant.helpers import issue_registry as ir
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.pro_monitor.diagnostics import async_get_config_entry_diagnostics
from promonitor_emulator import Fault
from tests.helpers import every_line, every_socket, in_standby, now, until

from .common import DOMAIN, entry_data, record_states


def is_up(rig):
    return rig.state("input") != "unavailable"


def our_log(caplog):
    return [
        r
        for r in caplog.records
        if r.name.startswith("custom_components.pro_monitor") and r.levelno >= logging.INFO
    ]


@every_line
@pytest.mark.parametrize("cut", ["cable", "port"])
async def test_a_monitor_without_mains_at_start(emulate, load, model, transport, cut):
    emulator = await emulate(model, transport)
    emulator.cable.pulled = True
    if cut == "port":
        await emulator.port.stop()
    began = now()
    rig = await load(emulator, options={"poll_interval": 300})
    assert now() - began < 2.5
    assert rig.state("input") == "unavailable"
    await asyncio.sleep(60)
    emulator.cable.pulled = False
    if cut == "port":
        await emulator.port.start()
    await until(lambda: is_up(rig), 15)
    await rig.do("input", "select_next")
    assert rig.device.obeyed[-1][0] == "input"


async def test_eight_hours_of_silence_cost_two_log_lines(hass, add, caplog):
    rig = await add("gxd_l52h1", options={"discovery": False})
    await asyncio.sleep(400)
    await rig.emulator.port.stop()
    await asyncio.sleep(1000 * 4)  # a thousand polls, and then the rest in one leap
    real_time = hass.loop.time
    hass.loop.time = lambda: real_time() + 7 * 3600
    await asyncio.sleep(60)
    await rig.emulator.port.start()
    await until(lambda: is_up(rig), 15)
    assert [record.levelname for record in our_log(caplog)] == ["ERROR", "INFO"]


@every_line
async def test_silence_then_unloading_with_a_request_outstanding(
    hass, add, emulate, caplog, model, transport
):
    rig = await add(model, transport)
    await asyncio.sleep(40)
    rig.emulator.cable.pulled = True
    await until(lambda: not is_up(rig), 3 * 4)
    await asyncio.sleep(200)
    assert len(our_log(caplog)) == 1
    link = rig.entry.runtime_data.monitor.link
    await until(lambda: link._flight)
    assert await hass.config_entries.async_unload(rig.entry.entry_id)
    assert not link.is_open
    assert not [task for task in asyncio.all_tasks() if "Monitor" in repr(task)]
    rig.emulator.cable.pulled = False
    assert await hass.config_entries.async_setup(rig.entry.entry_id)
    await until(lambda: is_up(rig))


@every_line
async def test_late_and_lost_replies_make_nothing_unavailable(hass, add, model, transport):
    rig = await add(model, transport)
    seen = record_states(hass, rig.id("input"))
    faults = (Fault(lose_reply=n % 30 == 29, late=0.4 * (n % 10 == 0)) for n in range(9999))
    rig.emulator.cable.fault_source = lambda: next(faults)
    rig.emulator.cable.faults.extend([Fault(lose_reply=True)] * 2)  # one whole poll
    await asyncio.sleep(200)
    assert seen == []
    assert rig.emulator.cable.collisions == 0


async def test_a_dead_monitor_does_not_slow_another(add):
    dead, alive = await add("pvm_2551md", "tcp"), await add("pvm_2551md", "tcp")
    dead.emulator.cable.pulled = True
    stuck = asyncio.create_task(dead.do("tally", "turn_on"))
    began = now()
    await alive.do("tally", "turn_on")
    assert now() - began < 0.9
    with pytest.raises(Exception, match="does not answer"):
        await stuck


async def test_standby_and_one_refusal_raise_no_warning(hass, add, caplog):
    rig = await add("gxd_l52h1")
    in_standby(rig.device)
    await rig.shows("media_player", "off")
    rig.device.refuses.add("phase")
    rig.device.warm_up = 3
    seen = record_states(hass, rig.id("power"))
    await rig.do("power", "turn_on")
    await asyncio.sleep(20)
    assert (seen, rig.state("phase"), rig.state("contrast")) == (["on"], "unknown", "50")
    assert not our_log(caplog)


@pytest.mark.parametrize("transport", ["tcp", "sdcp"])
async def test_silence_after_power_off_ends_as_off(hass, add, transport):
    rig = await add("gxd_l52h1", transport)
    rig.device.cool_down = 25
    seen = record_states(hass, rig.id())
    await rig.do("media_player", "turn_off")
    await asyncio.sleep(60)
    assert set(seen) == {"off"}
    assert rig.emulator.port.turned_away == 0


@every_socket
async def test_a_long_interval_survives_the_idle_timeout(add, model, transport):
    rig = await add(model, transport, options={"poll_interval": 45})
    rig.emulator.port.idle_seconds = 30
    await asyncio.sleep(200)
    assert is_up(rig)


async def test_a_returning_adapter_is_reconnected_on_the_port_event(hass, add):
    rig = await add("pvm_20l2md", options={"poll_interval": 300})
    await rig.emulator.port.stop()
    await asyncio.sleep(0.1)
    await rig.emulator.port.start()
    rig.device.press("input", "line_b")
    adapter = usb.USBDevice(
        device="/dev/ttyUSB0",
        vid="0403",
        pid="6001",
        serial_number=None,
        manufacturer=None,
        description=None,
    )
    for notify in hass.data[usb._USB_DATA]._port_event_callbacks:
        notify(set(), {adapter})
        notify({adapter}, set())
    await rig.shows("input", "line_b", 1)


async def test_assumed_values_outlive_a_restart_and_are_not_replayed(
    hass, hass_storage, emulate, add
):
    rig = await add("pvm_2551md", "sdcp")
    assert rig.state("tally") == "unknown"
    await rig.do("tally", "turn_on")
    await asyncio.sleep(6)
    stored = hass_storage["pro_monitor.state"]
    assert (stored["version"], stored["data"]) == (
        1,
        {
            rig.entry.entry_id: {
                "model": "pvm_2551md",
                "assumed": {"remote_control": True, "tally": True},
            }
        },
    )
    rig.device.obeyed.clear()
    await hass.config_entries.async_reload(rig.entry.entry_id)
    await asyncio.sleep(10)
    assert (rig.state("tally"), list(rig.device.obeyed)) == ("on", [])
    await hass.config_entries.async_remove(rig.entry.entry_id)
    await asyncio.sleep(50)
    assert hass_storage["pro_monitor.state"]["data"] == {}


async def test_version_1_of_the_remembered_state_opens(hass, hass_storage, emulate):
    emulator = await emulate("jvc_dt_v")
    entry = MockConfigEntry(domain=DOMAIN, title="Gallery", version=1, data=entry_data(emulator))
    remembered = {entry.entry_id: {"model": "jvc_dt_v", "assumed": {"power": True, "input": "dvi"}}}
    hass_storage["pro_monitor.state"] = {
        "version": 1,
        "key": "pro_monitor.state",
        "data": remembered,
    }
    entry.add_to_hass(hass)
    await hass.config_entries.async_setup(entry.entry_id)
    assert hass.states.get("media_player.gallery").attributes["source"] == "DVI"
    hass.bus.async_fire("homeassistant_stop")
    await hass.async_block_till_done()
    assert not emulator.device.in_session


async def test_two_entries_with_other_line_settings_on_one_port(hass, add):
    rig = await add("jvc_dt_v")
    second = MockConfigEntry(domain=DOMAIN, data={**rig.entry.data, "model": "gxd_l52h1"})
    second.add_to_hass(hass)
    await hass.config_entries.async_setup(second.entry_id)
    assert second.state is ConfigEntryState.SETUP_ERROR
    assert "4800 8N1" in second.reason


def issues(hass):
    return [
        issue.translation_key
        for (domain, _), issue in ir.async_get(hass).issues.items()
        if domain == DOMAIN
    ]


async def test_repairs_come_and_go_by_themselves(hass, emulate, load, sdap_port):
    blocker = socket.socket(type=socket.SOCK_DGRAM)
    blocker.bind(("", sdap_port))
    crt, panel, display = (
        await emulate("pvm_20l2md"),
        await emulate("pvm_2551md", "sdcp"),
        await emulate("gxd_l52h1", "sdcp"),
    )
    holder = os.open(crt.address, os.O_RDWR | os.O_NOCTTY)
    fcntl.flock(holder, fcntl.LOCK_EX)
    panel.device.community = "ABCD"
    rigs = [await load(crt), await load(panel), await load(display, serial_number="1")]
    assert sorted(issues(hass)) == ["access_denied", "cannot_listen", "in_use", "wrong_monitor"]
    blocker.close()
    os.close(holder)
    panel.device.community, display.device.values["serial_number"] = "SONY", "1"
    await until(lambda: not issues(hass) and all(map(is_up, rigs)), 20)
    crt.cable.pulled = True
    await asyncio.sleep(30)
    assert not issues(hass)


@pytest.mark.parametrize(
    ("model", "transport"),
    [("gxd_l52h1", "sdcp"), ("gxd_l52h1", "tcp"), ("pvm_2551md", "sdcp"), ("pvm_2551md", "pty")],
)
async def test_diagnostics(hass, emulate, load, model, transport):
    emulator = await emulate(model, transport, serial_number=7654321)
    emulator.device.answers_queries, emulator.device.community = True, "Ab12"
    emulator.device.values["gateway"] = "192.0.2.77"
    extra = (
        {"community": "Ab12"}
        if transport == "sdcp"
        else {"device": emulator.address + "?key=SECRET" * (transport == "tcp")}
    )
    rig = await load(
        emulator,
        enable=[("sensor", "gateway")] * model.startswith("gxd"),
        serial_number="7654321",
        **extra,
    )
    await rig.do("contrast", "set_value", value=70)
    await emulator.port.stop()
    await until(lambda: not is_up(rig))
    report = await async_get_config_entry_diagnostics(hass, rig.entry)
    assert report["state"]["contrast"]["provenance"] == (
        "accepted" if model.startswith("gxd") else "assumed"
    )
    assert (report["model"], report["last_error"]) == (model, "CannotOpenError")
    assert report["link"]["counters"]["requests"] > 2
    text = json.dumps(report)
    assert "contrast = 70" in text
    for secret in (
        "7654321",
        "74 CB B1",
        "Ab12",
        "41 62 31 32",
        "127.0.0.1",
        "192.0.2",
        "SECRET",
        "/tmp",
    ):
        assert secret not in text


async def test_setting_up_a_building_does_not_time_out_its_own_connections(
    hass, emulate, monkeypatch, caplog
):
    """Making a monitor's entities takes 0.3 s of the loop's clock here, as on a small computer."""
    loop, forward = hass.loop, hass.config_entries.async_forward_entry_setups

    async def slowly(*args):
        clock = loop.time
        loop.time = lambda: clock() + 0.3
        await forward(*args)

    monkeypatch.setattr(hass.config_entries, "async_forward_entry_setups", slowly)
    entries = [
        MockConfigEntry(domain=DOMAIN, data=entry_data(await emulate("jvc_dt_v", "tcp")))
        for _ in range(20)
    ]
    assert await async_setup_component(hass, DOMAIN, {})
    await hass.config_entries.async_add(entries[0])  # this one imports the platforms
    await asyncio.gather(*map(hass.config_entries.async_add, entries[1:]))

    await until(lambda: all(entry.runtime_data.reachable for entry in entries))
    assert "Error fetching" not in caplog.text
