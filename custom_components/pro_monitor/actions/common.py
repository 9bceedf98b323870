"""Declaring an action, and running it on several monitors."""

from collections.abc import Callable, Coroutine, Mapping
from typing import Any, NamedTuple

import voluptuous as vol
from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType, VolSchemaType

from ..const import MEMORY
from ..coordinator import MonitorCoordinator
from ..errors import mistake, translating
from ..outcomes import MonitorResult, judged, on_each, raise_failures, tell
from ..promonitor import Feature, every_feature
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


def feature_named(key: str) -> Feature:
    """Return a feature that is the same on every model that has it."""
    return next(feature for feature in every_feature() if feature.key == key)


def memory_field() -> VolDictType:
    """Return the field for a user memory's number."""
    saving = feature_named("memory_save")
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
) -> ServiceResponse:
    """Check every monitor's values, and that the caller may set them. Only then send any."""
    for coordinator, values in plans.items():
        entry_id = coordinator.config_entry.entry_id
        await async_require_control(call.hass, call.context, entry_id, values)
        with translating(coordinator.label):
            coordinator.monitor.check(values)

    async def apply(coordinator: MonitorCoordinator) -> MonitorResult:
        values = plans[coordinator]
        errors = await coordinator.async_try(values, patient=len(plans) == 1)
        return judged(coordinator, errors, len(errors) < len(values))

    return respond(call, await on_each(plans, apply))


def respond(call: ServiceCall, results: list[MonitorResult], **more: Any) -> ServiceResponse:
    """Return results as the response. If nobody asks for one, raise their errors."""
    if not call.return_response:
        raise_failures(results)
        return None
    wording = Wording.of(call.hass)
    tell(call, results)
    return {"monitors": [each.line(wording) for each in results], **more}
