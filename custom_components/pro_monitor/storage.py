"""What is kept across restarts: assumed values, backups and references."""

from typing import Any

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.singleton import singleton
from homeassistant.helpers.storage import Store
from homeassistant.util.hass_dict import HassKey

from .const import DOMAIN
from .promonitor import Monitor

VERSION = 1
# One write then covers a tally change on a whole building.
SAVE_DELAY = 5

Json = dict[str, Any]


class Storage:
    """Two files: one that changes with each command, and one that changes only on request."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._state_store = Store[Json](hass, VERSION, f"{DOMAIN}.state", atomic_writes=True)
        self._backup_store = Store[Json](hass, VERSION, f"{DOMAIN}.backups", atomic_writes=True)
        self._remembered: dict[str, Json] = {}
        self._save_is_due = False
        # Backups by name, and each monitor's reference by entry ID, in the backup format.
        self.backups: dict[str, Json] = {}
        self.references: dict[str, Json] = {}

    async def async_load(self) -> None:
        """Read both files."""
        self._remembered = await self._state_store.async_load() or {}
        stored = await self._backup_store.async_load() or {}
        self.backups = stored.get("backups", {})
        self.references = stored.get("references", {})

    @callback
    def recall(self, entry_id: str, monitor: Monitor) -> None:
        """Give a monitor its assumed values back, unless they were another model's."""
        remembered = self._remembered.get(entry_id, {})
        if remembered.get("model") == monitor.model.key:
            monitor.state.recall(remembered["assumed"])

    @callback
    def remember(self, entry_id: str, monitor: Monitor) -> None:
        """Keep a monitor's assumed values."""
        self._remembered[entry_id] = {
            "model": monitor.model.key,
            "assumed": monitor.state.assumed(),
        }
        self._save_soon()

    async def async_save_backups(self) -> None:
        """Write the backups and references now."""
        await self._backup_store.async_save(
            {"backups": dict(self.backups), "references": dict(self.references)}
        )

    async def async_forget(self, entry_id: str) -> None:
        """Drop what belongs to an entry."""
        self._remembered.pop(entry_id, None)
        self._save_soon()
        if self.references.pop(entry_id, None):
            await self.async_save_backups()

    @callback
    def _save_soon(self) -> None:
        # Asking again would postpone the write, for as long as commands keep coming.
        if not self._save_is_due:
            self._save_is_due = True
            self._state_store.async_delay_save(self._snapshot, SAVE_DELAY)

    @callback
    def _snapshot(self) -> Json:
        self._save_is_due = False
        return dict(self._remembered)


KEY: HassKey[Storage] = HassKey(f"{DOMAIN}_storage")


@singleton(KEY, async_=True)
async def async_load(hass: HomeAssistant) -> Storage:
    """Return the storage. Once the integration is set up, it is also `hass.data[KEY]`."""
    storage = Storage(hass)
    await storage.async_load()
    return storage
