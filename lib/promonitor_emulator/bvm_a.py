"""How a BVM-A behaves."""

import asyncio
import re

from promonitor import Model, Value
from promonitor.families.bvm_a.table import STATUS_QUERY, TABLE, Toggle
from promonitor.protocols.words import Words

from .keypad import keyed
from .responder import BuildOptions, Built
from .vmc import VmcDevice, VmcResponder

WARM_UP_SECONDS = 4.0
# How long a bit takes to follow.
LAG_SECONDS = 0.2
POWER_LAG_SECONDS = 2.0


class BvmA(VmcDevice):
    """Says OK to everything, and ignores what it `refuses`, and all but power until it is awake."""

    def __init__(self, model: Model, serial_number: int) -> None:
        super().__init__(model, serial_number, power=True)
        self.warm_up = WARM_UP_SECONDS
        self._pending = ""
        self._timers: list[asyncio.TimerHandle] = []

    def stop(self) -> None:
        """Drop the toggles that have yet to show."""
        for timer in self._timers:
            timer.cancel()

    def answers_to(self, unit: int) -> bool:
        """Whether it takes a request with this unit ID. It is in its peer-to-peer mode."""
        return unit == 0

    def query(self, text: str) -> str:
        """Return the status, with ten to fifteen as the clients expect them."""
        if text != STATUS_QUERY:
            self.violations.append(f"it was asked {text!r}")
            return ""
        words = [0] * 5
        for key, wire in TABLE.wires.items():
            if isinstance(wire, Toggle) and self.values[key] == wire.values[1]:
                words[wire.word - 1] |= wire.mask
        digits = " ".join(f"{word:04X}" for word in words)
        return f"STATret CURRENT {digits.translate(str.maketrans('ABCDEF', ':;<=>?'))}"

    def run(self, text: str) -> None:
        """Obey a text."""
        if text.startswith("STATset REMOTE"):
            self.violations.append("remote mode was asked for")
        if not (self.values["power"] and self.now() >= self.awake_at) and "POWER" not in text:
            return
        if knob := re.fullmatch(r"INFOknob R ([A-Z]+) 96/(-?[0-9]+)/[0-9]+", text):
            self.obey(f"{knob[1].lower()}_step", int(knob[2]))
        for key, wire in TABLE.wires.items():
            if (
                text == (wire.template if isinstance(wire, Words) else wire.text)
                and key not in self.refuses
            ):
                self._press(key, wire)

    def _press(self, key: str, wire: Toggle | Words) -> None:
        if isinstance(wire, Toggle):

            def flip() -> None:
                self.obey(key, wire.values[self.values[key] == wire.values[0]])

            at = self.after(POWER_LAG_SECONDS if key == "power" else LAG_SECONDS)
            self._timers = [*self._timers[-20:], asyncio.get_running_loop().call_at(at, flip)]
            return
        self.obey(key, True)
        if key[-1].isdigit():
            self._pending, channel = keyed(self._pending, key[-1])
            if channel:
                self.obey("channel", channel)

    def _change(self, key: str, value: Value) -> None:
        if key == "power" and value and not self.values[key]:
            self.awake_at = self.after(self.warm_up)
        super()._change(key, value)


def build(order: BuildOptions) -> Built:
    """Return the monitor, and its side of the line."""
    monitor = BvmA(order.model, order.serial_number)
    return [monitor], VmcResponder(monitor)
