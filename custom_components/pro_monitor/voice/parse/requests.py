"""Says what a clause asks for, before it is known which monitors can do that."""

from dataclasses import dataclass, replace

from ...const import CHANNEL, INPUT, MEMORY, POWER
from ..language.roles import TARGET, UNCLEAR, CannotError, Role
from .clause import NEUTRAL, Clause, require
from .mood import check_is_an_order, is_question
from .numbers import the_number

_EXTREMES = (Role.MAX, Role.MIN, Role.HALF)
_ORDERS = frozenset(
    {Role.OPTION, Role.NUMBER, Role.UP, Role.DOWN, Role.NEXT, Role.PREVIOUS, *_EXTREMES}
)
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


def _the_option(clause: Clause) -> int | None:
    """Return the position of the option. Of "from DVI to HDMI", that is the second."""
    found = clause.where(Role.OPTION)
    kept = [index for index in found if not clause.marked(index, Role.FROM)]
    require(len({clause.senses[index][Role.OPTION] for index in kept}) == min(1, len(found)))
    return kept[0] if kept else None


def _sign(clause: Clause, plus: Role, minus: Role) -> int:
    require(not (clause.has(plus) and clause.has(minus)))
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
    require(len(named) < 2 and len(implied) < 2)
    if named and implied:
        require(named <= {*implied, *_IMPLIED.get(implied[0], ())})
    return next(iter(named or implied), MEMORY if clause.has(Role.LOAD) else None)


def _question(clause: Clause) -> Wish:
    # "How do I switch it?" is no question about what the monitor shows.
    acts = any(Role.VERB in each and Role.POLITE not in each for each in clause.senses)
    require(not (acts and clause.has(Role.SUBJECT)))
    feature = _feature(clause)
    option = next(iter(clause.values(Role.OPTION)), None)
    if feature is None and option is None:
        is_switched = clause.has(Role.ON, Role.OFF, Role.STANDBY)
        if clause.has(Role.SOUND):
            feature = "mute" if is_switched and not clause.has(Role.WHAT) else "volume"
        elif is_switched and (not clause.has(Role.WHAT) or clause.has(Role.PLURAL)):
            feature = POWER
        else:
            require(not clause.has(Role.DETAIL))
            feature = INPUT
    return Wish(feature, option, is_question=True)


def _with_amount(clause: Clause, wish: Wish) -> Wish:
    direction = _sign(clause, Role.UP, Role.DOWN)
    extremes = clause.where(*_EXTREMES)
    number = the_number(clause)
    require(not clause.has(Role.LITTLE, Role.MUCH) or (direction and number is None))
    require(len(extremes) + (number is not None) < 2)
    if extremes:
        extreme = next(role for role in _EXTREMES if clause.has(role))
        require(extreme is not Role.HALF or not clause.marked(extremes[0], Role.BY))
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
        require(direction)
    elif clause.has(Role.MINUS) and not clause.marked(number, Role.AT):
        require(direction <= 0)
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
        require(wish.state is not None and clause.has(Role.TURN, Role.OFF))
        return replace(wish, feature="picture_mute", state=flipped)
    if wish.state is not None or wish.toggles or clause.has(Role.STANDBY):
        return replace(wish, feature=POWER)
    if wish.direction:
        require(clause.has(Role.NAME, Role.TURN))
        return replace(wish, feature="volume")
    return wish


def _power(clause: Clause, wish: Wish) -> Wish:
    """Power is what a misread sentence comes to most easily, so nothing may be left over."""
    require(not clause.has(Role.DETAIL, Role.PICTURE, Role.OPTION, Role.NUMBER, Role.PERCENT))
    require(not (wish.cycle or wish.extreme))
    require(not (clause.has(Role.IT) and clause.has(*TARGET) and not clause.has(Role.AND)))
    state = wish.state
    if standby := clause.where(Role.STANDBY):
        leaves = Role.FROM in clause.senses[standby[0]] or clause.marked(standby[0], Role.FROM)
        require(leaves or state is None or (not state and clause.marked(standby[0], Role.TO)))
        state = leaves
    elif wish.direction:
        require(state in (None, wish.direction > 0) and not wish.extreme)
        state = wish.direction > 0
    return Wish(POWER, state=state, toggles=wish.toggles and state is None)


def _memory(clause: Clause) -> Wish:
    """Take any words for a memory's name, which only its monitor knows."""
    padding = TARGET | NEUTRAL | {Role.VERB, Role.TURN, Role.TO, Role.AT, Role.ON, Role.LOAD}
    padding |= {Role.POLITE, Role.PAUSE, Role.SUBJECT}
    named = [
        index
        for index, sense in enumerate(clause.senses)
        if not sense.keys() <= padding and sense.get(Role.FEATURE) != MEMORY
    ]
    require(not clause.has(Role.OFF) and not any(i in clause.where(*TARGET) for i in named))
    between = clause.senses[named[0] : named[-1]] if named else []
    require(not any(Role.LOAD in each or not TARGET.isdisjoint(each) for each in between))
    return Wish(MEMORY, said=clause.text(named))


def wish_of(clause: Clause, *, ends_asking: bool = False) -> Wish:
    """Return what a clause asks for. Raise unless each of its words has a part in that."""
    require(not clause.has(Role.OTHER, Role.BLOCK, Role.ONE))
    if clause.has(Role.GUARDED):
        raise CannotError(UNCLEAR if clause.has(Role.UNKNOWN) else "guarded")
    if is_question(clause, ends_asking=ends_asking):
        require(not clause.has(Role.UNKNOWN))
        return _question(clause)
    check_is_an_order(clause)
    feature, cycle = _feature(clause), _sign(clause, Role.NEXT, Role.PREVIOUS)
    if feature == MEMORY and not cycle:
        return _memory(clause)
    require(not clause.has(Role.UNKNOWN))
    if feature == "mute" and clause.has(Role.PICTURE):
        feature = "picture_mute"
    wish = Wish(feature, state=_state(clause), toggles=clause.has(Role.TOGGLE), cycle=cycle)
    wish = _with_amount(clause, wish)
    require(wish.number is None or not (wish.cycle or wish.toggles))
    if (option := _the_option(clause)) is not None:
        require(wish.number is None and not (wish.direction < 0 or wish.extreme or wish.cycle))
        particles = clause.grammar.get("particles", ())  # "put HDMI up"
        require(all(clause.text([i]).lower() in particles for i in clause.where(Role.UP)))
        key, said = clause.senses[option][Role.OPTION], clause.text([option])
        wish = replace(wish, option=key, said=said, direction=0)
    elif feature is None:
        wish = _about_the_whole(clause, wish)
    if wish.feature == POWER:
        return _power(clause, wish)
    require(not clause.has(Role.STANDBY) and wish != Wish())
    is_aimed = any(clause.marked(i, Role.TO, Role.AT) for i in clause.where(Role.FEATURE))
    return replace(wish, means_on=is_aimed or not clause.has(Role.TURN, Role.FROM))


def misnamed(clause: Clause) -> Wish:
    """Return the wish of "set it to something", where only the something means nothing to us.

    It serves to word a refusal, so it must be sure that the something was meant as the value.
    """
    require(not clause.has(Role.BLOCK, Role.OTHER, Role.AND, Role.ON, Role.OFF, Role.STANDBY))
    require(not is_question(clause, ends_asking=False))
    check_is_an_order(clause)
    value = clause.where(Role.UNKNOWN, *_ORDERS)
    require(value and value[-1] - value[0] == len(value) - 1)
    marker = clause.at(value[-1] + 1 if clause.marks_after else value[0] - 1)
    require((Role.TO in marker or Role.AT in marker) and Role.WHEN not in marker)
    is_strange = value == clause.where(Role.UNKNOWN) or clause.has(Role.FEATURE)
    is_a_name = is_strange and not (clause.has(Role.NUMBER, Role.OPTION) or Role.CLOCK in marker)
    # "HDMI 3", or "7.5".
    is_numbered = len(value) > 1 and value[1:] == clause.where(Role.NUMBER)[1 - len(value) :]
    require(is_a_name or is_numbered)
    named = clause.values(Role.FEATURE)
    require(len(named) < 2)
    return Wish(named[0] if named else INPUT, said=clause.text(value))
