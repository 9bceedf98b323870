"""Says what a clause asks for, before it is known which monitors can do that."""

from dataclasses import dataclass, replace

from ...const import CHANNEL, INPUT, MEMORY, POWER
from ..language.roles import TARGET, UNCLEAR, CannotError, Tag
from .clause import NEUTRAL, Clause, require
from .mood import asks_which, check_is_an_order, is_question
from .numbers import the_number

_EXTREMES = (Tag.MAX, Tag.MIN, Tag.HALF)
_ORDERS = frozenset(
    {
        Tag.OPTION,
        Tag.NUMBER,
        Tag.UP,
        Tag.DOWN,
        Tag.NEXT,
        Tag.PREVIOUS,
        *_EXTREMES,
    }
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
    extreme: Tag | None = None
    state: bool | None = None
    # Whether a switch that is only named is to go on, as in "show the marker".
    means_on: bool = False
    toggles: bool = False
    direction: int = 0
    size: float = 1
    cycle: int = 0
    is_question: bool = False
    # Whether the question is for the monitors that have its state or its option.
    asks_which: bool = False


def _the_option(clause: Clause) -> int | None:
    """Return the position of the option. Of "from DVI to HDMI", that is the second."""
    found = clause.where(Tag.OPTION)
    kept = [index for index in found if not clause.marked(index, Tag.FROM)]
    require(len({clause.senses[index][Tag.OPTION] for index in kept}) == min(1, len(found)))
    return kept[0] if kept else None


def _sign(clause: Clause, plus: Tag, minus: Tag) -> int:
    require(not (clause.has(plus) and clause.has(minus)))
    return clause.has(plus) - clause.has(minus)


def _state(clause: Clause) -> bool | None:
    if clause.has(Tag.PICK):
        return None
    if state := _sign(clause, Tag.ON, Tag.OFF):
        return state > 0
    return True if clause.has(Tag.SOFT) else None


def _feature(clause: Clause) -> str | None:
    named = {INPUT if key == CHANNEL else key for key in clause.values(Tag.FEATURE)}
    if "mute" in named:
        named.discard("volume")
    if len(named) > 1:
        named.discard(INPUT)  # "show the marker on the input"
    implied = clause.values(Tag.IMPLIES)
    require(len(named) < 2 and len(implied) < 2)
    if named and implied:
        require(named <= {*implied, *_IMPLIED.get(implied[0], ())})
    return next(iter(named or implied), MEMORY if clause.has(Tag.LOAD) else None)


def _question(clause: Clause) -> Wish:
    # "How do I switch it?" is no question about what the monitor shows.
    acts = any(Tag.VERB in each and Tag.POLITE not in each for each in clause.senses)
    require(not (acts and clause.has(Tag.SUBJECT)))
    feature = _feature(clause)
    option = next(iter(clause.values(Tag.OPTION)), None)
    if feature is None and option is None:
        is_switched = clause.has(Tag.ON, Tag.OFF, Tag.STANDBY)
        if clause.has(Tag.SOUND):
            feature = (
                "mute"
                if is_switched and (not clause.has(Tag.WHAT) or asks_which(clause))
                else "volume"
            )
        elif is_switched and (not clause.has(Tag.WHAT) or asks_which(clause)):
            feature = POWER
        else:
            require(not clause.has(Tag.DETAIL))
            feature = INPUT
    if not asks_which(clause):
        return Wish(feature, option, is_question=True)
    require(not clause.has(Tag.NUMBER, Tag.UP, Tag.DOWN))
    is_on = not clause.has(Tag.OFF, Tag.STANDBY)
    is_flipped = feature == "mute" and not clause.has(Tag.FEATURE)  # "the sound off"
    return Wish(feature, option, state=is_on != is_flipped, is_question=True, asks_which=True)


def _with_amount(clause: Clause, wish: Wish) -> Wish:
    direction = _sign(clause, Tag.UP, Tag.DOWN)
    extremes = clause.where(*_EXTREMES)
    number = the_number(clause)
    require(not clause.has(Tag.LITTLE, Tag.MUCH) or (direction and number is None))
    require(len(extremes) + (number is not None) < 2)
    if extremes:
        extreme = next(role for role in _EXTREMES if clause.has(role))
        require(extreme is not Tag.HALF or not clause.marked(extremes[0], Tag.BY))
        if extreme is Tag.MAX and direction < 0:  # "all the way down"
            extreme = Tag.MIN
        return replace(wish, extreme=extreme)
    size = 0.5 if clause.has(Tag.LITTLE) else 2 if clause.has(Tag.MUCH) else 1
    if number is None:
        return replace(wish, direction=direction, size=size)
    value = clause.senses[number][Tag.NUMBER]
    if clause.marked(number, Tag.TO):
        direction = 0
    elif clause.marked(number, Tag.BY):
        require(direction)
    elif clause.has(Tag.MINUS) and not clause.marked(number, Tag.AT):
        require(direction <= 0)
        return replace(wish, number=value, direction=-1, is_percent=clause.has(Tag.PERCENT))
    value = -value if clause.has(Tag.MINUS) else value
    return replace(
        wish,
        number=value,
        said=str(value),
        direction=direction,
        is_percent=clause.has(Tag.PERCENT),
    )


def _about_the_whole(clause: Clause, wish: Wish) -> Wish:
    """Find the feature of a clause that names none: the sound, the picture, or else the power."""
    flipped = None if wish.state is None else not wish.state
    if clause.has(Tag.SOUND):
        if wish.state is None:
            return replace(wish, feature="volume")
        return replace(wish, feature="mute", state=flipped)
    if clause.has(Tag.PICTURE):
        require(wish.state is not None and clause.has(Tag.TURN, Tag.OFF))
        return replace(wish, feature="picture_mute", state=flipped)
    if wish.state is not None or wish.toggles or clause.has(Tag.STANDBY):
        return replace(wish, feature=POWER)
    if wish.direction:
        require(clause.has(Tag.NAME, Tag.TURN))
        return replace(wish, feature="volume")
    return wish


def _power(clause: Clause, wish: Wish) -> Wish:
    """Power is what a misread sentence comes to most easily, so nothing may be left over."""
    require(not clause.has(Tag.DETAIL, Tag.PICTURE, Tag.OPTION, Tag.NUMBER, Tag.PERCENT))
    require(not (wish.cycle or wish.extreme))
    require(not (clause.has(Tag.IT) and clause.has(*TARGET) and not clause.has(Tag.AND)))
    state = wish.state
    if standby := clause.where(Tag.STANDBY):
        leaves = Tag.FROM in clause.senses[standby[0]] or clause.marked(standby[0], Tag.FROM)
        require(leaves or state is None or (not state and clause.marked(standby[0], Tag.TO)))
        state = leaves
    elif wish.direction:
        require(state in (None, wish.direction > 0) and not wish.extreme)
        state = wish.direction > 0
    return Wish(POWER, state=state, toggles=wish.toggles and state is None)


def _memory(clause: Clause) -> Wish:
    """Take any words for a memory's name, which only its monitor knows."""
    padding = TARGET | NEUTRAL | {Tag.VERB, Tag.TURN, Tag.TO, Tag.AT, Tag.ON, Tag.LOAD}
    padding |= {Tag.POLITE, Tag.PAUSE, Tag.SUBJECT}
    named = [
        index
        for index, sense in enumerate(clause.senses)
        if not sense.keys() <= padding and sense.get(Tag.FEATURE) != MEMORY
    ]
    require(not clause.has(Tag.OFF) and not any(i in clause.where(*TARGET) for i in named))
    between = clause.senses[named[0] : named[-1]] if named else []
    require(not any(Tag.LOAD in each or not TARGET.isdisjoint(each) for each in between))
    return Wish(MEMORY, said=clause.text(named))


def wish_of(clause: Clause, *, ends_asking: bool = False) -> Wish:
    """Return what a clause asks for. Raise unless each of its words has a part in that."""
    require(not clause.has(Tag.OTHER, Tag.BLOCK, Tag.ONE))
    if clause.has(Tag.GUARDED):
        raise CannotError(UNCLEAR if clause.has(Tag.UNKNOWN) else "guarded")
    if is_question(clause, ends_asking=ends_asking):
        require(not clause.has(Tag.UNKNOWN))
        return _question(clause)
    check_is_an_order(clause)
    feature, cycle = _feature(clause), _sign(clause, Tag.NEXT, Tag.PREVIOUS)
    if feature == MEMORY and not cycle:
        return _memory(clause)
    require(not clause.has(Tag.UNKNOWN))
    if feature == "mute" and clause.has(Tag.PICTURE):
        feature = "picture_mute"
    wish = Wish(feature, state=_state(clause), toggles=clause.has(Tag.TOGGLE), cycle=cycle)
    wish = _with_amount(clause, wish)
    require(wish.number is None or not (wish.cycle or wish.toggles))
    if (option := _the_option(clause)) is not None:
        require(wish.number is None and not (wish.direction < 0 or wish.extreme or wish.cycle))
        particles = clause.grammar.get("particles", ())  # "put HDMI up"
        require(all(clause.text([i]).lower() in particles for i in clause.where(Tag.UP)))
        key, said = clause.senses[option][Tag.OPTION], clause.text([option])
        wish = replace(wish, option=key, said=said, direction=0)
    elif feature is None:
        wish = _about_the_whole(clause, wish)
    if wish.feature == POWER:
        return _power(clause, wish)
    require(not clause.has(Tag.STANDBY) and wish != Wish())
    is_aimed = any(clause.marked(i, Tag.TO, Tag.AT) for i in clause.where(Tag.FEATURE))
    return replace(wish, means_on=is_aimed or not clause.has(Tag.TURN, Tag.FROM))


def misnamed(clause: Clause) -> Wish:
    """Return the wish of "set it to something", where only the something means nothing to us.

    It serves to word a refusal, so it must be sure that the something was meant as the value.
    """
    require(
        not clause.has(
            Tag.BLOCK,
            Tag.OTHER,
            Tag.AND,
            Tag.ON,
            Tag.OFF,
            Tag.STANDBY,
        )
    )
    require(not is_question(clause, ends_asking=False))
    check_is_an_order(clause)
    value = clause.where(Tag.UNKNOWN, *_ORDERS)
    require(value and value[-1] - value[0] == len(value) - 1)
    marker = clause.at(value[-1] + 1 if clause.marks_after else value[0] - 1)
    require((Tag.TO in marker or Tag.AT in marker) and Tag.WHEN not in marker)
    is_strange = value == clause.where(Tag.UNKNOWN) or clause.has(Tag.FEATURE)
    is_a_name = is_strange and not (clause.has(Tag.NUMBER, Tag.OPTION) or Tag.CLOCK in marker)
    # "HDMI 3", or "7.5".
    is_numbered = len(value) > 1 and value[1:] == clause.where(Tag.NUMBER)[1 - len(value) :]
    require(is_a_name or is_numbered)
    named = clause.values(Tag.FEATURE)
    require(len(named) < 2)
    return Wish(named[0] if named else INPUT, said=clause.text(value))
