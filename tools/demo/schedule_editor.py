"""Makes a schedule with a holiday by clicks alone, as docs/schedules.md tells."""

from pathlib import Path

from playwright.async_api import Page, expect

from tools.chromium import click
from tools.home_assistant import DOMAIN, CheckError, Client

from .building import Placed
from .editors import pick, search
from .schedule import ends_with

HOURS, HOLIDAYS = "Shop hours", "Closed days"


async def _hours(page: Page, client: Client) -> None:
    await page.set_viewport_size({"width": 1440, "height": 1100})  # so that only the week scrolls
    await page.goto(f"{client.url}/config/helpers")
    await click(page, "Create helper")
    await page.locator("dialog-helper-detail").get_by_text("Schedule", exact=True).click()
    form = page.locator("ha-schedule-form")
    await form.locator("input").first.fill(HOURS)
    await expect(form.get_by_role("columnheader")).to_have_count(7)
    for day in await form.get_by_role("columnheader").all():
        box = await day.bounding_box()
        assert box is not None
        for time, press in (("00:00", page.mouse.down), ("23:30", page.mouse.up)):
            slot = form.locator(f'[data-time="{time}:00"]').last
            await slot.evaluate("(each) => each.scrollIntoView({block: 'center'})")
            await page.wait_for_timeout(100)
            row = await slot.bounding_box()
            assert row is not None
            x, y = box["x"] + box["width"] / 2, row["y"] + row["height"] / 2
            await page.mouse.move(x, y, steps=3)
            await press()
    await click(page, "Create")
    await expect(page.locator("ha-data-table")).to_contain_text(HOURS)
    if (made := (await client.ws("schedule/list"))[-1])["monday"][0]["to"] != "24:00:00":
        raise CheckError(f"the schedule was drawn as {made}")
    await page.set_viewport_size({"width": 1440, "height": 900})


async def _calendar(page: Page, client: Client) -> None:
    await page.goto(f"{client.url}/calendar")
    await page.get_by_text("Create calendar").click()
    await page.locator("step-flow-form input").first.fill(HOLIDAYS)
    await click(page, "Submit")
    await (
        page.locator("step-flow-create-entry, dialog-data-entry-flow")
        .get_by_role("button", name="Finish")
        .first.click()
    )


async def _pick(page: Page, row: str, text: str) -> None:
    await page.locator("ha-settings-row", has_text=row).get_by_role("button").first.click()
    await pick(page, text)


async def _automation(page: Page, client: Client, shots: Path) -> None:
    await page.goto(f"{client.url}/config/blueprint/dashboard")
    await page.get_by_text("follow a schedule").click()
    await search(page, "Add target", "Canteen")
    await _pick(page, "On while", HOURS)
    await _pick(page, "Except while", HOLIDAYS)
    await page.wait_for_timeout(1000)  # the picker fades
    await page.screenshot(path=shots / "schedule.png")
    await click(page, "Save")


async def _holiday(page: Page, client: Client) -> None:
    await page.goto(f"{client.url}/calendar")
    await click(page, "Add event")
    dialog = page.locator("dialog-calendar-event-editor")
    await dialog.locator("input").first.fill("Holiday")
    await dialog.locator("ha-entity-picker").click()
    await pick(page, HOLIDAYS)
    await dialog.get_by_text("All day").click()
    await click(dialog, "Add event")


async def _every_form(page: Page, client: Client) -> None:
    blueprints = await client.ws("blueprint/list", domain="automation")
    for ours in (each["metadata"] for path, each in blueprints.items() if DOMAIN in path):
        await page.goto(f"{client.url}/config/blueprint/dashboard")
        await page.get_by_text(ours["name"]).click()
        fields = page.locator("ha-settings-row > ha-selector")
        await expect(fields).to_have_count(len(ours["input"]))
        for field in await fields.all():
            await expect(field.locator("input, button, [role=button]").first).to_be_attached()
    print("ok  every input of every blueprint has a field")


async def run(page: Page, client: Client, display: Placed, shots: Path) -> None:
    """Raise at the first thing that is wrong."""
    await client.call("media_player.turn_off", "media_player.canteen_display")
    await _every_form(page, client)
    await _hours(page, client)
    await _calendar(page, client)
    await _automation(page, client, shots)
    await ends_with(display, power=True)
    await _holiday(page, client)
    await ends_with(display, power=False)
    await client.call("automation.turn_off", "all")
    await client.call("media_player.turn_on", "media_player.canteen_display")
    print("ok  a schedule with a holiday is made by clicks, and the display follows it")
