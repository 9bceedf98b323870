import asyncio

import pytest

import promonitor
from promonitor import AddressError, NoAnswerError
from promonitor.explain import explain
from tests.helpers import h

from .. import perform, rows

MODEL = "bvm_remote_1"
FRAMES = """
    0   | power=on   | 02 04 C0 C0 29 3E 15
    0   | power=off  | 02 04 C0 C0 2A 3E 14
    0   | channel=1  | 02 06 C0 C0 21 00 01 01 57
    0   | channel=2  | 02 06 C0 C0 21 00 01 02 56
    0   | channel=10 | 02 06 C0 C0 21 00 01 0A 4E
    0   | channel=91 | 02 06 C0 C0 21 00 01 5B FD
    1   | power=on   | 02 04 01 C0 29 3E D4
    101 | power=off  | 02 04 81 C0 2A 3E 53
"""


@pytest.mark.parametrize(("number", "command", "frame"), rows(FRAMES))
async def test_a_command_is_one_frame_and_a_poll_is_none(emulate, number, command, frame):
    emulator = await emulate(MODEL)
    assert (await promonitor.detect(emulator.address, MODEL, monitor_id=int(number))).models
    await asyncio.sleep(0.1)
    async with promonitor.connect(emulator.address, MODEL, monitor_id=int(number)) as monitor:
        await monitor.poll(monitor.features)
        key = await perform(monitor, command)
        await monitor.refresh()
        await asyncio.sleep(0.1)
        assert (monitor.state[key], monitor.state.provenance(key)) == (
            emulator.device.values[key],
            "assumed",
        )
        assert str(monitor.link.line) == "38400 8O1"
    assert emulator.cable.requests == [h(frame)]
    assert explain(h(frame))[0].parts[-2].meaning == command.replace("=", " = ")


async def test_a_channel_waits_for_a_start_and_a_key_is_raw(rig):
    emulator, monitor = await rig(MODEL)
    emulator.device.press("power", False)
    await monitor.apply({"power": True, "channel": 3})
    assert (await monitor.send_raw("3F 44 02 10")).sent == h("02 06 C0 C0 3F 44 02 10 E5")
    assert (emulator.device.values["channel"], dict(monitor.state)) == ("3", {})


async def test_members_know_what_went_to_all_and_not_what_went_to_a_group(emulate, stack):
    emulator = await emulate(MODEL, "tcp", monitor_ids=(1, 2))
    everyone, one, group = [
        await stack.enter_async_context(promonitor.connect(emulator.address, MODEL, monitor_id=n))
        for n in (0, 1, 102)
    ]
    for each in (everyone, group):
        each.on_broadcast(one.hear)
    await everyone.set("channel", 4)
    assert one.state["channel"] == "4"
    await group.set("channel", 5)
    assert "channel" not in one.state


async def test_it_cannot_be_detected_and_has_only_31_numbers(emulate):
    emulator = await emulate(MODEL)
    with pytest.raises(NoAnswerError):
        await promonitor.detect(emulator.address)
    with pytest.raises(AddressError, match="between 0 and 31 or between 101 and 131"):
        promonitor.Monitor(emulator.address, MODEL, monitor_id=32)
