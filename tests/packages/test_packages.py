"""These install from the package index, so they are the only tests that need a network."""

import json
import os
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

import promonitor

ROOT = Path(__file__).parents[2]
VERSION = promonitor.__version__
CLEAN = {key: value for key, value in os.environ.items() if key != "PYTHONPATH"}

PROGRAM = """
import asyncio, importlib.util, sys
from importlib.resources import files
import promonitor
from promonitor_emulator import Emulator

async def main():
    async with Emulator("pvm_20l2md") as emulator:
        async with promonitor.connect(emulator.address, "pvm_20l2md") as monitor:
            await monitor.set("contrast", 61)
            print(emulator.device.values["contrast"])

assert importlib.util.find_spec("homeassistant") is None
assert promonitor.__file__.startswith(sys.prefix)
assert files("promonitor").joinpath("py.typed").is_file()
assert files("promonitor_emulator").joinpath("page.html").is_file()
asyncio.run(main())
"""


def run(*command, cwd):
    return subprocess.check_output(command, cwd=cwd, env=CLEAN, text=True, timeout=300)


def check_installed(requirement, folder):
    run(sys.executable, "-m", "venv", "env", cwd=folder)
    run("env/bin/pip", "install", "--quiet", "--no-compile", requirement, cwd=folder)
    command = folder / "env/bin/promonitor"
    assert VERSION in run(command, "--version", cwd=folder)
    assert run("env/bin/python", "-c", PROGRAM, cwd=folder) == "61\n"

    emulate = [command, "emulate", "gxd_l52h1", "--json"]
    with subprocess.Popen(emulate, cwd=folder, env=CLEAN, stdout=subprocess.PIPE) as emulator:
        try:
            address = json.loads(emulator.stdout.readline())["address"]
            run(command, "set", address, "--model", "gxd_l52h1", "input=hdmi", cwd=folder)
            found = run(command, "get", address, "input", "--model", "gxd_l52h1", cwd=folder)
        finally:
            emulator.terminate()
    assert "hdmi" in found


def test_the_built_packages(tmp_path):
    run(ROOT / "script/build", "out", cwd=tmp_path)

    with zipfile.ZipFile(tmp_path / "out" / f"pro_monitor-{VERSION}.zip") as archive:
        names = archive.namelist()
        assert json.loads(archive.read("pro_monitor/manifest.json"))["version"] == VERSION
    assert all(name.startswith("pro_monitor/") and "__pycache__" not in name for name in names)
    assert "pro_monitor/promonitor/monitor.py" in names

    check_installed(tmp_path / "out" / f"promonitor-{VERSION}-py3-none-any.whl", tmp_path)


@pytest.mark.skipif(not (ROOT / ".git").exists(), reason="this is no git checkout")
def test_installing_from_git(tmp_path):
    check_installed(f"git+{ROOT.as_uri()}", tmp_path)
