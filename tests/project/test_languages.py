import json
import tomllib
from pathlib import Path
from string import Formatter

import pytest

from custom_components.pro_monitor.promonitor.catalogue import every_feature
from custom_components.pro_monitor.voice.language.roles import Tag
from custom_components.pro_monitor.voice.language.vocabulary import CODES, Languages, read_files

INTEGRATION = Path(__file__).parents[2] / "custom_components" / "pro_monitor"


def flat(tree, path=()):
    if isinstance(tree, str):
        return {path: tree}
    return {k: v for key, each in tree.items() for k, v in flat(each, (*path, key)).items()}


def placeholders(texts):
    return {
        path: {name for _, name, _, _ in Formatter().parse(text) if name}
        for path, text in flat(texts).items()
    }


def translation(code):
    return json.loads((INTEGRATION / "translations" / f"{code}.json").read_bytes())


def voice(code):
    return tomllib.loads(
        (INTEGRATION / "voice" / "language" / "vocabularies" / f"{code}.toml").read_text("utf-8")
    )


@pytest.mark.parametrize("code", CODES[1:])
def test_each_language_has_every_text_with_the_same_placeholders(code):
    ours, english = translation(code), translation("en")
    assert placeholders(ours) == placeholders(english)
    ours = flat(ours)
    sentences = {path: text for path, text in flat(english).items() if text.count(" ") > 3}
    assert not [text for path, text in sentences.items() if ours[path] == text]


@pytest.mark.parametrize("code", CODES[1:])
def test_each_language_has_every_answer(code):
    wanted = placeholders(voice("en")["answers"])
    assert placeholders(voice(code)["answers"]) == wanted


def test_vocabularies_name_only_what_exists():
    features = {each.key for each in every_feature()}
    options = {f"{each.key}:{option}" for each in every_feature() for option in each.options}
    for language in Languages(read_files()).all:
        source = voice(language.code)
        senses = [sense for each in language.words.values() for sense in each]
        named = {s[role] for s in senses for role in (Tag.FEATURE, Tag.IMPLIES) if role in s}
        assert named | source["features"].keys() <= features
        assert source["options"].keys() <= options
