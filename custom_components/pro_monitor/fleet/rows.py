"""Adds the monitor of one row of a list, or brings its entry up to date."""

import asyncio
import re
from collections import defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import replace
from enum import Enum, StrEnum, auto
from typing import Any, NamedTuple

from homeassistant.components import usb
from homeassistant.config_entries import SOURCE_IGNORE, SOURCE_IMPORT, ConfigEntry
from homeassistant.const import CONF_DEVICE, CONF_MODEL, CONF_NAME
from homeassistant.core import HomeAssistant

from .. import discovery
from ..const import CONF_CONNECTION, CONF_INPUT_NAMES, CONF_MONITOR_ID, CONF_PSK, DOMAIN, Connection
from ..promonitor import (
    MODELS,
    Address,
    LinkError,
    Model,
    MonitorError,
    SdcpAddress,
    SerialAddress,
    UnsupportedError,
    detect,
    get_model,
    locate,
    readings_of,
)
from ..registry import device, storage
from ..registry.addresses import Occupants, async_spellings, is_same_monitor
from ..registry.entry import address_of, data_of, unique_id_of, with_findings, with_settings
from ..registry.titles import FIRST_NAME, default_title
from ..wording import Wording
from . import placing
from .lists import ADDRESS, ListRow
from .placing import RowError
from .sheets.table import LONGEST_CELL

# Each probe holds a socket, and so does each monitor that has been added.
MOST_AT_ONCE = 256
AUTO = "auto"


class RowOutcome(StrEnum):
    """What became of a row."""

    ADDED = auto()
    WOULD_ADD = auto()
    ALREADY_ADDED = auto()
    UPDATED = auto()
    WOULD_UPDATE = auto()
    FAILED = auto()


class RowResult(NamedTuple):
    """One line of the answer."""

    address: str
    name: str | None
    outcome: str
    reason: str | None = None
    # In words: what the row changes, and what it leaves as it is.
    changes: Sequence[str] = ()
    kept: Sequence[str] = ()


class Mode(Enum):
    """How far a run goes."""

    PREVIEW = auto()  # it asks no monitor
    DRY_RUN = auto()
    REAL = auto()


class _KnownError(Exception):
    """A row's monitor has an entry, or an earlier row by this name."""

    def __init__(self, known: ConfigEntry | str) -> None:
        self.known = known


def _whole_number(row: ListRow, column: str) -> int | None:
    if not row[column]:
        return None
    if not (found := re.fullmatch(r"'?(\d{1,6})(?:[.,]0{1,2})?", row[column])):
        raise RowError("row_no_number", column=column, typed=row[column])
    return int(found[1])


def _addresses(row: ListRow, model: Model | None, monitor_id: int) -> list[Address]:
    """Return what a row's address may mean for its model, likeliest first."""
    text, unit = row[ADDRESS], _whole_number(row, "unit_id")
    is_a_host = not re.search(r"[/\\:]|^COM\d+$", text, re.IGNORECASE)
    readings = [
        replace(each, unit=unit or each.unit, community=row["community"] or each.community)
        if isinstance(each, SdcpAddress)
        else each
        for each in readings_of(f"http://{text}" if is_a_host else text)
    ]
    if row[CONF_PSK]:
        readings = [with_settings(readings[-1], {CONF_PSK: row[CONF_PSK]})]
    if model is None:
        return readings
    fitting, errors = [], []
    for each in readings:
        try:
            fitting.append(locate(model, each, monitor_id if model.chains else 0))
        except UnsupportedError as err:
            errors.append(err)
    if not fitting:
        raise errors[0]
    return fitting


class RowAdder:
    """One run of a list."""

    def __init__(
        self, hass: HomeAssistant, occupants: Occupants, mode: Mode, overwrite: bool, began: float
    ) -> None:
        self._hass = hass
        self._occupants = occupants
        self._mode = mode
        self._dry_run = mode is not Mode.REAL
        self._overwrite = overwrite
        self._began = began
        self._slots = asyncio.Semaphore(MOST_AT_ONCE)
        # Rows with one address go one after the other, as those of a chain must.
        self._ports: dict[Hashable, asyncio.Lock] = defaultdict(asyncio.Lock)
        # The names of the monitors that a dry run would have added, by what tells them apart.
        self._planned: dict[Hashable, str] = {}

    async def async_conflicts(self, rows: Sequence[ListRow]) -> list[list[int]]:
        """Return, for each row, the rows that say something else of the same monitor."""

        async def place(row: ListRow) -> Hashable:
            try:
                if not row.problem:
                    monitor_id = _whole_number(row, "monitor_id") or 0
                    address = _addresses(row, None, monitor_id)[0]
                    async with self._slots:
                        where = (await async_spellings(self._hass, address))[-1]
                    return where, monitor_id, getattr(address, "group", None)
            except (RowError, MonitorError):
                pass
            return id(row)

        def said(row: ListRow) -> Hashable:
            return frozenset(each for each in row.cells.items() if each[0] != ADDRESS and each[1])

        places, sharing = await asyncio.gather(*map(place, rows)), defaultdict(list)
        for where, row in zip(places, rows, strict=True):
            sharing[where].append(row)
        clashing = {
            where: sorted({row.number for row in found})
            for where, found in sharing.items()
            if len(set(map(said, found))) > 1
        }
        return [clashing.get(where, []) for where in places]

    async def async_add(self, row: ListRow, clashes: list[int], wording: Wording) -> RowResult:
        """Return what has become of a row. It never raises for what the row says."""
        shown = re.sub(r"(?<=://)[^/]*@|[?&](key|noise_psk|psk|password)=[^&]*", "", row[ADDRESS])
        outcome = RowOutcome.WOULD_ADD if self._dry_run else RowOutcome.ADDED
        unplaced = [wording.text("row_floor_alone")] * bool(row["floor"] and not row["area"])
        try:
            if clashes:
                raise RowError("row_conflict", rows=", ".join(map(str, clashes[:10])))
            try:
                return RowResult(shown, await self._async_add(row), outcome.value, kept=unplaced)
            except _KnownError as err:
                return self._update(err.known, row, wording)._replace(address=shown)
        except RowError as err:
            why = wording.text(err.key, **err.words)
        except MonitorError as err:
            why = wording.reason(err.reason)
        reason = wording.text("row_failed", row=row.number, why=why)
        return RowResult(shown, row["name"] or None, RowOutcome.FAILED.value, reason)

    def _update(self, known: ConfigEntry | str, row: ListRow, wording: Wording) -> RowResult:
        if isinstance(known, str):
            return RowResult("", known, RowOutcome.ALREADY_ADDED.value)
        # Nobody has set anything of a monitor that this very job added before a restart.
        overwrite = self._overwrite or known.created_at.timestamp() >= self._began
        if not self._dry_run and known.created_at.timestamp() >= self._began and row["name"]:
            self._hass.data[storage.KEY].note(known.entry_id, FIRST_NAME, row["name"])
        made, kept = [], []
        for change in placing.changes(self._hass, known, row):
            column, old = wording.text(f"column_{change.column}"), change.old or "\N{EN DASH}"
            words = wording.text("row_change", column=column, old=old, new=change.new)
            if change.is_by_hand and not overwrite:
                kept.append(words)
                continue
            made.append(words)
            if not self._dry_run:
                change.make()
        updated = RowOutcome.WOULD_UPDATE if self._dry_run else RowOutcome.UPDATED
        outcome = updated if made else RowOutcome.ALREADY_ADDED
        return RowResult("", device.label(self._hass, known), outcome.value, None, made, kept)

    async def _async_add(self, row: ListRow) -> str:
        if row.problem:
            raise RowError(row.problem, most=LONGEST_CELL)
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
        self, row: ListRow, address: Address, base: dict[str, Any], spellings: list[Hashable]
    ) -> str:
        hass, data = self._hass, data_of(address) | base
        if data[CONF_CONNECTION] == Connection.GROUP:
            return await self._async_add_group(row, address, data)
        if isinstance(address, SerialAddress) and address.is_local:
            data[CONF_DEVICE] = await hass.async_add_executor_job(usb.get_serial_by_id, address.url)
        for entry in self._occupants.at(spellings):
            if is_same_monitor(entry, address, data):
                raise _KnownError(entry)
            data[CONF_DEVICE] = entry.data[CONF_DEVICE]  # a chain has one spelling
        place = (spellings[-1], data[CONF_MONITOR_ID])
        if place in self._planned:
            raise _KnownError(self._planned[place])
        if self._mode is Mode.PREVIEW:
            return row["name"]
        data, name = await self._async_detect(row, address, data)
        placing.input_names(row, MODELS[data[CONF_MODEL]])
        if type(found := address_of(data)) is not type(address):
            spellings = await async_spellings(hass, found)
            for entry in self._occupants.at(spellings):
                raise _KnownError(entry)
        title = name or default_title(data)
        key = unique_id_of(data)
        holder = hass.config_entries.async_entry_for_domain_unique_id(DOMAIN, key) if key else None
        if (holder and holder.source != SOURCE_IGNORE) or key in self._planned:
            raise _KnownError(self._planned[key] if key in self._planned or not holder else holder)
        if self._dry_run:
            self._planned |= dict.fromkeys(filter(None, (place, key)), title)
            return title
        if holder:
            await hass.config_entries.async_remove(holder.entry_id)
        self._occupants.add(await self._async_create(row, data, name), spellings)
        return title

    async def _async_detect(
        self, row: ListRow, address: Address, data: dict[str, Any]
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
            raise RowError("row_which_model", models=", ".join(each.name for each in models))
        return with_findings(data, found, models[0]), name

    async def _async_add_group(self, row: ListRow, address: Address, data: dict[str, Any]) -> str:
        if data[CONF_MODEL] == AUTO:
            models = (each.name for each in MODELS.values() if each.advertises)
            raise RowError("row_which_model", models=", ".join(models))
        del data[CONF_MONITOR_ID]
        for entry in self._hass.config_entries.async_entries(DOMAIN, include_ignore=False):
            if (
                entry.data[CONF_CONNECTION] == Connection.GROUP
                and address_of(entry.data) == address
            ):
                raise _KnownError(entry)
        if not self._dry_run:
            await self._async_create(row, data, row["name"])
        return row["name"] or default_title(data)

    async def _async_create(self, row: ListRow, data: dict[str, Any], name: str) -> ConfigEntry:
        # A cancel must not leave an entry half set up, or without its area.
        return await asyncio.shield(self._hass.async_create_task(self._create(row, data, name)))

    async def _create(self, row: ListRow, data: dict[str, Any], name: str) -> ConfigEntry:
        hass = self._hass
        names = placing.input_names(row, MODELS[data[CONF_MODEL]])
        given = {**data, CONF_NAME: name} | ({CONF_INPUT_NAMES: names} if names else {})
        flows = hass.config_entries.flow
        result = await flows.async_init(DOMAIN, context={"source": SOURCE_IMPORT}, data=given)
        if (entry := result.get("result")) is None:
            raise _KnownError(name or default_title(data))
        for change in placing.changes(hass, entry, row):
            change.make()
        return entry
