"""Uses the dashboard as a person would, and looks at the emulators."""

from pathlib import Path

from playwright.async_api import Locator, Page, expect

from tools.home_assistant import CheckError, Client, eventually

from .building import GROUP, HAS_NETWORK, Placed, entity_id
from .check import has

# Control, general, two bytes, input select, HDMI, checksum.
SELECT_HDMI = bytes.fromhex("8C 00 01 02 44 D3")
MARKUP = "Lobby <b>display</b>"
OVERFLOWING = """(cards) => cards.filter((card) => card.scrollWidth > card.clientWidth
  || card.getBoundingClientRect().right > innerWidth).length"""


def card(page: Page, name: str) -> Locator:
    """Return a monitor's own card, and not its twin among those that need attention."""
    return page.locator(f'pro-monitor-card ha-card[aria-label="{name}"]').last


def _button(where: Locator, name: str) -> Locator:
    return where.get_by_role("button", name=name, exact=True)


async def _controls(page: Page, named: dict[str, Placed]) -> None:
    lobby, studio = named["Lobby display"], named["Studio monitor"]
    for name, value in (("Video", "video"), ("HDMI", "hdmi")):
        lobby.emulator.cable.log.clear()
        await _button(card(page, lobby.name), name).click()
        await has(lobby, "input", value)
        await expect(_button(card(page, lobby.name), name)).to_have_attribute(
            "aria-pressed", "true"
        )
    if SELECT_HDMI not in [data for _, data in lobby.emulator.cable.log]:
        raise CheckError("the tap did not send the manual's bytes")
    await card(page, lobby.name).get_by_role("slider", name="Contrast").press("End")
    await has(lobby, "contrast", 100)
    await _button(card(page, studio.name), "Camera 2").press("Enter")
    await has(studio, "input", "option_a_2")
    await expect(card(page, studio.name)).to_contain_text("Camera 2 (assumed)")
    await _button(card(page, studio.name), "Menu keys").click()
    await _button(card(page, studio.name), "Up").click()
    await eventually("the key", lambda: ("menu_up", True) in studio.device.obeyed)
    await _button(card(page, studio.name), "Menu keys").click()
    if HAS_NETWORK:
        await _button(card(page, GROUP), "DVI").click()
        await has(named["Recovery monitor"], "input", "dvi")
    print("ok  the demo opens on the dashboard, whose cards obey taps and keys")


async def _power(page: Page, named: dict[str, Placed]) -> None:
    gallery, lobby = page.locator("pro-monitor-heading", has_text="Gallery"), named["Lobby display"]
    for label, power in (("All off", False), ("All on", True)):
        await _button(gallery, label).click()
        for name in ("Gallery left", "Gallery right"):
            await has(named[name], "power", power)
    await expect(gallery.get_by_role("status")).not_to_have_text("Working…")
    await expect(gallery.get_by_role("alert")).to_have_count(0)
    await _button(card(page, lobby.name), "Power").click()
    await expect(card(page, lobby.name)).to_contain_text("Standby")
    await _button(card(page, lobby.name), "DVI").click()
    await expect(card(page, lobby.name)).to_contain_text("Starting up")
    await expect(card(page, lobby.name)).to_contain_text("DVI · Signal OK")
    print("ok  an area has power, and a tap on an input wakes a display")


async def _pictures(page: Page, client: Client, named: dict[str, Placed], shots: Path) -> None:
    await client.call("media_player.turn_on", entity_id("Canteen display", "media_player"))
    for name, source in (
        ("Studio monitor", "Camera 1"),
        ("Gallery chain", "SDI 1"),
        ("Canteen display", "DVI"),
    ):
        await client.call(
            "media_player.select_source", entity_id(name, "media_player"), source=source
        )
    for name in ("Studio monitor", "Theatre monitor", "Recovery monitor"):
        levels = {"contrast": 80, "brightness": 50, "chroma": 50}
        await client.call("pro_monitor.apply", entity_id(name, "media_player"), **levels)
    await client.call("switch.turn_on", entity_id("Studio monitor", "switch", "tally"))
    await page.reload()
    for device, width, height in (("phone", 390, 844), ("desktop", 1720, 1240)):
        await page.set_viewport_size({"width": width, "height": height})
        for scheme in ("dark", "light"):
            await page.emulate_media(color_scheme=scheme)
            await expect(card(page, "Lobby display")).to_be_visible()
            await page.wait_for_timeout(1000)
            await page.screenshot(path=shots / f"dashboard-{device}-{scheme}.png")
        if await page.locator("pro-monitor-card").evaluate_all(OVERFLOWING):
            raise CheckError(f"a card does not fit in {width} px")
    print("ok  the cards fit a phone and a desktop")
    await page.set_viewport_size({"width": 1440, "height": 900})
    await page.get_by_role("link", name="Monitor fleet").click()
    await _button(page.locator("pro-monitor-fleet"), "Canteen display").click()
    await expect(page.locator("pro-monitor-fleet pro-monitor-card")).to_contain_text("Signal OK")
    await page.screenshot(path=shots / "fleet.png")
    await page.goto(f"{client.url}/")


async def _outage(page: Page, crt: Placed, drawn: str) -> None:
    emulators = await page.context.new_page()
    await emulators.goto(drawn)
    cable = emulators.locator(f'section[data-name="{crt.name}"]').get_by_label("Pull the cable")
    attention = page.locator("pro-monitor-attention")
    await cable.click()
    await page.bring_to_front()
    await _button(card(page, crt.name), "Line B").click()
    await expect(card(page, crt.name).get_by_role("alert")).to_contain_text("does not answer")
    await expect(attention.locator("ha-card")).to_contain_text([f"{crt.name} Unreachable"])
    await cable.click()
    await emulators.close()
    await expect(attention).to_contain_text("No monitor needs attention")
    print("ok  a refusal shows its reason, and an unplugged monitor goes to the top")


async def _follows(page: Page, client: Client) -> None:
    devices = await client.ws("config/device_registry/list")
    lobby = next(each for each in devices if each["name_by_user"] == "Lobby display")
    update = "config/device_registry/update"
    area = await client.ws("config/area_registry/create", name="<i>Roof</i>")
    await client.ws(update, device_id=lobby["id"], name_by_user=MARKUP, area_id=area["area_id"])
    roof = page.locator("hui-section", has=page.get_by_role("heading", name="<i>Roof</i>"))
    await expect(roof.locator(".name")).to_have_text(MARKUP)
    await client.ws(
        update, device_id=lobby["id"], name_by_user="Lobby display", area_id=lobby["area_id"]
    )
    await expect(roof).to_have_count(0)
    print("ok  the dashboard follows a rename and a move, and names stay text")


async def run(
    page: Page, client: Client, named: dict[str, Placed], drawn: str, shots: Path
) -> None:
    """Raise at the first thing that is wrong."""
    await page.goto(f"{client.url}/")
    await _controls(page, named)
    await _power(page, named)
    await _pictures(page, client, named, shots)
    await _outage(page, named["Archive CRT"], drawn)
    await _follows(page, client)
