"""Scenes, backups, rooms and other callers that overlap."""

import asyncio
import random

import pytest
from homeassistant.core import Context
from homeassistant.exceptions import HomeAssistantError, Unauthorized
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.script import Script
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import async_mock_service

from tests.helpers import in_standby, now, until

from .common import DOMAIN, record_states
from .test_habits import put_in
from .test_schedules import scene
from .test_targets import user_for


async def script(hass, *steps):
    sequence = cv.SCRIPT_SCHEMA([{"action": action, "data": data} for action, data in steps])
    await Script(hass, sequence, "test", "script").async_run(context=Context())


def contrasts(rig):
    memory = rig.device.everything().items()
    return {dict(at)["input"]: v for (key, at), v in memory if key == "contrast" and v != 50}


@pytest.mark.parametrize("transport", ["pty", "sdcp"])
@pytest.mark.parametrize("wanted", [73, 60])
async def test_a_scene_leaves_the_next_input_alone(hass, add, transport, wanted):
    assert await async_setup_component(hass, "scene", {})
    rig = await add("gxd_l52h1", transport)
    await rig.act("apply", input="hdmi", contrast=40)
    await rig.act("apply", input="dvi", contrast=73)
    entities = {rig.id("input"): "dvi", rig.id("contrast"): str(wanted)}
    await script(
        hass,
        ("scene.apply", {"entities": entities}),
        ("select.select_option", {"entity_id": rig.id("input"), "option": "hdmi"}),
    )
    await asyncio.sleep(10)
    assert contrasts(rig) == {"dvi": wanted, "hdmi": 40}
    assert rig.device.obeyed[-1] == ("input", "hdmi")


@pytest.mark.parametrize(
    ("model", "transport"), [("gxd_l52h1", "pty"), ("pvm_2551md", "sdcp"), ("pvm_20l2md", "pty")]
)
async def test_a_scene_waits_for_all_its_values_and_sends_each_once(hass, add, model, transport):
    rig = await add(model, transport)
    rig.emulator.take_time(0.05)
    await rig.act("apply", contrast=30)
    source, option = rig.attributes()["source_list"][1], rig.attributes("input")["options"][1]
    rig.device.obeyed.clear()
    entities = {rig.id(): {"state": "on", "source": source}, rig.id("contrast"): "30"}
    await scene(hass, "apply", entities=entities | {rig.id("brightness"): "20.0"})
    obeyed = sorted(each for each in rig.device.obeyed if each[0] != "power")
    assert obeyed == [("brightness", 20), ("contrast", 30), ("input", option)]
    rig.device.obeyed.clear()
    await asyncio.sleep(10)
    assert not rig.device.obeyed


async def test_a_scripts_next_steps_are_not_taken_for_the_scenes(hass, add):
    assert await async_setup_component(hass, "scene", {})
    rig = await add("pvm_2551md", "sdcp")
    level = rig.id("contrast")
    await script(
        hass,
        ("scene.apply", {"entities": {level: "73"}}),
        ("number.set_value", {"entity_id": level, "value": 10}),
        ("number.set_value", {"entity_id": level, "value": 73}),
    )
    assert [value for key, value in rig.device.obeyed if key == "contrast"] == [73, 10, 73]


@pytest.mark.parametrize("key", ["media_player", "power"])
@pytest.mark.parametrize("by", ["us", "remote"])
@pytest.mark.parametrize("standby_power", ["standard", "low"])
async def test_an_off_scene_does_not_undo_a_later_on(hass, add, key, by, standby_power):
    rig = await add("gxd_l52h1")
    rig.device.values["standby_power"] = standby_power
    await rig.do("media_player", "turn_off")
    await asyncio.sleep(45)
    await scene(hass, "apply", entities={rig.id(key): "off"})
    await asyncio.sleep(1)
    await rig.do("media_player", "turn_on") if by == "us" else rig.device.remote("power", True)
    await asyncio.sleep(30)
    assert (rig.device.values["power"], rig.state()) == (True, "on")


@pytest.mark.parametrize("key", ["media_player", "power"])
@pytest.mark.parametrize("by", ["us", "remote"])
async def test_a_scene_wakes_a_silent_display_and_sets_its_contrast(hass, add, key, by, caplog):
    rig = await add("gxd_l52h1")
    rig.device.values["standby_power"] = "low"
    await rig.do("media_player", "turn_off") if by == "us" else rig.device.remote("power", False)
    await asyncio.sleep(45)
    assert rig.attributes()["assumed_state"]
    await scene(hass, "apply", entities={rig.id(key): "on", rig.id("contrast"): "73"})
    assert list(rig.device.obeyed)[-2:] == [("power", True), ("contrast", 73)]
    assert "assumed_state" not in rig.attributes()
    assert "not currently available" not in caplog.text


async def test_a_cancelled_scene_sends_no_more(hass, add):
    rig = await add("gxd_l52h1")
    in_standby(rig.device)
    await rig.shows("media_player", "off")
    entities = {rig.id(): "on", rig.id("contrast"): "73"}
    running = asyncio.create_task(scene(hass, "apply", entities=entities))
    await until(lambda: rig.device.obeyed)
    running.cancel()
    await asyncio.sleep(30)
    assert list(rig.device.obeyed) == [("power", True)]


async def test_one_refusal_fails_a_scene_but_not_its_other_values(hass, add):
    rig = await add("gxd_l52h1")
    rig.device.refuses.add("contrast")
    entities = {rig.id("contrast"): "10", rig.id("brightness"): "10", rig.id("volume"): "10"}
    with pytest.raises(HomeAssistantError, match="refused contrast"):
        await scene(hass, "apply", entities=entities)
    assert sorted(rig.device.obeyed) == [("brightness", 10), ("volume", 10)]


async def test_a_scene_sets_only_what_its_user_may_control(hass, add):
    rig = await add("gxd_l52h1")
    entities = {rig.id("contrast"): "10", rig.id("brightness"): "10"}
    await scene(hass, "create", scene_id="mine", entities=entities)
    context = user_for(hass, rig.id("contrast"))
    for service, data in (
        ("turn_on", {"entity_id": "scene.mine"}),
        ("apply", {"entities": entities}),
    ):
        assert not rig.device.obeyed
        with pytest.raises(Unauthorized):
            await hass.services.async_call("scene", service, data, blocking=True, context=context)
        await asyncio.sleep(5)
    assert list(rig.device.obeyed) == [("contrast", 10)]


@pytest.mark.parametrize(("model", "transport"), [("gxd_l52h1", "sdcp"), ("fwd_s42h1", "pty")])
async def test_a_level_never_lands_on_an_input_that_a_backup_visits(hass, add, model, transport):
    rig = await add(model, transport)
    home, fired = rig.device.values["input"], async_mock_service(hass, "test", "note")
    rig.device.on_obey = lambda *_: rig.device.values.update(
        {"signal": rig.device.values["input"] == home} if "signal" in rig.device.values else {}
    )
    kinds = ("input_changed", "signal_lost", "signal_restored")
    triggers = [
        {"trigger": f"{DOMAIN}.{each}", "target": {"entity_id": rig.id()}} for each in kinds
    ]
    automation = {"triggers": triggers, "actions": {"action": "test.note"}}
    assert await async_setup_component(hass, "automation", {"automation": automation})
    shown = record_states(hass, rig.id("input"))
    backup = asyncio.create_task(rig.act("backup", name="Whole", all_places=True))
    await until(lambda: rig.device.values["input"] != home, 120)
    (result,) = await asyncio.gather(
        rig.do("contrast", "set_value", value=7), return_exceptions=True
    )
    await backup
    await asyncio.sleep(10)
    assert result is None or "busy with a backup" in str(result)
    places = [
        dict(at) for (key, at), v in rig.device.everything().items() if (key, v) == ("contrast", 7)
    ]
    assert [each["input"] for each in places] == ([] if result else [home])
    assert (fired, shown) == ([], [])


@pytest.mark.parametrize("aimed_at", ["a lamp", "another monitor"])
async def test_another_action_does_not_make_a_dead_display_available(hass, add, aimed_at):
    dead, live = await add("gxd_l52h1"), await add("pvm_2551md", "sdcp")
    dead.emulator.cable.pulled = True
    await dead.shows("connected", "off", 15)
    seen, began = record_states(hass, dead.id()), now()
    switch = "switch.lamp" if aimed_at == "a lamp" else live.id("tally")
    await script(
        hass,
        ("switch.turn_on", {"entity_id": switch}),
        ("media_player.volume_set", {"entity_id": dead.id(), "volume_level": 0.1}),
        ("homeassistant.update_entity", {"entity_id": dead.id("connected")}),
    )
    assert (seen, now() - began < 3) == ([], True)


async def test_a_dead_display_is_skipped_right_after_it_was_told_to_wake(hass, add):
    dead = await add("gxd_l52h1")
    dead.emulator.cable.pulled = True
    await dead.shows("connected", "off", 15)
    seen, aim = record_states(hass, dead.id()), {"entity_id": dead.id()}
    await script(
        hass,
        ("media_player.turn_off", aim),
        ("media_player.volume_set", aim | {"volume_level": 0.1}),
        ("media_player.turn_on", aim),
        ("media_player.volume_set", aim | {"volume_level": 0.1}),
    )
    assert seen == []


@pytest.mark.parametrize("domain", ["media_player", "homeassistant"])
@pytest.mark.parametrize(
    ("model", "transport", "was_off", "dead_for"),
    [
        ("gxd_l52h1", "tcp", False, 12),
        ("gxd_l52h1", "tcp", False, 300),
        ("gxd_l52h1", "tcp", True, 60),
        ("gxd_l52h1", "sdcp", False, 13),
        ("pvm_a170", "sdcp", False, 14),
        ("pvm_a170", "sdcp", True, 60),
    ],
)
async def test_a_dead_display_holds_a_room_up_for_seconds(
    hass, add, domain, model, transport, was_off, dead_for
):
    live, dead = await add("gxd_l52h1", "tcp"), await add(model, transport)
    room = {"area_id": [put_in(hass, rig, "Lobby") for rig in (live, dead)]}
    if was_off:
        await dead.do("media_player", "turn_off")
    dead.emulator.cable.pulled = True
    await asyncio.sleep(dead_for)
    began = now()
    await script(
        hass, (f"{domain}.turn_on", room), ("media_player.select_source", room | {"source": "HDMI"})
    )
    assert (live.device.values["input"], dead.state("connected")) == ("hdmi", "off")
    assert now() - began < 8


async def test_one_that_has_only_just_died_does_so_too_and_says_so(hass, add):
    live, dead = await add("gxd_l52h1", "tcp"), await add("gxd_l52h1", "tcp")
    dead.emulator.cable.pulled = True
    began = now()
    with pytest.raises(HomeAssistantError, match="does not answer"):
        await script(hass, ("media_player.turn_on", {"entity_id": [live.id(), dead.id()]}))
    assert (dead.state("connected"), now() - began < 6) == ("off", True)


async def test_a_display_alone_is_waited_for_after_its_remotes_power_off(add):
    rig = await add("gxd_l52h1")
    rig.device.remote("power", False)
    await rig.do("media_player", "turn_on")
    assert (rig.device.values["power"], rig.state()) == (True, "on")


async def test_a_lamp_is_not_set_by_hand_however_many_automations_have_run(hass, add):
    rig = await add("pvm_2551md", "sdcp")
    light = [{"delay": 12}, {"action": "switch.turn_on", "entity_id": rig.id("tally")}]
    automations = [
        {"alias": name, "triggers": [], "actions": actions}
        for name, actions in (("slow", light), ("other", []))
    ]
    assert await async_setup_component(hass, "automation", {"automation": automations})
    slow, other = map(hass.data["automation"].get_entity, ("automation.slow", "automation.other"))
    waiting = asyncio.create_task(slow.async_trigger({}))
    await asyncio.sleep(1)
    for _ in range(300):
        await other.async_trigger({})
    await waiting
    assert (rig.state("tally"), "set_by_hand" in rig.attributes("tally")) == ("on", False)
    await rig.do("tally", "turn_off")
    assert rig.attributes("tally")["set_by_hand"] is True


@pytest.mark.parametrize("model", ["gxd_l52h1", "pvm_20l2md", "pvm_2551md"])
async def test_a_restore_keeps_one_backup_and_only_if_it_changes_something(add, model):
    rig = await add(model)
    first, second = rig.attributes("input")["options"][1:3]
    await rig.act("apply", input=first, contrast=20)
    await rig.act("backup", name="Good")
    for _ in range(3):
        assert (await rig.act("restore", True, name="Good", confirm=True))["kept"] == []
    await rig.act("apply", contrast=30)
    if model == "pvm_20l2md":
        await rig.entry.runtime_data.async_press("nv_ram_save")
    await rig.act("apply", input=second)
    before = rig.device.everything()
    (kept,) = (await rig.act("restore", True, name="Good", confirm=True))["kept"]
    await rig.act("restore", name=kept, confirm=True)
    for key in ("input", "contrast"):
        assert {k: v for k, v in rig.device.everything().items() if k[0] == key} == {
            k: v for k, v in before.items() if k[0] == key
        }


async def test_two_nights_off_are_no_outage_and_write_no_states(hass, add, caplog):
    rig = await add("pvm_a170", "sdcp")
    for answers in (False, False, True):
        rig.device.answers_in_standby = answers
        await rig.do("media_player", "turn_off")
        await asyncio.sleep(40)
        seen = [record_states(hass, rig.id(key)) for key in ("media_player", "connected")]
        await asyncio.sleep(60)
        assert (rig.state(), seen) == ("off", [[], []])
        rig.device.press("power", True)
        await asyncio.sleep(20)
    assert "Error fetching" not in caplog.text


def ask(rig, kind, level, on):
    """Return what a request is for, and the request."""
    lamp = "tally" if "tally" in rig.entities else "mute"
    if kind == "scene":
        wanted = {"contrast": level, "brightness": level}
        return wanted, scene(rig.hass, "apply", entities={rig.id(k): str(level) for k in wanted})
    if kind == "entity":
        return {"contrast": level}, rig.do("contrast", "set_value", value=level)
    if kind == "apply":
        wanted = {"brightness": level, lamp: on}
        return wanted, rig.act("apply", settings=wanted)
    if kind == "lamp":
        return {lamp: on}, rig.do(lamp, "turn_on" if on else "turn_off")
    return {}, rig.act("backup", True)


async def play(hass, rig, chance, calls):
    """Be one of several callers. Each level is asked for once, so that it names its call."""
    for _ in range(8):
        await asyncio.sleep(chance.random() * 2)
        level, kind = len(calls) + 1, chance.choice(["scene", "entity", "apply", "lamp", "backup"])
        wanted, work = ask(rig, kind, level, chance.random() < 0.5)
        call = {"wanted": wanted, "level": level, "task": asyncio.create_task(work)}
        calls.append(call)
        if chance.random() < 0.3:
            hass.loop.call_later(chance.random() * 0.6, call["task"].cancel)
        await asyncio.wait([call["task"]])
        call["ended"] = now()
        call["accepted"] = not call["task"].cancelled() and not call["task"].exception()


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize(
    ("model", "transport"), [("gxd_l52h1", "sdcp"), ("pvm_2551md", "sdcp"), ("pvm_20l2md", "tcp")]
)
async def test_the_last_accepted_request_wins_and_an_ended_call_sends_nothing(
    hass, add, model, transport, seed
):
    assert await async_setup_component(hass, "scene", {})
    rig, calls, obeyed = await add(model, transport), [], []
    rig.emulator.take_time(0.03)
    rig.device.on_obey = lambda key, value: obeyed.append((now(), key, value))
    await asyncio.gather(*(play(hass, rig, random.Random(f"{seed} {n}"), calls) for n in range(4)))
    await asyncio.sleep(45)
    assert sum(call["accepted"] for call in calls) > len(calls) / 3
    for at, key, value in obeyed:
        if key in ("contrast", "brightness"):
            assert at < calls[value - 1]["ended"] + 0.01, (key, value)  # its bytes were on the way
    for key in {key for call in calls for key in call["wanted"]}:
        asked = [call for call in calls if key in call["wanted"]]
        last = max((i for i, call in enumerate(asked) if call["accepted"]), default=0)
        # A later call that was cancelled may have gone out before that.
        assert rig.device.values[key] in [call["wanted"][key] for call in asked[last:]]


@pytest.mark.parametrize("pause", [0, 3])
@pytest.mark.parametrize("first", [0, 1], ids=["chain", "members"])
async def test_all_off_and_all_on_leave_a_chain_on(hass, emulate, load, first, pause):
    emulator = await emulate("jvc_dt_v", monitor_ids=[1, 2])
    rigs = [await load(emulator, monitor_id=number) for number in range(3)]
    aim = {"entity_id": [rig.id() for rig in rigs]}
    await script(hass, ("media_player.turn_on", aim))
    await asyncio.sleep(20)
    emulator.take_time(0.004)

    async def turn_off():
        await asyncio.gather(
            *(rig.do("media_player", "turn_off") for rig in (*rigs[first:], *rigs[:first]))
        )

    off = asyncio.create_task(turn_off())
    await until(lambda: not any(each.values["power"] for each in emulator.devices))
    await asyncio.sleep(pause)
    await asyncio.gather(off, script(hass, ("media_player.turn_on", aim)))
    await asyncio.sleep(30)
    assert [each.values["power"] for each in emulator.devices] == [True, True]
    assert [rig.state() for rig in rigs] == ["on"] * 3
