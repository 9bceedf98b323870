"""What Home Assistant calls our monitors, their places and every other device."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import dropwhile
from typing import NamedTuple

from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.const import ATTR_ENTITY_ID, ATTR_GROUP_ENTITIES, Platform
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import floor_registry as fr
from homeassistant.helpers import intent
from homeassistant.helpers import label_registry as lr

from ..const import DOMAIN
from ..coordinator import MonitorCoordinator
from ..registry.entities import MEDIA_PLAYER
from .language.roles import Sense, Tag
from .language.vocabulary import Languages
from .language.words import key_of, outline, pieces, sound, spellings, with_digits

ASSIST = "conversation"
LONGEST_KIND = 7
SHORTEST_OUTLINE = 4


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


@dataclass(eq=False)
class Addressee:
    """A monitor that may be spoken to."""

    entity_id: str
    name: str
    coordinator: MonitorCoordinator
    area_id: str | None
    # The keys of the names that its user has given to inputs.
    inputs: dict[str, str]


@dataclass(eq=False)
class Scope:
    """What a name stands for."""

    monitors: list[Addressee] = field(default_factory=list)
    # Whether all of them are meant, and not one of several that are called alike.
    is_group: bool = False
    # The areas that it covers, if it is a place.
    area_ids: set[str] = field(default_factory=set)


class Rival(NamedTuple):
    """An exposed entity that is not ours."""

    domain: str
    area_id: str | None
    # The key of one of its names.
    name: str


class Directory:
    """The names at one moment. A monitor that is not exposed keeps its name, and nothing else."""

    def __init__(self, hass: HomeAssistant, languages: Languages, assistant: str = ASSIST) -> None:
        self._hass = hass
        self._languages = languages
        self._assistant = assistant
        self._entities = er.async_get(hass)
        self.entity_count = hass.states.async_entity_ids_count()
        self.everywhere = Scope()
        self.areas: dict[str | None, Scope] = {}
        self.floors: dict[str, Scope] = {}
        self.scopes: dict[Tag, dict[str, Scope]] = {
            Tag.PLACE: {},
            Tag.STEM: {},
            Tag.NAME: {},
        }
        self.inputs: set[str] = set()
        # The words of these names, by how they sound.
        self.sounds: dict[str, str] = {}
        self._spoken: list[tuple[str, Scope]] = []
        ours = players(hass)
        states = hass.states.async_all(Platform.MEDIA_PLAYER) + hass.states.async_all("group")
        self.by_id = {
            state.entity_id: target
            for state in states
            if state.entity_id in ours and (target := self._monitor(state, ours[state.entity_id]))
        }
        for state in states:
            if state.entity_id not in ours and self._is_exposed(state):
                self._group(state)
        self._places()
        for key, scope in self._spoken:  # a name as it is written goes before another's variant
            self.scopes[Tag.NAME].setdefault(key, scope)

    def senses(self, key: str, *, names: bool = True) -> list[Sense]:
        """Return what a key may mean."""
        places, stems, monitors = self.scopes.values()
        senses: list[Sense] = []
        if key in places:
            senses.append({Tag.PLACE: places[key]})
        if key in stems:
            senses.append({Tag.STEM: stems[key]})
        if key in self.inputs:
            senses.append({Tag.OPTION: key})
        if names and key in monitors:
            senses.append({Tag.NAME: monitors[key]})
        return senses

    def may_name(self, text: str) -> bool:
        """Whether a monitor may be in a sentence. It is quick, as every sentence comes by."""
        written = pieces(text)
        parts = [self.sounds.get(sound(each), each) for each in written]
        for form in (written, parts, with_digits(parts, self._languages.numbers)):
            if self._any_monitor.search("".join(form).replace("'", "")):
                return True
        return False

    @cached_property
    def _any_monitor(self) -> re.Pattern[str]:
        keys = {key.replace(".", "") for key in (*self.scopes[Tag.NAME], *self._languages.kinds)}
        return re.compile("|".join(map(re.escape, keys)))

    @cached_property
    def others(self) -> dict[str, list[tuple[State, list[str]]]]:
        """All other entities by the keys of their names, each with that name's pieces."""
        others: dict[str, list[tuple[State, list[str]]]] = {}
        for state in self._hass.states.async_all():
            entity = self._entities.async_get(state.entity_id)
            if (entity is None or entity.platform != DOMAIN) and not self._is_our_group(state):
                for parts in map(pieces, self._names(state)):
                    others.setdefault(key_of(parts), []).append((state, parts))
        return others

    @cached_property
    def rivals(self) -> list[Rival]:
        """The other entities that can be spoken to, once for each of their names."""
        return [
            Rival(state.domain, self._area_of(state), key)
            for key, named in self.others.items()
            for state, _ in named
            if self._is_exposed(state)
        ]

    def exposed_domains(self, key: object) -> set[str]:
        """Return the domains of the other entities that can be spoken to by a name."""
        return {
            state.domain for state, _ in self.others.get(str(key), ()) if self._is_exposed(state)
        }

    @cached_property
    def outlines(self) -> dict[str, str]:
        """The long words of our names by their consonants, where those tell them apart."""
        words: dict[str, list[str]] = {}
        for word in self.sounds.values():
            words.setdefault(outline(word), []).append(word)
        return {
            key: each[0]
            for key, each in words.items()
            if len(each) == 1 and len(key) >= SHORTEST_OUTLINE and key.isascii()
        }

    @cached_property
    def other_words(self) -> set[str]:
        """The words in other entities' names."""
        return {word for named in self.others.values() for _, parts in named for word in parts}

    def _is_exposed(self, state: State) -> bool:
        return async_should_expose(self._hass, self._assistant, state.entity_id)

    def _names(self, state: State) -> list[str]:
        entity = self._entities.async_get(state.entity_id)
        return intent.async_get_entity_aliases(self._hass, entity, state=state)

    def keys(self, name: str) -> list[str]:
        """Return the keys of a name."""
        return spellings(name, self._languages.numbers, self._languages.signs)

    def _learn(self, name: str) -> list[str]:
        """Note how the words of one of our names sound, and return its keys."""
        self.sounds |= {sound(each): each for each in pieces(name) if each.isalpha()}
        return self.keys(name)

    def _area_of(self, state: State) -> str | None:
        entity = self._entities.async_get(state.entity_id)
        return er.async_get_effective_area_id(self._hass, entity) if entity else None

    def _monitor(self, state: State, coordinator: MonitorCoordinator) -> Addressee | None:
        inputs = coordinator.inputs
        named = {
            key: option
            for option, name in inputs.renamed.items()
            for key in self._learn(name)[::-1]
        }
        target = Addressee(state.entity_id, state.name, coordinator, self._area_of(state), named)
        found = [target] if self._is_exposed(state) else []
        if found:
            self.inputs |= named.keys()
            self.everywhere.monitors.append(target)
            self.areas.setdefault(target.area_id, Scope()).monitors.append(target)
        for name in self._names(state):
            self._name(name, found)
            for key in self._learn(self._stem(name)):
                self._add(Tag.STEM, key, found)
        return target if found else None

    def _name(self, name: str, monitors: list[Addressee]) -> Scope | None:
        if not (keys := self._learn(name)):
            return None
        scope = self._add(Tag.NAME, keys[0], monitors)
        self._spoken += [(key, scope) for key in keys[1:]]
        return scope

    def _add(self, role: Tag, key: str, monitors: Iterable[Addressee]) -> Scope:
        scope = self.scopes[role].setdefault(key, Scope())
        scope.monitors = list(dict.fromkeys((*scope.monitors, *monitors)))
        return scope

    def _stem(self, name: str) -> str:
        """Return a name without the word for a monitor at its end or its beginning."""
        parts, kinds, links = pieces(name), self._languages.kinds, self._languages.links
        for length in range(min(LONGEST_KIND, len(parts)), 0, -1):
            if key_of(parts[-length:]) in kinds:
                rest = dropwhile(links.__contains__, reversed(parts[:-length]))
                return " ".join(reversed(list(rest))).replace(" 's", "'s")
            if key_of(parts[:length]) in kinds:
                rest = dropwhile(links.__contains__, parts[length:])
                return " ".join(rest) if parts[-1].isalpha() else ""
        return name

    def _members(self, state: State) -> list[str]:
        members = state.attributes.get(ATTR_ENTITY_ID) or state.attributes.get(ATTR_GROUP_ENTITIES)
        return list(members) if isinstance(members, list | tuple) else []

    def _is_our_group(self, state: State) -> bool:
        return bool(members := self._members(state)) and all(m in self.by_id for m in members)

    def _group(self, state: State) -> None:
        if ours := [self.by_id[each] for each in self._members(state) if each in self.by_id]:
            for name in self._names(state):
                if scope := self._name(name, ours):
                    scope.is_group = True

    def _places(self) -> None:
        floors: dict[str | None, list[Scope]] = {}
        for area in ar.async_get(self._hass).async_list_areas():
            scope = self.areas.setdefault(area.id, Scope())
            scope.area_ids.add(area.id)
            floors.setdefault(area.floor_id, []).append(scope)
            self._place((area.name, *area.aliases), [scope])
        for floor in fr.async_get(self._hass).async_list_floors():
            rooms = floors.get(floor.floor_id, [])
            self.floors[floor.floor_id] = Scope([m for each in rooms for m in each.monitors])
            self._place((floor.name, *floor.aliases), rooms)
        for target in self.by_id.values():
            self._place(self._labels(target), [Scope([target])])

    def _place(self, names: Iterable[str], scopes: list[Scope]) -> None:
        for key in (key for name in names for key in self._learn(name)):
            place = self._add(Tag.PLACE, key, (m for each in scopes for m in each.monitors))
            place.area_ids.update(*(each.area_ids for each in scopes))

    def _labels(self, target: Addressee) -> Iterator[str]:
        if (entity := self._entities.async_get(target.entity_id)) is None:
            return
        device = dr.async_get(self._hass).async_get(entity.device_id or "")
        for label_id in entity.labels | (device.labels if device else set()):
            if label := lr.async_get(self._hass).async_get_label(label_id):
                yield label.name
