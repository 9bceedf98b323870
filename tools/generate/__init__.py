"""Writes what follows from the library: translations, icons, tables, numbers and the version."""

import re
from pathlib import Path

from custom_components.pro_monitor.promonitor.version import VERSION

from . import numbers, support, texts

ROOT = Path(__file__).parents[2]


def generated() -> dict[Path, str]:
    """Return each file with the content that it should have."""
    integration = ROOT / "custom_components" / "pro_monitor"
    pages = {ROOT / "docs" / "support" / name: page for name, page in support.pages().items()}
    manifest = integration / "manifest.json"
    versioned = re.sub(r'(?<="version": ")[^"]*', VERSION, manifest.read_text(encoding="utf-8"))
    return texts.files(integration) | numbers.files(integration) | pages | {manifest: versioned}
