"""Overrides and maintenance, with each other feature that they can meet."""

import asyncio

import pytest
from homeassistant.core import Context
from homeassistant.exceptions import HomeAssistantError, Unauthorized

from tests.helpers import in_standby, now, until

from .house import LOBBY, WEDNESDAY, cut_mains, picture, plan
from .test_holding import hours

FIRE = {"name": "Fire", "input": "DVI"}


async def test_five_displays_each_go_to_what_is_wanted_afterwards(hall, add):
    scheduled, chosen, off, free, away = rigs = [
        hall.rig,
        *[await add("gxd_l52h1", "sdcp") for _ in range(4)],
    ]
    for rig in rigs:
        hall.move_in(rig)
        await rig.act("apply", input="hd15_rgb")
    await hall.automations(hours(places={}, monitors=[scheduled.id(), chosen.id()]))
    await hall.at(WEDNESDAY, 9)
    chosen.device.remote("input", "video")
    in_standby(off.device)
    away.emulator.cable.pulled = True
    await asyncio.sleep(30)
    await hall.act("override", **FIRE)
    assert [picture(rig) for rig in rigs] == ["dvi"] * 4 + ["hd15_rgb"]
    assert [plan(rig)["status"] for rig in rigs] == ["confirmed"] * 4 + ["waiting"]
    assert (plan(free)["source"], plan(free)["wanted"]) == ("Fire", {"input": "DVI"})
    await hall.act("release", name="Nothing of that name")
    await hall.restart(killed=True)
    await asyncio.sleep(30)
    await hall.act("release", name="Fire")
    away.device.obeyed.clear()
    away.emulator.cable.pulled = False
    await asyncio.sleep(60)
    assert [picture(rig) for rig in rigs] == ["hdmi", "video", False, "hd15_rgb", "hd15_rgb"]
    assert not away.device.obeyed
    assert [plan(rig)["status"] for rig in rigs] == ["confirmed", "overruled"] + ["none"] * 3


async def test_it_outlasts_a_closing_and_ends_in_what_is_wanted_then(hall):
    await hall.automations(hours(source=""))
    await hall.at(WEDNESDAY, 17)
    await hall.act("override", input="Video", duration={"hours": 2})
    assert (await hall.at(WEDNESDAY, 18.5), picture(hall.rig)) == (True, "video")
    assert not await hall.at(WEDNESDAY, 19.1)
    assert hall.rig.device.values["input"] == "dvi"


async def test_the_latest_is_on_top(hall):
    await hall.act("override", name="Town hall", input="HDMI", volume=40)
    await hall.act("override", name="Fire", input="Video")
    seen = []
    for name in ("Fire", "Town hall"):
        await hall.act("release", name=name)
        seen.append((picture(hall.rig), hall.rig.device.values["volume"]))
    assert seen == [("hdmi", 40), ("dvi", 20)]


@pytest.mark.parametrize(
    ("key", "value", "seconds"), [("input", "dvi", 6), ("contrast", 5, 6), ("power", False, 45)]
)
async def test_a_change_at_the_monitor_is_put_back(hall, key, value, seconds):
    device = hall.rig.device
    await hall.act("override", input="HDMI", contrast=80)
    for _ in range(5):
        device.remote(key, value)
        await until(lambda: device.values[key] != value, seconds)
        await until(lambda: plan(hall.rig)["status"] == "confirmed", 20)
        await asyncio.sleep(5)


async def test_commands_against_it_are_refused_by_its_name(hall):
    rig = hall.rig
    await hall.act("override", name="Town <hall>", volume=40)
    for command in (
        rig.do("media_player", "turn_off"),
        rig.do("media_player", "toggle"),
        rig.do("media_player", "volume_up"),
        rig.do("volume", "set_value", value=1),
        rig.act("apply", volume=3, input="Video"),
    ):
        with pytest.raises(HomeAssistantError, match="Town <hall>"):
            await command
    await rig.do("media_player", "select_source", source="HDMI")
    await rig.do("media_player", "turn_on")
    assert (picture(rig), rig.device.values["volume"]) == ("hdmi", 40)


async def test_a_chains_command_is_refused_for_an_overridden_member(emulate, load):
    emulator = await emulate("jvc_dt_v", monitor_ids=(1, 2))
    member, chain = await load(emulator, monitor_id=1), await load(emulator, monitor_id=0)
    await member.act("override", input="DVI")
    with pytest.raises(HomeAssistantError, match="override"):
        await chain.do("media_player", "turn_off")
    assert all(each.values["power"] for each in emulator.devices)


@pytest.mark.parametrize("after", [0.1, 4, 9, 20])
async def test_it_ends_a_backup_of_all_inputs_and_waits_for_no_way_back(hall, after, caplog):
    rig = hall.rig
    before = rig.device.everything()
    backup = asyncio.create_task(rig.act("backup", name="Whole", all_places=True))
    await asyncio.sleep(after)
    began = now()
    await hall.act("override", input="Video")
    assert (picture(rig), now() - began < 9) == ("video", True)
    with pytest.raises(HomeAssistantError, match="cancelled"):
        await backup
    await hall.act("release")
    assert rig.device.everything() == before
    assert "could not be put back" not in caplog.text


async def test_it_goes_before_waiting_commands_and_ends_an_identify(hall):
    rig = hall.rig
    calls = [asyncio.create_task(rig.do("identify", "press"))]
    await asyncio.sleep(1)
    for number in range(8):
        calls.append(asyncio.create_task(rig.act("apply", volume=number)))
    calls.append(asyncio.create_task(rig.act("apply", input="HDMI")))
    await asyncio.sleep(0)
    await hall.act("override", input="Video")
    results = await asyncio.gather(*calls, return_exceptions=True)
    obeyed = [key for key, _ in rig.device.obeyed]
    assert (obeyed.index("input") < obeyed.index("volume"), "override" in str(results[-1])) == (
        True,
        True,
    )
    assert (picture(rig), rig.device.values["picture_mute"]) == ("video", False)


@pytest.mark.parametrize(("model", "transport"), [("gxd_l52h1", "sdcp"), ("jvc_dt_v", "pty")])
async def test_it_reaches_a_monitor_that_comes_back(add, model, transport):
    rig = await add(model, transport)
    await rig.act("override", **FIRE)
    await asyncio.sleep(30)
    await cut_mains(
        rig, input=rig.device.features["input"].options[0] if "jvc" in model else "video"
    )
    await until(lambda: picture(rig) == "dvi", 30)


async def test_only_an_admin_begins_or_ends_one(hall, hass_read_only_user):
    user = await hall.hass.auth.async_create_user("Pat", group_ids=["system-users"])
    await hall.act("override", **FIRE)
    for action, data in (("override", FIRE), ("release", {"name": "Fire"})):
        with pytest.raises(Unauthorized):
            await hall.rig.act(action, context=Context(user_id=user.id), **data)
    with pytest.raises(Unauthorized):
        await hall.rig.act("resume", context=Context(user_id=hass_read_only_user.id))
    await hall.rig.act("release", context=Context(user_id=user.id), name="plan")
    assert plan(hall.rig)["source"] == "Fire"


async def test_the_blueprint_holds_while_its_sensor_is_on(hall, add):
    hass, other = hall.hass, await add("gxd_l52h1", "sdcp")
    hall.move_in(other)
    hass.states.async_set("binary_sensor.alarm", "off")
    inputs = {"monitors": LOBBY, "sensor": "binary_sensor.alarm", "source": "Video"}
    await hall.automations(alarm=("take_over", inputs))
    await asyncio.sleep(5)
    hass.states.async_set("binary_sensor.alarm", "on")
    await until(lambda: picture(hall.rig) == picture(other) == "video", 0.5)
    with pytest.raises(HomeAssistantError, match='"Alarm"'):
        await hall.rig.do("media_player", "turn_off")
    hass.states.async_set("binary_sensor.alarm", "unavailable")
    await hall.restart()
    hall.move_in(other, None)
    await asyncio.sleep(60)
    assert picture(hall.rig) == "video"
    hass.states.async_set("binary_sensor.alarm", "off")
    await until(lambda: picture(hall.rig) == picture(other) == "dvi", 10)


async def test_maintenance_stops_plans_and_alerts_until_it_ends(hall):
    rig, idle = hall.rig, {"places": LOBBY, "without_signal": True, "wait": {"minutes": 1}}
    await hall.automations(
        hours(), ("outage_alert", {"monitors": LOBBY}), ("health_alert", {}), ("idle_standby", idle)
    )
    await hall.at(WEDNESDAY, 9)
    await rig.do("maintenance", "turn_on")
    await hall.act("override", **FIRE)
    await rig.do("media_player", "select_source", source="Video")
    rig.device.obeyed.clear()
    await cut_mains(rig, 300, temperature_1=90, signal=False)
    assert not hall.notes
    await hall.restart(killed=True)
    await asyncio.sleep(300)
    assert (list(rig.device.obeyed), hall.notes, plan(rig)["status"]) == ([], [], "paused")
    assert (await hall.act("report", True))["monitors"][0]["attention"] == []
    await hall.act("release", name="Fire")
    await rig.do("maintenance", "turn_off")
    await until(lambda: picture(rig) == "hdmi", 5)
    await until(lambda: hall.notes, 35)
