"""Cuts text into the pieces by which what was said is compared with what is written."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import product
from typing import NamedTuple

# Japanese and Chinese have no spaces, so each of their characters is a piece.
_UNSPACED = "\u3005-\u3007\u3041-\u3096\u30a1-\u30fa\u30fc\u3400-\u9fff"
# Marks of scripts such as Devanagari and Thai, which belong to their word.
_MARKS = "\u0300-\u036f\u0900-\u0dff\u0e31-\u0e4e"
# Compiled at its first use, as its large classes make that slow.
_PIECE = (
    rf"(?<=\w)['\u2019][sS]\b|\d{{1,3}}(?:[,.]\d{{3}})(?!\d)|\d+|(?<!\S)[-\u2212](?=\d)|[%+&#]"
    rf"|[{_UNSPACED}]|(?:(?![{_UNSPACED}])[^\W\d_]|[{_MARKS}])+"
)
_ACCENT = re.compile("[\u0300-\u036f]")
_CHOICE = re.compile(r"\(([^()]*)\)")
POSSESSIVE = "'s"
SIGNS = "+&#"
LONGEST_NUMBER = 6
SHORTEST_ABBREVIATION = 3
_VOWELS = re.compile("[aeiou]")
_LAST_I = re.compile("(high|hi|eye|y)$")
_RHYMES = (set("bcdgptvz"), set("mn"), set("fs"))
# Spellings that sound alike, as a recogniser may write any of them.
_ALIKE = [
    (re.compile(pattern), sound)
    for pattern, sound in (
        ("ph", "f"),
        ("c(?=[eiy])|z", "s"),
        ("ch(?=r)|ck|c(?!h)", "k"),
        ("ey$|ee|ie|y", "i"),
        ("re$", "er"),
        ("our", "or"),
        (r"(.)\1", r"\1"),
    )
]


class Piece(NamedTuple):
    """A word, a number, a sign or a character, and where it stands."""

    text: str
    start: int
    end: int


def normal(text: str) -> str:
    """Return text with one form of each character. Pieces are placed in this."""
    return unicodedata.normalize("NFKC", text)


def _folded(piece: str) -> str:
    if piece[0].isdecimal():
        digits = "".join(str(int(each)) for each in piece if each.isdecimal())
        return digits.lstrip("0") or "0"
    if piece.isascii():
        return piece.lower()
    if piece in "\u00e8\u00c8":  # Italian "is" would become "and"
        return "\u00e8"
    plain = unicodedata.normalize(
        "NFC", _ACCENT.sub("", unicodedata.normalize("NFD", piece.casefold()))
    )
    return plain.replace("\u2019", "'").replace("\u2212", "-") or piece


def cut(text: str) -> list[Piece]:
    """Return the pieces of a normal text, without case, accents or punctuation."""
    return [Piece(_folded(each[0]), *each.span()) for each in re.finditer(_PIECE, text)]


def pieces(text: str) -> list[str]:
    """Return the pieces of any text."""
    return [each.text for each in cut(normal(text))]


def extended(key: str, piece: str) -> str:
    """Add a piece to a key. Spaces do not count, except that two numbers stay two."""
    if key[-1:].isdigit() and piece[0].isdigit():
        return f"{key}.{piece}"
    return key + ("s" if piece == POSSESSIVE else piece)


def key_of(parts: Iterable[str]) -> str:
    """Return what a name is looked up by, so that "H D M I" finds HDMI."""
    key = ""
    for each in parts:
        key = extended(key, each)
    return key


def number_at(parts: Sequence[str], start: int, numbers: Mapping[str, int]) -> tuple[int, int]:
    """Return the end and the value of the longest number word here. The end is 0 for none."""
    key, found = "", (0, 0)
    for end, each in enumerate(parts[start : start + LONGEST_NUMBER], start + 1):
        key += each
        if key in numbers:
            found = end, numbers[key]
    return found


def with_digits(parts: Sequence[str], numbers: Mapping[str, int]) -> list[str]:
    """Return pieces with their number words in digits."""
    result, index = [], 0
    while index < len(parts):
        end, value = number_at(parts, index, numbers)
        result.append(str(value) if end else parts[index])
        index = end or index + 1
    return result


def spellings(name: str, numbers: Mapping[str, int], signs: Mapping[str, set[str]]) -> list[str]:
    """Return the keys of a name that a user has given, beginning with the one as it is written."""
    parts = pieces(name)
    forms = [parts, with_digits(parts, numbers)]
    forms += [[each for each in form if each != POSSESSIVE] for form in forms]
    for sign in signs.keys() & parts:
        forms += [
            [word if each == sign else each for each in form if each != sign or word]
            for form in forms[:4]
            for word in ("", *sorted(signs[sign]))
        ]
    return list(dict.fromkeys(filter(None, map(key_of, forms))))


def sound(word: str) -> str:
    """Return what words that sound alike have in common."""
    for pattern, replacement in _ALIKE:
        word = pattern.sub(replacement, word)
    return word


def outline(word: str) -> str:
    """Return a word's consonants, which a recogniser gets right more often than its vowels."""
    return _VOWELS.sub("", sound(word))


def is_misspelled(heard: str, letters: str) -> bool:
    """Whether a word may be an abbreviation with one letter misheard, as DBI is DVI."""
    heard = _LAST_I.sub("i", heard)
    if len(heard) != len(letters):
        is_long = len(letters) > SHORTEST_ABBREVIATION
        return is_long and heard in (letters[:i] + letters[i + 1 :] for i in range(1, len(letters)))
    wrong = [{a, b} for a, b in zip(heard, letters, strict=True) if a != b]
    return len(wrong) < 2 and all(any(pair <= each for each in _RHYMES) for pair in wrong)


def phrases(listed: str) -> Iterator[str]:
    """Yield each phrase of a list such as "switch, (turn|put) (it|)"."""
    for phrase in filter(None, map(str.strip, listed.split(","))):
        parts = _CHOICE.split(phrase)
        choices = [part.split("|") if index % 2 else [part] for index, part in enumerate(parts)]
        yield from map("".join, product(*choices))
