"""Assist's own sentences for other devices end the same with us as without us."""

import random

import pytest
from hassil import Intents
from hassil.expression import Alternative, Group, ListReference, RuleReference, TextChunk
from home_assistant_intents import get_intents
from homeassistant.components.conversation.chat_log import DATA_SUBSCRIPTIONS
from homeassistant.helpers import area_registry as ar
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import async_mock_service

from .building import NAMES, Building, converse
from .test_pipeline import place

# A room without a monitor; then its plug, and the cover and the light of the first monitor's room.
OTHERS = {
    "en": "Den|Den TV|Projection screen|Monitor lamp",
    "de": "Stube|Stube Fernseher|Leinwand Bildschirm|Monitor Lampe",
    "es": "Despacho|Tele del despacho|Pantalla de proyección|Luz del monitor",
    "fr": "Bureau|Télé du bureau|Écran de projection|Lampe du moniteur",
    "it": "Taverna|TV taverna|Schermo proiezione|Luce monitor",
    "ja": "書斎|書斎のテレビ|投影スクリーン|モニターライト",
    "zh-CN": "书房|书房电视|投影屏幕|显示器灯",
}
INTENTS = ("HassTurnOn", "HassTurnOff", "HassLightSet", "HassSetPosition", "HassGetState")
SERVICES = {
    "switch": ("turn_on", "turn_off"),
    "light": ("turn_on", "turn_off"),
    "cover": ("open_cover", "close_cover", "set_cover_position"),
}


def spoken(expression, grammar, lists, dice):
    """Return one random way of saying a template."""
    if isinstance(expression, TextChunk):
        return expression.original_text
    if isinstance(expression, RuleReference):
        return spoken(grammar[expression.rule_name].expression, grammar, lists, dice)
    if isinstance(expression, ListReference):
        values = lists.get(expression.list_name)
        if isinstance(values, list):
            return dice.choice(values)
        if hasattr(values, "values"):
            return spoken(dice.choice(values.values).text_in, grammar, lists, dice)
        return "40"
    assert isinstance(expression, Group)
    items = (
        [dice.choice(expression.items)] if isinstance(expression, Alternative) else expression.items
    )
    return "".join(spoken(each, grammar, lists, dice) for each in items)


def sentences(language, names, count):
    intents, dice = Intents.from_dict(get_intents(language)), random.Random(language)
    templates = [
        (sentence.expression, intents.expansion_rules | data.expansion_rules, data.slot_lists)
        for name in INTENTS
        if name in intents.intents
        for data in intents.intents[name].data
        for sentence in data.sentences
    ]
    for _ in range(count):
        template, grammar, lists = dice.choice(templates)
        yield " ".join(spoken(template, grammar, intents.slot_lists | lists | names, dice).split())


@pytest.mark.parametrize("language", NAMES)
async def test_their_sentences_end_the_same(hass, add, language):
    building = await Building.make(hass, add, language)
    assert await async_setup_component(hass, "cover", {})
    room, plug, cover, light = OTHERS[language].split("|")
    ours = NAMES[language].split("|")
    lobby = ar.async_get(hass).async_get_area_by_name(ours[6]).id
    place(hass, "switch.plug", plug, ar.async_get(hass).async_create(room).id)
    place(hass, "cover.screen", cover, lobby, supported_features=15, device_class="shade")
    place(hass, "light.bar", light, lobby, supported_color_modes=["brightness"])
    calls = [async_mock_service(hass, d, each) for d, names in SERVICES.items() for each in names]
    names = {"name": [plug, cover, light], "area": [room, ours[6]], "floor": [ours[11]]}
    satellite = building.rigs["lobby"].registered.id

    async def outcome(text):
        response = (await converse(hass, text, language, device_id=satellite)).response
        await hass.async_block_till_done()
        done = [(call.domain, call.service, call.data) for each in calls for call in each]
        for each in calls:
            each.clear()
        return response.as_dict(), sorted(done, key=str)

    worked = 0
    for text in await hass.async_add_executor_job(lambda: [*sentences(language, names, 150)]):
        with_us = await outcome(text)
        listeners = hass.data.pop(DATA_SUBSCRIPTIONS)
        assert with_us == await outcome(text), text
        hass.data[DATA_SUBSCRIPTIONS] = listeners
        worked += bool(with_us[1])
    assert worked >= 10
