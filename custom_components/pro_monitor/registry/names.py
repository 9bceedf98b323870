"""What features are called in Home Assistant's language, for errors and repair issues."""

from collections.abc import Iterable

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.translation import async_get_cached_translations

from ..const import DOMAIN
from ..promonitor import Monitor, feature_label
from .entities import platform_of


@callback
def feature_names(hass: HomeAssistant, monitor: Monitor, keys: Iterable[str]) -> str:
    """Return the names of some features, as a list for a sentence."""
    texts = async_get_cached_translations(hass, hass.config.language, "entity", DOMAIN)
    return ", ".join(
        texts.get(f"component.{DOMAIN}.entity.{platform_of(monitor.features[key])}.{key}.name")
        or feature_label(key)
        for key in keys
    )
