"""The driver for VMC text over TCP."""

import asyncio
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from math import inf
from typing import Any
from weakref import WeakKeyDictionary, WeakSet

from ...engine.activity import Activity
from ...engine.driver import COMMAND_TRIES, POLL_TRIES, Driver, RawExchange
from ...engine.waits import Waits, Work
from ...errors import NoAnswerError
from ...link import timing
from ...link.request import Dialect, Request
from ...model.features import Group, Value
from ...reasons import Reason
from ..sdcp import codec as sdcp
from ..sdcp.codec import Message
from ..sdcp.messages import any_reply, encode_text, one_line, refuse_if_serious, require_ok
from ..words import Words, text_command

REMOTE_KEY = "remote_control"
MOST_KEPT_REQUESTS = 16
QUERY = "STATget"
# No manual lists a query. Newer monitors answer this one, and the others answer something.
SERIAL = "SERIAL"
SERIAL_QUERY = f"{QUERY} {SERIAL}"
_SERIAL_ANSWER = re.compile(rb"STATret SERIAL ([0-9]{1,10})[ \0]*")
ADJUSTING = Reason("with_adjustment")
ADJUSTMENTS = ("apa", "auto_chroma_adjust")
# Ours, as the manuals have an answer in 8 ms: how long a held query may keep a command waiting.
QUERY_YIELDS_AFTER = 0.2
QUICK_QUERY = 0.1
# A busy monitor queues some commands, and drops the rest. No manual says how many, so only
# tally and this many settings are sent before it has done.
SENT_WHILE_BUSY = 2


@dataclass(slots=True)
class _Network:
    """What the drivers of one event loop must know of each other, as a group has no member list."""

    # How often any driver, and any group's, may have ended a monitor's remote mode.
    releases: int = 0
    group_releases: int = 0
    groups: WeakSet[Any] = field(default_factory=WeakSet)


_NETWORKS: WeakKeyDictionary[asyncio.AbstractEventLoop, _Network] = WeakKeyDictionary()


class VmcDriver(Driver[Message, Words]):
    """An OK proves only that the text arrived, so every value is assumed."""

    dialect = Dialect(sdcp.V3_MESSAGES)

    waits = Waits(
        commands=dict.fromkeys(ADJUSTMENTS, Work(busy=timing.ADJUSTMENT)),
        doubt=4.0,
        passing=frozenset({"tally"}),
    )

    _remote_until = 0.0
    _releases_seen = 0
    _query_is_held = False
    _sent_while_busy = 0

    async def ping(self, urgent: bool) -> None:
        """Send a query, which also keeps the connection from its 30 s timeout."""
        request, tries = self._request(SERIAL_QUERY), COMMAND_TRIES if urgent else POLL_TRIES
        # Never ahead of a command, as its answer may be held back.
        self._query_went_out()
        if (reply := await self._query(SERIAL, request, False, tries)) is None:
            await self._ping_another_way(SERIAL, False, tries)
        self._identify(reply)

    async def write(self, values: Mapping[str, Value], tries: int | None = None) -> None:
        """Send one command."""
        ((key, value),) = values.items()
        once = self._wires[key].once or not self._features[key].absolute
        # A connection that has died unnoticed must not swallow the only try.
        is_busy = self._query_is_held or self.machine.activity is Activity.BUSY
        if once or (is_busy and not self._may_queue(key)):
            await self._until_ready(key)
        before = None if key == REMOTE_KEY else self._take_remote
        request = self._request(text := self._wires[key].text(value))
        require_ok(
            await self._exchange(
                request, True, once=once, tries=tries, introduce=self._greet_quickly, before=before
            )
        )
        if key == REMOTE_KEY:
            self._note_remote(bool(value))
        self._note_work(key)
        self._power.accept(values)
        self._announce(text, is_raw=False)

    def hear(self, text: str, is_raw: bool) -> None:
        """Note what this model makes of a group's command. It ignores a word that it lacks."""
        if (command := text_command(self._table, text)) is None:
            if is_raw:
                self._state.forget(Group.EVERYTHING)
        elif command[0] == REMOTE_KEY or self._state.get(REMOTE_KEY) is not False:
            if self.waits.of(command[0]).busy:
                self._note_work(command[0])
            self._state.accept(dict([command]))

    async def raw(self, command: str) -> RawExchange:
        """Send a line of VMC text."""
        text = one_line(command)
        is_query = text.startswith(QUERY)
        request = self._request(text)
        await self._power.before("the command")
        await self._until_ready("the command")
        before = None if is_query else self._take_remote
        reply = await self._exchange(request, True, once=True, before=before)
        if not is_query:
            self._note_remote(False)
            self._state.forget(Group.EVERYTHING)
            if known := text_command(self._table, text):
                self._note_work(known[0])
            self._announce(text, is_raw=True)
        return RawExchange(request.data, sdcp.encode_v3(reply) if reply else b"")

    def _request(self, text: str) -> Request[Message]:
        if (request := self._requests.get(text)) is None:
            if len(self._requests) >= MOST_KEPT_REQUESTS:
                self._requests.clear()
            request = self._requests[text] = Request(encode_text(self._target, text), any_reply)
            request.writes = not text.startswith(QUERY)
            request.yields_after = QUERY_YIELDS_AFTER if text == SERIAL_QUERY else None
        return request

    @cached_property
    def _requests(self) -> dict[str, Request[Message]]:
        """Polls and tally send the same few again and again."""
        return {}

    @cached_property
    def _network(self) -> _Network:
        return _NETWORKS.setdefault(asyncio.get_running_loop(), _Network())

    @property
    def _releases(self) -> int:
        """The count of the releases that may have reached this driver's monitors."""
        return self._network.group_releases

    def _note_remote(self, on: bool) -> None:
        self._network.releases += not on
        self._remote_until, self._releases_seen = self._remote_lasts() if on else 0, self._releases

    def _announce(self, text: str, is_raw: bool) -> None:
        """Tell of a command that others have heard too."""

    def _remote_lasts(self) -> float:
        return inf

    def _query_went_out(self) -> None:
        self._query_is_held = self.waits.doubt > 0 and SERIAL not in self.queries.failing

    def _may_queue(self, key: str) -> bool:
        self._sent_while_busy += key not in self.waits.passing
        return key in self.waits.passing or self._sent_while_busy <= SENT_WHILE_BUSY

    def _note_work(self, key: str) -> None:
        if seconds := self.waits.of(key).busy:
            self.machine.busy(ADJUSTING, seconds)
        elif self._query_is_held:  # it takes commands and holds answers back, so it is at work
            self.machine.busy(seconds=self.waits.patience / 2)

    async def _greet_quickly(self, urgent: bool) -> None:
        """Greet, but do not wait again for a monitor that has just held its answer back."""
        if not self._query_is_held or self._closed or not self.machine.was_heard_lately:
            await self._greet_if_new(urgent)
            return
        await self._link.open(urgent)
        # One that has restarted, or a newcomer at the address, answers at once.
        quick = Request(
            encode_text(self._target, SERIAL_QUERY), any_reply, QUICK_QUERY, writes=False
        )
        with suppress(NoAnswerError):
            self._identify(await self._send_unchecked(quick, urgent))
            self._remote_until = 0.0
        await self._link.open(urgent)
        self._greeted_epoch = self._link.epoch

    async def _greet(self, urgent: bool) -> None:
        self._query_went_out()
        reply = await self._greet_with(SERIAL, self._request(SERIAL_QUERY), urgent)
        self._remote_until = 0.0
        self._identify(reply)

    def _inspect(self, reply: Message | None) -> None:
        refuse_if_serious(reply)

    def _identify(self, reply: Message | None) -> None:
        self._query_is_held, self._sent_while_busy = False, 0
        self._power.answered()
        self.machine.no_longer_busy()
        if reply is None:
            return
        self._target.answers_queries = True
        self._note_answer(SERIAL, reply)
        match = _SERIAL_ANSWER.fullmatch(reply.data) if reply else None
        self._check_serial_number(str(int(match[1])) if match and int(match[1]) else None)

    def _note_answer(self, name: str, reply: Message) -> None:
        """Note the reply to a query. From a monitor that need not know the query, any will do."""
        self.queries.answered(name)

    @property
    def _may_ignore_queries(self) -> bool:
        return not self._target.answers_queries

    @property
    def _needs_remote(self) -> bool:
        return REMOTE_KEY in self._features and (
            self._now() >= self._remote_until or self._releases_seen != self._releases
        )

    async def _take_remote(self) -> None:
        if self._needs_remote:
            text = self._wires[REMOTE_KEY].text(True)
            require_ok(await self._attempt(self._request(text), urgent=True))
            self._note_remote(True)
            self._state.accept({REMOTE_KEY: True})
            self._announce(text, is_raw=False)
