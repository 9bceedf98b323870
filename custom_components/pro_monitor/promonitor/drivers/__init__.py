"""One driver for each family and transport."""

from typing import Any

from ..address import Address, SerialAddress
from ..errors import UnsupportedError
from ..models.table import Family, Model, Table
from .base import Driver
from .crt import CrtDriver
from .display import DisplayDriver, NetworkDisplayDriver
from .jvc import JvcDriver
from .stx import StxDriver
from .vmc import BroadcastDriver, VmcDriver

DriverType = type[Driver[Any, Any]]

SERIAL_DRIVERS: dict[Family, DriverType] = {
    Family.CRT: CrtDriver,
    Family.FLAT_PANEL: StxDriver,
    Family.DISPLAY: DisplayDriver,
    Family.JVC: JvcDriver,
}
NETWORK_DRIVERS: dict[Family, DriverType] = {
    Family.FLAT_PANEL: VmcDriver,
    Family.DISPLAY: NetworkDisplayDriver,
}


def select(model: Model, address: Address) -> tuple[DriverType, Table[Any]]:
    """Return the driver and the table for a model at an address."""
    if isinstance(address, SerialAddress):
        return SERIAL_DRIVERS[model.family], model.serial
    if model.network is None:
        raise UnsupportedError(f"the {model.name} has no Ethernet control")
    if address.group is None:
        return NETWORK_DRIVERS[model.family], model.network
    if not model.advertises:
        raise UnsupportedError(f"the {model.name} does not obey group broadcasts")
    return BroadcastDriver, model.network
