"""BRAVIA professional displays, on RS-232 and Simple IP."""

from ...model.table import Model
from ...protocols.declaration import Declaration
from .address import SsipAddress
from .explain import BRAVIA, serial_frame, simple_ip_message
from .network import SimpleIpDriver
from .probe import probe
from .serial import SerialDriver
from .table import MODEL

MODELS: tuple[Model, ...] = (MODEL,)
FAMILY = Declaration(
    name="bravia",
    models=MODELS,
    serial=SerialDriver,
    network=SimpleIpDriver,
    network_address=SsipAddress,
    probe=probe,
    # Before the large displays, whose probe leaves no gap between its enquiries.
    turn=4,
    explainers=(serial_frame, simple_ip_message),
    private_frames=BRAVIA,
)
