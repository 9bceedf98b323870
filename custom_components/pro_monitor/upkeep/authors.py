"""Tells an automation's action from a person's."""

from collections import deque
from typing import Any

from homeassistant.core import Context, Event, HomeAssistant, callback
from homeassistant.util.hass_dict import HassKey

from ..common.const import DOMAIN

# Importing this name would load the automation integration.
EVENT_AUTOMATION_TRIGGERED = "automation_triggered"
MOST_RUNS = 256
_RUNS: HassKey[deque[str]] = HassKey(f"{DOMAIN}_automation_runs")


@callback
def async_setup(hass: HomeAssistant) -> None:
    """Note the runs that no other event has caused, as those look just like a direct call."""
    runs = hass.data[_RUNS] = deque(maxlen=MOST_RUNS)

    @callback
    def note(event: Event[Any]) -> None:
        if event.context.parent_id is None:
            runs.append(event.context.id)

    hass.bus.async_listen(EVENT_AUTOMATION_TRIGGERED, note)


def is_person(hass: HomeAssistant, context: Context | None) -> bool:
    """Whether an action comes from a person, or from a program that stands in for one."""
    if context is None or context.user_id:
        return True
    return context.parent_id is None and context.id not in hass.data[_RUNS]
