"""The trigger that tells of outages, unmet plans, faults and heat."""

import asyncio
from collections.abc import Hashable, Iterable
from math import inf
from typing import Any, ClassVar, NamedTuple

import voluptuous as vol
from homeassistant.const import CONF_ABOVE, STATE_OFF, STATE_ON, Platform
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.trigger import TriggerConfig
from homeassistant.helpers.typing import VolDictType

from ..coordinator import MonitorCoordinator
from ..promonitor import endpoint_of
from ..registry import device, storage
from ..registry.entities import CONNECTED, MAINTENANCE, PLAN_UNMET
from ..targets import sensors
from ..targets.monitors import about, is_empty, is_in_maintenance, ours, player_of
from ..wording import Wording
from . import notices
from .controller import Controller, controllers
from .following import MONITORS, FollowingTrigger
from .status import PlanStatus

HEAT_SECONDS = 30.0
# For each cause that is going on, the automations and the phones that have been told of it.
TOLD = "told"


class _Trouble(NamedTuple):
    cause: str
    message: str
    # The notification is shown anew when this changes.
    gist: Hashable
    # The monitors that it is about, by entry ID.
    monitors: list[str]


def _entity_lists(value: Any) -> list[str]:
    """Take entities, or several lists of them, as a blueprint has to give its inputs."""
    return [each for part in cv.ensure_list(value) for each in cv.entity_ids(part)]


def _placed(coordinator: MonitorCoordinator, name: str = "") -> str:
    hass = coordinator.hass
    found = device.of_entry(hass, coordinator.config_entry.entry_id)
    area = ar.async_get(hass).async_get_area(found.area_id) if found and found.area_id else None
    return (name or coordinator.label) + (f" ({area.name})" if area else "")


def _outage(coordinator: MonitorCoordinator) -> _Trouble:
    """Return the outage of all monitors on one line, as a pulled cable is one cause."""
    hass, link, wording = coordinator.hass, coordinator.monitor.link, Wording.of(coordinator.hass)
    down = {
        entry_id: each.coordinator
        for entry_id, each in controllers(hass).items()
        if each.coordinator.monitor.link is link
        and each.coordinator.connected is False
        and not is_in_maintenance(hass, entry_id)
    }
    line = str(endpoint_of(coordinator.monitor.address) or coordinator.monitor.address)
    names = ", ".join(sorted(map(_placed, down.values())))
    key = "alert_unreachable" if len(down) == 1 else "alert_several_unreachable"
    message = wording.text(key, name=names, cause=wording.reason(coordinator.failure or "?"))
    return _Trouble(notices.digest(line), message, names, list(down))


class Alert(FollowingTrigger):
    """Shows a notification while a cause lasts, and fires once for each cause."""

    options: ClassVar[VolDictType] = {
        vol.Optional("unmet", default=False): cv.boolean,
        vol.Optional("unreachable_for"): cv.positive_time_period,
        vol.Optional("quiet_when_off", default=True): cv.boolean,
        vol.Optional("faults", default=False): cv.boolean,
        vol.Optional(CONF_ABOVE): vol.Coerce(float),
        vol.Optional("sensors", default=list): _entity_lists,
        vol.Optional("phones", default=list): cv.entity_ids,
        vol.Optional(MONITORS): cv.entity_ids,
    }

    def __init__(self, hass: HomeAssistant, config: TriggerConfig) -> None:
        super().__init__(hass, config)
        # It stays the same across restarts.
        self._name = notices.digest(repr((config.target, config.options)))
        self._has_target = not is_empty(config.target or {})
        # Each monitor's sensors, and the monitor of each entity that is watched.
        self._sensors: dict[str, list[er.RegistryEntry]] = {}
        self._monitor_of: dict[str, str] = {}
        # By sensor: since when it has shown trouble, its timer, and the cause that it holds up.
        self._since: dict[str, float] = {}
        self._timers: dict[str, asyncio.TimerHandle] = {}
        self._shown: dict[str, str] = {}

    @property
    def takes_all(self) -> bool:
        """Heat is watched for everywhere, unless something is chosen."""
        return CONF_ABOVE in self.settings and not self.settings["sensors"]

    def _is_wanted(self, entity: er.RegistryEntry) -> bool:
        settings = self.settings
        return bool(
            (sensors.CONNECTION(entity) and (settings["unmet"] or "unreachable_for" in settings))
            or (sensors.PLAN(entity) and settings["unmet"])
            or (sensors.fault(entity) and settings["faults"] and self._has_target)
            or (sensors.temperature(entity) and CONF_ABOVE in settings)
        )

    def watched(self) -> Iterable[str]:
        """Return the sensors, and what tells of their monitors' plans."""
        registry, self._sensors, self._monitor_of = er.async_get(self.hass), {}, {}
        own = (
            e for each in self.monitors for e in er.async_entries_for_config_entry(registry, each)
        )
        for entity in (*filter(self._is_wanted, own), *ours(self.hass, self.settings["sensors"])):
            if not entity.disabled:
                self._sensors.setdefault(str(entity.config_entry_id), []).append(entity)
        for entry_id, found in self._sensors.items():
            plan = self.own(entry_id, Platform.BINARY_SENSOR, PLAN_UNMET)
            switch = self.own(entry_id, Platform.SWITCH, MAINTENANCE)
            entity_ids = filter(None, (plan, switch, *(each.entity_id for each in found)))
            self._monitor_of |= dict.fromkeys(entity_ids, entry_id)
        return self._monitor_of

    def unwatched(self) -> tuple[str, Iterable[str]]:
        """Return the monitors that report no temperature, if heat is watched for."""
        lacking = self.without(sensors.temperature) if CONF_ABOVE in self.settings else ()
        return "no_temperature_sensor", lacking

    def monitors_changed(self, joined: list[str], is_first: bool) -> None:
        """Look at all, as a sensor may have come or gone too."""
        watched = [each for found in self._sensors.values() for each in found]
        for entity_id in self._since.keys() - {each.entity_id for each in watched}:
            self._forget(entity_id)
        for sensor in watched:
            self._check(sensor)

    def state_changed(self, entity_id: str) -> None:
        """Look at the monitor that an entity belongs to."""
        for sensor in self._sensors.get(self._monitor_of.get(entity_id, ""), ()):
            self._check(sensor)

    def stop(self) -> None:
        """Take the notifications back."""
        for entity_id in tuple(self._since):
            self._forget(entity_id)

    def _forget(self, entity_id: str) -> None:
        self._since.pop(entity_id, None)
        self._hide(entity_id)

    def _hide(self, entity_id: str) -> None:
        if timer := self._timers.pop(entity_id, None):
            timer.cancel()
        if cause := self._shown.pop(entity_id, None):
            notices.get(self.hass).drop(cause, (self._name, id(self), entity_id))

    def _is_troubled(self, sensor: er.RegistryEntry, state: State, plan: Controller) -> bool | None:
        """Return whether a sensor's cause is going on, or None while that is not known."""
        if plan.standing.status is PlanStatus.PAUSED:
            return False
        if sensors.PLAN(sensor):
            return bool(plan.standing.refusals)
        if sensors.temperature(sensor):
            is_number = state.state.lstrip("-").replace(".", "", 1).isdigit()
            return float(state.state) > self.settings.get(CONF_ABOVE, inf) if is_number else None
        is_on = {STATE_ON: True, STATE_OFF: False}.get(state.state)
        return is_on if is_on is None or not sensors.CONNECTION(sensor) else not is_on

    def _wait(self, sensor: er.RegistryEntry, plan: Controller, is_told: bool) -> float:
        """Return how long a cause must have lasted to be shown."""
        settings, standing = self.settings, plan.standing
        if not sensors.CONNECTION(sensor):
            return HEAT_SECONDS if sensors.temperature(sensor) and not is_told else 0
        if settings["unmet"] and standing.outage:
            return 0
        if "unreachable_for" not in settings:
            return inf
        is_quiet = settings["quiet_when_off"] and standing.planned_off
        return 0 if is_told else inf if is_quiet else settings["unreachable_for"].total_seconds()

    def _check(self, sensor: er.RegistryEntry) -> None:
        hass, entity_id, entry_id = self.hass, sensor.entity_id, str(sensor.config_entry_id)
        state, plan = hass.states.get(entity_id), controllers(hass).get(entry_id)
        if not state or not plan or (is_troubled := self._is_troubled(sensor, state, plan)) is None:
            return
        kind = str(sensor.translation_key)
        kind += f">{self.settings.get(CONF_ABOVE)}" if sensors.temperature(sensor) else ""
        if not is_troubled:
            self._forget(entity_id)
            self._note_told(entry_id, kind, set())
            return
        now = hass.loop.time()
        is_told = self._name in self._told([entry_id], kind)
        due = self._since.setdefault(entity_id, now) + self._wait(sensor, plan, is_told)
        if due <= now:
            self._tell(self._trouble(sensor, state, plan), kind, state, entry_id)
            return
        self._hide(entity_id)
        if due != inf:
            self._timers[entity_id] = hass.loop.call_at(due + 0.001, self._check, sensor)

    def _trouble(self, sensor: er.RegistryEntry, state: State, plan: Controller) -> _Trouble:
        coordinator, wording = plan.coordinator, Wording.of(self.hass)
        if sensor.translation_key == CONNECTED:
            return _outage(coordinator)
        name, gist = _placed(coordinator, state.name), ""
        if sensors.PLAN(sensor):
            gist = "; ".join(dict.fromkeys(map(wording.reason, plan.standing.refusals)))
            message = wording.text("alert_unmet", name=_placed(coordinator), cause=gist)
        elif sensors.temperature(sensor):
            value = f"{state.state} {state.attributes.get('unit_of_measurement', '')}".strip()
            message = wording.text("alert_heat", name=name, value=value)
        else:
            message = wording.text("alert_fault", name=name)
        return _Trouble(state.entity_id, message, gist, [str(sensor.config_entry_id)])

    def _tell(self, trouble: _Trouble, kind: str, state: State, entry_id: str) -> None:
        hass, entity_id = self.hass, state.entity_id
        if self._shown.get(entity_id) != trouble.cause:
            self._hide(entity_id)
        self._shown[entity_id] = trouble.cause
        holder = (self._name, id(self), entity_id)
        notices.get(hass).show(
            trouble.cause, holder, trouble.message, trouble.gist, CONF_ABOVE not in self.settings
        )
        told = self._told(trouble.monitors, kind)
        for each in trouble.monitors:
            self._note_told(each, kind, {*told, self._name, *self.settings["phones"]})
        if self._name not in told:
            phones = [each for each in self.settings["phones"] if each not in told]
            data = {
                "entity_id": entity_id,
                "to_state": state,
                **about(hass, player_of(hass, entry_id)),
            }
            self.fire(
                data | {"message": trouble.message, "phones": phones}, f"state of {entity_id}"
            )

    def _told(self, entry_ids: Iterable[str], kind: str) -> set[str]:
        noted = (self.hass.data[storage.KEY].noted(each, TOLD) or {} for each in entry_ids)
        return {name for each in noted for name in each.get(kind, ())}

    def _note_told(self, entry_id: str, kind: str, told: set[str]) -> None:
        store = self.hass.data[storage.KEY]
        noted = {**(store.noted(entry_id, TOLD) or {}), kind: sorted(told)}
        store.note(entry_id, TOLD, {key: each for key, each in noted.items() if each} or None)
