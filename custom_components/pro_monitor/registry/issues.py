"""Repair issues. Each is something that the user can fix, and goes away when it is fixed."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from ..const import DOMAIN
from ..errors import key_of
from ..promonitor import AccessError, MonitorError, PortInUseError, WrongMonitorError
from ..wording import in_own_language
from . import device


@callback
def raise_issue(hass: HomeAssistant, issue_id: str, key: str, /, **placeholders: str) -> None:
    """Show an issue until it is deleted."""
    ir.async_create_issue(
        hass,
        DOMAIN,
        issue_id,
        is_fixable=False,
        severity=ir.IssueSeverity.WARNING,
        translation_key=key,
        translation_placeholders=placeholders,
    )


class MonitorIssue:
    """The reason why a monitor cannot be used, where waiting will not help."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        self._hass = hass
        self._entry = entry
        self._is_raised = False

    @callback
    def report(self, err: MonitorError) -> bool:
        """Raise the issue if this error calls for one, and return whether it does."""
        if isinstance(err, WrongMonitorError | AccessError | PortInUseError):
            self._is_raised = True
            entry, name = self._entry, device.label(self._hass, self._entry)
            reason = in_own_language(self._hass, err.reason)
            raise_issue(self._hass, entry.entry_id, key_of(err), name=name, reason=reason)
        else:
            self.clear()
        return self._is_raised

    @callback
    def clear(self) -> None:
        """Take the issue away."""
        if self._is_raised:
            self._is_raised = False
            ir.async_delete_issue(self._hass, DOMAIN, self._entry.entry_id)


def failing_queries_id(entry: ConfigEntry) -> str:
    """Return the ID of the issue about a monitor's failing queries."""
    return f"{entry.entry_id}_unexpected"


@callback
def withdraw_all(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Take away the issues of a monitor that is no longer used."""
    for issue_id in (entry.entry_id, failing_queries_id(entry)):
        ir.async_delete_issue(hass, DOMAIN, issue_id)
