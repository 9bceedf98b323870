"""How a flat panel behaves."""

from promonitor import Model, Value
from promonitor.features import Group
from promonitor.memories import NAME_PREFIX, RECORD_PREFIX, decode_record, edit_record
from promonitor.models.panel_memory import NUMBERS
from promonitor.values import RECORD_FIXED_BYTES

from .device import Device, blank_value

ADJUSTMENT_SECONDS = 12.0
_WORK = {"input": 1.5, "memory": 2.0, "memory_save": 2.0, "auto_chroma_adjust": 5.0}
_ENABLED = "input_enabled_"


class FlatPanel(Device):
    """Has user memories, inputs that can be disabled, and adjustments that take a while."""

    work_seconds = _WORK

    def __init__(self, model: Model, serial_number: int) -> None:
        features = model.serial.features
        factory: dict[str, Value] = {key: True for key in features if key.startswith(_ENABLED)}
        factory |= {"ethernet": True, "gamma": "2_2", "aspect": "16_9", "sub_input": "off"}
        factory["color_temperature"] = features["color_temperature"].options[1]
        blank = {key: blank_value(feature) for key, (feature, _) in model.record.items()}
        for number in NUMBERS:
            name = factory[f"{NAME_PREFIX}{number}"] = f"MEMORY {number:02d}"
            empty = "00" * (RECORD_FIXED_BYTES + 1)
            factory[f"{RECORD_PREFIX}{number}"] = edit_record(model, empty, {**blank, "name": name})
        super().__init__(model, serial_number, **factory)
        self.adjusting_until = 0.0
        # What it advertises.
        self.unit = 1
        self.group = 1
        self.name = ""
        self.location = ""
        self.error = False
        self.community = "SONY"
        # Newer monitors answer STATget SERIAL. No source shows that these do.
        self.answers_queries = False

    @property
    def panel_locked(self) -> bool:
        """Whether the keys are inhibited."""
        return bool(self.values["key_inhibit"])

    def change(self, key: str, value: Value) -> None:
        """Change a value, with its side effects."""
        if key == "input" and not self.values[f"{_ENABLED}{value}"]:
            return
        if key.startswith(_ENABLED) and value is False:
            self._disable(key.removeprefix(_ENABLED))
            return
        super().change(key, value)
        if key in ("apa", "auto_chroma_adjust"):
            self.adjusting_until = self.after(self.work.get(key, ADJUSTMENT_SECONDS))
        elif key == "white_balance_copy":
            self.reset(Group.WHITE_BALANCE)
        elif key.startswith("memory"):
            self._change_memory(key, value)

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

    def _change_memory(self, key: str, value: Value) -> None:
        live = {each: each for each in self.model.record if each in self.values}
        live["color_temperature_video"] = "color_temperature"
        if key == "memory" and value == "default":
            self.values |= {each: self.factory[each] for each in live.values()}
        elif key == "memory":
            stored = decode_record(self.model, str(self.values[f"{RECORD_PREFIX}{value}"]))
            self.values |= {live[each]: stored[each] for each in live if each in stored}
        elif key == "memory_save":
            self._edit(str(value), {field: self.values[each] for field, each in live.items()})
        elif key.startswith(NAME_PREFIX):
            self._edit(key.removeprefix(NAME_PREFIX), {"name": value})
        else:
            self._edit(key.removeprefix(RECORD_PREFIX), {})

    def _edit(self, number: str, fields: dict[str, Value]) -> None:
        record = edit_record(self.model, str(self.values[RECORD_PREFIX + number]), fields)
        self.values[RECORD_PREFIX + number] = record
        self.values[NAME_PREFIX + number] = decode_record(self.model, record).get("name", "")
