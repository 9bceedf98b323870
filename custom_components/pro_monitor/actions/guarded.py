"""Admin actions that can wipe or cut off a monitor."""

from collections.abc import Awaitable, Callable

import voluptuous as vol
from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType

from .. import promonitor
from ..const import CONF_MONITOR_ID, DOMAIN, MEMORY
from ..coordinator import MonitorCoordinator
from ..errors import mistake, translating
from ..outcomes import on_each, raise_failures
from ..promonitor import HIGHEST_ID, Feature, Kind, Role, Tier, every_feature, explain
from .common import (
    CONFIRMATION,
    Action,
    Handler,
    apply_each,
    memory_field,
    require_confirmation,
    targeted,
)
from .targets import one_target, targets


def _guarded_features() -> list[Feature]:
    return list(
        {f.key: f for f in every_feature() if f.tier is Tier.GUARDED and f.writable}.values()
    )


def _resets() -> list[str]:
    return [f.key for f in _guarded_features() if f.kind is Kind.ACTION and f.key != "id_reset"]


def _network_settings() -> list[str]:
    return [f.key for f in _guarded_features() if f.role is Role.IDENTITY]


async def reset(call: ServiceCall) -> None:
    """Put factory values back."""
    require_confirmation(call)
    key, monitors = call.data["scope"], await targets(call)
    for each in monitors:
        with translating(each.label):
            each.monitor.feature(key)
    raise_failures(await on_each(monitors, lambda each: each.async_press(key)))


async def set_service_mode(call: ServiceCall) -> None:
    """Enter or leave a display's service mode."""
    require_confirmation(call)
    await apply_each(
        call, {each: {"service_mode": call.data["enabled"]} for each in await targets(call)}
    )


async def set_network(call: ServiceCall) -> None:
    """Change a display's IP settings, or switch a flat panel's Ethernet."""
    require_confirmation(call)
    if not (values := {key: call.data[key] for key in _network_settings() if key in call.data}):
        raise mistake("nothing_to_set")
    await apply_each(call, {await one_target(call): values})


async def set_monitor_id(call: ServiceCall) -> None:
    """Give a monitor on a chain another ID, and have its entry follow."""
    require_confirmation(call)
    coordinator, new_id = await one_target(call), call.data[CONF_MONITOR_ID]
    monitor, entry = coordinator.monitor, coordinator.config_entry
    for other in call.hass.config_entries.async_loaded_entries(DOMAIN):
        neighbour = other.runtime_data.monitor
        if other is not entry and neighbour.link is monitor.link and neighbour.monitor_id == new_id:
            raise mistake("id_taken", name=other.title)
    await coordinator.async_run(
        monitor.set("id_assign", new_id) if new_id else monitor.press("id_reset")
    )
    call.hass.config_entries.async_update_entry(entry, data={**entry.data, CONF_MONITOR_ID: new_id})


async def save_memory(call: ServiceCall) -> None:
    """Overwrite a user memory with the present picture."""
    require_confirmation(call)
    await apply_each(
        call, {each: {"memory_save": call.data[MEMORY]} for each in await targets(call)}
    )


async def write_memory(call: ServiceCall) -> None:
    """Overwrite fields of a user memory."""
    require_confirmation(call)
    number, fields = call.data[MEMORY], call.data["values"]

    def write(each: MonitorCoordinator) -> Awaitable[None]:
        return each.async_run(promonitor.write_memory(each.monitor, number, fields))

    raise_failures(await on_each(await targets(call), write))


async def copy_white_balance(call: ServiceCall) -> None:
    """Overwrite a user white balance with a preset one."""
    require_confirmation(call)
    values = {"white_balance_copy": f"{call.data['source']}_to_{call.data['destination']}"}
    await apply_each(call, dict.fromkeys(await targets(call), values))


async def send_command(call: ServiceCall) -> ServiceResponse:
    """Frame and send any command, and return the reply, even a refusal."""
    coordinator = await one_target(call)
    monitor = coordinator.monitor
    sent, reply = await coordinator.async_run(monitor.send_raw(call.data["command"]))
    return {
        "sent": sent.hex(" ").upper(),
        "reply": reply.hex(" ").upper(),
        "meaning": [*explain.explain_exchange(sent, reply, monitor.model)],
    }


def _guarded(handler: Handler, fields: Callable[[], VolDictType]) -> Action:
    return Action(handler, lambda: targeted({**fields(), **CONFIRMATION}), admin=True)


ACTIONS = (
    _guarded(reset, lambda: {vol.Required("scope"): vol.In(_resets())}),
    _guarded(set_service_mode, lambda: {vol.Required("enabled"): cv.boolean}),
    _guarded(
        set_network,
        lambda: {vol.Optional(key): vol.Any(bool, cv.string) for key in _network_settings()},
    ),
    _guarded(
        set_monitor_id,
        lambda: {vol.Required(CONF_MONITOR_ID): vol.All(vol.Coerce(int), vol.Range(0, HIGHEST_ID))},
    ),
    _guarded(save_memory, memory_field),
    _guarded(
        write_memory,
        lambda: {**memory_field(), vol.Required("values"): {cv.string: cv.string}},
    ),
    _guarded(
        copy_white_balance,
        lambda: {vol.Required("source"): cv.string, vol.Required("destination"): cv.string},
    ),
    Action(
        send_command,
        lambda: targeted({vol.Required("command"): cv.string}),
        admin=True,
        response=SupportsResponse.OPTIONAL,
    ),
)
