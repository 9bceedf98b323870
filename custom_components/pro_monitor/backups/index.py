"""Which stored backup belongs to which monitor, and which of them count."""

import re
from collections import defaultdict
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from homeassistant.const import CONF_MODEL
from homeassistant.core import HomeAssistant

from ..const import CONF_SERIAL_NUMBER, DOMAIN
from ..promonitor import MODELS, Role
from ..registry import device, storage

KEPT = (Role.SETTING, Role.CALIBRATION)
# What a restore has overwritten is kept under such a name.
_AUTOMATIC = re.compile(r" before restore \d{4}-\d\d-\d\d ")


def count_settings(data: Mapping[str, Any]) -> int:
    """Count what a restore could take from a backup."""
    keys = (*data.get("settings", ()), *data.get("assumed", ()))
    return len(data.get("memories", ())) + _count_kept(data["model"], keys)


@lru_cache(maxsize=256)
def _count_kept(model: str, keys: tuple[str, ...]) -> int:
    features = MODELS[model].features if model in MODELS else {}
    return sum(key not in features or features[key].role in KEPT for key in keys)


def owners(hass: HomeAssistant) -> dict[str, str]:
    """Return the entry ID of each backup's monitor, where that is known.

    One that was uploaded, or that an earlier release stored, goes by its serial number or a note.
    """
    store, found = hass.data[storage.KEY], dict[str, str]()
    entries = {each.entry_id: each for each in hass.config_entries.async_entries(DOMAIN)}
    by_mark: dict[object, str] = {}
    for entry_id, entry in entries.items():
        unit = device.of_entry(hass, entry_id)
        if number := entry.data.get(CONF_SERIAL_NUMBER) or (unit and unit.serial_number):
            by_mark[entry.data[CONF_MODEL], number] = entry_id
        if noted := store.noted(entry_id, storage.LAST_BACKUP):
            by_mark[noted.get("name"), noted.get("created")] = entry_id
    for name, data in store.backups.items():
        marks = ((name, data.get("created")), (data["model"], data.get("serial_number")))
        for owner in (store.owners.get(name), *map(by_mark.get, marks)):
            if owner and owner in entries:
                found.setdefault(name, owner)
    return found


def latest(hass: HomeAssistant) -> dict[str, str]:
    """Return, by entry ID, the latest backup that somebody asked for and that is not empty."""
    backups = hass.data[storage.KEY].backups
    by_age = sorted(owners(hass).items(), key=lambda each: backups[each[0]].get("created") or "")
    return {
        entry_id: name
        for name, entry_id in by_age
        if count_settings(backups[name]) and not _AUTOMATIC.search(name)
    }


def reference_names(hass: HomeAssistant) -> dict[str, str]:
    """Return, by entry ID, the stored backup that is a monitor's reference, if it still exists."""

    def mark(data: Mapping[str, Any]) -> object:
        return data.get("created"), data["model"], data.get("serial_number")

    store, alike = hass.data[storage.KEY], defaultdict[object, list[str]](list)
    for name, data in store.backups.items():
        alike[mark(data)].append(name)
    return {
        entry_id: name
        for entry_id, reference in store.references.items()
        for name in alike[mark(reference)]
        if store.backups[name].get("settings") == reference.get("settings")
    }
