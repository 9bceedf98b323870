"""Every model, from the set-up flow to its emulator."""

import pytest
from homeassistant.exceptions import HomeAssistantError

from promonitor import MODELS
from promonitor.model.features import has_standby, source_of
from tests.helpers import until

from .common import Rig, begin, submit


@pytest.mark.parametrize(
    ("model", "way"),
    [
        (key, way)
        for key, model in MODELS.items()
        for way, table in (("serial", model.serial), ("sdcp", model.network))
        if table
    ],
)
async def test_it_is_added_changes_nothing_and_then_obeys(hass, emulate, model, way):
    emulator = await emulate(model, "sdcp" if way == "sdcp" else "pty")
    where = {"host" if way == "sdcp" else "device": emulator.address}
    result = await submit(hass, await begin(hass, way), model=model, **where)
    rig, device = Rig(hass, result["result"], emulator), emulator.device
    await until(lambda: rig.state() != "unavailable")
    assert not device.obeyed

    source = source_of(device.features)
    await rig.do("media_player", "select_source", source=rig.attributes()["source_list"][1])
    await until(lambda: device.values[source.key] == source.options[1])
    assert rig.state(source.key) == source.options[1]
    if has_standby(device.features):
        await rig.do("media_player", "turn_off")
        await until(lambda: not device.values["power"] and rig.state() == "off")
        await rig.do("media_player", "turn_on")
        await until(lambda: device.values["power"] and rig.state() == "on")
    assert not device.violations


async def test_a_control_unit_has_keys_and_no_power_state(add):
    rig = await add("bvm_control_unit", options={"input_names": {"12": "Console"}})
    await rig.shows("mono", "off")
    rig.device.press("mono", True)
    await rig.shows("mono", "on", 0.5)
    await rig.do("media_player", "select_source", source="Console")
    await rig.do("menu_keys", "send_command", command=["shift", "5"])
    await rig.do("power", "press")
    await until(lambda: not rig.device.is_on)
    assert [each for each in rig.device.obeyed if each[0] == "channel"] == [
        ("channel", "12"),
        ("channel", "5"),
    ]
    assert rig.state() == "unknown"
    with pytest.raises(HomeAssistantError):
        await rig.do("media_player", "turn_on")


async def test_volume_keys_and_knobs(add):
    jvc, bvm = await add("jvc_dt_e21l4"), await add("bvm_a", "sdcp")
    await jvc.do("media_player", "volume_down")
    await bvm.act("step", level="contrast", amount=-10)
    assert (jvc.device.obeyed[-1], bvm.device.obeyed[-1]) == (
        ("volume_down", True),
        ("contrast_step", -10),
    )
