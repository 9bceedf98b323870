"""Reads a list of monitors, with errors that Home Assistant can show. These functions block."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from ..errors import mistake
from .sheets import encodings, table
from .sheets.columns import ADDRESS
from .sheets.errors import ListError
from .sheets.table import MOST_BYTES, ListRow, Sheet

__all__ = ["ADDRESS", "MOST_BYTES", "ListRow", "Sheet", "decode", "decoded", "parse", "read"]


@contextmanager
def _translating() -> Iterator[None]:
    try:
        yield
    except ListError as err:
        raise mistake(err.key, **err.words) from None


def decoded(content: bytes, language: str, encoding: str | None = None) -> encodings.Decoded:
    """Return a file's text, and its encoding if that is only a guess."""
    if len(content) > MOST_BYTES:
        raise mistake("list_too_long")
    with _translating():
        return encodings.decoded(content, language, encoding)


def decode(content: bytes, language: str) -> str:
    """Return just the text."""
    return decoded(content, language).text


def read(text: str, columns: Mapping[str, int] | None = None) -> Sheet:
    """Return a list and how it was read. Raises if none of it can be used."""
    with _translating():
        return table.read(text, columns)


def parse(text: str) -> list[ListRow]:
    """Return just its monitors."""
    return read(text).rows
