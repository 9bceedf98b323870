"""Home Assistant's own groups, players and actions, with a silent display among their members."""

import asyncio

import pytest
from homeassistant.components.media_player import MediaPlayerEntityFeature
from homeassistant.loader import async_get_integration
from homeassistant.setup import async_setup_component

from tests.helpers import in_standby, now

from .test_habits import put_in

SLEEPERS = [
    ("gxd_l52h1", "pty"),
    ("fwd_s42h1", "sdcp"),
    ("pvm_a170", "sdcp"),
    ("bravia_pro", "tcp"),
]


async def unplug(rig):
    rig.emulator.cable.pulled = True
    await rig.shows("connected", "off", 60)


async def put_to_sleep(rig):
    rig.device.values["standby_power"] = "low"
    rig.device.remote("power", False)
    await rig.shows("connected", "off", 60)
    await asyncio.sleep(40)


async def call(hass, action, **data):
    await hass.services.async_call(*action.split("."), data, blocking=True)


@pytest.mark.parametrize("way", ["group", "switch group", "universal", "homeassistant"])
@pytest.mark.parametrize("model", ["gxd_l52h1", "jvc_dt_v"])
async def test_every_member_that_can_be_reached_is_turned_on(hass, add, way, model):
    live, asleep, dead = await add("gxd_l52h1"), await add("gxd_l52h1"), await add(model)
    in_standby(live.device)
    await put_to_sleep(asleep)
    await unplug(dead)
    domain, key = ("switch", "power") if way == "switch group" else ("media_player", "media_player")
    members = [rig.id(key) for rig in (dead, live, asleep)]
    turn_on = {"action": "media_player.turn_on", "target": {"entity_id": members}}
    config = {"platform": "group", "name": "All", "entities": members}
    if way == "universal":
        config = {"platform": way, "name": "All", "commands": {"turn_on": turn_on}}
    integration = await async_get_integration(hass, config["platform"])
    config = (await integration.async_get_platform(domain)).PLATFORM_SCHEMA(config)
    await hass.data["entity_components"][domain].async_setup_platform(config["platform"], config)
    assert await async_setup_component(hass, "group", {})
    await hass.async_block_till_done()
    began = now()
    if way == "homeassistant":
        await call(hass, "homeassistant.turn_on", entity_id=members)
    else:
        await call(hass, f"{domain}.turn_on", entity_id=f"{domain}.all")
    await hass.async_block_till_done()
    assert [rig.device.values["power"] for rig in (live, asleep)] == [True, True]
    assert now() - began < 6


@pytest.mark.parametrize(("model", "transport"), SLEEPERS)
async def test_silence_that_may_be_standby_is_shown_as_an_assumed_off(add, model, transport):
    rig = await add(model, transport)
    await unplug(rig)
    for key in ("media_player", "power"):
        assert (rig.state(key), rig.attributes(key)["assumed_state"]) == ("off", True)
    assert rig.state("input") == "unavailable"
    assert "no answer" in rig.attributes("connected")["cause"]


async def test_one_that_has_answered_in_standby_is_unavailable_and_apply_can_wake_it(add):
    rig = await add("gxd_l52h1")
    in_standby(rig.device)
    await asyncio.sleep(10)
    rig.device.remote("power", True)
    await asyncio.sleep(20)
    await put_to_sleep(rig)
    assert rig.state() == "unavailable"
    await rig.act("apply", power=True)
    assert (rig.device.values["power"], rig.state()) == (True, "on")


async def test_a_port_that_is_gone_is_no_standby(add):
    rig = await add("gxd_l52h1", "tcp")
    await rig.emulator.port.stop()
    await rig.shows("media_player", "unavailable", 20)


@pytest.mark.parametrize("key", ["media_player", "power"])
@pytest.mark.parametrize("by", ["us", "remote"])
async def test_on_and_a_moment_later_off_ends_off(add, key, by):
    rig = await add("gxd_l52h1")
    rig.device.values["standby_power"] = "low"
    await rig.do(key, "turn_off") if by == "us" else rig.device.remote("power", False)
    await asyncio.sleep(45)
    turning_on = asyncio.create_task(rig.do(key, "turn_on"))
    await asyncio.sleep(0.7)
    await asyncio.gather(turning_on, rig.do(key, "turn_off"))
    await asyncio.sleep(45)
    assert (rig.device.values["power"], rig.state()) == (False, "off")


async def test_a_room_with_a_crt_is_switched_and_the_crt_never_shows_a_power_button(hass, add):
    display, crt = await add("gxd_l52h1"), await add("pvm_20l2md")
    room = [put_in(hass, rig, "Lobby") for rig in (display, crt)]
    hass.loop.call_soon(hass.data["media_player"].get_entity(crt.id()).async_write_ha_state)
    await call(hass, "homeassistant.turn_off", area_id=room)
    assert not display.device.values["power"]
    assert not crt.attributes()["supported_features"] & MediaPlayerEntityFeature.TURN_OFF
