"""What all entities share."""

from collections.abc import Awaitable, Callable, Iterable

from homeassistant.const import Platform
from homeassistant.core import State, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.helpers.update_coordinator import CoordinatorEntity

from .const import DOMAIN, POWER
from .coordinator import MonitorCoordinator
from .internals import picking
from .promonitor import Feature, Tier, Value
from .registry.entities import category_of, former_features, platform_of


class MonitorEntity(CoordinatorEntity[MonitorCoordinator]):
    """Has the features in `shows` polled, and writes its state only when that has changed."""

    _attr_has_entity_name = True
    # The feature that its on, off and toggle actions set.
    _switches: str | None = None
    _is_writing = False

    def __init__(
        self, coordinator: MonitorCoordinator, key: str, shows: Iterable[str] = ()
    ) -> None:
        self.monitor = coordinator.monitor
        self._shows = tuple(each for each in shows if each in self.monitor.features)
        self._written: object = None
        super().__init__(coordinator, self._shows)
        self._attr_translation_key = key
        self._attr_unique_id = f"{coordinator.config_entry.entry_id}_{key}"
        self._attr_device_info = coordinator.device_info

    @property
    def available(self) -> bool:
        """Whether the monitor answers."""
        return self.coordinator.reachable or self._is_called_all_the_same

    @property
    def _call(self) -> picking.Call | None:
        """The action that is deciding whether to call it. Its state never sees one."""
        return None if self._is_writing else picking.call_for(self.coordinator.hass, self.entity_id)

    @property
    def _is_called_all_the_same(self) -> bool:
        """Whether an action aimed at it may work, or is a scene's that turns the monitor on."""
        if (call := self._call) is None:
            return False
        if self.coordinator.scenes.expects(call.context, self.entity_id):
            return True
        return call.switches and bool(self._switches and self.coordinator.is_a_try(self._switches))

    async def async_added_to_hass(self) -> None:
        """Follow the values that it shows."""
        await super().async_added_to_hass()
        self._written = self._snapshot()
        self.async_on_remove(self.coordinator.watch(self._shows, self._handle_coordinator_update))
        entities, entity_id = self.coordinator.scenes.entities, self.entity_id
        entities[entity_id] = self
        self.async_on_remove(lambda: entities.__delitem__(entity_id))

    async def async_update(self) -> None:
        """Read what it shows, for `homeassistant.update_entity`."""
        await self.coordinator.async_read(self._shows)

    def values_for(self, state: State) -> dict[str, object]:
        """Return the features' values that would give it a state, for a scene."""
        return {}

    def async_set_feature(self, key: str, value: object) -> Awaitable[None]:
        """Set a feature, unless a scene is doing that. Then wait for the scene."""
        scenes = self.coordinator.scenes
        if scenes.running and (scene := scenes.join(self._context, self.entity_id, key, value)):
            return scene
        alone = key != POWER or bool((call := self._call) and call.is_for_one)
        return self.coordinator.async_set(key, value, alone)

    def _snapshot(self) -> object:
        return self.available, self.assumed_state, *map(self.monitor.state.get, self._shows)

    @callback
    def _handle_coordinator_update(self) -> None:
        coordinator = self.coordinator
        is_held = coordinator.watchers.holds(self._shows) or (
            self._shows and self.monitor.state.is_visiting
        )
        if is_held and coordinator.reachable:
            return
        self._is_writing = True
        try:
            if (snapshot := self._snapshot()) != self._written:
                self._written = snapshot
                self.async_write_ha_state()
        finally:
            self._is_writing = False


class FeatureEntity(MonitorEntity):
    """An entity for one feature."""

    def __init__(
        self, coordinator: MonitorCoordinator, feature: Feature, also_shows: Iterable[str] = ()
    ) -> None:
        super().__init__(coordinator, feature.key, (feature.key, *also_shows))
        self.feature = feature
        self._attr_entity_category = category_of(feature)
        self._attr_entity_registry_enabled_default = feature.tier in (Tier.EVERYDAY, Tier.SETUP)

    @property
    def assumed_state(self) -> bool:
        """Whether the monitor cannot report it."""
        feature = self.feature
        return feature.absolute and (
            not feature.readable
            or (feature.writable and feature.key in self.monitor.state.unreadable)
        )

    @property
    def available(self) -> bool:
        """Whether the feature works now."""
        works = self.coordinator.reachable and self.monitor.usable(self.feature.key)
        return works or self._is_called_all_the_same

    @property
    def reported(self) -> Value | None:
        """The feature's value, if it is known."""
        return self.monitor.state.get(self.feature.key)

    def async_set(self, value: object) -> Awaitable[None]:
        """Set the feature."""
        return self.async_set_feature(self.feature.key, value)

    def values_for(self, state: State) -> dict[str, object]:
        """Return the feature's value, which for most is the state as it stands."""
        return {self.feature.key: state.state} if self.feature.absolute else {}

    @callback
    def _handle_coordinator_update(self) -> None:
        # A value that is being read again would otherwise flicker through "unknown". The watchers
        # decide for one that has a place, as it must not outlast its place.
        key = self.feature.key
        if self.feature.place or not (self.available and key in self.monitor.state.rereading):
            super()._handle_coordinator_update()


@callback
def add_feature_entities(
    coordinator: MonitorCoordinator,
    platform: Platform,
    add: AddConfigEntryEntitiesCallback,
    make: Callable[[MonitorCoordinator, Feature], FeatureEntity],
) -> None:
    """Add a platform's entities. One that needs newer firmware waits until that is reported."""
    monitor, entry = coordinator.monitor, coordinator.config_entry
    registry = er.async_get(coordinator.hass)
    waiting = {key: f for key, f in monitor.features.items() if platform_of(f) is platform}
    waiting |= {
        key: monitor.features[key]
        for key, former in former_features(monitor).items()
        if platform_of(former) is platform
        and registry.async_get_entity_id(platform, DOMAIN, f"{entry.entry_id}_{key}")
    }

    @callback
    def add_supported() -> None:
        ready = [
            key
            for key in waiting
            if monitor.supports(key)
            or registry.async_get_entity_id(platform, DOMAIN, f"{entry.entry_id}_{key}")
        ]
        add([make(coordinator, waiting.pop(key)) for key in ready])

    add_supported()
    if waiting:
        entry.async_on_unload(coordinator.watch(["firmware", *waiting], add_supported))
