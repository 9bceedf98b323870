"""The fields of services.yaml that follow from the model tables. The rest is written by hand."""

from pathlib import Path
from typing import Any

import yaml

from custom_components.pro_monitor.actions.fields import (
    LIKE_APPLY,
    apply_fields,
    memory_values,
    with_own_fields,
)
from custom_components.pro_monitor.promonitor import MODELS
from custom_components.pro_monitor.promonitor.catalogue import every_feature
from custom_components.pro_monitor.promonitor.model.labels import feature_label, option_label

HEADING = "# script/generate writes the fields that follow from the model tables.\n"


def _name(key: str, option: str | None) -> str:
    return feature_label(key) if option is None else option_label(option)


def services(path: Path) -> dict[str, Any]:
    """Return the actions' descriptions."""
    described: dict[str, Any] = yaml.safe_load(path.read_bytes())
    stored = [feature for model in MODELS.values() for feature, _ in model.record.values()]
    present = {name: described[name]["fields"] for name in LIKE_APPLY}
    for name, fields in with_own_fields(apply_fields(every_feature(), _name), present).items():
        described[name]["fields"] = fields
    described["write_memory"]["fields"]["values"] = memory_values(stored, _name)
    return described


def written(described: dict[str, Any]) -> str:
    """Return them as the file has them."""
    return HEADING + "".join(
        "\n" + yaml.safe_dump({name: action}, sort_keys=False, default_flow_style=None, width=100)
        if action
        else f"\n{name}:\n"
        for name, action in described.items()
    )
