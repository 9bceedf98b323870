"""Tells the owner of a monitor that some of its queries fail, and how to report that."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from ..const import CONF_ANSWERS_QUERIES, DOMAIN
from ..promonitor import Activity, Monitor
from ..registry import device
from ..registry.issues import failing_queries_id, raise_issue
from ..registry.names import feature_names

MOST_NAMED = 12


class FailingQueriesIssue:
    """Keeps one repair issue. It outlasts a reload, so that one that was ignored stays so."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry, monitor: Monitor) -> None:
        self._hass = hass
        self._entry = entry
        self._monitor = monitor
        self._id = failing_queries_id(entry)
        self._is_inherited = ir.async_get(hass).async_get_issue(DOMAIN, self._id) is not None
        monitor.on_failing_queries(self._update)

    @callback
    def polled(self) -> None:
        """Take back what earlier runs have found, once this one has seen otherwise."""
        entry, monitor = self._entry, self._monitor
        if self._is_inherited and monitor.activity is Activity.READY:
            self._update()
        if CONF_ANSWERS_QUERIES in entry.data and monitor.answers_queries:
            data = {key: value for key, value in entry.data.items() if key != CONF_ANSWERS_QUERIES}
            self._hass.config_entries.async_update_entry(entry, data=data)

    @callback
    def _update(self) -> None:
        hass, monitor = self._hass, self._monitor
        self._is_inherited = False
        # One failure of a query that has worked may be the cable's.
        failing = [q for q in monitor.failing_queries if q.failures > 1 or not q.has_worked]
        if not failing:
            ir.async_delete_issue(hass, DOMAIN, self._id)
            return
        keys = [key for query in failing for key in query.keys]
        names = feature_names(hass, monitor, keys[:MOST_NAMED]) + ", …" * (len(keys) > MOST_NAMED)
        raise_issue(
            hass,
            self._id,
            "unexpected_answers" if keys else "unexpected_silence",
            name=device.label(hass, self._entry),
            features=names,
        )
