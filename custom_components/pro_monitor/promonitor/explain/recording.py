"""Records what goes over the wire for each call, in a form that a test can play back."""

import os
from collections.abc import Awaitable, Iterable
from typing import Any

from ..errors import MonitorError
from ..link.address import SerialAddress
from ..model.features import Feature, Kind, Role, Value
from ..monitor import Monitor
from ..reasons import Reason
from ..version import VERSION
from . import disguised

FORMAT = "promonitor recording"
FORMAT_VERSION = 1
# Where the bytes came from. Only a real monitor's confirm anything.
MONITOR, EMULATOR = "monitor", "emulator"


def is_personal(feature: Feature) -> bool:
    """Whether a value can identify a monitor or its owner."""
    return feature.role is Role.IDENTITY or feature.kind in (Kind.ADDRESS, Kind.TEXT, Kind.RECORD)


class Recorder:
    """Runs calls on a monitor, and keeps each one's traffic and outcome."""

    def __init__(self, monitor: Monitor) -> None:
        self.monitor = monitor
        self._steps: list[dict[str, Any]] = []
        self._traffic: list[tuple[bool, bytes]] = []
        self._last_known: dict[str, Value] = {}
        monitor.link.trace.tap = self._tap

    async def refresh(self, keys: Iterable[str] | None = None) -> None:
        """Read features, or all."""
        listed = None if keys is None else list(keys)
        await self._run({"refresh": listed}, self.monitor.refresh(listed))

    async def read_everything(self) -> None:
        """Read all from a monitor that is in use, just as one that is newly connected would be."""
        monitor = self.monitor
        monitor.start_afresh()
        await self._run({"refresh": None}, monitor.refresh(), from_scratch=True)

    def stop(self) -> None:
        """Record no more."""
        self.monitor.link.trace.tap = None

    async def set(self, key: str, value: Value) -> None:
        """Set a feature."""
        await self._run({"set": {key: value}}, self.monitor.set(key, value))

    def to_dict(self, source: str, confirmed: Iterable[str]) -> dict[str, Any]:
        """Return the recording ready for JSON, with the features that its owner saw working."""
        monitor = self.monitor
        return {
            "format": FORMAT,
            "version": FORMAT_VERSION,
            "promonitor": VERSION,
            "source": source,
            "model": monitor.model.key,
            "connection": "serial" if isinstance(monitor.address, SerialAddress) else "network",
            "monitor_id": monitor.target.monitor_id,
            "unit": getattr(monitor.address, "unit", 0),
            "firmware": monitor.state.get("firmware"),
            "confirmed": list(confirmed),
            "steps": self._steps,
        }

    def _tap(self, sent: bool, data: bytes) -> None:
        if not sent and self._traffic and not self._traffic[-1][0]:
            data = self._traffic.pop()[1] + data
        self._traffic.append((sent, data))

    def _values(self) -> dict[str, Value]:
        features = self.monitor.features
        known = self.monitor.state.checked.items()
        # The side channel's traffic is not recorded, so its values could not be played back.
        return {k: v for k, v in known if not (is_personal(features[k]) or features[k].needs_key)}

    async def _run(
        self, call: dict[str, Any], work: Awaitable[None], from_scratch: bool = False
    ) -> None:
        before, error = self._values(), None
        # What the owner has told us since the last step, which a value may have to be sent with.
        assumed = {k: v for k, v in before.items() if not self.monitor.features[k].readable}
        told = {k: v for k, v in assumed.items() if k not in self._last_known}
        before = assumed if from_scratch else before
        try:
            await work
        except MonitorError as err:
            error = type(err).__name__
            raise
        finally:
            traffic, self._traffic = self._traffic, []
            hidden = disguised(self.monitor, (data for _, data in traffic))
            lines = [
                f"{'>' if sent else '<'} {data.hex(' ').upper()}"
                for (sent, _), data in zip(traffic, hidden, strict=True)
            ]
            self._last_known = after = self._values()
            changed = {key: value for key, value in after.items() if before.get(key) != value}
            parts = {"told": told, "traffic": lines, "values": changed, "error": error}
            self._steps.append(call | {name: part for name, part in parts.items() if part})


async def record_reading(monitor: Monitor) -> dict[str, Any]:
    """Read everything from a monitor, with queries only, and return the recording."""
    async with monitor.hold(Reason("with_check"), lets_tally_pass=True):
        recorder = Recorder(monitor)
        try:
            await recorder.read_everything()
        finally:
            recorder.stop()
    return recorder.to_dict(source_of(monitor), ())


def source_of(monitor: Monitor) -> str:
    """Take what is on a pty or a loopback address for the emulator."""
    place = str(monitor.address).rpartition("://")[2]
    is_pty = os.path.realpath(place).startswith(("/dev/pts/", "/dev/ttys"))
    return EMULATOR if is_pty or place.startswith(("127.", "localhost", "[::1]")) else MONITOR


def describe_failing(monitor: Monitor) -> list[dict[str, Any]]:
    """Return the failing queries with their replies, without anything private."""
    described = []
    for query in monitor.failing_queries:
        request, reply = disguised(monitor, (query.request, query.reply))
        is_private = any(is_personal(monitor.features[key]) for key in query.keys)
        described.append(
            {
                "features": list(query.keys),
                "trouble": query.trouble.value,
                "failures": query.failures,
                "request": request.hex(" ").upper(),
                "reply": f"{len(reply)} bytes" if is_private else reply.hex(" ").upper(),
            }
        )
    return described
