"""A spoken answer says what is so, and why a command cannot work."""

import asyncio

import pytest
from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.helpers import intent

from tests.helpers import in_standby

from .building import Building, converse, speech

WHICH_ARE_OFF = {
    "en": "Which monitors are off?",
    "de": "Welche Monitore sind aus?",
    "es": "¿Qué pantallas están apagadas?",
    "fr": "Quels écrans sont éteints ?",
    "it": "Quali schermi sono spenti?",
    "ja": "どのモニターがオフですか",
    "zh-CN": "哪些显示器是关闭的",
}
COMMANDS = (
    "mute the {}",
    "unmute the {}",
    "set the {} volume to 30 percent",
    "turn the {} volume up",
    "switch the {} to DVI",
    "switch the {} to the next input",
    "set the {} contrast to 70",
    "make the {} brighter",
    "toggle the {} mute",
    "set the {} picture mode to vivid",
    "what input is the {} on",
    "what is the contrast of the {}",
)


@pytest.fixture
async def building(hass, add):
    return await Building.make(hass, add, "en")


async def answer(hass, text, language="en"):
    return speech(await converse(hass, text, language))


@pytest.mark.parametrize("language", WHICH_ARE_OFF)
async def test_which_are_off_names_just_those(hass, add, language):
    rigs = (await Building.make(hass, add, language)).rigs
    in_standby(rigs["canteen"].device)
    await rigs["canteen"].shows("power", "off", 10)
    said = await answer(hass, WHICH_ARE_OFF[language], language)
    assert [name for name, rig in rigs.items() if rig.entry.title in said] == ["canteen"], said


async def test_other_questions_for_which_and_a_long_answer(hass, add, building):
    await building.rigs["lobby"].act("apply", input="HDMI", mute=True)
    for question in ("which displays are on HDMI", "which of the screens are muted"):
        said = await answer(hass, question)
        assert ("Lobby display" in said, "Canteen" in said) == (True, False), said
    assert await answer(hass, "which monitor is in standby") == "None that I know of."
    for number in range(7):
        rig = await add("gxd_l52h1", "sdcp", title=f"Sign {'ABCDEFG'[number]}")
        in_standby(rig.device)
    building.rigs["lobby"].emulator.cable.pulled = True
    await asyncio.sleep(30)
    assert await answer(hass, "which monitors are off") == (
        "Off, 7 monitors: Sign A, Sign B, Sign C, Sign D, Sign E and 2 more."
        " I cannot tell for 1 more."
    )


@pytest.mark.parametrize(
    ("trouble", "cause"),
    [
        ("standby", "standby"),
        ("asleep", "standby"),
        ("away", "does not answer"),
        ("override", "Fire"),
    ],
)
async def test_each_kind_of_command_names_its_cause(hass, building, trouble, cause, caplog):
    rig, commands = building.rigs["lobby"], COMMANDS
    if trouble == "override":
        held = {"volume": 1, "contrast": 2, "brightness": 3, "picture_mode": "standard"}
        await rig.act("override", name="Fire", input="Video", settings=held)
        commands = ["turn off the {}", *COMMANDS[2:8], COMMANDS[9]]
    elif trouble == "away":
        rig.emulator.cable.pulled, commands = True, [*COMMANDS, "turn on the {}", "turn off the {}"]
    else:
        rig.device.values["standby_power"] = "low" if trouble == "asleep" else "standard"
        await rig.do("media_player", "turn_off")
        commands = [each for each in COMMANDS if "volume" not in each or trouble == "asleep"]
    await asyncio.sleep(60)
    for command in commands:
        said = await answer(hass, command.format("lobby display"))
        assert (cause in said, "Lobby display" in said) == (True, True), (command, said)
    assert not [each for each in caplog.records if each.exc_info and each.levelname != "DEBUG"]


async def test_a_function_that_is_lacking_is_named(hass, building, caplog):
    for text, cause in (
        ("mute the theatre monitor", "has no mute"),
        ("turn off the theatre monitor", "cannot be turned on or off"),
        ("set the theatre monitor volume to 30 percent", "has no volume"),
        ("degauss the lobby display", "has no degauss"),
        ("turn on the lobby display tally", "has no tally"),
        ("load memory one on the lobby display", "no memories"),
        ("does the theatre monitor have a signal", "cannot report its signal"),
    ):
        assert cause in await answer(hass, text), text
    assert not [each for each in caplog.records if each.exc_info and each.levelname != "DEBUG"]


async def test_a_refusal_gives_its_reason_in_the_speakers_language(hass, add):
    building = await Building.make(hass, add, "de")
    await building.rigs["lobby"].act("override", name="Feuer", input="Video")
    said = await answer(hass, "Schalte das Lobby-Display auf HDMI", "de")
    assert said.endswith("Grund: die Übernahme „Feuer“ gilt gerade.")


async def test_a_new_input_says_that_it_discards_unsaved_changes(hass, add, building):
    crt = await add("pvm_20l2md", title="Archive tube")
    await crt.act("apply", contrast=12)
    said = [await answer(hass, f"switch the archive tube to line {line}") for line in "BA"]
    assert ["unsaved changes are lost" in each for each in said] == [True, False], said


async def test_a_language_model_is_told_what_is_known_of_exposed_monitors(hass, building):
    rigs = building.rigs

    async def ask(name, **slots):
        given = {key: {"value": value} for key, value in slots.items()}
        return await intent.async_handle(hass, "test", name, given, assistant="conversation")

    said = (await ask("ProMonitorGetFeature", feature="signal", all=True)).speech["plain"]["speech"]
    assert ("Theatre monitor cannot report its signal" in said, "has no" in said) == (True, False)
    rigs["lobby"].device.values["signal"] = False
    rigs["theatre"].emulator.cable.pulled = rigs["canteen"].emulator.cable.pulled = True
    async_expose_entity(hass, "conversation", rigs["canteen"].id(), False)
    await asyncio.sleep(30)
    assert (await ask("ProMonitorGetAttention")).speech_slots["monitors"] == [
        {"name": "Lobby display", "area": "Lobby", "problems": ["No signal"]},
        {"name": "Theatre monitor", "area": "Theatre", "problems": ["Unreachable"]},
    ]
    offline = await ask("ProMonitorGetOffline")
    assert offline.speech["plain"]["speech"] == "Unreachable: Theatre monitor."
    assert (await ask("ProMonitorGetOffline", area="Lobby")).speech_slots["monitors"] == []
