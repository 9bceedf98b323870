"""Monitors that differ from our tables, as their owners meet them."""

import asyncio
import logging

import pytest
from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import issue_registry as ir

from custom_components.pro_monitor.diagnostics import async_get_config_entry_diagnostics
from custom_components.pro_monitor.promonitor import MODELS, Kind, Tier
from custom_components.pro_monitor.registry.entities import platform_of
from tests.helpers import h, until
from tests.integration.common import DOMAIN, Rig, begin, submit
from tests.library.test_recordings import play

MUTE = h("83 00 03")


def issues(hass):
    return [issue for (domain, _), issue in ir.async_get(hass).issues.items() if domain == DOMAIN]


async def test_a_longer_answer_costs_one_value(hass, add, caplog):
    rig = await add("gxd_l52h1", quirks={MUTE: "longer"})
    await rig.shows("contrast", "50", 15)
    assert (rig.state(), rig.state("mute")) == ("on", "unknown")
    await rig.do("mute", "turn_on")
    assert (rig.state("mute"), rig.attributes("mute")["assumed_state"]) == ("on", True)
    assert (await rig.act("backup", respond=True))["unread"] == ["mute"]
    assert not [each for each in caplog.records if each.levelno >= logging.ERROR]

    (failing,) = (await async_get_config_entry_diagnostics(hass, rig.entry))["failing_queries"]
    assert (failing["request"], failing["reply"]) == ("83 00 03 FF FF 84", "70 00 03 00 01 74")
    await play(await rig.act("verify", respond=True))


async def test_the_repair_issue_stays_ignored_and_goes_by_itself(hass, add):
    rig = await add("gxd_l52h1", quirks={MUTE: "silent", h("83 30 0A"): "refused"})
    await asyncio.sleep(15)
    (issue,) = issues(hass)
    assert issue.translation_placeholders == {"name": "Monitor", "features": "Mute, Temperature 1"}
    ir.async_ignore_issue(hass, DOMAIN, issue.issue_id, True)
    await hass.config_entries.async_reload(rig.entry.entry_id)
    await asyncio.sleep(15)
    assert issues(hass)[0].dismissed_version
    rig.emulator.cable.quirks.clear()
    await until(lambda: not issues(hass), 120)
    assert "assumed_state" not in rig.attributes("mute")


@pytest.mark.parametrize("end", ["async_remove", "async_set_disabled_by"])
async def test_the_repair_issue_goes_with_its_entry(hass, add, end):
    rig = await add("pvm_20l2md", quirks={h("01 41 6B"): "silent"})
    await until(lambda: issues(hass))
    more = [ConfigEntryDisabler.USER] * (end != "async_remove")
    await getattr(hass.config_entries, end)(rig.entry.entry_id, *more)
    assert not issues(hass)


async def test_the_drift_sensor_says_what_it_cannot_check(hass, add):
    rig = await add("pvm_20l2md")
    reference = await rig.act("backup", respond=True)
    rig.emulator.misbehave(h("01 41 6B"), "silent")
    await rig.act("set_reference", backup=reference)
    await until(lambda: "not_checked" in rig.attributes("calibration_drift"))
    assert rig.state("calibration_drift") == "off"
    compared = await rig.act("compare", respond=True, backup=reference)
    assert set(rig.attributes("calibration_drift")["not_checked"]) <= set(compared["not_compared"])


async def test_a_display_without_a_serial_number_is_added(hass, emulate):
    emulator = await emulate("gxd_l52h1")
    emulator.misbehave(h("83 30 01"), "silent")
    entry = (await submit(hass, await begin(hass, "serial"), device=emulator.address))["result"]
    assert entry.unique_id is None
    await Rig(hass, entry, emulator).shows("media_player", "on", 15)


@pytest.mark.parametrize(
    ("model", "key", "action"),
    [
        ("pvm_2551md", "tally", "turn_on"),
        ("pvm_a250", "mono", "turn_on"),
        ("bvm_a", "degauss", "press"),
    ],
)
async def test_one_that_ignores_queries_is_there_while_it_takes_connections(
    hass, emulate, model, key, action
):
    emulator = await emulate(model, "sdcp")
    emulator.misbehave("STATget", "silent")
    form = await begin(hass, "sdcp")
    done = await submit(hass, form, host=f"127.0.0.1:{emulator.port.port}", model=model)
    rig = Rig(hass, done["result"], emulator)
    await rig.shows("connected", "on", 15)
    await asyncio.sleep(100)
    await rig.do(key, action)
    assert (key, True) in emulator.device.obeyed
    await emulator.port.stop()
    await rig.shows("connected", "off", 12)
    emulator.cable.quirks.clear()
    await emulator.port.start()
    await until(lambda: "answers_queries" not in rig.entry.data, 20)


@pytest.mark.parametrize("order", [("scan", "aspect"), ("aspect", "scan")])
async def test_the_second_choice_sends_both(add, order):
    rig = await add("lmd_2450md")
    chosen = {key: rig.attributes(key)["options"][1] for key in order}
    with pytest.raises(ServiceValidationError, match=f"Choose {order[1].title()} within"):
        await rig.do(order[0], "select_option", option=chosen[order[0]])
    assert rig.state(order[0]) == "unknown"
    assert not dict(rig.device.obeyed).keys() & set(order)
    await rig.do(order[1], "select_option", option=chosen[order[1]])
    assert chosen.items() <= rig.device.values.items()
    assert {key: rig.state(key) for key in order} == chosen


@pytest.mark.parametrize("between", ["time", "input"])
async def test_a_first_choice_is_not_kept_for_long_or_for_another_input(add, between):
    rig = await add("lmd_2450md")
    with pytest.raises(ServiceValidationError):
        await rig.do("aspect", "select_option", option="16_9")
    if between == "time":
        rig.entry.runtime_data._schedule.stop()
        await asyncio.sleep(601)
    else:
        await rig.do("input", "select_option", option="dvi")
    with pytest.raises(ServiceValidationError):
        await rig.do("scan", "select_option", option=rig.attributes("scan")["options"][1])


@pytest.mark.parametrize(
    "model",
    [
        key
        for key, model in MODELS.items()
        if model.serial and model.family in ("crt", "flat_panel")
    ],
)
async def test_all_that_travels_together_can_be_set_by_clicks(add, model):
    rig = await add(model)
    coordinator = rig.entry.runtime_data
    features = coordinator.monitor.features

    async def click(key):
        feature = features[key]
        value = feature.kind is Kind.TOGGLE or (feature.options or [feature.minimum])[0]
        try:
            await coordinator.async_set(key, value)
        except ServiceValidationError as err:
            return err.__cause__.missing
        return ()

    shown = (Tier.EVERYDAY, Tier.SETUP)
    for key in (
        k
        for k, f in features.items()
        if platform_of(f) and f.takes_value and coordinator.monitor.partners(k, features)
    ):
        for partner in await click(key):
            assert platform_of(features[partner])
            assert features[partner].tier in shown or features[key].tier not in shown, (
                key,
                partner,
            )
            await click(partner)
        assert key in dict(rig.device.obeyed)


@pytest.mark.parametrize("quirk", ["other_code", "silent"])
async def test_twenty_failing_memory_queries_do_not_keep_a_panel_unavailable(add, quirk):
    rig = await add("pvm_2551md", quirks={bytes.fromhex("41 65"): quirk})
    await rig.shows("media_player", "on", 10)
    await rig.do("contrast", "set_value", value=9)
    await rig.shows("input", "composite", 120)
    assert (rig.device.values["contrast"], rig.state("connected")) == (9, "on")
