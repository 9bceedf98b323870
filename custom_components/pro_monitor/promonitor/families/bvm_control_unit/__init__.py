"""BVM CRTs at their control unit's socket."""

from ...protocols.declaration import Declaration
from .driver import ControlUnitDriver, probe
from .explain import message
from .table import MODELS

FAMILY = Declaration(name="bvm_control_unit", models=tuple(MODELS), serial=ControlUnitDriver, probe=probe, turn=9, explainers=(message,))
