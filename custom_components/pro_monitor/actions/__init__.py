"""The actions: what is no entity."""

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.service import async_register_admin_service

from ..common.const import DOMAIN
from . import backups, guarded, settings

ACTIONS = (*settings.ACTIONS, *guarded.ACTIONS, *backups.ACTIONS)


@callback
def async_setup(hass: HomeAssistant) -> None:
    """Register the actions."""
    for action in ACTIONS:
        name = action.handler.__name__
        if action.admin:
            async_register_admin_service(
                hass, DOMAIN, name, action.handler, action.schema, action.response
            )
        else:
            hass.services.async_register(
                DOMAIN, name, action.handler, action.schema, action.response
            )
