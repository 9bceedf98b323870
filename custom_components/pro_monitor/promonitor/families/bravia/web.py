"""The side channel of a BRAVIA that has a pre-shared key: its web interface, REST."""

import asyncio
from collections.abc import Callable, Collection, Coroutine, Mapping
from contextlib import suppress
from math import inf
from typing import Any

from ...engine.activity import Activity
from ...engine.driver import Driver
from ...engine.side import SideChannel
from ...engine.state import State
from ...engine.turn import current_turn, write_gate
from ...errors import KeyRefusedError, LinkError, NoAnswerError, RefusedError, UnsupportedError
from ...link import timing
from ...model.features import POWER, Value
from ...model.table import Table
from ...model.values import parse_value
from ...reasons import Reason
from . import rest
from .http import Client
from .rest import CallError, Method, Setting

# What changes fast is read no more often than this.
FAST_SECONDS = 6.0
# How long nothing is asked of a display that is not ready, is silent, or refuses the key.
NOT_NOW_SECONDS, SILENT_SECONDS, REFUSED_SECONDS = 3.0, 20.0, 600.0
# How often a command is tried while the display says "not now".
TRIES = 8
# A command that could change a call's place waits this long for its answer. The others pass it.
GRACE_SECONDS = 0.25
_MOVING = (POWER, "input", "key_", "menu_")


class WebSide(SideChannel):
    """The key goes only to the peer of a Simple IP connection whose display has been recognised."""

    def __init__(self, driver: Driver[Any, Any], table: Table[Any], state: State, client: Client, peer: Callable[[], str | None]) -> None:
        self._driver = driver
        self._features = table.features
        self._settings: dict[str, Setting] = {k: w for k, w in table.wires.items() if isinstance(w, Setting)}
        self._passing = {k for k in self._features if k not in self._settings and not k.startswith(_MOVING)}
        self._state = state
        self._client = client
        self._peer = peer
        self._now = asyncio.get_running_loop().time
        self._wanted: Collection[str] = ()
        self._polling: asyncio.Task[None] | None = None
        self._rests_until = -inf
        # Counts what makes an answer stale that is on its way: another input, or a write.
        self._changes = 0
        self._modes: dict[Value, object] = {}
        state.subscribe(self._changed)

    async def close(self) -> None:
        """Stop."""
        self._wanted = ()
        if self._polling and self._polling.cancel():
            await asyncio.wait([self._polling])
        await self._client.close()

    def poll(self, keys: Collection[str]) -> None:
        """Read in the background what is due."""
        self._wanted = keys
        if (self._polling is None or self._polling.done()) and self._next_due():
            self._polling = asyncio.create_task(self._read_due())

    def _next_due(self) -> Method | None:
        """Nothing is due in standby, as a call might keep the display from going into deep standby."""
        now, asked_at = self._now(), self._state.asked_at
        if self._driver.machine.activity is not Activity.READY or not self._peer() or now < self._rests_until:
            return None
        due = (k for k in self._wanted if k not in asked_at or now - asked_at[k] >= max(self._features[k].pace.value, FAST_SECONDS))
        key = min(due, key=lambda each: asked_at.get(each, -inf), default=None)
        return self._settings[key].query if key else None

    async def _read_due(self) -> None:
        with suppress(LinkError):
            while method := self._next_due():
                await self._fetch(method)

    def _changed(self, keys: set[str]) -> None:
        if not keys.isdisjoint((POWER, "input")):
            self._changes += 1
            self._state.recheck(k for k, each in self._settings.items() if each.query in (rest.PICTURE, rest.INPUTS))
            self.poll(self._wanted)

    async def check(self) -> None:
        """Ask for something that needs the key."""
        if not self._peer():
            await self._driver.ping(urgent=False)
        try:
            await self._call(rest.IDENTITY._replace(version="1.0"))
        except CallError as err:
            raise RefusedError(Reason("web_error", number=err.code)) from None

    async def read(self, key: str) -> None:
        """Read a feature, and those that come with it."""
        if not self._peer():
            await self._driver.ping(urgent=False)
        await self._giving_way(key, self._fetch(self._settings[key].query))

    async def write(self, key: str, value: Value) -> None:
        """Set a feature, after holding the value against what the display offers where it is."""
        setting, gate = self._settings[key], write_gate()
        assert setting.command is not None
        if key not in self._state.asked_at or key not in self._state or not self._peer():
            await self.read(key)
        if self._driver.has.get(key) is False:
            raise UnsupportedError(Reason("display_refused", key=key, why=Reason("no_such_function")))
        value = parse_value(self._driver.fitted.get(key, self._features[key]), value)
        code = (setting.codes or {}).get(value, value)
        params = setting.params(self._modes.get(value, code) if setting.query == rest.PICTURE else code)
        try:
            await self._giving_way(key, self._insist(setting.command, params, gate))
            self._state.accept({key: value})
        except CallError as err:
            raise RefusedError(Reason("display_refused", key=key, why=Reason("web_error", number=err.code))) from None
        finally:
            self._changes += 1
            self._state.recheck([key])

    async def _insist(self, method: Method, params: Mapping[str, Any], gate: Callable[[], None]) -> None:
        for left in reversed(range(TRIES)):
            try:
                await self._call(method, params, gate)
            except CallError as err:
                if err.code not in rest.NOT_NOW or not left:
                    raise
                await asyncio.sleep(timing.BUSY_RETRY)
            else:
                return

    async def _giving_way(self, key: str, work: Coroutine[Any, Any, None]) -> None:
        """Await a call. In a command's turn, it holds up no command for Simple IP."""
        if (turn := current_turn()) is None:
            await work
            return
        task = asyncio.create_task(work)
        try:
            async with turn.queue.parked(self._passing):
                while not (await asyncio.wait([task], timeout=GRACE_SECONDS))[0]:
                    if any(not each.keys or set(each.keys) - self._settings.keys() - self._passing for each in turn.queue.waiting):
                        raise RefusedError(Reason("web_gave_way", key=key))
            task.result()
        finally:
            if task.cancel():
                await asyncio.wait([task])

    async def _call(
        self, method: Method, params: Mapping[str, Any] | None = None, gate: Callable[[], None] | None = None
    ) -> list[dict[str, Any]]:
        """Return a call's result. Raises CallError for an error that concerns just this call."""

        def host() -> str:
            if self.failure and self._now() < self._rests_until:
                raise type(self.failure)(self.failure.reason)
            if (peer := self._peer()) is None:
                raise NoAnswerError(Reason("closed"))
            if gate:
                gate()
            return peer

        try:
            found = await self._client.call(host, method, params)
        except OSError:
            raise self._fail(RefusedError(Reason("web_silent", port=self._client.port)), SILENT_SECONDS) from None
        except CallError as err:
            if err.code in rest.KEY_REFUSED and method.name == rest.IDENTITY.name:
                raise self._fail(KeyRefusedError(Reason("key_refused")), REFUSED_SECONDS) from None
            if err.code in rest.KEY_REFUSED:  # a model may also forbid a single call
                await self.check()
            raise
        if method.name == rest.IDENTITY.name or not isinstance(self.failure, KeyRefusedError):  # others need no key
            self._note(None)
        return found

    def _fail(self, failure: RefusedError, seconds: float) -> RefusedError:
        self._rests_until = self._now() + seconds
        self._note(type(failure)(failure.reason))
        self._state.report(
            {key: None for key in self._settings if self._features[key].writable or self._settings[key].query == rest.INPUTS}
        )
        self._state.recheck(self._settings)
        return failure

    def _note(self, failure: RefusedError | None) -> None:
        is_news, self.failure = type(failure) is not type(self.failure), failure
        if is_news:
            self._state.touch(self._settings)
            if self.on_change:
                self.on_change()

    async def _ask(self, method: Method) -> list[dict[str, Any]]:
        try:
            return await self._call(method)
        except CallError as err:
            if method != rest.IDENTITY or err.code in rest.NOT_NOW:
                raise
        return await self._call(method._replace(version="1.0"))  # which has no firmware

    async def _fetch(self, method: Method) -> None:
        """Store what a query reads. An answer that may be of another input or mode is asked for anew."""
        keys = [key for key, each in self._settings.items() if each.query == method]
        for _ in range(TRIES):
            before, found, is_final = (self._changes, self._state.get("input")), [], False
            try:
                found, is_final = await self._ask(method), True
            except RefusedError:
                pass
            except CallError as err:
                is_final = err.code in rest.UNKNOWN
                if err.code in rest.NOT_NOW:
                    self._rests_until = self._now() + NOT_NOW_SECONDS
            if before == (self._changes, self._state.get("input")):  # a backup's visit tells no listener
                break
            found, is_final = [], False
        self._store(keys, found, is_final)
        if self._now() < self._rests_until:
            self._state.recheck(keys)

    def _store(self, keys: list[str], found: list[dict[str, Any]], is_final: bool) -> None:
        """`is_final` says that the display has not got what is missing."""
        driver, values, described = self._driver, {}, []
        for key in keys:
            setting, feature = self._settings[key], self._features[key]
            entry = rest.entry_for(setting, found, self._state.get("input"))
            values[key] = None if self._state.in_standby and not feature.standby else rest.value_in(entry, setting, feature)
            if not (feature.optional and is_final):
                continue
            before = driver.has.get(key), driver.fitted.get(key)
            driver.has[key] = bool(entry or before[0])
            if entry and setting.query == rest.PICTURE:
                driver.fitted[key] = rest.fitted(entry, feature)
                self._modes |= rest.offered(entry)
            if before != (driver.has[key], driver.fitted.get(key)):
                described.append(key)
        self._state.report(values)
        self._state.touch(described)
