"""The docs' support tables."""

import json
import re
from collections.abc import Iterator
from pathlib import Path

from custom_components.pro_monitor.promonitor import MODELS, Feature, Kind, Model, Tier
from custom_components.pro_monitor.promonitor.model.labels import describe_access, describe_values
from custom_components.pro_monitor.registry.entities import platform_of

RECORDINGS = Path(__file__).parents[2] / "tests" / "recordings"
NOTICE = "<!-- Written by script/generate from the model tables. -->"
LEGEND = """\
# Support tables

What each model can do, by the feature keys that the actions, the command and the library use.

{models}

| Word | Meaning |
|---|---|
| read | The monitor reports the value. |
| assumed | It cannot. The value is the last one that it accepted, and unknown before that. |
| no value | An action, a step or a menu key. |
| kept for each | It has a value for each option of these: [its places](../backups.md#places). |
| documented | The bytes are in the model's own manual. |
| sibling | They are from a related model's manual. |
| observed | They are from code or captures that others ran against a real monitor. |
| second_hand | They are from code whose authors had a manual that we lack. |
| inferred | They are worked out from related commands. A write is read back where possible. |
| answered | A real monitor gave a value that we could read, in an owner's recording. |
| confirmed | Its owner also saw the command work. |

Only the last two mean that it has been tried on a physical monitor.
[An owner's recording](../owners.md) is how a feature gets them.
"""


def _place(feature: Feature) -> str:
    platform = platform_of(feature)
    if feature.tier is Tier.GUARDED:
        return "admin action" + (f", {platform}" if platform else "")
    if feature.kind is Kind.KEY:
        return "remote"
    if platform is None:
        return "action" if feature.writable else "device info"
    return f"{platform} (disabled)" if feature.tier is Tier.RARE else platform


def _proofs(model: Model, connection: str) -> dict[str, str]:
    """Return what real monitors have shown of each feature."""
    recordings = [json.loads(path.read_bytes()) for path in sorted(RECORDINGS.glob("*.json"))]
    real = [
        r
        for r in recordings
        if (r["source"], r["model"], r["connection"]) == ("monitor", model.key, connection)
    ]
    read = (
        key
        for r in real
        for step in r["steps"]
        if "refresh" in step
        for key in step.get("values", ())
    )
    answered = {key: "answered" for key in read if model.features[key].readable}
    return answered | {key: "confirmed" for each in real for key in each["confirmed"]}


def _grade(feature: Feature | None, proofs: dict[str, str]) -> str:
    if feature is None:
        return "no"
    proof = f", **{proofs[feature.key]}**" if feature.key in proofs else ""
    return f"{describe_access(feature)}, {feature.evidence}{proof}"


def _kept_for(feature: Feature) -> str:
    return ", ".join(
        f"`{each.key}`" + (f" ({', '.join(each.only)})" if each.only else "")
        for each in feature.place
    )


def _rows(model: Model) -> Iterator[list[str]]:
    tables = [table.features for table in model.tables]
    ways = (("serial", model.serial), ("network", model.network))
    proofs = [_proofs(model, way) for way, table in ways if table]
    has_standby = "power" in model.features and model.features["power"].absolute
    has_places = any(feature.place for table in tables for feature in table.values())
    yield [
        "Feature",
        "Values",
        *["Serial"] * bool(model.serial),
        *["Ethernet"] * bool(model.network),
        *["In standby"] * has_standby,
        *["Kept for each"] * has_places,
        "Home Assistant",
    ]
    for key in {key: None for table in tables for key in table}:
        numbered = re.fullmatch(r"(memory_\w+_)(\d+)", key)
        if numbered and numbered[2] != "1":
            continue
        found = [table.get(key) for table in tables]
        features = [feature for feature in found if feature]
        values = dict.fromkeys(
            describe_values(feature) or feature.unit or feature.kind for feature in features
        )
        firmware = f" (firmware {since} or later)" if (since := features[0].since_firmware) else ""
        yield [
            f"`{key}` to `{numbered[1]}20`" if numbered else f"`{key}`{firmware}",
            "; by Ethernet: ".join(values),
            *map(_grade, found, proofs),
            *["yes" if features[0].standby else "no"] * has_standby,
            *[_kept_for(features[0])] * has_places,
            _place(features[0]),
        ]


def _page(model: Model) -> str:
    header, *rows = _rows(model)
    table = [f"| {' | '.join(row)} |" for row in (header, ["---"] * len(header), *rows)]
    line = f"Serial line: {model.line}. " if model.line else ""
    intro = f"{line}[What the words mean](README.md)."
    return "\n".join([NOTICE, f"# {model.manufacturer} {model.name}", "", intro, "", *table, ""])


def pages() -> dict[str, str]:
    """Return the pages by file name."""
    links = "\n".join(f"- [{m.manufacturer} {m.name}]({m.key}.md)" for m in MODELS.values())
    index = {"README.md": f"{NOTICE}\n{LEGEND.format(models=links)}"}
    return index | {f"{model.key}.md": _page(model) for model in MODELS.values()}
