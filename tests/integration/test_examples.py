"""The docs' examples run, in a house with the monitors that they name."""

import re
import subprocess
import sys
from pathlib import Path
from textwrap import dedent

import pytest
import yaml
from homeassistant.core import Context
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.script import Script
from homeassistant.setup import async_setup_component

from custom_components.pro_monitor.const import DOMAIN
from custom_components.pro_monitor.fleet import lists
from custom_components.pro_monitor.registry import storage
from tests.helpers import until

ROOT = Path(__file__).parents[2]
MONITORS = {
    "lobby_display": ("gxd_l52h1", "sdcp"),
    "canteen_display": ("fwd_s42h1", "sdcp"),
    "theatre_monitor": ("lmd_2450md", "tcp"),
    "studio_monitor": ("pvm_2551md", "sdcp"),
}


def blocks(language):
    return [
        pytest.param(dedent(text), id=page.stem)
        for page in (ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md")))
        for text in re.findall(rf"```{language}\n(.*?) *```", page.read_text(), re.DOTALL)
    ]


def yaml_with(*keys):
    return [each for each in blocks("yaml") if yaml.safe_load(each.values[0]).keys() & keys]


@pytest.fixture
async def house(hass, add):
    rigs, entities = {}, er.async_get(hass)
    for name, line in MONITORS.items():
        rigs[name] = rig = await add(*line, title=name.replace("_", " "))
        for key, entity_id in (
            ("media_player", f"media_player.{name}"),
            ("tally", f"switch.{name}_tally"),
        ):
            if key in rig.entities and rig.id(key) != entity_id:
                entities.async_update_entity(rig.id(key), new_entity_id=entity_id)
    lobby = ar.async_get(hass).async_get_or_create("Lobby")
    dr.async_get(hass).async_update_device(rigs["lobby_display"].registered.id, area_id=lobby.id)
    await hass.async_block_till_done()
    return rigs


def test_no_yaml_example_is_left_out():
    kinds = ("action", "triggers", "use_blueprint", "powercalc", "connection")
    assert len(yaml_with(*kinds)) == len(blocks("yaml"))


@pytest.mark.parametrize("text", yaml_with("action"))
async def test_an_action_does_something(hass, house, emulate, text):
    spare = await emulate("gxd_l65h1", "sdcp")
    step = yaml.safe_load(text.replace("192.0.2.10", spare.address))
    script = Script(hass, cv.SCRIPT_SCHEMA([step]), "example", "test")
    answer = (await script.async_run(context=Context())).variables.get(
        step.get("response_variable")
    )
    has_added = len(hass.config_entries.async_entries(DOMAIN)) > len(house)
    has_set = any(rig.device.obeyed for rig in house.values())
    has_reported = step["action"].endswith(".report") and len(answer["monitors"]) == len(house)
    assert has_added or has_set or has_reported or hass.data[storage.KEY].backups


@pytest.mark.parametrize("text", yaml_with("triggers", "use_blueprint"))
async def test_an_automation_acts(hass, house, text):
    assert await async_setup_component(hass, "automation", {"automation": yaml.safe_load(text)})
    house["lobby_display"].device.values["signal"] = False
    hass.states.async_set("sensor.mixer_programme", "Camera 1")
    wanted = {("power", False), ("tally", True)}
    await until(lambda: any(wanted & set(rig.device.obeyed) for rig in house.values()), 120)
    await hass.services.async_call("automation", "turn_off", {"entity_id": "all"}, blocking=True)


@pytest.mark.parametrize("text", yaml_with("powercalc"))
async def test_powercalc_is_given_entities_that_are_on_or_off(hass, house, text):
    sensors = yaml.safe_load(text)["powercalc"]["sensors"]
    assert {hass.states.get(each["entity_id"]).state for each in sensors} == {"on"}


@pytest.mark.parametrize("text", blocks("csv"))
def test_a_list_is_read(text):
    rows = lists.parse(text)
    assert len(rows) >= len(text.splitlines()) - 1
    assert all(row["address"] and not row.problem for row in rows)


@pytest.mark.parametrize("text", blocks("python"))
def test_a_program_runs(text):
    done = subprocess.run(
        [sys.executable, "-W", "error", "-c", text],
        cwd=ROOT / "lib",
        capture_output=True,
        text=True,
        timeout=60,
        check=False,
    )
    assert (done.returncode, done.stderr) == (0, "")
    assert done.stdout
