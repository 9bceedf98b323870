"""Adds ten monitors from a list, sorts and downloads the table, identifies one and replaces one."""

import csv
from contextlib import AsyncExitStack
from pathlib import Path
from typing import Any

from playwright.async_api import Page, expect

from promonitor_emulator import Emulator
from tools.chromium import click
from tools.home_assistant import DOMAIN, CheckError, Client, eventually

from .first_steps import open_flow

MODEL = "gxd_l52h1"
NAMES = [*(f"Hall {number}" for number in range(2, 11)), "=Hall café"]


async def _upload(page: Page, client: Client, emulators: list[Emulator], shots: Path) -> None:
    rows = [f"{name};hall;{each.address}" for name, each in zip(NAMES, emulators, strict=True)]
    sheet = "\r\n".join(("Displays;;", "", "NAME;Area;Address", *rows, "Typo;hall;sdcp://:1"))
    await open_flow(page, client.url, "Many monitors, from a list")
    async with page.expect_response("**/api/file_upload"):
        await page.locator("step-flow-form input[type=file]").set_input_files(
            {"name": "hall.csv", "mimeType": "text/csv", "buffer": sheet.encode("cp1252")}
        )
    await expect(page.locator("step-flow-form")).to_contain_text("hall.csv")
    await click(page, "Submit")
    await expect(page.locator("step-flow-form")).to_contain_text("NAME → Name: =Hall café")
    await page.screenshot(path=shots / "preview.png")
    await click(page, "Submit")
    result = page.locator("step-flow-abort")
    await expect(result).to_contain_text("Added: 10. Changed: 0. Set up already: 0. Failed: 1.")
    await expect(result).to_contain_text("Row 14")
    await page.screenshot(path=shots / "list.png")
    print("ok  ten monitors are added from an uploaded list, and a bad row is named")


async def _table(page: Page, client: Client, emulators: list[Emulator]) -> None:
    await page.goto(f"{client.url}/pro-monitor-backups")
    fleet = page.locator("pro-monitor-fleet")
    await fleet.get_by_role("searchbox").fill("hall")
    rising = [NAMES[-1], *NAMES[:-1]]
    for order in (rising, rising[::-1]):
        await click(fleet, "Name")
        await expect(fleet.get_by_role("rowheader")).to_have_text(order)
    async with page.expect_download() as download:
        await click(fleet, "Download as CSV")
    text = (await (await download.value).path()).read_text("utf-8-sig")
    found = {row["name"]: row for row in csv.DictReader(text.splitlines())}
    last = found.get(f"'{NAMES[-1]}", {})
    if (last.get("address"), last.get("area")) != (emulators[-1].address, "hall"):
        raise CheckError(f"the CSV is {text}")
    print("ok  the table is searched, sorted and downloaded")

    device = emulators[0].device
    before = device.everything()
    await click(fleet, NAMES[0])
    await expect(fleet.locator("pro-monitor-card")).to_contain_text(NAMES[0])
    await click(fleet, f"Identify: {NAMES[0]}")
    await eventually("the sign", lambda: ("picture_mute", True) in device.obeyed)
    await expect(fleet.get_by_text("Done", exact=True)).to_be_visible()
    if device.everything() != before or any(each.device.obeyed for each in emulators[1:]):
        raise CheckError("identifying a display left something changed")
    print("ok  a display shows itself, and is put back")


async def _entities(client: Client, name: str) -> list[dict[str, Any]]:
    (entry,) = (
        e for e in await client.ws("config_entries/get", domain=DOMAIN) if e["title"] == name
    )
    everything = await client.ws("config/entity_registry/list")
    return [each for each in everything if each["config_entry_id"] == entry["entry_id"]]


async def _replace(page: Page, client: Client, spare: Emulator) -> None:
    name = NAMES[1]
    ids = {each["entity_id"] for each in await _entities(client, name)}
    player = next(each for each in ids if each.startswith("media_player."))
    await client.call(f"{DOMAIN}.apply", player, contrast=23)
    await client.call(f"{DOMAIN}.backup", player, name="Before it broke")
    await page.goto(f"{client.url}/config/integrations/integration/{DOMAIN}")
    row = page.locator("ha-config-entry-row", has_text=name)
    await row.get_by_role("button", name="Menu").first.click()
    await row.get_by_role("menuitem", name="Reconfigure").click()
    await page.locator("ha-list-item-button", has_text="Network, by address").click()
    await page.locator("step-flow-form input").first.fill(spare.address)
    await click(page, "Submit")
    await expect(page.locator("step-flow-form")).to_contain_text("Before it broke")
    await page.locator("step-flow-form ha-switch").first.click()
    await click(page, "Submit")
    await expect(page.locator("step-flow-abort")).to_contain_text("has been reconfigured")
    await eventually("the backup", lambda: spare.device.values["contrast"] == 23, 60)
    if {each["entity_id"] for each in await _entities(client, name)} != ids:
        raise CheckError("the replacement has other entity IDs")
    print("ok  a spare takes a display's place, with its entity IDs and its backup")


async def run(page: Page, client: Client, shots: Path) -> None:
    """Raise at the first thing that is wrong."""
    async with AsyncExitStack() as stack:
        *emulators, spare = [
            await stack.enter_async_context(
                Emulator(MODEL, "sdcp", serial_number=7000 + number, time_scale=0)
            )
            for number in range(len(NAMES) + 1)
        ]
        await _upload(page, client, emulators, shots)
        await _table(page, client, emulators)
        await _replace(page, client, spare)
        for entry in await client.ws("config_entries/get", domain=DOMAIN):
            if entry["title"] in NAMES:
                await client.delete(f"config/config_entries/entry/{entry['entry_id']}")
