"""Writes a backup to a monitor."""

from collections.abc import Awaitable, Callable, Mapping
from enum import StrEnum, auto
from typing import NamedTuple

from ..drivers.crt import SAVE
from ..errors import BackupError, InvalidValueError, RefusedError
from ..features import Value
from ..monitor import Monitor
from .compare import Progress, read_afresh, take_backup, why_not
from .document import Backup

Keep = Callable[[Backup], Awaitable[None]]


class Outcome(StrEnum):
    """What became of a setting."""

    UNCHANGED = auto()
    RESTORED = auto()  # written and read back
    SENT = auto()  # written to a monitor that cannot report it
    SKIPPED = auto()
    FAILED = auto()


class Result(NamedTuple):
    """One line of a restore's report."""

    key: str
    outcome: Outcome
    value: Value
    reason: str | None = None


async def restore(
    monitor: Monitor, backup: Backup, keep: Keep, progress: Progress | None = None
) -> list[Result]:
    """Write what differs, and read it back. An interrupted restore can be run again.

    `keep` gets a backup of what is about to be overwritten, and must store it or raise. It gets
    another if a change of input or mode brings values into view that the first does not hold.
    """
    before = await take_backup(monitor)
    results, wanted = [], {}
    for key, value in {**backup.assumed, **backup.settings}.items():
        if reason := why_not(backup, monitor, key, value):
            results.append(Result(key, Outcome.SKIPPED, value, reason))
        else:
            wanted[key] = value
    try:
        monitor.check({k: v for k, v in wanted.items() if before.settings.get(k) != v})
    except InvalidValueError as err:
        raise BackupError(f"nothing was written, because of {err}") from None
    await keep(before)

    writer = _Writer(monitor, before, keep)
    frames = monitor.frames(wanted)
    for done, frame in enumerate(frames, 1):
        await writer.write(frame)
        if progress:
            progress(done, len(frames))
    # A later setting may have disturbed an earlier one.
    for frame in frames:
        await writer.write(
            {key: value for key, value in frame.items() if key not in writer.refused}, again=True
        )
    await read_afresh(monitor, wanted)
    results += [writer.result(key, value) for key, value in wanted.items()]

    # Saved even if nothing differed: an interrupted run may have left everything in RAM.
    if SAVE in monitor.features:
        await monitor.press(SAVE)
    if before.settings.get("remote_control") is False and monitor.state.get("remote_control"):
        await monitor.set("remote_control", False)
    return results


class _Writer:
    def __init__(self, monitor: Monitor, kept: Backup, keep: Keep) -> None:
        self._monitor = monitor
        self._kept = kept
        self._keep = keep
        self._written: set[str] = set()
        self.refused: dict[str, str] = {}

    async def write(self, frame: Mapping[str, Value], again: bool = False) -> None:
        monitor, state = self._monitor, self._monitor.state
        readable = [key for key in frame if monitor.features[key].readable]
        if stale := [key for key in readable if key not in state]:
            await monitor.refresh(stale)
        # What cannot be read is always sent: our memory of it may be of another monitor.
        changes = {
            key: value
            for key, value in frame.items()
            if (state.get(key) != value if key in readable else not again)
        }
        if not changes:
            return
        unkept = (changes.keys() & readable) - self._written
        if any(state.get(key) != self._kept.settings.get(key) for key in unkept):
            self._kept = await take_backup(monitor)
            await self._keep(self._kept)
        self._written |= changes.keys()
        try:
            await monitor.apply(changes)
        except (RefusedError, InvalidValueError) as err:
            self.refused |= dict.fromkeys(changes, str(err))

    def result(self, key: str, value: Value) -> Result:
        present = self._monitor.state.get(key)
        if not self._monitor.features[key].readable and key not in self.refused:
            return Result(key, Outcome.SENT, value)
        if present == value and self._monitor.features[key].readable:
            return Result(
                key, Outcome.RESTORED if key in self._written else Outcome.UNCHANGED, value
            )
        reason = "it cannot be read back" if present is None else f"it reads back as {present}"
        return Result(key, Outcome.FAILED, value, self.refused.get(key, reason))
