"""Tells when the time of day has jumped. Timers go by another clock, and would not notice."""

from datetime import timedelta

from homeassistant.const import EVENT_CORE_CONFIG_UPDATE
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.helpers.event import async_track_time_interval

from ..const import DOMAIN
from .ledger import timestamp

SIGNAL_CLOCK = f"{DOMAIN}_clock"
LOOK_EVERY = timedelta(seconds=10)
JUMP_SECONDS = 2.0


@callback
def async_setup(hass: HomeAssistant) -> None:
    """Compare the two clocks now and then. A new time zone counts as a jump too."""
    offset = timestamp() - hass.loop.time()

    @callback
    def tell(_: object = None) -> None:
        async_dispatcher_send(hass, SIGNAL_CLOCK)

    @callback
    def look(_: object) -> None:
        nonlocal offset
        if abs(timestamp() - hass.loop.time() - offset) > JUMP_SECONDS:
            offset = timestamp() - hass.loop.time()
            tell()

    async_track_time_interval(hass, look, LOOK_EVERY, cancel_on_shutdown=True)
    hass.bus.async_listen(EVENT_CORE_CONFIG_UPDATE, tell)
