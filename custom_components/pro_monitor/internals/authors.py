"""Tells an automation's action from a person's, by the event that began its context."""

from homeassistant.const import ATTR_ENTITY_ID
from homeassistant.core import Context, HomeAssistant, callback

from .optional import Convenience, report_lost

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
    if context.parent_id is not None:
        return False
    try:  # an automation that no event has caused, as one on a timer, has no parent either
        origin = context.origin_event
    except AttributeError as err:
        report_lost(hass, Convenience.LAMPS, err)
        return False
    entity_id = origin.data.get(ATTR_ENTITY_ID) if origin else None
    return not (isinstance(entity_id, str) and entity_id.startswith("automation."))
