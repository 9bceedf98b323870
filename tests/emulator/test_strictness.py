"""The emulator is spoken to in literal bytes here, without our drivers."""

import asyncio
import socket
import time

import aiohttp
import pytest

from promonitor_emulator import Emulator
from promonitor_emulator.page import serve_page
from tests.helpers import free_port, h, stx, stx_reply, summed

ACK, NAK = h("02 03 41 01 04 B7"), h("02 04 41 01 05 01 B4")


@pytest.fixture
def dial(emulate, stack):
    async def dial(model, transport="tcp"):
        emulator = await emulate(model, transport)
        reader, writer = await asyncio.open_connection("127.0.0.1", emulator.port.port)
        stack.callback(writer.close)

        async def say(data, pause=0.6):
            await asyncio.sleep(pause)
            writer.write(data)
            try:
                return await asyncio.wait_for(reader.read(999), 0.1)
            except TimeoutError:
                return None

        return emulator, say

    return dial


async def test_flat_panel(dial):
    _, say = await dial("pvm_2551md")
    assert await say(stx("23 10 50")) == NAK
    assert await say(stx("29 30")) == ACK
    assert await say(h("02 05 01 41 23 10 50 37")) == stx_reply("05 04")
    assert await say(stx("23 10 50", "02 41")) is None
    for block in (
        "23 10 65",
        "23 10",
        "23 10 50 50",
        "23 00",
        "21 80",
        "21 80 F0",
        "25 80",
        "25 55",
        "26 01 01 61",
        "26 01 02 41",
        "2F 01 10",
        "29 32",
        "40 01 FF 00",
        "6B",
        "60 00",
        "65 D5",
        "99",
    ):
        assert await say(stx(block)) == NAK, block
    assert await say(stx("23 F0 50")) == ACK  # undefined bits are ignored


async def test_crt_timing(dial):
    emulator, say = await dial("pvm_20l2md")
    assert await say(stx("6E")[:3]) is None
    assert await say(stx("6E")[3:], pause=0) is None
    assert await say(stx("99") + stx("6E")) == NAK  # the second comes too soon after the NAK
    assert len(emulator.device.violations) == 1
    assert await say(stx("29 30")) == ACK
    assert await say(stx("45 FF FF FF FF")) == ACK
    assert await say(stx("6E"), pause=9) is None
    assert await say(stx("6E"), pause=1) == h("02 04 41 01 7E 12 2A")
    assert len(emulator.device.violations) == 2


async def test_display(dial):
    emulator, say = await dial("gxd_l52h1")
    emulator.device.time_scale = 0
    for packet, answer in [
        (h("8C 10 00 02 10 00"), "E0 01 E1"),
        (summed("8C 10 FE 02 00"), "E0 00 E0"),
        (summed("8C 10 00 03 00 00"), "E0 02 E2"),
        (summed("8C 10 02 02 33"), "70 01 71"),
        (summed("8C 00 10 02 00"), "70 02 72"),
        (summed("8C 00 01 02 01"), "70 03 73"),
        (summed("8C 40 88 02 FF"), "70 03 73"),
        (summed("8C 00 00 02 00"), "70 00 70"),
        (summed("83 10 00 FF FF"), "70 03 73"),
        (summed("8C 10 30 02 01"), "70 00 70"),
    ]:
        assert await say(packet) == h(answer)
    assert await say(summed("8C 10 30 02 02"), pause=0.1) == h("70 03 73")


async def test_jvc(dial):
    emulator, say = await dial("jvc_dt_v")
    emulator.device.time_scale = 0
    lines = [
        "!00BINC",
        "!00BCN1",
        "!00BINC",
        "!00BING",
        "!00BPW0",
        "!00BINA",
        "!00BPW1",
        "!00BCN0",
        "!00BINA",
    ]
    answers = [(await say(f"{line}\r".encode()))[4:6].decode() for line in lines]
    assert answers == ["NG", "OK", "OK", "NG", "OK", "NG", "OK", "OK", "NG"]
    assert await say(b"!05BCN1\r") is None


async def test_sdcp_says_ok_to_anything_and_hangs_up_when_idle(dial):
    emulator, say = await dial("pvm_2551md", "sdcp")
    header = h("03 0B 53 4F 4E 59 00 00 00 B0 00 00")
    for text in (b"STATset MONOCHR ON", b"STATset REMOTE ON", b"STATset CONTRAST 101", b"nonsense"):
        assert await say(header + bytes([len(text)]) + text) == h(
            "03 0B 53 4F 4E 59 00 00 01 B0 00 00 00"
        )
    assert list(emulator.device.obeyed) == [("remote_control", True)]
    assert await say(b"\x03\x0a" + header[2:] + b"\0") is None
    await asyncio.sleep(31)
    assert not emulator.port.connections


async def test_the_page_presses_keys_for_this_machine_only(emulate, stack):
    emulator = await emulate("gxd_l52h1")
    runner = await serve_page({"<b>": (emulator, emulator.device)}, 0)
    stack.push_async_callback(runner.cleanup)
    session = await stack.enter_async_context(
        aiohttp.ClientSession(f"http://127.0.0.1:{runner.addresses[0][1]}")
    )

    async def post(key, value, **options):
        async with session.post(
            "/monitors", json={"name": "<b>", "key": key, "value": value}, **options
        ) as response:
            return response.status

    assert [
        await post("input", "hdmi"),
        await post("input", "x"),
        await post([], 1),
        await post("pulled", True),
    ] == [200, 409, 400, 200]
    assert await post("input", "dvi", headers={"Host": "example.org"}) == 403
    async with session.get("/monitors") as response:
        (shown,) = await response.json()
    assert (shown["values"]["input"], shown["pulled"]) == ("hdmi", True)


@pytest.mark.parametrize(("gap", "too_fast"), [(0, True), (0.07, False)])
async def test_broadcasts_are_timed_as_they_came_and_not_as_they_are_read(stack, gap, too_fast):
    port = free_port(socket.SOCK_DGRAM)
    emulator = await stack.enter_async_context(Emulator("pvm_2551md", "sdcp"))
    await emulator.join_network(sdcp_port=port, sdap_port=free_port(socket.SOCK_DGRAM))

    def send():
        """Hold the event loop, so that the emulator reads them all at once."""
        time.sleep(0.1)  # the kernel takes a moment to begin stamping
        with socket.socket(type=socket.SOCK_DGRAM) as sender:
            sender.setsockopt(socket.SOL_SOCKET, socket.SO_BROADCAST, 1)
            for _ in range(3):
                datagram = h("03 0B 53 4F 4E 59 FF FF 00 B0 00 00 11") + b"STATset REMOTE ON"
                sender.sendto(datagram, ("127.255.255.255", port))
                time.sleep(gap)

    send()
    await asyncio.sleep(1)
    assert emulator.device.values["remote_control"]
    assert bool(emulator.device.violations) is too_fast


async def test_a_studio_monitor_obeys_toggle(rig):
    emulator, monitor = await rig("bvm_e171", "sdcp")
    for word, key, after in (
        ("MONOCHR", "mono", True),
        ("MONOCHR", "mono", False),
        ("ASPECT", "aspect", "16_9"),
        ("POWER", "power", False),
    ):
        await monitor.send_raw(f"STATset {word} TOGGLE")
        assert emulator.device.values[key] == after
