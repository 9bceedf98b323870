"""The blueprints, with the wall clock moved, and scenes."""

import asyncio
from datetime import datetime, timedelta
from pathlib import Path

import pytest
from homeassistant.components import persistent_notification
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util
from pytest_homeassistant_custom_component.common import async_mock_service

from custom_components.pro_monitor.bundled import blueprints as blueprint_files
from tests.helpers import in_standby, until

MONDAY = datetime(2027, 1, 4)


def picture(rig):
    return tuple(rig.device.values[key] for key in ("power", "input", "volume"))


async def test_opening_hours(hass, add, use, set_clock):
    set_clock(MONDAY + timedelta(hours=7, minutes=59, seconds=30))
    display, crt = (
        await add("gxd_l52h1"),
        await add("pvm_20l2md", options={"input_names": {"line_b": "HDMI"}}),
    )
    in_standby(display.device)
    display.device.warm_up = 3
    await display.shows("power", "off", 10)
    await use(
        "opening_hours",
        monitors=[display.id(), crt.id()],
        closes="08:03:00",
        source="HDMI",
        volume=30,
    )
    await asyncio.sleep(20)
    assert not display.device.obeyed
    await until(lambda: picture(display) == (True, "hdmi", 30), 20)
    assert picture_of_crt(crt) == ("line_b", 50)

    await until(lambda: not display.device.values["power"], 180)
    assert f"{dt_util.now():%H:%M}" == "08:03"


def picture_of_crt(rig):
    return rig.device.values["input"], rig.device.values["volume"]


@pytest.mark.parametrize(
    ("days", "hour", "hours", "is_open"),
    [
        (0, 12, ("08:00", "18:00"), True),
        (5, 12, ("08:00", "18:00"), False),
        (5, 1, ("20:00", "02:00"), True),
        (0, 1, ("20:00", "02:00"), False),
        (0, 21, ("20:00", "02:00"), True),
    ],
    ids=["monday", "saturday", "friday night", "sunday night", "monday night"],
)
async def test_opening_hours_catch_up_after_a_restart(
    hass, add, use, set_clock, days, hour, hours, is_open
):
    set_clock(MONDAY + timedelta(days=days, hours=hour))
    rig = await add("gxd_l52h1")
    if is_open:
        in_standby(rig.device)
    hass.set_state(type(hass.state).starting)
    await use("opening_hours", monitors=[rig.id()], opens=hours[0], closes=hours[1])
    await hass.async_start()
    await until(lambda: rig.device.values["power"] == is_open)


async def test_tally_follows_an_entity(hass, add, use):
    rig = await add("pvm_2551md", "sdcp")
    await use("tally", source="sensor.programme", live_state="camera 1", lamps=[rig.id("tally")])
    for cut in ("camera 1", "camera 2", "camera 1"):
        hass.states.async_set("sensor.programme", cut)
        await until(lambda cut=cut: rig.device.values["tally"] == (cut == "camera 1"), 1)
    rig.emulator.cable.pulled = True
    await rig.shows("tally", "unavailable", 15)
    rig.device.values |= rig.device.factory
    rig.emulator.cable.pulled = False
    await until(lambda: rig.device.values["tally"])


@pytest.mark.parametrize("cause", ["signal", "presence"])
async def test_standby_when_idle(hass, add, use, set_clock, cause):
    set_clock(MONDAY)
    rig = await add("gxd_l52h1")
    hass.states.async_set("binary_sensor.presence", "on")
    await use(
        "idle_standby",
        monitor=rig.id(),
        sensors=[rig.id("signal"), "binary_sensor.presence"],
        wait={"minutes": 2},
    )
    await asyncio.sleep(130)
    if cause == "signal":
        rig.device.press("signal", False)
    else:
        hass.states.async_set("binary_sensor.presence", "off")
    for _ in range(2):  # the second time, it is turned on in an empty room
        assert await until(lambda: not rig.device.values["power"], 140) > 115
        await asyncio.sleep(10)
        rig.device.press("power", True)


async def test_health_alerts(hass, add, use, set_clock):
    set_clock(MONDAY)
    rig = await add("gxd_l52h1", title="Lobby")
    assert await async_setup_component(hass, "persistent_notification", {})
    phone = async_mock_service(hass, "test", "phone")
    also = [{"action": "test.phone", "data": {"text": "{{ message }}"}}]
    await use(
        "health_alert",
        temperatures=[rig.id("temperature_1")],
        problems=[rig.id("shutdown_fan")],
        also=also,
    )
    rig.device.values |= {"temperature_1": 65, "shutdown_fan": True}
    await until(lambda: len(phone) == 2, 150)
    texts = {"Lobby Shutdown fan reports a problem.", "Lobby Temperature 1 is at 65 °C."}
    assert {call.data["text"] for call in phone} == texts
    assert {
        each["message"]
        for each in persistent_notification._async_get_or_create_notifications(hass).values()
    } == texts


def test_a_users_blueprint_is_never_overwritten_or_brought_back(tmp_path):
    folder = tmp_path / "mine"
    folder.mkdir()
    (folder / "tally.yaml").write_text("mine")
    (folder / "health_alert.yaml").write_text("an older release's")
    older = {"health_alert.yaml": blueprint_files._digest(b"an older release's")}
    installed = blueprint_files.install(folder, older)
    (folder / "idle_standby.yaml").unlink()
    assert blueprint_files.install(folder, installed) == installed
    assert sorted(each.name for each in folder.iterdir()) == [
        "follow_schedule.yaml",
        "health_alert.yaml",
        "monthly_summary.yaml",
        "opening_hours.yaml",
        "outage_alert.yaml",
        "signal_fallback.yaml",
        "take_over.yaml",
        "tally.yaml",
    ]
    assert (folder / "tally.yaml").read_text() == "mine"
    assert "blueprint:" in (folder / "health_alert.yaml").read_text()


async def test_a_folder_that_cannot_be_written_is_only_a_warning(hass, add, caplog):
    await hass.async_add_executor_job(Path(hass.config.path("blueprints")).touch)
    assert (await add("pvm_20l2md")).state() == "on"
    assert "Cannot install the blueprints" in caplog.text


async def scene(hass, service, **data):
    assert await async_setup_component(hass, "scene", {})
    await hass.services.async_call("scene", service, data, blocking=True)


@pytest.mark.parametrize("from_standby", [False, True])
async def test_a_scene_captures_and_restores_a_display(hass, add, from_standby):
    rig = await add("gxd_l52h1")
    rig.device.warm_up = 3
    wanted = {
        "input": "hdmi",
        "picture_mode": "vivid",
        "contrast": 71,
        "backlight": 20,
        "volume": 30,
    }
    await rig.act("apply", settings=wanted)
    await asyncio.sleep(5)
    keys = ("contrast", "backlight", "picture_mode", "media_player", "power")
    await scene(hass, "create", scene_id="evening", snapshot_entities=[rig.id(key) for key in keys])
    await rig.act(
        "apply",
        settings={
            "input": "dvi",
            "picture_mode": "standard",
            "contrast": 1,
            "backlight": 2,
            "volume": 3,
            "power": not from_standby,
        },
    )
    await asyncio.sleep(40)
    rig.device.obeyed.clear()
    await scene(hass, "turn_on", entity_id="scene.evening")
    assert {key: rig.device.values[key] for key in wanted} == wanted
    order = [key for key, _ in rig.device.obeyed]
    assert order.index("input") < order.index("picture_mode") < order.index("contrast")


async def test_a_scene_that_turns_off_does_so_last(hass, add):
    rig = await add("jvc_dt_v")
    hass.states.async_set("switch.other", "on")
    await scene(
        hass, "apply", entities={rig.id(): "off", rig.id("input"): "dvi", "switch.other": "on"}
    )
    assert list(rig.device.obeyed) == [("input", "dvi"), ("power", False)]
