"""Every model, finding one by name, and its driver at an address."""

import re
from collections.abc import Mapping
from dataclasses import replace
from enum import StrEnum
from types import MappingProxyType
from typing import Any

from .errors import AddressError, UnsupportedError, shown, suggestion
from .families import FAMILIES
from .link.address import ADDRESS_KINDS, Address, SerialAddress, as_kind
from .model.features import Feature, squash
from .model.table import Model, Table
from .protocols.declaration import Declaration, DriverType
from .reasons import Reason

__all__ = ["MODELS", "Family", "Model", "family_of", "find_model", "get_model", "select"]

Family: Any = StrEnum("Family", [family.name.upper() for family in FAMILIES])  # type: ignore[misc]

ADDRESS_KINDS.update({each.network_address.scheme: each.network_address for each in FAMILIES})
_FAMILIES = {family.name: family for family in FAMILIES}
MODELS: Mapping[str, Model] = MappingProxyType(
    {
        model.key: replace(
            model,
            family=Family(family.name),
            advertises=family.advertises,
            answers=family.probe is not None,
            network_address=family.network_address,
            monitor_ids=family.monitor_ids,
        )
        for family in FAMILIES
        for model in family.models
    }
)
_SPELLINGS = {
    squash(spelling): model
    for model in MODELS.values()
    for spelling in (
        squash(model.key).removeprefix(squash(model.manufacturer)),
        model.key,
        model.name,
        model.manufacturer + model.name,
    )
}


def find_model(name: str) -> Model | None:
    """Return the model that a name means, however it is spelled."""
    key = squash(name)
    sold = (each for each in MODELS.values() if each.sold_as and re.fullmatch(each.sold_as, key))
    return _SPELLINGS.get(key) or next(sold, None)


def get_model(name: str | Model) -> Model:
    """Return a model, or say that there is none."""
    if isinstance(name, Model):
        return name
    if (model := find_model(name)) is None:
        raise UnsupportedError(Reason("no_model", typed=shown(name), hint=suggestion(name, MODELS)))
    return model


def family_of(model: Model) -> Declaration:
    """Return a model's family."""
    return _FAMILIES[model.family]


def every_feature() -> list[Feature]:
    """Return the features of all models, over all connections."""
    tables = {table: None for model in MODELS.values() for table in model.tables}
    return [feature for table in tables for feature in table.features.values()]


def table_at(model: Model, address: Address) -> Table[Any] | None:
    """Return a model's table for an address."""
    if isinstance(address, SerialAddress):
        return model.serial
    if model.network is None or not isinstance(address, model.network_address):
        return None
    return model.network if address.psk else model.network.without_key


def address_for(model: Model, address: Address) -> Address:
    """Return an address in the form that a model has, as a host alone names no protocol."""
    other = as_kind(address, model.network_address)
    return other if other and table_at(model, other) else address


def select(model: Model, address: Address, monitor_id: int = 0) -> tuple[DriverType, Table[Any]]:
    """Return the driver and the table for a model at an address, or say why it cannot be there."""
    if monitor_id not in model.monitor_ids:
        if not model.chains:
            raise AddressError(Reason("no_monitor_id", model=model.name))
        ids = model.monitor_ids
        spans = zip(
            (n for n in ids if n - 1 not in ids), (n for n in ids if n + 1 not in ids), strict=True
        )
        allowed = " or ".join(f"between {first} and {last}" for first, last in spans)
        raise AddressError(f"monitor ID {monitor_id} is not {allowed}")
    if (table := table_at(model, address)) is None:
        code = "no_serial_control" if isinstance(address, SerialAddress) else "no_network_control"
        if model.network and not isinstance(address, SerialAddress):
            code = "other_protocol"
        raise UnsupportedError(Reason(code, model=model.name))
    if (driver := family_of(model).driver_at(address)) is None:
        raise UnsupportedError(Reason("no_groups", model=model.name))
    return driver, table


def locate(model: Model, address: Address, monitor_id: int = 0) -> Address:
    """Return an address in the form that a model has, or say why the model cannot be there."""
    select(model, own := address_for(model, address), monitor_id)
    return own
