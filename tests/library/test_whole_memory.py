"""Seeded properties of every model, held against the emulator's whole memory."""

import asyncio
import json
import random
from contextlib import suppress

import pytest

from promonitor import MODELS, Kind, RefusedError, Role, Tier, UnsupportedError
from promonitor.backup import Outcome, dry_run, loads, restore, take_backup
from promonitor.model.places import place_of
from promonitor.operations.memories import edit_record

every_table = pytest.mark.parametrize(
    ("model", "transport"),
    [
        (key, transport)
        for key, model in MODELS.items()
        for transport, table in (("pty", model.serial), ("sdcp", model.network))
        if table and (transport == "pty" or table is not model.serial)
    ],
)
# These change others by their nature, on the monitor itself.
ENTANGLED = ("input_enabled", "max_volume", "memory", "pap", "standby_power", "power", "clock_")


def is_setting(feature):
    kept = feature.role in (Role.SETTING, Role.CALIBRATION)
    return feature.writable and feature.absolute and kept


def some_value(rng, device, feature):
    if feature.kind is Kind.RECORD:
        fields = {"contrast": rng.randint(0, 100), "name": f"ROOM {rng.randint(1, 999)}"}
        return edit_record(device.model, device.values[feature.key], fields)
    if feature.kind is Kind.LEVEL:
        highest = getattr(device, "highest", {}).get(feature.key, feature.maximum)
        return rng.randrange(feature.minimum, highest + 1, feature.step)
    if feature.kind is Kind.TIME:
        return f"{rng.randrange(24):02d}:30"
    return rng.choice(feature.options or (True, False))


def scramble(rng, device, features, share):
    """Change values in any place, as years of use would."""
    memory = list(device.everything())
    for key, place in rng.sample(memory, round(len(memory) * share)):
        feature = features.get(key)
        if (
            feature
            and is_setting(feature)
            and (feature.kind is Kind.RECORD or not key.startswith(ENTANGLED))
        ):
            value = some_value(rng, device, feature)
            if feature.place and (place != place_of(key, features, device.values)):
                device.store(key, place, value)
            else:
                device.change(key, value)
            if key in getattr(device, "saved", ()):
                device.saved[key] = device.values[key]


def settings(device):
    """Return the whole memory, less the readings that follow from it."""
    memory = device.everything().items()
    return {at: value for at, value in memory if device.features[at[0]].writable}


async def keep(_):
    pass


@every_table
async def test_setting_one_feature_changes_nothing_else(rig, model, transport):
    rng = random.Random(model)
    emulator, monitor = await rig(model, transport, time_scale=0)
    device, features = emulator.device, monitor.features
    scramble(rng, device, features, 1)
    keys = [
        key
        for key, f in features.items()
        if f.writable and f.absolute and f.tier is not Tier.GUARDED and not f.parts
        if not key.startswith((*ENTANGLED, "remote_control"))
    ]
    done = 0
    for key in rng.sample(keys * 2, min(len(keys) * 2, 80)):
        if monitor.save_action and monitor.state.is_selector(key):
            await monitor.press(monitor.save_action)
        before, value = settings(device), some_value(rng, device, features[key])
        with suppress(RefusedError, UnsupportedError):
            await monitor.set(key, value)
            await asyncio.sleep(0.2)  # for a monitor that does not answer
            assert device.values[key] == value, key
            done += 1
        changed = [at for at, now in settings(device).items() if before[at] != now]
        assert [each for each, _ in changed if each != "remote_control"] in ([], [key])
        for each, known in monitor.state.items():
            assert not features[each].writable or known == device.values[each], (key, each)
    assert done >= min(len(keys), 40)


@every_table
async def test_a_restore_gives_back_all_that_was_saved_and_no_more(rig, model, transport):
    rng = random.Random(model)
    emulator, monitor = await rig(model, transport, time_scale=0)
    device, features = emulator.device, monitor.features
    if "option_rgb" in getattr(features.get("input"), "options", ()):  # to be quick
        device.lacks |= set(features["input"].options) - {"dvi", "video"}
    scramble(rng, device, {k: f for k, f in features.items() if k != "input"}, 1)
    unreadable = [f for f in features.values() if is_setting(f) and not f.readable]
    await monitor.apply(
        {
            f.key: some_value(rng, device, f)
            for f in unreadable
            if not f.key.startswith((*ENTANGLED, "multi_display"))
        }
        | ({"multi_display": True} if "multi_display" in features else {})
    )
    await asyncio.sleep(0.2)
    saved, visible = settings(device), dict(device.values)
    backup = loads(json.dumps((await take_backup(monitor, all_places=True)).to_dict()))
    assert settings(device) == saved
    assert device.values == visible

    own = {**backup.settings, **backup.assumed}
    held = {(key, place_of(key, features, own)) for key in own if is_setting(features[key])}
    held |= {(key, at) for at, read, assumed in backup.places for key in (*read, *assumed)}
    reachable = {
        (key, at)
        for key, at in saved
        if key in features and is_setting(features[key]) and features[key].readable
        if key not in backup.unread and monitor.supports(key) and not key.startswith("memory_name")
        if not {option for _, option in at} & {"right_sub", *getattr(device, "lacks", ())}
    }
    assert reachable <= held

    scramble(
        rng,
        device,
        {k: f for k, f in features.items() if k != "input" or not hasattr(device, "lacks")},
        0.2 if len(held) > 10 else 1,
    )
    changed = settings(device)
    if backup.settings:
        planned = await dry_run(monitor, backup, all_places=True)
        assert settings(device) == changed
        assert Outcome.WOULD_CHANGE in {each.outcome for each in planned}

    results = await restore(monitor, backup, keep)
    await asyncio.sleep(0.2)
    assert not [each for each in results if each.outcome is Outcome.FAILED]
    for at, value in settings(device).items():
        if not at[0].startswith("memory_name"):  # a record holds its name
            assert value == (saved if at in held else changed)[at], at
    assert not device.violations
