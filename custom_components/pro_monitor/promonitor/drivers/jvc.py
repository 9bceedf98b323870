"""The JVC driver: a session, monitor IDs, and no queries."""

import asyncio
from collections.abc import Callable, Mapping
from contextlib import suppress

from .. import timing
from ..codecs import jvc
from ..codecs.jvc import ALL_MONITORS, Line
from ..errors import MonitorError, NoAnswerError, RefusedError, StandbyError
from ..features import Group, Value
from ..link.request import Dialect, Request
from ..wire.words import Words
from .base import Driver, RawExchange

POWER = "power"
ASSIGN_ID = "id_assign"
RESET_ID = "id_reset"


def _never(_: Line) -> bool:
    return False


class JvcDriver(Driver[Line, Words]):
    """Any answer but OK is a refusal, and only the session and power-on work in standby."""

    dialect = Dialect(
        jvc.LINES,
        station=lambda line: line.monitor_id if line.header == jvc.STATUS else None,
        shared=True,
    )

    @property
    def _to_whole_chain(self) -> bool:
        return self._target.monitor_id == ALL_MONITORS and self._link.users > 1

    async def ping(self, urgent: bool) -> None:
        """Renew the session."""
        await self._exchange(self._request(jvc.CONNECT), urgent)

    async def leave(self) -> None:
        """End the session, unless that would end those of the rest of the chain too."""
        await super().leave()
        if self._greeted_epoch and self._link.is_open and not self._to_whole_chain:
            with suppress(MonitorError, TimeoutError):
                async with asyncio.timeout(timing.REPLY):
                    await self._attempt(self._request(jvc.DISCONNECT), urgent=True)

    async def write(self, values: Mapping[str, Value]) -> None:
        """Send one command."""
        ((key, value),) = values.items()
        if key == ASSIGN_ID and self._to_whole_chain:
            raise RefusedError("through ID 00, every monitor on the chain would get this ID")
        new_id = {ASSIGN_ID: value, RESET_ID: ALL_MONITORS}.get(key)
        wire, absolute = self._wires[key], self._features[key].absolute
        request = self._request(wire.text(value), wire.timeout, new_id)
        if not absolute:
            await self.ping(urgent=True)
        obeyed = await self._obeys(request, once=not absolute)
        if not obeyed and absolute:  # it may have lost its session, which has now been renewed
            obeyed = await self._obeys(request, once=False)

        seems_off = self._state.get(POWER) is False
        # A monitor in standby refuses to go into standby.
        if not obeyed and not (seems_off and values == {POWER: False}):
            if seems_off and key != POWER:
                raise StandbyError(f"{key} does not work in standby; turn the monitor on first")
            raise RefusedError(f"the monitor did not accept {key}; it may be in standby")
        if new_id is not None:
            self._target.monitor_id, self._greeted_epoch = int(new_id), None
        woke = seems_off and key != POWER and not self._to_whole_chain
        self._state.accept({**values, POWER: True} if woke else values)

    async def raw(self, command: str) -> RawExchange:
        """Send what goes between the B and the carriage return, such as INA."""
        request = self._request(command.strip().upper(), timing.JVC_POWER)
        await self.ping(urgent=True)
        reply = await self._exchange(request, True, once=True)
        self._state.forget(Group.EVERYTHING)
        if reply is None:
            return RawExchange(request.data, b"")
        return RawExchange(request.data, f"@{reply.monitor_id:02d}B{reply.text}\r".encode())

    async def _obeys(self, request: Request[Line], once: bool) -> bool:
        try:
            # A power command's timeout is long, so `write` does the one repetition.
            reply = await self._exchange(request, True, once=True)
            if reply is None or reply.text == jvc.OK:
                return True
        except NoAnswerError as err:
            if once or not err.sent:
                raise
        await self.ping(urgent=True)
        return False

    async def _greet(self, urgent: bool) -> None:
        await self._hail(self._request(jvc.CONNECT), urgent)

    def _request(
        self, text: str, timeout: float = timing.REPLY, new_id: Value | None = None
    ) -> Request[Line]:
        own = self._target.monitor_id
        linger = timing.JVC_STRAYS if own == ALL_MONITORS else 0.0
        noise_answers = self._to_whole_chain

        def request(data: str, accepts: Callable[[Line], bool]) -> Request[Line]:
            line = jvc.encode(Line(jvc.OPERATION, own, data))
            return Request(line, accepts, timing.REPLY, own, linger, noise_answers)

        asking = request(text, lambda line: own == ALL_MONITORS or line.monitor_id in (own, new_id))
        asking.timeout = timeout
        # Every reply is the same OK, so the link has to count them.
        asking.marker = request(jvc.CONNECT, _never)
        return asking
