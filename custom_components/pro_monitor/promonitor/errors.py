"""Every error that the library raises."""

import asyncio
from collections.abc import Iterable, Mapping, Sequence
from difflib import get_close_matches
from itertools import takewhile
from operator import eq
from typing import Any

from .reasons import Reason


class MonitorError(Exception):
    """The base of all our errors."""

    @property
    def reason(self) -> Reason:
        """Its text, in the form that can be put into other languages."""
        return Reason.of(self)

    @property
    def code(self) -> str:
        """What went wrong, as a key of `reasons.TEXTS`."""
        return self.reason.code

    @property
    def params(self) -> Mapping[str, Any]:
        """What its text is filled in with."""
        return self.reason.params


class InvalidValueError(MonitorError, ValueError):
    """A value does not fit its feature. Nothing was sent."""


class AddressError(InvalidValueError):
    """An address cannot be understood."""


class BackupError(InvalidValueError):
    """A backup cannot be read, or holds a value that its own model would not take."""


class UnsupportedError(MonitorError):
    """No such model, or no such feature on this model, transport or firmware."""


class LinkError(MonitorError):
    """The monitor cannot be reached."""


class CannotOpenError(LinkError):
    """The port does not open, or the host takes no connection."""


class PortInUseError(CannotOpenError):
    """Something else holds the port."""


class OutOfFilesError(CannotOpenError):
    """The process, or the system, may open no more files and connections."""


class LineConflictError(PortInUseError):
    """Another of our monitors holds the port with other line settings."""


class NoAnswerError(LinkError):
    """Nothing valid came back. If `sent` is true, the monitor may still have obeyed."""

    def __init__(self, message: str, *, sent: bool = False) -> None:
        super().__init__(message)
        self.sent = sent
        # What came back instead, and whether the other end closed the connection.
        self.received = b""
        self.hung_up = False


class NotWokenError(NoAnswerError):
    """A monitor that may be in deep standby has stayed silent after a magic packet."""


class WrongMonitorError(LinkError):
    """What answers at the address is not the monitor that was meant."""

    def __init__(self, message: str, *, serial_number: str | None = None) -> None:
        super().__init__(message)
        # That of the monitor which does answer, if it gave one.
        self.serial_number = serial_number


class AccessError(LinkError):
    """The monitor does not take requests with this community or unit ID, or from this host."""


class RefusedError(MonitorError):
    """The monitor answered, and said no."""


class KeyRefusedError(RefusedError):
    """The monitor does not take the pre-shared key. What needs no key still works."""


class BusyError(RefusedError):
    """The monitor, or the queue in front of it, cannot take more now."""


class StandbyError(RefusedError):
    """The feature does not work in standby."""


class IncompleteError(RefusedError):
    """A value travels with others that are not known. Nothing was sent."""

    # The features that must come with it.
    missing: tuple[str, ...] = ()

    @classmethod
    def of(cls, key: str, missing: Sequence[str]) -> "IncompleteError":
        """Return the error for a feature whose partners are unknown."""
        code = "one_partner_unknown" if len(missing) == 1 else "partners_unknown"
        err = cls(Reason(code, key=key, missing=missing))
        err.missing = tuple(missing)
        return err


class MismatchError(RefusedError):
    """The monitor accepted a value, and then reported another."""


class UnreachedError(RefusedError):
    """The monitor does not go to a place, or does not stay there."""


class OverriddenError(RefusedError):
    """Something more urgent holds the value, as a guard on the monitor's commands has said."""


class SupersededError(MonitorError):
    """A later command has taken a value's place, so the value was not sent."""

    # The outcome of that command.
    later: asyncio.Future[Any]


def shown(value: object) -> str:
    """Quote someone's value for a message: on one line, and cut short."""
    text = repr(value)
    return text if len(text) <= 40 else f"{text[:37]}..."


def suggestion(typed: str, names: Iterable[str]) -> str:
    """Return a "did you mean" to append to a message, or nothing if no name is near."""
    near = get_close_matches(typed.lower(), list(names))
    if not near:
        return ""
    # Of models with like names, the one that begins alike is the likeliest.
    nearest = max(
        near, key=lambda name: sum(1 for _ in takewhile(bool, map(eq, name, typed.lower())))
    )
    return Reason("did_you_mean", name=nearest)
