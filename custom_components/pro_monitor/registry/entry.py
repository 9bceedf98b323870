"""What a config entry's data means to the library."""

from collections.abc import Mapping
from typing import Any

from homeassistant.const import CONF_DEVICE, CONF_HOST, CONF_MODEL, CONF_PORT

from ..const import (
    CONF_BROADCAST_ADDRESS,
    CONF_COMMUNITY,
    CONF_CONNECTION,
    CONF_GROUP_ID,
    CONF_MONITOR_ID,
    CONF_SERIAL_NUMBER,
    CONF_UNIT_ID,
    Connection,
)
from ..promonitor import MODELS, Address, Monitor, SdcpAddress, parse_address
from ..promonitor.link.address import parse_group


def address_of(data: Mapping[str, Any]) -> Address:
    """Return an entry's address."""
    if data[CONF_CONNECTION] == Connection.SERIAL:
        return parse_address(data[CONF_DEVICE])
    if data[CONF_CONNECTION] == Connection.SDCP:
        return SdcpAddress(
            data[CONF_HOST], data[CONF_PORT], data[CONF_UNIT_ID], data[CONF_COMMUNITY]
        )
    return SdcpAddress(
        data[CONF_BROADCAST_ADDRESS],
        data[CONF_PORT],
        community=data[CONF_COMMUNITY],
        group=parse_group(data[CONF_GROUP_ID]),
    )


def make_monitor(data: Mapping[str, Any]) -> Monitor:
    """Return an entry's monitor. Nothing is opened yet."""
    return Monitor(
        address_of(data),
        data[CONF_MODEL],
        monitor_id=data.get(CONF_MONITOR_ID, 0),
        serial_number=data.get(CONF_SERIAL_NUMBER),
    )


def is_advertiser(data: Mapping[str, Any]) -> bool:
    """Whether an entry is a single monitor that can be heard on the network."""
    model = MODELS.get(data.get(CONF_MODEL, ""))
    return data.get(CONF_CONNECTION) == Connection.SDCP and model is not None and model.advertises


def unique_id(product: str, serial_number: object) -> str:
    """Return the unique ID of a monitor whose serial number is known."""
    return f"{product}-{serial_number}"
