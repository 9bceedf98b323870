"""Takes from Assist the sentences that are about our monitors, and no others.

Assist tries sentence triggers first, but one that matches cannot hand a sentence back, and no
template can say "names a monitor and one of its features". So each sentence is read as it enters
the chat log. If it is ours, a trigger for exactly that sentence is there when Assist looks.
"""

from collections.abc import Iterable
from dataclasses import dataclass

from hassil.recognize import RecognizeResult
from homeassistant.components import conversation
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import intent

from ..const import LOGGER
from ..internals import assist
from .directory import Scope
from .execute.runner import carry_out, worded
from .knowledge import Knowledge
from .language.roles import CannotError
from .language.vocabulary import Language
from .parse.requests import UNCLEAR
from .parse.sentence import Plan, Reading, is_whole
from .parse.targets import NO_MONITOR

LONGEST_SENTENCE = 400
# After these, Assist may yet know better.
_OPEN = (UNCLEAR, NO_MONITOR, "which_setting")
# After these, a few words more may complete the sentence.
_QUESTIONS = ("which", "which_of", "which_setting", "where", "how_much", "on_or_off")


@dataclass
class _Thread:
    """What a conversation's last sentence leaves for its next."""

    unfinished: str = ""
    # The entity IDs of the monitors that it was about.
    monitors: tuple[str, ...] = ()


def _speech(response: intent.IntentResponse) -> str:
    return str(response.speech.get("plain", {}).get("speech", ""))


class Sentences:
    """Listens to every conversation."""

    def __init__(self, hass: HomeAssistant, knowledge: Knowledge) -> None:
        self._hass = hass
        self._knowledge = knowledge
        self._threads: dict[str, _Thread] = {}
        # The sentences that are ours and not yet answered, by conversation.
        self._claimed: dict[str, tuple[str, _Thread]] = {}
        self._hook: assist.Hook

    @callback
    def start(self) -> None:
        """Begin to listen."""
        self._hook = assist.Hook(self._hass, self._begins, self._ends, self._heard)

    @callback
    def _begins(self, conversation_id: str, text: str) -> None:
        thread = self._threads.pop(conversation_id, None) or _Thread()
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

    def _claims(self, conversation_id: str, text: str, thread: _Thread) -> bool:
        if len(text) > LONGEST_SENTENCE:
            return False
        if not (thread.unfinished or thread.monitors or self._knowledge.directory().may_name(text)):
            return False
        reading = self._read(text, thread, self._hass.config.language, is_certain=False)
        if not reading.is_ours:
            return False
        if reading.is_assists:
            self._remember(conversation_id, reading.plan(None))
            return False
        return True

    def _read(self, text: str, thread: _Thread, tag: str, *, is_certain: bool) -> Reading:
        """Read a sentence in the language that knows most of it. Only Assist knows the real one."""
        languages, directory = self._knowledge.languages, self._knowledge.directory()
        first = languages.find(tag)
        readings = []
        for language in dict.fromkeys(filter(None, (first, *languages.all))):
            readings.append(Reading(text, language, directory, mend=language is first))
            if not readings[-1].unknown:
                break
        best = min(readings, key=lambda each: each.unknown)
        if best.unknown and best.language is not first:
            best = readings[0] if first and is_certain else Reading(text, best.language, directory)
        if known := [directory.by_id[each] for each in thread.monitors if each in directory.by_id]:
            best.refer_to(Scope(known, is_group=True))
        if thread.unfinished and best.may_be_an_answer and not self._is_doable(best):
            whole = self._read(f"{thread.unfinished} {text}", _Thread(), tag, is_certain=is_certain)
            if not whole.unknown and self._is_doable(whole):
                return whole
        return best

    def _is_doable(self, reading: Reading) -> bool:
        try:
            return is_whole(reading.plan(None))
        except CannotError as err:
            return err.answer in _QUESTIONS

    def _remember(self, conversation_id: str, plan: Plan) -> None:
        monitors = tuple(target.entity_id for target, _ in plan[-1])
        self._threads[conversation_id] = _Thread(monitors=monitors)

    def _room(self, said: conversation.ConversationInput) -> Scope | None:
        hass = self._hass
        if satellite := er.async_get(hass).async_get(said.satellite_id or ""):
            area_id = er.async_get_effective_area_id(hass, satellite)
        else:
            device = dr.async_get(hass).async_get(said.device_id or "")
            area_id = dr.async_get_effective_area_id(hass, device) if device else None
        return self._knowledge.directory().areas.get(area_id) if area_id else None

    async def _heard(
        self, said: conversation.ConversationInput, chat_log: conversation.ChatLog
    ) -> str | None:
        thread = self._claimed.pop(chat_log.conversation_id, ("", _Thread()))[1]
        self._attach()
        reading = self._read(said.text, thread, said.language, is_certain=True)
        spoken = self._knowledge.languages.find(said.language)
        plan: Plan = []
        try:
            plan = reading.plan(self._room(said))
            errors = [order for _, order in plan[0] if isinstance(order, CannotError)]
        except CannotError as err:
            errors = [err]
        is_clear = spoken and (
            (plan and is_whole(plan)) or not (reading.unknown or errors[0].answer in _OPEN)
        )
        if answer := await self._ask_others(said, chat_log, is_clear=bool(is_clear)):
            return answer
        if errors and errors[0].answer in _QUESTIONS and not (plan and is_whole(plan)):
            self._threads[chat_log.conversation_id] = _Thread(reading.text.rstrip("?\uff1f "))
        elif plan:
            self._remember(chat_log.conversation_id, plan)
        language = spoken or reading.language
        if not plan:
            return worded(language, errors[0].answer, errors[0].placeholders)
        return language.sentences(await self._carry_out(plan, language, said))

    async def _carry_out(
        self, plan: Plan, language: Language, said: conversation.ConversationInput
    ) -> Iterable[str]:
        answers = []
        for steps in plan:
            result = await carry_out(self._hass, steps, language, said.context)
            answers.append(result.speech)
            if not result.succeeded:
                break
        return answers

    async def _ask_others(
        self,
        said: conversation.ConversationInput,
        chat_log: conversation.ChatLog,
        *,
        is_clear: bool,
    ) -> str | None:
        """Let a user's custom sentence go first, and offer what is unclear to those who may know.

        That is Assist's exact sentences, such as a timer's, and a language model. Assist's looser
        matcher is left out, as it guesses.
        """

        def is_unwanted(result: RecognizeResult) -> bool:
            return is_clear and not assist.is_custom(result)

        hass = self._hass
        if response := await conversation.async_handle_intents(
            hass, said, chat_log, intent_filter=is_unwanted
        ):
            return _speech(response) or " "
        if is_clear or said.agent_id in (None, conversation.HOME_ASSISTANT_AGENT):
            return None
        result = await conversation.async_converse(
            hass,
            said.text,
            None,
            said.context,
            said.language,
            said.agent_id,
            said.device_id,
            said.satellite_id,
            said.extra_system_prompt,
        )
        return _speech(result.response)
