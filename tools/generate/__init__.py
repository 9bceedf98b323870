"""Writes what follows from the model tables: translations, icons and support tables."""

from pathlib import Path

from . import support, texts

ROOT = Path(__file__).parents[2]


def generated() -> dict[Path, str]:
    """Return each file with the content that it should have."""
    integration = ROOT / "custom_components" / "pro_monitor"
    pages = {ROOT / "docs" / "support" / name: page for name, page in support.pages().items()}
    return texts.files(integration) | pages
