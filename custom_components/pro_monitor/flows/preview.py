"""The preview of a list: how it was read, what it would change, and the user's corrections."""

from collections import Counter
from collections.abc import Mapping
from typing import Any

import voluptuous as vol
from homeassistant.data_entry_flow import SectionConfig, section
from homeassistant.helpers.selector import (
    BooleanSelector,
    SelectOptionDict,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
)

from ..errors import as_text
from ..fleet import lists
from ..fleet.rows import RowOutcome, RowResult
from ..fleet.sheets.columns import COLUMNS
from ..fleet.sheets.encodings import ENCODINGS
from ..wording import Wording

CHOICES, ENCODING, OVERWRITE, NONE = "columns", "encoding", "overwrite", "none"
UNFOLDED, MOST_SAMPLES = 10, 3
_SECRET = ("psk", "community")


def bullets(lines: list[str]) -> str:
    """Return a list in Markdown, of which a long one is folded."""
    shown, folded = (
        "\n".join(f"- {as_text(each)}" for each in part)
        for part in (lines[:UNFOLDED], lines[UNFOLDED:])
    )
    more = f"\n\n<details><summary>+{len(lines) - UNFOLDED}</summary>\n\n{folded}\n\n</details>"
    return shown + more * bool(folded)


def _part(wording: Wording, key: str, lines: list[str]) -> str:
    return f"**{wording.text(key)}**\n\n{bullets(lines)}\n\n" if lines else ""


def left_over(results: list[RowResult], wording: Wording) -> str:
    """Name the rows that fail, and what rows leave as it is."""
    kept = [f"{each.name or each.address}: {line}" for each in results for line in each.kept]
    failed = [each.reason for each in results if each.reason]
    return _part(wording, "result_failed", failed) + _part(wording, "list_kept", kept)


def _select(labels: Mapping[str, str]) -> SelectSelector:
    options = [SelectOptionDict(value=value, label=label) for value, label in labels.items()]
    return SelectSelector(SelectSelectorConfig(options=options, mode=SelectSelectorMode.DROPDOWN))


class Preview:
    """A pasted text or a file, as it is read at present. Reading blocks."""

    def __init__(self, source: str | bytes, language: str) -> None:
        self._source = source
        self._language = language
        self._read(None, None)

    def _read(self, encoding: str | None, columns: Mapping[str, int] | None) -> None:
        source = self._source
        text, guess = (
            (source, None)
            if isinstance(source, str)
            else lists.decoded(source, self._language, encoding)
        )
        self.sheet, self._encoding = lists.read(text, columns), guess

    def correct(self, typed: Mapping[str, Any]) -> bool:
        """Read it anew if the user has corrected something, and return whether that is so."""
        present = self.sheet.columns
        given = {column: str(index) for column, index in present.items()} | typed.get(CHOICES, {})
        columns = {column: int(index) for column, index in given.items() if index != NONE}
        encoding = typed.get(ENCODING, self._encoding)
        if is_corrected := (encoding, columns) != (self._encoding, present):
            self._read(encoding, None if columns == present else columns)  # headings may mend too
        return is_corrected

    def schema(self, keeps_something: bool, overwrite: bool) -> vol.Schema:
        """Return the form's fields."""
        sheet = self.sheet
        headings = _select(
            {NONE: "\N{EN DASH}"} | {str(i): each for i, each in enumerate(sheet.headings)}
        )
        choices = {
            vol.Optional(each, default=str(sheet.columns.get(each, NONE))): headings
            for each in COLUMNS
        }
        fields: dict[Any, Any] = {}
        if self._encoding:
            fields[vol.Optional(ENCODING, default=self._encoding)] = _select(ENCODINGS)
        if keeps_something:
            fields[vol.Optional(OVERWRITE, default=overwrite)] = BooleanSelector()
        fields[vol.Optional(CHOICES)] = section(vol.Schema(choices), SectionConfig(collapsed=True))
        return vol.Schema(fields)

    def _samples(self, column: str) -> str:
        """Those that are not ASCII come first, as they show whether the encoding is right."""
        found = dict.fromkeys(
            row[column].partition("?")[0] for row in self.sheet.rows if row[column]
        )
        shown = sorted(
            (each.rpartition("@")[2] if column == lists.ADDRESS else each for each in found),
            key=str.isascii,
        )
        return "\N{HORIZONTAL ELLIPSIS}" if column in _SECRET else " · ".join(shown[:MOST_SAMPLES])

    def summary(self, results: list[RowResult], wording: Wording) -> str:
        """Say it all, in Markdown."""
        sheet, counts = self.sheet, Counter(each.outcome for each in results)
        read = [
            f"{sheet.headings[index]} → {wording.text(f'column_{column}')}: {self._samples(column)}"
            for column, index in sheet.columns.items()
        ]
        changes = [f"{each.name}: {line}" for each in results for line in each.changes]
        head = wording.text(
            "list_counts", **{each.value: counts[each.value] for each in RowOutcome}
        )
        return "".join(
            (
                f"{head}\n\n",
                _part(wording, "list_columns", read),
                _part(wording, "list_unused", [", ".join(sheet.unused)] * bool(sheet.unused)),
                _part(wording, "list_changes", changes),
                left_over(results, wording),
            )
        )
