import asyncio

import pytest

import promonitor
from promonitor import MismatchError, StandbyError
from promonitor.explain import explain
from promonitor_emulator import Fault
from tests.helpers import Script, h

from .. import perform, rows

H0 = "03 0B 53 4F 4E 59 00 00 00 B0 00"
QUERY = h(f"{H0} 00 12 53 54 41 54 67 65 74 20 43 55 52 52 45 4E 54 20 35 00")
REPLY = h("03 0B 53 4F 4E 59 00 00 01 B0 00 00 28")
# Key, name, the request's length, and the status with only that bit and the power set.
TOGGLES = """
    underscan=on           | SCANMODE | 17 | 8400 0000 0000 0000 0000
    h_delay=on             | HDELAY   | 15 | 8200 0000 0000 0000 0000
    v_delay=on             | VDELAY   | 15 | 8100 0000 0000 0000 0000
    mono=on                | MONOCHR  | 16 | 8080 0000 0000 0000 0000
    character_mute=on      | CHARMUTE | 17 | 8040 0000 0000 0000 0000
    marker=on              | MARKER   | 15 | 8020 0000 0000 0000 0000
    external_sync=on       | EXTSYNC  | 16 | 8010 0000 0000 0000 0000
    aperture_correction=on | APERTURE | 17 | 8008 0000 0000 0000 0000
    chroma_up=on           | CHROMAUP | 17 | 8004 0000 0000 0000 0000
    aspect=16_9            | ASPECT   | 15 | 8002 0000 0000 0000 0000
    color_adjust=on        | COLADJ   | 15 | 8000 0000 0040 0000 0000
    comb_filter=on         | COMB     | 13 | 8000 0000 0020 0000 0000
    blue_only=on           | BLUEONLY | 17 | 8000 0000 0010 0000 0000
    red_cutoff=on          | RCUTOFF  | 16 | 8000 0000 0004 0000 0000
    green_cutoff=on        | GCUTOFF  | 16 | 8000 0000 0002 0000 0000
    blue_cutoff=on         | BCUTOFF  | 16 | 8000 0000 0001 0000 0000
    manual_phase=on        | MANPHASE | 17 | 8000 0000 0000 0080 0000
    manual_chroma=on       | MANCHR   | 15 | 8000 0000 0000 0040 0000
    manual_brightness=on   | MANBRT   | 15 | 8000 0000 0000 0020 0000
    manual_contrast=on     | MANCONT  | 16 | 8000 0000 0000 0010 0000
    power=off              | POWER    | 14 | 0000 0000 0000 0000 0000
"""


def commands(emulator):
    sent = [each for each in emulator.cable.requests if each != QUERY]
    emulator.cable.log.clear()
    return sent


async def test_every_toggle_and_its_bit(rig):
    emulator, monitor = await rig("bvm_a", "sdcp")
    for command, name, length, status in rows(TOGGLES):
        emulator.device.values |= emulator.device.factory
        for _ in range(2):
            await perform(monitor, command)
        assert commands(emulator) == [h(f"{H0} 00 {length}") + f"STATset {name} TOGGLE".encode()]
        assert emulator.cable.responder.answer(QUERY) == [
            REPLY + f"STATret CURRENT {status}".encode()
        ]
    assert not emulator.device.violations


async def test_keys_channels_and_knobs(rig):
    emulator, monitor = await rig("bvm_a", "sdcp")
    for command, frames in (
        ("degauss", ["00 10 53 54 41 54 73 65 74 20 44 45 47 41 55 53 53 20"]),
        ("menu", ["00 10 49 4E 46 4F 62 75 74 74 6F 6E 20 4D 45 4E 55 20"]),
        ("channel=1", ["00 0D 49 4E 46 4F 62 75 74 74 6F 6E 20 31 20"]),
        ("channel=12", [f"00 0D 49 4E 46 4F 62 75 74 74 6F 6E 20 3{n} 20" for n in "012"]),
        ("phase_step=-1", ["00 18 " + b"INFOknob R PHASE 96/-1/1".hex()]),
        ("contrast_step=0", []),
    ):
        await perform(monitor, command)
        assert commands(emulator) == [h(f"{H0} {each}") for each in frames]
    assert emulator.device.values["channel"] == monitor.state["channel"] == "12"
    await monitor.press("keypad_3")
    assert "channel" not in monitor.state


@pytest.mark.parametrize(
    ("words", "on"),
    [
        ("8402 0000 0010 0000 0000", {"power", "underscan", "blue_only"}),
        *[
            (
                words,
                {
                    "power",
                    "mono",
                    "marker",
                    *(f"manual_{x}" for x in ("phase", "chroma", "brightness", "contrast")),
                },
            )
            for words in ("80:0 0000 0000 00?0 0000", "80A0 0000 0000 00f0 0000")
        ],
        ("0080 0000 0000 0000 0000", set()),
        ("80G0 0000 0000 0000 0000", set()),
    ],
)
async def test_the_status(rig, words, on):
    emulator, monitor = await rig("bvm_a", "sdcp")
    Script(emulator, {QUERY: REPLY + f"STATret CURRENT {words}".encode()})
    await monitor.poll(monitor.features)
    assert {key for key, value in monitor.state.items() if value is True} == on
    assert emulator.cable.requests == [QUERY]


@pytest.mark.parametrize("lost", ["lose_reply", "reset", "lose_request"])
async def test_a_toggle_without_a_reply_is_settled_by_reading(rig, lost):
    emulator, monitor = await rig("bvm_a", "sdcp")
    emulator.cable.faults.append(Fault(on=b"TOGGLE", **{lost: True}))
    (outcome,) = await asyncio.gather(monitor.set("mono", True), return_exceptions=True)
    assert isinstance(outcome, MismatchError) == (lost == "lose_request")
    assert monitor.state["mono"] is emulator.device.values["mono"] is (lost != "lose_request")
    assert len(commands(emulator)) == 1


async def test_an_ignored_switch_is_an_error_and_callers_cannot_split_one(rig):
    emulator, monitor = await rig("bvm_a", "sdcp")
    emulator.device.refuses.add("comb_filter")
    with pytest.raises(MismatchError, match="ignored comb_filter"):
        await monitor.set("comb_filter", True)
    await asyncio.gather(*(monitor.set("mono", True) for _ in range(3)), monitor.poll(["mono"]))
    assert (len(commands(emulator)), emulator.device.values["mono"]) == (2, True)


async def test_a_switch_waits_for_a_start_by_hand(rig):
    emulator, monitor = await rig("bvm_a", "sdcp")
    emulator.device.press("power", False)
    with pytest.raises(StandbyError):
        await monitor.set("mono", True)
    emulator.device.press("power", True)
    await monitor.set("mono", True)
    assert len(commands(emulator)) == 1


async def test_detection_sends_only_its_own_query(emulate):
    emulator = await emulate("bvm_a", "sdcp")
    await promonitor.detect(emulator.address)
    assert emulator.cable.requests == [QUERY]
    frames = explain(QUERY + REPLY + b"STATret CURRENT 8402 0000 0010 0000 0000")
    assert "aspect = 16_9" in frames[1].parts[-1].meaning
