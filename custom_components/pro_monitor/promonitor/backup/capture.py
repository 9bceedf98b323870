"""Takes a backup: of what a monitor shows now, or of all its places."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from datetime import UTC, datetime

from ..errors import RefusedError, StandbyError
from ..link.address import SerialAddress
from ..model.features import Feature, Role, Value
from ..model.places import Place, describe, place_of, places_of, selectors_of
from ..monitor import Monitor
from ..operations.memories import NAME_PREFIX
from ..reasons import Reason
from .document import Backup, Visit, joined
from .tour import Tour, UnreachedError

# Called with the steps done, and the steps in all.
Progress = Callable[[int, int], None]
Route = Mapping[Place, Iterable[str]]

STEPS = 1000
MOST_TRIES = 3


def share(progress: Progress | None, start: float, end: float) -> Progress | None:
    """Return the progress of a part of the work, which lies between two fractions of it."""
    if progress is None:
        return None
    return lambda done, total: progress(
        round(STEPS * (start + (end - start) * done / total)), STEPS
    )


def in_order(monitor: Monitor, places: Iterable[Place]) -> list[Place]:
    """Sort places so that each selector is moved as seldom as possible."""
    features = monitor.features
    position = {key: index for index, key in enumerate(features)}

    def rank(key: str, option: Value) -> tuple[int, int, str]:
        return position[key], (*features[key].options, str(option)).index(str(option)), str(option)

    return sorted(places, key=lambda at: [rank(*each) for each in at])


async def read_afresh(
    monitor: Monitor, keys: Iterable[str], progress: Progress | None = None
) -> None:
    """Read features, each reply once, and all in one place. Raises if standby hides them."""
    features, state = monitor.features, monitor.state
    listed = [key for key in keys if features[key].readable]
    selectors = [key for key in selectors_of(listed, features) if features[key].readable]
    listed = list(dict.fromkeys((*selectors, *listed)))
    state.recheck(listed)
    for _ in range(MOST_TRIES):
        await monitor.refresh(features.keys() & {"power"})
        if state.in_standby:
            raise StandbyError(Reason("standby_hides"))
        for done, key in enumerate(listed, 1):
            if key not in state.asked_at:
                await monitor.refresh([key])
            if progress:
                progress(done, len(listed))
        # Someone at the remote may have moved on meanwhile, which drops what was read before.
        before = [state.get(key) for key in selectors]
        if selectors:
            await monitor.refresh(selectors)
        is_stale = any(key in state.rereading and monitor.usable(key) for key in listed)
        if not is_stale and before == [state.get(key) for key in selectors]:
            return
        progress = None
    raise RefusedError(Reason("keeps_moving"))


async def take_backup(
    monitor: Monitor, progress: Progress | None = None, *, all_places: bool = False
) -> Backup:
    """Read everything that the monitor can report. Nothing on it changes.

    With `all_places`, every input and mode is selected in turn, and put back afterwards.
    """
    async with monitor.hold(Reason("with_backup"), lets_tally_pass=True):
        return await _take(monitor, progress, all_places)


async def _take(monitor: Monitor, progress: Progress | None, all_places: bool) -> Backup:
    await read_afresh(
        monitor, monitor.features, share(progress, 0, 0.1) if all_places else progress
    )
    backup = _of_state(monitor)
    if not all_places:
        return backup
    route: dict[Place, list[str]] = {}
    features = {key: monitor.feature(key) for key in monitor.features}
    for key, feature in features.items():
        if feature.place and feature.readable and feature.writable and monitor.supports(key):
            for place in places_of(key, features):
                route.setdefault(place, []).append(key)
    remembered = [
        Visit(at, {}, {key: value}) for (key, at), value in monitor.state.elsewhere.items()
    ]
    backup = await with_places(monitor, backup, route, share(progress, 0.1, 1))
    return replace(backup, places=joined((*backup.places, *remembered)))


async def with_places(
    monitor: Monitor, backup: Backup, route: Route, progress: Progress | None
) -> Backup:
    """Return a backup of the present place, with what some features have in other places."""
    features = monitor.features
    seen = {(key, place_of(key, features, backup.settings)) for key in backup.settings}
    visits = []
    unreached: dict[str, str] = {}
    async with Tour(monitor) as tour:
        for done, place in enumerate(in_order(monitor, route), 1):
            # Features whose options share values can be read under any of these.
            keys = [
                key
                for key in route[place]
                if (key, place_of(key, features, dict(place))) not in seen
            ]
            try:
                values = await tour.read(await tour.go_for(place, keys), keys) if keys else {}
            except UnreachedError as err:
                reason = str(err)
                if reason not in unreached.values():
                    unreached[describe(place)] = reason
            else:
                for key, value in values.items():
                    if at := place_of(key, features, dict(place)):
                        seen.add((key, at))
                        visits.append(Visit(at, {key: value}, {}))
            if progress:
                progress(done, len(route))
    return replace(backup, places=joined(visits), unreached=unreached)


def _of_state(monitor: Monitor) -> Backup:
    state, failing = monitor.state.checked, monitor.state.unreadable
    # A memory's record holds its name, and a batch only repeats other values.
    features = [
        f for k, f in monitor.features.items() if not k.startswith(NAME_PREFIX) and not f.parts
    ]
    had = [
        f for f in features if (not monitor.lacks(f.key) if f.optional else monitor.supports(f.key))
    ]
    settings = [f for f in had if f.readable and f.writable]
    expected = [f for f in settings if f.role is not Role.LIVE and f.key not in failing]
    is_local = state.get("remote_control") is False
    if is_local and expected and not any(f.key in state for f in expected):
        raise RefusedError(Reason("remote_is_off"))

    def known(listed: Iterable[Feature]) -> dict[str, Value]:
        return {feature.key: state[feature.key] for feature in listed if feature.key in state}

    def is_unread(feature: Feature) -> bool:
        """Tell a refusal from a value that the present mode has not got."""
        limited = (s for s in feature.place if s.only and not s.lingers)
        lacking = (state.get(s.key, s.only[0]) not in s.only for s in limited)
        return feature.key not in state and (feature.key in failing or not any(lacking))

    return Backup(
        model=monitor.model,
        connection="serial" if isinstance(monitor.address, SerialAddress) else "network",
        created=datetime.now(UTC).isoformat(timespec="seconds"),
        serial_number=monitor.serial_number or monitor.target.serial_number,
        settings=known(settings),
        assumed=known(f for f in features if f.writable and not f.readable),
        readings=known(f for f in features if not f.writable),
        unread=(
            *(f.key for f in settings if is_unread(f)),
            *(f.key for f in features if f.key in failing and f not in settings),
        ),
    )
