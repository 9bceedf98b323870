"""The studio flat panels: BVM-E, BVM-X, PVM-X, PVM-A and LMD-A."""

from ...protocols.declaration import Declaration
from ...protocols.vmc.explain import version_3
from .driver import StudioDriver
from .probe import probe
from .table import MODELS

FAMILY = Declaration(name="studio", models=tuple(MODELS), network=StudioDriver, probe=probe, turn=3, explainers=(version_3,))
