"""The large displays."""

from ...protocols.declaration import Declaration
from .driver import DisplayDriver, NetworkDisplayDriver
from .explain import DISPLAY, display_packet, version_2
from .probe import probe
from .table import MODELS

FAMILY = Declaration(
    name="display",
    models=tuple(MODELS),
    serial=DisplayDriver,
    network=NetworkDisplayDriver,
    probe=probe,
    explainers=(version_2, display_packet),
    private_frames=DISPLAY,
)
