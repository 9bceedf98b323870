"""Takes from Assist the sentences that are about our monitors, and no others.

Assist tries sentence triggers first, but one that matches cannot hand a sentence back, and no
template can say "names a monitor and one of its features". So each sentence is read as it enters
the chat log. If it is ours, a trigger for exactly that sentence is there when Assist looks.
"""

from homeassistant.components import conversation
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import intent

from ..const import CONF_VOICE, LOGGER
from ..internals import assist
from ..registry import shared
from .decision import Decision, decide
from .directory import Scope
from .execute.answers import worded
from .execute.runner import carry_out
from .knowledge import Knowledge
from .language.roles import UNCLEAR
from .language.vocabulary import Language
from .parse.followups import Thread

LONGEST_SENTENCE = 400


class SentenceError(HomeAssistantError):
    """A trigger can only return speech. Assist's own agent turns this into an error response."""


class Sentences:
    """Listens to every conversation."""

    def __init__(self, hass: HomeAssistant, knowledge: Knowledge) -> None:
        self._hass = hass
        self._knowledge = knowledge
        self._threads: dict[str, Thread] = {}
        # The sentences that are ours and not yet answered, by conversation.
        self._claimed: dict[str, tuple[str, Thread]] = {}
        self._hook: assist.Hook

    @callback
    def start(self) -> None:
        """Begin to listen."""
        self._hook = assist.Hook(self._hass, self._begins, self._ends, self._heard)

    @callback
    def _begins(self, conversation_id: str, text: str) -> None:
        thread = self._threads.pop(conversation_id, None) or Thread()
        self._ends(conversation_id, is_deleted=False)
        try:
            is_ours = self._claims(conversation_id, text, thread)
        except Exception:  # one sentence that we cannot read is no reason to stop listening
            LOGGER.exception("Cannot read a sentence")
            return
        if is_ours:
            self._claimed[conversation_id] = text, thread
            self._attach()

    @callback
    def _ends(self, conversation_id: str, is_deleted: bool) -> None:
        if is_deleted:
            self._threads.pop(conversation_id, None)
        if self._claimed.pop(conversation_id, None):
            self._attach()

    def _attach(self) -> None:
        self._hook.claim(text for text, _ in self._claimed.values())

    def _claims(self, conversation_id: str, text: str, thread: Thread) -> bool:
        if len(text) > LONGEST_SENTENCE:
            return False
        if not (thread.unfinished or thread.monitors or self._knowledge.directory().may_name(text)):
            return False
        if not shared.is_on(self._hass, CONF_VOICE):
            return False
        speaker = self._hook.speaker_of(conversation_id, text)
        decision = self._decide(text, speaker, thread) if speaker else None
        if speaker is None or decision is None:
            return False
        if decision.reading.is_assists:
            self._threads[conversation_id] = decision.thread
            return False
        return not (decision.is_refused and speaker.has_model)

    def _decide(self, text: str, speaker: assist.Speaker, thread: Thread) -> Decision | None:
        if (language := self._knowledge.languages.find(speaker.language)) is None:
            return None
        return decide(text, language, self._knowledge.directory(), self._room(speaker), thread)

    def _room(self, speaker: assist.Speaker) -> Scope | None:
        hass = self._hass
        if satellite := er.async_get(hass).async_get(speaker.satellite_id or ""):
            area_id = er.async_get_effective_area_id(hass, satellite)
        else:
            device = dr.async_get(hass).async_get(speaker.device_id or "")
            area_id = dr.async_get_effective_area_id(hass, device) if device else None
        return self._knowledge.directory().areas.get(area_id) if area_id else None

    async def _heard(
        self, said: conversation.ConversationInput, chat_log: conversation.ChatLog
    ) -> str:
        speaker = assist.Speaker.of(said)
        languages = self._knowledge.languages
        language = languages.find(said.language) or languages.english
        try:
            speech, is_refused = await self._answer(said, chat_log, language)
        except Exception:
            LOGGER.exception("Cannot answer a sentence")
            speech, is_refused = language.say("failed"), True
        # A pipeline with a language model asks the triggers itself, and would fail on an error.
        if is_refused and not speaker.has_model:
            raise SentenceError(speech)
        return speech

    async def _answer(
        self,
        said: conversation.ConversationInput,
        chat_log: conversation.ChatLog,
        language: Language,
    ) -> tuple[str, bool]:
        """Return the speech, and whether it is a refusal."""
        thread = self._claimed.pop(chat_log.conversation_id, ("", Thread()))[1]
        self._attach()
        # It is read again, since two people may have said the same words in different rooms.
        decision = self._decide(said.text, assist.Speaker.of(said), thread)
        is_in_doubt = decision is None or decision.is_in_doubt
        # A user's custom sentence goes first. Assist's looser matcher is left out, as it guesses.
        if response := await conversation.async_handle_intents(
            self._hass,
            said,
            chat_log,
            intent_filter=lambda result: not (is_in_doubt or assist.is_custom(result)),
        ):
            speech = response.speech.get("plain", {}).get("speech") or " "
            return speech, response.response_type is intent.IntentResponseType.ERROR
        if decision is None:
            return language.say(UNCLEAR), True
        self._threads[chat_log.conversation_id] = decision.thread
        if decision.error and not decision.plan:
            speech = worded(language, decision.error.answer, decision.error.placeholders)
            return speech, decision.is_refused
        answers = []
        for steps in decision.plan:
            result = await carry_out(self._hass, steps, language, said.context)
            answers.append(result.speech)
            if not result.succeeded:
                return language.sentences(answers), not decision.asks_back
        return language.sentences(answers), False
