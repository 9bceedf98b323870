"""Unpacks the repository's archive with the Marketplace's own code, which only the demo has."""

import json
import subprocess
from importlib import import_module
from pathlib import Path
from typing import Any

from tools.home_assistant import DOMAIN, ROOT, CheckError


def _part(name: str) -> Any:
    return import_module(f"homeassistant.components.marketplace.{name}")


def check(folder: Path) -> None:
    """Raise if the last commit would not be installed whole."""
    if not (ROOT / ".git").exists():
        print("--  this is no git checkout, so there is no archive to install")
        return
    command = ["git", "archive", "--format=zip", "--prefix=pro-monitor-main/", "HEAD"]
    archive = _part("repositories.base").RepositoryArchive(
        subprocess.check_output(command, cwd=ROOT)
    )
    rules = _part("utils.validate")
    for key, value in json.loads(archive.read("hacs.json")).items():
        rules.REPOSITORY_MANIFEST_VALUES[key](value)
    found = _part("utils.filters").get_first_directory_in_directory(
        archive.tree, "custom_components"
    )
    archive.extract_directory(f"custom_components/{found}", str(folder))
    _part("repositories.integration")._check_loadable_manifest(folder, DOMAIN)
    manifest = json.loads((folder / "manifest.json").read_bytes())
    for key, rule in rules.INTEGRATION_MANIFEST_VALUES.items():
        rule(manifest[key])
    for needed in ("promonitor/monitor.py", "bundled/www/dashboard.js", "blueprints/tally.yaml"):
        if not (folder / needed).is_file():
            raise CheckError(f"the Marketplace would not install {needed}")
    print("ok  the Marketplace's installer takes the archive")
