"""Ends the claims whose automations are gone, or have stopped speaking for them."""

from collections.abc import Callable
from math import inf

from homeassistant.const import STATE_OFF, STATE_ON
from homeassistant.core import CALLBACK_TYPE, CoreState, HomeAssistant, callback
from homeassistant.helpers.event import async_track_state_change_event

from .claims import Claim, Level, released
from .ledger import Ledger, timestamp

# An automation that is being reloaded is back within this.
RELOAD_SECONDS = 5.0
# A schedule that is running speaks within this of the end of a period.
PUNCTUAL_SECONDS = 60.0
_NAMED = (Level.SCHEDULE, Level.OVERRIDE)


def is_automation(name: str) -> bool:
    """Whether a claim's name is that of an automation, with which it then ends."""
    return name.startswith("automation.")


def display_name(hass: HomeAssistant, claim: Claim) -> str:
    """Return what a user calls a claim."""
    state = hass.states.get(claim.name) if is_automation(claim.name) else None
    return state.name if state else claim.name


class Authors:
    """Watches those who have made one monitor's claims."""

    def __init__(self, hass: HomeAssistant, ledger: Ledger, on_change: Callable[[], None]) -> None:
        self._hass = hass
        self._ledger = ledger
        self._on_change = callback(lambda _: on_change())
        self._watched: set[str] = set()
        self._stop: CALLBACK_TYPE | None = None
        # The claims that are in doubt, each with the loop time at which it will be withdrawn.
        self._deadlines: dict[tuple[Level, str], float] = {}

    @property
    def doubt_a_schedule(self) -> bool:
        """Whether a schedule is about to speak or to end, so that none should be acted on."""
        return any(level is Level.SCHEDULE for level, _ in self._deadlines)

    @callback
    def review(self) -> float:
        """Withdraw what has ended, and return the loop time at which to look again."""
        hass, ledger = self._hass, self._ledger
        now, clock = hass.loop.time(), timestamp()
        before, self._deadlines, ends = self._deadlines, {}, [inf]
        for claim in [c for c in ledger.claims if c.level in _NAMED and not c.is_withdrawn]:
            key, patience = (claim.level, claim.name), self._patience(claim, clock)
            if patience is None:
                ends.append(now + (claim.until or inf) - clock)
            elif patience and hass.state is not CoreState.running:
                self._deadlines[key] = inf
            elif (deadline := min(before.get(key, inf), now + patience)) > now:
                self._deadlines[key] = deadline
            else:
                ledger.claims = released(ledger.claims, claim.name, [claim.level])
        self.watch({c.name for c in ledger.claims if is_automation(c.name) and not c.is_withdrawn})
        return min(*ends, *self._deadlines.values(), inf)

    def _patience(self, claim: Claim, clock: float) -> float | None:
        """Return how long a claim is kept although it is in doubt, or None if it is not."""
        if is_automation(claim.name):
            state = self._hass.states.get(claim.name)
            if state is None or state.state != STATE_ON:
                return 0 if state and state.state == STATE_OFF else RELOAD_SECONDS
        return PUNCTUAL_SECONDS if claim.until and claim.until <= clock else None

    @callback
    def watch(self, automations: set[str]) -> None:
        """Follow just these automations."""
        if automations != self._watched:
            if self._stop:
                self._stop()
            self._watched = automations
            self._stop = async_track_state_change_event(self._hass, automations, self._on_change)
