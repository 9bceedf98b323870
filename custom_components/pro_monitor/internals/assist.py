"""Assist's chat log and sentence triggers. Importing this fails if one of their names is gone."""

import re
from collections.abc import Awaitable, Callable, Iterable
from typing import Any

from hassil.recognize import RecognizeResult
from hassil.util import normalize_for_matching
from homeassistant.components import conversation
from homeassistant.components.conversation.agent_manager import get_agent_manager
from homeassistant.components.conversation.chat_log import (
    async_subscribe_chat_logs,
    current_chat_log,
)
from homeassistant.components.conversation.const import METADATA_CUSTOM_SENTENCE, ChatLogEventType
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback

from .optional import Convenience, optional, report_lost

_SYNTAX = re.compile(r"[^\w\s]")
Answer = Callable[[conversation.ConversationInput, conversation.ChatLog], Awaitable[str | None]]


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
