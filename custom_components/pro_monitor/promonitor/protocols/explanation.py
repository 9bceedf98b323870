"""What an explanation is made of."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..model.features import Value
from ..model.fields import Slot, UnknownCodeError
from ..model.table import Model


class Part(NamedTuple):
    """One field."""

    data: bytes
    meaning: str
    private: bool = False
    # What a recording has in its place. A private field without one gets zeros.
    disguise: bytes | None = None

    @property
    def disguised(self) -> bytes:
        """Its bytes, with nothing that identifies a monitor or its owner."""
        return self.disguise or (bytes(len(self.data)) if self.private else self.data)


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

    def take(
        self,
        data: bytes,
        size: int,
        meaning: str,
        private: bool = False,
        disguise: bytes | None = None,
    ) -> bytes:
        """Explain the next bytes of `data`, and return them."""
        start = len(self.data)
        piece = data[start : start + size]
        if len(piece) < size:
            if self.sound:
                self.parts.append(Part(piece, "the frame is cut short here", private))
            self.sound = False
        elif piece:
            self.parts.append(Part(piece, meaning, private, disguise))
        return piece

    def take_checksum(self, data: bytes, expected: int, sign: int = 1) -> None:
        """Explain the last byte: a sum, or its negative. It could give a private field away."""
        start = len(self.data)
        right = data[start : start + 1] == bytes((expected,))
        meaning = "checksum, correct" if right else f"checksum, wrong: it should be {expected:02X}"
        change = sum(sum(part.disguised) - sum(part.data) for part in self.parts)
        disguise = bytes(((int.from_bytes(data[start : start + 1]) + sign * change) & 0xFF,))
        self.take(data, 1, meaning, any(part.private for part in self.parts), disguise)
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
    known: Sequence[Model] = ()
    # What a family's explainer needs of earlier frames, such as the request that an answer is to.
    last_packet: Any = None

    def models(self, *families: str) -> list[Model]:
        """Return the models of some families to try."""
        return self.matching(lambda model: model.family in families)

    def matching(self, fits: Callable[[Model], object]) -> list[Model]:
        """Return the models to try: the given one if it fits, and else all that do."""
        return [self.model] if self.model and fits(self.model) else list(filter(fits, self.known))


# Explains the frame at the start of some bytes, or returns None if none of its kind starts there.
Explainer = Callable[[bytes, Context], Explanation | None]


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


def assignments(model: Model, values: Mapping[str, Value]) -> str:
    """Spell out features and their values."""
    features = model.features

    def spell(key: str, value: Value) -> str:
        if not features[key].takes_value:
            return key
        return f"{key} = {('on' if value else 'off') if isinstance(value, bool) else value}"

    return ", ".join(spell(key, value) for key, value in values.items())


def values_in(slots: Iterable[tuple[str, Slot]], data: bytes) -> dict[str, Value]:
    """Return what some slots hold, with a remark for a code that we do not know."""
    values: dict[str, Value] = {}
    for key, slot in slots:
        try:
            values[key] = slot.get(data)
        except UnknownCodeError as err:
            values[key] = f"unknown ({err})"
    return values
