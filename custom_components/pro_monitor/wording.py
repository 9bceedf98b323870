"""Puts the library's reasons, features and values into a language, by their names."""

import re
from collections.abc import Mapping
from typing import Any, Self

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.translation import async_get_cached_translations, async_get_translations

from .const import DOMAIN
from .promonitor import Reason, feature_label, option_label

_CATEGORIES = ("common", "entity", "exceptions")
_PLATFORMS = "select number switch button text time sensor binary_sensor remote".split()
_SELECTORS = (
    "input",
    "channel",
    "picture_mode",
    "sound_mode",
    "color_temperature",
    "active_picture",
)
# A report's name for a value: "contrast", "contrast (hdmi, vivid)" or "memory_record_1.contrast".
_SETTING = re.compile(r"(?P<key>\w+)(?:\.(?P<field>\w+))?(?: \((?P<place>.*)\))?")


def _fill(template: str, words: Mapping[str, object]) -> str:
    return re.sub(r"\{(\w+)\}", lambda found: str(words.get(found[1], "")), template)


def borrowed_name(key: str) -> tuple[str, str] | None:
    """For a feature that goes by another's name: that one's key, and a number to add to it."""
    if found := re.fullmatch(r"memory_record_(\d+)", key):
        return "memory", found[1]
    if key.startswith(("menu", "key")):
        return "menu_keys", ""
    found = re.fullmatch(r"(\w+)_(?:up|down|step)", key)
    return (found[1], "") if found else None


class Wording:
    """One language's texts."""

    def __init__(self, texts: list[dict[str, str]]) -> None:
        self._texts = dict(zip(_CATEGORIES, texts, strict=True))
        # Whether reasons may say where a monitor is on the network.
        self.shows_addresses = True

    @classmethod
    async def async_of(cls, hass: HomeAssistant, language: str | None = None) -> Self:
        """Load a language, which is Home Assistant's own unless another is given."""
        language = language or hass.config.language
        return cls([await async_get_translations(hass, language, c, [DOMAIN]) for c in _CATEGORIES])

    @classmethod
    def of(cls, hass: HomeAssistant) -> Self:
        """Return Home Assistant's own language, which is loaded with the integration."""
        language = hass.config.language
        return cls([async_get_cached_translations(hass, language, c, DOMAIN) for c in _CATEGORIES])

    def _find(self, category: str, path: str) -> str | None:
        return self._texts[category].get(f"component.{DOMAIN}.{category}.{path}")

    def _of_entity(self, path: str) -> str | None:
        found = (self._find("entity", f"{platform}.{path}") for platform in _PLATFORMS)
        return next(filter(None, found), None)

    def text(self, key: str, /, **words: object) -> str:
        """Return one of the common texts."""
        return _fill(self._find("common", key) or key, words)

    def has_text(self, key: str) -> bool:
        """Whether there is such a common text."""
        return self._find("common", key) is not None

    def error(self, key: str, words: Mapping[str, object]) -> str:
        """Return the message of one of our errors."""
        return _fill(self._find("exceptions", f"{key}.message") or key, words)

    def feature(self, key: str) -> str:
        """Return a feature's name."""
        if name := self._of_entity(f"{key}.name") or self._find("common", f"feature_{key}"):
            return name
        if lender := borrowed_name(key):
            return f"{self.feature(lender[0])} {lender[1]}".strip()
        return feature_label(key)

    def value(self, key: str, value: object) -> str:
        """Return how a feature's value is shown."""
        if value is None:
            return self.text("card_unknown")
        if isinstance(value, bool):
            return self.text("on" if value else "off")
        name = self._of_entity(f"{key}.state.{value}") or self._find("common", f"option_{value}")
        return name or str(value)

    def setting(self, name: str, value: object = None) -> tuple[str, str]:
        """Return the name and the value of a line in a report."""
        if not (found := _SETTING.fullmatch(name)):
            return name, self.value(name, value)
        label = ": ".join(map(self.feature, filter(None, (found["key"], found["field"]))))
        if found["place"]:
            label += f" ({', '.join(map(self._option, found['place'].split(', ')))})"
        return label, self.value(found["field"] or found["key"], value)

    def _option(self, option: str) -> str:
        names = (self._of_entity(f"{key}.state.{option}") for key in _SELECTORS)
        return next(filter(None, names), option_label(option))

    def reason(self, reason: str | Mapping[str, Any], key: str = "") -> str:
        """Return a reason, or what its `to_dict` gave. `key` is the feature that it is about."""
        data = Reason.of(reason).to_dict() if isinstance(reason, str) else reason
        code, params = data["code"], data["params"]
        key = params["key"] if isinstance(params.get("key"), str) else key
        words = {name: self._param(name, each, key) for name, each in params.items()}
        if "typed" in words and "key" in words:  # a feature that a model lacks has a name too
            words["typed"] = words["key"]
        return _fill(self._find("common", f"reason_{code}") or code, words)

    def _param(self, name: str, param: Any, key: str) -> str:
        if isinstance(param, Mapping):
            return self.reason(param, key)
        if name == "address" and not self.shows_addresses:
            return "\N{HORIZONTAL ELLIPSIS}"
        several = param if isinstance(param, list | tuple) else [param]
        if name == "place":
            return ", ".join(f"{self.feature(k)} {self.value(k, option)}" for k, option in param)
        if name in ("key", "missing"):
            return ", ".join(map(self.feature, several))
        if name in ("value", "found", "options"):
            return ", ".join(self.value(key, each) for each in several)
        return str(param)


@callback
def in_own_language(hass: HomeAssistant | None, reason: str) -> str:
    """Return a reason for Home Assistant's own screens and its log.

    In English it stays the library's text, whose keys are what people type into actions.
    """
    if hass is None or hass.config.language.startswith("en"):
        return str(reason)
    return Wording.of(hass).reason(reason)
