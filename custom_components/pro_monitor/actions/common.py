"""Declaring an action, and running it on several monitors."""

import asyncio
from collections.abc import Awaitable, Callable, Coroutine, Iterable, Mapping
from typing import Any, NamedTuple

import voluptuous as vol
from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType, VolSchemaType

from ..const import DOMAIN, MEMORY
from ..coordinator import MonitorCoordinator
from ..errors import describe, mistake, translating
from ..promonitor.catalogue import every_feature
from ..targets.monitors import player_of
from ..targets.permissions import async_require_control
from ..wording import Wording

CONFIRM = "confirm"
CONFIRMATION: VolDictType = {vol.Optional(CONFIRM, default=False): cv.boolean}

Handler = Callable[[ServiceCall], Coroutine[Any, Any, ServiceResponse]]


class Action(NamedTuple):
    """An action, named after its handler."""

    handler: Handler
    # It is called at the action's first use, as many schemas need the tables of all models.
    make_schema: Callable[[], VolSchemaType]
    admin: bool = False
    response: SupportsResponse = SupportsResponse.NONE

    @property
    def schema(self) -> VolSchemaType:
        """What the action takes."""
        return self.make_schema()


def memory_field() -> VolDictType:
    """Return the field for a user memory's number."""
    saving = next(feature for feature in every_feature() if feature.key == "memory_save")
    number = vol.All(vol.Coerce(int), vol.Range(saving.minimum, saving.maximum))
    return {vol.Required(MEMORY): number}


def targeted(fields: VolDictType) -> VolSchemaType:
    """Return the schema of an action with a target."""
    return vol.Schema({**cv.TARGET_SERVICE_FIELDS, **fields})


def require_confirmation(call: ServiceCall) -> None:
    """Refuse a call whose confirmation field is not set."""
    if not call.data[CONFIRM]:
        raise mistake("not_confirmed")


async def apply_each(
    call: ServiceCall, plans: Mapping[MonitorCoordinator, Mapping[str, object]]
) -> None:
    """Check every monitor's values, and that the caller may set them. Only then send any."""
    for coordinator, values in plans.items():
        entry_id = coordinator.config_entry.entry_id
        await async_require_control(call.hass, call.context, entry_id, values)
        with translating(coordinator.label):
            coordinator.monitor.check(values)
    await together(_apply(each, values, len(plans) == 1) for each, values in plans.items())


async def _apply(
    coordinator: MonitorCoordinator, values: Mapping[str, object], alone: bool
) -> None:
    work = coordinator.monitor.apply(values)
    await coordinator.async_run(work if alone else coordinator.unless_dead(work), values)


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


async def each_reporting(
    monitors: Iterable[MonitorCoordinator],
    work: Callable[[MonitorCoordinator], Awaitable[dict[str, Any]]],
) -> list[dict[str, Any]]:
    """Run work on several monitors at once, and return a line for each, with its error if any."""

    async def line(coordinator: MonitorCoordinator) -> dict[str, Any]:
        hass = coordinator.hass
        player = player_of(hass, coordinator.config_entry.entry_id)
        head = {"name": coordinator.label, "entity_id": player}
        try:
            return {**head, "outcome": "done", "reason": None, **await work(coordinator)}
        except HomeAssistantError as err:
            return {**head, "outcome": "failed", "reason": describe(Wording.of(hass), err)}

    return await asyncio.gather(*map(line, monitors))


def raise_if_unseen(call: ServiceCall, lines: list[dict[str, Any]]) -> dict[str, Any]:
    """Return such lines as the response. If nobody asks for one, raise their errors."""
    reasons = [each["reason"] for each in lines if each["reason"]]
    if reasons and not call.return_response:
        raise HomeAssistantError(
            translation_domain=DOMAIN,
            translation_key="several_failed",
            translation_placeholders={"count": str(len(reasons)), "reasons": " ".join(reasons)},
        )
    return {"monitors": lines}
