import codecs
import json
import os
import random
from pathlib import Path

import pytest

import promonitor
from promonitor import MODELS, BackupError, Kind, Role
from promonitor.backup import Backup, Outcome, compare, load, loads, restore, save, take_backup
from promonitor.operations.memories import edit_record
from tests.helpers import in_standby

FIXTURE = Path(__file__).parents[1] / "fixtures" / "backup-v1.json"
READABLE = [
    (key, "pty")
    for key, model in MODELS.items()
    if model.serial and any(f.role is Role.CALIBRATION for f in model.serial.features.values())
] + [("gxd_l52h1", "sdcp")]


def calibrate(device):
    """Give every setting a value of its own, as at the front panel."""
    rng = random.Random(1)
    for key, feature in device.features.items():
        if not (feature.readable and feature.writable) or feature.role in (
            Role.LIVE,
            Role.IDENTITY,
        ):
            continue
        if feature.kind is Kind.RECORD:
            fields = {
                "contrast": rng.randint(0, 100),
                "gamma": "dicom",
                "name": f"ROOM {rng.randint(1, 999)}",
            }
            device.change(key, edit_record(device.model, device.values[key], fields))
        elif feature.kind is Kind.LEVEL:
            device.change(key, rng.randrange(feature.minimum, feature.maximum + 1, feature.step))
        elif feature.kind is Kind.TIME:
            device.change(key, f"{rng.randrange(24):02d}:30")
        elif feature.kind is not Kind.TEXT:
            device.change(key, rng.choice(feature.options or (True, False)))


@pytest.fixture
def kept():
    class Kept(list):
        async def __call__(self, backup):
            self.append(backup)

    return Kept()


def outcomes(results, outcome):
    return {each.key for each in results if each.outcome is outcome}


@pytest.mark.parametrize(("model", "transport"), READABLE)
async def test_a_backup_restores_onto_a_blank_monitor(rig, kept, tmp_path, model, transport):
    source, old = await rig(model, transport)
    calibrate(source.device)
    save(await take_backup(old), tmp_path / "b.json")
    assert not source.device.obeyed
    backup = load(tmp_path / "b.json")
    blank, new = await rig(model, transport)
    assert len(await compare(new, backup, all_places=True)) > 15

    results = await restore(new, backup, kept)
    assert not outcomes(results, Outcome.FAILED)
    assert await compare(new, backup) == []
    for key in outcomes(results, Outcome.RESTORED):
        assert blank.device.values[key] == source.device.values[key], key
    assert kept[0].settings["input"] == blank.device.factory["input"]
    assert not blank.device.panel_locked or model.startswith(("gxd", "fwd"))
    assert not blank.device.violations

    blank.device.obeyed.clear()
    assert not outcomes(await restore(new, backup, kept), Outcome.RESTORED)
    assert {key for key, _ in blank.device.obeyed} <= {"remote_control", "nv_ram_save"}


async def test_identity_network_and_the_moment_are_left_alone(rig, kept):
    source, old = await rig("gxd_l52h1")
    source.device.values |= {
        "ip_address": "192.0.2.9",
        "index_number": 7,
        "mute": True,
        "contrast": 1,
    }
    blank, new = await rig("gxd_l52h1")
    results = await restore(new, await take_backup(old), kept)
    assert list(blank.device.obeyed) == [("contrast", 1)]
    assert {"ip_address", "index_number", "mute", "clock_time", "power"} <= outcomes(
        results, Outcome.SKIPPED
    )


async def test_assumed_values_are_marked_and_always_sent(rig, kept):
    emulator, monitor = await rig("pvm_2551md", "sdcp")
    await monitor.apply({"contrast": 70, "tally": True})
    backup = await take_backup(monitor)
    assert (backup.settings, backup.assumed["contrast"]) == ({}, 70)
    emulator.device.press("contrast", 1)
    assert outcomes(
        await restore(monitor, loads(json.dumps(backup.to_dict())), kept), Outcome.SENT
    ) == {"contrast"}
    assert emulator.device.values["contrast"] == 70
    with pytest.raises(promonitor.UnsupportedError, match="can report none"):
        await compare(monitor, backup)


async def test_another_model_takes_only_what_means_the_same(rig, kept):
    _, old = await rig("pvm_2551md")
    await old.apply(
        {
            "input": "dvi",
            "contrast": 70,
            "chroma": 30,
            "red_gain": 300,
            "gamma": "1_8",
            "flicker_free": True,
        }
    )
    backup = await take_backup(old)
    for model, taken in (
        ("lmd_2450md", {"input", "contrast", "chroma"}),
        ("gxd_l52h1", {"contrast"}),
    ):
        blank, new = await rig(model)
        await restore(new, backup, kept)
        assert {key for key, _ in blank.device.obeyed} - {
            "remote_control",
            "scan",
            "aspect",
        } == taken


async def test_a_bad_value_stops_it_before_the_first_write(rig, kept):
    emulator, monitor = await rig("gxd_l52h1")
    data = (await take_backup(monitor)).to_dict()
    data["settings"] |= {"input": "hdmi", "shift_v": 61}
    with pytest.raises(
        BackupError, match="nothing was written, because of shift_v: 61 is out of range"
    ):
        await restore(monitor, Backup.from_dict(data), kept)
    assert not emulator.device.obeyed


async def test_a_value_beyond_the_manual_is_unread_and_left_alone(rig, kept):
    emulator, monitor = await rig("pvm_2551md")
    emulator.device.values["red_gain"] = 600
    backup = loads(json.dumps((await take_backup(monitor)).to_dict()))
    await restore(monitor, backup, kept)
    assert (backup.unread, emulator.device.values["red_gain"]) == (("red_gain",), 600)


async def test_nothing_is_written_if_the_old_values_cannot_be_kept(rig):
    emulator, monitor = await rig("pvm_2551md")

    async def full_disk(_):
        raise BackupError("no space")

    with pytest.raises(BackupError, match="no space"):
        await restore(monitor, load(FIXTURE), full_disk)
    assert not emulator.device.obeyed


async def test_the_values_of_the_backups_input_are_kept_too(rig, kept):
    emulator, monitor = await rig("gxd_l52h1")
    backup = Backup(
        model=monitor.model, connection="serial", settings={"input": "hdmi", "contrast": 9}
    )
    emulator.device.on_obey = lambda key, _: (
        key == "input" and emulator.device.values.update(contrast=77)
    )
    await restore(monitor, backup, kept)
    assert [(each.settings["input"], each.settings["contrast"]) for each in kept] == [
        ("dvi", 50),
        ("hdmi", 77),
    ]


async def test_an_interrupted_restore_is_run_again(rig, kept):
    source, old = await rig("pvm_20l2md")
    calibrate(source.device)
    backup = await take_backup(old)
    blank, new = await rig("pvm_20l2md")
    blank.device.on_obey = lambda key, _: (
        key == "sub_phase" and setattr(blank.cable, "pulled", True)
    )
    with pytest.raises(promonitor.NoAnswerError):
        await restore(new, backup, kept)
    blank.device.on_obey, blank.cable.pulled = None, False
    await restore(new, backup, kept)
    assert blank.device.saved["contrast"] == backup.settings["contrast"]
    assert await compare(new, backup) == []


async def test_one_refusal_fails_one_setting(rig, kept):
    emulator, monitor = await rig("gxd_l52h1")
    emulator.device.refuses.add("phase")
    assert (await take_backup(monitor)).unread == ("phase",)
    backup = Backup(model=monitor.model, connection="serial", settings={"phase": 1, "backlight": 2})
    results = await restore(monitor, backup, kept)
    assert [(each.outcome, bool(each.reason)) for each in results] == [
        ("failed", True),
        ("restored", False),
    ]


async def test_a_monitor_that_hides_its_settings_gives_no_empty_backup(rig):
    display, monitor = await rig("gxd_l52h1")
    in_standby(display.device)
    with pytest.raises(promonitor.StandbyError):
        await take_backup(monitor)
    crt, monitor = await rig("pvm_20l2md")
    crt.device.senses_need_remote = True
    with pytest.raises(promonitor.RefusedError, match="remote control on"):
        await take_backup(monitor)


async def test_the_version_1_fixture_restores_and_memories_compare_by_field(rig, kept):
    emulator, monitor = await rig("pvm_2551md")
    backup = load(FIXTURE)
    assert ("memory_record_1.name", "SURGERY", "MEMORY 01") in await compare(monitor, backup)
    await restore(monitor, backup, kept)
    values = emulator.device.values
    assert (values["memory_name_1"], values["red_gain"], values["contrast"], values["input"]) == (
        "SURGERY",
        384,  # it was taken on D65, so nothing says whose gains its 400 is
        72,
        "dvi",
    )


def by_hand(data):
    if isinstance(data, dict):
        return {key.upper(): by_hand(value) for key, value in data.items()}
    return data if data is None or isinstance(data, list) else str(data).upper()


@pytest.mark.parametrize(
    "resave",
    [
        lambda text: codecs.BOM_UTF8 + text.replace("\n", "\r\n").encode(),
        lambda text: text.encode("utf-16"),
        lambda text: text.encode("utf-16-be"),
        lambda text: text.encode() + b"\x1a",
        lambda text: text.replace("Made from", "Ger\xe4t").encode("cp1252"),
        lambda text: json.dumps(by_hand(json.loads(text))),
    ],
)
def test_a_file_as_editors_and_people_save_it(resave):
    original, again = load(FIXTURE), loads(resave(FIXTURE.read_text()))
    assert (again.model, again.settings, again.assumed) == (
        original.model,
        original.settings,
        original.assumed,
    )


def test_a_memorys_field_edited_by_hand_counts():
    data = json.loads(FIXTURE.read_text())
    data["memories"]["1"]["contrast"] = "7"
    assert Backup.from_dict(data).settings["memory_record_1"].startswith("07 ")


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda text: text[: len(text) // 2], "cut short"),
        (lambda text: text.encode("utf-16")[:301], "cut short"),
        (lambda text: "", "empty"),
        (lambda text: text + " " * 1_000_000, "over 1 MB"),
        (lambda text: "[" * 100_000, "nested too deeply|not JSON"),
        (lambda text: "[]", "no backup"),
        (lambda text: text.replace('"serial",', '"serial"'), "not JSON: .* at line"),
        (lambda text: text.replace('"version": 1', '"version": 3, "novelty": 1'), "newer"),
        (lambda text: text.replace('"version": 1', '"version": null'), "not a format version"),
        (lambda text: text.replace('"serial",', '"wifi",'), "not serial or network"),
        (lambda text: text.replace('"pvm_2551md"', '"pvm_2"'), "no model"),
        (lambda text: text.replace('"settings"', '"setings"'), "did you mean settings"),
        (lambda text: text.replace('"input":', '"Input": "rgb", "input":'), "input stands twice"),
        (lambda text: text.replace('"input":', '"input": "rgb", "input":'), "stands twice"),
        (
            lambda text: text.replace('"input": "dvi"', '"input": "hdmi"'),
            "input: 'hdmi' is not one of",
        ),
        (lambda text: text.replace('"SURGERY"', '"OP#1"'), "memory 1: name: '#' is not allowed"),
        (lambda text: json.dumps({**json.loads(text), "memories": {"1": {}}}), "lacks its raw"),
        (lambda text: json.dumps({**json.loads(text), "settings": [1]}), "names with values"),
    ],
)
def test_a_bad_file_is_refused_with_the_cause(damage, cause):
    with pytest.raises(BackupError, match=cause):
        loads(damage(FIXTURE.read_text()))


def test_files_name_their_path_and_are_written_whole_or_not_at_all(tmp_path, monkeypatch):
    target = tmp_path / "b.json"
    with pytest.raises(BackupError, match=r"cannot read .*b\.json"):
        load(target)
    target.write_text("old")
    with pytest.raises(BackupError, match=r"cannot use .*b\.json"):
        load(target)

    def no_space(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", no_space)
    with pytest.raises(BackupError, match="No space"):
        save(load(FIXTURE), target)
    with pytest.raises(BackupError, match="No such file"):
        save(load(FIXTURE), tmp_path / "missing" / "b.json")
    assert [(each.name, each.read_text()) for each in tmp_path.iterdir()] == [("b.json", "old")]
