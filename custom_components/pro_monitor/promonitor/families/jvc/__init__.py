"""JVC's LCD monitors."""

from ...link.address import HIGHEST_ID
from ...protocols.declaration import Declaration, probe_by_greeting
from .driver import JvcDriver
from .explain import jvc_line
from .table import MODELS

FAMILY = Declaration(
    name="jvc",
    models=tuple(MODELS),
    serial=JvcDriver,
    monitor_ids=range(HIGHEST_ID + 1),
    probe=probe_by_greeting,
    general_model="jvc_dt_v",
    explainers=(jvc_line,),
)
