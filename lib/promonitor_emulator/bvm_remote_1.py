"""BVM CRTs on their REMOTE 1 line, where nothing is answered."""

from collections.abc import Sequence

from promonitor import Model, Value
from promonitor.families.bvm_remote_1.driver import ALL, GROUP, meaning
from promonitor.link.framing import Decoder
from promonitor.protocols.stx import codec as stx

from .device import Device
from .responder import BuildOptions, Built, Responder

WARM_UP_SECONDS = 4.0


class RemoteBvm(Device):
    """In standby and while it starts, it obeys only power."""

    def __init__(self, model: Model, serial_number: int, monitor_id: int) -> None:
        super().__init__(model, serial_number, power=True)
        self.monitor_id = monitor_id or 1
        self.group = 1

    def obey(self, key: str, value: Value) -> None:
        """Carry out a command, if it is awake."""
        if key == "power" and value and not self.values[key]:
            self.awake_at = self.after(WARM_UP_SECONDS)
        if key == "power" or (self.values["power"] and self.now() >= self.awake_at):
            super().obey(key, value)


class Remote1Responder(Responder):
    """Passes each sound frame to the monitors that it addresses."""

    def __init__(self, chain: Sequence[RemoteBvm]) -> None:
        super().__init__()
        self._chain = chain

    def take(self) -> bytes | None:
        """Cut the next frame off the buffer."""
        self.buffer = self.buffer[(self.buffer + b"\x02").index(stx.START) :]
        return self.cut(self.buffer[1] + 3) if len(self.buffer) > 1 else None

    def answer(self, request: bytes) -> list[bytes]:
        """Obey, and say nothing."""
        for frame in Decoder(stx.FRAMES).feed(request):
            for monitor in self._chain:
                if frame.destination in (ALL, GROUP + monitor.group, monitor.monitor_id):
                    for command in meaning(frame.command, frame.data).items():
                        monitor.obey(*command)
        return []


def build(order: BuildOptions) -> Built:
    """Return the monitors, and their side of the line."""
    chain = [RemoteBvm(order.model, order.serial_number, each) for each in order.monitor_ids]
    return chain, Remote1Responder(chain)
