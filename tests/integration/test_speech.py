"""Freely worded sentences, and what Whisper made of the English ones. With -s, it reports."""

import random
from collections import Counter
from pathlib import Path

import pytest

from custom_components.pro_monitor.voice.language.words import cut

from .building import NAMES, Building, converse

SAMPLES = Path(__file__).parents[1] / "fixtures" / "speech"


def rows(name):
    lines = (SAMPLES / name).read_text(encoding="utf-8").splitlines()
    return [line.split(" | ") for line in lines if not line.startswith("#")]


async def judged(hass, add, title, language, cases, least=1):
    building = await Building.make(hass, add, language)
    verdicts = Counter()
    for text, expected in cases:
        verdict, what = await building.judge(text, expected)
        verdicts[verdict] += 1
        if verdict != "right":
            print(f"\n  {verdict}: {text} -> {what}")
    print(f"\n{title}: {verdicts['right']} of {len(cases)} right, {verdicts['wrong']} wrong")
    assert not verdicts["wrong"]
    assert verdicts["right"] >= least * len(cases) > 0


@pytest.mark.parametrize("language", NAMES)
@pytest.mark.parametrize("name", ["first", "second"])
async def test_typed(hass, add, name, language):
    cases = [row[1:] for row in rows(f"{name}.txt") if row[0] == language]
    await judged(hass, add, f"{name} set, {language}", language, cases)


@pytest.mark.parametrize("name", ["first", "second"])
async def test_heard(hass, add, name):
    expected = {text: wanted for _, text, wanted in rows(f"{name}.txt")}
    cases = [(heard, expected[said]) for _, said, heard in rows(f"{name}.heard")]
    await judged(hass, add, f"{name} set, heard", "en", cases, least=0.9)


@pytest.mark.parametrize("language", NAMES)
async def test_statements_times_and_negations_send_nothing(hass, add, language):
    cases = [(text, "-") for code, text in rows("harmless.txt") if code == language]
    await judged(hass, add, f"harmless, {language}", language, cases)


@pytest.mark.parametrize("language", NAMES)
async def test_an_unknown_word_anywhere_sends_nothing(hass, add, language):
    building, dice = await Building.make(hass, add, language), random.Random(language)
    strays = {"ja": ("ぬぽ", "猫", "ゾルプ"), "zh-CN": ("猫", "饺子", "橘")}.get(
        language, ("zorp", "qx", "blickety", "wug")
    )
    orders = [
        text
        for code, text, expected in rows("first.txt") + rows("second.txt")
        if code == language and expected.split()[0].split(",")[0] in building.rigs
    ]
    assert len(orders) > 20
    for rig in building.rigs.values():
        rig.device.obeyed.clear()
    for text in orders:
        for at in {len(text), *(piece.start for piece in cut(text))}:
            spoiled = f"{text[:at]} {dice.choice(strays)} {text[at:]}"
            await converse(hass, spoiled, language)
            await hass.async_block_till_done()
            assert not any(rig.device.obeyed for rig in building.rigs.values()), spoiled
