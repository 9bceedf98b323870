"""The events by which the logbook tells of overrides, and names the plan behind a change."""

from collections.abc import Callable
from functools import cache

from homeassistant.const import ATTR_DEVICE_ID, ATTR_ENTITY_ID, ATTR_NAME
from homeassistant.core import Context

from ..const import DOMAIN
from ..coordinator import MonitorCoordinator
from ..coordinator.callers import waiting_caller
from ..registry import device
from ..targets.monitors import player_of
from .authors import display_name
from .claims import Claim, Claims, Level

EVENT_PLAN = f"{DOMAIN}_plan"
WHAT, MONITOR = "what", "monitor"


class PlanEvents:
    """One monitor's. `what` is `override_began`, `override_ended` or `applied_` and a level."""

    def __init__(self, coordinator: MonitorCoordinator, claims: Claims) -> None:
        self._coordinator = coordinator
        self._overrides = self._named(claims)

    def _named(self, claims: Claims) -> dict[str, str]:
        hass = self._coordinator.hass
        return {c.name: display_name(hass, c) for c in claims if c.level is Level.OVERRIDE}

    def _fire(self, what: str, name: str, context: Context | None) -> None:
        hass, entry_id = self._coordinator.hass, self._coordinator.config_entry.entry_id
        found = device.of_entry(hass, entry_id)
        data = {
            WHAT: what,
            ATTR_NAME: name,
            MONITOR: (found and found.name_by_user) or self._coordinator.config_entry.title,
            ATTR_ENTITY_ID: player_of(hass, entry_id),
            ATTR_DEVICE_ID: found and found.id,
        }
        hass.bus.async_fire(EVENT_PLAN, data, context=context)

    def claims_changed(self, claims: Claims) -> None:
        """Tell of the overrides that have begun or ended."""
        before, self._overrides = self._overrides, self._named(claims)
        for what, names, others in (
            ("ended", before, self._overrides),
            ("began", self._overrides, before),
        ):
            for key in names.keys() - others.keys():
                self._fire(f"override_{what}", names[key], waiting_caller())

    def author(self, claim: Claim) -> Context | Callable[[], Context]:
        """Return whose a change for a claim is: its caller's while that waits, and then its own."""

        @cache
        def announce() -> Context:  # only once something has changed
            name = display_name(self._coordinator.hass, claim)
            self._fire(f"applied_{claim.level.name.lower()}", name, context := Context())
            return context

        return waiting_caller() or announce
