"""Writes to REMOTE 1. Whether a reply exists is unknown, so none is awaited and all is assumed."""

from collections.abc import Mapping

from ...engine.driver import Driver, RawExchange
from ...engine.waits import Waits
from ...link.request import Dialect, Request
from ...model.features import Group, Value
from ...model.values import parse_hex
from ...protocols.stx import codec as stx
from ...protocols.stx.codec import Frame
from ...protocols.stx.layout import StxWire, build
from .table import TABLE

ALL, GROUP = 0xC0, 0x80
# ID 0 is every monitor, 1 to 31 is one, and 101 to 131 is group 1 to 31.
FIRST_GROUP = 100
MONITOR_IDS = (*range(32), *range(FIRST_GROUP + 1, FIRST_GROUP + 32))
# Ours: no timing is known.
GAP = 0.05


def meaning(command: int, data: bytes) -> dict[str, Value]:
    """Return what a command sets, if it is one that we know."""
    for key, wire in TABLE.wires.items():
        assert wire.write is not None
        for value in wire.values:
            if build([(wire.write, value)])[:2] == (command, data):
                return {key: value}
    return {}


class Remote1Driver(Driver[Frame, StxWire]):
    """A poll only opens the port."""

    dialect = Dialect(stx.FRAMES, station=lambda _: None, shared=True)
    # Ours: a monitor that is starting may ignore a channel.
    waits = Waits(starting=5.0, tells_when_ready=False)

    @property
    def is_collective(self) -> bool:
        """Whether it addresses all monitors, or a group."""
        return not 0 < self._target.monitor_id <= FIRST_GROUP

    @property
    def only_sends(self) -> bool:
        """It always does."""
        return True

    async def ping(self, urgent: bool) -> None:
        """Send nothing."""
        await self._only_open(urgent)

    async def write(self, values: Mapping[str, Value]) -> None:
        """Send one frame."""
        ((key, value),) = values.items()
        write = self._wires[key].write
        assert write is not None
        await self._power.before(key)
        await self._send(build([(write, value)]))
        self._power.accept(values)

    async def raw(self, command: str) -> RawExchange:
        """Send a command block, given in hex."""
        block = parse_hex(command)
        sent = await self._send(Frame(block[0], block[1:]))
        self.hear(block.hex(), is_raw=True)
        return RawExchange(sent, b"")

    def hear(self, text: str, is_raw: bool) -> None:
        """Note a block that went to all monitors. After any other, nothing is known."""
        block = bytes.fromhex(text)
        if values := meaning(int.from_bytes(block[:1]), block[1:]):
            self._power.accept(values)
        else:
            self._state.forget(Group.EVERYTHING)
            self._state.report({"power": None})

    async def _send(self, frame: Frame) -> bytes:
        number = self._target.monitor_id
        destination = GROUP + number - FIRST_GROUP if number > FIRST_GROUP else number or ALL
        data = stx.encode(Frame(frame.command, frame.data, destination, ALL))
        await self._exchange(Request(data, None, linger=GAP), urgent=True)
        if self.on_broadcast and self.is_collective:  # nobody knows who is in a group
            self.on_broadcast((bytes((frame.command,)) + frame.data).hex() if destination == ALL else "", False)
        return data
