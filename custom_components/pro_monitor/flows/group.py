"""The step for an SDCP group."""

from typing import Any

import voluptuous as vol
from homeassistant.config_entries import ConfigFlowResult
from homeassistant.const import CONF_MODEL, CONF_PORT
from homeassistant.helpers.selector import TextSelector

from ..const import (
    CONF_BROADCAST_ADDRESS,
    CONF_COMMUNITY,
    CONF_CONNECTION,
    CONF_GROUP_ID,
    Connection,
)
from ..promonitor import (
    ALL_GROUPS,
    COMMUNITY,
    MODELS,
    MonitorError,
    SdcpAddress,
    parse_group,
    parse_host,
)
from ..registry.entry import address_of
from .base import BaseSteps, model_selector
from .network import ADVANCED, COMMUNITY_FIELD, PORT_FIELD, advanced, with_section

ALL = "all"
SCHEMA = vol.Schema(
    {
        vol.Required(CONF_MODEL): model_selector(
            (m for m in MODELS.values() if m.advertises), auto=False
        ),
        vol.Required(CONF_GROUP_ID, default=ALL): vol.All(vol.Coerce(str), TextSelector()),
        vol.Required(CONF_BROADCAST_ADDRESS, default="255.255.255.255"): TextSelector(),
        **advanced(PORT_FIELD, COMMUNITY_FIELD),
    }
)


class GroupSteps(BaseSteps):
    """A group cannot answer, so nothing is probed and nothing is sent."""

    async def async_step_group(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Ask for the group and where to broadcast."""
        stored = with_section(self.old_entry.data if self.old_entry else {})
        if user_input is None:
            return self.form("group", SCHEMA, stored)
        self.typed = user_input
        more = user_input.get(ADVANCED) or stored
        try:
            group = parse_group(user_input[CONF_GROUP_ID])
            host, port = parse_host(user_input[CONF_BROADCAST_ADDRESS])
            self.data = {
                CONF_CONNECTION: Connection.GROUP.value,
                CONF_MODEL: user_input[CONF_MODEL],
                CONF_GROUP_ID: ALL if group == ALL_GROUPS else str(group),
                CONF_BROADCAST_ADDRESS: host,
                CONF_PORT: more.get(CONF_PORT, SdcpAddress.usual_port) if port is None else port,
                CONF_COMMUNITY: more.get(CONF_COMMUNITY, COMMUNITY).strip(),
            }
            address = address_of(self.data)
        except MonitorError as err:
            return self.form("group", SCHEMA, stored, err)
        if any(address_of(entry.data) == address for entry in self.other_entries()):
            return self.async_abort(reason="already_configured")
        return await self.async_finish()
