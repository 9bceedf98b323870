"""Our sentences in a real Assist pipeline, with and without a language model."""

from dataclasses import dataclass, field

import pytest
from homeassistant.components import assist_pipeline, conversation
from homeassistant.components.conversation import chat_log as chat_logs
from homeassistant.core import Context
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import chat_session, intent
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import issue_registry as ir
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import MockConfigEntry, async_mock_service

from .common import DOMAIN

ASKS = "Anything else?"


class Model(conversation.AbstractConversationAgent):
    """Stands in for a language model. It keeps the history that it was given each time."""

    supported_languages = "*"

    def __init__(self, hass):
        self.hass = hass
        self.histories = []
        self.says = "Noted."

    async def async_process(self, user_input):
        with (
            chat_session.async_get_chat_session(self.hass, user_input.conversation_id) as session,
            conversation.async_get_chat_log(self.hass, session, user_input) as log,
        ):
            self.histories.append([each.content for each in log.content if each.role == "user"])
            reply = conversation.AssistantContent(user_input.agent_id, self.says)
            log.async_add_assistant_content_without_tools(reply)
            return conversation.async_get_result_from_chat_log(user_input, log)


@dataclass
class House:
    hass: object
    model: Model | None
    agent_id: str
    rigs: dict = field(default_factory=dict)
    satellites: dict = field(default_factory=dict)
    calls: dict = field(default_factory=dict)
    conversation_id: str | None = None

    async def say(self, text, room=None, language="en"):
        """Return the pipeline's result."""
        events = []
        pipeline = assist_pipeline.Pipeline(
            self.agent_id,
            language,
            language,
            "Test",
            None,
            None,
            None,
            None,
            None,
            None,
            None,
            prefer_local_intents=True,
        )
        stage = assist_pipeline.PipelineStage.INTENT
        run = assist_pipeline.PipelineRun(
            self.hass, Context(), pipeline, stage, stage, events.append
        )
        with chat_session.async_get_chat_session(self.hass, self.conversation_id) as session:
            await assist_pipeline.PipelineInput(
                run=run, session=session, intent_input=text, device_id=self.satellites.get(room)
            ).execute(validate=True)
            self.conversation_id = session.conversation_id
        await self.hass.async_block_till_done()
        (result,) = (each.data["intent_output"] for each in events if each.type == "intent-end")
        result["speech"] = result["response"]["speech"]["plain"]["speech"]
        result["is_error"] = result["response"]["response_type"] == "error"
        return result

    def done(self):
        """Return what has been done since this was last asked."""
        done = [(name, *each) for name, rig in self.rigs.items() for each in rig.device.obeyed]
        done += [(name,) for name, calls in self.calls.items() for _ in calls]
        for each in (*(rig.device.obeyed for rig in self.rigs.values()), *self.calls.values()):
            each.clear()
        return done


def place(hass, entity_id, name, area_id, **attributes):
    domain, object_id = entity_id.split(".")
    registry = er.async_get(hass)
    registry.async_get_or_create(
        domain, "other", object_id, suggested_object_id=object_id, original_name=name
    )
    registry.async_update_entity(entity_id, area_id=area_id)
    hass.states.async_set(entity_id, "on", {"friendly_name": name, **attributes})


@pytest.fixture(params=["alone", "with a model"])
async def house(hass, add, request):
    for component in ("assist_pipeline", "light"):
        assert await async_setup_component(hass, component, {})
    owner = MockConfigEntry(domain="other")
    owner.add_to_hass(hass)
    house = House(hass, None, conversation.HOME_ASSISTANT_AGENT)
    if request.param == "with a model":
        house.model, house.agent_id = Model(hass), owner.entry_id
        conversation.async_set_agent(hass, owner, house.model)
    devices = dr.async_get(hass)
    for room in ("lobby", "office", "den"):
        ar.async_get(hass).async_create(room.title())
        satellite = devices.async_get_or_create(
            config_entry_id=owner.entry_id, identifiers={("other", room)}
        )
        house.satellites[room] = devices.async_update_device(satellite.id, area_id=room).id
    for room, title in (("lobby", "Lobby display"), ("office", "Office screen")):
        rig = house.rigs[room] = await add("gxd_l52h1", "sdcp", title=title)
        devices.async_update_device(rig.registered.id, area_id=room)
    place(hass, "switch.den_tv", "Den TV", "den")
    place(hass, "light.office", "Desk lamp", "office", supported_color_modes=["brightness"])
    house.calls = {
        "plug": async_mock_service(hass, "switch", "turn_off"),
        "lamp": async_mock_service(hass, "light", "turn_on"),
    }
    return house


async def test_what_is_no_order_sends_nothing(house):
    for text, language in (
        ("You mustn't put the lobby display on HDMI.", "en"),
        ("The lobby display doesn't show DVI.", "en"),
        ("Inutile de mettre Lobby Display sur HDMI.", "fr"),
        ("Switch the lobby display to HDMI this afternoon.", "en"),
        ("Dim the lobby display at 7.", "en"),
        ("Schalte Lobby Display am Montag auf HDMI.", "de"),
        ("Cut the lobby display over to HDMI", "en"),
    ):
        result = await house.say(text, "lobby", language)
        assert not house.done(), text
        assert "no input" not in result["speech"]
        assert house.model.histories[-1][-1] == text if house.model else result["is_error"]


async def test_an_order_is_carried_out_in_the_pipelines_language(house):
    result = await house.say("Stell den Bildschirm auf HDMI", "office", "de")
    assert (house.done(), result["is_error"]) == ([("office", "input", "hdmi")], False)


async def test_a_plug_that_is_called_a_tv_stays_a_plug(house):
    for text, room in (("Turn off the TV in the den", None), ("Turn off the TV", "den")):
        house.conversation_id = None
        with_us = (await house.say(text, room))["speech"], house.done()
        listeners = house.hass.data.pop(chat_logs.DATA_SUBSCRIPTIONS)
        house.conversation_id = None
        assert with_us == ((await house.say(text, room))["speech"], house.done())
        house.hass.data[chat_logs.DATA_SUBSCRIPTIONS] = listeners
        assert all(each == ("plug",) for each in with_us[1])
    await house.say("Turn off the screen", "lobby")
    assert house.done() == [("lobby", "power", False)]


@pytest.mark.parametrize(
    ("answer", "rooms"),
    [
        ("The office one.", ["office"]),
        ("office", ["office"]),
        ("the one in the office please", ["office"]),
        ("Office screen", ["office"]),
        ("both", ["lobby", "office"]),
        ("the big office one", []),
    ],
)
async def test_an_answer_comes_back_to_us(house, answer, rooms):
    asked = await house.say("Switch the screen to DVI.")
    assert (asked["speech"][-1], asked["is_error"], house.done()) == ("?", False, [])
    await house.say(answer)
    assert house.done() == [(room, "input", "dvi") for room in rooms]


async def test_two_questions_in_a_row(house):
    for text in ("change the contrast of the screen", "the lobby one"):
        assert (await house.say(text))["speech"].endswith("?")
    await house.say("7")
    assert house.done() == [("lobby", "contrast", 7)]


async def test_no_other_room_is_guessed_at(house):
    assert (await house.say("switch the screen to DVI", "den"))["speech"].endswith("?")
    assert not house.done()


async def test_it_is_a_monitor_only_with_what_a_monitor_has(house):
    await house.say("put HDMI on the lobby display")
    await house.say("switch it to DVI")
    await house.say("make it brighter")
    assert [each for each in house.done() if each[0] == "lobby"] == [
        ("lobby", "input", "hdmi"),
        ("lobby", "input", "dvi"),
    ]


@pytest.mark.parametrize("text", ["What's on TV tonight?", "I want to buy a bigger TV"])
async def test_talk_goes_to_the_model_with_its_history(house, text):
    await house.say("put HDMI on the lobby display", "lobby")
    if house.model:
        house.model.says = ASKS
    result = await house.say(text, "lobby")
    assert house.done() == [("lobby", "input", "hdmi")]
    assert "monitor" not in result["speech"]
    if house.model:
        assert house.model.histories == [["put HDMI on the lobby display", text]]
        assert (result["speech"], result["continue_conversation"]) == (ASKS, True)


async def test_a_refusal_is_an_error_or_goes_to_the_model(house):
    result = await house.say("set the lobby display contrast to 500")
    if house.model:
        assert len(house.model.histories) == 1
    else:
        assert result["is_error"]
        assert "out of range" in result["speech"]
    await house.say("set the lobby display contrast to 5")
    assert house.done() == [("lobby", "contrast", 5)]


async def test_a_changed_event_takes_only_our_sentences(house, monkeypatch):
    notify = chat_logs._async_notify_subscribers

    def renamed(hass, conversation_id, kind, data):
        notify(hass, conversation_id, kind, {f"new_{key}": each for key, each in data.items()})

    monkeypatch.setattr(chat_logs, "_async_notify_subscribers", renamed)
    await house.say("turn on the desk lamp")
    assert house.done() == [("lamp",)]
    assert ir.async_get(house.hass).async_get_issue(DOMAIN, "lost_sentences")
    slots = {"name": {"value": "Lobby display"}, "input": {"value": "DVI"}}
    await intent.async_handle(house.hass, "test", "ProMonitorSelectInput", slots)
    assert house.done() == [("lobby", "input", "dvi")]


async def test_a_fault_of_ours_does_not_reach_assist(house, monkeypatch):
    monkeypatch.setattr("custom_components.pro_monitor.voice.sentences.carry_out", None)
    assert "went wrong" in (await house.say("put HDMI on the lobby display"))["speech"]


async def test_the_option_turns_our_sentences_off(house):
    house.hass.config_entries.async_update_entry(
        house.rigs["office"].entry, options={"voice": False}
    )
    await house.say("lobby display contrast 70")
    assert not house.done()
