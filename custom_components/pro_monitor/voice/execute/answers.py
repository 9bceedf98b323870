"""Puts what has come of a job, on one monitor or on many, into a spoken answer."""

from collections.abc import Sequence
from typing import NamedTuple

from ...outcomes import JobOutcome
from ..directory import Addressee
from ..language.vocabulary import Language
from ..parse.commands import Do, Order, Step

MOST_NAMED = 3
MOST_ANSWERS = 5
Placeholders = dict[str, object]


class Finding(NamedTuple):
    """An answer about one monitor, less its name."""

    answer: str
    placeholders: Placeholders
    outcome: JobOutcome = JobOutcome.DONE
    # A second sentence, such as the reason.
    besides: tuple[str, Placeholders] | None = None


class Reply(NamedTuple):
    """What came of a wish."""

    speech: str
    succeeded: list[Addressee]
    failed: list[Addressee]


def worded(language: Language, answer: str, placeholders: Placeholders, name: str = "") -> str:
    """Return an answer, with its lists joined."""
    filled = {
        key: language.listed(value, "or" if key == "names" else "and")
        if isinstance(value, list)
        else value
        for key, value in placeholders.items()
    }
    return language.say(answer, name=name, **filled)


def _said(language: Language, finding: Finding, names: list[str]) -> str:
    name = (
        language.listed(names)
        if len(names) <= MOST_NAMED
        else language.say("monitors", count=len(names))
    )
    parts = filter(None, ((finding.answer, finding.placeholders), finding.besides))
    return language.sentences(worded(language, *part, name) for part in parts)


def listing(language: Language, state: str, names: list[str]) -> str:
    """Say which monitors are in a state. Of many, it gives the count and the first few."""
    if not names:
        return language.say("which_none")
    state = state[:1].upper() + state[1:]
    answer = "which_few" if len(names) <= MOST_ANSWERS else "which_many"
    return language.say(
        answer, state=state, count=len(names), names=language.listed(names, most=MOST_ANSWERS)
    )


def _which(language: Language, found: list[tuple[Addressee, Finding]]) -> Reply:
    matches = [(target, each.placeholders) for target, each in found if each.answer == "matches"]
    names = [
        language.say("assumed_name", name=t.name) if each["is_assumed"] else t.name
        for t, each in matches
    ]
    speech = [listing(language, str(matches[0][1]["state"]) if matches else "", names)]
    failed = [
        t
        for t, each in found
        if each.outcome is not JobOutcome.DONE and each.answer != "no_feature"
    ]
    speech += [language.say("which_unknown", count=len(failed))] * bool(failed)
    answered = [target for target, each in found if each.outcome is JobOutcome.DONE]
    return Reply(language.sentences(speech), [target for target, _ in matches] or answered, failed)


def reply(language: Language, steps: Sequence[Step], findings: Sequence[Finding]) -> Reply:
    """Say once what all have done alike, and name each that has not."""
    found = [(target, finding) for (target, _), finding in zip(steps, findings, strict=True)]
    orders = {order.do for _, order in steps if isinstance(order, Order)}
    if Do.MATCH in orders:
        return _which(language, found)
    done: dict[str, tuple[Finding, list[str]]] = {}
    single: list[str] = []
    result = Reply("", [], [])
    for target, finding in found:
        is_done = finding.outcome is JobOutcome.DONE
        (result.succeeded if is_done else result.failed).append(target)
        if is_done and Do.TELL not in orders:
            done.setdefault(repr(finding), (finding, []))[1].append(target.name)
        else:
            single.append(_said(language, finding, [target.name]))
    answers = [_said(language, *each) for each in done.values()][:MOST_ANSWERS] + single[
        :MOST_ANSWERS
    ]
    if untold := len(done) + len(single) - len(answers):
        is_failure = Do.TELL not in orders and len(done) <= MOST_ANSWERS
        answers.append(language.say("more_failed" if is_failure else "untold", count=untold))
    return result._replace(speech=language.sentences(answers))
