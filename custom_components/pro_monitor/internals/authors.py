"""Tells an automation's action from a person's, by the event that began its context."""

from homeassistant.const import ATTR_ENTITY_ID
from homeassistant.core import Context, HomeAssistant, callback

from .optional import Convenience, optional

# Importing this name would load the automation integration.
EVENT_AUTOMATION_TRIGGERED = "automation_triggered"


@callback
def async_setup(hass: HomeAssistant) -> None:
    """Listen for automations, as only an event that has a listener is noted in its context."""
    hass.bus.async_listen(EVENT_AUTOMATION_TRIGGERED, callback(lambda _: None))


def is_person(hass: HomeAssistant, context: Context | None) -> bool:
    """Whether an action comes from a person, or from a program that stands in for one."""
    if context is None or context.user_id:
        return True
    if context.parent_id is None:
        # An automation that no event has caused, as one on a timer, has no parent either.
        with optional(hass, Convenience.LAMPS):
            origin = context.origin_event
            return not (origin and str(origin.data.get(ATTR_ENTITY_ID)).startswith("automation."))
    return False
