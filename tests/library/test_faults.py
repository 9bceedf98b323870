"""Bad cables, bridges and power cuts, on every protocol and transport."""

import asyncio
import fcntl
import os
import resource
import socket
from contextlib import suppress

import pytest

import promonitor
from promonitor import CannotOpenError, LinkError, NoAnswerError, PortInUseError, WrongMonitorError
from promonitor_emulator import Fault
from tests.helpers import (
    every_line,
    every_pty,
    every_socket,
    h,
    inputs,
    now,
    one_off,
    times_obeyed,
    until,
)


async def works(emulator, monitor):
    """Set the input to another, and check both ends."""
    wanted = next(each for each in inputs(monitor) if each != emulator.device.values["input"])
    await monitor.set("input", wanted)
    await monitor.refresh(["input"])
    assert emulator.device.values["input"] == monitor.state["input"] == wanted


FAULTS = {
    "lost request": Fault(lose_request=True),
    "lost reply": Fault(lose_reply=True),
    "slow": Fault(late=0.4),
    "just too late": Fault(late=1.05),
    "junk": Fault(junk_before=h("00 FF 93")),
    "false STX": Fault(junk_before=h("02 FF")),
    "false 70": Fault(junk_before=h("70 00 21")),
    "false @": Fault(junk_before=b"@0"),
    "false SDCP": Fault(junk_before=h("03 0B 02 10")),
    "cut short": Fault(truncate=1),
    "dribbled": Fault(cuts=tuple(range(1, 20))),
    "damaged request": Fault(damage_request=-1),
    "reset": Fault(reset=True),
    "reset unheard": Fault(reset=True, lose_request=True),
    **{f"split at {n}": Fault(cuts=(n,), pause=0.1) for n in range(1, 15)},
    **{f"flipped byte {n}": Fault(damage_reply=n) for n in range(8)},
}


@every_line
async def test_one_fault_at_any_step_costs_nothing(rig, model, transport):
    emulator, monitor = await rig(model, transport)
    await works(emulator, monitor)
    for name, fault in FAULTS.items():
        # VMC has no checksum, and its OK proves only delivery.
        if name == "damaged request" and (model, transport) == ("pvm_2551md", "sdcp"):
            continue
        for step in range(2):
            emulator.cable.faults.extend([Fault()] * step + [fault])
            await works(emulator, monitor)
            await monitor.poll(["input"])
            assert not emulator.cable.faults, name
    assert not emulator.device.violations


@every_line
async def test_a_one_off_is_never_sent_twice(rig, model, transport):
    emulator, monitor = await rig(model, transport)
    key, part = one_off(monitor)
    for fault in (
        Fault(lose_reply=True, on=part),
        Fault(reset=True, on=part),
        Fault(late=40, on=part),
    ):
        emulator.cable.log.clear()
        emulator.cable.faults.append(fault)
        with pytest.raises(NoAnswerError):
            await monitor.press(key)
        await asyncio.sleep(50)
        assert sum(part in request for request in emulator.cable.requests) == 1
    assert times_obeyed(emulator.device, key) == 3
    await works(emulator, monitor)


@pytest.mark.parametrize("transport", ["pty", "tcp", "sdcp"])
@pytest.mark.parametrize("late", [1.001, 1.01, 1.5, 2.001, 2.2, 3.5])
async def test_a_late_reply_never_lands_on_another_feature(rig, transport, late):
    emulator, monitor = await rig("gxd_l52h1", transport)
    truth = {"contrast": 11, "brightness": 22, "phase": 33, "backlight": 44}
    emulator.device.values |= truth
    await monitor.refresh(["power"])
    emulator.take_time(0.02)
    emulator.cable.faults.append(Fault(late=late))
    for key in [*truth] * 2:
        with suppress(NoAnswerError):
            await monitor.refresh([key])
        assert monitor.state.get(key, truth[key]) == truth[key]
    assert {key: monitor.state[key] for key in truth} == truth


@pytest.mark.parametrize("model", ["pvm_2551md", "gxd_l52h1", "jvc_dt_v"])
async def test_a_late_acknowledgement_never_confirms_a_lost_command(rig, model):
    emulator, monitor = await rig(model)
    await works(emulator, monitor)
    key = "mute" if "mute" in monitor.features else "tally"
    emulator.take_time(0.3)
    emulator.cable.faults.extend([Fault(late=0.9), Fault(), Fault(lose_request=True)])
    for value in (True, False, True):
        with suppress(promonitor.MonitorError):
            await monitor.set(key, value)
            assert emulator.device.values[key] == value
    assert emulator.device.values[key] is True


@every_line
async def test_nothing_is_written_while_a_reply_is_due(rig, model, transport):
    emulator, monitor = await rig(model, transport)
    faults = (
        Fault(lose_reply=True) if n % 30 == 29 else Fault(late=0.4 * (n % 10 == 0))
        for n in range(9999)
    )
    emulator.cable.fault_source = lambda: next(faults)
    emulator.take_time(0.01)
    for _ in range(20):
        await asyncio.gather(
            works(emulator, monitor), monitor.poll(["input"]), monitor.poll(["input"])
        )
    assert emulator.cable.collisions == 0
    assert monitor.link.trace.counters["timeouts"] > 0


@every_line
async def test_junk_at_open_and_unasked_is_dropped(emulate, model, transport):
    emulator = await emulate(model, transport)
    emulator.port.send(h("53 93"))
    async with promonitor.connect(emulator.address, model) as monitor:
        for junk in (
            h("53 93"),
            h("00 FF 93"),
            h("02 04 41 01 05 01 B4 70 00 02 08 7A") + b"@00BNG\r",
        ):
            await asyncio.sleep(0.01)
            emulator.port.send(junk)
            await asyncio.sleep(0.01)
            await works(emulator, monitor)
        assert monitor.link.trace.counters["timeouts"] == 0


@pytest.mark.parametrize("model", ["pvm_20l2md", "gxd_l52h1", "jvc_dt_v"])
async def test_an_echo_of_the_request_is_no_reply(rig, model):
    emulator, monitor = await rig(model)
    responder = emulator.cable.responder
    answer = responder.answer
    responder.answer = lambda request: [request, *answer(request)]
    await works(emulator, monitor)


@every_pty
async def test_an_adapter_that_vanishes_in_mid_request_and_returns(rig, model):
    emulator, monitor = await rig(model)
    await works(emulator, monitor)
    emulator.cable.faults.append(Fault(late=0.5))
    poll = asyncio.create_task(monitor.poll(["input"]))
    await asyncio.sleep(0.3)
    await emulator.port.stop()
    with pytest.raises(CannotOpenError, match="No such file"):
        await poll
    await asyncio.sleep(10)
    await emulator.port.start()
    await works(emulator, monitor)


@every_pty
async def test_a_port_that_another_program_holds(emulate, model):
    emulator = await emulate(model)
    holder = os.open(emulator.address, os.O_RDWR | os.O_NOCTTY)
    fcntl.flock(holder, fcntl.LOCK_EX)
    with pytest.raises(PortInUseError):
        await promonitor.detect(emulator.address, model)
    os.close(holder)
    assert await promonitor.detect(emulator.address, model)


@every_socket
@pytest.mark.parametrize("silently", [False, True], ids=["FIN", "reset on write"])
async def test_an_idle_connection_that_was_closed(rig, model, transport, silently):
    emulator, monitor = await rig(model, transport)
    emulator.port.idle_seconds, emulator.port.forgets_silently = 30, silently
    await works(emulator, monitor)
    await asyncio.sleep(31)
    await works(emulator, monitor)
    await asyncio.sleep(31)
    key, _ = one_off(monitor)
    await monitor.press(key)
    assert times_obeyed(emulator.device, key) == 1
    assert monitor.link.trace.counters["connections"] == 3


@every_socket
async def test_a_reset_between_polls_and_a_command_just_after(rig, model, transport):
    emulator, monitor = await rig(model, transport)
    await monitor.poll(["input"])
    emulator.port.reset()
    await asyncio.sleep(0.1)
    await works(emulator, monitor)


@every_socket
async def test_a_peer_that_never_answers_is_reconnected_one_socket_at_a_time(rig, model, transport):
    emulator, monitor = await rig(model, transport)
    monitor.target.answers_queries = True
    emulator.cable.pulled = True
    for _ in range(5):
        with pytest.raises(NoAnswerError):
            await monitor.poll(["input"])
        assert len(emulator.port.connections) <= 1
    assert monitor.link.trace.counters["connections"] > 2
    assert emulator.port.turned_away == 0
    emulator.cable.pulled = False
    await works(emulator, monitor)


@pytest.mark.parametrize(
    ("scheme", "model"), [("socket", "jvc_dt_v"), ("rfc2217", "pvm_20l2md"), ("sdcp", "pvm_2551md")]
)
async def test_a_connect_that_hangs_has_a_timeout(fast_clock, stack, scheme, model):
    server = stack.enter_context(socket.create_server(("127.0.0.1", 0), backlog=0))
    stack.enter_context(socket.create_connection(server.getsockname()))  # fills the backlog
    began = now()
    with pytest.raises(CannotOpenError, match="no response"):
        await promonitor.detect(f"{scheme}://127.0.0.1:{server.getsockname()[1]}", model)
    assert now() - began < 5


async def test_an_open_error_does_not_quote_the_key():
    with pytest.raises(CannotOpenError) as caught:
        await promonitor.detect("nonsense://proxy/?key=SECRET")
    assert "SECRET" not in str(caught.value)
    with pytest.raises(CannotOpenError, match="nonsense"):
        await promonitor.detect("nonsense://proxy")
    with pytest.raises(CannotOpenError):
        await promonitor.detect("/dev/null")


@every_line
async def test_a_power_cut_loses_remote_mode_and_the_session(rig, model, transport):
    emulator, monitor = await rig(model, transport)
    await works(emulator, monitor)
    emulator.device.values |= emulator.device.factory
    emulator.device.in_session = False
    if transport == "sdcp":
        emulator.port.reset()
    await works(emulator, monitor)


@pytest.mark.parametrize(
    ("model", "transport"), [("gxd_l52h1", "tcp"), ("gxd_l52h1", "sdcp"), ("pvm_2551md", "sdcp")]
)
async def test_a_newcomer_at_the_address_is_not_controlled(emulate, model, transport):
    ours = await emulate(model, transport, serial_number=111)
    ours.device.answers_queries = True
    async with promonitor.connect(ours.address, model, serial_number="111") as monitor:
        await works(ours, monitor)
        await ours.port.stop()
        newcomer = await emulate(model, transport, port=ours.port.port, serial_number=222)
        newcomer.device.answers_queries = True
        for call in (monitor.set("input", "dvi"), monitor.poll(["input"])):
            with pytest.raises(WrongMonitorError, match="serial number"):
                await call
    assert not newcomer.device.obeyed


@every_line
async def test_endless_junk_closes_the_port_until_it_is_needed(rig, model, transport):
    emulator, monitor = await rig(model, transport)
    await works(emulator, monitor)
    emulator.cable.pulled = True

    async def keep_polling():
        for _ in range(3):
            await monitor.poll(["input"])
            await asyncio.sleep(4)

    poll = asyncio.create_task(keep_polling())
    while not poll.done():
        emulator.port.send(h("02 FF 70 00 21 03 0B 40") * 256)
        await asyncio.sleep(0.01)
    assert isinstance(poll.exception(), LinkError)
    assert monitor.link.trace.counters["floods"]
    assert sum(len(data) for _, _, data in monitor.link.trace.traffic) < 40 * 600
    emulator.cable.pulled = False
    await asyncio.sleep(1)
    await works(emulator, monitor)


@every_line
async def test_cancelling_at_any_await_leaves_the_link_in_step(emulate, model, transport):
    emulator = await emulate(model, transport)
    emulator.take_time(0.01)
    tasks, files = asyncio.all_tasks(), len(os.listdir("/proc/self/fd"))
    pauses = [[0] * n for n in range(8)] + [[0.008] * n for n in (1, 2, 3, 7, 8, 9, 10, 12, 15, 20)]
    for number, pause in enumerate(pauses):
        monitor = promonitor.Monitor(emulator.address, model)
        wanted = inputs(monitor)[number % 3]
        calls = [
            asyncio.create_task(monitor.refresh()),
            asyncio.create_task(monitor.set("input", wanted)),
        ]
        for seconds in pause:
            await asyncio.sleep(seconds)
        for call in calls:
            call.cancel()
        await asyncio.gather(*calls, return_exceptions=True)
        if number % 2:
            await works(emulator, monitor)
        await monitor.close()
        await asyncio.sleep(3)
    assert asyncio.all_tasks() == tasks
    await until(lambda: len(os.listdir("/proc/self/fd")) == files)
    assert emulator.cable.collisions == 0


@pytest.mark.parametrize(
    ("model", "transport", "code"),
    [("pvm_20l2md", "pty", 7), ("pvm_2551md", "tcp", 15), ("gxd_l52h1", "sdcp", 0x99)],
)
async def test_an_unknown_code_makes_one_value_unknown_and_is_logged_once(
    rig, caplog, model, transport, code
):
    emulator, monitor = await rig(model, transport)
    await monitor.refresh()
    known = set(monitor.state)
    emulator.device.odd_codes["input"] = code
    for _ in range(3):
        await monitor.refresh()
    assert known - set(monitor.state) == {"input"}
    assert caplog.text.count("which we do not know") == 1
    assert monitor.unknown_codes == {"input"}


@pytest.mark.parametrize(
    ("says", "advice"),
    [("FF FB 03 FF FD 00", "set its mode to raw TCP"), ("", "baud rate and parity are 9600 8N1")],
)
async def test_a_bridge_that_is_set_up_wrongly_gets_advice(fast_clock, stack, says, advice):
    def greet(_, writer):
        stack.callback(writer.close)
        writer.write(h(says))

    server = await asyncio.start_server(greet, "127.0.0.1", 0)
    stack.callback(server.close)
    where = f"127.0.0.1:{server.sockets[0].getsockname()[1]}"
    with pytest.raises(NoAnswerError, match=advice):
        await promonitor.detect(where, "gxd_l52h1")
    with pytest.raises(CannotOpenError, match="not RFC 2217, use socket://"):
        await promonitor.detect(f"rfc2217://{where}", "gxd_l52h1")
    server.close()
    with pytest.raises(CannotOpenError, match="TCP server"):
        await promonitor.detect(where, "gxd_l52h1")


@every_line
async def test_the_limit_on_open_files_is_named(emulate, model, transport):
    emulator = await emulate(model, transport)
    limits = resource.getrlimit(resource.RLIMIT_NOFILE)
    monitor = promonitor.Monitor(emulator.address, model)
    resource.setrlimit(resource.RLIMIT_NOFILE, (3, limits[1]))
    try:
        with pytest.raises(
            promonitor.OutOfFilesError, match=r"limit of 3 on open files.*ulimit -n"
        ):
            await monitor.poll([])
    finally:
        resource.setrlimit(resource.RLIMIT_NOFILE, limits)
    await monitor.poll([])
    await monitor.close()
