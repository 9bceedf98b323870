"""What the backups page asks for beyond the actions: a live list, and uploads."""

import binascii
from base64 import b64decode
from collections.abc import Container
from itertools import count
from typing import Any

import voluptuous as vol
from homeassistant.components import websocket_api
from homeassistant.components.websocket_api import ActiveConnection
from homeassistant.config_entries import SIGNAL_CONFIG_ENTRY_CHANGED
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..const import DOMAIN
from ..coordinator import MonitorConfigEntry
from ..errors import translating
from ..promonitor import MODELS, BackupError
from ..promonitor.backup import loads
from ..registry import storage
from . import jobs

LONGEST_NAME = 200


def free_name(stem: str, taken: Container[str]) -> str:
    """Return a name for a backup that replaces none."""
    stem = stem[: LONGEST_NAME - 10].strip()
    names = (f"{stem} ({number})" if number > 1 else stem for number in count(1))
    return next(name for name in names if name not in taken)


@callback
def async_setup(hass: HomeAssistant) -> None:
    """Register the commands."""
    websocket_api.async_register_command(hass, _subscribe)
    websocket_api.async_register_command(hass, _upload)


def _monitor(hass: HomeAssistant, entry: MonitorConfigEntry) -> dict[str, Any]:
    monitor, job = entry.runtime_data.monitor, jobs.running(hass).get(entry.entry_id)
    devices = dr.async_entries_for_config_entry(dr.async_get(hass), entry.entry_id)
    entities = er.async_entries_for_config_entry(er.async_get(hass), entry.entry_id)
    return {
        # An entity that is named reaches its monitor even if the monitor is hidden.
        "entity_id": next((each.entity_id for each in entities if not each.disabled), None),
        "device_id": next((device.id for device in devices), None),
        "name": entry.runtime_data.label,
        "model": monitor.model.name,
        "has_places": any(feature.place for feature in monitor.features.values()),
        "job": job and {"kind": job.kind, "percent": job.percent, "cancelled": job.is_cancelled},
    }


def _overview(hass: HomeAssistant) -> dict[str, Any]:
    return {
        "monitors": [_monitor(hass, e) for e in hass.config_entries.async_loaded_entries(DOMAIN)],
        "backups": [
            {
                "name": name,
                "model": model.name if (model := MODELS.get(data["model"])) else data["model"],
                "created": data.get("created"),
                "has_places": bool(data.get("places")),
            }
            for name, data in hass.data[storage.KEY].backups.items()
        ],
    }


@websocket_api.require_admin
@websocket_api.websocket_command({vol.Required("type"): f"{DOMAIN}/backups/subscribe"})
@callback
def _subscribe(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    @callback
    def send(*_: object) -> None:
        connection.send_event(msg["id"], _overview(hass))

    @callback
    def entry_changed(_: object, entry: MonitorConfigEntry) -> None:
        if entry.domain == DOMAIN:
            send()

    stops = (
        async_dispatcher_connect(hass, storage.SIGNAL_BACKUPS, send),
        async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, entry_changed),
    )
    connection.subscriptions[msg["id"]] = lambda: [stop() for stop in stops]
    connection.send_result(msg["id"])
    send()


@websocket_api.require_admin
@websocket_api.websocket_command(
    {
        vol.Required("type"): f"{DOMAIN}/backups/upload",
        vol.Required("name"): vol.All(str, str.strip, vol.Length(min=1)),
        vol.Required("content"): str,
    }
)
@websocket_api.async_response
async def _upload(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    """Store a file, given in base64 so that its encoding is ours to find out."""
    with translating(msg["name"]):
        try:
            content = b64decode(msg["content"], validate=True)
        except (binascii.Error, ValueError):
            raise BackupError("it did not arrive in base64") from None
        backup = await hass.async_add_executor_job(loads, content)
    store = hass.data[storage.KEY]
    name = free_name(msg["name"], store.backups)
    store.backups[name] = backup.to_dict()
    await store.async_save_backups()
    connection.send_result(msg["id"], {"name": name})
