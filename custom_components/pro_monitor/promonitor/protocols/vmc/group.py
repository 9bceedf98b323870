"""The driver for VMC text by broadcast."""

from ...engine.driver import RawExchange, Target
from ...engine.state import State
from ...engine.waits import Waits, Work
from ...errors import InvalidValueError
from ...link import timing
from ...link.address import ALL_GROUPS, SdcpAddress
from ...link.link import Link
from ...link.request import Dialect, Request
from ...model.table import Table
from ..sdcp import codec as sdcp
from ..sdcp.codec import Message
from ..sdcp.messages import encode_text
from ..words import Words
from .driver import ADJUSTING, ADJUSTMENTS, QUERY, VmcDriver

# Ours: a group cannot say when it has adjusted.
GROUP_ADJUSTMENT = 15.0


class BroadcastDriver(VmcDriver):
    """Nobody answers a group, and the manuals forbid asking one."""

    dialect = Dialect(sdcp.V3_MESSAGES, shared=True)
    waits = Waits(commands=dict.fromkeys(ADJUSTMENTS, Work(busy=GROUP_ADJUSTMENT)))

    def __init__(
        self, target: Target, link: Link[Message], table: Table[Words], state: State
    ) -> None:
        super().__init__(target, link, table, state)
        self._network.groups.add(self)

    @property
    def is_collective(self) -> bool:
        """It always is."""
        return True

    @property
    def only_sends(self) -> bool:
        """It always does."""
        return True

    async def ping(self, urgent: bool) -> None:
        """Only open the socket."""
        await self._only_open(urgent)

    async def raw(self, command: str) -> RawExchange:
        """Send a line of VMC text, unless it is a query."""
        if command.strip().startswith(QUERY):
            raise InvalidValueError("a group cannot be asked anything")
        return await super().raw(command)

    def _request(self, text: str) -> Request[Message]:
        return Request(encode_text(self._target, text), None, linger=timing.BROADCAST_GAP)

    def _remote_lasts(self) -> float:
        return self._now() + timing.BROADCAST_REMOTE

    def _may_queue(self, key: str) -> bool:
        return False

    def _note_work(self, key: str) -> None:
        if seconds := self.waits.of(key).busy:
            for group in filter(self._overlaps, self._network.groups):
                group.machine.busy(ADJUSTING, seconds, lapses=True)

    def _overlaps(self, other: "BroadcastDriver") -> bool:
        ids = {
            each.group
            for each in (self._target.address, other._target.address)
            if isinstance(each, SdcpAddress)
        }
        return other._link is self._link and (len(ids) == 1 or ALL_GROUPS in ids)

    @property
    def _releases(self) -> int:
        return self._network.releases

    def _note_remote(self, on: bool) -> None:
        self._network.group_releases += not on
        super()._note_remote(on)

    def _announce(self, text: str, is_raw: bool) -> None:
        if self.on_broadcast:
            self.on_broadcast(text, is_raw)

    async def _greet(self, urgent: bool) -> None:
        """Send nothing."""
