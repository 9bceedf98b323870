"""BVM CRTs at their REMOTE 1 socket."""

from ...protocols.declaration import Declaration
from .driver import MONITOR_IDS, Remote1Driver
from .explain import frame
from .table import MODELS

FAMILY = Declaration(name="bvm_remote_1", models=tuple(MODELS), serial=Remote1Driver, monitor_ids=MONITOR_IDS, explainers=(frame,))
