"""People's ordinary habits."""

import asyncio
import copy
import json

import pytest
from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import label_registry as lr
from homeassistant.helpers.json import json_dumps

from tests.helpers import in_standby, until

from .common import DOMAIN, begin, submit
from .test_config_flow import reconfigure, set_options
from .test_schedules import scene


async def quickly(rig, key, service, times, **data):
    presses = []
    for _ in range(times):
        presses.append(asyncio.create_task(rig.do(key, service, **data)))
        await asyncio.sleep(0.15)
    await asyncio.gather(*presses)


@pytest.mark.parametrize(
    ("model", "transport", "service", "ends_at"),
    [
        ("gxd_l52h1", "pty", "volume_up", 37),
        ("gxd_l52h1", "sdcp", "volume_down", 0),
        ("pvm_20l2md", "pty", "volume_up", 27),
    ],
)
async def test_quick_volume_presses_add_up(add, model, transport, service, ends_at):
    rig = await add(model, transport, options={"poll_interval": 300})
    rig.device.press("volume", 17)
    await quickly(rig, "media_player", service, 10)
    assert rig.device.values["volume"] == ends_at


@pytest.mark.parametrize(
    ("model", "transport"), [("gxd_l52h1", "tcp"), ("pvm_2551md", "sdcp"), ("jvc_dt_v", "pty")]
)
async def test_quick_steps_through_inputs_and_quick_toggles_add_up(add, model, transport):
    rig = await add(model, transport)
    options, switch = rig.attributes("input")["options"], "tally" if "pvm" in model else "mute"
    await rig.do("input", "select_first")
    await quickly(rig, "input", "select_next", 4)
    await quickly(rig, "input", "select_previous", 1)
    assert rig.device.values["input"] == options[3]
    await quickly(rig, "input", "select_previous", 5, cycle=False)
    assert rig.device.values["input"] == options[0]
    await rig.do(switch, "turn_off")
    await quickly(rig, switch, "toggle", 4)
    assert rig.device.values[switch] is False


def put_in(hass, rig, room):
    area = ar.async_get(hass).async_get_or_create(room)
    dr.async_get(hass).async_update_device(rig.registered.id, area_id=area.id)
    return area.id


@pytest.mark.parametrize("aim", ["device_id", "area_id", "label_id"])
async def test_on_and_off_mean_power_alone(hass, add, aim):
    rigs = [await add(*line) for line in (("gxd_l52h1",), ("jvc_dt_v",), ("pvm_2551md", "sdcp"))]
    label = lr.async_get(hass).async_create("Signage").label_id
    for rig in rigs:
        room = put_in(hass, rig, "Lobby")
        dr.async_get(hass).async_update_device(rig.registered.id, labels={label})
    target = {"device_id": [rig.registered.id for rig in rigs], "area_id": room, "label_id": label}
    for service, power in (("turn_off", False), ("turn_on", True), ("toggle", False)):
        await hass.services.async_call("homeassistant", service, {aim: target[aim]}, blocking=True)
        assert [rig.device.values["power"] for rig in rigs[:2]] == [power, power]
    assert {key for rig in rigs for key, _ in rig.device.obeyed} == {"power"}


async def test_naming_an_input_breaks_nothing_that_selected_it(hass, add):
    rig = await add("gxd_l52h1")
    await set_options(rig, input_names={"hdmi": "Menu board"})
    await set_options(rig, input_names={"hdmi": "Signage"}, hidden_inputs=["dvi"])
    await rig.shows("input", "dvi")
    seen_by_others = rig.attributes()["source_list"], rig.attributes("input")["options"]
    for name in ("hdmi", "Menu board", "Signage"):
        for way in (
            scene(hass, "apply", entities={rig.id("input"): name}),
            rig.do("input", "select_option", option=name),
            rig.do("media_player", "select_source", source=name),
        ):
            await rig.act("apply", settings={"input": "dvi"})
            await way
            assert (rig.device.values["input"], rig.state("input")) == ("hdmi", "Signage")
    assert (rig.attributes()["source_list"], rig.attributes("input")["options"]) == seen_by_others
    assert json.loads(json_dumps(seen_by_others[1])) == copy.deepcopy(seen_by_others[1])
    with pytest.raises(Exception, match="not valid"):
        await rig.do("input", "select_option", option="nonsense")


async def test_naming_a_memory_breaks_nothing_that_loaded_it(add):
    rig = await add("lmd_2450md")
    await rig.act("rename_memory", memory=3, name="surgery")
    await rig.do("memory", "select_option", option="3")
    assert (rig.device.obeyed[-1], rig.state("memory")) == (("memory", "3"), "SURGERY")


@pytest.mark.parametrize("by", ["input", "media_player"])
async def test_a_scene_sets_a_level_that_only_the_old_input_had(hass, add, by):
    rig = await add("gxd_l52h1")
    await rig.do("contrast", "set_value", value=73)
    rig.device.on_obey = lambda key, _: key == "input" and rig.device.values.update(contrast=40)
    where = "hdmi" if by == "input" else {"state": "on", "source": "HDMI"}
    rig.device.obeyed.clear()
    await scene(
        hass,
        "apply",
        entities={rig.id(by): where, rig.id("contrast"): "73", rig.id("chroma"): "25"},
    )
    assert [each for each in rig.device.obeyed if each[0] != "power"] == [
        ("input", "hdmi"),
        ("contrast", 73),
    ]


@pytest.mark.parametrize(
    ("model", "transport", "key", "wanted", "other"),
    [
        ("pvm_2551md", "sdcp", "contrast", 60, 10),
        ("pvm_2551md", "pty", "mono", True, False),
        ("jvc_dt_v", "pty", "input", "dvi", "sdi_2"),
        ("gxd_l52h1", "pty", "brightness", 60, 10),
    ],
)
async def test_a_scene_sends_what_is_shown_but_no_longer_so(
    hass, add, model, transport, key, wanted, other
):
    rig = await add(model, transport, options={"poll_interval": 300})
    await rig.act("apply", settings={key: wanted})
    await asyncio.sleep(2)
    await scene(hass, "create", scene_id="mine", snapshot_entities=[rig.id(key)])
    rig.device.press(key, other)
    await scene(hass, "turn_on", entity_id="scene.mine")
    await hass.async_block_till_done()
    await until(lambda: rig.device.values[key] == wanted, 1)


async def test_apply_finds_the_monitors_that_are_meant(hass, add):
    plain, disabled, moved, hidden = rigs = [await add("pvm_2551md", "sdcp") for _ in range(4)]
    for rig in rigs:
        room = put_in(hass, rig, "Lobby")
    registry, other = er.async_get(hass), ar.async_get(hass).async_create("Studio").id
    registry.async_update_entity(moved.id(), name="Wall", area_id=other)
    registry.async_update_entity(plain.id("contrast"), area_id=other)
    registry.async_update_entity(hidden.id(), hidden_by=er.RegistryEntryHider.USER)
    label = lr.async_get(hass).async_create("Live").label_id
    registry.async_update_entity(hidden.id("tally"), labels={label})
    await hass.config_entries.async_set_disabled_by(
        disabled.entry.entry_id, ConfigEntryDisabler.USER
    )
    for level, (target, meant) in enumerate(
        [
            ({"area_id": room}, [plain]),
            ({"device_id": [rig.registered.id for rig in rigs]}, [plain, moved]),
            ({"entity_id": [hidden.id(), disabled.id()]}, [hidden]),
            ({"area_id": other}, [moved]),
            ({"label_id": label}, [hidden]),
            ({"entity_id": "all"}, [plain, moved, hidden]),
        ]
    ):
        await hass.services.async_call(
            DOMAIN, "apply", {**target, "settings": {"contrast": level}}, blocking=True
        )
        assert [rig for rig in rigs if rig.device.values["contrast"] == level] == meant


async def cross(one, other):
    """Have two emulators change places, as like adapters do at a reboot."""
    ports = one.emulator.port, other.emulator.port
    for port in ports:
        await port.stop()
    name = "path" if one.emulator.transport == "pty" else "port"
    first, second = (getattr(port, name) for port in ports)
    setattr(ports[0], name, second)
    setattr(ports[1], name, first)
    for port in ports:
        await port.start()


async def each_controls_its_own(rigs, before):
    for rig, option in zip(rigs, (1, 2), strict=True):
        await rig.shows("media_player", "on", 20)
        wanted = rig.attributes("input")["options"][option]
        await rig.do("input", "select_option", option=wanted)
        assert rig.device.values["input"] == wanted
    assert [(rig.id(), rig.registered.id) for rig in rigs] == before


@pytest.mark.parametrize("transport", ["pty", "tcp", "sdcp"])
@pytest.mark.parametrize("second", ["gxd_l52h1", "fwd_s42h1"])
async def test_two_displays_that_change_places_mend_themselves(emulate, load, transport, second):
    rigs = [
        await load(await emulate(model, transport, serial_number=number), serial_number=str(number))
        for number, model in ((1, "gxd_l52h1"), (2, second))
    ]
    before = [(rig.id(), rig.registered.id) for rig in rigs]
    await cross(*rigs)
    await asyncio.sleep(15)
    await each_controls_its_own(rigs, before)


@pytest.mark.parametrize(("second", "asks"), [("pvm_20l2md", True), ("gxd_l52h1", False)])
async def test_monitors_without_a_serial_number_are_swapped_by_reconfiguring(
    hass, add, second, asks
):
    rigs = [await add("pvm_20l2md", "tcp"), await add(second, "tcp")]
    before = [(rig.id(), rig.registered.id) for rig in rigs]
    await cross(*rigs)
    await asyncio.sleep(20)
    form = await reconfigure(hass, rigs[0].entry)
    result = await submit(hass, form, device=rigs[0].emulator.address, model="pvm_20l2md")
    if asks:
        assert result["step_id"] == "swap"
        result = await submit(hass, result)
    assert result["reason"] == "reconfigure_successful"
    await each_controls_its_own(rigs, before)


@pytest.mark.parametrize(
    "names", [("कैमरा", "कमरा"), ("ก่า", "ก้า"), ("カメラ", "ガメラ"), ("cafe\u0301", "cafe")]
)
async def test_names_that_differ_in_a_mark_are_two_names(add, names):
    rig = await add("pvm_20l2md")
    result = await set_options(rig, input_names=dict(zip(("line_a", "line_b"), names, strict=True)))
    assert result["type"] == "create_entry"
    for name, option in ((names[1], "line_b"), (f" {names[0].upper()}", "line_a")):
        await rig.do("media_player", "select_source", source=name)
        assert rig.device.values["input"] == option


@pytest.mark.parametrize(
    "typed", ["127.0.0.1:{}", "tcp://127.0.0.1:{}", "TCP://127.0.0.1:{}/", "http://127.0.0.1:{}"]
)
async def test_a_bridge_is_taken_as_people_type_it(hass, emulate, typed):
    emulator = await emulate("gxd_l52h1", "tcp")
    form = await begin(hass, "serial")
    result = await submit(hass, form, device=typed.format(emulator.port.port), model="gxd_l52h1")
    assert result["data"]["device"] == emulator.address


async def test_the_advice_for_a_bridge_names_the_setting(hass, emulate):
    emulator = await emulate("pvm_20l2md", "tcp")
    emulator.cable.pulled = True
    form = await submit(hass, await begin(hass, "serial"), device="127.0.0.1")
    assert "needs its TCP port" in form["description_placeholders"]["reason"]
    advice = await submit(hass, form, device=emulator.address, model="pvm_20l2md")
    assert "baud rate and parity are 9600 8E1" in advice["description_placeholders"]["reason"]


async def test_a_scene_wakes_a_display_that_sleeps(hass, add):
    rig = await add("gxd_l52h1")
    rig.device.values["standby_power"] = "low"
    in_standby(rig.device)
    await rig.shows("connected", "off", 15)
    await scene(hass, "apply", entities={rig.id(): {"state": "on", "source": "HDMI"}})
    assert list(rig.device.obeyed) == [("power", True), ("input", "hdmi")]
