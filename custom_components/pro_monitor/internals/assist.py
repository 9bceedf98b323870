"""Assist's chat log and sentence triggers. Importing this fails if one of their names is gone."""

import re
from collections.abc import Awaitable, Callable, Iterable
from typing import Any, NamedTuple, Self

from hassil.recognize import RecognizeResult
from hassil.util import normalize_for_matching
from homeassistant.components import conversation
from homeassistant.components.conversation.agent_manager import get_agent_manager
from homeassistant.components.conversation.chat_log import (
    async_subscribe_chat_logs,
    current_chat_log,
)
from homeassistant.components.conversation.const import METADATA_CUSTOM_SENTENCE, ChatLogEventType
from homeassistant.components.conversation.trace import _current_trace
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback

from .optional import Convenience, optional, report_lost

_SYNTAX = re.compile(r"[^\w\s]")
Answer = Callable[[conversation.ConversationInput, conversation.ChatLog], Awaitable[str | None]]


class Speaker(NamedTuple):
    """In what language a sentence was said, to which agent, and through which device."""

    language: str
    # Whether the agent is another than Assist's own, and so gets what we leave.
    has_model: bool = True
    device_id: str | None = None
    satellite_id: str | None = None

    @classmethod
    def of(cls, said: conversation.ConversationInput) -> Self:
        """Return the speaker of a sentence that has reached a trigger."""
        return cls(said.language, _is_a_model(said.agent_id), said.device_id, said.satellite_id)


def _is_a_model(agent_id: str | None) -> bool:
    return agent_id not in (None, conversation.HOME_ASSISTANT_AGENT)


class Hook:
    """Shows us each sentence before Assist reads it, and gets us those that we ask for.

    If anything in it fails, it takes itself out, and Assist goes on as it does without us.
    """

    def __init__(
        self,
        hass: HomeAssistant,
        on_sentence: Callable[[str, str], None],
        on_end: Callable[[str, bool], None],
        answer: Answer,
    ) -> None:
        self._hass = hass
        self._on_sentence = on_sentence
        self._on_end = on_end
        self._answer = answer
        self._detach: CALLBACK_TYPE | None = None
        self._unsubscribe: CALLBACK_TYPE | None = async_subscribe_chat_logs(hass, self._logged)

    @callback
    def claim(self, sentences: Iterable[str]) -> None:
        """Have just these sentences come to us."""
        if detach := self._detach:
            self._detach = None
            detach()
        templates = {_SYNTAX.sub(r"\\\g<0>", normalize_for_matching(s).text) for s in sentences}
        if templates and self._unsubscribe:
            self._detach = get_agent_manager(self._hass).register_trigger([*templates], self._heard)

    @callback
    def speaker_of(self, conversation_id: str, text: str) -> Speaker | None:
        """Return who is saying a sentence, or None if no trigger will be asked about it.

        The chat log does not tell. The conversation's trace does, or else its pipeline's events.
        """
        try:
            trace = _current_trace.get()
            said = trace.as_dict()["events"][0]["data"] if trace else None
            if said and said["text"] == text:
                if _is_a_model(said["agent_id"]):
                    return None
                return Speaker(said["language"], False, said["device_id"], said["satellite_id"])
            return self._in_a_pipeline(conversation_id, text) or Speaker(self._hass.config.language)
        except Exception as err:
            report_lost(self._hass, Convenience.SENTENCES, err)
            self.remove()
            return None

    def _in_a_pipeline(self, conversation_id: str, text: str) -> Speaker | None:
        pipelines = self._hass.data.get("assist_pipeline")
        for runs in pipelines.pipeline_debug.values() if pipelines else ():
            for event in (each for run in reversed(runs.values()) for each in run.events[-1:]):
                said = event.data if event.type == "intent-start" else None
                if said and (said["conversation_id"], said["intent_input"]) == (
                    conversation_id,
                    text,
                ):
                    has_model = _is_a_model(said["engine"])
                    return Speaker(
                        said["language"], has_model, said["device_id"], said["satellite_id"]
                    )
        return None

    @callback
    def remove(self) -> None:
        """Stop listening."""
        if unsubscribe := self._unsubscribe:
            self._unsubscribe = None
            self._hass.loop.call_soon(unsubscribe)  # its list may be being walked
        with optional(self._hass, Convenience.SENTENCES):
            self.claim(())

    @callback
    def _logged(self, *args: Any) -> None:
        try:
            if self._unsubscribe:
                self._read(*args)
        except Exception as err:
            report_lost(self._hass, Convenience.SENTENCES, err)
            self.remove()

    def _read(self, conversation_id: str, event: ChatLogEventType, data: dict[str, Any]) -> None:
        if event is ChatLogEventType.CREATED:  # from 2026.12, it has its first sentence already
            content = data["chat_log"]["content"][-1]
        else:
            content = data["content"] if event is ChatLogEventType.CONTENT_ADDED else {"role": ""}
        if content["role"] == "user":
            self._on_sentence(conversation_id, content["content"])
        elif not content.get("tool_calls"):
            self._on_end(conversation_id, event is ChatLogEventType.DELETED)

    async def _heard(self, said: conversation.ConversationInput, _: RecognizeResult) -> str | None:
        try:
            chat_log, agent = current_chat_log.get(), get_agent_manager(self._hass).default_agent
            assert chat_log is not None
            assert agent is not None
            matched = await agent.async_recognize_sentence_trigger(said)
            if matched and len(matched.matched_triggers) > 1:  # the user's own automation has it
                self._on_end(chat_log.conversation_id, False)
                return None
        except Exception as err:
            report_lost(self._hass, Convenience.SENTENCES, err)
            self.remove()
            return None
        return await self._answer(said, chat_log)


def is_custom(result: RecognizeResult) -> bool:
    """Whether a sentence is one of the user's own."""
    return bool((result.intent_metadata or {}).get(METADATA_CUSTOM_SENTENCE))
