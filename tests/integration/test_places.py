"""Places, and long work on backups, as Home Assistant shows them."""

import asyncio
import json
from base64 import b64encode
from pathlib import Path

import pytest
import yaml
from homeassistant.components import persistent_notification
from homeassistant.core import Context, callback
from homeassistant.exceptions import HomeAssistantError, Unauthorized
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.pro_monitor.fleet import page
from tests.helpers import stx, until
from tests.library.test_backup import FIXTURE

from .common import DOMAIN, Rig, entry_data

RELEASED = Path(FIXTURE).parent / "released"


@pytest.mark.parametrize("by_hand", [False, True])
async def test_an_input_is_never_shown_with_anothers_contrast(hass, add, by_hand):
    rig = await add("gxd_l52h1")
    place = (("active_picture", "left_main"), ("input", "hdmi"), ("picture_mode", "standard"))
    rig.device.store("contrast", place, 40)
    await rig.shows("contrast", "50")
    seen = set()
    hass.bus.async_listen(
        "state_changed",
        callback(lambda _: seen.add((rig.attributes()["source"], rig.state("contrast")))),
    )
    if by_hand:
        rig.device.press("input", "hdmi")
        await rig.shows("input", "hdmi")
    else:
        await rig.do("input", "select_option", option="hdmi")
    assert (rig.state("input"), rig.state("contrast")) == ("hdmi", "40")
    assert {contrast for source, contrast in seen if source == "HDMI"} == {"40"}
    assert "unknown" not in {contrast for _, contrast in seen}


async def test_a_level_that_is_slow_to_come_is_unknown_on_the_new_input(add):
    rig = await add("pvm_20l2md")
    await rig.shows("contrast", "50")
    rig.emulator.cable.reply_time = 0.9
    await rig.do("input", "select_option", option="line_b")
    assert (rig.state("input"), rig.state("sub_contrast")) == ("line_b", "unknown")
    await rig.shows("sub_contrast", "50", 20)


async def test_a_scene_sends_partners_together(hass, add):
    assert await async_setup_component(hass, "scene", {})
    rig = await add("pvm_2551md")
    with pytest.raises(HomeAssistantError, match="together with Aspect"):
        await rig.do("scan", "select_option", option="over")
    entities = {rig.id("scan"): "over", rig.id("aspect"): "4_3", rig.id("input"): "rgb"}
    await hass.services.async_call("scene", "apply", {"entities": entities}, blocking=True)
    assert {each for each in rig.emulator.cable.requests if each[4] == 0x2D} == {stx("2D 10")}
    assert [rig.device.values[key] for key in ("input", "scan", "aspect")] == ["rgb", "over", "4_3"]


async def test_a_long_backup_says_so_shows_progress_and_can_be_cancelled(hass, add):
    rig = await add("gxd_l52h1")
    before, messages = rig.device.everything(), []

    @callback
    def note(kind, notifications):
        messages.extend((kind, each["message"]) for each in notifications.values())

    persistent_notification.async_register_callback(hass, note)
    task = asyncio.create_task(rig.act("backup", name="Whole", all_places=True))
    await until(lambda: len(messages) > 2, 120)
    assert "picture and sound will change" in messages[0][1]
    assert [text.split("\n")[0] for _, text in messages] == [
        f"Backing up: {n}%" for n in (0, 10, 20)
    ]
    with pytest.raises(HomeAssistantError, match="busy with a backup"):
        await rig.act("backup", name="Second")
    await rig.act("cancel_backup")
    assert rig.device.everything() == before
    with pytest.raises(HomeAssistantError, match="cancelled"):
        await task
    assert messages[-1][0] == "removed"


async def test_unloading_puts_a_monitor_back_first(hass, add):
    rig = await add("pvm_20l2md")
    rig.emulator.take_time(0.1)
    task = asyncio.create_task(rig.act("backup", name="Whole", all_places=True))
    await until(lambda: rig.device.values["input"] != "line_a")
    await hass.config_entries.async_unload(rig.entry.entry_id)
    with pytest.raises(HomeAssistantError, match="cancelled"):
        await task
    assert (rig.device.values["input"], rig.device.panel_locked) == ("line_a", False)


async def test_a_dry_run_of_pasted_yaml_needs_no_confirmation(add):
    rig = await add("gxd_l52h1")
    pasted = yaml.safe_dump({"response": await rig.act("backup", respond=True)}, sort_keys=False)
    rig.device.press("input", "hdmi")
    report = await rig.act("restore", respond=True, backup=pasted, dry_run=True)
    assert report["settings"]["input"]["outcome"] == "would_change"
    assert "contrast" in (await rig.act("compare", respond=True, backup=pasted))["not_compared"]
    assert not rig.device.obeyed
    with pytest.raises(HomeAssistantError, match="response data"):
        await rig.act("restore", backup=pasted, dry_run=True)


class Connection:
    """A browser's side of a WebSocket connection."""

    def __init__(self, user):
        self.user, self.subscriptions, self.received = user, {}, []

    def send_result(self, _, result=None):
        self.received.append(result)

    send_event = send_result

    def context(self, _):
        return Context(user_id=self.user.id)

    def async_handle_exception(self, _, err):
        self.received.append(err)


async def test_only_admins_upload_and_watch(hass, add, hass_admin_user, hass_read_only_user):
    await add("pvm_2551md")
    admin = Connection(hass_admin_user)
    page._subscribe(hass, admin, {"id": 1})
    for content in (FIXTURE.read_text().encode("utf-16"), FIXTURE.read_bytes(), b"{"):
        page._upload(hass, admin, {"id": 2, "name": "Old", "content": b64encode(content).decode()})
        await hass.async_block_till_done(wait_background_tasks=True)
    *_, stored, refusal = (each for each in admin.received if "monitors" not in str(each))
    await asyncio.sleep(2 * page.COOLDOWN)
    *_, listed = (each for each in admin.received if "monitors" in str(each))
    assert [each["name"] for each in listed["backups"]] == ["Old", "Old (2)"]
    assert (stored, "cut short" in str(refusal)) == ({"name": "Old (2)"}, True)
    admin.subscriptions[1]()
    for command in (page._subscribe, page._upload):
        with pytest.raises(Unauthorized):
            command(hass, Connection(hass_read_only_user), {"id": 3})


async def test_a_sensor_stays_when_its_feature_gains_a_select(add):
    enable = [(platform, "priority_signal_hd15") for platform in ("sensor", "select")]
    rig = await add("gxd_l65h1", enable=enable)
    await rig.act("apply", settings={"priority_signal_hd15": "rgb"})
    shown = [each.state for each in rig.hass.states.async_all() if "priority" in each.entity_id]
    assert shown == ["rgb", "rgb"]


async def test_what_the_first_release_stored_opens_whole(hass, hass_storage, emulate):
    files = {path.stem: json.loads(path.read_text()) for path in RELEASED.iterdir()}
    hass_storage |= {name: files[name] for name in (f"{DOMAIN}.state", f"{DOMAIN}.backups")}
    rigs = []
    for stored in files["core.config_entries"]["data"]["entries"]:
        data, emulator = stored["data"], None
        if data["connection"] != "group":
            emulator = await emulate(
                data["model"],
                "sdcp" if data["connection"] == "sdcp" else "pty",
                serial_number=int(data.get("serial_number") or 1),
                monitor_ids=[data.get("monitor_id", 0)],
            )
            data = data | entry_data(emulator)
        fields = {key: stored[key] for key in ("entry_id", "title", "options", "version")}
        rigs.append(Rig(hass, MockConfigEntry(domain=DOMAIN, data=data, **fields), emulator))
        rigs[-1].entry.add_to_hass(hass)
    assert await async_setup_component(hass, DOMAIN, {})
    for rig in rigs:
        await until(lambda rig=rig: rig.state() != "unavailable")
        remembered = files[f"{DOMAIN}.state"]["data"].get(rig.entry.entry_id, {"assumed": {}})
        assert remembered["assumed"].items() <= rig.entry.runtime_data.monitor.state.items()
        if rig.emulator and rig.emulator.model.key in files[f"{DOMAIN}.backups"]["data"]["backups"]:
            report = await rig.act("restore", True, name=rig.emulator.model.key, confirm=True)
            assert report["complete"], report
