"""The base of the triggers that follow the monitors of a target, as they join and leave it."""

from collections.abc import Callable, Iterable
from typing import Any, ClassVar

import voluptuous as vol
from homeassistant.config_entries import SIGNAL_CONFIG_ENTRY_CHANGED
from homeassistant.const import ATTR_ENTITY_ID, CONF_OPTIONS, CONF_TARGET, ENTITY_MATCH_ALL
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.debounce import Debouncer
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.event import async_track_state_change_event
from homeassistant.helpers.trigger import Trigger, TriggerActionRunner, TriggerConfig
from homeassistant.helpers.typing import ConfigType, VolDictType
from homeassistant.util.event_type import EventType

from ..const import DOMAIN, LOGGER
from ..errors import as_text
from ..registry import device
from ..registry.issues import raise_issue
from ..targets.monitors import entities_for, is_empty, player_of
from .notices import digest

MOST_NAMED = 50
# Changes that come within this long are looked at together.
SETTLE_SECONDS = 1.0
# An option that adds media players to the target, for a blueprint that asks for both.
MONITORS = "monitors"
_REGISTRIES: tuple[EventType[Any], ...] = (
    er.EVENT_ENTITY_REGISTRY_UPDATED,
    dr.EVENT_DEVICE_REGISTRY_UPDATED,
    ar.EVENT_AREA_REGISTRY_UPDATED,
)


class FollowingTrigger(Trigger):
    """Keeps `monitors` current, and tells its subclass of the entities that it watches."""

    options: ClassVar[VolDictType] = {}

    @classmethod
    async def async_validate_config(cls, hass: HomeAssistant, config: ConfigType) -> ConfigType:
        """Validate the target and the options."""
        schema = vol.Schema(
            {
                vol.Required(CONF_TARGET, default={}): cv.TARGET_FIELDS,
                vol.Required(CONF_OPTIONS, default={}): cls.options,
            }
        )
        return dict(schema(config))

    def __init__(self, hass: HomeAssistant, config: TriggerConfig) -> None:
        super().__init__(hass, config)
        self.hass = hass
        self.settings: dict[str, Any] = config.options or {}
        self._target = dict(config.target or {})
        if more := self.settings.get(MONITORS):
            self._target[ATTR_ENTITY_ID] = [
                *cv.ensure_list(self._target.get(ATTR_ENTITY_ID)),
                *more,
            ]
        if self.takes_all and is_empty(self._target):
            self._target = {ATTR_ENTITY_ID: ENTITY_MATCH_ALL}
        # The entry IDs of the monitors, each with its media player.
        self.monitors: dict[str, str] = {}
        self.fire: TriggerActionRunner
        self._issue_id = f"unwatched_{digest(repr((config.target, config.options)))}"
        self._watched: set[str] = set()
        self._stop_watching: CALLBACK_TYPE | None = None

    @property
    def takes_all(self) -> bool:
        """Whether an empty target means all monitors. If not, it means none."""
        return False

    def own(self, entry_id: str, platform: str, key: str) -> str | None:
        """Return the ID of one of a monitor's entities."""
        return er.async_get(self.hass).async_get_entity_id(platform, DOMAIN, f"{entry_id}_{key}")

    def without(self, fits: Callable[[er.RegistryEntry], object]) -> list[str]:
        """Return the chosen monitors that have no enabled entity of a kind."""
        registry = er.async_get(self.hass)
        chosen = (
            ()
            if self._target.get(ATTR_ENTITY_ID) == ENTITY_MATCH_ALL and self.takes_all
            else self.monitors
        )
        return [
            entry_id
            for entry_id in chosen
            if not any(
                fits(e) and not e.disabled
                for e in er.async_entries_for_config_entry(registry, entry_id)
            )
        ]

    async def async_attach_runner(
        self, run_action: TriggerActionRunner, did_not_trigger: object = None
    ) -> CALLBACK_TYPE:
        """Begin to follow the target."""
        hass, self.fire = self.hass, run_action
        debouncer = Debouncer(
            hass, LOGGER, cooldown=SETTLE_SECONDS, immediate=False, function=self._look
        )

        @callback
        def changed(*_: object) -> None:
            debouncer.async_schedule_call()

        stops = [hass.bus.async_listen(event, changed) for event in _REGISTRIES]
        stops.append(async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, changed))
        self._look(is_first=True)

        @callback
        def detach() -> None:
            for stop in (*stops, debouncer.async_shutdown, self.stop):
                stop()
            self._watch(())
            ir.async_delete_issue(hass, DOMAIN, self._issue_id)

        return detach

    @callback
    def _look(self, is_first: bool = False) -> None:
        reached = {str(each.config_entry_id) for each in entities_for(self.hass, self._target)}
        before, players = self.monitors, {each: player_of(self.hass, each) for each in reached}
        self.monitors = {entry_id: player for entry_id, player in players.items() if player}
        self._watch(self.watched())
        self.monitors_changed(sorted(self.monitors.keys() - before.keys()), is_first)
        self._tell_of_unwatched(self.unwatched())

    def _tell_of_unwatched(self, unwatched: tuple[str, Iterable[str]]) -> None:
        key, entries = unwatched[0], map(self.hass.config_entries.async_get_entry, unwatched[1])
        names = sorted(device.label(self.hass, each) for each in entries if each)
        if names:
            listed = as_text(", ".join(names[:MOST_NAMED])) + f" (+{len(names) - MOST_NAMED})" * (
                len(names) > MOST_NAMED
            )
            raise_issue(self.hass, self._issue_id, key, names=listed)
        else:
            ir.async_delete_issue(self.hass, DOMAIN, self._issue_id)

    def _watch(self, entity_ids: Iterable[str]) -> None:
        if (wanted := set(entity_ids)) == self._watched:
            return
        if self._stop_watching:
            self._stop_watching()
        self._watched = wanted
        self._stop_watching = async_track_state_change_event(
            self.hass, wanted, callback(lambda event: self.state_changed(event.data["entity_id"]))
        )

    def watched(self) -> Iterable[str]:
        """Return the entities whose changes matter."""
        return ()

    def unwatched(self) -> tuple[str, Iterable[str]]:
        """Return the key of an issue, and the monitors that lack the sensor that is watched."""
        return "", ()

    def monitors_changed(self, joined: list[str], is_first: bool) -> None:
        """Take note that the target has been looked at anew."""

    def state_changed(self, entity_id: str) -> None:
        """Take note of a change of a watched entity."""

    def stop(self) -> None:
        """Cancel what is pending."""
