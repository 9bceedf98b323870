"""What HACS installs is one folder of the repository's archive, and has to work alone."""

import asyncio
import io
import subprocess
import sys
import tarfile
from pathlib import Path

import pytest

from promonitor_emulator import Emulator

ROOT = Path(__file__).parents[2]


@pytest.fixture
def unpacked(tmp_path):
    if not (ROOT / ".git").exists():
        pytest.skip("this is no git checkout")
    command = ["git", "archive", "HEAD", "custom_components/pro_monitor"]
    with tarfile.open(fileobj=io.BytesIO(subprocess.check_output(command, cwd=ROOT))) as archive:
        assert not [each.name for each in archive if each.issym()]  # they would become text files
        archive.extractall(tmp_path, filter="data")
    return tmp_path


async def test_the_folder_alone_controls_a_monitor(unpacked):
    async with Emulator("gxd_l52h1", "tcp") as emulator:
        process = await asyncio.create_subprocess_exec(
            *(sys.executable, "-I", Path(__file__).with_name("alone.py")),
            *(unpacked, emulator.address),
            cwd=unpacked,
            stdout=subprocess.PIPE,
        )
        output, _ = await asyncio.wait_for(process.communicate(), 120)
    assert process.returncode == 0
    assert output.decode().startswith(str(unpacked))
    assert emulator.device.values["input"] == "hdmi"
