"""Keeps one entry with its own monitor, by advertisements that anyone could forge."""

from math import inf
from typing import Any

from homeassistant.config_entries import SOURCE_IGNORE, ConfigEntry
from homeassistant.const import CONF_HOST
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.util.signal_type import SignalType

from ..const import CONF_GROUP_ID, CONF_PRODUCT, CONF_SERIAL_NUMBER, CONF_UNIT_ID, DOMAIN, LOGGER
from ..coordinator import MonitorConfigEntry
from ..promonitor import WrongMonitorError
from ..registry import device
from ..registry.entry import async_claim
from .heard import GONE_AFTER, Sighting


def error_signal(entry: ConfigEntry) -> SignalType[()]:
    """Return the signal that says that a monitor's error flag has changed."""
    return SignalType(f"{DOMAIN}_error_{entry.entry_id}")


class Follower:
    """Moves an entry to its monitor's new address, and keeps it from controlling a newcomer."""

    def __init__(self, hass: HomeAssistant, entry: MonitorConfigEntry) -> None:
        self._hass = hass
        self._now = hass.loop.time
        self.entry = entry
        self.monitor = entry.runtime_data.monitor
        self.error: bool | None = None
        # When the monitor was last heard at the entry's address, and when that was last denied.
        self._confirmed_at = self._contradicted_at = -inf
        self._listening_since = self._now()
        self.monitor.guard_requests(self._guard)

    @callback
    def restart(self) -> None:
        """Forget a silence during which nobody was listening."""
        self._listening_since = self._now()

    def concerns(self, sighting: Sighting) -> bool:
        """Whether an advertisement has this monitor's address or its serial number."""
        data = self.entry.data
        return self._is_here(sighting) or data.get(CONF_SERIAL_NUMBER) == str(
            sighting.advert.serial_number
        )

    def _is_here(self, sighting: Sighting) -> bool:
        return sighting.host in (self.entry.data[CONF_HOST], self.monitor.link.peer)

    @callback
    def hear(self, sighting: Sighting) -> bool:
        """Take an advertisement into account, and return whether it is this monitor's."""
        data, advert = self.entry.data, sighting.advert
        is_here = self._is_here(sighting)
        same_number = data.get(CONF_SERIAL_NUMBER) == str(advert.serial_number)
        if CONF_PRODUCT in data:
            is_ours = same_number and data[CONF_PRODUCT] == sighting.model.key
        elif CONF_SERIAL_NUMBER in data:
            is_ours = same_number and (is_here or sighting.model is self.monitor.model)
        else:  # added by hand, and never heard before
            is_ours = is_here and data[CONF_UNIT_ID] in (0, advert.unit) and self._is_free(sighting)

        if is_ours and is_here:
            self._confirm(sighting)
        elif is_ours and self._has_left():
            LOGGER.info("%s has moved to %s", self.entry.title, sighting.host)
            self._listening_since = self._now()
            self._update({CONF_HOST: sighting.host}, reload=True)
        elif CONF_SERIAL_NUMBER in data and (is_ours or is_here):
            self._contradicted_at = sighting.at
        return is_ours

    @callback
    def expire(self) -> None:
        """Stop showing the error flag of a monitor that is no longer heard."""
        if self._now() - self._confirmed_at > GONE_AFTER:
            self._set_error(None)

    def _is_free(self, sighting: Sighting) -> bool:
        entries = self._hass.config_entries
        owner = entries.async_entry_for_domain_unique_id(DOMAIN, sighting.unique_id)
        return owner is None or owner is self.entry or owner.source == SOURCE_IGNORE

    def _has_left(self) -> bool:
        if self.monitor.serial_number and self.entry.runtime_data.reachable:
            return False  # it answers at its present address, with its serial number
        return self._now() - max(self._confirmed_at, self._listening_since) > GONE_AFTER

    def _confirm(self, sighting: Sighting) -> None:
        self._confirmed_at = sighting.at
        advert, data = sighting.advert, self.entry.data
        self._set_error(advert.error)
        self.monitor.set_group_id(advert.group)
        learnt = {
            CONF_SERIAL_NUMBER: str(advert.serial_number),
            CONF_PRODUCT: sighting.model.key,
            CONF_GROUP_ID: advert.group,
            # A related monitor stalled when it was addressed as unit 0.
            CONF_UNIT_ID: data[CONF_UNIT_ID] or advert.unit,
        }
        if not learnt.items() <= data.items():
            if self._is_free(sighting):
                self.entry.async_create_task(
                    self._hass, async_claim(self._hass, self.entry, sighting.unique_id)
                )
            self._update(learnt, reload=learnt[CONF_UNIT_ID] != data[CONF_UNIT_ID])
            device.update(self._hass, self.entry, self.monitor)

    def _update(self, changes: dict[str, Any], reload: bool) -> None:
        entries = self._hass.config_entries
        entries.async_update_entry(self.entry, data={**self.entry.data, **changes})
        if reload:
            entries.async_schedule_reload(self.entry.entry_id)

    def _set_error(self, error: bool | None) -> None:
        if error != self.error:
            self.error = error
            async_dispatcher_send(self._hass, error_signal(self.entry))

    def _guard(self) -> None:
        """Hold requests back while advertisements say that another monitor has the address.

        A forger cannot break our connection, so one that has lasted since the monitor was last
        heard is still trusted.
        """
        if self._contradicted_at <= self._confirmed_at or self.monitor.serial_number:
            return
        now = self._now()
        reconnected = self.monitor.link.opened_at > self._confirmed_at
        if now - self._contradicted_at < GONE_AFTER and (
            reconnected or now - self._confirmed_at > GONE_AFTER
        ):
            raise WrongMonitorError(f"another monitor seems to have taken {self.monitor.address}")
