"""Diagnostics, without addresses, serial numbers, communities and keys."""

from typing import Any

from homeassistant.components.diagnostics import REDACTED, async_redact_data
from homeassistant.const import CONF_DEVICE, CONF_HOST
from homeassistant.core import HomeAssistant

from .const import CONF_BROADCAST_ADDRESS, CONF_LOCATION, CONF_SERIAL_NUMBER
from .coordinator import MonitorConfigEntry
from .promonitor import ADDRESS_KINDS, Kind, SerialAddress, describe_failing, explain

# A by-id path holds the adapter's serial number, and a URL may hold a key.
_PRIVATE = {
    CONF_DEVICE,
    CONF_HOST,
    CONF_BROADCAST_ADDRESS,
    CONF_SERIAL_NUMBER,
    CONF_LOCATION,
    *(field for kind in ADDRESS_KINDS.values() for field in kind.credentials),
}


async def async_get_config_entry_diagnostics(
    hass: HomeAssistant, entry: MonitorConfigEntry
) -> dict[str, Any]:
    """Return the model, the state with its provenance, the link's counters and the last frames."""
    coordinator = entry.runtime_data
    monitor = coordinator.monitor
    address, error = monitor.address, coordinator.last_exception
    if isinstance(address, SerialAddress):
        transport = "local port" if address.is_local else address.url.partition("://")[0]
    else:
        transport = address.scheme

    def is_private(key: str) -> bool:
        is_number = key in ("unit_serial_number", "wake_address")
        return is_number or key in _PRIVATE or monitor.features[key].kind is Kind.ADDRESS

    return {
        "entry": async_redact_data(entry.data, _PRIVATE),
        "options": dict(entry.options),
        "model": monitor.model.key,
        "reachable": coordinator.reachable,
        # Its text would name the address.
        "last_error": type(error.__cause__ or error).__name__ if error else None,
        **({"key_failure": monitor.key_failure.code} if monitor.key_failure else {}),
        "state": {
            key: {
                "value": REDACTED if is_private(key) else value,
                "provenance": monitor.state.provenance(key),
                "evidence": monitor.features[key].evidence,
            }
            for key, value in monitor.state.items()
        },
        "unknown_codes": sorted(monitor.unknown_codes),
        "failing_queries": describe_failing(monitor),
        "link": {
            "transport": transport,
            "line": str(monitor.link.line) if isinstance(address, SerialAddress) else None,
            "open": monitor.link.is_open,
            "monitors": monitor.link.users,
            "counters": dict(monitor.link.trace.counters),
        },
        "frames": explain.redacted_traffic(monitor),
    }
