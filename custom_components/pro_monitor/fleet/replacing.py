"""Gives an entry a new address, model or unit, and keeps nothing that was the old unit's."""

from collections.abc import Mapping
from typing import Any

from homeassistant.components import persistent_notification
from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.const import ATTR_DEVICE_ID, ATTR_NAME, CONF_MODEL
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError

from ..const import (
    CONF_CONNECTION,
    CONF_GROUP_ID,
    CONF_LOCATION,
    CONF_PRODUCT,
    CONF_SERIAL_NUMBER,
    DOMAIN,
    Connection,
)
from ..errors import as_text
from ..promonitor import MODELS
from ..registry import device, issues, storage, swaps
from ..registry.entry import async_claim, unique_id_of
from ..registry.titles import FIRST_NAME, default_title

# What is known of a unit, and stays true wherever it is plugged in.
_OF_THE_UNIT = (CONF_SERIAL_NUMBER, CONF_PRODUCT, CONF_GROUP_ID, CONF_LOCATION)
# The notes that belong to a monitor's place in the building, whichever unit is there.
_OF_THE_PLACE = (FIRST_NAME, storage.LAST_BACKUP, storage.PLAN, storage.SCHEDULES)


def is_another_unit(old: Mapping[str, Any], new: Mapping[str, Any]) -> bool:
    """Whether the serial numbers say that a monitor is not the one that an entry had."""
    if not (known := old.get(CONF_SERIAL_NUMBER)):
        return False
    if CONF_SERIAL_NUMBER in new:
        return bool(new[CONF_SERIAL_NUMBER] != known)
    reports_one = CONF_SERIAL_NUMBER in MODELS[new[CONF_MODEL]].features
    return reports_one and new[CONF_MODEL] == old[CONF_MODEL]


def latest_backup(store: storage.Storage, entry: ConfigEntry) -> str | None:
    """Return the name of the newest stored backup that was taken of an entry's monitor."""
    number, noted = (
        entry.data.get(CONF_SERIAL_NUMBER),
        store.noted(entry.entry_id, storage.LAST_BACKUP),
    )
    if (
        noted
        and (backup := store.backups.get(noted["name"]))
        and backup.get("created") == noted["created"]
    ):
        return str(noted["name"])
    own = [
        (str(data.get("created")), name)
        for name, data in (store.backups.items() if number else ())
        if (data.get("serial_number"), data.get("model")) == (number, entry.data[CONF_MODEL])
    ]
    return max(own)[1] if own else None


async def async_reconfigure(
    hass: HomeAssistant, entry: ConfigEntry, data: Mapping[str, Any], is_replaced: bool
) -> None:
    """Store an entry's new data, and set it up anew."""
    old, store = entry.data, await storage.async_load(hass)
    has_number = data.get(CONF_SERIAL_NUMBER, "") == old.get(CONF_SERIAL_NUMBER)
    is_same = not is_replaced and (has_number or old[CONF_MODEL] == data[CONF_MODEL])
    keeps = is_same and data[CONF_CONNECTION] != Connection.GROUP
    whole = {key: old[key] for key in _OF_THE_UNIT if keeps and key in old} | dict(data)
    title = default_title(whole) if entry.title == default_title(old) else entry.title
    async with swaps.paused(hass, [entry]):
        if not is_same:
            store.forget_unit(entry.entry_id, _OF_THE_PLACE)
            device.forget_unit(hass, entry)
            issues.withdraw_all(hass, entry)
            if old[CONF_MODEL] != data[CONF_MODEL] and entry.entry_id in store.references:
                del store.references[entry.entry_id]
                await store.async_save_backups()
        hass.config_entries.async_update_entry(entry, data=whole, title=title)
        await async_claim(hass, entry, unique_id_of(whole))
    if (
        entry.state.recoverable
        and not entry.disabled_by
        and entry.state is not ConfigEntryState.LOADED
    ):
        await hass.config_entries.async_reload(entry.entry_id)


@callback
def restore_soon(hass: HomeAssistant, entry: ConfigEntry, name: str) -> None:
    """Restore a backup to a new unit. It may take minutes, so a notification tells of a failure."""

    async def restore() -> None:
        found = device.of_entry(hass, entry.entry_id)
        data = {ATTR_DEVICE_ID: found.id if found else [], ATTR_NAME: name, "confirm": True}
        try:
            await hass.services.async_call(DOMAIN, "restore", data, blocking=True)
        except HomeAssistantError as err:
            persistent_notification.async_create(
                hass, as_text(str(err)), device.label(hass, entry), f"{DOMAIN}_{entry.entry_id}"
            )

    hass.async_create_task(restore())
