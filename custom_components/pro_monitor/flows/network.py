"""The steps for a monitor on the network."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

import voluptuous as vol
from homeassistant.config_entries import ConfigFlowResult
from homeassistant.const import CONF_HOST, CONF_MODEL, CONF_PORT
from homeassistant.data_entry_flow import AbortFlow, SectionConfig, section
from homeassistant.helpers.selector import TextSelector

from .. import discovery
from ..const import CONF_COMMUNITY, CONF_CONNECTION, CONF_UNIT_ID, Connection
from ..promonitor import MODELS, MonitorError
from ..promonitor.catalogue import table_at
from ..promonitor.link.address import COMMUNITY, HIGHEST_ID, SDCP_PORT, as_simple_ip, parse_host
from ..registry.entry import address_of, data_of
from .base import AUTO, BaseSteps, model_selector, whole_number

ADVANCED = "advanced"
PORT_FIELD = {vol.Optional(CONF_PORT, default=SDCP_PORT): whole_number(1, 0xFFFF)}
UNIT_FIELD = {vol.Optional(CONF_UNIT_ID, default=0): whole_number(0, HIGHEST_ID)}
COMMUNITY_FIELD = {vol.Optional(CONF_COMMUNITY, default=COMMUNITY): TextSelector()}


def advanced(*fields: Mapping[Any, Any]) -> dict[Any, Any]:
    """Return a collapsed section that may be left out."""
    schema = vol.Schema({key: value for field in fields for key, value in field.items()})
    return {vol.Optional(ADVANCED): section(schema, SectionConfig(collapsed=True))}


def with_section(data: Mapping[str, Any]) -> dict[str, Any]:
    """Arrange stored data as the form has it."""
    return {**data, ADVANCED: dict(data)} if data else {}


SCHEMA = vol.Schema(
    {
        vol.Required(CONF_HOST): TextSelector(),
        vol.Required(CONF_MODEL, default=AUTO): model_selector(
            m for m in MODELS.values() if m.network
        ),
        **advanced(PORT_FIELD, UNIT_FIELD, COMMUNITY_FIELD),
    }
)


class NetworkSteps(BaseSteps):
    """SDCP or Simple IP, whichever the host speaks."""

    _is_simple_ip = False

    async def async_step_sdcp(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Ask for the host."""
        stored = with_section(self.old_entry.data if self.old_entry else {})
        if user_input is None:
            return self.form("sdcp", SCHEMA, stored)
        self.typed = user_input
        try:
            host, port = parse_host(user_input[CONF_HOST])
            more = user_input.get(ADVANCED) or stored
            sighting = discovery.get(self.hass).sighting_at(host)
            self._is_simple_ip = user_input[CONF_HOST].strip().lower().startswith("ssip://")
            return await self.async_connect(
                host,
                user_input[CONF_MODEL],
                {**more, CONF_PORT: port} if port is not None else more,
                sighting,
                partial(self.form, "sdcp", SCHEMA, stored),
            )
        except MonitorError as err:
            return self.form("sdcp", SCHEMA, stored, err)

    async def async_step_troubleshoot_sdcp(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Go back from the advice to the form."""
        return await self.async_step_sdcp()

    async_step_troubleshoot_ssip = async_step_troubleshoot_sdcp

    async def async_connect(
        self,
        host: str,
        model: str,
        more: Mapping[str, Any],
        sighting: discovery.Sighting | None,
        retry: Callable[[MonitorError], ConfigFlowResult],
    ) -> ConfigFlowResult:
        """Probe a host, knowing what it has advertised."""
        self.data = {
            CONF_CONNECTION: Connection.SDCP.value,
            CONF_HOST: host,
            CONF_MODEL: model,
            CONF_PORT: more.get(CONF_PORT, SDCP_PORT),
            CONF_UNIT_ID: more.get(CONF_UNIT_ID, 0),
            CONF_COMMUNITY: more.get(CONF_COMMUNITY, COMMUNITY).strip(),
        }
        simple = as_simple_ip(address_of(self.data))
        if simple and (self._is_simple_ip or (model != AUTO and table_at(MODELS[model], simple))):
            self.data = {**data_of(simple), CONF_MODEL: model}
        self.displaced = None
        for entry in await self.async_entries_at(address_of(self.data)):
            if not self.displace(entry):
                raise AbortFlow("already_configured")
        if sighting and (model == AUTO or MODELS[model].advertises):
            self.title = sighting.advert.name or None
            self.data = sighting.add_to(self.data)
        return await self.async_probe(retry)
