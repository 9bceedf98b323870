"""Serves the built frontend code, and gives it its places in Home Assistant's own."""

from hashlib import sha256
from pathlib import Path

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.translation import async_get_translations
from homeassistant.setup import async_when_setup

from ..const import BACKUPS_PAGE, DOMAIN, STATIC_URL

BUILT = Path(__file__).parent / "www"
ADMIN = "admin.js"
DASHBOARD = "dashboard.js"


def _url(name: str) -> str:
    """Return an address that changes with the file, so that browsers may keep it for ever."""
    return f"{STATIC_URL}/{name}?v={sha256((BUILT / name).read_bytes()).hexdigest()[:12]}"


@callback
def async_setup(hass: HomeAssistant) -> None:
    """Do it once there is a frontend. Home Assistant can run without one."""
    async_when_setup(hass, "frontend", _register)


async def _register(hass: HomeAssistant, _: str) -> None:
    from homeassistant.components import frontend, panel_custom
    from homeassistant.components.http import StaticPathConfig

    await hass.http.async_register_static_paths([StaticPathConfig(STATIC_URL, str(BUILT))])
    frontend.add_extra_js_url(hass, await hass.async_add_executor_job(_url, DASHBOARD))
    texts = await async_get_translations(hass, hass.config.language, "common", [DOMAIN])
    await panel_custom.async_register_panel(
        hass,
        webcomponent_name="pro-monitor-backups",
        module_url=await hass.async_add_executor_job(_url, ADMIN),
        sidebar_title=texts.get(f"component.{DOMAIN}.common.fleet_title"),
        sidebar_icon="mdi:monitor-multiple",
        frontend_url_path=BACKUPS_PAGE,
    )
