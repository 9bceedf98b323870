"""Offers the intents to language models."""

from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.components.llm import LLMTools
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.intent import IntentResponseType
from homeassistant.helpers.llm import LLM_API_ASSIST, IntentTool, LLMContext, ToolAnnotations

from .const import DOMAIN
from .voice.directory import players
from .voice.intents import HANDLERS


@callback
def async_get_tools(hass: HomeAssistant, llm_context: LLMContext, api_id: str) -> LLMTools | None:
    """Return the tools, if a monitor is exposed to the assistant."""
    assistant = llm_context.assistant
    if api_id != LLM_API_ASSIST or not any(
        async_should_expose(hass, assistant, each) for each in players(hass)
    ):
        return None
    return LLMTools(
        tools=[
            IntentTool(
                f"{DOMAIN}__{handler.intent_type}",
                handler,
                title=handler.title,
                integration=DOMAIN,
                annotations=ToolAnnotations(
                    read_only=handler.response_type is IntentResponseType.QUERY_ANSWER,
                    idempotent=handler.is_idempotent,
                    open_world=False,
                ),
            )
            for handler in HANDLERS
        ]
    )
