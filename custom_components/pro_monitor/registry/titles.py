"""An entry's title. Unless the user has given one, it follows the device's name and the model."""

from collections.abc import Mapping
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_MODEL
from homeassistant.core import HomeAssistant, callback

from ..const import CONF_CONNECTION, CONF_GROUP_ID, CONF_MONITOR_ID, Connection
from ..promonitor import MODELS
from . import storage

# The note of the name that a monitor came with, from its advertisement or from a list.
FIRST_NAME = "first_name"


def default_title(data: Mapping[str, Any]) -> str:
    """Return the title of an entry whose monitor has no name."""
    if data[CONF_CONNECTION] == Connection.GROUP:
        group = data[CONF_GROUP_ID]
        return "All monitors" if group == "all" else f"Monitor group {group}"
    if (model := MODELS.get(data[CONF_MODEL])) is None:  # a later release's
        return str(data[CONF_MODEL])
    name = f"{model.manufacturer} {model.name}"
    return f"{name} {data[CONF_MONITOR_ID]:02d}" if data.get(CONF_MONITOR_ID) else name


@callback
def own_title(hass: HomeAssistant, entry: ConfigEntry) -> str:
    """Return the title that an entry has while its device has not been renamed."""
    return hass.data[storage.KEY].noted(entry.entry_id, FIRST_NAME) or default_title(entry.data)


@callback
def follow(hass: HomeAssistant, entry: ConfigEntry, name: str | None, old: str | None) -> None:
    """Give an entry the name that the user has given its device, in place of an older one."""
    own = own_title(hass, entry)
    if entry.title in (own, old):
        hass.config_entries.async_update_entry(entry, title=name or own)
