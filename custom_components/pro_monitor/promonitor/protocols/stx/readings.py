"""Picks the right way to read a reply that can be read in two."""

from collections.abc import Mapping, Sequence

from ...model.features import Value
from ...model.fields import Slot, UnknownCodeError


def _values(slots: Mapping[str, Slot], data: bytes) -> dict[str, Value]:
    values = {}
    for key, slot in slots.items():
        try:
            values[key] = slot.get(data)
        except UnknownCodeError:
            continue
    return values


class Readings:
    """Learns, from what only one of them explains, which reading a monitor means."""

    def __init__(self, slots: Mapping[str, Slot]) -> None:
        self._slots = slots
        self._meant: int | None = None
        self._last: Sequence[bytes] = ()

    def possible(self, readings: Sequence[bytes], written: Mapping[str, Value]) -> list[bytes]:
        """Return the readings that are not ruled out, given what has just been written."""
        if len(readings) == 1:
            return list(readings)
        decoded = [_values(self._slots, each) for each in readings]
        most = max(map(len, decoded))
        whole = [len(values) == most for values in decoded]
        signs = (
            # A byte of zero may be mere padding, and proves nothing by making sense.
            [
                fits and any(each[:1]) and not all(whole)
                for fits, each in zip(whole, readings, strict=True)
            ],
            [new[:1] != old[:1] for new, old in zip(readings, self._last, strict=False)],
            [
                bool(written) and written.items() <= values.items() and any(each[:1])
                for values, each in zip(decoded, readings, strict=True)
            ],
        )
        self._last = readings
        for sign in signs:
            if self._meant is None and sign.count(True) == 1:
                self._meant = sign.index(True)
        if self._meant is not None:
            return [readings[self._meant]]
        return [each for each, fits in zip(readings, whole, strict=True) if fits]
