"""Keeps the log short when many monitors vanish or return together."""

import logging
from functools import partial
from typing import Any

from homeassistant.core import HassJob, HassJobType, HomeAssistant
from homeassistant.helpers.event import async_call_later
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN, LOGGER

MOST_TOLD = 5
BURST_SECONDS = 10.0
_KEY: HassKey["OutageLog"] = HassKey(f"{DOMAIN}_outage_log")
_SUMMARIES = {
    logging.ERROR: "%d more monitors have become unavailable; debug logging names them",
    logging.INFO: "%d more monitors have recovered",
}


class _Burst:
    def __init__(self) -> None:
        # Those of the lines that were logged.
        self.causes: list[object] = []
        self.untold = 0


class OutageLog(logging.LoggerAdapter[logging.Logger]):
    """The coordinators' logger. Of a burst of losses or returns it tells a few, and then a count.

    A loss with another cause than those before it is told all the same.
    """

    def __init__(self, hass: HomeAssistant) -> None:
        super().__init__(LOGGER)
        self._hass = hass
        self._bursts: dict[int, _Burst] = {}

    def log(self, level: int, msg: object, *args: object, **kwargs: Any) -> None:
        """Log a line, or count it."""
        if level in _SUMMARIES and not kwargs.get("exc_info"):
            if (burst := self._bursts.get(level)) is None:
                burst = self._bursts[level] = _Burst()
                job = HassJob(
                    partial(self._sum_up, level),
                    job_type=HassJobType.Callback,
                    cancel_on_shutdown=True,
                )
                async_call_later(self._hass, BURST_SECONDS, job)
            if len(burst.causes) < MOST_TOLD or _cause(args) not in burst.causes:
                burst.causes.append(_cause(args))
            else:
                burst.untold += 1
                level = logging.DEBUG
        super().log(level, msg, *args, **kwargs)

    def _sum_up(self, level: int, _: object) -> None:
        if untold := self._bursts.pop(level).untold:
            LOGGER.log(level, _SUMMARIES[level], untold)


def _cause(args: tuple[object, ...]) -> object:
    """Return the kind of the library's error behind a line, if there is one."""
    return type(getattr(args[-1], "__cause__", None)) if args else None


@singleton(_KEY)
def get(hass: HomeAssistant) -> OutageLog:
    """Return the one log."""
    return OutageLog(hass)
