"""One sentence, and what it asks of which monitors."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from copy import copy
from itertools import pairwise
from typing import Self

from ..directory import Directory, Scope
from ..language.roles import TARGET, UNCLEAR, CannotError, Sense, Tag, Token
from ..language.vocabulary import Language
from ..language.words import key_of, pieces
from .clause import Clause
from .commands import Step, can_be_done, is_expected_to_work, order_for
from .ownership import ACTIVE, Ownership
from .requests import Wish, misnamed, wish_of
from .targets import NO_MONITOR, targets_of
from .tokens import Reader, meanings

_WISHES = (*(role for role in ACTIVE if role is not Tag.TO), Tag.WHAT, Tag.ASK)
Words = Sequence[tuple[str, Sense]]
# What is done in turn, each on all its monitors at once.
Plan = list[list[Step]]


def is_whole(plan: Plan) -> bool:
    """Whether some monitor can do each part of a plan."""
    return all(map(can_be_done, plan))


class Reading:
    """A sentence as one language has it."""

    def __init__(self, text: str, language: Language, directory: Directory) -> None:
        self.text = text
        self.language = language
        self._directory = directory
        self.tokens = Reader(language, directory).read(text)
        self._is_as_said = True

    def may(self, *roles: Tag) -> bool:
        """Whether one of its words may have one of these roles."""
        return any(each.may(*roles) for each in self.tokens)

    def changed(self, tokens: list[Token], directory: Directory) -> Self:
        """Return it with other words, which an earlier or a later sentence has given."""
        other = copy(self)
        other.tokens, other._directory, other._is_as_said = tokens, directory, False
        return other

    @property
    def ownership(self) -> Ownership:
        """Whom it may be meant for."""
        return Ownership(self.tokens, self.language, self._directory)

    @property
    def is_assists(self) -> bool:
        """Whether it is one of Assist's own for on, off, volume or mute, and will work there."""
        shape = []
        for each in self.tokens:
            scope = next((sense[Tag.NAME] for sense in each.senses if Tag.NAME in sense), None)
            if scope and [m.name.lower() for m in scope.monitors] == [each.text.lower()]:
                is_plain = all(word.isalnum() for word in each.text.split())
                shape += ["+"] if is_plain and scope.monitors[0].coordinator.reachable else []
            else:
                shape += ["#"] if each.text.isdigit() else pieces(each.text)
        if key_of(shape) not in self.language.assists:
            return False
        try:
            plan = self.plan(None)
        except CannotError:
            return False
        return all(is_expected_to_work(step) for steps in plan for step in steps)

    def plan(self, here: Scope | None) -> Plan:
        """Return the first meaning that can be done, else the first that can be refused."""
        refusals: list[Plan] = []
        errors: list[CannotError] = []
        for words in self._meanings():
            try:
                plan = self._plan_of(list(self._clauses(words)), here)
            except CannotError as err:
                errors.append(err)
                continue
            if is_whole(plan):
                return plan
            # Of two things asked for, neither is done if one cannot be.
            refusals.append([next(steps for steps in plan if not can_be_done(steps))])
        if refusals:
            return refusals[0]
        error = min(errors, key=lambda err: (err.answer == UNCLEAR, err.answer == NO_MONITOR))
        for words in self._meanings() if error.answer == UNCLEAR else ():
            with suppress(CannotError):
                clause = Clause(words, self.language)
                if not is_whole(plan := [self._fit(misnamed(clause), clause, here)]):
                    return plan
        raise error

    def _meanings(self) -> Iterator[Words]:
        readings = [self.tokens]
        # Where a noun has no plural, "all lobby displays" has the name of one of them in it.
        if self._is_as_said and self.may(Tag.ALL, Tag.PLURAL) and self.may(Tag.NAME):
            readings.insert(0, Reader(self.language, self._directory, names=False).read(self.text))
        for tokens in readings:
            yield from meanings(tokens)

    def _clauses(self, words: Words) -> Iterator[Clause]:
        """Cut a sentence at each "and" that stands between two wishes."""
        cuts = [-1, *(i for i, (_, sense) in enumerate(words) if Tag.AND in sense), len(words)]
        starts, has_wish = [0], False
        for before, after in pairwise(cuts):
            wishes = Clause(words[before + 1 : after], self.language).has(*_WISHES)
            if wishes and has_wish:
                starts.append(before + 1)
            has_wish |= wishes
        parts = [words[a : b - 1] for a, b in pairwise([*starts, len(words) + 1])]
        aims = [[word for word in part if not TARGET.isdisjoint(word[1])] for part in parts]
        for index, part in enumerate(parts):
            if aims[index]:
                yield Clause(part, self.language)
                continue
            # It is about the monitors that were named before, or else after.
            aim = next(filter(None, (*aims[:index][::-1], *aims[index:])), [])
            if any(sum(role in sense for _, sense in aim) > 1 for role in TARGET):
                aim = [*aim, ("&", {Tag.AND: True})]
            yield Clause([*(word for word in part if Tag.IT not in word[1]), *aim], self.language)

    def _plan_of(self, clauses: list[Clause], here: Scope | None) -> Plan:
        # In "turn off the tally and the marker", the marker is not to go on.
        if any(each.has(Tag.OFF) for each in clauses) and not all(
            each.has(
                Tag.OFF,
                Tag.OPTION,
                Tag.NUMBER,
                Tag.UP,
                Tag.DOWN,
                Tag.STANDBY,
            )
            or each.has(Tag.ASK, Tag.WHAT)
            or (each.has(Tag.VERB) and each.has(Tag.ON, Tag.SOFT))
            for each in clauses
        ):
            raise CannotError(UNCLEAR)
        plan, is_asking = [], self.text.rstrip().endswith(("?", "\uff1f"))
        for clause in clauses:
            wish = wish_of(clause, ends_asking=is_asking)
            is_asking |= wish.is_question  # "is it on and the other off"
            plan.append(steps := self._fit(wish, clause, here))
            if all(getattr(order, "answer", None) == UNCLEAR for _, order in steps):
                raise CannotError(UNCLEAR)
        return plan

    def _fit(self, wish: Wish, clause: Clause, here: Scope | None) -> list[Step]:
        targets = targets_of(clause, self._directory, self.language, here)
        return [(each, order_for(wish, each, self.language)) for each in targets]
