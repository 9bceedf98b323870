"""A command to a group, or to a whole chain, takes its turn with each member."""

import asyncio
import socket

import pytest

import promonitor
from promonitor.backup import take_backup
from promonitor.engine.groups import is_within
from tests.helpers import free_port, now, until


@pytest.mark.parametrize(
    ("peer", "broadcast", "hears"),
    [
        ("192.168.2.7", "192.168.2.255", True),
        ("192.168.4.7", "192.168.2.255", False),
        ("10.9.8.7", "10.255.255.255", True),
        ("192.168.4.7", "255.255.255.255", True),
        ("fe80::1", "255.255.255.255", False),
        (None, "255.255.255.255", False),
    ],
)
def test_which_members_a_broadcast_reaches(peer, broadcast, hears):
    assert is_within(peer, broadcast) is hears


start = asyncio.ensure_future


@pytest.fixture
async def studio(emulate, stack):
    """Two flat panels in group 1, each with its emulator, and the group."""
    ports = {"sdcp_port": free_port(socket.SOCK_DGRAM), "sdap_port": free_port(socket.SOCK_DGRAM)}
    rigs = []
    for _ in range(2):
        emulator = await emulate("pvm_2551md", "sdcp")
        await emulator.join_network(**ports)
        monitor = promonitor.Monitor(emulator.address, "pvm_2551md", group_id=1)
        stack.push_async_callback(monitor.close)
        await monitor.refresh()
        rigs.append((emulator, monitor))
    address = f"sdcp://127.255.255.255:{ports['sdcp_port']}?group=1"
    return rigs, await stack.enter_async_context(promonitor.connect(address, "pvm_2551md"))


@pytest.mark.parametrize("after", [0.3, 1.2, 2])
async def test_a_groups_tally_during_an_identify_ends_lit(studio, after):
    ((emulator, panel), _), group = studio
    blinking = start(promonitor.identify(panel))
    await asyncio.sleep(after)
    began = now()
    await group.set("tally", True)
    assert now() - began < 0.5
    await blinking
    await asyncio.sleep(5)
    assert (emulator.device.values["tally"], panel.state["tally"]) == (True, True)


async def test_what_was_asked_later_wins_whoever_was_asked(studio):
    ((one, panel), (other, _)), group = studio
    one.take_time(0.2)
    asked = [(panel, 1), (group, 2), (panel, 3), (group, 4)]
    await asyncio.gather(*(monitor.set("contrast", value) for monitor, value in asked))
    await asyncio.sleep(1)
    assert [value for key, value in one.device.obeyed if key == "contrast"] == [1, 2, 3, 4]
    assert (other.device.values["contrast"], panel.state["contrast"]) == (4, 4)


async def test_a_group_that_waits_for_one_member_holds_up_no_tally_and_can_be_cancelled(studio):
    ((_, busy), (emulator, free)), group = studio
    async with busy.hold("a test"):
        waiting = start(group.set("contrast", 9))
        await asyncio.sleep(1)
        await asyncio.wait_for(free.set("tally", True), 0.5)
        waiting.cancel()
        await asyncio.wait_for(free.set("brightness", 1), 0.5)
        with pytest.raises(promonitor.BusyError, match="busy with a test"):
            await start(group.set("contrast", 9))
    assert emulator.device.values["contrast"] == 50


async def test_a_member_that_is_away_or_closed_holds_nothing_up(studio):
    ((dead, away), (emulator, closed)), group = studio
    dead.cable.pulled = True
    while away.is_reachable:
        await asyncio.gather(away.poll([]), return_exceptions=True)
    trying = start(away.set("mono", True))
    await closed.close()
    await asyncio.wait_for(group.set("contrast", 9), 0.5)
    await until(lambda: emulator.device.values["contrast"] == 9)
    await asyncio.gather(trying, return_exceptions=True)


async def test_a_chains_command_waits_for_a_members_backup_and_its_earlier_commands(emulate, stack):
    emulator = await emulate("jvc_dt_v", monitor_ids=[1, 2])
    chain, one = [
        await stack.enter_async_context(
            promonitor.connect(emulator.address, "jvc_dt_v", monitor_id=n)
        )
        for n in (0, 1)
    ]
    earlier = [one.set("input", "dvi"), take_backup(one), one.set("input", "sdi_2")]
    await asyncio.gather(*earlier, chain.set("input", "sdi_1"))
    assert [value for _, value in emulator.device.obeyed] == ["dvi", "sdi_2", "sdi_1"]
    assert one.state["input"] == "sdi_1"
