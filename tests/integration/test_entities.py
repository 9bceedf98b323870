import asyncio
from datetime import time

import pytest
from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
from homeassistant.helpers import device_registry as dr
from homeassistant.util import dt as dt_util

from custom_components.pro_monitor.promonitor import MODELS
from custom_components.pro_monitor.registry.entities import platform_of
from tests.helpers import every_line, now, until


def every_entity(model, transport):
    table = MODELS[model].network if transport == "sdcp" else MODELS[model].serial
    return [
        (platform, key)
        for key, feature in table.features.items()
        if (platform := platform_of(feature))
    ]


@pytest.mark.parametrize(
    ("model", "transport"),
    [
        ("pvm_20l2md", "pty"),
        ("pvm_2551md", "pty"),
        ("lmd_2450md", "sdcp"),
        ("gxd_l52h1", "sdcp"),
        ("jvc_dt_v", "tcp"),
    ],
)
async def test_every_entity_shows_and_sets_its_feature(emulate, load, model, transport):
    listed = every_entity(model, transport)
    emulator = await emulate(model, transport)
    if "firmware" in emulator.device.values:
        emulator.device.values["firmware"] = "1.500"
    rig = await load(emulator, enable=listed)
    features = rig.entry.runtime_data.monitor.features
    await until(
        lambda: all(rig.state(key) != "unavailable" for _, key in listed if key != "picture_mute")
    )
    for platform, key in listed:
        feature = features[key]
        if partners := rig.entry.runtime_data.monitor.partners(key, features):
            together = {each: (features[each].options or [True])[0] for each in (key, *partners)}
            await rig.act("apply", settings=together)
        assert rig.entities[key].original_name, key
        assert rig.attributes(key).get("assumed_state", False) == (
            feature.absolute and not feature.readable
        )
        if platform == "select":
            value = feature.options[-1]
            await rig.do(key, "select_option", option=rig.attributes(key)["options"][-1])
            assert rig.state(key) == rig.attributes(key)["options"][-1]
        elif platform == "number":
            await rig.do(key, "set_value", value=(value := feature.maximum))
            assert rig.state(key) == str(value)
        elif platform == "switch":
            await rig.do(key, "turn_on")
            value = True
            assert rig.state(key) == "on"
        elif platform in ("text", "time"):
            await rig.do(
                key,
                "set_value",
                **({"value": "or 1"} if platform == "text" else {"time": time(8, 30, 15)}),
            )
            value = "OR 1" if platform == "text" else "08:30"
            assert rig.state(key).startswith(value)
        elif platform == "button":
            await rig.do(key, "press")
            value = True
        else:
            await until(lambda key=key: rig.state(key) != "unknown")
            continue
        await until(lambda sent=(key, value): sent in rig.device.obeyed)
        rig.device.obeyed.clear()
    assert not rig.device.violations


@pytest.mark.parametrize("model", MODELS)
async def test_a_device_page_is_calm(hass, add, model):
    rig = await add(model, "tcp" if MODELS[model].serial else "sdcp")
    enabled = {key: entity for key, entity in rig.entities.items() if not entity.disabled}
    assert len([each for each in enabled.values() if each.entity_category is None]) <= 16
    exposed = {
        key
        for key, entity in enabled.items()
        if async_should_expose(hass, "conversation", entity.entity_id)
    }
    assert exposed == {"media_player", "power"} & {
        k for k in enabled if enabled[k].domain != "button"
    }
    features = rig.entry.runtime_data.monitor.features
    for key, entity in rig.entities.items():
        assert entity.unique_id == f"{rig.entry.entry_id}_{key}"
        if key in features and features[key].tier == "guarded":
            assert entity.domain in ("sensor", "binary_sensor")


async def test_a_displays_health_and_identity(emulate, load):
    emulator = await emulate("gxd_l52h1", serial_number=42)
    emulator.device.values |= {"temperature_1": -20, "shutdown_fan": True}
    rig = await load(emulator, enable=[("sensor", "voltage_digital_3v3")])
    for key, state, unit, kind, statistics in (
        ("temperature_1", "-20", "°C", "temperature", "measurement"),
        ("voltage_digital_3v3", "3.3", "V", "voltage", "measurement"),
        ("operating_hours", "1234.5", "h", "duration", "total_increasing"),
    ):
        shown = rig.attributes(key)
        assert (
            rig.state(key),
            shown["unit_of_measurement"],
            shown["device_class"],
            shown["state_class"],
        ) == (state, unit, kind, statistics)
    assert (rig.state("shutdown_fan"), rig.attributes("shutdown_fan")["device_class"]) == (
        "on",
        "problem",
    )
    assert (
        rig.registered.serial_number,
        rig.registered.sw_version,
        rig.registered.manufacturer,
    ) == ("42", "1.160", "Sony")


@pytest.mark.parametrize(("firmware", "exists"), [("1.160", True), ("1.150", False)])
async def test_picture_mute_exists_where_the_firmware_has_it(emulate, load, firmware, exists):
    emulator = await emulate("gxd_l52h1")
    emulator.device.values["firmware"] = firmware
    assert ("picture_mute" in (await load(emulator)).entities) == exists


async def test_the_media_player_of_a_display(add):
    rig = await add("gxd_l52h1")
    await rig.do("media_player", "volume_set", volume_level=0.3)
    await rig.do("media_player", "volume_up")
    await rig.do("media_player", "volume_down")
    await rig.do("media_player", "volume_down")
    await rig.do("media_player", "volume_mute", is_volume_muted=True)
    shown = rig.attributes()
    assert (
        shown["volume_level"],
        shown["is_volume_muted"],
        shown["source"],
        rig.state("volume"),
    ) == (0.28, True, "DVI", "28")
    await rig.do("media_player", "turn_off")
    assert [
        rig.state(key) for key in ("media_player", "power", "contrast", "volume", "temperature_1")
    ] == ["off", "off", "unavailable", "28", "38"]
    with pytest.raises(ServiceValidationError, match="Monitor: the monitor is in standby"):
        await rig.do("media_player", "select_source", source="HDMI")
    await rig.do("media_player", "turn_on")
    await rig.shows("contrast", "50", rig.device.warm_up + 1)


async def test_a_crts_volume_has_steps_but_no_percentage(add):
    rig = await add("pvm_20l2md")
    await rig.do("media_player", "volume_up")
    await rig.shows("volume", "51", 1)
    await rig.do("media_player", "volume_down")
    assert "volume_level" not in rig.attributes()
    assert (rig.attributes("volume")["mode"], rig.attributes("volume")["range_documented"]) == (
        "box",
        False,
    )
    assert rig.state("unsaved_changes") == "on"
    await rig.do("nv_ram_save", "press")
    assert rig.state("unsaved_changes") == "off"


@every_line
async def test_idle_polling_writes_no_state_and_changes_nothing(hass, add, model, transport):
    rig = await add(model, transport)
    await asyncio.sleep(5)
    reported = [state.last_reported for state in hass.states.async_all()]
    await asyncio.sleep(130)
    assert [state.last_reported for state in hass.states.async_all()] == reported
    assert not rig.device.obeyed
    assert rig.entry.runtime_data.monitor.link.trace.counters["connections"] == 1


async def test_only_what_enabled_entities_need_is_polled(add):
    rig = await add("gxd_l52h1", enable=[("number", "bass")])
    await asyncio.sleep(70)
    asked = {each[1:3].hex() for each in rig.emulator.cable.requests}
    assert "1032" in asked
    assert "1031" not in asked


async def test_monitors_polls_are_spread_over_the_interval(add):
    rigs = [await add("pvm_2551md", "sdcp") for _ in range(12)]
    await asyncio.sleep(10)
    assert {int(rig.emulator.cable.log[-1][0]) % 4 for rig in rigs} == {0, 1, 2, 3}


async def test_memories_appear_by_their_names(emulate, load):
    emulator = await emulate("lmd_2450md")
    for number, name in ((1, "SURGERY"), (2, "TWIN"), (3, "TWIN")):
        emulator.device.change(f"memory_name_{number}", name)
    rig = await load(emulator, enable=[("text", "memory_name_1")])
    assert rig.attributes("memory")["options"][:5] == [
        "default",
        "SURGERY",
        "TWIN (2)",
        "TWIN (3)",
        "MEMORY 04",
    ]
    await rig.do("memory", "select_option", option="TWIN (3)")
    assert rig.device.obeyed[-1] == ("memory", "3")
    await rig.act("save_memory", memory=5, confirm=True)
    assert rig.state("memory") == "TWIN (3)"
    with pytest.raises(ServiceValidationError, match="'#' is not allowed"):
        await rig.do("memory_name_1", "set_value", value="or #1")


async def test_the_clock_is_set_to_local_time(add):
    rig = await add("gxd_l52h1")
    before = dt_util.now()
    await rig.do("set_clock", "press")
    assert rig.device.values["clock_time"] in (f"{before:%H:%M}", f"{dt_util.now():%H:%M}")


@pytest.mark.parametrize(
    ("model", "transport", "switch"),
    [("jvc_dt_v", "pty", "power"), ("pvm_2551md", "sdcp", "remote_control")],
)
async def test_the_remote(add, model, transport, switch):
    rig = await add(model, transport)
    with pytest.raises(ServiceValidationError, match="There is no key eject"):
        await rig.do("menu_keys", "send_command", command=["menu", "eject"])
    await rig.do("menu_keys", "turn_on")
    began = now()
    await rig.do("menu_keys", "send_command", command=["MENU", "down"], num_repeats=2, delay_secs=1)
    assert now() - began >= 3
    await rig.do("menu_keys", "turn_off")
    assert [key for key, _ in rig.device.obeyed] == [switch, *["menu", "menu_down"] * 2, switch]
    assert rig.state("menu_keys") == "off"


async def test_a_refusal_is_translated_and_leaves_the_state(add):
    rig = await add("pvm_2551md")
    await rig.do("tally", "turn_on")
    rig.device.refuses.add("tally")
    with pytest.raises(HomeAssistantError, match="Monitor: the command was refused") as caught:
        await rig.do("tally", "turn_off")
    assert caught.value.translation_key == "refused"
    assert rig.state("tally") == "on"


async def test_an_error_names_the_monitor_as_the_user_has_renamed_it(hass, add):
    rig = await add("pvm_2551md")
    rig.device.refuses.add("tally")
    dr.async_get(hass).async_update_device(rig.registered.id, name_by_user="Theatre 2")
    with pytest.raises(HomeAssistantError, match=r"^Theatre 2: "):
        await rig.do("tally", "turn_on")
