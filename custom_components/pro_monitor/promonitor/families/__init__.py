"""The one list of families. Each is a folder whose `FAMILY` is its declaration."""

from importlib import import_module

from ..protocols.declaration import Declaration

NAMES = (
    "crt",
    "flat_panel",
    "display",
    "jvc",
    "studio",
    "bvm_a",
    "bvm_control_unit",
    "bvm_remote_1",
    "bravia",
)  # fmt: skip

FAMILIES: tuple[Declaration, ...] = tuple(import_module(f".{name}", __name__).FAMILY for name in NAMES)
