"""Tells an order from a question and from a statement, which may be made of the same words."""

from itertools import pairwise

from ..language.roles import MONITOR, Role, Sense
from .clause import Clause, require

# What a statement may be about.
_TOPICS = (*MONITOR, Role.IT, Role.FEATURE, Role.OPTION, Role.SOUND, Role.PICTURE)


def is_question(clause: Clause, *, ends_asking: bool) -> bool:
    """Whether a clause asks how things are. "It is too dark" does not."""
    ends_asking = ends_asking or clause.has(Role.MAYBE)
    if clause.has(Role.WHAT):
        return True
    if clause.has(Role.TOO):
        is_in_doubt = ends_asking and not clause.has(Role.POLITE)
        return is_in_doubt or clause.has(Role.TELLS) or Role.ASK in clause.at(0)
    if clause.has(Role.ASK) or (clause.has(Role.STATE) and not clause.has(Role.VERB)):
        return True
    return ends_asking and not clause.has(Role.POLITE)


def check_is_an_order(clause: Clause) -> None:
    """Raise if a clause tells of something, or puts it off until later."""
    if not clause.has(Role.POLITE, Role.TOO):
        require(not clause.has(Role.SUBJECT, Role.TELLS))
    if not clause.has(Role.TOO):
        _check_word_order(clause)
    # An "and" that joins no two monitors is a "then" or a "later".
    require(not clause.has(Role.AND) or len(clause.where(Role.NAME, Role.PLACE, Role.STEM)) > 1)
    for word, after in pairwise(clause.senses):
        require(Role.SOME not in word or after.keys().isdisjoint((Role.KIND, Role.TV)))
        require(Role.WHEN not in word or Role.LITTLE not in after)  # "in a bit"


def _acts(word: Sense) -> bool:
    return Role.VERB in word and Role.POLITE not in word


def _check_word_order(clause: Clause) -> None:
    for index in clause.where(Role.DONE):
        is_switched = not clause.at(index - 1).keys().isdisjoint((Role.ON, Role.OFF))
        require(is_switched and Role.VERB in clause.at(0))
    first_verb = min(clause.where(Role.VERB), default=len(clause.senses))
    topic = min(clause.where(*_TOPICS), default=len(clause.senses))
    require(all(i < topic or first_verb < topic for i in clause.where(Role.LEADS)))
    if not clause.grammar.get("verb_first"):
        return
    if topic < first_verb < len(clause.senses):  # "the lobby display cut to HDMI"
        verb = clause.senses[first_verb]
        may_end = clause.grammar.get("verb_last") or Role.FEATURE in verb
        is_last = Role.VERB in clause.senses[-1] and first_verb == clause.where(Role.VERB)[-1]
        says_please = any(Role.VERB not in clause.senses[i] for i in clause.where(Role.POLITE))
        require(Role.PAUSE in verb or says_please or (may_end and is_last))
    for index, word in enumerate(clause.senses):
        # "Stop switching", "instead of switching", "thanks for switching".
        is_against = Role.OFF in word and (Role.VERB in word or Role.DETAIL in word)
        if is_against or Role.FROM in word or Role.WHEN in word:
            after = clause.beside(index, 1, (Role.FILLER, Role.AT))
            require(not _acts(after) or Role.FEATURE in after)
