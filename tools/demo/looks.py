"""Looks at every card and every tab: on a phone and a desktop, light and dark, in two languages."""

from collections.abc import AsyncIterator
from itertools import product
from pathlib import Path

from playwright.async_api import Page, expect

from tools.chromium import in_language, no_lasting, no_raw_keys
from tools.home_assistant import DOMAIN, ROOT, Client

from .building import DASHBOARD, Placed, entity_id
from .dashboard import card

AXE = ROOT / "frontend/node_modules/axe-core/axe.min.js"
SCREENS = {"phone": (390, 844), "desktop": (1440, 900)}
OURS = "pro-monitor-card, pro-monitor-heading, pro-monitor-attention, pro-monitor-backups"
ADMIN, BACKUP = "pro-monitor-backups", "Lobby, calibrated"
VIOLATIONS = """async (elements) => (await axe.run(elements, {resultTypes: ["violations"]}))
  .violations.map(({id, nodes}) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)"""
# Words that are split over two lines, or stand outside the window.
BROKEN_WORDS = """(elements) => {
  const broken = [];
  const walk = (node) => {
    if (node.nodeName === "STYLE" || node.nodeName === "SELECT") return;
    if (node.nodeType === Node.TEXT_NODE) {
      for (const { 0: word, index } of node.textContent.matchAll(/\\p{L}+/gu)) {
        const range = new Range();
        range.setStart(node, index);
        range.setEnd(node, index + word.length);
        const boxes = [...range.getClientRects()];
        if (boxes.length > 1 || boxes[0]?.right > innerWidth) broken.push(word);
      }
    }
    for (const child of [...(node.shadowRoot?.childNodes ?? []), ...node.childNodes]) walk(child);
  };
  elements.forEach(walk);
  return broken;
}"""


async def judge(page: Page, where: str) -> None:
    """Fail if axe-core finds anything in our elements, or a word is broken."""
    await page.evaluate("new Promise(requestAnimationFrame)")
    await page.wait_for_timeout(400)  # colours fade, from the first frame on
    ours = page.locator(OURS)
    await page.evaluate(AXE.read_text())

    async def problems() -> list[str]:
        violations: list[str] = await ours.evaluate_all(VIOLATIONS)
        broken = await ours.evaluate_all(BROKEN_WORDS)
        return violations + [f"broken word: {word}" for word in broken]

    await no_lasting(where, problems)


async def _views(page: Page, language: str) -> AsyncIterator[str]:
    for (screen, (width, height)), scheme in product(SCREENS.items(), ("dark", "light")):
        await page.set_viewport_size({"width": width, "height": height})
        await page.emulate_media(color_scheme="dark" if scheme == "dark" else "light")
        yield f"{language}-{screen}-{scheme}"


async def _cards(page: Page, client: Client, names: list[str], language: str, shots: Path) -> None:
    await page.goto(f"{client.url}/{DASHBOARD}")
    for name in names:
        await expect(card(page, name)).to_be_visible()
    await page.locator("pro-monitor-card [aria-expanded=false]").evaluate_all(
        "(openers) => openers.forEach((each) => each.click())"
    )
    async for view in _views(page, language):
        await judge(page, f"the cards, {view}")
        if view.endswith(("phone-dark", "desktop-light")):
            for name in names:
                await card(page, name).screenshot(path=shots / f"card-{name}-{view}.png")
    await no_raw_keys(page, "hui-view", f"the dashboard in {language}")


async def _tabs(page: Page, client: Client, display: Placed, language: str, shots: Path) -> None:
    panel = page.locator(ADMIN)
    for tab in ("monitors", "backups", "compare"):
        await page.goto(f"{client.url}/{ADMIN}/{tab}")
        if tab == "monitors":
            await panel.get_by_role("button", name=display.name).click()
        elif tab == "backups":
            await panel.get_by_role("combobox").select_option(label=display.name)
            await panel.locator("li", has_text=BACKUP).get_by_role("button").nth(1).click()
            await expect(panel.locator("#report h2")).to_contain_text(BACKUP)
            await expect(panel.locator("#report h2")).to_contain_text(display.name)
            for folded in await panel.locator("details:not([open]) summary").element_handles():
                await folded.click()
            await expect(panel.locator("#report")).to_contain_text(
                "Kontrast" if language == "de" else "Contrast"
            )
        else:
            await panel.get_by_role("combobox").first.select_option(label=display.name)
            await panel.get_by_role("combobox").last.select_option(label=BACKUP)
            await panel.locator("main").get_by_role("button").click()
            await expect(panel.get_by_role("table")).to_be_visible()
        await no_raw_keys(page, ADMIN, f"the tab {tab} in {language}")
        async for view in _views(page, language):
            await judge(page, f"the tab {tab}, {view}")
            await page.screenshot(path=shots / f"{tab}-{view}.png")


async def run(page: Page, client: Client, named: dict[str, Placed], shots: Path) -> None:
    """Raise at the first thing that is wrong. The screenshots go into the folder `looks`."""
    display, shots = named["Lobby display"], shots / "looks"
    player = entity_id(display.name, "media_player")
    await client.call(f"{DOMAIN}.backup", player, name=BACKUP)
    await client.call(f"{DOMAIN}.apply", player, contrast=12, brightness=34)
    shown = {device["name_by_user"] for device in await client.ws("config/device_registry/list")}
    one_of_each = {each.device.model.key: name for name, each in named.items() if name in shown}
    for language in ("de", "en"):
        async with in_language(client, page, language):
            await _cards(page, client, list(one_of_each.values()), language, shots)
            await _tabs(page, client, display, language, shots)
    print("ok  axe-core finds nothing, no word is broken and no key shows, on any card or tab")
