"""Uses each family's card where a newcomer could be misled."""

from collections.abc import AsyncIterator
from contextlib import AsyncExitStack, asynccontextmanager

from playwright.async_api import Locator, Page, expect

from promonitor_emulator import Emulator, Transport
from tools.chromium import click
from tools.home_assistant import DOMAIN, CheckError, Client, eventually

from . import building
from .building import DASHBOARD, Placed, entity_id
from .check import has, shows
from .dashboard import card
from .looks import ADMIN

# The families that the demo's building lacks. The last is added as a BVM, which it is not.
MORE = (
    ("Field monitor", "pvm_740", Transport.SDCP),
    ("Grading monitor", "bvm_e251", Transport.SDCP),
    ("Master monitor", "bvm_a", Transport.SDCP),
    ("Telecine CRT", "bvm_control_unit", Transport.TCP),
    ("Foyer display", "bravia_pro", Transport.TCP),
    ("Rack CRT", "pvm_20l2md", Transport.TCP),
)


@asynccontextmanager
async def more_monitors(client: Client) -> AsyncIterator[dict[str, Placed]]:
    """Add the other families for a while."""
    named, entries = {}, []
    async with AsyncExitStack() as stack:
        for name, model, transport in MORE:
            emulator = await stack.enter_async_context(Emulator(model, transport, time_scale=0))
            taken_for = "bvm_remote_1" if name == "Rack CRT" else model
            entries.append(await building.add(client, name, emulator, model=taken_for))
            named[name] = Placed(name, emulator, emulator.device)
        yield named
        for entry_id in entries:
            await client.delete(f"config/config_entries/entry/{entry_id}")


async def _unknown_level(page: Page, monitor: Placed) -> None:
    level = card(page, monitor.name).get_by_role("group", name="Contrast")
    await expect(level.get_by_role("img")).to_have_accessible_name("Unknown")
    await expect(level.get_by_role("slider")).to_have_count(0)
    monitor.device.obeyed.clear()
    field = level.get_by_role("spinbutton")
    for key in ("ArrowRight", "ArrowUp"):
        await field.press(key)
    await page.wait_for_timeout(500)
    if monitor.device.obeyed:
        raise CheckError(f"an arrow key sent {monitor.device.obeyed}")
    await field.fill("64")
    await field.press("Enter")
    await has(monitor, "contrast", 64)
    await expect(level.get_by_role("slider")).to_have_value("64")
    print("ok  an unknown level takes only a value that was typed")


async def _crt(page: Page, client: Client, crt: Placed) -> None:
    its = card(page, crt.name)
    volume = await client.state(entity_id(crt.name, "number", "volume"))
    await expect(its.get_by_role("group", name="Volume").get_by_role("img")).to_have_text(volume)
    raised = int(crt.device.values["contrast"]) + 1
    await click(its, "Raise Contrast")
    await has(crt, "contrast", raised)
    await expect(its).to_contain_text("Unsaved changes")
    await expect(its).to_contain_text("Panel locked")
    await click(its, "Save")
    await expect(its).to_contain_text("Nothing unsaved")
    await click(its, "Unlock")
    await expect(its).to_contain_text("Panel unlocked")
    await has(crt, "remote_control", False)
    await has(crt, "contrast", raised)
    print("ok  a CRT shows its volume, what is unsaved and its locked panel")


async def _locks(page: Page, named: dict[str, Placed]) -> None:
    for name in ("Lobby display", "Theatre monitor"):
        await click(card(page, name), "Lock")
        await expect(card(page, name)).to_contain_text("Panel locked")
        await eventually(f"{name} to be locked", lambda n=name: named[n].device.panel_locked)  # type: ignore[misc]
        await click(card(page, name), "Unlock")
        await expect(card(page, name)).to_contain_text("Panel unlocked")
    print("ok  the front panel is locked in one way on every card")


async def _trying(page: Page, client: Client, display: Placed) -> None:
    its = card(page, display.name)
    display.emulator.cable.pulled = True
    await shows(client, entity_id(display.name, "binary_sensor", "connected"), "off", 60)
    await its.locator("button.title").click()
    await expect(its.locator(".about")).to_contain_text(display.device.model.name)
    await expect(page.locator("ha-more-info-dialog")).to_have_count(0)
    await click(its, "Turn on")
    await expect(its).to_contain_text("Working")
    await expect(its.get_by_role("alert")).to_contain_text("does not answer")
    display.emulator.cable.pulled = False
    await shows(client, entity_id(display.name, "media_player"), "on", 60)
    print("ok  an unreachable card says that it is trying, and then why it failed")


async def _left_and_top(key: Locator) -> tuple[int, int]:
    box = await key.bounding_box()
    assert box is not None
    return round(box["x"]), round(box["y"])


async def _keypad(page: Page, client: Client, bvm: Placed) -> None:
    its = card(page, bvm.name)
    await client.call("remote.turn_off", entity_id(bvm.name, "remote", "menu_keys"))
    await page.set_viewport_size({"width": 390, "height": 844})
    await click(its, "Menu keys")
    digits = its.locator(".digits")
    places = [await _left_and_top(digits.get_by_text(each, exact=True)) for each in "1234567890"]
    columns, rows = (sorted(set(each)) for each in zip(*places, strict=True))
    grid = [(x, y) for y in rows[:3] for x in columns] + [(columns[1], rows[-1])]
    if places != grid:
        raise CheckError(f"the digits stand at {places}")
    await expect(its.get_by_role("button", name="Ent")).to_have_count(1)
    await page.set_viewport_size({"width": 1440, "height": 900})
    print("ok  a BVM's digits stand as on a keypad, with one Enter")


async def _only_sends(page: Page, client: Client, monitor: Placed) -> None:
    await expect(card(page, monitor.name)).to_contain_text("The line only sends")
    sensor = await client.rest(f"states/{entity_id(monitor.name, 'binary_sensor', 'connected')}")
    if "only send" not in (name := sensor["attributes"]["friendly_name"]):
        raise CheckError(f"a line that only sends has the sensor {name}")
    print("ok  a line that only sends says so")


async def _tally(page: Page, client: Client, crt: Placed, lit: Placed) -> None:
    await page.goto(f"{client.url}/config/blueprint/dashboard")
    await page.get_by_text("tally follows an entity").click()
    await page.locator("ha-entities-picker").get_by_role("button").first.click()
    offered = page.locator("ha-picker-combo-box ha-combo-box-item [slot=headline]")
    await expect(offered.first).to_be_visible()
    if others := [each for each in await offered.all_inner_texts() if "tally" not in each.lower()]:
        raise CheckError(f"the picker of tally switches offers {others}")
    lamp, source = entity_id(lit.name, "switch", "tally"), entity_id(crt.name, "select", "input")
    await client.call("switch.turn_off", lamp)
    await client.call("select.select_option", source, option="line_a")
    inputs = {"source": source, "live_state": "Line B", "lamps": [lamp]}
    blueprint = {"path": f"{DOMAIN}/tally.yaml", "input": inputs}
    await client.rest(
        "config/automation/config/tally", {"alias": "Tally", "use_blueprint": blueprint}
    )
    await shows(client, "automation.tally", "on")
    await page.goto(f"{client.url}/{DASHBOARD}")
    await click(card(page, crt.name), "Line B")
    await has(lit, "tally", True)
    await client.delete("config/automation/config/tally")
    print("ok  the tally blueprint offers only lamps, and takes a state as it is shown")


async def _empty_backup(page: Page, client: Client, monitor: Placed) -> None:
    await page.goto(f"{client.url}/pro-monitor-backups/backups")
    panel = page.locator(ADMIN)
    await panel.get_by_role("combobox").select_option(label=monitor.name)
    await expect(panel).to_contain_text("This backup would be empty")
    await click(panel, "Back up")
    await expect(panel.get_by_role("alert")).to_contain_text("nothing to back up")
    print("ok  an empty backup is warned of, before and after")


async def run(page: Page, client: Client, named: dict[str, Placed]) -> None:
    """Raise at the first thing that is wrong."""
    await _empty_backup(page, client, named["Rack CRT"])
    await page.goto(f"{client.url}/{DASHBOARD}")
    await _unknown_level(page, named["Field monitor"])
    await _crt(page, client, named["Edit suite CRT"])
    await _locks(page, named)
    await _trying(page, client, named["Canteen display"])
    await _keypad(page, client, named["Telecine CRT"])
    await _only_sends(page, client, named["Rack CRT"])
    await _tally(page, client, named["Edit suite CRT"], named["Studio monitor"])
