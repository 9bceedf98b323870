"""The studio flat panels' driver: VMC without remote mode, with a standby and a few queries."""

import re
from collections.abc import Mapping

from ...activity import OFF, Activity
from ...codecs import sdcp
from ...codecs.sdcp import Message
from ...errors import NoAnswerError, WrongMonitorError
from ...features import Value
from ...protocols.sdcp import require_ok
from ...protocols.vmc.driver import QUERY, VmcDriver
from ...waits import Waits

POWER = "power"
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

    _is_stranger = False

    async def read(self, key: str) -> None:
        """Ask for a value. Hours are taken only from plain digits."""
        name = self._wires[key].template
        text = answer_to(name, await self._exchange(self._request(f"{QUERY} {name}"), urgent=False))
        value: Value | None = text
        if self._features[key].unit:
            value = int(text) if text and re.fullmatch(r"[0-9]{1,9}", text) else None
        self._state.report({key: value})

    async def write(self, values: Mapping[str, Value]) -> None:
        """Send one command, once the monitor has had time to start."""
        ((key, value),) = values.items()
        if key != POWER:
            await self._wait_out_start(key)
            await super().write(values)
            return
        was_on = self._state.get(POWER) is True
        try:
            await super().write(values)
        except NoAnswerError:
            if self._is_stranger or not (value or self.machine.activity in OFF):
                raise
            if value:
                await self._link.open()
                require_ok(await self._hail(self._request(self._wires[POWER].text(True)), urgent=True))
            self._state.accept(values)
            was_on = False
        if not (value and was_on):
            self.machine.told_power(bool(value))

    def _identify(self, reply: Message | None) -> None:
        if self._state.get(POWER) is False:
            self.machine.heard_power(False)  # it answers in standby, so its silence is an outage
        self._is_stranger = False
        try:
            super()._identify(reply)
        except WrongMonitorError:
            self._is_stranger = True
            raise

    def _note_leisure(self) -> None:
        if self.machine.activity is not Activity.STARTING:
            super()._note_leisure()
