"""What all entities share."""

from collections.abc import Awaitable, Callable, Iterable

from homeassistant.const import Platform
from homeassistant.core import callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.helpers.update_coordinator import CoordinatorEntity

from .common.const import DOMAIN
from .control import waking
from .coordinator import MonitorCoordinator
from .promonitor import Feature, Tier, Value
from .records.placement import category_of, former_features, platform_of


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
        return self.coordinator.reachable or self._may_obey_unseen

    @property
    def _may_obey_unseen(self) -> bool:
        return (
            self._switches in self.monitor.features
            and not self._is_writing
            and waking.is_picking(self.coordinator.hass)
            and self.monitor.machine.may_obey(str(self._switches))
        )

    async def async_added_to_hass(self) -> None:
        """Follow the values that it shows."""
        await super().async_added_to_hass()
        self._is_writing = True  # Home Assistant writes the first state next
        self._written = self._snapshot()
        self.hass.loop.call_soon(setattr, self, "_is_writing", False)
        self.async_on_remove(self.coordinator.watch(self._shows, self._handle_coordinator_update))

    def _snapshot(self) -> object:
        return self.available, *map(self.monitor.state.get, self._shows)

    @callback
    def _handle_coordinator_update(self) -> None:
        if self.coordinator.watchers.holds(self._shows) and self.available:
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
        self._attr_assumed_state = feature.absolute and not feature.readable

    @property
    def available(self) -> bool:
        """Whether the feature works now, or a scene may be about to turn the monitor on."""
        coordinator = self.coordinator
        if not coordinator.reachable:
            return self._may_obey_unseen
        return self.monitor.usable(self.feature.key) or coordinator.scene_gate.is_up

    @property
    def reported(self) -> Value | None:
        """The feature's value, if it is known."""
        return self.monitor.state.get(self.feature.key)

    def async_set(self, value: object) -> Awaitable[None]:
        """Set the feature."""
        return self.coordinator.async_set(self.feature.key, value)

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
