"""Posts REST's calls, one at a time. aiohttp is slow to import, so that waits for the first."""

import asyncio
from collections.abc import Callable, Mapping
from importlib import import_module
from typing import TYPE_CHECKING, Any

from . import rest

if TYPE_CHECKING:
    from aiohttp import ClientSession

USUAL_PORT = 80
# Ours. No source says how long an answer may take.
ANSWER_SECONDS = 5.0
MOST_BYTES = 256_000


class Client:
    """It follows no redirect, uses no proxy, and keeps neither cookies nor connections."""

    def __init__(self, psk: str, port: int | None) -> None:
        self._headers = {"X-Auth-PSK": psk, "Content-Type": "application/json"}
        self.port = port or USUAL_PORT
        self._lock = asyncio.Lock()
        self._session: ClientSession | None = None

    async def call(self, host: Callable[[], str], method: rest.Method, params: Mapping[str, Any] | None = None) -> list[dict[str, Any]]:
        """Return a call's result. Raises CallError, or else OSError if no proper answer comes.

        `host` is asked just before the call goes out, and raises to hold it back.
        """
        async with self._lock:
            if self._session is None:
                await asyncio.to_thread(import_module, "aiohttp")
            import aiohttp

            self._session = self._session or aiohttp.ClientSession(
                connector=aiohttp.TCPConnector(force_close=True, resolver=aiohttp.ThreadedResolver()),
                cookie_jar=aiohttp.DummyCookieJar(),
            )
            peer = host()
            url = f"http://{f'[{peer}]' if ':' in peer else peer}:{self.port}/sony/{method.service}"
            post = self._session.post(url, data=rest.request(method, params), headers=self._headers, allow_redirects=False)
            try:
                async with asyncio.timeout(ANSWER_SECONDS), post as response:
                    body = b""
                    while len(body) < MOST_BYTES and (more := await response.content.read(MOST_BYTES)):
                        body += more
                return rest.result(response.status, body)
            except (aiohttp.ClientError, ValueError, TimeoutError) as err:
                # aiohttp's own errors hold the request's headers, and so the key.
                raise OSError(type(err).__name__) from None

    async def close(self) -> None:
        """Let go of what it holds."""
        if self._session:
            await self._session.close()
