"""An integration for the demo alone. Its action makes up a past for some monitors."""

import random
from datetime import timedelta

from homeassistant.components import persistent_notification
from homeassistant.core import HomeAssistant, ServiceCall
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import ConfigType
from homeassistant.util import dt as dt_util

from custom_components.pro_monitor.history import keeper, meter, outages
from custom_components.pro_monitor.registry import storage

DOMAIN = "made_up_history"
CONFIG_SCHEMA = cv.empty_config_schema(DOMAIN)
NOTICE = "The history on the page Monitor fleet is made up, until the moment when this demo began."
# Each monitor's hours on a working day, and its chance of a fault on such a day.
HABITS = {
    "Reception display": (range(7, 22), 0.04),
    "Lobby display": (range(8, 19), 0.0),
    "Canteen display": (range(11, 15), 0.1),
    "Gallery left": (range(9, 18), 0.04),
    "Studio monitor": (range(6, 20), 0.06),
    "Theatre monitor": (range(7, 17), 0.02),
}
# This one is dead from the 9th to the 12th of last month.
WORST, DEAD_DAYS = "Lobby display", range(9, 13)


def _past(name: str) -> tuple[meter.Meter, list[outages.Outage]]:
    """Play the hours since the first of last month."""
    (hours, chance), dice, now = HABITS[name], random.Random(name), dt_util.now()
    first = dt_util.start_of_local_day((now.replace(day=1) - timedelta(1)).replace(day=1))
    counter, logged = meter.Meter(first.timestamp()), list[outages.Outage]()
    fault, is_outage = range(0), False
    for time in range(int(first.timestamp()), int(now.timestamp()) - meter.HOUR, meter.HOUR):
        local = dt_util.as_local(dt_util.utc_from_timestamp(time))
        if not local.hour:
            begins, is_outage = dice.choice(hours), dice.random() < 0.5
            fault = (
                range(begins, begins + dice.randint(1, 4))
                if dice.random() < 2 * chance
                else range(0)
            )
        is_dead = name == WORST and local.month == first.month and local.day in DEAD_DAYS
        is_away = is_dead or (is_outage and local.hour in fault)
        running = {meter.OFF}
        if local.hour in hours and local.weekday() < 5:
            running = {meter.PLANNED, meter.UNREACHABLE if is_away else meter.ON}
            running |= set() if is_away or local.hour in fault else {meter.AS_PLANNED}
            running |= {meter.ON_ASSUMED} if name == "Gallery left" and not is_away else set()
        if counter.running != running:
            counter.advance(time, time - counter.marks[-1].at)
        counter.running = frozenset(running)
        is_open = bool(logged) and logged[-1].ended is None
        if meter.UNREACHABLE in running and not is_open:
            logged = outages.with_new(logged, time, dice.choice(("no_answer", "cannot_open")))
            counter.count_outage()
        elif is_open and not is_away:
            logged[-1] = logged[-1]._replace(ended=time)
    counter.advance(now.timestamp(), now.timestamp() - counter.marks[-1].at)
    return counter, [each._replace(ended=each.ended or now.timestamp()) for each in logged]


async def async_setup(hass: HomeAssistant, _: ConfigType) -> bool:
    """Offer the action."""

    async def make_up(_: ServiceCall) -> None:
        history = hass.data[keeper.KEY]
        for entry in hass.config_entries.async_entries("pro_monitor"):
            if entry.title in HABITS:
                await hass.config_entries.async_unload(entry.entry_id)
                past, logged = _past(entry.title)
                past.running, history.meters[entry.entry_id] = frozenset(), past
                hass.data[storage.KEY].note(
                    entry.entry_id, storage.OUTAGES, list(map(list, logged))
                )
                await hass.config_entries.async_setup(entry.entry_id)
        await history.async_hand_over()
        persistent_notification.async_create(hass, NOTICE, "Made-up history")

    hass.services.async_register(DOMAIN, "make_up", make_up)
    return True
