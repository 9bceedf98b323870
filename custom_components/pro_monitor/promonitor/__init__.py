"""Control Sony and JVC professional monitors over RS-232 and Ethernet."""

from . import released
from .catalogue import MODELS, Model, get_model
from .detection import Detection, detect
from .detection.advertisements import advertised_model, listen
from .engine.activity import Activity
from .engine.queries import FailingQuery, Trouble
from .engine.state import Provenance
from .errors import (
    AccessError,
    AddressError,
    BackupError,
    BusyError,
    CannotOpenError,
    IncompleteError,
    InvalidValueError,
    LineConflictError,
    LinkError,
    MismatchError,
    MonitorError,
    NoAnswerError,
    OutOfFilesError,
    PortInUseError,
    RefusedError,
    StandbyError,
    UnsupportedError,
    WrongMonitorError,
)
from .link.address import Address, SdcpAddress, SerialAddress, SsipAddress, parse_address
from .model.features import Evidence, Feature, Kind, Role, Tier, Value
from .monitor import Monitor, connect
from .operations.identify import identify
from .operations.memories import read_memory, write_memory
from .operations.wall import wall_settings
from .protocols.sdcp.sdap import Advertisement
from .version import VERSION as __version__  # noqa: N811

released.install_library(__name__)

__all__ = [
    "MODELS",
    "AccessError",
    "Activity",
    "Address",
    "AddressError",
    "Advertisement",
    "BackupError",
    "BusyError",
    "CannotOpenError",
    "Detection",
    "Evidence",
    "FailingQuery",
    "Feature",
    "IncompleteError",
    "InvalidValueError",
    "Kind",
    "LineConflictError",
    "LinkError",
    "MismatchError",
    "Model",
    "Monitor",
    "MonitorError",
    "NoAnswerError",
    "OutOfFilesError",
    "PortInUseError",
    "Provenance",
    "RefusedError",
    "Role",
    "SdcpAddress",
    "SerialAddress",
    "SsipAddress",
    "StandbyError",
    "Tier",
    "Trouble",
    "UnsupportedError",
    "Value",
    "WrongMonitorError",
    "__version__",
    "advertised_model",
    "connect",
    "detect",
    "get_model",
    "identify",
    "listen",
    "parse_address",
    "read_memory",
    "wall_settings",
    "write_memory",
]
