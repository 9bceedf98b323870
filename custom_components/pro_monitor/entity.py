"""What all entities share."""

from collections.abc import Awaitable, Callable, Iterable
from itertools import zip_longest

from homeassistant.const import Platform
from homeassistant.core import Context, State, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.helpers.update_coordinator import CoordinatorEntity

from .const import DOMAIN, LOGGER, POWER
from .coordinator import MonitorCoordinator, callers
from .internals import switching
from .plans.controller import Controller, controllers
from .promonitor import Feature, Kind, Tier, Value
from .registry.entities import category_of, former_features, platform_of
from .wording import Wording


class MonitorEntity(CoordinatorEntity[MonitorCoordinator]):
    """Has the features in `shows` polled, and writes its state only when that has changed."""

    _attr_has_entity_name = True
    # Whether its on, off and toggle actions set the power.
    _switches_power = False

    def __init__(
        self, coordinator: MonitorCoordinator, key: str, shows: Iterable[str] = ()
    ) -> None:
        self.monitor = coordinator.monitor
        self._shows = tuple(each for each in shows if each in self.monitor.features)
        self._written: object = None
        # The values when it was last written, unless the monitor was away then.
        self._values: tuple[Value | None, ...] = ()
        super().__init__(coordinator, self._shows)
        self._attr_translation_key = key
        self._attr_unique_id = f"{coordinator.config_entry.entry_id}_{key}"
        self._attr_device_info = coordinator.device_info

    @property
    def available(self) -> bool:
        """Whether the monitor answers, or can perhaps be woken through this entity."""
        return self.coordinator.reachable or self._seems_off

    @property
    def _seems_off(self) -> bool:
        """Whether it is shown as off only because the monitor's silence may be standby."""
        return self._switches_power and self.coordinator.may_be_asleep

    async def async_added_to_hass(self) -> None:
        """Follow the values that it shows."""
        await super().async_added_to_hass()
        self._written = self._snapshot()
        self._values = tuple(map(self.monitor.state.get, self._shows))
        self.async_on_remove(self.coordinator.watch(self._shows, self._handle_coordinator_update))
        entities, entity_id = self.coordinator.scenes.entities, self.entity_id
        entities[entity_id] = self
        self.async_on_remove(lambda: entities.__delitem__(entity_id))

    @callback
    def async_set_context(self, context: Context) -> None:
        """Take note of the caller of an action, whose commands may change other entities too."""
        super().async_set_context(context)
        callers.act_for(context)

    async def async_update(self) -> None:
        """Read what it shows, for `homeassistant.update_entity`."""
        await self.coordinator.async_read(self._shows)

    def values_for(self, state: State) -> dict[str, object]:
        """Return the features' values that would give it a state, for a scene."""
        return {}

    async def async_set_feature(self, key: str, value: object) -> None:
        """Set a feature, unless a scene is doing that. Then wait for the scene."""
        scenes = self.coordinator.scenes
        if scenes.running and (scene := scenes.join(self._context, self.entity_id, key, value)):
            await scene
        elif key == POWER:
            await self.coordinator.async_set(
                key, value, switching.is_alone(self.hass, self._context)
            )
        elif not self.is_skipped():
            await self.coordinator.async_set(key, value, patient=False)

    def is_skipped(self) -> bool:
        """Say if only power-on can work, as Home Assistant does of an entity that is unavailable.

        An error would end a script that is aimed at a whole room.
        """
        if self._seems_off:
            LOGGER.warning("%s is off or does not answer, so it is skipped", self.entity_id)
        return self._seems_off

    def _snapshot(self) -> object:
        values = map(self.monitor.state.get, self._shows)
        return self.available, self.assumed_state, self._seems_off, *values

    @callback
    def _handle_coordinator_update(self) -> None:
        coordinator = self.coordinator
        is_hidden = self.monitor.state.is_hidden
        is_held = coordinator.watchers.holds(self._shows) or any(map(is_hidden, self._shows))
        if is_held and coordinator.reachable:
            return
        if (snapshot := self._snapshot()) != self._written:
            self._written = snapshot
            if self._shows:
                self._write_for_author()
            else:
                self.async_write_ha_state()

    @callback
    def _write_for_author(self) -> None:
        """Write in the context of the command that has made the change, and else in nobody's."""
        monitor, author, last_caller = self.monitor, None, self._context
        values = tuple(map(monitor.state.get, self._shows))
        for key, new, old in zip_longest(self._shows, values, self._values):
            if new != old and (author := monitor.author_of(key)):
                break
        self._values = values if self.coordinator.reachable else ()
        self._context = None
        if context := callers.context_of(author):
            super().async_set_context(context)
        self.async_write_ha_state()
        self._context = last_caller


class PlanEntity(MonitorEntity):
    """Shows something of a monitor's plan."""

    @property
    def controller(self) -> Controller:
        """What keeps the plan."""
        return controllers(self.coordinator.hass)[self.coordinator.config_entry.entry_id]

    @property
    def available(self) -> bool:
        """Always, as a plan outlasts the monitor's absence."""
        return True

    async def async_added_to_hass(self) -> None:
        """Follow the plan."""
        await super().async_added_to_hass()
        listeners = self.controller.listeners
        listeners.add(self._handle_coordinator_update)
        self.async_on_remove(lambda: listeners.discard(self._handle_coordinator_update))


class FeatureEntity(MonitorEntity):
    """An entity for one feature."""

    def __init__(
        self, coordinator: MonitorCoordinator, feature: Feature, also_shows: Iterable[str] = ()
    ) -> None:
        super().__init__(coordinator, feature.key, (feature.key, *also_shows))
        self._feature = feature
        self._switches_power = feature.key == POWER and feature.absolute
        self._attr_entity_category = category_of(feature)
        self._attr_entity_registry_enabled_default = feature.tier in (Tier.EVERYDAY, Tier.SETUP)

    @property
    def feature(self) -> Feature:
        """Its feature, with the monitor's own range or options where that has given them."""
        return self.monitor.feature(self._feature.key) if self._feature.optional else self._feature

    def _snapshot(self) -> object:
        return super()._snapshot(), self.feature

    @property
    def assumed_state(self) -> bool:
        """Whether the monitor cannot report it."""
        feature = self.feature
        return feature.absolute and (
            not feature.readable
            or self._seems_off
            or (feature.writable and feature.key in self.monitor.state.unreadable)
        )

    @property
    def _shows_an_assumption(self) -> bool:
        # A switch says so itself, with two buttons.
        return (
            self.assumed_state
            and self.reported is not None
            and self.feature.kind is not Kind.TOGGLE
        )

    @property
    def icon(self) -> str | None:
        """The mark of a value that is only assumed, as a device's page has no other."""
        return "mdi:approximately-equal" if self._shows_an_assumption else None

    @property
    def attribution(self) -> str | None:
        """What that mark means."""
        return Wording.of(self.hass).text("card_assumed") if self._shows_an_assumption else None

    @property
    def available(self) -> bool:
        """Whether the feature works now, or a scene that turns the monitor on is setting it."""
        works = self.coordinator.reachable and self.monitor.usable(self.feature.key)
        return works or self._seems_off or self.coordinator.scenes.expects(self.entity_id)

    @property
    def reported(self) -> Value | None:
        """The feature's value, if it is known."""
        return False if self._seems_off else self.monitor.state.get(self.feature.key)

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
    """Add a platform's entities. One that not all units have waits until it is reported."""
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
