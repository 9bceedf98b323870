"""Turns features into the fields of an action's form."""

from collections.abc import Callable, Iterable, Mapping
from functools import cache
from typing import Any

from ..const import CHANNEL, INPUT, MEMORY, POWER
from ..promonitor import Feature, Kind, Tier, every_feature

Json = dict[str, Any]
# Returns the name of a feature, or with an option, the name of that option.
Namer = Callable[[str, str | None], str]

_SHAPES = {Kind.TOGGLE: "boolean", Kind.TEXT: "text", Kind.TIME: "text", Kind.DATE: "text"}
_OFFERED = {Kind.CHOICE, Kind.LEVEL, *_SHAPES}
_FIRST = (POWER, INPUT, CHANNEL, MEMORY, "volume", "mute", "contrast", "brightness")


def _settable(features: Iterable[Feature]) -> dict[str, list[Feature]]:
    """Group them by key, as one key can have other options or ends on another model."""
    grouped: dict[str, list[Feature]] = {}
    for feature in features:
        is_direct = feature.tier not in (Tier.GUARDED, Tier.INDIRECT)
        if is_direct and feature.writable and feature.kind in _OFFERED:
            grouped.setdefault(feature.key, []).append(feature)
    return grouped


@cache
def everyday_keys() -> tuple[str, ...]:
    """Return the features that `apply` has a field of their own for."""
    grouped = _settable(every_feature())
    keys = [key for key, like in grouped.items() if any(f.tier is Tier.EVERYDAY for f in like)]
    return (*_FIRST, *sorted(set(keys) - set(_FIRST)))


def _selector(like: list[Feature], name: Namer) -> Json:
    key, kinds = like[0].key, {feature.kind for feature in like}
    if kinds == {Kind.LEVEL}:
        ends = {"min": min(f.minimum or 0 for f in like), "max": max(f.maximum or 0 for f in like)}
        return {"number": {**ends, "mode": "box"}}
    if Kind.CHOICE not in kinds:
        return {_SHAPES[like[0].kind] if len(kinds) == 1 else "text": {}}
    options = dict.fromkeys(option for feature in like for option in feature.options)
    listed = [{"value": option, "label": name(key, option)} for option in options]
    is_open = len(kinds) > 1 or key in (INPUT, CHANNEL, MEMORY)  # users name these themselves
    return {"select": {"options": listed, "mode": "dropdown", "custom_value": is_open}}


def _object(grouped: Mapping[str, list[Feature]], name: Namer) -> Json:
    fields = {
        key: {"label": name(key, None), "selector": _selector(like, name)}
        for key, like in sorted(grouped.items(), key=lambda item: name(item[0], None))
    }
    return {"object": {"fields": fields}}


def apply_fields(features: Iterable[Feature], name: Namer) -> Json:
    """Return the form of `apply`: the everyday features, and `settings` for the others."""
    grouped = _settable(features)
    fields = {
        key: {"selector": _selector(grouped.pop(key), name)}
        for key in everyday_keys()
        if key in grouped
    }
    return fields | ({"settings": {"selector": _object(grouped, name)}} if grouped else {})


def memory_values(features: Iterable[Feature], name: Namer) -> Json:
    """Return the field `values` of `write_memory`, from a user memory's features."""
    return {"required": True, "selector": _object(_settable(features), name)}


# The actions that have the fields of `apply`, each with those that it has besides.
LIKE_APPLY = {
    "apply": (),
    "ensure": ("after_outage", "put_back_after", "schedule"),
    "override": ("name", "duration"),
}


def with_own_fields(shared: Json, present: Json) -> dict[str, Json]:
    """Return those actions' fields, of which each keeps its own as they are at present."""
    return {
        name: shared | {key: present[name][key] for key in own} for name, own in LIKE_APPLY.items()
    }
