import asyncio

import pytest

import promonitor
from promonitor import LineConflictError, PortInUseError, RefusedError, StandbyError
from promonitor_emulator import Fault
from tests.helpers import now


@pytest.fixture(params=["pty", "tcp"])
async def chain(request, emulate, stack):
    emulator = await emulate("jvc_dt_v", request.param, monitor_ids=[1, 2, 3])
    emulator.take_time(0.03)
    monitors = [
        await stack.enter_async_context(
            promonitor.connect(emulator.address, "jvc_dt_v", monitor_id=number)
        )
        for number in range(4)
    ]
    return emulator, monitors


async def test_a_chain_shares_one_link_and_outlives_a_member(chain):
    emulator, (everyone, one, two, _) = chain
    await asyncio.gather(one.set("input", "dvi"), two.set("input", "sdi_2"), everyone.poll([]))
    await one.close()
    await everyone.close()
    await two.set("mute", True)
    assert [(each.values["input"], each.in_session) for each in emulator.devices] == [
        ("dvi", False),
        ("sdi_2", True),
        ("sdi_1", True),
    ]
    assert two.link.trace.counters["connections"] == 1


@pytest.mark.parametrize(
    "fault", [Fault(), Fault(truncate=3, junk_before=b"\xf3\x81")], ids=["several", "garbage"]
)
async def test_the_answers_to_id_00_confirm_nobody_elses_command(chain, fault):
    emulator, (everyone, _, _, three) = chain
    await asyncio.gather(everyone.poll([]), three.poll([]))
    emulator.cable.faults.extend([fault, Fault(lose_request=True)])
    await asyncio.gather(everyone.set("mute", True), three.set("input", "dvi"))
    assert all(each.values["mute"] for each in emulator.devices)
    assert emulator.devices[2].values["input"] == "dvi"
    assert emulator.cable.collisions == 0


async def test_a_missing_member_holds_the_line_for_one_timeout_at_most(chain, stack):
    emulator, (_, one, _, _) = chain
    missing = await stack.enter_async_context(
        promonitor.connect(emulator.address, "jvc_dt_v", monitor_id=9)
    )
    await one.poll([])
    poll = asyncio.create_task(missing.poll([]))
    await asyncio.sleep(0.01)
    began = now()
    await one.set("mute", True)
    assert now() - began < 1.2
    with pytest.raises(promonitor.NoAnswerError):
        await poll


async def test_an_id_is_not_given_to_a_whole_chain(chain):
    emulator, (everyone, *_) = chain
    with pytest.raises(RefusedError, match="every monitor"):
        await everyone.set("id_assign", 5)
    assert (await everyone.send_raw("DISP")).reply == b""
    assert [each.monitor_id for each in emulator.devices] == [1, 2, 3]


async def test_a_chain_is_detected_on_its_own_link(chain):
    emulator, _ = chain
    assert [model.key for model in (await promonitor.detect(emulator.address)).models] == [
        key for key in promonitor.MODELS if key.startswith("jvc")
    ]


async def test_other_families_cannot_join_a_port(rig):
    emulator, _ = await rig("pvm_20l2md")
    with pytest.raises(LineConflictError, match=r"9600 8E1 .* needs 4800 8N1"):
        promonitor.Monitor(emulator.address, "jvc_dt_v")
    with pytest.raises(PortInUseError, match="only monitors with IDs"):
        promonitor.Monitor(str(emulator.port.path.resolve()), "pvm_14l2md")


@pytest.mark.parametrize("refusal", ["NG", None])
async def test_standby(rig, refusal):
    emulator, monitor = await rig("jvc_dt_v")
    emulator.device.refusal = refusal
    emulator.device.press("power", False)
    with pytest.raises(RefusedError, match="may be in standby"):
        await monitor.set("mute", True)
    await monitor.set("power", True)
    await monitor.set("power", False)
    await monitor.set("power", False)
    with pytest.raises(StandbyError):
        await monitor.set("mute", True)
    with pytest.deprecated_call():
        monitor.overhear({"mute": True})
    assert dict(monitor.state) == {"power": False}
    emulator.device.press("power", True)
    await monitor.set("mute", True)
    assert monitor.state["power"] is True


async def test_power_and_input_may_take_their_time(rig):
    emulator, monitor = await rig("jvc_dt_v")
    emulator.device.work |= {"power": 7.5, "input": 4.5}
    await monitor.apply({"power": True, "input": "dvi"})
    assert monitor.link.trace.counters["timeouts"] == 0
