"""Finds a file's encoding. Only Unicode says which it is, so any other is a guess."""

import codecs
import re
from contextlib import suppress
from typing import NamedTuple

from charset_normalizer import from_bytes

from .errors import ListError

# What spreadsheets save in, with what a user knows it by.
ENCODINGS = {
    "cp1252": "Windows-1252 (Français, Deutsch, Español)",
    "cp1250": "Windows-1250 (Polski, Čeština, Magyar)",
    "cp1251": "Windows-1251 (Русский, Українська)",
    "cp1253": "Windows-1253 (Ελληνικά)",
    "cp1254": "Windows-1254 (Türkçe)",
    "cp1255": "Windows-1255 (עברית)",
    "cp1256": "Windows-1256 (العربية)",
    "cp1257": "Windows-1257 (Lietuvių, Latviešu, Eesti)",
    "cp932": "Shift JIS (日本語)",
    "cp949": "EUC-KR (한국어)",
    "gb18030": "GB 18030 (简体中文)",
    "cp950": "Big5 (繁體中文)",
    "mac_roman": "Mac Roman",
    "cp850": "DOS 850",
}
_BY_LANGUAGE = {
    **dict.fromkeys("pl cs sk hu sl hr ro".split(), "cp1250"),
    **dict.fromkeys("ru uk bg".split(), "cp1251"),
    **dict.fromkeys("lt lv et".split(), "cp1257"),
    "el": "cp1253",
    "tr": "cp1254",
    "he": "cp1255",
    "ar": "cp1256",
    "ja": "cp932",
    "ko": "cp949",
    "zh": "gb18030",
    "zh-Hant": "cp950",
}
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"\x1f\x8b")
SAMPLE_BYTES = 2000


class Decoded(NamedTuple):
    """A file's text. `guess` is the encoding, unless that is sure."""

    text: str
    guess: str | None = None


def _guess(content: bytes, language: str) -> str:
    """Judge by the cells that are not ASCII, as addresses would drown a few names."""
    cells = [each for each in re.split(rb"[,;\t\r\n]", content) if not each.isascii()][:100]
    sample = b" ".join(cells) + b" "
    sample *= 1 + SAMPLE_BYTES // len(sample)
    matches = from_bytes(sample, cp_isolation=list(ENCODINGS), threshold=0.5)
    usual = _BY_LANGUAGE.get(language) or _BY_LANGUAGE.get(language[:2], "cp1252")
    if (best := matches.best()) is None:
        return usual
    likely = {name for m in matches if m.chaos <= best.chaos for name in m.could_be_from_charset}
    return next(name for name in (usual, best.encoding) if name in likely)


def decoded(content: bytes, language: str, encoding: str | None = None) -> Decoded:
    """Return a file's text. Among encodings that fit alike, the language's own goes first."""
    if content.startswith(_WORKBOOKS):
        raise ListError("list_is_no_text")
    unicode = next((name for mark, name in _MARKS.items() if content.startswith(mark)), "utf-8")
    if unicode == "utf-8" and b"\0" in content[:2]:
        unicode = "utf-16-be" if content[0] == 0 else "utf-16-le"
    with suppress(UnicodeError):
        return Decoded(content.decode(unicode))
    if unicode != "utf-8":
        raise ListError("list_is_no_text")
    encoding = encoding or _guess(content, language)
    return Decoded(content.decode(encoding, errors="replace"), encoding)
