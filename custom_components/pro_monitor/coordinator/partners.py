"""Gathers, click by click, the values that a monitor takes only together."""

from functools import cache

from homeassistant.core import HomeAssistant

from ..errors import mistake
from ..promonitor import IncompleteError, Monitor, Value
from ..registry.names import feature_names

KEPT_MINUTES = 10


class Partners:
    """Keeps a choice that could not be sent, until its unknown partners have been chosen too."""

    def __init__(self, hass: HomeAssistant, monitor: Monitor) -> None:
        self._hass = hass
        self._monitor = monitor
        self._source = monitor.source.key
        # Each value with when it was chosen, and on which input.
        self._chosen: dict[str, tuple[object, float, Value | None]] = {}
        self.exist_for = cache(lambda key: bool(monitor.partners(key, monitor.features)))

    async def async_set(self, key: str, value: object, name: str) -> None:
        """Set a feature with the partners that have been chosen, or say which are still needed."""
        hass, monitor, values = self._hass, self._monitor, {key: value}
        while True:
            try:
                await (monitor.apply(values) if len(values) > 1 else monitor.set(key, value))
                break
            except IncompleteError as err:
                waiting = self._waiting()
                more = {*err.missing, *monitor.partners(key, waiting)} & waiting.keys()
                if more <= values.keys():
                    self._chosen[key] = value, hass.loop.time(), monitor.state.get(self._source)
                    raise mistake(
                        "needs_partners",
                        name=name,
                        setting=feature_names(hass, monitor, [key]),
                        missing=feature_names(hass, monitor, err.missing),
                        minutes=str(KEPT_MINUTES),
                    ) from err
                values = {each: waiting[each] for each in more} | values
        for each in values:
            self._chosen.pop(each, None)

    def _waiting(self) -> dict[str, object]:
        oldest, state = self._hass.loop.time() - KEPT_MINUTES * 60, self._monitor.state
        return {
            key: value
            for key, (value, at, source) in self._chosen.items()
            if at > oldest and source == state.get(self._source)
        }
