"""Turns a wish into what one monitor can do, or says why it cannot. Nothing is sent here."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import cache

from ...const import CHANNEL, INPUT, MEMORY, POWER
from ...plans.controller import controllers
from ...promonitor import Feature, Kind, Tier, Value, every_feature
from ..directory import Addressee
from ..language.reach import is_spoken
from ..language.roles import UNCLEAR, CannotError, Tag
from ..language.vocabulary import Language
from .requests import Wish

STEPS_IN_A_RANGE = 10
# For a level whose range no manual gives.
BLIND_STEP = 5
MOST_PRESSES = 20
# What stands in for a feature that a model lacks.
_NEAREST = {
    INPUT: (CHANNEL,),
    CHANNEL: (INPUT,),
    "tally": ("tally_red",),
    "tally_red": ("tally",),
    "sharpness": ("aperture",),
    "aperture": ("sharpness", "aperture_correction"),
    "operating_hours": ("panel_hours",),
}
# A misheard "off" must not light these.
_NEVER_BY_DEFAULT = (POWER, "tally", "tally_red")


@cache
def _readings() -> set[str]:
    return {each.key for each in every_feature() if not each.writable}


class Do(Enum):
    """What is done with a feature."""

    SET = auto()
    STEP = auto()
    TOGGLE = auto()
    CYCLE = auto()
    PRESS = auto()
    LOAD = auto()
    TELL = auto()
    MATCH = auto()  # whether it has the value


@dataclass(frozen=True)
class Order:
    """One thing for one monitor."""

    do: Do
    key: str
    value: Value = 0


def option_name(target: Addressee, language: Language, key: str, option: str) -> str:
    """Return what an option is called, by its user or else in a language."""
    inputs = target.coordinator.inputs
    return (key == inputs.key and inputs.renamed.get(option)) or language.option(key, option)


def offered(target: Addressee, feature: Feature) -> list[str]:
    """Return the options that may be chosen."""
    inputs = target.coordinator.inputs
    return inputs.offered if feature is inputs.feature else list(feature.options)


class _Fitting:
    """A wish, held against one monitor's table."""

    def __init__(self, wish: Wish, target: Addressee, language: Language) -> None:
        self._wish = wish
        self._target = target
        self._language = language
        self._monitor = target.coordinator.monitor
        self._source = target.coordinator.inputs.feature

    def order(self) -> Order:
        wish = self._wish
        key = wish.feature or self._feature_of_option()
        if key == POWER and wish.is_question:
            return Order(Do.MATCH if wish.asks_which else Do.TELL, POWER, bool(wish.state))
        if key == POWER and not self._monitor.has_standby:
            raise CannotError("no_standby")
        key = next(filter(self._monitor.supports, (key, *_NEAREST.get(key, ()))), key)
        if not self._monitor.supports(key):
            return self._only_relative(key)
        feature = self._monitor.feature(key)
        if wish.is_question and feature.absolute and feature.tier is not Tier.GUARDED:
            return self._question(feature)
        if wish.is_question or not is_spoken(feature):
            raise self._cannot("not_spoken" if feature.writable else "read_only", key)
        if key == MEMORY and wish.said:
            return Order(Do.LOAD, key, wish.said)
        kinds = {Kind.CHOICE: self._choice, Kind.LEVEL: self._level, Kind.TOGGLE: self._toggle}
        return kinds.get(feature.kind, self._action)(feature)

    def _question(self, feature: Feature) -> Order:
        wish = self._wish
        if wish.asks_which and wish.option:
            meant = (option for key, option in self._options() if key == feature.key)
            return Order(Do.MATCH, feature.key, next(meant, ""))
        if wish.asks_which and feature.kind in (Kind.TOGGLE, Kind.FLAG):
            return Order(Do.MATCH, feature.key, bool(wish.state))
        return Order(Do.TELL, feature.key)

    def _cannot(self, answer: str, key: str, **more: object) -> CannotError:
        return CannotError(answer, feature=self._language.feature(key), **more)

    def _options(self) -> list[tuple[str, str]]:
        """Return this monitor's features and options that go by the name that was said."""
        key = self._wish.option or ""
        if key in self._target.inputs:
            return [(self._source.key, self._target.inputs[key])]
        features = self._monitor.features
        return sorted(
            (feature, option)
            for feature, option in self._language.options.get(key, ())
            if feature in features and option in features[feature].options
        )

    def _feature_of_option(self) -> str:
        wish = self._wish
        if wish.option is None:
            is_channel = wish.number is not None and self._source.key == CHANNEL
            if wish.cycle or (is_channel and not wish.is_percent):
                return INPUT
            raise CannotError("which_setting" if wish.number or wish.extreme else UNCLEAR)
        features = self._monitor.features
        keys = list(dict.fromkeys(key for key, _ in self._options()))
        if self._source.key in keys:
            return INPUT
        everyday = [key for key in keys if features[key].tier is Tier.EVERYDAY]
        # "High" or "full" may mean anything, unless its feature is named.
        if keys and (not everyday or wish.option in self._language.words):
            raise CannotError("which_setting")
        if len(keys := everyday) > 1:
            names = [self._language.feature(key) for key in keys]
            raise CannotError("which_of", names=names)
        elsewhere = sorted(key for key, _ in self._language.options.get(wish.option, ()))
        return (keys or ([] if INPUT in elsewhere else elsewhere) or [INPUT])[0]

    def _only_relative(self, key: str) -> Order:
        """Fit a level that has only a knob or two keys."""
        wish, features = self._wish, self._monitor.features
        if f"{key}_step" not in features and not {f"{key}_up", f"{key}_down"} <= features.keys():
            if wish.is_question and key in _readings():  # "has no signal" would mislead
                raise self._cannot("cannot_report", key)
            raise self._cannot("no_memories" if key == MEMORY else "no_feature", key)
        if wish.is_question:
            raise self._cannot("unknown", key)
        if not wish.direction or wish.is_percent or wish.state is False:
            raise self._cannot("only_relative", key)
        if f"{key}_step" in features:
            return self._step(key, BLIND_STEP)
        if (wish.number or 0) > MOST_PRESSES:
            raise self._cannot("only_relative", key)
        return self._step(key, 1)

    def _step(self, key: str, usual: float) -> Order:
        wish = self._wish
        amount = max(1, round(usual * wish.size)) if wish.number is None else wish.number
        return Order(Do.STEP, key, wish.direction * amount)

    def _choice(self, feature: Feature) -> Order:
        wish, options = self._wish, offered(self._target, feature)
        if wish.cycle:
            return Order(Do.CYCLE, feature.key, wish.cycle)
        if (
            wish.direction
            or wish.extreme
            or wish.is_percent
            or (wish.option and wish.state is False)
        ):
            raise CannotError(UNCLEAR)
        if wish.option:
            meant = [option for key, option in self._options() if key == feature.key]
        elif wish.number is not None:
            digits = str(wish.number)
            meant = [self._target.inputs.get(digits, ""), digits, f"{digits}_0", f"{digits}k"]
        else:
            meant = [] if wish.said or wish.state is None else ["on" if wish.state else "off"]
        if len(found := [option for option in meant if option in options]) == 1:
            return Order(Do.SET, feature.key, found[0])
        names = [
            option_name(self._target, self._language, feature.key, each)
            for each in found or options
        ]
        if found or not wish.said:
            raise CannotError("which_of", names=names)
        answer = "no_input" if feature is self._source else "no_option"
        raise self._cannot(answer, feature.key, said=wish.said, options=names)

    def _level(self, feature: Feature) -> Order:
        wish, key = self._wish, feature.key
        low, high = feature.minimum or 0, feature.maximum or 0
        if key == "volume" and wish.state is not None and not (wish.said or wish.direction):
            return _Fitting(
                Wish("mute", state=not wish.state), self._target, self._language
            ).order()
        if wish.state is False or wish.cycle:
            raise self._cannot("how_much", key)
        if wish.number is None and not wish.direction and not wish.extreme:
            raise self._cannot("not_a_number" if wish.said else "how_much", key, said=wish.said)
        if (wish.is_percent or wish.extreme) and not feature.range_documented:
            raise self._cannot("no_range", key)
        if wish.direction:
            if wish.is_percent and wish.number is not None:
                amount = max(1, round(wish.number * (high - low) / 100)) if wish.number else 0
                return Order(Do.STEP, key, wish.direction * amount)
            usual = (high - low) / STEPS_IN_A_RANGE if feature.range_documented else BLIND_STEP
            return self._step(key, usual)
        percent = {Tag.MAX: 100, Tag.MIN: 0, Tag.HALF: 50, None: wish.number}[wish.extreme] or 0
        value = (
            round(low + percent * (high - low) / 100)
            if wish.is_percent or wish.extreme
            else percent
        )
        if not low <= value <= high:
            raise self._cannot("out_of_range", key, said=wish.said, low=low, high=high)
        return Order(Do.SET, key, value)

    def _toggle(self, feature: Feature) -> Order:
        wish = self._wish
        if wish.said or wish.direction or wish.extreme or wish.cycle:
            raise self._cannot("on_or_off", feature.key)
        if wish.state is not None:
            return Order(Do.SET, feature.key, wish.state)
        if wish.toggles:
            return Order(Do.TOGGLE, feature.key)
        if not wish.means_on or feature.key in _NEVER_BY_DEFAULT:
            raise self._cannot("on_or_off", feature.key)
        return Order(Do.SET, feature.key, True)

    def _action(self, feature: Feature) -> Order:
        wish = self._wish
        if wish.said or wish.direction or wish.extreme or wish.cycle or wish.state is False:
            raise CannotError(UNCLEAR)
        return Order(Do.PRESS, feature.key)


def order_for(wish: Wish, target: Addressee, language: Language) -> Order | CannotError:
    """Return what a monitor is to do, or why it cannot."""
    try:
        return _Fitting(wish, target, language).order()
    except CannotError as err:
        return err


Step = tuple[Addressee, Order | CannotError]


def can_be_done(steps: Sequence[Step]) -> bool:
    """Whether some monitor has an order."""
    return any(isinstance(order, Order) for _, order in steps)


def is_expected_to_work(step: Step) -> bool:
    """Whether nothing is known that speaks against an order."""
    target, order = step
    coordinator, monitor = target.coordinator, target.coordinator.monitor
    if not isinstance(order, Order) or monitor.has_missed or monitor.is_asleep:
        return False
    controller = controllers(coordinator.hass).get(coordinator.config_entry.entry_id)
    is_overridden = controller is not None and controller.is_overridden
    limit = monitor.state.get(f"max_{order.key}")
    is_too_high = isinstance(limit, int) and isinstance(order.value, int) and order.value > limit
    return monitor.usable(order.key) and not (is_overridden or is_too_high)
