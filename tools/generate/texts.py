"""The entities' and selectors' parts of the translations and icons. The rest is written by hand."""

import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from custom_components.pro_monitor.actions.fields import LIKE_APPLY, with_own_fields
from custom_components.pro_monitor.flows.options import MOST_NAMED
from custom_components.pro_monitor.promonitor import MODELS, Feature
from custom_components.pro_monitor.promonitor.catalogue import every_feature
from custom_components.pro_monitor.promonitor.model.labels import (
    feature_label,
    option_label,
    source_label,
)
from custom_components.pro_monitor.promonitor.reasons import TEXTS
from custom_components.pro_monitor.registry import entities as placement
from custom_components.pro_monitor.wording import borrowed_name

from . import forms

OWN_ENTITIES = {
    placement.REMOTE: "remote",
    placement.SET_CLOCK: "button",
    placement.ADVERTISED_ERROR: "binary_sensor",
    placement.DRIFT: "binary_sensor",
    placement.CONNECTED: "binary_sensor",
    placement.IDENTIFY: "button",
    placement.PLAN_UNMET: "binary_sensor",
    placement.MAINTENANCE: "switch",
}
_GENERATED = ("reason_", "feature_", "option_")
# The first pattern found in a key gives its icon. An entity with a device class has that icon.
ICONS = {
    "^power$": "power",
    "^maintenance$": "wrench",
    "^tally": "alarm-light",
    "^mute": "volume-mute",
    "reset": "restore",
    "unsaved": "content-save-alert",
    "nv_ram": "content-save",
    "memory": "bookmark-outline",
    "timer|clock": "clock-outline",
    "input|signal|detect": "video-input-component",
    "contrast": "contrast-circle",
    "bright|backlight": "brightness-6",
    "color_temperature": "white-balance-sunny",
    "chroma|color|gain|bias|blue|rgb": "palette",
    "phase|sync|wave|level|ntsc": "sine-wave",
    "aperture|sharp|noise": "blur",
    "gamma": "gamma",
    "volume|sound|audio|speaker|treble|bass|balance|surround": "volume-high",
    "wall": "view-grid",
    "sub_|pap|multi|picture_size|active|swap": "picture-in-picture-top-right",
    "aspect|scan|size|shift|pitch|apa|pixel|resolution": "aspect-ratio",
    "degauss": "magnet",
    "mono": "invert-colors",
    "remote|menu": "remote",
    "inhibit|control_mode": "lock",
    "language": "translate",
    "^ip_(address|setting)|subnet|gateway|dns|ethernet": "lan",
    "eco|power|shut_off": "leaf",
    "": "monitor",
}


def _features() -> Iterator[Feature]:
    yield from every_feature()
    for model in MODELS.values():
        yield from model.retired.values()


def _state_label(key: str, option: str) -> str:
    if key == "channel":
        return source_label(option)
    return f"Memory {option}" if key == "memory" and option.isdigit() else option_label(option)


def _entities() -> tuple[dict[str, Any], dict[str, Any]]:
    names: dict[str, Any] = {}
    icons: dict[str, Any] = {}
    listed = [
        (platform, key, (), key.endswith(("error", "drift", "connected", "identify", "unmet")))
        for key, platform in OWN_ENTITIES.items()
    ]
    own = [
        (
            placement.platform_of(f),
            f.key,
            f.options + f.also_reads,
            f.problem or bool(f.unit and not f.writable),
        )
        for f in _features()
    ]
    for platform, key, options, has_class in (*listed, *own):
        if platform is None:
            continue
        entry = names.setdefault(platform, {}).setdefault(key, {"name": feature_label(key)})
        for option in options:
            entry.setdefault("state", {})[option] = _state_label(key, option)
        if not has_class:
            icon = next(icon for pattern, icon in ICONS.items() if re.search(pattern, key))
            icons.setdefault(platform, {})[key] = {"default": f"mdi:{icon}"}
    names["binary_sensor"]["signal"]["state"] = {"on": "Stable", "off": "No signal"}
    names["binary_sensor"]["unsaved_changes"]["state"] = {"on": "Unsaved", "off": "None"}
    return names, icons


def _other_names(entities: dict[str, Any]) -> dict[str, str]:
    """Name the features and options that stand in reports and errors, and have no entity."""
    named = {key: each for platform in entities.values() for key, each in platform.items()}
    stored = (feature for model in MODELS.values() for feature, _ in model.record.values())
    names = {}
    for feature in (*every_feature(), *stored):
        key = feature.key
        if key in named or borrowed_name(key):
            known = named.get(key, {}).get("state", ())
        else:
            names[f"feature_{key}"], known = feature_label(key), ()
        if key not in ("model", "white_balance_copy"):
            names |= {f"option_{o}": option_label(o) for o in feature.options if o not in known}
    return names


def _selectors(services: dict[str, Any], inputs: dict[str, str]) -> dict[str, Any]:
    models = {model.key: f"{model.manufacturer} {model.name}" for model in MODELS.values()}
    options = {"model": {"auto": "Detect automatically", **models}, "input": inputs}
    for service in filter(None, services.values()):
        for field in service.get("fields", {}).values():
            if "translation_key" in (select := field["selector"].get("select", {})):
                options[select["translation_key"]] = {
                    each: option_label(each) for each in select["options"]
                }
    return {key: {"options": labels} for key, labels in options.items()}


def files(integration: Path) -> dict[Path, str]:
    """Return the translations, the icons and the actions' forms."""
    texts_path, icons_path = integration / "translations" / "en.json", integration / "icons.json"
    texts, icons = json.loads(texts_path.read_bytes()), json.loads(icons_path.read_bytes())
    texts["entity"], icons["entity"] = _entities()
    own = {key: text for key, text in texts["common"].items() if not key.startswith(_GENERATED)}
    reasons = {f"reason_{code}": text for code, text in TEXTS.items()}
    texts["common"] = own | reasons | _other_names(texts["entity"])
    selects = texts["entity"]["select"]
    inputs = selects["input"]["state"] | selects.get("channel", {}).get("state", {})
    services = forms.services(integration / "services.yaml")
    texts["selector"] = _selectors(services, inputs)
    present = {name: texts["services"][name]["fields"] for name in LIKE_APPLY}
    shared = {key: {"name": feature_label(key)} for key in services["apply"]["fields"]}
    shared["settings"] = present["apply"]["settings"]
    for name, fields in with_own_fields(shared, present).items():
        texts["services"][name]["fields"] = fields
    texts["options"]["step"]["init"]["sections"]["input_names"]["data"] = {
        key: name for key, name in inputs.items() if not key.isdigit() or int(key) <= MOST_NAMED
    }
    return {
        path: json.dumps(data, indent=2, ensure_ascii=False, sort_keys=True) + "\n"
        for path, data in ((texts_path, texts), (icons_path, icons))
    } | {integration / "services.yaml": forms.written(services)}
