"""Adds the monitors of a list, side by side. One row's failure stops no other."""

import asyncio
import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from dataclasses import replace
from enum import StrEnum, auto
from typing import Any, NamedTuple

from homeassistant.components import usb
from homeassistant.config_entries import SOURCE_IGNORE, SOURCE_IMPORT, ConfigEntry
from homeassistant.const import CONF_DEVICE, CONF_MODEL, CONF_NAME
from homeassistant.core import HomeAssistant
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr

from .. import discovery
from ..const import CONF_CONNECTION, CONF_MONITOR_ID, DOMAIN, Connection
from ..promonitor import (
    MODELS,
    Address,
    LinkError,
    Model,
    MonitorError,
    SdcpAddress,
    SerialAddress,
    SsipAddress,
    UnsupportedError,
    detect,
    get_model,
)
from ..promonitor.catalogue import address_for, select
from ..promonitor.link.address import readings_of
from ..registry import device
from ..registry.addresses import Occupants, async_spellings, is_same_monitor
from ..registry.entry import address_of, data_of, unique_id_of, with_findings
from ..registry.titles import default_title
from ..wording import Wording
from .lists import ADDRESS, Row

# Each probe holds a socket, and so does each monitor that has been added.
MOST_AT_ONCE = 256
AUTO = "auto"


class Outcome(StrEnum):
    """What became of a row."""

    ADDED = auto()
    WOULD_ADD = auto()
    ALREADY_ADDED = auto()
    FAILED = auto()


class Result(NamedTuple):
    """One line of the answer."""

    address: str
    name: str | None
    outcome: str
    reason: str | None = None


class _RowError(Exception):
    """A row cannot be used, for the reason that one of the common texts gives."""

    def __init__(self, key: str, **words: str) -> None:
        super().__init__(key)
        self.key, self.words = key, words


class _KnownError(Exception):
    """A row's monitor has an entry, or an earlier row, by this name."""


def _whole_number(row: Row, column: str) -> int | None:
    if not row[column]:
        return None
    if not (found := re.fullmatch(r"'?(\d{1,6})(?:[.,]0{1,2})?", row[column])):
        raise _RowError("row_no_number", column=column, typed=row[column])
    return int(found[1])


def _addresses(row: Row, model: Model | None, monitor_id: int) -> list[Address]:
    """Return what a row's address may mean for its model, likeliest first."""
    text, unit = row[ADDRESS], _whole_number(row, "unit_id")
    is_a_host = not re.search(r"[/\\:]|^COM\d+$", text, re.IGNORECASE)
    readings = [
        replace(each, unit=unit or each.unit, community=row["community"] or each.community)
        if isinstance(each, SdcpAddress)
        else each
        for each in readings_of(f"http://{text}" if is_a_host else text)
    ]
    if model is None:
        return readings
    fitting, errors = [], []
    for each in (address_for(model, reading) for reading in readings):
        try:
            select(model, each, monitor_id if model.chains else 0)
            fitting.append(each)
        except UnsupportedError as err:
            errors.append(err)
    if not fitting:
        raise errors[0]
    return fitting


class _Adding:
    """One run of a list."""

    def __init__(self, hass: HomeAssistant, occupants: Occupants, dry_run: bool) -> None:
        self._hass = hass
        self._occupants = occupants
        self._dry_run = dry_run
        self._slots = asyncio.Semaphore(MOST_AT_ONCE)
        # Rows with one address go one after the other, as those of a chain must.
        self._ports: dict[Hashable, asyncio.Lock] = defaultdict(asyncio.Lock)
        # The names of the monitors that a dry run would have added, by what tells them apart.
        self._planned: dict[Hashable, str] = {}

    async def async_add(self, row: Row, wording: Wording) -> Result:
        shown = re.sub(r"(?<=://)[^/]*@|[?&](key|noise_psk|password)=[^&]*", "", row[ADDRESS])
        try:
            name = await self._async_add(row)
        except _KnownError as known:
            return Result(shown, str(known), Outcome.ALREADY_ADDED.value)
        except _RowError as err:
            why = wording.text(err.key, **err.words)
        except MonitorError as err:
            why = wording.reason(err.reason)
        else:
            return Result(
                shown, name, (Outcome.WOULD_ADD if self._dry_run else Outcome.ADDED).value
            )
        reason = wording.text("row_failed", row=row.number, why=why)
        return Result(shown, row["name"] or None, Outcome.FAILED.value, reason)

    async def _async_add(self, row: Row) -> str:
        if row.problem:
            raise _RowError(row.problem)
        model = get_model(row["model"]) if row["model"] else None
        monitor_id = _whole_number(row, "monitor_id") or 0
        addresses = _addresses(row, model, monitor_id)
        base = {
            CONF_MODEL: model.key if model else AUTO,
            CONF_MONITOR_ID: monitor_id if not model or model.chains else 0,
        }
        async with self._slots:
            spellings = await async_spellings(self._hass, addresses[0])
        async with self._ports[spellings[-1]], self._slots:
            *others, last = addresses
            for address in others:
                try:
                    return await self._async_add_at(row, address, base, spellings)
                except LinkError:
                    continue
            return await self._async_add_at(row, last, base, spellings)

    async def _async_add_at(
        self, row: Row, address: Address, base: dict[str, Any], spellings: list[Hashable]
    ) -> str:
        hass, data = self._hass, data_of(address) | base
        if data[CONF_CONNECTION] == Connection.GROUP:
            return await self._async_add_group(row, address, data)
        if isinstance(address, SerialAddress) and address.is_local:
            data[CONF_DEVICE] = await hass.async_add_executor_job(usb.get_serial_by_id, address.url)
        for entry in self._occupants.at(spellings):
            if is_same_monitor(entry, address, data):
                raise _KnownError(device.label(hass, entry))
            data[CONF_DEVICE] = entry.data[CONF_DEVICE]  # a chain has one spelling
        place = (spellings[-1], data[CONF_MONITOR_ID])
        if place in self._planned:
            raise _KnownError(self._planned[place])
        data, name = await self._async_detect(row, address, data)
        if (found := address_of(data)) != address and isinstance(found, SsipAddress):
            spellings = await async_spellings(hass, found)
            for entry in self._occupants.at(spellings):
                raise _KnownError(device.label(hass, entry))
        title = name or default_title(data)
        key = unique_id_of(data)
        holder = hass.config_entries.async_entry_for_domain_unique_id(DOMAIN, key) if key else None
        if (holder and holder.source != SOURCE_IGNORE) or key in self._planned:
            raise _KnownError(device.label(hass, holder) if holder else self._planned[key])
        if self._dry_run:
            self._planned |= dict.fromkeys(filter(None, (place, key)), title)
            return title
        if holder:
            await hass.config_entries.async_remove(holder.entry_id)
        self._occupants.add(await self._async_create(row, data, name), spellings)
        return title

    async def _async_detect(
        self, row: Row, address: Address, data: dict[str, Any]
    ) -> tuple[dict[str, Any], str]:
        """Return the entry's whole data, and the monitor's name if it has one."""
        model, name = MODELS.get(data[CONF_MODEL]), row["name"]
        is_on_the_network = isinstance(address, SdcpAddress) and (not model or model.advertises)
        heard = discovery.get(self._hass).sighting_at(data["host"]) if is_on_the_network else None
        if heard:
            data, name = heard.add_to(data), name or heard.advert.name
        found = await detect(address_of(data), model, monitor_id=data[CONF_MONITOR_ID])
        models = [heard.model] if heard and heard.model in found.models else found.models
        if len(models) > 1:
            raise _RowError("row_which_model", models=", ".join(each.name for each in models))
        return with_findings(data, found, models[0]), name

    async def _async_add_group(self, row: Row, address: Address, data: dict[str, Any]) -> str:
        if data[CONF_MODEL] == AUTO:
            models = (each.name for each in MODELS.values() if each.advertises)
            raise _RowError("row_which_model", models=", ".join(models))
        del data[CONF_MONITOR_ID]
        for entry in self._hass.config_entries.async_entries(DOMAIN, include_ignore=False):
            if (
                entry.data[CONF_CONNECTION] == Connection.GROUP
                and address_of(entry.data) == address
            ):
                raise _KnownError(device.label(self._hass, entry))
        if not self._dry_run:
            await self._async_create(row, data, row["name"])
        return row["name"] or default_title(data)

    async def _async_create(self, row: Row, data: dict[str, Any], name: str) -> ConfigEntry:
        # A cancel must not leave an entry half set up, or without its area.
        return await asyncio.shield(self._hass.async_create_task(self._create(row, data, name)))

    async def _create(self, row: Row, data: dict[str, Any], name: str) -> ConfigEntry:
        hass = self._hass
        result = await hass.config_entries.flow.async_init(
            DOMAIN, context={"source": SOURCE_IMPORT}, data={**data, CONF_NAME: name}
        )
        if (entry := result.get("result")) is None:
            raise _KnownError(name or default_title(data))
        if row["area"] and (found := device.of_entry(hass, entry.entry_id)):
            areas = ar.async_get(hass)
            area = areas.async_get_area_by_name(row["area"]) or next(
                iter(areas.async_get_areas_by_alias(row["area"])), None
            )
            area_id = (area or areas.async_create(row["area"])).id
            dr.async_get(hass).async_update_device(found.id, area_id=area_id)
        return entry


_ONE_LIST = f"{DOMAIN}_adding"


async def async_add_all(
    hass: HomeAssistant,
    rows: Sequence[Row],
    dry_run: bool = False,
    progress: Callable[[float], None] | None = None,
) -> list[Result]:
    """Probe each row with queries only, and add its monitor unless it has an entry."""
    wording, done = await Wording.async_of(hass), 0

    async def add(row: Row) -> Result:
        nonlocal done
        result = await adding.async_add(row, wording)
        done += 1
        if progress:
            progress(done / len(rows))
        return result

    # Two lists at once would each miss what the other is adding.
    async with hass.data.setdefault(_ONE_LIST, asyncio.Lock()):
        entries = hass.config_entries.async_entries(DOMAIN, include_ignore=False)
        adding = _Adding(hass, await Occupants.async_of(hass, entries), dry_run)
        return await asyncio.gather(*map(add, rows))
