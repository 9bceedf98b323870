"""One language's words and answers, from its file and from the names in its translations."""

import json
import re
import tomllib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache, cached_property
from itertools import pairwise
from pathlib import Path
from typing import Any

from ...const import INPUT
from ...promonitor import every_feature, feature_label, option_label
from .reach import is_spoken
from .roles import Sense, Tag
from .words import SIGNS, key_of, phrases, pieces, sound

CODES = ("en", "de", "es", "fr", "it", "ja", "zh-Hans")
_FOLDER = Path(__file__).parent / "vocabularies"
_TRANSLATIONS = Path(__file__).parents[2] / "translations"
_SIMPLIFIED = ("zh", "zh-cn", "zh-hans", "zh-sg")
MOST_LISTED = 12


def read_files() -> dict[str, bytes]:
    """Return what the languages are made from. It blocks."""
    paths = [_FOLDER / "numbers.json"]
    for code in CODES:
        paths += [_FOLDER / f"{code}.toml", _TRANSLATIONS / f"{code}.json"]
    return {path.name: path.read_bytes() for path in paths}


def _sense(roles: str) -> Sense:
    """Read a heading such as "implies:brightness up"."""
    parts = (each.partition(":") for each in roles.split())
    return {Tag(role): value or True for role, _, value in parts}


@cache
def _options() -> set[tuple[str, str]]:
    return {(f.key, option) for f in every_feature() if is_spoken(f) for option in f.options}


class Language:
    """Its tables are made when they are first needed."""

    def __init__(
        self,
        code: str,
        source: dict[str, Any],
        entities: dict[str, Any],
        numbers: list[str],
        english: dict[str, Any],
    ) -> None:
        self.code = code
        self._source = source
        # English terms are at home in every studio.
        self._borrowed = english["options"]
        self._entities = {key: each for kind in entities.values() for key, each in kind.items()}
        self.grammar: dict[str, Any] = source["grammar"]
        self.numbers = {word: number for number, word in enumerate(numbers)}
        self.numbers |= source.get("numbers", {})
        self.kinds = {
            key_of(pieces(phrase))
            for roles, listed in source["words"].items()
            if {Tag.KIND, Tag.TV} & _sense(roles).keys()
            for phrase in phrases(listed)
        }

    @cached_property
    def words(self) -> dict[str, list[Sense]]:
        """The words that count only as they are written, by their pieces with spaces between."""
        words: dict[str, list[Sense]] = {}
        for roles, listed in self._source["words"].items():
            sense = _sense(roles)
            for phrase in phrases(listed):
                if sense not in (senses := words.setdefault(" ".join(pieces(phrase)), [])):
                    senses.append(sense)
        return words

    @cached_property
    def televisions(self) -> set[str]:
        """The words for a television, which may all mean the same device."""
        return {key_of(pieces(each)) for each in phrases(self._source["words"]["tv"])}

    @cached_property
    def terms(self) -> dict[str, list[Sense]]:
        """The names of features and options by their keys, however they are spaced."""
        terms: dict[str, list[Sense]] = {}
        for feature, name in self._feature_names():
            senses = terms.setdefault(key_of(pieces(name)), [])
            if {Tag.FEATURE: feature} not in senses:
                senses.append({Tag.FEATURE: feature})
        for key in self.options:
            terms.setdefault(key, []).append({Tag.OPTION: key})
        return terms

    @cached_property
    def options(self) -> dict[str, set[tuple[str, str]]]:
        """The features and options that each key may stand for."""
        options: dict[str, set[tuple[str, str]]] = {}
        for feature, option in _options():
            if option.isdigit() or option in ("on", "off"):  # these are said as numbers or states
                continue
            lists = (self._source["options"], self._borrowed)
            more = phrases(",".join(each.get(f"{feature}:{option}", "") for each in lists))
            # What is an option on one model is a switch on another, as the native scan is.
            twins = self._entities.keys() & {f"{option}_{feature}", f"{option}{feature}"}
            names = (self.option(feature, option), option_label(option), *map(self.feature, twins))
            for name in (*names, *more):
                for key in self._joined(pieces(name)):
                    options.setdefault(key, set()).add((feature, option))
        return options

    @cached_property
    def sounds(self) -> dict[str, str]:
        """The single words for features and options, by how they sound."""
        return {sound(key): key for key in self.terms if key.isascii() and key.isalpha()}

    @cached_property
    def abbreviations(self) -> set[str]:
        """The parts of inputs' names that are spelled out, such as HDMI."""
        labels = (option_label(option) for key, option in _options() if key == INPUT)
        return {word.lower() for each in labels for word in re.findall("[A-Z]{3,}", each)}

    @cached_property
    def assists(self) -> set[str]:
        """The sentences that are left to Assist, with + for the name and # for a number."""
        return {key_of(pieces(each)) for each in phrases(self.grammar["assist"])}

    def _feature_names(self) -> Iterator[tuple[str, str]]:
        for feature, listed in self._source["features"].items():
            yield from ((feature, each) for each in phrases(listed))
        for key in dict.fromkeys(each.key for each in every_feature()):
            # A numbered one, such as a memory's name, is not worth a word of its own.
            if not key[-1].isdigit() and key in self._entities:
                yield key, self._entities[key]["name"]
                yield key, feature_label(key)

    def _joined(self, parts: list[str]) -> Iterator[str]:
        """Yield an option's key, and those of "16 by 9" and "2 point 2"."""
        yield key_of(parts)
        for index, pair in enumerate(pairwise(parts), 1):
            if all(map(str.isdigit, pair)):
                for word in phrases(self.grammar["between_numbers"]):
                    yield key_of([*parts[:index], *pieces(word), *parts[index:]])

    def feature(self, key: str) -> str:
        """Return a feature's name, as it stands within a sentence."""
        name: str = self._entities[key]["name"] if key in self._entities else feature_label(key)
        is_kept = self.grammar.get("capital_nouns") or name[1:2].isupper() or name[1:2] == " "
        return name if is_kept else name[0].lower() + name[1:]

    def option(self, key: str, option: str) -> str:
        """Return the name of a feature's option, or of a flag's on or off."""
        return str(self.own_names(key).get(option) or option_label(option))

    def own_names(self, key: str) -> Mapping[str, str]:
        """Return the names that a feature's entity gives its states."""
        names: Mapping[str, str] = self._entities.get(key, {}).get("state", {})
        return names

    def say(self, answer: str, /, **placeholders: object) -> str:
        """Return an answer."""
        return str(self._source["answers"][answer]).format(**placeholders)

    def listed(self, names: Sequence[str], joiner: str = "and", most: int = MOST_LISTED) -> str:
        """Join names for speech."""
        if len(names) > most:
            names = [*names[:most], self.say("others", count=len(names) - most)]
        first = self.say("comma").join(names[:-1])
        return self.say(joiner, first=first, last=names[-1]) if first else "".join(names)

    def sentences(self, answers: Iterable[str]) -> str:
        """Join answers."""
        return self.say("space").join(answers)


class Languages:
    """All of them."""

    def __init__(self, files: Mapping[str, bytes]) -> None:
        numbers = json.loads(files["numbers.json"])
        sources = {code: tomllib.loads(files[f"{code}.toml"].decode()) for code in CODES}
        self.all = [
            Language(
                code,
                source,
                json.loads(files[f"{code}.json"])["entity"],
                numbers[code],
                sources["en"],
            )
            for code, source in sources.items()
        ]
        self.english = self.all[0]
        self.kinds = {key for each in self.all for key in each.kinds}
        self.numbers = {key: n for each in self.all for key, n in each.numbers.items()}
        self.links = {word for each in self.all for word in phrases(each.grammar["links"])}
        self.signs = {
            sign: {word for each in self.all for word in phrases(each.grammar["signs"][sign])}
            for sign in SIGNS
        }

    def find(self, tag: str | None) -> Language | None:
        """Return the language of a tag such as de-CH, if we have it."""
        tag = (tag or "").lower().replace("_", "-")
        code = "zh-Hans" if tag in _SIMPLIFIED else tag.partition("-")[0]
        return next((each for each in self.all if each.code == code), None)
