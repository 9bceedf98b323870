"""What commit 58f1a4a stored opens whole. That commit's own code wrote the fixtures."""

import asyncio
import json
from pathlib import Path

from pytest_homeassistant_custom_component.common import MockConfigEntry

from tests.helpers import in_standby

from .common import DOMAIN, Rig, entry_data
from .house import WEDNESDAY, picture, plan

FOLDER = Path(__file__).parents[1] / "fixtures" / "released_58f1a4a"
FILES = {path.stem: json.loads(path.read_text()) for path in FOLDER.glob("*.json")}


async def test_plans_schedules_and_backups_keep_their_meaning(hall, emulate):
    hass, rigs = hall.hass, {}
    stored = json.loads(json.dumps({k: v for k, v in FILES.items() if k.startswith(DOMAIN)}))
    serial_number = int(stored["pro_monitor.backups"]["data"]["backups"]["Whole"]["serial_number"])
    await hass.config_entries.async_remove(hall.rig.entry.entry_id)
    hall.jump(WEDNESDAY, 11)
    await hall.schedule(("08:00:00", "18:00:00"))
    for saved in FILES["entries"]:
        emulator = await emulate(saved["data"]["model"], "sdcp", serial_number=serial_number)
        data = saved["data"] | entry_data(emulator)
        entry = MockConfigEntry(domain=DOMAIN, **saved | {"data": data})
        entry.add_to_hass(hass)
        assert await hass.config_entries.async_setup(entry.entry_id)
        rigs[saved["title"]] = Rig(hass, entry, emulator)
    display, turned_off, away, panel = rigs.values()
    display.device.values |= {"input": "hdmi", "volume": 30}
    in_standby(turned_off.device)
    for rig in (display, turned_off):
        hall.move_in(rig)
    await asyncio.sleep(60)
    hall.made = {"automation_0": next(iter(FILES["automations"].items()))}
    await hall.restart(files=stored)
    await asyncio.sleep(60)
    assert [plan(rig)["status"] for rig in rigs.values()] == [
        "confirmed",
        "overruled",
        "confirmed",
        "sent",
    ]
    assert [list(rig.device.obeyed) for rig in rigs.values()] == [[], [], [("input", "video")], []]
    assert (plan(display)["source"], plan(away)["source"]) == ("automation.automation_0", "plan")
    assert (panel.state("input"), display.state("calibration_drift")) == ("dvi", "on")
    assert (await display.act("restore", True, name="Whole", confirm=True))["complete"]
    await hall.at(WEDNESDAY, 18)
    assert not picture(display)
    assert "schedules" not in hall.disk["pro_monitor.notes"]["data"][display.entry.entry_id]
