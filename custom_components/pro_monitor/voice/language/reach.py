"""Which features voice may change."""

from ...promonitor import Feature, Kind, Role, Tier

# Some models count these as rare, but people do ask for them.
_ALSO = frozenset({"apa", "balance", "bass", "external_sync", "overscan", "treble"})
# These can lock people out of a monitor's own buttons.
_NEVER = frozenset({"control_mode", "key_inhibit"})
_KINDS = (Kind.CHOICE, Kind.LEVEL, Kind.TOGGLE, Kind.ACTION)
# What other devices have too, with their domains. Any may have power.
COMMON = {
    **dict.fromkeys(("brightness", "chroma", "color_temperature"), ("light",)),
    **dict.fromkeys(("mute", "volume"), ("media_player",)),
    "temperature_1": ("climate", "sensor"),
    "power": (),
}


def is_spoken(feature: Feature) -> bool:
    """Whether a feature may be changed by voice. Fine calibration and admin actions may not."""
    if feature.tier is Tier.GUARDED or feature.key in _NEVER or feature.kind not in _KINDS:
        return False
    is_set_up = feature.tier is Tier.SETUP and not (
        feature.role is Role.CALIBRATION and feature.kind is Kind.LEVEL
    )
    return feature.writable and (feature.tier is Tier.EVERYDAY or is_set_up or feature.key in _ALSO)
