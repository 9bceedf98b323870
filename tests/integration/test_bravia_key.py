"""A BRAVIA with a pre-shared key, and one in deep standby, in Home Assistant."""

import asyncio
import json
from types import SimpleNamespace
from unittest.mock import AsyncMock

import pytest
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import issue_registry as ir
from homeassistant.setup import async_setup_component
from yarl import URL

from custom_components.pro_monitor.diagnostics import async_get_config_entry_diagnostics
from tests.helpers import now, until

from .common import DOMAIN, Rig, begin, reconfigure, submit
from .house import WEDNESDAY
from .test_fleet import ask, outcomes, table

KEY = "s3cret-key"


@pytest.fixture
async def display(emulate):
    return await emulate("bravia_pro", "ssip", psk=KEY, serial_number=1000001)


async def added(hass, display, **fields):
    form = await submit(hass, await begin(hass, "sdcp"), host=display.address, **fields)
    await asyncio.sleep(5)
    return Rig(hass, form["result"], display)


def issues(hass):
    return {each.translation_key: each for each in ir.async_get(hass).issues.values()}


async def test_a_key_adds_identity_signal_picture_and_settings(hass, display, caplog):
    rig = await added(hass, display, psk=KEY)
    for _ in range(2):  # the second time it is in standby, and cannot be asked
        device, (line,) = rig.registered, (await table(hass)).values()
        wanted = ("FW-55BZ35F", "1000001", "PKG6.7285.0852")
        assert (device.model, device.serial_number, device.sw_version) == wanted
        assert (line["model"], line["serial_number"], line["firmware"]) == wanted
        display.device.remote("power", False)
        await hass.config_entries.async_reload(rig.entry.entry_id)
    await rig.act("apply", power=True, picture_mode="game", brightness=7)
    await asyncio.sleep(10)
    assert (rig.state("brightness"), rig.attributes("brightness")["max"]) == ("7", 50)
    assert rig.attributes("picture_mode")["options"] == [each.lower() for each in display.web.modes]
    for key in ("led_mode", "power_saving_mode", "wake_on_lan"):
        assert rig.entities[key].entity_category == "config"
    await rig.do("led_mode", "select_option", option="off")
    assert display.device.values["led_mode"] == "off"

    await rig.act("backup", name="Good")
    await rig.act("set_reference", name="Good")
    await rig.shows("calibration_drift", "off", 20)
    display.device.values |= {"contrast": 3, "signal": False}
    await rig.shows("calibration_drift", "on", 70)
    assert set((await table(hass)).popitem()[1]["attention"]) == {"signal", "calibration_drift"}
    exported = (await ask(hass, "report", format="csv"))["csv"]
    assert exported.rstrip().endswith(",psk")
    diagnostics = json.dumps(await async_get_config_entry_diagnostics(hass, rig.entry))
    assert "1000001" not in diagnostics
    assert KEY not in exported + diagnostics + caplog.text
    await hass.config_entries.async_remove(rig.entry.entry_id)
    assert (await outcomes(hass, exported))[0]["outcome"] == "added"


async def test_a_wrong_key_is_refused_in_the_form_and_in_a_list(hass, display, emulate):
    form = await submit(hass, await begin(hass, "sdcp"), host=display.address, psk="wrong-one")
    assert form["errors"] == {"base": "key_refused"}
    assert "IP control" in form["description_placeholders"]["reason"]
    form = await submit(hass, form, host="127.0.0.1", model="gxd_l52h1", psk=KEY)
    assert form["errors"] == {"base": "unsupported"}
    assert await async_setup_component(hass, DOMAIN, {})
    other = await emulate("gxd_l52h1", "pty")
    rows = await outcomes(hass, f"address,psk\n{display.address},wrong-one\n{other.address},x")
    assert ["IP control" in rows[0]["reason"], "only a BRAVIA" in rows[1]["reason"]] == [True, True]
    assert "wrong-one" not in str(rows)
    assert (await outcomes(hass, f"address,psk\n{display.address},{KEY}"))[0]["outcome"] == "added"


@pytest.mark.parametrize("way", ["reconfigure", "list"])
async def test_an_entry_keeps_its_ids_when_a_key_comes_and_goes(hass, display, way):
    rig = await added(hass, display)
    before = (rig.entry.unique_id, rig.registered.id, {each.id for each in rig.entities.values()})
    host = display.port.address
    if way == "list":
        (row,) = await outcomes(hass, f"address,psk\n{host},{KEY}")
        assert (row["outcome"], KEY in str(row)) == ("updated", False)
    else:
        await submit(hass, await reconfigure(hass, rig.entry, "sdcp"), host=host, psk=KEY)
    await until(lambda: "contrast" in rig.entities)
    form = await reconfigure(hass, rig.entry, "sdcp")
    assert KEY not in str([each.description for each in form["data_schema"].schema])
    await submit(hass, form, host=host, advanced={"broadcast_address": "127.0.0.9"})
    assert (rig.entry.data["psk"], rig.entry.data["broadcast_address"]) == (KEY, "127.0.0.9")
    form = await reconfigure(hass, rig.entry, "sdcp")
    ended = await submit(hass, form, host=host, advanced={"forget_key": True})
    assert "Contrast" in ended["description_placeholders"]["losses"]
    assert before == (rig.entry.unique_id, rig.registered.id, {e.id for e in rig.entities.values()})


async def test_a_key_that_stops_working_starts_reauthentication(hass, display):
    rig = await added(hass, display, psk=KEY)
    display.web.psk = "new"
    await rig.shows("signal", "unavailable", 90)
    await rig.do("media_player", "select_source", source="HDMI 2")
    (flow,) = hass.config_entries.flow.async_progress()
    form = await submit(hass, flow, psk="other")
    assert (flow["step_id"], form["errors"]) == ("reauth_confirm", {"base": "key_refused"})
    assert (await submit(hass, form, psk="new"))["reason"] == "reauth_successful"
    await rig.shows("signal", "on")
    display.web.psk = "for a while"
    await until(hass.config_entries.flow.async_progress, 90)
    display.web.psk = "new"
    await until(lambda: not hass.config_entries.flow.async_progress(), 620)


async def test_a_side_that_hangs_delays_nothing_and_is_told_of(hass, display):
    rig = await added(hass, display, psk=KEY)
    display.web.reply_time, began = 3600, now()
    await rig.do("media_player", "select_source", source="HDMI 2")
    display.device.remote("input", "hdmi_3")
    await rig.shows("input", "hdmi_3", 0.1)
    assert (now() - began < 0.5, rig.state("contrast")) == (True, "unknown")
    await until(lambda: "side_channel" in issues(hass), 20)
    assert (rig.state("contrast"), rig.state("connected")) == ("unavailable", "on")
    display.web.reply_time = 0
    await rig.shows("contrast", "50", 40)
    assert "side_channel" not in issues(hass)


@pytest.mark.parametrize("way", ["player", "room", "plan"])
async def test_it_is_woken_after_a_restart_by_the_address_that_it_gave(hall, display, way):
    display.web.answers["getSystemSupportedFunction"] = (
        200,
        {},
        '{"result":[[{"option":"WOL","value":"02:00:00:00:00:99"}]]}',
    )
    rig = await added(hall.hass, display, psk=KEY)
    hall.move_in(rig)
    display.device.remote("power", False)
    await until(lambda: display.web.is_asleep, 140)
    await hall.restart()
    await hall.at(WEDNESDAY, 9)
    assert (rig.state(), rig.attributes()["assumed_state"], display.web.packets) == (
        "off",
        True,
        [],
    )
    if way == "room":
        await hall.hass.services.async_call("media_player", "turn_on", {"area_id": "lobby"}, True)
    else:
        await (
            rig.act("ensure", power=True) if way == "plan" else rig.do("media_player", "turn_on")
        )
    await until(lambda: display.device.values["power"], 15 if way == "plan" else 0.1)
    assert {each[6:12].hex() for each in display.web.packets} == {"0200000f4241", "020000000099"}


async def test_one_that_stays_silent_names_remote_start(hass, display):
    rig = await added(hass, display)
    display.device.values["wake_on_lan"] = False
    await rig.do("media_player", "turn_off")
    await asyncio.sleep(200)
    assert rig.state("connected") == "on"
    with pytest.raises(HomeAssistantError, match="Remote start"):
        await rig.do("media_player", "turn_on")
    assert (rig.state("connected"), rig.state()) == ("off", "off")


async def test_volume_up_with_a_soundbar_is_one_key(hass, display):
    display.device.has_soundbar = True
    await (await added(hass, display)).do("media_player", "volume_up")
    assert list(display.device.obeyed) == [("key_volume_up", True)]


async def test_a_blueprint_names_the_monitors_that_it_cannot_watch(hall, display, add):
    keyed, plain = (
        await added(hall.hass, display, psk=KEY),
        await add("bravia_pro", "ssip", title="Plain"),
    )
    for rig in (keyed, plain):
        hall.move_in(rig)
    room = {"area_id": "lobby"}
    await hall.automations(("signal_fallback", {"places": room, "fallback": "HDMI 2"}))
    assert issues(hall.hass)["no_signal_sensor"].translation_placeholders == {"names": "Plain"}
    display.device.values["signal"] = False
    await until(lambda: display.device.values["input"] == "hdmi_2", 60)
    hall.move_in(plain, None)
    await until(lambda: "no_signal_sensor" not in issues(hall.hass))


async def test_home_assistants_own_integration_turns_the_emulator_on(hall, display, monkeypatch):
    pybravia = pytest.importorskip("pybravia")

    async def stay_on_this_machine(_):
        return True

    def at_the_emulators_port(**parts):
        return URL.build(**parts, port=display.web.http_port)

    monkeypatch.setattr(pybravia.BraviaClient, "send_wol_req", stay_on_this_machine)
    monkeypatch.setattr(pybravia.client, "URL", SimpleNamespace(build=at_the_emulators_port))
    monkeypatch.setattr(
        "homeassistant.components.ssdp.async_register_callback",
        AsyncMock(return_value=lambda: None),
    )
    display.device.values["power"] = False
    data = {
        "host": "127.0.0.1",
        "mac": "02:00:00:0F:42:41",
        "pin": KEY,
        "use_psk": True,
    }
    hall.hass.config.components.add("ssdp")  # which would search the network
    await hall.entry("braviatv", data=data, unique_id="cid")
    player = hall.hass.states.get(
        er.async_get(hall.hass).async_get_entity_id("media_player", "braviatv", "cid")
    )
    assert player.state == "off"
    await hall.hass.services.async_call(
        "media_player", "turn_on", {"entity_id": player.entity_id}, True
    )
    await until(lambda: hall.hass.states.get(player.entity_id).state == "on", 30)
    assert display.device.values["power"]
