"""How a studio flat panel behaves."""

from promonitor import Model, Value

from .responder import BuildOptions, Built
from .vmc import VmcDevice, VmcResponder

WARM_UP_SECONDS = 5.0


class StudioPanel(VmcDevice):
    """Answers only to its own unit ID, and in standby or while it starts obeys only power."""

    def __init__(self, model: Model, serial_number: int) -> None:
        super().__init__(
            model, serial_number, power=True, firmware="1.10", signal_format="1080/50I"
        )
        self.values |= {"model": model.name, "serial_number": str(serial_number)}
        self.values |= {"operating_hours": 1234, "panel_hours": 987}
        self.warm_up = WARM_UP_SECONDS
        # Nobody has published an answer, nor whether standby gives any.
        self.answers_queries = True
        self.answers_in_standby = False

    def answers_to(self, unit: int) -> bool:
        """Whether it takes a request with this unit ID."""
        return unit == self.unit

    def hears(self, text: str) -> bool:
        """Whether it answers a text at all."""
        wakes = text in ("STATset POWER ON", "STATset POWER TOGGLE")
        return bool(self.values["power"]) or self.answers_in_standby or wakes

    def query(self, text: str) -> str:
        """Return the answer to a query, in the form of Sony's other manuals."""
        name = text.removeprefix("STATget ")
        wires = self.model.tables[0].wires.items()
        key = next((key for key, wire in wires if wire.readable and wire.template == name), None)
        return f"STATret {name} {self.values[key]}" if key and self.answers_queries else ""

    def run(self, text: str) -> None:
        """Obey a text, if it is awake."""
        if text.startswith("STATset REMOTE"):
            self.violations.append("remote mode was asked for")
        if text.startswith("STATset POWER") or (
            self.values["power"] and self.now() >= self.awake_at
        ):
            super().run(self._resolved(text))

    def _resolved(self, text: str) -> str:
        """Turn a TOGGLE into the command for the value after the present one."""
        for key, wire in self.model.tables[0].wires.items():
            if (
                wire.words
                and wire.template.startswith("STATset")
                and text == wire.template.format("TOGGLE")
            ):
                values = wire.values
                return str(wire.text(values[(values.index(self.values[key]) + 1) % len(values)]))
        return text

    def _change(self, key: str, value: Value) -> None:
        if key == "power" and value and not self.values[key]:
            self.awake_at = self.after(self.warm_up)
        super()._change(key, value)


def build(order: BuildOptions) -> Built:
    """Return the monitor, and its side of the line."""
    panel = StudioPanel(order.model, order.serial_number)
    return [panel], VmcResponder(panel)
