"""The driver for a BRAVIA's Simple IP."""

import re
from collections.abc import Hashable, Mapping, Sequence
from contextlib import suppress
from math import inf

from ...engine.activity import AT_WORK, OFF, Activity
from ...engine.driver import Driver, RawExchange, Target
from ...engine.notices import Notices
from ...engine.queries import Trouble
from ...engine.state import State
from ...engine.waiting import in_standby
from ...engine.waits import Waits, Work
from ...errors import BusyError, InvalidValueError, NoAnswerError, RefusedError
from ...link.link import Link
from ...link.request import Dialect, Request
from ...model.features import POWER, Group, Value
from ...model.fields import UnknownCodeError
from ...model.table import Table
from ...reasons import Reason
from . import simple_ip
from .simple_ip import ANSWER, CONTROL, DONE, ENQUIRY, ERROR, NOT_FOUND, NOTICE, Message, Word
from .table import NETWORK

MAC = "serial_number"
# One driver allows this long for a start, and this long for the sound.
START_SECONDS, SOUND_SECONDS = 30.0, 45.0
# The display closes a connection that has been idle for 30 s.
KEEP_ALIVE = 12.0


def values_in(message: Message) -> dict[str, Value | None]:
    """Return what a message says of the feature that has its word."""
    values: dict[str, Value | None] = {}
    for key, wire in NETWORK.wires.items():
        if wire.word == message.word and wire.readable:
            values[key] = None
            with suppress(UnknownCodeError):
                value = wire.get(message.parameter.encode())
                values[key] = value if NETWORK.features[key].allows(value) else None
    return values


def request(message: Message, timeout: float = Work().answer) -> Request[Message]:
    """Return the request for a message. An answer repeats its word."""
    return Request(
        simple_ip.encode(message),
        lambda reply: reply[:2] == (ANSWER, message.word),
        timeout,
        writes=message.type == CONTROL,
    )


def enquiry(key: str) -> Request[Message]:
    """Return the request that reads a feature."""
    wire = NETWORK.wires[key]
    return request(Message(ENQUIRY, wire.word, wire.asks))


class SimpleIpDriver(Driver[Message, Word]):
    """The display tells of changes, so little is asked."""

    dialect = Dialect(simple_ip.MESSAGES)
    heartbeat = POWER
    notices = Notices(read=lambda message: values_in(message) if message.type == NOTICE else {}, keep_alive=KEEP_ALIVE)
    waits = Waits(usual=Work(answer=5.0), patience=SOUND_SECONDS + 10, starting=START_SECONDS, stopping=5.0)

    def __init__(self, target: Target, link: Link[Message], table: Table[Word], state: State) -> None:
        super().__init__(target, link, table, state)
        self._started_at = -inf
        self.machine.subscribe(self._activity_changed)

    def _activity_changed(self, _: Activity, new: Activity) -> None:
        if new is Activity.STARTING:
            self._started_at = self._now()

    async def ping(self, urgent: bool) -> None:
        """Ask for the power. A display that is starting is ready once it can tell its input."""
        if await self._read(POWER, urgent) is None:
            await self._show_life(POWER, urgent)
        if self.machine.activity in AT_WORK:
            answer = await self._read("input", urgent)
            if not self.machine.is_switching or (answer and answer.parameter not in (ERROR, NOT_FOUND)):
                self.machine.ready()

    async def read(self, key: str) -> None:
        """Enquire after a feature."""
        if key == POWER:
            await self.ping(urgent=False)
        elif self.machine.activity in AT_WORK and not self._features[key].standby:
            raise BusyError(Reason("display_is", doing=self.machine.doing))
        else:
            await self._read(key, urgent=False)

    async def read_for_command(self, keys: Sequence[str]) -> None:
        """Enquire once the display is ready."""
        for key in keys:
            await self._when_on(key)
            await self._read(key, urgent=True)

    async def write(self, values: Mapping[str, Value]) -> None:
        """Send one control. A display that has lately started may refuse it for a while."""
        ((key, value),) = values.items()
        assert self.hearing is not None
        feature, told = self._features[key], self.hearing.count(values)
        control = request(self._wires[key].control(value), self.waits.usual.answer)

        async def is_taken() -> bool:
            await self._when_on(key)
            answer = await self._exchange(control, True, once=not feature.absolute)
            if answer and answer.parameter == DONE:
                return True
            if answer and answer.parameter == NOT_FOUND:
                raise RefusedError(Reason("display_refused", key=key, why=Reason("no_such_function")))
            await self.ping(urgent=True)
            if self.machine.activity in OFF and key != POWER:
                raise in_standby(key)
            if self._now() > self._started_at + SOUND_SECONDS:
                raise RefusedError(Reason("display_refused", key=key, why=Reason("not_in_this_mode")))
            return False

        was_on = self.machine.activity not in (*OFF, Activity.SILENT)
        await self._patience.until(Reason("purpose_take", key=key), is_taken)
        if key == POWER and not (value and was_on) and (value or self.machine.activity is not Activity.STANDBY):
            self.machine.told_power(bool(value))
        if key == POWER or self.hearing.count(values) == told:
            self._state.accept(values)
        elif self._state.get(key) != value:  # that notice may have been of somebody else's change
            await self._read(key, urgent=True)

    async def raw(self, command: str) -> RawExchange:
        """Send C or E, a word and a parameter, such as `CVOLU20` or `EPOWR`."""
        if not (found := re.fullmatch(r"(?:\*S)?([CE]) ?([A-Z0-9]{4}) ?([!-~]{0,16})", command.strip())):
            raise InvalidValueError("give C or E, four capital letters, and up to 16 characters, as in CVOLU20")
        kind, word, given = found.groups()
        sent = request(Message(kind, word, given.zfill(simple_ip.WIDTH) if given.isdigit() else simple_ip.text(given)))
        sent.writes = True
        answer = await self._exchange(sent, True, once=True)
        assert answer is not None
        if kind == CONTROL:
            self._state.forget(Group.EVERYTHING)
        return RawExchange(sent.data, simple_ip.encode(answer))

    async def _when_on(self, key: str) -> None:
        if self._features[key].standby or self.machine.activity is Activity.READY:
            return
        await self._until_ready(key)
        if self.machine.activity in OFF:
            raise in_standby(key)

    def _witnesses(self) -> Mapping[Hashable, Request[Message]]:
        return {key: enquiry(key) for key in (POWER, "volume")}

    async def _read(self, key: str, urgent: bool) -> Message | None:
        assert self.hearing is not None
        told = self.hearing.count([key])
        answer = await self._query(key, enquiry(key), urgent)
        value = self._value(key, answer)
        if self.hearing.count([key]) == told:
            self._store_values({key: value})
        return answer

    def _value(self, key: str, answer: Message | None) -> Value | None:
        """Return an answer's value, and note whether the enquiry works."""
        if answer is None:
            return None
        wire = self._wires[key]
        value = self._decode(key, wire, answer.parameter.encode())
        if value is not None or (wire.may_lack and answer.parameter in (ERROR, NOT_FOUND)):
            self.queries.answered(key)
        elif self.machine.activity is Activity.READY or self._features[key].standby:
            trouble = Trouble.REFUSED if answer.parameter in (ERROR, NOT_FOUND) else Trouble.UNEXPECTED
            self.queries.failed(key, trouble, enquiry(key).data, simple_ip.encode(answer), is_costly=False)
        return value

    async def _greet(self, urgent: bool) -> None:
        """Check the MAC address. Whatever has changed since the last connection went untold."""
        if expected := self._target.serial_number:  # this one is never done without
            self.queries.release(MAC, anyway=True)
        mac = self._value(MAC, await self._greet_with(MAC, enquiry(MAC), urgent))
        if expected and mac is None:
            raise NoAnswerError(f"the display at {self._target.address} gave a MAC address before, and now gives none")
        self._check_serial_number(str(mac) if mac else None)
        self._state.recheck(self._features)
        self._state.report({MAC: mac})
