import asyncio

import pytest

import promonitor
from promonitor import BusyError, MismatchError, RefusedError
from promonitor_emulator import Fault, PanelLockedError
from tests.helpers import Script, h, now, stx, stx_reply


async def test_remote_mode_is_taken_by_the_first_command_and_given_back(rig):
    emulator, monitor = await rig("pvm_20l2md")
    await monitor.refresh()
    emulator.device.press("input", "line_b")
    await monitor.set("tally", True)
    await monitor.set("tally", False)
    assert list(emulator.device.obeyed) == [
        ("remote_control", True),
        ("tally", True),
        ("tally", False),
    ]
    with pytest.raises(PanelLockedError):
        emulator.device.press("input", "line_a")
    await monitor.set("remote_control", False)
    emulator.device.press("input", "line_a")


async def test_a_crt_that_refuses_senses_in_local_mode_is_reachable(rig):
    emulator, monitor = await rig("pvm_20l2md")
    emulator.device.senses_need_remote = True
    await monitor.refresh()
    assert "input" not in monitor.state
    assert monitor.state["remote_control"] is False
    await monitor.set("rgb_mode", "component")
    await monitor.poll(["input", "contrast"])
    assert (monitor.state["input"], monitor.state["contrast"]) == ("line_a", 50)
    assert not emulator.device.violations


async def test_a_crts_changes_are_unsaved_until_saved_or_discarded(rig):
    emulator, monitor = await rig("pvm_20l2md")
    await monitor.refresh()
    await monitor.set("tally", True)
    assert monitor.state["unsaved_changes"] is False
    await monitor.set("contrast", 70)
    assert monitor.state["unsaved_changes"] is True
    await monitor.set("input", "line_b")
    assert "contrast" not in monitor.state
    await monitor.set("contrast_step", 5)
    await monitor.refresh(["contrast"])
    assert (monitor.state["contrast"], monitor.state["unsaved_changes"]) == (55, True)

    began = now()
    await asyncio.gather(monitor.press("nv_ram_save"), asyncio.sleep(1), monitor.poll(["input"]))
    assert 10 <= now() - began < 11
    assert monitor.state["unsaved_changes"] is False
    await monitor.set("input", "line_a")
    await monitor.set("input", "line_b")
    assert emulator.device.values["contrast"] == 55
    assert not emulator.device.violations


@pytest.mark.parametrize(("key", "stays_unsaved"), [("contrast", False), ("red_gain", True)])
async def test_local_mode_discards_only_the_presets(rig, key, stays_unsaved):
    emulator, monitor = await rig("pvm_20l2md")
    await monitor.set(key, 70)
    await monitor.set("remote_control", False)
    assert monitor.state["unsaved_changes"] is stays_unsaved
    assert (emulator.device.values[key] == 70) is stays_unsaved
    assert monitor.state.get(key) == (70 if stays_unsaved else None)


async def test_a_save_that_is_acknowledged_only_when_done(rig):
    emulator, monitor = await rig("pvm_20l2md")
    emulator.cable.faults.append(Fault(on=h("45 FF"), late=10.2))
    began = now()
    await monitor.press("nv_ram_save")
    assert now() - began < 11


async def test_a_write_that_reads_back_otherwise_is_an_error(rig):
    emulator, monitor = await rig("pvm_20l2md")
    emulator.device.on_obey = lambda key, value: emulator.device.values.update(contrast=63)
    with pytest.raises(MismatchError, match="set to 200, but reads back as 63"):
        await monitor.set("contrast", 200)
    assert monitor.state["contrast"] == 63


async def test_fields_of_one_byte_are_not_written_blind(rig):
    emulator, monitor = await rig("pvm_20l2md")
    emulator.device.odd_codes["external_sync"] = 3
    with pytest.raises(RefusedError, match="external_sync, which is unknown"):
        await monitor.set("rgb_mode", "component")
    assert emulator.device.values["rgb_mode"] == "rgb"


async def test_a_refusal_shows_its_byte(rig):
    emulator, monitor = await rig("pvm_20l2md")
    emulator.device.refuses |= {"tally", "degauss", "auto_chroma_adjust"}
    for call in (
        monitor.set("tally", True),
        monitor.press("degauss"),
        monitor.press("auto_chroma_adjust"),
    ):
        with pytest.raises(RefusedError, match="NAK 01"):
            await call
    emulator.device.refuses = {"remote_control"}
    Script(emulator, {stx("6E"): stx_reply("7E 22")})
    with pytest.raises(RefusedError, match="refused remote control"):
        await monitor.press("degauss")
    assert "tally" not in monitor.state
    assert not emulator.device.violations


async def test_a_disabled_input_is_an_error_although_it_is_acknowledged(rig):
    _, monitor = await rig("lmd_2450md")
    await monitor.set("input_enabled_dvi", False)
    with pytest.raises(MismatchError, match="enabled"):
        await monitor.set("input", "dvi")
    assert monitor.state["input"] == "composite"


async def test_the_last_enabled_input_stays_on(rig):
    _, monitor = await rig("lmd_2450md")
    *others, last = monitor.features["input"].options
    await monitor.apply({f"input_enabled_{each}": False for each in others})
    assert monitor.state["input"] == last
    with pytest.raises(MismatchError, match="stays on"):
        await monitor.set(f"input_enabled_{last}", False)


async def test_a_memory_load_and_an_input_change_forget_what_they_may_have_changed(rig):
    emulator, monitor = await rig("pvm_2551md")
    await monitor.apply({"input": "rgb", "contrast": 70, "tally": True, "size_h": 1})
    await monitor.set("memory_save", 3)
    await monitor.set("contrast", 10)
    await monitor.set("memory", 3)
    assert emulator.device.values["contrast"] == 70
    assert monitor.state.assumed() == {"tally": True, "size_h": 1, "memory": "3"}
    await monitor.set("chroma", 5)
    emulator.device.press("input", "dvi")
    await monitor.poll(["input"])
    assert monitor.state.assumed() == {"tally": True, "chroma": 5}


@pytest.mark.parametrize("answers_6e", [False, True])
async def test_an_automatic_adjustment_is_waited_out(rig, answers_6e):
    emulator, monitor = await rig("pvm_2551md")
    await monitor.refresh(["input"])
    await monitor.press("apa")
    if answers_6e:
        Script(emulator, {stx("6E"): stx_reply("7E 12")})
    began = now()
    await monitor.poll(["input"])
    assert monitor.state["input"] == "composite"
    await asyncio.gather(monitor.set("tally", True), monitor.refresh(["red_gain"]))
    assert emulator.device.values["tally"] is True
    assert "red_gain" in monitor.state
    assert 11.9 < now() - began < 13


async def test_an_adjustment_that_never_ends_is_busy(rig):
    emulator, monitor = await rig("pvm_2551md")
    emulator.device.adjusting_until = now() + 1000
    for call in (monitor.set("tally", True), monitor.refresh(["input"])):
        with pytest.raises(BusyError):
            await call


async def test_editing_a_memory_changes_no_other_bit(rig):
    emulator, monitor = await rig("lmd_2450md")
    odd = h(emulator.device.values["memory_record_2"])
    odd = odd[:20] + b"\x8f" + odd[21:]  # bits that this model does not define
    await promonitor.write_memory(monitor, 2, {"raw": odd.hex()})
    await promonitor.write_memory(monitor, 2, {"phase": 0, "name": "or 1"})
    assert (
        h(emulator.device.values["memory_record_2"]) == odd[:4] + b"\xce" + odd[5:24] + b"\x04OR 1"
    )
    assert monitor.state["memory_name_2"] == "OR 1"
    with pytest.raises(promonitor.InvalidValueError, match="did you mean contrast"):
        await promonitor.write_memory(monitor, 2, {"contrsat": 1})
    with pytest.raises(promonitor.InvalidValueError, match="between 1 and 20"):
        await promonitor.read_memory(monitor, 21)
    emulator.device.refuses.add("memory_record_2")
    with pytest.raises(RefusedError, match="would not report"):
        await promonitor.read_memory(monitor, 2)
    with pytest.raises(promonitor.UnsupportedError, match="serial line"):
        await promonitor.read_memory((await rig("lmd_2450md", "sdcp"))[1], 1)
