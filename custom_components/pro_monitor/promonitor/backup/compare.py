"""Takes a backup, and compares a monitor with one."""

from collections.abc import Callable, Iterable, Mapping
from datetime import UTC, datetime
from typing import NamedTuple

from ..address import SerialAddress
from ..errors import RefusedError, StandbyError, UnsupportedError
from ..features import Feature, Group, Kind, Role, Value
from ..memories import NAME_PREFIX, RECORD_PREFIX, decode_record
from ..monitor import Monitor
from .document import Backup

# Called with the steps done, and the steps in all.
Progress = Callable[[int, int], None]


class Difference(NamedTuple):
    """A setting that is not as in the backup. None is a value that is not known."""

    key: str
    backup: Value | None
    monitor: Value | None


async def read_afresh(
    monitor: Monitor, keys: Iterable[str], progress: Progress | None = None
) -> None:
    """Read features, each reply once. Raises if standby hides the settings."""
    listed = [key for key in keys if monitor.features[key].readable]
    monitor.state.recheck(listed)
    await monitor.refresh(monitor.features.keys() & {"power"})
    if monitor.state.in_standby:
        raise StandbyError("standby hides most settings; turn the display on first")
    for done, key in enumerate(listed, 1):
        if key not in monitor.state.asked_at:
            await monitor.refresh([key])
        if progress:
            progress(done, len(listed))


async def take_backup(monitor: Monitor, progress: Progress | None = None) -> Backup:
    """Read everything that the monitor can report. Nothing on it changes."""
    await read_afresh(monitor, monitor.features, progress)
    state = monitor.state
    # A memory's record holds its name.
    features = [f for key, f in monitor.features.items() if not key.startswith(NAME_PREFIX)]
    settings = [f for f in features if f.readable and f.writable and monitor.supports(f.key)]
    if settings and not any(f.key in state for f in settings if f.role is not Role.LIVE):
        raise RefusedError("the monitor reports no settings; turn its remote control on first")

    def known(listed: Iterable[Feature]) -> dict[str, Value]:
        return {feature.key: state[feature.key] for feature in listed if feature.key in state}

    return Backup(
        model=monitor.model,
        connection="serial" if isinstance(monitor.address, SerialAddress) else "network",
        created=datetime.now(UTC).isoformat(timespec="seconds"),
        serial_number=monitor.serial_number or monitor.target.serial_number,
        settings=known(settings),
        assumed=known(f for f in features if f.writable and not f.readable),
        readings=known(f for f in features if not f.writable),
        unread=tuple(f.key for f in settings if f.key not in state),
    )


def why_not(backup: Backup, monitor: Monitor, key: str, value: Value) -> str | None:
    """Say why a backup's value is not for this monitor, or return None if it is."""
    source, target = backup.features[key], monitor.features.get(key)
    if source.role is Role.IDENTITY:
        return "identity and network settings are left alone"
    if source.role is Role.LIVE:
        return "it is a matter of the moment, not a setting"
    if target is None or not monitor.supports(key):
        return "this monitor has no such setting"
    if source.kind is Kind.RECORD:
        same = _layout(backup.model.record) == _layout(monitor.model.record)
    elif source.options:
        same = value in target.options
    else:
        same = _scale(source) == _scale(target)
    return None if same else "it means something else on this monitor"


def _scale(feature: Feature) -> tuple[object, ...]:
    return feature.kind, feature.minimum, feature.maximum


def _layout(record: Mapping[str, tuple[Feature, object]]) -> list[Feature]:
    return [feature for feature, _ in record.values()]


def comparable(backup: Backup, monitor: Monitor) -> dict[str, Value]:
    """Return the backup's values that this monitor can report, and that mean the same on it."""
    return {
        key: value
        for key, value in {**backup.assumed, **backup.settings}.items()
        if why_not(backup, monitor, key, value) is None and monitor.features[key].readable
    }


def differences(monitor: Monitor, wanted: Mapping[str, Value]) -> list[Difference]:
    """Compare values with the monitor's state, and memories field by field. Nothing is sent."""
    found = []
    for key, value in wanted.items():
        present = monitor.state.get(key)
        if present == value:
            continue
        fields = []
        if key.startswith(RECORD_PREFIX) and present:
            old, new = (decode_record(monitor.model, str(each)) for each in (value, present))
            fields = [
                Difference(f"{key}.{name}", old.get(name), new.get(name))
                for name in monitor.model.record
                if old.get(name) != new.get(name)
            ]
        found += fields or [Difference(key, value, present)]
    return found


def calibration_of(backup: Backup, monitor: Monitor) -> dict[str, Value]:
    """Return the part of `comparable` that calibration sets."""
    wanted = comparable(backup, monitor).items()
    return {key: value for key, value in wanted if monitor.features[key].role is Role.CALIBRATION}


def drift(reference: Backup, monitor: Monitor) -> list[Difference] | None:
    """Return the known calibration values that differ, or None if none can be compared now.

    What belongs to an input is compared only on the reference's input. Nothing is sent.
    """
    same_input = monitor.state.get("input") == reference.settings.get("input")
    known = {
        key: value
        for key, value in calibration_of(reference, monitor).items()
        if key in monitor.state
        and (same_input or Group.PER_INPUT not in monitor.features[key].groups)
    }
    return differences(monitor, known) if known else None


async def compare(
    monitor: Monitor, backup: Backup, progress: Progress | None = None
) -> list[Difference]:
    """Read the monitor, and return where it differs from a backup."""
    wanted = comparable(backup, monitor)
    if not wanted:
        raise UnsupportedError("this monitor can report none of the backup's settings")
    await read_afresh(monitor, wanted, progress)
    return differences(monitor, wanted)
