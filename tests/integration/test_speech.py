"""Freely worded sentences, and what Whisper made of the English ones. With -s, it reports."""

from collections import Counter
from pathlib import Path

import pytest

from .building import NAMES, Building

SAMPLES = Path(__file__).parents[1] / "fixtures" / "speech"


def rows(name):
    lines = (SAMPLES / name).read_text(encoding="utf-8").splitlines()
    return [line.split(" | ") for line in lines if not line.startswith("#")]


async def judged(hass, add, title, language, cases):
    building = await Building.make(hass, add, language)
    verdicts = Counter()
    for text, expected in cases:
        verdict, what = await building.judge(text, expected)
        verdicts[verdict] += 1
        if verdict != "right":
            print(f"\n  {verdict}: {text} -> {what}")
    print(f"\n{title}: {verdicts['right']} of {len(cases)} right, {verdicts['wrong']} wrong")
    assert not verdicts["wrong"]
    assert verdicts["right"] >= 0.9 * len(cases) > 0


@pytest.mark.parametrize("language", NAMES)
@pytest.mark.parametrize("name", ["first", "second"])
async def test_typed(hass, add, name, language):
    cases = [row[1:] for row in rows(f"{name}.txt") if row[0] == language]
    await judged(hass, add, f"{name} set, {language}", language, cases)


@pytest.mark.parametrize("name", ["first", "second"])
async def test_heard(hass, add, name):
    expected = {text: wanted for _, text, wanted in rows(f"{name}.txt")}
    cases = [(heard, expected[said]) for _, said, heard in rows(f"{name}.heard")]
    await judged(hass, add, f"{name} set, heard", "en", cases)
