"""How a BRAVIA behaves over time: gaps, starts, standby, lost frames and notices."""

import asyncio
import json
from itertools import pairwise

import pytest

import promonitor
from promonitor.explain.recording import record_reading
from promonitor_emulator import Fault
from tests.helpers import now, until

both = pytest.mark.parametrize("transport", ["pty", "ssip"])


@both
async def test_a_command_waits_for_the_start(rig, transport):
    emulator, monitor = await rig("bravia_pro", transport)
    await monitor.set("power", False)
    with pytest.raises(promonitor.StandbyError):
        await monitor.set("volume", 3)
    await asyncio.sleep(10)
    await monitor.apply({"power": True, "input": "hdmi_3", "volume": 7})
    assert [emulator.device.values[key] for key in ("power", "input", "volume")] == [
        True,
        "hdmi_3",
        7,
    ]
    assert not emulator.device.violations


async def test_nothing_is_sent_for_20_s_after_power_on(rig):
    emulator, monitor = await rig("bravia_pro", "pty")
    await monitor.set("power", False)
    waking = asyncio.create_task(monitor.set("power", True))
    await until(lambda: emulator.device.values["power"], 30)
    began = now()
    while not waking.done():
        await monitor.poll(monitor.features)
        await asyncio.sleep(1)
    assert not [at for at, _ in emulator.cable.log if began + 0.1 < at < began + 19.9]


async def test_after_its_remote_it_wakes_only_with_standby_enable(rig):
    emulator, monitor = await rig("bravia_pro", "pty")
    await monitor.set("power", True)
    emulator.device.remote("power", False)
    await monitor.set("power", True)
    await monitor.set("standby_enable", False)
    await monitor.set("power", False)
    with pytest.raises(promonitor.MonitorError):
        await monitor.set("power", True)
    assert not emulator.device.values["power"]


async def test_a_key_after_a_long_quiet_is_obeyed_once(rig):
    emulator, monitor = await rig("bravia_pro", "pty")
    for _ in range(3):
        await monitor.press("menu_down")
        await asyncio.sleep(15)
    assert list(emulator.device.obeyed) == [("menu_down", True)] * 3
    assert not emulator.device.violations


@pytest.mark.parametrize(("transport", "accepts"), [("pty", False), ("pty", True), ("ssip", False)])
async def test_an_input_that_it_lacks_is_an_error(rig, transport, accepts):
    emulator, monitor = await rig("bravia_pro", transport)
    emulator.device.accepts_any_input = accepts
    with pytest.raises(promonitor.RefusedError):
        await monitor.set("input", "component_3")
    assert monitor.state.get("input") != "component_3"


@pytest.mark.parametrize("transport", ["pty", "tcp"])
@pytest.mark.parametrize("is_on", [True, False])
@pytest.mark.parametrize(
    ("model", "other"), [("bravia_pro", "gxd_l52h1"), ("gxd_l52h1", "bravia_pro")]
)
async def test_enquiries_alone_tell_it_from_a_gxd(emulate, transport, is_on, model, other):
    emulator = await emulate(model, transport, time_scale=0)
    emulator.device.values |= {"power": is_on, "standby_enable": True}
    assert [each.key for each in (await promonitor.detect(emulator.address)).models] == [model]
    with pytest.raises(promonitor.LinkError):
        await promonitor.detect(emulator.address, other)
    async with promonitor.connect(emulator.address, other) as mistaken:
        with pytest.raises(promonitor.MonitorError):
            await mistaken.set("power", False)
    assert not emulator.device.obeyed


async def test_a_host_alone_finds_it(emulate):
    emulator = await emulate("bravia_pro", "ssip", host="127.0.0.7", port=20060)
    found = await promonitor.detect("127.0.0.7")
    assert (str(found.address), found.serial_number) == (
        "ssip://127.0.0.7",
        emulator.device.values["serial_number"],
    )
    async with promonitor.connect("127.0.0.7", "bravia_pro", serial_number="0" * 12) as monitor:
        with pytest.raises(promonitor.WrongMonitorError):
            await monitor.set("volume", 1)
        assert not monitor.state


async def test_notices_come_at_once_and_polls_only_keep_the_line_alive(rig):
    emulator, monitor = await rig("bravia_pro", "ssip")
    await monitor.poll(monitor.features)
    emulator.cable.log.clear()
    emulator.device.remote("volume", 33)
    await until(lambda: monitor.state["volume"] == 33, 0.1)
    for _ in range(150):
        await asyncio.sleep(2)
        await monitor.poll(monitor.features)
    times = [at for at, _ in emulator.cable.log]
    assert all(10 <= later - earlier < 30 for earlier, later in pairwise(times))
    assert (len(times) > 10, monitor.link.epoch) == (True, 1)


async def test_a_notice_in_the_middle_of_an_exchange_is_not_lost(rig):
    emulator, monitor = await rig("bravia_pro", "ssip")
    await monitor.refresh()
    for key in ("mute", "volume"):
        emulator.cable.faults.append(Fault(late=0.3))
        reading = asyncio.create_task(monitor.refresh([key]))
        await asyncio.sleep(0.1)
        emulator.device.remote("volume", len(key))
        await reading
        await asyncio.sleep(0.1)
        assert monitor.state["volume"] == len(key)


async def test_what_changed_while_the_connection_was_down_is_read(rig):
    emulator, monitor = await rig("bravia_pro", "ssip")
    await monitor.poll(monitor.features)
    emulator.port.reset()
    await asyncio.sleep(0.1)
    emulator.device.remote("picture_mute", True)
    emulator.device.is_on_home_screen = True
    await monitor.poll(monitor.features)
    assert (monitor.state["picture_mute"], monitor.state.get("input")) == (True, None)
    assert not monitor.failing_queries


async def test_a_recording_hides_the_mac_address(rig):
    emulator, monitor = await rig("bravia_pro", "ssip")
    mac = emulator.device.values["serial_number"]
    text = json.dumps(await record_reading(monitor))
    assert mac not in text
    assert mac.encode().hex(" ").upper() not in text


@pytest.mark.parametrize(
    ("transport", "command", "reply"),
    [
        ("pty", "8C 00 05 01 09", b"\x70\x00\x70"),
        ("ssip", "CVOLU9", b"*SAVOLU" + b"0" * 16 + b"\n"),
    ],
)
async def test_a_raw_command(rig, transport, command, reply):
    emulator, monitor = await rig("bravia_pro", transport)
    assert ((await monitor.send_raw(command)).reply, emulator.device.values["volume"]) == (reply, 9)
    with pytest.raises(promonitor.InvalidValueError):
        await monitor.send_raw("12")


async def test_an_independent_client_controls_the_emulator_with_our_bytes(emulate, rig):
    peer = pytest.importorskip("sony_tv_rs232", reason="it needs Python 3.14")
    theirs, (ours, monitor) = await emulate("bravia_pro", "pty"), await rig("bravia_pro", "pty")
    television = peer.SonyTV(theirs.address)
    await television.connect()
    try:
        await television.select_input_source(peer.InputSource.HDMI2)
        await television.set_volume(31)
        await television.mute_on()
        assert await television.query_volume() == 31
        await television.power_off()
        await asyncio.sleep(1)
        await television.power_on()
    finally:
        await television.disconnect()
    wanted = [
        ("input", "hdmi_2"),
        ("volume", 31),
        ("mute", True),
        ("power", False),
        ("power", True),
    ]
    for key, value in wanted:
        await monitor.set(key, value)

    def controls(emulator):
        return [each for each in emulator.cable.requests if each[0] == 0x8C and each[2] != 0x01]

    assert controls(theirs) == controls(ours)
    assert [each for each in theirs.device.obeyed if each[0] != "standby_enable"] == wanted
