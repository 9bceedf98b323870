"""A browser that is logged in to Home Assistant."""

import json
import os
import re
import shutil
import time
from collections.abc import AsyncIterator, Awaitable, Callable, Iterator
from contextlib import asynccontextmanager, contextmanager
from textwrap import shorten

from playwright.async_api import ConsoleMessage, Locator, Page, async_playwright, expect

from tools.home_assistant import DOMAIN, WAIT_SECONDS, CheckError, Client, eventually

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
# Without this, Chromium emulates a graphics card, which costs more than drawing without one.
NO_GPU = "--disable-gpu"

ONLINE = re.compile(f"/stub_config/|/api/brands/integration/(?!{DOMAIN})")
# A key that has no translation shows as it is written.
RAW_KEY = re.compile(r"\b[a-z0-9]+_[a-z0-9_]+\b|component\.|ui\.[a-z]")
# The page's text, from inside its shadow roots. Home Assistant's logbook is left out, as it keeps
# the keys that it drew before the translations came.
ALL_TEXT = """(root) => {
  const texts = [];
  const walk = (node) => {
    if (node.nodeType === Node.TEXT_NODE) texts.push(node.textContent);
    if (["STYLE", "SCRIPT", "HA-LOGBOOK"].includes(node.nodeName)) return;
    for (const child of [...(node.shadowRoot?.childNodes ?? []), ...node.childNodes]) walk(child);
  };
  walk(root);
  return texts.map((text) => text.trim()).filter(Boolean);
}"""


def _chromium() -> str:
    found = map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))
    if path := os.environ.get("CHROMIUM") or next(filter(None, found), None):
        return path
    raise CheckError("Chromium was not found; set CHROMIUM to its path")


@asynccontextmanager
async def logged_in(client: Client, has_touch: bool = False) -> AsyncIterator[Page]:
    """Open a page, the size of a laptop's."""
    login = client.tokens | {
        "hassUrl": client.url,
        "clientId": f"{client.url}/",
        "expires": (time.time() + 1700) * 1000,
    }
    expect.set_options(timeout=WAIT_SECONDS * 1000)
    async with async_playwright() as playwright:
        browser = await playwright.chromium.launch(
            executable_path=_chromium(), args=[*QUIET, NO_GPU]
        )
        context = await browser.new_context(
            viewport={"width": 1440, "height": 900}, service_workers="block", has_touch=has_touch
        )
        await context.add_init_script(f"localStorage.hassTokens = {json.dumps(json.dumps(login))}")
        try:
            yield await context.new_page()
        finally:
            await browser.close()


@contextmanager
def no_console_errors(page: Page) -> Iterator[None]:
    """Fail on any error, but for Home Assistant's own pictures that need the internet."""
    errors: list[str] = []

    def logged(message: ConsoleMessage) -> None:
        if message.type == "error" and not ONLINE.search(message.location["url"]):
            errors.append(f"{message.text} ({message.location['url']})")

    def thrown(error: Exception) -> None:
        errors.append(str(error))

    page.on("console", logged)
    page.on("pageerror", thrown)
    yield
    if errors:
        raise CheckError(f"the browser's console has errors: {errors}")
    print("ok  the browser's console has no error")


async def no_lasting(what: str, find: Callable[[], Awaitable[list[str]]]) -> None:
    """Fail if faults stay on a page, which may still be loading its texts or changing its size."""
    faults: list[str] = []

    async def are_gone() -> bool:
        faults[:] = await find()
        return not faults

    try:
        await eventually(what, are_gone)
    except CheckError:
        raise CheckError(f"{what}: {faults}") from None


async def no_raw_keys(page: Page, selector: str, where: str) -> None:
    """Fail if an element shows a key where a name should be."""

    async def raw_keys() -> list[str]:
        texts: list[str] = await page.locator(selector).first.evaluate(ALL_TEXT)
        # A port's path may hold an underscore too.
        return [text for text in texts if RAW_KEY.search(text) and not text.startswith("/")]

    await no_lasting(f"{where} shows raw keys", raw_keys)


async def described(page: Page) -> str:
    """Say where a page is and what it shows, for a log that is read without the screenshot."""
    texts: list[str] = await page.locator("body").evaluate(ALL_TEXT)
    return f"{page.url} says: {shorten(' | '.join(texts), 2000)}"


async def click(where: Page | Locator, button: str) -> None:
    """Click the last button that has this name."""
    await where.get_by_role("button", name=button, exact=True).last.click()


@asynccontextmanager
async def in_language(client: Client, page: Page, language: str) -> AsyncIterator[None]:
    """Change the user's language, as the profile page does, and change it back."""

    async def choose(code: str) -> None:
        await client.ws("frontend/set_user_data", key="language", value={"language": code})
        await page.evaluate('(code) => (localStorage.selectedLanguage = `"${code}"`)', code)

    await choose(language)
    yield
    await choose("en")
