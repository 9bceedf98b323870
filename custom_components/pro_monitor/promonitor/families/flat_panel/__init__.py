"""The flat panels that speak STX on their serial line, and VMC on Ethernet."""

from ...protocols.declaration import Declaration
from ...protocols.stx.explain import stx_frame
from ...protocols.stx.probe import probe
from ...protocols.vmc.driver import VmcDriver
from ...protocols.vmc.explain import version_3
from ...protocols.vmc.group import BroadcastDriver
from .driver import PanelDriver
from .table import MODELS

FAMILY = Declaration(
    name="flat_panel",
    models=tuple(MODELS),
    serial=PanelDriver,
    network=VmcDriver,
    group=BroadcastDriver,
    advertises=True,
    probe=probe,
    turn=4,
    explainers=(version_3, stx_frame),
)
