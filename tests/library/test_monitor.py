"""What holds for every family."""

import asyncio

import pytest

import promonitor
from promonitor import (
    MODELS,
    BusyError,
    InvalidValueError,
    LinkError,
    MonitorError,
    Provenance,
    UnsupportedError,
)
from promonitor.model.features import Group
from promonitor_emulator import Fault
from tests.helpers import every_line, h, in_standby, inputs, now, one_off, times_obeyed


@every_line
async def test_watching_changes_nothing(emulate, model, transport):
    emulator = await emulate(model, transport)
    before = dict(emulator.device.values)
    assert MODELS[model] in (await promonitor.detect(emulator.address)).models
    async with promonitor.connect(emulator.address, model) as monitor:
        await monitor.refresh()
        await emulator.port.stop()
        await emulator.port.start()
        await asyncio.sleep(1)
        await monitor.poll(monitor.features)
        for key, feature in monitor.features.items():
            if (feature.writable or feature.readable) and monitor.supports(key):
                assert monitor.state.get(key) == (before[key] if feature.readable else None)
    assert not emulator.device.obeyed
    assert emulator.device.values == before


@every_line
async def test_bad_calls_send_nothing(rig, model, transport):
    emulator, monitor = await rig(model, transport)
    with pytest.raises(InvalidValueError, match="not one of"):
        await monitor.apply({"input": "teletext"})
    with pytest.raises(UnsupportedError, match="did you mean input"):
        await monitor.apply({"input": inputs(monitor)[1], "inptu": 1})
    with pytest.raises(InvalidValueError, match="no action"):
        await monitor.press("input")
    with pytest.raises(InvalidValueError, match="takes no value"):
        await monitor.set(one_off(monitor)[0], True)
    assert not emulator.cable.requests


async def test_what_a_model_or_transport_lacks_is_named(rig):
    _, panel = await rig("pvm_2551md", "sdcp")
    _, display = await rig("gxd_l52h1")
    with pytest.raises(UnsupportedError, match="over this connection"):
        await panel.set("red_gain", 300)
    with pytest.raises(UnsupportedError, match="only be read"):
        await display.set("signal", True)
    with pytest.raises(UnsupportedError, match="no Ethernet"):
        promonitor.Monitor("sdcp://127.0.0.1", "pvm_20l2md")
    with pytest.raises(UnsupportedError, match="group"):
        promonitor.Monitor("sdcp://127.0.0.1?group=1", "gxd_l52h1")
    with pytest.raises(promonitor.AddressError, match="no monitor ID"):
        promonitor.Monitor("/dev/null", "gxd_l52h1", monitor_id=1)
    with pytest.raises(promonitor.AddressError, match="between"):
        promonitor.Monitor("/dev/null", "jvc_dt_v", monitor_id=100)


@every_line
async def test_a_failed_write_leaves_the_state(rig, model, transport):
    emulator, monitor = await rig(model, transport)
    await monitor.set("input", inputs(monitor)[1])
    emulator.cable.pulled = True
    with pytest.raises(promonitor.NoAnswerError):
        await monitor.set("input", inputs(monitor)[2])
    assert monitor.state["input"] == inputs(monitor)[1]


async def test_provenance(rig):
    _, panel = await rig("pvm_2551md")
    _, display = await rig("gxd_l52h1")
    await panel.apply({"input": "dvi", "contrast": 1})
    await display.set("contrast", 1)
    assert [panel.state.provenance(key) for key in ("input", "contrast", "tally")] == [
        "read",
        "assumed",
        None,
    ]
    assert display.state.provenance("contrast") is Provenance.ACCEPTED
    await display.poll(["contrast"])
    assert display.state.provenance("contrast") is Provenance.READ


async def test_recalled_values_are_checked_and_never_sent(rig):
    emulator, monitor = await rig("pvm_2551md")
    monitor.state.recall({"tally": True, "contrast": 999, "input": "dvi", "gone": 1})
    assert dict(monitor.state) == {"tally": True}
    await monitor.refresh()
    assert not emulator.device.obeyed


async def test_apply_puts_power_first_and_power_off_last(rig):
    emulator, monitor = await rig("gxd_l52h1")
    in_standby(emulator.device)
    await monitor.apply({"contrast": 1, "picture_mode": "vivid", "input": "hdmi", "power": True})
    await monitor.apply({"power": False, "contrast": 2})
    assert [key for key, _ in emulator.device.obeyed] == [
        "power",
        "input",
        "picture_mode",
        "contrast",
        "contrast",
        "power",
    ]


@pytest.mark.parametrize(
    ("model", "transport"),
    [
        ("gxd_l52h1", "pty"),
        ("gxd_l52h1", "sdcp"),
        ("pvm_2551md", "tcp"),
        ("pvm_2551md", "sdcp"),
        ("pvm_20l2md", "pty"),
    ],
)
async def test_a_slider_ends_on_its_last_value_and_holds_nothing_up(rig, model, transport):
    emulator, monitor = await rig(model, transport)
    emulator.take_time(0.05)
    calls = []
    for value in range(1, 101):
        calls.append(asyncio.create_task(monitor.set("contrast", value)))
        await asyncio.sleep(0.01)
    last = "power" if "power" in monitor.features else "tally"
    began = now()
    await monitor.set(last, False)
    assert now() - began < 1.3 + emulator.device.work.get(last, 0)
    assert await asyncio.gather(*calls) == [None] * 100
    assert list(emulator.device.obeyed)[-2:] == [("contrast", 100), (last, False)]
    assert times_obeyed(emulator.device, "contrast") < 25
    assert not emulator.device.violations


async def test_merging_keeps_the_order_of_different_commands(rig):
    emulator, monitor = await rig("gxd_l52h1")
    await monitor.set("mute", True)
    steps = [("volume", 1), ("volume", 2), ("input", "hdmi"), ("volume", 3), ("volume", 4)]
    await asyncio.gather(*(monitor.set(*step) for step in steps))
    assert list(emulator.device.obeyed)[1:] == [("volume", 2), ("input", "hdmi"), ("volume", 4)]


async def test_every_merged_caller_learns_of_a_failure(rig):
    emulator, monitor = await rig("gxd_l52h1")
    await monitor.set("mute", True)
    emulator.device.refuses.add("volume")
    outcomes = await asyncio.gather(
        *(monitor.set("volume", n) for n in range(3)), return_exceptions=True
    )
    assert [type(each) for each in outcomes] == [promonitor.RefusedError] * 3


async def test_a_command_waits_only_for_the_exchange_in_flight(rig):
    emulator, monitor = await rig("pvm_2551md")
    emulator.take_time(0.05)
    polls = [asyncio.create_task(monitor.refresh()) for _ in range(2)]
    await asyncio.sleep(0.5)
    seen = len(emulator.cable.requests)
    await monitor.set("tally", True)
    assert [each[4:6] for each in emulator.cable.requests[seen : seen + 2]] == [
        h("29 30"),
        h("29 35"),
    ]
    await asyncio.gather(*polls)


async def test_queues_are_bounded(rig):
    emulator, monitor = await rig("pvm_2551md", "tcp")
    emulator.take_time(0.001)
    commands = await asyncio.gather(
        *(monitor.set("tally", n % 2) for n in range(100)), return_exceptions=True
    )
    assert 64 <= commands.count(None) <= 65
    assert isinstance(commands[-1], BusyError)
    turns = await asyncio.gather(
        *(monitor.send_raw("6E") for _ in range(2)), *(monitor.poll([]) for _ in range(300))
    )
    assert len(turns) == 302
    assert len(emulator.cable.requests) < 65 + 4 + 260


async def test_polls_read_fast_values_often_and_identity_once(rig):
    emulator, monitor = await rig("gxd_l52h1")
    for _ in range(40):
        await monitor.poll(["input", "contrast", "firmware"])
        await asyncio.sleep(4)
    asked = [each[1:3].hex() for each in emulator.cable.requests]
    assert [asked.count(each) for each in ("0000", "0001", "1000", "3003", "1001")] == [
        40,
        40,
        3,
        1,
        0,
    ]


async def test_a_listeners_bug_fails_no_command(rig, caplog):
    _, monitor = await rig("jvc_dt_v")
    unsubscribe = monitor.state.subscribe(lambda _: 1 / 0)
    await monitor.set("mute", True)
    unsubscribe()
    monitor.state.forget(Group.EVERYTHING)
    assert caplog.text.count("listener failed") == 1
    assert repr(monitor.state) == "{}"


@every_line
async def test_closing_tells_every_caller_and_frees_the_port(emulate, model, transport):
    emulator = await emulate(model, transport)
    tasks_before = asyncio.all_tasks()
    async with promonitor.connect(emulator.address, model) as monitor:
        await monitor.refresh(["input"])
        emulator.cable.faults.append(Fault(lose_request=True))
        calls = [asyncio.create_task(monitor.set("input", each)) for each in inputs(monitor)[:3]]
        await asyncio.sleep(0.01)  # so that it is a command that gets lost
        calls.append(asyncio.create_task(monitor.poll(["input"])))
        await asyncio.sleep(0.4)
    assert all(
        isinstance(each, LinkError) for each in await asyncio.gather(*calls, return_exceptions=True)
    )
    with pytest.raises(MonitorError, match="closed"):
        await monitor.refresh()
    await monitor.close()
    assert asyncio.all_tasks() == tasks_before
    async with promonitor.connect(emulator.address, model) as again:
        await again.refresh(["input"])


@pytest.mark.parametrize(
    ("model", "transport", "query", "sent", "command", "key", "value"),
    [
        ("pvm_20l2md", "pty", "6e", "02 03 01 41 6E 4D", "29 35", "tally", True),
        (
            "pvm_2551md",
            "sdcp",
            "STATget MODEL",
            "030B534F4E59000000B000000D" + b"STATget MODEL".hex(),
            "STATset TALLYGREEN ON",
            "tally",
            True,
        ),
        ("gxd_l52h1", "pty", "83 00 00", "83 00 00 FF FF 81", "8C 00 03 01", "mute", True),
        (
            "gxd_l52h1",
            "sdcp",
            "830000FFFF",
            "02 10 534F4E59 00 F100 06 83 00 00 FF FF 81",
            "8C 00 03 01",
            "mute",
            True,
        ),
        ("jvc_dt_v", "pty", "cn1", b"!00BCN1\r".hex(), "AMUTE01", "mute", True),
    ],
)
async def test_raw_commands_are_framed_and_make_the_state_unknown(
    rig, model, transport, query, sent, command, key, value
):
    emulator, monitor = await rig(model, transport)
    exchange = await monitor.send_raw(query)
    assert exchange.sent == h(sent) == emulator.cable.requests[-1]
    assert exchange.reply
    assert not emulator.device.obeyed
    await monitor.set(key, not value)
    await monitor.send_raw(command)
    assert emulator.device.values[key] == value
    assert key not in monitor.state


@pytest.mark.parametrize(
    ("model", "transport", "text"),
    [
        ("jvc_dt_v", "pty", "INA\r!00BPW0"),
        ("jvc_dt_v", "pty", "INA PW0"),
        ("pvm_2551md", "sdcp", "STATset RESET\0STATset APA ON"),
        ("gxd_l52h1", "pty", "8C 00"),
        ("pvm_20l2md", "pty", "tally"),
    ],
)
async def test_raw_text_cannot_hold_a_second_command(rig, model, transport, text):
    emulator, monitor = await rig(model, transport)
    with pytest.raises(InvalidValueError):
        await monitor.send_raw(text)
    assert not emulator.cable.requests
