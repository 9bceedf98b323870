"""What an explanation is made of."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..codecs.sony8c import Packet
from ..models import MODELS, Family, Model


class Part(NamedTuple):
    """One field."""

    data: bytes
    meaning: str
    private: bool = False


@dataclass(slots=True)
class Explanation:
    """One frame, or a run of junk."""

    protocol: str
    parts: list[Part] = field(default_factory=list)
    # False if it is cut short or its checksum is wrong.
    sound: bool = True

    @property
    def data(self) -> bytes:
        """All its bytes."""
        return b"".join(part.data for part in self.parts)

    def take(self, data: bytes, size: int, meaning: str, private: bool = False) -> bytes:
        """Explain the next bytes of `data`, and return them."""
        start = len(self.data)
        piece = data[start : start + size]
        if len(piece) < size:
            if self.sound:
                self.parts.append(Part(piece, "the frame is cut short here", private))
            self.sound = False
        elif piece:
            self.parts.append(Part(piece, meaning, private))
        return piece

    def take_checksum(self, data: bytes, expected: int) -> None:
        """Explain the last byte. It would give away something of a private field."""
        start = len(self.data)
        right = data[start : start + 1] == bytes((expected,))
        meaning = "checksum, correct" if right else f"checksum, wrong: it should be {expected:02X}"
        self.take(data, 1, meaning, any(part.private for part in self.parts))
        self.sound &= right

    def redacted(self, hide_all: bool = False) -> dict[str, Any]:
        """Return it as plain data, without the private fields."""
        shown = [None if hide_all or part.private else part for part in self.parts]
        return {
            "protocol": self.protocol,
            "hex": " ".join(
                part.data.hex(" ").upper() if part else " ".join(["XX"] * len(whole.data))
                for part, whole in zip(shown, self.parts, strict=True)
            ),
            "fields": [part.meaning if part else "redacted" for part in shown],
        }


@dataclass(slots=True)
class Context:
    """What is known beyond a frame's own bytes."""

    model: Model | None
    # A display's answer means nothing without its request.
    last_packet: Packet | None = None

    def models(self, *families: Family) -> list[Model]:
        """Return the models to try."""
        if self.model and self.model.family in families:
            return [self.model]
        return [model for model in MODELS.values() if model.family in families]


def readings(by_model: dict[Model, str]) -> str:
    """Join what bytes mean to each model, naming the models only where they differ."""
    models: dict[str, list[str]] = {}
    for model, meaning in by_model.items():
        if meaning:
            models.setdefault(meaning, []).append(model.name)
    if len(models) == 1 and all(by_model.values()):
        return next(iter(models))
    listed = [f"{meaning} ({', '.join(names)})" for meaning, names in models.items()]
    return "; ".join(listed) or "nothing that we know"
