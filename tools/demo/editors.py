"""Makes a card and an automation by clicking."""

from pathlib import Path

from playwright.async_api import Page, expect

from tools.chromium import click
from tools.home_assistant import Client, eventually

from .building import Placed, entity_id
from .check import has
from .dashboard import card


async def search(page: Page, opener: str, text: str) -> None:
    """Open a picker, and take what a search finds first."""
    await click(page, opener)
    await page.locator("input:focus").fill(text)
    found = "ha-automation-add-search, ha-picker-combo-box"
    await page.locator(found).get_by_text(text).first.click()


async def _card(page: Page, client: Client, crt: Placed) -> None:
    blank = {"views": [{"type": "sections", "sections": [{"type": "grid", "cards": []}]}]}
    await client.ws("lovelace/dashboards/create", url_path="my-own", title="My own")
    await client.ws("lovelace/config/save", url_path="my-own", config=blank)
    await page.goto(f"{client.url}/my-own/0?edit=1")
    await page.get_by_role("button", name="Add card").first.click()
    await page.get_by_role("tab", name="By card").click()
    await page.locator("hui-card-picker input").first.fill("Pro Monitor")
    listing = page.locator("hui-card-picker .card", has_text="Pro Monitor").first
    await expect(listing).to_contain_text(crt.name)  # its preview
    await listing.locator(".overlay").click()
    await page.locator("hui-form-editor ha-selector-text input").fill("Vault")
    await expect(card(page, "Vault")).to_be_visible()
    await click(page, "Save")
    await click(page, "Done")
    await card(page, "Vault").get_by_role("button", name="Option 2").click()
    await has(crt, "input", "option_2")
    print("ok  the card is added by clicking")


async def _automation(page: Page, client: Client, named: dict[str, Placed], shots: Path) -> None:
    await page.goto(f"{client.url}/config/automation/edit/new")
    await search(page, "Add trigger", "Monitor input changed")
    await search(page, "Add target", "Lobby display")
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
    lobby = entity_id("Lobby display", "media_player")
    await client.call("media_player.select_source", lobby, source="HDMI")
    await has(named["Canteen display"], "volume", 33)
    await client.call("automation.turn_off", "all")
    print("ok  an automation is made by clicking, and fires")


async def run(page: Page, client: Client, named: dict[str, Placed], shots: Path) -> None:
    """Raise at the first thing that is wrong."""
    await _card(page, client, named["Archive CRT"])
    await _automation(page, client, named, shots)
