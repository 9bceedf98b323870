"""The one way to disk. It tells whether a write got there, and tries again until one has."""

import asyncio
from collections.abc import Callable
from math import inf
from typing import Any

from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.storage import Store
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN, LOGGER

VERSION = 1
# One write then covers a tally change on a whole building.
SAVE_DELAY = 5
# What changes all the time is written no more often than this, which spares an SD card.
SELDOM_SECONDS = 45
RETRY_SECONDS = 30
CANNOT_WRITE = "cannot_write"
# Store only logs a write that has failed, so we extend this private method of its own.
HOOK = "_async_write_data"

Json = dict[str, Any]
# Why each file cannot be written, while it cannot.
_FAILING: HassKey[dict[str, str]] = HassKey(f"{DOMAIN}_failing_files")


def not_stored(cause: str) -> HomeAssistantError:
    """Return the error for something that has not reached the disk."""
    words = {"reason": cause}
    return HomeAssistantError(
        translation_domain=DOMAIN, translation_key="not_stored", translation_placeholders=words
    )


class _TellingStore(Store[Json]):
    on_written: Callable[[str | None], None]

    async def _async_write_data(self, *args: Any, **kwargs: Any) -> None:
        try:
            await super()._async_write_data(*args, **kwargs)
        except (HomeAssistantError, OSError) as err:
            self.on_written(str(getattr(err.__cause__ or err, "strerror", None) or err))
        else:
            self.on_written(None)


class File:
    """A JSON file in `.storage`. `snapshot` returns data that nobody changes afterwards."""

    def __init__(
        self, hass: HomeAssistant, name: str, snapshot: Callable[[], Json], is_large: bool = False
    ) -> None:
        self._hass = hass
        self._name = name
        self._snapshot = snapshot
        self._store = _TellingStore(
            hass,
            VERSION,
            f"{DOMAIN}.{name}",
            private=name == "jobs",
            atomic_writes=True,
            serialize_in_event_loop=not is_large,
        )
        self._store.on_written = self._written
        self._failure: str | None = None
        self._due_at, self._written_at = inf, -inf
        # Callers that ask while a write is under way all share the next one.
        self._lock = asyncio.Lock()
        self._asked = self._served = 0

    async def async_load(self) -> Json:
        """Return what the file holds. Home Assistant puts a file aside that is no JSON."""
        try:
            data = await self._store.async_load()
        except (KeyError, TypeError) as err:
            LOGGER.error("%s is damaged, and is begun anew: %r", self._store.path, err)
            return {}
        return data if isinstance(data, dict) else {}

    @callback
    def save_soon(self, seldom: bool = False, delay: float = SAVE_DELAY) -> None:
        """Have it written shortly, and at the latest when Home Assistant stops."""
        now = self._hass.loop.time()
        due_at = max(now + delay, self._written_at + SELDOM_SECONDS * seldom)
        if due_at < self._due_at:  # asking again would put the write off
            self._due_at = due_at
            self._store.async_delay_save(self._taken, due_at - now)

    async def async_save(self) -> None:
        """Write it now. Raises if it has not reached the disk."""
        self._asked += 1
        asked = self._asked
        async with self._lock:
            if self._served < asked:
                serving = self._asked
                # While Home Assistant stops, it keeps the data back for its last write.
                self._failure = "Home Assistant is stopping" if hasattr(Store, HOOK) else None
                await self._store.async_save(self._taken())
                self._served = serving
            if self._failure:
                raise not_stored(self._failure)

    async def async_try_to_save(self) -> HomeAssistantError | None:
        """Write it now if that works, and else later. Returns the error, if there is one."""
        try:
            await self.async_save()
        except HomeAssistantError as err:
            return err
        return None

    def _taken(self) -> Json:
        self._due_at, self._written_at = inf, self._hass.loop.time()
        return self._snapshot()

    @callback
    def _written(self, failure: str | None) -> None:
        hass, self._failure = self._hass, failure
        failing = hass.data.setdefault(_FAILING, {})
        if failure is None:
            if failing.pop(self._name, None) and not failing:
                LOGGER.info("The storage can be written again")
                ir.async_delete_issue(hass, DOMAIN, CANNOT_WRITE)
            return
        if not failing:
            LOGGER.error("Cannot write %s, and will keep trying: %s", self._store.path, failure)
            ir.async_create_issue(
                hass,
                DOMAIN,
                CANNOT_WRITE,
                is_fixable=False,
                severity=ir.IssueSeverity.ERROR,
                translation_key=CANNOT_WRITE,
                translation_placeholders={"reason": failure},
            )
        failing[self._name] = failure
        if not hass.is_stopping:
            self._due_at = inf
            self.save_soon(delay=RETRY_SECONDS)
