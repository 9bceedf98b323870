"""A cell as people write it, and a cell that a spreadsheet will leave as text."""

import re
import unicodedata
from collections.abc import Iterable, Mapping

# A spreadsheet takes a cell that begins with one of these for a formula, also in full width.
FORMULA = ("=", "+", "-", "@", "\t", "\r", "'", "\uff1d", "\uff0b", "\uff0d", "\uff20")
# What people write where they mean nothing.
BLANKS = (
    "-",
    "\u2013",
    "\u2014",
    "n/a",
    "#n/a",
    "na",
    "none",
    "null",
    "?",
    "auto",
    "unknown",
    "tbd",
)
_RISKY = f'(?= *[{re.escape("".join(FORMULA))}"])'
# A spreadsheet that splits at another delimiter than ours begins a cell after these too.
_INNER, _INNER_GUARD = (
    re.compile(rf"(?<=[;\t\r\n]){_RISKY}"),
    re.compile(rf"(?<=[;\t\r\n])'{_RISKY}"),
)
# It would drop these zeros or digits, or make a date or another number.
_NUMBER = re.compile(r"0\d+|\d{12,}|\d+(?:[-/.,:eE]\d+){1,2}|(?i:true|false)")
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u202a\u202c"))
_IPV4 = re.compile(r"(?<![\w.])(\d{1,3})\.(\d{1,3})\.(\d{1,3})\.(\d{1,3})(?![\w.])")


def tidy(cell: str) -> str:
    """Return a cell without what nobody sees, or a program has put around it."""
    text = " ".join(unicodedata.normalize("NFC", cell.translate(_INVISIBLE)).split())
    quoted = re.fullmatch(r'="(.*)"', text)
    return quoted[1] if quoted else text


def _needs_guard(text: str) -> bool:
    is_altered = tidy(text) != text or text.lower() in BLANKS or bool(_NUMBER.fullmatch(text))
    return is_altered or text.startswith(FORMULA)


def guarded(text: str) -> str:
    """Return a text with an apostrophe wherever a spreadsheet, or `read`, would change it."""
    return "'" * _needs_guard(text) + _INNER.sub("'", text)


def read(cell: str, keeps_blanks: bool = False) -> str:
    """Return what a cell means. This undoes `guarded`."""
    if cell.startswith("'") and _needs_guard(literal := _INNER_GUARD.sub("", cell[1:])):
        return literal
    text = tidy(_INNER_GUARD.sub("", cell))
    return "" if text.lower() in BLANKS and not keeps_blanks else text


def address(text: str) -> str:
    """Return an address without a remark, a netmask or zeros in front, and in ordinary digits."""
    if "?" in text or text.startswith("/"):  # a key or a path stays as it is
        return text
    plain = re.sub(r" \([^()]*\)$", "", unicodedata.normalize("NFKC", text).replace("\u3002", "."))
    plain = re.sub(r"^(\d+(?:\.\d+){3}) ?/ ?(?:\d\d?|255[\d.]+)$", r"\1", plain)
    return _IPV4.sub(lambda found: ".".join(str(int(each)) for each in found.groups()), plain)


def likeness_to_address(text: str) -> int:
    """Return 2 for what can only be an address, 1 for what may be a host's name, and else 0."""
    text = address(text)
    if _IPV4.match(text) or re.match(
        r"\w[\w+-]*://|/\w|COM\d+$|\[[\da-f:]+\]", text, re.IGNORECASE
    ):
        return 2
    return int(bool(re.fullmatch(r"[a-z][a-z\d._-]*(:\d+)?", text, re.IGNORECASE)))


def _escaped(text: str) -> str:
    return re.sub(r"([\\;,|=])", r"\\\1", text)


def _parts(text: str, delimiters: str) -> list[str]:
    return [
        each for each in re.findall(rf"(?:\\.|[^{delimiters}])+", text, re.DOTALL) if each.strip()
    ]


def _unescaped(text: str) -> str:
    return re.sub(r"\\([\\;,|=])", r"\1", text.strip())


def join_labels(labels: Iterable[str]) -> str:
    """Return labels as one cell."""
    return ";".join(map(_escaped, labels))


def split_labels(cell: str) -> list[str]:
    """Return the labels in a cell."""
    return list(dict.fromkeys(map(_unescaped, _parts(cell, ";,|"))))


def join_names(names: Mapping[str, str]) -> str:
    """Return the names of inputs as one cell."""
    return ";".join(f"{key}={_escaped(name)}" for key, name in names.items())


def split_names(cell: str) -> dict[str, str] | None:
    """Return the names in a cell such as `hdmi_1=Signage;hdmi_2=Laptop`, or None if it is none."""
    # A comma parts two only if another input follows it.
    parts = _parts(re.sub(r"(?<!\\),(?=[^,;=\\]+=)", ";", cell), ";|")
    pairs = [re.fullmatch(r"([^=:]+)[=:](.*\S.*)", each, re.DOTALL) for each in parts]
    return {each[1].strip(): _unescaped(each[2]) for each in pairs if each} if all(pairs) else None
