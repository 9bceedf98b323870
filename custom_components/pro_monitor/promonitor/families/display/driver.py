"""The large displays' driver, on the serial line and inside SDCP version 2."""

from collections.abc import Awaitable, Callable, Hashable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial

from ...engine.activity import OFF, Activity
from ...engine.driver import POLL_TRIES, RawExchange
from ...engine.turn import finishing
from ...engine.waiting import in_standby
from ...engine.waits import Waits, Work
from ...errors import (
    BusyError,
    CannotOpenError,
    IncompleteError,
    InvalidValueError,
    MismatchError,
    NoAnswerError,
    RefusedError,
    StandbyError,
)
from ...link import timing
from ...link.request import Dialect, Request
from ...model.features import Evidence, Group, Value
from ...model.values import parse_hex
from ...protocols.sdcp import codec as sdcp
from ...protocols.sony8c import codec as sony8c
from ...protocols.sony8c.codec import CONTROL, ENQUIRY, Packet, Status
from ...reasons import Reason
from .frames import CONTROL_ANSWER, REASONS, Reply, accepting, answer_in
from .line import POWER, DisplayLine

SERVICE_MODE = "service_mode"
# A related display answers properly only 10 s after a power change.
POWER_ON_SECONDS = 12.0
# Other displays have been reported silent for 25 s after power-off.
POWER_OFF_SECONDS = 30.0

# A display answers a control only when it has carried it out, and no manual says how soon.
_LONG = Work(answer=timing.ADJUSTMENT)
_RESETS = ("picture_reset", "picture_reset_fw50", "geometry_reset", "all_reset", "factory_reset")
WAITS = Waits(
    usual=Work(answer=6.0),
    commands={
        **dict.fromkeys((POWER, "power_on_batch"), Work(answer=POWER_ON_SECONDS)),
        **dict.fromkeys(("pap_batch", "wall_batch"), Work(answer=12.0)),
        "apa": _LONG,
        **dict.fromkeys(_RESETS, _LONG),
        **dict.fromkeys(("input", "pap", "swap_pictures", "wall_layout"), Work(answer=8.0)),
    },
    patience=40.0,
    starting=POWER_ON_SECONDS,
    stopping=POWER_OFF_SECONDS,
    sleeps=True,
)


class DisplayDriver(DisplayLine):
    """Sends controls when the display can take them."""

    waits = WAITS

    def frame_of(self, key: str) -> Hashable:
        """Return the register, where it holds several flags."""
        wire = self._wires[key]
        return wire.register if wire.shares else key

    async def read_for_command(self, keys: Sequence[str]) -> None:
        """Enquire. A display that is silent keeps the power that it was last known to have."""
        for key in keys:
            if key == POWER:
                with suppress(BusyError, NoAnswerError, CannotOpenError):
                    await self._ask_power(urgent=True, tries=POLL_TRIES)
                if self.machine.activity is Activity.SILENT:
                    self._state.report({POWER: None})
            else:
                await self._when_it_can(key, partial(self._enquire, key))

    async def write(self, values: Mapping[str, Value]) -> None:
        """Send one control."""
        key = next(iter(values))
        if key == POWER:
            await self._switch(bool(values[key]))
        elif self._wires[key].needs_service_mode:
            await self._in_service_mode(key, values)
        elif self._wires[key].wakes:
            await self._start_with(key, values)
            values = {**values, POWER: True}
        else:
            await self._when_it_can(key, lambda: self._control(values))
        self._state.accept(values)
        if self._features[key].evidence is Evidence.INFERRED and self._features[key].readable:
            await self._read_back(key, values[key])

    async def raw(self, command: str) -> RawExchange:
        """Send `8C category function data...` or `83 category function [two bytes]`, in hex."""
        block = parse_hex(command)
        is_control = block[0] == CONTROL and len(block) > 3
        if not is_control and (block[0] != ENQUIRY or len(block) not in (3, 5)):
            raise InvalidValueError(
                "give 8C, category, function and data, or 83, category and function; length and checksum are added for you"
            )
        packet = Packet(block[0], block[1], block[2], block[3:] or sony8c.NO_SELECTOR)
        request = self._request(packet, accepting(lambda _: True))
        request.timeout = _LONG.answer if is_control else timing.REPLY
        request.writes = True
        await self._until_ready("the command")
        reply = await self._send(packet, request, tries=None, once=True)
        answer = answer_in(reply)
        assert answer is not None
        if is_control:
            self._state.forget(Group.EVERYTHING)
        if isinstance(reply, sdcp.Message):
            return RawExchange(request.data, sdcp.encode_v2(reply))
        return RawExchange(request.data, sony8c.encode_answer(answer))

    async def _enquire(self, key: str) -> Status:
        register = self._wires[key].register
        answer = await self._ask(register, urgent=True)
        self._note_presence(key, answer)
        if answer.data or not self._state.is_readable(key):
            self._store(register, answer.data)
        return answer.status if self.has.get(key, True) and self._state.is_readable(key) else Status.COMPLETED

    async def _read_back(self, key: str, value: Value) -> None:
        with suppress(RefusedError):
            await self._enquire(key)
        if (found := self._state.get(key, value)) != value:
            raise MismatchError(Reason("mismatch", key=key, value=value, found=found))

    async def _start_with(self, key: str, values: Mapping[str, Value]) -> None:
        """Send a control that turns the display on. Once that is done, it takes no second."""

        async def attempt() -> Status:
            await self._ask_power(urgent=True)
            if self.machine.activity in OFF:
                return await self._control(values, tries=1)
            raise RefusedError(Reason("only_in_standby", key=key))

        await self._when_it_can(key, attempt)
        self._allow_for_delay()
        self.machine.told_power(True)

    def _allow_for_delay(self) -> None:
        """Add the display's own power-on delay to the waits, if it is known."""
        delay, waits = int(self._state.get("power_on_delay", 0)), self.waits
        self.machine.waits = replace(waits, patience=waits.patience + delay, starting=waits.starting + delay)

    async def _when_it_can(self, key: str, attempt: Callable[[], Awaitable[Status]]) -> None:
        """Make an attempt once the display is able. What it cancels, it has not carried out."""
        feature, machine = self._features[key], self.machine
        able = (Activity.READY, Activity.SILENT, *(_WITHOUT_PICTURE if feature.standby else ()))
        # The display is taken at its word once. After that it is asked what it is doing.
        looks = not feature.absolute or machine.activity not in able
        lost: list[Exception] = []

        async def is_over() -> bool:
            nonlocal looks
            has_looked, looks = looks, True
            if has_looked and not await self._is_able(key):
                return False
            try:
                status = await attempt()
            except (NoAnswerError, CannotOpenError) as err:
                if not feature.absolute or machine.activity is Activity.SILENT:
                    lost.append(err)  # it may have been carried out, or nobody is there
                return bool(lost)
            if status is Status.CANCELED and not (has_looked and self._means_it(key)):
                return not has_looked and await is_over()
            if status is not Status.COMPLETED:
                raise RefusedError(Reason("display_refused", key=key, why=REASONS[status]))
            return True

        await self._patience.until(Reason("purpose_take", key=key), is_over)
        if lost:
            raise lost[0]

    async def _is_able(self, key: str) -> bool:
        machine, works_in_standby = self.machine, self._features[key].standby
        if machine.activity is Activity.STOPPING and not works_in_standby:
            raise in_standby(key)
        try:
            await self._look(urgent=True)
        except (NoAnswerError, CannotOpenError):
            if machine.activity is Activity.STANDBY:
                raise StandbyError(Reason("asleep")) from None
            raise
        if machine.activity in OFF and not works_in_standby:
            raise in_standby(key)
        return works_in_standby or machine.activity is Activity.READY

    def _means_it(self, key: str) -> bool:
        """Whether "cancelled" is the display's last word, although it had just seemed able."""
        machine = self.machine
        settled = machine.activity in (Activity.READY, Activity.STANDBY)
        return not self._features[key].absolute or (settled and not machine.is_switching)

    async def _switch(self, on: bool) -> None:
        self._allow_for_delay()
        await self._patience.until(Reason("purpose_turn_on" if on else "purpose_turn_off"), partial(self._try_to_switch, on))

    async def _try_to_switch(self, on: bool) -> bool:
        """Ask first, so that a display that is dead does not hold the line for long."""
        machine, began = self.machine, self._now()
        try:
            await self._ask_power(True, tries=1 if machine.activity in (*OFF, Activity.SILENT) else POLL_TRIES)
        except (NoAnswerError, CannotOpenError) as err:
            if machine.heard_at >= began and not self._greeting_failure:  # perhaps only this enquiry fails
                return False
            return await self._power.switch_in_silence(on, err, self._stranger, self._wake)
        was_off = machine.activity is Activity.STANDBY
        try:
            status = await self._control({POWER: on}, tries=1)
        except (BusyError, NoAnswerError, CannotOpenError):
            return False
        if status is Status.COMPLETED:
            if on or not was_off:
                machine.told_power(on)
            return True
        if status is not Status.CANCELED:
            raise RefusedError(Reason("display_refused", key=POWER, why=REASONS[status]))
        # It may cancel a change to the power that it has, or any while it is at work.
        if self._state.get(POWER) is on:
            return True
        await self._look(urgent=True)
        if machine.activity is Activity.READY:
            machine.refusing()
        return False

    async def _wake(self, seconds: float) -> bool:
        """Send power-on to a display that cannot say who it is."""
        packet = self._wires[POWER].control(True)
        request = self._request(packet, CONTROL_ANSWER)
        request.timeout, request.blind = seconds, True
        try:
            await self._link.open()
            answer = answer_in(await self._send_unchecked(request, urgent=True))
        except (NoAnswerError, CannotOpenError):
            return False
        finally:
            self._control_at, self._controlled = self._now(), packet[1:3]
        return answer is not None and answer.status is Status.COMPLETED

    async def _in_service_mode(self, key: str, values: Mapping[str, Value]) -> None:
        await self._patience.until(Reason("purpose_take", key=key), partial(self._is_able, key))
        await self.write({SERVICE_MODE: True})
        try:
            await self._when_it_can(key, lambda: self._control(values))
        finally:
            if not self._closed:
                with finishing(), suppress(RefusedError):  # the reset may have ended it already
                    await self.write({SERVICE_MODE: False})

    async def _control(self, values: Mapping[str, Value], tries: int | None = None) -> Status:
        key = next(iter(values))
        data = None
        if self._wires[key].shares:
            present = await self._ask(register := self._wires[key].register, urgent=True)
            if not self._state.is_readable(key):
                if missing := [each for each, _ in self._slots[register] if each not in values and self._features[each].writable]:
                    raise IncompleteError.of(key, missing)
            elif not (data := present.data):
                return present.status
        for each, value in values.items():
            packet = self._wires[each].control(value, data)
            data = packet.data
        request = self._request(packet, CONTROL_ANSWER)
        request.timeout = self.waits.of(key).answer
        once = not self._features[key].absolute
        return (await self._insist(lambda: self._send(packet, request, tries, once))).status

    async def _send(self, packet: Packet, request: Request[Reply], tries: int | None, once: bool) -> Reply | None:
        def start_gap() -> None:
            # Counted from the answer, so that no delay on the way can shorten it.
            self._control_at, self._controlled = self._now(), packet[1:3]

        after = start_gap if packet.header == CONTROL else None
        return await self._exchange(request, True, once=once, tries=tries, after=after)


_WITHOUT_PICTURE = (Activity.STANDBY, Activity.STARTING)


class NetworkDisplayDriver(DisplayDriver):
    """The same packets, wrapped. A new connection replaces the marker."""

    dialect = Dialect(sdcp.V2_MESSAGES)
