"""Decides whether a sentence is about our monitors. All others are left as they are."""

from ...const import INPUT
from ..directory import Directory, Rival, Scope
from ..language.reach import COMMON
from ..language.roles import MONITOR, Tag, Token
from ..language.vocabulary import Language
from ..language.words import key_of, pieces

# With none of these, there is nothing in a sentence that Assist could take for a command.
ACTIVE = (
    *(
        Tag.FEATURE,
        Tag.IMPLIES,
        Tag.OPTION,
        Tag.NUMBER,
        Tag.GUARDED,
        Tag.LOAD,
        Tag.TO,
    ),
    *(
        Tag.ON,
        Tag.OFF,
        Tag.TOGGLE,
        Tag.STANDBY,
        Tag.UP,
        Tag.DOWN,
        Tag.MAX,
        Tag.MIN,
    ),
)
# So much of a word is the same in its singular, its plural and its cases.
STEM_LENGTH = 5
_PLAYER = "media_player"


def _key(token: Token) -> str:
    return key_of(pieces(token.text))


class Ownership:
    """A sentence's words, held against everything else that they may mean in the house."""

    def __init__(self, tokens: list[Token], language: Language, directory: Directory) -> None:
        self._tokens = tokens
        self._language = language
        self._directory = directory
        # Whether something is asked for that only a monitor has, such as an input or a tally.
        self.is_monitors_only = any(map(self._is_a_monitors_own, tokens))
        self._places: list[tuple[str, Scope]] = [
            (_key(token), sense[role])
            for token in tokens
            if not token.may(*MONITOR, Tag.FILLER)
            for sense in token.senses[:1]
            for role in (Tag.PLACE, Tag.STEM)
            if role in sense
        ]

    def _may(self, *roles: Tag) -> bool:
        return any(each.may(*roles) for each in self._tokens)

    def is_ours(self, here: Scope | None) -> bool:
        """Whether it can mean only monitors. `here` is the speaker's room."""
        if not self._may(*MONITOR) or (self._may(Tag.UNKNOWN) and not self._may(*ACTIVE)):
            return False
        tokens, is_named = self._tokens, self._may(Tag.NAME)
        others = [i for i, each in enumerate(tokens) if self._is_another_device(each)]
        # "The monitor lamp" is a lamp.
        if any(each.may(*MONITOR) for i in others for each in tokens[max(i - 1, 0) : i + 2]):
            return self.is_monitors_only and is_named
        if others and not (is_named and (self.is_monitors_only or self._may(Tag.BLOCK))):
            return False
        return self._is_our_name() if is_named else self._is_our_kind(here)

    def _is_another_device(self, token: Token) -> bool:
        if not all(Tag.OTHER in sense for sense in token.senses):
            return False
        keys = (sense[Tag.OTHER] for sense in token.senses)
        return any(key is True or self._directory.exposed_domains(key) for key in keys)

    def _is_our_name(self) -> bool:
        if self.is_monitors_only:
            return True
        names = [each for each in self._tokens if each.may(Tag.NAME)]
        # A monitor may well be called just "TV", and then there are TVs in other rooms too.
        if all(each.may(Tag.KIND, Tag.TV) for each in names) and not all(
            place.monitors for _, place in self._places
        ):
            return False
        return not any(map(self._has_a_namesake, names))

    def _has_a_namesake(self, token: Token) -> bool:
        """Whether a room, or another device that can do what is asked, is called the same."""
        features = {
            sense.get(Tag.FEATURE) or sense.get(Tag.IMPLIES)
            for each in self._tokens
            for sense in each.senses[:1]
        }
        domains = {domain for key in features - {None} for domain in COMMON.get(str(key), ())}
        return token.may(Tag.PLACE) or any(
            not domains or domain in domains
            for sense in token.senses
            if Tag.OTHER in sense
            for domain in self._directory.exposed_domains(sense[Tag.OTHER])
        )

    def _is_our_kind(self, here: Scope | None) -> bool:
        """Whether "the screen" or "the TV" is a monitor, where it is said to be."""
        if not self._directory.everywhere.monitors or self._is_talk():
            return False
        if self._places:
            if not all(place.monitors for _, place in self._places):
                return False
            here = None
        elif self._may(Tag.ALL) and not self._may(Tag.HERE):
            here = None
        elif here and not here.monitors and not (self.is_monitors_only and self._may(Tag.KIND)):
            return False
        return not any(
            self._is_in_reach(rival, here)
            for token in self._tokens
            if token.may(Tag.KIND, Tag.TV)
            for rival in self._rivals_for(token)
        )

    def _is_talk(self) -> bool:
        """Whether it is likelier to be about television, or about something that we do not know."""
        strays = {
            word for each in self._tokens if each.may(Tag.UNKNOWN) for word in pieces(each.text)
        }
        if not self.is_monitors_only and not strays.isdisjoint(self._directory.other_words):
            return True
        if self._may(Tag.KIND) or self._places:
            return False
        return bool(strays) or (self._may(Tag.WHAT) and not self.is_monitors_only)

    def _rivals_for(self, token: Token) -> list[Rival]:
        """Return the other entities that a word such as "screen" fits."""
        stem, is_a_tv = _key(token).removesuffix("s")[:STEM_LENGTH], token.may(Tag.TV)
        stems = {stem, *self._language.televisions} if is_a_tv else {stem}
        return [
            each
            for each in self._directory.rivals
            if (each.domain == _PLAYER or not self.is_monitors_only)
            and (any(s in each.name for s in stems) or (is_a_tv and each.domain == _PLAYER))
        ]

    def _is_in_reach(self, rival: Rival, here: Scope | None) -> bool:
        if self._places:
            return any(
                rival.area_id in place.area_ids or key in rival.name for key, place in self._places
            )
        return here is None or rival.area_id is None or rival.area_id in here.area_ids

    def _is_a_monitors_own(self, token: Token) -> bool:
        if token.may(*MONITOR):
            return False
        for sense in token.senses:
            if Tag.FEATURE in sense and sense[Tag.FEATURE] not in COMMON:
                return True
            if (key := sense.get(Tag.OPTION)) and (
                key in self._directory.inputs
                or any(feature == INPUT for feature, _ in self._language.options.get(key, ()))
            ):
                return True
        return False
