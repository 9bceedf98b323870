"""What is kept across restarts: assumed values, notes, backups and references."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.helpers.singleton import singleton
from homeassistant.helpers.storage import Store
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..promonitor import Monitor

VERSION = 1
# One write then covers a tally change on a whole building.
SAVE_DELAY = 5
# Sent when the stored backups, or the work on them, have changed.
SIGNAL_BACKUPS = f"{DOMAIN}_backups"

# The names of notes that several modules use.
LAST_BACKUP, PLAN, SCHEDULES = "last_backup", "plan", "schedules"

Json = dict[str, Any]


class _ByEntry:
    """A file with something for each entry, which is written soon after a change."""

    def __init__(self, hass: HomeAssistant, name: str) -> None:
        self._store = Store[Json](hass, VERSION, f"{DOMAIN}.{name}", atomic_writes=True)
        self._save_is_due = False
        self._data: dict[str, Json] = {}
        # How to get what has changed since the last write, which is put off as commands are many.
        self._changed: dict[str, Callable[[], Json | None]] = {}

    async def async_load(self) -> None:
        self._data = await self._store.async_load() or {}

    def __contains__(self, entry_id: str) -> bool:
        return entry_id in self._changed or entry_id in self._data

    @callback
    def get(self, entry_id: str) -> Json:
        if entry_id in self._changed:
            if (value := self._changed.pop(entry_id)()) is None:
                self._data.pop(entry_id, None)
            else:
                self._data[entry_id] = value
        return self._data.get(entry_id, {})

    @callback
    def put(self, entry_id: str, value: Callable[[], Json | None]) -> None:
        self._changed[entry_id] = value
        # Asking again would postpone the write, for as long as commands keep coming.
        if not self._save_is_due:
            self._save_is_due = True
            self._store.async_delay_save(self._snapshot, SAVE_DELAY)

    @callback
    def _snapshot(self) -> Json:
        self._save_is_due = False
        for entry_id in tuple(self._changed):
            self.get(entry_id)
        return dict(self._data)


def _remembered(monitor: Monitor) -> Json | None:
    state = monitor.state
    remembered = {"model": monitor.model.key, "assumed": state.assumed(), **state.whereabouts()}
    return remembered if remembered["assumed"] or state.elsewhere else None


class Storage:
    """Two files that change as monitors are used, and one that changes only on request."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._remembered = _ByEntry(hass, "state")
        self._notes = _ByEntry(hass, "notes")
        self._backup_store = Store[Json](hass, VERSION, f"{DOMAIN}.backups", atomic_writes=True)
        # Backups by name, and each monitor's reference by entry ID, in the backup format.
        self.backups: dict[str, Json] = {}
        self.references: dict[str, Json] = {}

    async def async_load(self) -> None:
        """Read the files."""
        await self._remembered.async_load()
        await self._notes.async_load()
        stored = await self._backup_store.async_load() or {}
        self.backups = stored.get("backups", {})
        self.references = stored.get("references", {})

    @callback
    def noted(self, entry_id: str, key: str) -> Any:
        """Return what has been noted of a monitor, such as when it was last seen."""
        return self._notes.get(entry_id).get(key)

    @callback
    def note(self, entry_id: str, key: str, value: object) -> None:
        """Note something of a monitor."""
        if value != self.noted(entry_id, key):
            notes = {**self._notes.get(entry_id), key: value}
            self._notes.put(entry_id, lambda: notes)

    @callback
    def recall(self, entry_id: str, monitor: Monitor) -> None:
        """Give a monitor its assumed values back, unless they were another model's."""
        remembered = self._remembered.get(entry_id)
        if remembered.get("model") == monitor.model.key:
            monitor.state.recall(remembered["assumed"])
            monitor.state.recall_whereabouts(remembered)

    @callback
    def remember(self, entry_id: str, monitor: Monitor) -> None:
        """Keep a monitor's assumed values, with their places."""
        if entry_id in self._remembered or monitor.state.assumed():
            self._remembered.put(entry_id, partial(_remembered, monitor))

    async def async_save_backups(self) -> None:
        """Write the backups and references now."""
        await self._backup_store.async_save(
            {"backups": dict(self.backups), "references": dict(self.references)}
        )
        async_dispatcher_send(self._hass, SIGNAL_BACKUPS)

    @callback
    def forget_unit(self, entry_id: str, notes_kept: Iterable[str]) -> None:
        """Drop what was known of a unit that has been replaced."""
        self._remembered.put(entry_id, lambda: None)
        notes = {key: self.noted(entry_id, key) for key in notes_kept}
        self._notes.put(entry_id, lambda: {k: v for k, v in notes.items() if v is not None} or None)

    async def async_forget(self, entry_id: str) -> None:
        """Drop what belongs to an entry."""
        self._remembered.put(entry_id, lambda: None)
        self._notes.put(entry_id, lambda: None)
        if self.references.pop(entry_id, None):
            await self.async_save_backups()


KEY: HassKey[Storage] = HassKey(f"{DOMAIN}_storage")


@singleton(KEY, async_=True)
async def async_load(hass: HomeAssistant) -> Storage:
    """Return the storage. Once the integration is set up, it is also `hass.data[KEY]`."""
    storage = Storage(hass)
    await storage.async_load()
    return storage
