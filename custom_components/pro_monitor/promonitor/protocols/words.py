"""How features map to text commands, and back."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

from ..errors import InvalidValueError
from ..model.features import Value
from ..model.table import Table
from ..model.values import parse_value


@dataclass(frozen=True, slots=True, eq=False)
class Words:
    """A command's text, with `{}` where a listed word or a number goes."""

    template: str
    words: Mapping[Value, str] | None = None
    # A choice that is made by pressing a key, which must not be pressed twice.
    once: bool = False

    @property
    def readable(self) -> bool:
        """Whether the monitor reports it."""
        return False

    @property
    def writable(self) -> bool:
        """Whether it is a command."""
        return True

    @property
    def values(self) -> tuple[Value, ...]:
        """The values that have words."""
        return tuple(self.words or ())

    def text(self, value: Value) -> str:
        """Return the command. Only a listed word or an integer can enter it."""
        return self.template.format(self.words[value] if self.words else int(value))


def words(template: str, **named: str) -> Words:
    """Describe a choice."""
    return Words(template, dict(named.items()))


def on_off(template: str, on: str = "ON", off: str = "OFF") -> Words:
    """Describe a toggle."""
    return Words(template, {True: on, False: off})


def text_command(table: Table[Words], text: str) -> tuple[str, Value] | None:
    """Return the key and value of a command, if it is valid."""
    listed, numeric = _phrases(table)
    if text in listed:
        return listed[text]
    match = re.fullmatch(r"([^0-9-]*)(-?[0-9]+)", text)
    if not match or (key := numeric.get(match[1])) is None:
        return None
    try:
        value = parse_value(table.features[key], match[2])
    except InvalidValueError:
        return None
    return (key, value) if table.wires[key].text(value) == text else None


@cache
def _phrases(table: Table[Words]) -> tuple[dict[str, tuple[str, Value]], dict[str, str]]:
    listed: dict[str, tuple[str, Value]] = {}
    numeric = {}
    for key, wire in table.wires.items():
        if not wire.writable:
            continue
        if wire.values or "{" not in wire.template:
            listed = {wire.text(value): (key, value) for value in wire.values or (True,)} | listed
        else:
            numeric[wire.template.partition("{")[0]] = key
    return listed, numeric
