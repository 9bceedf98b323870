"""Each query of each model misbehaves in each way, and only its own values are lost.

That is some thousand cases, so a seeded sample is taken unless WHOLE_SWEEP is set.
"""

import asyncio
import os
import random
from contextlib import suppress

import pytest

import promonitor
from promonitor import MODELS, Kind, Provenance, Role, Tier
from promonitor.backup import take_backup
from promonitor_emulator import Emulator, Quirk
from promonitor_emulator.clock import skip_idle_time
from tests.helpers import free_port

WAYS = (("serial", "tcp"), ("network", "sdcp"))
# Models that share a table and a driver ask the same, and one of them stands for all.
LINES = {
    (getattr(model, way), transport): (key, transport)
    for key, model in reversed(MODELS.items())
    for way, transport in WAYS
    if getattr(model, way) and model.family != "bvm_remote_1"  # which is asked nothing
}.values()
# The first queries are those that everything else leans on. They are always in the sample.
LEANED_ON, SAMPLED = 3, 2
WRITTEN = ("contrast", "tally", "mono", "mute", "degauss", "input")


async def connected(emulator):
    """Add a monitor as the flow does: confirm its model, and keep what that has found."""
    found = await promonitor.detect(emulator.address, emulator.model)
    monitor = promonitor.Monitor(
        emulator.address, emulator.model, serial_number=found.serial_number
    )
    monitor.target.answers_queries = found.answers_queries
    return monitor


async def healthy(model, transport):
    """Return what a monitor that behaves reports, and the queries with the keys that each reads."""
    async with Emulator(model, transport, port=free_port(), serial_number=7, time_scale=0) as real:
        monitor = await connected(real)
        await monitor.refresh()
        values, queries = dict(monitor.state), {}
        readable = [key for key, feature in monitor.features.items() if feature.readable]
        readable.sort(
            key=lambda key: key not in ("power", "model", "serial_number", "input_1_type")
        )
        for keys in ([], *([key] for key in readable)):
            real.cable.log.clear()
            monitor.state.recheck(monitor.features)
            await monitor.refresh(keys)
            if real.cable.requests:
                queries.setdefault(real.cable.requests[0], set()).update(keys)
        await monitor.close()
    return values, queries


async def survive(model, transport, query, quirk, values, lost):
    async with Emulator(model, transport, port=free_port(), serial_number=7, time_scale=0) as odd:
        odd.misbehave(query, quirk)
        monitor = await connected(odd)
        try:
            await monitor.poll(monitor.features)
            backup = await take_backup(monitor)
            assert dict(monitor.state).items() <= values.items(), "a value is wrong"
            missing = values.keys() - monitor.state.keys()
            assert missing <= lost
            features = monitor.features
            missing = set(filter(monitor.supports, missing))  # a refusal may mean old firmware
            assert {key for key in missing if is_setting(features[key])} <= set(backup.unread)
            # Simple IP's error also means "none just now", as on the home screen.
            may_lack = any(getattr(monitor.wire(key), "may_lack", False) for key in lost)
            is_told = not (may_lack and quirk is Quirk.REFUSED)
            if monitor.model.family == "flat_panel" and "input" in lost and quirk is Quirk.LONGER:
                # That is the status reply's other form in the manuals, so the query has not failed.
                assert missing == monitor.unknown_codes
            elif missing and is_told and monitor.model.family != "bvm_control_unit":
                assert [set(each.keys) for each in monitor.failing_queries] == [lost]
            await write(monitor, odd.device, lost)
            await monitor.poll(features)
        finally:
            await monitor.close()


def is_setting(feature):
    return feature.writable and not feature.parts and not feature.key.startswith("memory_name")


def other_value(feature, present):
    if feature.kind is Kind.TOGGLE:
        return not present
    if feature.kind is Kind.LEVEL:
        return feature.minimum + (present == feature.minimum)
    return next(option for option in feature.options if option != present)


async def write(monitor, device, lost):
    """Write a few features, and one of those that cannot be read any more."""
    features = monitor.features
    harmless = (
        key
        for key in sorted(lost)
        if (f := features[key]).writable
        and f.kind in (Kind.LEVEL, Kind.TOGGLE)
        and f.tier is Tier.EVERYDAY
        and f.role is not Role.LIVE
    )
    for key in dict.fromkeys(filter(features.__contains__, (next(harmless, ""), *WRITTEN))):
        feature = features[key]
        if not feature.takes_value:
            await monitor.press(key)
            await asyncio.sleep(0.1)
            assert (key, True) in device.obeyed
        elif key in lost and monitor.model.family in ("bvm_a", "bvm_control_unit"):
            with suppress(promonitor.RefusedError):  # it can only be toggled
                await monitor.set(key, True)
                assert device.values[key] is True
        else:
            value = other_value(feature, device.values[key])
            await monitor.set(key, value)
            assert device.values[key] == monitor.state[key] == value
            if not monitor.state.is_readable(key):
                assert monitor.state.provenance(key) is Provenance.ASSUMED


@pytest.mark.parametrize("quirk", Quirk)
@pytest.mark.parametrize(("model", "transport"), LINES)
async def test_only_the_values_of_that_query_are_lost(model, transport, quirk):
    asyncio.get_running_loop().set_debug(False)
    with skip_idle_time():
        values, queries = await healthy(model, transport)
        assert queries
        failures, others = {}, range(LEANED_ON + 1, len(queries))
        if not os.environ.get("WHOLE_SWEEP"):
            dice = random.Random(f"{model} {transport} {quirk}")
            others = dice.sample(others, min(SAMPLED, len(others)))
        for number, (query, lost) in enumerate(queries.items()):
            if number > LEANED_ON and number not in others:
                continue
            # Free text that is cut short is still text, so nobody could tell.
            if lost == {"model_name"} and quirk is Quirk.SHORTER:
                continue
            try:
                await survive(model, transport, query, quirk, values, lost)
            except (AssertionError, promonitor.MonitorError) as err:
                failures[query.hex(" "), *sorted(lost)[:3]] = f"{type(err).__name__}: {err}"[:300]
    assert not failures, "\n".join(f"{key}: {text}" for key, text in failures.items())
