"""A real Home Assistant in a process of its own, and a client for its API."""

import asyncio
import json
import os
import socket
import sys
import time
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager, suppress
from pathlib import Path
from typing import Any

import aiohttp
from homeassistant.components.http import config as http
from homeassistant.const import RESTART_EXIT_CODE

ROOT = Path(__file__).parents[1]
HOST = "127.0.0.1"
USER = PASSWORD = "demo"
DOMAIN = "pro_monitor"
MADE_UP = "made_up_history"
START_SECONDS = 180
WAIT_SECONDS = 30

# default_config would scan the network.
CONFIGURATION = """\
homeassistant:
  name: Pro Monitor demo
  country: GB
  language: en
  unit_system: metric
frontend:
conversation:
automation: !include automations.yaml
scene: !include scenes.yaml
"""


class CheckError(Exception):
    """Something is not as it should be."""


async def eventually(what: str, probe: Callable[[], object], seconds: float = WAIT_SECONDS) -> None:
    """Wait until a probe, which may be a coroutine function, is true."""
    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline:
        result = probe()
        if await result if isinstance(result, Awaitable) else result:
            return
        await asyncio.sleep(0.1)
    raise CheckError(f"waited {seconds:g} s in vain for {what}")


def free_port(preferred: int = 0) -> int:
    """Return the preferred port if it is free, and else any."""
    with socket.socket() as probe:
        probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        try:
            probe.bind((HOST, preferred))
        except OSError:
            probe.bind((HOST, 0))
        return int(probe.getsockname()[1])


class Client:
    """A user's session."""

    def __init__(self, session: aiohttp.ClientSession, url: str) -> None:
        self._session = session
        self.url = url
        self.tokens: dict[str, Any] = {}

    async def onboard(self) -> bool:
        """Create the owner and log in, if Home Assistant is up."""
        user = {"name": "Demo", "username": USER, "password": PASSWORD, "language": "en"}
        try:
            made = await self.rest("onboarding/users", {**user, "client_id": f"{self.url}/"})
        except (aiohttp.ClientConnectionError, CheckError):
            return False
        await self._redeem(made["auth_code"])
        return True

    async def _redeem(self, code: str) -> None:
        grant = {"grant_type": "authorization_code", "code": code, "client_id": f"{self.url}/"}
        async with self._session.post(f"{self.url}/auth/token", data=grant) as response:
            self.tokens = await response.json()

    async def new_user(self, name: str) -> "Client":
        """Make a user who is no admin, and return that one's session."""
        made = await self.ws("config/auth/create", name=name, group_ids=["system-users"])
        login = {"username": name, "password": PASSWORD}
        await self.ws(
            "config/auth_provider/homeassistant/create", user_id=made["user"]["id"], **login
        )
        flow, ours = f"{self.url}/auth/login_flow", {"client_id": f"{self.url}/"}
        begin = ours | {"handler": ["homeassistant", None], "redirect_uri": f"{self.url}/"}
        async with self._session.post(flow, json=begin) as response:
            flow += f"/{(await response.json())['flow_id']}"
        other = Client(self._session, self.url)
        async with self._session.post(flow, json=ours | login) as response:
            await other._redeem((await response.json())["result"])
        return other

    async def rest(self, path: str, body: object = None, method: str = "") -> Any:
        """Get, or with a body post."""
        headers = {"Authorization": f"Bearer {self.tokens['access_token']}"} if self.tokens else {}
        method = method or ("GET" if body is None else "POST")
        async with self._session.request(
            method, f"{self.url}/api/{path}", json=body, headers=headers
        ) as response:
            if not response.ok:
                raise CheckError(f"{path} answered {response.status}: {await response.text()}")
            return await response.json()

    async def delete(self, path: str) -> None:
        """Delete an entry or an automation."""
        await self.rest(path, method="DELETE")

    @asynccontextmanager
    async def _command(self, kind: str, fields: dict[str, object]) -> AsyncIterator[Any]:
        """Run a WebSocket command, on a socket of its own, as an idle one would be closed."""
        async with self._session.ws_connect(f"{self.url}/api/websocket", max_msg_size=0) as link:
            await link.receive_json()
            await link.send_json({"type": "auth", "access_token": self.tokens["access_token"]})
            await link.receive_json()
            await link.send_json({"id": 1, "type": kind, **fields})
            reply = await link.receive_json()
            if not reply["success"]:
                raise CheckError(f"{kind} failed: {reply['error']['message']}")
            yield link, reply["result"]

    async def ws(self, kind: str, **fields: object) -> Any:
        """Run a WebSocket command, and return its result."""
        async with self._command(kind, fields) as (_, result):
            return result

    @asynccontextmanager
    async def subscribed(self, kind: str, **fields: object) -> AsyncIterator[list[Any]]:
        """Subscribe to something, and yield a list that fills with its events."""
        events: list[Any] = []
        async with self._command(kind, fields) as (link, _):

            async def gather() -> None:
                async for message in link:
                    events.append(message.json()["event"])

            gathering = asyncio.create_task(gather())
            try:
                yield events
            finally:
                gathering.cancel()

    async def is_running(self) -> bool:
        """Whether start-up has ended."""
        try:
            return bool((await self.rest("config"))["state"] == "RUNNING")
        except (aiohttp.ClientError, CheckError):
            return False

    async def call(self, action: str, entity_id: str, **data: object) -> None:
        """Run an action on an entity."""
        domain, service = action.split(".")
        await self.ws(
            "call_service",
            domain=domain,
            service=service,
            service_data={"entity_id": entity_id, **data},
        )

    async def state(self, entity_id: str) -> str:
        """Return an entity's state."""
        return str((await self.rest(f"states/{entity_id}"))["state"])

    async def add(self, way: str, form: dict[str, Any], model: str) -> str:
        """Go through the config flow, and return the new entry's ID."""
        step = await self.rest("config/config_entries/flow", {"handler": DOMAIN})
        path = f"config/config_entries/flow/{step['flow_id']}"
        await self.rest(path, {"next_step_id": way})
        step = await self.rest(path, form)
        while step["type"] == "progress":
            await asyncio.sleep(0.2)
            step = await self.rest(path)
        if step.get("step_id") == "model":
            step = await self.rest(path, {"model": model})
        if step["type"] != "create_entry":
            raise CheckError(
                f"the flow for {form} stopped at {step.get('step_id')}: {step.get('errors')}"
            )
        return str(step["result"]["entry_id"])


def prepare(folder: Path, port: int, more: str = "", root: Path = ROOT) -> None:
    """Fill an empty configuration folder. `more` is added to its configuration."""

    def store(key: str, data: object, version: int = 1, minor_version: int = 1) -> None:
        content = {"version": version, "minor_version": minor_version, "key": key, "data": data}
        (folder / ".storage" / key).write_text(json.dumps(content))

    (folder / ".storage").mkdir(parents=True)
    (folder / "custom_components").mkdir()
    (folder / "custom_components" / DOMAIN).symlink_to(root / "custom_components" / DOMAIN)
    (folder / "configuration.yaml").write_text(CONFIGURATION + more)
    for name in ("automations.yaml", "scenes.yaml"):
        (folder / name).write_text("[]\n")
    # Given in YAML, this would be on trial, and fall back to every interface after five minutes.
    loopback = http.HTTP_STORAGE_SCHEMA({"server_host": [HOST], "server_port": port})
    settings = {
        "stable": {**http._DEFAULT_CONFIG, **loopback},
        "pending": None,
        "yaml_migration_done": True,
    }
    store(http.STORAGE_KEY, settings, http.STORAGE_VERSION, http.STORAGE_MINOR_VERSION)
    # Going through these steps would add integrations that call the internet.
    store("onboarding", {"done": ["core_config", "analytics", "integration"]}, version=4)
    # These two set themselves up, and would call it too. Home Assistant fills in the other fields.
    offline = [
        {"entry_id": domain, "domain": domain, "title": domain, "source": "system"}
        | {"version": 1, "data": {}, "disabled_by": "user"}
        for domain in ("marketplace", "analytics")
    ]
    store("core.config_entries", {"entries": offline})


@asynccontextmanager
async def running(folder: Path, port: int, log: Path) -> AsyncIterator[Client]:
    """Run Home Assistant from an empty folder, with the integration and the demo's own added."""
    more = (
        "recorder",
        "logbook",
        "assist_pipeline",
        "schedule",
        "calendar",
        "input_boolean",
        MADE_UP,
    )
    prepare(folder, port, "".join(f"{each}:\n" for each in more))
    (folder / "custom_components" / MADE_UP).symlink_to(ROOT / "tools" / "demo" / MADE_UP)
    environment = {key: value for key, value in os.environ.items() if key != "PYTHONPATH"}
    command = ("-m", "homeassistant", "--config", str(folder), "--skip-pip", "--log-no-color")

    async def keep_running() -> None:
        """Start it again when it asks for that, as its menu's Restart does."""
        with log.open("wb") as output:
            while True:
                process = await asyncio.create_subprocess_exec(
                    sys.executable,
                    *command,
                    stdin=asyncio.subprocess.DEVNULL,
                    stdout=output,
                    stderr=output,
                    env=environment,
                    cwd=folder,
                )
                try:
                    if await process.wait() != RESTART_EXIT_CODE:
                        return
                finally:
                    with suppress(ProcessLookupError):
                        process.terminate()
                        try:
                            await asyncio.wait_for(process.wait(), 20)
                        except TimeoutError:
                            process.kill()

    keeper = asyncio.create_task(keep_running())
    try:
        async with aiohttp.ClientSession() as session:
            client = Client(session, f"http://{HOST}:{port}")

            async def is_up() -> bool:
                if keeper.done():
                    raise CheckError(f"Home Assistant stopped; see {log}")
                return await client.onboard()

            await eventually("Home Assistant to start", is_up, START_SECONDS)
            await eventually("Home Assistant to finish starting", client.is_running, START_SECONDS)
            yield client
    finally:
        keeper.cancel()
        await asyncio.wait([keeper])
