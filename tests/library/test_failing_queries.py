"""A monitor that differs from our tables in one query. test_wrong_guesses.py sweeps them all."""

import asyncio
from dataclasses import replace
from itertools import pairwise

import pytest

import promonitor
from promonitor import Activity, NoAnswerError, Provenance, Trouble, WrongMonitorError
from promonitor.backup import Outcome, compare, not_checked, restore, take_backup
from promonitor.explain.recording import record_reading
from promonitor_emulator import Quirk
from tests.helpers import h, in_standby, now, until
from tests.library.test_recordings import play

POWER, INPUT, MUTE, TEMPERATURE = h("83 00 00"), h("83 00 01"), h("83 00 03"), h("83 30 0A")
MODEL, SERIAL_NUMBER, MARKER = h("83 30 00"), h("83 30 01"), h("83 30 30")
REMOTE_SENSE, STATUS_SENSE, SUB_CONTROL = h("01 41 6E"), h("01 41 60"), h("01 41 6B")
DEAD = [
    ("gxd_l52h1", "pty", TEMPERATURE),
    ("gxd_l52h1", "sdcp", TEMPERATURE),
    ("gxd_l52h1", "tcp", POWER),
    ("gxd_l52h1", "sdcp", MODEL),
    ("pvm_20l2md", "pty", SUB_CONTROL),
    ("pvm_2551md", "tcp", REMOTE_SENSE),
    ("pvm_a250", "sdcp", b"STATget SERIAL"),
]
every_dead_query = pytest.mark.parametrize(("model", "transport", "query"), DEAD)


@pytest.fixture
def odd(rig):
    async def odd(model, transport, query, quirk=Quirk.SILENT):
        emulator, monitor = await rig(model, transport)
        emulator.misbehave(query, quirk)
        await monitor.poll(monitor.features)
        return emulator, monitor

    return odd


async def watch(monitor, seconds):
    until = now() + seconds
    while now() < until:
        await monitor.poll(monitor.features)
        await asyncio.sleep(4)


def asked(emulator, query):
    return [at for at, request in emulator.cable.log if query in request]


async def keep(_):
    pass


@every_dead_query
async def test_a_dead_query_is_asked_ever_more_rarely(odd, model, transport, query):
    emulator, monitor = await odd(model, transport, query)
    times = []
    for _ in range(10):
        emulator.cable.log.clear()
        await watch(monitor, 30)
        times += asked(emulator, query)
    gaps = [later - earlier for earlier, later in pairwise(times)]
    assert len(gaps) >= 2
    assert gaps[0] > 20
    assert gaps == sorted(gaps)
    assert [each.trouble for each in monitor.failing_queries] == [Trouble.SILENT]


@every_dead_query
async def test_a_command_does_not_wait_for_a_new_try(odd, model, transport, query):
    emulator, monitor = await odd(model, transport, query)
    key = "mono" if "contrast" not in monitor.features else "contrast"
    await asyncio.sleep(20)
    emulator.cable.log.clear()
    poll = asyncio.create_task(monitor.poll([]))
    await until(lambda: asked(emulator, query))
    began = now()
    await monitor.set(key, 1)
    assert now() - began < 0.3
    await poll


@every_dead_query
async def test_death_is_still_noticed_and_a_return_asks_again(odd, model, transport, query):
    emulator, monitor = await odd(model, transport, query)
    await watch(monitor, 300)
    emulator.cable.pulled = True
    for _ in range(2):
        began = now()
        with pytest.raises(NoAnswerError):
            await monitor.poll(monitor.features)
        assert now() - began < 3.5
    emulator.cable.pulled = False
    emulator.cable.quirks.clear()
    await watch(monitor, 6)
    assert not monitor.failing_queries


@pytest.mark.parametrize("quirk", Quirk)
async def test_what_cannot_be_read_is_written_and_then_assumed(odd, quirk):
    emulator, monitor = await odd("gxd_l52h1", "tcp", MUTE, quirk)
    assert "mute" not in monitor.state
    await monitor.set("mute", True)
    await watch(monitor, 60)
    assert monitor.state["mute"] is emulator.device.values["mute"] is True
    assert monitor.state.provenance("mute") is Provenance.ASSUMED
    emulator.cable.quirks.clear()
    await watch(monitor, 120)
    assert monitor.state.provenance("mute") is Provenance.READ


@pytest.mark.parametrize("transport", ["pty", "sdcp"])
async def test_a_display_without_its_power_enquiry_is_switched_and_waited_for(odd, transport):
    emulator, monitor = await odd("gxd_l52h1", transport, POWER)
    await monitor.set("power", False)
    await asyncio.sleep(40)
    await monitor.apply({"power": True, "input": "hdmi"})
    assert (emulator.device.values["power"], emulator.device.values["input"]) == (True, "hdmi")
    in_standby(emulator.device)
    await watch(monitor, 60)
    assert monitor.state.get("power") is not True


@pytest.mark.parametrize("quirk", Quirk)
async def test_one_that_gave_a_serial_number_is_still_checked(emulate, quirk):
    emulator = await emulate("gxd_l52h1", "tcp", serial_number=7)
    emulator.misbehave(SERIAL_NUMBER, quirk)
    assert (await promonitor.detect(emulator.address)).serial_number is None
    async with promonitor.connect(emulator.address, "gxd_l52h1", serial_number="7") as monitor:
        with pytest.raises((NoAnswerError, WrongMonitorError)):
            await monitor.set("mute", True)
        assert not emulator.device.obeyed
        emulator.cable.quirks.clear()
        await monitor.set("mute", True)


@pytest.mark.parametrize("quirk", Quirk)
async def test_a_television_is_refused_however_it_lacks_a_model_code(rig, quirk):
    emulator, monitor = await rig("gxd_l52h1", "tcp")
    emulator.misbehave(h("83 30"), quirk)
    with pytest.raises(promonitor.LinkError):
        await monitor.set("input", "hdmi")
    await monitor.close()
    with pytest.raises(promonitor.LinkError):
        await promonitor.detect(emulator.address, "gxd_l52h1")
    assert not emulator.device.obeyed


@pytest.mark.parametrize("quirk", [Quirk.SILENT, Quirk.REFUSED])
async def test_nothing_is_restored_into_a_place_that_cannot_be_confirmed(rig, odd, quirk):
    sound, other = await rig("gxd_l52h1", "tcp")
    sound.device.press("contrast", 11)
    sound.device.press("eco_mode", "eco_low")
    backup = await take_backup(other)
    emulator, monitor = await odd("gxd_l52h1", "tcp", INPUT, quirk)
    await monitor.set("input", backup.settings["input"])
    emulator.device.press("input", "hdmi")
    report = {each.key: each for each in await restore(monitor, backup, keep)}
    assert "contrast" not in dict(emulator.device.obeyed)
    assert report["contrast"].outcome is Outcome.SKIPPED
    assert report["eco_mode"].outcome is Outcome.RESTORED
    assert (report["input"].outcome, report["input"].reason) == ("sent", "it cannot be read back")
    assert await compare(monitor, backup) == []
    assert {"input", "contrast"} <= set(not_checked(backup, monitor))


async def test_flags_that_share_a_register_are_not_written_blind(rig):
    emulator, monitor = await rig("gxd_l52h1")
    key = next(key for key in monitor.features if monitor.wire(key).shares)
    register = monitor.wire(key).register
    emulator.misbehave(bytes((0x83, register.category, register.function)), Quirk.LONGER)
    with pytest.raises(promonitor.IncompleteError):
        await monitor.set(key, True)
    assert not emulator.device.obeyed


@every_dead_query
async def test_a_recording_of_it_plays_back(odd, model, transport, query):
    _, monitor = await odd(model, transport, query)
    recording = await record_reading(monitor)
    assert recording["steps"][0]["values"]
    await play(recording)


async def test_an_odd_serial_number_is_not_recorded(emulate):
    emulator = await emulate("gxd_l52h1", serial_number=0x00ABCDEF)
    emulator.misbehave(SERIAL_NUMBER, Quirk.LONGER)
    async with promonitor.connect(emulator.address, "gxd_l52h1") as monitor:
        assert "AB CD EF" not in str(await record_reading(monitor))


async def test_a_stored_backup_opens_without_what_a_later_release_added(rig):
    _, monitor = await rig("pvm_2551md")
    backup = await take_backup(monitor)
    data = backup.to_dict() | {"novelty": 1}
    data["settings"] |= {"sparkle": 3, "component_level": "future"}
    older = type(backup).from_stored(data)
    assert older.unknown == {"sparkle": "3", "component_level": "future"}
    kept = {key: value for key, value in backup.settings.items() if key != "component_level"}
    assert replace(older, unknown={}) == replace(backup, settings=kept)
    report = {each.key: each.outcome for each in await restore(monitor, older, keep)}
    assert report["sparkle"] is Outcome.SKIPPED


@pytest.mark.parametrize("query", [REMOTE_SENSE, STATUS_SENSE])
@pytest.mark.parametrize("quirk", [Quirk.SILENT, Quirk.LONGER])
@pytest.mark.parametrize("senses_need_remote", [False, True])
@pytest.mark.parametrize(
    "command", [("contrast", 30), ("apa", True), ("remote_control", False)], ids=str
)
async def test_a_command_still_waits_for_an_adjustment_that_somebody_else_began(
    odd, query, quirk, senses_need_remote, command
):
    emulator, monitor = await odd("lmd_1951md", "pty", query, quirk)
    await watch(monitor, 10)
    device, (key, value) = emulator.device, command
    device.senses_need_remote = senses_need_remote
    device.adjusting_until = ends = now() + 12
    await (monitor.press(key) if key == "apa" else monitor.set(key, value))
    assert ends <= now() < ends + 5
    assert device.obeyed.count(command) == 1


async def test_without_the_remote_sense_a_monitor_in_local_mode_is_not_busy_for_ever(odd):
    emulator, monitor = await odd("lmd_1951md", "pty", REMOTE_SENSE)
    device = emulator.device
    device.senses_need_remote = True
    await monitor.press("apa")
    device.values["remote_control"] = False
    assert monitor.activity is Activity.BUSY
    await watch(monitor, 60)
    assert monitor.activity is Activity.READY


@pytest.mark.parametrize(
    "beside",
    [lambda m: m.set("contrast", 30), lambda m: m.press("menu_up"), lambda m: m.refresh()],
    ids=["set", "press", "refresh"],
)
async def test_a_call_beside_our_own_reconnection_does_not_make_a_failing_query_due(odd, beside):
    query = b"STATget SERIAL"
    emulator, monitor = await odd("pvm_2551md", "sdcp", query)
    await watch(monitor, 300)
    before = len(asked(emulator, query))
    for _ in range(20):
        await asyncio.gather(monitor.poll(monitor.features), beside(monitor))
        await asyncio.sleep(4)
    assert len(asked(emulator, query)) - before <= 1
