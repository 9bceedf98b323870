"""Finds a clause's value among its numbers. A number may as well be a time, or part of a name."""

from ..language.roles import MONITOR, Tag
from .clause import Clause, require

LAST_HOUR = 24
# What may stand right before a value.
_INTRODUCES = frozenset(
    {
        Tag.TO,
        Tag.AT,
        Tag.BY,
        Tag.FEATURE,
        Tag.IMPLIES,
        Tag.SOUND,
        Tag.DETAIL,
    }
    | {Tag.UP, Tag.DOWN, Tag.MINUS}
)


def the_number(clause: Clause) -> int | None:
    """Return the position of the value, if there is one. Raise if a number has no role."""
    found = clause.where(Tag.NUMBER)
    if not found:
        return None
    *earlier, index = found
    require(not clause.marked(index, Tag.FROM))
    if earlier:  # only in "contrast from 50 to 70"
        require(len(earlier) == 1 and clause.marked(earlier[0], Tag.FROM))
        require(clause.marked(index, Tag.TO) and clause.has(Tag.FEATURE))
    if not clause.has(Tag.PERCENT):
        _check_is_a_value(clause, index)
    return index


def _check_is_a_value(clause: Clause, index: int) -> None:
    before = clause.at(index - 1)
    if clause.marks_after:
        require(before.keys().isdisjoint(MONITOR))
    else:
        require(not _INTRODUCES.isdisjoint(before))
    marker = clause.at(index + 1) if clause.marks_after else before
    may_be_an_hour = clause.senses[index][Tag.NUMBER] <= LAST_HOUR
    if Tag.WHEN in marker:
        require(not (may_be_an_hour or clause.has(Tag.UP, Tag.DOWN)))
    elif Tag.CLOCK in marker and may_be_an_hour:
        require(clause.has(Tag.FEATURE, Tag.SOUND))
