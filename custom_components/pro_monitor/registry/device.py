"""A monitor's entry in the device registry."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr

from ..const import CONF_CONNECTION, CONF_LOCATION, CONF_SERIAL_NUMBER, DOMAIN, Connection
from ..promonitor import Monitor

IDENTITY = ("serial_number", "firmware")


def describe(entry: ConfigEntry, monitor: Monitor) -> dr.DeviceInfo:
    """Describe the device. The entry's ID names it, as ports and addresses can change."""
    is_group = entry.data[CONF_CONNECTION] == Connection.GROUP
    return dr.DeviceInfo(
        identifiers={(DOMAIN, entry.entry_id)},
        name=entry.title,
        manufacturer=monitor.model.manufacturer,
        model=f"{monitor.model.name} group" if is_group else monitor.model.name,
        serial_number=entry.data.get(CONF_SERIAL_NUMBER),
        suggested_area=entry.data.get(CONF_LOCATION) or None,
    )


@callback
def label(hass: HomeAssistant, entry: ConfigEntry) -> str:
    """Return the name that the user has given the device, or else the entry's title."""
    devices = dr.async_entries_for_config_entry(dr.async_get(hass), entry.entry_id)
    return next((each.name_by_user for each in devices if each.name_by_user), entry.title)


@callback
def update(hass: HomeAssistant, entry: ConfigEntry, monitor: Monitor) -> None:
    """Show what has been learnt of the monitor's identity."""
    registry = dr.async_get(hass)
    firmware = monitor.state.get("firmware")
    for device in dr.async_entries_for_config_entry(registry, entry.entry_id):
        registry.async_update_device(
            device.id,
            serial_number=monitor.serial_number or entry.data.get(CONF_SERIAL_NUMBER),
            sw_version=str(firmware) if firmware else device.sw_version,
        )
