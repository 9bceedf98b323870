"""Gives a monitor the name, area, floor, labels, asset tag, key and input names of its row."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_MODEL
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import floor_registry as fr
from homeassistant.helpers import label_registry as lr
from homeassistant.helpers.normalized_name_base_registry import normalize_name

from ..const import (
    CONF_CONNECTION,
    CONF_FORMER_NAMES,
    CONF_HIDDEN_INPUTS,
    CONF_INPUT_NAMES,
    CONF_LOCATION,
    CONF_PSK,
)
from ..coordinator.inputs import former_names, naming_problem
from ..promonitor import MODELS, Model, Reason, UnsupportedError, source_label, source_of, squash
from ..registry import device, storage, titles
from ..registry.entry import address_of, data_of, with_settings
from .lists import ListRow
from .sheets import cells

# The area that a list last gave a monitor. Another one is somebody's choice.
LISTED_AREA = "listed_area"
MOST_LABELS = 20
HIDDEN = "\N{BULLET}" * 4


class RowError(Exception):
    """A row cannot be used, for the reason that one of the common texts gives."""

    def __init__(self, key: str, **words: object) -> None:
        super().__init__(key)
        self.key, self.words = key, words


@dataclass(frozen=True)
class RowChange:
    """One thing in which a monitor differs from its row."""

    column: str
    old: str
    new: str
    # Whether a person has set the old value, so that only the user's word replaces it.
    is_by_hand: bool
    make: Callable[[], object]


def spelled_alike(rows: Sequence[ListRow]) -> list[ListRow]:
    """Return rows with each area, floor and label spelled as in its first row.

    An area is on one floor, so a row that names another has a problem.
    """
    first: dict[tuple[str, str], str] = {}

    def spelled(kind: str, name: str) -> str:
        return first.setdefault((kind, normalize_name(name)), name) if name else ""

    def alike(row: ListRow) -> ListRow:
        area, floor = (
            spelled("area", row["area"]),
            spelled("floor", row["floor"].removesuffix(".0")),
        )
        labels = [spelled("label", each) for each in cells.split_labels(row["labels"])]
        problem = row.problem
        if floor and area and first.setdefault(("floor of", area), floor) != floor:
            problem = problem or "row_other_floor"
        if len(labels) > MOST_LABELS:
            problem = problem or "row_too_long"
        named = {"area": area, "floor": floor, "labels": cells.join_labels(labels)}
        return replace(row, cells=row.cells | named, problem=problem)

    return [alike(row) for row in rows]


def input_names(row: ListRow, model: Model, hidden: Sequence[str] = ()) -> dict[str, str]:
    """Return a row's names for a model's inputs, which it calls by their keys or labels."""
    options = source_of(model.features).options
    own = {squash(spelling): each for each in options for spelling in (each, source_label(each))}
    if (typed := cells.split_names(row["input_names"])) is None:
        raise RowError("row_bad_input_names")
    if unknown := [key for key in typed if squash(key) not in own]:
        raise RowError("row_no_such_input", typed=unknown[0], inputs=", ".join(options[:20]))
    names = {own[squash(key)]: name for key, name in typed.items()}
    if naming_problem(options, names, hidden):
        raise RowError("row_bad_input_names")
    return names


def _area(hass: HomeAssistant, name: str) -> ar.AreaEntry | None:
    areas = ar.async_get(hass)
    return areas.async_get_area_by_name(name) or next(
        iter(areas.async_get_areas_by_alias(name)), None
    )


def _floor(hass: HomeAssistant, name: str) -> fr.FloorEntry | None:
    floors = fr.async_get(hass)
    on_level = (each for each in floors.async_list_floors() if str(each.level) == name)
    return (
        floors.async_get_floor_by_name(name)
        or next(iter(floors.async_get_floors_by_alias(name)), None)
        or next(on_level, None)
    )


def _name(
    hass: HomeAssistant, entry: ConfigEntry, found: dr.DeviceEntry, row: ListRow
) -> Iterator[RowChange]:
    def make() -> None:
        hass.data[storage.KEY].note(entry.entry_id, titles.FIRST_NAME, row["name"])
        hass.config_entries.async_update_entry(entry, title=row["name"])
        dr.async_get(hass).async_update_device(found.id, name=row["name"], name_by_user=None)

    if row["name"] not in ("", old := device.label(hass, entry)):
        is_by_hand = bool(found.name_by_user) or old != titles.own_title(hass, entry)
        yield RowChange("name", old, row["name"], is_by_hand, make)


def _place(
    hass: HomeAssistant, entry: ConfigEntry, found: dr.DeviceEntry, row: ListRow
) -> Iterator[RowChange]:
    areas, floors, store = ar.async_get(hass), fr.async_get(hass), hass.data[storage.KEY]
    old = areas.async_get_area(found.area_id or "")
    new = _area(hass, row["area"]) if row["area"] else old

    def area() -> ar.AreaEntry:
        return new or _area(hass, row["area"]) or areas.async_create(row["area"])

    def move() -> None:
        store.note(entry.entry_id, LISTED_AREA, area().id)
        dr.async_get(hass).async_update_device(found.id, area_id=area().id)

    def set_floor() -> None:
        level = (
            int(row["floor"])
            if row["floor"].removeprefix("-").isdecimal() and len(row["floor"]) < 4
            else None
        )
        floor = _floor(hass, row["floor"]) or floors.async_create(row["floor"], level=level)
        areas.async_update(area().id, floor_id=floor.floor_id)

    if row["area"] and (new is None or new != old):
        is_ours = old is None or old.id == store.noted(entry.entry_id, LISTED_AREA)
        is_suggested = old is not None and old == _area(hass, entry.data.get(CONF_LOCATION) or "")
        yield RowChange(
            "area", old.name if old else "", row["area"], not (is_ours or is_suggested), move
        )
    present = floors.async_get_floor((new and new.floor_id) or "")
    if (
        row["floor"]
        and (new or row["area"])
        and (present is None or present != _floor(hass, row["floor"]))
    ):
        yield RowChange(
            "floor", present.name if present else "", row["floor"], bool(present), set_floor
        )


def _labels(hass: HomeAssistant, found: dr.DeviceEntry, row: ListRow) -> Iterator[RowChange]:
    """Add labels, and take none away."""
    labels = lr.async_get(hass)

    def add(name: str) -> None:
        label = labels.async_get_label_by_name(name) or labels.async_create(name)
        registry = dr.async_get(hass)
        if now := registry.async_get(found.id):
            registry.async_update_device(found.id, labels=now.labels | {label.label_id})

    for name in cells.split_labels(row["labels"]):
        if (
            not (label := labels.async_get_label_by_name(name))
            or label.label_id not in found.labels
        ):
            yield RowChange("labels", "", name, False, partial(add, name))


def _inputs(hass: HomeAssistant, entry: ConfigEntry, row: ListRow) -> Iterator[RowChange]:
    options, model = entry.options, MODELS[entry.data[CONF_MODEL]]
    old, listed = options.get(CONF_INPUT_NAMES, {}), input_names(row, model)
    if (names := {**old, **listed}) == old:
        return
    if naming_problem(
        source_of(model.features).options, names, options.get(CONF_HIDDEN_INPUTS, ())
    ):
        raise RowError("row_bad_input_names")

    def make() -> None:
        others = {key: value for key, value in options.items() if key != CONF_FORMER_NAMES}
        hass.config_entries.async_update_entry(
            entry, options=others | {CONF_INPUT_NAMES: names} | former_names(options, names)
        )
        hass.config_entries.async_schedule_reload(entry.entry_id)

    is_by_hand = any(old.get(key, name) != name for key, name in listed.items())
    yield RowChange("input_names", cells.join_names(old), cells.join_names(names), is_by_hand, make)


def _key(hass: HomeAssistant, entry: ConfigEntry, row: ListRow) -> Iterator[RowChange]:
    """Give a monitor its key. If that is wrong, Home Assistant asks for another."""
    if row[CONF_PSK] in ("", old := entry.data.get(CONF_PSK)):
        return
    address = with_settings(address_of(entry.data), {CONF_PSK: row[CONF_PSK]})
    if data_of(address)[CONF_CONNECTION] != entry.data[CONF_CONNECTION]:
        raise UnsupportedError(Reason("no_key_taken"))

    def make() -> None:
        hass.config_entries.async_update_entry(entry, data={**entry.data, **data_of(address)})
        hass.config_entries.async_schedule_reload(entry.entry_id)

    yield RowChange(CONF_PSK, HIDDEN if old else "", HIDDEN, bool(old), make)


@callback
def changes(hass: HomeAssistant, entry: ConfigEntry, row: ListRow) -> list[RowChange]:
    """Return in what a monitor differs from its row. An empty cell changes nothing."""
    store, found = hass.data[storage.KEY], device.of_entry(hass, entry.entry_id)
    if found is None:
        return []
    listed = [
        *_name(hass, entry, found, row),
        *_place(hass, entry, found, row),
        *_labels(hass, found, row),
        *_key(hass, entry, row),
    ]
    if row["asset_tag"] not in ("", tag := store.noted(entry.entry_id, storage.ASSET_TAG) or ""):
        make = partial(store.note, entry.entry_id, storage.ASSET_TAG, row["asset_tag"])
        listed.append(RowChange("asset_tag", tag, row["asset_tag"], False, make))
    return [*listed, *(_inputs(hass, entry, row) if row["input_names"] else ())]
