"""Stand-ins that say yes to the other libraries' own frames."""

from promonitor.protocols.sdcp import codec as sdcp
from promonitor.protocols.sony8c import codec as sony8c
from promonitor.protocols.sony8c.codec import Answer, Status
from promonitor_emulator.responder import Responder


class Projector(Responder):
    """For pysdcp, which sends one request on each connection."""

    def take(self) -> bytes | None:
        """Take whatever has come."""
        return self.cut(len(self.buffer)) if self.buffer else None

    def answer(self, request: bytes) -> list[bytes]:
        """Return a version 2 response without data."""
        start, community, _, item, _ = sdcp.V2_HEADER.unpack_from(request)
        return [sdcp.V2_HEADER.pack(start, community, sdcp.OK, item, 0)]


class Television(Projector):
    """For sony-tv-rs232, whose volume control means something else to a GXD."""

    def answer(self, request: bytes) -> list[bytes]:
        """Complete any control, and answer any enquiry with 1."""
        data = b"\x01" if request[0] == sony8c.ENQUIRY else b""
        return [sony8c.encode_answer(Answer(Status.COMPLETED, data))]
