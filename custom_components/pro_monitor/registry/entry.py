"""What a config entry's data means to the library."""

from collections.abc import Mapping
from dataclasses import asdict, fields, replace
from typing import Any, cast

from homeassistant.config_entries import SOURCE_IGNORE, ConfigEntry
from homeassistant.const import CONF_DEVICE, CONF_HOST, CONF_MODEL, CONF_PORT
from homeassistant.core import HomeAssistant

from ..const import (
    CONF_ANSWERS_QUERIES,
    CONF_BROADCAST_ADDRESS,
    CONF_COMMUNITY,
    CONF_CONNECTION,
    CONF_GROUP_ID,
    CONF_MONITOR_ID,
    CONF_PRODUCT,
    CONF_SERIAL_NUMBER,
    CONF_UNIT_ID,
    DOMAIN,
    Connection,
)
from ..promonitor import (
    ADDRESS_KINDS,
    ALL_GROUPS,
    MODELS,
    Address,
    Detection,
    Model,
    Monitor,
    Reason,
    SdcpAddress,
    SerialAddress,
    UnsupportedError,
    as_kind,
    parse_address,
    parse_group,
)


def address_of(data: Mapping[str, Any]) -> Address:
    """Return an entry's address."""
    if data[CONF_CONNECTION] == Connection.SERIAL:
        return parse_address(data[CONF_DEVICE])
    if data[CONF_CONNECTION] == Connection.SDCP:
        return SdcpAddress(
            data[CONF_HOST], data[CONF_PORT], data[CONF_UNIT_ID], data[CONF_COMMUNITY]
        )
    if data[CONF_CONNECTION] != Connection.GROUP:
        kind: Any = ADDRESS_KINDS[data[CONF_CONNECTION]]
        address: Address = kind(**{f.name: data[f.name] for f in fields(kind) if f.name in data})
        return address
    return SdcpAddress(
        data[CONF_BROADCAST_ADDRESS],
        data[CONF_PORT],
        community=data[CONF_COMMUNITY],
        group=parse_group(data[CONF_GROUP_ID]),
    )


def data_of(address: Address) -> dict[str, Any]:
    """Return the part of an entry's data that says where its monitor is."""
    if isinstance(address, SerialAddress):
        return {CONF_CONNECTION: Connection.SERIAL.value, CONF_DEVICE: address.url}
    if not isinstance(address, SdcpAddress):  # the other kinds are stored by their own names
        given = asdict(cast("Any", address)).items()
        return {CONF_CONNECTION: address.scheme, **{k: v for k, v in given if v is not None}}
    shared = {CONF_PORT: address.port, CONF_COMMUNITY: address.community}
    if address.group is None:
        where = {CONF_HOST: address.host, CONF_UNIT_ID: address.unit}
        return {CONF_CONNECTION: Connection.SDCP.value, **where, **shared}
    group = "all" if address.group == ALL_GROUPS else str(address.group)
    where = {CONF_BROADCAST_ADDRESS: address.host, CONF_GROUP_ID: group}
    return {CONF_CONNECTION: Connection.GROUP.value, **where, **shared}


def with_settings(address: Address, settings: Mapping[str, Any]) -> Address:
    """Return a host's address in the protocol that has some settings, such as a key."""
    for kind in ADDRESS_KINDS.values():
        takes_them = settings.keys() <= {each.name for each in fields(cast("Any", kind))}
        if takes_them and (own := address if isinstance(address, kind) else as_kind(address, kind)):
            return cast("Address", replace(cast("Any", own), **settings))
    raise UnsupportedError(Reason("no_key_taken"))


def make_monitor(data: Mapping[str, Any]) -> Monitor:
    """Return an entry's monitor. Nothing is opened yet."""
    return Monitor(
        address_of(data),
        data[CONF_MODEL],
        monitor_id=data.get(CONF_MONITOR_ID, 0),
        serial_number=data.get(CONF_SERIAL_NUMBER),
        answers_queries=data.get(CONF_ANSWERS_QUERIES, True),
        group_id=data.get(CONF_GROUP_ID),
    )


def with_findings(data: Mapping[str, Any], found: Detection, model: Model) -> dict[str, Any]:
    """Return an entry's data with its model, and with what detection has found out."""
    whole = {**(data_of(found.address) if found.address else data), CONF_MODEL: model.key}
    if found.serial_number:
        whole[CONF_SERIAL_NUMBER] = found.serial_number
    if not found.answers_queries:
        whole[CONF_ANSWERS_QUERIES] = False
    if not model.chains:
        whole.pop(CONF_MONITOR_ID, None)
    return whole


def unique_id_of(data: Mapping[str, Any]) -> str | None:
    """Return an entry's unique ID, if its monitor's serial number is known."""
    number = data.get(CONF_SERIAL_NUMBER)
    return unique_id(data.get(CONF_PRODUCT, data[CONF_MODEL]), number) if number else None


def is_advertiser(data: Mapping[str, Any]) -> bool:
    """Whether an entry is a single monitor that can be heard on the network."""
    model = MODELS.get(data.get(CONF_MODEL, ""))
    return data.get(CONF_CONNECTION) == Connection.SDCP and model is not None and model.advertises


def unique_id(product: str, serial_number: object) -> str:
    """Return the unique ID of a monitor whose serial number is known."""
    return f"{product}-{serial_number}"


async def async_claim(hass: HomeAssistant, entry: ConfigEntry, key: str | None) -> None:
    """Give an entry a unique ID. A discovered card with that ID need no longer be ignored."""
    entries = hass.config_entries
    holder = entries.async_entry_for_domain_unique_id(DOMAIN, key) if key else None
    if holder and holder.source == SOURCE_IGNORE:
        await entries.async_remove(holder.entry_id)
    entries.async_update_entry(entry, unique_id=key)
