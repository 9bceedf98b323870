"""The medical Trinitron monitors."""

from ...protocols.declaration import Declaration
from ...protocols.stx.explain import stx_frame
from ...protocols.stx.probe import probe
from .driver import CrtDriver
from .table import MODELS

FAMILY = Declaration(name="crt", models=tuple(MODELS), serial=CrtDriver, probe=probe, explainers=(stx_frame,))
