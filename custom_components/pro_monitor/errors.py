"""The one place where the library's errors become translated ones."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from homeassistant.exceptions import HomeAssistantError, ServiceValidationError

from . import promonitor
from .const import DOMAIN

# The most specific first.
KEYS: dict[type[promonitor.MonitorError], str] = {
    promonitor.BackupError: "bad_backup",
    promonitor.AddressError: "invalid_address",
    promonitor.InvalidValueError: "invalid_value",
    promonitor.UnsupportedError: "unsupported",
    promonitor.LineConflictError: "line_conflict",
    promonitor.PortInUseError: "in_use",
    promonitor.CannotOpenError: "cannot_open",
    promonitor.WrongMonitorError: "wrong_monitor",
    promonitor.AccessError: "access_denied",
    promonitor.LinkError: "no_answer",
    promonitor.StandbyError: "standby",
    promonitor.BusyError: "busy",
    promonitor.MismatchError: "mismatch",
    promonitor.MonitorError: "refused",
}
_CALLERS_MISTAKES = (
    promonitor.InvalidValueError,
    promonitor.UnsupportedError,
    promonitor.StandbyError,
)


def key_of(err: promonitor.MonitorError) -> str:
    """Return an error's translation key."""
    return next(key for kind, key in KEYS.items() if isinstance(err, kind))


def translated(
    err: promonitor.MonitorError, name: str, kind: type[HomeAssistantError] | None = None
) -> HomeAssistantError:
    """Return Home Assistant's form of an error about the monitor with this name."""
    if kind is None:
        kind = ServiceValidationError if isinstance(err, _CALLERS_MISTAKES) else HomeAssistantError
    return kind(
        translation_domain=DOMAIN,
        translation_key=key_of(err),
        translation_placeholders={"name": name, "reason": str(err)},
    )


@contextmanager
def translating(name: str) -> Iterator[None]:
    """Translate the library's errors."""
    try:
        yield
    except promonitor.MonitorError as err:
        raise translated(err, name) from err


def mistake(key: str, /, **placeholders: str) -> ServiceValidationError:
    """Return an error about how an action was called."""
    return ServiceValidationError(
        translation_domain=DOMAIN, translation_key=key, translation_placeholders=placeholders
    )


def as_text(text: str) -> str:
    """Keep a user's text from being read as Markdown or HTML."""
    return re.sub(r"([\\`*_{}\[\]<>!#|~&])", r"\\\1", text).replace("://", ":\u200b//")
