"""What stored records must look like. One that does not is passed over, and costs no other."""

from collections.abc import Callable
from typing import Any

import voluptuous as vol

from ..const import LOGGER

_NUMBER = vol.Any(int, float)


def _record(fields: dict[Any, Any]) -> vol.Schema:
    return vol.Schema(fields, extra=vol.ALLOW_EXTRA)


def _pair(kind: Any) -> Any:
    return vol.All([kind], vol.Length(2, 2))


TEXT = vol.Schema(str)
REMEMBERED = _record(
    {
        vol.Required("model"): str,
        vol.Required("assumed"): dict,
        "at": dict,
        "places": [_record({vol.Required("at"): dict, vol.Required("assumed"): dict})],
        "unsaved": [str],
    }
)
BACKUP = _record(
    {
        vol.Required("model"): str,
        **dict.fromkeys(("created", "serial_number"), vol.Any(None, str)),
        **dict.fromkeys(("settings", "assumed"), dict),
        "memories": vol.Any(dict, list),
    }
)
SOURCE = _record(
    {vol.Required("asked"): bool, vol.Required("spans"): [_pair(vol.Any(None, _NUMBER))]}
)
JOB = _record({vol.Required("kind"): str, vol.Required("data"): dict})
# Claims are not here, as they are read field by field.
NOTES = {
    "availability": vol.Schema({vol.Match(r"\d{1,6}$"): _pair(_NUMBER)}),
    "last_backup": _record({"name": str, "created": vol.Any(None, str)}),
    "identity": vol.Schema({str: str}),
    "wake_addresses": vol.Schema([vol.Match(r"[0-9a-f]{12}$")]),
    "meter": _record(
        {
            vol.Required("marks"): vol.All([vol.All([_NUMBER], vol.Length(8, 8))], vol.Length(1)),
            vol.Required("running"): [str],
        }
    ),
    "outages": vol.Schema([vol.ExactSequence([_NUMBER, vol.Any(None, _NUMBER), str, int])]),
    "told": vol.Schema({str: [str]}),
    **dict.fromkeys(("seen", "first_name", "asset_tag", "listed_area"), TEXT),
}


def fits(value: object, shape: Callable[[object], object] | None, what: str) -> bool:
    """Whether a record has its shape. If it has not, that is logged."""
    try:
        if shape and value is not None:
            shape(value)
    except vol.Invalid as err:
        LOGGER.warning("The stored %s is damaged, and is passed over: %s", what, err)
        return False
    return value is not None
