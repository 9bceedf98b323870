"""Declaring an action, and finding its monitors."""

import asyncio
from collections.abc import Awaitable, Callable, Coroutine, Iterable, Mapping
from typing import Any, NamedTuple

import voluptuous as vol
from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import Platform
from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.exceptions import HomeAssistantError, Unauthorized
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.service import async_extract_config_entry_ids
from homeassistant.helpers.typing import VolDictType, VolSchemaType

from ..const import DOMAIN
from ..coordinator import MonitorCoordinator
from ..errors import mistake, translating
from ..placement import MEDIA_PLAYER
from ..promonitor.models.panel_memory import NUMBERS

CONFIRM = "confirm"
CONFIRMATION: VolDictType = {vol.Optional(CONFIRM, default=False): cv.boolean}
MEMORY_NUMBER = vol.All(vol.Coerce(int), vol.Range(NUMBERS[0], NUMBERS[-1]))


Handler = Callable[[ServiceCall], Coroutine[Any, Any, ServiceResponse]]


class Action(NamedTuple):
    """An action, named after its handler."""

    handler: Handler
    schema: VolSchemaType
    admin: bool = False
    response: SupportsResponse = SupportsResponse.NONE


def targeted(fields: VolDictType) -> VolSchemaType:
    """Return the schema of an action with a target."""
    return vol.Schema({**cv.TARGET_SERVICE_FIELDS, **fields})


def require_confirmation(call: ServiceCall) -> None:
    """Refuse a call whose confirmation field is not set."""
    if not call.data[CONFIRM]:
        raise mistake("not_confirmed")


async def coordinators_of(call: ServiceCall, entry_ids: Iterable[str]) -> list[MonitorCoordinator]:
    """Return the monitors among these entries, if the caller may control them."""
    hass = call.hass
    user = await hass.auth.async_get_user(call.context.user_id) if call.context.user_id else None
    registry = er.async_get(hass)
    found = []
    for entry_id in entry_ids:
        entry = hass.config_entries.async_get_entry(entry_id)
        if entry is None or entry.domain != DOMAIN:
            continue
        player = registry.async_get_entity_id(
            Platform.MEDIA_PLAYER, DOMAIN, f"{entry_id}_{MEDIA_PLAYER}"
        )
        if user and not user.permissions.check_entity(player or "", POLICY_CONTROL):
            raise Unauthorized(context=call.context, entity_id=player, permission=POLICY_CONTROL)
        if entry.state is not ConfigEntryState.LOADED:
            raise mistake("not_loaded", name=entry.title)
        found.append(entry.runtime_data)
    if not found:
        raise mistake("no_monitor")
    return found


async def targets(call: ServiceCall) -> list[MonitorCoordinator]:
    """Return the monitors that a call targets."""
    return await coordinators_of(call, sorted(await async_extract_config_entry_ids(call)))


async def one_target(call: ServiceCall) -> MonitorCoordinator:
    """Return the one monitor that a call targets."""
    found = await targets(call)
    if len(found) > 1:
        raise mistake("one_monitor")
    return found[0]


async def apply_each(plans: Mapping[MonitorCoordinator, Mapping[str, object]]) -> None:
    """Check every monitor's values, and only then send any."""
    for coordinator, values in plans.items():
        with translating(coordinator.label):
            coordinator.monitor.check(values)
    await together(
        each.async_run(each.monitor.apply(values), values) for each, values in plans.items()
    )


async def together(works: Iterable[Awaitable[None]]) -> None:
    """Run work on several monitors at once. One's failure does not stop the others."""
    results = await asyncio.gather(*works, return_exceptions=True)
    failures = [result for result in results if isinstance(result, BaseException)]
    if len(failures) == 1:
        raise failures[0]
    if failures:
        raise HomeAssistantError(
            translation_domain=DOMAIN,
            translation_key="several_failed",
            translation_placeholders={
                "count": str(len(failures)),
                "reasons": "; ".join(map(str, failures)),
            },
        ) from failures[0]
