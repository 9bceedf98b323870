"""What Assist cannot do alone: inputs, levels and memories."""

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import intent
from homeassistant.setup import async_when_setup

from .intents import HANDLERS
from .sentences import Sentences


@callback
def async_setup(hass: HomeAssistant) -> None:
    """Register the intents, and teach Assist their sentences once it is there."""
    for handler in HANDLERS:
        intent.async_register(hass, handler)

    async def teach(hass: HomeAssistant, _: str) -> None:
        Sentences(hass).start()

    async_when_setup(hass, "conversation", teach)
