"""The table of all monitors, from what is known. Nothing is sent to any."""

import asyncio
import csv
import io
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from typing import Any

from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.const import CONF_MODEL, STATE_OFF, STATE_ON, Platform
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import floor_registry as fr
from homeassistant.helpers import label_registry as lr

from ..backups import index
from ..const import CONF_INPUT_NAMES, CONF_MONITOR_ID, CONF_PSK, CONF_SERIAL_NUMBER, DOMAIN, POWER
from ..coordinator import MonitorCoordinator
from ..plans.controller import controllers
from ..plans.shown import in_force
from ..plans.status import PlanStatus
from ..promonitor import (
    ALL_GROUPS,
    COMMUNITY,
    MODELS,
    Activity,
    Address,
    AddressError,
    Model,
    SdcpAddress,
    SerialAddress,
    find_model,
)
from ..registry import device, storage
from ..registry.entities import ADVERTISED_ERROR, DRIFT, PLAN_UNMET
from ..registry.entry import address_of
from ..targets.monitors import player_of
from ..wording import Wording
from .sheets import cells

COLUMNS = (
    *("name", "entity_id", "area", "model", "serial_number", "firmware", "address", "status"),
    *("input", "operating_hours", "temperature", "availability", "last_backup", "drift"),
    *("monitor_id", "unit_id", "community", "floor", "labels", "asset_tag", "input_names"),
    *("attention", "needs_secret"),
)
# What only an administrator sees.
PRIVATE = ("address", "monitor_id", "unit_id", "community", "needs_secret", "last_backup")
NEEDS_RECORDER = "needs_recorder"
LINES_AT_ONCE = 50
# A plain word or number in these needs no guard, as no list reads them back.
_OWN_WORDS = ("status", "firmware")
# The columns that a monitor reports, with their features.
_READINGS = {"operating_hours": "operating_hours", "temperature": "temperature_1"}
_AT_WORK = (Activity.STARTING, Activity.BUSY, Activity.STOPPING)

Line = dict[str, Any]


def _where(address: Address) -> Line:
    """Return an address as a list takes it. Keys are left out."""
    if isinstance(address, SerialAddress):
        return {
            "address": address.without_secrets,
            "needs_secret": "key" * address.has_secret or None,
        }
    if not isinstance(address, SdcpAddress):
        return {"address": address.without_secrets, "needs_secret": address.psk and CONF_PSK}
    is_plain = (
        address.port == SdcpAddress.usual_port and address.group is None and ":" not in address.host
    )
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
    if monitor.has_standby and POWER in monitor.state:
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
    if status in ("on", "standby") and monitor.has_standby:
        assumed += ["status"] * (not state.is_readable(POWER) or monitor.is_asleep)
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


def _model_name(model: Model, told: str | None) -> str:
    """Return what the monitor calls itself, in a form that a list takes for its model."""
    if not (model.sold_as and told):
        return model.name
    return told if find_model(told) is model else f"{model.name} {told}"


def _line(hass: HomeAssistant, entry: ConfigEntry, backup: str | None) -> Line:
    data, store = entry.data, hass.data[storage.KEY]
    found, player = device.of_entry(hass, entry.entry_id), player_of(hass, entry.entry_id)
    entity = er.async_get(hass).async_get(player or "")
    area_id = (entity and entity.area_id) or (found and found.area_id)
    area, model = ar.async_get(hass).async_get_area(area_id or ""), MODELS.get(data[CONF_MODEL])
    floor = fr.async_get(hass).async_get_floor((area and area.floor_id) or "")
    labels = map(lr.async_get(hass).async_get_label, found.labels if found else ())
    line: Line = dict.fromkeys(COLUMNS) | {
        "name": (found and found.name_by_user) or entry.title,
        "entity_id": player,
        "device_id": found and found.id,
        "area": area and area.name,
        "floor": floor and floor.name,
        "labels": sorted(each.name for each in labels if each),
        "asset_tag": store.noted(entry.entry_id, storage.ASSET_TAG),
        "input_names": dict(entry.options.get(CONF_INPUT_NAMES, {})),
        "model": _model_name(model, found.model if found else None) if model else data[CONF_MODEL],
        "serial_number": (found and found.serial_number) or data.get(CONF_SERIAL_NUMBER),
        "firmware": found and found.sw_version,
        "last_backup": store.backups[backup].get("created") if backup else None,
        "monitor_id": data.get(CONF_MONITOR_ID) or None,
        "plan": None,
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
    controller = controllers(hass)[entry.entry_id]
    line["plan"] = in_force(controller)
    if controller.standing.status is PlanStatus.DIFFERS:
        line["attention"].append("plan_differs")
    elif controller.standing.status is PlanStatus.PAUSED:
        line["attention"] = []
    return line


async def async_table(
    hass: HomeAssistant, entries: Iterable[ConfigEntry], is_for_admin: bool = True
) -> dict[str, Line]:
    """Return the line of each entry ID, by name, with those that need attention first."""
    latest, lines = index.latest(hass), {}
    for number, entry in enumerate(entries, 1):
        line = lines[entry.entry_id] = _line(hass, entry, latest.get(entry.entry_id))
        for column in () if is_for_admin else PRIVATE:
            del line[column]
        if not number % LINES_AT_ONCE:
            await asyncio.sleep(0)
    return dict(
        sorted(
            lines.items(), key=lambda each: (not each[1]["attention"], each[1]["name"].casefold())
        )
    )


def attention_names(wording: Wording, line: Mapping[str, Any]) -> list[str]:
    """Return why a monitor needs attention."""
    own = {
        "unreachable": "card_unreachable",
        "signal": "card_no_signal",
        "plan_differs": "plan_differs",
    }
    return [
        wording.text(own[key]) if key in own else wording.feature(key) for key in line["attention"]
    ]


def _cell(line: Mapping[str, Any], column: str) -> object:
    value = line[column]
    if column in line.get(NEEDS_RECORDER, ()):
        return "needs the recorder"
    if value is None:
        return "unknown" if column in line["unknown"] else ""
    if isinstance(value, list | dict):
        value = cells.join_labels(value) if isinstance(value, list) else cells.join_names(value)
    if isinstance(value, bool):
        return "yes" if value else "no"
    if not isinstance(value, str):
        return f"{value:.10g}" if isinstance(value, float) else value
    text = f"{value} (assumed)" if column in line["assumed"] else value
    is_plain = column in _OWN_WORDS and text.replace(".", "").isalnum()
    return text if is_plain else cells.guarded(text)


def as_csv(lines: Iterable[Mapping[str, Any]], columns: Sequence[str] = COLUMNS) -> str:
    """Return the table as CSV."""
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(columns)
    writer.writerows([_cell(line, column) for column in columns] for line in lines)
    return text.getvalue()
