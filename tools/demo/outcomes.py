"""Presses every button while a monitor refuses and while it is away, on a phone with touch."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from pathlib import Path

from playwright.async_api import Locator, Page, expect

from promonitor_emulator import Emulator
from tools.chromium import click
from tools.home_assistant import DOMAIN, CheckError, Client, eventually

from . import building
from .building import DASHBOARD, Placed, entity_id
from .check import has, shows
from .dashboard import card
from .looks import ADMIN, judge

SICK, SOUND = "Annex left", "Annex right"
# Buttons that only open something.
OPENERS = "[aria-expanded]"
# How far each button is from its card's top and bottom, whatever the rest of the page does.
PLACES = """(all) => all.map((each) => {
  let card = each;
  while (card.localName !== "pro-monitor-card") card = card.getRootNode().host;
  const [outer, inner] = [card, each].map((node) => node.getBoundingClientRect());
  return [inner.top - outer.top, outer.bottom - inner.top].map(Math.round);
}).filter((_, index) => all[index].checkVisibility())"""


@asynccontextmanager
async def _annex(client: Client) -> AsyncIterator[Placed]:
    """Add a room with two displays, and yield the one that will have trouble."""
    async with (
        Emulator("gxd_l52h1", "sdcp", serial_number=81, time_scale=0) as sick,
        Emulator("gxd_l52h1", "sdcp", serial_number=82, time_scale=0) as sound,
    ):
        entries = [await building.add(client, *each) for each in ((SICK, sick), (SOUND, sound))]
        area = await client.ws("config/area_registry/create", name="Annex")
        for device in await client.ws("config/device_registry/list"):
            if device["name_by_user"] in (SICK, SOUND):
                await client.ws(
                    "config/device_registry/update", device_id=device["id"], area_id=area["area_id"]
                )
        yield Placed(SICK, sick, sick.device)
        for entry_id in entries:
            await client.delete(f"config/config_entries/entry/{entry_id}")


async def _falls_short(page: Page, control: Locator) -> None:
    """Use a control, and see that the outcome names the monitor and is not "Done"."""
    outcome, name = page.locator("pro-monitor-outcome"), await control.aria_snapshot()
    await (
        control.press("End") if await control.get_attribute("type") == "range" else control.tap()
    )
    # A display that cancels a change of power may be at work, and is given 40 s.
    await expect(outcome.get_by_role("alert"), f"after {name}").to_contain_text(
        SICK, timeout=60_000
    )
    await expect(outcome.get_by_text("Done", exact=True)).to_have_count(0)
    await click(outcome, "Dismiss")


async def _sweep_cards(page: Page, client: Client) -> int:
    await page.goto(f"{client.url}/{DASHBOARD}")
    its, heading = card(page, SICK), page.locator("pro-monitor-heading", has_text="Annex")
    await expect(its).to_be_visible()
    if await (more := its.get_by_role("button", name="More picture levels")).count():
        await more.tap()
    controls = await its.locator(f"button:visible:not({OPENERS}), input[type=range]").all()
    for control in (*reversed(controls), heading.get_by_role("button", name="All off")):
        await _falls_short(page, control)
    await client.call("media_player.turn_on", entity_id(SOUND, "media_player"))
    return len(controls) + 1


async def _sweep_admin(page: Page, client: Client, is_away: bool) -> int:
    """Skip the buttons that only read if the monitor merely refuses, as those still work."""
    await page.goto(f"{client.url}/{ADMIN}")
    panel, names = page.locator(ADMIN), []

    async def press(name: str) -> None:
        names.append(name)
        await _falls_short(page, panel.get_by_role("button", name=name, exact=True))

    await panel.get_by_role("button", name=SICK, exact=True).tap()
    await press(f"Identify: {SICK}")
    if is_away:
        await press(f"Record answers: {SICK}")
    with suppress(CheckError):  # so that a release has something to put back
        await client.call(f"{DOMAIN}.ensure", entity_id(SICK, "media_player"), input="hdmi")
    await panel.get_by_text("Take over screens").tap()
    form = panel.locator("pro-monitor-overrides")
    await form.get_by_label("Where").select_option(label="Annex")
    await form.get_by_label("Input").select_option(label="Video")
    await press("Take over")
    await press("Release: Annex")
    await client.call(f"{DOMAIN}.release", entity_id(SICK, "media_player"), name="plan")
    await panel.get_by_role("link", name="Backups").tap()
    await panel.get_by_role("combobox").select_option(label=SICK)
    for name in ("Restore: Left", *("Dry run: Left", "Back up") * is_away):
        await press(name)
    if is_away:
        await panel.get_by_role("link", name="Compare").tap()
        await panel.get_by_role("combobox").first.select_option(label=SICK)
        await press("Compare")
    return len(names)


async def _scroll(page: Page, display: Placed) -> None:
    slider = card(page, SICK).get_by_role("slider", name="Volume")
    session = await page.context.new_cdp_session(page)

    async def swipe(right: int, down: int) -> None:
        await slider.evaluate("(each) => each.scrollIntoView({block: 'center'})")
        await slider.hover(trial=True)  # which waits until the cards above it have been drawn
        box = await slider.bounding_box()
        assert box is not None
        x, y = box["x"] + 0.9 * box["width"], box["y"] + box["height"] / 2
        for step in range(9):
            point = {"x": x + right * step / 8, "y": y + down * step / 8}
            kind = "touchMove" if step else "touchStart"
            await session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [point]})
            await asyncio.sleep(0.03)
        await session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
        await asyncio.sleep(1)

    for _ in range(3):  # on a busy machine, the page may still be moving under the finger
        if not display.device.obeyed:
            await swipe(-60, 0)
    await eventually("a drag to set the volume", lambda: display.device.obeyed)
    volume = display.device.values["volume"]
    await swipe(0, -200)
    if display.device.values["volume"] != volume:
        raise CheckError(f"a scroll set the volume to {display.device.values['volume']}")
    await expect(slider).to_have_value(str(volume))
    print("ok  a drag sets the volume, and a scroll that begins on the slider does not")


async def _nothing_moves(page: Page, crt: Placed) -> None:
    its = card(page, crt.name)
    controls = its.locator("button")
    await its.get_by_role("button", name="Save").tap()
    await expect(its).to_contain_text("Nothing unsaved")
    before = await controls.evaluate_all(PLACES)
    await its.get_by_role("button", name="Raise Contrast").press("Enter")
    await expect(its).to_contain_text("Unsaved changes")
    after = await controls.evaluate_all(PLACES)
    if not before or after != before:
        raise CheckError(f"a notice has moved the controls, from {before} to {after}")
    await its.get_by_role("button", name="Unlock").press("Enter")
    await expect(its).to_contain_text("Nothing unsaved")
    await expect(its.get_by_role("button", name="Lock")).to_be_focused()
    print("ok  a notice moves no control, and the focus stays")


async def _references(page: Page, client: Client) -> None:
    await page.goto(f"{client.url}/{ADMIN}/backups")
    panel = page.locator(ADMIN)
    await panel.get_by_role("combobox").select_option(label="All monitors")
    await click(panel, "Use as reference: Right")
    await expect(panel.get_by_text("Reference of")).to_have_text([f"Reference of {SOUND}"])
    print("ok  a backup becomes the reference of its own monitor, and the page shows that")


async def run(page: Page, client: Client, crt: Placed, shots: Path) -> None:
    """Raise at the first thing that is wrong."""
    await page.set_viewport_size({"width": 390, "height": 844})
    page.on("dialog", lambda dialog: dialog.accept())
    async with _annex(client) as display:
        for name, backup in ((SICK, "Left"), (SOUND, "Right")):
            await client.call(f"{DOMAIN}.backup", entity_id(name, "media_player"), name=backup)
        await _references(page, client)
        await page.goto(f"{client.url}/{DASHBOARD}")
        await _scroll(page, display)
        await _nothing_moves(page, crt)
        display.device.refuses_controls = True
        count = await _sweep_admin(page, client, is_away=False) + await _sweep_cards(page, client)
        print(f"ok  each of {count} controls names a monitor that refuses")
        display.emulator.cable.pulled, display.device.refuses_controls = True, False
        await shows(client, entity_id(SICK, "binary_sensor", "connected"), "off", 60)
        count = await _sweep_admin(page, client, is_away=True) + await _sweep_cards(page, client)
        print(f"ok  each of {count} controls names a monitor that is away")

        await click(page.locator("pro-monitor-heading", has_text="Annex"), "All on")
        alert = page.locator("pro-monitor-outcome").get_by_role("alert")
        await alert.get_by_text("Details").tap()
        await expect(alert).to_contain_text("Check its mains")
        await judge(page, "an outcome")
        await page.screenshot(path=shots / "outcome.png")
        display.emulator.cable.pulled = False
        await expect(alert).to_have_count(0)
        await has(display, "power", True)
        print("ok  an error says what to do, and goes with its cause")
