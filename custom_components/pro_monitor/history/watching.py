"""Turns what one monitor is doing into the figures that are running, and into outages."""

from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from homeassistant.core import callback

from ..const import POWER
from ..errors import key_of
from ..plans.controller import Controller
from ..plans.ledger import timestamp
from ..plans.status import PlanStatus
from ..registry import storage
from . import keeper, outages
from .meter import AS_PLANNED, OFF, ON, ON_ASSUMED, PLANNED, UNREACHABLE

MAY_BE_ASLEEP = "may_be_asleep"


def running(controller: Controller) -> frozenset[str]:
    """Return the figures that count just now. In maintenance, or without an answer yet, none do."""
    coordinator, standing = controller.coordinator, controller.standing
    monitor, connected = coordinator.monitor, coordinator.connected
    if standing.status is PlanStatus.PAUSED or connected is None or monitor.is_collective:
        return frozenset()
    is_planned_off = standing.wanted.get(POWER) is False
    is_planned = standing.status is not PlanStatus.NONE and not is_planned_off
    is_away = not connected and not monitor.only_sends
    # One without a standby is on if it answers. Of one with a mere power key, nobody knows.
    has_no_power = not (POWER in monitor.features or monitor.only_sends)
    power = monitor.state.get(POWER) if monitor.has_standby else has_no_power or None
    is_on = bool(power) and not is_away
    holds = {
        ON: is_on,
        ON_ASSUMED: is_on and monitor.has_standby and not monitor.state.is_readable(POWER),
        OFF: is_planned_off if is_away else power is False,
        UNREACHABLE: is_away and not is_planned_off,
        PLANNED: is_planned,
        AS_PLANNED: is_planned
        and not is_away
        and standing.status in (PlanStatus.CONFIRMED, PlanStatus.SENT),
    }
    return frozenset(name for name, is_so in holds.items() if is_so)


@callback
def watch(controller: Controller) -> None:
    """Keep a monitor's history until it is unloaded."""
    coordinator = controller.coordinator
    hass, entry, monitor = coordinator.hass, coordinator.config_entry, coordinator.monitor
    store, history = hass.data[storage.KEY], hass.data[keeper.KEY]
    is_stopped = False

    @callback
    def look() -> None:
        if is_stopped:
            return
        figures, stored = running(controller), store.noted(entry.entry_id, storage.OUTAGES)
        is_open = bool(stored) and stored[-1][1] is None
        begins = UNREACHABLE in figures and not is_open
        if begins or (is_open and coordinator.reachable):
            logged, now = outages.read(stored), round(timestamp())
            if begins:
                failure = monitor.failure
                cause = (
                    MAY_BE_ASLEEP
                    if monitor.may_be_asleep and PLANNED not in figures
                    else key_of(failure)
                    if failure
                    else "no_answer"
                )
                logged = outages.with_new(logged, now, cause)
            else:
                logged[-1] = logged[-1]._replace(ended=max(now, logged[-1].began))
            store.note(entry.entry_id, storage.OUTAGES, [list(each) for each in logged])
        history.count(entry.entry_id, figures, begins)

    @callback
    def stop(_: object = None) -> None:
        nonlocal is_stopped
        is_stopped = True
        history.count(entry.entry_id, frozenset())

    controller.listeners.add(look)
    entry.async_on_unload(coordinator.async_add_listener(look))
    entry.async_on_unload(hass.bus.async_listen(EVENT_HOMEASSISTANT_STOP, stop))
    entry.async_on_unload(stop)
