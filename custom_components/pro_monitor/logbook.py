"""Words our events for the logbook."""

from collections.abc import Callable
from typing import Any

from homeassistant.const import ATTR_ENTITY_ID, ATTR_NAME
from homeassistant.core import Event, HomeAssistant, callback

from .const import DOMAIN
from .plans.events import EVENT_PLAN, MONITOR, WHAT
from .wording import Wording


@callback
def async_describe_events(
    hass: HomeAssistant, describe: Callable[[str, str, Callable[[Event], dict[str, Any]]], None]
) -> None:
    """Describe them by what they hold, as their monitors may be gone."""

    @callback
    def of_a_plan(event: Event) -> dict[str, Any]:
        data = event.data
        message = Wording.of(hass).text(f"logbook_{data.get(WHAT)}", name=data.get(ATTR_NAME))
        return {
            "name": data.get(MONITOR),
            "message": message,
            "entity_id": data.get(ATTR_ENTITY_ID),
        }

    describe(DOMAIN, EVENT_PLAN, of_a_plan)
