"""The steps for a monitor on a serial port."""

from functools import partial
from typing import Any

import voluptuous as vol
from homeassistant.components import usb
from homeassistant.config_entries import ConfigFlowResult
from homeassistant.const import CONF_DEVICE, CONF_MODEL
from homeassistant.data_entry_flow import AbortFlow
from homeassistant.helpers.selector import SerialPortSelector

from ..const import CONF_CONNECTION, CONF_MONITOR_ID, Connection
from ..promonitor import (
    MODELS,
    AddressError,
    MonitorError,
    PortInUseError,
    Reason,
    SerialAddress,
    readings_of,
)
from ..registry.addresses import is_same_monitor
from .base import AUTO, BaseSteps, model_selector, whole_number

SCHEMA = vol.Schema(
    {
        vol.Required(CONF_DEVICE): SerialPortSelector(),
        vol.Required(CONF_MODEL, default=AUTO): model_selector(
            m for m in MODELS.values() if m.serial
        ),
        vol.Optional(CONF_MONITOR_ID): whole_number(
            0, max(m.monitor_ids[-1] for m in MODELS.values())
        ),
    }
)


def _serial_address(typed: str) -> SerialAddress:
    for address in readings_of(typed):
        if isinstance(address, SerialAddress):
            return address
    raise AddressError(Reason("needs_bridge_port"))


class SerialSteps(BaseSteps):
    """A local port, or anything else that serialx opens."""

    async def async_step_serial(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Ask for the port."""
        stored = self.old_entry.data if self.old_entry else {}
        if user_input is None:
            return self.form("serial", SCHEMA, stored)
        self.typed = user_input
        try:
            address = _serial_address(user_input[CONF_DEVICE])
            model = MODELS.get(user_input[CONF_MODEL])
            self.data = {
                CONF_CONNECTION: Connection.SERIAL.value,
                CONF_DEVICE: await self.hass.async_add_executor_job(
                    usb.get_serial_by_id, address.url
                ),
                CONF_MODEL: user_input[CONF_MODEL],
                CONF_MONITOR_ID: user_input.get(CONF_MONITOR_ID, 0)
                if not model or model.chains
                else 0,
            }
            await self._async_check_neighbours(address)
            return await self.async_probe(partial(self.form, "serial", SCHEMA, stored))
        except MonitorError as err:
            return self.form("serial", SCHEMA, stored, err)

    async def async_step_troubleshoot_serial(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Go back from the advice to the form."""
        return await self.async_step_serial()

    async def _async_check_neighbours(self, address: SerialAddress) -> None:
        """Refuse a port that another entry has, even a disabled one, unless both can chain."""
        self.displaced = None
        for entry in await self.async_entries_at(address):
            if entry.data[CONF_CONNECTION] != Connection.SERIAL:
                raise AbortFlow("already_configured")
            try:
                if is_same_monitor(entry, address, self.data):
                    raise AbortFlow("already_configured")
                self.data[CONF_DEVICE] = entry.data[CONF_DEVICE]  # a chain has one spelling
            except (AbortFlow, PortInUseError):
                if not self.displace(entry):
                    raise
