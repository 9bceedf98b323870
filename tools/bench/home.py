"""A real Home Assistant inside this process, and its monitors."""

import asyncio
import logging
from collections.abc import AsyncIterator, Iterable
from contextlib import asynccontextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from time import monotonic
from types import MappingProxyType
from typing import Any

from homeassistant import bootstrap, runner
from homeassistant.config_entries import SOURCE_USER, ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er

from tools.home_assistant import DOMAIN, ROOT, eventually, free_port, prepare

from .farm import host_and_port


@asynccontextmanager
async def home_assistant(root: Path = ROOT, more: str = "") -> AsyncIterator[HomeAssistant]:
    """Start it as the demo does, with the integration of a checkout, and stop it afterwards."""
    with TemporaryDirectory() as folder:
        prepare(Path(folder), free_port(), more, root)
        logging.disable(logging.ERROR)  # it misses programs that only cameras need
        hass = await bootstrap.async_setup_hass(runner.RuntimeConfig(folder, skip_pip=True))
        assert hass is not None
        await hass.async_start()
        await hass.async_block_till_done()
        logging.disable(logging.WARNING)
        try:
            yield hass
        finally:
            await hass.async_stop(force=True)


def _entry(model: str, address: str) -> ConfigEntry:
    data: dict[str, object] = {"connection": "serial", "device": address}
    if address.startswith("sdcp://"):
        host, port = host_and_port(address)
        data = {"connection": "sdcp", "host": host, "port": port, "unit_id": 0, "community": "SONY"}
    elif address.startswith("ssip://"):
        host, port = host_and_port(address)
        data = {"connection": "ssip", "host": host, "port": port}
    return ConfigEntry(
        domain=DOMAIN,
        title=f"{model} {address}",
        data={**data, "model": model},
        options={},
        source=SOURCE_USER,
        unique_id=None,
        version=1,
        minor_version=1,
        discovery_keys=MappingProxyType({}),
        subentries_data=None,
    )


async def add_monitors(
    hass: HomeAssistant, monitors: Iterable[tuple[str, str]]
) -> list[ConfigEntry]:
    """Set up models at their addresses, all at once, and wait until each has been read."""
    entries = [_entry(model, address) for model, address in monitors]
    await asyncio.gather(*map(hass.config_entries.async_add, entries))
    await eventually(
        "every monitor", lambda: all(entry.runtime_data.reachable for entry in entries), 120
    )
    return entries


def entity_of(hass: HomeAssistant, entry: ConfigEntry, platform: str, key: str) -> str:
    """Return the ID of one of a monitor's entities."""
    found = er.async_get(hass).async_get_entity_id(platform, DOMAIN, f"{entry.entry_id}_{key}")
    assert found is not None
    return found


async def timed(hass: HomeAssistant, action: str, **data: object) -> tuple[float, Any]:
    """Run one of our actions, and return how long it took, and its answer."""
    began = monotonic()
    answer = await hass.services.async_call(DOMAIN, action, data, True, return_response=True)
    return monotonic() - began, answer


async def turn(hass: HomeAssistant, entity_ids: list[str], on: bool) -> None:
    """Switch entities in one action."""
    action = "turn_on" if on else "turn_off"
    await hass.services.async_call("switch", action, {"entity_id": entity_ids}, blocking=True)
