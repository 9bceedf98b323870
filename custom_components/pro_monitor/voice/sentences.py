"""Teaches Assist our sentences, as sentence triggers that name only exposed monitors.

A file of custom sentences could say "any media player" but not "one of ours", and so would
capture what is meant for a television. Triggers also need no file and no step from the user.
"""

import re
from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any, NamedTuple

from homeassistant.components.homeassistant.exposed_entities import (
    async_listen_entity_updates,
    async_should_expose,
)
from homeassistant.config_entries import SIGNAL_CONFIG_ENTRY_CHANGED, ConfigEntry, ConfigEntryChange
from homeassistant.const import EVENT_HOMEASSISTANT_STOP, Platform
from homeassistant.core import CALLBACK_TYPE, Context, Event, HomeAssistant, callback
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import intent
from homeassistant.helpers.debounce import Debouncer
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.script import ScriptRunResult
from homeassistant.helpers.trigger import async_initialize_triggers, async_validate_trigger_config

from ..common.const import DOMAIN, INPUT, LOGGER, MEMORY
from ..promonitor.features import squash
from .intents import ASSIST, LEVELS, GetInput, LoadMemory, SelectInput, SetLevel, SetTally, players

COOLDOWN = 0.25
_KINDS = ("monitor", "display", "screen")
_LEVEL = f"({'|'.join(LEVELS)})"
_TALLY = re.compile(r"(?:turn|switch) (on|off) .* tally$|(?:turn|switch) .* tally (on|off)$")
SENTENCES = (
    "[please] (switch|change) <monitor> [input|source] to {input}",
    "[please] set <monitor> (input|source) to {input}",
    "[please] (switch|change|set) [the] (input|source) (of|on) <monitor> to {input}",
    f"[please] (set|change) <monitor> {_LEVEL} to {{value}}",
    f"[please] (set|change) [the] {_LEVEL} (of|on) <monitor> to {{value}}",
    "[please] (load|recall) [the] memory {memory} on <monitor>",
    "[please] (turn|switch) (on|off) <monitor> tally",
    "[please] (turn|switch) <monitor> tally (on|off)",
    "(what|which) (input|source) is <monitor> [on|showing|using]",
    "(what|which) (input|source) is on <monitor>",
)


class Meaning(NamedTuple):
    """The slots that a way of naming a monitor stands for."""

    name: str | None
    area: str | None


def _words(name: str) -> str:
    """Reduce a name to what is spoken, so that none of it can act as template syntax."""
    kept = "".join(each if squash(each) or each in "'.-_" else " " for each in name.lower())
    return " ".join(re.findall(r"[^\s'.\-_]+(?:['.\-_][^\s'.\-_]+)*", kept))


def _names(hass: HomeAssistant, entity_id: str) -> list[str]:
    if (state := hass.states.get(entity_id)) is None:
        return []
    return intent.async_get_entity_aliases(
        hass, er.async_get(hass).async_get(entity_id), state=state
    )


def _phrases(hass: HomeAssistant) -> dict[str, Meaning]:
    """Return every way of naming an exposed monitor. A plain name goes before the others."""
    exposed = [each for each in players(hass) if async_should_expose(hass, ASSIST, each)]
    named = {_words(name): Meaning(name, None) for each in exposed for name in _names(hass, each)}
    by_area = {phrase: meaning for each in exposed for phrase, meaning in _area_phrases(hass, each)}
    if by_area:  # "the lobby display" may be what some other device is called
        for entity_id in hass.states.async_entity_ids((Platform.MEDIA_PLAYER, Platform.LIGHT)):
            for name in _names(hass, entity_id):
                by_area.pop(_words(name), None)
    return {phrase: meaning for phrase, meaning in (by_area | named).items() if phrase}


def _area_phrases(hass: HomeAssistant, entity_id: str) -> Iterator[tuple[str, Meaning]]:
    entity = er.async_get(hass).async_get(entity_id)
    area_id = er.async_get_effective_area_id(hass, entity) if entity else None
    if not (area := ar.async_get(hass).async_get_area(area_id or "")):
        return
    things: dict[str, str | None] = {
        **dict.fromkeys(_KINDS),
        **{_words(n): n for n in _names(hass, entity_id)},
    }
    for place in filter(None, map(_words, (area.name, *area.aliases))):
        for thing, name in things.items():
            for phrase in (f"{place} {thing}", f"{thing} in {place}", f"{thing} in the {place}"):
                if thing:
                    yield phrase, Meaning(name, area.name)


class Sentences:
    """Keeps one trigger for each meaning, and follows names, areas and exposure."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._triggers: dict[tuple[Meaning, str], CALLBACK_TYPE | None] = {}
        self._debouncer = Debouncer(
            hass, LOGGER, cooldown=COOLDOWN, immediate=True, function=self._update
        )

    @callback
    def start(self) -> None:
        """Attach the triggers, now and after each change."""
        hass, update = self._hass, self._debouncer.async_schedule_call

        @callback
        def changed(_: Event[Any]) -> None:
            update()

        @callback
        def is_player(data: Mapping[str, Any]) -> bool:
            return bool(data["entity_id"].startswith(Platform.MEDIA_PLAYER))

        @callback
        def entry_changed(_: ConfigEntryChange, entry: ConfigEntry) -> None:
            if entry.domain == DOMAIN:
                update()

        @callback
        def stop(_: Event) -> None:
            self._debouncer.async_shutdown()

        hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, changed, event_filter=is_player)
        hass.bus.async_listen(dr.EVENT_DEVICE_REGISTRY_UPDATED, changed)
        hass.bus.async_listen(ar.EVENT_AREA_REGISTRY_UPDATED, changed)
        hass.bus.async_listen_once(EVENT_HOMEASSISTANT_STOP, stop)
        async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, entry_changed)
        async_listen_entity_updates(hass, ASSIST, update)
        update()

    async def _update(self) -> None:
        phrases: dict[Meaning, list[str]] = {}
        for phrase, meaning in _phrases(self._hass).items():
            phrases.setdefault(meaning, []).append(phrase)
        wanted = {
            (meaning, f"[the] ({'|'.join(sorted(each))})") for meaning, each in phrases.items()
        }
        for key in self._triggers.keys() - wanted:
            if detach := self._triggers.pop(key):
                detach()
        for meaning, monitor in wanted - self._triggers.keys():
            commands = [sentence.replace("<monitor>", monitor) for sentence in SENTENCES]
            config = await async_validate_trigger_config(
                self._hass, [{"platform": ASSIST, "command": commands}]
            )
            self._triggers[meaning, monitor] = await async_initialize_triggers(
                self._hass, config, partial(self._heard, meaning), DOMAIN, "Pro Monitor", LOGGER.log
            )

    async def _heard(
        self, meaning: Meaning, variables: dict[str, Any], _: Context | None = None
    ) -> ScriptRunResult:
        trigger = variables["trigger"]
        slots = {key: str(value).strip(" .?!") for key, value in trigger["slots"].items()}
        if "value" in slots:
            spoken = _words(trigger["sentence"]).replace(_words(meaning.name or "") or "\0", "", 1)
            slots["level"] = next((word for word in spoken.split() if word in LEVELS), LEVELS[0])
        elif not slots and (tally := _TALLY.search(_words(trigger["sentence"]))):
            slots["state"] = tally[1] or tally[2]
        handlers = {"state": SetTally, INPUT: SelectInput, "value": SetLevel, MEMORY: LoadMemory}
        handler = next((handlers[key] for key in slots if key in handlers), GetInput)
        satellite = dr.async_get(self._hass).async_get(trigger["device_id"] or "")
        where = {**meaning._asdict(), "preferred_area_id": satellite.area_id if satellite else None}
        asker = trigger["user_input"]["context"]
        response = await intent.async_handle(
            self._hass,
            DOMAIN,
            handler.intent_type,
            {key: {"value": value} for key, value in (slots | where).items() if value is not None},
            trigger["sentence"],
            Context(user_id=asker["user_id"], parent_id=asker["id"]),
            assistant=ASSIST,
        )
        return ScriptRunResult(response.speech["plain"]["speech"], None, {})
