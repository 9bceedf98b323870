"""Finds the monitors that a clause is aimed at."""

from ..directory import Addressee, Directory, Scope
from ..language.roles import PADDING, UNCLEAR, CannotError, Tag
from ..language.vocabulary import Language
from .clause import Clause
from .mood import asks_which

NO_MONITOR = "no_monitor"
_BETWEEN = PADDING | {Tag.AT, Tag.FROM}


class WhichError(CannotError):
    """Several monitors fit, so the speaker is asked to choose."""

    def __init__(self, monitors: list[Addressee]) -> None:
        super().__init__("which", names=list(dict.fromkeys(each.name for each in monitors)))
        self.monitors = monitors


def without_groups(monitors: list[Addressee]) -> list[Addressee]:
    """Leave out a group or a chain if its members are there, which would get everything twice."""
    singles = {each.coordinator.monitor for each in monitors}
    return [
        each
        for each in monitors
        if not each.coordinator.monitor.is_collective
        or not any(map(each.coordinator.monitor.reaches, singles))
    ]


def the_one(monitors: list[Addressee], near: Scope | None) -> list[Addressee]:
    """Return the only monitor, or the only one in the speaker's room."""
    if not monitors:
        raise CannotError(NO_MONITOR)
    if len(monitors) > 1:
        monitors = without_groups(monitors) or monitors
    nearby = [each for each in monitors if near and each in near.monitors]
    if len(found := nearby or monitors) > 1:
        raise WhichError(found)
    return found


def _places(clause: Clause, here: Scope | None) -> list[Addressee] | None:
    """Return who is in the places that are named: in either of two rooms, or in room and floor."""
    for index in clause.where(Tag.STEM):
        around = clause.beside(index, 1, _BETWEEN) | clause.beside(index, -1, _BETWEEN)
        if clause.has(Tag.NAME) or around.keys().isdisjoint((Tag.KIND, Tag.TV, Tag.AND)):
            raise CannotError(UNCLEAR)
    scopes: list[Scope] = clause.values(Tag.PLACE) + clause.values(Tag.STEM)
    if clause.has(Tag.HERE) and (here or not (scopes or clause.has(Tag.NAME))):
        if here is None:
            raise CannotError("where")
        scopes.append(here)
    if not scopes:
        return None
    if clause.has(Tag.AND):
        return list(dict.fromkeys(each for scope in scopes for each in scope.monitors))
    return [each for each in scopes[0].monitors if all(each in s.monitors for s in scopes[1:])]


def _named(clause: Clause, within: list[Addressee] | None, here: Scope | None) -> list[Addressee]:
    names: list[Scope] = clause.values(Tag.NAME)
    # "The lobby display and the monitors in the studio" would need the places sorted out.
    if (len(names) > 1 and not clause.has(Tag.AND)) or (
        clause.has(Tag.AND) and clause.has(Tag.KIND, Tag.TV)
    ):
        raise CannotError(UNCLEAR)
    found = []
    for scope in names:
        fitting = [each for each in scope.monitors if within is None or each in within]
        takes_all = fitting and (scope.is_group or clause.has(Tag.ALL))
        found += fitting if takes_all else the_one(fitting, here)
    return list(dict.fromkeys(found))


def targets_of(
    clause: Clause, directory: Directory, language: Language, here: Scope | None
) -> list[Addressee]:
    """Return the monitors, or raise. `here` is the room of the device that was spoken to."""
    within = _places(clause, here)
    if clause.has(Tag.NAME):
        return without_groups(_named(clause, within, here))
    if not clause.has(Tag.KIND, Tag.TV):
        raise CannotError(UNCLEAR)
    monitors = directory.everywhere.monitors if within is None else within
    is_plural = clause.has(Tag.PLURAL) and not clause.has(Tag.SINGLE)
    is_a_room = clause.has(Tag.PLACE) and language.grammar.get("no_plural")
    if asks_which(clause) and monitors:
        return without_groups(monitors)
    is_many = is_plural or is_a_room or clause.has(Tag.ALL, Tag.AND)
    if within is None and here and not clause.has(Tag.ALL):
        if here.monitors:
            monitors = here.monitors
        elif len(monitors) > 1:  # nobody's room is guessed at
            raise WhichError(without_groups(monitors))
        else:
            raise CannotError("where")
    return without_groups(monitors) if is_many and monitors else the_one(monitors, here)
