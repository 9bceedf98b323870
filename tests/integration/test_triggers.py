import asyncio
from datetime import datetime

import pytest
from homeassistant.components import persistent_notification
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import condition, trigger
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import label_registry as lr
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import async_mock_service

from custom_components.pro_monitor.condition import CONDITIONS
from custom_components.pro_monitor.trigger import TRIGGERS
from tests.helpers import until

from .common import record_states


@pytest.fixture
def watch(hass, stack):
    """Attach triggers, and return the list that their names are added to as they fire."""

    async def watch(target, names=TRIGGERS, **options):
        calls, fired = async_mock_service(hass, "test", "fired"), []
        automation = {
            "mode": "parallel",
            "triggers": [
                {"trigger": f"pro_monitor.{name}", "id": name, "target": target, "options": options}
                for name in names
            ],
            "actions": {"action": "test.fired", "data": {"id": "{{ trigger.id }}"}},
        }
        assert await async_setup_component(hass, "automation", {"automation": automation})
        assert hass.states.get("automation.automation_0").state == "on"
        stack.push_async_callback(
            hass.services.async_call, "automation", "turn_off", {"entity_id": "all"}, blocking=True
        )

        async def since(seconds=10):
            await asyncio.sleep(seconds)
            fired[:] = [call.data["id"] for call in calls]
            calls.clear()
            return fired

        return since

    return watch


async def passes(hass, name, target, **options):
    config = {"condition": f"pro_monitor.{name}", "target": target, "options": options}
    checker = await condition.async_from_config(
        hass, await condition.async_validate_condition_config(hass, config)
    )
    try:
        return checker.async_check()
    finally:
        checker.async_unload()


def target_of(hass, rig, kind):
    devices = dr.async_get(hass)
    if kind == "area":
        area = ar.async_get(hass).async_create("Lobby")
        devices.async_update_device(rig.registered.id, area_id=area.id)
        return {"area_id": area.id}
    if kind == "label":
        label = lr.async_get(hass).async_create("Signs")
        devices.async_update_device(rig.registered.id, labels={label.label_id})
        return {"label_id": label.label_id}
    return {"device_id": rig.registered.id} if kind == "device" else {"entity_id": rig.id()}


@pytest.mark.parametrize("kind", ["entity", "device", "area", "label"])
async def test_each_event_fires_once_and_its_condition_follows(hass, add, watch, set_clock, kind):
    set_clock(datetime(2027, 1, 4))
    rig, other = await add("gxd_l52h1", "sdcp"), await add("gxd_l52h1", "sdcp")
    target = target_of(hass, rig, kind)
    since = await watch(target)
    other.device.values["signal"] = False
    assert await since() == []
    for key, value, fires, holds, not_any_more in (
        ("signal", False, "signal_lost", "has_no_signal", "has_signal"),
        ("signal", True, "signal_restored", "has_signal", "has_no_signal"),
        ("inverter_alarm", True, "fault", "has_fault", "is_unreachable"),
    ):
        assert not await passes(hass, holds, target)
        rig.device.values[key] = value
        assert await since(70) == [fires]
        assert await passes(hass, holds, target)
        assert not await passes(hass, not_any_more, target)
    rig.device.press("input", "hdmi")
    assert await since() == ["input_changed"]
    assert await passes(hass, "input_is", target, input=["DVI", "HDMI"])
    assert not await passes(hass, "input_is", target, input="DVI")
    rig.emulator.cable.pulled = True
    assert await since(90) == ["unreachable"]
    assert await passes(hass, "is_unreachable", target, **{"for": 10})
    assert not await passes(hass, "is_unreachable", target, **{"for": 600})
    assert not await passes(hass, "has_signal", target, behavior="all")
    rig.emulator.cable.pulled = False
    assert await since(30) == ["reachable"]


async def test_a_reload_and_a_new_name_fire_nothing(hass, add, watch):
    rig, crt = await add("gxd_l52h1", "sdcp"), await add("pvm_20l2md")
    rig.device.values.update(signal=False, inverter_alarm=True)
    crt.emulator.cable.pulled = True
    await rig.shows("inverter_alarm", "on", 200)
    since = await watch({"entity_id": [rig.id(), crt.id()]})
    hass.config_entries.async_update_entry(rig.entry, options={"input_names": {"dvi": "Signage"}})
    for each in (rig, crt):
        await hass.config_entries.async_reload(each.entry.entry_id)
    assert await since(70) == []
    assert (rig.state("input"), crt.state("connected")) == ("Signage", "off")


async def test_what_began_during_an_outage_fires_afterwards(add, watch):
    rig = await add("gxd_l52h1", "sdcp")
    since = await watch({"entity_id": rig.id()}, ["signal_lost"])
    rig.emulator.cable.pulled = True
    await rig.shows("connected", "off", 90)
    rig.device.values["signal"] = False
    rig.emulator.cable.pulled = False
    assert await since(30) == ["signal_lost"]


async def test_a_duration_ignores_a_blip_and_outlasts_a_reload(hass, add, watch):
    rig = await add("pvm_20l2md")
    since = await watch({"entity_id": rig.id()}, ["unreachable"], **{"for": 60})
    for pulled in (True, False, True):
        rig.emulator.cable.pulled = pulled
        assert await since(30) == []
    await hass.config_entries.async_reload(rig.entry.entry_id)
    assert await since(90) == ["unreachable"]


async def test_an_assumed_input_fires_by_its_users_name(add, watch):
    rig = await add("pvm_2551md", "sdcp", options={"input_names": {"dvi": "Camera 1"}})
    since = await watch({"entity_id": rig.id()}, ["input_changed"], input="camera 1")
    for source, fires in (("DVI", 1), ("DVI", 0), ("RGB", 0), ("Camera 1", 1)):
        await rig.do("media_player", "select_source", source=source)
        assert len(await since(1)) == fires


async def test_drift_is_no_fault(hass, add, watch):
    rig = await add("pvm_20l2md")
    await rig.act("backup", name="good")
    await rig.act("set_reference", name="good")
    await rig.shows("calibration_drift", "off", 30)
    since = await watch({"device_id": rig.registered.id})
    rig.device.values["red_gain"] += 1
    assert await since(130) == ["calibration_drifted"]
    assert await passes(hass, "has_drifted", {"entity_id": rig.id()})


async def test_connected_is_never_unavailable(hass, emulate, load):
    emulator = await emulate("pvm_20l2md", "pty")
    emulator.cable.pulled = True
    rig = await load(emulator)
    assert rig.state("connected") == "unknown"
    seen = record_states(hass, rig.id("connected"))
    for pulled in (True, False, True):
        emulator.cable.pulled = pulled
        await rig.shows("connected", "off" if pulled else "on", 20)
    assert "unavailable" not in seen


async def test_the_editor_is_told_of_each(hass, add):
    await add("pvm_20l2md")
    for described, ours in (
        (await trigger.async_get_all_descriptions(hass), TRIGGERS),
        (await condition.async_get_all_descriptions(hass), CONDITIONS),
    ):
        for name in ours:
            assert "for" in described[f"pro_monitor.{name}"]["fields"]


async def test_the_fallback_blueprint_tries_its_input_and_then_turns_off(add, use):
    rig = await add("gxd_l52h1", "sdcp")
    await use("signal_fallback", monitor=rig.id(), fallback="HDMI", wait={"seconds": 30})
    for signal in (False, True):
        rig.device.values["signal"] = signal
        await asyncio.sleep(15)
    await asyncio.sleep(60)
    assert not rig.device.obeyed
    rig.device.values["signal"] = False
    await until(lambda: len(rig.device.obeyed) == 2, 120)
    assert list(rig.device.obeyed) == [("input", "hdmi"), ("power", False)]


async def test_the_outage_blueprint_tells_and_takes_back(hass, add, use):
    rig = await add("gxd_l52h1", "sdcp", title="Lobby *display*")
    assert await async_setup_component(hass, "persistent_notification", {})
    await use("outage_alert", monitors=target_of(hass, rig, "area"), wait={"seconds": 20})
    shown = persistent_notification._async_get_or_create_notifications(hass)
    rig.emulator.cable.pulled = True
    await until(lambda: shown, 120)
    (title,) = (each["title"] for each in shown.values())
    assert title.startswith("Lobby *display* (Lobby) is unreachable: no answer from")
    rig.emulator.cable.pulled = False
    await until(lambda: not shown, 30)
    rig.device.values["inverter_alarm"] = True
    await until(lambda: shown, 120)
    assert "Inverter alarm (Lobby) reports a problem" in next(iter(shown.values()))["title"]
