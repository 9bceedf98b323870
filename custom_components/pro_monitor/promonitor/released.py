"""Every module that a release has had, and where it is now. Nothing else uses the old paths."""

import sys
import warnings
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

# An old module, and the modules that its names are looked for in.
Moves = Mapping[str, tuple[str, ...]]

LIBRARY: Moves = {
    "activity": ("engine.activity", "engine.waiting"),
    "address": ("link.address",),
    "codecs": ("protocols",),
    "codecs.jvc": ("protocols.jvc.codec",),
    "codecs.sdap": ("protocols.sdcp.sdap",),
    "codecs.sdcp": ("protocols.sdcp.codec",),
    "codecs.sony8c": ("protocols.sony8c.codec",),
    "codecs.stream": ("link.framing",),
    "codecs.stx": ("protocols.stx.codec",),
    "commands": ("engine.queue",),
    "detection": ("detection.probing",),
    "discovery": ("detection.advertisements",),
    "driver": ("engine.driver",),
    "drivers": ("catalogue", "protocols.declaration", "engine.driver"),
    "drivers.base": ("engine.driver",),
    "drivers.crt": ("families.crt.driver",),
    "drivers.display": ("families.display.driver",),
    "drivers.jvc": ("families.jvc.driver",),
    "drivers.stx": ("protocols.stx.driver", "protocols.stx.line"),
    "drivers.vmc": ("protocols.vmc.driver", "protocols.vmc.group", "protocols.sdcp.messages"),
    "explain.network": (
        "protocols.vmc.explain",
        "families.display.explain",
        "protocols.sdcp.messages",
    ),
    "explain.parts": ("protocols.explanation",),
    "explain.serial": ("protocols.stx.explain", "families.display.explain", "families.jvc.explain"),
    "explanation": ("protocols.explanation",),
    "family": ("protocols.declaration",),
    "features": ("model.features",),
    "interpret": ("protocols.stx.interpret", "families.display.interpret", "protocols.words"),
    "labels": ("model.labels",),
    "memories": ("operations.memories",),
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
    "models.table": ("model.table", "catalogue"),
    "places": ("model.places",),
    "polling": ("engine.due",),
    "protocols.sdcp": ("protocols.sdcp.messages",),
    "recording": ("explain.recording",),
    "state": ("engine.state",),
    "table": ("model.table",),
    "timing": ("link.timing",),
    "values": ("model.values",),
    "waits": ("engine.waits",),
    "wall": ("operations.wall",),
    "wire": ("protocols",),
    "wire.fields": ("model.fields",),
    "wire.sony8c": ("protocols.sony8c.layout",),
    "wire.stx": ("protocols.stx.layout",),
    "wire.words": ("protocols.words",),
}
INTEGRATION: Moves = {
    "backups.page": ("fleet.page", "backups.names"),
    "blueprint_files": ("bundled.blueprints",),
    "common": ("const", "errors"),
    "common.const": ("const",),
    "common.errors": ("errors",),
    "control": ("coordinator",),
    "control.choices": ("coordinator.choices",),
    "control.groups": ("promonitor.engine.groups",),
    "control.inputs": ("coordinator.inputs",),
    "control.scene_gate": ("coordinator.scenes",),
    "control.scenes": ("internals.scenes",),
    "control.signs": ("targets.sensors",),
    "control.waking": ("internals.switching",),
    "coordinator": ("coordinator.coordinator",),
    "coordinator.groups": ("promonitor.engine.groups",),
    "coordinator.health": ("promonitor.engine.presence",),
    "coordinator.surprises": ("coordinator.failing_queries",),
    "device": ("registry.device",),
    "entry": ("registry.entry",),
    "groups": ("promonitor.engine.groups",),
    "inputs": ("coordinator.inputs",),
    "internals.picking": ("internals.switching",),
    "issues": ("registry.issues",),
    "placement": ("registry.entities",),
    "plans.keeper": ("plans.controller",),
    "plans.plan": ("plans.device",),
    "records": ("registry",),
    "records.device": ("registry.device",),
    "records.entry": ("registry.entry",),
    "records.issues": ("registry.issues",),
    "records.placement": ("registry.entities",),
    "records.storage": ("registry.storage",),
    "scene_gate": ("coordinator.scenes",),
    "scenes": ("internals.scenes",),
    "storage": ("registry.storage",),
    "upkeep": ("coordinator",),
    "upkeep.absence": ("coordinator.absence",),
    "upkeep.authors": ("internals.authors",),
    "upkeep.clock": ("coordinator.clock",),
    "upkeep.outages": ("coordinator.outages",),
    "upkeep.schedule": ("coordinator.polling",),
    "upkeep.swaps": ("registry.swaps",),
    "upkeep.watchers": ("coordinator.watchers",),
    "voice.deeds": ("voice.execute.runner",),
    "voice.language": ("voice.language.vocabulary",),
    "voice.orders": ("voice.parse.commands",),
    "voice.reach": ("voice.language.reach",),
    "voice.reading": ("voice.parse.sentence",),
    "voice.roles": ("voice.language.roles",),
    "voice.targets": ("voice.parse.targets",),
    "voice.tokens": ("voice.parse.tokens",),
    "voice.wishes": ("voice.parse.requests",),
    "voice.words": ("voice.language.words",),
}
# Names that have left a module of the library, or have changed, and what they are now.
RENAMED: Mapping[str, Mapping[str, str]] = {
    "engine.turn": {"Line": "engine.turn:Queue"},
    "families.bravia.simple_ip": {"Message": "families.bravia.simple_ip:SimpleIpMessage"},
    "families.bvm_a.table": {"Knob": "families.bvm_a.table:KnobWords"},
    "link.address": {
        name: f"families.bravia.address:{name}" for name in ("SSIP_PORT", "SsipAddress")
    }
    | {"as_simple_ip": "released:_as_simple_ip"},
    "protocols.stx.driver": {
        name: f"protocols.stx.line:{name}"
        for name in "AFTER_NAK DIALECT INPUT_SENSE MARKER RESTING marker sense_bytes".split()
    },
}
# Old modules whose paths are packages now. Those still have the old names.
_NOW_PACKAGES = ("coordinator", "detection", "protocols.sdcp", "voice.language")
# What has left the module `timing`.
_TIMING = {
    "CRT_AFTER_NAK": "protocols.stx.line:AFTER_NAK",
    "CRT_NV_RAM": "families.crt.driver:NV_RAM_SECONDS",
    "GXD_GAP": "families.display.line:GAP",
    "GXD_POWER_ON": "families.display.driver:POWER_ON_SECONDS",
    "GXD_POWER_OFF": "families.display.driver:POWER_OFF_SECONDS",
    "JVC_POWER": "families.jvc.driver:POWER_SECONDS",
    "JVC_INPUT": "families.jvc.driver:INPUT_SECONDS",
    "JVC_STRAYS": "families.jvc.driver:STRAYS_SECONDS",
}


def warn(old: str, new: str) -> None:
    """Say that a name is deprecated, at the line outside this package that has used it."""
    level, frame = 1, sys._getframe()
    while frame.f_back and frame.f_globals.get("__name__", "").startswith(
        (__package__, "importlib")
    ):
        # Python does not count the frames of its own import machinery.
        level += "_bootstrap" not in frame.f_code.co_filename
        frame = frame.f_back
    warnings.warn(f"{old} is deprecated; use {new}", DeprecationWarning, stacklevel=level)


def _own(module: str) -> ModuleType:
    return import_module(f".{module}", __package__)


def _as_simple_ip(address: object) -> object:
    return _own("link.address").as_kind(address, _own("families.bravia.address").SsipAddress)


def _renamed(module: str, name: str) -> Any:
    if name not in RENAMED[module]:
        raise AttributeError(f"module '{__package__}.{module}' has no attribute {name!r}")
    home, _, new = RENAMED[module][name].partition(":")
    successor = "locate" if home == "released" else f"{home}.{new}"
    warn(f"{__package__}.{module}.{name}", f"{__package__}.{successor}")
    return getattr(_own(home), new)


def _made(module: str, name: str) -> object:
    """Return what an old module had, and is now kept in another form."""
    catalogue = _own("catalogue")
    if module == "drivers" and name in ("SERIAL_DRIVERS", "NETWORK_DRIVERS"):
        way = name.partition("_")[0].lower()
        drivers = {catalogue.Family(f.name): getattr(f, way) for f in catalogue.FAMILIES}
        return {family: driver for family, driver in drivers.items() if driver}
    if module.startswith("models.") and name == "MODELS":
        return [m for m in catalogue.MODELS.values() if module == f"models.{m.family}"]
    if module == "timing" and name in _TIMING:
        home, _, new = _TIMING[name].partition(":")
        return getattr(_own(home), new)
    return None


class _Finder(MetaPathFinder, Loader):
    """Makes an old module when it is imported. It hands each name on to where that is now."""

    def __init__(self, package: str, moves: Moves) -> None:
        self._package = package
        self._moves = moves
        self._old = {f"{package}.{name}": name for name in moves if name not in _NOW_PACKAGES}

    def find_spec(
        self, fullname: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        return ModuleSpec(fullname, self, is_package=True) if fullname in self._old else None

    def exec_module(self, module: ModuleType) -> None:
        old = self._old[module.__name__]
        warn(module.__name__, " or ".join(f"{self._package}.{each}" for each in self._moves[old]))
        sources = [import_module(f".{each}", self._package) for each in self._moves[old]]
        has_children = any(each.startswith(f"{old}.") for each in self._moves)
        if len(sources) == 1 and not has_children and not old.startswith(("models.", "timing")):
            sys.modules[module.__name__] = sources[0]
            return

        def find(name: str) -> Any:
            if not name.startswith("__") and (made := _made(old, name)):
                return made
            if f"{old}.{name}" in self._moves:
                return import_module(f"{module.__name__}.{name}")
            for source in sources:
                if (name == "__all__" or not name.startswith("__")) and name in vars(source):
                    return getattr(source, name)
            raise AttributeError(f"module {module.__name__!r} has no attribute {name!r}")

        vars(module)["__getattr__"] = find

    def getter(self, package: str) -> Callable[[str], Any]:
        """Return the `__getattr__` of a package of today, which finds what it used to hold."""
        path = package.removeprefix(f"{self._package}.")

        def find(name: str) -> Any:
            if f"{package}.{name}" in self._old:
                return import_module(f"{package}.{name}")
            home = f"{self._package}.{self._moves[path][0]}" if path in self._moves else ""
            if not name.startswith("_") and name in vars(sys.modules.get(home) or object):
                value = getattr(sys.modules[home], name)
                if not isinstance(value, ModuleType):
                    warn(f"{package}.{name}", f"{home}.{name}")
                    return value
            raise AttributeError(f"module {package!r} has no attribute {name!r}")

        return find


def _install(package: str, moves: Moves) -> None:
    finder = _Finder(package, moves)
    sys.meta_path.append(finder)
    for name in (package, *(f"{package}.{each}" for each in _NOW_PACKAGES if each in moves)):
        vars(sys.modules[name])["__getattr__"] = finder.getter(name)


def install_library(package: str) -> None:
    """Have the library's old names work."""
    _install(package, LIBRARY)
    for module in RENAMED:
        vars(_own(module))["__getattr__"] = partial(_renamed, module)


def install_integration(package: str) -> None:
    """Have the integration's old module paths work."""
    _install(package, INTEGRATION)
