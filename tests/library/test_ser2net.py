"""Through a real bridge, in real time, as it is another process."""

import asyncio
import os
import shutil
from contextlib import suppress
from pathlib import Path

import pytest

import promonitor
from promonitor_emulator import Emulator
from tests.helpers import free_port, inputs, until

SER2NET = shutil.which("ser2net", path=f"{os.environ['PATH']}:/usr/sbin")
MODELS = ["pvm_20l2md", "pvm_2551md", "gxd_l52h1", "jvc_dt_v"]


def connection(emulator, port, scheme):
    line = emulator.model.line
    # With RFC 2217 the bridge starts at a wrong rate, so that only ours can make it work.
    settings = (
        f"{line.baud_rate}{'e' if line.even_parity else 'n'}81" if scheme == "socket" else "1200n81"
    )
    return f"""
connection: &{emulator.model.key}
  accepter: {"" if scheme == "socket" else "telnet(rfc2217),"}tcp,127.0.0.1,{port}
  connector: serialdev(nouucplock),{emulator.address},{settings},local
"""


@pytest.mark.parametrize("scheme", ["socket", "rfc2217"])
async def test_the_bridge_is_killed_and_restarted_under_load(stack, tmp_path, scheme):
    assert SER2NET, "ser2net is not installed; script/test installs it"
    emulators = [await stack.enter_async_context(Emulator(model)) for model in MODELS]
    ports = [free_port() for _ in MODELS]
    config = tmp_path / "ser2net.yaml"
    config.write_text(
        "".join(connection(*each, scheme) for each in zip(emulators, ports, strict=True))
    )
    done = dict.fromkeys(MODELS, 0)

    async def load(emulator, port):
        monitor = promonitor.Monitor(f"{scheme}://127.0.0.1:{port}", emulator.model)
        try:
            while True:
                wanted = inputs(monitor)[done[emulator.model.key] % 3]
                with suppress(promonitor.LinkError):
                    await monitor.set("input", wanted)
                    await monitor.poll(["input"])
                    assert emulator.device.values["input"] == monitor.state["input"] == wanted
                    done[emulator.model.key] += 1
                await asyncio.sleep(0.02)
        finally:
            await monitor.close()

    loads = [asyncio.create_task(load(*each)) for each in zip(emulators, ports, strict=True)]
    try:
        for _ in range(3):
            bridge = await asyncio.create_subprocess_exec(SER2NET, "-n", "-c", str(config))
            goal = {model: count + 3 for model, count in done.items()}
            try:
                await until(
                    lambda goal=goal: all(done[model] >= goal[model] for model in MODELS), 30
                )
            finally:
                bridge.kill()
                await bridge.wait()
            await asyncio.sleep(0.2)
    finally:
        for task in loads:
            task.cancel()
        outcomes = await asyncio.gather(*loads, return_exceptions=True)
        assert all(isinstance(each, asyncio.CancelledError) for each in outcomes), outcomes


async def test_the_configuration_in_the_docs_works(stack, tmp_path):
    emulator, port = await stack.enter_async_context(Emulator("jvc_dt_v")), free_port()
    page = (Path(__file__).parents[2] / "docs" / "cables.md").read_text()
    text = page.split("```yaml\n")[1].split("```")[0].replace("2000", f"127.0.0.1,{port}")
    config = tmp_path / "ser2net.yaml"
    config.write_text(text.replace(",/dev/ttyUSB0", f"(nouucplock),{emulator.address}"))
    bridge = await asyncio.create_subprocess_exec(SER2NET, "-n", "-c", config)
    monitor = promonitor.Monitor(f"rfc2217://127.0.0.1:{port}", emulator.model)
    try:
        for _ in range(100):  # until it listens
            with suppress(promonitor.CannotOpenError):
                await monitor.set("mute", True)
                break
            await asyncio.sleep(0.1)
        assert emulator.device.values["mute"] is True
    finally:
        await monitor.close()
        bridge.kill()
        await bridge.wait()
