"""Finds frames in a stream that may hold junk and may be cut anywhere."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto
from typing import Generic, TypeVar

F = TypeVar("F")


class Miss(Enum):
    """Why there is no frame at an offset."""

    UNFINISHED = auto()
    INVALID = auto()


@dataclass(frozen=True, slots=True)
class Format(Generic[F]):
    """How one kind of frame starts and is parsed.

    `parse` returns a frame and the offset after it. It must give up within the format's longest
    frame, which is what bounds a decoder's buffer.
    """

    start: re.Pattern[bytes]
    parse: Callable[[bytes, int], tuple[F, int] | Miss]
    # Makes a frame of a beginning that never ended, where that has a meaning.
    stump: Callable[[bytes], F | None] | None = None


class Decoder(Generic[F]):
    """Holds the unfinished end of a stream."""

    __slots__ = ("_format", "buffer")

    def __init__(self, frame_format: Format[F]) -> None:
        self._format = frame_format
        self.buffer = b""

    def feed(self, data: bytes) -> list[F]:
        """Return the frames that these bytes complete."""
        frames, self.buffer = self._scan(self.buffer + data)
        return frames

    def salvage(self) -> list[F]:
        """Look behind a start byte that may be false, once the stream has gone quiet.

        Doing so sooner would find frames inside the data of longer ones. If nothing turns up, the
        buffer is kept, since the rest may only be slow.
        """
        found: list[F] = []
        rest = self.buffer
        while rest:
            frames, rest = self._scan(rest[1:])
            if frames:
                found += frames
                self.buffer = rest
        stump = self._format.stump
        if not found and stump and (frame := stump(self.buffer)) is not None:
            self.buffer = b""
            return [frame]
        return found

    def _scan(self, data: bytes) -> tuple[list[F], bytes]:
        frames: list[F] = []
        at = 0
        while at < len(data) and (match := self._format.start.search(data, at)):
            at = match.start()
            result = self._format.parse(data, at)
            if isinstance(result, tuple):
                frame, at = result
                frames.append(frame)
            elif result is Miss.UNFINISHED:
                return frames, data[at:]
            else:
                at += 1
        return frames, b""
