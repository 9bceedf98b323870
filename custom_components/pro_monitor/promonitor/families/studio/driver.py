"""The studio flat panels' driver: VMC without remote mode, with a standby and a few queries."""

import re
from collections.abc import Hashable, Mapping
from dataclasses import replace
from functools import partial

from ...engine.activity import OFF, Activity
from ...engine.waits import Waits
from ...errors import CannotOpenError, NoAnswerError
from ...link.request import Request
from ...model.features import POWER, Value
from ...protocols.sdcp import codec as sdcp
from ...protocols.sdcp.codec import Message
from ...protocols.sdcp.messages import note_odd_reply, require_ok
from ...protocols.vmc.driver import QUERY, SERIAL, VmcDriver
from ...reasons import Reason

LONGEST_TEXT = 64


def answer_to(name: str, reply: Message | None) -> str | None:
    """Return a query's value, if the reply has the form that Sony's other manuals give."""
    if reply is None or reply.flag == sdcp.NG:
        return None
    match = re.fullmatch(rb"STATret %b +([!-~][ -~]*?)[ \0]*" % name.encode(), reply.data)
    return match[1].decode()[:LONGEST_TEXT] if match else None


class StudioDriver(VmcDriver):
    """Nobody knows whether these answer in standby, so one that is silent can still be told to wake."""

    # Ours: a monitor that is starting may say OK and do nothing, and no query tells when it has done.
    waits = Waits(starting=6.0, stopping=30.0, tells_when_ready=False, sleeps=True)

    def sense_of(self, key: str) -> Hashable:
        """Return the name that is asked for."""
        return self._wires[key].template

    async def read(self, key: str) -> None:
        """Ask for a value. Hours are taken only from plain digits."""
        name = self._wires[key].template
        if reply := await self._query(name, self._request(f"{QUERY} {name}"), urgent=False):
            self._note_answer(name, reply)
        text = answer_to(name, reply)
        value: Value | None = text
        if self._features[key].unit:
            value = int(text) if text and re.fullmatch(r"[0-9]{1,9}", text) else None
        self._state.report({key: value})

    async def write(self, values: Mapping[str, Value], tries: int | None = None) -> None:
        """Send one command, once the monitor has had time to start."""
        ((key, value),) = values.items()
        if key == POWER:
            await self._patience.until(Reason("purpose_turn_on" if value else "purpose_turn_off"), partial(self._switch, bool(value)))
            return
        await self._power.before(key)
        await super().write(values, tries)

    def _other_queries(self) -> Mapping[Hashable, Request[Message]]:
        return {name: self._request(f"{QUERY} {name}") for name in (SERIAL, "MODEL", "VERSION")}

    def _note_answer(self, name: str, reply: Message) -> None:
        self._target.answers_queries = True
        if answer_to(name, reply):
            self.queries.answered(name)
        else:
            note_odd_reply(self.queries, name, self._request(f"{QUERY} {name}").data, reply)

    @property
    def _may_ignore_queries(self) -> bool:
        """Silence is as likely to be standby, so this must have been said of it."""
        return self._target.answers_queries is False

    async def _switch(self, on: bool) -> bool:
        may_be_asleep = self.machine.activity in (*OFF, Activity.SILENT)
        try:
            await super().write({POWER: on}, 1 if may_be_asleep else None)
        except NoAnswerError as err:
            if not await self._power.switch_in_silence(on, err, self._stranger, self._wake):
                return False
            self._state.accept({POWER: on})
        return True

    async def _wake(self, seconds: float) -> bool:
        request = replace(self._request(self._wires[POWER].text(True)), timeout=seconds)
        try:
            await self._link.open()
            require_ok(await self._send_unchecked(request, urgent=True))
        except (NoAnswerError, CannotOpenError):
            return False
        return True
