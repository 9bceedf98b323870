"""How a flat panel behaves."""

from promonitor import Model, Value
from promonitor.families.flat_panel.memory import NUMBERS
from promonitor.model.features import Group
from promonitor.model.places import Place, place_of
from promonitor.model.values import RECORD_FIXED_BYTES
from promonitor.operations.memories import NAME_PREFIX, RECORD_PREFIX, decode_record, edit_record

from .device import blank_value
from .responder import BuildOptions, Built
from .stx import StxDevice, StxResponder
from .vmc import VmcDevice, VmcResponder

ADJUSTMENT_SECONDS = 12.0
_WORK = {"input": 1.5, "memory": 2.0, "memory_save": 2.0, "auto_chroma_adjust": 5.0}
_ENABLED = "input_enabled_"


class FlatPanel(StxDevice, VmcDevice):
    """Has user memories, inputs that can be disabled, and adjustments that take a while."""

    work_seconds = _WORK

    def __init__(self, model: Model, serial_number: int) -> None:
        features = model.features
        factory: dict[str, Value] = {key: True for key in features if key.startswith(_ENABLED)}
        factory |= {"ethernet": True, "gamma": "2_2", "aspect": "16_9", "sub_input": "off"}
        factory["color_temperature"] = features["color_temperature"].options[1]
        blank = {key: blank_value(feature) for key, (feature, _) in model.record.items()}
        for number in NUMBERS if model.record else ():
            name = factory[f"{NAME_PREFIX}{number}"] = f"MEMORY {number:02d}"
            empty = "00" * (RECORD_FIXED_BYTES + 1)
            factory[f"{RECORD_PREFIX}{number}"] = edit_record(model, empty, {**blank, "name": name})
        super().__init__(model, serial_number, **factory)

    @property
    def panel_locked(self) -> bool:
        """Whether the keys are inhibited."""
        return bool(self.values["key_inhibit"])

    def _change(self, key: str, value: Value) -> None:
        if key == "input" and not self.values.get(f"{_ENABLED}{value}", True):
            return
        if key.startswith(_ENABLED) and value is False:
            self._disable(key.removeprefix(_ENABLED))
            return
        super()._change(key, value)
        if key in ("apa", "auto_chroma_adjust"):
            self.adjusting_until = self.after(self.work.get(key, ADJUSTMENT_SECONDS))
        elif key == "white_balance_copy":
            user = {"color_temperature": str(value).partition("_to_")[2]}
            for each, feature in self.features.items():
                if Group.WHITE_BALANCE in feature.groups:
                    self.store(each, place_of(each, self.features, user) or (), self.factory[each])
        elif key.startswith("memory"):
            self._change_memory(key, value)

    def answers_to(self, unit: int) -> bool:
        """Whether it takes a request with this unit ID. Some stall at 0."""
        return unit == self.unit or (unit == 0 and not self.model.default_unit)

    def _disable(self, option: str) -> None:
        inputs = self.features["input"].options
        after = inputs.index(option) + 1
        others = [
            each for each in (*inputs[after:], *inputs[: after - 1]) if self.values[_ENABLED + each]
        ]
        if others:
            self.values[_ENABLED + option] = False
            if self.values["input"] == option:
                self.values["input"] = others[0]

    def _live(self, field: str) -> tuple[str, Place] | None:
        """Return the value that a memory's field is of, in its place."""
        for key in ("color_temperature", "aspect"):
            if field.startswith(key):
                option = field.removeprefix(f"{key}_").replace("video", "composite")
                return key, (("input", option),)
        self._locate()
        return (field, self._at.get(field, ())) if field in self.values else None

    def _change_memory(self, key: str, value: Value) -> None:
        # The colour temperatures come first, as they decide whose gains the others are.
        fields = sorted(self.model.record, key=lambda each: not each.startswith("color_temp"))
        if key == "memory":
            record = self.values.get(f"{RECORD_PREFIX}{value}")
            stored = decode_record(self.model, str(record)) if record else {}
            for field in fields:
                if (live := self._live(field)) and (field in stored or not record):
                    self.store(*live, stored.get(field, self.factory[live[0]]))
        elif key == "memory_save":
            memory = self.everything()
            self._edit(str(value), {f: memory[live] for f in fields if (live := self._live(f))})
        elif key.startswith(NAME_PREFIX):
            self._edit(key.removeprefix(NAME_PREFIX), {"name": value})
        else:
            self._edit(key.removeprefix(RECORD_PREFIX), {})

    def _edit(self, number: str, fields: dict[str, Value]) -> None:
        record = edit_record(self.model, str(self.values[RECORD_PREFIX + number]), fields)
        self.values[RECORD_PREFIX + number] = record
        self.values[NAME_PREFIX + number] = decode_record(self.model, record).get("name", "")


def build(order: BuildOptions) -> Built:
    """Return the monitor, and its side of the line."""
    panel = FlatPanel(order.model, order.serial_number)
    return [panel], VmcResponder(panel) if order.on_network else StxResponder(panel)
