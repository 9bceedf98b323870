"""The BVM-A series."""

from ...protocols.declaration import Declaration
from .driver import BvmADriver, probe
from .explain import message
from .table import MODELS

# It is asked first, as nobody knows what another family's query would do to it.
FAMILY = Declaration(name="bvm_a", models=tuple(MODELS), network=BvmADriver, probe=probe, turn=1, explainers=(message,))
