"""Keeps the log short when many monitors vanish or return together."""

import logging
from typing import Any

from homeassistant.core import CALLBACK_TYPE, HassJob, HomeAssistant, callback
from homeassistant.helpers.event import async_call_later
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey

from ..common.const import DOMAIN, LOGGER

MOST_TOLD = 5
BURST_SECONDS = 20.0
_KEY: HassKey["OutageLog"] = HassKey(f"{DOMAIN}_outage_log")
_SUMMARIES = {
    logging.ERROR: "%d more monitors have become unavailable; debug logging names them",
    logging.INFO: "%d more monitors have recovered",
}


class OutageLog(logging.LoggerAdapter[logging.Logger]):
    """The coordinators' logger. Of a burst of losses or returns it tells a few, and then a count.

    A loss with another cause than those before it is told all the same.
    """

    def __init__(self, hass: HomeAssistant) -> None:
        super().__init__(LOGGER)
        self._hass = hass
        self._told: dict[int, list[object]] = {}
        self._untold = dict.fromkeys(_SUMMARIES, 0)
        self._cancel: CALLBACK_TYPE | None = None

    def log(self, level: int, msg: object, *args: object, **kwargs: Any) -> None:
        """Log a line, or count it."""
        if level in _SUMMARIES and not kwargs.get("exc_info"):
            told, cause = self._told.setdefault(level, []), _cause(args)
            if len(told) < MOST_TOLD or cause not in told:
                told.append(cause)
            else:
                self._untold[level] += 1
                level = logging.DEBUG
            if self._cancel is None:
                job = HassJob(self._sum_up, cancel_on_shutdown=True)
                self._cancel = async_call_later(self._hass, BURST_SECONDS, job)
        super().log(level, msg, *args, **kwargs)

    @callback
    def _sum_up(self, _: object) -> None:
        for level, count in self._untold.items():
            if count:
                LOGGER.log(level, _SUMMARIES[level], count)
        self._told, self._untold, self._cancel = {}, dict.fromkeys(_SUMMARIES, 0), None


def _cause(args: tuple[object, ...]) -> object:
    """Return the kind of the library's error behind a line, if there is one."""
    return type(getattr(args[-1], "__cause__", None)) if args else None


@singleton(_KEY)
def get(hass: HomeAssistant) -> OutageLog:
    """Return the one log."""
    return OutageLog(hass)
