"""How a CRT behaves."""

from types import MappingProxyType

from promonitor import Kind, Model, Value
from promonitor.families.crt.table import PRESET_ORDER, SUB_CONTROL_SPANS
from promonitor.model.features import Group
from promonitor.protocols.stx.rows import WHITE_BALANCE_BITS

from .responder import BuildOptions, Built
from .stx import CRT_AFTER_NAK, CRT_BYTE_GAP, StxDevice, StxResponder

NV_RAM_SECONDS = 10.0
_SUB_CONTROL = tuple(f"sub_{key}" for key in SUB_CONTROL_SPANS)
_RESETS = {
    "white_balance_reset": tuple(WHITE_BALANCE_BITS),
    "preset_reset": PRESET_ORDER,
    "sub_control_reset": _SUB_CONTROL,
    "factory_reset": (*WHITE_BALANCE_BITS, *PRESET_ORDER, *_SUB_CONTROL),
}
# The manual gives only the order of these bits.
_SWITCH_BITS = {"tally": 0x04, "overscan": 0x02, "underscan": 0x01}


class Crt(StxDevice):
    """Keeps settings in RAM until they are saved, and locks its panel in remote mode."""

    byte_gap = CRT_BYTE_GAP
    rest_after_nak = CRT_AFTER_NAK
    work_seconds = MappingProxyType({"degauss": 2.0, "auto_chroma_adjust": 5.0})

    def __init__(self, model: Model, serial_number: int) -> None:
        super().__init__(model, serial_number, color_temperature="6500k")
        self.saved = {
            key: value
            for key, value in self.values.items()
            if Group.PER_INPUT in self.features[key].groups
        }

    @property
    def panel_locked(self) -> bool:
        """Whether it is in remote mode."""
        return bool(self.values["remote_control"])

    def press(self, key: str, value: object) -> None:
        """Change a value at the front panel, which saves it."""
        super().press(key, value)
        if key in self.saved:
            self.saved[key] = self.values[key]

    def change(self, key: str, value: Value) -> None:
        """Change a value. A new input comes up as it was saved."""
        was_on = self.values["input"]
        super().change(key, value)
        if self.values["input"] != was_on:
            self.saved = {each: self.values[each] for each in self.saved}

    def _change(self, key: str, value: Value) -> None:
        if self.features[key].kind is Kind.STEP:
            level = key.removesuffix("_step")
            self.values[level] = min(max(int(self.values[level]) + int(value), 0), 0xFFFF)
        elif key == "nv_ram_save":
            self.saved = {each: self.values[each] for each in self.saved}
            self.deaf_until = self.after(NV_RAM_SECONDS)
        elif key in _RESETS:
            for each in _RESETS[key]:
                self.values[each] = self.saved[each] = self.factory[each]
            self.deaf_until = self.after(NV_RAM_SECONDS)
        elif key == "input" and value != self.values[key]:
            self.values |= self.saved
        elif key == "remote_control" and not value:
            self.values |= {each: self.saved[each] for each in PRESET_ORDER}
        if key in self.values:
            self.values[key] = value
        self.values["switch_condition"] = sum(
            bit for name, bit in _SWITCH_BITS.items() if self.values[name]
        )


def build(order: BuildOptions) -> Built:
    """Return the monitor, and its side of the line."""
    crt = Crt(order.model, order.serial_number)
    return [crt], StxResponder(crt)
