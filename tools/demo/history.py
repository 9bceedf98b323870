"""Finds the worst monitor of a period, as an admin and as a user, and reads the logbook."""

import csv
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from pathlib import Path

from playwright.async_api import Page, expect

from tools.chromium import ALL_TEXT, click, logged_in, no_raw_keys
from tools.home_assistant import DOMAIN, MADE_UP, CheckError, Client, eventually

from .building import entity_id
from .looks import ADMIN, judge

WORST = "Lobby display"


async def _worst(page: Page, url: str) -> list[str]:
    """Return the columns of the period's CSV."""
    await page.goto(f"{url}/{ADMIN}")
    await page.locator(ADMIN).get_by_role("link", name="History").click()
    tab = page.locator("pro-monitor-history")
    await expect(tab.get_by_role("rowheader").first).to_have_text(WORST)
    await tab.get_by_label("Period").select_option(label="Other dates")
    month = (await tab.get_by_label("First day").input_value())[:7]
    await tab.get_by_label("Last day").fill(f"{month}-15")
    await tab.get_by_label("First day").fill(f"{month}-16")
    await expect(tab.get_by_role("alert")).to_have_text("The last day is before the first.")
    await tab.get_by_label("First day").fill(f"{month}-08")
    await expect(tab.get_by_role("rowheader").first).to_have_text(WORST)
    async with page.expect_download() as download:
        await click(tab, "Download as CSV")
    text = (await (await download.value).path()).read_text("utf-8-sig")
    first = next(csv.DictReader(text.splitlines()))
    if (first["name"], first["outages"]) != (WORST, "1") or float(first["hours_unreachable"]) < 22:
        raise CheckError(f"the CSV is {text}")
    await tab.get_by_label("Period").select_option(label="Last month")
    await click(tab, WORST)
    await expect(tab.get_by_role("columnheader", name="Began", exact=True)).to_be_visible()
    await expect(tab.get_by_role("img").first.locator(".unreachable")).not_to_have_attribute(
        "d", ""
    )
    return list(first)


async def _as_a_user(client: Client) -> None:
    async with logged_in(await client.new_user("porter")) as page:
        if {"address", "last_backup"} & set(await _worst(page, client.url)):
            raise CheckError("a user's CSV has addresses or backups")
        panel = page.locator(ADMIN)
        await expect(panel.get_by_role("link")).to_have_text(["Monitors", "History"])
        await panel.get_by_role("link", name="Monitors").click()
        await click(panel, "Canteen display")
        await expect(panel.get_by_text("Serial number")).to_be_visible()
        text = " ".join(await panel.evaluate(ALL_TEXT))
        if shown := [each for each in ("127.0.0", "ackup", "Take over", "Add a") if each in text]:
            raise CheckError(f"a user sees {shown}")
    print("ok  a user who is no admin does the same, and sees no address, backup or admin control")


async def _logbook(client: Client) -> None:
    player, began = entity_id(WORST, "media_player"), datetime.now(UTC) - timedelta(seconds=1)
    select = entity_id(WORST, "select", "input")
    await client.call(f"{DOMAIN}.apply", player, input="video")
    await client.call(f"{DOMAIN}.override", player, name="Drill", input="hdmi", duration=12)
    rows: list[dict[str, str]] = []

    async def has_ended() -> bool:
        rows[:] = await client.ws(
            "logbook/get_events", start_time=began.isoformat(), entity_ids=[player, select]
        )
        return len(rows) >= 6

    with suppress(CheckError):  # the error below says more
        await eventually("the logbook", has_ended, 40)
    changes = [row for row in rows if row["entity_id"] == select]
    said = [row["message"] for row in rows if "message" in row]
    if (
        [bool(row.get("context_user_id")) for row in changes] != [True, True, False]
        or "put back" not in changes[-1].get("context_message", "")
        or said[:2]
        != ["was taken over by the override Drill", "was released from the override Drill"]
    ):
        raise CheckError(f"the logbook has {rows}")
    print("ok  the logbook names the user, the override and the plan")


async def run(page: Page, client: Client, shots: Path) -> None:
    """Raise at the first thing that is wrong."""
    await client.ws("call_service", domain=MADE_UP, service="make_up")
    await _worst(page, client.url)
    await no_raw_keys(page, ADMIN, "the history")
    await page.screenshot(path=shots / "history.png")
    await page.pdf(path=shots / "history.pdf", format="A4")
    for name, width, scheme in (("desktop", 1440, "dark"), ("phone", 390, "light")):
        await page.set_viewport_size({"width": width, "height": 900})
        await page.emulate_media(color_scheme="dark" if scheme == "dark" else "light")
        await judge(page, f"the history on a {name}")
        await page.screenshot(path=shots / f"history-{name}.png")
    await page.set_viewport_size({"width": 1440, "height": 900})
    print("ok  a period is picked, its worst monitor is found, and its CSV is downloaded")
    await _as_a_user(client)
    await _logbook(client)
