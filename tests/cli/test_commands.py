"""The command runs in a thread, as it has its own event loop, against emulators in the test's."""

import asyncio
import io
import json
import os
import signal
import socket
import sys
from dataclasses import replace
from pathlib import Path

import pytest

import promonitor
from promonitor import MODELS
from promonitor.model.table import Row, Table
from promonitor_cli import run, verify
from promonitor_emulator import Emulator
from tests.helpers import free_port
from tests.library.test_backup import FIXTURE
from tests.library.test_recordings import play


@pytest.fixture
def cli(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    async def cli(*arguments, code=0):
        result = await asyncio.to_thread(run, list(map(str, arguments)))
        out, err = capsys.readouterr()
        assert result == code, err
        return (
            json.loads(out)
            if "--json" in arguments and arguments[0] != "watch"
            else out
            if code in (0, 1)
            else err
        )

    return cli


@pytest.fixture
async def panel(stack):
    return await stack.enter_async_context(Emulator("pvm_2551md"))


def on(emulator):
    return emulator.address, "--model", emulator.model.name


async def test_all_places_and_a_dry_run(cli, capsys, stack):
    crt = await stack.enter_async_context(Emulator("pvm_20l2md", time_scale=0))
    place = (("input", "line_b"),)
    assert await asyncio.to_thread(run, ["backup", *on(crt), "all.json", "--all-places"]) == 0
    assert capsys.readouterr().err.startswith("Selecting each input")
    crt.device.store("contrast", place, 9)
    assert "No differences" in await cli("diff", *on(crt), "all.json")
    assert "contrast (line_b)" in await cli("diff", *on(crt), "all.json", "--all-places", code=1)
    crt.device.obeyed.clear()
    assert "unchecked" in await cli("restore", *on(crt), "all.json", "--dry-run")
    assert (list(crt.device.obeyed), os.listdir()) == ([], ["all.json"])


async def test_ctrl_c_puts_the_input_back(stack):
    display = await stack.enter_async_context(Emulator("gxd_l52h1", "tcp", time_scale=0))
    command = [sys.executable, "-m", "promonitor_cli", "backup", *on(display), "--all-places"]
    library = {"PYTHONPATH": str(Path(promonitor.__file__).parents[1])}
    process = await asyncio.create_subprocess_exec(
        *command,
        env=os.environ | library,
        # A background job would pass on that it ignores Ctrl-C.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    display.device.on_obey = lambda *_: (
        len(display.device.obeyed) == 1 and process.send_signal(signal.SIGINT)
    )
    assert await process.wait() == 130
    assert list(display.device.obeyed) == [("input", "hd15_rgb"), ("input", "dvi")]


async def test_lists(cli):
    assert [each["model"] for each in await cli("models", "--json")] == list(MODELS)
    assert "range unknown" in await cli("features", "pvm20l2md")
    assert "menu_up" in [
        each["key"] for each in await cli("features", "-m", "lmd_2450md", "--network", "--json")
    ]


async def test_set_get_and_press(cli, panel):
    assert await cli("set", *on(panel), "Input=DVI", "contrast=80", "--json") == {
        "input": "dvi",
        "contrast": 80,
    }
    assert (await cli("get", *on(panel), "--json"))["input"] == "dvi"
    assert (await cli("get", *on(panel), "color-temperature", "tally")).split() == [
        "color_temperature",
        "d65",
        "tally",
        "unknown",
    ]
    await cli("press", *on(panel), "geometry_reset")
    await cli("set", *on(panel), "memory_save=1", "--yes")
    assert [key for key, _ in panel.device.obeyed if key != "remote_control"] == [
        "input",
        "contrast",
        "geometry_reset",
        "memory_save",
    ]


async def test_errors_are_one_line_with_a_code_and_send_nothing(cli, panel):
    for arguments, code, text in (
        (["gett"], 2, "did you mean get?"),
        (["features"], 2, "name a model"),
        (["features", "jvc_dt_v", "--network"], 2, "no Ethernet"),
        (["get", panel.address, "--model", "pvm_2550"], 2, "did you mean pvm_2551md?"),
        (["get", panel.address], 2, "name one with --model"),
        (["get", *on(panel), "contrsat"], 2, "did you mean contrast?"),
        (["set", *on(panel), "tally=on", "contrast=101"], 2, "out of range"),
        (["set", *on(panel), "contrast"], 2, "KEY=VALUE"),
        (["set", *on(panel), "mono=on", "MONO=off"], 2, "twice"),
        (["set", *on(panel), "ethernet=off"], 2, "--yes"),
        (["press", *on(panel), "apa", "tally"], 2, "no action"),
        (["get", "/dev/nothing", "-m", "jvc_dt_v"], 3, "No such file"),
        (["restore", *on(panel), "missing.json"], 2, "cannot read missing.json"),
        (["decode", "0g"], 2, "hex"),
    ):
        (line,) = (await cli(*arguments, code=code)).splitlines()
        assert text in line
    assert not panel.device.obeyed
    panel.device.refuses.add("tally")
    assert "NAK 01" in await cli("set", *on(panel), "tally=on", code=4)


async def test_detect_and_an_omitted_model(cli, stack, panel):
    assert len((await cli("detect", panel.address, "--json"))["models"]) == 4
    display = await stack.enter_async_context(Emulator("fwd_s47h1", "sdcp"))
    assert await cli("get", display.address, "model", "--json") == {"model": "fwd_s47h1"}


async def test_discover(cli, stack):
    port = free_port(socket.SOCK_DGRAM)
    assert "No monitor" in await cli("discover", "--port", port, "--seconds", 0, code=3)
    emulator = await stack.enter_async_context(Emulator("lmd_3250md", "sdcp"))
    await emulator.join_network(sdap_port=port, sdcp_port=0)
    listening = asyncio.create_task(cli("discover", "--port", port, "--seconds", 1, "--json"))
    while not listening.done():
        emulator.udp.advertise()
        await asyncio.sleep(0.05)
    assert [(each["host"], each["model"]) for each in listening.result()] == [
        ("127.0.0.1", "lmd_3250md")
    ]


async def test_watch_prints_changes_only(cli, panel):
    panel.cable.fault_source = lambda: (
        panel.device.press("input", "dvi") if len(panel.cable.log) == 3 else None
    )
    lines = await cli("watch", *on(panel), "input", "--interval", 0.1, "--count", 4, "--json")
    assert [json.loads(line)["value"] for line in lines.splitlines()] == [True, "composite", "dvi"]


async def test_decode(cli, monkeypatch):
    assert "input = dvi" in await cli("decode", "0x02,0x05,0x01,0x41,0x21,0x80,0x80,0x98")
    monkeypatch.setattr(sys, "stdin", io.StringIO("70 00 71\n"))
    assert not (await cli("decode", "--json", code=1))[0]["sound"]


async def test_backup_diff_and_restore(cli, panel, tmp_path):
    await cli("backup", *on(panel), "blank.json")
    assert "--force" in await cli("backup", *on(panel), "blank.json", code=2)
    assert "red_gain" in await cli("diff", *on(panel), FIXTURE, code=1)
    report = await cli("restore", *on(panel), FIXTURE, "--json")
    assert await cli("diff", *on(panel), FIXTURE, "--json") == []
    await cli("restore", *on(panel), report["kept"][0])
    assert "No differences" in await cli("diff", *on(panel), "blank.json")
    assert json.loads(await cli("backup", *on(panel)))["version"] == 1


async def test_a_monitor_that_reports_nothing_gives_no_backup(cli, stack):
    emulator = await stack.enter_async_context(Emulator("pvm_2551md", "sdcp"))
    assert "reports nothing" in await cli("backup", *on(emulator), "b.json", code=2)


def relaid(model, key, change):
    """Return a model in which a feature's bits are elsewhere."""
    table = MODELS[model].serial
    rows = [
        Row(feature, change(table.wires[k]) if k == key else table.wires[k])
        for k, feature in table.features.items()
    ]
    return replace(MODELS[model], serial=Table(rows))


@pytest.fixture
def owner(monkeypatch):
    """Consents, and answers each question by looking at the emulator."""

    def owner(emulator):
        monkeypatch.setattr(sys, "stdin", io.StringIO("y\n"))
        monkeypatch.setattr(
            verify,
            "_prompt",
            lambda question: str(emulator.device.values[question.split()[6].rstrip("?")]),
        )

    return owner


async def test_verify_only_reads_by_default_and_without_consent(cli, stack, monkeypatch):
    emulator = await stack.enter_async_context(Emulator("gxd_l52h1", "sdcp", serial_number=7654321))
    monkeypatch.setattr(sys, "stdin", io.StringIO("n\n"))
    await cli("verify", *on(emulator))
    await cli("verify", *on(emulator), "--write")
    text = await asyncio.to_thread(Path("promonitor-report.json").read_text)
    assert "83 10 00 FF FF 91" in text
    assert not any(secret in text for secret in ("7654321", "127.0.0.1", "SONY"))
    assert not emulator.device.obeyed


@pytest.mark.parametrize("model", ["pvm_20l2md", "pvm_2551md", "lmd_2450md"])
async def test_verify_confirms_and_puts_everything_back(cli, stack, owner, model):
    emulator = await stack.enter_async_context(Emulator(model))
    owner(emulator)
    before = dict(emulator.device.values)
    trials = (await cli("verify", *on(emulator), "--write", "--json"))["trials"]
    assert len(trials) > 15
    assert {(each["verdict"], each["put_back"]) for each in trials} == {("confirmed", True)}
    assert emulator.device.values == before


@pytest.mark.parametrize(
    ("model", "key", "change"),
    [
        (
            "pvm_20l2md",
            "color_temperature",
            lambda wire: replace(
                wire, write=replace(wire.write, slot=replace(wire.write.slot, high=3, low=2))
            ),
        ),
        (
            "pvm_20l2md",
            "color_temperature",
            lambda wire: replace(wire, sensed=replace(wire.sensed, high=3, low=2)),
        ),
        (
            "pvm_2551md",
            "flicker_free",
            lambda wire: replace(wire, write=replace(wire.write, code=0x39)),
        ),
        (
            "lmd_2450md",
            "wave_form_period",
            lambda wire: replace(
                wire, write=replace(wire.write, slot=replace(wire.write.slot, high=7, low=6))
            ),
        ),
    ],
    ids=["written elsewhere", "sensed elsewhere", "another code", "silently ignored"],
)
async def test_verify_catches_another_bit_layout(cli, stack, owner, model, key, change):
    emulator = await stack.enter_async_context(Emulator(relaid(model, key, change)))
    owner(emulator)
    trials = (await cli("verify", *on(emulator), "--write", "--json", code=1))["trials"]
    assert [each["key"] for each in trials if each["verdict"] == "contradicted"] == [key]


@pytest.mark.parametrize(
    ("model", "transport"), [("gxd_l52h1", "sdcp"), ("pvm_2551md", "pty"), ("pvm_2551md", "sdcp")]
)
async def test_a_recording_holds_nothing_personal_and_plays_back(cli, stack, model, transport):
    emulator = await stack.enter_async_context(Emulator(model, transport, serial_number=7654321))
    device = emulator.device
    device.community, device.answers_queries = "WARD", True
    device.change(*(("ip_address", "10.9.8.7") if "gxd" in model else ("memory_name_1", "DR WHO")))
    address = emulator.address + "?community=WARD" * (transport == "sdcp")
    await cli("verify", address, "--model", model, "--record", "run.json")
    text = await asyncio.to_thread(Path("run.json").read_text)
    for secret in (b"WARD", b"7654321", (7654321).to_bytes(4), b"DR WHO", bytes((10, 9, 8, 7))):
        assert secret.hex(" ").upper() not in text
    assert not [secret for secret in ("WARD", "7654321", "DR WHO", "10.9.8.7") if secret in text]
    assert json.loads(text)["source"] == "emulator"
    await play(json.loads(text))


async def test_verify_puts_back_when_it_is_interrupted(cli, stack, monkeypatch):
    emulator = await stack.enter_async_context(Emulator("pvm_2551md"))
    monkeypatch.setattr(sys, "stdin", io.StringIO("y\nmaybe\noff\n"))  # and then no more
    assert "interrupted" in await cli("verify", *on(emulator), "--write", code=130)
    assert list(emulator.device.obeyed) == [
        ("remote_control", True),
        ("tally", True),
        ("tally", False),
        ("remote_control", False),
    ]


@pytest.mark.parametrize(
    ("model", "options"),
    [("jvc_dt_v", ["--id", "1", "--page", "0"]), ("lmd_2450md", ["-t", "sdcp"])],
)
async def test_emulate(model, options):
    process = await asyncio.create_subprocess_exec(
        sys.executable,
        "-m",
        "promonitor_cli",
        "emulate",
        model,
        "--json",
        *options,
        stdout=asyncio.subprocess.PIPE,
        env=os.environ | {"PYTHONPATH": str(Path(__file__).parents[2] / "lib")},
    )
    try:
        address = json.loads(await process.stdout.readline())["address"]
        async with promonitor.connect(address, model) as monitor:
            await monitor.set("input", "dvi")
    finally:
        process.send_signal(signal.SIGINT)
    assert b'{"input": "dvi"}' in (await process.communicate())[0]
    assert process.returncode == 0


@pytest.mark.parametrize(
    ("transport", "typed"),
    [
        ("tcp", "127.0.0.1:{}"),
        ("tcp", "tcp://127.0.0.1:{}"),
        ("sdcp", "http://127.0.0.1:{}/index.html"),
        ("sdcp", "127.0.0.1:{}"),
    ],
)
async def test_addresses_as_people_type_them(cli, stack, transport, typed):
    display = await stack.enter_async_context(Emulator("gxd_l52h1", transport))
    await cli("set", typed.format(display.port.port), "-m", "gxd_l52h1", "contrast=7")
    assert display.device.values["contrast"] == 7
