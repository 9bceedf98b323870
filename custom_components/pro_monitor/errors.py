"""The one place where the library's errors become translated ones."""

import json
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from homeassistant.core import async_get_hass_or_none
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError

from . import promonitor
from .const import DOMAIN
from .wording import Wording, in_own_language

DETAIL = "detail"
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
    promonitor.NotWokenError: "not_woken",
    promonitor.LinkError: "no_answer",
    promonitor.KeyRefusedError: "key_refused",
    promonitor.StandbyError: "standby",
    promonitor.BusyError: "busy",
    promonitor.MismatchError: "mismatch",
    promonitor.OverriddenError: "overridden",
    promonitor.MonitorError: "refused",
}
_CALLERS_MISTAKES = (
    promonitor.InvalidValueError,
    promonitor.UnsupportedError,
    promonitor.StandbyError,
    promonitor.OverriddenError,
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
    # With `detail`, our own screens word the reason in their user's language.
    words = {
        "name": name,
        "reason": in_own_language(async_get_hass_or_none(), err.reason),
        DETAIL: json.dumps(err.reason.to_dict()),
    }
    return kind(
        translation_domain=DOMAIN, translation_key=key_of(err), translation_placeholders=words
    )


def because(key: str, name: str, reason: Mapping[str, Any]) -> HomeAssistantError:
    """Return an error about a monitor, for a reason in the library's stored form."""
    hass = async_get_hass_or_none()
    words = {"name": name, DETAIL: json.dumps(reason)}
    words["reason"] = Wording.of(hass).reason(reason) if hass else reason["code"]
    return HomeAssistantError(
        translation_domain=DOMAIN, translation_key=key, translation_placeholders=words
    )


def explained(wording: Wording, key: str, placeholders: Mapping[str, str]) -> str:
    """Return one of our errors in a language, with names in place of keys."""
    words = dict(placeholders)
    if DETAIL in words:
        words["reason"] = wording.reason(json.loads(words[DETAIL]))
    return wording.error(key, words)


def describe(wording: Wording, err: HomeAssistantError) -> str:
    """Return any error in a language, as far as it is one of ours."""
    if err.translation_domain != DOMAIN or not err.translation_key:
        return str(err)
    return explained(wording, err.translation_key, err.translation_placeholders or {})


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
