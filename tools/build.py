"""Builds the wheel and the integration's zip from the files that git knows."""

import json
import runpy
import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

ROOT = Path(__file__).parents[1]
INTEGRATION = Path("custom_components", "pro_monitor")


def _copy_source(target: Path) -> None:
    """Work on a copy, since setuptools would pack whatever an earlier build has left behind."""
    listing = ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]
    for name in subprocess.check_output(listing, cwd=ROOT, text=True).split("\0")[:-1]:
        if (ROOT / name).exists():
            (target / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy2(ROOT / name, target / name, follow_symlinks=False)


def build(uv: str, out: Path) -> None:
    """Write both packages into a folder."""
    version = runpy.run_path(str(ROOT / INTEGRATION / "promonitor" / "version.py"))["VERSION"]
    declared = json.loads((ROOT / INTEGRATION / "manifest.json").read_bytes())["version"]
    if declared != version:
        sys.exit(f"error: manifest.json says {declared}, not {version}; run script/generate")
    with TemporaryDirectory() as folder:
        source = Path(folder)
        _copy_source(source)
        wheel = [uv, "build", "--quiet", "--wheel", "--python", sys.executable]
        subprocess.run([*wheel, "--out-dir", out, source], check=True)
        shutil.copy2(ROOT / "LICENSE", source / INTEGRATION)
        shutil.make_archive(
            str(out / f"pro_monitor-{version}"), "zip", source / "custom_components"
        )
    print(*sorted(out.glob(f"pro*monitor-{version}[-.]*")), sep="\n")


if __name__ == "__main__":
    build(sys.argv[1], Path(sys.argv[2]))
