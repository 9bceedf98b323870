"""Monitors that take time and act by themselves, as Home Assistant shows and drives them."""

import asyncio
from datetime import datetime

import pytest
from homeassistant.helpers import issue_registry as ir
from homeassistant.setup import async_setup_component

from tests.helpers import h, in_standby, now, until

from .common import record_states

RARELY = {"poll_interval": 300}
every_transport = pytest.mark.parametrize("transport", ["pty", "tcp", "sdcp"])


@pytest.mark.parametrize(
    ("model", "transport"),
    [("gxd_l52h1", "pty"), ("gxd_l52h1", "sdcp"), ("pvm_2551md", "pty"), ("jvc_dt_v", "tcp")],
)
async def test_a_dead_monitor_is_noticed_although_a_slow_command_is_out(add, model, transport):
    rig = await add(model, transport)
    rig.emulator.cable.pulled = True
    command = asyncio.create_task(rig.do("input", "select_option", option="dvi"))
    assert await rig.shows("input", "unavailable", 20) < 3 * 4 + 1
    with pytest.raises(Exception, match="does not answer"):
        await command


async def test_a_display_that_dies_in_standby_is_noticed(add):
    rig = await add("gxd_l52h1")
    await rig.do("media_player", "turn_off")
    await asyncio.sleep(40)
    rig.emulator.cable.pulled = True
    await rig.shows("media_player", "unavailable", 3 * 4)


@every_transport
async def test_an_automation_on_off_to_on_selects_its_input(hass, add, transport):
    rig = await add("gxd_l52h1", transport)
    in_standby(rig.device)
    await rig.shows("media_player", "off")
    automation = {
        "triggers": {"trigger": "state", "entity_id": rig.id(), "from": "off", "to": "on"},
        "actions": {
            "action": "media_player.select_source",
            "entity_id": rig.id(),
            "data": {"source": "HDMI"},
        },
    }
    assert await async_setup_component(hass, "automation", {"automation": automation})
    rig.device.warm_up = 9
    rig.device.remote("power", True)
    await rig.shows("input", "hdmi", 15)
    assert list(rig.device.obeyed) == [("input", "hdmi")]


@every_transport
async def test_a_script_needs_no_delays_whatever_was_last_polled(add, transport):
    rig = await add("gxd_l52h1", transport, options=RARELY)
    await asyncio.sleep(5)
    in_standby(rig.device)
    await rig.do("media_player", "turn_on")
    await rig.do("media_player", "select_source", source="HDMI")
    await rig.do("contrast", "set_value", value=73)
    assert list(rig.device.obeyed) == [("power", True), ("input", "hdmi"), ("contrast", 73)]


@every_transport
async def test_a_display_is_read_as_soon_as_it_is_ready(emulate, load, transport):
    emulator = await emulate("gxd_l52h1", transport)
    in_standby(emulator.device)
    emulator.device.warm_up = 5
    rig = await load(emulator, options=RARELY)
    await rig.do("media_player", "turn_on")
    assert 4.9 < await rig.shows("contrast", "50", 10) < 6.5
    assert rig.state("input") == "dvi"
    await asyncio.sleep(5)
    emulator.cable.log.clear()
    await asyncio.sleep(60)
    assert not emulator.cable.requests


async def test_a_panel_is_read_as_soon_as_it_has_adjusted(add):
    rig = await add("pvm_2551md", options=RARELY)
    await rig.do("apa", "press")
    rig.device.values["color_temperature"] = "d93"
    assert 11.5 < await rig.shows("color_temperature", "d93", 15) < 13.5


@every_transport
@pytest.mark.parametrize(
    ("by", "key", "service"),
    [
        ("us", "media_player", "turn_on"),
        ("us", "power", "toggle"),
        ("remote", "media_player", "turn_on"),
        ("remote", "media_player", "toggle"),
        ("remote", "power", "turn_on"),
    ],
)
async def test_a_display_that_sleeps_can_be_turned_on(hass, add, transport, by, key, service):
    rig = await add("gxd_l52h1", transport)
    rig.device.values["standby_power"] = "low"
    await rig.do("media_player", "turn_off") if by == "us" else rig.device.remote("power", False)
    await asyncio.sleep(45)
    assert rig.state() == "off"
    seen = record_states(hass, rig.id())
    await rig.do("media_player", "turn_off")
    await rig.do(key, service)
    await rig.do("media_player", "select_source", source="HDMI")
    assert (rig.device.values["power"], rig.device.values["input"], set(seen)) == (
        True,
        "hdmi",
        {"on"},
    )


async def test_turning_on_a_dead_display_changes_no_state(hass, add):
    rig = await add("gxd_l52h1")
    rig.emulator.cable.pulled = True
    await asyncio.sleep(60)
    seen = record_states(hass, rig.id())
    began = now()
    await rig.do("media_player", "turn_on")
    assert (seen, now() - began < 25) == ([], True)


@pytest.mark.parametrize("key", ["media_player", "power", "menu_keys"])
@pytest.mark.parametrize("refusal", ["NG", None])
async def test_a_jvc_of_unknown_power_is_toggled_on(add, key, refusal):
    rig = await add("jvc_dt_v")
    rig.device.refusal = refusal
    in_standby(rig.device)
    await rig.do(key, "toggle")
    assert list(rig.device.obeyed) == [("power", True)]
    await rig.do(key, "toggle")
    await rig.do(key, "turn_off")
    assert (rig.device.values["power"], rig.state()) == (False, "off")


@pytest.mark.parametrize("by", ["us", "panel"])
@pytest.mark.parametrize("after", [0.5, 5, 11.5])
async def test_tally_goes_out_during_an_adjustment(add, by, after):
    rig = await add("pvm_2551md", "sdcp")
    await rig.do("apa", "press") if by == "us" else rig.device.press("apa", True)
    await asyncio.sleep(after)
    began = now()
    await rig.do("tally", "turn_on")
    assert now() - began < 0.5
    assert rig.emulator.cable.requests[-1].endswith(b"STATset TALLYGREEN ON")
    await until(lambda: rig.device.values["tally"])


@pytest.mark.parametrize(
    ("model", "transport"), [("gxd_l52h1", "sdcp"), ("pvm_2551md", "pty"), ("pvm_2551md", "sdcp")]
)
async def test_busy_is_neither_dead_nor_a_stranger(hass, add, model, transport):
    rig = await add(model, transport)
    seen = record_states(hass, rig.id())
    if model == "gxd_l52h1":
        rig.emulator.port.reset()
        rig.device.occupy(20)
    else:
        await rig.do("apa", "press")
    await asyncio.sleep(40)
    assert (seen, ir.async_get(hass).issues) == ([], {})


async def test_a_panel_that_refuses_everything_for_a_minute_is_an_outage(add, caplog):
    rig = await add("pvm_2551md")
    rig.device.adjusting_until = now() + 60
    assert await rig.shows("media_player", "unavailable", 40) > 30
    assert "has refused every request (NAK 01)" in caplog.text
    await rig.shows("media_player", "on", 35)


async def test_a_volume_of_ff_is_unknown(add):
    rig = await add("gxd_l52h1")
    rig.device.odd_codes["volume"] = 0xFF
    await rig.shows("volume", "unknown")
    assert "volume_level" not in rig.attributes()


def clock_controls(rig):
    return [each[4:6] for each in rig.emulator.cable.requests if each.startswith(h("8C 00 22"))]


@pytest.mark.parametrize(
    "change", ["summer time", "zone", "zone, in standby", "zone, over a reload"]
)
async def test_a_clock_that_we_set_follows_local_time(hass, add, set_clock, change):
    await hass.config.async_set_time_zone("Europe/Berlin")
    set_clock(datetime(2027, 3, 28, 1, 57))
    ours, theirs = await add("gxd_l52h1"), await add("gxd_l52h1")
    await ours.do("set_clock", "press")
    if change == "summer time":
        await asyncio.sleep(190)
        assert clock_controls(ours)[-1] == bytes([3, 0])
    else:
        if "standby" in change:
            await ours.do("media_player", "turn_off")
        if "reload" in change:
            await hass.config_entries.async_reload(ours.entry.entry_id)
        await hass.config.async_update(time_zone="Europe/Athens")
        await asyncio.sleep(40)
        await ours.do("media_player", "turn_on")
        await until(lambda: ours.device.values["clock_time"].startswith("02:5"))
    assert not theirs.device.obeyed


async def test_a_clock_that_was_given_another_time_is_left_alone(hass, add, set_clock):
    set_clock(datetime(2027, 1, 4, 12))
    rig = await add("gxd_l52h1")
    await rig.do("set_clock", "press")
    await rig.act("apply", settings={"clock_time": "05:00"})
    await hass.config.async_update(time_zone="Europe/Athens")
    await asyncio.sleep(20)
    assert rig.device.values["clock_time"] == "05:00"
