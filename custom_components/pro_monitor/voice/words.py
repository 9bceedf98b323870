"""Matches what was said with what is written."""

import re
from collections.abc import Mapping, Sequence

from ..promonitor.features import squash

_UNITS = (
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen "
    "fifteen sixteen seventeen eighteen nineteen"
).split()
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety".split()
_NUMBERS = {word: number for number, word in enumerate(_UNITS)}
for _tens, _word in enumerate(_TENS, 2):
    _NUMBERS |= {f"{_word} {_UNITS[unit]}": _tens * 10 + unit for unit in range(1, 10)}
    _NUMBERS[_word] = _tens * 10
_NUMBERS |= dict.fromkeys(("one hundred", "a hundred", "hundred"), 100)
_NUMBER = re.compile(rf"\b({'|'.join(sorted(_NUMBERS, key=len, reverse=True))})\b")


def with_digits(text: str) -> str:
    """Return text in lower case, with the English numbers up to 100 in digits."""
    spaced = re.sub(r"(?<=[a-z])[-_](?=[a-z])", " ", text.casefold())
    return _NUMBER.sub(lambda match: str(_NUMBERS[match[1]]), spaced)


def meant(said: str, names: Mapping[str, Sequence[str]]) -> str | None:
    """Return the key with a name that sounds like this. Each key's first name counts most."""
    heard = squash(with_digits(said))
    for rank in range(max(map(len, names.values()), default=0)):
        for key, spellings in names.items():
            if any(squash(with_digits(name)) == heard for name in spellings[rank : rank + 1]):
                return key
    return None


def listed(names: Sequence[str]) -> str:
    """Join names for speech."""
    return f"{', '.join(names[:-1])} and {names[-1]}" if len(names) > 1 else "".join(names)
