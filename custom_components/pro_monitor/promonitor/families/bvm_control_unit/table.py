"""The keys, lamps and knobs of a BKM-10R, from one capture of a real unit and the clones built on it."""

from collections.abc import Iterator
from dataclasses import dataclass

from ...link.ports import LineSettings
from ...model.features import Evidence, Group, Kind, Pace, Role, Tier, Value
from ...model.table import Model, Row, Table, Traits, row
from ...protocols.keypad import CHANNELS
from .codec import DATA, KEYS, KNOBS


@dataclass(frozen=True, slots=True, eq=False)
class Key:
    """A key. With values, it is a function of the key that its lamp shows."""

    group: int
    mask: int
    values: tuple[Value, ...] = ()
    # Which way the SHIFT latch must stand; None if that makes no difference.
    shifted: bool | None = None
    writable: bool = True

    @property
    def readable(self) -> bool:
        """Whether a lamp shows it."""
        return len(self.values) == 2

    def message(self, _: Value = True) -> bytes:
        """Return a press. The bank always goes first, as the same data turns a knob in another."""
        return KEYS + bytes((DATA, self.group, self.mask))


@dataclass(frozen=True, slots=True, eq=False)
class Knob:
    """A knob, which acts only while its manual lamp is lit."""

    number: int
    values = ()
    readable, writable = False, True

    def message(self, ticks: Value) -> bytes:
        """Return a turn."""
        return KNOBS + bytes((DATA, self.number, int(ticks) & 0xFF))


SHIFT = Key(0x03, 0x01)
LAMP_MASKS = {0x02: 0x0F, 0x03: 0x1F, 0x04: 0x1F}
DIGITS = {str(n): Key(n // 8, 1 << n % 8) for n in range(10)}
LEVELS = ("contrast", "brightness", "chroma", "phase")
_PLAIN = {
    "keypad_delete": Key(0x01, 0x04),
    "keypad_enter": Key(0x01, 0x08),
    "menu": Key(0x02, 0x10),
    "menu_enter": Key(0x02, 0x20),
    "menu_up": Key(0x02, 0x40),
    "menu_down": Key(0x02, 0x80),
}
# Each key with a lamp: its plain function, and its shifted one.
_TWO_WAY = {
    (0x03, 0x02): ("underscan", "aspect"),
    (0x03, 0x04): ("h_delay", "external_sync"),
    (0x03, 0x08): ("v_delay", "blue_only"),
    (0x03, 0x10): ("mono", "red_cutoff"),
    (0x04, 0x01): ("aperture_correction", "green_cutoff"),
    (0x04, 0x02): ("comb_filter", "blue_cutoff"),
    (0x04, 0x04): ("f1", "f3"),
    (0x04, 0x08): ("f2", "f4"),
    (0x04, 0x10): ("address_menu", "safe_area"),  # sources differ on this order
}
_EVERYDAY = ("underscan", "aspect", "external_sync", "blue_only", "mono")
_RARE = ("f1", "f2", "f3", "f4", "address_menu")
_OBSERVED: Traits = {"evidence": Evidence.OBSERVED}
_LAMP: Traits = {**_OBSERVED, "pace": Pace.FAST}
_KEY: Traits = {**_OBSERVED, "kind": Kind.KEY}


def _lamps() -> Iterator[Row[Key]]:
    yield row("shift", Key(SHIFT.group, SHIFT.mask, (False, True), writable=False), tier=Tier.SETUP, role=Role.LIVE, like=_LAMP)
    for number, level in enumerate(LEVELS):
        yield row(f"manual_{level}", Key(0x02, 1 << number, (False, True)), tier=Tier.SETUP, like=_LAMP)
    for (group, mask), keys in _TWO_WAY.items():
        for key, shifted in zip(keys, (False, True), strict=True):
            yield row(
                key,
                Key(group, mask, ("4_3", "16_9") if key == "aspect" else (False, True), shifted),
                tier=Tier.EVERYDAY if key in _EVERYDAY else Tier.RARE if key in _RARE else Tier.SETUP,
                role=Role.LIVE if key in _RARE else Role.SETTING,
                # That a lamp shows only the active layer is inferred.
                evidence=Evidence.SECOND_HAND
                if key in ("address_menu", "safe_area")
                else Evidence.INFERRED
                if shifted
                else Evidence.OBSERVED,
                like=_LAMP,
            )


def _rows() -> Iterator[Row[Key] | Row[Knob]]:
    # It toggles, and has no lamp, so it can be pressed and cannot be set.
    yield row("power", Key(0x01, 0x10), tier=Tier.EVERYDAY, standby=True, like=_OBSERVED)
    yield row("channel", Key(0, 0, CHANNELS), tier=Tier.EVERYDAY, groups=Group.INPUT, evidence=Evidence.SECOND_HAND)
    yield from (lamps := list(_lamps()))
    yield row("degauss", Key(0x01, 0x20), tier=Tier.EVERYDAY, like=_OBSERVED)
    for number, level in enumerate(LEVELS):
        yield row(f"{level}_step", Knob(number), (-127, 127), kind=Kind.STEP, tier=Tier.INDIRECT, like=_OBSERVED)
    for key, wire in _PLAIN.items():
        yield row(key, wire, like=_KEY)
    for digit, wire in DIGITS.items():
        yield row(f"keypad_{digit}", wire, disturbs=Group.INPUT, like=_KEY)
    # On a cable that brings no lamps, these are pressed as on the unit itself.
    for feature, wire in lamps:
        if not wire.shifted:
            yield row(f"key_{feature.key}", Key(wire.group, wire.mask), like=_KEY)


TABLE: Table[Key | Knob] = Table(Row(feature, wire) for feature, wire in _rows())
MODELS = [Model(key="bvm_control_unit", name="BVM CRT (control unit socket)", line=LineSettings(38400), serial=TABLE)]
