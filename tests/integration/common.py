from dataclasses import dataclass
from typing import Any

from homeassistant.core import callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from tests.helpers import until

DOMAIN = "pro_monitor"


def entry_data(emulator):
    """Return an entry's data, in the form that has been released."""
    if emulator.transport == "ssip":
        where = {"host": emulator.port.host, "port": emulator.port.port}
        return {"connection": "ssip", "model": emulator.model.key, **where}
    if emulator.transport != "sdcp":
        return {"connection": "serial", "device": emulator.address, "model": emulator.model.key}
    where = {
        "host": emulator.port.host,
        "port": emulator.port.port,
        "unit_id": 0,
        "community": "SONY",
    }
    return {"connection": "sdcp", "model": emulator.model.key, **where}


@dataclass
class Rig:
    hass: Any
    entry: Any
    emulator: Any

    @property
    def device(self):
        return self.emulator.device

    @property
    def registered(self):
        (device,) = dr.async_entries_for_config_entry(dr.async_get(self.hass), self.entry.entry_id)
        return device

    @property
    def entities(self):
        entries = er.async_entries_for_config_entry(er.async_get(self.hass), self.entry.entry_id)
        return {entity.translation_key: entity for entity in entries}

    def id(self, key="media_player"):
        return self.entities[key].entity_id

    def state(self, key="media_player"):
        return self.hass.states.get(self.id(key)).state

    def attributes(self, key="media_player"):
        return self.hass.states.get(self.id(key)).attributes

    async def shows(self, key, state, seconds=5):
        return await until(lambda: self.state(key) == state, seconds)

    async def do(self, key, service, **data):
        entity_id = self.id(key)
        await self.hass.services.async_call(
            entity_id.split(".")[0], service, {"entity_id": entity_id, **data}, blocking=True
        )

    async def act(self, service, respond=False, context=None, **data):
        data = {"entity_id": self.id(), **data}
        return await self.hass.services.async_call(
            DOMAIN, service, data, blocking=True, return_response=respond, context=context
        )


async def begin(hass, way):
    flow = await hass.config_entries.flow.async_init(DOMAIN, context={"source": "user"})
    assert flow["menu_options"] == ["serial", "sdcp", "discover", "group", "list", "heard"]
    return await submit(hass, flow, next_step_id=way)


async def submit(hass, flow, **fields):
    result = await hass.config_entries.flow.async_configure(flow["flow_id"], fields)
    await hass.async_block_till_done()
    while result.get("progress_action") in ("detecting", "adding"):
        result = await hass.config_entries.flow.async_configure(flow["flow_id"])
        await hass.async_block_till_done()
    return result


def suggested(form):
    return {
        str(key): (key.description or {}).get("suggested_value")
        for key in form["data_schema"].schema
    }


def record_states(hass, entity_id):
    seen = []

    def note(event):
        if event.data["entity_id"] == entity_id:
            seen.append(event.data["new_state"].state)

    hass.bus.async_listen("state_changed", callback(note))
    return seen


async def reconfigure(hass, entry, way=None):
    """Open Reconfigure, on the entry's present connection unless another is named."""
    context = {"source": "reconfigure", "entry_id": entry.entry_id}
    form = await hass.config_entries.flow.async_init(DOMAIN, context=context)
    if form["type"] != "menu":
        return form
    assert form["menu_options"] == ["serial", "sdcp"]
    return await submit(hass, form, next_step_id=way or entry.data["connection"])
