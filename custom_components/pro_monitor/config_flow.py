"""Adds and reconfigures monitors and groups."""

from typing import Any

from homeassistant.config_entries import ConfigEntry, ConfigFlowResult, OptionsFlow
from homeassistant.const import CONF_MODEL
from homeassistant.core import callback

from .const import CONF_CONNECTION, DOMAIN, Connection
from .flows.group import GroupSteps
from .flows.many import ManySteps
from .flows.options import MonitorOptionsFlow
from .flows.serial import SerialSteps
from .promonitor import MODELS


class ProMonitorConfigFlow(SerialSteps, ManySteps, GroupSteps, domain=DOMAIN):
    """One entry is one monitor, or one group."""

    VERSION = 1

    @staticmethod
    @callback
    def async_get_options_flow(config_entry: ConfigEntry) -> OptionsFlow:
        """Return the options flow."""
        return MonitorOptionsFlow()

    async def async_step_user(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Ask how the monitor is reached."""
        return self.async_show_menu(
            step_id="user", menu_options=["serial", "sdcp", "discover", "group", "list", "heard"]
        )

    async def async_step_reconfigure(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Offer the connections that the entry's model has."""
        self.old_entry = entry = self._get_reconfigure_entry()
        model = MODELS.get(entry.data[CONF_MODEL])
        is_group = entry.data[CONF_CONNECTION] == Connection.GROUP
        if model and model.serial and model.network and not is_group:
            return self.async_show_menu(step_id="reconfigure", menu_options=["serial", "sdcp"])
        if entry.data[CONF_CONNECTION] == Connection.SERIAL:
            return await self.async_step_serial()
        return await (self.async_step_group() if is_group else self.async_step_sdcp())
