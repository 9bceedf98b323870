"""A BRAVIA in Home Assistant."""

import asyncio
from itertools import pairwise

import pytest
from homeassistant.setup import async_setup_component

from .building import converse
from .common import DOMAIN, Rig, begin, reconfigure, submit

HOST = "127.0.0.8"


async def test_it_is_found_by_its_host_alone_and_only_once(hass, emulate):
    emulator = await emulate("bravia_pro", "ssip", host=HOST, port=20060)
    entry = (await submit(hass, await begin(hass, "sdcp"), host=HOST))["result"]
    mac = emulator.device.values["serial_number"]
    assert (entry.data["connection"], entry.unique_id) == ("ssip", f"bravia_pro-{mac}")
    for host in (HOST, f"ssip://{HOST}"):
        assert (await submit(hass, await begin(hass, "sdcp"), host=host))[
            "reason"
        ] == "already_configured"
    form = await reconfigure(hass, entry, "sdcp")
    assert (await submit(hass, form, host=HOST))["reason"] == "reconfigure_successful"
    assert Rig(hass, entry, emulator).registered.serial_number == mac

    async def listed():
        response = await hass.services.async_call(
            DOMAIN, "add_monitors", {"list": HOST}, True, return_response=True
        )
        return response["monitors"][0]["outcome"]

    assert await listed() == "already_added"
    await hass.config_entries.async_remove(entry.entry_id)
    assert await listed() == "added"


async def test_a_silent_one_gets_its_own_advice(hass, emulate):
    emulator = await emulate("bravia_pro", "ssip")
    emulator.cable.pulled = True
    form = await submit(hass, await begin(hass, "sdcp"), host=emulator.address)
    assert form["step_id"] == "troubleshoot_ssip"


@pytest.mark.parametrize("interval", [4, 300])
async def test_notices_show_at_once_and_an_idle_display_costs_little(add, interval):
    rig = await add("bravia_pro", "ssip", options={"poll_interval": interval})
    await asyncio.sleep(5)
    rig.emulator.cable.log.clear()
    await asyncio.sleep(200)
    rig.device.remote("volume", 44)
    await rig.shows("volume", "44", 0.1)
    await asyncio.sleep(60)
    gaps = [b - a for (a, _), (b, _) in pairwise(rig.emulator.cable.log)]
    assert 10 <= min(gaps) <= max(gaps) < 30
    rig.emulator.cable.pulled = True
    await rig.shows("connected", "off", 30)


@pytest.mark.parametrize("transport", ["pty", "ssip"])
async def test_plans_voice_and_backups_reach_it(hass, add, transport):
    assert await async_setup_component(hass, "conversation", {})
    rig = await add("bravia_pro", transport, title="Hall display")
    await rig.shows("input", "hdmi_1", 20)
    await rig.act("ensure", power=False)
    await asyncio.sleep(60)
    await rig.act("ensure", power=True, input="HDMI 2", volume="40%")
    assert rig.attributes("plan_unmet")["confirmed"] == ["power", "input", "volume"]
    await rig.act("backup", name="Good")
    await converse(hass, "put HDMI 3 on the hall display")
    assert rig.device.values["input"] == "hdmi_3"
    assert (await rig.act("restore", True, name="Good", confirm=True))["complete"]
    assert (rig.device.values["input"], list(rig.device.violations)) == ("hdmi_2", [])
