import asyncio

import pytest
from homeassistant.components import conversation
from homeassistant.components.alexa import entities as alexa
from homeassistant.components.google_assistant import helpers as google
from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.core import Context
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import intent, llm
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import async_mock_service

from tests.helpers import in_standby, until


@pytest.fixture
async def say(hass):
    assert await async_setup_component(hass, "conversation", {})

    async def say(text, context=None, **more):
        await asyncio.sleep(1)
        result = await conversation.async_converse(
            hass, text, None, context or Context(), "en", **more
        )
        await asyncio.sleep(1)
        return result.response.speech["plain"]["speech"]

    return say


async def test_the_first_evening(say, add):
    lobby = await add("gxd_l52h1", title="Lobby display")
    studio = await add(
        "pvm_2551md",
        "sdcp",
        title="Studio monitor",
        options={"input_names": {"option_a_1": "Camera 1"}},
    )
    theatre = await add("lmd_2450md", title="Theatre monitor")
    await theatre.act("rename_memory", memory=4, name="surgery")
    in_standby(lobby.device)
    await lobby.shows("power", "off")
    assert await say("what input is the lobby display on?") == "Lobby display is in standby."
    assert "do not know" in await say("which input is the studio monitor on")
    for text, rig, obeyed in (
        ("turn on the lobby display", lobby, ("power", True)),
        ("mute the lobby display", lobby, ("mute", True)),
        ("set the lobby display volume to 30 percent", lobby, ("volume", 30)),
        ("Switch the lobby display to HDMI.", lobby, ("input", "hdmi")),
        ("set the chroma on the lobby display to fifty percent", lobby, ("chroma", 25)),
        ("turn on the studio monitor tally", studio, ("tally", True)),
        ("switch the studio monitor to the option b two input", studio, ("input", "option_b_2")),
        ("switch the studio monitor to camera one", studio, ("input", "option_a_1")),
        ("set the studio monitor contrast to 70", studio, ("contrast", 70)),
        ("please set studio monitor brightness to twenty-five", studio, ("brightness", 25)),
        ("load memory surgery on the theatre monitor", theatre, ("memory", "4")),
        ("recall memory twelve on theatre monitor", theatre, ("memory", "12")),
    ):
        answer = await say(text)
        await until(lambda rig=rig, obeyed=obeyed: obeyed in rig.device.obeyed)
        assert rig.device.obeyed[-1] == obeyed, answer
    assert await say("what input is the lobby display on?") == "Lobby display is on HDMI."
    assert (
        await say("what input is the studio monitor on")
        == "Studio monitor was last switched to Camera 1."
    )


async def test_what_cannot_be_done_is_answered(say, add, hass_read_only_user):
    crt = await add("pvm_20l2md", title="Edit monitor", options={"hidden_inputs": ["option_2"]})
    await add("lmd_2450md", title="Theatre monitor")
    for text, answer in (
        (
            "switch the edit monitor to HDMI",
            "Its inputs are Line A, Line B, RGB/Component and Option 1.",
        ),
        ("set the edit monitor backlight to 3", "has no backlight"),
        ("set the edit monitor contrast to dim", "not a whole number"),
        ("set the edit monitor contrast to 50%", "no known range"),
        ("set the theatre monitor contrast to 500", "out of range"),
        ("load memory one on the edit monitor", "has no memories"),
        ("load memory knee on the theatre monitor", "It has default, MEMORY 01"),
    ):
        assert answer in await say(text)
    assert "may not" in await say(
        "switch the edit monitor to line b", Context(user_id=hass_read_only_user.id)
    )
    assert not crt.device.obeyed
    crt.emulator.cable.pulled = True
    await until(lambda: crt.state() == "unavailable")
    assert "does not answer" in await say("switch the edit monitor to line b")


async def test_aliases_areas_and_exposure(hass, say, add):
    rigs = [await add("pvm_2551md", "sdcp", title="Preview") for _ in range(2)]
    areas = [
        ar.async_get(hass).async_create(name, aliases={alias})
        for name, alias in (("Gallery", "Control room"), ("Studio", "Floor"))
    ]
    for rig, area in zip(rigs, areas, strict=True):
        dr.async_get(hass).async_update_device(rig.registered.id, area_id=area.id)
    er.async_get(hass).async_update_entity(
        rigs[1].id(), aliases=[er.COMPUTED_NAME, "Big (new) {one}"]
    )

    def on():
        return [rig.device.values["input"] for rig in rigs]

    assert "More than one" in await say("switch the preview to dvi")
    await say("switch the preview in the gallery to dvi")
    await say("switch the floor monitor to rgb")
    assert on() == ["dvi", "rgb"]
    await say("switch big new one to hd15")
    await say("switch the preview to y/c", device_id=rigs[0].registered.id)
    assert on() == ["y_c", "hd15"]

    async_expose_entity(hass, "conversation", rigs[1].id(), False)
    await say("switch the floor monitor to dvi")
    response = await intent.async_handle(
        hass,
        "test",
        "ProMonitorSelectInput",
        {"area": {"value": "Studio"}, "input": {"value": "dvi"}},
    )
    assert response.speech["plain"]["speech"] == "I know of no such monitor."
    assert on() == ["y_c", "hd15"]


async def test_other_devices_keep_their_sentences(hass, say, add):
    rig = await add("gxd_l52h1", title="Sign")
    lobby = ar.async_get(hass).async_create("Lobby")
    hass.states.async_set(
        "light.lobby_lamp",
        "on",
        {"friendly_name": "Lobby lamp", "supported_color_modes": ["brightness"]},
    )
    hass.states.async_set("media_player.tv", "on", {"friendly_name": "Lobby display"})
    dr.async_get(hass).async_update_device(rig.registered.id, area_id=lobby.id)
    assert await async_setup_component(hass, "light", {})
    calls = async_mock_service(hass, "light", "turn_on")
    await say("set the lobby lamp brightness to 70")
    await say("set the lobby lamp to red")
    assert len(calls) == 2
    for text in (
        "switch the lobby display to HDMI",
        "set the lobby brightness to 70",
        "switch the kitchen to HDMI",
    ):
        assert "Sign" not in await say(text)
    assert not rig.device.obeyed


async def test_language_models_get_the_intents(hass, say, add):
    assert await async_setup_component(hass, "llm", {})
    rig = await add("gxd_l52h1", title="Lobby display")
    context = llm.LLMContext(
        platform="test", context=Context(), language="en", assistant="conversation", device_id=None
    )

    async def ours():
        api = await llm.async_get_api(hass, "assist", context)
        return api, {tool.name: tool for tool in api.tools if "ProMonitor" in tool.name}

    _, tools = await ours()
    assert len(tools) == 11
    assert all("monitor" in tool.description for tool in tools.values())
    arguments = {"name": "Lobby display", "level": "contrast", "value": 70}
    await tools["pro_monitor__ProMonitorSetLevel"].async_call(
        hass, llm.ToolInput("level", arguments), context
    )
    assert rig.device.values["contrast"] == 70
    async_expose_entity(hass, "conversation", rig.id(), False)
    assert not (await ours())[1]


@pytest.mark.parametrize(
    ("model", "alexa_inputs"),
    [("gxd_l52h1", {"HDMI 1", "VIDEO 1"}), ("jvc_dt_v", {"VIDEO 1", "VIDEO 2"})],
)
async def test_alexa_and_google_see_power_and_inputs(hass, add, model, alexa_inputs):
    rig = await add(model)
    await rig.do("media_player", "turn_on")
    state = hass.states.get(rig.id())

    class Config:
        entity_config = {}  # noqa: RUF012
        locale = "en-US"

    interfaces = {
        each.name(): each
        for each in alexa.MediaPlayerCapabilities(hass, Config(), state).interfaces()
    }
    assert interfaces["Alexa.PowerController"].get_property("powerState") == "ON"
    assert {each["name"] for each in interfaces["Alexa.InputController"].inputs()} >= alexa_inputs
    traits = {
        each.name.rpartition(".")[2]: each
        for each in google.GoogleEntity(hass, Config(), state).traits()
    }
    assert traits["OnOff"].query_attributes() == {"on": True}
    assert "DVI" in [
        each["key"] for each in traits["InputSelector"].sync_attributes()["availableInputs"]
    ]
