import fcntl
import os

import pytest
from homeassistant.components import usb
from homeassistant.config_entries import ConfigEntryState

from tests.helpers import free_port

from .common import Rig, begin, reconfigure, submit, suggested


async def serial(hass, **fields):
    return await submit(hass, await begin(hass, "serial"), **fields)


async def sdcp(hass, emulator, **fields):
    return await submit(
        hass, await begin(hass, "sdcp"), **{"host": f"127.0.0.1:{emulator.port.port}", **fields}
    )


@pytest.mark.parametrize("transport", ["pty", "tcp"])
@pytest.mark.parametrize(
    ("model", "alike"), [("pvm_14l2md", 2), ("lmd_3250md", 4), ("gxd_l52h1", 1), ("jvc_dt_v", 4)]
)
async def test_auto_detects_and_asks_only_when_it_must(hass, emulate, model, alike, transport):
    emulator = await emulate(model, transport)
    result = await serial(hass, device=f" {emulator.address} ")
    if alike > 1:
        assert len(result["data_schema"].schema["model"].config["options"]) == alike
        result = await submit(hass, result, model=model)
    assert result["type"] == "create_entry"
    assert (result["data"]["device"], result["data"]["model"]) == (emulator.address, model)
    assert Rig(hass, result["result"], emulator).state() != "unavailable"
    assert not emulator.device.obeyed
    assert (await serial(hass, device=emulator.address))["reason"] == "already_configured"


async def test_cannot_open_in_use_and_no_answer_are_told_apart(hass, emulate):
    emulator = await emulate("pvm_20l2md")
    form = await serial(hass, device="/dev/no-such-port")
    assert form["errors"] == {"base": "cannot_open"}
    assert "No such file" in form["description_placeholders"]["reason"]
    form = await submit(hass, form, device="sdcp://127.0.0.1")
    assert form["errors"] == {"base": "invalid_address"}

    holder = os.open(emulator.address, os.O_RDWR | os.O_NOCTTY)
    fcntl.flock(holder, fcntl.LOCK_EX)
    form = await submit(hass, form, device=emulator.address)
    assert form["errors"] == {"base": "in_use"}
    os.close(holder)

    emulator.cable.pulled = True
    advice = await submit(hass, form, device=emulator.address, model="pvm_20l2md")
    assert advice["step_id"] == "troubleshoot_serial"
    emulator.cable.pulled = False
    form = await submit(hass, advice)
    assert suggested(form)["device"] == emulator.address
    assert (await submit(hass, form, device=emulator.address, model="pvm_20l2md"))[
        "title"
    ] == "Sony PVM-20L2MD"


async def test_a_model_of_another_family_is_refused(hass, emulate):
    form = await serial(
        hass, device=(await emulate("pvm_2551md", "tcp")).address, model="pvm_20l2md"
    )
    assert form["errors"] == {"base": "wrong_monitor"}


async def test_the_by_id_path_is_preferred(hass, emulate, monkeypatch):
    emulator = await emulate("jvc_dt_v")
    real = os.readlink(emulator.address)
    monkeypatch.setattr(usb, "get_serial_by_id", {real: emulator.address}.get)
    assert (await serial(hass, device=real, model="jvc_dt_v"))["data"]["device"] == emulator.address


async def test_a_chain_grows_but_takes_no_other_line_settings(hass, emulate, add):
    await add("gxd_l52h1")
    emulator = await emulate("jvc_dt_v", monitor_ids=[1, 2])
    for number in (1, 2):
        form = await serial(hass, device=emulator.address, monitor_id=number)
        assert (await submit(hass, form, model="jvc_dt_v"))["title"] == f"JVC DT-V series 0{number}"
    assert (await serial(hass, device=emulator.address, monitor_id=2))[
        "reason"
    ] == "already_configured"
    form = await serial(hass, device=emulator.address, model="pvm_20l2md")
    assert form["errors"] == {"base": "line_conflict"}
    assert "4800 8N1" in form["description_placeholders"]["reason"]


@pytest.mark.parametrize("typed", [" HTTP://LOCALHOST:{}/ ", "127.0.0.1:{}", "[::1]:{}"])
async def test_sdcp_hosts_as_people_type_them(hass, emulate, typed):
    emulator = await emulate(
        "fwd_s42h1", "sdcp", host="::1" if "[" in typed else "127.0.0.1", serial_number=5
    )
    result = await sdcp(hass, emulator, host=typed.format(emulator.port.port))
    assert (result["data"]["model"], result["data"]["port"]) == ("fwd_s42h1", emulator.port.port)
    assert result["result"].unique_id == "fwd_s42h1-5"


async def test_a_display_is_one_device_on_both_its_ports(hass, emulate):
    await serial(
        hass, device=(await emulate("gxd_l52h1", serial_number=5)).address, model="gxd_l52h1"
    )
    assert (await sdcp(hass, await emulate("gxd_l52h1", "sdcp", serial_number=5)))[
        "reason"
    ] == "already_configured"


async def test_sdcp_errors_and_recovery(hass, emulate):
    emulator = await emulate("pvm_2551md", "sdcp")
    emulator.device.community = "Ab12"
    form = await begin(hass, "sdcp")
    port = {"port": emulator.port.port}
    for fields, error in (
        ({"host": "no such host"}, "invalid_address"),
        ({"host": "127.0.0.1", "advanced": {"community": "x"}}, "invalid_address"),
        ({"host": f"127.0.0.1:{free_port()}"}, "cannot_open"),
        ({"host": "127.0.0.1", "advanced": port}, "access_denied"),
    ):
        form = await submit(hass, form, **fields)
        assert form["errors"] == {"base": error}
    right = {"host": "127.0.0.1", "advanced": {**port, "community": "Ab12", "unit_id": 1}}
    emulator.cable.pulled = True
    advice = await submit(hass, form, **right)
    assert advice["step_id"] == "troubleshoot_sdcp"
    emulator.cable.pulled = False
    question = await submit(hass, await submit(hass, advice), **right)
    result = await submit(hass, question, model="pvm_2551md")
    assert result["data"] == {
        "connection": "sdcp",
        "host": "127.0.0.1",
        "model": "pvm_2551md",
        **right["advanced"],
    }
    other = await emulate("pvm_2551md", "sdcp")
    assert (await sdcp(hass, other, model="pvm_2551md"))["type"] == "create_entry"
    assert (await sdcp(hass, emulator))["reason"] == "already_configured"


async def test_groups(hass):
    fields = {"model": "pvm_2551md", "broadcast_address": "127.255.255.255"}
    form = await submit(hass, await begin(hass, "group"), **fields, group_id="100")
    assert form["errors"] == {"base": "invalid_address"}
    result = await submit(hass, form, **fields, group_id=" ALL ")
    assert (result["title"], result["data"]["group_id"]) == ("All monitors", "all")
    assert (await submit(hass, await begin(hass, "group"), **fields))[
        "reason"
    ] == "already_configured"
    form = await reconfigure(hass, result["result"])
    assert (await submit(hass, form, **fields, group_id=7))["reason"] == "reconfigure_successful"
    assert result["result"].runtime_data.monitor.address.group == 7


def ids(rig):
    return {key: entity.entity_id for key, entity in rig.entities.items()}


async def test_an_adapter_under_a_new_name_keeps_every_entity_id(hass, add, tmp_path):
    rig = await add("pvm_20l2md")
    before = ids(rig)
    await rig.emulator.port.stop()
    rig.emulator.port.path = tmp_path / "ttyUSB7"
    await rig.emulator.port.start()
    form = await reconfigure(hass, rig.entry)
    assert suggested(form)["model"] == "pvm_20l2md"
    result = await submit(hass, form, device=rig.emulator.address, model="pvm_14l2md")
    assert result["reason"] == "reconfigure_successful"
    assert ids(rig) == before
    assert (rig.state("input"), rig.registered.model) == ("line_a", "PVM-14L2MD")


async def test_another_model_on_the_same_port_drops_what_it_lacks(hass, add):
    rig = await add("pvm_2551md")
    await rig.do("tally", "turn_on")
    tally = rig.id("tally")
    await submit(
        hass, await reconfigure(hass, rig.entry), device=rig.emulator.address, model="lmd_2450md"
    )
    assert "flicker_free" not in rig.entities
    assert (rig.id("tally"), rig.state("tally")) == (tally, "unknown")


async def test_reconfigure_takes_another_serial_number_only_when_told(hass, emulate, load):
    rig = await load(await emulate("gxd_l52h1", "sdcp", serial_number=1), serial_number="1")
    stranger, moved = [
        await emulate("gxd_l52h1", "sdcp", serial_number=number) for number in (2, 1)
    ]
    form = await submit(
        hass, await reconfigure(hass, rig.entry), host=f"127.0.0.1:{stranger.port.port}"
    )
    assert form["step_id"] == "replace"
    assert (await submit(hass, form))["reason"] == "not_replaced"
    assert (rig.entry.state, rig.entry.data["port"]) == (
        ConfigEntryState.LOADED,
        rig.emulator.port.port,
    )
    form = await reconfigure(hass, rig.entry)
    await hass.config_entries.async_unload(rig.entry.entry_id)
    assert (await submit(hass, form, host=f"127.0.0.1:{moved.port.port}"))[
        "reason"
    ] == "reconfigure_successful"
    assert (rig.entry.data["port"], rig.state()) == (moved.port.port, "on")


async def set_options(rig, **fields):
    options = rig.hass.config_entries.options
    result = await options.async_configure(
        (await options.async_init(rig.entry.entry_id))["flow_id"], fields
    )
    await rig.hass.async_block_till_done()
    return result


async def test_inputs_are_named_and_hidden(add):
    rig = await add("pvm_20l2md")
    names = {"line_b": " Camera  1 ", "option_1": " "}
    await set_options(
        rig, input_names=names, hidden_inputs=["line_a", "option_2"], poll_interval=10
    )
    assert rig.attributes("input")["options"] == ["Camera 1", "rgb_component", "option_1"]
    assert (rig.state("input"), rig.attributes()["source"]) == ("line_a", "Line A")
    await rig.do("input", "select_option", option="Camera 1")
    assert rig.attributes()["source_list"] == ["Camera 1", "RGB/Component", "Option 1"]
    assert rig.state("input") == rig.attributes()["source"] == "Camera 1"
    for source, option in (("Option 1", "option_1"), ("camera 1", "line_b"), ("line_a", "line_a")):
        await rig.do("media_player", "select_source", source=source)
        assert rig.device.values["input"] == option
    await set_options(rig, input_names={})
    assert (len(rig.attributes()["source_list"]), rig.entry.options["poll_interval"]) == (5, 10)


@pytest.mark.parametrize(
    ("fields", "error"),
    [
        ({"input_names": {"line_a": "Line B"}}, "duplicate_name"),
        ({"input_names": {"line_a": "Cam 1", "line_b": "cam-1"}}, "duplicate_name"),
        ({"input_names": {"line_a": "unknown"}}, "bad_name"),
        ({"input_names": {"line_a": "!!"}}, "bad_name"),
        (
            {"hidden_inputs": ["line_a", "line_b", "rgb_component", "option_1", "option_2"]},
            "all_hidden",
        ),
    ],
)
async def test_bad_options(add, fields, error):
    assert (await set_options(await add("pvm_20l2md"), **fields))["errors"] == {"base": error}
