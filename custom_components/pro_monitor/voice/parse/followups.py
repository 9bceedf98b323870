"""Reads a sentence in the light of the one before: an answer to our question, or an "it"."""

from dataclasses import dataclass, field, replace

from ..directory import Addressee, Directory, Scope
from ..language.roles import MONITOR, PADDING, TARGET, Tag, Token
from .sentence import Reading

# The questions that are answered with a monitor, and those that are answered with a value.
_FOR_A_MONITOR = ("which", "where")
QUESTIONS = (*_FOR_A_MONITOR, "which_of", "which_setting", "how_much", "on_or_off")
# All that may be in an answer that chooses a monitor.
_CHOOSING = (
    TARGET
    | PADDING
    | {Tag.ONE, Tag.TO, Tag.AT, Tag.FROM, Tag.AND}
    | {Tag.VERB, Tag.POLITE, Tag.PAUSE, Tag.SUBJECT}
)
_SCOPES = (Tag.NAME, Tag.PLACE, Tag.STEM)
_VALUES = (
    Tag.NUMBER,
    Tag.OPTION,
    Tag.FEATURE,
    Tag.ON,
    Tag.OFF,
    Tag.MAX,
    Tag.MIN,
    Tag.HALF,
)


@dataclass
class Thread:
    """What a conversation's last sentence leaves for its next."""

    # The monitors that it was about, or that our question offered.
    monitors: list[Addressee] = field(default_factory=list)
    # Our question, and the sentence that led to it.
    question: str = ""
    unfinished: Reading | None = None


def _current(monitors: list[Addressee], directory: Directory) -> list[Addressee]:
    """Leave out the monitors that have since been removed or hidden."""
    return [directory.by_id[m.entity_id] for m in monitors if m.entity_id in directory.by_id]


def _refreshed(token: Token, directory: Directory) -> Token:
    senses = [
        {
            role: replace(value, monitors=_current(value.monitors, directory))
            if isinstance(value, Scope)
            else value
            for role, value in sense.items()
        }
        for sense in token.senses
    ]
    return Token(token.text, senses)


def with_it(reading: Reading, thread: Thread, directory: Directory) -> Reading:
    """Have "it" stand for the last monitors, but only beside something that only a monitor has."""
    monitors = [] if thread.unfinished else _current(thread.monitors, directory)
    if not monitors or reading.may(*MONITOR, Tag.PLACE) or not reading.ownership.is_monitors_only:
        return reading
    name = [{Tag.NAME: Scope(monitors, is_group=True)}]
    tokens = [Token(each.text, name) if each.may(Tag.IT) else each for each in reading.tokens]
    return reading.changed(tokens, directory)


def as_answer(reading: Reading, thread: Thread, directory: Directory) -> Reading | None:
    """Return the unfinished sentence with this one worked in, if this one is meant as an answer.

    An answer that we cannot follow still comes back, with its unknown words. Left to Assist,
    "the big office one" would set the office's lights to 1 %.
    """
    if thread.unfinished is None or not _is_an_answer(reading, thread):
        return None
    before = [_refreshed(each, directory) for each in thread.unfinished.tokens]
    if thread.question in _FOR_A_MONITOR:
        tokens = _with_monitor(before, reading, _current(thread.monitors, directory))
    else:
        tokens = [*before, *_as_value(reading)]
    return thread.unfinished.changed(tokens, directory)


def _is_an_answer(reading: Reading, thread: Thread) -> bool:
    if any(all(Tag.OTHER in sense for sense in each.senses) for each in reading.tokens):
        return False
    if thread.question in _FOR_A_MONITOR and all(map(_may_choose, reading.tokens)):
        return reading.may(*TARGET, Tag.ONE)
    if reading.may(Tag.WHAT, Tag.ASK) or (
        reading.may(Tag.PLACE) and reading.may(Tag.TURN, Tag.OFF)
    ):
        return False
    if not reading.may(Tag.VERB):
        return reading.may(*TARGET, Tag.ONE, *_VALUES)
    is_plain = not reading.may(Tag.UNKNOWN, *TARGET)  # "set it to 70"
    return thread.question not in _FOR_A_MONITOR and is_plain and reading.may(*_VALUES)


def _may_choose(token: Token) -> bool:
    return any(sense.keys() <= _CHOOSING for sense in token.senses)


def _as_value(answer: Reading) -> list[Token]:
    to = Token("", [{Tag.TO: True}])
    if not answer.may(Tag.NUMBER) or answer.may(Tag.TO, Tag.BY, Tag.UP, Tag.DOWN):
        return answer.tokens
    # A bare number is the value, whatever word the first sentence ended in.
    after = answer.language.grammar.get("postpositions")
    return [
        word
        for each in answer.tokens
        for word in (([each, to] if after else [to, each]) if each.may(Tag.NUMBER) else [each])
    ]


def _with_monitor(before: list[Token], answer: Reading, offered: list[Addressee]) -> list[Token]:
    named = [
        next(sense[role] for sense in token.senses for role in _SCOPES if role in sense).monitors
        for token in answer.tokens
        if token.may(*_SCOPES) and not token.may(Tag.KIND, Tag.TV)
    ]
    takes_all = answer.may(Tag.ALL, Tag.AND, Tag.PLURAL)
    if not all(map(_may_choose, answer.tokens)) or not (named or (takes_all and offered)):
        return [*before, Token(answer.text, [{Tag.UNKNOWN: True}])]
    chosen = list(dict.fromkeys(each for monitors in named for each in monitors)) or offered
    if not answer.may(Tag.AND):
        chosen = [each for each in chosen if all(each in monitors for monitors in named)]
    chosen = [each for each in chosen if each in offered] or chosen
    name = [{Tag.NAME: Scope(chosen, is_group=takes_all)}]
    is_open = [each.may(Tag.KIND, Tag.TV) for each in before]
    if not any(is_open):  # several monitors have the name that was said
        is_open = [each.may(Tag.NAME) for each in before]
    return [
        Token(each.text, name) if is_replaced else each
        for each, is_replaced in zip(before, is_open, strict=True)
        if is_replaced or not each.may(*_SCOPES[1:], Tag.HERE) or each.may(Tag.NAME)
    ]
