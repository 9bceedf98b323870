"""Drives Home Assistant's frontend in Chromium, and looks at the emulators and their page."""

from contextlib import AsyncExitStack
from pathlib import Path

from playwright.async_api import Error as PlaywrightError
from playwright.async_api import Page, expect

from promonitor import MODELS
from promonitor.model.features import source_of
from promonitor_emulator import Emulator, Transport
from tools.chromium import described, logged_in, no_console_errors, no_raw_keys
from tools.home_assistant import DOMAIN, CheckError, Client

from . import (
    backups_page,
    building,
    cards,
    dashboard,
    editors,
    first_steps,
    fleet_page,
    history,
    looks,
    outcomes,
    overrides,
    schedule_editor,
    slow_start,
)
from .building import NEWCOMER, Placed, entity_id
from .check import has


async def _add_and_control(
    page: Page, client: Client, spare: Placed, drawn: str, shots: Path
) -> None:
    await page.goto(f"{client.url}/config/integrations/dashboard")
    if building.HAS_NETWORK:
        await expect(page.get_by_text(NEWCOMER).first).to_be_visible()
    await page.screenshot(path=shots / "integrations.png")
    await first_steps.run(page, client.url, spare.emulator.address, shots)
    await has(spare, "contrast", 70)

    devices = await client.ws("config/device_registry/list")
    device = next(each for each in devices if each["name_by_user"] == first_steps.NAME)
    await page.goto(f"{client.url}/config/devices/device/{device['id']}")
    await page.locator("hui-select-entity-row", has_text="Input").first.locator("ha-select").click()
    await page.locator("ha-dropdown-item:visible", has_text="S-Video").click()
    await has(spare, "input", "s_video")
    slider = page.locator("hui-number-entity-row", has_text="Contrast").get_by_role("slider")
    await slider.press("End")
    await has(spare, "contrast", 100)
    await slider.blur()
    await page.wait_for_timeout(1000)
    await page.screenshot(path=shots / "device.png")
    await page.goto(drawn)
    await expect(page.locator(f'section[data-name="{spare.name}"] .caption')).to_contain_text(
        "S-Video · contrast 100"
    )
    print("ok  its input and contrast, changed on its device page, show on the emulator's page")


async def _device_pages(page: Page, client: Client, monitors: list[Placed]) -> None:
    async with AsyncExitStack() as stack:
        for key in MODELS.keys() - {each.device.model.key for each in monitors}:
            transport = Transport.TCP if MODELS[key].serial else Transport.SDCP
            emulator = await stack.enter_async_context(Emulator(key, transport, time_scale=0))
            name = key.replace("_", " ")
            await building.add(client, name, emulator)
            source = source_of(MODELS[key].features)
            select = entity_id(name, "select", source.key)
            await client.call("select.select_option", select, option=source.options[1])
            await has(Placed(name, emulator, emulator.device), source.key, source.options[1])
        devices = await client.ws("config/device_registry/list")
        entities = [
            e for e in await client.ws("config/entity_registry/list") if e["platform"] == DOMAIN
        ]
        for entity in entities:
            if not entity["original_name"] and not entity["entity_id"].startswith("media_player."):
                raise CheckError(f"{entity['entity_id']} has no name")
        ours = {entity["device_id"] for entity in entities}
        for device in filter(lambda device: device["id"] in ours, devices):
            await page.goto(f"{client.url}/config/devices/device/{device['id']}")
            await expect(page.locator("hui-select-entity-row").first).to_be_visible()
            for button in await page.locator("ha-device-entities-card button.link").all():
                await button.click()
            await no_raw_keys(page, "ha-config-device-page", f"the page of the {device['model']}")
        print(f"ok  {len(ours)} pages show no raw key, and all {len(MODELS)} models obey")
        for entry in await client.ws(
            "config_entries/get", domain=DOMAIN
        ):  # before their emulators stop
            await client.ws(
                "config_entries/disable", entry_id=entry["entry_id"], disabled_by="user"
            )


async def _cards(
    page: Page, client: Client, monitors: list[Placed], drawn: str, shots: Path
) -> None:
    named = {each.name: each for each in monitors}
    with no_console_errors(page):
        await dashboard.run(page, client, named, drawn, shots)
    async with cards.more_monitors(client) as more:
        await cards.run(page, client, named | more)
        await looks.run(page, client, named | more, shots)


async def _editors(
    page: Page, client: Client, monitors: list[Placed], drawn: str, shots: Path
) -> None:
    named = {each.name: each for each in monitors}
    with no_console_errors(page):
        await editors.run(page, client, named, shots)
        await schedule_editor.run(page, client, named["Canteen display"], shots)
        await overrides.run(page, client, named[building.SCHEDULED], shots)
    await slow_start.run(page, client)
    await backups_page.run(page, monitors[0], shots)
    await fleet_page.run(page, client, shots)
    await _add_and_control(page, client, monitors[-1], drawn, shots)
    await _device_pages(page, client, monitors)


async def _phone(page: Page, client: Client, monitors: list[Placed], _: str, shots: Path) -> None:
    await outcomes.run(page, client, next(m for m in monitors if m.name == "Edit suite CRT"), shots)


async def _history(page: Page, client: Client, _: list[Placed], __: str, shots: Path) -> None:
    await history.run(page, client, shots)


# Each part with the number of cables that it pulls. The last one disables the monitors.
PARTS = {
    "history": (_history, 0),
    "cards": (_cards, 2),
    "phone": (_phone, 1),
    "editors": (_editors, 0),
}


async def run(
    parts: list[str], client: Client, monitors: list[Placed], drawn: str, shots: Path
) -> int:
    """Run some parts, or all, and return the number of outages. Raises at the first fault."""
    outages = 0
    for name in filter(lambda name: name in (parts or PARTS), PARTS):
        drive, pulled = PARTS[name]
        async with logged_in(client, has_touch=name == "phone") as page:
            try:
                await drive(page, client, monitors, drawn, shots)
            except (PlaywrightError, AssertionError, CheckError) as err:
                await page.screenshot(path=(picture := shots / f"failure-{name}.png"))
                raise CheckError(
                    f"{err}\n{await described(page)}\nIts picture is {picture}"
                ) from None
        outages += pulled
    return outages
