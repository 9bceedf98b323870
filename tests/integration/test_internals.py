"""When a part of Home Assistant or serialx that is not public goes, one convenience goes."""

import ast
import sys
from importlib import import_module
from pathlib import Path

import pytest
from homeassistant.core import Context
from homeassistant.helpers import issue_registry as ir
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import async_mock_service

from custom_components.pro_monitor.internals import authors
from custom_components.pro_monitor.plans.triggers import TRIGGERS as PUBLIC

from .building import converse
from .common import DOMAIN
from .test_schedules import scene

OURS = "custom_components.pro_monitor"
FOLDER = Path(__file__).parents[2] / "custom_components" / DOMAIN


def imported_by(path, *packages):
    """Return each module and name that a file imports from some packages."""
    return [
        (node.module, each.name)
        for node in ast.walk(ast.parse((FOLDER / path).read_text()))
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith(packages)
        for each in node.names
    ]


def lost(hass):
    return [key for domain, key in ir.async_get(hass).issues if domain == DOMAIN]


@pytest.fixture
def afresh(monkeypatch):
    """Import some of our modules again, and put the old ones back afterwards."""

    def afresh(*names):
        for name in (f"{OURS}.{each}" for each in names):
            parent, _, child = name.rpartition(".")
            monkeypatch.setitem(sys.modules, name, import_module(name))
            monkeypatch.delattr(sys.modules[parent], child)
            del sys.modules[name]

    return afresh


def remove(monkeypatch, module, path):
    owner, _, name = path.rpartition(".")
    found = import_module(module)
    monkeypatch.delattr(getattr(found, owner) if owner else found, name)


@pytest.mark.parametrize("name", ["DATA_PLATFORM", "scene_config"])
async def test_scenes_are_left_to_home_assistant(hass, add, monkeypatch, name):
    rig = await add("gxd_l52h1")
    await scene(hass, "create", scene_id="mine", entities={rig.id("contrast"): "9"})
    theirs = import_module("homeassistant.components.homeassistant.scene")
    if name == "DATA_PLATFORM":
        monkeypatch.delattr(theirs, name)
    else:
        renamed = type("Renamed", (), {"entities": {"scene.mine": object()}})
        monkeypatch.setitem(hass.data, theirs.DATA_PLATFORM, renamed)
    await scene(hass, "turn_on", entity_id="scene.mine")
    assert (rig.device.values["contrast"], lost(hass)) == (9, ["lost_scenes"])


@pytest.mark.parametrize(
    ("module", "name"),
    imported_by("internals/assist.py", "hassil", "homeassistant.components.conversation."),
)
async def test_assist_goes_on_without_our_sentences(hass, add, monkeypatch, afresh, module, name):
    assert await async_setup_component(hass, "conversation", {})
    afresh("voice.sentences", "internals.assist")
    with monkeypatch.context() as patch:
        remove(patch, module, name)
        await add("gxd_l52h1")
    hass.states.async_set("light.lamp", "off", {"friendly_name": "Lamp"})
    calls = async_mock_service(hass, "light", "turn_on")
    await converse(hass, "turn on the lamp")
    assert (len(calls), lost(hass)) == (1, ["lost_sentences"])


@pytest.mark.parametrize(
    ("kind", "name"),
    [
        ("trigger", "EntityTriggerBase"),
        ("trigger", "NotTriggeredReasonReporter"),
        ("trigger", "EntityTriggerBase._primary_entities_only"),
        ("trigger", "EntityTriggerBase._excluded_from_states"),
        ("trigger", "EntityTriggerBase._schema"),
        ("condition", "EntityConditionBase"),
        ("condition", "EntityConditionBase._check_all_match_state"),
        ("condition", "EntityConditionBase._needs_duration_tracking"),
        ("condition", "EntityConditionBase._primary_entities_only"),
    ],
)
async def test_monitors_work_without_triggers_and_conditions(
    hass, add, monkeypatch, afresh, kind, name
):
    afresh(kind, f"internals.{kind}s")
    remove(monkeypatch, f"homeassistant.helpers.{kind}", name)
    platform = await hass.async_add_executor_job(import_module, f"{OURS}.{kind}")
    assert await getattr(platform, f"async_get_{kind}s")(hass) == (
        PUBLIC if kind == "trigger" else {}
    )
    rig = await add("gxd_l52h1")
    assert (rig.state(), lost(hass)) == ("on", ["lost_automations"])


async def test_a_lamp_works_if_its_author_cannot_be_told(hass):
    context = Context()
    del context.origin_event
    assert (authors.is_person(hass, context), lost(hass)) == (False, ["lost_lamps"])


@pytest.mark.parametrize(
    ("module", "name"),
    [
        *imported_by("promonitor/link/rfc2217.py", "serialx"),
        ("serialx.platforms.serial_rfc2217", "RFC2217SerialTransport._send_and_wait"),
        ("serialx.platforms.serial_rfc2217", "RFC2217SerialTransport._send_command"),
    ],
)
async def test_ports_work_without_our_rfc_2217_client(
    hass, emulate, load, monkeypatch, afresh, module, name
):
    afresh("promonitor.link.ports", "promonitor.link.rfc2217")
    remove(monkeypatch, module, name)
    ports = await hass.async_add_executor_job(import_module, f"{OURS}.promonitor.link.ports")
    monkeypatch.setattr(f"{OURS}.rfc2217_problem", ports.rfc2217_problem)
    monkeypatch.setattr(f"{OURS}.promonitor.link.link.Port", ports.Port)
    emulator = await emulate("gxd_l52h1", "tcp")
    assert ((await load(emulator)).state(), lost(hass)) == ("on", [])
    await load(emulator, device="rfc2217://127.0.0.1:1")
    assert lost(hass) == ["lost_rfc2217"]
