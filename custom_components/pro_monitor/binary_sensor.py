"""Connection, signal, alarms, and whether a calibration has drifted."""

from typing import Any

from homeassistant.components.binary_sensor import BinarySensorDeviceClass, BinarySensorEntity
from homeassistant.const import EntityCategory, Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from . import discovery
from .const import CONF_CONNECTION, DOMAIN, LOGGER, Connection
from .coordinator import MonitorConfigEntry, MonitorCoordinator
from .entity import FeatureEntity, MonitorEntity, PlanEntity, add_feature_entities
from .plans.shown import in_force
from .plans.status import PlanStatus
from .promonitor import Backup, BackupError, Feature, selectors_of
from .promonitor import backup as library
from .registry import storage
from .registry.entities import ADVERTISED_ERROR, CONNECTED, DRIFT, PLAN_UNMET
from .registry.entry import is_advertiser
from .wording import Wording

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant, entry: MonitorConfigEntry, add: AddConfigEntryEntitiesCallback
) -> None:
    """Add the binary sensors."""
    coordinator = entry.runtime_data
    add_feature_entities(coordinator, Platform.BINARY_SENSOR, add, MonitorFlag)
    if entry.data[CONF_CONNECTION] != Connection.GROUP:
        add([Connected(coordinator)])
    add([PlanUnmet(coordinator, PLAN_UNMET)])
    if is_advertiser(entry.data):
        add([AdvertisedError(coordinator, ADVERTISED_ERROR)])
    registry = er.async_get(hass)
    if reference := hass.data[storage.KEY].references.get(entry.entry_id):
        try:
            add([Drift(coordinator, Backup.from_stored(reference))])
        except BackupError as err:
            LOGGER.warning("The reference of %s cannot be used: %s", entry.title, err)
    elif stale := registry.async_get_entity_id(
        Platform.BINARY_SENSOR, DOMAIN, f"{entry.entry_id}_{DRIFT}"
    ):
        registry.async_remove(stale)


class MonitorFlag(FeatureEntity, BinarySensorEntity):
    """A reading that is true or false."""

    def __init__(self, coordinator: MonitorCoordinator, feature: Feature) -> None:
        super().__init__(coordinator, feature)
        self._attr_device_class = BinarySensorDeviceClass.PROBLEM if feature.problem else None

    @property
    def is_on(self) -> bool | None:
        """Whether it is true."""
        return None if (value := self.reported) is None else bool(value)


class Connected(MonitorEntity, BinarySensorEntity):
    """Whether the monitor answers, and what it is doing."""

    _attr_device_class = BinarySensorDeviceClass.CONNECTIVITY
    _attr_entity_category = EntityCategory.DIAGNOSTIC
    _unrecorded_attributes = frozenset({"activity", "cause"})

    def __init__(self, coordinator: MonitorCoordinator) -> None:
        super().__init__(coordinator, CONNECTED)
        # A line that may never answer counts as connected while its port is open.
        if self.monitor.only_sends:
            self._attr_name = Wording.of(coordinator.hass).text("port_open")

    @property
    def suggested_object_id(self) -> str | None:
        """Its key, as the longer name would make an awkward entity ID."""
        return CONNECTED if hasattr(self, "_attr_name") else super().suggested_object_id

    @property
    def available(self) -> bool:
        """Always, as an outage is what it reports."""
        return True

    @property
    def is_on(self) -> bool | None:
        """Whether the monitor answers."""
        return self.coordinator.connected

    @property
    def extra_state_attributes(self) -> dict[str, object]:
        """What the monitor is doing, why it does not answer, and whether it ever could."""
        attributes: dict[str, object] = {"activity": self.monitor.activity.value}
        if failure := self.coordinator.failure:
            attributes["cause"] = Wording.of(self.hass).reason(failure)
        return attributes | ({"only_sends": True} if self.monitor.only_sends else {})

    async def async_added_to_hass(self) -> None:
        """Follow what the monitor is doing."""
        await super().async_added_to_hass()
        self.async_on_remove(self.monitor.on_activity(lambda *_: self._handle_coordinator_update()))

    def _snapshot(self) -> object:
        return self.is_on, self.monitor.activity, self.monitor.only_sends


class _Problem(MonitorEntity, BinarySensorEntity):
    _attr_device_class = BinarySensorDeviceClass.PROBLEM
    _attr_entity_category = EntityCategory.DIAGNOSTIC


class PlanUnmet(PlanEntity, _Problem):
    """Says that a monitor is not as its plan wants it, and why."""

    _unrecorded_attributes = frozenset({"source_name", "overrides", "input_name"})

    @property
    def is_on(self) -> bool:
        """Whether the plan is unmet."""
        return self.controller.standing.status is PlanStatus.UNMET

    @property
    def extra_state_attributes(self) -> dict[str, Any]:
        """What is wanted, and how the monitor compares."""
        standing, wording = self.controller.standing, Wording.of(self.hass)
        return in_force(self.controller) | {
            "differs": standing.differs,
            "cause": "; ".join(dict.fromkeys(map(wording.reason, standing.causes))) or None,
            "confirmed": standing.confirmed,
            "sent": standing.sent,
            "planned_off": standing.planned_off,
        }

    def _snapshot(self) -> object:
        return self.controller.standing, in_force(self.controller)


class AdvertisedError(_Problem):
    """The error flag of a flat panel's advertisements. It is unknown while none are heard."""

    @property
    def is_on(self) -> bool | None:
        """Whether the monitor says that an error has occurred."""
        return discovery.get(self.hass).error_of(self.coordinator.config_entry)

    async def async_added_to_hass(self) -> None:
        """Follow the advertisements."""
        await super().async_added_to_hass()
        signal = discovery.error_signal(self.coordinator.config_entry)
        self.async_on_remove(
            async_dispatcher_connect(self.hass, signal, self._handle_coordinator_update)
        )

    def _snapshot(self) -> object:
        return self.available, self.is_on


class Drift(_Problem):
    """Says which calibration values are no longer those of the reference backup."""

    def __init__(self, coordinator: MonitorCoordinator, reference: Backup) -> None:
        monitor = coordinator.monitor
        self._reference = library.Plan(reference, monitor)
        watched = library.calibration_of(reference, monitor)
        super().__init__(coordinator, DRIFT, (*watched, *selectors_of(watched, monitor.features)))

    @property
    def is_on(self) -> bool | None:
        """Whether anything has drifted."""
        found = library.drift(self._reference, self.monitor)
        return None if found is None else bool(found)

    @property
    def extra_state_attributes(self) -> dict[str, Any]:
        """What has drifted."""
        found = library.drift(self._reference, self.monitor) or ()
        drifted = {key: {"reference": old, "now": new} for key, old, new in found}
        unchecked = self._unchecked
        return {"drifted": drifted} | ({"not_checked": unchecked} if unchecked else {})

    @property
    def _unchecked(self) -> list[str]:
        return [
            key for key in library.not_checked(self._reference, self.monitor) if key in self._shows
        ]

    def _snapshot(self) -> object:
        return self.available, library.drift(self._reference, self.monitor), self._unchecked
