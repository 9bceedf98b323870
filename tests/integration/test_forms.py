import asyncio
from pathlib import Path

import pytest
import yaml
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import selector
from homeassistant.helpers.service import async_get_cached_service_description
from homeassistant.setup import async_setup_component

from custom_components import pro_monitor

from .common import DOMAIN

WRITTEN = yaml.safe_load(Path(pro_monitor.__file__).with_name("services.yaml").read_bytes())


async def forms(hass):
    await asyncio.sleep(3)
    await hass.async_block_till_done(wait_background_tasks=True)
    described = {
        name: async_get_cached_service_description(hass, DOMAIN, name) or written or {}
        for name, written in WRITTEN.items()
    }
    return {name: action.get("fields", {}) for name, action in described.items()}


async def test_no_form_has_a_free_object(hass):
    assert await async_setup_component(hass, DOMAIN, {})
    fields = [field for form in (await forms(hass)).values() for field in form.values()]
    objects = [field["selector"]["object"] for field in fields if "object" in field["selector"]]
    assert len(objects) == 5
    assert all(each["fields"] for each in objects)


async def test_forms_offer_what_the_monitors_have_and_name_no_backup(hass, add):
    assert await async_setup_component(hass, "websocket_api", {})
    rig = await add("pvm_20l2md", options={"input_names": {"line_b": "Tape"}})
    await rig.act("backup", name="Monday")
    found = await forms(hass)
    assert "picture_mode" not in found["apply"]
    inputs = found["apply"]["input"]["selector"]["select"]["options"]
    assert {"value": "line_b", "label": "Line B (Tape)"} in inputs
    assert found["apply"]["settings"]["selector"]["object"]["fields"]["red_gain"]["label"]
    assert "Monday" not in str(found)  # any user can fetch a form
    for field in found["apply"].values():
        selector.validate_selector(field["selector"])


async def test_apply_takes_its_own_fields_beside_settings(add):
    rig = await add("gxd_l52h1")
    for data, reason in (({}, "at least one"), ({"volume": 1, "settings": {"volume": 2}}, "twice")):
        with pytest.raises(ServiceValidationError, match=reason):
            await rig.act("apply", **data)
    assert not rig.device.obeyed
    await rig.act("apply", input="hdmi", volume=33.0, settings={"contrast": 70})
    assert [rig.device.values[key] for key in ("input", "volume", "contrast")] == ["hdmi", 33, 70]
