"""The context of each change, by which the logbook says who made it."""

import asyncio

import pytest
from homeassistant.components import conversation
from homeassistant.core import Context, callback
from homeassistant.setup import async_setup_component

from custom_components.pro_monitor import logbook
from tests.helpers import until

from .common import DOMAIN
from .house import WEDNESDAY, cut_mains

SHOWING = ("media_player", "input")


def context_ids(rig, keys=SHOWING):
    return {rig.hass.states.get(rig.id(key)).context.id for key in keys}


@pytest.fixture
def told(hass):
    """Collect what the logbook would say, with each context's ID."""
    said = []

    def describe(_, event_type, words):
        hass.bus.async_listen(
            event_type, callback(lambda e: said.append((words(e)["message"], e.context.id)))
        )

    logbook.async_describe_events(hass, describe)
    return said


@pytest.mark.parametrize(
    ("model", "transport", "source"),
    [
        ("gxd_l52h1", "sdcp", "video"),
        ("bravia_pro", "ssip", "hdmi_2"),
        ("pvm_2551md", "sdcp", "dvi"),
        ("pvm_20l2md", "pty", "line_b"),
    ],
)
@pytest.mark.parametrize(
    "way", ["apply", "ensure", "override", "select", "player", "scene", "voice"]
)
async def test_a_change_carries_its_callers_context(
    hass, add, hass_admin_user, model, transport, source, way
):
    for component in ("conversation", "scene"):
        assert await async_setup_component(hass, component, {})
    rig, context = await add(model, transport, title="Hall display"), Context(hass_admin_user.id)
    calls = {
        "select": ("select", "select_option", {"entity_id": rig.id("input"), "option": source}),
        "player": ("media_player", "select_source", {"entity_id": rig.id(), "source": source}),
        "scene": ("scene", "apply", {"entities": {rig.id("input"): source}}),
    }
    if way == "voice":
        await conversation.async_converse(
            hass, f"switch the hall display to {source.replace('_', ' ')}", None, context
        )
    else:
        call = calls.get(way, (DOMAIN, way, {"entity_id": rig.id(), "input": source}))
        await hass.services.async_call(*call, True, context)
    await rig.shows("input", source)
    assert context_ids(rig) == {context.id}


@pytest.mark.parametrize(("model", "transport"), [("gxd_l52h1", "sdcp"), ("bravia_pro", "ssip")])
async def test_a_change_at_the_monitor_is_nobodys_even_just_after_a_command(
    hass, add, hass_admin_user, model, transport
):
    rig, context = await add(model, transport), Context(hass_admin_user.id)
    await hass.services.async_call(
        "number", "set_value", {"entity_id": rig.id("volume"), "value": 9}, True, context
    )
    await hass.services.async_call(
        "media_player", "volume_up", {"entity_id": rig.id()}, True, context
    )
    assert context_ids(rig, ("volume", "media_player")) == {context.id}
    rig.device.remote("volume", 33)
    await rig.shows("volume", "33")
    assert [hass.states.get(rig.id(key)).context.user_id for key in ("volume", "media_player")] == [
        None,
        None,
    ]


async def test_two_callers_at_once_and_a_restore_keep_their_own(hall):
    rig, one, other = hall.rig, Context(), Context()
    await rig.act("backup", name="Good")
    await asyncio.gather(
        rig.act("apply", context=one, volume=3), rig.act("apply", context=other, contrast=4)
    )
    assert (context_ids(rig, ["volume"]), context_ids(rig, ["contrast"])) == ({one.id}, {other.id})
    await rig.act("restore", context=(third := Context()), name="Good", confirm=True)
    assert context_ids(rig, ("volume", "contrast")) == {third.id}


async def test_a_slow_wake_is_still_its_callers(hall):
    rig = hall.rig
    rig.device.values["standby_power"] = "low"
    rig.device.remote("power", False)
    await asyncio.sleep(90)
    await hall.hass.services.async_call(
        "media_player", "turn_on", {"entity_id": rig.id()}, True, context := Context()
    )
    assert (rig.state(), context_ids(rig, ["power"])) == ("on", {context.id})


async def test_a_correction_names_its_schedule_and_an_override_tells_of_its_ends(hall, told):
    await hall.schedule(("08:00:00", "18:00:00"))
    await hall.follow("schedule.hours", source="HDMI")
    await hall.at(WEDNESDAY, 9)
    told.clear()
    await cut_mains(hall.rig, input="video")
    await until(lambda: told and hall.rig.state("input") == "hdmi", 60)
    assert told == [("was set by the schedule A0", *context_ids(hall.rig, ["input"]))]
    await hall.rig.act(
        "override", context=(context := Context()), name="Drill", input="dvi", duration=30
    )
    await hall.rig.shows("input", "hdmi", 60)
    assert told[1] == ("was taken over by the override Drill", context.id)
    assert [each for each, _ in told[2:]] == [
        "was released from the override Drill",
        "was set by the schedule A0",
    ]
