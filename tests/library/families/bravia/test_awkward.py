"""A BRAVIA with a soundbar, on its home screen, in deep standby, and with odd answers."""

import asyncio

import pytest

import promonitor
from promonitor.families.bravia.wake import magic_packet
from promonitor_emulator import Fault
from tests.helpers import now, until


async def poll_as_asked(monitor, seconds):
    end = now() + seconds
    while now() < end:
        await monitor.poll(monitor.features)
        await asyncio.sleep(monitor.poll_within or 4)


@pytest.mark.parametrize("transport", ["pty", "ssip"])
async def test_a_soundbars_volume_is_stepped_with_keys_each_at_most_once(rig, transport):
    emulator, monitor = await rig("bravia_pro", transport)
    emulator.device.has_soundbar = True
    await monitor.step("volume", 2)
    await monitor.step("volume", -1)
    pressed = [key for key, _ in emulator.device.obeyed]
    assert pressed == ["key_volume_up", "key_volume_up", "key_volume_down"]
    emulator.cable.faults += [Fault(), Fault(late=30)]
    with pytest.raises(promonitor.NoAnswerError):
        await monitor.step("volume", 1)
    assert len(emulator.device.obeyed) == 4


@pytest.mark.parametrize("way", ["set", "ensure"])
async def test_the_home_screen_costs_no_wait(rig, way):
    emulator, monitor = await rig("bravia_pro", "ssip")
    emulator.device.wakes_to_home_screen, emulator.device.start_seconds = True, 4
    await monitor.set("power", False)
    await asyncio.sleep(10)
    began = now()
    if way == "set":
        await monitor.set("power", True)
        await monitor.set("input", "hdmi_2")
    else:
        assert "input" in (await monitor.ensure({"power": True, "input": "hdmi_2"})).confirmed
    assert (emulator.device.values["input"], 4 <= now() - began < 5) == ("hdmi_2", True)


async def test_what_no_notice_tells_is_read_again_at_once(rig):
    emulator, monitor = await rig("bravia_pro", "ssip")
    emulator.device.start_seconds, emulator.device.sound_seconds = 4, 9
    await monitor.set("power", False)
    await poll_as_asked(monitor, 100)
    emulator.device.remote("power", True)
    await asyncio.sleep(0.1)
    polling = asyncio.create_task(poll_as_asked(monitor, 11))
    await until(lambda: "volume" in monitor.state, 10.5)
    await polling


@pytest.mark.parametrize("transport", ["pty", "ssip"])
async def test_the_home_key_leaves_the_input(rig, transport):
    _, monitor = await rig("bravia_pro", transport)
    await monitor.refresh(["input"])
    await monitor.press("key_home")
    assert "input" not in monitor.state


def test_the_magic_packet():
    assert magic_packet("045d4b0102ff") == bytes.fromhex("FF" * 6 + "04 5D 4B 01 02 FF" * 16)


@pytest.mark.parametrize("is_new", [False, True])
async def test_deep_standby_is_no_outage_and_only_a_command_ends_it(rig, stack, is_new):
    emulator, monitor = await rig("bravia_pro", "ssip", psk="1234")
    await monitor.set("power", False)
    await poll_as_asked(monitor, 200)
    assert (emulator.web.is_asleep, monitor.is_asleep, monitor.is_reachable) == (True, True, True)
    await monitor.set("power", False)
    with pytest.raises(promonitor.StandbyError):
        await monitor.set("volume", 3)
    assert not emulator.web.packets
    if is_new:
        monitor = promonitor.Monitor(
            emulator.address, "bravia_pro", serial_number=monitor.serial_number
        )
        stack.push_async_callback(monitor.close)
    result = await monitor.ensure({"power": True, "input": "hdmi_3"}, patient=False)
    assert result.confirmed == {"power": True, "input": "hdmi_3"}


async def test_a_display_that_does_not_wake_is_told_of_remote_start(rig):
    emulator, monitor = await rig("bravia_pro", "ssip", psk="1234")
    emulator.device.values["wake_on_lan"] = False
    await monitor.set("power", False)
    await poll_as_asked(monitor, 200)
    with pytest.raises(promonitor.NotWokenError, match="Remote start"):
        await monitor.set("power", True)
    assert (monitor.is_reachable, monitor.may_be_asleep) == (False, True)
    began, sent = now(), len(emulator.web.packets)
    await asyncio.sleep(5)
    assert (await monitor.ensure({"power": True}, patient=False)).failed
    await asyncio.sleep(60)
    assert (now() - began < 70, len(emulator.web.packets)) == (True, sent + 1)


async def test_a_notice_whose_halves_come_around_a_request_is_not_lost(rig):
    emulator, monitor = await rig("bravia_pro", "ssip")
    await monitor.refresh()
    emulator.port.send(b"*SNVOLU00000")
    await asyncio.sleep(0.5)
    emulator.cable.faults.append(Fault(late=0.3))
    reading = asyncio.create_task(monitor.refresh(["mute"]))
    await asyncio.sleep(0.1)
    emulator.port.send(b"00000000077\n")
    await reading
    assert monitor.state["volume"] == 77


@pytest.mark.parametrize("burst", [20, 2000])
async def test_a_flood_of_notices_gives_a_few_states_a_second_and_the_last(rig, burst):
    emulator, monitor = await rig("bravia_pro", "ssip")
    await monitor.refresh()
    changes = []
    monitor.state.subscribe(changes.append)
    for start in range(0, 10_000, burst):
        emulator.port.send(
            b"".join(b"*SNVOLU%016d\n" % (n % 97) for n in range(start, start + burst))
        )
        await asyncio.sleep(burst / 2000)
    await asyncio.sleep(0.5)
    assert (monitor.state["volume"], monitor.link.epoch) == (9999 % 97, 1)
    assert len(changes) < 30


async def test_a_mac_address_that_is_refused_costs_only_itself(emulate):
    emulator = await emulate("bravia_pro", "ssip")
    emulator.misbehave("MADR", "refused")
    assert (await promonitor.detect(emulator.address)).serial_number is None
    async with promonitor.connect(
        emulator.address, "bravia_pro", serial_number="0" * 12
    ) as monitor:
        await monitor.set("volume", 5)
    assert emulator.device.values["volume"] == 5


@pytest.mark.parametrize("answer", ["70 00 03 01 05 79", "70 03 73"])
async def test_the_tuner_or_a_cancelled_input_costs_only_the_input(emulate, monkeypatch, answer):
    emulator = await emulate("bravia_pro", "tcp")
    respond = emulator._responder.answer

    def on_the_tuner(request):
        replies = respond(request)
        is_asked = replies and request == bytes.fromhex("83 00 02 FF FF 83")
        return [bytes.fromhex(answer)] if is_asked else replies

    monkeypatch.setattr(emulator._responder, "answer", on_the_tuner)
    assert [each.key for each in (await promonitor.detect(emulator.address)).models] == [
        "bravia_pro"
    ]
    async with promonitor.connect(emulator.address, "bravia_pro") as monitor:
        await monitor.refresh()
        assert ("input" in monitor.state, monitor.state["volume"], monitor.failing_queries) == (
            False,
            20,
            [],
        )
        assert not (await monitor.ensure({"input": "hdmi_2", "volume": 5})).failed
