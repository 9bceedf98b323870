"""Makes a card and an automation by clicking."""

import re
from pathlib import Path

from playwright.async_api import Page, expect

from tools.chromium import click
from tools.home_assistant import Client, eventually

from .building import Placed, entity_id
from .check import has
from .dashboard import card

OWN_DASHBOARD, OWN_CARD = "my-own", "Vault"


async def pick(page: Page, name: str) -> None:
    """Search the open picker, and take the entry of that name."""
    await page.locator("input:focus").fill(name)
    # Until its entries have loaded, a picker repeats the name in saying that it found nothing.
    whole = re.compile(rf"(^|:)\s*{re.escape(name)}\s*$")
    entries = page.locator("ha-automation-add-search, ha-picker-combo-box")
    await entries.locator("[slot=headline]", has_text=whole).first.click()


async def search(page: Page, opener: str, name: str) -> None:
    """Open a picker with a button, and take the entry of that name."""
    await click(page, opener)
    await pick(page, name)


async def _card(page: Page, client: Client, crt: Placed) -> None:
    blank = {"views": [{"type": "sections", "sections": [{"type": "grid", "cards": []}]}]}
    await client.ws("lovelace/dashboards/create", url_path=OWN_DASHBOARD, title="My own")
    await client.ws("lovelace/config/save", url_path=OWN_DASHBOARD, config=blank)
    await page.goto(f"{client.url}/{OWN_DASHBOARD}")
    # Home Assistant drops `?edit=1` from the address if it draws the page before it knows the user.
    await click(page, "Edit dashboard")
    await page.get_by_role("button", name="Add card").first.click()
    await page.get_by_role("tab", name="By card").click()
    await page.locator("hui-card-picker input").first.fill("Pro Monitor")
    listing = page.locator("hui-card-picker .card", has_text="Pro Monitor").first
    await expect(listing).to_contain_text(crt.name)  # its preview
    await listing.locator(".overlay").click()
    await page.locator("hui-form-editor ha-selector-text input").fill(OWN_CARD)
    await expect(card(page, OWN_CARD)).to_be_visible()
    await click(page, "Save")
    await click(page, "Done")
    await card(page, OWN_CARD).get_by_role("button", name="Option 2").click()
    await has(crt, "input", "option_2")
    print("ok  the card is added by clicking")


async def _automation(page: Page, client: Client, named: dict[str, Placed], shots: Path) -> None:
    await page.goto(f"{client.url}/config/automation/edit/new")
    await search(page, "Add trigger", "Monitor input changed")
    await search(page, "Add target", "Reception")
    await expect(page.locator("ha-automation-trigger-row")).to_contain_text("(1)")
    await page.locator("ha-automation-trigger-platform ha-checkbox").first.click()
    await page.locator("ha-entity-state-picker").last.click()
    await page.locator("ha-picker-combo-box").get_by_text("HDMI 4").click()
    await search(page, "Add action", "Apply settings")
    await search(page, "Add target", "Canteen display")
    volume = page.locator("ha-service-control ha-settings-row", has_text="Volume").first
    await volume.locator("ha-checkbox").click()
    await volume.locator("input[type=number]").fill("33")
    await page.screenshot(path=shots / "automation.png")
    await click(page, "Save")
    await page.locator("ha-dialog-automation-save").get_by_role("button", name="Save").click()

    async def is_on() -> bool:
        states = await client.rest("states")
        return any(s["entity_id"].startswith("automation.") and s["state"] == "on" for s in states)

    await eventually("the automation", is_on)
    reception = entity_id("Reception display", "media_player")
    await client.call("media_player.select_source", reception, source="HDMI 4")
    await has(named["Canteen display"], "volume", 33)
    await client.call("automation.turn_off", "all")
    print("ok  an automation for an area's input is made by clicking, and fires")


async def run(page: Page, client: Client, named: dict[str, Placed], shots: Path) -> None:
    """Raise at the first thing that is wrong."""
    await _card(page, client, named["Archive CRT"])
    await _automation(page, client, named, shots)
