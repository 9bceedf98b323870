"""Targets and permissions. The demo's check has exclusions, which this Home Assistant lacks."""

import pytest
from homeassistant.core import Context
from homeassistant.exceptions import ServiceValidationError, Unauthorized, UnknownUser
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import MockUser, async_mock_service

from .building import converse, speech
from .common import DOMAIN
from .test_habits import put_in


def hide(rig, key="media_player"):
    er.async_get(rig.hass).async_update_entity(rig.id(key), hidden_by=er.RegistryEntryHider.USER)


@pytest.mark.parametrize("aim", ["area_id", "device_id"])
async def test_a_reset_passes_over_hidden_monitors_and_disabled_devices(hass, add, aim):
    plain, hidden, disabled = rigs = [await add("gxd_l52h1", "sdcp") for _ in range(3)]
    target = {"area_id": [put_in(hass, rig, "Lobby") for rig in rigs]}
    target["device_id"] = [rig.registered.id for rig in rigs]
    hide(hidden)
    dr.async_get(hass).async_update_device(
        disabled.registered.id, disabled_by=dr.DeviceEntryDisabler.USER
    )
    await hass.async_block_till_done()
    data = {aim: target[aim], "scope": "picture_reset", "confirm": True}
    await hass.services.async_call(DOMAIN, "reset", data, blocking=True)
    assert [rig for rig in rigs if rig.device.obeyed] == [plain]
    with pytest.raises(ServiceValidationError):
        await disabled.act("reset", scope="picture_reset", confirm=True)


@pytest.mark.parametrize("aim", ["area_id", "device_id"])
async def test_a_trigger_passes_over_what_is_hidden(hass, add, aim):
    plain, hidden, hidden_select = rigs = [await add("pvm_20l2md") for _ in range(3)]
    target = {"area_id": [put_in(hass, rig, "Lobby") for rig in rigs]}
    target["device_id"] = [rig.registered.id for rig in rigs]
    hide(hidden)
    hide(hidden_select, "input")
    calls = async_mock_service(hass, "test", "note")
    automation = {
        "triggers": {"trigger": f"{DOMAIN}.input_changed", "target": {aim: target[aim]}},
        "actions": {"action": "test.note", "data": {"monitor": "{{ trigger.monitor }}"}},
    }
    assert await async_setup_component(hass, "automation", {"automation": automation})
    for rig in rigs:
        await rig.do("input", "select_option", option="line_b")
    await hass.async_block_till_done()
    assert [call.data["monitor"] for call in calls] == [plain.id()]


def user_for(hass, *entity_ids):
    user = MockUser().add_to_hass(hass)
    user.mock_policy({"entities": {"entity_ids": dict.fromkeys(entity_ids, True)}})
    return Context(user_id=user.id)


async def test_a_feature_needs_the_permission_for_its_own_entity(hass, add):
    assert await async_setup_component(hass, "conversation", {})
    rig = await add("pvm_2551md", title="Studio monitor")
    context = user_for(hass, rig.id(), rig.id("brightness"))
    for action, data in (
        ("apply", {"contrast": 10, "brightness": 10}),
        ("apply", {"settings": {"tally": True}}),
        ("step", {"level": "contrast", "amount": 1}),
    ):
        with pytest.raises(Unauthorized):
            await rig.act(action, context=context, **data)
    answer = await converse(hass, "set the studio monitor contrast to 70", context=context)
    assert "may not control" in speech(answer)
    assert not rig.device.obeyed
    await rig.act("apply", context=context, brightness=10)
    assert rig.device.values["brightness"] == 10


async def test_all_means_all_that_the_user_may_control(hass, add):
    allowed, other = [await add("pvm_2551md", "sdcp") for _ in range(2)]
    context = user_for(hass, allowed.id(), allowed.id("contrast"), other.id())
    await allowed.act("apply", context=context, entity_id="all", contrast=10)
    assert (allowed.device.values["contrast"], list(other.device.obeyed)) == (10, [])
    with pytest.raises(UnknownUser):
        await allowed.act("apply", context=Context(user_id="deleted"), contrast=20)
