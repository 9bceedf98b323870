"""The library, beside bare exchanges and beside two other libraries."""

import asyncio
import os
import socket
import termios
import tty
from collections.abc import Awaitable, Callable
from statistics import median
from time import monotonic

import pysdcp
import sony_tv_rs232

import promonitor
from promonitor.families.display.line import GAP

from .farm import Farm, farming, host_and_port
from .report import Report, ms, run

ENQUIRED = ("power", "input", "volume", "mute", "contrast", "brightness", "backlight", "aspect")
LEVELS = {"contrast": 10, "brightness": 20, "chroma": 30, "phase": 40, "aperture": 3}
SLIDER = range(30, 50)
SLIDER_STEP_SECONDS = 0.05


async def _medians(rounds: int, *works: Callable[[], Awaitable[object]]) -> list[float]:
    """Time the works in turn, so that whatever else the machine does falls on all alike."""
    times: list[list[float]] = [[] for _ in works]
    for _ in range(rounds):
        for work, taken in zip(works, times, strict=True):
            began = monotonic()
            await work()
            taken.append(monotonic() - began)
    return [median(taken) for taken in times]


async def _one_command(farm: Farm, report: Report) -> None:
    address = await farm.start("pvm_2551md", "sdcp")
    projector = pysdcp.Projector("127.0.0.1")
    projector.TCP_PORT = host_and_port(await farm.start("pvm_2551md", "sdcp", peer="Projector"))[1]
    async with promonitor.connect(address, "pvm_2551md") as monitor:
        await monitor.set("tally", True)
        request = (await farm.arrivals(address))[-1].data
        with socket.create_connection(host_and_port(address)) as plain:

            async def bare() -> None:
                plain.sendall(request)
                plain.recv(1024)

            async def peer() -> None:
                projector.set_power(True)

            ours, floor = await _medians(1000, lambda: monitor.set("tally", True), bare)
            # Apart, since the connections that it closes keep the emulator from the next request.
            (theirs,) = await _medians(300, peer)
    detail = f"{ms(ours)} against {ms(floor)}"
    report.target("One SDCP command, times a bare exchange", ours / floor, 1.1, detail)
    report.note(f"pysdcp: {theirs / floor:.3g} times, {ms(theirs)}")


def _open(pty: str) -> int:
    descriptor = os.open(pty, os.O_RDWR | os.O_NOCTTY)
    tty.setraw(descriptor)
    settings = termios.tcgetattr(descriptor)
    settings[tty.ISPEED] = settings[tty.OSPEED] = termios.B9600
    termios.tcsetattr(descriptor, termios.TCSANOW, settings)
    return descriptor


async def _ensure(farm: Farm, report: Report) -> None:
    """Race against five controls and an enquiry for each, with only the manual's gaps."""
    address, plain = [await farm.start("gxd_l52h1", "pty") for _ in range(2)]
    descriptor, times, sent = _open(plain), [], 0
    async with promonitor.connect(address, "gxd_l52h1") as monitor:
        for number, source in enumerate(["video", "hdmi"] * 3):
            levels = dict.fromkeys(("contrast", "brightness", "backlight"), 10 + number)
            values = {"power": True, "input": source, **levels}
            for each in (address, plain):
                await farm.order("press", each, "power", False)
            await monitor.refresh(["power"])
            await asyncio.sleep(2 * GAP)
            await farm.arrivals(address)
            began = monotonic()
            assert (await monitor.ensure(values)).confirmed == values
            ours, arrived = monotonic() - began, await farm.arrivals(address)
            sent, controls = len(arrived), [each.data for each in arrived if each.data[0] == 0x8C]
            assert len(controls) == len(values)
            began = monotonic()
            for control in controls:
                _exchange(descriptor, control)
                await asyncio.sleep(GAP)  # before the next control, and before its own enquiry
            for control in controls:
                enquiry = bytes((0x83, *control[1:3], 0xFF, 0xFF))
                _exchange(descriptor, enquiry + bytes((sum(enquiry) % 256,)))
            times.append((ours, monotonic() - began))
    os.close(descriptor)
    ours, floor = map(median, zip(*times, strict=True))
    detail = f"{ms(ours)} against {ms(floor)}, in {sent} frames against {2 * len(values)}"
    report.target("ensure of five values on a GXD, times the wire", ours / floor, 1.1, detail)


def _exchange(descriptor: int, request: bytes) -> None:
    os.write(descriptor, request)
    os.read(descriptor, 64)  # the emulator sends an answer in one piece


async def _enquiries(farm: Farm, report: Report) -> None:
    address, plain, other = [await farm.start("gxd_l52h1", "pty") for _ in range(3)]
    descriptor = _open(plain)
    async with promonitor.connect(address, "gxd_l52h1") as monitor:
        await monitor.refresh(["power"])
        await farm.arrivals(address)
        await monitor.refresh(ENQUIRED)
        requests = [each.data for each in await farm.arrivals(address)]
        assert len(requests) == len(ENQUIRED)

        async def bare() -> None:
            for request in requests:
                _exchange(descriptor, request)

        ours, floor = await _medians(40, lambda: monitor.refresh(ENQUIRED), bare)
    os.close(descriptor)
    detail = f"{ms(ours)} against {ms(floor)}"
    report.target("Eight GXD enquiries, times bare exchanges", ours / floor, 1.1, detail)

    television = sony_tv_rs232.SonyTV(other)
    await television.connect()
    await asyncio.sleep(2 * GAP)
    began = monotonic()
    for _ in ENQUIRED:
        await television.query_power()
    theirs = monotonic() - began
    await television.disconnect()
    report.note(f"sony-tv-rs232: {theirs / floor:.3g} times, {ms(theirs)}")


async def _drag(
    farm: Farm, address: str, move: Callable[[int], Awaitable[None]]
) -> tuple[int, float]:
    """Return the frames that a drag takes, and how long its last value waits."""
    await asyncio.sleep(2 * GAP)
    await farm.arrivals(address)
    calls = []
    for value in SLIDER:
        called_at = monotonic()
        calls.append(asyncio.ensure_future(move(value)))
        await asyncio.sleep(SLIDER_STEP_SECONDS)
    await asyncio.gather(*calls)
    controls = [each for each in await farm.arrivals(address) if each.data[0] == 0x8C]
    assert controls[-1].data[-2] == SLIDER[-1]
    return len(controls), controls[-1].at - called_at


async def _slider(farm: Farm, report: Report) -> None:
    address = await farm.start("gxd_l52h1", "pty")
    async with promonitor.connect(address, "gxd_l52h1") as monitor:
        await monitor.refresh(["power"])
        drags = [await _drag(farm, address, lambda to: monitor.set("volume", to)) for _ in range(5)]
    report.target("20 slider values in 1 s, most frames", max(each[0] for each in drags), 4)
    report.target("The last value's longest wait, in s", max(each[1] for each in drags), 0.5)

    address = await farm.start("gxd_l52h1", "pty", peer="Television")
    television = sony_tv_rs232.SonyTV(address)
    await television.connect()
    frames, wait = await _drag(farm, address, television.set_volume)
    await television.disconnect()
    report.note(f"sony-tv-rs232: {frames} frames, and the last value waits {wait:.2f} s")


async def _five_levels(farm: Farm, report: Report) -> None:
    for model in ("pvm_20l2md", "pvm_2551md"):
        address = await farm.start(model, "pty")
        async with promonitor.connect(address, model) as monitor:
            await monitor.set("remote_control", True)
            await farm.arrivals(address)
            await monitor.apply(LEVELS)
        assert {key: await farm.order("value", address, key) for key in LEVELS} == LEVELS
        commands = [each.data[4] for each in await farm.arrivals(address)]
        writes = sum(command < 0x60 for command in commands)
        detail = f"{len(commands) - writes} sense reads them back"
        report.target(f"Five levels on the {model}, frames", writes, 1, detail)


async def _measure(report: Report) -> None:
    async with farming() as farm:
        for part in (_one_command, _ensure, _enquiries, _slider, _five_levels):
            await part(farm, report)


run(_measure)
