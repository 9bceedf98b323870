"""Decides which platform, if any, a feature lands on."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import EntityCategory, Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import entity_registry as er

from ..const import POWER
from ..promonitor import Feature, Kind, Monitor, Tier, can_identify

# Entities that stand for no single feature.
MEDIA_PLAYER = "media_player"
REMOTE = "menu_keys"
SET_CLOCK = "set_clock"
ADVERTISED_ERROR = "advertised_error"
DRIFT = "calibration_drift"
CONNECTED = "connected"
IDENTIFY = "identify"
PLAN_UNMET = "plan_unmet"
MAINTENANCE = "maintenance"

_PLATFORMS = {
    Kind.CHOICE: Platform.SELECT,
    Kind.LEVEL: Platform.NUMBER,
    Kind.TOGGLE: Platform.SWITCH,
    Kind.ACTION: Platform.BUTTON,
    Kind.TEXT: Platform.TEXT,
    Kind.TIME: Platform.TIME,
    Kind.READING: Platform.SENSOR,
    Kind.ADDRESS: Platform.SENSOR,
    Kind.FLAG: Platform.BINARY_SENSOR,
}
# What only an admin action may change can still be shown.
_GUARDED_PLATFORMS = {
    Kind.CHOICE: Platform.SENSOR,
    Kind.ADDRESS: Platform.SENSOR,
    Kind.TOGGLE: Platform.BINARY_SENSOR,
}


def platform_of(feature: Feature) -> Platform | None:
    """Return a feature's platform."""
    if feature.tier is Tier.GUARDED:
        return _GUARDED_PLATFORMS.get(feature.kind) if feature.readable else None
    return None if feature.tier is Tier.INDIRECT else _PLATFORMS.get(feature.kind)


def former_features(monitor: Monitor) -> dict[str, Feature]:
    """Return features as they were when they had a sensor. One that exists goes on working."""
    return {
        key: former
        for key, former in monitor.model.retired.items()
        if key in monitor.features and not former.writable
    }


def category_of(feature: Feature) -> EntityCategory | None:
    """Return the part of the device page where a feature belongs."""
    if platform_of(feature) in (Platform.SENSOR, Platform.BINARY_SENSOR):
        return EntityCategory.DIAGNOSTIC
    # "On" for a device or a room reaches every switch that has no category.
    if feature.kind is Kind.TOGGLE:
        return None if feature.key == POWER else EntityCategory.CONFIG
    return None if feature.tier is Tier.EVERYDAY else EntityCategory.CONFIG


def platforms_for(monitor: Monitor) -> list[Platform]:
    """Return the platforms that a monitor may have entities on."""
    features = monitor.features.values()
    platforms = {
        Platform.MEDIA_PLAYER,
        Platform.BINARY_SENSOR,
        Platform.SWITCH,
        *map(platform_of, features),
    }
    if any(feature.kind is Kind.KEY for feature in features):
        platforms.add(Platform.REMOTE)
    if can_identify(monitor):
        platforms.add(Platform.BUTTON)
    return sorted(filter(None, platforms))


@callback
def remove_stale_entities(hass: HomeAssistant, entry: ConfigEntry, monitor: Monitor) -> None:
    """Remove the entities of a model that the entry was before it was reconfigured."""
    features = monitor.features
    former = former_features(monitor)
    platforms = platforms_for(monitor)
    registry = er.async_get(hass)
    for entity in er.async_entries_for_config_entry(registry, entry.entry_id):
        key = entity.unique_id.removeprefix(f"{entry.entry_id}_")
        if key in (
            MEDIA_PLAYER,
            REMOTE,
            ADVERTISED_ERROR,
            DRIFT,
            CONNECTED,
            PLAN_UNMET,
            MAINTENANCE,
        ):
            fits = entity.domain in platforms
        elif key == IDENTIFY:
            fits = can_identify(monitor)
        elif key == SET_CLOCK:
            fits = "clock_time" in features
        else:
            forms = filter(None, (features.get(key), former.get(key)))
            fits = any(platform_of(form) == entity.domain for form in forms)
        if not fits:
            registry.async_remove(entity.entity_id)
