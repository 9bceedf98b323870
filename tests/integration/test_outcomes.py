"""Every job says for each monitor how far it got, and backups count only if they are of use."""

import asyncio

import pytest
from homeassistant.components import persistent_notification
from homeassistant.exceptions import HomeAssistantError

from tests.helpers import in_standby

from .common import DOMAIN, reconfigure, submit


@pytest.fixture
async def ask(hass, hass_ws_client):
    async def ask(command, token=None, **fields):
        client = await (hass_ws_client(hass, token) if token else hass_ws_client(hass))
        await client.send_json_auto_id({"type": f"{DOMAIN}/{command}", **fields})
        answer = await client.receive_json()
        await client.close()
        return answer.get("result") or answer.get("error")

    return ask


async def all_act(hass, action, respond=True, **data):
    data = {"entity_id": "all", **data}
    return await hass.services.async_call(DOMAIN, action, data, True, return_response=respond)


def outcomes(response):
    return {each["name"]: each["outcome"] for each in response["monitors"]}


@pytest.mark.parametrize("action", ["apply", "ensure", "override"])
async def test_done_partly_done_and_not_done(hass, add, action):
    rigs = {name: await add("gxd_l52h1", "sdcp", title=name) for name in ("Good", "Picky", "Away")}
    rigs["Picky"].device.refuses.add("volume")
    rigs["Away"].emulator.cable.pulled = True
    await rigs["Away"].shows("connected", "off", 30)
    response = await all_act(hass, action, input="HDMI", volume=3)
    assert outcomes(response) == {"Good": "done", "Picky": "partly_done", "Away": "failed"}
    assert all(bool(each["reason"]) is (each["name"] != "Good") for each in response["monitors"])


async def test_a_screen_is_told_what_to_do_in_its_language(
    hass, add, ask, hass_read_only_access_token
):
    away, off = [await add("gxd_l52h1", "sdcp", title=name) for name in ("Away", "Off")]
    away.emulator.cable.pulled = True
    in_standby(off.device)
    await asyncio.sleep(30)
    data = {"entity_id": [away.id("contrast"), off.id("contrast")], "value": 5}
    results = await ask("run", action="number.set_value", data=data, language="de")
    assert sorted((each["name"], each["advice"][:18], each["ends_with"]) for each in results) == [
        ("Away", "Er antwortet nicht", "reachable"),
        ("Off", "Er ist aus. Schalt", "on"),
    ]
    assert any("keine Antwort von" in each["reason"] for each in results)
    denied = await ask("run", hass_read_only_access_token, action="number.set_value", data=data)
    assert denied["code"] == "unauthorized"


async def test_empty_backups_do_not_count_and_nor_do_deleted_or_automatic_ones(hass, add):
    display, _ = await add("gxd_l52h1", "sdcp", title="Display"), await add("jvc_dt_v", title="JVC")

    async def dates():
        return [each["last_backup"] for each in (await all_act(hass, "report"))["monitors"]]

    assert outcomes(await all_act(hass, "backup", name="1")) == {
        "Display": "done",
        "JVC": "skipped",
    }
    first = (
        await hass.services.async_call(DOMAIN, "list_backups", {}, True, return_response=True)
    )["backups"]
    assert (list(first), await dates()) == (["Display 1"], [first["Display 1"]["created"], None])
    await all_act(hass, "backup", respond=False, name="2")
    await display.act("apply", contrast=3)
    await display.act("restore", name="Display 1", confirm=True)
    for name, left in (("Display 2", first["Display 1"]["created"]), ("Display 1", None)):
        await hass.services.async_call(DOMAIN, "delete_backup", {"name": name}, True)
        assert await dates() == [left, None]


async def test_a_restore_with_a_refused_setting_is_partly_done(add, ask):
    rig = await add("gxd_l52h1", "sdcp")
    await rig.act("backup", name="Mine")
    await rig.act("apply", contrast=3, brightness=4)
    rig.device.refuses.add("contrast")
    asked = {"device_id": rig.registered.id, "backup": "Mine", "dry_run": False}
    (result,) = (await ask("backups/restore", **asked))["results"]
    assert (result["outcome"], "Contrast" in result["reason"]) == ("partly_done", True)
    with pytest.raises(HomeAssistantError, match="contrast"):
        await rig.act("restore", name="Mine", confirm=True)


@pytest.mark.parametrize("spare_is", ["another model", "in standby", "both"])
async def test_a_spare_is_detected_and_losses_are_told(hass, add, emulate, spare_is):
    rig = await add("gxd_l52h1", "sdcp", serial_number="1")
    rig.device.serial_number, rig.device.values["serial_number"] = 1, "1"
    model = "gxd_l52h1" if spare_is == "in standby" else "fwd_s42h1"
    spare = await emulate(model, "sdcp", serial_number=9)
    if spare_is != "another model":
        in_standby(spare.device)
    await hass.config_entries.async_reload(rig.entry.entry_id)
    await rig.act("apply", contrast=23)
    await rig.act("backup", name="Calibrated")
    await rig.act("set_reference", name="Calibrated")
    await rig.act("apply", contrast=24)
    await rig.act("backup", name="Later")
    form = await submit(
        hass, await reconfigure(hass, rig.entry), host=spare.address, model="gxd_l52h1"
    )
    words = form["description_placeholders"]
    assert (form["step_id"], words["backup"]) == ("replace", "Calibrated")
    assert ("the reference and its drift sensor" in words["losses"]) is (model != "gxd_l52h1")
    done = await submit(hass, form, replace=True, restore=True)
    assert done["description_placeholders"]["losses"] == words["losses"]
    assert (rig.entry.data["model"], spare.device.values["contrast"]) == (model, 23)
    notes = persistent_notification._async_get_or_create_notifications(hass).values()
    assert any("not restored" in each["message"] for each in notes) is (model != "gxd_l52h1")


async def test_a_spare_with_another_unit_id(hass, add, emulate):
    rig = await add("pvm_2551md", "sdcp", serial_number="1", unit_id=0)
    hass.config_entries.async_update_entry(rig.entry, data=rig.entry.data | {"unit_id": 5})
    spare = await emulate("pvm_2551md", "sdcp")
    spare.device.unit = 9
    form = await submit(
        hass, await reconfigure(hass, rig.entry), host=spare.address, model="pvm_2551md"
    )
    assert form.get("step_id") in ("model", "replace"), form


async def test_a_silent_spare_is_refused_and_changes_nothing(hass, add, emulate):
    rig, spare = await add("gxd_l52h1", "tcp"), await emulate("gxd_l52h1", "tcp")
    before, spare.cable.pulled = dict(rig.entry.data), True
    form = await submit(
        hass, await reconfigure(hass, rig.entry), device=spare.address, model="gxd_l52h1"
    )
    assert form["step_id"] == "troubleshoot_serial"
    assert rig.entry.data == before


async def test_unlocking_after_a_restart_ends_what_it_discards(hass, add):
    rig = await add("pvm_20l2md")
    for values, left in (({"contrast": 3}, "off"), ({"settings": {"red_gain": 1}}, "on")):
        await rig.act("apply", **values)
        await hass.config_entries.async_reload(rig.entry.entry_id)
        await rig.shows("unsaved_changes", "on")
        await rig.do("remote_control", "turn_off")
        await rig.shows("unsaved_changes", left)


async def test_an_assumed_level_is_marked_and_has_no_slider(add):
    panel, display = await add("pvm_2551md", "sdcp"), await add("gxd_l52h1")
    assert (panel.attributes("contrast")["mode"], "icon" in panel.attributes("contrast")) == (
        "box",
        False,
    )
    await panel.act("apply", input="dvi", contrast=5)
    for key in ("contrast", "input"):
        assert panel.attributes(key)["icon"] == "mdi:approximately-equal"
        assert "Assumed" in panel.attributes(key)["attribution"]
    assert (display.attributes("contrast")["mode"], "icon" in display.attributes("contrast")) == (
        "auto",
        False,
    )
