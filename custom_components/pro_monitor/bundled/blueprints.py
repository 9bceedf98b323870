"""Puts the bundled blueprints where Home Assistant lists them."""

from hashlib import sha256
from pathlib import Path

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.start import async_at_started
from homeassistant.util.file import WriteError, write_utf8_file_atomic

from ..const import DOMAIN, LOGGER
from ..registry.files import VERSION as VERSION
from ..registry.files import File

BUNDLED = Path(__file__).parents[1] / "blueprints"


def _digest(content: bytes) -> str:
    return sha256(content).hexdigest()


def install(folder: Path, installed: dict[str, str]) -> dict[str, str]:
    """Copy what is new or has changed, and return the digests of what we have written.

    A file that the user has edited, replaced or deleted is left so.
    """
    digests = dict(installed)
    for source in sorted(BUNDLED.glob("*.yaml")):
        target, content = folder / source.name, source.read_bytes()
        present = _digest(target.read_bytes()) if target.exists() else None
        if present == installed.get(source.name) and present != _digest(content):
            folder.mkdir(parents=True, exist_ok=True)
            write_utf8_file_atomic(str(target), content, mode="wb")
        if target.exists() and target.read_bytes() == content:  # also after a kill just here
            digests[source.name] = _digest(content)
    return digests


@callback
def async_setup(hass: HomeAssistant) -> None:
    """Install them after start-up. Home Assistant adds its own only if the folder is missing."""

    async def run(hass: HomeAssistant) -> None:
        digests: dict[str, str] = {}
        file = File(hass, "blueprints", lambda: digests)
        installed = await file.async_load()
        folder = Path(hass.config.path("blueprints", "automation", DOMAIN))
        try:
            digests = await hass.async_add_executor_job(install, folder, installed)
        except (OSError, WriteError) as err:
            LOGGER.warning("Cannot install the blueprints: %s", err)
            return
        if digests != installed:
            await file.async_try_to_save()

    async_at_started(hass, run)
