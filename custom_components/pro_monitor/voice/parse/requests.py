"""Says what a clause asks for, before it is known which monitors can do that."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ...const import CHANNEL, INPUT, MEMORY, POWER
from ..language.roles import TARGET, CannotError, Role, Sense
from ..language.vocabulary import Language
from ..language.words import runs

UNCLEAR = "not_understood"
MOST_UNKNOWN = 2
_VALUES = frozenset({Role.FEATURE, Role.OPTION, Role.NUMBER})
_EXTREMES = (Role.MAX, Role.MIN, Role.HALF)
_ORDERS = frozenset(
    {Role.OPTION, Role.NUMBER, Role.UP, Role.DOWN, Role.NEXT, Role.PREVIOUS, *_EXTREMES}
)
_NEUTRAL = frozenset({Role.FILLER, Role.DETAIL, Role.PLURAL, Role.SINGLE, Role.PERCENT, Role.MINUS})
# The levels that a word such as "brighter" may go with.
_IMPLIED = {"brightness": ("backlight",), "sharpness": ("aperture",)}


@dataclass(frozen=True)
class Wish:
    """What is to be done or told."""

    feature: str | None = None
    # The key of an option's name.
    option: str | None = None
    # The words that were given as the value.
    said: str = ""
    number: int | None = None
    is_percent: bool = False
    extreme: Role | None = None
    state: bool | None = None
    # Whether a switch that is only named is to go on, as in "show the marker".
    means_on: bool = False
    toggles: bool = False
    direction: int = 0
    size: float = 1
    cycle: int = 0
    is_question: bool = False


class Clause:
    """Words, each with one meaning."""

    def __init__(self, words: Sequence[tuple[str, Sense]], language: Language) -> None:
        self.words = words
        self.senses = [sense for _, sense in words]
        self.roles = {role for sense in self.senses for role in sense}
        self._marks_after = bool(language.grammar.get("postpositions"))

    def has(self, *roles: Role) -> bool:
        """Whether a word has one of these roles."""
        return not self.roles.isdisjoint(roles)

    def where(self, *roles: Role) -> list[int]:
        """Return the positions of the words with these roles."""
        return [i for i, sense in enumerate(self.senses) if not sense.keys().isdisjoint(roles)]

    def values(self, role: Role) -> list[Any]:
        """Return the different values of a role."""
        return list(dict.fromkeys(sense[role] for sense in self.senses if role in sense))

    def beside(self, index: int, step: int, past: Iterable[Role] = _NEUTRAL) -> Sense:
        """Return the nearest word on one side that is more than padding."""
        padding = frozenset(past)
        while 0 <= (index := index + step) < len(self.senses):
            if not self.senses[index].keys() <= padding:
                return self.senses[index]
        return {}

    def marked(self, index: int, *roles: Role) -> bool:
        """Whether a word has a "to", a "by" or the like."""
        past = _NEUTRAL | ({Role.FEATURE} if Role.OPTION in self.senses[index] else set())
        return not self.beside(index, 1 if self._marks_after else -1, past).keys().isdisjoint(roles)

    def text(self, positions: Sequence[int]) -> str:
        """Return the words from the first of some positions to the last."""
        words = self.words[positions[0] : positions[-1] + 1] if positions else ()
        text = ""
        for word, _ in words:
            text += f" {word}" if text[-1:].isascii() and word[0].isascii() else word
        return text.strip()


def _require(holds: object) -> None:
    if not holds:
        raise CannotError(UNCLEAR)


def _one(clause: Clause, role: Role) -> int | None:
    """Return the position of the value. Of "from DVI to HDMI", that is the second."""
    found = clause.where(role)
    kept = [index for index in found if not clause.marked(index, Role.FROM)]
    _require(len({clause.senses[index][role] for index in kept}) == min(1, len(found)))
    return kept[0] if kept else None


def _sign(clause: Clause, plus: Role, minus: Role) -> int:
    _require(not (clause.has(plus) and clause.has(minus)))
    return clause.has(plus) - clause.has(minus)


def _state(clause: Clause) -> bool | None:
    if clause.has(Role.PICK):
        return None
    if state := _sign(clause, Role.ON, Role.OFF):
        return state > 0
    return True if clause.has(Role.SOFT) else None


def _feature(clause: Clause) -> str | None:
    named = {INPUT if key == CHANNEL else key for key in clause.values(Role.FEATURE)}
    if "mute" in named:
        named.discard("volume")
    if len(named) > 1:
        named.discard(INPUT)  # "show the marker on the input"
    implied = clause.values(Role.IMPLIES)
    _require(len(named) < 2 and len(implied) < 2)
    if named and implied:
        _require(named <= {*implied, *_IMPLIED.get(implied[0], ())})
    return next(iter(named or implied), MEMORY if clause.has(Role.LOAD) else None)


def _is_question(clause: Clause, ends_asking: bool) -> bool:
    if clause.has(Role.WHAT) or (clause.has(Role.ASK) and not clause.has(Role.TOO)):
        return True
    return (ends_asking or clause.has(Role.MAYBE)) and not clause.has(Role.VERB, Role.TOO)


def _question(clause: Clause) -> Wish:
    _require(not clause.has(Role.UNKNOWN) or clause.has(Role.FEATURE, Role.IMPLIES, Role.OPTION))
    feature = _feature(clause)
    option = next(iter(clause.values(Role.OPTION)), None)
    if feature is None and option is None:
        is_switched = clause.has(Role.ON, Role.OFF, Role.STANDBY)
        if clause.has(Role.SOUND):
            feature = "mute" if is_switched and not clause.has(Role.WHAT) else "volume"
        elif is_switched and (not clause.has(Role.WHAT) or clause.has(Role.PLURAL)):
            feature = POWER
        else:
            _require(not clause.has(Role.DETAIL))
            feature = INPUT
    return Wish(feature, option, is_question=True)


def _forgive_unknown(clause: Clause, wish: Wish) -> None:
    """Let stray words pass only where the rest leaves no doubt."""
    strays = clause.where(Role.UNKNOWN)
    _require(clause.has(Role.NAME) and not clause.has(Role.AND, Role.ALL))
    _require(runs(Role.UNKNOWN in each for each in clause.senses) <= MOST_UNKNOWN)
    _require(sum(clause.words[index][0].isascii() for index in strays) <= MOST_UNKNOWN)
    values = clause.where(Role.OPTION, Role.NUMBER)
    is_aimed = any(clause.marked(index, Role.TO, Role.AT) for index in values)
    _require(is_aimed or (clause.has(Role.VERB) and (values or wish.feature)))
    _require(values or wish.direction or (wish.state is not None and wish.feature != POWER))
    for index in strays:
        around = clause.senses[max(index - 1, 0) : index + 2]
        _require(all(_VALUES.isdisjoint(each) for each in around))


def _with_amount(clause: Clause, wish: Wish) -> Wish:
    direction = _sign(clause, Role.UP, Role.DOWN)
    extremes = clause.where(*_EXTREMES)
    number = _one(clause, Role.NUMBER)
    _require(len(extremes) + (number is not None) < 2)
    if extremes:
        extreme = next(role for role in _EXTREMES if clause.has(role))
        _require(extreme is not Role.HALF or not clause.marked(extremes[0], Role.BY))
        if extreme is Role.MAX and direction < 0:  # "all the way down"
            extreme = Role.MIN
        return replace(wish, extreme=extreme)
    size = 0.5 if clause.has(Role.LITTLE) else 2 if clause.has(Role.MUCH) else 1
    if number is None:
        return replace(wish, direction=direction, size=size)
    value = clause.senses[number][Role.NUMBER]
    if clause.marked(number, Role.TO):
        direction = 0
    elif clause.marked(number, Role.BY):
        _require(direction)
    elif clause.has(Role.MINUS) and not clause.marked(number, Role.AT):
        _require(direction <= 0)
        return replace(wish, number=value, direction=-1, is_percent=clause.has(Role.PERCENT))
    value = -value if clause.has(Role.MINUS) else value
    return replace(
        wish,
        number=value,
        said=str(value),
        direction=direction,
        is_percent=clause.has(Role.PERCENT),
    )


def _about_the_whole(clause: Clause, wish: Wish) -> Wish:
    """Find the feature of a clause that names none: the sound, the picture, or else the power."""
    flipped = None if wish.state is None else not wish.state
    if clause.has(Role.SOUND):
        if wish.state is None:
            return replace(wish, feature="volume")
        return replace(wish, feature="mute", state=flipped)
    if clause.has(Role.PICTURE):
        _require(wish.state is not None and clause.has(Role.TURN, Role.OFF))
        return replace(wish, feature="picture_mute", state=flipped)
    if wish.state is not None or wish.toggles or clause.has(Role.STANDBY):
        return replace(wish, feature=POWER)
    if wish.direction:
        _require(not clause.has(Role.UNKNOWN) and clause.has(Role.NAME, Role.TURN))
        return replace(wish, feature="volume")
    return wish


def _power(clause: Clause, wish: Wish) -> Wish:
    """Power is what a misread sentence comes to most easily, so nothing may be left over."""
    _require(not clause.has(Role.UNKNOWN, Role.DETAIL, Role.PICTURE, Role.OPTION, Role.NUMBER))
    _require(not (clause.has(Role.IT) and clause.has(*TARGET) and not clause.has(Role.AND)))
    state = wish.state
    if standby := clause.where(Role.STANDBY):
        leaves = Role.FROM in clause.senses[standby[0]] or clause.marked(standby[0], Role.FROM)
        _require(leaves or state is None or (not state and clause.marked(standby[0], Role.TO)))
        state = leaves
    elif wish.direction:
        _require(state in (None, wish.direction > 0) and not wish.extreme)
        state = wish.direction > 0
    return Wish(POWER, state=state, toggles=wish.toggles and state is None)


def _memory(clause: Clause) -> Wish:
    """Take any words for a memory's name, which only its monitor knows."""
    padding = TARGET | _NEUTRAL | {Role.VERB, Role.TURN, Role.TO, Role.AT, Role.ON, Role.LOAD}
    named = [
        index
        for index, sense in enumerate(clause.senses)
        if not sense.keys() <= padding and sense.get(Role.FEATURE) != MEMORY
    ]
    _require(not clause.has(Role.OFF) and not any(i in clause.where(*TARGET) for i in named))
    return Wish(MEMORY, said=clause.text(named))


def wish_of(clause: Clause, *, ends_asking: bool = False) -> Wish:
    """Return what a clause asks for, or raise."""
    if clause.has(Role.GUARDED):
        raise CannotError("guarded")
    _require(not clause.has(Role.OTHER))
    if _is_question(clause, ends_asking):
        return _question(clause)
    _require(not clause.has(Role.BLOCK))
    feature, cycle = _feature(clause), _sign(clause, Role.NEXT, Role.PREVIOUS)
    if feature == MEMORY and not cycle:
        return _memory(clause)
    if feature == "mute" and clause.has(Role.PICTURE):
        feature = "picture_mute"
    wish = Wish(feature, state=_state(clause), toggles=clause.has(Role.TOGGLE), cycle=cycle)
    wish = _with_amount(clause, wish)
    if (option := _one(clause, Role.OPTION)) is not None:
        _require(wish.number is None and not (wish.direction < 0 or wish.extreme or wish.cycle))
        key, said = clause.senses[option][Role.OPTION], clause.text([option])
        wish = replace(wish, option=key, said=said, direction=0)  # "put HDMI up"
    elif feature is None:
        wish = _about_the_whole(clause, wish)
    if wish.feature == POWER:
        return _power(clause, wish)
    _require(not clause.has(Role.STANDBY))
    if clause.has(Role.UNKNOWN):
        _forgive_unknown(clause, wish)
    is_aimed = any(clause.marked(i, Role.TO, Role.AT) for i in clause.where(Role.FEATURE))
    return replace(wish, means_on=is_aimed or not clause.has(Role.TURN, Role.FROM))


def misnamed(clause: Clause) -> Wish:
    """Return the wish of "set it to something", where the something means nothing to us."""
    _require(not clause.has(Role.BLOCK, Role.ASK, Role.WHAT, Role.AND))
    aimed = [
        index
        for index, sense in enumerate(clause.senses)
        if clause.marked(index, Role.TO, Role.AT) and not sense.keys() <= TARGET | _NEUTRAL
    ]
    _require(aimed)
    stretch = [aimed[-1]]
    for step in (-1, 1):
        index = aimed[-1] + step
        while 0 <= index < len(clause.senses) and not clause.senses[index].keys().isdisjoint(
            _ORDERS | {Role.UNKNOWN}
        ):
            stretch.append(index)
            index += step
    named = [
        sense[Role.FEATURE]
        for index, sense in enumerate(clause.senses)
        if Role.FEATURE in sense and index not in stretch
    ]
    rest = [index for index in clause.where(Role.UNKNOWN, *_ORDERS) if index not in stretch]
    _require(len(named) < 2 and not rest)
    return Wish(named[0] if named else INPUT, said=clause.text(sorted(stretch)))
