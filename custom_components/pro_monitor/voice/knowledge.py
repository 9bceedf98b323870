"""Keeps the languages loaded and the directory current."""

from functools import cached_property
from typing import Any

from homeassistant.components.homeassistant.exposed_entities import async_listen_entity_updates
from homeassistant.config_entries import SIGNAL_CONFIG_ENTRY_CHANGED
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import floor_registry as fr
from homeassistant.helpers import label_registry as lr
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.singleton import singleton
from homeassistant.util.event_type import EventType
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from .directory import ASSIST, Directory
from .language.vocabulary import Languages, read_files

_KEY: HassKey["Knowledge"] = HassKey(f"{DOMAIN}_voice")
_EVENTS: tuple[EventType[Any], ...] = (
    er.EVENT_ENTITY_REGISTRY_UPDATED,
    dr.EVENT_DEVICE_REGISTRY_UPDATED,
    ar.EVENT_AREA_REGISTRY_UPDATED,
    fr.EVENT_FLOOR_REGISTRY_UPDATED,
    lr.EVENT_LABEL_REGISTRY_UPDATED,
)


class Knowledge:
    """A change only drops the directory. The next sentence makes a new one."""

    def __init__(self, hass: HomeAssistant, files: dict[str, bytes]) -> None:
        self._hass = hass
        self._files = files
        self._directory: Directory | None = None

        @callback
        def forget(*_: object) -> None:
            self._directory = None

        for event in _EVENTS:
            hass.bus.async_listen(event, forget)
        async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, forget)
        async_listen_entity_updates(hass, ASSIST, forget)

    @cached_property
    def languages(self) -> Languages:
        """The languages, which are not parsed until somebody speaks."""
        files, self._files = self._files, {}
        return Languages(files)

    def directory(self, assistant: str = ASSIST) -> Directory:
        """Return the names as they are now."""
        if assistant != ASSIST:
            return Directory(self._hass, self.languages, assistant)
        count = self._hass.states.async_entity_ids_count()
        if self._directory is None or self._directory.entity_count != count:
            self._directory = Directory(self._hass, self.languages)
        return self._directory


@singleton(_KEY, async_=True)
async def async_get(hass: HomeAssistant) -> Knowledge:
    """Return it, reading the languages' files the first time."""
    return Knowledge(hass, await hass.async_add_executor_job(read_files))
