"""Turns the failure of a part that is not public into the loss of one convenience."""

from collections.abc import Iterator
from contextlib import contextmanager
from enum import StrEnum, auto

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from ..const import DOMAIN, LOGGER
from ..registry.issues import raise_issue


class Convenience(StrEnum):
    """What depends on such a part. Each has a repair issue."""

    AUTOMATIONS = auto()
    LAMPS = auto()
    RFC2217 = auto()
    SCENES = auto()
    SENTENCES = auto()
    WRITES = auto()


@callback
def report_lost(hass: HomeAssistant, convenience: Convenience, err: BaseException) -> None:
    """Say once that a convenience is lost. The issue lasts until Home Assistant restarts."""
    key = f"lost_{convenience}"
    issue = ir.async_get(hass).async_get_issue(DOMAIN, key)
    if issue is None or not issue.active:
        LOGGER.warning("Doing without %s, as something has changed: %r", convenience, err)
        LOGGER.debug("This is where", exc_info=err)
        raise_issue(hass, key, key, reason=type(err).__name__)


@contextmanager
def optional(hass: HomeAssistant, convenience: Convenience) -> Iterator[None]:
    """Run code that uses such a part, and let no error out of it."""
    try:
        yield
    except Exception as err:
        report_lost(hass, convenience, err)


def require(owner: object, *names: str) -> None:
    """Raise if a name that we only override is gone, which would otherwise go unnoticed."""
    for name in names:
        getattr(owner, name)
