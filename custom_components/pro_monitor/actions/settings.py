"""Actions that any user who may control a monitor can run."""

from typing import Any

import voluptuous as vol
from homeassistant.const import ATTR_NAME
from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.typing import VolDictType

from .. import promonitor
from ..const import DOMAIN, MEMORY
from ..coordinator import MonitorCoordinator
from ..errors import mistake, translating
from ..promonitor import NAME_PREFIX, Kind, Tier, every_feature, squash
from .common import Action, apply_each, feature_named, memory_field, targeted
from .fields import everyday_keys
from .targets import coordinators_of, one_target, targets

_VALUE = vol.Any(bool, int, float, str)


def _stepped() -> list[str]:
    return list({f.key.removesuffix("_step"): None for f in every_feature() if f.kind is Kind.STEP})


def _settings_for(coordinator: MonitorCoordinator, typed: dict[str, Any]) -> dict[str, object]:
    with translating(coordinator.label):
        for key in typed:
            if coordinator.monitor.feature(key).tier is Tier.GUARDED:
                raise mistake("guarded", key=key)
        return {key: coordinator.resolve(key, value) for key, value in typed.items()}


def settings_fields() -> VolDictType:
    """Return the fields of `apply`."""
    everyday: VolDictType = {vol.Optional(key): _VALUE for key in everyday_keys()}
    return {**everyday, vol.Optional("settings"): {cv.string: _VALUE}}


def settings_of(call: ServiceCall) -> dict[str, Any]:
    """Return what a call has in those fields."""
    settings = dict(call.data.get("settings", {}))
    for key in everyday_keys():
        if key in call.data and settings.setdefault(key, call.data[key]) != call.data[key]:
            raise mistake("given_twice", key=key)
    if not settings:
        raise mistake("no_settings")
    return settings


async def apply(call: ServiceCall) -> ServiceResponse:
    """Set several features on several monitors."""
    settings = settings_of(call)
    return await apply_each(
        call, {each: _settings_for(each, settings) for each in await targets(call, settings)}
    )


async def video_wall(call: ServiceCall) -> None:
    """Give each display its part of the picture."""
    registry = er.async_get(call.hass)
    entry_ids = []
    for entity_id in call.data["displays"]:
        entity = registry.async_get(entity_id)
        if entity is None or entity.platform != DOMAIN or entity.config_entry_id in entry_ids:
            raise mistake("bad_display", entity_id=entity_id)
        entry_ids.append(str(entity.config_entry_id))
    displays = await coordinators_of(call, entry_ids)
    with translating("Video wall"):
        plans = promonitor.wall_settings(call.data["layout"], len(displays))
    shared = {"wall_format": call.data["format"]} if "format" in call.data else {}
    await apply_each(
        call, {display: plan | shared for display, plan in zip(displays, plans, strict=True)}
    )


async def step(call: ServiceCall) -> None:
    """Change a level by an amount."""
    values = {f"{call.data['level']}_step": call.data["amount"]}
    await apply_each(call, dict.fromkeys(await targets(call, values), values))


async def read_memory(call: ServiceCall) -> ServiceResponse:
    """Return a user memory's fields."""
    coordinator = await one_target(call)
    return {
        **await coordinator.async_run(
            promonitor.read_memory(coordinator.monitor, call.data[MEMORY])
        )
    }


async def rename_memory(call: ServiceCall) -> None:
    """Rename a user memory."""
    values = {f"{NAME_PREFIX}{call.data[MEMORY]}": call.data[ATTR_NAME]}
    await apply_each(call, dict.fromkeys(await targets(call, values), values))


def _layout(value: object) -> str:
    """Take `2 x 2` too, and the false that YAML makes of a bare `off`."""
    return "off" if value is False else squash(str(value).replace("\N{MULTIPLICATION SIGN}", "x"))


ACTIONS = (
    Action(apply, lambda: targeted(settings_fields()), response=SupportsResponse.OPTIONAL),
    Action(
        video_wall,
        lambda: vol.Schema(
            {
                vol.Required("layout"): vol.All(
                    _layout, vol.In(feature_named("wall_layout").options)
                ),
                vol.Required("displays"): cv.entity_ids,
                vol.Optional("format"): vol.In(("tiles", "window")),
            }
        ),
    ),
    Action(
        step,
        lambda: targeted(
            {vol.Required("level"): vol.In(_stepped()), vol.Required("amount"): vol.Coerce(int)}
        ),
    ),
    Action(read_memory, lambda: targeted(memory_field()), response=SupportsResponse.ONLY),
    Action(
        rename_memory,
        lambda: targeted({**memory_field(), vol.Required(ATTR_NAME): cv.string}),
    ),
)
