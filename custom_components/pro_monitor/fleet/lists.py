"""Reads a list of monitors: one address on each line, or a table as a spreadsheet saves it."""

import codecs
import csv
import io
import re
import unicodedata
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from ipaddress import IPv4Address

from ..errors import mistake
from ..promonitor.model.features import squash

MOST_ROWS = 2000
MOST_BYTES = 1_000_000
ADDRESS = "address"
# Each column, with the other headings that it goes by.
COLUMNS = {
    ADDRESS: "ip ipaddress host hostname adresse ipadresse dirección indirizzo アドレス 地址",
    "name": "nombre nom nome 名前 名称",
    "area": "room bereich raum área pièce エリア 区域",
    "model": "modell modelo modèle modello モデル 型号",
    "monitor_id": "",
    "unit_id": "",
    "community": "",
}
_DELIMITERS = ",;\t|"
# What Windows saves plain text in, by language. The rest of ours use 1252.
_CODE_PAGES = {"ja": "cp932", "zh": "gb18030"}
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"\x1f\x8b")
_RANGE = re.compile(
    r"(?P<scheme>\w+://)?(?P<first>\d+(?:\.\d+){3})\s*[-\u2010-\u2015~]\s*"
    r"(?P<last>\d+(?:(?:\.\d+){3})?)(?P<port>:\d+)?"
)
# What people write where they mean nothing.
_BLANKS = ("-", "\u2013", "\u2014", "n/a", "#n/a", "na", "none", "null", "?", "auto", "unknown")
# A spreadsheet takes a cell that begins with one of these for a formula.
FORMULA = ("=", "+", "-", "@", "\t", "\r", "'")


@dataclass(frozen=True)
class Row:
    """One monitor of a list."""

    # Its row in the spreadsheet, or its line.
    number: int
    cells: dict[str, str] = field(default_factory=dict)
    # The key of the text that says why it cannot be used.
    problem: str = ""

    def __getitem__(self, column: str) -> str:
        """Return a cell, which is empty if the list has no such column."""
        return self.cells.get(column, "")


def decode(content: bytes, language: str) -> str:
    """Return a file's text. The language chooses among Windows' code pages."""
    if len(content) > MOST_BYTES:
        raise mistake("list_too_long")
    if content.startswith(_WORKBOOKS):
        raise mistake("list_is_no_text")
    marked = [name for mark, name in _MARKS.items() if content.startswith(mark)]
    if not marked and b"\0" in content[:2]:
        marked = ["utf-16-be" if content[0] == 0 else "utf-16-le"]
    for encoding in marked[:1] or ("utf-8", _CODE_PAGES.get(language[:2], "cp1252"), "cp1252"):
        with suppress(UnicodeError):
            return content.decode(encoding)
    raise mistake("list_is_no_text")


def parse(text: str) -> list[Row]:
    """Return a list's monitors, with its ranges spelled out. Raises if none of it can be used."""
    if len(text) > MOST_BYTES or len(text.encode(errors="replace")) > MOST_BYTES:
        raise mistake("list_too_long")
    if "\0" in text:
        raise mistake("list_is_no_text")
    rows: list[Row] = []
    for row in _rows(text.lstrip("\ufeff").rstrip("\x1a")):
        for each in _spelled_out(row):
            rows.append(each)
            if len(rows) > MOST_ROWS:
                raise mistake("list_too_long")
    if not rows:
        raise mistake("list_is_empty")
    return rows


def _tidy(cell: str) -> str:
    visible = (each for each in cell if each not in "\ufeff\u200b\u200e\u200f\u202a\u202c")
    text = " ".join(unicodedata.normalize("NFC", "".join(visible)).split())
    if quoted := re.fullmatch(r'="(.*)"', text):  # how some programs keep a cell from changing
        return quoted[1]
    return text[1:] if text.startswith("'") and text[1:].startswith(FORMULA) else text


def _records(text: str, delimiter: str, strict: bool) -> Iterator[tuple[int, list[str]]]:
    """Yield the rows that hold anything, with their numbers."""
    lines = io.StringIO(text, newline="")
    number = 0
    try:
        reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=strict)
        for number, record in enumerate(reader, 1):
            cells = [_tidy(each) for each in record]
            while cells and not cells[-1]:
                cells.pop()
            if cells:
                yield number, cells
    except csv.Error:
        if strict:
            raise mistake("list_quotes", row=str(number + 1)) from None


def _columns(cells: list[str]) -> dict[str, list[int]]:
    """Return where a header has each column. A column's own name goes before its other ones."""
    headings = [squash(re.sub(r"\(.*\)", "", each)) for each in cells]
    found = {}
    for column, others in COLUMNS.items():
        for names in ([squash(column)], others.split()):
            if places := [index for index, each in enumerate(headings) if each in names]:
                found[column] = places
                break
    return found


def _header(text: str) -> tuple[str, int, list[str]] | None:
    """Return the delimiter, the header's row and its cells: those that name the most columns."""
    best, found = (0, 0), None
    for delimiter in _DELIMITERS:
        for count, (number, cells) in enumerate(_records(text[:20_000], delimiter, strict=False)):
            columns = _columns(cells) if count < 50 else {}
            if ADDRESS in columns and (score := (len(columns), len(cells))) > best:
                best, found = score, (delimiter, number, cells)
    return found


def _rows(text: str) -> Iterator[Row]:
    if (header := _header(text)) is None:
        yield from _lines(text)
        return
    delimiter, start, headings = header
    columns = _columns(headings)
    if twice := [column for column, places in columns.items() if len(places) > 1]:
        raise mistake("list_column_twice", row=str(start), column=twice[0])
    width = max(len(headings), text.splitlines()[start - 1].count(delimiter) + 1)
    for number, cells in _records(text, delimiter, strict=True):
        is_a_note = len(cells) == 1 and cells[0].startswith("#")
        if number <= start or cells == headings or is_a_note:
            continue
        named = {column: "".join(cells[at : at + 1]) for column, (at,) in columns.items()}
        named = {
            column: cell
            for column, cell in named.items()
            if column == "name" or cell.lower() not in _BLANKS
        }
        # A delimiter within a name has moved the cells after it.
        problem = "row_too_wide" if len(cells) > width else ""
        yield Row(number, named, problem or ("" if named.get(ADDRESS) else "row_no_address"))


def _lines(text: str) -> Iterator[Row]:
    for number, line in enumerate(text.splitlines(), 1):
        cells = [each for cell in re.split("[,;\t]", line) if (each := _tidy(cell).strip('"'))]
        if not cells or cells[0].startswith(("#", "sep=")):
            continue
        if len(cells) > 1:
            raise mistake("list_no_header", row=str(number))
        yield Row(number, {ADDRESS: cells[0]})


def _spelled_out(row: Row) -> Iterator[Row]:
    """Yield a row for each address of a range. Their names are numbered."""
    if row.problem or not (found := _RANGE.fullmatch(row[ADDRESS])):
        yield row
        return
    end = found["last"]
    try:
        first = int(IPv4Address(found["first"]))
        last = int(IPv4Address(end if "." in end else f"{found['first'].rpartition('.')[0]}.{end}"))
    except ValueError:
        first, last = 1, 0
    if last < first:
        yield replace(row, problem="row_bad_range")
    for count, number in enumerate(range(first, last + 1), 1):
        address = f"{found['scheme'] or ''}{IPv4Address(number)}{found['port'] or ''}"
        name = f"{row['name']} {count}" if row["name"] else ""
        yield replace(row, cells={**row.cells, ADDRESS: address, "name": name})
