"""A monitor's entry in the device registry."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CALLBACK_TYPE, Event, HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.event import async_track_device_registry_updated_event

from ..const import CONF_CONNECTION, CONF_LOCATION, CONF_PSK, CONF_SERIAL_NUMBER, DOMAIN, Connection
from ..promonitor import Monitor
from . import storage, titles

# What a display tells of itself only with its key, and only while it is on.
_WITH_KEY = ("model_name", "unit_serial_number")
IDENTITY = ("serial_number", "firmware", *_WITH_KEY, "wake_address")


@callback
def of_entry(hass: HomeAssistant, entry_id: str) -> dr.DeviceEntry | None:
    """Return an entry's one device."""
    return next(iter(dr.async_entries_for_config_entry(dr.async_get(hass), entry_id)), None)


@callback
def is_disabled(hass: HomeAssistant, entry: ConfigEntry) -> bool:
    """Whether the user has disabled the device itself."""
    device = of_entry(hass, entry.entry_id)
    return device is not None and device.disabled_by is dr.DeviceEntryDisabler.USER


@callback
def follow(hass: HomeAssistant, entry: ConfigEntry) -> CALLBACK_TYPE:
    """Keep an entry in step with its device's name, and with whether that is disabled."""
    device, was_disabled = of_entry(hass, entry.entry_id), is_disabled(hass, entry)
    if device is None:
        return lambda: None

    @callback
    def changed(event: Event[dr.EventDeviceRegistryUpdatedData]) -> None:
        if event.data["action"] != "update" or not (now := of_entry(hass, entry.entry_id)):
            return
        if "name_by_user" in event.data["changes"]:
            titles.follow(hass, entry, now.name_by_user, event.data["changes"]["name_by_user"])
        if is_disabled(hass, entry) != was_disabled and not entry.disabled_by:
            hass.config_entries.async_schedule_reload(entry.entry_id)

    titles.follow(hass, entry, device.name_by_user, None)
    return async_track_device_registry_updated_event(hass, device.id, changed)


@callback
def forget_unit(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Take away what the device shows of a unit that has been replaced."""
    if device := of_entry(hass, entry.entry_id):
        dr.async_get(hass).async_update_device(device.id, serial_number=None, sw_version=None)


def _told(hass: HomeAssistant, entry: ConfigEntry) -> dict[str, str]:
    return hass.data[storage.KEY].noted(entry.entry_id, storage.IDENTITY) or {}


def describe(hass: HomeAssistant, entry: ConfigEntry, monitor: Monitor) -> dr.DeviceInfo:
    """Describe the device. The entry's ID names it, as ports and addresses can change."""
    is_group = entry.data[CONF_CONNECTION] == Connection.GROUP
    device = of_entry(hass, entry.entry_id)
    follows = device is not None and device.name_by_user == entry.title
    told = _told(hass, entry)
    return dr.DeviceInfo(
        identifiers={(DOMAIN, entry.entry_id)},
        name=titles.own_title(hass, entry) if follows else entry.title,
        manufacturer=monitor.model.manufacturer,
        model=f"{monitor.model.name} group"
        if is_group
        else told.get("model_name", monitor.model.name),
        serial_number=told.get("unit_serial_number") or entry.data.get(CONF_SERIAL_NUMBER),
        suggested_area=entry.data.get(CONF_LOCATION) or None,
    )


@callback
def label(hass: HomeAssistant, entry: ConfigEntry) -> str:
    """Return the name that the user has given the device, or else the entry's title."""
    device = of_entry(hass, entry.entry_id)
    return (device and device.name_by_user) or entry.title


@callback
def update(hass: HomeAssistant, entry: ConfigEntry, monitor: Monitor) -> None:
    """Show what has been learnt of the monitor's identity."""
    store, state, told = hass.data[storage.KEY], monitor.state, _told(hass, entry)
    if CONF_PSK in entry.data:
        told = told | {key: str(state[key]) for key in _WITH_KEY if key in state}
        store.note(entry.entry_id, storage.IDENTITY, told or None)
    learnt = sorted(set(monitor.wake_addresses) - {entry.data.get(CONF_SERIAL_NUMBER)})
    store.note(entry.entry_id, storage.WAKE_ADDRESSES, learnt or None, seldom=False)
    if device := of_entry(hass, entry.entry_id):
        number = monitor.serial_number or entry.data.get(CONF_SERIAL_NUMBER)
        dr.async_get(hass).async_update_device(
            device.id,
            model=told.get("model_name", device.model),
            serial_number=told.get("unit_serial_number", number),
            sw_version=str(state.get("firmware") or "") or device.sw_version,
        )
