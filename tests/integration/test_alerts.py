"""One cause gives one notification, which lasts as long as the cause."""

import asyncio

import pytest
from homeassistant.components import persistent_notification
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.translation import async_get_translations
from pytest_homeassistant_custom_component.common import async_mock_service

from tests.helpers import until

from .house import LOBBY, WEDNESDAY, plan
from .test_holding import hours

PHONE = {"phones": ["notify.phone"]}
OUTAGES = ("outage_alert", {"monitors": LOBBY, **PHONE})


@pytest.fixture
def sent(hass):
    return async_mock_service(hass, "notify", "send_message")


@pytest.mark.parametrize("cause", ["away", "refusal", "outage", "fault", "heat"])
async def test_it_outlasts_a_restart_and_ends_with_its_cause(hall, sent, cause):
    device, cable = hall.rig.device, hall.rig.emulator.cable
    made = {"outage": OUTAGES, "fault": OUTAGES, "heat": ("health_alert", PHONE)}
    await hall.automations(made.get(cause, hours(**PHONE)))
    cable.pulled = cause in ("away", "outage")
    device.refuses = {"input"} if cause == "refusal" else set()
    device.values |= {"shutdown_fan": cause == "fault", "temperature_1": 90}
    await hall.at(WEDNESDAY, 9)
    await until(lambda: hall.notes, 200)
    await hall.restart()
    await asyncio.sleep(20)
    assert (len(hall.notes), len(sent)) == (1, 1)
    cable.pulled, device.refuses = False, set()
    device.values |= {"shutdown_fan": False, "temperature_1": 30, "input": "hdmi"}
    await until(lambda: not hall.notes, 90)


async def test_a_chains_cable_is_one_cause(hall, emulate, load, sent):
    emulator = await emulate("jvc_dt_v", monitor_ids=(1, 2, 3))
    for number in (1, 2, 3):
        hall.move_in(await load(emulator, title=f"JVC {number}", monitor_id=number))
    await hall.automations(hours(source="", **PHONE), OUTAGES)
    await hall.at(WEDNESDAY, 9)
    emulator.cable.pulled = True
    await asyncio.sleep(400)
    (note,), (call,) = hall.notes, sent
    for text in (note, call.data["message"]):
        assert text.startswith("JVC 1 (Lobby), JVC 2 (Lobby), JVC 3 (Lobby) are unreachable")
    emulator.cable.pulled = False
    await until(lambda: not hall.notes, 30)


async def test_an_outage_of_the_night_is_told_at_opening_time(hall):
    await hall.automations(hours(notify_unmet=False), OUTAGES)
    await asyncio.sleep(60)
    hall.rig.emulator.cable.pulled = True
    await asyncio.sleep(600)
    assert not hall.notes
    await hall.at(WEDNESDAY, 8)
    assert len(hall.notes) == 1
    persistent_notification.async_dismiss_all(hall.hass)
    await hall.at(WEDNESDAY, 19)
    assert not hall.notes


async def test_an_input_that_is_lacking_offers_the_names_that_users_see(hall, add):
    hidden = [f"{kind}_{n}" for kind in ("video", "component") for n in (1, 2, 3)] + ["hdmi_5"]
    options = {"hidden_inputs": hidden, "input_names": {"hdmi_2": "Laptop"}}
    rig = await add("bravia_pro", "ssip", title="*Wall*", options=options)
    hall.move_in(rig)
    await hall.automations(hours())
    await hall.at(WEDNESDAY, 9)
    offer = f"'HDMI' is not one of {', '.join(rig.attributes()['source_list'])}"
    assert "HDMI 1, Laptop, HDMI 3, HDMI 4" in offer
    assert hall.notes == [f"*Wall* (Lobby) is not as planned: Input: {offer}."]
    for command in (
        rig.act("apply", input="HDMI"),
        rig.do("media_player", "select_source", source="HDMI"),
    ):
        with pytest.raises(ServiceValidationError, match=offer):
            await command
    hall.move_in(rig, None)
    await asyncio.sleep(5)
    assert (hall.notes, rig.state("plan_unmet"), plan(rig)["status"]) == ([], "off", "none")


async def test_it_is_in_the_language_of_the_house_and_goes_with_its_automation(hall):
    hall.hass.config.language = "de"
    await async_get_translations(hall.hass, "de", "common", ["pro_monitor"])
    await hall.automations(("outage_alert", {"monitors": LOBBY}))
    hall.rig.emulator.cable.pulled = True
    await until(lambda: hall.notes, 200)
    assert hall.notes[0].startswith("Display (Lobby) ist nicht erreichbar: keine Antwort")
    await hall.automations()
    assert not hall.notes
