"""The action ensure: now or on return, once, and never against a person."""

import asyncio

import pytest
from homeassistant.exceptions import ServiceValidationError

from custom_components.pro_monitor.plans.controller import AWAY_SECONDS, RETRY_SECONDS, TRIES
from tests.helpers import in_standby, now, until

from .common import DOMAIN


async def ensure(hass, **data):
    await hass.services.async_call(DOMAIN, "ensure", {"entity_id": "all", **data}, blocking=True)


async def away(rig):
    rig.emulator.cable.pulled = True
    await rig.shows("connected", "off", 120)


async def back(rig):
    rig.emulator.cable.pulled = False
    await rig.shows("connected", "on", 120)
    await asyncio.sleep(45)


def plan(rig):
    return rig.attributes("plan_unmet")


async def test_a_mixed_room_gets_what_each_can_take(hass, add):
    display, crt = await add("gxd_l52h1"), await add("pvm_20l2md")
    panel = await add("pvm_2551md", "sdcp")
    in_standby(display.device)
    await display.shows("power", "off", 10)
    await ensure(hass, power=True, input="DVI", volume="30%")
    assert [display.device.values[key] for key in ("power", "input", "volume")] == [True, "dvi", 30]
    assert (plan(display)["status"], plan(panel)["status"]) == ("confirmed", "sent")
    assert (plan(panel)["confirmed"], plan(panel)["sent"]) == ([], ["input"])
    assert (crt.state("plan_unmet"), crt.device.values["volume"]) == ("on", 50)
    assert "'DVI' is not one of" in plan(crt)["cause"]
    await crt.do("input", "select_option", option="line_b")
    assert (crt.state("plan_unmet"), plan(crt)["status"]) == ("off", "overruled")


async def test_one_that_is_away_gets_the_latest_plan_once_also_after_a_restart(hass, add):
    rig = await add("gxd_l52h1", "sdcp")
    await away(rig)
    began = now()
    await ensure(hass, power=True, input="dvi", volume=9)
    await ensure(hass, power=True, input="hdmi")
    assert now() - began < 0.1
    await hass.config_entries.async_reload(rig.entry.entry_id)
    await rig.shows("plan_unmet", "on", AWAY_SECONDS + 5)
    assert "no answer" in plan(rig)["cause"]
    await back(rig)
    assert (list(rig.device.obeyed), rig.state("plan_unmet")) == ([("input", "hdmi")], "off")
    rig.device.press("input", "video")
    await away(rig)
    await rig.shows("plan_unmet", "on", AWAY_SECONDS + 5)
    await hass.config_entries.async_reload(rig.entry.entry_id)
    await back(rig)
    assert (rig.device.values["input"], rig.state("plan_unmet")) == ("video", "off")


async def test_a_monitor_that_should_be_off_may_stay_away(hass, add):
    rig = await add("gxd_l52h1", "sdcp")
    await away(rig)
    await ensure(hass, power=False)
    await asyncio.sleep(3 * AWAY_SECONDS)
    assert (rig.state("plan_unmet"), plan(rig)["planned_off"]) == ("off", True)
    await back(rig)
    assert rig.device.values["power"] is False


async def test_a_display_that_sleeps_is_woken(hass, add):
    rig = await add("gxd_l52h1")
    rig.device.values["standby_power"] = "low"
    in_standby(rig.device)
    await rig.shows("connected", "off", 120)
    await ensure(hass, power=True, input="dvi")
    await until(lambda: rig.device.values["input"] == "dvi", 120)


@pytest.fixture
async def refusing(add):
    """A display that refuses a volume of 90."""
    rig = await add("gxd_l52h1", "sdcp")
    await rig.act("apply", settings={"max_volume": 50})
    return rig


async def test_a_refusal_is_tried_again_and_then_told(hass, refusing):
    await ensure(hass, input="dvi", volume=90)
    assert (refusing.device.values["input"], plan(refusing)["status"]) == ("dvi", "waiting")
    refusing.device.press("input", "video")
    await refusing.shows("plan_unmet", "on", TRIES * RETRY_SECONDS)
    assert "refused Volume" in plan(refusing)["cause"]
    assert refusing.device.values["input"] == "video"


@pytest.mark.parametrize("where", ["here", "at the monitor"])
async def test_a_persons_change_ends_the_tries(hass, refusing, where):
    await ensure(hass, volume=90)
    if where == "here":
        await refusing.do("volume", "set_value", value=7)
    else:
        refusing.device.press("volume", 7)
    refusing.device.values["max_volume"] = 100
    await asyncio.sleep(TRIES * RETRY_SECONDS)
    assert (refusing.device.values["volume"], refusing.state("plan_unmet")) == (7, "off")


async def test_a_command_during_the_warm_up_wins_and_a_cancel_changes_nothing(hass, add):
    rig = await add("gxd_l52h1")
    in_standby(rig.device)
    await rig.shows("power", "off", 10)
    calling = asyncio.create_task(ensure(hass, power=True, input="dvi", volume=9))
    await until(lambda: rig.device.values["power"])
    calling.cancel()
    await rig.do("media_player", "select_source", source="HDMI")
    await asyncio.sleep(60)
    assert (rig.device.values["input"], rig.device.values["volume"]) == ("hdmi", 9)
    assert rig.state("plan_unmet") == "off"


@pytest.mark.parametrize(
    "data", [{"settings": {"service_mode": True}}, {"settings": {"x": 1}}, {"power": "soon"}, {}]
)
async def test_what_no_plan_can_hold_is_refused(hass, add, data):
    rig = await add("gxd_l52h1")
    with pytest.raises(ServiceValidationError):
        await ensure(hass, **data)
    assert plan(rig)["status"] == "none"


async def test_a_level_is_not_written_to_the_input_in_use_when_its_own_is_refused(hass, add):
    rig = await add("gxd_l52h1", "sdcp")
    rig.device.refuses.add("input")
    await ensure(hass, input="video", contrast=10, volume=9)
    await rig.shows("plan_unmet", "on", TRIES * RETRY_SECONDS)
    assert set(rig.device.obeyed) == {("volume", 9)}
    assert "Input Video was not reached" in plan(rig)["cause"]


@pytest.mark.parametrize("transport", ["pty", "tcp"])
async def test_a_sleeper_without_mains_at_opening_is_on_soon_after_it_returns(hass, add, transport):
    rig = await add("gxd_l52h1", transport)
    rig.device.values["standby_power"] = "low"
    await ensure(hass, power=False)
    await asyncio.sleep(60)
    rig.emulator.cable.pulled = True
    await ensure(hass, power=True)
    await asyncio.sleep(150)
    rig.emulator.cable.pulled = False
    await until(lambda: rig.device.values["power"], 60)
