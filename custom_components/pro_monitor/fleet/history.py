"""The table's figures for a period, its outages, and a summary of both."""

import asyncio
from collections.abc import Iterable, Sequence
from datetime import timedelta
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from ..errors import as_text
from ..history import keeper, outages
from ..history.meter import AS_PLANNED, FIGURES, OFF, ON, ON_ASSUMED, OUTAGES, PLANNED, UNREACHABLE
from ..history.periods import ReportPeriod
from ..registry import device, storage
from ..targets.monitors import player_of
from ..wording import Wording
from .report import NEEDS_RECORDER, Line

MOST_NAMED = 5


def _lost(line: Line) -> tuple[float, int]:
    return max(line[UNREACHABLE], line[PLANNED] - line[AS_PLANNED]), line[OUTAGES]


async def async_with_figures(
    hass: HomeAssistant, lines: dict[str, Line], period: ReportPeriod
) -> list[Line]:
    """Return the lines of some entries with their figures, the worst first."""
    history = hass.data[keeper.KEY]
    if not history.is_kept:
        lacking = dict.fromkeys(FIGURES) | {NEEDS_RECORDER: list(FIGURES)}
        return [line | lacking for line in lines.values()]
    for entry_id, (figures,) in (await history.async_figures(lines, period.times)).items():
        lines[entry_id] |= figures
        if figures[ON_ASSUMED]:
            lines[entry_id]["assumed"].append(ON)
    # Those that were never watched come last.
    return sorted(
        lines.values(), key=lambda line: (*_lost(line), bool(line[ON] or line[OFF])), reverse=True
    )


async def async_outages(
    hass: HomeAssistant,
    entries: Iterable[ConfigEntry],
    period: ReportPeriod | None,
    wording: Wording,
) -> list[Line]:
    """Return the outages that overlap a period, or all, in the order in which they began."""

    def moment(time: float | None) -> str | None:
        return (
            None if time is None else dt_util.as_local(dt_util.utc_from_timestamp(time)).isoformat()
        )

    def cause(key: str) -> str:
        return wording.text(
            f"outage_{key}" if wording.has_text(f"outage_{key}") else "outage_no_answer"
        )

    found: list[tuple[float, Line]] = []
    for entry in entries:
        await asyncio.sleep(0)
        logged = outages.read(hass.data[storage.KEY].noted(entry.entry_id, storage.OUTAGES))
        whose = {"name": device.label(hass, entry), "entity_id": player_of(hass, entry.entry_id)}
        found += [
            (
                each.began,
                whose
                | {
                    "began": moment(each.began),
                    "ended": moment(each.ended),
                    "cause": cause(each.cause),
                    "count": each.joined,
                },
            )
            for each in (outages.within(logged, *period.times) if period else logged)
        ]
    return [line for _, line in sorted(found, key=lambda each: each[0])]


def summary(lines: Sequence[Line], period: ReportPeriod, wording: Wording) -> dict[str, Any]:
    """Return a few sentences about lines with figures, as plain text and as Markdown."""
    title = wording.text(
        "summary_title",
        start=f"{period.start:%Y-%m-%d}",
        end=f"{period.end - timedelta(seconds=1):%Y-%m-%d}",
    )
    if any(NEEDS_RECORDER in line for line in lines):
        parts = [wording.text(NEEDS_RECORDER)]
    else:
        sums = {
            name: f"{sum(line[name] for line in lines):.{int(name != OUTAGES)}f}"
            for name in FIGURES
        }
        worst = [line for line in lines if any(_lost(line))]
        parts = [wording.text("summary_totals", count=len(lines), **sums)]
        parts += [wording.text("summary_assumed", **sums)] * any(line[ON_ASSUMED] for line in lines)
        parts += [
            wording.text(
                "summary_monitor",
                name=line["name"],
                outages=line[OUTAGES],
                unreachable=f"{line[UNREACHABLE]:.1f}",
                missed=f"{line[PLANNED] - line[AS_PLANNED]:.1f}",
            )
            for line in worst[:MOST_NAMED]
        ]
        parts += [wording.text("more_results", count=len(worst) - MOST_NAMED)] * (
            len(worst) > MOST_NAMED
        )
    return {
        "title": title,
        "summary": "\n".join(parts),
        "markdown": "\n\n".join(map(as_text, parts)),
    }
