"""A browser that is logged in to Home Assistant."""

import json
import os
import shutil
import time
from collections.abc import AsyncIterator, Iterator
from contextlib import asynccontextmanager, contextmanager

from playwright.async_api import ConsoleMessage, Page, async_playwright, expect

from tools.home_assistant import CheckError, Client

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]


def _chromium() -> str:
    found = map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))
    if path := os.environ.get("CHROMIUM") or next(filter(None, found), None):
        return path
    raise CheckError("Chromium was not found; set CHROMIUM to its path")


@asynccontextmanager
async def logged_in(client: Client) -> AsyncIterator[Page]:
    """Open a page, the size of a laptop's."""
    login = client.tokens | {
        "hassUrl": client.url,
        "clientId": f"{client.url}/",
        "expires": (time.time() + 1700) * 1000,
    }
    expect.set_options(timeout=30_000)
    async with async_playwright() as playwright:
        browser = await playwright.chromium.launch(executable_path=_chromium(), args=QUIET)
        context = await browser.new_context(
            viewport={"width": 1440, "height": 900}, service_workers="block"
        )
        await context.add_init_script(f"localStorage.hassTokens = {json.dumps(json.dumps(login))}")
        try:
            yield await context.new_page()
        finally:
            await browser.close()


@contextmanager
def no_console_errors(page: Page) -> Iterator[None]:
    """Fail on any error, but for the stock cards' sample pictures, which need the internet."""
    errors: list[str] = []

    def logged(message: ConsoleMessage) -> None:
        if message.type == "error" and "/stub_config/" not in message.location["url"]:
            errors.append(f"{message.text} ({message.location['url']})")

    def thrown(error: Exception) -> None:
        errors.append(str(error))

    page.on("console", logged)
    page.on("pageerror", thrown)
    yield
    if errors:
        raise CheckError(f"the browser's console has errors: {errors}")
    print("ok  the browser's console has no error")
