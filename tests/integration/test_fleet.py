"""Adding many monitors, their table, finding one, and backups for many."""

import asyncio
import csv
import io
from contextlib import contextmanager
from datetime import timedelta

import pytest
from homeassistant.core import Context
from homeassistant.exceptions import HomeAssistantError, Unauthorized
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util

from custom_components.pro_monitor.promonitor import MODELS
from custom_components.pro_monitor.promonitor.catalogue import find_model
from custom_components.pro_monitor.registry import storage
from tests.helpers import free_port, now, until

from .common import DOMAIN, begin, reconfigure, submit


@pytest.fixture(autouse=True)
async def set_up(hass, home):
    assert await async_setup_component(hass, DOMAIN, {})


async def ask(hass, action, **data):
    return await hass.services.async_call(DOMAIN, action, data, blocking=True, return_response=True)


async def outcomes(hass, text, **more):
    return (await ask(hass, "add_monitors", list=text, **more))["monitors"]


async def table(hass, **target):
    return {line["name"]: line for line in (await ask(hass, "report", **target))["monitors"]}


async def test_a_list_adds_what_is_missing_and_one_bad_row_stops_no_other(hass, emulate):
    display, crt = await emulate("gxd_l52h1", "sdcp"), await emulate("pvm_20l2md", "tcp")
    chain, alike = await emulate("jvc_dt_v", monitor_ids=[1, 2]), await emulate("pvm_14l2md", "tcp")
    lobby = ar.async_get(hass).async_create("Lobby")
    text = f"""Address;Name;Area;Model;Monitor ID
        {display.address.removeprefix("sdcp://")};Entrance;LOBBY
        {crt.address};Vault;Archive;PVM-20L2MD
        {chain.address};Left;Archive;jvc_dt_v;1
        {chain.address};Right;;jvc_dt_v;2.0
        {display.address};Entrance;Lobby
        {alike.address};Alike
        127.0.0.1:{free_port()};Nobody
        192.0.2.1;Typo;;PVM-20L9
        {chain.address};Clash;;gxd_l52h1
        {chain.address};Odd;;jvc_dt_v;two"""
    failed = ["failed"] * 5
    dry = await outcomes(hass, text, dry_run=True)
    assert [each["outcome"] for each in dry][:5] == ["would_add"] * 4 + ["already_added"]
    assert not hass.config_entries.async_entries(DOMAIN)
    assert len(ar.async_get(hass).areas) == 1

    first = await outcomes(hass, text)
    assert [each["outcome"] for each in first] == ["added"] * 4 + ["already_added", *failed]
    assert "Row 7" in first[5]["reason"]
    assert "PVM-14L2MD, PVM-20L2MD" in first[5]["reason"]
    lines = await table(hass)
    assert {name: line["area"] for name, line in lines.items()} == {
        "Entrance": lobby.name,
        "Vault": "Archive",
        "Left": "Archive",
        "Right": None,
    }
    assert not any(each.obeyed for each in (display.device, crt.device, *chain.devices))
    again = await outcomes(hass, text)
    assert [each["outcome"] for each in again] == ["already_added"] * 5 + failed
    with pytest.raises(HomeAssistantError, match="Row 8"):
        await hass.services.async_call(DOMAIN, "add_monitors", {"list": text}, blocking=True)


async def test_silent_rows_are_probed_side_by_side(hass, emulate):
    silent = [await emulate("gxd_l52h1", "sdcp") for _ in range(8)]
    times = []
    for some in (silent[:1], silent):
        for each in some:
            each.cable.pulled = True
        began = now()
        await outcomes(hass, "\n".join(each.address for each in some))
        times.append(now() - began)
    assert times[1] < 1.5 * times[0]


async def test_two_lists_at_once_add_a_monitor_once(hass, emulate):
    crt = await emulate("pvm_20l2md", "tcp")
    text = f"address,model\n{crt.address},pvm_20l2md"
    both = await asyncio.gather(outcomes(hass, text), outcomes(hass, text))
    assert sorted(each[0]["outcome"] for each in both) == ["added", "already_added"]


async def test_the_flow_takes_a_pasted_or_an_uploaded_list(hass, emulate, tmp_path, monkeypatch):
    one, two = [await emulate("gxd_l52h1", "sdcp", serial_number=n) for n in (1, 2)]
    form = await submit(hass, await begin(hass, "list"), list="10.0.0.1,Lobby")
    assert "Row 1" in form["description_placeholders"]["reason"]
    done = await submit(hass, form, list=f"{one.address}\n*nonsense*")
    assert (done["reason"], done["description_placeholders"]["added"]) == ("list_done", "1")
    assert "\\*nonsense\\*" in done["description_placeholders"]["failures"]

    @contextmanager
    def uploaded(*_):
        path = tmp_path / "list.csv"
        path.write_bytes(f"name;address\r\nCafé;{two.address}\r\n".encode("cp1252"))
        yield path

    monkeypatch.setattr("custom_components.pro_monitor.flows.many.process_uploaded_file", uploaded)
    file = "0" * 32
    form = await submit(hass, await begin(hass, "list"), list=one.address, file=file)
    assert form["errors"] == {"base": "bad_list"}
    preview = await submit(hass, form, file=file)
    assert not (await table(hass)).keys() & {"Café"}
    await submit(hass, preview)
    assert "Café" in await table(hass)


async def test_the_table_marks_what_is_assumed_or_unknown_and_sends_nothing(hass, add):
    display, panel = (
        await add("gxd_l52h1", title="Lobby"),
        await add("pvm_2551md", "sdcp", title="A"),
    )
    dead = await add("gxd_l52h1", "sdcp", title="Zed")
    dead.emulator.cable.pulled = True
    await dead.shows("connected", "off", 60)
    before = await table(hass)
    assert list(before) == ["Zed", "A", "Lobby"]
    assert (before["A"]["input"], before["A"]["operating_hours"]) == (None, None)
    assert (before["Zed"]["status"], before["Zed"]["temperature"]) == ("unreachable", None)
    await panel.do("input", "select_option", option="dvi")
    display.emulator.cable.log.clear()
    line = (await table(hass, entity_id=panel.id()))["A"]
    assert (line["input"], line["assumed"], line["status"]) == ("DVI", ["input"], "on")
    assert (await table(hass))["Lobby"]["temperature"] == display.device.values["temperature_1"]
    assert not display.emulator.cable.log


async def test_the_csv_keeps_text_and_moves_a_fleet(hass, add):
    rigs = [
        await add("gxd_l52h1", "sdcp", title="=1+1"),
        await add("pvm_20l2md", "tcp", title='The "big", one'),
        await add("bvm_remote_1", title="'Quoted", monitor_id=3),
    ]
    area = ar.async_get(hass).async_create("@Home")
    dr.async_get(hass).async_update_device(rigs[0].registered.id, area_id=area.id)
    group = "address,name,model\nsdcp://127.255.255.255:9?group=2,Group,PVM-2551MD"
    assert [(await outcomes(hass, group))[0]["outcome"] for _ in range(2)] == [
        "added",
        "already_added",
    ]
    text = (await ask(hass, "report", format="csv"))["csv"]
    assert "'=1+1" in [row["name"] for row in csv.DictReader(io.StringIO(text))]
    same = ("area", "model", "address", "monitor_id")
    before = {name: [line[key] for key in same] for name, line in (await table(hass)).items()}
    for entry in hass.config_entries.async_entries(DOMAIN):
        await hass.config_entries.async_remove(entry.entry_id)
    assert [each["outcome"] for each in await outcomes(hass, text)] == ["added"] * 4
    assert before == {
        name: [line[key] for key in same] for name, line in (await table(hass)).items()
    }
    assert all(find_model(model.name) is model for model in MODELS.values())


async def test_availability_leaves_out_downtime_and_forgets_after_30_days(hass, add, set_clock):
    start = dt_util.now().replace(tzinfo=None, hour=12)
    set_clock(start)
    rig = await add("gxd_l52h1", "sdcp")

    async def share():
        return (await table(hass))["Monitor"]["availability"]

    await asyncio.sleep(600)
    rig.emulator.cable.pulled = True
    await asyncio.sleep(200)
    assert 74 < await share() < 78
    await hass.config_entries.async_unload(rig.entry.entry_id)
    await asyncio.sleep(5000)
    rig.emulator.cable.pulled = False
    await hass.config_entries.async_setup(rig.entry.entry_id)
    await asyncio.sleep(200)
    assert 79 < await share() < 83
    set_clock(start + timedelta(days=31))
    await asyncio.sleep(10)
    assert await share() == 100


async def test_a_line_that_only_sends_is_not_called_connected(hass, add):
    rig = await add("bvm_remote_1")
    await asyncio.sleep(10)
    assert "only send" in rig.attributes("connected")["friendly_name"]
    assert rig.id("connected") == "binary_sensor.monitor_connected"
    line = (await table(hass))["Monitor"]
    assert (line["status"], line["availability"]) == ("unknown", None)


async def test_only_admins_add(hass, hass_read_only_user):
    action, data, context = "add_monitors", {"list": "x"}, Context(hass_read_only_user.id)
    with pytest.raises(Unauthorized):
        await hass.services.async_call(DOMAIN, action, data, True, context, return_response=True)


@pytest.mark.parametrize("model", MODELS)
async def test_identify_puts_everything_back(add, model):
    rig = await add(model, "tcp" if MODELS[model].serial else "sdcp")
    if "identify" not in rig.entities:
        assert not {"tally", "picture_mute"} & rig.entry.runtime_data.monitor.features.keys()
        return
    await until(lambda: rig.state("identify") != "unavailable")
    before = rig.device.everything()
    await rig.do("identify", "press")
    await asyncio.sleep(1)
    assert len(rig.device.obeyed) > 1
    assert rig.device.everything() == before


@pytest.mark.parametrize("upset", ["cancel", "outage", "unload", "tally"])
async def test_identify_puts_back_whatever_happens(hass, add, upset):
    rig = await add("pvm_2551md")
    await rig.do("tally", "turn_off")
    pressing = asyncio.create_task(rig.do("identify", "press"))
    await until(lambda: rig.device.values["tally"])
    assert rig.state("tally") == "off"
    if upset == "cancel":
        pressing.cancel()
    elif upset == "outage":
        rig.emulator.cable.pulled = True
        await asyncio.sleep(10)
        rig.emulator.cable.pulled = False
    elif upset == "unload":
        await hass.config_entries.async_unload(rig.entry.entry_id)
    else:
        began = now()
        await rig.do("tally", "turn_on")
        assert now() - began < 0.5
    await asyncio.gather(pressing, return_exceptions=True)
    await asyncio.sleep(10)
    assert rig.device.values["tally"] is (upset == "tally")


async def test_backups_for_many(hass, add):
    one, two, dead = [await add("gxd_l52h1", "sdcp", title=name) for name in ("A", "A", "B")]
    dead.emulator.cable.pulled = True
    lines = (await ask(hass, "backup", entity_id="all", name="show"))["monitors"]
    assert sorted(each["outcome"] for each in lines) == ["done", "done", "failed"]
    assert hass.data[storage.KEY].backups.keys() == {"A show", "A show (2)"}
    assert (await table(hass, entity_id=one.id()))["A"]["last_backup"]
    with pytest.raises(HomeAssistantError, match="does not answer"):
        await hass.services.async_call(DOMAIN, "backup", {"entity_id": "all"}, blocking=True)

    both = [one.id(), two.id()]
    await two.do("contrast", "set_value", value=9)
    lines = (await ask(hass, "compare", entity_id=both, name="A show"))["monitors"]
    assert {each["entity_id"]: each["equal"] for each in lines} == {both[0]: True, both[1]: False}
    await ask(hass, "set_reference", entity_id=both, name="A show")
    await one.shows("calibration_drift", "off", 30)
    await two.shows("calibration_drift", "on", 30)
    assert (await table(hass, entity_id=two.id()))["A"]["drift"] is True


async def test_the_page_words_its_reports_in_the_users_language(hass, add, hass_ws_client):
    one, two = await add("gxd_l52h1", "sdcp"), await add("gxd_l52h1", "sdcp")
    await one.act("backup", name="Good")
    await two.act("set_reference", name="Good")
    await two.shows("calibration_drift", "off", 30)
    await two.do("contrast", "set_value", value=9)
    client = await hass_ws_client(hass)

    async def page(command, **fields):
        await client.send_json_auto_id({"type": f"{DOMAIN}/{command}", "language": "de", **fields})
        reply = await client.receive_json()
        return reply.get("result", reply.get("error"))

    device = {"device_id": two.registered.id}
    lines = (await page("backups/restore", backup="Good", dry_run=True, **device))["lines"]
    assert {"outcome": "would_change", "cells": ["Kontrast", "50", "derzeit 9"]} in lines
    assert not [
        cell for line in lines for cell in line["cells"] if "_" in cell or "moment," in cell
    ]
    found = await page("backups/compare", sides=[{"device_id": one.registered.id}, device])
    assert [line[1:] for line in found["lines"]] == [["50", "9"]]
    assert (await page("troubles", **device))["drifted"] == [["Kontrast", "50", "9"]]
    with pytest.raises(HomeAssistantError) as refusal:
        await two.act("apply", contrast=500)
    words = {
        "key": refusal.value.translation_key,
        "placeholders": refusal.value.translation_placeholders,
    }
    assert "Kontrast: 500 liegt außerhalb" in (await page("explain", **words))["reason"]
    assert (await page("troubles", device_id="none"))["translation_key"] == "no_monitor"


@pytest.mark.parametrize("restore", [True, False])
async def test_a_spare_takes_a_dead_displays_place(hass, emulate, load, restore):
    old, spare = [await emulate("gxd_l52h1", "sdcp", serial_number=n) for n in (1, 2)]
    rig = await load(old, serial_number="1")
    await rig.do("contrast", "set_value", value=71)
    await rig.act("backup", name="Latest")
    ids = {key: each.entity_id for key, each in rig.entities.items()}
    old.cable.pulled = True
    form = await submit(hass, await reconfigure(hass, rig.entry), host=spare.address)
    assert form["description_placeholders"]["backup"] == "Latest"
    done = await submit(hass, form, replace=True, restore=restore)
    assert done["reason"] == "reconfigure_successful"
    await rig.shows("contrast", "71" if restore else "50", 60)
    assert ids == {key: each.entity_id for key, each in rig.entities.items()}
    assert rig.registered.serial_number == "2"


async def test_a_unit_that_has_an_entry_is_no_spare(hass, emulate, load):
    one, two = [
        await load(await emulate("gxd_l52h1", "sdcp", serial_number=n), serial_number=str(n))
        for n in (1, 2)
    ]
    await hass.config_entries.async_unload(two.entry.entry_id)
    form = await submit(hass, await reconfigure(hass, one.entry), host=two.emulator.address)
    assert form["errors"] == {"base": "wrong_monitor"}
    assert one.entry.data["serial_number"] == "1"


async def test_the_flow_says_what_it_is_trying_and_stops_when_closed(hass, emulate):
    silent, flows = await emulate("jvc_dt_v"), hass.config_entries.flow
    silent.cable.pulled = True
    flow = await begin(hass, "serial")
    assert "cables" in flow["description_placeholders"]["link_start"]
    step, tried = await flows.async_configure(flow["flow_id"], {"device": silent.address}), set()
    while len(tried) < 2:
        tried.add(step["description_placeholders"]["models"])
        await asyncio.sleep(0.5)
        step = await flows.async_configure(flow["flow_id"])
    flows.async_abort(flow["flow_id"])
    await asyncio.sleep(3)
    silent.cable.log.clear()
    await asyncio.sleep(30)
    assert not silent.cable.log
