"""Finds the known phrases in a sentence."""

from collections.abc import Iterator
from difflib import get_close_matches
from itertools import islice, product, zip_longest

from ..directory import Directory
from ..language.roles import Sense, Tag, Token
from ..language.vocabulary import Language
from ..language.words import (
    POSSESSIVE,
    Piece,
    cut,
    extended,
    is_misspelled,
    normal,
    number_at,
    outline,
    sound,
)

LONGEST_PHRASE = 32
MOST_MEANINGS = 256
SHORTEST_HALF = 4
SHORTEST_NEAR_MISS = 7
LONGEST_DIGITS = 6
_UNKNOWN: list[Sense] = [{Tag.UNKNOWN: True}]
_PUNCTUATION: dict[str, list[Sense]] = {
    POSSESSIVE: [{Tag.FILLER: True}],
    "%": [{Tag.PERCENT: True}],
    "-": [{Tag.MINUS: True}],
    "+": [{Tag.UP: True}],
    "&": [{Tag.AND: True}],
    "#": [{Tag.FILLER: True}],
}
# What may follow the "'s" of an owner.
_OWNED = (
    Tag.FEATURE,
    Tag.PICTURE,
    Tag.SOUND,
    Tag.DETAIL,
    Tag.KIND,
    Tag.TV,
    Tag.OTHER,
)
_PAUSES = (",", ":", ";", ".", "!")


def _in_the_past(sense: Sense) -> Sense:
    if Tag.VERB not in sense or Tag.POLITE in sense:
        return sense
    return {Tag.STATE if role is Tag.VERB else role: value for role, value in sense.items()}


def meanings(tokens: list[Token]) -> Iterator[list[tuple[str, Sense]]]:
    """Yield the ways of giving each token one of its senses, the likeliest first."""
    texts = [each.text for each in tokens]
    for senses in islice(product(*(each.senses for each in tokens)), MOST_MEANINGS):
        yield list(zip(texts, senses, strict=True))


class Reader:
    """Takes the longest phrases, so that no name is ever read as a shorter one and a number."""

    def __init__(self, language: Language, directory: Directory, *, names: bool = True) -> None:
        self._language = language
        self._directory = directory
        self._names = names

    def read(self, text: str) -> list[Token]:
        """Return a sentence's tokens. Words that were probably misheard are mended."""
        text = normal(text)
        parts = self._with_last_word(cut(text))
        path = self._path(parts)
        if any(senses is _UNKNOWN for _, _, senses in path):
            parts = [*self._mend(parts, {start for start, _, senses in path if senses is _UNKNOWN})]
            path = self._path(parts)
        tokens = [
            Token(text[parts[start].start : parts[end - 1].end], senses)
            for start, end, senses in path
        ]
        edge = Token("", [])
        around = zip([edge, *tokens], tokens, [*tokens[1:], edge], path, strict=False)
        return [
            Token(token.text, self._in_context(before, token, after, text[: parts[start].start]))
            for before, token, after, (start, _, _) in around
        ]

    def _with_last_word(self, parts: list[Piece]) -> list[Piece]:
        """Mend "camera to". A number is made of a last word only where it completes a name."""
        meant = parts and self._language.grammar.get("last_word", {}).get(parts[-1].text)
        if not meant:
            return parts
        mended = [*parts[:-1], parts[-1]._replace(text=meant)]
        stands_alone = meant.isdigit() and self._path(mended)[-1][0] == len(parts) - 1
        return parts if stands_alone else mended

    def _in_context(self, before: Token, token: Token, after: Token, so_far: str) -> list[Sense]:
        """Return a token's senses, as its neighbours, its accents and a comma leave them."""
        grammar, senses, word = self._language.grammar, token.senses, token.text.lower()
        if word in grammar.get("sounds_like_to", ()) and after.may(Tag.OPTION, Tag.NUMBER):
            return [*senses, {Tag.TO: True}]
        if word.replace("\u2019", "'") == POSSESSIVE and not after.may(*_OWNED):
            return [{Tag.ASK: True}]  # "the display's on"
        if token.may(Tag.SOME) and not before.may(Tag.TO, Tag.AT, Tag.BY, Tag.FEATURE):
            return [each for each in senses if Tag.NUMBER not in each]  # "un" is only "a"
        if not token.may(Tag.VERB):
            return senses
        if word.endswith(tuple(grammar.get("past_endings", ()))):
            return [_in_the_past(each) for each in senses]
        if so_far.rstrip().endswith(_PAUSES):
            return [each | {Tag.PAUSE: True} if Tag.VERB in each else each for each in senses]
        return senses

    def _path(self, parts: list[Piece]) -> list[tuple[int, int, list[Sense]]]:
        """Return the way through a sentence with the fewest unknown pieces, then fewest tokens."""
        texts = [each.text for each in parts]
        numbers = [self._number(texts, index) for index in range(len(texts))]
        best: list[tuple[int, int, int, list[Sense]]] = [(0, 0, 0, [])] * (len(texts) + 1)
        for start in reversed(range(len(texts))):
            found: dict[int, list[Sense]] = {}
            for end, senses in self._phrases(texts, numbers, start):
                known = found.setdefault(end, [])
                known += [each for each in senses if each not in known]
            found.setdefault(start + 1, _UNKNOWN)
            lost, count, end = min(
                (best[end][0] + (senses is _UNKNOWN), best[end][1] + 1, -end)
                for end, senses in found.items()
            )
            best[start] = lost, count, -end, found[-end]
        path, start = [], 0
        while start < len(texts):
            path.append((start, best[start][2], best[start][3]))
            start = best[start][2]
        return path

    def _number(self, texts: list[str], start: int) -> tuple[int, int]:
        """Return a number word's end and value, unless it begins a phrase such as "un peu"."""
        end, value = number_at(texts, start, self._language.numbers)
        is_phrase = end and any(
            " ".join(texts[start:longer]) in self._language.words
            for longer in range(end + 1, min(end + 3, len(texts) + 1))
        )
        return (0, 0) if is_phrase else (end, value)

    def _phrases(
        self, texts: list[str], numbers: list[tuple[int, int]], start: int
    ) -> Iterator[tuple[int, list[Sense]]]:
        if texts[start] in _PUNCTUATION:
            yield start + 1, _PUNCTUATION[texts[start]]
            if texts[start] == POSSESSIVE:
                return
        key = words = ""
        for end, each in enumerate(texts[start : start + LONGEST_PHRASE], start + 1):
            key, words = extended(key, each), f"{words} {each}" if words else each
            if senses := self._senses(key, words):
                yield end, senses
        if texts[start].isdigit() and len(texts[start]) <= LONGEST_DIGITS:
            yield start + 1, [{Tag.NUMBER: int(texts[start])}]
        key, end, has_number = "", start, False
        while end < min(len(texts), start + LONGEST_PHRASE):
            after, value = numbers[end]
            key = extended(key, str(value) if after else texts[end])
            has_number |= bool(after)
            if after and end == start:
                yield after, [{Tag.NUMBER: value}]
            end = after or end + 1
            if has_number and (senses := self._senses(key, "")):
                yield end, senses

    def _senses(self, key: str, words: str) -> list[Sense]:
        senses = self._directory.senses(key, names=self._names)
        senses += self._language.words.get(words, ())
        senses += self._language.terms.get(key, ())
        if key in self._directory.others and not key.isdigit():
            senses.append({Tag.OTHER: key})
        return senses

    def _mend(self, parts: list[Piece], lost: set[int]) -> Iterator[Piece]:
        """Yield the pieces, with what the unknown ones stand for in their place."""
        taken = -1
        for index, (part, after) in enumerate(zip_longest(parts, parts[1:])):
            if index == taken:
                continue
            if index not in lost or not part.text.isalpha():
                yield part
            elif after and len(part.text) == 2 and (word := self._spelled(part.text + after.text)):
                taken = index + 1
                yield Piece(word, part.start, after.end)  # "DV high"
            else:
                words = self._mended(part.text)
                yield from (part._replace(text=each) for each in words)

    def _spelled(self, word: str) -> str | None:
        near = [each for each in self._language.abbreviations if is_misspelled(word, each)]
        return near[0] if len(near) == 1 else None

    def _mended(self, word: str) -> list[str]:
        """Return the word or words that an unknown one stands for."""
        language, directory = self._language, self._directory
        if word in directory.other_words:
            return [word]
        if (spelled := self._spelled(word)) or len(word) < SHORTEST_HALF:
            return [spelled or word]
        # A recogniser makes a word that it knows of a name: "contained" of "canteen".
        consonants = (outline(word), outline(word).removesuffix("d"))
        for alike in (
            directory.sounds.get(sound(word)),
            language.sounds.get(sound(word)),
            *map(directory.outlines.get, consonants),
        ):
            if alike:
                return [alike]
        for middle in range(SHORTEST_HALF, len(word) - SHORTEST_HALF + 1):
            first, last = word[:middle], word[middle:]
            if last in language.kinds or last in language.terms:
                for stem in (first, first.removesuffix("s")):
                    if self._senses(stem, stem):
                        return [stem, last]
        # This is not for names, where a near miss may well be another place.
        if len(word) >= SHORTEST_NEAR_MISS:
            return get_close_matches(word, language.sounds.values(), 1, 0.87) or [word]
        return [word]
