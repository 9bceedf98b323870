"""What the fleet's page asks for beyond the actions. Its reports come in its user's language."""

import binascii
from base64 import b64decode
from collections import Counter
from collections.abc import Awaitable, Callable
from typing import Any

import voluptuous as vol
from homeassistant.auth.permissions.const import POLICY_READ
from homeassistant.components import websocket_api
from homeassistant.components.websocket_api import ActiveConnection
from homeassistant.config_entries import SIGNAL_CONFIG_ENTRY_CHANGED, ConfigEntryState
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.debounce import Debouncer
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..backups import index, jobs, work
from ..backups.names import free_name
from ..const import DOMAIN, LOGGER
from ..coordinator import MonitorConfigEntry, MonitorCoordinator
from ..coordinator.callers import on_behalf_of
from ..errors import mistake, translating
from ..history import keeper
from ..history.periods import END, START, ReportPeriod, period_of
from ..outcomes import JobOutcome, MonitorResult, on_each, result_of
from ..plans.controller import controllers
from ..promonitor import MODELS, Backup, BackupError, Monitor
from ..promonitor import backup as library
from ..registry import device, storage
from ..targets.monitors import ours, player_of
from ..targets.permissions import async_require_control
from ..wording import Wording
from . import history
from .screens import async_run, for_screens

Json = dict[str, Any]
# The most often that the page is told of changes, as a building's worth may come at once.
COOLDOWN = 0.2
# One side of a comparison.
_SIDE = vol.Any({vol.Required("backup"): str}, {vol.Required("device_id"): str})


@callback
def async_setup(hass: HomeAssistant) -> None:
    """Register the commands."""
    for command in (
        _subscribe,
        _upload,
        _restore,
        _compare,
        _troubles,
        _run,
        _explain,
        _days,
        _outages,
    ):
        websocket_api.async_register_command(hass, command)


def _command(
    name: str, fields: dict[Any, Any], admin: bool = True
) -> Callable[[Callable[[HomeAssistant, Json, Wording], Awaitable[Any]]], Any]:
    """Make a command of a function that returns its result."""

    def make(answer: Callable[[HomeAssistant, Json, Wording], Awaitable[Any]]) -> Any:
        head = {vol.Required("type"): f"{DOMAIN}/{name}", vol.Optional("language"): str}

        @websocket_api.websocket_command(head | fields)
        @websocket_api.async_response
        async def command(hass: HomeAssistant, connection: ActiveConnection, msg: Json) -> None:
            wording = await Wording.async_of(hass, msg.get("language"))
            wording.shows_addresses = connection.user.is_admin
            asked = msg | {"context": connection.context(msg)}
            with on_behalf_of(asked["context"]):
                connection.send_result(msg["id"], await answer(hass, asked, wording))

        return websocket_api.require_admin(command) if admin else command

    return make


def _coordinator(hass: HomeAssistant, device_id: str) -> MonitorCoordinator:
    found = dr.async_get(hass).async_get(device_id)
    entry = hass.config_entries.async_get_entry(found.config_entry_id) if found else None
    if entry is None or entry.domain != DOMAIN or entry.state is not ConfigEntryState.LOADED:
        raise mistake("no_monitor")
    coordinator: MonitorCoordinator = entry.runtime_data
    return coordinator


def _holds(monitor: Monitor) -> Json:
    """Count the settings that a backup would read, and those that it would take from memory."""
    settings = [
        f for f in monitor.features.values() if f.role in index.KEPT and f.writable and f.absolute
    ]
    is_read = Counter(f.readable for f in settings if f.readable or f.key in monitor.state)
    return {"read": 0 if monitor.only_sends else is_read[True], "assumed": is_read[False]}


def _monitor(hass: HomeAssistant, entry: MonitorConfigEntry, reference: str | None) -> Json:
    monitor, job = entry.runtime_data.monitor, jobs.running(hass).get(entry.entry_id)
    found, registry = device.of_entry(hass, entry.entry_id), er.async_get(hass)
    player = registry.async_get(player_of(hass, entry.entry_id) or "")
    entities = (
        [player]
        if player and not player.disabled
        else er.async_entries_for_config_entry(registry, entry.entry_id)
    )
    return {
        # An entity that is named reaches its monitor even if the monitor is hidden.
        "entity_id": next((each.entity_id for each in entities if not each.disabled), None),
        "device_id": found and found.id,
        "name": entry.runtime_data.label,
        "model": monitor.model.name,
        "has_places": any(feature.place for feature in monitor.features.values()),
        "has_reference": entry.entry_id in hass.data[storage.KEY].references,
        "reference": reference,
        "entry_id": entry.entry_id,
        "holds": _holds(monitor),
        "job": job and {"kind": job.kind, "percent": job.percent, "cancelled": job.is_cancelled},
    }


def _stored(name: str, data: Json, owner: str | None) -> Json:
    model = MODELS.get(data["model"])
    return {
        "name": name,
        "owner": owner,
        "model": model.name if model else data["model"],
        "created": data.get("created"),
        "has_places": bool(data.get("places")),
        "settings": index.count_settings(data),
    }


@websocket_api.require_admin
@websocket_api.websocket_command({vol.Required("type"): f"{DOMAIN}/backups/subscribe"})
@callback
def _subscribe(hass: HomeAssistant, connection: ActiveConnection, msg: Json) -> None:
    @callback
    def send() -> None:
        entries = hass.config_entries.async_loaded_entries(DOMAIN)
        backups, owners = hass.data[storage.KEY].backups, index.owners(hass)
        references = index.reference_names(hass)
        overview = {
            "monitors": [_monitor(hass, each, references.get(each.entry_id)) for each in entries],
            "backups": [_stored(name, data, owners.get(name)) for name, data in backups.items()],
        }
        connection.send_event(msg["id"], overview)

    debouncer = Debouncer(hass, LOGGER, cooldown=COOLDOWN, immediate=True, function=send)

    @callback
    def entry_changed(_: object, entry: MonitorConfigEntry) -> None:
        if entry.domain == DOMAIN:
            debouncer.async_schedule_call()

    stops = (
        async_dispatcher_connect(hass, storage.SIGNAL_BACKUPS, debouncer.async_schedule_call),
        async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, entry_changed),
        debouncer.async_shutdown,
    )
    connection.subscriptions[msg["id"]] = lambda: [stop() for stop in stops]
    connection.send_result(msg["id"])
    send()


@_command(
    "backups/upload",
    {
        vol.Required("name"): vol.All(str, str.strip, vol.Length(min=1)),
        vol.Required("content"): str,
    },
)
async def _upload(hass: HomeAssistant, msg: Json, _: Wording) -> Json:
    """Store a file, given in base64 so that its encoding is ours to find out."""
    with translating(msg["name"]):
        try:
            content = b64decode(msg["content"], validate=True)
        except (binascii.Error, ValueError):
            raise BackupError("it did not arrive in base64") from None
        backup = await hass.async_add_executor_job(library.loads, content)
    store = hass.data[storage.KEY]
    name = free_name(msg["name"], store.backups)
    await store.async_store({name: backup.to_dict()})
    return {"name": name}


@_command(
    "backups/restore",
    {
        vol.Required("device_id"): str,
        vol.Required("backup"): str,
        vol.Required("dry_run"): bool,
        vol.Optional("all_places", default=False): bool,
    },
)
async def _restore(hass: HomeAssistant, msg: Json, wording: Wording) -> Json:
    coordinator, report = _coordinator(hass, msg["device_id"]), list[library.Result]()
    backup = await work.async_open(hass, msg["backup"])

    async def restore(_: object) -> MonitorResult:
        if msg["dry_run"]:
            report.extend(await work.async_dry_run(coordinator, backup, msg["all_places"]))
            return result_of(coordinator)
        report.extend((await work.async_restore(coordinator, backup))[0])
        return work.restore_result(coordinator, report)

    results = await on_each([coordinator], restore)
    lines = [
        {
            "outcome": outcome,
            "cells": [
                *wording.setting(name, value),
                wording.reason(reason, name.partition(" ")[0]) if reason else "",
            ],
        }
        for name, outcome, value, reason in report
    ]
    return {"results": [for_screens(each, wording) for each in results], "lines": lines}


def _differing(wording: Wording, name: str, one: object, other: object) -> list[str]:
    return [*wording.setting(name, one), wording.setting(name, other)[1]]


@_command("backups/compare", {vol.Required("sides"): vol.All([_SIDE], vol.Length(2, 2))})
async def _compare(hass: HomeAssistant, msg: Json, wording: Wording) -> Json:
    sides: list[Backup] = [
        await work.async_open(hass, side["backup"])
        if "backup" in side
        else await work.async_take(_coordinator(hass, side["device_id"]))
        for side in msg["sides"]
    ]
    lines = [_differing(wording, *each) for each in library.between(*sides)]
    return {"compared": library.in_common(*sides), "lines": lines}


@_command("troubles", {vol.Required("device_id"): str}, admin=False)
async def _troubles(hass: HomeAssistant, msg: Json, wording: Wording) -> Json:
    """Word what a monitor's sensors say in their attributes, which are in one language only."""
    coordinator = _coordinator(hass, msg["device_id"])
    entry_id, failure = coordinator.config_entry.entry_id, coordinator.failure
    await async_require_control(hass, msg["context"], entry_id, policy=POLICY_READ)
    reference = hass.data[storage.KEY].references.get(entry_id)
    found = library.drift(Backup.from_stored(reference), coordinator.monitor) if reference else None
    plan = controllers(hass)[entry_id].standing
    return {
        "drifted": [_differing(wording, *each) for each in found or ()],
        "failure": failure and wording.reason(failure),
        "causes": list(dict.fromkeys(map(wording.reason, plan.causes))),
    }


@_command("run", {vol.Required("action"): cv.service, vol.Required("data"): dict}, admin=False)
async def _run(hass: HomeAssistant, msg: Json, wording: Wording) -> list[Json]:
    results = await async_run(hass, msg["action"], msg["data"], msg["context"])
    return [for_screens(each, wording) for each in results]


@_command(
    "explain", {vol.Required("key"): str, vol.Required("placeholders"): {str: str}}, admin=False
)
async def _explain(_: HomeAssistant, msg: Json, wording: Wording) -> Json:
    result = MonitorResult(
        "", None, JobOutcome.FAILED, (mistake(msg["key"], **msg["placeholders"]),)
    )
    return for_screens(result, wording)


_OF_A_PERIOD = {
    vol.Required("entity_ids"): vol.All(cv.entity_ids, vol.Length(max=100)),
    vol.Required(START): str,
    vol.Required(END): str,
}


async def _period_and_players(
    hass: HomeAssistant, msg: Json
) -> tuple[ReportPeriod, dict[str, str]]:
    """Return a command's period, and its media players by entry ID, if the user may read them."""
    players = {str(each.config_entry_id): each.entity_id for each in ours(hass, msg["entity_ids"])}
    for entry_id in players:
        await async_require_control(hass, msg["context"], entry_id, policy=POLICY_READ)
    if (period := period_of(msg)) is None:
        raise mistake("period_needs_start")
    return period, players


@_command("history/days", _OF_A_PERIOD, admin=False)
async def _days(hass: HomeAssistant, msg: Json, _: Wording) -> Json:
    """Return the figures of each day, or in a long period of several days together."""
    (period, players), kept = await _period_and_players(hass, msg), hass.data[keeper.KEY]
    times = [each.timestamp() for each in period.cuts()]
    found = await kept.async_figures(players, times) if kept.is_kept else {}
    return {"times": times, "monitors": {players[key]: parts for key, parts in found.items()}}


@_command("history/outages", _OF_A_PERIOD, admin=False)
async def _outages(hass: HomeAssistant, msg: Json, wording: Wording) -> list[Json]:
    period, players = await _period_and_players(hass, msg)
    entries = filter(None, map(hass.config_entries.async_get_entry, players))
    return await history.async_outages(hass, entries, period, wording)
