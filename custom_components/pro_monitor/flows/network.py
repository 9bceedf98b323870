"""The steps for a monitor on the network."""

from collections.abc import Callable, Mapping
from functools import partial
from types import MappingProxyType
from typing import Any

import voluptuous as vol
from homeassistant.config_entries import ConfigFlowResult
from homeassistant.const import CONF_HOST, CONF_MODEL, CONF_PORT
from homeassistant.data_entry_flow import AbortFlow, SectionConfig, section
from homeassistant.helpers.selector import (
    BooleanSelector,
    TextSelector,
    TextSelectorConfig,
    TextSelectorType,
)

from .. import discovery
from ..const import (
    CONF_BROADCAST_ADDRESS,
    CONF_COMMUNITY,
    CONF_CONNECTION,
    CONF_PSK,
    CONF_UNIT_ID,
    Connection,
)
from ..promonitor import (
    ADDRESS_KINDS,
    COMMUNITY,
    HIGHEST_ID,
    MODELS,
    MonitorError,
    Reason,
    SdcpAddress,
    UnsupportedError,
    parse_address,
    parse_host,
)
from ..registry import swaps
from ..registry.entry import address_of, data_of, make_monitor, with_settings
from .base import AUTO, BaseSteps, model_selector, whole_number

ADVANCED = "advanced"
PORT_FIELD = {vol.Optional(CONF_PORT, default=SdcpAddress.usual_port): whole_number(1, 0xFFFF)}
UNIT_FIELD = {vol.Optional(CONF_UNIT_ID, default=0): whole_number(0, HIGHEST_ID)}
COMMUNITY_FIELD = {vol.Optional(CONF_COMMUNITY, default=COMMUNITY): TextSelector()}
KEY_SELECTOR = TextSelector(TextSelectorConfig(type=TextSelectorType.PASSWORD, autocomplete="off"))
FORGET_KEY = "forget_key"
# The fields that only some protocols have.
_OWN_FIELDS = {
    vol.Optional(CONF_BROADCAST_ADDRESS): TextSelector(),
    vol.Optional(FORGET_KEY): BooleanSelector(),
}


def advanced(*fields: Mapping[Any, Any]) -> dict[Any, Any]:
    """Return a collapsed section that may be left out."""
    schema = vol.Schema({key: value for field in fields for key, value in field.items()})
    return {vol.Optional(ADVANCED): section(schema, SectionConfig(collapsed=True))}


def with_section(data: Mapping[str, Any]) -> dict[str, Any]:
    """Arrange stored data as the form has it. A key is never shown."""
    data = {key: value for key, value in data.items() if key != CONF_PSK}
    return {**data, ADVANCED: dict(data)} if data else {}


SCHEMA = vol.Schema(
    {
        vol.Required(CONF_HOST): TextSelector(),
        vol.Required(CONF_MODEL, default=AUTO): model_selector(
            m for m in MODELS.values() if m.network
        ),
        vol.Optional(CONF_PSK): KEY_SELECTOR,
        **advanced(PORT_FIELD, UNIT_FIELD, COMMUNITY_FIELD, _OWN_FIELDS),
    }
)


class NetworkSteps(BaseSteps):
    """Whichever protocol the host speaks."""

    _scheme = ""
    _settings: Mapping[str, Any] = MappingProxyType({})

    async def async_step_sdcp(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Ask for the host."""
        stored = with_section(self.old_entry.data if self.old_entry else {})
        if user_input is None:
            return self.form("sdcp", SCHEMA, stored)
        self.typed = {key: value for key, value in user_input.items() if key != CONF_PSK}
        try:
            host, port = parse_host(user_input[CONF_HOST])
            more = user_input.get(ADVANCED) or stored
            sighting = discovery.get(self.hass).sighting_at(host)
            self._scheme = user_input[CONF_HOST].strip().lower().partition("://")[0]
            self._settings = self._own_settings(user_input, more)
            return await self.async_connect(
                host,
                user_input[CONF_MODEL],
                {**more, CONF_PORT: port} if port is not None else more,
                sighting,
                partial(self.form, "sdcp", SCHEMA, stored),
            )
        except MonitorError as err:
            return self.form("sdcp", SCHEMA, stored, err)

    def _own_settings(self, typed: Mapping[str, Any], more: Mapping[str, Any]) -> dict[str, Any]:
        """Return the key and what else only some protocols have. A stored key stays by itself."""
        old = self.old_entry.data if self.old_entry else {}
        model = MODELS.get(typed[CONF_MODEL])
        is_alike = not model or model.network_address.scheme == old.get(CONF_CONNECTION)
        settings = {key: old.get(key) for key in (CONF_PSK, "http_port") if is_alike}
        if is_alike or more.get(CONF_BROADCAST_ADDRESS) != old.get(CONF_BROADCAST_ADDRESS):
            settings[CONF_BROADCAST_ADDRESS] = more.get(CONF_BROADCAST_ADDRESS, "").strip()
        if "?" in typed[CONF_HOST] and self._scheme in ADDRESS_KINDS.keys() - {Connection.SDCP}:
            settings |= data_of(parse_address(typed[CONF_HOST]))
            del settings[CONF_CONNECTION], settings[CONF_HOST], settings[CONF_PORT]
        if CONF_PSK in typed or more.get(FORGET_KEY):
            settings[CONF_PSK] = typed.get(CONF_PSK, "").strip()
        return {key: value for key, value in settings.items() if value}

    async def async_step_reauth(self, _: Mapping[str, Any]) -> ConfigFlowResult:
        """Begin to ask for a key in place of one that is refused."""
        return await self.async_step_reauth_confirm()

    async def async_step_reauth_confirm(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Try a key, on the entry's own display."""
        entry, schema = self._get_reauth_entry(), vol.Schema({vol.Required(CONF_PSK): KEY_SELECTOR})
        if user_input is None:
            return self.form("reauth_confirm", schema, {})
        data = {**entry.data, CONF_PSK: user_input[CONF_PSK].strip()}
        try:
            # A display may take only one connection.
            async with swaps.paused(self.hass, [entry]):
                monitor = make_monitor(data)
                try:
                    await monitor.check_key()
                finally:
                    await monitor.close()
        except MonitorError as err:
            return self.form("reauth_confirm", schema, {}, err)
        return self.async_update_reload_and_abort(entry, data=data)

    async def async_step_troubleshoot(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Go back from the advice to the form."""
        return await self.async_step_sdcp()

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
            CONF_PORT: more.get(CONF_PORT, SdcpAddress.usual_port),
            CONF_UNIT_ID: more.get(CONF_UNIT_ID, 0),
            CONF_COMMUNITY: more.get(CONF_COMMUNITY, COMMUNITY).strip(),
        }
        kind = ADDRESS_KINDS.get(self._scheme, SdcpAddress)
        if kind is SdcpAddress and model != AUTO:
            kind = MODELS[model].network_address
        if kind is not SdcpAddress:
            port = None if self.data[CONF_PORT] == SdcpAddress.usual_port else self.data[CONF_PORT]
            self.data = {**data_of(kind.at(host, port)), CONF_MODEL: model}
        if self._settings:
            own = with_settings(address_of(self.data), self._settings)
            if model != AUTO and not isinstance(own, MODELS[model].network_address):
                raise UnsupportedError(Reason("no_key_taken"))
            self.data = {**data_of(own), CONF_MODEL: model}
        self.displaced = None
        for entry in await self.async_entries_at(address_of(self.data)):
            if not self.displace(entry):
                raise AbortFlow("already_configured")
        if sighting and (model == AUTO or MODELS[model].advertises):
            self.title = sighting.advert.name or None
            self.data = sighting.add_to(self.data)
        return await self.async_probe(retry)


# Each protocol has advice of its own, in a step that is named after it.
for _scheme in ADDRESS_KINDS:
    setattr(
        NetworkSteps, f"async_step_troubleshoot_{_scheme}", NetworkSteps.async_step_troubleshoot
    )
