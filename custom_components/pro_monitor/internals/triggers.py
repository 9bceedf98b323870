"""Triggers on what happens to a monitor. They fill in a base class's private attributes."""

import asyncio
from typing import Any, ClassVar

import voluptuous as vol
from homeassistant.const import (
    ATTR_ASSUMED_STATE,
    ATTR_ENTITY_ID,
    CONF_FOR,
    CONF_OPTIONS,
    STATE_OFF,
    STATE_ON,
    STATE_UNAVAILABLE,
    STATE_UNKNOWN,
)
from homeassistant.core import CALLBACK_TYPE, Context, HomeAssistant, State, callback
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.target import (
    TargetStateChangedData,
    async_track_target_selector_state_change_event,
)
from homeassistant.helpers.trigger import (
    ENTITY_STATE_TRIGGER_SCHEMA,
    EntityTriggerBase,
    NotTriggeredReasonReporter,
    Trigger,
    TriggerActionRunner,
    TriggerConfig,
    TriggerNotTriggeredReporter,
)

from ..const import INPUT
from ..targets import sensors
from ..targets.monitors import about, is_empty, is_in_maintenance
from .optional import require

require(EntityTriggerBase, "_excluded_from_states", "_primary_entities_only", "_schema")
_BLANK = (STATE_UNAVAILABLE, STATE_UNKNOWN)


class MonitorTrigger(EntityTriggerBase):
    """Compares with the last value that was known.

    So a fault that began during an outage fires when the monitor is back, and a reload does not.
    """

    _domain_specs = sensors.DOMAINS
    _excluded_from_states = frozenset()
    _primary_entities_only = False
    _sign: ClassVar["staticmethod[..., bool]"]
    _to: ClassVar[str]
    # Whether it tells of trouble, and so keeps quiet about a monitor in maintenance.
    _is_alert: ClassVar[bool] = False

    def __init__(self, hass: HomeAssistant, config: TriggerConfig) -> None:
        super().__init__(hass, config)
        self._home = hass
        self._aim = config.target or {}
        self._wanted = config.options or {}
        self._last_known: dict[str, State] = {}
        # Changes that have not fired, as they had not lasted long enough yet.
        self._waiting: set[str] = set()

    def entity_filter(self, entities: set[str]) -> set[str]:
        """Return the entities to watch."""
        return sensors.watched(self._home, self._aim, entities, self._sign)

    def is_valid_state(
        self, state: State, report_not_triggered: NotTriggeredReasonReporter
    ) -> bool:
        """Whether it is the state that fires."""
        entity = er.async_get(self._home).async_get(state.entity_id) if self._is_alert else None
        is_quiet = entity is not None and is_in_maintenance(self._home, entity.config_entry_id)
        return state.state == self._to and not is_quiet

    def is_valid_transition(self, from_state: State, to_state: State) -> bool:
        """Whether it is news."""
        entity_id = to_state.entity_id
        if from_state.state not in _BLANK:
            is_news = self._differs(from_state, to_state)
        elif before := self._last_known.get(entity_id):
            is_news = entity_id in self._waiting or self._differs(before, to_state)
        else:  # only a command makes an assumed value known
            is_assumed = to_state.attributes.get(ATTR_ASSUMED_STATE, False)
            is_news = is_assumed and from_state.state == STATE_UNKNOWN
        if is_news and self._wanted.get(CONF_FOR):
            self._waiting.add(entity_id)
        return is_news

    def _differs(self, before: State, now: State) -> bool:
        return before.state != now.state

    async def async_attach_runner(
        self,
        run_action: TriggerActionRunner,
        did_not_trigger: TriggerNotTriggeredReporter | None = None,
    ) -> CALLBACK_TYPE:
        """Attach it. The trigger's data also has the media player, as `monitor`."""
        if is_empty(self._aim):  # a blueprint's optional target
            return lambda: None

        @callback
        def note(change: TargetStateChangedData) -> None:
            old = change.state_change_event.data["old_state"]
            if old and old.state not in _BLANK:
                self._last_known[old.entity_id] = old

        @callback
        def run(
            extra_trigger_payload: dict[str, Any], description: str, context: Context | None = None
        ) -> asyncio.Task[Any]:
            entity_id = extra_trigger_payload[ATTR_ENTITY_ID]
            self._waiting.discard(entity_id)
            monitor = about(self._home, sensors.player_of(self._home, entity_id))
            return run_action(extra_trigger_payload | monitor, description, context)

        stop_noting = await async_track_target_selector_state_change_event(
            self._home, self._aim, note, self.entity_filter, primary_entities_only=False
        )
        stop_firing = await super().async_attach_runner(run, did_not_trigger)

        @callback
        def detach() -> None:
            stop_noting()
            stop_firing()

        return detach


class InputChanged(MonitorTrigger):
    """Fires on a change to any input, or to one of those that are named."""

    _sign = staticmethod(sensors.SOURCE)
    _schema = ENTITY_STATE_TRIGGER_SCHEMA.extend(
        {
            vol.Required(CONF_OPTIONS, default={}): {
                vol.Optional(INPUT): vol.All(cv.ensure_list, [cv.string]),
                vol.Optional(CONF_FOR): cv.positive_time_period,
            }
        }
    )

    def is_valid_state(
        self, state: State, report_not_triggered: NotTriggeredReasonReporter
    ) -> bool:
        """Whether it is an input that fires."""
        wanted = self._wanted.get(INPUT)
        return not wanted or sensors.is_input(self._home, state, wanted)

    def _differs(self, before: State, now: State) -> bool:
        return not sensors.is_input(self._home, now, [before.state])  # a new name is no change


def _becomes(sign: sensors.Sign, state: str, is_alert: bool = True) -> type[Trigger]:
    class Becomes(MonitorTrigger):
        _sign = staticmethod(sign)
        _to = state
        _is_alert = is_alert

    return Becomes


TRIGGERS: dict[str, type[Trigger]] = {
    "signal_lost": _becomes(sensors.SIGNAL, STATE_OFF),
    "signal_restored": _becomes(sensors.SIGNAL, STATE_ON, is_alert=False),
    "unreachable": _becomes(sensors.CONNECTION, STATE_OFF),
    "reachable": _becomes(sensors.CONNECTION, STATE_ON, is_alert=False),
    "fault": _becomes(sensors.fault, STATE_ON),
    "input_changed": InputChanged,
    "calibration_drifted": _becomes(sensors.CALIBRATION, STATE_ON),
    "plan_unmet": _becomes(sensors.PLAN, STATE_ON),
}
