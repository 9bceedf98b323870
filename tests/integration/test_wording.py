"""What is done with a sentence, and above all what is not."""

import random
from contextlib import suppress

import pytest
from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import intent
from homeassistant.helpers import label_registry as lr
from homeassistant.setup import async_setup_component

from custom_components.pro_monitor.promonitor import MODELS, Kind, Tier
from custom_components.pro_monitor.voice import knowledge
from custom_components.pro_monitor.voice.language.reach import is_spoken
from custom_components.pro_monitor.voice.language.roles import CannotError
from custom_components.pro_monitor.voice.parse.commands import Do, Order
from custom_components.pro_monitor.voice.parse.sentence import Reading
from tests.helpers import in_standby, until

from .building import Building, converse, speech

SWITCHING = {
    "en": ("on", "off"),
    "de": ("an", "aus"),
    "es": ("activar", "desactivar"),
    "fr": ("activer", "désactiver"),
    "it": ("attivare", "disattivare"),
    "ja": ("オン", "オフ"),
    "zh-Hans": ("打开", "关闭"),
}


@pytest.fixture
async def building(hass, add):
    return await Building.make(hass, add, "en")


async def check(building, table):
    for line in table.strip().splitlines():
        text, expected = line.strip().split(" | ")
        verdict, what = await building.judge(text, expected)
        assert verdict == "right", (text, what)


async def test_any_verb_order_and_spelling(building):
    await check(
        building,
        """
        hey jarvis, switch the lobby display to H D M I. | lobby input=hdmi
        Switch, the lobby display, S video. | lobby input=s_video
        switch the lobby display from video to HDMI | lobby input=hdmi
        next input on the lobby display | lobby input=hd15_yuv
        lobby display contrast 2 70 | lobby contrast=70
        lobby display contrast minus 5 | lobby contrast=45
        lobby display full brightness | lobby brightness=100
        turn the lobby display contrast all the way down | lobby contrast=0
        bump the lobby screen's colour by 10 percent | lobby chroma=30
        dim the lobby display's backlight | lobby backlight=40
        turn the chroma up on the editors TV | editor chroma+
        turn the sound off on the lobby display | lobby mute=on
        toggle mute on the lobby display | lobby mute=on
        turn off the picture on the lobby display | lobby picture_mute=on
        wake the lobby display from standby | lobby power=on
        turn on the lobby and canteen displays | lobby,canteen power=on
        switch the theater monitor to component | theatre input=component
        studio monitor camera to | studio input=option_a_2
        set contrast to 70 and phase to 40 on the lobby display | lobby contrast=70; lobby phase=40
        turn on the lobby display and switch it to HDMI | lobby power=on; lobby input=hdmi
        """,
    )


async def test_doubt_sends_nothing_and_says_why(building):
    await check(
        building,
        """
        put HTML on the lobby display | ? changed nothing
        put it on the lobby display | ? changed nothing
        put the HDMI cable in the lobby display | ? changed nothing
        take the lobby display off HDMI | ? changed nothing
        switch lobby display two to HDMI | ? changed nothing
        switch the lobby display to HDMI tomorrow | ? changed nothing
        turn off all monitors in the cellar | ? changed nothing
        turn off all monitors except the lobby display | ? changed nothing
        turn off the tally and mono on the studio monitor | ? changed nothing
        is the lobby display on and the canteen display off | ? Canteen display is on
        who switched the lobby display to HDMI | ? changed nothing
        somebody switched the lobby display to HDMI | ? changed nothing
        switch the kitchen display to HDMI | ? changed nothing
        switch the lobby display to banana | ? has no input banana
        switch the lobby display to HDMI 3 | ? has no input HDMI 3
        cut the lobby display over to HDMI | ? changed nothing
        lower the lobby display contrast by 0 | ? as it is
        the display contrast 70 | ? Which one
        turn the tally of the studio monitor | ? on or off?
        set the lobby display to high | ? Which setting
        set the lobby display to HDMI and the contrast to 500 | ? out of range
        save memory 3 on the theatre monitor | ? cannot be done by voice
        lobby display all reset | ? cannot be done by voice
        turn on service mode on the lobby display | ? out of the reach of voice
        set the editor's TV red gain to 20 | ? out of the reach of voice
        set the lobby display temperature to 20 | ? can only be read
        turn on the theatre monitor | ? cannot be turned on
        make the preview 2 brighter | ? has no brightness
        lobby display HDMI? | ? is on HD15 RGB
        what is the contrast of the studio monitor | ? I assume that
        what is the gamma of the studio monitor | ? I do not know
        is the preview 2 on | ? I assume that
        does the lobby display have a signal | ? Stable
        turn up the aperture on the studio monitor | ? Set it to a number first
        """,
    )


async def test_assist_keeps_its_own_sentences(building, hass):
    for text, language in (
        ("turn off the lobby display", "en"),
        ("switch the lobby display on please", "en"),
        ("mute lobby display", "en"),
        ("unmute the lobby display", "en"),
        ("set the lobby display volume to 30%", "en"),
        ("schalte das Lobby display aus", "de"),
        ("mach den Lobby display an", "de"),
        ("schalte das Lobby display stumm", "de"),
        ("apaga la Lobby display", "es"),
        ("allume le Lobby display", "fr"),
        ("spegni il Lobby display", "it"),
        ("Lobby displayを点けて", "ja"),
        ("关闭Lobby display", "zh-CN"),
    ):
        obeyed = building.rigs["lobby"].device.obeyed
        obeyed.clear()
        response = (await converse(hass, text, language)).response
        assert [each.id for each in response.success_results] == [building.rigs["lobby"].id()], text
        await until(obeyed.__len__, 60)
    # A language that we lack.
    await converse(hass, "zet Lobby display aan", "nl")
    await until(lambda: ("power", True) in obeyed, 60)
    await converse(hass, "zet Lobby display volume op 12 procent", "nl")
    await until(lambda: ("volume", 12) in obeyed, 30)


async def test_a_question_is_answered_and_it_is_remembered(building, hass):
    lobby, conversation_id = building.rigs["lobby"].device, None
    for text, asks, obeyed in (
        ("put HDMI on the display", True, None),
        ("in the lobby", False, ("input", "hdmi")),
        ("change the lobby display contrast", True, None),
        ("seventy", False, ("contrast", 70)),
        ("switch it to DVI", False, ("input", "dvi")),
        ("turn on the lobby lamp", False, None),
        ("switch it to HDMI", False, None),
    ):
        lobby.obeyed.clear()
        result = await converse(hass, text, conversation_id=conversation_id)
        conversation_id = result.conversation_id
        assert speech(result).endswith("?") == asks, text
        assert list(lobby.obeyed) == ([obeyed] if obeyed else []), text


async def test_the_speakers_room_chooses(building, hass):
    satellite = building.rigs["canteen"].registered.id
    for text in ("the display contrast 70", "switch the screens in here to DVI"):
        await converse(hass, text, device_id=satellite)
    assert building.rigs["canteen"].device.values["contrast"] == 50  # DVI has its own
    assert list(building.rigs["canteen"].device.obeyed)[-2:] == [("contrast", 70), ("input", "dvi")]
    assert "which area" in speech(await converse(hass, "switch the screens in here to DVI"))
    assert building.rigs["lobby"].device.values["input"] == "hd15_rgb"


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("Wall [left] {2}", "wall left two"),
        ("R&D <b>screen</b>", "R&D <b>screen</b>"),
        ("R&D screen", "R and D screen"),
        ("A|B (50%); \\x", "A|B (50%); \\x"),
        ("Camera One", "camera 1"),
        ("Contrast", "contrast"),
        ("Монитор №7", "монитор №7"),
        ("दीवार", "दीवार"),
    ],
)
async def test_names_stay_text(hass, add, name, said):
    assert await async_setup_component(hass, "conversation", {})
    other = await add("gxd_l52h1", title="Wall left")
    rig = await add("gxd_l52h1", title=name)
    assert speech(await converse(hass, f"put HDMI on {said}")) == f"Switched {name} to HDMI."
    assert list(rig.device.obeyed) == [("input", "hdmi")]
    assert not other.device.obeyed


async def test_groups_labels_and_exposure(building, hass):
    rigs = building.rigs
    members = [rigs["lobby"].id(), rigs["theatre"].id()]
    hass.states.async_set(
        "media_player.signs", "on", {"friendly_name": "Front of house", "entity_id": members}
    )
    label = lr.async_get(hass).async_create("Signage").label_id
    dr.async_get(hass).async_update_device(rigs["canteen"].registered.id, labels={label})
    er.async_get(hass).async_update_entity(rigs["lobby"].id(), labels={label})
    await check(
        building,
        """
        switch front of house to DVI | lobby,theatre input=dvi
        switch the signage displays to DVI | lobby,canteen input=dvi
        """,
    )
    async_expose_entity(hass, "conversation", rigs["lobby"].id(), False)
    await check(
        building,
        """
        switch the lobby display to DVI | ? no such monitor
        what input is the lobby display on | ? no such monitor
        switch front of house to DVI | theatre input=dvi
        turn off all monitors | canteen,preview power=off
        """,
    )


async def test_a_chain_is_not_told_twice(hass, emulate, load):
    assert await async_setup_component(hass, "conversation", {})
    chain = await emulate("jvc_dt_e21l4", monitor_ids=[1, 2])
    for number, title in enumerate(("Chain", "Left", "Right")):
        await load(chain, title=title, monitor_id=number)
    answer = speech(await converse(hass, "turn the volume up on all monitors"))
    assert answer == "Turned the volume of Left and Right up."
    assert [list(each.obeyed) for each in chain.devices] == [[("volume_up", True)]] * 2


async def test_other_devices_are_left_alone(building, hass):
    lounge = ar.async_get(hass).async_create("Lounge").id
    hub = er.async_get(hass).async_get_or_create("media_player", "other", "1")
    er.async_get(hass).async_update_entity(hub.entity_id, area_id=lounge)
    hass.states.async_set(hub.entity_id, "on", {"friendly_name": "Hub"})
    hass.states.async_set("cover.screen", "open", {"friendly_name": "Cinema projection screen"})
    hass.states.async_set("switch.baby", "on", {"friendly_name": "Baby monitor"})
    known = await knowledge.async_get(hass)
    for text in (
        "turn off the baby monitor",
        "turn on the monitor light",
        "lower the projection screen",
        "turn off the lounge display",
        "turn off all TVs",
        "switch the lounge TV to HDMI",
        "set the lobby brightness to 70",
        "turn off the lobby display and the lobby lamp",
        "tell me a joke about the lobby display",
    ):
        assert not Reading(text, known.languages.english, known.directory()).ownership.is_ours(
            None
        ), text


async def test_a_namesake_takes_only_what_it_can_do(building, hass):
    hass.states.async_set("switch.plug", "on", {"friendly_name": "Lobby display"})
    hass.states.async_set("light.glow", "on", {"friendly_name": "Canteen display"})
    known = await knowledge.async_get(hass)
    for text, is_ours in (
        ("make the lobby display brighter", True),
        ("power down the lobby display", False),
        ("make the canteen display brighter", False),
        ("make the canteen display louder", True),
    ):
        assert (
            Reading(text, known.languages.english, known.directory()).ownership.is_ours(None)
            == is_ours
        ), text


async def test_it_is_not_a_monitor_that_has_been_hidden_since(building, hass):
    lobby = building.rigs["lobby"]
    result = await converse(hass, "put HDMI on the lobby display")
    async_expose_entity(hass, "conversation", lobby.id(), False)
    await converse(hass, "switch it to DVI", conversation_id=result.conversation_id)
    assert lobby.device.values["input"] == "hdmi"


async def test_a_users_own_sentences_go_first(hass, add):
    config = {"conversation": {"intents": {"Show": ["put video on the lobby display"]}}}
    assert await async_setup_component(hass, "conversation", config)
    script = {"intent_script": {"Show": {"speech": {"text": "Rolling"}}}}
    assert await async_setup_component(hass, "intent_script", script)
    automation = {
        "triggers": {"trigger": "conversation", "command": "put HDMI on the lobby display"},
        "actions": {"set_conversation_response": "Mine"},
    }
    assert await async_setup_component(hass, "automation", {"automation": automation})
    rig = await add("gxd_l52h1", title="Lobby display")
    assert speech(await converse(hass, "put video on the lobby display")) == "Rolling"
    assert speech(await converse(hass, "put HDMI on the lobby display")) == "Mine"
    assert not rig.device.obeyed


async def test_intents_can_do_the_same(building, hass):
    async def handle(kind, language="en", **slots):
        slots = {key: {"value": value} for key, value in slots.items()}
        return await intent.async_handle(
            hass, "test", f"ProMonitor{kind}", slots, language=language
        )

    lobby = building.rigs["lobby"].device
    for kind, slots, obeyed in (
        ("SetFeature", {"feature": "picture_mode", "value": "vivid"}, ("picture_mode", "vivid")),
        ("SetFeature", {"feature": "mute", "value": True}, ("mute", True)),
        ("SetFeature", {"feature": "eco_mode", "value": "eco_low"}, ("eco_mode", "eco_low")),
        ("SetFeature", {"feature": "volume", "value": "20%"}, ("volume", 20)),
        ("SetLevel", {"level": "contrast", "value": 70.0}, ("contrast", 70)),
        ("AdjustLevel", {"level": "contrast", "direction": "down", "amount": 3}, ("contrast", 67)),
        ("SelectInput", {"input": "the HDMI input"}, ("input", "hdmi")),
    ):
        for language in ("en", "ja"):
            lobby.obeyed.clear()
            response = await handle(kind, language, name="lobby display", **slots)
            assert response.error_code is None, response.speech
            assert language == "ja" or list(lobby.obeyed) == [obeyed]
    lobby.obeyed.clear()
    await handle("AdjustLevel", name="lobby display", level="contrast", direction="up", amount=0)
    assert not lobby.obeyed
    await handle("PressButton", area="Edit suite", button="degauss")
    assert building.rigs["editor"].device.obeyed[-1] == ("degauss", True)
    response = await handle("SelectInput", floor="Ground floor", all=True, input="S-Video")
    assert len(response.success_results) == 3
    response = await handle("GetFeature", "de", area="Canteen", feature="contrast")
    assert response.speech["plain"]["speech"] == "Kontrast von Canteen display ist 50."
    response = await handle("SelectInput", input="DVI")
    assert "More than one" in response.speech["plain"]["speech"]


async def test_standby_and_silence_are_said(building, hass):
    lobby = building.rigs["lobby"]
    in_standby(lobby.device)
    await lobby.shows("power", "off")
    assert speech(await converse(hass, "lobby display HDMI")) == "Lobby display is in standby."
    await lobby.do("power", "turn_on")
    lobby.emulator.cable.pulled = True
    await until(lambda: lobby.state("connected") == "off", 120)
    answer = speech(await converse(hass, "mach Lobby display bitte an", "de"))
    assert answer == "Lobby display antwortet nicht."


async def test_every_everyday_feature_in_every_language(hass, add):
    for key, model in MODELS.items():
        await add(key, "tcp" if model.serial else "sdcp", title=f"Zed {key}")
    known = await knowledge.async_get(hass)
    directory, failed = known.directory(), []

    def planned(text, language):
        with suppress(CannotError):
            return Reading(text, language, directory).plan(None)

    for language in known.languages.all:
        for target in directory.everywhere.monitors:
            for key, feature in target.coordinator.monitor.features.items():
                if feature.tier is not Tier.EVERYDAY or not is_spoken(feature):
                    continue
                values = {language.option(key, each): each for each in feature.options}
                if feature.kind is Kind.LEVEL:
                    values = {"3": 3}
                elif feature.kind is Kind.TOGGLE:
                    values = dict(zip(SWITCHING[language.code], (True, False), strict=True))
                for said, value in () if key == "memory" else values.items():
                    text = f"{target.name}: {language.feature(key)}, {said}"
                    if planned(text, language) != [[(target, Order(Do.SET, key, value))]]:
                        failed.append(f"{language.code} {text}")
    assert not failed, failed


async def test_no_heap_of_words_breaks_it_or_reaches_what_is_guarded(building, hass):
    known, dice = await knowledge.async_get(hass), random.Random(1)
    directory = known.directory()
    names = [each.name for each in directory.everywhere.monitors] + ["Studio", "7", "xyzzy", "?"]
    orders = 0
    for language in known.languages.all:
        piles = (names, list(language.words), list(language.words), list(language.terms))
        for _ in range(400):
            text = " ".join(dice.choice(dice.choice(piles)) for _ in range(dice.randint(1, 6)))
            reading = Reading(text, language, directory)
            try:
                plan = reading.plan(None) if reading.ownership.is_ours(None) else []
            except CannotError:
                continue
            for target, order in (step for steps in plan for step in steps):
                if isinstance(order, Order):
                    orders += 1
                    feature = target.coordinator.monitor.features.get(order.key)
                    assert feature is None or feature.tier is not Tier.GUARDED, text
    assert orders > 30
