"""The intents, for Assist's own agent and for language models."""

import re
from abc import abstractmethod
from typing import Any, ClassVar

import voluptuous as vol
from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, State
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import intent

from ..common.const import DOMAIN, INPUT, MEMORY
from ..coordinator import MonitorCoordinator
from ..promonitor.labels import option_label
from ..promonitor.memories import read_memory_names
from ..records.placement import MEDIA_PLAYER
from .words import listed, meant, with_digits

# Volume is Assist's own, and calibration is kept out of the reach of voice.
LEVELS = ("contrast", "brightness", "chroma", "phase", "aperture", "backlight", "sharpness")
ASSIST = "conversation"


class _CannotError(Exception):
    """Its text is the answer."""


def players(hass: HomeAssistant) -> dict[str, MonitorCoordinator]:
    """Return the loaded monitors by their media players' entity IDs."""
    registry = er.async_get(hass)
    return {
        entity_id: entry.runtime_data
        for entry in hass.config_entries.async_loaded_entries(DOMAIN)
        if (
            entity_id := registry.async_get_entity_id(
                Platform.MEDIA_PLAYER, DOMAIN, f"{entry.entry_id}_{MEDIA_PLAYER}"
            )
        )
    }


class MonitorIntent(intent.IntentHandler):
    """Finds the one exposed monitor that is meant."""

    title: ClassVar[str]
    own_slots: ClassVar[dict[Any, Any]] = {}
    response_type = intent.IntentResponseType.ACTION_DONE

    @property
    def slot_schema(self) -> dict[Any, Any]:
        """Which monitor, and the intent's own slots."""
        return {
            vol.Optional("name", description="The name of the monitor's media player"): cv.string,
            vol.Optional("area"): cv.string,
            vol.Optional("floor"): cv.string,
            vol.Optional("preferred_area_id"): cv.string,
            vol.Optional("preferred_floor_id"): cv.string,
            **self.own_slots,
        }

    @abstractmethod
    async def _run(self, coordinator: MonitorCoordinator, name: str, slots: dict[str, str]) -> str:
        """Act, and return what to say."""

    async def async_handle(self, intent_obj: intent.Intent) -> intent.IntentResponse:
        """Answer with what was done, or with why it was not."""
        slots = {
            key: slot["value"] for key, slot in self.async_validate_slots(intent_obj.slots).items()
        }
        response = intent_obj.create_response()
        monitors = players(intent_obj.hass)
        try:
            state = await _find(intent_obj, slots, monitors)
            speech = await self._run(monitors[state.entity_id], state.name, slots)
        except (_CannotError, HomeAssistantError) as err:
            response.async_set_error(intent.IntentResponseErrorCode.FAILED_TO_HANDLE, str(err))
        else:
            response.response_type = self.response_type
            response.async_set_speech(speech)
            response.async_set_results(
                [
                    intent.IntentResponseTarget(
                        state.name, intent.IntentResponseTargetType.ENTITY, state.entity_id
                    )
                ]
            )
        return response


async def _find(
    intent_obj: intent.Intent, slots: dict[str, str], monitors: dict[str, MonitorCoordinator]
) -> State:
    hass = intent_obj.hass
    constraints = intent.MatchTargetsConstraints(
        name=slots.get("name"),
        area_name=slots.get("area"),
        floor_name=slots.get("floor"),
        assistant=intent_obj.assistant or ASSIST,
        single_target=True,
    )
    preferences = intent.MatchTargetsPreferences(
        slots.get("preferred_area_id"), slots.get("preferred_floor_id")
    )
    states = [state for entity_id in monitors if (state := hass.states.get(entity_id))]
    result = intent.async_match_targets(hass, constraints, preferences, states)
    if result.no_match_reason in (
        intent.MatchFailedReason.DUPLICATE_NAME,
        intent.MatchFailedReason.MULTIPLE_TARGETS,
    ):
        raise _CannotError("More than one monitor fits. Say its name and its area.")
    if not result.is_match or result.states[0].entity_id not in monitors:
        raise _CannotError("I know of no such monitor.")
    state = result.states[0]
    user = (
        await hass.auth.async_get_user(user_id) if (user_id := intent_obj.context.user_id) else None
    )
    if user and not user.permissions.check_entity(state.entity_id, POLICY_CONTROL):
        raise _CannotError(f"You may not control {state.name}.")
    if not monitors[state.entity_id].reachable:
        raise _CannotError(f"{state.name} does not answer.")
    return state


class SelectInput(MonitorIntent):
    """Switches the input."""

    intent_type = "ProMonitorSelectInput"
    title = "Select monitor input"
    description = (
        "Switches a Sony or JVC professional monitor to an input, such as HDMI or Camera 1"
    )
    own_slots: ClassVar = {vol.Required(INPUT, description="The input's name"): cv.string}

    async def _run(self, coordinator: MonitorCoordinator, name: str, slots: dict[str, str]) -> str:
        inputs, said = coordinator.inputs, slots[INPUT]
        names = {
            option: (inputs.name(option), option_label(option), option) for option in inputs.offered
        }
        option = meant(said, names) or meant(
            re.sub(r"(?i)^(the |input )+| input$", "", said), names
        )
        if option is None:
            existing = listed([spellings[0] for spellings in names.values()])
            raise _CannotError(f"{name} has no input {said}. Its inputs are {existing}.")
        await coordinator.async_set(inputs.key, option)
        return f"Switched {name} to {inputs.name(option)}."


class GetInput(MonitorIntent):
    """Tells the input."""

    intent_type = "ProMonitorGetInput"
    title = "Get monitor input"
    description = "Tells which input a Sony or JVC professional monitor is on"
    response_type = intent.IntentResponseType.QUERY_ANSWER

    async def _run(self, coordinator: MonitorCoordinator, name: str, slots: dict[str, str]) -> str:
        inputs, monitor = coordinator.inputs, coordinator.monitor
        if monitor.state.in_standby:
            return f"{name} is in standby."
        if inputs.current is None:
            return f"I do not know which input {name} is on."
        verb = "is on" if inputs.feature.readable else "was last switched to"
        return f"{name} {verb} {inputs.name(inputs.current)}."


class SetLevel(MonitorIntent):
    """Sets a picture level."""

    intent_type = "ProMonitorSetLevel"
    title = "Set monitor picture level"
    description = (
        "Sets a picture level, such as the contrast, of a Sony or JVC professional monitor"
    )
    own_slots: ClassVar = {
        vol.Required("level"): vol.In(LEVELS),
        vol.Required(
            "value", description="A number on the monitor's own scale, or a percentage with %"
        ): cv.string,
    }

    async def _run(self, coordinator: MonitorCoordinator, name: str, slots: dict[str, str]) -> str:
        level = slots["level"]
        if (feature := coordinator.monitor.features.get(level)) is None:
            raise _CannotError(f"{name} has no {level}.")
        match = re.fullmatch(
            r"(-?[0-9]{1,6})(?:\.0+)? ?(%|per ?cent)?", with_digits(slots["value"]).strip()
        )
        if not match:
            raise _CannotError(f"{slots['value']} is not a whole number.")
        value = int(match[1])
        if match[2]:
            if not feature.range_documented:
                raise _CannotError(f"The {level} of {name} has no known range. Say a plain number.")
            value = round(value * (feature.maximum or 0) / 100)
        await coordinator.async_set(level, value)
        return f"Set the {level} of {name} to {value}."


class LoadMemory(MonitorIntent):
    """Loads a user memory."""

    intent_type = "ProMonitorLoadMemory"
    title = "Load monitor memory"
    description = "Loads a stored picture set-up, by name or number, on a Sony medical monitor"
    own_slots: ClassVar = {
        vol.Required(MEMORY, description="The memory's name or number"): cv.string
    }

    async def _run(self, coordinator: MonitorCoordinator, name: str, slots: dict[str, str]) -> str:
        if MEMORY not in coordinator.monitor.features:
            raise _CannotError(f"{name} has no memories that I can load.")
        names = await coordinator.async_run(read_memory_names(coordinator.monitor))
        number = meant(slots[MEMORY], {key: (each, key) for key, each in names.items()})
        if number is None:
            raise _CannotError(
                f"{name} has no memory {slots[MEMORY]}. It has {listed([*names.values()])}."
            )
        await coordinator.async_set(MEMORY, number)
        return f"Loaded {names[number]} on {name}."


class SetTally(MonitorIntent):
    """Lights the tally, whose switch is not exposed, so that "on" for a room leaves it alone."""

    intent_type = "ProMonitorSetTally"
    title = "Set monitor tally"
    description = "Turns the tally lamp of a Sony professional monitor on or off"
    own_slots: ClassVar = {vol.Required("state"): vol.In(("on", "off"))}

    async def _run(self, coordinator: MonitorCoordinator, name: str, slots: dict[str, str]) -> str:
        if "tally" not in coordinator.monitor.features:
            raise _CannotError(f"{name} has no tally.")
        await coordinator.async_set("tally", slots["state"])
        return f"Turned the tally of {name} {slots['state']}."


HANDLERS = (SelectInput(), GetInput(), SetLevel(), LoadMemory(), SetTally())
