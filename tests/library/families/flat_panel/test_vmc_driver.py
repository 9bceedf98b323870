import asyncio
import socket

import pytest

import promonitor
from promonitor import AccessError, NoAnswerError, RefusedError
from promonitor_emulator import Fault
from tests.helpers import Script, free_port, h


def message(text, ids="00 00"):
    return h(f"03 0B 534F4E59 {ids} 00 B000 00") + bytes([len(text)]) + text.encode()


def ng(code):
    return h(f"03 0B 534F4E59 00 00 00 B000 0002 {code}")


async def test_unit_and_community_are_sent_and_checked(emulate):
    emulator = await emulate("pvm_2551md", "sdcp")
    emulator.device.unit, emulator.device.community = 7, "Ab12"
    async with promonitor.connect(
        f"{emulator.address}?unit=7&community=Ab12", "pvm_2551md"
    ) as monitor:
        await monitor.set("tally", True)
    assert emulator.cable.requests[-1].startswith(h("03 0B 41 62 31 32 00 07 00 B0 00"))
    for query, reason in (("unit=7", "wrong community"), ("unit=8&community=Ab12", "wrong unit")):
        with pytest.raises(AccessError, match=reason):
            await promonitor.detect(f"{emulator.address}?{query}")


async def test_a_refused_query_still_proves_that_the_monitor_is_there(rig):
    emulator, monitor = await rig("pvm_2551md", "sdcp")
    Script(
        emulator,
        {message("STATget SERIAL"): ng("0101"), message("STATset TALLYGREEN ON"): ng("0180")},
    )
    await monitor.poll([])
    with pytest.raises(RefusedError, match=r"not applicable now \(0180\)"):
        await monitor.set("tally", True)
    assert "tally" not in monitor.state


async def test_an_internal_error_is_tried_again(rig):
    emulator, monitor = await rig("pvm_2551md", "sdcp")
    Script(emulator, {message("STATset MONOCHR ON"): ng("F010")})
    with pytest.raises(promonitor.NoAnswerError, match="checksum error inside"):
        await monitor.set("mono", True)
    assert emulator.cable.requests.count(message("STATset MONOCHR ON")) == 3


@pytest.mark.parametrize(
    ("text", "number"),
    [("STATret SERIAL 0042", "42"), ("STATret SERIAL 0", None), ("STATret x 42", None)],
)
async def test_a_querys_text_is_used_only_in_the_expected_form(rig, text, number):
    emulator, monitor = await rig("pvm_2551md", "sdcp")
    reply = h("03 0B 534F4E59 00 00 01 B000 00") + bytes([len(text)]) + text.encode()
    Script(emulator, {message("STATget SERIAL"): reply})
    await monitor.refresh()
    assert monitor.serial_number == number


@pytest.mark.parametrize("length", [2, 8, 11])
async def test_a_reply_shorter_than_the_header_is_a_receipt(rig, length):
    emulator, monitor = await rig("lmd_2450md", "sdcp")
    emulator.cable.fault_source = lambda: Fault(truncate=length)
    await monitor.press("menu")
    assert monitor.link.trace.counters["timeouts"] == 0


async def test_remote_mode_is_taken_again_after_it_was_given_back(rig):
    emulator, monitor = await rig("pvm_2551md", "sdcp")
    for _ in range(2):
        await monitor.set("tally", True)
        await monitor.set("remote_control", False)
    assert [key for key, _ in emulator.device.obeyed] == [
        "remote_control",
        "tally",
        "remote_control",
    ] * 2


async def test_groups_are_paced_together_and_asked_nothing(emulate, stack):
    ports = {"sdcp_port": free_port(socket.SOCK_DGRAM), "sdap_port": free_port(socket.SOCK_DGRAM)}
    members = [await emulate("pvm_2551md", "sdcp") for _ in range(2)]
    members[1].device.group = 2
    for member in members:
        await member.join_network(**ports)
    tap = stack.enter_context(socket.socket(type=socket.SOCK_DGRAM))
    tap.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    tap.bind(("127.255.255.255", ports["sdcp_port"]))
    address = f"sdcp://127.255.255.255:{ports['sdcp_port']}?group="
    first = await stack.enter_async_context(promonitor.connect(address + "1", "pvm_2551md"))
    everyone = await stack.enter_async_context(promonitor.connect(address + "all", "pvm_2551md"))

    await first.poll(first.features)
    await first.set("tally", True)
    await asyncio.gather(everyone.set("mono", True), first.press("menu"))
    await asyncio.sleep(0.1)
    assert [tap.recv(99) for _ in range(5)] == [
        message("STATset REMOTE ON", "01 00"),
        message("STATset TALLYGREEN ON", "01 00"),
        message("STATset REMOTE ON", "FF FF"),
        message("STATset MONOCHR ON", "FF FF"),
        message("INFObutton MENU", "01 00"),
    ]
    assert [(each.device.values["tally"], each.device.values["mono"]) for each in members] == [
        (True, True),
        (False, True),
    ]
    assert (await first.send_raw("STATset APA ON")).reply == b""
    with pytest.raises(promonitor.InvalidValueError, match="cannot be asked"):
        await first.send_raw("STATget MODEL")
    assert not members[0].device.violations


async def test_what_a_sibling_model_calls_a_value_is_unknown_here(rig):
    _, monitor = await rig("lmd_2450md", "sdcp")
    await monitor.set("gamma", "dicom")
    with pytest.deprecated_call(match="use Monitor.hear"):
        monitor.overhear({"gamma": "2_6", "tally": True, "flicker_free": True, "apa": True})
    assert dict(monitor.state) == {"remote_control": True, "tally": True}


@pytest.mark.parametrize(("lost", "is_delivered"), [(1, True), (2, True), (3, False)])
async def test_a_tally_that_goes_out_at_once_has_the_same_three_tries(rig, lost, is_delivered):
    emulator, monitor = await rig("pvm_2551md", "sdcp")
    await monitor.set("tally", False)
    emulator.cable.log.clear()
    emulator.cable.faults.extend([Fault(lose_request=True, on=b"TALLY")] * lost)
    with pytest.deprecated_call(match="use Monitor.set"):
        tally = monitor.set_at_once("tally", True)
    assert monitor.state["tally"] is False
    later = asyncio.create_task(monitor.set("contrast", 10))
    results = await asyncio.gather(tally, later, return_exceptions=True)
    assert isinstance(results[0], NoAnswerError) != is_delivered
    assert monitor.state["tally"] is is_delivered
    assert sum(b"TALLY" in each for each in emulator.cable.requests) == min(lost + 1, 3)
    assert emulator.device.obeyed[-1] == ("contrast", 10)


async def test_one_silent_monitor_of_several_fails_alone(rig):
    rigs = [await rig("pvm_2551md", "sdcp") for _ in range(3)]
    for _, monitor in rigs:
        await monitor.set("tally", False)
    rigs[1][0].cable.pulled = True
    tallies = [monitor.set("tally", True) for _, monitor in rigs]
    first, silent, last = await asyncio.gather(*tallies, return_exceptions=True)
    assert (first, type(silent), last) == (None, NoAnswerError, None)
