"""Makes a monitor show which one it is, and puts everything back."""

import asyncio
from collections.abc import Mapping

from ..engine.waiting import repeat, wait_out
from ..errors import LinkError, UnsupportedError
from ..model.features import Feature, Value
from ..monitor import Monitor
from ..reasons import Reason

# The first of these that a monitor has is used. With True it blinks, and else it stays on.
_SIGNS = {"tally": True, "picture_mute": True, "id_flash": False, "status_display": False}
_REMOTE = "remote_control"
BLINKS, BLINK_SECONDS = 3, 0.8
# How long it goes on trying to put back a monitor that has fallen silent.
PUT_BACK_SECONDS = 30.0


def sign_of(features: Mapping[str, Feature]) -> str | None:
    """Return the feature by which a monitor can show itself without harm, if it has one."""
    return next((key for key in _SIGNS if key in features), None)


def can_identify(monitor: Monitor) -> bool:
    """Whether a monitor has a way to show itself."""
    return sign_of(monitor.features) is not None


async def identify(monitor: Monitor) -> None:
    """Blink the tally or the picture, or show something on the screen, for about five seconds.

    Any command for the monitor ends it early, so that a tally that goes on air is not held up.
    A lamp whose state was not known is left off.
    """
    if (key := sign_of(monitor.features)) is None:
        raise UnsupportedError(Reason("cannot_identify", model=monitor.model.name))
    features, state = monitor.features, monitor.state
    async with monitor.hold(Reason("with_identify")):
        await monitor.refresh(k for k in (key, _REMOTE) if k in features and features[k].readable)
        before: dict[str, Value] = {key: bool(state.get(key))}
        if _REMOTE in features and not state.get(_REMOTE):  # remote mode locks the front panel
            before[_REMOTE] = False
        state.begin_visit()
        try:
            await _show(monitor, key, bool(before[key]))
        finally:
            going_back = monitor.queue.start_for_holder(_put_back(monitor, before))
            cancel = await wait_out(going_back)
            if failure := going_back.exception() or cancel:
                raise cancel or failure


async def _show(monitor: Monitor, key: str, usual: bool) -> None:
    async def is_wanted() -> bool:
        return monitor.queue.is_wanted

    for step in range(2 * BLINKS - 1):
        if _SIGNS[key] or step == 0:
            await monitor.set(key, usual if step % 2 else not usual)
        if await repeat(is_wanted, BLINK_SECONDS, pause=0.05):
            return


async def _put_back(monitor: Monitor, values: Mapping[str, Value]) -> None:
    deadline = asyncio.get_running_loop().time() + PUT_BACK_SECONDS

    async def is_back() -> bool:
        try:
            await monitor.apply(values)
        except LinkError:
            if asyncio.get_running_loop().time() > deadline:
                raise
            return False
        return True

    try:
        await repeat(is_back, lambda: True)
    finally:
        monitor.state.end_visit()
