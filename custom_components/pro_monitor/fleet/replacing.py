"""Gives an entry a new address, model or unit, and keeps nothing that was the old unit's."""

from collections.abc import Mapping
from typing import Any

from homeassistant.components import persistent_notification
from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.const import CONF_MODEL
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import entity_registry as er

from ..backups import index, work
from ..const import (
    CONF_CONNECTION,
    CONF_GROUP_ID,
    CONF_INPUT_NAMES,
    CONF_LOCATION,
    CONF_PRODUCT,
    CONF_PSK,
    CONF_SERIAL_NUMBER,
    DOMAIN,
    POWER,
    Connection,
)
from ..coordinator import MonitorCoordinator
from ..errors import as_text, describe, mistake, translating
from ..outcomes import JobOutcome, MonitorResult, on_each
from ..promonitor import MODELS, Backup, source_of
from ..registry import device, issues, storage, swaps
from ..registry.entry import async_claim, unique_id_of
from ..registry.titles import FIRST_NAME, default_title
from ..wording import Wording
from .placing import LISTED_AREA

# What is known of a unit, and stays true wherever it is plugged in.
_OF_THE_UNIT = (CONF_SERIAL_NUMBER, CONF_PRODUCT, CONF_GROUP_ID, CONF_LOCATION)
# The notes that belong to a monitor's place in the building, whichever unit is there.
_OF_THE_PLACE = (
    LISTED_AREA,
    FIRST_NAME,
    storage.LAST_BACKUP,
    storage.CLAIMS,
    *storage.OLD_PLANS,
    storage.METER,
    storage.OUTAGES,
)


def is_another_unit(old: Mapping[str, Any], new: Mapping[str, Any]) -> bool:
    """Whether the serial numbers say that a monitor is not the one that an entry had."""
    if not (known := old.get(CONF_SERIAL_NUMBER)):
        return False
    if CONF_SERIAL_NUMBER in new:
        return bool(new[CONF_SERIAL_NUMBER] != known)
    reports_one = CONF_SERIAL_NUMBER in MODELS[new[CONF_MODEL]].features
    return reports_one and new[CONF_MODEL] == old[CONF_MODEL]


def backup_for(hass: HomeAssistant, entry: ConfigEntry) -> tuple[str, dict[str, Any]] | None:
    """Return what a replacement should get, with its name: the reference, or else the latest."""
    store, entry_id = hass.data[storage.KEY], entry.entry_id
    if reference := store.references.get(entry_id):
        return index.reference_names(hass).get(entry_id) or Wording.of(hass).text(
            "reference"
        ), reference
    name = index.latest(hass).get(entry_id)
    return (name, store.backups[name]) if name else None


def losses(hass: HomeAssistant, entry: ConfigEntry, data: Mapping[str, Any]) -> list[str]:
    """Say what will not carry over to another model, or to another connection."""
    wording, model = Wording.of(hass), MODELS[data[CONF_MODEL]]
    table = model.serial if data[CONF_CONNECTION] == Connection.SERIAL else model.network
    features = (table if data.get(CONF_PSK) else table.without_key).features if table else {}
    old = MODELS.get(entry.data[CONF_MODEL])
    registered = er.async_entries_for_config_entry(er.async_get(hass), entry.entry_id)
    keys = (str(each.translation_key) for each in registered if not each.disabled)
    gone = sorted(
        {wording.feature(k) for k in keys if old and k in old.features and k not in features}
    )
    inputs = source_of(features).options
    names = [
        name for key, name in entry.options.get(CONF_INPUT_NAMES, {}).items() if key not in inputs
    ]
    loses_reference = old is not model and entry.entry_id in hass.data[storage.KEY].references
    return [
        *[wording.text("loses_reference")] * loses_reference,
        *[wording.text("loses_entities", names=", ".join(gone))] * bool(gone),
        *[wording.text("loses_input_names", names=", ".join(names))] * bool(names),
    ]


async def async_reconfigure(
    hass: HomeAssistant, entry: ConfigEntry, data: Mapping[str, Any], is_replaced: bool
) -> None:
    """Store an entry's new data, and set it up anew."""
    old, store = entry.data, await storage.async_load(hass)
    has_number = data.get(CONF_SERIAL_NUMBER, "") == old.get(CONF_SERIAL_NUMBER)
    is_same = not is_replaced and (has_number or old[CONF_MODEL] == data[CONF_MODEL])
    keeps = is_same and data[CONF_CONNECTION] != Connection.GROUP
    whole = {key: old[key] for key in _OF_THE_UNIT if keeps and key in old} | dict(data)
    title = default_title(whole) if entry.title == default_title(old) else entry.title
    async with swaps.paused(hass, [entry]):
        if not is_same:
            store.forget_unit(entry.entry_id, _OF_THE_PLACE)
            device.forget_unit(hass, entry)
            issues.withdraw_all(hass, entry)
            await store.async_save_notes()
            if old[CONF_MODEL] != data[CONF_MODEL]:
                await store.async_drop_reference(entry.entry_id)
        hass.config_entries.async_update_entry(entry, data=whole, title=title)
        await async_claim(hass, entry, unique_id_of(whole))
    if (
        entry.state.recoverable
        and not entry.disabled_by
        and entry.state is not ConfigEntryState.LOADED
    ):
        await hass.config_entries.async_reload(entry.entry_id)


@callback
def restore_soon(hass: HomeAssistant, entry: ConfigEntry, data: Mapping[str, Any]) -> None:
    """Turn a new unit on, and restore a backup. A notification tells what did not carry over."""

    async def restore(coordinator: MonitorCoordinator) -> MonitorResult:
        with translating(coordinator.label):
            backup = await hass.async_add_executor_job(Backup.from_stored, data)
        async with work.restoring(coordinator, backup):
            if coordinator.monitor.has_standby:
                await coordinator.async_run(coordinator.monitor.ensure({POWER: True}))
            report, _ = await work.async_restore(coordinator, backup)
        return work.restore_result(coordinator, report)

    async def tell() -> None:
        if entry.state is ConfigEntryState.LOADED:
            (result,) = await on_each([entry.runtime_data], restore)
        else:
            result = MonitorResult(
                entry.title, None, JobOutcome.FAILED, (mistake("not_loaded", name=entry.title),)
            )
        if result.errors and hass.config_entries.async_get_entry(entry.entry_id):
            lines = (f"- {as_text(describe(Wording.of(hass), each))}" for each in result.errors)
            persistent_notification.async_create(
                hass, "\n".join(dict.fromkeys(lines)), result.name, f"{DOMAIN}_{entry.entry_id}"
            )

    hass.async_create_task(tell())
