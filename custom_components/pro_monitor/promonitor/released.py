"""Every name that a release has had, and where it is now. Nothing else uses the old ones."""

import sys
from collections.abc import Mapping, Sequence
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

# An old module, and the modules that its names are looked for in.
Moves = Mapping[str, tuple[str, ...]]

LIBRARY: Moves = {
    "drivers": ("catalogue", "family", "driver"),
    "drivers.base": ("driver",),
    "drivers.crt": ("families.crt.driver",),
    "drivers.display": ("families.display.driver",),
    "drivers.jvc": ("families.jvc.driver",),
    "drivers.stx": ("protocols.stx.driver",),
    "drivers.vmc": ("protocols.vmc.driver", "protocols.vmc.group", "protocols.sdcp"),
    "explain.network": ("protocols.vmc.explain", "families.display.explain", "protocols.sdcp"),
    "explain.parts": ("explanation",),
    "explain.serial": ("protocols.stx.explain", "families.display.explain", "families.jvc.explain"),
    "interpret": ("protocols.stx.interpret", "families.display.interpret", "wire.words"),
    "models": ("catalogue",),
    "models.crt": ("families.crt.table",),
    "models.display": ("families.display.table",),
    "models.display_general": ("families.display.general",),
    "models.display_picture": ("families.display.picture",),
    "models.display_rows": ("families.display.rows", "families.display.variants"),
    "models.display_status": ("families.display.status",),
    "models.flat_panel": ("families.flat_panel.table",),
    "models.jvc": ("families.jvc.table",),
    "models.panel_memory": ("families.flat_panel.memory",),
    "models.panel_variants": ("families.flat_panel.variants",),
    "models.stx_common": ("protocols.stx.rows",),
    "models.table": ("table", "catalogue"),
}
INTEGRATION: Moves = {
    "blueprint_files": ("bundled.blueprints",),
    **{name: (f"common.{name}",) for name in ("const", "errors")},
    **{name: (f"control.{name}",) for name in ("groups", "inputs", "scene_gate", "scenes")},
    **{
        name: (f"records.{name}",) for name in ("device", "entry", "issues", "placement", "storage")
    },
}
# What has left the module `timing`.
_TIMING = {
    "CRT_AFTER_NAK": "protocols.stx.driver:AFTER_NAK",
    "CRT_NV_RAM": "families.crt.driver:NV_RAM_SECONDS",
    "GXD_GAP": "families.display.line:GAP",
    "GXD_POWER_ON": "families.display.driver:POWER_ON_SECONDS",
    "GXD_POWER_OFF": "families.display.driver:POWER_OFF_SECONDS",
    "JVC_POWER": "families.jvc.driver:POWER_SECONDS",
    "JVC_INPUT": "families.jvc.driver:INPUT_SECONDS",
    "JVC_STRAYS": "families.jvc.driver:STRAYS_SECONDS",
}


def _own(module: str) -> ModuleType:
    return import_module(f".{module}", __package__)


def _made(module: str, name: str) -> object:
    """Return what an old module had, and the catalogue now holds in another form."""
    catalogue = _own("catalogue")
    if module == "drivers" and name in ("SERIAL_DRIVERS", "NETWORK_DRIVERS"):
        way = name.partition("_")[0].lower()
        drivers = {catalogue.Family(f.name): getattr(f, way) for f in catalogue.FAMILIES}
        return {family: driver for family, driver in drivers.items() if driver}
    if module.startswith("models.") and name == "MODELS":
        return [m for m in catalogue.MODELS.values() if module == f"models.{m.family}"]
    return None


class _Finder(MetaPathFinder, Loader):
    """Makes an old module when it is imported. It hands each name on to where that is now."""

    def __init__(self, package: str, moves: Moves) -> None:
        self._package = package
        self._moves = moves
        self._old = {f"{package}.{name}": name for name in moves}

    def find_spec(
        self, fullname: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        return ModuleSpec(fullname, self, is_package=True) if fullname in self._old else None

    def exec_module(self, module: ModuleType) -> None:
        old = self._old[module.__name__]
        sources = [import_module(f".{each}", self._package) for each in self._moves[old]]

        def find(name: str) -> Any:
            if not name.startswith("__") and (made := _made(old, name)):
                return made
            for source in sources:
                if hasattr(source, name) and (name == "__all__" or not name.startswith("__")):
                    return getattr(source, name)
            return self.submodule(module.__name__, name)

        vars(module)["__getattr__"] = find

    def submodule(self, parent: str, name: str) -> ModuleType:
        if f"{parent}.{name}" not in self._old:
            raise AttributeError(f"module {parent!r} has no attribute {name!r}")
        return import_module(f"{parent}.{name}")


def _install(package: str, moves: Moves) -> None:
    finder = _Finder(package, moves)
    sys.meta_path.append(finder)
    vars(sys.modules[package])["__getattr__"] = lambda name: finder.submodule(package, name)


def _timing(name: str) -> Any:
    if name not in _TIMING:
        raise AttributeError(f"module 'timing' has no attribute {name!r}")
    module, _, new = _TIMING[name].partition(":")
    return getattr(_own(module), new)


def install_library(package: str) -> None:
    """Have the library's old names work."""
    _install(package, LIBRARY)
    vars(_own("timing"))["__getattr__"] = _timing


def install_integration(package: str) -> None:
    """Have the integration's old module paths work."""
    _install(package, INTEGRATION)
