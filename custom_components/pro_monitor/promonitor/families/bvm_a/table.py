"""The BVM-A14F5, A20F1, A24E1W and A32E1W, as recorded from their control unit, the BKM-15R."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from ...model.features import Evidence, Group, Kind, Pace, Role, Tier, Value
from ...model.table import Model, Row, Table, Traits, row
from ...protocols.keypad import CHANNELS
from ...protocols.vmc.rows import KEYPAD, KEYS, key_rows
from ...protocols.words import Words

# The endings are the control unit's: a NUL after the query, and a space after each key.
STATUS_QUERY = "STATget CURRENT 5\0"
KEY_ENDING = " "
STATUS_LENGTH = 40
_WORD_OFFSETS = (16, 21, 26, 31, 36)
_OBSERVED: Traits = {"evidence": Evidence.OBSERVED}


@dataclass(frozen=True, slots=True, eq=False)
class Toggle:
    """A switch that can only be flipped, and a bit of the status words that says how it stands."""

    name: str
    word: int
    mask: int
    # With the bit clear, and with it set.
    values: tuple[Value, Value] = (False, True)
    readable = writable = True

    @property
    def text(self) -> str:
        """The command that flips it."""
        return f"STATset {self.name} TOGGLE"

    def get(self, words: list[int | None]) -> Value | None:
        """Read it from the five words, if its own is known."""
        word = words[self.word - 1]
        return None if word is None else self.values[bool(word & self.mask)]


@dataclass(frozen=True, slots=True, eq=False)
class KnobWords(Words):
    """What 96 and the last number mean is unknown. This is the form that most clients use."""

    def text(self, value: Value) -> str:
        """Return the command that turns it."""
        return f"INFOknob R {self.template} 96/{int(value)}/{abs(int(value))}"


def status_words(data: bytes) -> list[int | None] | None:
    """Return a reply's five words, with None for one that is no number. Ten to fifteen may come as `:;<=>?` or as letters."""
    if len(data.rstrip(b"\0 ")) != STATUS_LENGTH:
        return None
    words = [data[at : at + 4].translate(bytes.maketrans(b":;<=>?", b"ABCDEF")) for at in _WORD_OFFSETS]
    numbers = [int(word, 16) if re.fullmatch(rb"[0-9A-Fa-f]{4}", word) else None for word in words]
    return None if numbers[0] is None else numbers


_TOGGLES = {
    "underscan": (Toggle("SCANMODE", 1, 0x0400), Tier.EVERYDAY),
    "h_delay": (Toggle("HDELAY", 1, 0x0200), Tier.SETUP),
    "v_delay": (Toggle("VDELAY", 1, 0x0100), Tier.SETUP),
    "mono": (Toggle("MONOCHR", 1, 0x0080), Tier.EVERYDAY),
    "character_mute": (Toggle("CHARMUTE", 1, 0x0040), Tier.SETUP),
    "marker": (Toggle("MARKER", 1, 0x0020), Tier.EVERYDAY),
    "external_sync": (Toggle("EXTSYNC", 1, 0x0010), Tier.EVERYDAY),
    "aperture_correction": (Toggle("APERTURE", 1, 0x0008), Tier.SETUP),
    "chroma_up": (Toggle("CHROMAUP", 1, 0x0004), Tier.SETUP),
    "aspect": (Toggle("ASPECT", 1, 0x0002, ("4_3", "16_9")), Tier.EVERYDAY),
    "color_adjust": (Toggle("COLADJ", 3, 0x0040), Tier.RARE),
    "comb_filter": (Toggle("COMB", 3, 0x0020), Tier.SETUP),
    "blue_only": (Toggle("BLUEONLY", 3, 0x0010), Tier.EVERYDAY),
    "red_cutoff": (Toggle("RCUTOFF", 3, 0x0004), Tier.SETUP),
    "green_cutoff": (Toggle("GCUTOFF", 3, 0x0002), Tier.SETUP),
    "blue_cutoff": (Toggle("BCUTOFF", 3, 0x0001), Tier.SETUP),
    "manual_phase": (Toggle("MANPHASE", 4, 0x0080), Tier.SETUP),
    "manual_chroma": (Toggle("MANCHR", 4, 0x0040), Tier.SETUP),
    "manual_brightness": (Toggle("MANBRT", 4, 0x0020), Tier.SETUP),
    "manual_contrast": (Toggle("MANCONT", 4, 0x0010), Tier.SETUP),
}
# Their meanings are taken from the keys' labels.
_INFERRED = ("underscan", "aspect", "color_adjust")


def _rows() -> Iterator[Row[Toggle] | Row[Words] | Row[KnobWords]]:
    yield row("power", Toggle("POWER", 1, 0x8000), tier=Tier.EVERYDAY, role=Role.LIVE, pace=Pace.FAST, standby=True, like=_OBSERVED)
    # That the digits select a channel with the menu closed is inferred.
    channel = Words("{}", {each: each for each in CHANNELS})
    yield row("channel", channel, tier=Tier.EVERYDAY, groups=Group.INPUT, evidence=Evidence.INFERRED)
    for key, (toggle, tier) in _TOGGLES.items():
        yield row(key, toggle, tier=tier, pace=Pace.FAST, evidence=Evidence.INFERRED if key in _INFERRED else Evidence.OBSERVED)
    yield row("degauss", Words(f"STATset DEGAUSS{KEY_ENDING}"), tier=Tier.EVERYDAY, like=_OBSERVED)
    for level in ("phase", "chroma", "brightness", "contrast"):
        yield row(f"{level}_step", KnobWords(level.upper()), (-100, 100), kind=Kind.STEP, tier=Tier.INDIRECT, like=_OBSERVED)
    yield from key_rows(KEYS | KEYPAD, KEY_ENDING, Evidence.OBSERVED)


TABLE: Table[Toggle | Words] = Table(Row(feature, wire) for feature, wire in _rows())
MODELS = [Model(key="bvm_a", name="BVM-A series", network=TABLE)]
