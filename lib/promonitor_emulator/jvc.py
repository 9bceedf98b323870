"""JVC monitors, alone or chained on one line."""

from collections.abc import Sequence

from promonitor import Model, Value
from promonitor.link.framing import Decoder
from promonitor.protocols.jvc import codec as jvc
from promonitor.protocols.jvc.codec import ALL_MONITORS, Line
from promonitor.protocols.words import text_command

from .device import Device
from .quirks import Quirk
from .responder import BuildOptions, Built, Responder, held

LONGEST_LINE = 64
WARM_UP_SECONDS = 6.0
_WORK = {"power": 2.0, "input": 2.5}


class Jvc(Device):
    """Obeys only within a session, and in standby or while it starts only turns on."""

    work_seconds = _WORK

    def __init__(self, model: Model, serial_number: int, monitor_id: int = ALL_MONITORS) -> None:
        super().__init__(model, serial_number, power=True, aspect="16_9")
        self.monitor_id = monitor_id
        self.in_session = False
        self.warm_up = WARM_UP_SECONDS
        # JVC does not publish what a refusal looks like. None makes it silence.
        self.refusal: str | None = "NG"

    def _change(self, key: str, value: Value) -> None:
        if key == "power" and value and not self.values[key]:
            self.awake_at = self.after(self.warm_up)
        if key.startswith(("id_assign", "id_reset")):
            self.monitor_id = int(value) if key == "id_assign" else ALL_MONITORS
        else:
            super()._change(key, value)

    def run(self, text: str) -> str | None:
        """Act on a command, and return the status to answer with."""
        if text in (jvc.CONNECT, jvc.DISCONNECT):
            self.in_session = text == jvc.CONNECT
            return jvc.OK
        command = text_command(self.model.tables[0], text)
        awake = (self.values["power"] and self.now() >= self.awake_at) or command == ("power", True)
        if command is None or not self.in_session or not awake or command[0] in self.refuses:
            return self.refusal
        self.obey(*command)
        return jvc.OK


class JvcResponder(Responder):
    """Every monitor that is addressed answers, so ID 00 gets several answers."""

    def __init__(self, chain: Sequence[Jvc]) -> None:
        super().__init__()
        self._chain = chain

    def take(self) -> bytes | None:
        """Cut the next line off the buffer."""
        if (end := self.buffer.find(b"\r")) < 0:
            self.buffer = self.buffer[-LONGEST_LINE:]
            return None
        return self.cut(end + 1)

    def answer(self, request: bytes) -> list[bytes]:
        """Return the statuses of the monitors that a line addresses."""
        return [
            held(jvc.encode(Line(jvc.STATUS, monitor.monitor_id, status)), monitor.working_until)
            for line in Decoder(jvc.LINES).feed(request)
            for monitor in self._chain
            if line.header == jvc.OPERATION
            and line.monitor_id in (ALL_MONITORS, monitor.monitor_id)
            and (status := monitor.run(line.text))
        ]

    def misanswer(self, reply: bytes, quirk: Quirk) -> bytes:
        """Return a status that is not OK."""
        texts = {Quirk.LONGER: b"OK1", Quirk.SHORTER: b"O", Quirk.REFUSED: b"NG"}
        return reply.replace(jvc.OK.encode(), texts.get(quirk, b"XX"))


def build(order: BuildOptions) -> Built:
    """Return the monitor, and its side of the line."""
    chain = [Jvc(order.model, order.serial_number, each) for each in order.monitor_ids]
    return chain, JvcResponder(chain)
