"""The totals in the recorder's long-term statistics. Import this only if there is a recorder."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from itertools import batched

from homeassistant.components.recorder import statistics
from homeassistant.components.recorder.models import (
    StatisticData,
    StatisticMeanType,
    StatisticMetaData,
)
from homeassistant.components.recorder.tasks import SynchronizeTask
from homeassistant.const import UnitOfTime
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.recorder import get_instance
from homeassistant.util import dt as dt_util
from homeassistant.util.unit_conversion import DurationConverter
from sqlalchemy.exc import SQLAlchemyError

from ..const import DOMAIN
from .meter import FIGURES, HOUR, OUTAGES, Totals

# An hour in which a total stands still has no row, so the last is looked for ever further back.
LOOK_BACK_HOURS = (1, 8, 64, 512, 4096, None)
MOST_AT_ONCE = 700

# A monitor's entry ID, and the beginning of an hour.
Point = tuple[str, float]


def statistic_id(entry_id: str, figure: str) -> str:
    """Return a figure's ID. It goes by the entry, so that a replacement goes on with it."""
    return f"{DOMAIN}:{entry_id.lower()}_{figure}"


def _sums_before(hass: HomeAssistant, ids: set[str], hour: float) -> dict[str, float]:
    sums, end = dict[str, float](), hour
    for hours in LOOK_BACK_HOURS:
        start = max(hour - hours * HOUR, 0) if hours else 0
        since, until = map(dt_util.utc_from_timestamp, (start, end))
        for some in batched(ids - sums.keys(), MOST_AT_ONCE, strict=False):
            found = statistics.statistics_during_period(
                hass, since, until, set(some), "hour", None, {"sum"}
            )
            sums |= {each: rows[-1]["sum"] or 0.0 for each, rows in found.items()}
        end = start
    return sums


def _totals(hass: HomeAssistant, points: Collection[Point]) -> dict[Point, Totals]:
    by_hour = defaultdict(list)
    for entry_id, hour in points:
        by_hour[hour].append(entry_id)
    existing, totals = (
        statistics.get_metadata(hass, statistic_source=DOMAIN).keys(),
        dict[Point, Totals](),
    )
    for hour, entry_ids in by_hour.items():
        ids = {each: [statistic_id(each, name) for name in FIGURES] for each in entry_ids}
        sums = _sums_before(hass, existing & {one for own in ids.values() for one in own}, hour)
        totals |= {
            (each, hour): tuple(sums.get(one, 0.0) for one in own) for each, own in ids.items()
        }
    return totals


async def async_totals(hass: HomeAssistant, points: Collection[Point]) -> dict[Point, Totals]:
    """Return the totals of some monitors as some hours begin."""
    try:
        return await get_instance(hass).async_add_executor_job(_totals, hass, points)
    except (SQLAlchemyError, RuntimeError) as err:  # the latter while it starts or stops
        words = {"reason": str(getattr(err, "orig", err))}
        raise HomeAssistantError(
            translation_domain=DOMAIN,
            translation_key="history_unreadable",
            translation_placeholders=words,
        ) from err


@callback
def add(
    hass: HomeAssistant,
    entry_id: str,
    names: Mapping[str, str],
    base: Totals,
    hours: list[tuple[float, Totals]],
) -> None:
    """Queue the rows of some hours. Each has the totals since `base`."""
    for index, figure in enumerate(FIGURES):
        rows, before = list[StatisticData](), 0.0
        for hour, totals in hours:
            if abs(totals[index] - before) > 1e-5:
                before = totals[index]
                rows.append(
                    {"start": dt_util.utc_from_timestamp(hour), "sum": base[index] + before}
                )
        metadata = StatisticMetaData(
            mean_type=StatisticMeanType.NONE,
            has_sum=True,
            name=names[figure],
            source=DOMAIN,
            statistic_id=statistic_id(entry_id, figure),
            unit_class=None if figure == OUTAGES else DurationConverter.UNIT_CLASS,
            unit_of_measurement=None if figure == OUTAGES else UnitOfTime.HOURS,
        )
        if rows:
            statistics.async_add_external_statistics(hass, metadata, rows)


async def async_written(hass: HomeAssistant) -> None:
    """Wait until the rows that were queued are in the database."""
    done = hass.loop.create_future()
    get_instance(hass).queue_task(SynchronizeTask(done))
    await done


@callback
def clear(hass: HomeAssistant, entry_ids: Iterable[str]) -> None:
    """Delete some monitors' statistics."""
    get_instance(hass).async_clear_statistics(
        [statistic_id(each, name) for each in entry_ids for name in FIGURES]
    )
