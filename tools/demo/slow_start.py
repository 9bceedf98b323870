"""Opens each of our screens while Home Assistant's frontend still waits for its registries."""

import asyncio
import json

from playwright.async_api import Page, WebSocketRoute, expect

from tools.chromium import no_console_errors
from tools.home_assistant import Client

from .building import DASHBOARD
from .dashboard import card
from .editors import OWN_CARD, OWN_DASHBOARD
from .looks import ADMIN

# The frontend draws a page without waiting for these answers. Each comes this many seconds late.
LATE = {
    "config/entity_registry/list_for_display": 1,
    "config/device_registry/list": 1.5,
    "config/area_registry/list": 2,
    "auth/current_user": 2.5,
    "config/floor_registry/list": 3.5,
}


def _answer_late(browser: WebSocketRoute) -> None:
    server = browser.connect_to_server()
    delays: dict[int, float] = {}

    def asked(text: str | bytes) -> None:
        if (command := json.loads(text))["type"] in LATE:
            delays[command["id"]] = LATE[command["type"]]
        server.send(text)

    def answered(text: str | bytes) -> None:
        messages = json.loads(text)
        for message in messages if isinstance(messages, list) else [messages]:
            if delay := delays.get(message.get("id")):
                asyncio.get_running_loop().call_later(delay, browser.send, json.dumps(message))
            else:
                browser.send(json.dumps(message))

    browser.on_message(asked)
    server.on_message(answered)


async def run(other: Page, client: Client) -> None:
    """Raise at the first thing that is wrong. The user's own dashboard must have been made."""
    async with await other.context.new_page() as page:
        await page.route_web_socket("**/api/websocket", _answer_late)
        with no_console_errors(page):
            await page.goto(f"{client.url}/{DASHBOARD}")
            await expect(page.locator("hui-view")).to_contain_text("First floor")
            await page.goto(f"{client.url}/{OWN_DASHBOARD}")
            await expect(card(page, OWN_CARD)).to_be_visible()
            await page.goto(f"{client.url}/{ADMIN}")
            await page.get_by_text("Take over screens").click()
            await expect(page.get_by_label("Where")).to_contain_text("First floor")
    print("ok  every screen waits for registries that come late")
