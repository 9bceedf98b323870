import json

import pytest
import voluptuous as vol
from homeassistant.core import Context
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError, Unauthorized

from custom_components.pro_monitor.actions import ACTIONS
from tests.helpers import stx
from tests.library.test_backup import FIXTURE

from .common import DOMAIN


async def call(hass, service, respond=False, **data):
    return await hass.services.async_call(
        DOMAIN, service, data, blocking=True, return_response=respond
    )


async def test_apply_on_several_monitors(hass, add):
    display = await add("gxd_l52h1", options={"input_names": {"dvi": "Laptop"}})
    panel = await add("pvm_2551md", options={"input_names": {"rgb": "Laptop"}})
    settings = {"contrast": 70, "brightness": "40", "input": "laptop"}
    await call(
        hass, "apply", entity_id=display.id(), device_id=panel.registered.id, settings=settings
    )
    assert list(display.device.obeyed) == [("input", "dvi"), ("contrast", 70), ("brightness", 40)]
    assert stx("23 14 28 46") in panel.emulator.cable.requests
    assert panel.state("input") == "Laptop"
    await panel.act("apply", settings={"memory": "memory 07"})
    assert panel.device.obeyed[-1] == ("memory", "7")


@pytest.mark.parametrize(
    ("settings", "reason"),
    [
        ({"chroma": 60}, "out of range"),
        ({"tally": True}, "has no 'tally'"),
        ({"service_mode": True}, "admin action|has no"),
    ],
)
async def test_apply_checks_every_monitor_before_it_sends(hass, add, settings, reason):
    rigs = [await add("pvm_2551md"), await add("gxd_l52h1")]
    with pytest.raises(ServiceValidationError, match=reason):
        await call(hass, "apply", entity_id=[rig.id() for rig in rigs], settings=settings)
    assert not any(rig.device.obeyed for rig in rigs)


async def test_apply_cannot_reach_what_is_guarded(add):
    rig = await add("pvm_2551md")
    with pytest.raises(ServiceValidationError, match="admin action"):
        await rig.act("apply", settings={"memory_save": 1})


@pytest.mark.parametrize(("dead", "message"), [(1, "does not answer"), (2, "2 monitors failed")])
async def test_one_failure_does_not_stop_the_others(hass, add, dead, message):
    rigs = [await add("pvm_2551md", "sdcp") for _ in range(3)]
    for rig in rigs[:dead]:
        rig.emulator.cable.pulled = True
    with pytest.raises(HomeAssistantError, match=message):
        await call(hass, "apply", entity_id=[rig.id() for rig in rigs], settings={"tally": True})
    assert rigs[2].device.values["tally"]


async def test_targets_that_will_not_do(hass, add):
    one, two = await add("pvm_2551md"), await add("pvm_2551md")
    with pytest.raises(ServiceValidationError, match="no Pro Monitor device"):
        await call(hass, "apply", entity_id="light.hall", settings={"tally": True})
    with pytest.raises(ServiceValidationError, match="one monitor at a time"):
        await call(hass, "send_command", entity_id=[one.id(), two.id()], command="6E")
    await hass.config_entries.async_unload(one.entry.entry_id)
    with pytest.raises(ServiceValidationError, match="not loaded"):
        await one.act("apply", settings={"tally": True})


async def test_a_video_wall_in_reading_order(hass, add):
    rigs = [await add("gxd_l52h1", "sdcp") for _ in range(3)]
    displays = [rigs[n].id() for n in (2, 0, 1)]
    await call(hass, "video_wall", layout="3 x 1", displays=displays, format="window")
    assert [
        (r.device.values["wall_layout"], r.device.values["wall_position_3x3"]) for r in rigs
    ] == [("3x1", 2), ("3x1", 3), ("3x1", 1)]
    with pytest.raises(ServiceValidationError, match="has 4 displays, not 3"):
        await call(hass, "video_wall", layout="2x2", displays=displays)
    with pytest.raises(ServiceValidationError, match="listed twice"):
        await call(hass, "video_wall", layout="2x1", displays=[rigs[0].id(), rigs[0].id("input")])
    await call(hass, "video_wall", layout=False, displays=displays[:1])
    assert rigs[2].device.values["wall_layout"] == "off"


GUARDED = [
    ("pvm_20l2md", "reset", {"scope": "factory_reset"}, ("factory_reset", True)),
    ("gxd_l52h1", "reset", {"scope": "all_reset"}, ("all_reset", True)),
    ("gxd_l52h1", "set_service_mode", {"enabled": True}, ("service_mode", True)),
    ("gxd_l52h1", "set_network", {"gateway": "192.0.2.1"}, ("gateway", "192.0.2.1")),
    ("pvm_2551md", "set_network", {"ethernet": False}, ("ethernet", False)),
    ("jvc_dt_v", "set_monitor_id", {"monitor_id": 4}, ("id_assign", 4)),
    ("jvc_dt_v", "set_monitor_id", {"monitor_id": 0}, ("id_reset", True)),
    ("pvm_2551md", "save_memory", {"memory": 2}, ("memory_save", 2)),
    (
        "pvm_2551md",
        "copy_white_balance",
        {"source": "d65", "destination": "user2"},
        ("white_balance_copy", "d65_to_user2"),
    ),
]


@pytest.mark.parametrize(("model", "service", "data", "obeyed"), GUARDED)
async def test_what_can_wipe_needs_an_admin_who_confirms(
    add, hass_read_only_user, model, service, data, obeyed
):
    rig = await add(model)
    with pytest.raises(ServiceValidationError, match="confirm"):
        await rig.act(service, **data)
    with pytest.raises(Unauthorized):
        await rig.act(
            service, context=Context(user_id=hass_read_only_user.id), confirm=True, **data
        )
    assert not rig.device.obeyed
    await rig.act(service, confirm=True, **data)
    assert rig.device.obeyed[-1] == obeyed


async def test_permissions(add, hass_read_only_user):
    assert {action.handler.__name__ for action in ACTIONS if not action.admin} == {
        "apply",
        "ensure",
        "release",  # which lets only an admin end an override
        "resume",
        "video_wall",
        "step",
        "read_memory",
        "rename_memory",
        "report",  # these two give only what the user may read
        "outages",
    }
    rig = await add("pvm_2551md")
    with pytest.raises(Unauthorized):
        await rig.act(
            "apply", context=Context(user_id=hass_read_only_user.id), settings={"tally": True}
        )
    with pytest.raises(ServiceValidationError, match="at least one"):
        await rig.act("set_network", confirm=True)


async def test_an_entry_follows_its_new_id(hass, emulate, load):
    emulator = await emulate("jvc_dt_v", monitor_ids=[1, 2])
    one, _ = [await load(emulator, monitor_id=number) for number in (1, 2)]
    with pytest.raises(ServiceValidationError, match="has that ID"):
        await one.act("set_monitor_id", monitor_id=2, confirm=True)
    await one.act("set_monitor_id", monitor_id=9, confirm=True)
    await hass.config_entries.async_reload(one.entry.entry_id)
    await one.do("mute", "turn_on")
    assert emulator.cable.requests[-1] == b"!09BAMUTE01\r"


async def test_memories(add):
    rig = await add("lmd_2450md")
    await rig.act("write_memory", memory=3, values={"contrast": 9, "gamma": 2.2}, confirm=True)
    await rig.act("rename_memory", memory=3, name="knee")
    memory = await rig.act("read_memory", respond=True, memory=3)
    assert (memory["name"], memory["contrast"]) == ("KNEE", 9)
    await rig.act("write_memory", memory=4, values=memory, confirm=True)
    assert rig.device.values["memory_record_4"] == rig.device.values["memory_record_3"]
    with pytest.raises(vol.Invalid):
        await rig.act("rename_memory", memory=21, name="x")


async def test_step_and_raw_commands(add):
    rig = await add("pvm_20l2md")
    await rig.act("step", level="contrast", amount=-3)
    await rig.shows("contrast", "47", 1)
    response = await rig.act("send_command", respond=True, command="6E")
    assert (response["sent"], response["reply"]) == ("02 03 01 41 6E 4D", "02 04 41 01 7E 12 2A")
    assert "remote_control = on" in response["meaning"]
    assert (await rig.act("send_command", respond=True, command="30"))[
        "reply"
    ] == "02 04 41 01 05 01 B4"


async def test_backup_compare_and_restore(hass, hass_storage, add):
    old, new = await add("gxd_l52h1"), await add("gxd_l52h1", title="New")
    old.device.press("contrast", 71)
    data = await old.act("backup", respond=True, name=" Calibrated ")
    assert hass_storage["pro_monitor.backups"]["data"]["backups"] == {"Calibrated": data}
    assert await call(hass, "get_backup", respond=True, name="Calibrated") == data
    assert await new.act("compare", respond=True, name="Calibrated") == {
        "equal": False,
        "differences": {"contrast": {"backup": 71, "monitor": 50}},
    }
    report = await new.act("restore", respond=True, backup=data, confirm=True)
    assert (
        report["complete"],
        report["settings"]["contrast"]["outcome"],
        new.state("contrast"),
    ) == (True, "restored", "71")
    assert (await new.act("compare", respond=True, backup=json.dumps(data)))["equal"]
    await new.act("restore", name=report["kept"][0], confirm=True)
    assert new.device.values["contrast"] == 50
    await call(hass, "delete_backup", name="Calibrated")
    assert [name[:18] for name in (await call(hass, "list_backups", respond=True))["backups"]] == [
        "New before restore"
    ] * 2

    new.device.refuses.add("contrast")
    with pytest.raises(HomeAssistantError, match="did not take these settings: contrast"):
        await new.act("restore", backup=data, confirm=True)


async def test_backup_mistakes_lose_nothing(add):
    rig = await add("pvm_20l2md")
    await rig.act("backup", name="A")
    for service, data, reason in (
        ("backup", {}, "a name, or ask"),
        ("backup", {"name": "A"}, "exists"),
        ("restore", {"name": "A"}, "confirm"),
        ("restore", {"confirm": True}, "Give the name"),
        ("restore", {"confirm": True, "name": "B"}, "stored ones are: A"),
        (
            "restore",
            {"confirm": True, "backup": {"format": "promonitor backup", "version": 3}},
            "newer",
        ),
        ("set_reference", {"backup": FIXTURE.read_text()}, "none of this backup's calibration"),
    ):
        with pytest.raises(ServiceValidationError, match=reason):
            await rig.act(service, **data)
    await rig.act("backup", name="A", overwrite=True)
    assert not rig.device.obeyed


async def test_drift_from_a_reference(hass, hass_storage, add):
    rig = await add("gxd_l52h1")
    await rig.act("backup", name="Calibrated")
    await rig.act("set_reference", name="Calibrated")
    await call(hass, "delete_backup", name="Calibrated")
    await rig.shows("calibration_drift", "off")
    rig.device.press("volume", 1)
    rig.device.press("red_gain_warm", 3)
    await rig.shows("calibration_drift", "on", 150)
    assert rig.attributes("calibration_drift")["drifted"] == {
        "red_gain_warm": {"reference": 15, "now": 3}
    }
    await rig.do("input", "select_option", option="hdmi")
    assert rig.state("calibration_drift") == "off"
    await rig.act("set_reference")
    assert "calibration_drift" not in rig.entities
    await rig.act("set_reference", backup=await rig.act("backup", respond=True))
    await hass.config_entries.async_remove(rig.entry.entry_id)
    assert hass_storage["pro_monitor.backups"]["data"]["references"] == {}


async def test_version_1_of_the_backup_store_opens(hass, hass_storage, add):
    stored = {"backups": {"Old": json.loads(FIXTURE.read_text())}, "references": {}}
    hass_storage["pro_monitor.backups"] = {
        "version": 1,
        "key": "pro_monitor.backups",
        "data": stored,
    }
    rig = await add("pvm_2551md")
    await rig.act("restore", name="Old", confirm=True)
    assert rig.device.values["memory_name_1"] == "SURGERY"
