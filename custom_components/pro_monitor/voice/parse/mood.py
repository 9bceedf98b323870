"""Tells an order from a question and from a statement, which may be made of the same words."""

from itertools import pairwise

from ..language.roles import MONITOR, Sense, Tag
from .clause import Clause, require

# What a statement may be about.
_TOPICS = (
    *MONITOR,
    Tag.IT,
    Tag.FEATURE,
    Tag.OPTION,
    Tag.SOUND,
    Tag.PICTURE,
)


def is_question(clause: Clause, *, ends_asking: bool) -> bool:
    """Whether a clause asks how things are. "It is too dark" does not."""
    ends_asking = ends_asking or clause.has(Tag.MAYBE)
    if clause.has(Tag.WHAT):
        return True
    if clause.has(Tag.TOO):
        is_in_doubt = ends_asking and not clause.has(Tag.POLITE)
        return is_in_doubt or clause.has(Tag.TELLS) or Tag.ASK in clause.at(0)
    if clause.has(Tag.ASK) or (clause.has(Tag.STATE) and not clause.has(Tag.VERB)):
        return True
    return ends_asking and not clause.has(Tag.POLITE)


def asks_which(clause: Clause) -> bool:
    """Whether a question asks for monitors, as "which screens are off" does."""
    for index in clause.where(Tag.WHAT):
        word = clause.beside(index, 1) if clause.has(Tag.PLURAL) else clause.at(index + 1)
        if Tag.KIND in word or Tag.TV in word:
            return not clause.has(Tag.NAME)
    return False


def check_is_an_order(clause: Clause) -> None:
    """Raise if a clause tells of something, or puts it off until later."""
    if clause.has(Tag.TOO):  # "it is too dark" is a remark, unless somebody says what to do
        require(any(map(_acts, clause.senses)))
    else:
        require(clause.has(Tag.POLITE) or not clause.has(Tag.SUBJECT, Tag.TELLS))
        _check_word_order(clause)
    # An "and" that joins no two monitors is a "then" or a "later".
    require(not clause.has(Tag.AND) or len(clause.where(Tag.NAME, Tag.PLACE, Tag.STEM)) > 1)
    for word, after in pairwise(clause.senses):
        require(Tag.SOME not in word or after.keys().isdisjoint((Tag.KIND, Tag.TV)))
        require(Tag.WHEN not in word or Tag.LITTLE not in after)  # "in a bit"


def _acts(word: Sense) -> bool:
    return Tag.VERB in word and Tag.POLITE not in word


def _check_word_order(clause: Clause) -> None:
    for index in clause.where(Tag.DONE):
        is_switched = not clause.at(index - 1).keys().isdisjoint((Tag.ON, Tag.OFF))
        require(is_switched and Tag.VERB in clause.at(0))
    first_verb = min(clause.where(Tag.VERB), default=len(clause.senses))
    topic = min(clause.where(*_TOPICS), default=len(clause.senses))
    require(all(i < topic or first_verb < topic for i in clause.where(Tag.LEADS)))
    if not clause.grammar.get("verb_first"):
        return
    if topic < first_verb < len(clause.senses):  # "the lobby display cut to HDMI"
        verb = clause.senses[first_verb]
        may_end = clause.grammar.get("verb_last") or Tag.FEATURE in verb
        is_last = Tag.VERB in clause.senses[-1] and first_verb == clause.where(Tag.VERB)[-1]
        says_please = any(Tag.VERB not in clause.senses[i] for i in clause.where(Tag.POLITE))
        require(Tag.PAUSE in verb or says_please or (may_end and is_last))
    for index, word in enumerate(clause.senses):
        # "Stop switching", "instead of switching", "thanks for switching".
        is_against = Tag.OFF in word and (Tag.VERB in word or Tag.DETAIL in word)
        if is_against or Tag.FROM in word or Tag.WHEN in word:
            after = clause.beside(index, 1, (Tag.FILLER, Tag.AT))
            require(not _acts(after) or Tag.FEATURE in after)
