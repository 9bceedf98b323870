"""Options that are one setting for all entries."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback

from ..const import CONF_DISCOVERY, CONF_VOICE, DOMAIN
from . import storage

OPTIONS = (CONF_DISCOVERY, CONF_VOICE)
# Where they are noted, for the time when no entry holds them.
_NOTES = "shared"


@callback
def is_on(hass: HomeAssistant, option: str) -> bool:
    """Whether an option is on, as it is by default."""
    entries = hass.config_entries.async_entries(DOMAIN)
    if chosen := [entry.options[option] for entry in entries if option in entry.options]:
        return all(chosen)
    store = hass.data.get(storage.KEY)
    return not isinstance(store, storage.Storage) or store.noted(_NOTES, option) is not False


@callback
def switch(hass: HomeAssistant, option: str, on: bool, but: ConfigEntry) -> None:
    """Set an option in all entries, but for one that is saving its options itself."""
    entries = hass.config_entries
    for entry in entries.async_entries(DOMAIN, include_ignore=False):
        if entry is not but:
            entries.async_update_entry(entry, options={**entry.options, option: on})


@callback
def inherit(store: storage.Storage, removed: ConfigEntry) -> None:
    """Keep the options of an entry that is being deleted."""
    for option in removed.options.keys() & set(OPTIONS):
        store.note(_NOTES, option, removed.options[option])
