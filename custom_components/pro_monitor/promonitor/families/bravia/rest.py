"""REST's calls and their JSON, without the network."""

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from ...model.features import Feature, Kind, Value
from ...model.values import OPTION


class Method(NamedTuple):
    """One call."""

    service: str
    name: str
    version: str = "1.0"


IDENTITY = Method("system", "getSystemInformation", "1.7")
FUNCTIONS = Method("system", "getSystemSupportedFunction")
INPUTS = Method("avContent", "getCurrentExternalInputsStatus", "1.1")
PICTURE = Method("video", "getPictureQualitySettings")

KEY_REFUSED = (401, 403)
# The display has no such call, or not in that version.
UNKNOWN = (12, 14, 404, 501)
# It is starting, or busy with another call.
NOT_NOW = (7, 503, 40003, 40005)
_INPUT_KINDS = {"hdmi": "hdmi", "composite": "video", "component": "component", "widi": "mirroring"}


class CallError(Exception):
    """The display has answered with an error."""

    def __init__(self, code: int) -> None:
        super().__init__(code)
        self.code = code


@dataclass(frozen=True, slots=True, eq=False)
class Setting:
    """The calls that read and set a feature, and its name in them."""

    query: Method
    name: str
    command: Method | None = None
    # Each value with its form in JSON. Without these, it is a number or text.
    codes: Mapping[Value, object] | None = None
    # What else its command must carry.
    also: Mapping[str, object] = field(default_factory=dict)
    readable = True

    @property
    def writable(self) -> bool:
        """Whether it can be set."""
        return self.command is not None

    @property
    def values(self) -> tuple[Value, ...]:
        """The values that have codes."""
        return tuple(self.codes or ())

    def params(self, code: object) -> dict[str, Any]:
        """Return what its command takes."""
        if self.query == PICTURE:
            return {"settings": [{"target": self.name, "value": str(code)}]}
        return {self.name: code, **self.also}


def request(method: Method, params: Mapping[str, Any] | None = None) -> bytes:
    """Return a call's body."""
    listed = [params] if params else [{"target": ""}] if method == PICTURE else []
    call = {"method": method.name, "id": 1, "params": listed, "version": method.version}
    return json.dumps(call, separators=(",", ":")).encode()


def result(status: int, body: bytes) -> list[dict[str, Any]]:
    """Return the objects in an answer. Raises CallError, or ValueError if it is no answer."""
    if status != 200:
        raise CallError(status)
    try:
        answer = json.loads(body)
    except RecursionError:
        answer = None
    match answer:
        case {"error": [int(code), *_]}:
            raise CallError(code)
        case {"result": [list(found), *_]} | {"result": list(found)}:
            return [each for each in found if isinstance(each, dict)]
    raise ValueError("it has neither a result nor an error")


def option_of(code: object) -> str | None:
    """Return the option for a name such as `customForPro1`."""
    words = re.sub(r"(?<=[a-z])(?=[A-Z0-9])|[ -]", "_", code).lower() if isinstance(code, str) else ""
    return words if re.fullmatch(OPTION, words) else None


def _number(code: object) -> int | None:
    return int(found[1]) if (found := re.fullmatch(r"(-?[0-9]{1,6})(\.0)?", str(code))) else None


def _text(code: object) -> str | None:
    return code.strip()[:64] or None if isinstance(code, str) and code.isprintable() else None


def _input_of(entry: Mapping[str, Any]) -> str | None:
    found = re.fullmatch(r"extInput:(\w+)\?port=(\d)", str(entry.get("uri")))
    kind = _INPUT_KINDS.get(found[1]) if found else None
    return f"{kind}_{found[2]}" if found and kind != "mirroring" else kind


def entry_for(setting: Setting, found: list[dict[str, Any]], source: Value | None) -> dict[str, Any]:
    """Return the object that holds a setting, or an empty one. A signal is that of the source."""
    if setting.query == PICTURE:
        found = [each for each in found if each.get("target") == setting.name and each.get("isAvailable", True)]
    elif setting.query == INPUTS:
        found = [each for each in found if source and _input_of(each) == source]
    elif setting.query == FUNCTIONS:
        found = [each for each in found if each.get("option") == "WOL"]
    return found[0] if found else {}


def value_in(entry: Mapping[str, Any], setting: Setting, feature: Feature) -> Value | None:
    """Return a setting's value, or None if it is not one that we can read."""
    if setting.query == PICTURE:
        return (option_of if feature.options else _number)(entry.get("currentValue"))
    code = entry.get(setting.name)
    if setting.codes:
        return next((value for value, each in setting.codes.items() if str(each).lower() == str(code).lower()), None)
    if setting.query == FUNCTIONS:
        mac = re.sub("[:-]", "", str(code)).lower()
        return mac if re.fullmatch("[0-9a-f]{12}", mac) else None
    return _text(code)


def _candidates(entry: Mapping[str, Any]) -> list[dict[str, Any]]:
    listed = entry.get("candidate")
    return [each for each in listed[:100] if isinstance(each, dict)] if isinstance(listed, list) else []


def offered(entry: Mapping[str, Any]) -> dict[Value, object]:
    """Return the options of a picture setting, each with the display's own name for it."""
    codes = [each.get("value") for each in _candidates(entry) if each.get("isAvailable", True)]
    return {option: code for code in (*codes, entry.get("currentValue")) if (option := option_of(code))}


def fitted(entry: Mapping[str, Any], feature: Feature) -> Feature:
    """Return a picture setting's feature with the display's own range or options, if it gives any."""
    if not (candidates := _candidates(entry)):
        return feature
    if feature.kind is Kind.CHOICE:
        options = tuple(map(str, offered(entry)))
        return replace(feature, options=options, range_documented=True) if options else feature
    low, high, step = (_number(candidates[0].get(name)) for name in ("min", "max", "step"))
    if low is None or high is None or low >= high:
        return feature
    return replace(feature, minimum=low, maximum=high, step=step if step and step > 0 and not low % step else 1, range_documented=True)
