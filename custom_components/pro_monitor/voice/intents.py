"""The intents, for language models and for users' own sentences."""

import re
from abc import abstractmethod
from functools import cached_property
from typing import Any, ClassVar

import voluptuous as vol
from homeassistant.auth.permissions.const import POLICY_READ
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import intent

from ..const import INPUT, MEMORY
from ..fleet.report import async_table, attention_names
from ..promonitor import Kind, Tier, every_feature
from ..targets.permissions import async_restricted_user, forbidden_entity
from ..wording import Wording
from . import knowledge
from .directory import ASSIST, Addressee, Directory, players
from .execute.answers import listing, worded
from .execute.runner import carry_out
from .language.reach import is_spoken
from .language.roles import CannotError, Sense, Tag
from .language.vocabulary import Language
from .parse.clause import Clause
from .parse.commands import Step, can_be_done, order_for
from .parse.requests import Wish, wish_of
from .parse.targets import NO_MONITOR, the_one, without_groups
from .parse.tokens import Reader, meanings

__all__ = ["ASSIST", "HANDLERS", "LEVELS", "players"]

LEVELS = ("contrast", "brightness", "chroma", "phase", "aperture", "backlight", "sharpness")
_WHOLE = re.compile(r"(?<=\d)\.0+$")


def _keys(*kinds: Kind) -> list[str]:
    return sorted({f.key for f in every_feature() if f.kind in kinds and is_spoken(f)})


def _find(
    intent_obj: intent.Intent, slots: dict[str, Any], directory: Directory
) -> list[Addressee]:
    """Return the exposed monitors that are meant."""
    hass = intent_obj.hass
    monitors, is_many = directory.everywhere.monitors, slots.get("all", False)
    if name := slots.get("name"):
        found = (directory.scopes[Tag.NAME].get(key) for key in directory.keys(name))
        scope = next(filter(None, found), None)
        monitors = scope.monitors if scope else [m for m in monitors if m.entity_id == name]
        is_many |= bool(scope and scope.is_group)
    states = [state for each in monitors if (state := hass.states.get(each.entity_id))]
    constraints = intent.MatchTargetsConstraints(
        area_name=slots.get("area") or None, floor_name=slots.get("floor") or None
    )
    matched = intent.async_match_targets(hass, constraints, None, states) if states else None
    if not matched or not matched.is_match:
        raise CannotError(NO_MONITOR)
    monitors = [directory.by_id[state.entity_id] for state in matched.states]
    if is_many:
        return without_groups(monitors)
    room, floor = slots.get("preferred_area_id"), slots.get("preferred_floor_id")
    near = directory.areas.get(room) if room else None
    return the_one(monitors, near if near and near.monitors else directory.floors.get(floor or ""))


class MonitorIntent(intent.IntentHandler):
    """Finds the exposed monitors that are meant, and does one thing with them."""

    title: ClassVar[str]
    response_type = intent.IntentResponseType.ACTION_DONE
    is_idempotent = True

    @property
    def own_slots(self) -> dict[Any, Any]:
        """What only this intent takes."""
        return {}

    @cached_property
    def slot_schema(self) -> dict[Any, Any]:
        """Which monitors, and the intent's own slots."""
        return {
            vol.Optional("name", description="The name of the monitor's media player"): cv.string,
            vol.Optional("area"): cv.string,
            vol.Optional("floor"): cv.string,
            vol.Optional("all", description="Every monitor that fits, and not one"): cv.boolean,
            vol.Optional("preferred_area_id"): cv.string,
            vol.Optional("preferred_floor_id"): cv.string,
            **self.own_slots,
        }

    @abstractmethod
    def _wish(self, slots: dict[str, Any]) -> Wish:
        """Return what is asked for. The words of a value go in `said`."""

    def _steps(
        self, wish: Wish, targets: list[Addressee], language: Language, directory: Directory
    ) -> list[Step]:
        """Read a value as its words would be read in a sentence."""
        wishes = []
        if wish.said and wish.feature != MEMORY:
            tokens = Reader(language, directory, names=False).read(_WHOLE.sub("", wish.said))
            named: Sense = {Tag.FEATURE: wish.feature}
            to: Sense = {Tag.TO: True}
            for words in meanings(tokens):
                try:
                    read = wish_of(Clause([("-", named), ("-", to), *words, ("-", to)], language))
                except CannotError:
                    continue
                is_value = read.said or read.extreme or read.cycle or read.state is not None
                if is_value and not (read.is_question or read.direction):
                    wishes.append(read)
        ways = [[(t, order_for(each, t, language)) for t in targets] for each in (*wishes, wish)]
        return next(filter(can_be_done, ways), ways[0])

    async def async_handle(self, intent_obj: intent.Intent) -> intent.IntentResponse:
        """Answer with what was done, or with why it was not."""
        slots = {
            key: slot["value"] for key, slot in self.async_validate_slots(intent_obj.slots).items()
        }
        known = await knowledge.async_get(intent_obj.hass)
        language = known.languages.find(intent_obj.language) or known.languages.english
        directory = known.directory(intent_obj.assistant or ASSIST)
        response = intent_obj.create_response()
        failed = intent.IntentResponseErrorCode.FAILED_TO_HANDLE
        try:
            targets = _find(intent_obj, slots, directory)
        except CannotError as err:
            response.async_set_error(failed, worded(language, err.answer, err.placeholders))
            return response
        wish = self._wish(slots)
        steps = self._steps(wish, targets, language, directory)
        if not can_be_done(steps):  # a model may answer in English
            again = self._steps(wish, targets, known.languages.english, directory)
            steps = again if can_be_done(again) else steps
        result = await carry_out(intent_obj.hass, steps, language, intent_obj.context)
        if not result.succeeded:
            response.async_set_error(failed, result.speech)
            return response
        response.response_type = self.response_type
        response.async_set_speech(result.speech)
        kind = intent.IntentResponseTargetType.ENTITY
        response.async_set_results(
            *(
                [intent.IntentResponseTarget(each.name, kind, each.entity_id) for each in monitors]
                for monitors in (result.succeeded, result.failed)
            )
        )
        return response


class SelectInput(MonitorIntent):
    """Switches the input."""

    intent_type = "ProMonitorSelectInput"
    title = "Select monitor input"
    description = (
        "Switches a Sony or JVC professional monitor to an input, such as HDMI or Camera 1"
    )

    @property
    def own_slots(self) -> dict[Any, Any]:
        """What only this intent takes."""
        return {vol.Required(INPUT, description="The input's name"): cv.string}

    def _wish(self, slots: dict[str, Any]) -> Wish:
        return Wish(INPUT, said=slots[INPUT])


class GetInput(MonitorIntent):
    """Tells the input."""

    intent_type = "ProMonitorGetInput"
    title = "Get monitor input"
    description = "Tells which input a Sony or JVC professional monitor is on"
    response_type = intent.IntentResponseType.QUERY_ANSWER

    def _wish(self, slots: dict[str, Any]) -> Wish:
        return Wish(INPUT, is_question=True)


class SetLevel(MonitorIntent):
    """Sets a picture level."""

    intent_type = "ProMonitorSetLevel"
    title = "Set monitor picture level"
    description = (
        "Sets a picture level, such as the contrast, of a Sony or JVC professional monitor"
    )

    @property
    def own_slots(self) -> dict[Any, Any]:
        """What only this intent takes."""
        return {
            vol.Required("level"): vol.In(LEVELS),
            vol.Required(
                "value", description="A number on the monitor's own scale, or a percentage with %"
            ): cv.string,
        }

    def _wish(self, slots: dict[str, Any]) -> Wish:
        return Wish(slots["level"], said=slots["value"])


class LoadMemory(MonitorIntent):
    """Loads a user memory."""

    intent_type = "ProMonitorLoadMemory"
    title = "Load monitor memory"
    description = "Loads a stored picture set-up, by name or number, on a Sony medical monitor"

    @property
    def own_slots(self) -> dict[Any, Any]:
        """What only this intent takes."""
        return {vol.Required(MEMORY, description="The memory's name or number"): cv.string}

    def _wish(self, slots: dict[str, Any]) -> Wish:
        return Wish(MEMORY, said=slots[MEMORY])


class SetTally(MonitorIntent):
    """Lights the tally, whose switch is not exposed, so that "on" for a room leaves it alone."""

    intent_type = "ProMonitorSetTally"
    title = "Set monitor tally"
    description = "Turns the tally lamp of a Sony professional monitor on or off"

    @property
    def own_slots(self) -> dict[Any, Any]:
        """What only this intent takes."""
        return {vol.Required("state"): vol.In(("on", "off"))}

    def _wish(self, slots: dict[str, Any]) -> Wish:
        return Wish("tally", state=slots["state"] == "on")


class SetFeature(MonitorIntent):
    """Sets any everyday feature."""

    intent_type = "ProMonitorSetFeature"
    title = "Set monitor feature"
    description = "Sets a feature, such as picture_mode, of Sony or JVC professional monitors"

    @property
    def own_slots(self) -> dict[Any, Any]:
        """What only this intent takes."""
        return {
            vol.Required("feature"): vol.In(_keys(Kind.CHOICE, Kind.LEVEL, Kind.TOGGLE)),
            vol.Required(
                "value",
                description="on, off, an option's name, next, a number, or a percentage with %",
            ): cv.string,
        }

    def _wish(self, slots: dict[str, Any]) -> Wish:
        said = {"True": "on", "False": "off"}.get(slots["value"].title(), slots["value"])
        return Wish(slots["feature"], said=said)


class AdjustLevel(MonitorIntent):
    """Turns a level up or down."""

    intent_type = "ProMonitorAdjustLevel"
    title = "Adjust monitor level"
    description = (
        "Turns a level, such as brightness, of Sony or JVC professional monitors up or down"
    )
    is_idempotent = False

    @property
    def own_slots(self) -> dict[Any, Any]:
        """What only this intent takes."""
        return {
            vol.Required("level"): vol.In(_keys(Kind.LEVEL)),
            vol.Required("direction"): vol.In(("up", "down")),
            vol.Optional("amount", description="Leave it out for a usual step"): cv.positive_int,
        }

    def _wish(self, slots: dict[str, Any]) -> Wish:
        direction = 1 if slots["direction"] == "up" else -1
        return Wish(slots["level"], direction=direction, number=slots.get("amount"))


class GetFeature(MonitorIntent):
    """Tells any everyday feature or reading."""

    intent_type = "ProMonitorGetFeature"
    title = "Get monitor feature"
    description = "Tells a setting or a reading of Sony or JVC professional monitors"
    response_type = intent.IntentResponseType.QUERY_ANSWER

    @property
    def own_slots(self) -> dict[Any, Any]:
        """What only this intent takes."""
        return {
            vol.Required("feature"): vol.In(
                _keys(Kind.CHOICE, Kind.LEVEL, Kind.TOGGLE)
                + sorted(
                    {f.key for f in every_feature() if not f.writable and f.tier is Tier.EVERYDAY}
                )
            )
        }

    def _wish(self, slots: dict[str, Any]) -> Wish:
        return Wish(slots["feature"], is_question=True)


class PressButton(MonitorIntent):
    """Presses a button."""

    intent_type = "ProMonitorPressButton"
    title = "Press monitor button"
    description = "Runs a function, such as degauss, on Sony or JVC professional monitors"
    is_idempotent = False

    @property
    def own_slots(self) -> dict[Any, Any]:
        """What only this intent takes."""
        return {
            vol.Required("button"): vol.In([key for key in _keys(Kind.ACTION) if key != "power"])
        }

    def _wish(self, slots: dict[str, Any]) -> Wish:
        return Wish(slots["button"])


class ListTroubled(intent.IntentHandler):
    """Names the exposed monitors that the table of all monitors puts first."""

    response_type = intent.IntentResponseType.QUERY_ANSWER
    is_idempotent = True

    def __init__(self, name: str, title: str, description: str, only: str | None = None) -> None:
        self.intent_type, self.title, self.description = name, title, description
        self._only = only

    @cached_property
    def slot_schema(self) -> dict[Any, Any]:
        """Where to look, if not everywhere."""
        return {vol.Optional("area"): cv.string, vol.Optional("floor"): cv.string}

    async def async_handle(self, intent_obj: intent.Intent) -> intent.IntentResponse:
        """Answer with all of them, and with what is wrong with each."""
        hass, response = intent_obj.hass, intent_obj.create_response()
        slots = {
            key: each["value"] for key, each in self.async_validate_slots(intent_obj.slots).items()
        }
        known = await knowledge.async_get(hass)
        language = known.languages.find(intent_obj.language) or known.languages.english
        try:
            directory = known.directory(intent_obj.assistant or ASSIST)
            found = _find(intent_obj, slots | {"all": True}, directory)
        except CannotError as err:
            failed = intent.IntentResponseErrorCode.FAILED_TO_HANDLE
            response.async_set_error(failed, worded(language, err.answer, err.placeholders))
            return response
        user = await async_restricted_user(hass, intent_obj.context)
        entries = (each.coordinator.config_entry for each in found)
        allowed = [
            e for e in entries if not forbidden_entity(hass, user, e.entry_id, (), POLICY_READ)
        ]
        wording = await Wording.async_of(hass, language.code)
        troubled = [
            {"name": line["name"], "area": line["area"], "problems": attention_names(wording, line)}
            for line in (await async_table(hass, allowed)).values()
            if line["attention"] and self._only in (None, *line["attention"])
        ]
        state = wording.text("card_unreachable" if self._only else "dashboard_attention")
        response.response_type = self.response_type
        response.async_set_speech(listing(language, state, [each["name"] for each in troubled]))
        response.async_set_speech_slots({"monitors": troubled})
        return response


HANDLERS: tuple[MonitorIntent | ListTroubled, ...] = (
    SelectInput(),
    GetInput(),
    SetLevel(),
    LoadMemory(),
    SetTally(),
    SetFeature(),
    AdjustLevel(),
    GetFeature(),
    PressButton(),
    ListTroubled(
        "ProMonitorGetAttention",
        "Get monitors that need attention",
        "Tells which Sony or JVC professional monitors need attention, and why",
    ),
    ListTroubled(
        "ProMonitorGetOffline",
        "Get offline monitors",
        "Tells which Sony or JVC professional monitors are offline, or unreachable",
        only="unreachable",
    ),
)
