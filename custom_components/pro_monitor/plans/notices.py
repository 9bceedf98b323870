"""The notifications about monitors. One cause has one, however many automations watch for it."""

from collections.abc import Hashable
from hashlib import sha256

from homeassistant.components import persistent_notification
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey

from ..const import BACKUPS_PAGE, DOMAIN
from ..errors import as_text
from ..wording import Wording

_KEY: HassKey["Notifications"] = HassKey(f"{DOMAIN}_notices")


def digest(text: str) -> str:
    """Return a short name for a text that may be long, or hold an address."""
    return sha256(text.encode()).hexdigest()[:12]


class Notifications:
    """A notification is shown for as long as anybody holds it up."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._holders: dict[str, set[Hashable]] = {}
        # What each was last shown for. One that a user has dismissed returns only with news.
        self._gists: dict[str, Hashable] = {}

    @callback
    def show(
        self, cause: str, holder: Hashable, message: str, gist: Hashable, as_title: bool
    ) -> None:
        """Hold a notification up. A title is plain text, and a message is Markdown."""
        self._holders.setdefault(cause, set()).add(holder)
        if self._gists.get(cause) != (gist,):
            self._gists[cause] = (gist,)
            title, body = message, f"[Pro Monitor](/{BACKUPS_PAGE})"
            if not as_title:
                title, body = Wording.of(self._hass).text("alert_title"), as_text(message)
            persistent_notification.async_create(self._hass, body, title, f"{DOMAIN}_{cause}")

    @callback
    def drop(self, cause: str, holder: Hashable) -> None:
        """Let go of one."""
        self._holders[cause].discard(holder)
        if not self._holders[cause]:
            del self._holders[cause], self._gists[cause]
            persistent_notification.async_dismiss(self._hass, f"{DOMAIN}_{cause}")


@singleton(_KEY)
def get(hass: HomeAssistant) -> Notifications:
    """Return the one set of notifications."""
    return Notifications(hass)
