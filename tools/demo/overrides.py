"""Takes a room over from the fleet's page, releases it, and uses Back to schedule."""

from pathlib import Path

from playwright.async_api import Page, expect

from tools.chromium import click
from tools.home_assistant import Client

from . import schedule
from .building import DASHBOARD, SCHEDULED, Placed
from .dashboard import card
from .looks import judge


async def run(page: Page, client: Client, display: Placed, shots: Path) -> None:
    """Raise at the first thing that is wrong."""
    await schedule.furnish(client, "00:00:00", "24:00:00")
    await schedule.ends_with(display, power=True, input="hdmi_3")
    await page.goto(f"{client.url}/{DASHBOARD}")
    its = card(page, SCHEDULED)
    await expect(its).to_contain_text("Reception hours: on, HDMI 3, until")
    await click(its, "HDMI 1")
    await expect(its).to_contain_text("Changed by hand")
    await its.screenshot(path=shots / "overruled.png")
    await click(its, "Back to schedule")
    await schedule.ends_with(display, input="hdmi_3")
    await expect(its).to_contain_text("Confirmed")
    print("ok  a card says what is in force, and goes back to its schedule")

    await page.goto(f"{client.url}/pro-monitor-backups")
    form, row = page.locator("pro-monitor-overrides"), page.locator("tr", has_text=SCHEDULED)
    await form.get_by_text("Take over screens").click()
    await form.get_by_label("Where").select_option(label="Reception")
    await form.get_by_label("Input").select_option(label="HDMI 2")
    await form.get_by_label("Name").fill("Town <i>hall")
    page.once(
        "dialog", lambda asked: asked.accept() if SCHEDULED in asked.message else asked.dismiss()
    )
    await click(form, "Take over")
    await schedule.ends_with(display, input="hdmi_2")
    await expect(form).to_contain_text("Town <i>hall: 1 of 1 monitors have it")
    await expect(row).to_contain_text("Town <i>hall: on, HDMI 2")
    await judge(page, "an override")
    await page.screenshot(path=shots / "override.png")
    await click(form, "Release: Town <i>hall")
    await schedule.ends_with(display, input="hdmi_3")
    await expect(row).to_contain_text("Reception hours")
    await client.call("automation.turn_off", "all")
    print("ok  a room is taken over and released by clicks")
