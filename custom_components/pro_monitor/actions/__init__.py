"""The actions: what is no entity."""

from functools import cache

import voluptuous as vol
from homeassistant.core import HomeAssistant, ServiceCall, ServiceResponse, callback
from homeassistant.helpers.service import async_register_admin_service

from ..const import DOMAIN
from ..coordinator.callers import on_behalf_of
from . import backups, fleet, forms, guarded, plans, settings, verify

ACTIONS = (
    *settings.ACTIONS,
    *guarded.ACTIONS,
    *backups.ACTIONS,
    *verify.ACTIONS,
    *fleet.ACTIONS,
    *plans.ACTIONS,
)


@callback
def async_setup(hass: HomeAssistant) -> None:
    """Register the actions."""
    actions = {action.handler.__name__: action for action in ACTIONS}

    @callback
    def register(name: str) -> None:
        handler, make_schema, admin, response = actions[name]
        made = cache(make_schema)
        schema = vol.Schema(lambda data: made()(dict(data)))

        async def handle(call: ServiceCall) -> ServiceResponse:
            with on_behalf_of(call.context):
                return await handler(call)

        if admin:
            async_register_admin_service(hass, DOMAIN, name, handle, schema, response)
        else:
            hass.services.async_register(DOMAIN, name, handle, schema, response)

    for name in actions:
        register(name)
    forms.async_setup(hass, register)
