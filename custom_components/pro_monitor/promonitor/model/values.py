"""Turns what people type into a feature's value, or says why it does not fit."""

import re
from collections.abc import Callable
from datetime import date, time
from ipaddress import IPv4Address
from string import ascii_letters, digits

from ..errors import InvalidValueError, suggestion
from ..errors import shown as shown
from ..reasons import Reason
from .features import Feature, Kind, Value, squash
from .labels import describe_values, option_label

NAME_CHARACTERS = frozenset(ascii_letters + digits + " ,-./_")
NAME_LENGTH = 18
RECORD_FIXED_BYTES = 24
OPTION = r"[a-z][a-z0-9_]{0,39}"

_TRUTH = {"on": True, "true": True, "yes": True, "1": True}
_TRUTH |= {"off": False, "false": False, "no": False, "0": False}


def parse_value(feature: Feature, value: object) -> Value:
    """Return the value in the form that `Monitor.state` uses."""
    parse = _PARSERS.get(feature.kind) or (_option if feature.options else _number)
    try:
        return parse(feature, value)
    except ValueError as err:
        raise InvalidValueError(Reason("of_feature", key=feature.key, why=Reason.of(err))) from None


def parse_hex(text: str) -> bytes:
    r"""Read bytes spelled as `02 1F`, `021f`, `0x02,0x1F`, `\x02\x1f`, `02h:1Fh` or `$02`."""
    data = bytearray()
    spaced = re.sub(r"(?i)^b['\"]|\\x|0x|[$%]", " ", text.strip())
    for word in re.findall(r"[^\s,;:\-_\[\]{}()'\"\ufeff]+", spaced):
        nibbles = word.lower().removesuffix("h").zfill(2)
        if word.lower() == "h" or not re.fullmatch(r"(?:[0-9a-f]{2})+", nibbles):
            raise InvalidValueError(f"{shown(word)} is not a whole number of hex bytes")
        data += bytes.fromhex(nibbles)
    if not data:
        raise InvalidValueError("no hex bytes were given")
    return bytes(data)


def _toggle(_: Feature, value: object) -> bool:
    if isinstance(value, bool):
        return value
    if (truth := _TRUTH.get(str(value).strip().lower())) is None:
        raise ValueError(Reason("not_on_or_off", typed=shown(value)))
    return truth


def _number(feature: Feature, value: object) -> int:
    if type(value) is int:
        number = value
    elif match := re.fullmatch(r"([+-]?[0-9]{1,12})(?:\.0*)?", str(value).strip()):
        number = int(match[1])
    else:
        raise ValueError(Reason("not_a_number", typed=shown(value)))
    low, high = feature.minimum, feature.maximum
    if low is not None and high is not None and not low <= number <= high:
        raise ValueError(Reason("out_of_range", typed=shown(number), low=low, high=high))
    if number % feature.step:
        raise ValueError(Reason("no_multiple", number=number, step=feature.step))
    return number


def _option(feature: Feature, value: object) -> str:
    if isinstance(value, bool):  # YAML reads a bare `off` as false
        value = "on" if value else "off"
    text = str(value)
    if text in feature.options:
        return text
    if not re.match(r"\s*-[0-9]", text):  # squashing would drop the sign
        for option in feature.options:
            if squash(text) in (squash(option), squash(option_label(option))):
                return option
    if not feature.range_documented and re.fullmatch(OPTION, text):  # the monitor will judge it
        return text
    hint, allowed = suggestion(text, feature.options), describe_values(feature)
    raise ValueError(Reason("not_an_option", typed=shown(value), allowed=allowed, hint=hint))


def _name(_: Feature, value: object) -> str:
    if isinstance(value, bool) or not isinstance(value, str | int):
        raise ValueError(f"{shown(value)} is not text")
    text = str(value)
    for character in text:
        if character not in NAME_CHARACTERS:
            raise ValueError(Reason("bad_character", typed=repr(character)))
    if not 1 <= len(text) <= NAME_LENGTH:
        raise ValueError(Reason("bad_name_length", most=NAME_LENGTH, count=len(text)))
    return text.upper()


def _time(_: Feature, value: object) -> str:
    match = re.fullmatch(r"([0-9]{1,2}):([0-9]{2})(?::00)?", str(value).strip())
    if not match:
        raise ValueError(f"{shown(value)} is not a time in whole minutes, such as 08:30")
    return time(int(match[1]), int(match[2])).strftime("%H:%M")


def _date(_: Feature, value: object) -> str:
    match = re.fullmatch(r"([0-9]{1,2})-([0-9]{1,2})", str(value).strip())
    if not match:
        raise ValueError(f"{shown(value)} is not a month and day, such as 12-31")
    leap_year = 2000
    return date(leap_year, int(match[1]), int(match[2])).strftime("%m-%d")


def _address(_: Feature, value: object) -> str:
    try:
        return str(IPv4Address(str(value).strip()))
    except ValueError:
        raise ValueError(f"{shown(value)} is not an IPv4 address") from None


def _record(_: Feature, value: object) -> str:
    data = parse_hex(str(value))
    name = data[RECORD_FIXED_BYTES + 1 :]
    if len(data) <= RECORD_FIXED_BYTES or not data[RECORD_FIXED_BYTES] <= len(name) <= NAME_LENGTH:
        raise ValueError(
            f"a record is {RECORD_FIXED_BYTES} bytes, a length byte and a name of that length"
        )
    return data.hex(" ")


def _batch(feature: Feature, value: object) -> str:
    typed = value if isinstance(value, list | tuple) else str(value).split(",")
    if len(typed) != len(feature.parts):
        names = ", ".join(part.key for part in feature.parts)
        raise ValueError(f"give {len(feature.parts)} values with commas between them: {names}")
    pairs = zip(feature.parts, typed, strict=True)
    return ",".join(str(parse_value(part, each)) for part, each in pairs)


_PARSERS: dict[Kind, Callable[[Feature, object], Value]] = {
    Kind.TOGGLE: _toggle,
    Kind.FLAG: _toggle,
    Kind.TEXT: _name,
    Kind.TIME: _time,
    Kind.DATE: _date,
    Kind.ADDRESS: _address,
    Kind.RECORD: _record,
    Kind.BATCH: _batch,
}
