"""A full disk, a kill and a damaged file lose nothing without a word."""

import asyncio
import copy
from contextlib import suppress
from errno import ENOSPC
from itertools import count

import pytest
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.storage import Store
from homeassistant.setup import async_setup_component
from homeassistant.util.file import WriteError

from custom_components.pro_monitor import repairs
from custom_components.pro_monitor.registry import storage
from tests.helpers import until

from .common import DOMAIN, begin, submit
from .house import plan


class Disk:
    """Counts our writes, and is full from one of them on."""

    def __init__(self):
        self.writes, self.full_from = [], None

    def fill(self, after=0):
        self.full_from = len(self.writes) + after

    @property
    def has_failed(self):
        return self.full_from is not None and len(self.writes) > self.full_from


@pytest.fixture
def disk(hass_storage, monkeypatch):
    disk, write = Disk(), Store._async_write_data

    async def write_if_there_is_room(store, *args):
        if store.key.startswith(DOMAIN):
            disk.writes.append(store.key)
            if disk.has_failed:
                raise WriteError from OSError(ENOSPC, "No space left on device")
        await write(store, *args)

    with monkeypatch.context() as patched:
        patched.setattr(Store, "_async_write_data", write_if_there_is_room)
        yield disk


def issues(hass):
    return sorted(key for domain, key in ir.async_get(hass).issues if domain == DOMAIN)


async def listed(hall):
    answer = await hall.hass.services.async_call(DOMAIN, "list_backups", {}, True, None, None, True)
    return sorted(answer["backups"])


async def test_a_backup_on_a_full_disk_fails_and_commands_still_work(hall, disk):
    disk.fill()
    with pytest.raises(HomeAssistantError, match="No space left"):
        await hall.act("backup", name="Lost")
    assert (await listed(hall), issues(hall.hass)) == ([], ["cannot_write"])
    await hall.act("ensure", volume=7)
    assert hall.rig.device.values["volume"] == 7
    disk.full_from = None
    await until(lambda: not issues(hall.hass), 70)
    await hall.restart(killed=True)
    assert (await listed(hall), plan(hall.rig)["source"]) == ([], "plan")


JOBS = {
    "backup": {"name": "New"},
    "restore": {"name": "Old", "confirm": True},
    "set_reference": {"name": "Old"},
    "ensure": {"volume": 7},
    "override": {"name": "Drill", "volume": 8},
}


async def _has_lasted(hall, action):
    store, rig = hall.hass.data[storage.KEY], hall.rig
    return {
        "backup": "New" in store.backups,
        "restore": any(each["settings"]["contrast"] == 11 for each in store.backups.values()),
        "set_reference": bool(store.references),
        "ensure": plan(rig).get("source") == "plan",
        "override": "Drill" in plan(rig).get("overrides", ()),
    }[action]


@pytest.mark.parametrize("action", JOBS)
async def test_the_disk_fails_at_each_write_of_each_job(hall, disk, action):
    device = hall.rig.device
    await hall.act("backup", name="Old")
    await asyncio.sleep(50)
    before, told = copy.deepcopy({k: v for k, v in hall.disk.items() if DOMAIN in k}), set()
    for room in count():
        device.values["contrast"] = 11
        disk.fill(after=room)
        outcome = "failed"
        with suppress(HomeAssistantError):
            answer = await hall.act(action, respond=True, **JOBS[action])
            outcome = answer.get("outcome") or answer.get("monitors", [{}])[0].get(
                "outcome", "done"
            )
        has_failed, disk.full_from = disk.has_failed, None
        await hall.restart(killed=True)
        await asyncio.sleep(5)
        told.add(outcome == "done")
        assert await _has_lasted(hall, action) is (outcome == "done")
        if action == "restore":
            assert (device.values["contrast"] == 11) is (outcome != "done")
        if not has_failed:
            break
        await hall.restart(files=copy.deepcopy(before))
    assert told == {False, True}


async def _finish(hass, issue_id):
    issue = ir.async_get(hass).async_get_issue(DOMAIN, issue_id)
    flow = await repairs.async_create_fix_flow(hass, issue_id, issue.data)
    flow.hass = hass
    assert (await flow.async_step_init())["description_placeholders"] == {"name": "Display"}
    return await flow.async_step_confirm({})


@pytest.mark.parametrize("frames", range(1, 5))
async def test_a_restore_that_is_killed_after_any_write_is_finished_by_a_click(hall, frames):
    device, hass = hall.rig.device, hall.hass
    changed = dict.fromkeys(("contrast", "brightness", "backlight", "volume", "sharpness"), 3)
    wanted = {key: device.values[key] for key in changed}
    await hall.act("backup", name="Old")
    device.values |= changed
    restore = asyncio.create_task(hall.act("restore", name="Old", confirm=True))
    await until(lambda: len(device.obeyed) >= frames, 60)
    await hall.restart(killed=True)
    await asyncio.gather(restore, return_exceptions=True)
    (copy_name,) = set(await listed(hall)) - {"Old"}
    assert hass.data[storage.KEY].backups[copy_name]["settings"].items() >= changed.items()
    assert not device.values.items() >= wanted.items()
    (issue_id,) = issues(hass)
    hall.rig.emulator.cable.pulled = True
    assert (await _finish(hass, issue_id))["reason"] == "failed"
    hall.rig.emulator.cable.pulled = False
    await hall.rig.shows("connected", "on", 90)
    assert (await _finish(hass, issue_id))["type"] == "create_entry"
    assert device.values.items() >= wanted.items()
    await asyncio.sleep(1)
    await hall.restart(killed=True)
    assert not issues(hass)


async def test_a_tour_that_is_killed_offers_the_way_back_and_the_backup(hall):
    device, home = hall.rig.device, hall.rig.device.values["input"]
    await hall.rig.shows("connected", "on")
    tour = asyncio.create_task(hall.act("backup", name="All", all_places=True))
    await until(lambda: device.values["input"] != home, 120)
    away = device.values["input"]

    async def stays_away():
        device.values["input"] = away

    await hall.restart(stays_away, killed=True)
    await asyncio.gather(tour, return_exceptions=True)
    backup, visit = issues(hall.hass)
    await _finish(hall.hass, visit)
    assert (device.values["input"], issues(hall.hass)) == (home, [backup])


@pytest.mark.parametrize("saved", range(4))
async def test_a_list_that_is_killed_after_any_row_is_finished(hall, emulate, saved):
    """Home Assistant writes its entries sooner than its devices, which have the areas."""
    hass, devices = hall.hass, dr.async_get(hall.hass)
    emulators = [await emulate("gxd_l52h1", "sdcp", serial_number=n) for n in (1, 2, 3)]
    rows = [f"{each.address},Sign {n},Foyer,T{n}" for n, each in enumerate(emulators)]
    text = "\n".join(("address,name,area,asset tag", *rows))
    await hass.services.async_call(DOMAIN, "add_monitors", {"list": text}, True)
    added = sorted(hass.config_entries.async_entries(DOMAIN)[1:], key=lambda each: each.title)
    files = copy.deepcopy({"pro_monitor.jobs": hall.disk["pro_monitor.jobs"]})
    for entry in added[saved:]:
        await hass.config_entries.async_remove(entry.entry_id)
    for entry in added[:saved]:
        (device,) = dr.async_entries_for_config_entry(devices, entry.entry_id)
        devices.async_update_device(device.id, area_id=None)
    await hall.restart(killed=True, files=files)
    await asyncio.sleep(60)
    report = await hass.services.async_call(DOMAIN, "report", {}, True, return_response=True)
    found = {(each["name"], each["area"], each["asset_tag"]) for each in report["monitors"]}
    assert found == {
        ("Display", "Lobby", None),
        *((f"Sign {n}", "Foyer", f"T{n}") for n in range(3)),
    }
    assert hall.disk["pro_monitor.jobs"]["data"] == {}


async def test_a_list_causes_no_write_once_home_assistant_has_stopped(hass, emulate, disk):
    assert await async_setup_component(hass, DOMAIN, {})
    display = await emulate("gxd_l52h1", "sdcp")
    await hass.services.async_call(DOMAIN, "add_monitors", {"list": display.address}, True)
    await hass.async_stop(force=True)
    disk.writes.clear()
    await asyncio.sleep(120)
    assert disk.writes == []


async def test_monitors_that_come_and_go_cause_at_most_four_writes_a_minute(hass, add, disk):
    rigs = [await add("pvm_2551md", "sdcp") for _ in range(6)]
    await asyncio.sleep(60)
    disk.writes.clear()
    for second in range(0, 600, 10):
        rig = rigs[second // 10 % 3]
        rig.emulator.cable.pulled = not rig.emulator.cable.pulled
        await rigs[-1].do("tally", "toggle")
        await asyncio.sleep(10)
    assert 0 < len(disk.writes) <= 40


@pytest.mark.parametrize("junk", [7, "x", [], {"model": 3, "assumed": [], "claims": 5, "told": 1}])
async def test_a_damaged_record_costs_no_other(hall, add, junk):
    other = await add("pvm_2551md", "sdcp", title="Other")
    await other.do("tally", "turn_on")
    await other.act("ensure", input="dvi")
    await hall.act("backup", name="Good")
    await asyncio.sleep(50)
    files = copy.deepcopy({k: v for k, v in hall.disk.items() if DOMAIN in k})
    for name in ("state", "notes", "jobs"):
        files[f"{DOMAIN}.{name}"]["data"][hall.rig.entry.entry_id] = junk
    files[f"{DOMAIN}.backups"]["data"]["backups"]["Bad"] = junk
    await hall.restart(files=files)
    await hall.rig.shows("connected", "on")
    assert (other.state("tally"), plan(other)["source"]) == ("on", "plan")
    await hall.act("backup", name="Next")
    assert await listed(hall) == ["Good", "Next"]
    assert hall.disk[f"{DOMAIN}.backups"]["data"]["backups"]["Bad"] == junk


async def test_a_list_is_refused_on_a_full_disk(hass, emulate, disk):
    assert await async_setup_component(hass, DOMAIN, {})
    display = await emulate("gxd_l52h1", "sdcp")
    disk.fill()
    flow = await begin(hass, "list")
    ended = await submit(hass, flow, list=display.address)
    assert "No space left" in ended["description_placeholders"]["reason"]
    assert not hass.config_entries.async_entries(DOMAIN)
    disk.full_from = None
    await until(lambda: not issues(hass), 40)
