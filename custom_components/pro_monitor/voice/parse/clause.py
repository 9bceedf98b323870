"""A part of a sentence that asks for one thing."""

from collections.abc import Iterable, Sequence
from typing import Any

from ..language.roles import PADDING, UNCLEAR, CannotError, Sense, Tag
from ..language.vocabulary import Language

NEUTRAL = PADDING | {Tag.DETAIL, Tag.PERCENT, Tag.MINUS}


def require(holds: object) -> None:
    """Give up on a clause unless something holds."""
    if not holds:
        raise CannotError(UNCLEAR)


class Clause:
    """Words, each with one meaning."""

    def __init__(self, words: Sequence[tuple[str, Sense]], language: Language) -> None:
        self.words = words
        self.senses = [sense for _, sense in words]
        self.roles = {role for sense in self.senses for role in sense}
        self.grammar = language.grammar
        self.marks_after = bool(language.grammar.get("postpositions"))

    def has(self, *roles: Tag) -> bool:
        """Whether a word has one of these roles."""
        return not self.roles.isdisjoint(roles)

    def where(self, *roles: Tag) -> list[int]:
        """Return the positions of the words with these roles."""
        return [i for i, sense in enumerate(self.senses) if not sense.keys().isdisjoint(roles)]

    def values(self, role: Tag) -> list[Any]:
        """Return the different values of a role."""
        return list(dict.fromkeys(sense[role] for sense in self.senses if role in sense))

    def at(self, index: int) -> Sense:
        """Return a word's meaning, which is empty beyond the clause's ends."""
        return self.senses[index] if 0 <= index < len(self.senses) else {}

    def beside(self, index: int, step: int, past: Iterable[Tag] = NEUTRAL) -> Sense:
        """Return the nearest word on one side that is more than padding."""
        padding = frozenset(past)
        while 0 <= (index := index + step) < len(self.senses):
            if not self.senses[index].keys() <= padding:
                return self.senses[index]
        return {}

    def marked(self, index: int, *roles: Tag) -> bool:
        """Whether a word has a "to", a "by" or the like."""
        past = NEUTRAL | ({Tag.FEATURE} if Tag.OPTION in self.senses[index] else set())
        return not self.beside(index, 1 if self.marks_after else -1, past).keys().isdisjoint(roles)

    def text(self, positions: Sequence[int]) -> str:
        """Return the words from the first of some positions to the last."""
        words = self.words[positions[0] : positions[-1] + 1] if positions else ()
        text = ""
        for word, _ in words:
            text += f" {word}" if text[-1:].isascii() and word[0].isascii() else word
        return text.strip()
