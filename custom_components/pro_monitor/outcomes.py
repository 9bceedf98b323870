"""The one shape in which every job ends: for each monitor, how far it got and why no further."""

import asyncio
from collections.abc import Awaitable, Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from enum import StrEnum, auto
from typing import Any

from homeassistant.core import Context, HomeAssistant, ServiceCall
from homeassistant.exceptions import HomeAssistantError
from homeassistant.util.hass_dict import HassKey

from .const import DOMAIN
from .coordinator import MonitorCoordinator
from .errors import describe
from .targets.monitors import player_of
from .wording import Wording

_LISTENERS: HassKey[dict[str, list["MonitorResult"]]] = HassKey(f"{DOMAIN}_results")


class JobOutcome(StrEnum):
    """How far a job got on one monitor."""

    DONE = auto()
    PARTLY_DONE = auto()
    FAILED = auto()
    SKIPPED = auto()


@dataclass(frozen=True, slots=True)
class MonitorResult:
    """What a job has come to on one monitor. Its errors can still be worded in any language."""

    name: str
    entity_id: str | None
    outcome: JobOutcome = JobOutcome.DONE
    errors: tuple[HomeAssistantError, ...] = ()
    # More for an action's response, such as the name of a backup.
    more: Mapping[str, Any] = field(default_factory=dict)

    def falling_short(self, error: HomeAssistantError) -> "MonitorResult":
        """Return it with one more error, by which it is done at most in part."""
        outcome = JobOutcome.PARTLY_DONE if self.outcome is JobOutcome.DONE else self.outcome
        return replace(self, outcome=outcome, errors=(*self.errors, error))

    def line(self, wording: Wording) -> dict[str, Any]:
        """Return it as an action's response has it."""
        reason = " ".join(dict.fromkeys(describe(wording, each) for each in self.errors))
        head = {"name": self.name, "entity_id": self.entity_id, "outcome": self.outcome.value}
        return {**head, "reason": reason or None, **self.more}


def result_of(
    coordinator: MonitorCoordinator,
    outcome: JobOutcome = JobOutcome.DONE,
    errors: Iterable[HomeAssistantError] = (),
    **more: Any,
) -> MonitorResult:
    """Return a result for a monitor."""
    player = player_of(coordinator.hass, coordinator.config_entry.entry_id)
    return MonitorResult(coordinator.label, player, outcome, tuple(errors), more)


def judged(
    coordinator: MonitorCoordinator, errors: list[HomeAssistantError], did_some: bool, **more: Any
) -> MonitorResult:
    """Return a result that is done only if there is no error."""
    short = JobOutcome.PARTLY_DONE if did_some else JobOutcome.FAILED
    return result_of(coordinator, short if errors else JobOutcome.DONE, errors, **more)


async def on_each(
    monitors: Iterable[MonitorCoordinator],
    work: Callable[[MonitorCoordinator], Awaitable[MonitorResult | None]],
) -> list[MonitorResult]:
    """Run work on several monitors at once. One's failure does not stop the others."""

    async def run(coordinator: MonitorCoordinator) -> MonitorResult:
        try:
            return await work(coordinator) or result_of(coordinator)
        except HomeAssistantError as err:
            return result_of(coordinator, JobOutcome.FAILED, [err])

    listed = list(monitors)
    return [await run(listed[0])] if len(listed) == 1 else await asyncio.gather(*map(run, listed))


def raise_failures(results: Iterable[MonitorResult]) -> None:
    """Raise for a caller who gets no response, if the job has fallen short anywhere."""
    errors = [r.errors[0] for r in results if r.errors and r.outcome is not JobOutcome.SKIPPED]
    if len(errors) == 1:
        raise errors[0]
    if errors:
        words = {"count": str(len(errors)), "reasons": "; ".join(map(str, errors))}
        raise HomeAssistantError(
            translation_domain=DOMAIN,
            translation_key="several_failed",
            translation_placeholders=words,
        ) from errors[0]


@contextmanager
def listening(hass: HomeAssistant, context: Context) -> Iterator[list[MonitorResult]]:
    """Collect the results of an action that runs in a context, for a screen to word."""
    listeners = hass.data.setdefault(_LISTENERS, {})
    try:
        yield listeners.setdefault(context.id, [])
    finally:
        del listeners[context.id]


def tell(call: ServiceCall, results: Iterable[MonitorResult]) -> None:
    """Hand an action's results to the screen that has called it, if any has."""
    call.hass.data.get(_LISTENERS, {}).get(call.context.id, []).extend(results)
