"""What is kept across restarts: assumed values, notes, backups, references and unfinished jobs."""

import asyncio
from collections.abc import Callable, Iterable, Mapping
from functools import partial
from types import MappingProxyType
from typing import Any

from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.helpers.json import json_bytes
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN, LOGGER
from ..errors import mistake
from ..promonitor import Monitor
from . import shapes
from .files import SAVE_DELAY as SAVE_DELAY
from .files import VERSION as VERSION
from .files import File
from .files import Json as Json

MOST_BACKUPS = 10_000
# Sent when the stored backups, or the work on them, have changed.
SIGNAL_BACKUPS = f"{DOMAIN}_backups"

# The names of notes that several modules use.
LAST_BACKUP, CLAIMS, PROGRESS = "last_backup", "claims", "progress"
PLANNED_OFF, MAINTENANCE = "planned_off", "maintenance"
ASSET_TAG, IDENTITY, WAKE_ADDRESSES = "asset_tag", "identity", "wake_addresses"
METER, OUTAGES = "meter", "outages"
# These become claims when they are read.
OLD_PLANS = ("plan", "schedules")
# It stands in the place of an entry ID, for what schedule helpers and calendars have told.
SOURCES = "sources"

_NOTHING: Mapping[str, Any] = MappingProxyType({})


def _updated(old: Mapping[str, Any], changes: Mapping[str, Any]) -> Json:
    return {key: value for key, value in {**old, **changes}.items() if value is not None}


def _sound(records: object, shape: Callable[[object], object], what: str) -> Json:
    found = records.items() if isinstance(records, dict) else ()
    return {key: each for key, each in found if shapes.fits(each, shape, f"{what} {key}")}


def _sound_notes(entry_id: str, notes: object) -> Json:
    return {
        key: each
        for key, each in (notes.items() if isinstance(notes, dict) else ())
        if shapes.fits(
            each,
            shapes.SOURCE if entry_id == SOURCES else shapes.NOTES.get(key),
            f"note {key} of {entry_id}",
        )
    }


class _ByEntry:
    """A file with something for each entry, which is written some time after a change."""

    def __init__(self, hass: HomeAssistant, name: str) -> None:
        self.file = File(hass, name, self._snapshot)
        self.data: dict[str, Json] = {}
        # How to get what has changed since the last write, which is put off as commands are many.
        self._changed: dict[str, Callable[[], Json | None]] = {}
        # What could be written of each entry that has changed since.
        self._written: dict[str, Json] = {}

    def __contains__(self, entry_id: str) -> bool:
        return entry_id in self._changed or entry_id in self.data

    @callback
    def get(self, entry_id: str) -> Json:
        if entry_id in self._changed:
            self._written.setdefault(entry_id, self.data.get(entry_id, {}))
            if (value := self._changed.pop(entry_id)()) is None:
                self.data.pop(entry_id, None)
            else:
                self.data[entry_id] = value
        return self.data.get(entry_id, {})

    @callback
    def put(self, entry_id: str, value: Callable[[], Json | None], seldom: bool = True) -> None:
        self._changed[entry_id] = value
        self.file.save_soon(seldom)

    @callback
    def _snapshot(self) -> Json:
        for entry_id in tuple(self._changed):
            self.get(entry_id)
        while self._written:
            entry_id, before = self._written.popitem()
            try:
                json_bytes(self.data.get(entry_id))
            except TypeError as err:
                LOGGER.error("What has changed of %s cannot be stored: %s", entry_id, err)
                self.data[entry_id] = before
        return dict(self.data)


def _remembered(monitor: Monitor) -> Json | None:
    state = monitor.state
    remembered = {"model": monitor.model.key, "assumed": state.assumed(), **state.whereabouts()}
    return remembered if remembered["assumed"] or state.elsewhere else None


class Storage:
    """Two files that change as monitors are used, and two that change only on request."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._remembered = _ByEntry(hass, "state")
        self._notes = _ByEntry(hass, "notes")
        self._backups_file = File(hass, "backups", self._all_backups, is_large=True)
        self.jobs_file = File(hass, "jobs", lambda: dict(self.jobs), is_large=True)
        # Backups by name, and each monitor's reference by entry ID, in the backup format.
        self.backups: dict[str, Json] = {}
        self.references: dict[str, Json] = {}
        # The entry ID of the monitor that each backup was taken of.
        self.owners: dict[str, str] = {}
        # Backups that cannot be read stay in the file, as somebody may be able to mend them.
        self._damaged: Json = {}
        self._storing = asyncio.Lock()
        self._coming: Json | None = None
        # What is needed to finish each job of several steps that is under way.
        self.jobs: dict[str, Json] = {}

    async def async_load(self) -> None:
        """Read the files."""
        remembered, notes = self._remembered, self._notes
        remembered.data = _sound(await remembered.file.async_load(), shapes.REMEMBERED, "state of")
        notes.data = {
            k: _sound_notes(k, each) for k, each in (await notes.file.async_load()).items()
        }
        self.jobs = _sound(await self.jobs_file.async_load(), shapes.JOB, "job")
        stored = await self._backups_file.async_load()
        self.backups = await self._hass.async_add_executor_job(
            _sound, stored.get("backups"), shapes.BACKUP, "backup"
        )
        self.references = _sound(stored.get("references"), shapes.BACKUP, "reference of")
        self.owners = _sound(stored.get("owners"), shapes.TEXT, "owner of")
        if isinstance(backups := stored.get("backups"), dict):
            self._damaged = {
                name: each for name, each in backups.items() if name not in self.backups
            }

    @callback
    def noted(self, entry_id: str, key: str) -> Any:
        """Return what has been noted of a monitor, such as when it was last seen."""
        return self._notes.get(entry_id).get(key)

    @callback
    def note(self, entry_id: str, key: str, value: object, seldom: bool = True) -> None:
        """Note something of a monitor. Unless it is written `seldom`, that is within seconds."""
        if value != self.noted(entry_id, key):
            notes = {**self._notes.get(entry_id), key: value}
            if value is None:
                del notes[key]
            self._notes.put(entry_id, lambda: notes, seldom)

    async def async_save_notes(self) -> HomeAssistantError | None:
        """Write the notes now. If that fails, they are written later, and this returns why."""
        return await self._notes.file.async_try_to_save()

    @callback
    def recall(self, entry_id: str, monitor: Monitor) -> None:
        """Give a monitor back its MAC addresses, and the assumed values of its model."""
        for mac in self.noted(entry_id, WAKE_ADDRESSES) or ():
            monitor.wake_addresses.add(mac)
        remembered = self._remembered.get(entry_id)
        if remembered.get("model") == monitor.model.key:
            monitor.state.recall(remembered["assumed"])
            monitor.state.recall_whereabouts(remembered)

    @callback
    def remember(self, entry_id: str, monitor: Monitor) -> None:
        """Keep a monitor's assumed values, with their places."""
        if entry_id in self._remembered or monitor.state.assumed():
            self._remembered.put(entry_id, partial(_remembered, monitor))

    async def async_store(
        self,
        backups: Mapping[str, Json | None] = _NOTHING,
        owners: Mapping[str, str | None] = _NOTHING,
        references: Mapping[str, Json | None] = _NOTHING,
    ) -> None:
        """Store backups, each with its owner, and references. None deletes one.

        Nobody sees the change until it is on disk. If it does not get there, this raises.
        """

        async def store() -> None:
            async with self._storing:
                kept = _updated(self.backups, backups)
                if len(kept) > max(MOST_BACKUPS, len(self.backups)):
                    raise mistake("too_many_backups", most=str(MOST_BACKUPS))
                owned = _updated(self.owners, dict.fromkeys(backups) | dict(owners))
                referred = _updated(self.references, references)
                self._coming = {
                    "backups": self._damaged | kept,
                    "references": referred,
                    "owners": owned,
                }
                try:
                    await self._backups_file.async_save()
                except HomeAssistantError:
                    self._backups_file.save_soon()  # Home Assistant may have kept the data back
                    raise
                finally:
                    self._coming = None
                self.backups, self.owners, self.references = kept, owned, referred
            async_dispatcher_send(self._hass, SIGNAL_BACKUPS)

        # A cancel must not leave the file other than the memory.
        await asyncio.shield(self._hass.async_create_task(store()))

    def _all_backups(self) -> Json:
        backups = self._damaged | self.backups
        return self._coming or {
            "backups": backups,
            "references": dict(self.references),
            "owners": self.owners,
        }

    async def async_save_backups(self) -> None:
        """Write the backups and references as they are."""
        await self.async_store()

    @callback
    def forget_unit(self, entry_id: str, notes_kept: Iterable[str]) -> None:
        """Drop what was known of a unit that has been replaced."""
        self._remembered.put(entry_id, lambda: None, seldom=False)
        notes = {key: self.noted(entry_id, key) for key in notes_kept}
        self._notes.put(entry_id, lambda: {k: v for k, v in notes.items() if v is not None} or None)

    async def async_forget(self, entry_id: str) -> None:
        """Drop what belongs to an entry."""
        self._remembered.put(entry_id, lambda: None)
        self._notes.put(entry_id, lambda: None)
        await self.async_drop_reference(entry_id)

    async def async_drop_reference(self, entry_id: str) -> None:
        """Drop a reference that has no use any more, even if the disk is full just now."""
        if self.references.pop(entry_id, None):
            await self._backups_file.async_try_to_save()
            async_dispatcher_send(self._hass, SIGNAL_BACKUPS)


KEY: HassKey[Storage] = HassKey(f"{DOMAIN}_storage")


@singleton(KEY, async_=True)
async def async_load(hass: HomeAssistant) -> Storage:
    """Return the storage. Once the integration is set up, it is also `hass.data[KEY]`."""
    storage = Storage(hass)
    await storage.async_load()
    return storage
