"""Finds out when a schedule helper, a calendar or a sensor is on, and remembers that."""

import asyncio
from datetime import datetime, time, timedelta
from math import inf, isinf
from typing import Any

from homeassistant.const import ATTR_ENTITY_ID, STATE_OFF, STATE_ON
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import entity_registry as er
from homeassistant.util import dt as dt_util

from ..const import LOGGER
from ..registry import storage
from .ledger import timestamp
from .periods import DAYS_AHEAD, Span, joined, weekly

ASK_SECONDS = 10.0
MOST_REMEMBERED = 200
WEEK = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")


def _moment(value: object) -> float | None:
    if isinstance(value, str):
        value = dt_util.parse_datetime(value)  # a whole day begins at midnight
    return dt_util.as_utc(value).timestamp() if isinstance(value, datetime) else None


async def _async_ask(hass: HomeAssistant, state: State) -> list[Span] | None:
    """Ask for the hours or the events. A state lags behind the clock, and between two events."""

    async def answer(action: str, **data: object) -> Any:
        data[ATTR_ENTITY_ID] = state.entity_id
        async with asyncio.timeout(ASK_SECONDS):
            found = await hass.services.async_call(
                state.domain, action, data, True, return_response=True
            )
        return (found or {})[state.entity_id]

    try:
        if state.domain == "schedule":
            week = await answer("get_schedule")
            hours = {
                number: [(b["from"], time() if b["to"] == time.max else b["to"]) for b in week[day]]
                for number, day in enumerate(WEEK)
            }
            return joined(weekly(dt_util.now(), hours))
        if state.domain == "calendar":
            now = dt_util.now()
            ahead = {"start_date_time": now, "end_date_time": now + timedelta(DAYS_AHEAD)}
            events = (await answer("get_events", **ahead))["events"]
            return [(_moment(each["start"]) or inf, _moment(each["end"]) or inf) for each in events]
    except Exception as err:  # another integration's failure must not stop a schedule
        LOGGER.debug("%s does not tell its times: %r", state.entity_id, err)
    return None


def _shown(state: State, known: list[Span]) -> list[Span]:
    """Return what a state says. One that is still on has been on since it was first seen so."""
    now, attributes = timestamp(), state.attributes
    start, end = _moment(attributes.get("start_time")), _moment(attributes.get("end_time"))
    if state.state == STATE_OFF:
        return [(start, end)] if start and end and start > now else []
    seen = next((began for began, ends in known if ends == inf), state.last_changed_timestamp)
    return [(min(start or seen, now), end or inf)]


async def async_spans(hass: HomeAssistant, entity_id: str) -> list[Span] | None:
    """Return when an entity is on, or None if it has never told.

    One that is unavailable counts as it last told, also after a restart.
    """
    store, state = hass.data[storage.KEY], hass.states.get(entity_id)
    noted = store.noted(storage.SOURCES, entity_id)
    known = [(-inf if a is None else a, b or inf) for a, b in noted["spans"]] if noted else []
    if state is None and not er.async_get(hass).async_is_registered(entity_id):
        return [span for span in known if span[1] != inf]  # it may have been deleted
    if state is None or state.state not in (STATE_ON, STATE_OFF):
        return known if noted else None
    spans = await _async_ask(hass, state)
    if spans is None and noted and noted["asked"]:  # it may well answer again
        return [*known, *_shown(state, [])]
    was_asked, now = spans is not None, timestamp()
    spans = _shown(state, known) if spans is None else spans
    coming = sorted(span for span in spans if span[1] > now)[:MOST_REMEMBERED]
    listed = [[None if isinf(edge) else edge for edge in span] for span in coming]
    store.note(storage.SOURCES, entity_id, {"asked": was_asked, "spans": listed}, seldom=False)
    return coming
