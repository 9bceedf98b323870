"""Control Sony and JVC professional monitors over RS-232 and Ethernet."""

from . import backup, explain, released
from .backup import Backup
from .catalogue import MODELS, Model, every_feature, find_model, get_model, locate
from .detection import Detection, detect
from .detection.advertisements import advertised_model, listen
from .engine.activity import Activity
from .engine.ensure import EnsureResult
from .engine.queries import FailingQuery, Trouble
from .engine.state import Provenance
from .engine.turn import AUTHOR
from .engine.writer import Change
from .errors import (
    AccessError,
    AddressError,
    BackupError,
    BusyError,
    CannotOpenError,
    IncompleteError,
    InvalidValueError,
    KeyRefusedError,
    LineConflictError,
    LinkError,
    MismatchError,
    MonitorError,
    NoAnswerError,
    NotWokenError,
    OutOfFilesError,
    OverriddenError,
    PortInUseError,
    RefusedError,
    StandbyError,
    SupersededError,
    UnreachedError,
    UnsupportedError,
    WrongMonitorError,
)
from .explain.recording import describe_failing, record_reading
from .families.bravia.address import SsipAddress
from .link.address import (
    ADDRESS_KINDS,
    ALL_GROUPS,
    COMMUNITY,
    HIGHEST_ID,
    Address,
    NetworkAddress,
    SdcpAddress,
    SerialAddress,
    as_kind,
    endpoint_of,
    parse_address,
    parse_group,
    parse_host,
    readings_of,
)
from .link.pool import check_sharing
from .link.ports import rfc2217_problem
from .link.timing import SDAP_INTERVAL
from .model.features import Evidence, Feature, Kind, Role, Tier, Value, is_tally, source_of, squash
from .model.labels import feature_label, option_label, source_label
from .model.places import selectors_of
from .model.values import NAME_LENGTH
from .monitor import Monitor, connect
from .operations.identify import can_identify, identify, sign_of
from .operations.memories import (
    NAME_PREFIX,
    memory_names,
    read_memory,
    read_memory_names,
    write_memory,
)
from .operations.wall import wall_settings
from .protocols.sdcp.sdap import Advertisement
from .reasons import Reason
from .version import VERSION as __version__  # noqa: N811

released.install_library(__name__)

__all__ = [
    "ADDRESS_KINDS",
    "ALL_GROUPS",
    "AUTHOR",
    "COMMUNITY",
    "HIGHEST_ID",
    "MODELS",
    "NAME_LENGTH",
    "NAME_PREFIX",
    "SDAP_INTERVAL",
    "AccessError",
    "Activity",
    "Address",
    "AddressError",
    "Advertisement",
    "Backup",
    "BackupError",
    "BusyError",
    "CannotOpenError",
    "Change",
    "Detection",
    "EnsureResult",
    "Evidence",
    "FailingQuery",
    "Feature",
    "IncompleteError",
    "InvalidValueError",
    "KeyRefusedError",
    "Kind",
    "LineConflictError",
    "LinkError",
    "MismatchError",
    "Model",
    "Monitor",
    "MonitorError",
    "NetworkAddress",
    "NoAnswerError",
    "NotWokenError",
    "OutOfFilesError",
    "OverriddenError",
    "PortInUseError",
    "Provenance",
    "Reason",
    "RefusedError",
    "Role",
    "SdcpAddress",
    "SerialAddress",
    "SsipAddress",
    "StandbyError",
    "SupersededError",
    "Tier",
    "Trouble",
    "UnreachedError",
    "UnsupportedError",
    "Value",
    "WrongMonitorError",
    "__version__",
    "advertised_model",
    "as_kind",
    "backup",
    "can_identify",
    "check_sharing",
    "connect",
    "describe_failing",
    "detect",
    "endpoint_of",
    "every_feature",
    "explain",
    "feature_label",
    "find_model",
    "get_model",
    "identify",
    "is_tally",
    "listen",
    "locate",
    "memory_names",
    "option_label",
    "parse_address",
    "parse_group",
    "parse_host",
    "read_memory",
    "read_memory_names",
    "readings_of",
    "record_reading",
    "released",
    "rfc2217_problem",
    "selectors_of",
    "sign_of",
    "source_label",
    "source_of",
    "squash",
    "wall_settings",
    "write_memory",
]
