"""Reads a list of monitors: one address on each line, or a table as a spreadsheet saves it."""

import csv
import io
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from ipaddress import IPv4Address
from itertools import islice

from . import cells, columns
from .columns import ADDRESS
from .errors import ListError

MOST_ROWS = 2000
MOST_BYTES = 1_000_000
MOST_COLUMNS = 200
LONGEST_CELL = 200
# An address may hold a key, and these others hold many names.
LONGEST_LIST_CELL = 2000
_LONG = (ADDRESS, "labels", "input_names")
_DELIMITERS = ",;\t|"
_RANGE = re.compile(
    r"(?P<scheme>\w+://)?(?P<first>\d+(?:\.\d+){3})\s*[-\u2010-\u2015~]\s*"
    r"(?P<last>\d+(?:(?:\.\d+){3})?)(?P<port>:\d+)?"
)
Record = tuple[int, list[str]]


@dataclass(frozen=True)
class ListRow:
    """One monitor of a list."""

    # Its row in the spreadsheet, or its line.
    number: int
    cells: dict[str, str] = field(default_factory=dict)
    # The key of the text that says why it cannot be used.
    problem: str = ""

    def __getitem__(self, column: str) -> str:
        """Return a cell, which is empty if the list has no such column."""
        return self.cells.get(column, "")


@dataclass(frozen=True)
class Sheet:
    """A list, and how it was read. One of bare addresses has no headings."""

    rows: list[ListRow]
    headings: list[str] = field(default_factory=list)
    # Where each of our columns is among the headings.
    columns: Mapping[str, int] = field(default_factory=dict)

    @property
    def unused(self) -> list[str]:
        """The headings of the columns that are not used."""
        used = self.columns.values()
        return [each for index, each in enumerate(self.headings) if index not in used]


def read(text: str, chosen: Mapping[str, int] | None = None) -> Sheet:
    """Return a list, with its ranges spelled out. The user may have `chosen` its columns."""
    if len(text) > MOST_BYTES or len(text.encode(errors="replace")) > MOST_BYTES:
        raise ListError("list_too_long")
    if "\0" in text:
        raise ListError("list_is_no_text")
    text = text.lstrip("\ufeff").rstrip("\x1a")
    header = _header(text)
    sheet = (
        _table(text, *header, chosen)
        if header
        else Sheet(list(islice(_lines(text), MOST_ROWS + 1)))
    )
    rows = list(islice((each for row in sheet.rows for each in _spelled_out(row)), MOST_ROWS + 1))
    if not 0 < len(rows) <= MOST_ROWS:
        raise ListError("list_too_long") if rows else ListError("list_is_empty")
    return replace(sheet, rows=rows)


def _records(text: str, delimiter: str, strict: bool) -> Iterator[Record]:
    """Yield the rows that hold anything, with their numbers."""
    number = 0
    reader = csv.reader(
        io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True, strict=strict
    )
    try:
        for number, record in enumerate(reader, 1):
            if any(map(str.strip, record)):
                yield number, record
    except csv.Error as err:
        if strict and "field limit" in str(err):
            raise ListError(
                "list_cell_too_long", row=str(number + 1), most=str(LONGEST_CELL)
            ) from None
        if strict:
            raise ListError("list_quotes", row=str(number + 1)) from None


def _filled(record: list[str]) -> list[str]:
    tidied = [cells.tidy(each) for each in record]
    while tidied and not tidied[-1]:
        tidied.pop()
    return tidied


def _header(text: str) -> tuple[str, Record] | None:
    """Return the delimiter and the header: the row above the addresses that names most columns."""
    best, found = (0, 0), None
    for delimiter in _DELIMITERS:
        records = list(islice(_records(text[:20_000], delimiter, strict=False), 50))
        for index, (number, record) in enumerate(records):
            filled = _filled(record[:MOST_COLUMNS])
            if any(cells.likeness_to_address(each[:300]) > 1 for each in filled):
                break
            named, below = (
                columns.known(filled),
                [each for _, each in records[index + 1 : index + 2]],
            )
            # Where no heading is known, it is a header if addresses follow.
            is_above = len(filled) > 1 and any(
                cells.likeness_to_address(cells.tidy(c[:300])) > 1
                for row in below
                for c in row[:MOST_COLUMNS]
            )
            score = (len(named) + 1, len(filled)) if ADDRESS in named or is_above else (0, 0)
            if score > best:
                best, found = score, (delimiter, (number, record))
    return found


def _table(text: str, delimiter: str, header: Record, chosen: Mapping[str, int] | None) -> Sheet:
    start, width, titles = header[0], len(header[1]), _filled(header[1])
    if len(titles) > MOST_COLUMNS:
        raise ListError("list_too_long")
    body = (
        (number, record)
        for number, record in _records(text, delimiter, strict=True)
        if number > start and (filled := _filled(record)) and filled != titles
        if not (len(filled) == 1 and filled[0].startswith(("#", "```")))
    )
    records = list(islice(body, MOST_ROWS + 1))
    # A column without a heading goes by its number.
    used = max(
        (len(_filled(record[: min(width, MOST_COLUMNS)])) for _, record in records), default=0
    )
    headings = [
        each[:LONGEST_CELL] or f"#{n}"
        for n, each in enumerate([*titles, *[""] * (used - len(titles))], 1)
    ]
    where = (
        columns.choose(headings, [each for _, each in records], start) if chosen is None else chosen
    )
    if ADDRESS not in where:
        raise ListError("list_no_header", row=str(records[0][0] if records else start))
    rows = []
    for number, record in records:
        named = {
            c: cells.read("".join(record[at : at + 1]), c in ("name", "psk"))
            for c, at in where.items()
        }
        # A delimiter within a name has moved the cells after it.
        rows.append(_row(number, named, "row_too_wide" if len(_filled(record)) > width else ""))
    return Sheet(rows, headings, where)


def _row(number: int, named: dict[str, str], problem: str = "") -> ListRow:
    most = {column: LONGEST_LIST_CELL if column in _LONG else LONGEST_CELL for column in named}
    if any(len(cell) > most[column] for column, cell in named.items()):
        named, problem = {column: cell[:40] for column, cell in named.items()}, "row_too_long"
    named[ADDRESS] = cells.address(named[ADDRESS])
    return ListRow(number, named, problem or ("" if named[ADDRESS] else "row_no_address"))


def _lines(text: str) -> Iterator[ListRow]:
    for number, line in enumerate(text.splitlines(), 1):
        found = [each for cell in re.split("[,;\t]", line) if (each := cells.tidy(cell).strip('"'))]
        if not found or found[0].startswith(("#", "```", "sep=")):
            continue
        if len(found) > 1:
            raise ListError("list_no_header", row=str(number))
        yield _row(number, {ADDRESS: found[0]})


def _spelled_out(row: ListRow) -> Iterator[ListRow]:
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
