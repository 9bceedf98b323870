"""User memories, field by field."""

from collections import Counter
from collections.abc import Mapping
from contextlib import suppress

from ..catalogue import Model
from ..errors import InvalidValueError, RefusedError, UnsupportedError, shown, suggestion
from ..model.features import Value
from ..model.fields import UnknownCodeError
from ..model.values import parse_value
from ..monitor import Monitor
from ..reasons import Reason

RECORD_PREFIX = "memory_record_"
NAME_PREFIX = "memory_name_"


def decode_record(model: Model, record: str) -> dict[str, Value]:
    """Return the fields of a record's hex, less those with a code that we do not know."""
    data = bytes.fromhex(record)
    fields = {}
    for key, (_, slot) in model.record.items():
        with suppress(UnknownCodeError):
            fields[key] = slot.get(data)
    return fields


def edit_record(model: Model, record: str, fields: Mapping[str, object]) -> str:
    """Return a record's hex with these fields changed, and every other bit as it was."""
    present = decode_record(model, record)
    data = bytearray.fromhex(record)
    for key, typed in fields.items():
        if key not in model.record:
            raise InvalidValueError(
                f"a memory has no {shown(key)}{suggestion(str(key), model.record)}"
            )
        feature, slot = model.record[key]
        # What the monitor itself holds is kept, even outside the manual's range.
        if key not in present or str(typed) != str(present[key]):
            slot.put(data, parse_value(feature, typed))
    return data.hex(" ")


def memory_names(monitor: Monitor) -> dict[str, str]:
    """Return each option of `memory` with a name of its own: the stored one, where it is known."""
    options = monitor.features["memory"].options
    stored = {each: str(monitor.state.get(f"{NAME_PREFIX}{each}", "")).strip() for each in options}
    uses = Counter([*stored.values(), *options])
    return {
        option: option if not name else name if uses[name] == 1 else f"{name} ({option})"
        for option, name in stored.items()
    }


async def read_memory_names(monitor: Monitor) -> dict[str, str]:
    """Read the names that are not known yet, and return `memory_names`."""
    if unknown := [
        key for key in monitor.features if key.startswith(NAME_PREFIX) and key not in monitor.state
    ]:
        await monitor.refresh(unknown)
    return memory_names(monitor)


async def _record(monitor: Monitor, number: int) -> tuple[str, str]:
    if (saving := monitor.features.get("memory_save")) is None:
        only = ", except on its serial line" if monitor.model.record else ""
        raise UnsupportedError(f"the {monitor.model.name} has no user memories{only}")
    if (key := f"{RECORD_PREFIX}{number}") not in monitor.features:
        raise InvalidValueError(
            f"memory {number} is not between {saving.minimum} and {saving.maximum}"
        )
    await monitor.refresh([key])
    if key not in monitor.state:
        raise RefusedError(Reason("memory_unread", number=number))
    return key, str(monitor.state[key])


async def read_memory(monitor: Monitor, number: int) -> dict[str, Value]:
    """Return a memory's fields, with its bytes under `raw`."""
    _, record = await _record(monitor, number)
    return {**decode_record(monitor.model, record), "raw": record}


async def write_memory(monitor: Monitor, number: int, fields: Mapping[str, object]) -> None:
    """Change fields of a memory. With `raw`, start from those bytes instead of the stored ones."""
    key, record = await _record(monitor, number)
    changes = dict(fields)
    if "raw" in changes:
        record = str(parse_value(monitor.features[key], changes.pop("raw")))
    await monitor.set(key, edit_record(monitor.model, record, changes))
