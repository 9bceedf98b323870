"""A BRAVIA, as awkward as the known facts allow."""

from collections.abc import Callable
from contextlib import suppress
from math import inf

from promonitor import Model, Value
from promonitor.families.bravia import simple_ip
from promonitor.families.bravia.explain import control_values
from promonitor.families.bravia.network import SOUND_SECONDS, START_SECONDS
from promonitor.families.bravia.simple_ip import DONE, ERROR, NOT_FOUND, SimpleIpMessage
from promonitor.families.bravia.table import NAME_PIECES, NETWORK, SERIAL, SIMPLE_IP, STANDBY_ENABLE
from promonitor.link.framing import Decoder
from promonitor.model.fields import UnknownCodeError
from promonitor.protocols.sony8c import codec as sony8c
from promonitor.protocols.sony8c.codec import Answer, Packet, Status

from .device import Device
from .quirks import Quirk, resized
from .responder import BuildOptions, Built, Responder, held

GAP, SERIAL_START_SECONDS = 0.5, 20.0
DOZES_AFTER, SECOND_FRAME_SECONDS, NOT_PARSED_AFTER = 10.0, 0.4, 0.55
NOT_PARSED = bytes.fromhex("70 04 01 75")
# Ours: how much of the time that a driver allows a start really takes.
START_SHARE = 0.9
_NAME = ("KJ-43X", "8300D", "")
_HIGHEST = {"brightness": 50, "contrast": 100, "chroma": 100, "sharpness": 100, "volume": 100}
_SOUND = ("volume", "mute")
_NOTICED = ("power", "input", "volume", "mute", "picture_mute")


class Bravia(Device):
    """It forgets standby enable at each start, and is deaf in standby without it."""

    work_seconds = {"input": 0.155}  # noqa: RUF012

    def __init__(self, model: Model, serial_number: int, on_network: bool = False) -> None:
        factory: dict[str, Value] = {"power": True, "volume": 20}
        factory |= {"model_id": 0xBA, "model_name": "".join(_NAME), "brightness": 25}
        factory |= {"signal": True, "led_mode": "dark", "wake_on_lan": True}
        keyed = {key: each for key, each in NETWORK.features.items() if each.needs_key}
        super().__init__(model, serial_number, keyed if on_network else {}, **factory)
        self.values["serial_number"] = f"02{serial_number:010x}"  # its MAC address
        self.started_at = -inf
        # Inputs that it has not got, and whether it accepts them all the same.
        self.lacks = {"component_2", "component_3"}
        self.accepts_any_input = False
        self.highest = dict(_HIGHEST)
        self.is_on_home_screen = self.wakes_to_home_screen = False
        # While a soundbar plays the sound, the display takes only the remote's keys for it.
        self.has_soundbar = False
        # How long Simple IP refuses after a start: the sound, and the rest.
        self.sound_seconds, self.start_seconds = (
            START_SHARE * SOUND_SECONDS,
            START_SHARE * START_SECONDS,
        )
        self.on_change: Callable[[str], None] | None = None

    def has_run_for(self, seconds: float) -> bool:
        """Whether it has been on for this long."""
        return (
            bool(self.values["power"]) and self.now() >= self.started_at + seconds * self.time_scale
        )

    def hides(self, key: str) -> bool:
        """Whether it has no value for a feature just now."""
        return self.is_on_home_screen if key == "input" else self.has_soundbar and key in _SOUND

    def _change(self, key: str, value: Value) -> None:
        before = self.values.get(key)
        if key == "power" and value and not before:
            self.started_at, self.values[STANDBY_ENABLE] = self.now(), False
            self.is_on_home_screen = self.wakes_to_home_screen
        before = None if self.is_on_home_screen and key == "input" else before
        self.is_on_home_screen = key == "key_home" or (self.is_on_home_screen and key != "input")
        super()._change(key, value)
        if self.on_change and key in _NOTICED and before != value:
            self.on_change(key)


class SerialResponder(Responder):
    """Drops a frame that comes too soon, and the first after a long quiet."""

    def __init__(self, display: Bravia) -> None:
        super().__init__()
        self._display = display
        # Its clock runs from the first frame, so that a new emulator has not been quiet.
        self._last_at: float | None = None
        self._lost_at = -inf
        # A lost frame gets "not parsed" and silence in turn.
        self._complains = False

    def take(self) -> bytes | None:
        """Cut the next frame off the buffer."""
        while self.buffer and self.buffer[0] not in (sony8c.CONTROL, sony8c.ENQUIRY):
            self.buffer = self.buffer[1:]
        if len(self.buffer) < 4:
            return None
        return self.cut(6 if self.buffer[0] == sony8c.ENQUIRY else 4 + self.buffer[3])

    def answer(self, request: bytes) -> list[bytes]:
        """Return a frame's answer, if it gets one."""
        display, now = self._display, self._now()
        quiet, self._last_at = GAP if self._last_at is None else now - self._last_at, now
        if not (display.values["power"] or display.values[STANDBY_ENABLE]):
            return []
        if display.values["power"] and not display.has_run_for(START_SHARE * SERIAL_START_SECONDS):
            return []
        if quiet > DOZES_AFTER:
            self._lost_at, self._complains = now, not self._complains
            return [held(NOT_PARSED, now + NOT_PARSED_AFTER)] * self._complains
        if quiet < GAP * 0.98 and now > self._lost_at + SECOND_FRAME_SECONDS:
            display.violations.append(f"two frames were {quiet * 1000:.0f} ms apart")
            return []
        if not (packets := Decoder(sony8c.PACKETS).feed(request)):
            return [NOT_PARSED]
        answer = (self._control if packets[0].header == sony8c.CONTROL else self._enquire)(
            packets[0]
        )
        return [held(sony8c.encode_answer(answer), display.working_until)] if answer else []

    def _enquire(self, packet: Packet) -> Answer | None:
        display = self._display
        pieces = {each.enquiry: piece for each, piece in zip(NAME_PIECES, _NAME, strict=True)}
        wires = [
            (k, w) for k, w in SERIAL.wires.items() if w.readable and w.register.enquiry == packet
        ]
        if not (wires or packet in pieces):
            return None
        if not display.values["power"] and packet.function:
            return Answer(Status.CANCELED)
        if packet in pieces:
            return Answer(Status.COMPLETED, pieces[packet].encode())
        ((key, wire),) = wires
        if display.hides(key):
            return Answer(Status.CANCELED)
        return Answer(Status.COMPLETED, wire.control(display.values[key]).data)

    def _control(self, packet: Packet) -> Answer:
        display = self._display
        for key, value in control_values(packet).items() if not packet.category else ():
            options = SERIAL.features[key].options
            if (isinstance(value, str) and value not in options) or key in display.refuses:
                return Answer(Status.CANCELED)
            if key != "power" and not display.values["power"]:
                return Answer(Status.CANCELED)
            if key == "input" and value in display.lacks:
                return Answer(Status.COMPLETED if display.accepts_any_input else Status.CANCELED)
            if key in display.highest and int(value) > display.highest[key]:
                return Answer(Status.LIMIT_OVER)
            display.obey(key, value)
            return Answer(Status.COMPLETED)
        return Answer(Status.PARSE_ERROR)

    def misanswer(self, reply: bytes, quirk: Quirk) -> bytes:
        """Return an error, or data of another length."""
        if quirk in (Quirk.REFUSED, Quirk.OTHER_CODE):
            return (
                NOT_PARSED
                if quirk is Quirk.REFUSED
                else sony8c.encode_answer(Answer(Status.LIMIT_OVER))
            )
        (answer,) = Decoder(sony8c.ANSWERS).feed(reply)
        return sony8c.encode_answer(answer._replace(data=resized(answer.data, quirk)))


class SimpleIpResponder(Responder):
    """Tells of each change: of a control's own before or after its answer, in turn."""

    def __init__(self, display: Bravia) -> None:
        super().__init__()
        self._display = display
        self._held_back: list[bytes] | None = None
        self._tells_first = False
        display.on_change = self._changed

    def _message(self, kind: str, key: str) -> bytes:
        wire, parameter = SIMPLE_IP.wires[key], bytearray()
        wire.put(parameter, self._display.values[key])
        return simple_ip.encode(SimpleIpMessage(kind, wire.word, parameter.decode()))

    def _changed(self, key: str) -> None:
        notice = self._message(simple_ip.NOTICE, key)
        if self._held_back is None:
            self.tell(notice)
        else:
            self._held_back.append(notice)

    def greeting(self) -> bytes:
        """Return the notices that a new connection gets."""
        return self._message(simple_ip.NOTICE, "power") + self._message(simple_ip.NOTICE, "mute")

    def take(self) -> bytes | None:
        """Cut the next line off the buffer."""
        if (end := self.buffer.find(b"\n")) < 0:
            self.buffer = self.buffer[-simple_ip.SIZE :]
            return None
        return self.cut(end + 1)

    def answer(self, request: bytes) -> list[bytes]:
        """Return a message's answer, with the notices of what it has changed."""
        for message in Decoder(simple_ip.MESSAGES).feed(request):
            notices: list[bytes] = []
            self._held_back = notices
            answer = self._act(message)
            self._held_back = None
            self._tells_first ^= bool(notices)
            return [b"".join((*notices, answer) if self._tells_first else (answer, *notices))]
        return []

    def _act(self, message: SimpleIpMessage) -> bytes:
        display, result = self._display, ERROR
        keys = [key for key, wire in SIMPLE_IP.wires.items() if wire.word == message.word]
        wait = display.sound_seconds if message.word in ("VOLU", "AMUT") else display.start_seconds
        if keys and (SIMPLE_IP.features[keys[0]].standby or display.has_run_for(wait)):
            wire = SIMPLE_IP.wires[keys[0]]
            if message.type == simple_ip.CONTROL:
                result = self._control(keys, message.parameter)
            elif wire.readable and message.parameter == wire.asks and not display.hides(keys[0]):
                return self._message(simple_ip.ANSWER, keys[0])
        return simple_ip.encode(SimpleIpMessage(simple_ip.ANSWER, message.word, result))

    def _control(self, keys: list[str], parameter: str) -> str:
        for key in keys:
            with suppress(UnknownCodeError):
                value, feature = (
                    SIMPLE_IP.wires[key].get(parameter.encode()),
                    SIMPLE_IP.features[key],
                )
                if value in self._display.lacks:
                    return NOT_FOUND
                if key in _SOUND and self._display.has_soundbar:
                    return ERROR
                if feature.writable and feature.allows(value) and key not in self._display.refuses:
                    self._display.obey(key, value)
                    return DONE
        return ERROR

    def misanswer(self, reply: bytes, quirk: Quirk) -> bytes:
        """Return an error, another word, or a line of another length."""
        if quirk is Quirk.REFUSED:
            return reply[:7] + ERROR.encode() + b"\n"
        if quirk is Quirk.OTHER_CODE:
            return reply[:3] + b"XXXX" + reply[7:]
        return reply[:-1] + b"0\n" if quirk is Quirk.LONGER else reply[:-2] + b"\n"


def build(order: BuildOptions) -> Built:
    """Return the display, and its side of the line."""
    display = Bravia(order.model, order.serial_number, order.on_network)
    return [display], (SimpleIpResponder if order.on_network else SerialResponder)(display)
