"""The table of all monitors, from what is known. Nothing is sent to any."""

import csv
import io
from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any

from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.const import CONF_MODEL, STATE_OFF, STATE_ON, Platform
from homeassistant.core import HomeAssistant, State, callback
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import entity_registry as er

from ..const import CONF_MONITOR_ID, CONF_SERIAL_NUMBER, DOMAIN, POWER
from ..coordinator import MonitorCoordinator
from ..promonitor import MODELS, Activity, Address, AddressError, Model, SerialAddress, SsipAddress
from ..promonitor.link.address import ALL_GROUPS, COMMUNITY, SDCP_PORT
from ..promonitor.model.features import has_standby
from ..registry import device, storage
from ..registry.entities import ADVERTISED_ERROR, DRIFT, PLAN_UNMET
from ..registry.entry import address_of
from ..targets.monitors import player_of
from .lists import FORMULA

COLUMNS = (
    *("name", "entity_id", "area", "model", "serial_number", "firmware", "address", "status"),
    *("input", "operating_hours", "temperature", "availability", "last_backup", "drift"),
    *("monitor_id", "unit_id", "community"),
)
# The columns that a monitor reports, with their features.
_READINGS = {"operating_hours": "operating_hours", "temperature": "temperature_1"}
_AT_WORK = (Activity.STARTING, Activity.BUSY, Activity.STOPPING)

Line = dict[str, Any]


def _where(address: Address) -> Line:
    """Return an address as a list takes it. The key of an ESPHome proxy is left out."""
    if isinstance(address, SerialAddress):
        text, query = str(address), address.url.partition("?")[2].split("&")
        kept = [each for each in query if each.startswith("port_name=")]
        return {"address": "?".join((text, *kept))}
    if isinstance(address, SsipAddress):
        return {"address": str(address)}
    is_plain = address.port == SDCP_PORT and address.group is None and ":" not in address.host
    text = str(address) if is_plain else f"sdcp://{address}"
    if address.group is not None:
        text += f"?group={'all' if address.group == ALL_GROUPS else address.group}"
    community = None if address.community == COMMUNITY else address.community
    return {"address": text, "unit_id": address.unit or None, "community": community}


@cache
def _alarms(model: Model) -> list[str]:
    return [key for key, feature in model.features.items() if feature.problem]


def _status(coordinator: MonitorCoordinator) -> str:
    monitor = coordinator.monitor
    if not coordinator.reachable:
        return "connecting" if coordinator.connected is None else "unreachable"
    if monitor.activity in _AT_WORK:
        return monitor.activity.value
    if has_standby(monitor.features) and POWER in monitor.state:
        return "on" if monitor.state[POWER] else "standby"
    return "unknown" if POWER in monitor.features or monitor.only_sends else "on"


def _live(coordinator: MonitorCoordinator) -> Line:
    monitor, inputs, is_there = coordinator.monitor, coordinator.inputs, coordinator.reachable
    state, status = monitor.state, _status(coordinator)
    line: Line = {
        "status": status,
        "input": inputs.name(inputs.current) if inputs.current and is_there else None,
        # The input's key, unless the user has named it.
        "input_key": inputs.current if is_there and inputs.current not in inputs.renamed else None,
        "operating_hours": state.get(_READINGS["operating_hours"]),
        "temperature": state.get(_READINGS["temperature"]) if is_there else None,
        "availability": coordinator.availability.percent,
    }
    assumed = ["input"] if line["input"] and not state.is_readable(inputs.key) else []
    if status in ("on", "standby") and has_standby(monitor.features):
        assumed += ["status"] * (not state.is_readable(POWER) or monitor.machine.is_asleep)
    if is_there:
        troubles = [key for key in _alarms(monitor.model) if state.get(key)]
        troubles += ["signal"] * (state.get("signal") is False and status == "on")
    else:
        troubles = ["unreachable"] * (status == "unreachable")
    expected = [
        "input",
        "availability",
        *(c for c, k in _READINGS.items() if k in monitor.features),
    ]
    unknown = [column for column in expected if line[column] is None]
    return line | {"assumed": assumed, "unknown": unknown, "attention": troubles}


def _sensor(hass: HomeAssistant, entry: ConfigEntry, key: str) -> State | None:
    unique_id = f"{entry.entry_id}_{key}"
    found = er.async_get(hass).async_get_entity_id(Platform.BINARY_SENSOR, DOMAIN, unique_id)
    return hass.states.get(found) if found else None


def _line(hass: HomeAssistant, entry: ConfigEntry) -> Line:
    data, store = entry.data, hass.data[storage.KEY]
    found, player = device.of_entry(hass, entry.entry_id), player_of(hass, entry.entry_id)
    entity = er.async_get(hass).async_get(player or "")
    area_id = (entity and entity.area_id) or (found and found.area_id)
    area, model = ar.async_get(hass).async_get_area(area_id or ""), MODELS.get(data[CONF_MODEL])
    line: Line = dict.fromkeys(COLUMNS) | {
        "name": (found and found.name_by_user) or entry.title,
        "entity_id": player,
        "device_id": found and found.id,
        "area": area and area.name,
        "model": model.name if model else data[CONF_MODEL],
        "serial_number": (found and found.serial_number) or data.get(CONF_SERIAL_NUMBER),
        "firmware": found and found.sw_version,
        "last_backup": (store.noted(entry.entry_id, storage.LAST_BACKUP) or {}).get("created"),
        "monitor_id": data.get(CONF_MONITOR_ID) or None,
        "assumed": [],
        "unknown": [],
        "attention": [],
    }
    try:
        line |= _where(address_of(data))
    except AddressError:
        line["unknown"].append("address")
    if entry.disabled_by or (found and found.disabled):
        return line | {"status": "disabled"}
    if entry.state is not ConfigEntryState.LOADED:
        return line | {"status": "not_loaded", "attention": ["unreachable"]}
    line |= _live(entry.runtime_data)
    for key in (ADVERTISED_ERROR, DRIFT, PLAN_UNMET):
        if (sensor := _sensor(hass, entry, key)) and sensor.state == STATE_ON:
            line["attention"].append(key)
        if sensor and key == DRIFT:
            line["drift"] = {STATE_ON: True, STATE_OFF: False}.get(sensor.state)
            line["unknown"] += ["drift"] * (line["drift"] is None)
    return line


@callback
def table(hass: HomeAssistant, entries: Iterable[ConfigEntry]) -> list[Line]:
    """Return a line for each monitor, by name, with those that need attention first."""
    lines = [_line(hass, entry) for entry in entries]
    # Backups that an earlier release stored are known only by their serial numbers.
    newest: dict[tuple[object, object], str] = {}
    for backup in hass.data[storage.KEY].backups.values():
        if backup.get("serial_number") and (model := MODELS.get(backup["model"])):
            unit = (model.name, backup["serial_number"])
            newest[unit] = max(newest.get(unit, ""), backup.get("created") or "")
    for line in lines:
        line["last_backup"] = line["last_backup"] or newest.get(
            (line["model"], line["serial_number"])
        )
    return sorted(lines, key=lambda line: (not line["attention"], line["name"].casefold()))


def _cell(line: Mapping[str, Any], column: str) -> object:
    value = line[column]
    if value is None:
        return "unknown" if column in line["unknown"] else ""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if not isinstance(value, str):
        return f"{value:g}" if isinstance(value, float) else value
    text = f"{value} (assumed)" if column in line["assumed"] else value
    return f"'{text}" if text.startswith(FORMULA) else text


def as_csv(lines: Iterable[Mapping[str, Any]]) -> str:
    """Return the table as CSV."""
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(COLUMNS)
    writer.writerows([_cell(line, column) for column in COLUMNS] for line in lines)
    return text.getvalue()
