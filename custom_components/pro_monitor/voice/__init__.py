"""Understands what people say to monitors, and offers the same to language models."""

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import intent
from homeassistant.helpers.importlib import async_import_module
from homeassistant.setup import async_when_setup

from ..internals.optional import Convenience, optional
from . import knowledge
from .directory import ASSIST
from .intents import HANDLERS


@callback
def async_setup(hass: HomeAssistant) -> None:
    """Register the intents, and listen to Assist once it is there."""
    for handler in HANDLERS:
        intent.async_register(hass, handler)

    async def listen(hass: HomeAssistant, _: str) -> None:
        # It needs the packages that come with Assist.
        with optional(hass, Convenience.SENTENCES):
            sentences = await async_import_module(hass, f"{__name__}.sentences")
            sentences.Sentences(hass, await knowledge.async_get(hass)).start()

    async_when_setup(hass, ASSIST, listen)
