"""One monitor's claims, and what is still owed to them. The monitor need not be set up."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from typing import Any

from homeassistant.core import HomeAssistant, callback
from homeassistant.util import dt as dt_util

from ..registry import storage
from . import stored
from .claims import AnyDevice, Claim, Claims, Level, Wanted, find, wanted, with_claim, without


def timestamp() -> float:
    """Return the time of day, as claims have it."""
    return dt_util.utcnow().timestamp()


class Ledger:
    """It is read from the storage, and writes every change back."""

    def __init__(self, hass: HomeAssistant, entry_id: str) -> None:
        self._storage = store = hass.data[storage.KEY]
        self._entry_id = entry_id
        self.on_change: Callable[[], None] | None = None
        self.claims = stored.read_claims(store.noted(entry_id, storage.CLAIMS))
        noted = store.noted(entry_id, storage.PROGRESS)
        self.progress = stored.read_progress(noted)
        if any(old := [store.noted(entry_id, key) for key in storage.OLD_PLANS]):
            self.claims, self.progress = stored.migrate(*old)
            for key in storage.OLD_PLANS:
                store.note(entry_id, key, None)
            self.save()
        elif noted is None:  # these were about a unit that has been replaced
            self.claims = without(without(self.claims, Level.PERSON), Level.BEFORE)

    @callback
    def update(self, claims: Claims, afresh: bool = False) -> None:
        """Take new claims. With `afresh`, all that they want is owed again."""
        self.claims = claims
        self.progress.is_inherited = False
        if afresh:
            self.progress.goal = {key: [] for key in self.progress.goal}
        if self.on_change:
            self.on_change()
        self.save()

    @callback
    def add(self, claim: Claim) -> None:
        """Take one more claim."""
        self.update(with_claim(self.claims, claim))

    @callback
    def save(self) -> None:
        """Note it all in the storage."""
        note, entry_id = self._storage.note, self._entry_id
        note(entry_id, storage.CLAIMS, stored.write_claims(self.claims), seldom=False)
        note(entry_id, storage.PROGRESS, stored.write_progress(self.progress))

    def settle(self, device: AnyDevice, owes: bool = True) -> tuple[Wanted, set[str]]:
        """Return what is wanted now, and the features for which that is new. Those become owed."""
        found, progress = wanted(self.claims, timestamp(), device), self.progress
        self.claims = found.claims
        if before := find(self.claims, Level.BEFORE):
            # A value is not put back later if something else wants that feature now.
            waiting = {k for k, w in found.wishes.items() if w.claim.level is Level.OVERRIDE}
            waiting |= {key for key, wish in found.wishes.items() if wish.claim is before}
            self.forget_before(before.values.keys() - waiting)
        goal = {
            key: [value, None if claim.level in (Level.PERSON, Level.BEFORE) else claim.began]
            for key, (_, value, claim) in found.wishes.items()
        }
        if progress.is_inherited:
            progress.goal, progress.is_inherited = goal, False
            progress.owed = set(map(device.key, progress.owed))
        new = {key for key in goal if goal[key] != progress.goal.get(key)}
        self.done(progress.goal.keys() - goal.keys() | new)
        if new and owes:
            progress.owed |= new
            progress.tries = 0
        progress.goal = goal
        return found, new

    def owe(self, keys: Iterable[str]) -> None:
        """Have features sent again, even if they had been given up."""
        self.done(keys := set(keys))
        self.progress.owed |= keys

    def done(self, keys: Iterable[str]) -> None:
        """Owe some features no more."""
        for key in keys:
            self.progress.owed.discard(key)
            self.progress.failed.pop(key, None)

    def give_up(self, reasons: Mapping[str, Any]) -> None:
        """Send some features no more, and keep why."""
        self.progress.owed -= reasons.keys()
        self.progress.failed |= reasons

    def note_before(self, values: Mapping[str, object]) -> None:
        """Keep what features had before the first override. None is for not known."""
        before = find(self.claims, Level.BEFORE) or Claim(Level.BEFORE, "", {}, timestamp())
        if values.keys() - before.values.keys():
            before = replace(before, values={**values, **before.values})
            self.claims = with_claim(self.claims, before)

    def forget_before(self, keys: Iterable[str]) -> None:
        """Put some features back no more."""
        before = find(self.claims, Level.BEFORE)
        if before and (gone := before.values.keys() & keys):
            values = {key: value for key, value in before.values.items() if key not in gone}
            self.claims = without(self.claims, Level.BEFORE)
            self.claims += (replace(before, values=values),) if values else ()
