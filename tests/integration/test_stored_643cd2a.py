"""What commit 643cd2a stored opens whole. That commit's own code wrote the fixtures."""

import json
from pathlib import Path

from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import MockConfigEntry

from .common import DOMAIN, Rig, entry_data

FOLDER = Path(__file__).parents[1] / "fixtures" / "released_643cd2a"
STORED = {path.stem: json.loads(path.read_text()) for path in FOLDER.glob("pro_monitor.*.json")}
ENTRIES = json.loads((FOLDER / "entries.json").read_text())


async def test_it_opens_whole(hass, hass_storage, emulate):
    hass_storage.update(json.loads(json.dumps(STORED)))
    rigs, backup = {}, STORED["pro_monitor.backups"]["data"]["backups"]["Whole"]
    for saved in ENTRIES:
        emulator = await emulate(
            saved["data"]["model"], "sdcp", serial_number=int(backup["serial_number"])
        )
        entry = MockConfigEntry(
            domain=DOMAIN, **saved | {"data": saved["data"] | entry_data(emulator)}
        )
        entry.add_to_hass(hass)
        rigs[saved["title"]] = Rig(hass, entry, emulator)
    assert await async_setup_component(hass, DOMAIN, {})
    await hass.async_block_till_done()
    display, panel = rigs["Display"], rigs["Panel"]
    assert (panel.state("input"), panel.state("contrast")) == ("Camera", "61")
    assert panel.attributes("tally")["set_by_hand"]
    assert panel.attributes()["away_since"]
    await display.shows("calibration_drift", "on", 30)
    report = await hass.services.async_call(DOMAIN, "report", {}, True, return_response=True)
    assert (backup["version"], report["monitors"][0]["last_backup"]) == (2, backup["created"])
    assert (await display.act("restore", True, name="Whole", confirm=True))["complete"]
    assert display.device.values["contrast"] == 33
