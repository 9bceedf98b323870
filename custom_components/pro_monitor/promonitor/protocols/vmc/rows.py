"""The rows that the families with VMC text have in common."""

from collections.abc import Iterator, Mapping

from ...model.features import Evidence, Group, Kind
from ...model.table import Row, row
from ..words import Words

KEYS = {"menu": "MENU", "menu_up": "MENUUP", "menu_down": "MENUDOWN", "menu_enter": "MENUENT"}
KEYPAD = {f"keypad_{key.lower()}": key for key in (*"0123456789", "ENTER", "DELETE")}


def key_rows(
    keys: Mapping[str, str], ending: str = "", evidence: Evidence = Evidence.DOCUMENTED
) -> Iterator[Row[Words]]:
    """Give each key its row. One of the keypad may change the input or the channel."""
    for key, word in keys.items():
        moves = Group.INPUT if key in KEYPAD else Group.NONE
        yield row(
            key,
            Words(f"INFObutton {word}{ending}"),
            kind=Kind.KEY,
            disturbs=moves,
            evidence=evidence,
        )
