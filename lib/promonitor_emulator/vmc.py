"""The network side of the monitors that speak SDCP version 3."""

import asyncio
from collections import deque

from promonitor.link.address import ALL_GROUPS
from promonitor.link.framing import Decoder
from promonitor.protocols.sdcp import codec as sdcp
from promonitor.protocols.sdcp import sdap
from promonitor.protocols.sdcp.codec import Message
from promonitor.protocols.words import text_command

from .device import MOST_REMEMBERED, Device
from .quirks import Quirk
from .responder import Responder, held

BROADCAST_GAP = 0.05
# The manuals say that the queue has an end, and not where.
MOST_QUEUED = 4
WRONG_COMMUNITY = b"\x02\x01"
INVALID_ITEM = b"\x01\x01"
WRONG_UNIT = b"\x10\x21"


class VmcDevice(Device):
    """What the VMC responder asks of a monitor, most of which it advertises."""

    unit = group = 1
    name = location = ""
    error = False
    community = "SONY"
    adjusting_until = 0.0
    # Newer monitors answer STATget SERIAL. No source shows that the older ones do.
    answers_queries = False

    def answers_to(self, unit: int) -> bool:
        """Whether it takes a request with this unit ID."""
        return unit in (0, self.unit)

    def hears(self, text: str) -> bool:
        """Whether it answers a text at all."""
        return True

    def query(self, text: str) -> str:
        """Return the answer to a query."""
        is_answered = text == "STATget SERIAL" and self.answers_queries
        return f"STATret SERIAL {self.serial_number}" if is_answered else ""

    def run(self, text: str) -> None:
        """Obey a text if it is a command, and remote mode is on or not needed."""
        command = text_command(self.model.tables[-1], text)
        if command and (self.values.get("remote_control", True) or command[0] == "remote_control"):
            self.obey(*command)


class VmcResponder(Responder):
    """Says OK to any text at once, and obeys what is valid.

    During an adjustment, commands wait in a short queue and the answer to a query is held back.
    """

    def __init__(self, device: VmcDevice) -> None:
        super().__init__()
        self._device = device
        self._broadcast_at = -1.0
        # The texts that came for its group, each with its loop time.
        self.broadcasts: deque[tuple[float, str]] = deque(maxlen=MOST_REMEMBERED)
        self._queue: deque[str] = deque()
        self._timer: asyncio.TimerHandle | None = None

    def stop(self) -> None:
        """Drop the queue."""
        if self._timer:
            self._timer.cancel()

    def take(self) -> bytes | None:
        """Cut the next message off the buffer."""
        size = sdcp.V3_HEADER.size
        if len(self.buffer) < size or not self.buffer.startswith(sdcp.V3_START):
            self.buffer = self.buffer if sdcp.V3_START.startswith(self.buffer[:2]) else b""
            return None
        return self.cut(size + int.from_bytes(self.buffer[size - 2 : size]))

    def answer(self, request: bytes) -> list[bytes]:
        """Return the response to a message that came by TCP."""
        device = self._device
        message = self._message(request)
        if message is None or not device.hears(message.data.decode("latin-1")):
            return []
        flag, data = sdcp.NG, WRONG_COMMUNITY
        if message.community == device.community.encode():
            data = WRONG_UNIT
            if not message.group and device.answers_to(message.unit):
                flag, data = sdcp.OK, self._run(message.data.decode("latin-1"))
        reply = sdcp.encode_v3(Message(message.community, flag, message.item, data))
        return [
            held(reply, device.adjusting_until) if message.data.startswith(b"STATget") else reply
        ]

    def misanswer(self, reply: bytes, quirk: Quirk) -> bytes:
        """Return an error, or the text with a byte more, without its last word, or misnamed."""
        (message,) = Decoder(sdcp.V3_MESSAGES).feed(reply)
        data = {
            Quirk.REFUSED: INVALID_ITEM,
            Quirk.OTHER_CODE: b"STATret OTHER 1",
            Quirk.SHORTER: message.data.rpartition(b" ")[0],
        }.get(quirk, message.data + b"\x01")
        flag = sdcp.NG if quirk is Quirk.REFUSED else message.flag
        return sdcp.encode_v3(message._replace(flag=flag, data=data))

    def overhear(self, datagram: bytes, age: float = 0.0) -> None:
        """Obey a broadcast that came `age` seconds ago, if it is for this monitor's group."""
        device = self._device
        came_at = device.now() - age
        message = self._message(datagram)
        if message is None or message.community != device.community.encode():
            return
        if (message.group, message.unit) in ((ALL_GROUPS, ALL_GROUPS), (device.group, 0)):
            if came_at - self._broadcast_at < BROADCAST_GAP:
                device.violations.append("broadcasts came less than 50 ms apart")
            if message.data.startswith(b"STATget"):
                device.violations.append("a query came by broadcast")
            self._broadcast_at = came_at
            self.broadcasts.append((came_at, message.data.decode("latin-1")))
            self._run(message.data.decode("latin-1"))

    def advertisement(self) -> bytes:
        """Return what the monitor says of itself."""
        device = self._device
        advert = sdap.Advertisement(
            product=device.model.name.replace("-", ""),
            serial_number=device.serial_number,
            community=device.community,
            location=device.location,
            error=device.error,
            name=device.name,
            group=device.group,
            unit=device.unit,
        )
        return sdap.encode(advert)

    def _message(self, data: bytes) -> Message | None:
        if not self._device.values.get("ethernet", True):
            return None
        return next(iter(Decoder(sdcp.V3_MESSAGES).feed(data)), None)

    def _run(self, text: str) -> bytes:
        device = self._device
        if text.startswith("STATget"):
            return device.query(text).encode()
        self._work_off()
        if len(self._queue) < MOST_QUEUED:
            self._queue.append(text)
            self._work_off()
        else:
            device.violations.append("a command was dropped from the full queue")
        return b""

    def _work_off(self) -> None:
        device = self._device
        self.stop()
        while self._queue and device.now() >= device.adjusting_until:
            device.run(self._queue.popleft())
        if self._queue:
            self._timer = asyncio.get_running_loop().call_at(device.adjusting_until, self._work_off)
