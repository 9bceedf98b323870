"""Run by test_archive.py: loads the integration from a configuration folder, and uses it."""

import asyncio
import importlib.util
import sys
from unittest.mock import Mock

from homeassistant import bootstrap, config_entries, core, loader
from homeassistant.setup import async_setup_component


async def main(folder, address):
    for ours in ("promonitor", "promonitor_emulator", "promonitor_cli", "tools"):
        assert importlib.util.find_spec(ours) is None, ours

    hass = core.HomeAssistant(folder)
    hass.config.skip_pip = True
    loader.async_setup(hass)
    hass.config_entries = config_entries.ConfigEntries(hass, {})
    await bootstrap.async_load_base_functionality(hass)
    # The web server has no part in this, and would listen on every interface.
    hass.http = Mock()
    hass.config.components.update({"http", "websocket_api", "usb"})
    assert await async_setup_component(hass, "homeassistant", {})
    await hass.async_start()
    try:
        flows = hass.config_entries.flow
        flow = await flows.async_init("pro_monitor", context={"source": "user"})
        await flows.async_configure(flow["flow_id"], {"next_step_id": "serial"})
        await flows.async_configure(flow["flow_id"], {"device": address, "model": "gxd_l52h1"})
        await hass.async_block_till_done()
        (player,) = hass.states.async_entity_ids("media_player")
        data = {"entity_id": player, "source": "HDMI"}
        await hass.services.async_call("media_player", "select_source", data, blocking=True)
        print(sys.modules["custom_components.pro_monitor.promonitor"].__file__)
    finally:
        await hass.async_stop(force=True)


asyncio.run(main(*sys.argv[1:]))
