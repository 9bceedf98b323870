"""Conditions on how a monitor is. They override private members of their base class."""

from typing import ClassVar

import voluptuous as vol
from homeassistant.const import CONF_OPTIONS, STATE_OFF, STATE_ON
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.condition import (
    ENTITY_STATE_CONDITION_SCHEMA_ANY_ALL,
    Condition,
    ConditionConfig,
    EntityConditionBase,
)

from ..const import INPUT
from ..targets import sensors
from .optional import require

require(
    EntityConditionBase,
    "_check_all_match_state",
    "_needs_duration_tracking",
    "_primary_entities_only",
    "_schema",
)


class MonitorCondition(EntityConditionBase):
    """Tests the entities with one sign, of the monitors in its target."""

    _domain_specs = sensors.DOMAINS
    _primary_entities_only = False
    _sign: ClassVar["staticmethod[..., bool]"]
    _is: ClassVar[str]

    @property
    def needs_polling(self) -> bool:
        """Always, as Home Assistant would follow a named media player and not its sensors."""
        return True

    @property
    def _needs_duration_tracking(self) -> bool:
        return False

    def entity_filter(self, entities: set[str]) -> set[str]:
        """Return the entities to test."""
        return sensors.watched(self._hass, self._target, entities, self._sign)

    def is_valid_state(self, entity_state: State) -> bool:
        """Whether it is the state that passes."""
        return entity_state.state == self._is

    def _check_all_match_state(self, states: list[State]) -> bool:
        # Monitors of which nothing is known do not "all have a signal".
        return bool(states) and super()._check_all_match_state(states)


class InputIs(MonitorCondition):
    """Passes on one of the inputs that are named."""

    _sign = staticmethod(sensors.SOURCE)
    _schema = ENTITY_STATE_CONDITION_SCHEMA_ANY_ALL.extend(
        {
            vol.Required(CONF_OPTIONS): {
                vol.Required(INPUT): vol.All(cv.ensure_list, [cv.string], vol.Length(min=1))
            }
        }
    )

    def __init__(self, hass: HomeAssistant, config: ConditionConfig) -> None:
        super().__init__(hass, config)
        self._wanted: list[str] = (config.options or {})[INPUT]

    def is_valid_state(self, entity_state: State) -> bool:
        """Whether it is one of them."""
        return sensors.is_input(self._hass, entity_state, self._wanted)


def _shows(sign: sensors.Sign, state: str) -> type[Condition]:
    class Shows(MonitorCondition):
        _sign = staticmethod(sign)
        _is = state

    return Shows


CONDITIONS: dict[str, type[Condition]] = {
    "has_signal": _shows(sensors.SIGNAL, STATE_ON),
    "has_no_signal": _shows(sensors.SIGNAL, STATE_OFF),
    "is_reachable": _shows(sensors.CONNECTION, STATE_ON),
    "is_unreachable": _shows(sensors.CONNECTION, STATE_OFF),
    "has_fault": _shows(sensors.fault, STATE_ON),
    "input_is": InputIs,
    "has_drifted": _shows(sensors.CALIBRATION, STATE_ON),
    "plan_unmet": _shows(sensors.PLAN, STATE_ON),
}
