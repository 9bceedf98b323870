"""Backs up, cancels, downloads, uploads and restores, in the browser."""

import json
from pathlib import Path

import yaml
from playwright.async_api import Page, expect

from tools.home_assistant import CheckError

from .building import Placed
from .check import has
from .looks import ADMIN

ODD_NAME = "Cal <i>1"


async def run(page: Page, display: Placed, shots: Path) -> None:
    """Raise at the first thing that is wrong."""
    await page.locator("ha-list-item-button", has_text="Monitor fleet").click()
    panel = page.locator(ADMIN)
    await panel.get_by_role("link", name="Backups").click()
    await panel.get_by_role("combobox").select_option(label=display.name)
    before = display.device.everything()
    await panel.get_by_label("All inputs and modes").check()
    await expect(panel.get_by_text("picture and sound will change")).to_be_visible()
    await panel.get_by_role("button", name="Back up").click()
    await has(display, "input", "hd15_rgb")
    await expect(panel.get_by_role("progressbar")).not_to_have_attribute("value", "0")
    await page.screenshot(path=shots / "backups-progress.png")
    await panel.get_by_role("button", name="Cancel").click()
    await expect(panel.get_by_role("alert")).to_contain_text("cancelled")
    if display.device.everything() != before:
        raise CheckError("a cancelled backup left the display changed")
    print("ok  a backup of all places warns, shows progress, and is cancelled without a trace")

    await panel.get_by_label("All inputs and modes").uncheck()
    await panel.get_by_label("Name", exact=True).fill("Plain")
    await panel.get_by_role("button", name="Back up").click()
    async with page.expect_download() as download:
        await panel.get_by_role("button", name="Download: Plain").click()
    data = json.loads((await (await download.value).path()).read_bytes())
    data["settings"]["contrast"] = 33
    edited = yaml.safe_dump({"response": data}, sort_keys=False).replace("\n", "\r\n")
    for name, content in (
        ("cut.json", b'{"format": '),
        (f"{ODD_NAME}.yaml", edited.encode("utf-16")),
    ):
        async with page.expect_file_chooser() as chooser:
            await panel.get_by_role("button", name="Upload a backup").click()
        await (await chooser.value).set_files({"name": name, "mimeType": "", "buffer": content})
        if name == "cut.json":
            await expect(panel.get_by_role("alert")).to_contain_text("cut short")
    await panel.get_by_role("button", name=f"Dry run: {ODD_NAME}").click()
    await expect(panel.get_by_text("Would change: 1")).to_be_visible()
    await page.screenshot(path=shots / "backups.png")
    page.once("dialog", lambda dialog: dialog.accept())
    await panel.get_by_role("button", name=f"Restore: {ODD_NAME}").click()
    await expect(panel.get_by_text("Restored: 1")).to_be_visible()
    await has(display, "contrast", 33)
    print("ok  a backup is downloaded, edited as YAML, uploaded and restored")
