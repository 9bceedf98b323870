"""The JVC driver: a session, monitor IDs, and no queries."""

import asyncio
from collections.abc import Callable, Hashable, Mapping
from contextlib import suppress
from dataclasses import replace

from ...engine.driver import Driver, RawExchange
from ...engine.turn import current_turn
from ...engine.waiting import in_standby
from ...engine.waits import Waits, Work
from ...errors import MonitorError, NoAnswerError, RefusedError
from ...link import timing
from ...link.request import Dialect, Request
from ...model.features import POWER, Group, Value
from ...protocols.jvc import codec as jvc
from ...protocols.jvc.codec import ALL_MONITORS, Line
from ...protocols.words import Words, text_command
from ...reasons import Reason

ASSIGN_ID = "id_assign"
RESET_ID = "id_reset"
# JVC publishes no times. These two are what another driver allows.
POWER_SECONDS = 8.0
INPUT_SECONDS = 5.0
# Ours: several monitors may answer ID 00, one after the other.
STRAYS_SECONDS = 0.25


def _never(_: Line) -> bool:
    return False


class JvcDriver(Driver[Line, Words]):
    """Any answer but OK is a refusal, and only the session and power-on work in standby."""

    dialect = Dialect(
        jvc.LINES,
        station=lambda line: line.monitor_id if line.header == jvc.STATUS else None,
        shared=True,
    )
    waits = Waits(
        usual=Work(answer=3.0),
        commands={POWER: Work(answer=POWER_SECONDS), "input": Work(answer=INPUT_SECONDS)},
        patience=POWER_SECONDS + 4,
        starting=POWER_SECONDS,
        tells_when_ready=False,
    )

    @property
    def is_collective(self) -> bool:
        """Whether it is ID 00, on a line that has other monitors."""
        return self._target.monitor_id == ALL_MONITORS and self._link.users > 1

    async def ping(self, urgent: bool) -> None:
        """Renew the session."""
        if self.is_collective:
            await self._exchange(self._request(jvc.CONNECT), urgent)
        elif await self._query(jvc.CONNECT, self._request(jvc.CONNECT), urgent):
            self.queries.answered(jvc.CONNECT)
        else:
            await self._ping_another_way(jvc.CONNECT, urgent)
            await self._connect_unheard(urgent)

    async def leave(self) -> None:
        """End the session, unless that would end those of the rest of the chain too."""
        await super().leave()
        if self._greeted_epoch and self._link.is_open and not self.is_collective:
            with suppress(MonitorError, TimeoutError):
                async with asyncio.timeout(timing.REPLY):
                    await self._attempt(self._request(jvc.DISCONNECT), urgent=True)

    async def write(self, values: Mapping[str, Value]) -> None:
        """Send one command."""
        ((key, value),) = values.items()
        new_id = {ASSIGN_ID: value, RESET_ID: ALL_MONITORS}.get(key)
        if new_id is not None and self.is_collective:
            raise RefusedError(Reason("whole_chain"))
        text = self._wires[key].text(value)
        request = self._request(text, self.waits.of(key).answer, new_id)
        was_off = self._state.get(POWER) is False
        if self._features[key].absolute:
            obeyed = await self._insist(key, value, request)
        else:
            await self._until_started(key)
            obeyed = await self._obeys(request, once=True)

        # A monitor that keeps its session, and refuses to go into standby, is there already.
        if not obeyed and values != {POWER: False}:
            if was_off and key != POWER:
                raise in_standby(key)
            raise RefusedError(Reason("not_accepted", key=key))
        if new_id is not None:
            self._target.monitor_id, self._greeted_epoch = int(new_id), None
        if key != POWER and not self.is_collective:
            self._power.is_on()
        self._power.accept(values)
        self._announce(text, is_raw=False)

    def hear(self, text: str, is_raw: bool) -> None:
        """Note what this model makes of a command to ID 00."""
        if (command := text_command(self._table, text)) is None:
            if is_raw:
                self._state.forget(Group.EVERYTHING)
            return
        key, value = command
        if key == POWER or self._state.get(POWER) is not False:
            self._power.accept({key: value})

    def _announce(self, text: str, is_raw: bool) -> None:
        if self.on_broadcast and self.is_collective:
            self.on_broadcast(text, is_raw)

    async def raw(self, command: str) -> RawExchange:
        """Send what goes between the B and the carriage return, such as INA."""
        request = self._request(command.strip().upper(), POWER_SECONDS)
        await self._until_started("the command")
        reply = await self._exchange(request, True, once=True)
        self._state.forget(Group.EVERYTHING)
        self._announce(command.strip().upper(), is_raw=True)
        if reply is None:
            return RawExchange(request.data, b"")
        return RawExchange(request.data, f"@{reply.monitor_id:02d}B{reply.text}\r".encode())

    async def _until_started(self, key: str) -> None:
        await self._power.before(key)
        await self.ping(urgent=True)

    async def _insist(self, key: str, value: Value, request: Request[Line]) -> bool:
        """Repeat a setting for as long as the monitor may be starting, whoever turned it on."""
        if self.is_collective and key != POWER:  # one answer does not speak for all
            await self._until_started(key)
        # The first refusal may be of a lost session, which `_obeys` renews.
        if await self._obeys(request, once=False):
            return True
        is_power_off = key == POWER and not value
        if is_power_off and self._state.get(POWER) is not True:
            return await self._obeys(request, once=False)
        self._power.recall()
        turn = current_turn()

        async def is_done() -> bool:
            # On a chain, another entry's command may have turned it off. Trying on would then only
            # undo the next power-on.
            is_overtaken = self._state.get(POWER) is False or (turn and turn.queue.is_waiting(POWER))
            return bool(is_power_off and is_overtaken) or await self._obeys(request, once=False)

        return await self._patience.tries(is_done)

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
        if self.is_collective:
            await self._send_unchecked(self._request(jvc.CONNECT), urgent)
        elif await self._greet_with(jvc.CONNECT, self._request(jvc.CONNECT), urgent):
            self.queries.answered(jvc.CONNECT)

    def _other_queries(self) -> Mapping[Hashable, Request[Line]]:
        """Return the end of the session, the only other thing that changes no setting."""
        return {jvc.DISCONNECT: self._request(jvc.DISCONNECT)}

    async def _connect_unheard(self, urgent: bool) -> None:
        """Begin a session on a monitor that does not acknowledge that."""
        await self._exchange(replace(self._request(jvc.CONNECT), accepts=None, linger=STRAYS_SECONDS), urgent)
        self._given_up_epoch = self._link.epoch

    def _request(self, text: str, timeout: float = timing.REPLY, new_id: Value | None = None) -> Request[Line]:
        own = self._target.monitor_id
        linger = STRAYS_SECONDS if own == ALL_MONITORS else 0.0
        noise_answers = self.is_collective

        def request(data: str, accepts: Callable[[Line], bool]) -> Request[Line]:
            line = jvc.encode(Line(jvc.OPERATION, own, data))
            return Request(line, accepts, timing.REPLY, own, linger, noise_answers)

        asking = request(text, lambda line: own == ALL_MONITORS or line.monitor_id in (own, new_id))
        asking.timeout, asking.writes = timeout, text not in (jvc.CONNECT, jvc.DISCONNECT)
        # Every reply is the same OK, so the link has to count them.
        asking.marker = request(jvc.CONNECT, _never)
        asking.marker.marker = None if noise_answers else request(jvc.DISCONNECT, _never)
        return asking
