"""What a word can do in a sentence. The files in `vocabularies` list words by these names."""

from enum import StrEnum, auto
from typing import Any, NamedTuple


class Tag(StrEnum):
    """The part that a word plays in a sentence."""

    # Who is meant. The first four come from Home Assistant's names.
    NAME = auto()  # of a monitor, or of a group
    PLACE = auto()  # an area, a floor or a label
    STEM = auto()  # "lobby" of "Lobby display", which goes with any word for a monitor
    OTHER = auto()  # another device, by its name or its kind
    KIND = auto()  # "display"
    TV = auto()  # the same, unless it may be a real television
    PLURAL = auto()
    SINGLE = auto()  # says that "des Displays" is no plural
    ALL = auto()
    HERE = auto()
    IT = auto()
    ONE = auto()  # of "the office one", which only answers a question
    SOME = auto()  # "a", which makes it no monitor in particular

    # What about it.
    FEATURE = auto()
    IMPLIES = auto()  # the feature in "brighter", which gives way to a named one
    OPTION = auto()
    PICTURE = auto()
    SOUND = auto()
    STANDBY = auto()
    LOAD = auto()
    GUARDED = auto()  # "reset"

    # To what.
    NUMBER = auto()
    PERCENT = auto()
    MINUS = auto()
    ON = auto()
    OFF = auto()
    SOFT = auto()  # on, unless the sentence says off: "mute"
    TOGGLE = auto()
    UP = auto()
    DOWN = auto()
    LITTLE = auto()
    MUCH = auto()
    MAX = auto()
    MIN = auto()
    HALF = auto()
    NEXT = auto()
    PREVIOUS = auto()

    # How the sentence is built.
    VERB = auto()  # asks for something to be done
    TURN = auto()  # a verb that wants an "on" or an "off"
    PICK = auto()  # a verb whose particle looks like "off"
    TO = auto()
    AT = auto()  # "to", but "by" after "raise"
    BY = auto()
    FROM = auto()
    AND = auto()
    ASK = auto()  # "is"
    WHAT = auto()
    MAYBE = auto()  # a spoken question mark
    POLITE = auto()  # "could you": makes a request of what looks like a question or a statement
    STATE = auto()  # "muted": an order only beside a verb
    SUBJECT = auto()  # "I": somebody else acts, unless it is polite
    TELLS = auto()  # "showing": describes what is or was
    DONE = auto()  # the Chinese particle for what has happened
    LEADS = auto()  # a Chinese word that describes the monitor if it follows the monitor's name
    PAUSE = auto()  # a verb after a comma
    WHEN = auto()  # "at", "for": begins a time or a purpose
    CLOCK = auto()  # goes with an hour as readily as with a value
    TOO = auto()  # "too dark", which is a wish only beside a verb
    BLOCK = auto()  # a negation or a time: known, so that it is never mended into another word
    DETAIL = auto()  # "mode": means nothing itself, but then power is not meant
    FILLER = auto()
    UNKNOWN = auto()


# One meaning of a word: its roles, some of them with a value.
Sense = dict[Tag, Any]


class Token(NamedTuple):
    """Some words of a sentence, and their meanings with the likeliest first."""

    text: str
    senses: list[Sense]

    def may(self, *roles: Tag) -> bool:
        """Whether one of its meanings has one of these roles."""
        return any(role in sense for sense in self.senses for role in roles)


# Which roles say who is meant.
MONITOR = (Tag.NAME, Tag.KIND, Tag.TV)
TARGET = frozenset({*MONITOR, Tag.PLACE, Tag.STEM, Tag.ALL, Tag.HERE})
# Which roles may stand between two words that belong together.
PADDING = frozenset(
    {
        Tag.FILLER,
        Tag.SOME,
        Tag.SINGLE,
        Tag.PLURAL,
        Tag.WHEN,
        Tag.CLOCK,
        Tag.LEADS,
    }
)
# The answer for a sentence that was not understood whole.
UNCLEAR = "not_understood"


class CannotError(Exception):
    """Something is not done, for the reason that one of the answers gives."""

    def __init__(self, answer: str, **placeholders: object) -> None:
        super().__init__(answer)
        self.answer = answer
        self.placeholders = placeholders
