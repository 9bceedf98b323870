"""One sentence: whether it is ours, and what it asks of which monitors."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import pairwise

from ...const import INPUT
from ..directory import Directory, Scope
from ..language.reach import COMMON
from ..language.roles import MONITOR, TARGET, CannotError, Role, Sense, Token
from ..language.vocabulary import Language
from ..language.words import key_of, pieces
from .commands import Step, can_be_done, order_for
from .requests import UNCLEAR, Clause, Wish, misnamed, wish_of
from .targets import NO_MONITOR, targets_of
from .tokens import Reader, meanings, unknown

# With none of these, there is nothing in a sentence that Assist could take for a command.
_ACTIVE = (
    *(Role.FEATURE, Role.IMPLIES, Role.OPTION, Role.NUMBER, Role.GUARDED, Role.LOAD, Role.TO),
    *(Role.ON, Role.OFF, Role.TOGGLE, Role.STANDBY, Role.UP, Role.DOWN, Role.MAX, Role.MIN),
)
_WISHES = (*(role for role in _ACTIVE if role is not Role.TO), Role.WHAT, Role.ASK)
Words = Sequence[tuple[str, Sense]]
# What is done in turn, each on all its monitors at once.
Plan = list[list[Step]]


def is_whole(plan: Plan) -> bool:
    """Whether some monitor can do each part of a plan."""
    return all(map(can_be_done, plan))


class Reading:
    """A sentence as one language has it."""

    def __init__(
        self, text: str, language: Language, directory: Directory, *, mend: bool = True
    ) -> None:
        self.text = text
        self.language = language
        self._directory = directory
        self.tokens = Reader(language, directory).read(text, mend=mend)
        self.unknown = unknown(self.tokens)

    def _may(self, *roles: Role) -> bool:
        return any(each.may(*roles) for each in self.tokens)

    def refer_to(self, scope: Scope) -> None:
        """Have an "it" stand for the monitors of the sentence before."""
        if not self.unknown and not self._may(*MONITOR, Role.PLACE):
            self.tokens = [
                Token(each.text, [{Role.NAME: scope}]) if each.may(Role.IT) else each
                for each in self.tokens
            ]

    @property
    def may_be_an_answer(self) -> bool:
        """Whether it may complete the sentence before, and is no order for a room."""
        return not (self._may(Role.PLACE) and self._may(Role.TURN, Role.OFF))

    @property
    def is_ours(self) -> bool:
        """Whether it is about a monitor, and is not likelier to be meant for something else."""
        tokens = self.tokens
        is_named = self._may(Role.NAME)
        if not is_named and not (self._may(Role.KIND, Role.TV) and self._has_own_kind()):
            return False
        if self.unknown and not self._may(*_ACTIVE):
            return False
        is_own = any(map(self._is_a_monitors_own, tokens))
        others = [i for i, each in enumerate(tokens) if all(Role.OTHER in s for s in each.senses)]
        # "The monitor lamp" is a lamp.
        if any(each.may(*MONITOR) for i in others for each in tokens[max(i - 1, 0) : i + 2]):
            return is_own and is_named
        if is_own:
            return True
        if any(each.may(*MONITOR) and self._has_a_rival(each) for each in tokens):
            return False
        if is_named:
            return not (others and self._may(Role.AND))
        strays = {word for each in tokens if each.may(Role.UNKNOWN) for word in pieces(each.text)}
        return not others and strays.isdisjoint(self._directory.other_words)

    def _has_a_rival(self, token: Token) -> bool:
        """Whether a room, or another device that can do what is asked, is called the same."""
        features = {
            sense.get(Role.FEATURE) or sense.get(Role.IMPLIES)
            for each in self.tokens
            for sense in each.senses[:1]
        }
        domains = {domain for key in features - {None} for domain in COMMON.get(str(key), ())}
        return token.may(Role.PLACE) or any(
            not domains or domain in domains
            for sense in token.senses
            if Role.OTHER in sense
            for domain in self._directory.exposed_domains(sense[Role.OTHER])
        )

    def _has_own_kind(self) -> bool:
        """Whether "the screen" or "the TV" may be one of ours, where it is said to be."""
        scopes: list[Scope] = [
            sense[role]
            for each in self.tokens
            for sense in each.senses[:1]
            for role in (Role.PLACE, Role.STEM)
            if role in sense
        ]
        scopes = scopes or [self._directory.everywhere]
        if not self._may(Role.KIND) and any(each.is_shared for each in scopes):
            return False
        return bool(self._directory.everywhere.monitors) and not any(
            each.is_shared and not each.monitors for each in scopes
        )

    def _is_a_monitors_own(self, token: Token) -> bool:
        if token.may(*MONITOR):
            return False
        for sense in token.senses:
            if Role.FEATURE in sense and sense[Role.FEATURE] not in COMMON:
                return True
            if (key := sense.get(Role.OPTION)) and (
                key in self._directory.inputs
                or any(feature == INPUT for feature, _ in self.language.options.get(key, ()))
            ):
                return True
        return False

    @property
    def is_assists(self) -> bool:
        """Whether it is one of Assist's own for on, off, volume or mute, and will work there."""
        shape = []
        for each in self.tokens:
            scope = next((sense[Role.NAME] for sense in each.senses if Role.NAME in sense), None)
            if scope and [m.name.lower() for m in scope.monitors] == [each.text.lower()]:
                is_plain = all(word.isalnum() for word in each.text.split())
                shape += ["+"] if is_plain and scope.monitors[0].coordinator.reachable else []
            else:
                shape += ["#"] if each.text.isdigit() else pieces(each.text)
        if key_of(shape) not in self.language.assists:
            return False
        try:
            return is_whole(self.plan(None))
        except CannotError:
            return False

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
        if self._may(Role.ALL, Role.PLURAL) and self._may(Role.NAME):
            readings.insert(0, Reader(self.language, self._directory, names=False).read(self.text))
        for tokens in readings:
            yield from meanings(tokens)

    def _clauses(self, words: Words) -> Iterator[Clause]:
        """Cut a sentence at each "and" that stands between two wishes."""
        cuts = [-1, *(i for i, (_, sense) in enumerate(words) if Role.AND in sense), len(words)]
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
                aim = [*aim, ("&", {Role.AND: True})]
            yield Clause([*(word for word in part if Role.IT not in word[1]), *aim], self.language)

    def _plan_of(self, clauses: list[Clause], here: Scope | None) -> Plan:
        # In "turn off the tally and the marker", the marker is not to go on.
        if any(each.has(Role.OFF) for each in clauses) and not all(
            each.has(Role.OFF, Role.OPTION, Role.NUMBER, Role.UP, Role.DOWN, Role.STANDBY)
            or each.has(Role.ASK, Role.WHAT)
            or (each.has(Role.VERB) and each.has(Role.ON, Role.SOFT))
            for each in clauses
        ):
            raise CannotError(UNCLEAR)
        plan, is_asking = [], self.text.rstrip().endswith(("?", "\uff1f"))
        for clause in clauses:
            self._check_stranger(clause)
            wish = wish_of(clause, ends_asking=is_asking)
            is_asking |= wish.is_question  # "is it on and the other off"
            plan.append(steps := self._fit(wish, clause, here))
            if all(getattr(order, "answer", None) == UNCLEAR for _, order in steps):
                raise CannotError(UNCLEAR)
        return plan

    def _check_stranger(self, clause: Clause) -> None:
        """Refuse "the kitchen display", where no monitor has to do with a kitchen."""
        if not clause.has(Role.NAME, Role.PLACE, Role.STEM) and any(
            Role.KIND in clause.beside(index, step, (Role.FILLER,))
            for index in clause.where(Role.UNKNOWN)
            for step in (-1, 1)
        ):
            raise CannotError(NO_MONITOR)

    def _fit(self, wish: Wish, clause: Clause, here: Scope | None) -> list[Step]:
        targets = targets_of(clause, self._directory, self.language, here)
        return [(each, order_for(wish, each, self.language)) for each in targets]
