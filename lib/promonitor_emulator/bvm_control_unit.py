"""How a BVM behaves at its control unit's socket."""

from collections.abc import Callable

from promonitor import Model, Value
from promonitor.families.bvm_control_unit.codec import (
    DATA,
    KEYS,
    KNOBS,
    LAMPS,
    REPORT,
    SIZE,
    START_UP,
)
from promonitor.families.bvm_control_unit.table import LAMP_MASKS, LEVELS, TABLE, Key

from .device import Device
from .keypad import keyed
from .quirks import Quirk
from .responder import BuildOptions, Built, Responder

_KEYS = {key: wire for key, wire in TABLE.wires.items() if isinstance(wire, Key)}


class Bvm(Device):
    """Its lamps show the layer that the SHIFT latch has chosen. In standby it is silent."""

    def __init__(self, model: Model, serial_number: int) -> None:
        super().__init__(model, serial_number)
        self.is_on = True
        # False for a two-wire cable, which only sends.
        self.sends_lamps = True
        # Nobody knows whether a bare request brings the lamps, nor whether it does so each time.
        self.needs_start_up = False
        self.reports_once = False
        self.on_change: Callable[[], None] = lambda: None
        self._pending = ""

    def shown(self) -> dict[str, Key]:
        """Return the functions that the lamp keys have now."""
        layers = (None, self.values["shift"])
        return {
            key: wire for key, wire in _KEYS.items() if wire.readable and wire.shifted in layers
        }

    def lamps(self) -> dict[int, int]:
        """Return each group's lamps."""
        masks = dict.fromkeys(LAMP_MASKS, 0)
        for key, wire in self.shown().items():
            masks[wire.group] |= wire.mask * (self.values[key] == wire.values[1])
        return masks

    def take_key(self, group: int, mask: int) -> None:
        """Act on a key of the control unit."""
        plain = {key: wire for key, wire in _KEYS.items() if not wire.values}
        for key, wire in (self.shown() | plain).items():
            if (wire.group, wire.mask) == (group, mask):
                if key not in self.refuses and (self.is_on or key == "power"):
                    self.obey(
                        key,
                        wire.values[self.values[key] == wire.values[0]] if wire.values else True,
                    )
                return

    def _change(self, key: str, value: Value) -> None:
        super()._change(key, value)
        self.is_on ^= key == "power"
        if key.startswith("keypad") and key[-1].isdigit():
            self._pending, channel = keyed(self._pending, key[-1])
            if channel:
                self.obey("channel", channel)
        self.on_change()


class ControlUnitResponder(Responder):
    """Reports the lamps when they change, and when it is asked."""

    def __init__(self, device: Bvm) -> None:
        super().__init__()
        self._device = device
        self._bank = b""
        self._told = device.lamps()
        self._has_reported = False
        device.on_change = self._tell_changes

    def take(self) -> bytes | None:
        """Cut the next message off the buffer."""
        while self.buffer and self.buffer[0] not in b"DI":
            self.buffer = self.buffer[1:]
        return self.cut(SIZE)

    def answer(self, request: bytes) -> list[bytes]:
        """Act on a message."""
        device, (kind, first, second) = self._device, request
        if kind != DATA:
            self._bank = request
        elif self._bank == KEYS:
            device.take_key(first, second)
        elif (
            self._bank == KNOBS and first < len(LEVELS) and device.values[f"manual_{LEVELS[first]}"]
        ):
            device.obey(f"{LEVELS[first]}_step", int.from_bytes(request[2:], signed=True))
        is_start_up = (self._bank, request) == (START_UP[SIZE:-SIZE], START_UP[-SIZE:])
        is_asked = is_start_up if device.needs_start_up else request == REPORT
        if not (is_asked and device.is_on and device.sends_lamps):
            return []
        has_reported, self._has_reported = self._has_reported, True
        return [] if has_reported and device.reports_once else [REPORT + _data(device.lamps())]

    def misanswer(self, reply: bytes, quirk: Quirk) -> bytes:
        """Return a report with an unknown group more, a group less, no lamps, or another bank."""
        return {
            Quirk.LONGER: reply + _data({0x0F: 0}),
            Quirk.SHORTER: reply[:-SIZE],
            Quirk.REFUSED: b"",
        }.get(quirk, LAMPS + reply[SIZE:])

    def _tell_changes(self) -> None:
        told, self._told = self._told, self._device.lamps()
        changed = {group: mask for group, mask in self._told.items() if told[group] != mask}
        is_awaiting = self._device.needs_start_up and not self._has_reported
        if changed and self._device.sends_lamps and not is_awaiting:
            self.tell(LAMPS + _data(changed))


def _data(lamps: dict[int, int]) -> bytes:
    return b"".join(bytes((DATA, group, mask)) for group, mask in lamps.items())


def build(order: BuildOptions) -> Built:
    """Return the monitor, and its side of the line."""
    monitor = Bvm(order.model, order.serial_number)
    return [monitor], ControlUnitResponder(monitor)
