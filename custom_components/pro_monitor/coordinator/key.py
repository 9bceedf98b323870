"""Looks after a monitor's pre-shared key."""

from homeassistant.config_entries import SOURCE_REAUTH, ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from ..const import DOMAIN
from ..promonitor import KeyRefusedError, Monitor
from ..registry import device
from ..registry.issues import raise_issue
from ..wording import in_own_language


@callback
def follow(hass: HomeAssistant, entry: ConfigEntry, monitor: Monitor) -> None:
    """Ask for a new key while the old one is refused, and tell while it is of no use otherwise."""
    issue_id = f"{entry.entry_id}_side_channel"

    @callback
    def changed() -> None:
        failure = monitor.key_failure
        if isinstance(failure, KeyRefusedError):
            entry.async_start_reauth(hass)
        elif failure:
            name, reason = device.label(hass, entry), in_own_language(hass, failure.reason)
            raise_issue(hass, issue_id, "side_channel", name=name, reason=reason)
            return
        else:
            for flow in list(entry.async_get_active_flows(hass, {SOURCE_REAUTH})):
                hass.config_entries.flow.async_abort(flow["flow_id"])
        ir.async_delete_issue(hass, DOMAIN, issue_id)

    monitor.on_key_failure(changed)
    entry.async_on_unload(lambda: ir.async_delete_issue(hass, DOMAIN, issue_id))
