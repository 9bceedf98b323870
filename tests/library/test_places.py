"""Values belong to their places, and nothing is written that was not asked for."""

import asyncio
import socket

import pytest

import promonitor
from promonitor import IncompleteError, Provenance, RefusedError
from promonitor.backup import Backup, compare, dry_run, restore, take_backup
from promonitor.backup.compare import drift
from tests.helpers import Script, free_port, h, now, stx, stx_reply, summed, until

MAIN = ("active_picture", "left_main")


async def keep(_):
    pass


def commands(emulator):
    """Return the STX commands since the last call, less the one for remote mode."""
    sent = [each for each in emulator.cable.requests if each[4] < 0x60 and each != stx("29 30")]
    emulator.cable.log.clear()
    return sent


def by_key(results):
    return {each.key: each for each in results}


@pytest.mark.parametrize("transport", ["pty", "sdcp"])
async def test_the_values_of_an_input_that_is_gone_are_skipped(rig, transport):
    emulator, monitor = await rig("gxd_l52h1", transport)
    display = emulator.device
    for key, value in (("contrast", 80), ("input", "option_rgb"), ("contrast", 20), ("size_h", 3)):
        display.press(key, value)
    backup = await take_backup(monitor)
    display.press("input", "dvi")
    display.lacks.add("option_rgb")
    before = display.everything()
    results = by_key(await restore(monitor, backup, keep))
    assert display.everything() == before
    assert not any(each.endswith(h("8C 10 00 02 14 B2")) for each in emulator.cable.requests)
    assert results["input"].outcome == "failed"
    for key in ("contrast", "size_h", "picture_mode"):
        assert results[key].outcome == "skipped"
        assert "input option_rgb was not reached" in results[key].reason


async def test_a_disabled_input_is_skipped_on_a_flat_panel(rig):
    emulator, monitor = await rig("lmd_2450md")
    await monitor.apply({"input": "dvi", "color_temperature": "high", "aperture": 9})
    backup = await take_backup(monitor)
    emulator.device.change("input_enabled_dvi", False)
    before = emulator.device.everything()
    results = by_key(await restore(monitor, backup, keep))
    assert emulator.device.everything() == before
    assert (results["aperture"].outcome, results["color_temperature"].outcome) == ("skipped",) * 2


async def test_the_main_pictures_values_do_not_land_on_the_sub_picture(rig):
    emulator, monitor = await rig("gxd_l52h1")
    display = emulator.device
    display.press("pap", "pinp")
    display.press("contrast", 20)
    backup = await take_backup(monitor)
    saved = display.everything()
    display.press("contrast", 70)
    display.press("active_picture", "right_sub")
    await restore(monitor, backup, keep)
    assert display.everything() == saved | {("active_picture", ()): "right_sub"}
    assert [each for each in emulator.cable.requests if each[0] == 0x8C] == [
        summed("8C 00 31 02 00"),
        summed("8C 10 00 02 14"),
        summed("8C 00 31 02 01"),
    ]


async def test_gains_read_on_a_preset_are_nobodys(rig):
    emulator, monitor = await rig("pvm_2551md")
    panel = emulator.device
    panel.store("red_gain", (("color_temperature", "user2"),), 300)
    backup = await take_backup(monitor)
    panel.press("color_temperature", "user2")
    await monitor.refresh()
    assert [each.key for each in drift(backup, monitor)] == ["color_temperature"]
    result = by_key(await restore(monitor, backup, keep))["red_gain"]
    assert (result.outcome, "d65" in result.reason) == ("skipped", True)
    assert commands(emulator) == [stx("21 04 03"), stx("2A 30")]
    await monitor.refresh()
    assert (monitor.state["red_gain"], drift(backup, monitor)) == (300, [])
    assert await compare(monitor, backup) == []


async def test_a_mode_changed_at_the_panel_is_no_drift_of_its_levels(rig):
    emulator, monitor = await rig("gxd_l52h1")
    reference, seen = await take_backup(monitor), []
    monitor.state.subscribe(lambda _: seen.extend(drift(reference, monitor) or ()))
    emulator.device.press("picture_mode", "vivid")
    emulator.device.press("contrast", 99)
    monitor.state.recheck(["contrast"])
    await monitor.poll(["contrast"])
    assert (monitor.state["picture_mode"], monitor.state["contrast"]) == ("vivid", 99)
    assert {each.key for each in seen} == {"picture_mode"}


async def test_scan_goes_with_the_aspect_of_its_input_or_not_at_all(rig):
    emulator, monitor = await rig("pvm_2551md")
    await monitor.apply({"scan": "over", "aspect": "4_3"})
    await monitor.set("input", "y_c")
    commands(emulator)
    with pytest.raises(IncompleteError, match="scan is set together with aspect"):
        await monitor.set("scan", "full")
    await monitor.set("aspect", "16_9")
    emulator.device.press("input", "composite")  # unseen
    await monitor.set("scan", "full")
    assert commands(emulator) == [stx("2D 11"), stx("2D 30")]

    await monitor.set("memory", "1")
    commands(emulator)
    for key, value in (("scan", "over"), ("aspect", "4_3")):
        with pytest.raises(IncompleteError):
            await monitor.set(key, value)
    assert (commands(emulator), monitor.state.elsewhere) == ([], {})


async def test_remembered_values_keep_their_places_through_a_restart(emulate):
    emulator = await emulate("pvm_2551md")
    async with promonitor.connect(emulator.address, "pvm_2551md") as old:
        await old.apply({"scan": "over", "aspect": "4_3"})
        await old.apply({"input": "rgb", "aspect": "16_9", "aperture": 2})
    emulator.device.press("input", "composite")
    async with promonitor.connect(emulator.address, "pvm_2551md") as new:
        new.state.recall(old.state.assumed())
        new.state.recall_whereabouts(old.state.whereabouts())
        await new.poll(["input"])
        assert new.state.assumed() == {"scan": "over", "aspect": "4_3"}


async def test_inputs_of_one_class_share_their_colour_temperature(rig):
    _, monitor = await rig("pvm_2551md", "sdcp")
    await monitor.apply({"input": "composite", "color_temperature": "d93"})
    for option, temperature in (("y_c", "d93"), ("dvi", None), ("rgb", "d93")):
        await monitor.set("input", option)
        assert monitor.state.get("color_temperature") == temperature


async def test_no_sub_input_or_mode_is_made_up(rig):
    emulator, monitor = await rig("pvm_2551md")
    with pytest.raises(IncompleteError, match="with sub_input and multi_display_mode, which are"):
        await monitor.set("sub_position", 2)
    with pytest.raises(IncompleteError, match="with sub_input"):
        await monitor.set("multi_display", True)
    assert not emulator.cable.requests
    await monitor.apply({"sub_input": "dvi", "multi_display": False})
    await monitor.set("sub_position", 2)
    await monitor.set("multi_display_mode", "pop")
    await monitor.set("sub_input", "rgb")
    blocks = ("31 87 00 00", "31 87 02 00", "31 83 00 00", "31 43 00 00")
    assert commands(emulator) == list(map(stx, blocks))


@pytest.mark.parametrize(("first", "second"), [("{} 00", "83"), ("00 {}", "83"), ("{} 03", "83")])
async def test_two_bytes_of_input_configuration_are_shown_once_it_is_certain(rig, first, second):
    emulator, monitor = await rig("pvm_2551md")
    script = Script(emulator, {stx("60 41"): stx_reply(f"70 41 {first.format(second)} 21")})
    await monitor.refresh(["input"])
    assert "input" not in monitor.state
    assert monitor.state["ntsc_setup"] == "ntsc_0"
    script.replies = {stx("60 41"): stx_reply(f"70 41 {first.format('93')} 21")}
    await monitor.refresh(["input"])
    assert (monitor.state["input"], monitor.state.provenance("input")) == ("hd15", Provenance.READ)


async def test_a_write_settles_which_of_two_bytes_counts(rig):
    emulator, monitor = await rig("pvm_2551md")
    Script(emulator, {stx("60 41"): stx_reply("70 41 00 83 21")})
    await monitor.set("input", "dvi")
    assert (monitor.state["input"], monitor.state["color_temperature"]) == ("dvi", "d65")


async def test_a_crt_without_an_option_board(rig, caplog):
    emulator, monitor = await rig("pvm_20l2md")
    emulator.device.odd_codes |= {"option_rgb_mode": 0, "option_external_sync": 0}
    await monitor.set("rgb_mode", "component")
    assert commands(emulator) == [stx("2F 09")]
    assert "option_rgb_mode" not in monitor.state
    assert "WARNING" not in caplog.text


@pytest.mark.parametrize(
    ("sense", "reply", "values"),
    [
        ("60 FF", "70 01 20 03", {"input": "line_b", "color_temperature": "6500k"}),
        ("60 FF", "70 40 21", {"component_level": "beta_0", "ntsc_setup": "ntsc_0"}),
        ("6D FF", "7D 0A 02 04", {"auto_chroma": True, "switch_condition": 4}),
    ],
)
async def test_a_crts_reply_is_read_by_its_own_mask(rig, caplog, sense, reply, values):
    emulator, monitor = await rig("pvm_20l2md")
    Script(emulator, {stx(sense): stx_reply(reply)})
    await monitor.refresh(values)
    assert dict(monitor.state) == values | {"unsaved_changes": False}
    assert "WARNING" not in caplog.text


async def test_a_crts_new_input_is_unsaved(rig):
    _, monitor = await rig("pvm_20l2md")
    await monitor.refresh()
    for option, unsaved in (
        ("line_b", True),
        ("option_1", True),
        ("line_a", False),
        ("line_b", True),
    ):
        await monitor.set("input", option)
        await monitor.poll(["input"])
        assert monitor.state["unsaved_changes"] is unsaved
    await monitor.press("nv_ram_save")
    assert monitor.state["unsaved_changes"] is False


async def test_id_00_resets_no_ids_on_a_chain(emulate, stack):
    emulator = await emulate("jvc_dt_v", monitor_ids=(1, 2))
    everyone, first = [
        await stack.enter_async_context(
            promonitor.connect(emulator.address, "jvc_dt_v", monitor_id=n)
        )
        for n in (0, 1)
    ]
    with pytest.raises(RefusedError, match="every monitor on the chain"):
        await everyone.press("id_reset")
    await first.press("id_reset")
    assert [each for each in emulator.cable.requests if b"IDRET" in each] == [b"!01BIDRET\r"]


@pytest.fixture
def network(rig, stack):
    async def network(*groups):
        emulator, member = await rig("pvm_2551md", "sdcp")
        port = free_port(socket.SOCK_DGRAM)
        await emulator.join_network(sdap_port=free_port(socket.SOCK_DGRAM), sdcp_port=port)
        addresses = [f"sdcp://127.255.255.255:{port}?group={each}" for each in groups]
        opened = [
            await stack.enter_async_context(promonitor.connect(a, "pvm_2551md")) for a in addresses
        ]
        return emulator, member, *opened

    return network


async def test_remote_mode_is_taken_again_after_another_has_ended_it(network):
    emulator, member, group = await network(1)
    for ending, commanding, key in ((group, member, "tally"), (member, group, "mono")):
        await commanding.set(key, False)
        await ending.set("remote_control", False)
        await until(lambda: not emulator.device.values["remote_control"])
        await commanding.set(key, True)
        await until(lambda key=key: emulator.device.values[key])
    assert [each[13:] for each in emulator.cable.requests[-3:-1]] == [
        b"STATset REMOTE ON",
        b"STATset TALLYGREEN ON",
    ]


@pytest.mark.parametrize("is_raw", [False, True])
async def test_every_group_of_a_monitor_waits_for_its_adjustment(network, is_raw):
    emulator, _, group, everyone = await network(1, "all")
    await (group.send_raw("STATset AUTOADJ") if is_raw else group.press("auto_chroma_adjust"))
    began = now()
    await asyncio.gather(
        *(everyone.set(key, 7) for key in ("contrast", "chroma", "phase", "pitch"))
    )
    await group.set("brightness", 7)
    await until(lambda: emulator.device.values["brightness"] == 7)
    after = [at for at, text in emulator.cable.responder.broadcasts if text.endswith(" 7")]
    assert (len(after), min(after) - began > 12) == (5, True)
    assert not emulator.device.violations


@pytest.mark.parametrize("model", ["gxd_l52h1", "pvm_20l2md", "pvm_2551md"])
@pytest.mark.parametrize("ending", ["cancel", "cable"])
async def test_a_tour_ends_where_it_began(rig, model, ending):
    emulator, monitor = await rig(model)
    device = emulator.device
    before = device.everything()
    emulator.take_time(0.1)
    task = asyncio.create_task(take_backup(monitor, all_places=True))
    await until(lambda: device.values["input"] != device.factory["input"], 60)
    if ending == "cancel":
        for _ in range(3):
            task.cancel()
            await asyncio.sleep(0.3)
    else:
        emulator.cable.pulled = True
        await asyncio.sleep(25)
        emulator.cable.pulled = False
    with pytest.raises(asyncio.CancelledError if ending == "cancel" else promonitor.LinkError):
        await task
    assert device.everything() == before


async def test_a_tour_that_cannot_go_back_says_so(rig):
    emulator, monitor = await rig("gxd_l52h1")
    task = asyncio.create_task(take_backup(monitor, all_places=True))
    await until(lambda: emulator.device.values["input"] != "dvi", 60)
    emulator.cable.pulled = True
    with pytest.raises(promonitor.LinkError, match="could not be put back to input dvi"):
        await task


async def test_a_tour_writes_a_crts_unsaved_changes_back(rig):
    emulator, monitor = await rig("pvm_20l2md")
    await monitor.apply({"contrast": 70, "language": "german"})
    before, saved = emulator.device.everything(), dict(emulator.device.saved)
    await take_backup(monitor, all_places=True)
    assert (emulator.device.everything(), emulator.device.saved) == (before, saved)
    assert monitor.state["unsaved_changes"] is True


async def test_nothing_is_written_once_someone_has_changed_the_input(rig):
    emulator, monitor = await rig("gxd_l52h1")
    display = emulator.device
    settings = {"input": "dvi", "contrast": 1, "brightness": 2}
    display.on_obey = lambda key, _: key == "contrast" and display.press("input", "hdmi")
    backup = Backup(model=monitor.model, connection="serial", settings=settings)
    results = by_key(await restore(monitor, backup, keep))
    assert (results["brightness"].outcome, "did not stay" in results["brightness"].reason) == (
        "skipped",
        True,
    )
    assert (
        display.everything()["brightness", (MAIN, ("input", "hdmi"), ("picture_mode", "standard"))]
        == 50
    )


async def test_a_dry_run_says_what_it_can_see(rig):
    emulator, monitor = await rig("gxd_l52h1")
    backup = await take_backup(monitor)
    for key, value in (("contrast", 1), ("input", "hdmi"), ("volume", 3)):
        emulator.device.press(key, value)
    results = by_key(await dry_run(monitor, backup))
    assert not emulator.device.obeyed
    assert [results[key].outcome for key in ("volume", "input", "contrast", "led", "power")] == [
        "would_change", "would_change", "unchecked", "unchanged", "skipped"
    ]  # fmt: skip
    result = by_key(await dry_run(monitor, backup, all_places=True))["contrast"]
    assert result[1:] == ("would_change", 50, "it is 1 now")
