"""Toggles."""

from typing import Any

from homeassistant.components.switch import SwitchDeviceClass, SwitchEntity
from homeassistant.const import EntityCategory, Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .coordinator import MonitorConfigEntry, MonitorCoordinator
from .entity import FeatureEntity, PlanEntity, add_feature_entities
from .internals import authors, switching
from .plans.claims import Claim, Level, without
from .plans.ledger import timestamp
from .plans.status import PlanStatus
from .promonitor import Feature, is_tally
from .registry import storage
from .registry.entities import MAINTENANCE

PARALLEL_UPDATES = 0

BY_HAND = "set_by_hand"


async def async_setup_entry(
    hass: HomeAssistant, entry: MonitorConfigEntry, add: AddConfigEntryEntitiesCallback
) -> None:
    """Add the switches."""

    def make(coordinator: MonitorCoordinator, feature: Feature) -> MonitorSwitch:
        return (TallySwitch if is_tally(feature.key) else MonitorSwitch)(coordinator, feature)

    add_feature_entities(entry.runtime_data, Platform.SWITCH, add, make)
    add([Maintenance(entry.runtime_data, MAINTENANCE)])


class Maintenance(PlanEntity, SwitchEntity):
    """While it is on, no plan is carried out and no alert is raised."""

    _attr_entity_category = EntityCategory.CONFIG

    @property
    def is_on(self) -> bool:
        """Whether somebody is working on the monitor."""
        return self.controller.standing.status is PlanStatus.PAUSED

    async def async_turn_on(self, **kwargs: Any) -> None:
        """Pause the plans."""
        self.controller.ledger.add(Claim(Level.MAINTENANCE, "", {}, timestamp()))
        await self.hass.data[storage.KEY].async_save_notes()

    async def async_turn_off(self, **kwargs: Any) -> None:
        """Make the monitor as is wanted now."""
        if self.is_on:
            ledger = self.controller.ledger
            ledger.update(without(ledger.claims, Level.MAINTENANCE), afresh=True)
            await self.hass.data[storage.KEY].async_save_notes()

    def _snapshot(self) -> object:
        return self.is_on


class MonitorSwitch(FeatureEntity, SwitchEntity):
    """A toggle."""

    @property
    def is_on(self) -> bool | None:
        """Whether it is on."""
        return None if (value := self.reported) is None else bool(value)

    async def async_turn_on(self, **kwargs: Any) -> None:
        """Turn it on."""
        self._used()
        await self.async_set(True)

    async def async_turn_off(self, **kwargs: Any) -> None:
        """Turn it off."""
        self._used()
        await self.async_set(False)

    async def async_toggle(self, **kwargs: Any) -> None:
        """Toggle it, from the value that earlier commands will leave."""
        self._used()
        await self.coordinator.async_toggle(self.feature.key, self.entity_id, self._context)

    @callback
    def _used(self) -> None:
        """Take note of an action, before it is carried out."""


class TallySwitch(MonitorSwitch):
    """Says when a person has set it last, so that an automation that catches up leaves it so."""

    # No other switch of ours has a class, so a picker can offer just these.
    _attr_device_class = SwitchDeviceClass.SWITCH

    def __init__(self, coordinator: MonitorCoordinator, feature: Feature) -> None:
        super().__init__(coordinator, feature)
        self._storage = coordinator.hass.data[storage.KEY]
        self._note = (coordinator.config_entry.entry_id, f"{feature.key}_{BY_HAND}")
        self._by_hand = bool(self._storage.noted(*self._note))

    @property
    def available(self) -> bool:
        """Whether it works now. An action also reaches a panel that may only be adjusting."""
        return super().available or (
            switching.is_switching(self.coordinator.hass)
            and not self.monitor.is_reachable
            and self.monitor.may_obey(self.feature.key)
        )

    @property
    def extra_state_attributes(self) -> dict[str, bool] | None:
        """Whether it was set by hand."""
        return {BY_HAND: True} if self._by_hand else None

    def _snapshot(self) -> object:
        return self.available, self.reported, self._by_hand

    @callback
    def _used(self) -> None:
        by_hand = authors.is_person(self.hass, self._context)
        if by_hand != self._by_hand:
            self._by_hand = by_hand
            self._storage.note(*self._note, by_hand, seldom=False)
            self._handle_coordinator_update()
