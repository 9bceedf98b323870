"""The driver for a BRAVIA on the network. It commands and hears it by Simple IP."""

import re
from collections.abc import Collection, Hashable, Mapping, Sequence
from contextlib import suppress
from math import inf
from typing import Any

from ...engine.activity import AT_WORK, OFF, Activity
from ...engine.driver import Driver, RawExchange, Target
from ...engine.notices import Notices
from ...engine.queries import Trouble
from ...engine.state import State
from ...engine.turn import current_turn, write_gate
from ...engine.waiting import in_standby, repeat
from ...engine.waits import Waits, Work
from ...errors import BusyError, CannotOpenError, InvalidValueError, NoAnswerError, NotWokenError, RefusedError
from ...link.link import Link
from ...link.request import Dialect, Request
from ...model.features import POWER, Group, Value
from ...model.fields import UnknownCodeError
from ...model.table import Table
from ...reasons import Reason
from . import simple_ip, wake
from .address import SsipAddress
from .http import Client
from .simple_ip import ANSWER, CONTROL, DONE, ENQUIRY, ERROR, NOT_FOUND, NOTICE, SimpleIpMessage
from .table import SIMPLE_IP, WAKE_ADDRESS
from .web import WebSide

MAC = "serial_number"
# One driver allows this long for a start, and this long for the sound.
START_SECONDS, SOUND_SECONDS = 30.0, 45.0
# The display closes a connection that has been idle for 30 s.
KEEP_ALIVE = 12.0
# Ours: how long a display gets to open its port after a magic packet, and the time between two.
WAKE_SECONDS, PACKET_GAP = 30.0, 5.0
# Ours: how long after a key its effect may show.
KEY_SECONDS = 3.0
# No notice tells when these become known after a start, or when the home screen hides the input.
_UNTOLD = ("input", "volume", "mute")
_SILENCE = (NoAnswerError, CannotOpenError)


def values_in(message: SimpleIpMessage) -> dict[str, Value | None]:
    """Return what a message says of the feature that has its word."""
    values: dict[str, Value | None] = {}
    for key, wire in SIMPLE_IP.wires.items():
        if wire.word == message.word and wire.readable:
            values[key] = None
            with suppress(UnknownCodeError):
                value = wire.get(message.parameter.encode())
                values[key] = value if SIMPLE_IP.features[key].allows(value) else None
    return values


def request(message: SimpleIpMessage, timeout: float = Work().answer) -> Request[SimpleIpMessage]:
    """Return the request for a message. An answer repeats its word."""
    return Request(
        simple_ip.encode(message),
        lambda reply: reply[:2] == (ANSWER, message.word),
        timeout,
        writes=message.type == CONTROL,
    )


def enquiry(key: str) -> Request[SimpleIpMessage]:
    """Return the request that reads a feature."""
    wire = SIMPLE_IP.wires[key]
    return request(SimpleIpMessage(ENQUIRY, wire.word, wire.asks))


class SimpleIpDriver(Driver[SimpleIpMessage, Any]):
    """The display tells of changes, so little is asked."""

    dialect = Dialect(simple_ip.MESSAGES)
    heartbeat = POWER
    notices = Notices(read=lambda message: values_in(message) if message.type == NOTICE else {}, keep_alive=KEEP_ALIVE)
    waits = Waits(usual=Work(answer=5.0), patience=SOUND_SECONDS + 10, starting=START_SECONDS, stopping=5.0, deep_standby=True)

    def __init__(self, target: Target, link: Link[SimpleIpMessage], table: Table[Any], state: State) -> None:
        super().__init__(target, link, table, state)
        assert isinstance(target.address, SsipAddress)
        self._address = address = target.address
        self._started_at = self._greeted_at = self._pressed_at = self._packet_at = self._not_woken_at = -inf
        self.machine.subscribe(self._activity_changed)
        self.wake_addresses.update(re.findall("^[0-9a-f]{12}$", target.serial_number or ""))
        self._web = None
        if address.psk:
            client = Client(address.psk, address.http_port)
            self.side = self._web = WebSide(self, table, state, client, lambda: link.peer if self._is_known else None)
            state.subscribe(self._learn_wake_address)

    def _activity_changed(self, _: Activity, new: Activity) -> None:
        if new is Activity.STARTING:
            self._started_at = self._now()

    def _learn_wake_address(self, keys: set[str]) -> None:
        if WAKE_ADDRESS in keys and (mac := self._state.get(WAKE_ADDRESS)):  # on Wi-Fi it is another
            self.wake_addresses.add(str(mac))

    @property
    def may_sleep(self) -> bool:
        """Whether its silence may be deep standby, from which a magic packet would wake it."""
        return bool(self.wake_addresses) and super().may_sleep

    @property
    def unsettled(self) -> Collection[str]:
        """After a key, the input and the sound. After a start, those of them that are still unknown."""
        now = self._now()
        if (
            now > max(self._started_at, self._greeted_at, self._pressed_at) + self.waits.patience
            or self.machine.activity is not Activity.READY
        ):
            return ()
        is_starting = now < max(self._started_at, self._greeted_at) + self.waits.patience
        asked = filter(self._state.is_readable, _UNTOLD)
        return [key for key in asked if now < self._pressed_at + KEY_SECONDS or (is_starting and key not in self._state)]

    def sense_of(self, key: str) -> Hashable:
        """Return REST's query, or else the feature's own key."""
        return getattr(self._wires[key], "query", key)

    async def leave(self) -> None:
        """Close the side channel too."""
        await super().leave()
        if self._web:
            await self._web.close()

    async def ping(self, urgent: bool) -> None:
        """Ask for the power. A display that is starting is ready once it tells anything else."""
        if await self._read(POWER, urgent) is None:
            await self._ping_another_way(POWER, urgent)
        for key in ("input", "picture_mute"):  # its home screen has no input
            if self.machine.activity in AT_WORK:
                answer = await self._read(key, urgent)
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
        """Enquire once the display is ready. One that is silent keeps its last known power."""
        for key in keys:
            await self._when_on(key, may_be_starting=key == "input")
            if self._web and self._features[key].needs_key:
                await self._web.read(key)
            else:
                with suppress(*_SILENCE if key == POWER else ()):
                    await self._read(key, urgent=True)

    async def write(self, values: Mapping[str, Value]) -> None:
        """Send one control."""
        ((key, value),) = values.items()
        if key == POWER:
            await self._switch(bool(value))
        elif self._web and self._features[key].needs_key:
            await self._when_on(key)
            await self._web.write(key, value)
        else:
            await self._control(key, value)
            if not self._features[key].absolute:
                self._pressed_at = self._now()
            if key == "key_home":
                with suppress(*_SILENCE):
                    await self._read("input", urgent=True)

    async def _control(self, key: str, value: Value) -> None:
        """Send a control, and again while a display that has lately started refuses it."""
        assert self.hearing is not None
        feature, told, machine = self._features[key], self.hearing.count([key]), self.machine
        control = request(self._wires[key].control(value), self.waits.usual.answer)

        async def is_taken() -> bool:
            await self._when_on(key, may_be_starting=True)
            answer = await self._exchange(control, True, once=not feature.absolute)
            if answer and answer.parameter == DONE:
                return True
            if answer and answer.parameter == NOT_FOUND and machine.activity is not Activity.STARTING:
                raise RefusedError(Reason("display_refused", key=key, why=Reason("no_such_function")))
            await self.ping(urgent=True)
            if machine.activity in OFF and key != POWER:
                raise in_standby(key)
            if self._now() > self._started_at + SOUND_SECONDS:
                raise RefusedError(Reason("display_refused", key=key, why=Reason("not_in_this_mode")))
            return False

        was_on = machine.activity not in (*OFF, Activity.SILENT)
        await self._patience.until(Reason("purpose_take", key=key), is_taken)
        if key == POWER and not (value and was_on) and (value or machine.activity is not Activity.STANDBY):
            machine.told_power(bool(value))
        elif key == "input" and machine.activity is Activity.STARTING:
            machine.ready()
        if key == POWER or self.hearing.count([key]) == told:
            self._state.accept({key: value})
        elif self._state.get(key) != value:  # that notice may have been of somebody else's change
            await self._read(key, urgent=True)

    async def _switch(self, on: bool) -> None:
        machine = self.machine
        try:
            if on and not self._stranger and (machine.is_asleep or machine.activity is Activity.SILENT):
                self._send_packet()
            try:
                await self._control(POWER, on)
            except _SILENCE:
                if not on and machine.activity in OFF:
                    return
                if not on or self._stranger:
                    raise
                await self._wake()
                await self._control(POWER, on)
        finally:
            machine.waking_until = -inf

    def _send_packet(self) -> None:
        now = self._now()
        if self.wake_addresses and now >= self._packet_at + PACKET_GAP:
            write_gate()()
            wake.send(self._address, sorted(self.wake_addresses))
            self._packet_at = now
        # One that has failed to wake, and has said nothing since, does not hold up a room again.
        if self.wake_addresses and self.machine.heard_at >= self._not_woken_at:
            self.machine.waking_until = now + WAKE_SECONDS

    async def _wake(self) -> None:
        """Send magic packets until the display answers."""
        turn, began = current_turn(), self._now()
        assert turn is not None

        async def answers() -> bool:
            turn.check_callers()
            self._send_packet()
            with suppress(*_SILENCE):
                await self._read(POWER, urgent=True)
            return self.machine.heard_at >= began

        turn.renew()
        if not (self.wake_addresses and await repeat(answers, WAKE_SECONDS)):
            self._not_woken_at = self._now()
            self.machine.slept(woke=False)
            raise NotWokenError(Reason("not_woken" if self.wake_addresses else "no_mac_address", address=self._address))
        turn.renew()

    async def raw(self, command: str) -> RawExchange:
        """Send C or E, a word and a parameter, such as `CVOLU20` or `EPOWR`."""
        if not (found := re.fullmatch(r"(?:\*S)?([CE]) ?([A-Z0-9]{4}) ?([!-~]{0,16})", command.strip())):
            raise InvalidValueError("give C or E, four capital letters, and up to 16 characters, as in CVOLU20")
        kind, word, given = found.groups()
        sent = request(SimpleIpMessage(kind, word, given.zfill(simple_ip.WIDTH) if given.isdigit() else simple_ip.text(given)))
        sent.writes = True
        answer = await self._exchange(sent, True, once=True)
        assert answer is not None
        if kind == CONTROL:
            self._state.forget(Group.EVERYTHING)
        return RawExchange(sent.data, simple_ip.encode(answer))

    async def _when_on(self, key: str, may_be_starting: bool = False) -> None:
        activity = self.machine.activity
        if self._features[key].standby or activity is Activity.READY or (may_be_starting and activity is Activity.STARTING):
            return
        try:
            await (self.ping(urgent=True) if may_be_starting else self._until_ready(key))
        except _SILENCE:
            if self.machine.activity not in OFF:
                raise
        if self.machine.activity in OFF:
            raise in_standby(key)

    def _other_queries(self) -> Mapping[Hashable, Request[SimpleIpMessage]]:
        return {key: enquiry(key) for key in (POWER, "volume")}

    async def _read(self, key: str, urgent: bool) -> SimpleIpMessage | None:
        assert self.hearing is not None
        told = self.hearing.count([key])
        answer = await self._query(key, enquiry(key), urgent)
        value = self._value(key, answer)
        if self.hearing.count([key]) == told:
            self._store_values({key: value})
        return answer

    def _value(self, key: str, answer: SimpleIpMessage | None) -> Value | None:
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
        if self._target.serial_number:
            self.queries.release(MAC, anyway=True)
        mac = self._value(MAC, await self._greet_with(MAC, enquiry(MAC), urgent))
        self._check_serial_number(str(mac) if mac else None)
        self.wake_addresses.update([str(mac)] if mac else [])
        self._greeted_at = self._now()
        self._state.recheck(self._features)
        self._state.report({MAC: mac})
