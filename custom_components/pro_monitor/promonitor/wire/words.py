"""How features map to text commands, in VMC and on JVC's monitors."""

from collections.abc import Mapping
from dataclasses import dataclass

from ..features import Value


@dataclass(frozen=True, slots=True, eq=False)
class Words:
    """A command's text, with `{}` where a listed word or a number goes."""

    template: str
    words: Mapping[Value, str] | None = None
    readable = False
    writable = True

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
