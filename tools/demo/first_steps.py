"""Follows docs/first-steps.md by clicks: adding a monitor, its dashboard, and a sentence."""

from pathlib import Path

from playwright.async_api import Page, expect

from tools.chromium import click, no_raw_keys

from .building import HAS_NETWORK
from .dashboard import card

NAME = "Hall display"


async def open_flow(page: Page, url: str, way: str) -> None:
    """Start adding a monitor."""
    await page.goto(f"{url}/config/integrations/dashboard")
    await click(page, "Add integration")
    dialog = page.locator("dialog-add-integration")
    await dialog.locator("input").first.fill("Pro Monitor")
    await dialog.get_by_text("Pro Monitor", exact=True).first.click()
    if HAS_NETWORK:  # the discovered monitor is offered first
        await page.locator("ha-list-item-button", has_text="Set up another instance").click()
    await page.locator("ha-list-item-button", has_text=way).click()


async def _add(page: Page, url: str, address: str, shots: Path) -> None:
    await open_flow(page, url, "Network, by address")
    await page.locator("step-flow-form input").first.fill(
        address.removeprefix("sdcp://").removesuffix(":53484")
    )
    await no_raw_keys(page, "step-flow-form", "the form")
    await page.screenshot(
        path=shots / "form.png", clip={"x": 420, "y": 218, "width": 600, "height": 464}
    )
    await click(page, "Submit")
    await page.locator("step-flow-create-entry input").first.fill(NAME)
    await page.keyboard.press("Tab")
    await click(page, "Finish")
    await expect(page.locator("step-flow-create-entry")).to_have_count(0)
    print("ok  a monitor is added through the frontend")


async def _dashboard(page: Page, url: str, shots: Path) -> None:
    await page.goto(f"{url}/config/lovelace/dashboards")
    await click(page, "Add dashboard")
    await page.locator("dashboard-card", has_text="Pro Monitor").click()
    await click(page, "Create")
    await page.locator("ha-sidebar ha-list-item-button", has_text="Pro Monitor").last.click()
    await click(card(page, NAME), "HDMI")
    await expect(card(page, NAME)).to_contain_text("HDMI · Signal OK")
    await expect(card(page, NAME).get_by_role("slider", name="Contrast")).to_be_visible()
    await card(page, NAME).screenshot(path=shots / "card.png")
    print("ok  the dashboard is added by clicking")


async def _sentence(page: Page, shots: Path) -> None:
    await page.get_by_role("button", name="Assist (A)").click()
    chat = page.locator("ha-assist-chat")
    await chat.locator("input, textarea").first.fill(f"Set the {NAME.lower()} contrast to 70.")
    await page.keyboard.press("Enter")
    await expect(chat).to_contain_text(f"Set the contrast of {NAME} to 70")
    await chat.screenshot(path=shots / "assist.png")
    print("ok  a sentence typed into Assist is carried out")


async def run(page: Page, url: str, address: str, shots: Path) -> None:
    """Raise at the first thing that is wrong. `schedule_editor` has the page's schedule."""
    await _add(page, url, address, shots)
    await _dashboard(page, url, shots)
    await _sentence(page, shots)
